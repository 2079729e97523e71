/** Solved models for the tests of the report, and ways to look into a sheet. */
import { buildDigest, buildSheets } from "../../src/report/report";
import { solveModel } from "../../src/solution/solve-model";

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

/** A model of a network as the library takes it, with its places in the order suppliers, consumers, depots. */
export function networkModel({ places, routes, ...terms }, rest = {}) {
  const named = (test) => places.filter(test).map(({ name }) => name);
  const index = (name) =>
    typeof name === "number" ? name : places.findIndex((place) => place.name === name);
  const flat = {
    from: Int32Array.from(routes, ({ from }) => index(from)),
    to: Int32Array.from(routes, ({ to }) => index(to)),
  };
  for (const field of ["cost", "capacity", "minimum", "fixedCost"]) {
    if (field === "cost" || routes.some((route) => field in route))
      flat[field] = Float64Array.from(routes, (route) => route[field] ?? NaN);
  }
  const curves = routes.flatMap(({ curve }, route) => (curve ? [[route, curve]] : []));
  if (curves.length > 0) flat.curves = new Map(curves);
  return {
    network: { ...terms, places, routes: flat },
    suppliers: named((place) => "supply" in place),
    consumers: named((place) => "demand" in place),
    depots: named((place) => !("supply" in place || "demand" in place)),
    suppliersIn: "rows",
    inputs: [],
    notes: [],
    warnings: [],
    ...rest,
  };
}

/** A model of a grid as the library's `solve` takes it, or of a network. */
export function modelOf(problem, rest = {}) {
  if (problem.places) return networkModel(problem, rest);
  const { supply, demand, cost, supplierWarehouses, consumerWarehouses, ...terms } = problem;
  const side = (field, quantities, warehouses, names, letter) =>
    quantities.map((quantity, at) => ({
      name: names?.[at] ?? `${letter}${at + 1}`,
      [field]: quantity,
      ...(warehouses && { warehouse: warehouses[at] }),
    }));
  const places = [
    ...side("supply", supply, supplierWarehouses, rest.suppliers, "S"),
    ...side("demand", demand, consumerWarehouses, rest.consumers, "C"),
  ];
  const routes = cost.flatMap((row, from) =>
    row.flatMap((cost, j) => (cost === null ? [] : { from, to: supply.length + j, cost })),
  );
  return networkModel({ ...terms, places, routes }, rest);
}

export async function planOf(problem, rest = {}, options = {}) {
  const model = modelOf(problem, rest);
  const result = await solveModel(model, options);
  if (!result.flows) throw new Error(`Not solved: ${JSON.stringify(result)}`);
  return { model, result };
}

/** The result sheets by name. */
export async function sheetsOf(...args) {
  const { model, result } = await planOf(...args);
  return Object.fromEntries(buildSheets(model, result).map((sheet) => [sheet.name, sheet]));
}

export async function digestOf(...args) {
  const { model, result } = await planOf(...args);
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

/**
 * Two carriers into a depot that fills, a second depot, and a direct route. Its only best plan costs 520:
 * 20 by rail and 10 by road through Hub, 5 through Spare, and 15 direct.
 */
export const DEPOTS = {
  places: [
    { name: "Plant", supply: 60, unitCost: 2 },
    { name: "Shop", demand: 35 },
    { name: "Kiosk", demand: 15 },
    { name: "Hub", capacity: 30, unitCost: 1 },
    { name: "Spare" },
    { name: "Idle" },
  ],
  routes: [
    { from: "Plant", to: "Hub", cost: 4 },
    { from: "Plant", to: "Hub", cost: 2, capacity: 20 },
    { from: "Plant", to: "Spare", cost: 9 },
    { from: "Plant", to: "Idle", cost: 30 },
    { from: "Plant", to: "Kiosk", cost: 10 },
    { from: "Hub", to: "Shop", cost: 3 },
    { from: "Spare", to: "Shop", cost: 5 },
    { from: "Idle", to: "Shop", cost: 30 },
  ],
};

export const CARRIERS = {
  routeColumns: [
    { header: "km", values: [200, 240, 400, 900, 310, 60, 90, 700], identifies: false },
    { header: "Carrier", values: ["Road", "Rail", ...Array(6).fill("Road")], identifies: true },
  ],
};

/** Opening North alone is best, for 100 + 20 × 3 + 10 × 6. */
export const SITES = {
  places: [
    { name: "North", supply: 40, fixedCost: 100 },
    { name: "South", supply: 40, fixedCost: 150 },
    { name: "Ashby", demand: 20 },
    { name: "Brill", demand: 10 },
  ],
  routes: [
    { from: "North", to: "Ashby", cost: 3 },
    { from: "North", to: "Brill", cost: 6 },
    { from: "South", to: "Ashby", cost: 5 },
    { from: "South", to: "Brill", cost: 1 },
  ],
};

/** No plan exists. The best partial one delivers 5 units for 8. */
export const SHORT = {
  supply: [6, 2],
  demand: [3, 4, 5],
  cost: [
    [2, null, null],
    [3, 1, 4],
  ],
};
