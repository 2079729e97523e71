/** Checks each place's warehouse over the volumes that it could hold. */
import { checkConvexity } from "../costs/convexity";
import { linear, type Shape } from "../costs/curve";
import { parseFormula, type Formula } from "../costs/formula";
import type { Lots } from "./lots";
import type { FlatProblem, Issue, Options, Side, Warehouse } from "../types";
import { readWarehouse, type WarehouseFault } from "../costs/read-curve";
import { describeValue, placeName, plural } from "../words";

/** Characters of formula evaluated, over all convexity checks of one problem. */
const CONVEXITY_WORK = 4_000_000;
const FEWEST_SAMPLES = 128;

export interface CheckedWarehouses {
  /** By place, suppliers first. */
  shapes: Shape[];
  /**
   * The largest volume in lots; 0 without a warehouse. Where the limit allows, it is one lot more than the
   * place's quantity, so that the place's price also says what one more lot would cost.
   */
  most: Float64Array;
  /** The places whose formula was checked only at a sample of volumes. */
  sampled: number[];
}

export function sideOf(place: number, suppliers: number): [Side, number] {
  return place < suppliers ? ["supplier", place] : ["consumer", place - suppliers];
}

export function warehouseIssue(
  options: Options,
  suppliers: number,
  place: number,
  fault: Pick<Issue, "message" | "part">,
): Issue {
  const [side, index] = sideOf(place, suppliers);
  const message = `Warehouse of ${placeName(options, side, index)}: ${fault.message}`;
  return { ...fault, field: `${side}Warehouses`, [side]: index, message };
}

export function checkWarehouses(
  problem: FlatProblem,
  lots: Lots,
  quantity: Float64Array,
  options: Options,
  issues: Issue[],
): CheckedWarehouses {
  const m = problem.supply.length;
  const shapes = new Array<Shape>(quantity.length).fill(linear(0));
  const most = new Float64Array(quantity.length);
  const report = (place: number, fault: Pick<Issue, "message" | "part">): void => {
    issues.push(warehouseIssue(options, m, place, fault));
  };

  const parsed = new Map<string, ReturnType<typeof parseFormula>>();
  const parse: typeof parseFormula = (text) => {
    if (!parsed.has(text)) parsed.set(text, parseFormula(text));
    return parsed.get(text)!;
  };
  const users = new Map<Formula, { text: string; places: number[] }>();

  const read = (warehouse: Warehouse | null, place: number): void => {
    if (warehouse == null) return;
    if (typeof warehouse !== "object") {
      return report(place, {
        message: `It is ${describeValue(warehouse)}. Give an object with a shape, or null.`,
      });
    }
    const { shape, faults } = readWarehouse(warehouse, parse);
    for (const fault of faults) report(place, fault);
    const limited = warehouse.limit != null && !faults.some((fault) => fault.part === "limit");
    shapes[place] = shape;
    most[place] = Math.min(quantity[place] + 1, limited ? lots.atMost(warehouse.limit!) : Infinity);
    if (shape.kind !== "formula" || warehouse.shape !== "formula") return;
    if (!users.has(shape.formula)) users.set(shape.formula, { text: warehouse.formula, places: [] });
    users.get(shape.formula)!.places.push(place);
  };
  listOf(problem, "supplier", issues).forEach(read);
  listOf(problem, "consumer", issues).forEach((warehouse, index) => read(warehouse, m + index));

  const sampled: number[] = [];
  for (const [formula, { text, places }] of users) {
    const range = places.reduce((largest, place) => Math.max(largest, most[place]), 0);
    const budget = Math.max(FEWEST_SAMPLES, Math.floor(CONVEXITY_WORK / users.size / text.length));
    const { soundTo, problem: flaw, checkedTo } = checkConvexity(formula, lots.size, range, budget);
    const fault: WarehouseFault = { part: "formula", message: `The formula ${describeValue(text)} ${flaw}` };
    for (const place of places) {
      const reach = Math.min(most[place], quantity[place]);
      if (soundTo < reach) report(place, fault);
      else if (checkedTo < reach) sampled.push(place);
      most[place] = Math.min(most[place], soundTo);
    }
  }
  return { shapes, most, sampled };
}

function listOf(problem: FlatProblem, side: Side, issues: Issue[]): (Warehouse | null)[] {
  const field = `${side}Warehouses` as const;
  const list = problem[field];
  const count = (side === "supplier" ? problem.supply : problem.demand).length;
  if (list == null) return [];
  if (Array.isArray(list) && list.length === count) return list;
  const found = Array.isArray(list) ? `number ${list.length}` : `are ${describeValue(list)}`;
  issues.push({
    field,
    message: `The ${side} warehouses ${found}. Give one, or null, for each of the ${plural(count, side)}.`,
  });
  return Array.isArray(list) ? list.slice(0, count) : [];
}
