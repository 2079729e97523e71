import { expect, test } from "vitest";
import { useAddin } from "../support/browser.js";

const openAddin = useAddin();

/** Chromium as WebKit before 16.4: it has no lookbehind, and cannot parse the bundle. */
async function ageBrowser({ page }) {
  await page.route(/\/(addin|libraries)\.js/, (route) =>
    route.fulfill({ contentType: "text/javascript", body: "class {" }),
  );
  await page.addInitScript(() => {
    window.RegExp = new Proxy(RegExp, {
      construct(target, args) {
        if (/\(\?<[=!]/.test(args[0])) throw new SyntaxError("invalid group specifier name");
        return new target(...args);
      },
    });
  });
}

test("a web view that is too old is told so, and the ribbon opens that message", async () => {
  const { page, excel } = await openAddin({ beforeLoad: ageBrowser, paneVisible: false });
  const text = await page.locator("#root").innerText();
  expect(text).toMatch(/Safari 16\.4/);
  expect(text).not.toMatch(/network/);
  await excel.click("solve");
  await expect.poll(() => excel.paneVisible).toBe(true);
});
