/** Asking "what if?" in the pane: Live, tidy runs, the Sensitivity sheet and partial plans. */
import { expect, test } from "vitest";
import { useAddin } from "../support/browser.js";
import { checksOf, LOOKS } from "../taskpane/looks.js";
import {
  button,
  heading,
  holdSolver,
  liveCard,
  openTab,
  RESULT_SHEETS,
  shortWorkbook,
  shown,
  smallWorkbook,
  solve,
  tableRows,
  totalShown,
} from "../taskpane/planner.js";

const openAddin = useAddin();
const soon = (look) => expect.poll(look, { timeout: 60_000 });

test("Live shows each edit's total, its difference and the routes that moved, on one worker", async () => {
  const { page, excel, errors } = await openAddin({ workbook: smallWorkbook() });
  let workers = 0;
  page.on("worker", () => workers++);
  await solve(page);
  await openTab(page, "Set up");
  await page.getByRole("switch", { name: "Live" }).check();
  await liveCard(page).getByText("The cost stayed at 290.").waitFor();

  const release = await holdSolver(page);
  excel.workbook.type("Plan!B3", "1");
  const before = excel.workbook.snapshot();
  await liveCard(page).getByText("Updating…").waitFor();
  expect(await liveCard(page).innerText()).not.toContain("Proven optimal");
  await release();
  await liveCard(page).getByText("The cost fell by 50, from 290 to 240.").waitFor();
  expect(await liveCard(page).innerText()).toContain("Route costs: Genoa to Lyon (8 → 1)");
  expect(await tableRows(page, "Routes that changed")).toContainEqual(["Genoa → Lyon", "0", "20", "+20"]);
  expect(await page.getByRole("status").innerText()).toBe("Live. Proven optimal. Lowest total cost: 240.");
  expect([excel.workbook.snapshot(), workers]).toEqual([before, 1]);

  excel.workbook.type("Plan!E2", "20");
  await liveCard(page)
    .getByText("10 fewer units are delivered (50 against 60), so this is no saving.")
    .waitFor();
  excel.workbook.type("Plan!E2", "lots");
  await liveCard(page).getByText("Plan!E2").waitFor();
  await page.getByRole("switch", { name: "Live" }).uncheck();
  await liveCard(page).waitFor({ state: "detached" });
  expect(errors).toEqual([]);
});

test("Live asks before it solves a model that has no names", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook({ named: false }) });
  await page.getByRole("switch", { name: "Live" }).check();
  await button(page, "Check the model").click();
  await button(page.getByRole("dialog"), "Yes, solve").click();
  await liveCard(page).getByText("290").waitFor();
  expect(excel.workbook.sheetNames).toEqual(["Plan"]);
});

test("the function and the pane share a warm worker", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  let workers = 0;
  page.on("worker", () => workers++);
  await solve(page);
  excel.workbook.type("Plan!B3", "1");
  expect(await excel.call('=TRANSPORTDECOMP(Supply, Demand, Cost,,,"total")')).toEqual({ values: [[240]] });
  expect(workers).toBe(1);
});

test("a result is out of date while an input differs", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  await solve(page);
  const mark = page.getByRole("tabpanel").getByText("Out of date");
  excel.workbook.type("Plan!B3", "1");
  await mark.waitFor();
  expect(await shown(page)).not.toContain("Proven optimal");
  excel.workbook.type("Plan!B3", "8");
  await mark.waitFor({ state: "detached" });
});

test("Replace the last run leaves one set of sheets, and asks about a set that was edited", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  const { workbook } = excel;
  const replace = page.getByLabel("Replace the last run");
  await heading(page, "Ready to solve").waitFor();
  expect(await replace.count(), "before a first plan").toBe(0);
  await solve(page);
  await replace.check();
  workbook.type("Plan!B3", "1");
  expect(await solve(page)).toBe("240");
  expect(workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS]);
  expect(await shown(page)).toContain("Route costs: Genoa to Lyon (8 → 1)");

  workbook.type("Summary!J40", "Ask Maria");
  excel.showPane(false);
  await excel.click("solve");
  const dialog = page.getByRole("dialog", { name: "Replace the last run?" });
  await dialog.getByText("Summary was edited.").waitFor();
  expect(excel.paneVisible).toBe(true);
  // Enter alone must not delete anything.
  await page.keyboard.press("Enter");
  await dialog.waitFor({ state: "detached" });
  expect([workbook.sheetNames.length, workbook.values("Summary!J40")]).toEqual([9, [["Ask Maria"]]]);

  workbook.type("'Summary (2)'!J40", "No matter");
  await button(page, "Solve").click();
  await button(dialog, "Replace").click();
  await dialog.waitFor({ state: "detached" });
  expect(workbook.sheetNames.slice(5)).toEqual(RESULT_SHEETS.map((name) => `${name} (2)`));
  expect(workbook.values("'Summary (2)'!J40")).toEqual([[""]]);
});

