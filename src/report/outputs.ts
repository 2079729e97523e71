/** What =TRANSPORTDECOMP(...) spills for each of its outputs. */
import type { Model } from "../model/model";
import type { Optimal, Side } from "../solver/types";
import { Plan, type Places } from "./plan";
import { routeRows, routeTitles } from "./routes";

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

export function functionOutput(model: Model, result: Optimal, output: OutputName): (string | number)[][] {
  const plan = new Plan(model, result);
  const { suppliers, consumers } = plan;
  switch (output) {
    case "allocation": {
      const quantities = plan.quantities();
      return plan.grid((route) => quantities[route]);
    }
    case "total":
      return [[result.total]];
    case "routes":
      return [routeTitles(plan), ...routeRows(plan)];
    case "surplus":
      return alongGrid(plan, suppliers, suppliers.volumes);
    case "shortfall":
      return alongGrid(plan, consumers, consumers.volumes);
    case "supplier coefficients":
      return shares(plan, "supplier");
    case "consumer coefficients":
      return shares(plan, "consumer");
    case "supplier prices":
      return alongGrid(plan, suppliers, suppliers.prices);
    case "consumer prices":
      return alongGrid(plan, consumers, consumers.prices);
  }
}

/** A column or a row, whichever lines up with these places in the spilled allocation. */
function alongGrid(plan: Plan, places: Places, values: number[]): number[][] {
  return places === plan.down ? values.map((value) => [value]) : [values];
}

/** Blank on a closed route, for Excel would show NaN as 0. */
function shares(plan: Plan, side: Side): (string | number)[][] {
  return plan.grid((route) => {
    const share = plan.share(side, route);
    return Number.isNaN(share) ? "" : share;
  });
}
