/** What the user has built on a sheet, beyond its cells: the things that deleting it would lose or break. */
import { parseArea } from "../workbook/address";
import { batch, type BatchOptions } from "./batch";
import { errorCode } from "./errors";

export interface Objects {
  charts: number;
  /** Pictures, text boxes and the like. Excel may count charts among them. */
  shapes: number;
  comments: number;
}

export function objectsOn(sheetIds: string[], options?: BatchOptions): Promise<Objects[]> {
  return batch(async (context) => {
    const counts = sheetIds.map((id) => {
      const { charts, shapes, comments } = context.workbook.worksheets.getItem(id);
      return [charts.getCount(), shapes.getCount(), comments.getCount()];
    });
    await context.sync();
    return counts.map(([charts, shapes, comments]) => ({
      charts: charts.value,
      shapes: shapes.value,
      comments: comments.value,
    }));
  }, options);
}

/** The names of the sheets with formulas that refer to this one. Excel throws if there are none, so each asks alone. */
export async function sheetsReferringTo(sheetId: string, options?: BatchOptions): Promise<string[]> {
  try {
    return await batch(async (context) => {
      const used = context.workbook.worksheets.getItem(sheetId).getUsedRange().untrack();
      const dependents = used.getDirectDependents().load("addresses");
      await context.sync();
      // Each address lists one sheet's cells.
      return dependents.addresses.map((address) => {
        const [prefix = ""] = /^(?:'(?:[^']|'')*'|[^!]*)!/.exec(address) ?? [];
        return parseArea(`${prefix}A1`, address)?.sheet ?? address;
      });
    }, options);
  } catch (error) {
    if (errorCode(error) === "ItemNotFound") return [];
    throw error;
  }
}

export function renameSheets(sheets: { id: string; name: string }[], options?: BatchOptions): Promise<void> {
  return batch(async (context) => {
    for (const { id, name } of sheets) context.workbook.worksheets.getItem(id).name = name;
    await context.sync();
  }, options);
}
