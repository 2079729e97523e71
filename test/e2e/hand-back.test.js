import { expect, test } from "vitest";
import { solverWorkbook } from "../session/solver-workbook.js";
import { useAddin } from "../support/browser.js";
import { button, shown, totalShown } from "../taskpane/planner.js";

const openAddin = useAddin();

test("a plan goes into Solver's cells only after a yes, and comes out again", async () => {
  const { page, excel, errors } = await openAddin({ workbook: solverWorkbook() });
  const dialog = page.getByRole("dialog");
  await button(page, "Solve").click();
  await dialog.locator("[type=submit]").click();
  expect(await totalShown(page)).toBe("55");
  const before = excel.workbook.snapshot();

  await button(page, "Put this plan in my Solver cells").click();
  expect(await dialog.innerText()).toMatch(
    /4 cells, Model!B7:C7 and Model!B8:C8.*Model!B11 should then show 55/s,
  );
  await button(dialog, "Cancel").click();
  expect(excel.workbook.snapshot()).toEqual(before);

  await button(page, "Put this plan in my Solver cells").click();
  await button(dialog, "Put the plan in").click();
  await expect.poll(() => shown(page)).toContain("your sheet's own total came to 55");
  expect(excel.workbook.values("Model!B7:C8").flat()).toEqual([10, 0, 5, 15]);
  expect(await shown(page)).not.toMatch(/out of date/i);

  await button(page, "Restore my values").click();
  await button(page, "Put this plan in my Solver cells").waitFor();
  expect(excel.workbook.snapshot()).toEqual(before);
  expect(errors).toEqual([]);
});
