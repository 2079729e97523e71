/** What --json prints: the fields of the library's `solve`, and beside them those of a network and its design. */
import type { Model } from "../model/model";
import type { Digest } from "../report/digest";
import { Grid } from "../report/grid";
import { Plan } from "../report/plan";
import type { Solution } from "../solution/solution";
import type { NetworkInfeasible } from "../solver/network";
import { Sides, twoSidedPlan, twoSidedProof } from "../solver/two-sided";

/** A longer grid of mostly closed routes is given by route. */
const MOST_GRID_CELLS = 5_000_000;

export function planFields(model: Model, solution: Solution, digest: Digest): object {
  const plan = new Plan(model, solution);
  const sides = new Sides(model.network);
  const { proof, parts, fixedTotal, solverCells, unshipped, undelivered } = solution;
  const { status, bound, gap, search, sense, suppliers, consumers, depots, delivered, unmet, sites } = digest;
  const asGrid = plan.isGrid && new Grid(plan).size <= MOST_GRID_CELLS;
  const named = (open: boolean): string[] =>
    sites.filter((site) => site.open === open).map(({ name }) => name);
  return {
    status,
    ...twoSidedPlan(sides, solution),
    ...(model.unlimited && { surplus: plan.suppliers.volumes }),
    ...(proof && twoSidedProof(sides, proof)),
    ...{
      bound,
      gap,
      search,
      claims: digest.verdict.claims,
      sense,
      suppliers,
      consumers,
      depots,
      delivered,
      unmet,
    },
    parts: { ...parts, fixed: fixedTotal ?? 0, other: solverCells?.otherTotal ?? 0 },
    usedRoutes: usedRoutes(plan),
    ...(!asGrid && networkFields(plan)),
    ...(sites.length > 0 && { sites: sites.map((site) => ({ ...site, place: undefined })) }),
    ...(fixedTotal !== undefined && { open: named(true), closed: named(false), fixedTotal }),
    ...(unshipped && { unshipped: sides.pick(unshipped, "supplier") }),
    ...(undelivered && { undelivered: sides.pick(undelivered, "consumer") }),
    ...sensitivityFields(plan, asGrid),
    ...(digest.today && { today: digest.today }),
    ...(solverCells && { constraints: solverCells.constraints, changingCells: [...solverCells.values] }),
  };
}

export function noPlanFields(model: Model, result: NetworkInfeasible): object {
  const names = model.suppliers.concat(model.consumers, model.depots);
  const { from, to } = model.network.routes;
  const named = (places: number[]): string[] => places.map((place) => names[place]);
  return {
    ...result,
    suppliers: named(result.suppliers),
    consumers: named(result.consumers),
    depots: named(result.depots),
    routes: result.routes.map((route) => ({ from: names[from[route]], to: names[to[route]] })),
  };
}

function usedRoutes({ used, labels, routes, solution }: Plan): object[] {
  const own = [...labels.identifying, ...labels.others];
  return used.map((route) => ({
    ...labels.of(route),
    quantity: solution.flows[route],
    unitCost: routes.cost[route],
    ...(own.length > 0 && {
      columns: Object.fromEntries(own.map(({ title, cell }) => [title, cell(route)])),
    }),
  }));
}

/** The lists of `solveNetwork`, with the places and the routes that their indices refer to. */
function networkFields({ names, labels, solution, twoSided }: Plan): object {
  const { flows, volumes, throughputs, proof } = solution;
  return {
    places: names,
    routes: flows.map((_, route) => labels.of(route)),
    ...{ flows, volumes, throughputs, prices: proof?.prices },
    ...(!twoSided && { steps: proof?.steps, stepsOmitted: proof?.stepsOmitted }),
  };
}

/** JSON has no infinity, so a range with no end has null there, and `rangesLeftOut` tells it from one not worked out. */
function sensitivityFields(plan: Plan, asGrid: boolean): object {
  const { marginals, costLow, costHigh, tied } = plan.solution;
  const { suppliers, consumers, routes } = plan;
  if (!costLow || !costHigh) return {};
  const width = consumers.names.length;
  const entry = (route: number): number =>
    asGrid ? routes.from[route] * width + routes.to[route] - consumers.first : route;
  const laidOut = (byRoute: number[]): number[] => {
    const entries = Array<number>(asGrid ? suppliers.names.length * width : byRoute.length).fill(NaN);
    byRoute.forEach((value, route) => (entries[entry(route)] = value));
    return entries;
  };
  return {
    marginals: marginals && {
      supplyUp: plan.of(suppliers, marginals.supplyUp),
      supplyDown: plan.of(suppliers, marginals.supplyDown),
      demandUp: plan.of(consumers, marginals.demandUp),
      demandDown: plan.of(consumers, marginals.demandDown),
    },
    costLow: laidOut(costLow),
    costHigh: laidOut(costHigh),
    rangesLeftOut: costLow.flatMap((low, route) =>
      Number.isNaN(low) || Number.isNaN(costHigh[route]) ? entry(route) : [],
    ),
    tied,
  };
}
