/** Live: a new total after each edit, never shown as current for cells that may be stale. */
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { createSession } from "../../src/session/create";
import { openSession, until } from "./support.js";
import { diagonalWorkbook, planWorkbook } from "./workbooks.js";

const liveTotal = ({ state: { live } }) => (live.current ? live.outcome.digest?.total : "stale");
const reaches = (session, total) => until(() => expect(liveTotal(session)).toBe(total));

async function openLive(given, total = 55) {
  const opened = await openSession(given);
  await opened.session.watch();
  await opened.session.setLive(true);
  await reaches(opened.session, total);
  return opened;
}

test("it follows edits on one warm worker, and writes nothing", async () => {
  const { session, workbook, excel, workers } = await openLive();
  const trips = excel.roundTrips;
  expect(session.state.live.outcome.since).toBeNull();
  workbook.type("Plan!B2", "2");
  await reaches(session, 65);
  workbook.type("Plan!B2", "9");
  await reaches(session, 95);
  expect(workers.started).toMatchObject([{ terminated: false }]);
  expect(excel.trips.log.slice(trips).filter(({ writes }) => writes)).toEqual([]);
  expect([workbook.sheetNames, workbook.settings.size]).toEqual([["Plan"], 0]);
});

test("it is set against the last run, also one of an earlier sitting, and agrees with Solve", async () => {
  const { session, workbook } = await openLive();
  await session.solve();
  workbook.type("Plan!B2", "9");
  await reaches(session, 95);
  const { since, digest } = session.state.live.outcome;
  expect(since).toMatchObject({
    sentence: "The cost rose by 40, from 55 to 95.",
    caution: null,
    inputs: ["Route costs: Turin to Lyon (1 → 9)"],
  });
  expect(since.changes).toContainEqual({ from: "Turin", to: "Lyon", via: "", before: 10, after: 0 });
  await session.setLive(false);

  const reopened = createSession();
  await reopened.setLive(true);
  await reaches(reopened, 95);
  expect(reopened.state.live.outcome.since).toEqual({ ...since, inputs: ["Route costs"] });
  await reopened.solve();
  expect(reopened.state.activity.digest.list).toEqual(digest.list);
  await until(() => expect(reopened.state.live.outcome.since).toMatchObject({ changes: [], inputs: [] }));
});

test("a lower total that comes of delivering less is no saving", async () => {
  const { session, workbook } = await openLive();
  await session.solve();
  workbook.deleteSheet(workbook.sheet("Allocation"));
  const reopened = createSession();
  await reopened.setLive(true);
  workbook.type("Plan!D3", "15");
  await reaches(reopened, 40);
  const { since, digest } = reopened.state.live.outcome;
  expect(since).toMatchObject({ caution: expect.stringContaining("no saving"), changes: null });
  expect(digest.alerts.join()).toContain("5 units");
});

test("a total is stale from the edit on, and an answer that an edit has overtaken is never current", async () => {
  const { session, workbook, workers } = await openLive();
  const current = [];
  session.subscribe(() => current.push(liveTotal(session)));
  workers.act = async (worker) => {
    workers.act = null;
    workbook.type("Plan!B2", "9");
    await sleep(30);
    worker.work();
  };
  workbook.type("Plan!B2", "2");
  await reaches(session, 95);
  expect([...new Set(current)]).toEqual(["stale", 95]);
});

test("a solve that is still running when the next is ready is ended", async () => {
  const { session, workbook, workers } = await openLive();
  workers.act = () => {
    workers.act = null;
    workbook.type("Plan!B2", "9");
  };
  workbook.type("Plan!B2", "2");
  await reaches(session, 95);
  expect(workers.started).toMatchObject([{ terminated: true }, { terminated: false }]);
});

test("an edit that changes no input is not solved again", async () => {
  const { session, workbook, workers } = await openLive();
  workers.act = () => {};
  const states = [];
  session.subscribe(() => states.push(liveTotal(session)));
  workbook.type("Plan!H20", "a note");
  await until(() => expect([...new Set(states)]).toEqual(["stale", 55]));
});

