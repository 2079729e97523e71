/** A network of places and routes: what the solver takes and gives in its general form. */
import type { Progress, Stage, StageNumber, TwoConstraintStep, Warehouse } from "./types";

/** A convex cost of a volume, in a warehouse's shapes. A `limit` caps the volume. */
export type CostCurve = Warehouse;

/** A supplier has `supply`, a consumer has `demand`, and a depot has neither. */
export interface Place {
  name: string;
  supply?: number;
  demand?: number;
  /** Left out: a supplier's surplus is free, and a consumer is served in full. Null: exactly its quantity. */
  warehouse?: Warehouse | null;
  /** These three are about its throughput: all that it ships out. */
  capacity?: number | null;
  unitCost?: number | null;
  curve?: CostCurve | null;
  /** Paid if it ships anything. For `designNetwork` only. */
  fixedCost?: number | null;
  /** It is served over one route. For `designNetwork` only. */
  singleSource?: boolean;
}

export interface Route {
  /** Names of places. */
  from: string;
  to: string;
  cost: number;
  capacity?: number | null;
  minimum?: number | null;
  curve?: CostCurve | null;
  /** Paid if it is used. For `designNetwork` only. */
  fixedCost?: number | null;
  /** It carries nothing, or at least this. For `designNetwork` only. */
  minimumIfUsed?: number | null;
}

interface Terms {
  places: Place[];
  /** With "max", a route's `cost` is a profit, and every other cost is subtracted. */
  sense?: "min" | "max";
  lotSize?: number;
  /** How many of the places with a fixed cost may ship. For `designNetwork` only. */
  maxOpen?: number | null;
}

/** The library's input. */
export interface Network extends Terms {
  routes: Route[];
}

/** The open routes, as parallel arrays. NaN stands for none. */
export interface FlatRoutes {
  /** Indices of places. */
  from: Int32Array;
  to: Int32Array;
  cost: Float64Array;
  capacity?: Float64Array;
  minimum?: Float64Array;
  /** By route, for those that have one. */
  curves?: Map<number, CostCurve>;
  fixedCost?: Float64Array;
  minimumIfUsed?: Float64Array;
}

/** A network that is cheap to hold and to post to a worker. Two of its places may share a name. */
export interface FlatNetwork extends Terms {
  routes: FlatRoutes;
}

export interface NetworkOptions {
  /** Run the second stage to its limit and return the working as `steps`. */
  steps?: boolean;
  /** How many steps to keep for each stage. */
  maxSteps?: number;
  /** Called now and then with the best bound so far. */
  onProgress?: (progress: Progress) => void;
}

/** The total by kind. With "max" it is `transport` less the others; with "min", their sum. */
export interface TotalParts {
  transport: number;
  routeCurves: number;
  /** Suppliers' unit costs and curves. */
  production: number;
  /** Other places' unit costs and curves. */
  handling: number;
  warehouses: number;
}

/** A plan and what it costs, in the network's own sense and units. */
export interface NetworkPlan {
  total: number;
  parts: TotalParts;
  /** By route. */
  flows: number[];
  /** By place: a supplier's surplus, a consumer's shortfall, and 0 for a depot. */
  volumes: number[];
  volumeCosts: number[];
  /** By place: all that it ships out, and what its unit cost and curve come to. */
  throughputs: number[];
  throughputCosts: number[];
  lotSize: number;
  /** Every assumption that the solver made, in a planner's words. */
  notes: string[];
}

/** What proves a plan. */
export interface Proof {
  bound: number;
  /** By place: one more unit of its quantity, or at a depot one more needed there, changes the total by at least this. */
  prices: number[];
  /** By place: v for the routes that reach it, and u for those that leave. They differ by what passing through costs. */
  arrivingPrices: number[];
  leavingPrices: number[];
  /**
   * By route: the share of its cost that falls to the place it leaves, u + (c − u − v) / 2. The other end has the
   * rest, and each has half of the route's curve.
   */
  fromShare: Float64Array;
  stages: Stage[];
  /** With the option `steps`: the working in order, and how many steps of each stage were left out. */
  steps?: NetworkStep[];
  stepsOmitted?: Record<StageNumber, number>;
}

/** Stage 1: one place solves alone. */
export interface PlaceStep {
  stage: 1;
  place: number;
  /** What it takes on each route that it uses, and its share of that route's cost. */
  routes: { route: number; quantity: number; coefficient: number }[];
  warehouse: number;
  /** The optimum of this problem. The stage's bound is the sum over all places. */
  value: number;
}

/** Stage 2: a route's two ends solve together and split its cost anew, as [from's, to's]. */
export interface RouteStep extends Omit<TwoConstraintStep, "supplier" | "consumer"> {
  /** Null where the two ends are the way into and the way out of `from`, which is then `to` as well. */
  route: number | null;
  from: number;
  to: number;
}

/** Stage 3: a group of places moves its prices as one, and goods are shipped. */
export interface NetworkGroupStep {
  stage: 3;
  /** The first of the `founders` places that were out of balance. */
  place: number;
  founders: number;
  members: number[];
  /** The change in the price of `place`. */
  priceMove: number;
  quantity: number;
  /** The best bound so far. */
  bound: number;
}

export type NetworkStep = PlaceStep | RouteStep | NetworkGroupStep;

export interface NetworkOptimal extends NetworkPlan, Proof {
  status: "optimal";
}

export interface NetworkInfeasible {
  status: "infeasible";
  message: string;
  /** The places that cannot be balanced, the depots that are full, and the routes that are; all as indices. */
  suppliers: number[];
  consumers: number[];
  depots: number[];
  routes: number[];
  /** The library call's fields that were ignored, if there were any. */
  notes?: string[];
}

export interface NetworkIssue {
  /** What was found and what to give instead. It names places, never cells. */
  message: string;
  field: keyof Network | keyof Place | keyof Route | "gap" | "timeLimit";
  place?: number;
  route?: number;
  /** For a warehouse or a curve, the part at fault. */
  part?: "shape" | "coefficient" | "exponent" | "rate" | "formula" | "limit";
}

export interface NetworkInvalid {
  status: "invalid";
  issues: NetworkIssue[];
}

export type NetworkResult = NetworkOptimal | NetworkInfeasible | NetworkInvalid;
