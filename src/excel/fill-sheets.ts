/** Fills new sheets in requests of a bounded size. */
import type { Sheet, SheetCell } from "../report/sheet";
import { batch, type BatchOptions } from "./batch";
import { drawRows, lookStrokes, type Stroke } from "./draw";
import { isRequestTooLarge } from "./errors";

/**
 * Sizes are generous estimates, in bytes. Excel would take 5 MB, but the page's thread is held for as long as
 * Office.js takes to pack a request.
 */
const BYTES_PER_TRIP = 1_000_000;
const BYTES_PER_CELL = 20;
const BYTES_PER_STROKE = 5000;

export interface FillOptions extends BatchOptions {
  onProgress?: (done: number, of: number) => void;
}

/** The smallest part of the work: one row of a sheet, or one stroke on it. */
type Part = { sheet: number; bytes: number } & ({ row: number } | { stroke: Stroke });

export async function fillSheets(sheets: Sheet[], ids: string[], options: FillOptions): Promise<void> {
  const parts = sheets.flatMap(partsOf);
  let budget = BYTES_PER_TRIP;
  for (let start = 0; start < parts.length;) {
    let end = start + 1;
    let { bytes } = parts[start];
    while (end < parts.length && bytes + parts[end].bytes <= budget) bytes += parts[end++].bytes;
    const now = parts.slice(start, end);
    try {
      await batch(async (context) => {
        for (const [index, sheet] of sheets.entries()) {
          const own = now.filter((part) => part.sheet === index);
          if (own.length > 0) drawParts(context.workbook.worksheets.getItem(ids[index]), sheet, own);
        }
        await context.sync();
      }, options);
    } catch (error) {
      if (!isRequestTooLarge(error) || now.length === 1) throw error;
      budget = bytes / 2;
      continue;
    }
    start = end;
    options.onProgress?.(end, parts.length);
  }
}

function partsOf(description: Sheet, sheet: number): Part[] {
  const strokePart = (stroke: Stroke): Part => ({ sheet, bytes: BYTES_PER_STROKE, stroke });
  return [
    ...description.rows.map((cells, row) => ({ sheet, bytes: bytesOf(cells), row })),
    ...lookStrokes(description).map(strokePart),
  ];
}

function bytesOf(cells: SheetCell[]): number {
  let bytes = BYTES_PER_CELL * cells.length;
  for (const cell of cells) {
    // A character takes up to three bytes in UTF-8.
    if (typeof cell !== "number") bytes += 3 * (typeof cell === "string" ? cell : cell.formula).length;
  }
  return bytes;
}

function drawParts(worksheet: Excel.Worksheet, sheet: Sheet, parts: Part[]): void {
  for (let index = 0; index < parts.length;) {
    const part = parts[index];
    if ("stroke" in part) {
      part.stroke(worksheet);
      index++;
      continue;
    }
    const rows = Math.min(parts.length - index, sheet.rows.length - part.row);
    drawRows(worksheet, part.row, sheet.rows.slice(part.row, part.row + rows));
    index += rows;
  }
}
