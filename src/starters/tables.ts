/** Tables of cells to type in, and the parts of them that get names. */
import type { SheetBuilder } from "../report/builder";
import { LOOK } from "../report/look";
import type { Box, SheetCell, Style } from "../report/sheet";

export const MONEY_INPUT: Style = { ...LOOK.input, numberFormat: "#,##0.00" };

/** Writes a table whose first `labels` columns are labels and whose others are yellow. Returns its rows. */
export function addInputs(sheet: SheetBuilder, titles: string[], rows: SheetCell[][], labels = 1): Box {
  return sheet.table(
    titles.map((title, at) =>
      at < labels ? { title, kind: "label" } : { title, kind: "entry", width: 11, style: LOOK.input },
    ),
    rows.map((row) => [...row]),
  );
}

export function columnsOf(table: Box, first: number, columns = 1): Box {
  return { ...table, column: table.column + first, columns };
}

export function withHeader(table: Box): Box {
  return { ...table, row: table.row - 1, rows: table.rows + 1 };
}
