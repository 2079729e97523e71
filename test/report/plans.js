/** Solved models for the tests of the report, and ways to look into a sheet. */
import { buildDigest, buildSheets, solverOptions } from "../../src/report/report";
import { solveFlat } from "../../src/solver/solve";

export const AWKWARD_LABELS = ["=1+1", "+44", "@x", "007", "1-2", "<img src=x>", "'quoted'"];

export const power = (coefficient, exponent) => ({ shape: "power", coefficient, exponent });

/** Section 3 of the paper. */
export const PAPER = {
  supply: [10, 20, 30],
  demand: [6, 22, 32],
  cost: [
    [8, 12, 18],
    [16, 20, 18],
    [16, 18, 20],
  ],
  supplierWarehouses: [power(1, 2), power(2, 3), power(3, 3)],
  consumerWarehouses: [power(1, 2), power(2, 3), power(3, 3)],
};

const flat = (grid) => grid && Float64Array.from(grid.flat(), (value) => value ?? NaN);

export function modelOf(problem, rest = {}) {
  const { cost, capacity, minimum } = problem;
  return {
    problem: { ...problem, cost: flat(cost), capacity: flat(capacity), minimum: flat(minimum) },
    suppliers: problem.supply.map((_, at) => `S${at + 1}`),
    consumers: problem.demand.map((_, at) => `C${at + 1}`),
    suppliersIn: "rows",
    inputs: [],
    notes: [],
    warnings: [],
    ...rest,
  };
}

export function planOf(problem, rest = {}, options = {}) {
  const model = modelOf(problem, rest);
  const result = solveFlat(model.problem, { ...solverOptions(model), ...options });
  if (result.status !== "optimal") throw new Error(`Not solved: ${JSON.stringify(result)}`);
  return { model, result };
}

/** The result sheets by name. */
export function sheetsOf(...args) {
  const { model, result } = planOf(...args);
  return Object.fromEntries(buildSheets(model, result).map((sheet) => [sheet.name, sheet]));
}

export function digestOf(...args) {
  const { model, result } = planOf(...args);
  return buildDigest(model, result);
}

export const textOf = (sheet) => sheet.rows.map((row) => row.join(" | ")).join("\n");

export const rowOf = (sheet, label) => sheet.rows.find((row) => row[0] === label);

export function cellsOf(sheet, { row, column, rows, columns }) {
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => sheet.rows[row + down]?.[column + across] ?? ""),
  );
}

export function styleAt(sheet, row, column) {
  const covers = ({ box }) =>
    row >= box.row && row < box.row + box.rows && column >= box.column && column < box.column + box.columns;
  return Object.assign({}, ...sheet.styles.filter(covers).map(({ style }) => style));
}

export const widthAt = (sheet, column) =>
  sheet.widths.find((run) => column >= run.column && column < run.column + run.columns)?.width;

export const gridOf = (rows, columns, cell) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => cell(row, column)));

/** Every place has one unit, and costs are scattered over 1..1000. */
export function assignment(suppliers, consumers) {
  const cost = gridOf(suppliers, consumers, (i, j) => 1 + ((i * 7919 + j * 104729 + i * j * 31) % 1000));
  return { supply: Array(suppliers).fill(1), demand: Array(consumers).fill(1), cost };
}
