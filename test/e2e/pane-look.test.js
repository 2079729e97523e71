/** Every state of the pane at its narrowest, in each theme. */
import { expect, test } from "vitest";
import { useAddin } from "../support/browser.js";
import { checksOf, LOOKS } from "../taskpane/looks.js";
import {
  button,
  heading,
  holdSolver,
  insertExample,
  openTab,
  smallWorkbook,
  solve,
  totalShown,
} from "../taskpane/planner.js";

const openAddin = useAddin();

const background = (page) =>
  page.getByRole("main").evaluate((main) => getComputedStyle(main.parentElement).backgroundColor);

test.each(Object.keys(LOOKS))(
  "%s: every state fits 320 px, has Solve in reach and passes axe",
  async (look) => {
    const { page, excel, errors } = await openAddin(LOOKS[look]);
    const dialog = page.getByRole("dialog");
    const { check, checkDialog } = checksOf(page, look);
    const scrollToEnd = () =>
      page.getByRole("tabpanel").evaluate((panel) => panel.scrollTo(0, panel.scrollHeight));

    await heading(page, "Plan your shipments").waitFor();
    await check("empty");
    await button(page, "Insert example").click();
    await page.getByRole("menuitem").first().waitFor();
    await check("examples");
    await page.keyboard.press("Escape");
    await button(page, "Blank template…").click();
    await checkDialog("template");

    smallWorkbook().sheets.Plan.forEach((row, index) => {
      row.forEach((cell, column) =>
        excel.workbook.type(`Sheet1!${"ABCDE"[column]}${index + 1}`, String(cell)),
      );
    });
    await heading(page, "Found a model to check").waitFor();
    await check("found");
    await button(page, "Solve").click();
    await checkDialog("confirm");

    await insertExample(page, "Plants and cities");
    await check("ready");
    await button(page, "More inputs").click();
    await scrollToEnd();
    await check("more");
    await button(page, "Use selection for Supply").click();
    await checkDialog("redefine");
    await button(page, "Set costs of supplier warehouses").click();
    await dialog.getByLabel("How the cost grows").selectOption("tiered");
    await check("form");
    await dialog.getByRole("combobox", { name: "Warehouse of" }).click();
    await check("places");
    await page.keyboard.press("Escape");
    await dialog.getByLabel("How the cost grows").selectOption("formula");
    await dialog.getByLabel("Cost of volume y").fill("MIN(3*y, y+200)");
    await check("not-convex");
    await dialog.getByLabel("Cost of volume y").fill("y^2");
    await button(dialog, "Write to cells").click();
    await dialog.getByText("This replaces").waitFor();
    await checkDialog("replace");

    const release = await holdSolver(page);
    await button(page, "Solve").click();
    await page.getByRole("progressbar", { name: /^Solving/ }).waitFor();
    await check("solving");
    await release();
    await totalShown(page);
    await check("solved");
    await scrollToEnd();
    await check("proof");

    excel.workbook.activate(excel.workbook.sheet("Sheet1"));
    for (const [name, address] of Object.entries({ Supply: "E2:E3", Demand: "B4:D4", Cost: "B2:D3" })) {
      excel.workbook.define(`Sheet1!${name}`, `Sheet1!${address}`);
    }
    excel.workbook.type("Sheet1!C2", "ask Marco");
    excel.workbook.type("Sheet1!E3", "-30");
    await button(page, "Solve").click();
    await heading(page, "2 things to fix").waitFor();
    await check("faults");

    excel.workbook.type("Sheet1!C2", "x");
    excel.workbook.type("Sheet1!E3", "20");
    await button(page, "Solve").click();
    await heading(page, "No plan exists").waitFor();
    await check("no-plan");

    excel.workbook.type("Sheet1!E3", "30");
    await solve(page);
    await check("small");
    await openTab(page, "Runs");
    for (const at of [0, 1])
      await page.getByRole("list", { name: "Runs" }).getByRole("checkbox").nth(at).check();
    await page.getByRole("table").waitFor();
    await check("runs");
    await page
      .getByRole("button", { name: /^Remove run/ })
      .first()
      .click();
    await checkDialog("remove");
    expect(errors).toEqual([]);
  },
);

test.each([
  ["light", "rgb(255, 255, 255)"],
  ["dark", "rgb(41, 41, 41)"],
])("Office's %s theme wins over the system's", async (look, colour) => {
  const { page } = await openAddin(LOOKS[look]);
  expect(await background(page)).toBe(colour);
});

test("where Office gives no theme, the pane follows the system's", async () => {
  // Run after the bridge is in place, and before office.js asks it for anything.
  const withoutTheme = () => {
    const context = window.external.GetContext();
    delete context.GetOfficeThemeInfo;
    window.external.GetContext = () => context;
  };
  const { page } = await openAddin({
    browser: { colorScheme: "dark" },
    beforeLoad: ({ page }) => page.addInitScript(withoutTheme),
  });
  expect(await background(page)).toBe("rgb(41, 41, 41)");
  await page.emulateMedia({ colorScheme: "light" });
  await expect.poll(() => background(page), { timeout: 60_000 }).toBe("rgb(255, 255, 255)");
});

test("the keyboard alone inserts an example, opens the form, solves and removes the run", async () => {
  const { page, excel } = await openAddin();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const hasFocus = (target) => target.evaluate((element) => element === document.activeElement);
  const tabTo = async (target, key = "Tab") => {
    for (let presses = 0; presses < 40 && !(await hasFocus(target)); presses++) await press(key);
    expect(await hasFocus(target)).toBe(true);
  };

  await tabTo(button(page, "Insert example"));
  await press("Enter");
  await page.locator("[role=menuitem]:focus").waitFor();
  await press("End", "ArrowUp", "Enter");
  await heading(page, "Ready to solve").waitFor();
  expect(await hasFocus(button(page, "Insert example"))).toBe(true);

  const setCosts = button(page, "Set costs of supplier warehouses");
  await tabTo(setCosts);
  await press("Enter");
  await page.getByRole("dialog").waitFor();
  await press("ArrowDown", "Escape");
  // Escape closes the list of places first, and only then the form.
  expect(await page.getByRole("dialog").count()).toBe(1);
  await tabTo(page.getByLabel("Cost per unit"));
  await press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  expect(await hasFocus(setCosts)).toBe(true);

  await tabTo(button(page, "Solve"));
  await press("Enter");
  expect(await totalShown(page)).toBe("986");

  await tabTo(page.getByRole("tab", { name: "Result" }), "Shift+Tab");
  await press("ArrowRight");
  await tabTo(page.getByRole("button", { name: /^Remove run/ }));
  await press("Enter", "Shift+Tab", "Enter");
  await heading(page, "No runs yet").waitFor();
  expect(excel.workbook.sheetNames).not.toContain("Summary");
  expect(await hasFocus(page.getByRole("tabpanel"))).toBe(true);
});
