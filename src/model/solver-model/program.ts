/** A Solver model as the mixed-integer linear program that it is, with the cells that each part came from. */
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
  };
}

export interface SolverModel {
  sheet: string;
  /** The variables are these areas' cells, area by area and row by row. */
  changingCells: Area[];
  objectiveCell: Area;
  /** By variable: what the sheet holds now. */
  present: Float64Array;
  program: LinearProgram;
  /** Whether the model's network says all that the program does. If not, the network only labels the plan. */
  isNetwork: boolean;
  /** By route of the network: the variable that is its flow, or −1. */
  variableOf: Int32Array;
}

/** One of Solver's constraints, for one cell, under the new plan. */
export interface CheckedConstraint {
  /** Its cells and relation: "Plan!F10 <= Plan!H10". */
  cells: string;
  /** The label beside it, or "". */
  label: string;
  left: number;
  right: number;
  slack: number;
  binds: boolean;
}
