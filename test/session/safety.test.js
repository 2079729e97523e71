/** Whatever goes wrong during a solve, the user's workbook is as it was or has a complete result. */
import { describe, expect, test, vi } from "vitest";
import { openSession, until } from "./support.js";
import { diagonalWorkbook, planWorkbook, RESULT_SHEETS } from "./workbooks.js";

/** It has a sheet of the user's own whose name looks like one of our drafts. */
const theirs = () =>
  planWorkbook({ sheets: { "UNFINISHED Summary": [["mine"]] }, settings: { other: "kept" } });
const resultCells = (workbook, names) => names.map((name) => workbook.sheet(name).rows());
const isFilling = ({ actions }) => actions.includes("ColumnWidth");

/** An untroubled solve, to compare with. */
async function reference() {
  const { session, excel, workbook } = await openSession(theirs());
  await session.solve();
  expect(excel.roundTrips).toBeGreaterThan(5);
  const trips = Array.from({ length: excel.roundTrips }, (_, index) => index + 1);
  return { trips, cells: resultCells(workbook, RESULT_SHEETS) };
}

function expectTheirsUnchanged(workbook, before) {
  const after = workbook.snapshot();
  expect(after.sheets.slice(0, before.sheets.length)).toEqual(before.sheets);
  expect(after.names.slice(0, before.names.length)).toEqual(before.names);
  expect(after.settings).toMatchObject(before.settings);
}

describe.each(["before", "midway", "after"])("each round trip in turn fails %s it is applied", (when) => {
  test("once: the workbook is as it was, or the result is complete", async () => {
    const { trips, cells } = await reference();
    const ends = new Set();
    for (const trip of trips) {
      const { session, excel, workbook } = await openSession(theirs());
      const before = workbook.snapshot();
      const fault = excel.trips.fail(trip, { when });
      await session.solve();
      const { activity, notice, runs } = session.state;
      expect(fault.struck).toBe(true);
      ends.add(activity.kind);
      if (activity.kind === "solved") {
        expectTheirsUnchanged(workbook, before);
        expect(resultCells(workbook, RESULT_SHEETS)).toEqual(cells);
        expect(runs.length === 1 || notice.includes("list of runs")).toBe(true);
      } else {
        expect(activity.message, `trip ${trip}`).toMatch(/GeneralException.*workbook is unchanged/);
        expect(workbook.snapshot(), `trip ${trip}`).toEqual(before);
        expect(workbook.active.name).toBe("Plan");
        await session.solve();
        expect(session.state.activity.sheets).toEqual(RESULT_SHEETS);
      }
    }
    expect([...ends].sort()).toEqual(["failed", "solved"]);
  });

  test("and so does the clean-up: what is left is complete or marked unfinished", async () => {
    const { trips, cells } = await reference();
    let leftovers = 0;
    for (const trip of trips) {
      const { session, excel, workbook } = await openSession(theirs());
      const before = workbook.snapshot();
      excel.trips.fail(trip, { when, onward: true });
      await session.solve();
      expectTheirsUnchanged(workbook, before);
      const added = workbook.sheetNames.slice(before.sheets.length);
      const finished = added.filter((name) => !name.startsWith("UNFINISHED"));
      expect(resultCells(workbook, finished)).toEqual(
        finished.map((name) => cells[RESULT_SHEETS.indexOf(name)]),
      );
      if (finished.length === added.length) continue;
      leftovers++;
      expect(finished).not.toContain("Summary");
      expect(session.state.activity).toEqual({
        kind: "failed",
        message: expect.stringContaining("UNFINISHED"),
      });
    }
    expect(leftovers).toBeGreaterThan(0);
  });
});

describe("Cancel", () => {
  test("during each round trip shows at once, and leaves the workbook as it was", async () => {
    // The last trip only lists a result that is already complete.
    for (const trip of (await reference()).trips.slice(0, -1)) {
      const { session, excel, workbook } = await openSession(theirs());
      const before = workbook.snapshot();
      const { reached, release } = excel.trips.hold(trip);
      const solving = session.solve();
      await reached;
      session.cancel();
      expect(session.state.activity.kind, `trip ${trip}`).toBe("cancelled");
      release();
      await solving;
      expect(session.state).toMatchObject({ activity: { kind: "cancelled" }, runs: [] });
      expect(workbook.snapshot(), `trip ${trip}`).toEqual(before);
      expect(workbook.active.name).toBe("Plan");
    }
  });

  test("after the sheets are complete keeps them", async () => {
    const { session, excel } = await openSession();
    const { reached, release } = excel.trips.hold(
      ({ writes, actions }) => writes && actions.includes("Settings"),
    );
    const solving = session.solve();
    await reached;
    session.cancel();
    release();
    await solving;
    expect(session.state.activity.sheets).toEqual(RESULT_SHEETS);
  });

  test("while solving ends the worker", async () => {
    const { session, workers, workbook } = await openSession();
    workers.act = () => session.cancel();
    await session.solve();
    expect(session.state.activity.kind).toBe("cancelled");
    expect(workers.started).toMatchObject([{ terminated: true }]);
    expect(workbook.sheetNames).toEqual(["Plan"]);
  });

  test("and Solve again before the clean-up gives one result", async () => {
    const { session, excel, workbook } = await openSession();
    const { reached, release } = excel.trips.hold(isFilling);
    void session.solve();
    await reached;
    session.cancel();
    const again = session.solve();
    release();
    await again;
    expect(session.state.activity.kind).toBe("solved");
    expect(workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS]);
  });
});

