/** From a solved model to what the planner sees. */
import type { Model } from "../model/model";
import type { Solution } from "../solution/solution";
import { allocationSheet } from "./allocation";
import { changesSheet } from "./changes";
import { coefficientsSheet } from "./coefficients";
import type { Digest, RunNotes } from "./digest";
import { marginalLines, marginalScope } from "./marginals";
import { partsOf } from "./parts";
import { Plan, sum } from "./plan";
import { notesOf, warningsOf } from "./remarks";
import type { RouteList } from "./routes";
import { sensitivitySheet } from "./sensitivity";
import type { Sheet } from "./sheet";
import { sitesOf } from "./sites";
import { stepsSheet } from "./steps";
import { summarySheet } from "./summary";
import { throughputSheet } from "./throughput";
import { todayOf } from "./today";
import { gapOf, verdictOf } from "./verdict";
import { alertsOf, unmetDemand, volumeLines } from "./volumes";
import { warehousesSheet } from "./warehouses";

const LISTED_CONSTRAINTS = 200;

/** The result sheets under their base names, Summary first. A sheet that would have nothing to say is left out. */
export function buildSheets(model: Model, solution: Solution, run: RunNotes = {}): Sheet[] {
  const plan = new Plan(model, solution);
  const digest = digestOf(plan);
  return [
    summarySheet(plan, digest, run),
    allocationSheet(plan, digest),
    warehousesSheet(plan),
    throughputSheet(plan, digest.sites),
    changesSheet(digest.today),
    coefficientsSheet(plan),
    sensitivitySheet(plan),
    stepsSheet(plan),
  ].filter((sheet) => sheet !== null);
}

/** Null unless the solution has its routes' ranges. */
export function buildSensitivitySheet(model: Model, solution: Solution): Sheet | null {
  return sensitivitySheet(new Plan(model, solution));
}

export function buildDigest(model: Model, solution: Solution): Digest {
  return digestOf(new Plan(model, solution));
}

/** The used routes, as `readRouteList` gives them from the Allocation sheet. */
export function listedRoutes(model: Model, solution: Solution): RouteList {
  return listOf(new Plan(model, solution));
}

function listOf({ used, labels, routes, solution, consumers }: Plan): Digest["list"] {
  return {
    routes: used.map((route) => ({
      ...labels.of(route),
      quantity: solution.flows[route],
      source: routes.from[route],
      target: routes.to[route],
    })),
    delivered: sum(consumers.moved),
  };
}

function digestOf(plan: Plan): Digest {
  const { model, solution, suppliers, consumers, depots } = plan;
  const { status, search, total, bound, proof, solverCells } = solution;
  const list = listOf(plan);
  const binding = solverCells?.constraints.filter(({ binds }) => binds) ?? [];
  return {
    status,
    search,
    sense: plan.sense,
    total,
    bound,
    gap: gapOf(plan),
    verdict: verdictOf(plan),
    parts: partsOf(plan),
    suppliers: model.suppliers,
    consumers: model.consumers,
    depots: model.depots,
    list,
    volumes: [suppliers, consumers, depots].flatMap(({ volumes }) =>
      volumes.map((volume) => (plan.balances ? volume : 0)),
    ),
    delivered: list.delivered,
    unmet: unmetDemand(plan),
    sites: sitesOf(plan),
    stages: proof?.stages ?? [],
    alerts: alertsOf(plan),
    warnings: warningsOf(plan),
    volumeLines: volumeLines(plan),
    hasWarehouses: plan.hasWarehouses,
    marginals: { lines: marginalLines(plan), scope: marginalScope(plan) },
    today: todayOf(plan),
    constraints: solverCells
      ? {
          count: solverCells.constraints.length,
          binding: binding.length,
          listed: binding.slice(0, LISTED_CONSTRAINTS),
        }
      : null,
    notes: notesOf(plan),
  };
}
