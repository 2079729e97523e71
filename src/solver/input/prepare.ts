/** Turns a checked problem into the instance that the stages solve, and says what it assumed. */
import { COST_CEILING, Curve, lastPassing, shapeCost } from "../costs/curve";
import { consumerOf, sum, supplierOf, type Instance } from "../instance";
import { allWhole, statedQuantities, type Lots } from "./lots";
import type { FlatProblem, Options } from "../types";
import type { Checked } from "../validate";
import { sideOf } from "./validate-warehouses";
import { formatNumber, listNames, placeName } from "../words";

export interface Prepared {
  problem: FlatProblem;
  instance: Instance;
  lots: Lots;
  /** 1 for costs, −1 for profits. */
  sign: 1 | -1;
  /** By place: the whole quantity in lots, before minimums. */
  stated: Float64Array;
  /** By route: the minimum in lots, where it is above 0. */
  minimums: Map<number, number>;
  /** By place: the largest volume that the user allows. A curve ends sooner where its cost overflows. */
  allowed: Float64Array;
  /** Demand exceeds supply and consumers have no warehouses, so every supplier must ship all it has. */
  shortage: boolean;
  /** Totals are equal and there are no warehouses, so all prices can shift together. */
  floating: boolean;
  /** The smallest size of a unit cost that is not 0. */
  smallestCost: number;
  /** The proof overlooks a saving per unit below this: a billionth of the smallest cost, and at most a millionth. */
  tolerance: number;
  notes: string[];
}

export function prepare(problem: FlatProblem, checked: Checked, options: Options): Prepared {
  const { lots, quantity: stated, warehouses } = checked;
  const m = problem.supply.length;
  const gap = sum(stated.subarray(m)) - sum(stated.subarray(0, m));
  const shortage = !problem.consumerWarehouses && gap > 0;
  const floating = !problem.consumerWarehouses && !problem.supplierWarehouses && gap === 0;
  const allowed = warehouses.most.map((most, place) => {
    if (shortage) return place < m ? 0 : stated[place] + 1;
    return place < m && !problem.supplierWarehouses && !floating ? stated[place] + 1 : most;
  });
  const curves = warehouses.shapes.map((shape, place) => {
    const inReach = (volume: number): boolean => shapeCost(shape, volume * lots.size) <= COST_CEILING;
    const most = allowed[place];
    return new Curve(shape, lots.size, inReach(most) ? most : lastPassing(0, most, inReach));
  });

  const sign = problem.sense === "max" ? -1 : 1;
  const cost = sign < 0 ? problem.cost.map((profit) => -profit) : problem.cost;
  const instance: Instance = {
    m,
    n: problem.demand.length,
    quantity: stated.slice(),
    curves,
    cost,
    capacity: null,
  };
  const minimums = shipMinimums(problem, lots, instance);
  instance.capacity = remainingCapacity(problem, lots, instance, minimums);

  const notes = [...balanceNotes(problem, lots.toUnits(gap)), ...lotNotes(problem, lots)];
  if (warehouses.sampled.length > 0) {
    const names = listNames(warehouses.sampled.map((place) => placeName(options, ...sideOf(place, m))));
    notes.push(
      `Convexity was only sampled for the warehouse formula of ${names}: there are too many volumes to check each. ` +
        "The proof holds if no unit between the samples is cheaper than the one before.",
    );
  }
  const smallestCost = scaleOf(checked.smallestCost, curves);
  const tolerance = Math.min(1e-6, Math.max(1e-100, 1e-9 * smallestCost));
  return {
    problem,
    instance,
    lots,
    sign,
    stated,
    minimums,
    allowed,
    shortage,
    floating,
    smallestCost,
    tolerance,
    notes,
  };
}

/** Where all routes are free, the warehouses set the scale. */
function scaleOf(smallestRouteCost: number, curves: Curve[]): number {
  if (smallestRouteCost < Infinity) return smallestRouteCost;
  return curves.reduce((least, curve) => Math.min(least, Math.abs(shapeCost(curve.shape, 1)) || 1), 1);
}

/** A quantity goes negative here when its minimums exceed it. */
function shipMinimums({ minimum }: FlatProblem, lots: Lots, instance: Instance): Map<number, number> {
  const minimums = new Map<number, number>();
  minimum?.forEach((units, route) => {
    const least = units > 0 ? lots.atLeast(units) : 0;
    if (least === 0) return;
    minimums.set(route, least);
    instance.quantity[supplierOf(instance, route)] -= least;
    instance.quantity[consumerOf(instance, route)] -= least;
  });
  return minimums;
}

function remainingCapacity(
  { capacity }: FlatProblem,
  lots: Lots,
  instance: Instance,
  minimums: Map<number, number>,
): Float64Array | null {
  if (!capacity) return null;
  const { quantity } = instance;
  const remaining = capacity.map((units, route) => {
    const room = lots.atMost(units) - (minimums.get(route) ?? 0);
    const ends = Math.min(quantity[supplierOf(instance, route)], quantity[consumerOf(instance, route)]);
    return room <= ends ? room : Infinity;
  });
  return remaining.some((room) => room < Infinity) ? remaining : null;
}

function balanceNotes({ supplierWarehouses, consumerWarehouses }: FlatProblem, gap: number): string[] {
  if (!consumerWarehouses && gap > 0) {
    return [
      `Demand exceeds supply by ${formatNumber(gap)} and no consumer warehouses are given, so all supply is shipped ` +
        "and the gap is shown as shortfall, at no cost.",
    ];
  }
  const notes: string[] = [];
  if (!supplierWarehouses && (consumerWarehouses || gap < 0)) {
    notes.push("No supplier warehouses are given, so stock that is not shipped costs nothing.");
  }
  if (!consumerWarehouses) notes.push("No consumer warehouses are given, so all demand is met in full.");
  return notes;
}

function lotNotes(problem: FlatProblem, lots: Lots): string[] {
  if (problem.lotSize == null && lots.size === 1) return [];
  const size = formatNumber(lots.size);
  if (lots.rounds)
    return [`Some quantities are finer than ${size}, so they were rounded to whole lots of ${size}.`];
  if (problem.lotSize == null)
    return [`Some quantities have decimals, so goods move in whole lots of ${size}.`];
  const notes = [`Goods move in whole lots of ${size}.`];
  if (!statedQuantities(problem).every((list) => allWhole(lots, list))) {
    notes.push("Capacities and limits were rounded down to whole lots, and minimums up.");
  }
  return notes;
}
