import { expect, test, vi } from "vitest";
import { createSession } from "../../src/session/create";
import { openSession } from "./support.js";
import { diagonalWorkbook, planWorkbook, RESULT_SHEETS } from "./workbooks.js";

const totalOf = ({ state }) => state.activity.digest?.total ?? state.activity;

test("a solve goes through its phases and ends on the Summary", async () => {
  const { session, workbook } = await openSession();
  const kinds = new Set();
  session.subscribe(() => kinds.add(session.state.activity.kind));
  await session.solve();
  expect([...kinds]).toEqual(["reading", "solving", "writing", "solved"]);
  expect(session.state).toMatchObject({
    activity: { digest: { total: 55 }, sheets: RESULT_SHEETS },
    survey: { status: "ready", suppliers: ["Turin", "Genoa"] },
    runs: [{ total: 55, sense: "min", sheets: RESULT_SHEETS }],
    notice: null,
  });
  expect(workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS]);
  expect(workbook.active.name).toBe("Summary");
});

test("a second solve numbers the whole set, with Steps on request", async () => {
  const { session } = await openSession();
  await session.solve();
  await session.solve({ steps: true });
  expect(session.state.activity.sheets).toEqual([...RESULT_SHEETS, "Steps"].map((name) => `${name} (2)`));
});

test("faults and a model with no plan write nothing", async () => {
  const { session, workbook, excel } = await openSession();
  workbook.type("Plan!B2", "ten");
  await session.solve();
  expect(session.state.activity.kind).toBe("refused");
  expect(session.state.survey.faults).toMatchObject([{ area: { sheet: "Plan", row: 1, column: 1 } }]);
  workbook.type("Plan!B2", "x");
  workbook.type("Plan!B3", "x");
  await session.solve();
  expect(session.state.activity).toMatchObject({ kind: "noPlan", message: expect.stringContaining("Lyon") });
  expect(excel.trips.log.filter(({ writes }) => writes)).toEqual([]);
});

test("Solve from a result sheet solves that sheet's model, also after reopening and renaming", async () => {
  const { session, workbook } = await openSession({ sheets: { Notes: [["mine"]] } });
  await session.insert({ kind: "paperPower" });
  const example = workbook.active;
  // From here the example is found as the only sheet that has the names, which will not stay true.
  workbook.activate(workbook.sheet("Notes"));
  await session.solve();
  await session.insert({ kind: "paperExp" });
  await session.solve();
  await session.solve();
  expect(totalOf(session)).toBeCloseTo(729.938247, 6);

  workbook.renameSheet(example, "Renamed");
  workbook.activate(workbook.sheet("Allocation"));
  const reopened = createSession();
  await reopened.solve();
  expect(totalOf(reopened)).toBe(986);
});

test("a guessed model is solved only after the user confirms it", async () => {
  const { session, workbook } = await openSession(planWorkbook({ names: null }));
  await session.solve({ confirmed: true });
  expect(session.state.activity.kind, "nothing had been shown").toBe("confirm");
  await session.solve();
  expect(session.state.activity.kind).toBe("confirm");
  expect(workbook.sheetNames).toEqual(["Plan"]);
  await session.solve({ confirmed: true });
  expect(totalOf(session)).toBe(55);

  workbook.type("Plan!B2", "2");
  await session.solve();
  expect(totalOf(session), "the same guess, from the Summary").toBe(65);
});

test("consent does not cover a guess that has changed since it was shown", async () => {
  const { session, workbook } = await openSession(planWorkbook({ names: null }));
  await session.solve();
  workbook.sheet("Plan").fill("A4", [
    ["Milan", 1, 1, 5],
    ["Demand", 15, 20],
  ]);
  await session.solve({ confirmed: true });
  expect(session.state).toMatchObject({
    activity: { kind: "confirm" },
    survey: { suppliers: ["Turin", "Genoa", "Milan"] },
  });
  expect(workbook.sheetNames).toEqual(["Plan"]);
});

test.each([
  [
    ["=1+1", "+44"],
    ["@x", "007"],
  ],
  [
    ["1-2", "<img src=x>"],
    ["'quoted'", "#N/A"],
  ],
])("the labels %j and %j come out exactly so", async (suppliers, consumers) => {
  const { session, workbook } = await openSession(planWorkbook({ suppliers, consumers }));
  await session.solve({ steps: true });
  expect(session.state.activity.digest).toMatchObject({ suppliers, consumers });
  for (const name of ["Allocation", "Warehouses", "Coefficients", "Steps"]) {
    expect(workbook.sheet(name).cells.flat(), name).toEqual(
      expect.arrayContaining([...suppliers, ...consumers]),
    );
  }
});

test("a million routes take at most 40 round trips, none of them refused", async () => {
  const { session, excel } = await openSession(diagonalWorkbook(1000));
  await session.solve();
  expect(totalOf(session)).toBe(1000);
  expect(excel.roundTrips).toBeLessThanOrEqual(40);
  expect(Math.max(...excel.trips.log.map(({ bytes }) => bytes))).toBeLessThan(excel.payloadLimit);
});

test("more than 5,000,000 routes are refused before the costs are read", async () => {
  const names = { Cost: "Plan!B2:CKM2301", Supply: "Plan!CKN2:CKN2301", Demand: "Plan!B2302:CKM2302" };
  const { session, workbook } = await openSession({ sheets: { Plan: [[], ["", 1]] }, names });
  const sheet = workbook.sheet("Plan").fill("CKM2301", [[1, 1], [1]]);
  const value = vi.spyOn(sheet, "value");
  await session.solve();
  expect(session.state.survey.faults[0].message).toContain("5,000,000");
  // Only the margins of Supply and Demand, where their labels may be.
  expect(value.mock.calls.length).toBeLessThan(100_000);
});
