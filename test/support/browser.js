/**
 * The production bundle in a real browser, with the stand-in Excel in Node behind it.
 *
 *   const openAddin = useAddin();          // once, at the top of a test file
 *   test("...", async () => {
 *     const { page, excel, requests, errors } = await openAddin({ workbook, theme: "dark" });
 *   });
 *
 * `excel` and its options are described in test/host/index.js. More options:
 *   browser      Playwright's context options, such as viewport (350 x 700 unless told) or forcedColors
 *   beforeLoad   ({ page, excel }) => ..., awaited before the page loads. For a cold start of the ribbon:
 *                beforeLoad: ({ excel }) => { done = excel.click("solve"); }, with paneVisible: false
 * `requests` has every URL asked for, and `errors` every uncaught exception and console error, which
 * includes breaches of the content security policy. Requests that would leave loopback are aborted.
 * To start the add-in again on the same workbook, close the page and pass `workbook: excel.workbook`.
 */
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { installBridge } from "../host/bridge.js";
import { Host } from "../host/host.js";
import { OFFICE_CDN, officeFile } from "../host/office-files.js";
import { launchBrowser } from "./browser-launch.js";
import { listen, sendFile } from "./browser-server.js";
import { builtSite } from "./build.js";

/** Messages cross as one string, because Playwright's own encoding is slow on large ones. */
async function connect(page, excel) {
  await page.exposeFunction("standInPost", async (text) =>
    JSON.stringify(await excel.receive(JSON.parse(text))),
  );
  await page.addInitScript(`
    window.standInSend = (message) => window.standInPost(JSON.stringify(message)).then(JSON.parse);
    (${installBridge})(${JSON.stringify(excel.startup)});`);
  const fire = ([id, text]) => window.standInFire?.(id, JSON.parse(text));
  // An event for a page that has gone is dropped, as in Excel.
  excel.on("fire", (id, payload) => page.evaluate(fire, [id, JSON.stringify(payload)]).catch(() => {}));
}

/** A page that records what it asks for and what goes wrong, and can reach only `origin` and office.js. */
export async function watchedPage(browser, origin, options) {
  const context = await browser.newContext(options);
  onTestFinished(() => context.close());
  context.setDefaultTimeout(60_000);
  const [requests, errors] = [[], []];
  context.on("request", (request) => requests.push(request.url()));
  await context.route(
    (url) => url.origin !== origin,
    (route, request) =>
      OFFICE_CDN.test(request.url()) ? route.fulfill({ path: officeFile(request.url()) }) : route.abort(),
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => errors.push(error.stack || error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return { page, requests, errors };
}

export function useAddin() {
  let browser, server;

  beforeAll(async () => {
    const site = await builtSite();
    server = await listen(({ url }, response) => {
      const [name] = url.split("?");
      sendFile(response, name, site.get(name));
    });
    browser = await launchBrowser();
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  return async function openAddin({ browser: contextOptions, beforeLoad, ...options } = {}) {
    const { origin } = server;
    const excel = new Host(options);
    onTestFinished(() => excel.throwIfGaps());
    const watched = await watchedPage(browser, origin, {
      viewport: { width: 350, height: 700 },
      ...contextOptions,
    });
    const { page } = watched;
    await connect(page, excel);
    await beforeLoad?.({ page, excel });
    await page.goto(`${origin}/taskpane.html`);
    await page.evaluate(() => window.Office.onReady());
    return { ...watched, excel, origin };
  };
}
