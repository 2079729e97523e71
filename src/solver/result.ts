/** Puts a proven plan back into the user's terms. */
import { shapeCost } from "./costs/curve";
import { exactSum } from "./exact-sum";
import type { Prepared } from "./input/prepare";
import type { Proven } from "./sharpen";
import type { Trace } from "./trace";
import type { Optimal } from "./types";

export function optimalResult(prepared: Prepared, proven: Proven, trace: Trace): Optimal {
  const { problem, instance, lots, sign, minimums } = prepared;
  const { plan, supplierShare } = proven;
  const { m, n } = instance;

  const carried = new Map(minimums);
  plan.routes.forEach((route, k) => carried.set(route, (minimums.get(route) ?? 0) + plan.amounts[k]));
  const shipments = Array.from(Int32Array.from(carried.keys()).sort(), (route) => ({
    supplier: Math.floor(route / n),
    consumer: route % n,
    quantity: lots.toUnits(carried.get(route)!),
  }));
  const volumes = Array.from(plan.volumes, (volume) => lots.toUnits(volume));
  const volumeCosts = volumes.map((volume, place) => shapeCost(instance.curves[place].shape, volume));
  const prices = Array.from(proven.prices, (price) => sign * price + 0);
  if (sign < 0)
    for (let route = 0; route < supplierShare.length; route++)
      supplierShare[route] = 0 - supplierShare[route];

  const transportTotal = exactSum(
    shipments.map((s) => s.quantity * problem.cost[s.supplier * n + s.consumer]),
  );
  const warehouseTotal = exactSum(volumeCosts.slice());
  const total = transportTotal + sign * warehouseTotal;
  const bound = total - sign * Math.max(0, proven.gap) * lots.size;

  // Bounds are summed in other orders than the total, so one that reaches it can pass it in the last digits.
  const rounding = 1e-11 * (Math.abs(transportTotal) + Math.abs(warehouseTotal)) + prepared.tolerance;
  for (const record of [...trace.stages, ...trace.steps]) {
    if ("bound" in record && Math.abs(record.bound - bound) <= rounding) record.bound = bound;
  }
  return {
    status: "optimal",
    total,
    bound,
    transportTotal,
    warehouseTotal,
    shipments,
    surplus: volumes.slice(0, m),
    shortfall: volumes.slice(m),
    surplusCost: volumeCosts.slice(0, m),
    shortfallCost: volumeCosts.slice(m),
    supplierPrices: prices.slice(0, m),
    consumerPrices: prices.slice(m),
    supplierShare,
    stages: [...trace.stages, { stage: 3, bound, steps: trace.stepsOf(3) }],
    lotSize: lots.size,
    notes: prepared.notes,
    ...(trace.keepsSteps && { steps: trace.steps, stepsOmitted: trace.omitted }),
  };
}
