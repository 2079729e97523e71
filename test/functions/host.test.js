/** The function is calculated wherever the user is, and whatever Excel is busy with. */
import { expect, onTestFinished, test, vi } from "vitest";
import { openFunction, TOTAL } from "./support.js";

/** Time limits of a second or more run out only when the test says so. */
function holdTimeLimits() {
  const real = setTimeout;
  const held = [];
  const spy = vi.spyOn(globalThis, "setTimeout").mockImplementation((call, delay, ...rest) => {
    if (delay >= 1000) held.push(() => call(...rest));
    return real(call, delay, ...rest);
  });
  onTestFinished(() => spy.mockRestore());
  return () => held.splice(0).forEach((call) => call());
}

test.each([
  ["on a chart sheet", (workbook) => workbook.addChartSheet("Chart1")],
  ["in another workbook", (workbook) => (workbook.hasFocus = false)],
])("it gives its total while the user is %s", async (_, leave) => {
  const { call, workbook } = await openFunction();
  leave(workbook);
  expect((await call(TOTAL)).values).toEqual([[55]]);
});

test("a round trip that hangs is made again", async () => {
  const { call, excel } = await openFunction();
  const runOut = holdTimeLimits();
  const { reached } = excel.trips.hold(1);
  const answer = call(TOTAL);
  await reached;
  runOut();
  expect((await answer).values).toEqual([[55]]);
});

test("one that hangs twice fails its own cell, and no later one", async () => {
  const { call, excel } = await openFunction();
  const runOut = holdTimeLimits();
  const holds = [excel.trips.hold(1), excel.trips.hold(2)];
  const first = call(TOTAL);
  await holds[0].reached;
  const second = call(TOTAL);
  for (const { reached } of holds) await reached.then(runOut);
  expect(await first).toEqual({ error: "#N/A", message: expect.stringContaining("did not answer") });
  expect((await second).values).toEqual([[55]]);
});

test("linked Geography cells are labels, also inside an argument", async () => {
  const city = (linked) => ({ linked, error: "#VALUE!" });
  const rows = [
    ["From", "To", "Cost", "", city("Turin"), 10],
    [city("Turin"), city("Lyon"), 4],
    ["", "", "", "", "", "", "", city("Lyon"), 7],
  ];
  const { excel } = await openFunction({ sheets: { Plan: rows } });
  const { values } = await excel.call('=TRANSPORTDECOMP(F1, I3, A1:C2,,,"routes")');
  expect(values[1]).toEqual(["Turin", "Lyon", 7, 4, 28]);
});
