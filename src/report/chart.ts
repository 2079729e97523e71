/** A column chart beside a table, with its figures below it. */
import type { SheetBuilder } from "./builder";
import type { Box, Chart, SheetCell } from "./sheet";

export const CHARTED_PLACES = 12;
const CHART_ROWS = 17;
const CHART_COLUMNS = 7;

/** Each of `bars` is a name and a figure for each series. They are the largest of `count`. */
export function addChart(
  sheet: SheetBuilder,
  table: Box,
  subject: string,
  series: string[],
  bars: SheetCell[][],
  count: number,
): Chart {
  sheet.beside(table);
  sheet.row++;
  const over = { row: sheet.row, column: sheet.column, rows: CHART_ROWS, columns: CHART_COLUMNS };
  sheet.row += CHART_ROWS + 1;
  const figures = sheet.table(
    [
      { title: "In the chart", kind: "label" },
      { title: series, kind: "quantity" },
    ],
    bars,
  );
  return {
    title: count > bars.length ? `${subject}: the ${bars.length} largest` : subject,
    data: { ...figures, row: figures.row - 1, rows: figures.rows + 1 },
    over,
  };
}
