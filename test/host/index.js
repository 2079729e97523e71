/**
 * A stand-in Excel behind Microsoft's unmodified office.js. docs/testing.md lists the rules that it keeps.
 *
 *   const excel = await openExcel({ workbook: { sheets: { Plan: [[1, 2]] }, names: { Supply: "Plan!A1:B1" } } });
 *
 * sets the globals Office, Excel, OfficeExtension and CustomFunctions for the rest of the test.
 * `openAddin` in test/support/browser.js gives the same `excel` behind the built page.
 *
 * Options: workbook (a Workbook, or its constructor's argument), theme ("light" or "dark"), paneVisible,
 * payloadLimit (bytes), blankArgument (what a custom function gets for a blank cell: null, "" or 0),
 * metadata (instead of src/functions/functions.json). The two limits can be changed on `excel` later.
 *
 * Looking     excel.workbook.sheetNames, .values("Plan!A1:B2"), .snapshot(), .active.name, .selectedAddress,
 *             .settings (a Map), .sheet("Plan").rows(), .format("B2", "font.bold"), .charts, .frozen
 * The user    excel.workbook.type("Plan!A1", "5"), .select("Plan!A1:B1"), .activate(sheet),
 *             .renameSheet(sheet, name), .deleteSheet(sheet), .define(name, target), .protected = true,
 *             .sheet("Plan").protected = true; const endEdit = excel.editCell(); excel.showPane(false)
 *             excel.workbook.hasFocus = false (a second workbook is in front), .addChartSheet("Chart1")
 * The ribbon  await excel.click("solve") resolves on event.completed(); excel.paneVisible
 * A function  await excel.call('=TRANSPORTDECOMP(Supply, Demand, B2:D4,,,"total")') gives { values } or
 *             { error, message }; the promise has cancel()
 * Round trips excel.roundTrips, excel.trips.log
 *             excel.trips.fail(n, { when: "before" | "midway" | "after", onward, code }), whose result has .struck
 *             const { reached, release } = excel.trips.hold(n); excel.trips.heal() ends all faults and holds
 *             n counts from now and from 1, or is a test such as (trip) => trip.actions.includes("Add")
 *
 * Excel's objects are in objects/, a member for each of Microsoft's, under the same name.
 */
import { onTestFinished } from "vitest";
import { startExcel } from "./node.js";

export { Workbook, workbookOfSheets } from "./workbook.js";
export { workbookOfXlsx } from "./xlsx.js";

/** Call it inside a test or `beforeEach`. The test fails if it used a member that the stand-in lacks. */
export async function openExcel(options) {
  const excel = await startExcel(options);
  onTestFinished(() => excel.throwIfGaps());
  return excel;
}
