import { get } from "node:http";
import * as XLSX from "@e965/xlsx";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../support/browser-launch.js";
import { watchedPage } from "../support/browser.js";
import { builtSite } from "../support/build.js";
import { startPreview } from "./server.js";

const CALL = "=TRANSPORTDECOMP(Supply, Demand, Cost, SupplierWarehouses, ConsumerWarehouses";
let browser;

beforeAll(async () => {
  await builtSite();
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function openPreview() {
  const { origin, close } = await startPreview(0);
  onTestFinished(close);
  const watched = await watchedPage(browser, origin, { viewport: { width: 1280, height: 720 } });
  const { page } = watched;
  await page.goto(origin);
  await page
    .frameLocator("iframe")
    .getByRole("button", { name: /^Solve/ })
    .waitFor();
  return {
    ...watched,
    origin,
    shows: (address, text) =>
      page.locator(`[data-address=${address}]`).getByText(text, { exact: true }).waitFor(),
    async enter(address, text) {
      await page.getByLabel("Go to").fill(address);
      await page.keyboard.press("Enter");
      await page.getByLabel("Cell contents").fill(text);
      await page.keyboard.press("Enter");
    },
  };
}

test("the ribbon solves the example with the pane closed, and nothing leaves loopback", async () => {
  const { page, origin, requests, errors } = await openPreview();
  expect(await page.locator("header").innerText()).toContain("This is not Excel");
  await page.getByLabel("Close pane").click();
  await page.locator("#pane").waitFor({ state: "hidden" });
  await page.locator("header").getByRole("button", { name: "Solve" }).click();
  await page.locator("#tabs [aria-current=true]", { hasText: /^Summary$/ }).waitFor();
  expect(await page.locator("#grid").innerText()).toContain("986");

  await page.getByRole("button", { name: "Open pane" }).click();
  await page.frameLocator("iframe").getByText("986").first().waitFor();
  expect(requests.filter((url) => !url.startsWith(origin))).toEqual([]);
  expect(errors).toEqual([]);
});

test("cells can be edited, and the function spills or says why not", async () => {
  const { page, enter, shows } = await openPreview();
  await enter("L2", `${CALL}, "total")`);
  await shows("L2", "986");
  // The first step of docs/excel-checklist.md.
  await enter("L1", '=TRANSPORTDECOMP({3;4},{5,2},{1,2;4,3},,,"total")');
  await shows("L1", "17");

  await page.locator("[data-address=L5]").click();
  await page.keyboard.type("<b>x</b>\n");
  await shows("L5", "<b>x</b>");
  await enter("L4", `${CALL})`);
  await shows("L4", "#SPILL!");

  await enter("L8", `${CALL}, "nonsense")`);
  await shows("L8", "#VALUE!");
  expect(await page.getByRole("status").innerText()).toContain("nonsense");
});

test("it opens an .xlsx, and keeps its workbook when a file is no workbook", async () => {
  const { page, shows } = await openPreview();
  const open = (buffer) =>
    page.getByLabel("Open .xlsx").setInputFiles({ name: "a.xlsx", mimeType: "application/zip", buffer });
  const tabs = await page.locator("#tabs").innerText();
  await open(Buffer.from("plain text"));
  await page.getByText("cannot be read as an .xlsx").waitFor();
  expect(await page.locator("#tabs").innerText()).toBe(tabs);

  const file = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([["Turin", 12.5]]), "Mine");
  await open(XLSX.write(file, { type: "buffer", bookType: "xlsx" }));
  await shows("B1", "12.5");
  expect(await page.locator("#tabs").innerText()).toBe("Mine");
});

test("it answers only its own page", async () => {
  const { origin, close } = await startPreview(0);
  onTestFinished(close);
  const status = (headers) =>
    new Promise((resolve) => get(origin, { headers }, (reply) => resolve(reply.resume().statusCode)));
  expect(await status({})).toBe(200);
  expect(await status({ origin: "https://other.test" })).toBe(403);
  expect(await status({ host: "other.test:80" })).toBe(403);
});