test("runs are named, and their comparison is written to a sheet", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  const name = async (opener, text) => {
    await opener.click();
    await page.getByRole("textbox", { name: "Name" }).fill(text);
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").waitFor({ state: "detached" });
  };
  await solve(page);
  await name(button(page, "Name this run"), "Base");
  excel.workbook.type("Plan!E2", "20");
  await solve(page);
  await openTab(page, "Runs");
  await name(page.getByRole("button", { name: /^Name run: Cost/ }), "<b>Strike</b>");
  for (const run of ["Base", "<b>Strike</b>"]) await page.getByRole("checkbox", { name: run }).check();
  await button(page, "Write to a sheet").click();
  await button(page, "Comparison").waitFor();
  expect(await shown(page)).toMatch(/Up to date[^]*Supply: Turin \(40 → 20\)[^]*Out of date[^]*no saving/);
  expect(excel.workbook.values("Comparison!A2")).toEqual([["Earlier: “Base”. Later: “<b>Strike</b>”."]]);
});

test("the Sensitivity sheet joins its run, and goes with it", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  await solve(page);
  await solve(page);
  await button(page, "Add the Sensitivity sheet").click();
  await button(page, "Sensitivity (2)").waitFor();
  expect(excel.workbook.sheet("Sensitivity (2)").rows().flat()).toContain("Basel");
  expect(await button(page, "Add the Sensitivity sheet").count()).toBe(0);
  await page.getByLabel("Replace the last run").check();
  await solve(page);
  await soon(() => excel.workbook.sheetNames.length).toBe(9);
});

test("when no plan exists, the best partial plan is offered and plainly marked", async () => {
  const { page, excel } = await openAddin({ workbook: shortWorkbook() });
  await button(page, "Solve").click();
  await button(page, "Find the best partial plan").click();
  expect(await totalShown(page)).toBe("8");
  const words = await shown(page);
  expect(words).toMatch(/Partial plan[^]*Basel/);
  expect(words).not.toContain("Proven optimal");
  expect(excel.workbook.values("Summary!A1")).toEqual([["Partial plan"]]);
  await openTab(page, "Runs");
  await page.getByRole("checkbox", { name: "Cost 8, partial plan" }).waitFor();
});

test.each(Object.keys(LOOKS))("%s: each of these states fits and passes axe", async (look) => {
  const { page, excel, errors } = await openAddin({ ...LOOKS[look], workbook: smallWorkbook() });
  const { workbook } = excel;
  const { check, checkDialog } = checksOf(page, `what-if-${look}`);
  const live = async (state, text) => {
    await liveCard(page).getByText(text).first().waitFor();
    await check(state);
  };

  await page.getByRole("switch", { name: "Live" }).check();
  await live("live-first", "290");
  await solve(page);
  workbook.type("Plan!B3", "1");
  await live("live-moved", "4 routes changed");
  const release = await holdSolver(page);
  workbook.type("Plan!E2", "20");
  await live("live-stale", "Updating");
  await release();
  await live("live-short", "no saving");
  workbook.type("Plan!E2", "lots");
  await live("live-fault", "1 thing to fix");
  workbook.type("Plan!E2", "45");
  await page.getByRole("switch", { name: "Live" }).uncheck();
  await check("out-of-date");

  await page.getByLabel("Replace the last run").check();
  workbook.type("Summary!J40", "Ask Maria");
  await button(page, "Solve").click();
  await checkDialog("replace");
  await check("second-run");
  await button(page, "Name this run").click();
  await checkDialog("name");
  await openTab(page, "Runs");
  for (const box of await page.getByRole("list", { name: "Runs" }).getByRole("checkbox").all())
    await box.check();
  await button(page, "Write to a sheet").click();
  await button(page, "Comparison").waitFor();
  await check("compared");
  await heading(page, "Runs in this workbook").scrollIntoViewIfNeeded();
  await check("runs");

  await page.getByLabel("Replace the last run").uncheck();
  workbook.sheet("Plan").fill("A1", shortWorkbook().sheets.Plan);
  await button(page, "Solve").click();
  await heading(page, "No plan exists").waitFor();
  await check("no-plan");
  await button(page, "Find the best partial plan").click();
  await totalShown(page);
  await check("partial");
  expect(errors).toEqual([]);
});
