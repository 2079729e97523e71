/** A search for sites: its progress, "Stop and keep this plan", and Cancel. */
import { expect, test } from "vitest";
import { openSession } from "./support.js";
import { sitesWorkbook } from "./workbooks.js";

/** Calls `act` as soon as the search has a plan. */
async function solveUntilAPlan(act) {
  const opened = await openSession(sitesWorkbook(4, 6));
  const { session } = opened;
  const before = opened.workbook.snapshot();
  let first;
  session.subscribe(() => {
    if (first || !session.state.activity.canStop) return;
    first = session.state.activity;
    act(session);
  });
  await session.solve();
  return { ...opened, before, first };
}

test("the best total falls and the bound rises until they meet", async () => {
  const { session, workers } = await openSession(sitesWorkbook(4, 6));
  const seen = [];
  session.subscribe(() => session.state.activity.kind === "searching" && seen.push(session.state.activity));
  await session.solve();
  const { digest } = session.state.activity;
  const totals = seen.flatMap(({ best }) => best ?? []);
  const bounds = seen.map(({ bound }) => bound);
  expect(totals).toEqual(totals.toSorted((a, b) => b - a));
  expect(bounds[0]).toBeLessThan(digest.total);
  expect(seen.at(-1)).toMatchObject({ best: digest.total, bound: digest.total, gap: 0 });
  expect([digest.status, workers.started.length]).toEqual(["optimal", 1]);
});

test("Stop ends the worker and keeps the plan on show, with its gap", async () => {
  const { session, workers, workbook, first } = await solveUntilAPlan((session) => session.stop());
  expect(first.gap).toBeGreaterThan(0);
  expect(session.state).toMatchObject({
    activity: { kind: "solved", digest: { status: "stopped", total: first.best, bound: first.bound } },
    runs: [{ status: "stopped", total: first.best }],
  });
  expect(workers.started).toMatchObject([{ terminated: true }, { terminated: false }]);
  expect(workbook.sheet("Summary").rows().flat().join()).toMatch(/stopped early.*a gap of/);

  await session.addSensitivity(new AbortController().signal);
  expect(session.state.runs[0].sheets.at(-1)).toBe("Sensitivity");
});

test.each([
  ["Cancel", (session) => session.cancel()],
  ["Stop and then Cancel", (session) => (session.stop(), session.cancel())],
])("%s leaves nothing", async (_, act) => {
  const { session, workers, workbook, before } = await solveUntilAPlan(act);
  expect(session.state).toMatchObject({ activity: { kind: "cancelled" }, runs: [] });
  expect(workers.started).toMatchObject([{ terminated: true }]);
  expect(workbook.snapshot()).toEqual(before);
});
