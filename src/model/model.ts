/** What reading a workbook gives. Everything here is plain data that can be posted to a worker. */
import type { FlatNetwork } from "../solver/network";
import type { OddCosts } from "./audit/odd-costs";
import type { SolverModel } from "./solver-model/program";
import type { Area, CellValue } from "../workbook/source";

/** The names that may each be one column of a route list. */
export type RouteRole =
  | "RouteFrom"
  | "RouteTo"
  | "RouteCost"
  | "RouteCapacity"
  | "RouteMinimum"
  | "RouteCarrier"
  | "RouteCurve"
  | "RouteFixedCost"
  | "RouteMinimumIfUsed"
  | "CurrentPlan";

/** What a list's column is read as, by the name that would say so. */
export type Role = RouteRole | "Supply" | "Demand" | "SupplierNames" | "ConsumerNames";

/** The named ranges, by their canonical names. */
export type InputName =
  | "Supply"
  | "Demand"
  | "Cost"
  | "Routes"
  | RouteRole
  | "KeepOnly"
  | "IgnoreColumns"
  | "Depots"
  | "InboundCost"
  | "OutboundCost"
  | "SupplierUnitCost"
  | "SupplierFixedCost"
  | "MaxOpen"
  | "SingleSource"
  | "SupplierWarehouses"
  | "ConsumerWarehouses"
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

/** One answer that the user can give. */
export interface Choice {
  label: string;
  /**
   * The names that say so. Each is a reference such as `Rates!$C$2:$C$9`, a constant such as `{"Product","A"}`,
   * or "" where the name must go. Each replaces the name's present meaning whole.
   */
  names: Partial<Record<InputName, string>>;
}

export interface Fault {
  /** What was found and what to type. It does not repeat `area`. */
  message: string;
  area: Area | null;
  input: InputName | null;
  /** How many faults it stands for, where that is not one. */
  count?: number;
  /** It is a question, and these are the answers. The message names them too. */
  choices?: Choice[];
}

export interface ColumnView {
  /** "Column D" where it has none. */
  header: string;
  /** Its values, without the header. */
  area: Area;
  /** Its first few different values, as they are shown. */
  values: string[];
  role: Role | null;
  /** A question about this column is open. */
  inDoubt: boolean;
  /** Every role that its contents allow, its present one and null included. */
  options: (Choice & { role: Role | null })[];
}

/** A column by which a list could be cut down, such as Product or Status. */
export interface FilterView {
  header: string;
  /** The first keeps every line. */
  options: (Choice & { lines: number; chosen: boolean })[];
}

/** A list as the user is shown it. */
export interface ListView {
  input: "Routes" | "Supply" | "Demand";
  /** With its headers. */
  area: Area;
  /** How many lines are read, and how many KeepOnly leaves out. */
  lines: number;
  linesLeftOut: number;
  columns: ColumnView[];
  filters: FilterView[];
  /** Its first line in words: "Arden to Dover costs 4 a unit, at most 30". Null while a role is open. */
  example: string | null;
}

export interface Model {
  /** It has passed the solver's input checks. Its places are the suppliers, then the consumers, then the depots, in the order of these labels. */
  network: FlatNetwork;
  suppliers: string[];
  consumers: string[];
  depots: string[];
  /** A route list's other columns, by route. One that `identifies` tells parallel routes apart, as a carrier does. */
  routeColumns?: { header: string; values: CellValue[]; identifies: boolean }[];
  /** Today's quantities, by route, and those that stand on routes which the model does not have. */
  currentPlan?: { flows: Float64Array; offRoute: { from: string; to: string; quantity: number }[] };
  /** The suppliers whose supply is "unlimited". All the demand stands in for it, so what is left is no surplus. */
  unlimited?: number[];
  /** Routes whose cost may stand for no route at all. A plan that uses one is warned of. */
  oddCosts?: OddCosts;
  /** Where the model is Excel Solver's. */
  solverModel?: SolverModel;
  /** How the cost grid lies on the sheet; "rows" for a route list. */
  suppliersIn: "rows" | "columns";
  inputs: Input[];
  /** Every assumption made in reading, in a planner's words. */
  notes: string[];
  /** What the user should check before acting, such as a Solver constraint that was not carried over. */
  warnings: string[];
  /** For each column, row or remark that a warning names as unused: how to say that it does not count. The label is its header. */
  ignorable?: Choice[];
}

export type Reading = Outcome & {
  /** The lists that were found, ready or not. */
  lists?: ListView[];
  /** The names and a Solver model differ: `from` reads the other one, and `difference` says how. */
  alternative?: { from: "names" | "solver"; difference: string };
};

type Outcome =
  /** `guessed`: found without names, from a Solver model or the layout, so it needs the user's consent. */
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
  /** Any names, as in a `Choice`, for this reading only. They win over the workbook's. */
  names?: Partial<Record<string, string>>;
  /** Which to take where the names and a Solver model differ. Names win otherwise. */
  from?: "names" | "solver";
}
