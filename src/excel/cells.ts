/** The selection, and the one place where cells on the user's own sheets are written. */
import type { Area } from "../workbook/source";
import type { SheetCell } from "../report/sheet";
import { areaAt, batch, rangeAt } from "./batch";
import { drawCells } from "./draw";

export function selectedArea(): Promise<Area> {
  return batch(async (context) => {
    const range = context.workbook.getSelectedRange().untrack().load("address");
    await context.sync();
    return areaAt(range.address);
  });
}

/** Activates a sheet, and selects an area on it if one is given. */
export function goTo(sheetName: string, area?: Area): Promise<void> {
  return batch(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(sheetName).load("visibility");
    await context.sync();
    if (sheet.isNullObject) throw new Error(`The sheet ${sheetName} has been renamed or deleted.`);
    if (sheet.visibility !== "Visible")
      throw new Error(`The sheet ${sheetName} is hidden. Unhide it to see it.`);
    sheet.activate();
    if (area) rangeAt(context, area).select();
    await context.sync();
  });
}

export function writeCells(area: Area, rows: SheetCell[][]): Promise<void> {
  return batch(async (context) => {
    drawCells(rangeAt(context, area), rows, area.columns);
    await context.sync();
  });
}
