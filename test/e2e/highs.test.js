/** HiGHS's WebAssembly in a real browser: under the content security policy, and from the library's own files. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { siteChoice } from "../design/sites.js";
import { useAddin } from "../support/browser.js";
import { ensureBuilt, ROOT } from "../support/build.js";
import { button, insertExample, shown, solve } from "../taskpane/planner.js";

const openAddin = useAddin();
const PAGE = readFileSync(path.join(ROOT, "src/taskpane/taskpane.html"), "utf8");
const POLICY = /content="(default-src[^"]+)"/.exec(PAGE)[1];

/** A worker does not inherit the page's policy, but a host may send one with every file. */
async function openUnder(policy) {
  const opened = await openAddin();
  await opened.page.context().route(/worker[^/]*\.js/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": policy } });
  });
  await insertExample(opened.page, "Which depots to open");
  return opened;
}

test("it runs in the worker under the page's policy", async () => {
  const { page, errors } = await openUnder(POLICY);
  await solve(page);
  expect(await shown(page)).toMatch(/Flows proven optimal/);
  expect(errors).toEqual([]);
});

test("under a policy that forbids it, the pane says what to allow, and writes nothing", async () => {
  const { page, excel } = await openUnder(POLICY.replace(" 'wasm-unsafe-eval'", ""));
  const sheets = excel.workbook.sheetNames;
  await button(page, "Solve").click();
  await page
    .getByText(/allows WebAssembly/)
    .first()
    .waitFor();
  expect(excel.workbook.sheetNames).toEqual(sheets);
});

test("the library searches on a worker of its own, which a timer can stop", async () => {
  const files = await ensureBuilt("library", () =>
    ["index.js", "highs.mjs", "design-thread.js"].map((name) => [
      name,
      readFileSync(path.join(ROOT, "dist", name)),
    ]),
  );
  const { page } = await openAddin();
  for (const [name, body] of files)
    await page
      .context()
      .route(`**/library/${name}`, (route) => route.fulfill({ body, contentType: "text/javascript" }));
  const network = siteChoice({ sites: 30, customers: 150, spare: 1.5 });
  const status = await page.evaluate(`import("/library/index.js").then(async ({ designNetwork }) => {
    const [stop, totals] = [new AbortController(), new Set([null])];
    const onProgress = ({ best }) => totals.add(best).size > 2 && setTimeout(() => stop.abort());
    return (await designNetwork(${JSON.stringify(network)}, { signal: stop.signal, onProgress })).status;
  })`);
  expect(status).toBe("stopped");
});
