/** Finds the cells that can change without being edited: formulas, and what they spill. */
import { parseArea } from "../workbook/address";
import { around } from "../workbook/block";
import type { Area } from "../workbook/source";
import { batch, rangeAt, type BatchOptions } from "./batch";
import { errorCode, isCellEdit } from "./errors";

const MOST_PARTS = 100;

/** The rectangles of an address such as "Plan!A1:B2,Plan!D4"; null if one cannot be read. */
export function areasIn(address: string, sheet: string): Area[] | null {
  // A sheet's name may hold a comma.
  const areas = address
    .replace(/'(?:[^']|'')*'!/g, "")
    .split(/[,;]/)
    .map((part) => parseArea(part, sheet));
  return areas.every((area) => area !== null) ? areas.map((area) => ({ ...area, sheet })) : null;
}

/** For each area, rectangles that cover all its calculated cells. Where Excel will not say, that is the whole area. */
export async function calculatedParts(areas: Area[], options?: BatchOptions): Promise<Area[][]> {
  if (areas.length === 0) return [];
  try {
    return await batch(async (context) => {
      const found = areas.map((area) => {
        const range = rangeAt(context, area).load("hasSpill");
        return { range, formulas: range.getSpecialCellsOrNullObject("Formulas").untrack().load("address") };
      });
      await context.sync();
      return found.map(({ range, formulas }, index) => {
        const area = areas[index];
        // It is null where only some cells are spilled.
        if (range.hasSpill !== false) return [area];
        const parts = formulas.isNullObject ? [] : (areasIn(formulas.address, area.sheet) ?? [area]);
        return parts.length > MOST_PARTS ? [around(parts) ?? area] : parts;
      });
    }, options);
  } catch (error) {
    // Excel does not look for special cells on a protected sheet.
    if (errorCode(error) === null || isCellEdit(error)) throw error;
    return areas.map((area) => [area]);
  }
}
