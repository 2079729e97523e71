/** Use selection. */
import { expect, test } from "vitest";
import { formulas, totalOf, useSelection } from "./naming.js";
import { openSession } from "./support.js";
import { planWorkbook } from "./workbooks.js";

test("it defines a name, and asks before it redefines one in any spelling", async () => {
  const { session, workbook } = await openSession({ ...planWorkbook(), names: { costs: "Plan!A1" } });
  workbook.select("Plan!D2:D3");
  expect(await useSelection(session, "Supply")).toMatchObject({ stored: ["Supply"] });
  workbook.select("Plan!B2:C3");
  expect(await useSelection(session, "Cost")).toEqual({
    inUse: [{ name: "costs", refersTo: "Plan!A1", deleted: false }],
  });
  expect(formulas(workbook).costs).toBe("=Plan!$A$1");
  await useSelection(session, "Cost", true);
  expect(formulas(workbook)).toEqual({ costs: "=Plan!$B$2:$C$3", Supply: "=Plan!$D$2:$D$3" });
});

test("it leaves an example's names alone, and adds to them on the example", async () => {
  const { session, workbook } = await openSession(planWorkbook({ names: null }));
  await session.insert({ kind: "paperPower" });
  const example = workbook.active.name;
  await useSelection(session, "LotSize");
  const before = formulas(workbook);
  expect(before).toHaveProperty([`${example}!LotSize`]);
  workbook.select("Plan!D2:D3");
  expect(await useSelection(session, "Supply")).toMatchObject({ stored: ["Supply"] });
  expect(formulas(workbook)).toEqual({ ...before, Supply: "=Plan!$D$2:$D$3" });
});

test("an example's route list is left alone when a grid on another sheet becomes Cost", async () => {
  const { session, workbook } = await openSession(planWorkbook({ names: null }));
  await session.insert({ kind: "depots" });
  const before = formulas(workbook);
  for (const [input, address] of [
    ["Cost", "B2:C3"],
    ["Supply", "D2:D3"],
    ["Demand", "B4:C4"],
  ]) {
    workbook.select(`Plan!${address}`);
    expect(await useSelection(session, input)).toMatchObject({ stored: [input] });
  }
  expect(formulas(workbook)).toMatchObject(before);
  expect(await totalOf(session)).toBe(55);
});

test("it refuses several areas", async () => {
  const { session, workbook } = await openSession();
  workbook.select("Plan!A1", "Plan!C3");
  await expect(useSelection(session, "LotSize")).rejects.toThrow("Select one rectangle");
});
