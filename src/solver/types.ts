/** What the solver takes and gives. */

export type Warehouse =
  | { shape: "power"; coefficient: number; exponent: number; limit?: number | null }
  | { shape: "exp"; coefficient: number; rate: number; limit?: number | null }
  | { shape: "formula"; formula: string; limit?: number | null };

interface Places {
  /** Left out: unshipped stock costs nothing. A null entry: that supplier ships all it has. */
  supplierWarehouses?: (Warehouse | null)[];
  /** Left out: demand is met as far as total supply allows. A null entry: that consumer gets all it needs. */
  consumerWarehouses?: (Warehouse | null)[];
  sense?: "min" | "max";
  lotSize?: number;
}

/** The library's input. A null cost closes a route; a null capacity or minimum means none. */
export interface Problem extends Places {
  supply: number[];
  demand: number[];
  cost: (number | null)[][];
  capacity?: (number | null)[][];
  minimum?: (number | null)[][];
}

/** A problem with flat grids: route (i, j) is entry i * demand.length + j, and NaN stands for null. */
export interface FlatProblem extends Places {
  supply: number[];
  demand: number[];
  cost: Float64Array;
  capacity?: Float64Array;
  minimum?: Float64Array;
}

export type Side = "supplier" | "consumer";
export type StageNumber = 1 | 2 | 3;

export interface Progress {
  stage: StageNumber;
  bound: number;
}

export interface Options {
  /** Run the second stage to its limit and return the working as `steps`. */
  steps?: boolean;
  /** How many steps to keep for each stage. */
  maxSteps?: number;
  /** Names to use in messages, in place of S1… and C1…. */
  supplierNames?: string[];
  consumerNames?: string[];
  /** Called now and then with the best bound so far. */
  onProgress?: (progress: Progress) => void;
}

export interface Shipment {
  supplier: number;
  consumer: number;
  quantity: number;
}

export interface Stage {
  stage: StageNumber;
  bound: number;
  steps: number;
}

/** Stage 1: one place solves alone. */
export interface OneConstraintStep {
  stage: 1;
  side: Side;
  place: number;
  /** What it takes on each route that it uses: the other end, the quantity and its share of the cost. */
  routes: { other: number; quantity: number; coefficient: number }[];
  warehouse: number;
  /** The optimum of this problem. The stage's bound is the sum of all m + n. */
  value: number;
}

/** Stage 2: a route's two ends solve together and split its cost anew, as [supplier's, consumer's]. */
export interface TwoConstraintStep {
  stage: 2;
  cycle: number;
  supplier: number;
  consumer: number;
  quantity: number;
  before: [number, number];
  after: [number, number];
  bound: number;
}

/** Stage 3: a generalised supplier or consumer moves its price, and goods are shipped. */
export interface GroupStep {
  stage: 3;
  side: Side;
  /** The place, on `side`, that was out of balance. */
  place: number;
  /** How many places out of balance founded the group together; `place` is the first. */
  founders: number;
  suppliers: number[];
  consumers: number[];
  /** The change in the price of `place`. */
  priceMove: number;
  quantity: number;
  /** The best bound so far. */
  bound: number;
}

export type Step = OneConstraintStep | TwoConstraintStep | GroupStep;

/**
 * Totals, bounds, prices and shares are in the problem's own sense: with "max" they are profits, and the
 * bound is an upper one. Quantities are in the problem's units, and prices are for one such unit.
 */
export interface Optimal {
  status: "optimal";
  /** `transportTotal` plus `warehouseTotal`; with "max", minus it. */
  total: number;
  bound: number;
  transportTotal: number;
  warehouseTotal: number;
  /** The used routes, by supplier and then by consumer. */
  shipments: Shipment[];
  surplus: number[];
  shortfall: number[];
  /** What each place's warehouse volume costs. */
  surplusCost: number[];
  shortfallCost: number[];
  /**
   * u and v. With "min": u + v ≤ c on a route at its minimum, u + v ≥ c on one at its capacity, and u + v = c
   * in between; one more unit of a place's quantity changes the total by at least its price. With "max" the
   * inequalities turn round. Prices are not unique when plans tie.
   */
  supplierPrices: number[];
  consumerPrices: number[];
  /** Row-major c¹ = u + (c − u − v) / 2; the consumer's share is c − c¹. NaN on a closed route. */
  supplierShare: Float64Array;
  stages: Stage[];
  lotSize: number;
  /** Every assumption that the solver made, in a planner's words. */
  notes: string[];
  /** With the option `steps`: the working in order, and how many steps of each stage were left out. */
  steps?: Step[];
  stepsOmitted?: Record<StageNumber, number>;
}

export interface Infeasible {
  status: "infeasible";
  message: string;
  suppliers: number[];
  consumers: number[];
  /** The fields that were ignored, if there were any. */
  notes?: string[];
}

export interface Issue {
  /** What was found and what to give instead. It names places, never cells. */
  message: string;
  field: keyof Problem;
  supplier?: number;
  consumer?: number;
  /** For a warehouse, the part at fault. */
  part?: "shape" | "coefficient" | "exponent" | "rate" | "formula" | "limit";
}

export interface Invalid {
  status: "invalid";
  issues: Issue[];
}

export type Result = Optimal | Infeasible | Invalid;
