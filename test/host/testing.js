/* global Excel */
/** Short forms of Office.js calls, for the tests of the stand-in itself. */

/** Queues `work`, syncs once, and resolves with what `work` returned. */
export function inExcel(work, options = {}) {
  return Excel.run(options, async (context) => {
    const result = work(context);
    await context.sync();
    return result;
  });
}

export const sheetOf = (context) => context.workbook.worksheets.getActiveWorksheet();

export const write = (address, values) =>
  inExcel((context) => (sheetOf(context).getRange(address).untrack().values = values));

export async function read(address, properties = "values") {
  return (await inExcel((context) => sheetOf(context).getRange(address).untrack().load(properties))).toJSON();
}

/** The code that a promise rejects with; null if it does not. */
export const failure = (promise) =>
  promise.then(
    () => null,
    (error) => error.code,
  );
