/** Putting a plan into Solver's changing cells, with each round trip failed in turn. */
import { describe, expect, test } from "vitest";
import { openSession } from "./support.js";
import { solverWorkbook } from "./solver-workbook.js";

const PLAN = [
  [10, 0],
  [5, 15],
];

async function solved(options) {
  const opened = await openSession(solverWorkbook(), options);
  const { session, workbook } = opened;
  await session.solve();
  await session.solve({ confirmed: true });
  const { solverPlan: plan } = session.state.activity;
  const cells = () => ["Model!B7:C7", "Model!B8:C8"].flatMap((address) => workbook.values(address));
  return { ...opened, plan, cells, before: workbook.snapshot() };
}

const put = ({ session, plan }) => session.handBack(plan);
const restore = ({ session }) => session.restoreSolverCells(false);
const messageOf = (promise) =>
  promise.then(
    () => null,
    (error) => error.message,
  );

test("only the changing cells change, and a blank and a formula come back as they were", async () => {
  const { session, workbook, plan, cells, before } = await solved();
  await session.handBack(plan);
  expect(cells()).toEqual(PLAN);
  expect(workbook.values("Model!B11")).toEqual([[55]]);
  const expected = structuredClone(before);
  PLAN.forEach((row, at) => expected.sheets[0].cells[6 + at].splice(1, 2, ...row));
  expect(workbook.snapshot()).toEqual(expected);

  expect(await session.restoreSolverCells(false)).toBe(true);
  expect(workbook.snapshot()).toEqual(before);
  expect(session.state.handedBack).toBeNull();
});

test("after a second plan, it is still the user's own values that come back", async () => {
  const { session, workbook, plan, cells, before } = await solved();
  await session.handBack(plan);
  workbook.type("Model!B2", "9");
  await session.solve({ confirmed: true });
  await session.handBack(session.state.activity.solverPlan);
  expect(cells()).toEqual([
    [0, 10],
    [15, 5],
  ]);
  await session.restoreSolverCells(false);
  expect(workbook.snapshot().sheets[0].cells.slice(6)).toEqual(before.sheets[0].cells.slice(6));
});

test("a plan for other numbers is refused", async () => {
  const { session, workbook, plan } = await solved();
  workbook.type("Model!D2", "11");
  const before = workbook.snapshot();
  await expect(session.handBack(plan)).rejects.toThrow("Solve again");
  expect(workbook.snapshot()).toEqual(before);
});

test("a renamed sheet is followed", async () => {
  const { session, workbook, plan } = await solved();
  workbook.renameSheet(workbook.sheet("Model"), "Week 2");
  workbook.addSheet("Model");
  await session.handBack(plan);
  expect(workbook.values("'Week 2'!B7:C8")).toEqual(PLAN);
  expect(workbook.sheet("Model").rows()).toEqual([]);
});

test("a total that the sheet does not confirm is undone, and names the cell", async () => {
  const { session, workbook, plan, before } = await solved();
  await expect(session.handBack({ ...plan, total: 54 })).rejects.toThrow(
    /Model!B11 gave 55 where 54.*as they were/,
  );
  expect(workbook.snapshot()).toEqual(before);
});

test("a workbook that is calculated by hand is calculated before its total is read", async () => {
  const { session, workbook, plan } = await solved();
  workbook.sheet("Model").heldResults = new Map();
  const old = workbook.values("Model!B11");
  await session.handBack(plan);
  expect(workbook.values("Model!B11")).toEqual([[55]]);
  await session.restoreSolverCells(false);
  expect(workbook.values("Model!B11")).toEqual(old);
});

test("a protected sheet is named as the cause", async () => {
  const { session, workbook, plan, before } = await solved();
  workbook.sheet("Model").protected = true;
  await expect(session.handBack(plan)).rejects.toThrow(/protected.*as they were/);
  expect(workbook.snapshot()).toEqual(before);
  expect(session.state.handedBack).toBeNull();
});

test("edits made since are not overwritten unasked", async () => {
  const { session, workbook, plan, before } = await solved();
  await session.handBack(plan);
  workbook.type("Model!B7", "7");
  expect(await session.restoreSolverCells(false)).toBe(false);
  expect(workbook.values("Model!B7")).toEqual([[7]]);
  expect(await session.restoreSolverCells(true)).toBe(true);
  expect(workbook.snapshot()).toEqual(before);
});

/** Fails each round trip of `action` in turn. `check` gets its message, if any, and must leave the workbook as it was. */
async function failEachTrip(opened, fault, { prepare, action, check }) {
  const { excel, workbook, before } = opened;
  for (let trip = 1, struck = true; struck; trip++) {
    await prepare?.(opened);
    const armed = excel.trips.fail(trip, fault);
    const message = await messageOf(action(opened));
    excel.trips.heal();
    await check(message);
    expect(workbook.snapshot(), `trip ${trip}`).toEqual(before);
    ({ struck } = armed);
  }
}

describe.each(["before", "midway", "after"])("each round trip in turn fails %s it is applied", (when) => {
  test.each([false, true])("while putting it in (and all later ones: %s)", async (onward) => {
    const opened = await solved();
    const ends = new Set();
    const check = async (message) => {
      const { handedBack } = opened.session.state;
      ends.add(handedBack ? (handedBack.isWhole ? "whole" : "in part") : "unchanged");
      if (message === null) expect(opened.cells()).toEqual(PLAN);
      else if (handedBack) expect(message).toContain("Restore my values");
      if (handedBack) expect(await restore(opened)).toBe(true);
    };
    await failEachTrip(opened, { when, onward }, { action: put, check });
    expect([...ends].sort()).toEqual([...(onward ? ["in part"] : []), "unchanged", "whole"]);
  });

  test("while restoring: it can be tried again", async () => {
    const opened = await solved();
    const check = async () => expect(await restore(opened)).toBe(true);
    await failEachTrip(opened, { when, onward: true }, { prepare: put, action: restore, check });
  });
});
