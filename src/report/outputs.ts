/** What =TRANSPORTDECOMP(...) spills for each of its outputs. */
import type { Model } from "../model/model";
import type { Solution } from "../solution/solution";
import { Grid } from "./grid";
import { marginalCells } from "./marginals";
import { isTwoSided, Plan, type Places } from "./plan";
import { parallelNumbers, routeRows, usedRouteColumns, type RouteColumn } from "./route-labels";

export const OUTPUT_NAMES = [
  "allocation",
  "total",
  "routes",
  "surplus",
  "shortfall",
  "supplier coefficients",
  "consumer coefficients",
  "supplier prices",
  "consumer prices",
  "supplier marginals",
  "consumer marginals",
] as const;

export type OutputName = (typeof OUTPUT_NAMES)[number];

/** Ignores case and spacing. Nothing means the allocation; an unknown word gives null. */
export function parseOutput(text: string | null): OutputName | null {
  const wanted = (text ?? "")
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .trim();
  return wanted === "" ? "allocation" : (OUTPUT_NAMES.find((name) => name === wanted) ?? null);
}

type Spill = (string | number)[][];

const GRID_OUTPUTS: OutputName[] = ["allocation", "supplier coefficients", "consumer coefficients"];

/** The cells that an output takes if it is a grid, which is known before solving; else 0. */
export function spillSize(model: Model, output: OutputName): number {
  const { routes, places } = model.network;
  const isGrid =
    GRID_OUTPUTS.includes(output) && isTwoSided(model) && !parallelNumbers(routes, places.length);
  return isGrid ? model.suppliers.length * model.consumers.length : 0;
}

/** With depots or parallel routes no grid can hold the plan, so a grid's output is a list with labels. */
export function functionOutput(model: Model, solution: Solution, output: OutputName): Spill {
  if (output === "total") return [[solution.total]];
  const plan = new Plan(model, solution);
  const { suppliers, consumers } = plan;
  const prices = solution.proof?.prices ?? plan.names.map(() => "");
  switch (output) {
    case "allocation":
      return plan.isGrid ? new Grid(plan).quantities(0) : usedRoutes(plan);
    case "routes":
      return usedRoutes(plan);
    case "surplus":
      return alongGrid(plan, suppliers, suppliers.volumes);
    case "shortfall":
      return alongGrid(plan, consumers, consumers.volumes);
    case "supplier coefficients":
      return shares(plan, "from");
    case "consumer coefficients":
      return shares(plan, "to");
    case "supplier prices":
      return alongGrid(plan, suppliers, plan.of<string | number>(suppliers, prices));
    case "consumer prices":
      return alongGrid(plan, consumers, plan.of<string | number>(consumers, prices));
    case "supplier marginals":
      return marginals(plan, suppliers);
    case "consumer marginals":
      return marginals(plan, consumers);
  }
}

function list(columns: RouteColumn[], routes: number[]): Spill {
  return [columns.map(({ title }) => title), ...routeRows(columns, routes)];
}

/** No wider than it must be, for a spill needs the cells beside it to be empty. */
function usedRoutes(plan: Plan): Spill {
  return list(
    [...usedRouteColumns(plan), ...(plan.labels.parallel ? plan.labels.identifying : [])],
    plan.used,
  );
}

/** A column or a row, whichever lines up with these places in the spilled allocation. */
function alongGrid(plan: Plan, places: Places, values: (string | number)[]): Spill {
  return places === new Grid(plan).down ? values.map((value) => [value]) : [values];
}

/** Blank on a closed route, for Excel would show NaN as 0. */
function shares(plan: Plan, end: "from" | "to"): Spill {
  const cell = (route: number): string | number => (plan.solution.proof ? plan.share(end, route) : "");
  if (plan.isGrid) return new Grid(plan).cells("", cell);
  const { ends, identifying } = plan.labels;
  return list(
    [...ends, ...identifying, { title: "Share", kind: "money", cell }],
    [...plan.routes.cost.keys()],
  );
}

/** A row for each place: one more, and one fewer. */
function marginals(plan: Plan, places: Places): Spill {
  return marginalCells(plan, places) ?? places.names.map(() => ["", ""]);
}
