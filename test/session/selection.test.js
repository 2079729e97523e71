/** Use selection. */
import { describe, expect, test } from "vitest";
import {
  CODED_LANES,
  exportWorkbook,
  formulas,
  LANES,
  QUANTITY_NAMES,
  totalOf,
  useSelection,
} from "./naming.js";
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

describe("a route list", () => {
  const titled = [["Rate card"], [], ...LANES.slice(0, 3), [], ...LANES.slice(3)].map((row) => ["", ...row]);
  const open = (lanes, more) => openSession(exportWorkbook(lanes, { names: QUANTITY_NAMES, ...more }));

  test.each([
    ["Routes", "B3:D8"],
    ["Routes", "C5"],
    ["Routes", "B3"],
    ["Routes", "B:D"],
    ["Routes", "3:8"],
    ["Routes", "B3:D3"],
    ["Routes", "B4:C8"],
    ["Cost", "D7"],
    ["Cost", "B4:D8"],
    ["Cost", "D4:D8"],
    ["Cost", "D:D"],
    ["Cost", "B:B"],
    ["Cost", "A1:H20"],
    ["Depots", "B4"],
    ["InboundCost", "B3:D8"],
    ["SupplierWarehouses", "B:D"],
    ["Supply", "B3:D8"],
  ])("is taken whole under %s from %s", async (input, address) => {
    const { session, workbook } = await open(titled);
    workbook.select(`Rates!${address}`);
    expect((await useSelection(session, input)).stored).toContain("Routes");
    expect(formulas(workbook).Supply).toBe("=Stock!$B$2:$B$3");
    expect(await totalOf(session)).toBe(155);
  });

  test("covers the lines that are added later", async () => {
    const { session, workbook } = await open(LANES.slice(0, 4));
    workbook.select("Rates!B2");
    await useSelection(session, "Cost");
    workbook.sheet("Rates").fill("A5", [LANES[4]]);
    expect(await totalOf(session)).toBe(155);
  });

  test("stops short of a list beneath it", async () => {
    const lanes = [...LANES, [], [], ["Plant", "Supply"], ["Arden", 30], ["Brook", 30]];
    const { session, workbook } = await open(lanes, { names: { ...QUANTITY_NAMES, Supply: "Rates!B9:B10" } });
    workbook.select("Rates!B2");
    await useSelection(session, "Routes");
    expect(formulas(workbook).Routes).toBe("=Rates!$A$1:$C$5");
    expect(await totalOf(session)).toBe(155);
  });

  test("keeps to the lines that were selected, if they are only some", async () => {
    const { session, workbook } = await open([...LANES, ["Arden", "Ely", 1], ["Brook", "Dover", 1]]);
    workbook.select("Rates!A1:C5");
    await useSelection(session, "Routes");
    expect(await totalOf(session)).toBe(155);
  });

  test("takes the column that was selected under Cost as its cost", async () => {
    const { session, workbook } = await open(CODED_LANES);
    workbook.select("Rates!D2:D5");
    await useSelection(session, "Cost");
    expect(await totalOf(session)).toBe(70);
  });

  test("takes one cell of a column as that whole column of limits", async () => {
    const limits = ["Agreed", 15, "", "", ""];
    const { session, workbook } = await open(LANES.map((row, at) => [...row, limits[at]]));
    workbook.select("Rates!D2");
    await useSelection(session, "RouteCapacity");
    expect(await totalOf(session, { confirmed: true })).toBe(160);
  });

  test("in an Excel table named Routes gets a name that Excel allows", async () => {
    const { session, workbook } = await open(CODED_LANES, {
      sheets: { New: LANES },
      tables: { Routes: "Rates!A1:D5" },
    });
    workbook.select("New!A2");
    await useSelection(session, "Routes");
    expect(formulas(workbook)).toHaveProperty("Route");
    expect(await totalOf(session)).toBe(155);
  });

  test("takes the place of a grid and of another list's columns, once the user agrees", async () => {
    const names = { ...QUANTITY_NAMES, Cost: "Old!C2:D3", RouteCost: "Old!D2:D5" };
    const { session, workbook } = await open(LANES, { sheets: { Old: CODED_LANES }, names });
    const before = workbook.snapshot();
    workbook.select("Rates!A2");
    expect((await useSelection(session, "Cost")).inUse).toEqual([
      { name: "Cost", refersTo: "Old!C2:D3", deleted: true },
      { name: "RouteCost", refersTo: "Old!D2:D5", deleted: true },
    ]);
    expect(workbook.snapshot()).toEqual(before);
    await useSelection(session, "Cost", true);
    expect(await totalOf(session)).toBe(155);
  });

  test("is not seen in orders that name a plant, nor in a grid with codes and names", async () => {
    const sheets = {
      Orders: [
        ["Usual plant", "Customer", "Demand"],
        ["Arden", "Dover", 20],
        ["Arden", "Ely", 25],
      ],
      Grid: [
        ["Code", "Plant", "Dover", "Ely"],
        ["P-A", "Arden", 4, 6],
        ["P-B", "Brook", 5, 3],
      ],
    };
    const { session, workbook } = await open([], { sheets, names: { Supply: QUANTITY_NAMES.Supply } });
    for (const [input, address] of [
      ["Cost", "Grid!C2:D3"],
      ["Demand", "Orders!A1:C3"],
    ]) {
      workbook.select(address);
      expect((await useSelection(session, input)).stored).toEqual([input]);
    }
    expect(await totalOf(session)).toBe(155);
  });
});
