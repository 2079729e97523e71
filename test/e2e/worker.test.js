/** The real worker in a real browser, with a line added to its script to make it misbehave. */
import { expect, test } from "vitest";
import { planWorkbook, RESULT_SHEETS } from "../session/workbooks.js";
import { useAddin } from "../support/browser.js";

const openAddin = useAddin();

/** Runs `code` in the worker as soon as it has said that it has started. */
const afterStart = (code) => async (route) => {
  const script = await (await route.fetch()).text();
  const prelude = `{ const post = self.postMessage.bind(self);
    self.postMessage = (message) => { if (message.kind === "started") { post(message); ${code} } }; }`;
  await route.fulfill({ contentType: "text/javascript", body: `${prelude}\n${script}` });
};

async function solveWithWorker(serve) {
  const opened = await openAddin({ workbook: planWorkbook() });
  const { page } = opened;
  await page.getByText("Plan!D2:D3").first().waitFor();
  await page.route(/worker[^/]*\.js/, serve);
  await page.getByRole("button", { name: "Solve", exact: true }).click();
  return opened;
}

test.each([
  ["cannot be fetched", (route) => route.fulfill({ status: 404 }), /solver could not start/],
  ["throws", afterStart("setTimeout(() => { throw new Error('lost'); });"), /solver stopped/],
  ["vanishes without an event", afterStart("self.close();"), /solver stopped/],
])("a worker that %s is reported, and the next solve succeeds", async (_, serve, message) => {
  const { page, excel } = await solveWithWorker(serve);
  await page.getByText(message).first().waitFor();
  expect(excel.workbook.sheetNames).toEqual(["Plan"]);
  await page.unrouteAll();
  await excel.click("solve");
  expect(excel.workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS]);
});

test("Cancel ends a worker that never yields, while the page stays alive", async () => {
  const { page, excel } = await solveWithWorker(afterStart("for (;;);"));
  await expect.poll(() => page.workers().length, { timeout: 60_000 }).toBe(1);
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect.poll(() => page.workers().length, { timeout: 60_000 }).toBe(0);
  await page
    .getByText(/cancelled/i)
    .first()
    .waitFor();
  expect(excel.workbook.sheetNames).toEqual(["Plan"]);
});
