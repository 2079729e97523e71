import { describe, expect, test } from "vitest";
import { createSession } from "../../src/session/create";
import { openSession } from "./support.js";
import { planWorkbook, RESULT_SHEETS } from "./workbooks.js";

async function solvedTwice() {
  const opened = await openSession();
  const { session, workbook } = opened;
  await session.solve();
  workbook.type("Plan!B2", "9");
  await session.solve();
  const [second, first] = session.state.runs;
  return { ...opened, first, second };
}

test("runs are listed after reopening, newest first, with their sheets as they are now", async () => {
  const { workbook } = await solvedTwice();
  workbook.renameSheet(workbook.sheet("Summary"), "For the board");
  workbook.deleteSheet(workbook.sheet("Coefficients"));
  const reopened = createSession();
  await reopened.watch();
  expect(reopened.state.runs).toMatchObject([
    { total: 95, sheets: RESULT_SHEETS.map((name) => `${name} (2)`) },
    { total: 55, sheets: ["For the board", "Allocation", "Warehouses"] },
  ]);
});

test("two runs are compared by the routes that changed", async () => {
  const { session, first, second } = await solvedTwice();
  expect((await session.compare(first.id, second.id)).changes).toEqual([
    { from: "Turin", to: "Lyon", via: "", before: 10, after: 0 },
    { from: "Genoa", to: "Lyon", via: "", before: 5, after: 15 },
    { from: "Genoa", to: "Nice", via: "", before: 15, after: 5 },
    { from: "Turin", to: "Nice", via: "", before: 0, after: 10 },
  ]);
  expect((await session.compare(first.id, first.id)).changes).toEqual([]);
});

test("a plan that was edited or deleted is not compared", async () => {
  const { session, workbook, first, second } = await solvedTwice();
  const { sheet, box } = workbook.locate("Allocation!UsedRoutes");
  sheet.put(box.row + 1, box.column + 2, "ask Maria");
  await expect(session.compare(first.id, second.id)).rejects.toThrow("on Allocation has been changed");
  workbook.deleteSheet(sheet);
  await expect(session.compare(first.id, second.id)).rejects.toThrow("lost its Allocation sheet");
});

test("removing a run takes its sheets and no other: not one with its old name, nor a copy", async () => {
  const { session, workbook, first, second } = await solvedTwice();
  workbook.renameSheet(workbook.sheet("Summary"), "Old summary");
  workbook.addSheet("Summary");
  workbook.addSheet("My copy").customProperties = new Map(workbook.sheet("Allocation").customProperties);
  await session.removeRun(first.id);
  expect(workbook.sheetNames).toEqual(["Plan", ...second.sheets, "Summary", "My copy"]);
  expect(session.state).toMatchObject({ runs: [{ id: second.id }], activity: { kind: "solved" } });
  await session.removeRun(second.id);
  expect(session.state).toMatchObject({ runs: [], activity: { kind: "idle" } });
  expect(workbook.settings.size).toBe(0);
});

test("a record that points at the user's own sheet cannot remove it", async () => {
  const { session, workbook, first } = await solvedTwice();
  const key = `TransportDecomp.run.${first.id}`;
  const record = JSON.parse(workbook.settings.get(key));
  record.sheets.Summary = workbook.sheet("Plan").id;
  workbook.settings.set(key, JSON.stringify(record));
  await session.removeRun(first.id);
  expect(workbook.sheetNames).toContain("Plan");
  expect(workbook.sheetNames).not.toContain("Allocation");
});

test("a removal that fails part-way leaves the run listed, and can be finished", async () => {
  const { session, excel, workbook, first, second } = await solvedTwice();
  excel.trips.fail(({ writes }) => writes, { when: "midway" });
  await expect(session.removeRun(first.id)).rejects.toThrow("Excel reported an error");
  expect(session.state.runs[1].sheets).toEqual(
    workbook.sheetNames.filter((name) => RESULT_SHEETS.includes(name)),
  );
  await session.removeRun(first.id);
  expect(workbook.sheetNames).toEqual(["Plan", ...second.sheets]);
});

const sound = { version: 1, at: "2026-01-01T00:00:00Z", sense: "min", total: 1, sheets: {} };

