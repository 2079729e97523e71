/** What the pane's page loads, what it may run, and that a workbook's text stays text in it. */
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { OFFICE_CDN } from "../host/office-files.js";
import { exportWorkbook } from "../session/naming.js";
import { useAddin } from "../support/browser.js";
import { builtSite } from "../support/build.js";
import {
  button,
  heading,
  insertExample,
  openTab,
  overflowing,
  routesDrawn,
  shown,
  smallWorkbook,
  solve,
  tableRows,
} from "../taskpane/planner.js";

const openAddin = useAddin();

test.each([
  ["a named grid", smallWorkbook, "Ready to solve"],
  ["three lists with no names", exportWorkbook, "Found a model to check"],
])("the first load for %s is at most 300 kB gzipped, office.js aside", async (_, workbook, title) => {
  const { page, requests, origin } = await openAddin({ workbook: workbook() });
  await heading(page, title).waitFor();
  const site = await builtSite();
  const files = requests.filter((url) => url.startsWith(origin)).map((url) => new URL(url).pathname);
  expect(files.some((file) => file.endsWith(".js"))).toBe(true);
  const bytes = files.reduce((total, file) => total + gzipSync(site.get(file)).length, 0);
  expect(bytes).toBeLessThanOrEqual(300_000);
});

test("a part that cannot be fetched is reported, and is fetched afresh on the next try", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  await heading(page, "Ready to solve").waitFor();
  await page.route(/\.js$/, (route) => route.abort());
  await button(page, "Solve").click();
  await page.getByRole("status").getByText("could not be loaded").waitFor();
  await button(page, "Try again").waitFor();
  expect(excel.workbook.sheetNames).toEqual(["Plan"]);
  await page.unrouteAll();
  await button(page, "Try again").click();
  await heading(page, "The solve did not finish").waitFor();
  expect(await solve(page)).toBe("290");
});

test("a whole session asks only its own origin and office.js, within the content security policy", async () => {
  const { page, requests, errors, origin } = await openAddin();
  await insertExample(page, "Plants and cities");
  await button(page, "Set costs of consumer warehouses").click();
  await page.getByLabel("How the cost grows").selectOption("formula");
  await button(page, "Cancel").click();
  const worker = page.waitForEvent("worker");
  await solve(page);
  await openTab(page, "Runs");

  expect((await worker).url()).toContain(origin);
  expect(requests.filter((url) => OFFICE_CDN.test(url)).length).toBeGreaterThan(0);
  expect(requests.filter((url) => !url.startsWith(`${origin}/`) && !OFFICE_CDN.test(url))).toEqual([]);
  expect(errors).toEqual([]);
});

test("the policy is in force: no inline script, no eval, and nothing from or to another origin", async () => {
  const { page, origin } = await openAddin();
  // The test's own server under its other name is another origin.
  const other = origin.includes("localhost")
    ? origin.replace("localhost", "127.0.0.1")
    : origin.replace("127.0.0.1", "localhost");
  await page.evaluate((url) => {
    window.refused = [];
    document.addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) => {
      window.refused.push(`${effectiveDirective} ${blockedURI.startsWith("http") ? "other" : blockedURI}`);
    });
    const add = (tag, properties) =>
      document.body.append(Object.assign(document.createElement(tag), properties));
    add("script", { textContent: "window.ran = true" });
    add("script", { src: url });
    add("img", { src: url });
    fetch(url).catch(() => {});
    setTimeout("window.ran = true");
  }, `${other}/functions.json`);
  await expect
    .poll(() => page.evaluate(() => window.refused.sort()), { timeout: 60_000 })
    .toEqual([
      "connect-src other",
      "img-src other",
      "script-src eval",
      "script-src-elem inline",
      "script-src-elem other",
    ]);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test("labels stay text wherever the pane shows them, and long ones fit", async () => {
  const [image, long] = ["<img src=x>", "Llanfairpwllgwyngyll".repeat(5)];
  const workbook = smallWorkbook({ suppliers: [image, "=1+1"], consumers: ["'quoted'", "007", long] });
  const { page, excel, requests, errors } = await openAddin({
    workbook,
    browser: { viewport: { width: 320, height: 640 } },
  });
  const harmless = async () => {
    expect(await page.locator("img").count()).toBe(0);
    expect(await overflowing(page)).toEqual([]);
  };

  await button(page, "Set costs of supplier warehouses").click();
  await page.getByRole("combobox", { name: "Warehouse of" }).click();
  await page.getByRole("option", { name: image }).click();
  await harmless();
  await button(page, "Cancel").click();

  await solve(page);
  expect(await routesDrawn(page)).toEqual(
    expect.arrayContaining([`${image} to 'quoted': 20`, "=1+1 to 007: 25", `${image} to ${long}: 15`]),
  );
  expect(await page.getByRole("img", { name: /^Flow diagram/ }).textContent()).toContain(image);
  await harmless();

  excel.workbook.type("Plan!D3", image);
  await openTab(page, "Set up");
  await heading(page, "1 thing to fix").waitFor();
  expect(await shown(page)).toContain(image);
  await harmless();

  excel.workbook.type("Plan!D3", "1");
  await solve(page);
  await openTab(page, "Runs");
  for (const box of await page.getByRole("list", { name: "Runs" }).getByRole("checkbox").all())
    await box.check();
  expect((await tableRows(page, "Routes that changed")).map(([route]) => route)).toContain(
    `${image} → ${long}`,
  );
  await harmless();

  expect(requests.filter((url) => url.endsWith("/x"))).toEqual([]);
  expect(errors).toEqual([]);
});
