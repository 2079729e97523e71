/** What each input is called and holds, the state it is in, and where in Set up it stands. */
import type { Fault, Input, InputName } from "../../model/model";
import { NOT_USED } from "../../model/read/sites/unfit";
import type { Survey } from "../../session/survey";

/** "columns" are set on the columns screen, so they have a row only to show a fault or to be removed. */
type Home = "main" | "warehouses" | "sites" | "more" | "columns";

function describe(home: Home, label: string, hint = ""): { home: Home; label: string; hint: string } {
  return { home, label, hint };
}

export const INPUTS: Record<InputName, ReturnType<typeof describe>> = {
  Supply: describe("main", "Supply", "One row or column: what each supplier has"),
  Demand: describe("main", "Demand", "One row or column: what each consumer needs"),
  Cost: describe("more", "Cost", "A grid of what one unit costs on each route, or any cell of a route list"),
  Routes: describe(
    "more",
    "Route list",
    "In place of the grid: a line for each route. One cell of it is enough.",
  ),
  SupplierWarehouses: describe("warehouses", "Supplier warehouses", "The cost of stock that is not shipped"),
  ConsumerWarehouses: describe(
    "warehouses",
    "Consumer warehouses",
    "The cost of demand that is not delivered",
  ),
  Depots: describe(
    "sites",
    "Depots",
    "A list of the places that pass goods on, with any of Capacity, Unit cost and Fixed cost",
  ),
  InboundCost: describe("sites", "Costs into depots", "A grid with labels: suppliers by depots"),
  OutboundCost: describe("sites", "Costs out of depots", "A grid with labels: depots by consumers"),
  SupplierUnitCost: describe(
    "sites",
    "Production costs",
    "One row or column: what a unit costs at each supplier",
  ),
  SupplierFixedCost: describe(
    "sites",
    "Supplier fixed costs",
    "One row or column: paid if the supplier ships anything",
  ),
  MaxOpen: describe("sites", "Most sites open", "How many of the places with a fixed cost may ship"),
  SingleSource: describe(
    "sites",
    "Single source",
    "Turn it on for all, or select a TRUE or FALSE for each consumer",
  ),
  CurrentPlan: describe(
    "more",
    "Today's plan",
    "What you ship now, to see the saving: a grid, or a column of the route list",
  ),
  RouteCapacity: describe(
    "more",
    "Route capacities",
    "A grid or a column: the most that each route can carry",
  ),
  RouteMinimum: describe(
    "more",
    "Route minimums",
    "A grid or a column: the least that each route must carry",
  ),
  LotSize: describe("more", "Lot size", "The smallest quantity that can be shipped"),
  SupplierNames: describe("more", "Supplier names", "If the labels are not beside the numbers"),
  ConsumerNames: describe("more", "Consumer names", "If the labels are not beside the numbers"),
  Objective: describe(
    "more",
    "Objective",
    "In place of the switch: a cell with min for costs, or max for profits",
  ),
  SuppliersIn: describe("more", "Suppliers in", "A cell with rows or columns, for a square grid"),
  KeepOnly: describe(
    "more",
    "Keep only",
    "Rows of a header and a value. Lists keep only the lines that have it.",
  ),
  RouteFrom: describe("columns", "From column"),
  RouteTo: describe("columns", "To column"),
  RouteCost: describe("columns", "Cost column"),
  RouteCarrier: describe("columns", "Carrier column"),
  RouteCurve: describe("columns", "Curve column"),
  RouteFixedCost: describe("columns", "Route fixed costs"),
  RouteMinimumIfUsed: describe("columns", "Minimums if used"),
  IgnoreColumns: describe("columns", "Ignored columns"),
};

/** These only say how to read the others, or show elsewhere, so they stay folded away while all is well with them. */
const QUIET: InputName[] = ["SupplierNames", "ConsumerNames", "SuppliersIn", "Objective", "KeepOnly"];

export const WAREHOUSE_INPUTS = { supplier: "SupplierWarehouses", consumer: "ConsumerWarehouses" } as const;

export interface InputState {
  name: InputName;
  /**
   * "guessed": found without a name, so the user should look at it. "asked": a question about it is open.
   * "waiting": it has a name, which the model does not read, or not yet.
   */
  state: "set" | "guessed" | "asked" | "faulty" | "waiting" | "needed" | "optional";
  input: Input | undefined;
  faults: number;
  /** It has a name, and the model can do without that name. */
  removable: boolean;
}

export type Group = Exclude<Home, "columns">;

/** The last entry of a very long list stands for all that were left off it. */
export function countFaults(faults: Fault[]): number {
  return faults.reduce((total, { count = 1, choices }) => total + (choices ? 0 : count), 0);
}

function neededInputs({ inputs, named, lists }: Survey): InputName[] {
  const has = (input: InputName): boolean => inputs.some(({ name }) => name === input);
  if (has("Cost")) return ["Supply", "Demand", "Cost"];
  if (has("Routes") || lists.some(({ input }) => input === "Routes")) return ["Supply", "Demand", "Routes"];
  const hasLegs = (["InboundCost", "OutboundCost"] as const).some((leg) => has(leg) || named.includes(leg));
  return [
    "Supply",
    "Demand",
    ...(hasLegs ? (["InboundCost", "OutboundCost"] as const) : (["Cost"] as const)),
  ];
}

/**
 * The inputs by group. "main" has those that a model needs or this one has. Those that are `held` stay in their
 * fold even once they are set, so that a row does not leave from under the user's hand.
 */
export function groupInputs(survey: Survey, held: InputName[] = []): Record<Group, InputState[]> {
  const needed = neededInputs(survey);
  const groups: Record<Group, InputState[]> = { main: [], warehouses: [], sites: [], more: [] };
  for (const name of Object.keys(INPUTS) as InputName[]) {
    const input = survey.inputs.find((each) => each.name === name);
    const own = survey.faults.filter((fault) => fault.input === name);
    const faults = countFaults(own);
    const isNamed = survey.named.includes(name);
    let state: InputState["state"] = needed.includes(name) ? "needed" : "optional";
    if (isNamed) state = "waiting";
    if (input && input.size !== NOT_USED)
      state = input.foundBy === "solver" || input.foundBy === "layout" ? "guessed" : "set";
    if (own.some(({ choices }) => choices)) state = "asked";
    if (faults > 0 && (input || state !== "needed")) state = "faulty";

    const { home } = INPUTS[name];
    if (home === "columns" && state !== "faulty" && !isNamed) continue;
    const isQuiet = state !== "faulty" && (QUIET.includes(name) || home === "columns");
    const isAside =
      state === "optional" ||
      (state === "waiting" && !needed.includes(name)) ||
      isQuiet ||
      held.includes(name);
    const group = home === "warehouses" || isAside ? home : "main";
    const removable = isNamed && !needed.includes(name);
    groups[group === "columns" ? "more" : group].push({ name, state, input, faults, removable });
  }
  return groups;
}