test.each([
  ["cut short", '{"version":1,"at":', "damaged"],
  ["not text", { a: 1 }, "damaged"],
  ["null", "null", "damaged"],
  ["with a bad date", JSON.stringify({ ...sound, at: "soon" }), "damaged"],
  ["with bad sheets", JSON.stringify({ ...sound, sheets: [1] }), "damaged"],
  ["of format 2 with a field missing", JSON.stringify({ ...sound, version: 2 }), "damaged"],
  ["from a later version", JSON.stringify({ ...sound, version: 3 }), "later version"],
])("a record %s is reported and kept, and new runs are still listed", async (_, value, reason) => {
  const settings = { "TransportDecomp.run.old": value };
  const { session, workbook } = await openSession(planWorkbook({ settings }));
  await session.solve();
  expect(session.state).toMatchObject({ runs: [{ total: 55 }], notice: expect.stringContaining(reason) });
  await expect(session.removeRun("old")).rejects.toThrow("no longer stored");
  await session.removeRun(session.state.runs[0].id);
  expect(workbook.snapshot().settings).toEqual(settings);
});

test("a run keeps its name and what changed before it, also after reopening", async () => {
  const { session, workbook, first } = await solvedTwice();
  await session.nameRun(first.id, "=Base  case");
  await expect(session.nameRun(first.id, "x".repeat(81))).rejects.toThrow("at most 80");
  const reopened = createSession();
  await reopened.watch();
  expect(reopened.state.runs).toMatchObject([
    { name: "", changed: ["Route costs: Turin to Lyon (1 → 9)"], current: true },
    { name: "=Base case", changed: null, current: false },
  ]);
  expect(workbook.sheet("Summary (2)").rows().flat()).toContain("Route costs: Turin to Lyon (1 → 9)");
});

describe("a comparison on a sheet", () => {
  test("has the totals, the inputs and the routes, and outlives its runs", async () => {
    const { session, workbook, first } = await solvedTwice();
    await session.nameRun(first.id, "Base");
    workbook.type("Plan!D3", "10");
    workbook.type("Plan!B2", "1");
    await session.solve();
    expect(await session.writeComparison(first.id, session.state.runs[0].id)).toBe("Comparison");
    await session.removeRun(first.id);
    const lines = workbook
      .sheet("Comparison")
      .rows()
      .map((row) => row.filter((cell) => cell !== "").join(" | "));
    expect(lines[1]).toMatch(/^Earlier: “Base”\. Later: the run of /);
    expect(lines).toEqual(
      expect.arrayContaining([
        "The cost fell by 25, from 55 to 30. 10 fewer units are delivered (20 against 30), so this is no saving.",
        "Supply",
        "Total cost | 55 | 30 | -25",
        "Units delivered | 30 | 20 | -10",
        "Genoa | Lyon | 5 | 0 | -5",
        "Genoa | Nice | 15 | 10 | -5",
      ]),
    );
    await session.solve();
    expect(session.state.activity.digest.total, "solved from the Comparison sheet").toBe(30);
  });

  test("is not mistaken for a route list", async () => {
    const { session, workbook } = await openSession(planWorkbook({ names: null }));
    await session.solve();
    await session.solve({ confirmed: true });
    workbook.type("Plan!B2", "9");
    await session.solve();
    await session.writeComparison(...session.state.runs.map(({ id }) => id).reverse());
    // Without its mark, as in a file that the command reads, it is known only by its cells.
    workbook.sheet("Comparison").customProperties.clear();
    await session.solve();
    expect(session.state.activity.digest).toMatchObject({ total: 95, warnings: [] });
  });

  test("is there whole or not at all, whichever round trip fails", async () => {
    const ends = [];
    for (let trip = 1, struck = true; struck; trip++) {
      const { session, excel, workbook, first, second } = await solvedTwice();
      const before = workbook.snapshot();
      const fault = excel.trips.fail(trip, { when: "midway" });
      const name = await session.writeComparison(first.id, second.id).catch(() => null);
      if (name) ends.push(JSON.stringify(workbook.sheet(name).rows().slice(2)));
      else expect(workbook.snapshot(), `trip ${trip}`).toEqual(before);
      ({ struck } = fault);
    }
    expect(new Set(ends).size).toBe(1);
  });
});
