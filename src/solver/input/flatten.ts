/** Copies the library's nested grids into flat ones. Values are checked later; here only shapes and types. */
import { sizeIssues } from "../validate";
import type { FlatProblem, Issue, Options, Problem } from "../types";
import { describeValue, plural, routeName } from "../words";

type GridField = "cost" | "capacity" | "minimum";

/** `flat` is null when the problem is too malformed to check further. */
export function flatten(problem: Problem, options: Options): { flat: FlatProblem | null; issues: Issue[] } {
  const issues = sizeIssues(problem);
  if (issues.length > 0) return { flat: null, issues };
  const grid = (field: GridField): Float64Array => flattenGrid(problem, field, options, issues);
  const flat = {
    ...problem,
    cost: grid("cost"),
    capacity: problem.capacity == null ? undefined : grid("capacity"),
    minimum: problem.minimum == null ? undefined : grid("minimum"),
  };
  return { flat, issues };
}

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
      const found = `The ${field} from ${routeName(options, supplier, consumer)} is ${describeValue(row[consumer])}.`;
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
