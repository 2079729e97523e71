/** Solving from the pane, and understanding the result. */
import { expect, test } from "vitest";
import { useAddin } from "../support/browser.js";
import {
  button,
  heading,
  holdSolver,
  insertExample,
  largeWorkbook,
  openTab,
  RESULT_SHEETS,
  routesDrawn,
  shown,
  smallWorkbook,
  solve,
  tableRows,
  totalShown,
} from "../taskpane/planner.js";

const openAddin = useAddin();
const soon = (look) => expect.poll(look, { timeout: 60_000 });
const numberOf = (text) => Number(text.replaceAll(",", "").replace("−", "-"));

test.each([
  ["section 3", "986", "929"],
  ["section 5", "729.938247", "721.66"],
])("the paper's example in %s is inserted and solved at %s", async (section, total, firstBound) => {
  const { page, excel, errors } = await openAddin();
  await insertExample(page, section);
  expect(await solve(page)).toBe(total);
  expect(await page.getByRole("status").innerText()).toBe(`Proven optimal. Lowest total cost: ${total}.`);

  const parts = (await tableRows(page, "Parts of the total")).map(([, amount]) => numberOf(amount));
  expect(parts[0] + parts[1]).toBeCloseTo(Number(total), 5);
  const bounds = (await tableRows(page, "Bound by stage")).map((row) => row[2]);
  expect([bounds[0], bounds[2]]).toEqual([firstBound, total]);
  expect(
    await page
      .getByRole("img", { name: /bound after each stage/ })
      .locator("circle")
      .count(),
  ).toBe(3);

  expect(excel.workbook.sheetNames.slice(2)).toEqual(RESULT_SHEETS);
  await button(page, "Allocation").click();
  await soon(() => excel.workbook.active.name).toBe("Allocation");
  expect(errors).toEqual([]);
});

test("the realistic example solves, and any one place's routes can be shown", async () => {
  const { page } = await openAddin();
  await insertExample(page, "Plants and cities");
  await solve(page);
  expect(await shown(page)).toContain("Smaller routes are bundled");

  await page.getByRole("combobox", { name: "Show the routes of" }).click();
  const option = page
    .getByRole("group", { name: /^Consumers/ })
    .getByRole("option")
    .last();
  const city = await option.innerText();
  await option.click();
  const routes = await routesDrawn(page);
  expect(routes.length).toBeGreaterThan(0);
  for (const route of routes) expect(route).toContain(` to ${city}: `);
});

test("the result is told in plain words, with what one unit changes", async () => {
  const { page } = await openAddin({ workbook: smallWorkbook({ supply: [50, 20] }) });
  expect(await solve(page)).toBe("300");
  expect((await routesDrawn(page)).sort()).toEqual([
    "Genoa to Nice: 20",
    "Turin to Basel: 15",
    "Turin to Lyon: 20",
    "Turin to Nice: 5",
    "Turin to Not shipped: 10",
  ]);
  const words = await shown(page);
  expect(words).toContain("Proven optimal");
  expect(words).toContain("10 units at Turin");
  expect(words).toMatch(/less of demand at Basel saves 6\./);
  expect(words).not.toContain("at most");
});

test("a profit is called a profit, and its bound comes down", async () => {
  const workbook = smallWorkbook();
  workbook.names.Objective = '="max"';
  const { page } = await openAddin({ workbook });
  expect(await solve(page)).toBe("430");
  expect(await shown(page)).toMatch(/Highest total profit[^]*no plan's profit can go above/);
});

test("Show the steps adds the Steps sheet", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  await page.getByLabel("Show the steps").check();
  await solve(page);
  await button(page, "Steps").click();
  await soon(() => excel.workbook.active.name).toBe("Steps");
});

test("when no plan exists, it says who is short", async () => {
  const cost = [
    [5, "x", 6],
    [8, 4, 9],
  ];
  const { page, excel } = await openAddin({ workbook: smallWorkbook({ supply: [60, 10], cost }) });
  await button(page, "Solve").click();
  await heading(page, "No plan exists").waitFor();
  expect(await shown(page)).toMatch(/Nice.*25.*Genoa.*10/);
  expect(excel.workbook.sheetNames).toEqual(["Plan"]);
});

