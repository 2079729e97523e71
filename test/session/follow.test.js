import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { openSession, until } from "./support.js";
import { diagonalWorkbook } from "./workbooks.js";

/** Longer than the quiet that comes before a reading. */
const aWhile = () => sleep(700);
const supplyTotal = ({ state }) => state.survey.inputs.find(({ name }) => name === "Supply").total;

test("a burst of edits is read once", async () => {
  const { session, workbook, excel } = await openSession();
  await session.watch();
  expect(supplyTotal(session)).toBe(30);
  const before = excel.roundTrips;
  for (const quantity of [11, 12, 13]) workbook.type("Plan!D2", String(quantity));
  await until(() => expect(supplyTotal(session)).toBe(33));
  await aWhile();
  expect(excel.trips.log.slice(before).filter(({ actions }) => actions.includes("Settings"))).toHaveLength(1);
});

test("a refusal clears when the fault is mended", async () => {
  const { session, workbook } = await openSession();
  await session.watch();
  workbook.type("Plan!D2", "ten");
  await session.solve();
  expect(session.state.activity.kind).toBe("refused");
  workbook.type("Plan!D2", "10");
  await until(() =>
    expect(session.state).toMatchObject({ activity: { kind: "idle" }, survey: { faults: [] } }),
  );
});

test("our own writes, and moving among the result sheets, cause no reading", async () => {
  const { session, workbook, excel } = await openSession();
  await session.watch();
  await session.solve();
  const before = excel.roundTrips;
  workbook.activate(workbook.sheet("Allocation"));
  workbook.activate(workbook.sheet("Plan"));
  await aWhile();
  expect(excel.roundTrips).toBe(before);
});

test("the survey follows the active sheet's model, and the runs follow deleted sheets", async () => {
  const { session, workbook } = await openSession();
  await session.watch();
  await session.solve();
  await session.insert({ kind: "paperPower" });
  expect(supplyTotal(session)).toBe(60);
  workbook.activate(workbook.sheet("Summary"));
  await until(() => expect(supplyTotal(session)).toBe(30));
  workbook.deleteSheet(workbook.sheet("Warehouses"));
  await until(() => expect(session.state.runs[0].sheets).toEqual(["Summary", "Allocation", "Coefficients"]));
});

test("an edit to a large grid re-reads only its cell, but a solve reads everything", async () => {
  const { session, workbook } = await openSession(diagonalWorkbook(510));
  const sheet = workbook.sheet("Plan");
  let cellsRead = 0;
  const value = sheet.value.bind(sheet);
  sheet.value = (row, column) => (cellsRead++, value(row, column));
  await session.watch();
  expect(cellsRead).toBeGreaterThan(510 * 510);

  cellsRead = 0;
  workbook.type("Plan!C5", "oops");
  await until(() => expect(session.state.survey.faults).toMatchObject([{ area: { row: 4, column: 2 } }]));
  workbook.type("Plan!C5", "7");
  await until(() => expect(session.state.survey.status).toBe("ready"));
  expect(cellsRead).toBeLessThan((510 * 510) / 2);

  // A recalculation changes a cell without an edit event.
  sheet.put(1, 1, 0.5);
  await session.solve();
  expect(session.state.activity.digest.total).toBe(509.5);

  sheet.put(9, 9, "moved");
  workbook.emit("event", "changed", sheet, { address: "900:900", changeType: "RowInserted" });
  await until(() => expect(session.state.survey.faults).toMatchObject([{ area: { row: 9, column: 9 } }]));
});

test("a date in a number's cell is a fault until its format is changed", async () => {
  const { session, workbook } = await openSession();
  const sheet = workbook.sheet("Plan");
  const format = (value) => {
    sheet.formats.push({ box: workbook.locate("Plan!B2").box, key: "numberFormat", value });
    workbook.emit("event", "formatChanged", sheet, { address: "B2" });
  };
  await session.watch();
  format("d-mmm");
  await until(() => expect(session.state.survey.faults).toMatchObject([{ area: { row: 1, column: 1 } }]));
  format("General");
  await until(() => expect(session.state.survey.status).toBe("ready"));
});

test("an edit during the solve is pointed out, and then read", async () => {
  const { session, workbook, workers } = await openSession();
  await session.watch();
  workers.act = async (worker) => {
    workbook.type("Plan!D2", "50");
    await sleep(20);
    worker.work();
  };
  await session.solve();
  expect(session.state.notice).toContain("edited during the solve");
  await until(() => expect(supplyTotal(session)).toBe(70));
  expect(session.state.activity.kind).toBe("solved");
});

test("a first reading that a cancelled solve interrupted is made good", async () => {
  const { session, excel } = await openSession();
  const { reached, release } = excel.trips.hold(2);
  const watching = session.watch();
  await reached;
  const solving = session.solve();
  session.cancel();
  release();
  await Promise.all([watching, solving]);
  await until(() => expect(session.state.survey?.status).toBe("ready"));
});

test("a reading that fails is a notice until one succeeds", async () => {
  const { session, excel, workbook } = await openSession();
  excel.trips.fail(2);
  await session.watch();
  expect(session.state.notice).toContain("could not be read");
  workbook.type("Plan!D2", "11");
  await until(() => expect(session.state).toMatchObject({ notice: null, survey: { status: "ready" } }));
});
