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

/** Writes settings beside their labels, and returns their names: "Max open" is named MaxOpen. */
export function addSettings(
  sheet: SheetBuilder,
  settings: Record<string, SheetCell>,
): { name: string; box: Box }[] {
  const table = sheet.table(
    [
      { title: "Settings", kind: "label" },
      { title: "", kind: "entry", style: LOOK.input },
    ],
    Object.entries(settings),
  );
  return Object.keys(settings).map((label, at) => ({
    name: label.replace(/ (.)/g, (_, first: string) => first.toUpperCase()),
    box: { ...columnsOf(table, 1), row: table.row + at, rows: 1 },
  }));
}

export function columnsOf(table: Box, first: number, columns = 1): Box {
  return { ...table, column: table.column + first, columns };
}

export function withHeader(table: Box): Box {
  return { ...table, row: table.row - 1, rows: table.rows + 1 };
}