test("when Excel refuses, it says what happened", async () => {
  const { page } = await openAddin({ workbook: { ...smallWorkbook(), protected: true } });
  await button(page, "Solve").click();
  await heading(page, "The solve did not finish").waitFor();
  expect(await shown(page)).toMatch(/protected/);
});

test("Cancel works without waiting for the solver, and Solve works again", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  const before = excel.workbook.snapshot();
  const release = await holdSolver(page);
  await button(page, "Solve").click();
  await page.getByRole("progressbar", { name: "Solving, stage 1 of 3" }).waitFor();
  await button(page, "Cancel").click();
  await heading(page, "Cancelled").waitFor();
  expect(await page.locator(":focus").innerText()).toBe("Solve");
  expect(excel.workbook.snapshot()).toEqual(before);

  await release();
  expect(await solve(page)).toBe("290");
});

test("a double click on Solve neither cancels nor solves twice", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  const release = await holdSolver(page);
  await button(page, "Solve").dblclick();
  await release();
  expect(await totalShown(page)).toBe("290");
  expect(excel.workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS]);
});

test("a large plan shows its progress with a rising bound, and a diagram that can be read", async () => {
  const { page } = await openAddin({ workbook: largeWorkbook(120) });
  await page.getByRole("contentinfo").evaluate((bar) => {
    window.barTexts = [];
    const note = () => window.barTexts.push(bar.innerText);
    new MutationObserver(note).observe(bar, { subtree: true, childList: true, characterData: true });
  });
  const total = numberOf(await solve(page));
  const progress = (await page.evaluate(() => window.barTexts)).join("\n");
  expect([...new Set(progress.match(/Reading|Solving|Writing/g))]).toEqual(["Reading", "Solving", "Writing"]);
  const bounds = [...progress.matchAll(/Bound so far: (\S+)/g)].map(([, bound]) => numberOf(bound));
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
  expect(bounds.at(-1)).toBeGreaterThan(bounds[0]);
  expect(bounds.at(-1)).toBeLessThanOrEqual(total);

  expect(await shown(page)).toContain("Only the 8 largest of 120 suppliers");
  const labels = await page
    .getByRole("img", { name: /^Flow diagram/ })
    .evaluate((picture) =>
      [...picture.querySelectorAll("div")].map((label) => label.getBoundingClientRect().toJSON()),
    );
  const apart = (a, b) =>
    a.right <= b.left || b.right <= a.left || a.bottom <= b.top + 0.5 || b.bottom <= a.top + 0.5;
  expect(labels.length).toBeGreaterThan(16);
  expect(labels.filter((a) => labels.some((b) => a !== b && !apart(a, b)))).toEqual([]);
});

test("earlier runs are listed, compared, and removed only after a confirmation", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  await solve(page);
  excel.workbook.type("Plan!B3", "1");
  await openTab(page, "Set up");
  expect(await solve(page)).toBe("240");

  await openTab(page, "Runs");
  await page.getByRole("checkbox", { name: "Cost 240" }).check();
  await page.getByRole("checkbox", { name: "Cost 290" }).check();
  expect((await tableRows(page, "Routes that changed")).sort()).toEqual([
    ["Genoa → Lyon", "0", "20", "+20"],
    ["Genoa → Nice", "25", "10", "−15"],
    ["Turin → Lyon", "20", "0", "−20"],
    ["Turin → Nice", "0", "15", "+15"],
  ]);
  expect(await shown(page)).toContain("The cost fell by 50, from 290 to 240.");

  const all = excel.workbook.sheetNames;
  const dialog = page.getByRole("dialog", { name: "Remove this run?" });
  const remove = page.getByRole("button", { name: "Remove run: Cost 290" });
  await remove.click();
  expect(await dialog.getByRole("listitem").allInnerTexts()).toEqual(RESULT_SHEETS);
  // Enter alone must not delete anything.
  await page.keyboard.press("Enter");
  await dialog.waitFor({ state: "detached" });
  expect(excel.workbook.sheetNames).toEqual(all);

  await remove.click();
  await button(dialog, "Remove").click();
  await remove.waitFor({ state: "detached" });
  expect(excel.workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS.map((name) => `${name} (2)`)]);
  expect(await page.getByRole("table").count()).toBe(0);
});