test("a double click solves once", async () => {
  const { session, workbook, workers } = await openSession();
  await Promise.all([session.solve(), session.solve()]);
  expect(workers.started).toHaveLength(1);
  expect(workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS]);
});

test("a protected workbook is refused before any solving", async () => {
  const { session, workers } = await openSession(planWorkbook({ protected: true }));
  await session.solve();
  expect(session.state.activity.message).toMatch(/Protect Workbook.*unchanged/);
  expect(workers.started).toEqual([]);
  await expect(session.insert({ kind: "paperPower" })).rejects.toThrow("Protect Workbook");
});

test("a workbook protected during the solve is named as the cause", async () => {
  const { session, workers, workbook } = await openSession();
  workers.act = (worker) => {
    workbook.protected = true;
    worker.work();
  };
  await session.solve();
  expect(session.state.activity.message).toMatch(/protected.*unchanged/);
  expect(workbook.sheetNames).toEqual(["Plan"]);
});

test("a protected sheet can still be solved", async () => {
  const { session, workbook } = await openSession();
  workbook.sheet("Plan").protected = true;
  await session.solve();
  expect(session.state.activity.kind).toBe("solved");
});

describe("a cell being edited", () => {
  test("at the start stops the solve, and says what to press", async () => {
    const { session, excel } = await openSession();
    excel.editCell();
    await session.solve();
    expect(session.state.activity.message).toMatch(/being edited. Press Enter or Esc/);
  });

  test.each([
    ["goes on", () => {}, ["Plan", ...RESULT_SHEETS]],
    ["can be cancelled", (session) => session.cancel(), ["Plan"]],
  ])("during the writing makes it wait, and it %s", async (_, act, sheets) => {
    const { session, excel, workbook } = await openSession();
    const { reached, release } = excel.trips.hold(isFilling);
    const solving = session.solve();
    await reached;
    const endEdit = excel.editCell();
    release();
    await until(() => expect(session.state.notice).toContain("finish editing"));
    act(session);
    endEdit();
    await solving;
    expect(session.state.notice).toBeNull();
    expect(workbook.sheetNames).toEqual(sheets);
  });
});

test("a low payload limit gives the same sheets in more round trips", async () => {
  const solveUnder = async (payloadLimit) => {
    const { session, excel, workbook } = await openSession(diagonalWorkbook(80), { payloadLimit });
    await session.solve();
    return { trips: excel.roundTrips, cells: JSON.stringify(resultCells(workbook, RESULT_SHEETS)) };
  };
  const [roomy, tight] = [await solveUnder(5_000_000), await solveUnder(30_000)];
  expect(tight.cells).toBe(roomy.cells);
  expect(tight.trips).toBeGreaterThan(roomy.trips);
});

test("a payload that is refused at every size is reported", async () => {
  const { session, excel, workbook, workers } = await openSession(diagonalWorkbook(400));
  workers.act = (worker) => {
    excel.payloadLimit = 6000;
    worker.work();
  };
  await session.solve();
  expect(session.state.activity.message).toMatch(/too large.*unchanged/);
  expect(workbook.sheetNames).toEqual(["Plan"]);
});

describe("a worker", () => {
  test.each([
    ["that dies", (worker) => worker.onerror({}), /solver stopped/],
    [
      "that throws",
      (worker) => worker.reply({ kind: "crashed", message: "No memory" }),
      /no plan: No memory/,
    ],
  ])("%s is reported, and the next solve has a new one", async (_, act, message) => {
    const { session, workers, workbook } = await openSession();
    workers.act = act;
    await session.solve();
    expect(session.state.activity.message).toMatch(message);
    expect(workbook.sheetNames).toEqual(["Plan"]);
    workers.act = null;
    await session.solve();
    expect(session.state.activity.kind).toBe("solved");
  });

  test("serves one solve after another, and is replaced unnoticed if it dies in between", async () => {
    const { session, workers } = await openSession();
    await session.solve();
    await session.solve();
    expect(workers.started).toMatchObject([{ terminated: false }]);
    workers.started[0].onerror({});
    await session.solve();
    expect([session.state.activity.kind, workers.started.length]).toEqual(["solved", 2]);
  });

  test("that cannot start is reported", async () => {
    const { session } = await openSession();
    vi.stubGlobal("Worker", undefined);
    await session.solve();
    expect(session.state.activity.message).toMatch(/could not start.*unchanged/);
  });
});
