/** A binding: which cells play which role, how sure that is, and what else could have. Finding makes it; reading follows it. */
import type { Block } from "../workbook/block";
import type { CellValue } from "../workbook/source";
import type { Ranges } from "./findings";
import type { Fault, ListView, Role } from "./model";

/** What a column holds. "whole" numbers may be codes as well as amounts. */
export type Holds = "nothing" | "fractions" | "whole" | "dates" | "flags" | "text";

/** What a header means, taken as a whole. */
export type Meaning =
  | "from"
  | "to"
  | "place"
  /** What one unit costs, or earns. */
  | "rate"
  | "profit"
  | "ratePerDistance"
  | "totalCost"
  | "fixedCost"
  /** Any other money: a toll, a surcharge, a minimum charge, a price, a stock's value. */
  | "money"
  | "distance"
  | "time"
  | "capacity"
  | "minimum"
  | "minimumIfUsed"
  /** A limit that may be a quantity on the route, or may not: "Max weight", "MOQ". */
  | "someCapacity"
  | "someMinimum"
  | "curve"
  | "currentPlan"
  | "supply"
  | "demand"
  | "quantity"
  | "carrier"
  | "product"
  | "period"
  | "validity"
  | "status"
  | "date"
  | "currency"
  | "unit"
  /** Known to have no bearing on a plan: a reference, a remark, a truck's size. */
  | "remark"
  | "unknown";

export interface Column {
  /** Its column in the list's body. */
  at: number;
  /** "Column D" where it has none. */
  header: string;
  meaning: Meaning;
  holds: Holds;
  /** Its different values, as they first appear, and the keys by which they are compared. Empty for fractions. */
  values: CellValue[];
  keys: string[];
  /** For each row of the body, which of them it has; −1 for a blank. */
  ids: Int32Array;
  /** It stands beside the range that was named, so it takes no role unasked. */
  outside: boolean;
  /** IgnoreColumns lists it. */
  ignored: boolean;
  /** KeepOnly has a row for it. */
  filtered: boolean;
  role: Role | null;
  /** Why it has its role: a name says so, or nothing else is sensible. In "doubt" it has none, and a question is open. */
  basis?: "name" | "sure" | "doubt";
}

/** A list with a line for each route, or for each quantity. */
export interface BoundList {
  input: ListView["input"];
  /** The rows under the headers, which are its row −1. */
  body: Block;
  columns: Column[];
  /** The rows that are read: no gaps, totals or repeated headers, and none that KeepOnly leaves out. */
  lines: number[];
  leftOut: number[];
  /** The rows that add up others under a place's own label, or under none. */
  totals: number[];
  /** Where one column holds both supply and demand, the rows of the other side and of depots. */
  others?: number[];
}

/** KeepOnly and IgnoreColumns. */
export interface Filters {
  /** Rows of a header and a value. Several rows with one header keep a line that has any of the values. */
  keep: [string, CellValue][];
  ignore: string[];
}

export interface Binding {
  ranges: Ranges;
  /** Those of the ranges that are lists, or a column of one. */
  lists: Partial<Record<BoundList["input"], BoundList>>;
  /** It was found from the layout, so it needs the user's consent. */
  guessed: boolean;
  filters: Filters;
  /** Objective says so; or there is none, and the routes' values were found as profits. */
  maximises: boolean;
  /** While any is open, nothing is read. */
  questions: Fault[];
}

export function columnFor(list: BoundList | undefined, role: Role): Column | undefined {
  return list?.columns.find((column) => column.role === role);
}