test("the cells that a run was just solved for are not solved again", async () => {
  const { session, workers } = await openSession();
  await session.solve();
  workers.act = () => {};
  await session.setLive(true);
  await reaches(session, 55);
});

test("a fault, no plan and a failed reading each take the total's place, and pass", async () => {
  const { session, workbook, excel } = await openLive();
  const becomes = (outcome) =>
    until(() => expect(session.state.live).toMatchObject({ current: true, outcome }));
  workbook.type("Plan!B2", "ten");
  await becomes({ kind: "unready", survey: { faults: [{ area: { row: 1, column: 1 } }] } });
  workbook.type("Plan!B2", "x");
  workbook.type("Plan!B3", "x");
  await becomes({ kind: "noPlan", message: expect.stringContaining("Lyon") });
  excel.trips.fail(1, { onward: true });
  workbook.type("Plan!B3", "3");
  await becomes({ kind: "failed", message: expect.stringContaining("could not be read") });
  excel.trips.heal();
  workbook.type("Plan!B2", "1");
  await reaches(session, 55);
});

test("it does not start if Excel will not tell of edits", async () => {
  const { session, excel } = await openSession();
  excel.trips.fail(1);
  await expect(session.setLive(true)).rejects.toThrow("Excel reported an error");
  expect(session.state.live).toBeNull();
});

test("a model without names waits for consent, and is followed from the sheet that feeds it", async () => {
  const { session, workbook } = await openSession(planWorkbook({ names: null, sheets: { Rates: [[1]] } }));
  workbook.type("Plan!B2", "=Rates!A1");
  await session.setLive(true);
  await until(() => expect(session.state.live.outcome?.kind).toBe("confirm"));
  await session.agree(session.state.live.outcome.survey);
  await reaches(session, 55);
  workbook.activate(workbook.sheet("Rates"));
  workbook.type("Rates!A1", "2");
  await reaches(session, 65);
  expect(session.state.live.sheet).toBe("Plan");
});

test("it moves on to another model, and notices a redefined name at the next click", async () => {
  const { session, workbook } = await openLive();
  await session.insert({ kind: "paperPower" });
  await reaches(session, 986);
  workbook.activate(workbook.sheet("Plan"));
  await reaches(session, 55);
  workbook.define("Objective", '="max"');
  workbook.select("Plan!A1");
  await reaches(session, 95);
});

test("in a huge range it sees formulas, spills and sorting, which raise no change event there", async () => {
  const size = 400;
  const given = diagonalWorkbook(size);
  given.sheets.Rates = [[1]];
  given.sheets.Plan[1][1] = { formula: "=Rates!A1" };
  const { session, workbook } = await openLive(given, size);
  const sheet = workbook.sheet("Plan");
  let cellsRead = 0;
  const value = sheet.value.bind(sheet);
  sheet.value = (row, column) => (cellsRead++, value(row, column));

  workbook.type("Rates!A1", "0.5");
  await reaches(session, size - 0.5);
  workbook.type("Plan!C3", "=Rates!A1");
  await reaches(session, size - 1);
  workbook.type("Rates!A1", "0");
  await reaches(session, size - 2);
  expect(cellsRead).toBeLessThan(size * size);

  // A recalculation alone, as after F9.
  workbook.sheet("Rates").put(0, 0, 1);
  workbook.emit("event", "calculated", sheet, { address: "B2,C3" });
  await reaches(session, size);

  sheet.put(3, 3, 0);
  workbook.emit("event", "rowSorted", sheet, { address: "2:9" });
  await reaches(session, size - 1);

  for (const [spills, cost] of [
    [[{ row: 4, column: 4, rows: 1, columns: 1 }], 0],
    [[], 1],
  ]) {
    sheet.spills = spills;
    sheet.put(4, 4, cost);
    workbook.type("Rates!B1", String(cost));
    await reaches(session, size - 2 + cost);
  }

  sheet.protected = true;
  workbook.type("Rates!A1", "0");
  await reaches(session, size - 3);
});
