import type { Area } from "../workbook/source";
import type { Box } from "../report/sheet";

/**
 * The cells of `area`, with those within `box` replaced. `replace` gets a cell's row and column within `box`,
 * and its present value. `cells` itself is not changed.
 */
export function overlaid<T>(
  cells: T[][],
  area: Area,
  box: Box,
  replace: (row: number, column: number, cell: T) => T,
): T[][] {
  const [top, left] = [box.row - area.row, box.column - area.column];
  return cells.map((row, i) =>
    i < top || i >= top + box.rows
      ? row
      : row.map((cell, j) => (j < left || j >= left + box.columns ? cell : replace(i - top, j - left, cell))),
  );
}
