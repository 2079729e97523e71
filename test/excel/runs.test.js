/** The stored record of a run, in each of its formats. */
import { expect, test } from "vitest";
import { takeInventory } from "../../src/excel/inventory";
import { storedRuns, storeRun } from "../../src/excel/runs";
import { openExcel } from "../host/index.js";

const KEY = "TransportDecomp.run.r1";

async function withFormat1() {
  const { workbook } = await openExcel({ workbook: { sheets: { Plan: [[1]], Summary: [[2]] } } });
  const [plan, summary] = workbook.sheets;
  summary.customProperties.set("TransportDecomp.run", "r1").set("TransportDecomp.model", plan.id);
  const old = { at: "2026-03-02T09:30:00.000Z", sense: "max", total: 986.5, sheets: { Summary: summary.id } };
  workbook.settings.set(KEY, JSON.stringify({ version: 1, ...old }));
  return { workbook, old, model: plan.id };
}

const stored = async () => storedRuns(await takeInventory());

test("a record of format 1 opens whole, takes its model from its sheets, and is not rewritten", async () => {
  const { workbook, old, model } = await withFormat1();
  const before = workbook.snapshot();
  const unknown = { delivered: null, inputs: null, since: null, written: {} };
  expect(await stored()).toEqual({
    runs: [{ id: "r1", ...old, name: "", status: "optimal", model, from: "names", ...unknown }],
    damaged: 0,
    later: 0,
  });
  expect(workbook.snapshot()).toEqual(before);
});

test("storing it again makes it format 2, and loses nothing", async () => {
  const { workbook, old } = await withFormat1();
  const named = { ...(await stored()).runs[0], name: "March" };
  await storeRun(named);
  expect(JSON.parse(workbook.settings.get(KEY))).toMatchObject({ version: 2, ...old, name: "March" });
  expect((await stored()).runs).toEqual([named]);
});

test("a record of format 2 comes back as it was stored, and is damaged if any field is", async () => {
  const { workbook, old, model } = await withFormat1();
  const fields = {
    ...old,
    name: "Turin closed",
    status: "partial",
    model,
    from: "solver",
    delivered: 55,
    inputs: { supply: "0a", all: "0b" },
    since: { run: "r0", changed: ["Supply"] },
    written: { Summary: { cells: "0c", charts: 0 } },
  };
  await storeRun({ id: "r1", ...fields });
  expect((await stored()).runs).toEqual([{ id: "r1", ...fields }]);
  for (const field of Object.keys(fields)) {
    workbook.settings.set(KEY, JSON.stringify({ version: 2, ...fields, [field]: { wrong: [] } }));
    expect(await stored(), field).toMatchObject({ runs: [], damaged: 1 });
  }
});
