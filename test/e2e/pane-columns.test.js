/** The columns screen, and the questions that lead to it. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { run } from "../../src/cli/run";
import { CODED_LANES, exportWorkbook, formulas, LANES, QUANTITY_NAMES } from "../session/naming.js";
import { useAddin } from "../support/browser.js";
import { xlsxOf } from "../support/workbooks.js";
import { button, heading, openTab, overflowing, solve, totalShown, violations } from "../taskpane/planner.js";

const openAddin = useAddin();
const soon = (look) => expect.poll(look, { timeout: 60_000 });
const menu = (page, header) => page.getByRole("combobox", { name: `Role of ${header}`, exact: true });
const hasFocus = (target) => target.evaluate((element) => element === document.activeElement);

async function pick(page, header, role) {
  await menu(page, header).click();
  await page.getByRole("option", { name: role }).first().click();
  await page.getByRole("alert").filter({ hasText: header }).waitFor();
}

/** What the command says of the workbook as it would be saved. */
async function commandOn(workbook) {
  const folder = mkdtempSync(join(tmpdir(), "transportdecomp-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const sheets = Object.fromEntries(
    ["Rates", "Stock", "Orders"].map((name) => [name, workbook.sheet(name).rows()]),
  );
  const names = Object.entries(formulas(workbook)).filter(([name]) => !name.includes("!"));
  const file = join(folder, "export.xlsx");
  writeFileSync(
    file,
    xlsxOf({ sheets, names: Object.fromEntries(names.map(([name, formula]) => [name, formula.slice(1)])) }),
  );
  return JSON.parse((await run(["solve", file, "--json"])).stdout);
}

/** With TRF as the cost and KTG as the limit, Arden sends Dover 15 and Brook the rest: 15 × 4 + 5 × 5 + 25 × 3 = 160. */
const EXPORT = [
  ["WRK", "KNR", "KST", "TRF", "KTG"],
  ["Arden", "Dover", 4100, 4, 15],
  ["Arden", "Ely", 4200, 6, 40],
  ["Brook", "Dover", 4300, 5, 35],
  ["Brook", "Ely", 4400, 3, 30],
];

const PRODUCTS = [
  [...LANES[0], "Product"],
  ...LANES.slice(1).flatMap(([from, to, cost]) => [
    [from, to, cost, "Salt"],
    [from, to, 1, "Sand"],
  ]),
];

test("an export with unknown headers gets the right plan, which the ribbon and the command then give unasked", async () => {
  const { page, excel, errors } = await openAddin({ workbook: exportWorkbook(EXPORT) });
  await button(page, "Solve").click();
  await page.getByRole("tabpanel").getByText("Not solved").waitFor();
  expect(await commandOn(excel.workbook)).toMatchObject({ status: "invalid" });

  await button(page, "Check the columns").click();
  const routes = page.getByRole("region", { name: "Routes list" });
  expect(await routes.innerText()).toMatch(/WRK\s+Arden · Brook\s+From[^]*TRF\s+4 · 6 · 5 · 3\s+Choose…/);
  await pick(page, "TRF", "Cost per unit");
  await pick(page, "KTG", "At most");
  await pick(page, "KST", "Not used");
  await page.getByText("Arden to Dover costs 4 a unit, at most 15.").waitFor();
  await button(page, "Use these columns").click();
  await heading(page, "Ready to solve").waitFor();
  expect(await solve(page)).toBe("160");
  expect(errors).toEqual([]);

  // Next week: the add-in starts afresh, and the export has one more customer.
  await page.close();
  const { workbook } = excel;
  workbook.sheet("Rates").fill("A6", [["Arden", "Frome", 4500, 7, 20]]);
  workbook.sheet("Orders").fill("A4", [["Frome", 10]]);
  const later = await openAddin({ workbook, paneVisible: false });
  await later.excel.click("solve");
  await soon(() => workbook.active.name).toBe("Summary (2)");
  expect(workbook.active.rows().flat()).toContain(230);
  expect(later.excel.paneVisible).toBe(false);
  expect(await commandOn(workbook)).toMatchObject({ status: "optimal", total: 230, warnings: [] });
});

test("one click answers a question, and Undo brings it back", async () => {
  const { page } = await openAddin({ workbook: exportWorkbook(CODED_LANES) });
  await heading(page, "1 question").waitFor();
  await page.getByRole("button", { name: "Zq 9 · 2 · 1 · 8" }).click();
  await page.getByText("Arden to Dover costs 9 a unit.").waitFor();
  await button(page, "Undo").click();
  await page.getByRole("button", { name: /^Kx/ }).click();
  await heading(page, "Found a model to check").waitFor();
  await button(page, "Solve").click();
  expect(await page.getByRole("dialog").innerText()).toContain("Arden to Dover costs 4 a unit.");
  await button(page, "Yes, solve").click();
  expect(await totalShown(page)).toBe("155");
});

test("with names too, lines are kept by a column, and the filter is shown until it is removed", async () => {
  const names = { ...QUANTITY_NAMES, Routes: "Rates!A1:D9" };
  const { page, excel } = await openAddin({ workbook: exportWorkbook(PRODUCTS, { names }) });
  await page.getByRole("button", { name: /^Only Salt/ }).click();
  await page.getByText("Product: Only Salt", { exact: true }).waitFor();
  expect(await solve(page)).toBe("155");

  await openTab(page, "Set up");
  await button(page, "Check the columns").click();
  await page.getByRole("combobox", { name: "Lines to keep by Product" }).click();
  await page.getByRole("option", { name: "Only Sand" }).click();
  await page.getByText("Arden to Dover costs 1 a unit.").waitFor();
  expect(await commandOn(excel.workbook)).toMatchObject({ total: 45 });

  await button(page, "Done").click();
  await button(page, "Remove the filter on Product").click();
  await heading(page, "1 question").waitFor();
  expect(formulas(excel.workbook)).not.toHaveProperty("KeepOnly");
});

test("a column that was left over is warned of before solving, until one click ignores it", async () => {
  const lanes = LANES.map((row, at) => [...row, at === 0 ? "Toll per unit" : at]);
  const names = { ...QUANTITY_NAMES, Routes: "Rates!A1:D5" };
  const { page, excel } = await openAddin({ workbook: exportWorkbook(lanes, { names }) });
  await page.getByText(/Toll per unit.*was not used/).waitFor();
  await button(page, 'Ignore "Toll per unit"').click();
  await page.getByText("Check before you act").waitFor({ state: "detached" });
  expect(await commandOn(excel.workbook)).toMatchObject({ total: 155, warnings: [] });
});

test("a remark and a column on another sheet are ignored in the same way, one after the other", async () => {
  const workbook = exportWorkbook(LANES, { names: { ...QUANTITY_NAMES, Routes: "Rates!A1:C5" } });
  const remark = "Arden must never ship to Dover.";
  workbook.sheets.Fees = [["Plant", "Handling fee"], ["Arden", 2], ["Brook", 3], [], [remark]]; // prettier-ignore
  const { page, excel } = await openAddin({ workbook });
  await button(page, `Ignore "${remark}"`).click();
  await page.getByText(/had no effect/).waitFor({ state: "detached" });
  await button(page, 'Ignore "Handling fee"').click();
  await page.getByText("Check before you act").waitFor({ state: "detached" });
  expect(formulas(excel.workbook).IgnoreColumns).toBe(`={"${remark}","Handling fee"}`);
});

test("a header stays text", async () => {
  const header = "<img src=x onerror=alert()>";
  const lanes = [["Vn", "Nc", header, "Zq"], ...CODED_LANES.slice(1)];
  const { page, errors } = await openAddin({ workbook: exportWorkbook(lanes) });
  await button(page, "Check the columns").click();
  await pick(page, header, "Cost per unit");
  await page.getByRole("alert").getByText(header).waitFor();
  expect([await page.locator("main img").count(), errors]).toEqual([0, []]);
});

test("the keyboard alone gives a column its role, and stores nothing on the way", async () => {
  const { page, excel } = await openAddin({ workbook: exportWorkbook(CODED_LANES) });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (target) => {
    await target.waitFor();
    for (let presses = 0; presses < 40 && !(await hasFocus(target)); presses++) await press("Tab");
    expect(await hasFocus(target)).toBe(true);
  };
  await tabTo(button(page, "Check the columns"));
  await press("Enter");
  await tabTo(menu(page, "Kx"));
  await press("Enter", "ArrowDown", "ArrowDown", "Tab");
  await tabTo(menu(page, "Kx"));
  expect(formulas(excel.workbook)).toEqual({});
  await press("c", "o", "Enter");
  await page.getByText("Arden to Dover costs 4 a unit.").waitFor();
  expect(await hasFocus(menu(page, "Kx"))).toBe(true);
  await tabTo(button(page, "Use these columns"));
  await press("Enter");
  await heading(page, "Ready to solve").waitFor();
  expect(await hasFocus(button(page, "Check the columns"))).toBe(true);
});

test.each(["light", "dark"])("%s: every state fits 320 px and passes axe", async (theme) => {
  const long = "Agreed weekly volume with the haulier, as of the last tender round";
  const lanes = PRODUCTS.map((row, at) => [...row, ...(at === 0 ? ["TRF", long] : [20 + at, 10 * at])]);
  lanes[0][2] = "KST";
  const { page, excel, errors } = await openAddin({
    workbook: exportWorkbook(lanes, { sheets: { Budget: [[900]] }, names: { KeepOnly: "Budget!A1" } }),
    theme,
    browser: { viewport: { width: 320, height: 700 } },
  });
  let count = 0;
  const check = async (state) => {
    expect.soft(await violations(page), state).toEqual([]);
    expect.soft(await overflowing(page), state).toEqual([]);
    const name = `${theme}-columns-${++count}-${state}.png`;
    if (process.env.PANE_SHOTS) await page.screenshot({ path: join(process.env.PANE_SHOTS, name) });
  };
  await button(page, "Check the columns").waitFor();
  await check("question");
  await button(page, "Check the columns").click();
  await menu(page, "KST").waitFor();
  await check("screen");
  await menu(page, "KST").click();
  await check("menu");
  await page.getByRole("option", { name: "Cost per unit" }).click();
  await page.getByRole("button", { name: /^Only Salt/ }).click();
  await page.getByRole("dialog").waitFor();
  await check("redefine");
  await button(page, "Redefine").click();
  await button(page, "Use these columns").scrollIntoViewIfNeeded();
  await check("settled");
  await button(page, "Back to Set up").click();
  await check("summary");
  await button(page, "Depots and sites").click();
  await button(page, "Set Most sites open").click();
  await check("sites");
  excel.trips.fail(({ writes }) => writes, { onward: true });
  await page.getByRole("switch", { name: /^Maximise/ }).click();
  await button(page, "Put them back").waitFor();
  await check("failed");
  expect(errors).toEqual([]);
});
