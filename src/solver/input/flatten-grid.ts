/** Turns the library's nested grids into a network. Values are checked later; here only shapes and types. */
import { MAX_GRID_CELLS, MAX_ROUTES } from "../limits";
import type { FlatNetwork } from "../network";
import type { FlatProblem, Issue, Options, Problem, Side, Warehouse } from "../types";
import { describeValue, formatNumber, placeName, plural } from "../words";
import { tooManyRoutes } from "./check-routes";
import { NOT_NEGATIVE, NOT_NEGATIVE_OR_NONE } from "./faults";
import { gridNetwork } from "./grid-network";
import { isNegative, POSITIVE_ZERO } from "./lots";
import { UnknownFields } from "./unknown-fields";

type GridField = "cost" | "capacity" | "minimum";

export interface FlattenedGrid {
  /** Null when the problem is too malformed to check further. A faulty value is replaced by a harmless one. */
  flat: FlatNetwork | null;
  issues: Issue[];
  /** The fields that were ignored. */
  notes: string[];
}

export function gridToNetwork(problem: Problem, options: Options): FlattenedGrid {
  const issues = sizeIssues(problem);
  if (issues.length > 0) return { flat: null, issues, notes: [] };
  const unknown = new UnknownFields();
  unknown.check(problem, "problem");
  const grid = (field: GridField): Float64Array => flattenGrid(problem, field, options, issues);
  const flat: FlatProblem = {
    ...problem,
    supply: quantitiesOf(problem, "supplier", options, issues),
    demand: quantitiesOf(problem, "consumer", options, issues),
    supplierWarehouses: warehousesOf(problem, "supplier", issues, unknown),
    consumerWarehouses: warehousesOf(problem, "consumer", issues, unknown),
    cost: grid("cost"),
    capacity: problem.capacity == null ? undefined : grid("capacity"),
    minimum: problem.minimum == null ? undefined : grid("minimum"),
  };
  const all = issues.concat(closedRouteIssues(flat, options));
  return { flat: gridNetwork(flat, options), issues: all, notes: unknown.notes };
}

/** The faults that make all other checks pointless. */
function sizeIssues(problem: Problem): Issue[] {
  const issues: Issue[] = [];
  for (const field of ["supply", "demand"] as const) {
    const list: unknown = (problem as Problem | null)?.[field];
    if (Array.isArray(list) && list.length > 0) continue;
    const found = Array.isArray(list) ? "empty" : describeValue(list);
    issues.push({ field, message: `The ${field} is ${found}. Give a list of one or more quantities.` });
  }
  const cells = issues.length > 0 ? 0 : problem.supply.length * problem.demand.length;
  if (cells <= MAX_ROUTES) return issues;
  if (cells > MAX_GRID_CELLS) {
    const message = `The grid has ${formatNumber(cells)} cells, and the limit is ${formatNumber(MAX_GRID_CELLS)}. Give the open routes to solveNetwork.`;
    return [{ field: "cost", message }];
  }
  let open = cells;
  for (const row of Array.isArray(problem.cost) ? problem.cost : [])
    if (Array.isArray(row)) open -= row.reduce((closed: number, cost) => closed + +(cost === null), 0);
  return tooManyRoutes(open).map(({ message }) => ({ field: "cost", message }));
}

/** In a network, a place without a quantity would be a depot. */
function quantitiesOf(problem: Problem, side: Side, options: Options, issues: Issue[]): number[] {
  const field = side === "supplier" ? "supply" : "demand";
  return Array.from(problem[field], (units, place) => {
    if (units != null) return units;
    const message = `The ${field} of ${placeName(options, side, place)} is ${describeValue(units)}${NOT_NEGATIVE}`;
    issues.push({ field, [side]: place, message });
    return 0;
  });
}

