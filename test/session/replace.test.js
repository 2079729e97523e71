/** "Replace the last run": the old sheets go only once the new are whole, and never with the user's work unasked. */
import { describe, expect, test } from "vitest";
import { createSession } from "../../src/session/create";
import { openSession, until } from "./support.js";
import { planWorkbook, RESULT_SHEETS } from "./workbooks.js";

const SECOND = RESULT_SHEETS.map((name) => `${name} (2)`);

/** One run of 55, and an edit after which the plan costs 95. The session is that of a later sitting. */
async function afterOneRun() {
  const opened = await openSession(planWorkbook());
  await opened.session.solve();
  opened.workbook.type("Plan!B2", "9");
  const session = createSession();
  session.setOptions({ replace: true });
  return { ...opened, session, old: opened.session.state.runs[0] };
}

test("the new run takes the old one's place and its sheets' names, and says what changed", async () => {
  const { session, workbook } = await afterOneRun();
  await session.solve();
  expect(workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS]);
  expect(session.state).toMatchObject({
    activity: { kind: "solved", sheets: RESULT_SHEETS },
    runs: [{ total: 95, sheets: RESULT_SHEETS, changed: ["Route costs"], current: true }],
    replacing: null,
    notice: null,
  });
  expect([workbook.settings.size, workbook.active.name]).toEqual([1, "Summary"]);
  workbook.type("Plan!D2", "11");
  await session.solve({ steps: true });
  await session.solve();
  expect(workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS]);
});

test("another model's run is left alone, and so is the last one when no plan exists", async () => {
  const { session, workbook } = await afterOneRun();
  await session.insert({ kind: "paperPower" });
  await session.solve();
  expect(session.state.runs.map(({ total }) => total)).toEqual([986, 55]);
  workbook.activate(workbook.sheet("Plan"));
  workbook.sheet("Plan").fill("B2", [["x"], ["x"]]);
  const before = workbook.snapshot();
  await session.solve();
  expect([session.state.activity.kind, workbook.snapshot()]).toEqual(["noPlan", before]);
});

test("a model with workbook names is one model from whichever sheet it is solved", async () => {
  const { session, workbook } = await afterOneRun();
  workbook.activate(workbook.addSheet("Notes"));
  await session.solve();
  expect(session.state.runs).toMatchObject([{ total: 95 }]);
});

const asFormat1 = ({ workbook }) => {
  const [[key, text]] = workbook.settings;
  const { at, sense, total, sheets } = JSON.parse(text);
  workbook.settings.set(key, JSON.stringify({ version: 1, at, sense, total, sheets }));
};

test.each([
  ["Summary was edited.", ({ workbook }) => workbook.type("Summary!J40", "Ask Maria")],
  ["Allocation was edited.", ({ workbook }) => workbook.type("Allocation!B4", "11")],
  ["Warehouses was edited.", ({ workbook }) => workbook.sheet("Warehouses").charts.push({}, {})],
  ["Coefficients was edited.", ({ workbook }) => (workbook.sheet("Coefficients").comments = 1)],
  ["Summary was edited.", ({ workbook }) => (workbook.sheet("Summary").shapes = 1)],
  ["Board was renamed.", ({ workbook }) => workbook.renameSheet(workbook.sheet("Summary"), "Board")],
  ["You named it “March”.", ({ session, old }) => session.nameRun(old.id, " March ")],
  [
    "Formulas on Plan refer to its sheets, and would become #REF!.",
    ({ workbook }) => workbook.type("Plan!H20", "=SUM(Allocation!B4:C5)"),
  ],
  [
    "The name Shipped refers to its sheets, and would become #REF!.",
    ({ workbook }) => workbook.define("Shipped", "Allocation!B4:C5"),
  ],
  ["An earlier version wrote its sheets, so edits to them cannot be seen.", asFormat1],
])("it asks first: %s", async (reason, touch) => {
  const opened = await afterOneRun();
  const { session, workbook } = opened;
  await touch(opened);
  const before = workbook.snapshot().sheets;
  await session.solve();
  expect(session.state.replacing.reasons).toEqual([reason]);
  expect(workbook.snapshot().sheets.slice(0, before.length)).toEqual(before);
  await session.settleReplacing(true);
  expect(workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS]);
  expect(session.state).toMatchObject({ replacing: null, runs: [{ total: 95, sheets: RESULT_SHEETS }] });
});

