/** Reads a warehouse or a curve as the caller gave it. */
import { checkConvexity } from "./convexity";
import { linear, shapeCost, type Shape } from "./curve";
import { parseFormula } from "./formula";
import { isNegative } from "../input/lots";
import type { Issue, Warehouse } from "../types";
import { describeValue } from "../words";

export interface WarehouseFault {
  part: NonNullable<Issue["part"]>;
  message: string;
}

const atLeast = (value: unknown, least: number): boolean =>
  Number.isFinite(value) && (value as number) >= least;

/** The cost's shape, and all faults but those that depend on the volume. `parse` lets a caller share formulas. */
export function readWarehouse(
  warehouse: Warehouse,
  parse: typeof parseFormula = parseFormula,
): { shape: Shape; faults: WarehouseFault[] } {
  const faults: WarehouseFault[] = [];
  const expect = (sound: boolean, part: WarehouseFault["part"], value: unknown, cure: string): void => {
    if (!sound) faults.push({ part, message: `The ${part} is ${describeValue(value)}. ${cure}` });
  };
  const notNegative = (part: WarehouseFault["part"], value: number): void =>
    expect(atLeast(value, 0), part, value, "Give a number of 0 or more.");

  let shape = linear(0);
  if (warehouse.shape === "power") {
    const { coefficient, exponent } = warehouse;
    notNegative("coefficient", coefficient);
    expect(
      atLeast(exponent, 1),
      "exponent",
      exponent,
      "Give a number of 1 or more: below 1 the cost is not convex.",
    );
    if (coefficient > 0) shape = { kind: "power", coefficient, exponent };
  } else if (warehouse.shape === "exp") {
    const { coefficient, rate } = warehouse;
    notNegative("coefficient", coefficient);
    notNegative("rate", rate);
    if (coefficient > 0 && rate > 0) shape = { kind: "exp", coefficient, rate };
  } else if (warehouse.shape !== "formula") {
    expect(false, "shape", (warehouse as { shape: unknown }).shape, "Give power, exp or formula.");
  } else if (typeof warehouse.formula !== "string") {
    expect(false, "formula", warehouse.formula, "Give text such as 2*y + 3*MAX(0, y-100).");
  } else {
    const formula = parse(warehouse.formula);
    if ("problem" in formula) faults.push({ part: "formula", message: formula.problem });
    else shape = { kind: "formula", formula };
  }
  const limit = warehouse.limit ?? Infinity;
  const isLimit = limit === Infinity || (Number.isFinite(limit) && !isNegative(limit));
  expect(isLimit, "limit", limit, "Give a number of 0 or more.");
  return { shape, faults };
}

/** A warehouse's cost by volume, checked up to `upTo` or its limit, for plots and forms. */
export function warehouseCurve(
  warehouse: Warehouse,
  upTo: number,
): { cost: (volume: number) => number } | { problem: string } {
  const { shape, faults } = readWarehouse(warehouse);
  if (faults.length > 0) return { problem: faults[0].message };
  if (shape.kind === "formula") {
    const range = Math.min(upTo, warehouse.limit ?? Infinity);
    const lot = range >= 2 || range <= 0 ? 1 : range / 100;
    const { problem } = checkConvexity(shape.formula, lot, Math.floor(range / lot), 2000);
    if (problem) return { problem: `The formula ${problem}` };
  }
  return { cost: (volume) => shapeCost(shape, volume) };
}
