/** Cells as one would type them in again, so that they can be overwritten and then put back exactly. */
import type { Area, CellValue } from "../workbook/source";
import { batch, rangeAt, type BatchOptions } from "./batch";
import { inPieces } from "./pieces";
import { readInPieces, readValues, type Scalar } from "./read-cells";

/** A number, a boolean, "" for a blank, a formula, an error such as "#N/A", or text behind an apostrophe. */
export type Entry = Scalar;

/** One list for all the areas: area by area, and row by row. */
export async function readEntries(areas: Area[], options: BatchOptions = {}): Promise<Entry[]> {
  const grids = await readInPieces<Entry>(areas, options, async (pieces, context) => {
    const ranges = pieces.map((piece) => rangeAt(context, piece).load("formulas,values,valueTypes"));
    await context.sync();
    return ranges.map(({ formulas, values, valueTypes }) =>
      (formulas as Scalar[][]).map((row, i) =>
        row.map((cell, j) =>
          String(valueTypes[i][j]) === "String" && cell === values[i][j] ? `'${cell}` : cell,
        ),
      ),
    );
  });
  return grids.flat(2);
}

/** Writes only the cells whose entry differs from `present`, so a locked cell that stays as it is does no harm. */
export async function writeEntries(
  areas: Area[],
  entries: Entry[],
  present: Entry[],
  options: BatchOptions = {},
): Promise<void> {
  let count = 0;
  const firsts = areas.map(({ rows, columns }) => (count += rows * columns) - rows * columns);
  await inPieces(areas, options, async (pieces, context) => {
    for (const { index, area } of pieces) {
      const whole = areas[index];
      const corner = firsts[index] + (area.row - whole.row) * whole.columns + area.column - whole.column;
      // Null leaves a cell unchanged.
      const grid = Array.from({ length: area.rows }, (_, row) =>
        Array.from({ length: area.columns }, (_, column) => {
          const at = corner + row * whole.columns + column;
          return entries[at] === present[at] ? null : entries[at];
        }),
      );
      if (grid.some((row) => row.some((entry) => entry !== null))) rangeAt(context, area).formulas = grid;
    }
    await context.sync();
  });
}

/** A cell's value once formulas have caught up, also where the workbook is calculated by hand. */
export async function calculatedValue(cell: Area, options: BatchOptions = {}): Promise<CellValue> {
  await batch(async (context) => {
    const application = context.workbook.application.load("calculationMode");
    await context.sync();
    if (application.calculationMode !== "Manual") return;
    application.calculate("Recalculate");
    await context.sync();
  }, options);
  return (await readValues([cell], options))[0][0][0];
}
