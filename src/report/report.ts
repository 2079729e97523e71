/** From a solved model to what the planner sees. */
import type { Model } from "../model/model";
import type { Optimal, Options } from "../solver/types";
import { allocationSheet } from "./allocation";
import { coefficientsSheet } from "./coefficients";
import type { Digest } from "./digest";
import { Plan } from "./plan";
import { largestGains } from "./prices";
import { notesOf, warehouseLines, warningsOf } from "./remarks";
import type { Sheet } from "./sheet";
import { MAX_STEPS, stepsSheet } from "./steps";
import { summarySheet } from "./summary";
import { warehousesSheet } from "./warehouses";

/** Makes the solver's messages use the planner's labels, and keeps no more steps than a sheet shows. */
export function solverOptions(model: Model): Options {
  return { supplierNames: model.suppliers, consumerNames: model.consumers, maxSteps: MAX_STEPS };
}

/** The result sheets under their base names, Summary first. Steps is among them if the result has steps. */
export function buildSheets(model: Model, result: Optimal): Sheet[] {
  const plan = new Plan(model, result);
  const sheets = [summarySheet(plan), allocationSheet(plan), warehousesSheet(plan), coefficientsSheet(plan)];
  return result.steps ? [...sheets, stepsSheet(plan, result.steps)] : sheets;
}

export function buildDigest(model: Model, result: Optimal): Digest {
  const plan = new Plan(model, result);
  const { total, bound, transportTotal, warehouseTotal, shipments, surplus, shortfall, stages } = result;
  return {
    sense: plan.sense,
    total,
    bound,
    transportTotal,
    warehouseTotal,
    suppliers: model.suppliers,
    consumers: model.consumers,
    shipments,
    surplus,
    shortfall,
    stages,
    warehouseLines: warehouseLines(plan),
    gains: largestGains(plan),
    notes: notesOf(plan),
    warnings: warningsOf(plan),
  };
}
