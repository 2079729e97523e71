/** A workbook as the model reader sees it. Excel and .xlsx files each stand behind this interface. */

/**
 * "" is a blank cell. An error value such as #N/A is an object, so that it differs from text. A linked data
 * type, such as Geography, is the text that it shows.
 */
export type CellValue = number | string | boolean | { error: string };

/** A rectangle of cells; `row` and `column` count from 0. */
export interface Area {
  sheet: string;
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export interface SheetInfo {
  name: string;
  hidden: boolean;
  /** The rectangle around all cells that hold a value; null on an empty sheet. */
  used: Area | null;
  /** Some row within it is hidden, as by a filter. */
  hidesRows?: boolean;
}

export interface NameInfo {
  name: string;
  /** The sheet that the name is scoped to; null for a workbook name. */
  scope: string | null;
}

export interface TableInfo {
  name: string;
  /** The whole table, with its header and totals rows where it shows them. */
  area: Area;
  hasHeaders: boolean;
  hasTotals: boolean;
}

export interface Outline {
  sheets: SheetInfo[];
  activeSheet: string;
  /** Hidden names too, such as Solver's. */
  names: NameInfo[];
  tables: TableInfo[];
  /** Null where the workbook does not say. */
  separators: { decimal: string; thousands: string } | null;
}

export type NameTarget =
  /** As defined, so possibly whole columns or rows. */
  | { kind: "area"; area: Area }
  /** `formula` is the name's own, with its "=". Desktop Excel gives it in the user's language. */
  | { kind: "constant"; values: CellValue[][]; formula?: string }
  /**
   * `reason` completes "The name Cost …": "points to deleted cells (#REF!)". A name of several rectangles is
   * of no use as an input, but has their `areas`.
   */
  | { kind: "broken"; reason: string; areas?: Area[]; formula?: string };

/** In Excel every call costs at least one round trip, so each takes a list. */
export interface WorkbookSource {
  outline(): Promise<Outline>;
  resolve(names: NameInfo[]): Promise<NameTarget[]>;
  /** Each area's cells, by row. The caller clips areas to the used range; the source splits large reads. */
  values(areas: Area[]): Promise<CellValue[][][]>;
  /** Each cell's formula in English A1 form with its "=", or "" where it has none. */
  formulas(areas: Area[]): Promise<string[][][]>;
  /** Each cell's number format as an English code, such as "General" or "m/d/yyyy". */
  formats(areas: Area[]): Promise<string[][][]>;
}
