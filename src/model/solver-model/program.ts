/** A Solver model as the mixed-integer linear program that it is, with the cells that each part came from. */
import type { Place } from "../../solver/network";
import type { Area } from "../../workbook/source";

/** Plain data, with one variable for each changing cell. */
export interface LinearProgram {
  sense: "min" | "max";
  /** By variable. */
  objective: Float64Array;
  constant: number;
  lower: Float64Array;
  upper: Float64Array;
  /** 1 where it must be whole. */
  integer: Uint8Array;
  /** Row r has the entries `start[r]` … `start[r + 1] − 1`, and lies between its bounds, which may be infinite. */
  rows: {
    start: Int32Array;
    variable: Int32Array;
    coefficient: Float64Array;
    lower: Float64Array;
    upper: Float64Array;
    /** The line of `Written` that it came from. */
    line: Int32Array;
  };
}

/** Sum k is `constant[k]` plus the entries `start[k]` … `start[k + 1] − 1`, each variable at most once. */
export interface Sums {
  start: Int32Array;
  variable: Int32Array;
  coefficient: Float64Array;
  constant: Float64Array;
}

export type Relation = "<=" | "=" | ">=" | "integer" | "binary";

/** An entry of Solver's dialog. It has a line for each cell of `left`, row by row, from the line `first` on. */
export interface WrittenConstraint {
  left: Area;
  relation: Relation;
  /** Cells, or a number or formula as it was typed. */
  right: Area | string;
  first: number;
  /** Its left side is changing cells themselves, and its right side has none. */
  isBound: boolean;
}

/** The constraints as the sheet states them, with their two sides apart. */
export interface Written {
  constraints: WrittenConstraint[];
  /** By line. */
  left: Sums;
  right: Sums;
  labels: Map<number, string>;
}

export interface SolverModel {
  sheet: string;
  /** The variables are these areas' cells, area by area and row by row. No cell is in two of them. */
  changingCells: Area[];
  objectiveCell: Area;
  /** By variable: what the sheet holds now. */
  present: Float64Array;
  /** A route that a blank cost closes has the upper bound 0. */
  program: LinearProgram;
  written: Written;
  /** Whether the model's network says all that the program does. If not, the network only labels the plan. */
  isNetwork: boolean;
  /** By route of the network: the variable that is its flow. */
  variableOf: Int32Array;
  /** By variable, in a pure network: the best value of one that is no route's flow. */
  idle: Float64Array;
  /**
   * The places that may go beyond their quantity (">="), by index, as they are solved: with a quantity that no plan
   * reaches, and a free warehouse that leads back down to the stated one.
   */
  loosened: Map<number, Place>;
  /** By place: the row of the program that bounds it, or −1; and what that row is multiplied by to give out − in. */
  rowOf: Int32Array;
  rowScale: Float64Array;
  /** The variables that are yes/no cells, and those of them that open a place. */
  yesNo: number[];
  switches: { variable: number; place: number }[];
}

/** One of Solver's constraints, for one cell, under the new plan. A long range of bounds is its tightest cell. */
export interface CheckedConstraint {
  /** Its cells and relation: "Plan!F10 <= Plan!H10". */
  cells: string;
  /** The label beside it, or "". */
  label: string;
  /** These three are null for "integer" and "binary". */
  left: number | null;
  right: number | null;
  slack: number | null;
  binds: boolean;
}
