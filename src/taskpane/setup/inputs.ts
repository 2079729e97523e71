/** What each input is called and holds, and the state it is in. */
import type { Input, InputName } from "../../model/model";
import type { Survey } from "../../session/session";
import { countFaults } from "../wording";

export const INPUTS: Record<InputName, { label: string; hint: string }> = {
  Supply: { label: "Supply", hint: "One row or column: what each supplier has" },
  Demand: { label: "Demand", hint: "One row or column: what each consumer needs" },
  Cost: { label: "Cost", hint: "A grid: the cost of one unit on each route" },
  Routes: { label: "Route list", hint: "In place of the grid: a list headed From, To, Cost" },
  SupplierWarehouses: { label: "Supplier warehouses", hint: "The cost of stock that is not shipped" },
  ConsumerWarehouses: { label: "Consumer warehouses", hint: "The cost of demand that is not delivered" },
  RouteCapacity: { label: "Route capacities", hint: "A grid: the most that each route can carry" },
  RouteMinimum: { label: "Route minimums", hint: "A grid: the least that each route must carry" },
  SupplierNames: { label: "Supplier names", hint: "If the labels are not beside the numbers" },
  ConsumerNames: { label: "Consumer names", hint: "If the labels are not beside the numbers" },
  Objective: { label: "Objective", hint: "A cell with min for costs, or max for profits" },
  LotSize: { label: "Lot size", hint: "A cell with the smallest quantity that can be shipped" },
  SuppliersIn: { label: "Suppliers in", hint: "A cell with rows or columns, for a square grid" },
  RouteFrom: { label: "From column", hint: "The route list's column of origins" },
  RouteTo: { label: "To column", hint: "The route list's column of destinations" },
  RouteCost: { label: "Cost column", hint: "The route list's column of unit costs" },
  RouteCarrier: { label: "Carrier column", hint: "The column that tells parallel routes apart" },
  RouteCurve: { label: "Curve column", hint: "A convex cost on each route" },
  RouteFixedCost: { label: "Route fixed costs", hint: "A column: paid if the route is used" },
  RouteMinimumIfUsed: { label: "Minimums if used", hint: "A column: the least that a used route carries" },
  KeepOnly: { label: "Keep only", hint: "Rows of a header and a value to keep" },
  IgnoreColumns: { label: "Ignored columns", hint: "The headers of columns that do not count" },
  Depots: { label: "Depots", hint: "A list of the places that pass goods on" },
  InboundCost: { label: "Inbound cost", hint: "A grid: suppliers to depots" },
  OutboundCost: { label: "Outbound cost", hint: "A grid: depots to consumers" },
  SupplierUnitCost: { label: "Supplier unit costs", hint: "A cost for each unit that a supplier ships" },
  SupplierFixedCost: { label: "Supplier fixed costs", hint: "Paid if the supplier ships anything" },
  MaxOpen: { label: "Most sites open", hint: "A cell: how many sites may ship" },
  SingleSource: { label: "Single source", hint: "TRUE to serve each consumer over one route" },
  CurrentPlan: { label: "Current plan", hint: "Today's quantities, to compare with" },
};

/** These only say how to read the others, so they stay folded away while all is well with them. */
const LAYOUT_INPUTS: InputName[] = ["SupplierNames", "ConsumerNames", "SuppliersIn"];

export const WAREHOUSE_INPUTS = { supplier: "SupplierWarehouses", consumer: "ConsumerWarehouses" } as const;

export interface InputState {
  name: InputName;
  /** "guessed": found without a name, so she should look at it. */
  state: "set" | "guessed" | "faulty" | "needed" | "optional";
  input: Input | undefined;
  faults: number;
}

/** The inputs in three groups: those that a model needs or this one has, its warehouses, and the rest. */
export function groupInputs(survey: Survey): Record<"main" | "warehouses" | "more", InputState[]> {
  const found = new Map(survey.inputs.map((input) => [input.name, input]));
  const needed: InputName[] = [
    "Supply",
    "Demand",
    found.has("Routes") && !found.has("Cost") ? "Routes" : "Cost",
  ];

  const groups = { main: [] as InputState[], warehouses: [] as InputState[], more: [] as InputState[] };
  for (const name of Object.keys(INPUTS) as InputName[]) {
    const input = found.get(name);
    const faults = countFaults(survey.faults.filter((fault) => fault.input === name));
    let state: InputState["state"] = needed.includes(name) ? "needed" : "optional";
    if (input) state = input.foundBy === "solver" || input.foundBy === "layout" ? "guessed" : "set";
    if (faults > 0 && (input || state !== "needed")) state = "faulty";

    const aside = state === "optional" || (state === "set" && LAYOUT_INPUTS.includes(name));
    const group = name.endsWith("Warehouses") ? "warehouses" : aside ? "more" : "main";
    groups[group].push({ name, state, input, faults });
  }
  return groups;
}
