import { expect, test } from "vitest";
import { starterSheet } from "../../src/starters/starters";
import { workbookOfSheets } from "../host/index.js";
import { PAPER_EXAMPLES, planWorkbook, RESULT_SHEETS } from "../session/workbooks.js";
import { useAddin } from "../support/browser.js";

const openAddin = useAddin();

test.each(PAPER_EXAMPLES)(
  "a click that starts the add-in solves $kind with the pane closed",
  async (example) => {
    let completed;
    const { excel, errors } = await openAddin({
      workbook: workbookOfSheets(starterSheet({ kind: example.kind })),
      paneVisible: false,
      beforeLoad: ({ excel }) => void (completed = excel.click("solve")),
    });
    await completed;
    const { workbook } = excel;
    await expect.poll(() => workbook.active.name, { timeout: 60_000 }).toBe("Summary");
    expect(workbook.sheetNames.slice(1)).toEqual(RESULT_SHEETS);
    expect(workbook.sheet("Summary").rows().flat()).toContainEqual(expect.closeTo(example.total, 6));
    const quantities = workbook
      .values("Allocation!UsedRoutes")
      .slice(1, -1)
      .map((row) => row[2]);
    expect(quantities).toEqual(example.allocation.flat().filter((quantity) => quantity > 0));
    expect(excel.paneVisible).toBe(false);
    expect(errors).toEqual([]);
  },
);

test("a double click completes both events and solves once", async () => {
  const { excel } = await openAddin({ workbook: planWorkbook(), paneVisible: false });
  await Promise.all([excel.click("solve"), excel.click("solve")]);
  expect(excel.workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS]);
});

test.each([
  ["a fault", (excel) => excel.workbook.type("Plan!B2", "ten"), /Plan!B2/],
  ["no plan", (excel) => excel.workbook.sheet("Plan").fill("B2", [["x"], ["x"]]), /Lyon needs 15/],
  ["a protected workbook", (excel) => (excel.workbook.protected = true), /Protect Workbook/],
  ["a cell being edited", (excel) => excel.editCell(), /being edited/],
  ["an Excel that fails", (excel) => excel.trips.fail(({ writes }) => writes), /Excel reported an error/],
])("%s opens the pane on the cause, and completes the event", async (_, spoil, cause) => {
  const { excel, page } = await openAddin({ workbook: planWorkbook(), paneVisible: false });
  await page.getByText("Plan!D2:D3").first().waitFor();
  spoil(excel);
  await excel.click("solve");
  expect(excel.paneVisible).toBe(true);
  await page.getByText(cause).first().waitFor();
  expect(excel.workbook.sheetNames).toEqual(["Plan"]);
});

test("a model found without names opens the pane to ask, and writes nothing", async () => {
  const { excel, page } = await openAddin({ workbook: planWorkbook({ names: null }), paneVisible: false });
  await excel.click("solve");
  await page.getByText("Found a model to check").first().waitFor();
  expect(excel.paneVisible).toBe(true);
  expect(excel.workbook.sheetNames).toEqual(["Plan"]);
});

test("a result that could not be listed opens the pane to say so", async () => {
  const { excel, page } = await openAddin({ workbook: planWorkbook(), paneVisible: false });
  excel.trips.fail(({ writes, actions }) => writes && actions.includes("Settings"));
  await excel.click("solve");
  expect([excel.paneVisible, excel.workbook.active.name]).toEqual([true, "Summary"]);
  await page.getByText("did not add this run").waitFor();
});

test("a slow solve opens the pane, frees the ribbon and goes on", async () => {
  const { excel, page } = await openAddin({
    workbook: planWorkbook(),
    paneVisible: false,
    beforeLoad: ({ page }) => page.clock.install(),
  });
  const { reached, release } = excel.trips.hold(({ actions }) => actions.includes("ColumnWidth"));
  const completed = excel.click("solve");
  await reached;
  await page.clock.fastForward(10_000);
  await completed;
  expect(excel.paneVisible).toBe(true);
  release();
  await expect.poll(() => excel.workbook.active.name, { timeout: 60_000 }).toBe("Summary");
});