test("the answer no keeps both, and a yes is refused once the new run has lost a sheet", async () => {
  const { session, workbook } = await afterOneRun();
  workbook.type("Summary!J40", "mine");
  await session.solve();
  workbook.deleteSheet(workbook.sheet("Allocation (2)"));
  await expect(session.settleReplacing(true)).rejects.toThrow("earlier one is kept");
  await session.settleReplacing(false);
  expect(session.state).toMatchObject({ replacing: null, runs: [{ total: 95 }, { sheets: RESULT_SHEETS }] });
});

test("it waits while the user is in another workbook, and then replaces the run", async () => {
  const { session, workbook, excel } = await afterOneRun();
  const { reached, release } = excel.trips.hold(({ actions }) => actions.includes("Delete"));
  const solving = session.solve();
  await reached;
  workbook.hasFocus = false;
  release();
  await until(() => expect(session.state.notice).toContain("come back to this workbook"));
  workbook.hasFocus = true;
  await solving;
  expect([workbook.sheetNames, session.state.notice]).toEqual([["Plan", ...RESULT_SHEETS], null]);
});

test("an edit made while the sheets are being checked is not lost", async () => {
  const { session, workbook, excel } = await afterOneRun();
  await session.watch();
  const { reached, release } = excel.trips.hold(({ actions }) => actions.includes("GetDirectDependents"));
  const solving = session.solve();
  await reached;
  workbook.type("Summary!J40", "mine");
  await new Promise((resolve) => setTimeout(resolve, 20));
  release();
  await solving;
  expect(session.state.replacing.reasons).toEqual(["One of its sheets was edited just now."]);
});

/** The Summary tells the time of the run before, so it is known by its total. */
const cellsOf = (workbook, sheets) => sheets.slice(1).map((sheet) => workbook.sheet(sheet).rows());

async function reference() {
  const { session, excel, workbook } = await afterOneRun();
  const start = excel.roundTrips;
  await session.solve();
  const trips = Array.from({ length: excel.roundTrips - start }, (_, index) => index + 1);
  return { trips, cells: cellsOf(workbook, RESULT_SHEETS) };
}

describe.each(["before", "midway", "after"])("each round trip in turn fails %s it is applied", (when) => {
  test.each([false, true])("(and all later ones: %s): one of the two runs is whole", async (onward) => {
    const { trips, cells } = await reference();
    const ends = new Set();
    for (const trip of trips) {
      const { session, excel, workbook } = await afterOneRun();
      const before = workbook.snapshot();
      const fault = excel.trips.fail(trip, { when, onward });
      await session.solve();
      const { activity, notice, replacing } = session.state;
      expect(fault.struck).toBe(true);
      const { sheets } = workbook.snapshot();
      expect(sheets[0]).toEqual(before.sheets[0]);
      const isOldWhole = JSON.stringify(sheets.slice(0, 5)) === JSON.stringify(before.sheets);
      ends.add(`${activity.kind}, old ${isOldWhole ? "kept" : "taken"}`);
      if (activity.kind !== "solved") continue;
      const added = workbook.sheetNames.slice(-4);
      expect(cellsOf(workbook, added), `trip ${trip}`).toEqual(cells);
      expect(workbook.sheet(added[0]).rows().flat()).toContain(95);
      if (sheets.length > 5) expect(notice ?? replacing, `trip ${trip}`).not.toBeNull();
      // What is left of the old run can still be found, and removed.
      if (sheets.length > 5) expect([...workbook.settings.keys()]).toContain(Object.keys(before.settings)[0]);
    }
    expect([...ends].sort()).toEqual(["failed, old kept", "solved, old kept", "solved, old taken"]);
  });
});

test("Cancel during each round trip leaves the old run alone, or comes too late to harm the new", async () => {
  const ends = new Set();
  for (const trip of (await reference()).trips) {
    const { session, excel, workbook } = await afterOneRun();
    const before = workbook.snapshot();
    const { reached, release } = excel.trips.hold(trip);
    const solving = session.solve();
    await reached;
    session.cancel();
    release();
    await solving;
    ends.add(session.state.activity.kind);
    if (session.state.activity.kind === "cancelled") expect(workbook.snapshot()).toEqual(before);
    else expect(session.state.runs).toMatchObject([{ total: 95, sheets: RESULT_SHEETS }]);
  }
  expect([...ends]).toEqual(["cancelled", "solved"]);
});

test("without the option, new sheets stay the default", async () => {
  const { session, workbook } = await afterOneRun();
  session.setOptions({ replace: false });
  await session.solve();
  expect(workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS, ...SECOND]);
});