function warehousesOf(
  problem: Problem,
  side: Side,
  issues: Issue[],
  unknown: UnknownFields,
): (Warehouse | null)[] | undefined {
  const field = `${side}Warehouses` as const;
  const list = problem[field];
  const count = (side === "supplier" ? problem.supply : problem.demand).length;
  if (list == null) return undefined;
  if (!Array.isArray(list) || list.length !== count) {
    const found = Array.isArray(list) ? `number ${list.length}` : `are ${describeValue(list)}`;
    const message = `The ${side} warehouses ${found}. Give one, or null, for each of the ${plural(count, side)}.`;
    issues.push({ field, message });
  }
  if (!Array.isArray(list)) return [];
  for (const warehouse of list) unknown.check(warehouse, "warehouse");
  return list;
}

/** A closed route is no part of the network, so its limits are checked here. */
function closedRouteIssues(problem: FlatProblem, options: Options): Issue[] {
  const issues: Issue[] = [];
  for (const field of ["capacity", "minimum"] as const) {
    const limits = problem[field] ?? [];
    for (let cell = 0; cell < limits.length; cell++) {
      if (!Number.isNaN(problem.cost[cell])) continue;
      const limit = limits[cell];
      if (!isNegative(limit) && !(field === "minimum" && limit > POSITIVE_ZERO)) continue;
      const [supplier, consumer] = [Math.floor(cell / problem.demand.length), cell % problem.demand.length];
      const rest =
        limit < 0
          ? NOT_NEGATIVE_OR_NONE
          : ", but that route is closed. Give the route a cost, or remove the minimum.";
      const message = `The ${field} from ${cellName(options, supplier, consumer)} is ${describeValue(limit)}${rest}`;
      issues.push({ field, supplier, consumer, message });
    }
  }
  return issues;
}

const cellName = (options: Options, supplier: number, consumer: number): string =>
  `${placeName(options, "supplier", supplier)} to ${placeName(options, "consumer", consumer)}`;

function flattenGrid(problem: Problem, field: GridField, options: Options, issues: Issue[]): Float64Array {
  const m = problem.supply.length;
  const n = problem.demand.length;
  const flat = new Float64Array(m * n);
  // What stands in for a faulty entry, so that it causes no second complaint.
  const harmless = field === "cost" ? 0 : NaN;
  const rows = problem[field];
  if (!Array.isArray(rows) || rows.length !== m) {
    const found = Array.isArray(rows) ? `has ${plural(rows.length, "row")}` : `is ${describeValue(rows)}`;
    issues.push({
      field,
      message: `The ${field} grid ${found}. Give one row for each of the ${plural(m, "supplier")}.`,
    });
  }
  for (let supplier = 0; supplier < m; supplier++) {
    const row: unknown = Array.isArray(rows) && supplier < rows.length ? (rows[supplier] ?? null) : undefined;
    if (!isList(row) || row.length !== n) {
      flat.fill(harmless, supplier * n, (supplier + 1) * n);
      if (row === undefined) continue;
      const found = isList(row) ? `has ${plural(row.length, "value")}` : `is ${describeValue(row)}`;
      const message = `Row ${supplier + 1} of the ${field} grid ${found}. Give one value for each of the ${plural(n, "consumer")}.`;
      issues.push({ field, supplier, message });
      continue;
    }
    for (const consumer of copyRow(row, flat, supplier * n)) {
      flat[supplier * n + consumer] = harmless;
      const found = `The ${field} from ${cellName(options, supplier, consumer)} is ${describeValue(row[consumer])}.`;
      const cure = `Give a number, or null ${field === "cost" ? "to close the route" : "for none"}.`;
      issues.push({ field, supplier, consumer, message: `${found} ${cure}` });
    }
  }
  return flat;
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** Returns the positions that hold neither a number nor null. */
function copyRow(row: ArrayLike<unknown>, flat: Float64Array, start: number): number[] {
  const faulty: number[] = [];
  for (let k = 0; k < row.length; k++) {
    const value = row[k];
    if (typeof value === "number" && !Number.isNaN(value)) flat[start + k] = value;
    else if (value === null) flat[start + k] = NaN;
    else faulty.push(k);
  }
  return faulty;
}
