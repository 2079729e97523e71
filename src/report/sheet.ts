/** A sheet as plain data. Excel and the .xlsx writer each draw it. */

/** Text is always text, whatever it looks like. "" is a blank cell. */
export type SheetCell = string | number | { formula: string };

/** A rectangle within the sheet; `row` and `column` count from 0. */
export interface Box {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export interface Style {
  bold?: boolean;
  italic?: boolean;
  /** In points. */
  size?: number;
  /** "#RRGGBB". */
  color?: string;
  fill?: string;
  align?: "left" | "center" | "right";
  verticalAlign?: "top" | "center";
  wrap?: boolean;
  /** An Excel number format, in its English form. */
  numberFormat?: string;
  /** A thin line of this colour along the box's top or bottom edge. */
  borderTop?: string;
  borderBottom?: string;
  /** Thin lines of this colour between the box's cells, for a fill hides the sheet's own gridlines. */
  borderInside?: string;
}

/** A native clustered column chart. */
export interface Chart {
  title: string;
  /** A header row of series names, and a first column of category labels. */
  data: Box;
  /** The cells that it covers. */
  over: Box;
}

export interface Sheet {
  name: string;
  /** From A1. Rows may differ in length. Numbers are finite. */
  rows: SheetCell[][];
  /** Applied in order, each on top of the earlier ones. At most a few hundred, whatever the sheet's size. */
  styles: { box: Box; style: Style }[];
  /** Runs of columns, with their width in characters. */
  widths: { column: number; columns: number; width: number }[];
  /** Rows whose height, in points, is not the default. */
  heights?: { row: number; height: number }[];
  /** Cells joined into one, so that a note can wrap across columns. At most a few dozen. */
  merges?: Box[];
  freeze?: { rows: number; columns: number };
  hideGridlines?: boolean;
  charts?: Chart[];
  /** Names scoped to this sheet, so that none of the user's is redefined. */
  names?: { name: string; box: Box }[];
}

/** The size of an Excel sheet. */
export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;
