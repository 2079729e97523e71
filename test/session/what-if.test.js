/** The Sensitivity sheet, the best partial plan, and the choice between the names and a Solver model. */
import { describe, expect, test } from "vitest";
import { shortWorkbook } from "../taskpane/planner.js";
import { openSession, until } from "./support.js";
import { RESULT_SHEETS, solverWorkbook } from "./workbooks.js";

describe("the Sensitivity sheet", () => {
  const add = (session) => session.addSensitivity(new AbortController().signal);
  async function solved() {
    const opened = await openSession();
    await opened.session.solve();
    return opened;
  }

  test("is for the numbers of its run, and is replaced with it unasked", async () => {
    const plain = await solved();
    await add(plain.session);
    const { session, workbook } = await solved();
    workbook.type("Plan!B2", "9");
    await add(session);
    expect(workbook.sheet("Sensitivity").rows()).toEqual(plain.workbook.sheet("Sensitivity").rows());
    expect(session.state.runs).toMatchObject([
      { sheets: [...RESULT_SHEETS, "Sensitivity"], hasSensitivity: true },
    ]);
    await session.solve({ replace: true });
    expect(workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS]);
  });

  test("is whole or absent, whichever round trip fails, and absent if cancelled", async () => {
    const ends = new Set();
    for (let trip = 1, struck = true; struck; trip++) {
      const { session, excel, workbook } = await solved();
      const before = workbook.snapshot();
      const fault = excel.trips.fail(trip, { when: "midway" });
      const problem = await add(session).catch(({ message }) => message);
      if (!problem || problem.includes("is complete"))
        ends.add(JSON.stringify(workbook.sheet("Sensitivity").rows()));
      else expect(workbook.snapshot(), `trip ${trip}`).toEqual(before);
      ({ struck } = fault);
    }
    expect(ends.size).toBe(1);

    const { session, workbook, workers } = await solved();
    const control = new AbortController();
    workers.act = () => control.abort();
    await expect(session.addSensitivity(control.signal)).rejects.toThrow();
    expect(workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS]);
  });
});

test("a partial plan is made only on request, also after a question about the model", async () => {
  const { session, workbook } = await openSession({ ...shortWorkbook(), names: {} });
  await session.solve({ partial: true });
  await session.solve({ confirmed: true });
  expect(session.state.activity.digest).toMatchObject({ status: "partial", total: 8, delivered: 5 });
  const sheets = workbook.sheetNames;
  await session.solve();
  expect(session.state.activity).toMatchObject({ kind: "noPlan", partial: "offered" });
  expect(workbook.sheetNames).toEqual(sheets);
});

test("where the names and Solver differ, the names win until the user chooses Solver's model", async () => {
  const { session, workbook } = await openSession(solverWorkbook());
  await session.watch();
  await session.solve();
  expect(session.state).toMatchObject({
    activity: { digest: { total: 55 }, solverPlan: null },
    alternative: { from: "solver" },
  });

  await session.readFrom("solver");
  expect(session.state).toMatchObject({
    alternative: { from: "names" },
    outOfDate: true,
    runs: [{ current: null }],
  });
  await session.solve({ confirmed: true });
  const { digest, solverPlan } = session.state.activity;
  expect([digest.total, [...solverPlan.values]]).toEqual([75, [5, 5, 10, 10]]);

  expect(session.state.runs[0].changed).toEqual(["Solver's model in place of the names"]);

  await session.handBack(solverPlan);
  expect(workbook.values("Plan!B10")).toEqual([[75]]);
  expect(session.state.outOfDate, "with the plan in Solver's cells").toBe(false);
  workbook.type("Plan!B2", "2");
  await until(() => expect(session.state.outOfDate).toBe(true));
  await session.readFrom("names");
  await session.solve();
  expect(session.state.activity.digest.total).toBe(65);
});

test("there is a way back to the names from a Solver model that has broken", async () => {
  const { session, workbook } = await openSession(solverWorkbook());
  await session.watch();
  workbook.type("Plan!B10", "=B7*B8");
  await session.readFrom("solver");
  expect(session.state).toMatchObject({ survey: { status: "faults" }, alternative: { from: "names" } });
});
