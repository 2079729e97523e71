/** What reading a workbook gives. Everything here is plain data that can be posted to a worker. */
import type { FlatNetwork } from "../solver/network";
import type { FlatProblem } from "../solver/types";
import type { SolverModel } from "./solver-model/program";
import type { Area, CellValue } from "../workbook/source";

/** The named ranges, by their canonical names. */
export type InputName =
  | "Supply"
  | "Demand"
  | "Cost"
  | "Routes"
  | "SupplierWarehouses"
  | "ConsumerWarehouses"
  | "RouteCapacity"
  | "RouteMinimum"
  | "SupplierNames"
  | "ConsumerNames"
  | "Objective"
  | "LotSize"
  | "SuppliersIn";

/** Where one input was taken from. */
export interface Input {
  name: InputName;
  foundBy: "name" | "given" | "solver" | "layout" | "labels";
  /** The cells that hold its values, without headers and totals; null for a constant or a broken name. */
  area: Area | null;
  /** Its size in words: "3 suppliers", "3 × 4 routes, 1 closed", "max". */
  size: string;
  /** The sum, for Supply and Demand. */
  total?: number;
}

export interface Fault {
  /** What was found and what to type. It does not repeat `area`. */
  message: string;
  area: Area | null;
  input: InputName | null;
  /** How many faults it stands for, where that is not one. */
  count?: number;
}

export interface Model {
  /** It has passed the solver's input checks. */
  problem: FlatProblem;
  /** Its places are the suppliers, then the consumers, then the depots, in the order of these labels. */
  network: FlatNetwork;
  suppliers: string[];
  consumers: string[];
  depots: string[];
  /** A route list's other columns, by route. One that `identifies` tells parallel routes apart, as a carrier does. */
  routeColumns?: { header: string; values: CellValue[]; identifies: boolean }[];
  /** Today's quantities, by route, and those that stand on routes which the model does not have. */
  currentPlan?: { flows: Float64Array; offRoute: { from: string; to: string; quantity: number }[] };
  /** Where the model is Excel Solver's. */
  solverModel?: SolverModel;
  /** How the cost grid lies on the sheet; "rows" for a route list. */
  suppliersIn: "rows" | "columns";
  inputs: Input[];
  /** Every assumption made in reading, in a planner's words. */
  notes: string[];
  /** What she should check before acting, such as a Solver constraint that was not carried over. */
  warnings: string[];
}

export type Reading =
  /** `guessed`: found without names, from a Solver model or the layout, so it needs her consent. */
  | { status: "ready"; model: Model; guessed: boolean }
  | { status: "faults"; faults: Fault[]; inputs: Input[] }
  /** No model was found, or more than one could be meant; `message` says which and what to do. */
  | { status: "missing"; message: string; inputs: Input[] };

export interface ReadOptions {
  /** The sheet to treat as active. */
  sheet?: string;
  /** References such as "B2:B9", "'My data'!B2:B9" or a name, which win over the workbook's names. */
  supply?: string;
  demand?: string;
  cost?: string;
  objective?: "min" | "max";
  /** Any names, each with a reference or a constant, for this reading only. They win over the workbook's. */
  names?: Record<string, string>;
  /** Which to take where the names and a Solver model differ. Names win otherwise. */
  from?: "names" | "solver";
}
