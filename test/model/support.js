import { expect } from "vitest";
import { describeFault } from "../../src/model/faults";
import { readBook } from "../support/workbooks";

/** The model that most tests lay out in one way or another. */
export const PLAIN = {
  suppliers: ["Turin", "Genoa"],
  consumers: ["Lyon", "Nice", "Bern"],
  supply: [50, 45],
  demand: [20, 35, 25],
  cost: [
    [4, 6, 9],
    [5, 3, 8],
  ],
};

export const TABLEAU = [
  ["", "Lyon", "Nice", "Bern", "Supply"],
  ["Turin", 4, 6, 9, 50],
  ["Genoa", 5, 3, 8, 45],
  ["Demand", 20, 35, 25],
];

export const NAMES = { Supply: "Plan!E2:E3", Demand: "Plan!B4:D4", Cost: "Plan!B2:D3" };

export function transpose(rows) {
  const width = Math.max(...rows.map((row) => row.length));
  return Array.from({ length: width }, (_, column) => rows.map((row) => row[column] ?? ""));
}

/** A copy of some rows with cells changed: `{ B2: "x" }`. Columns go up to Z. */
export function edited(rows, changes) {
  const copy = rows.map((row) => [...row]);
  for (const [address, value] of Object.entries(changes)) {
    const row = Number(address.slice(1)) - 1;
    while (copy.length <= row) copy.push([]);
    copy[row][address.charCodeAt(0) - 65] = value;
  }
  return copy;
}

/** The tableau with its names, some cells changed, and more names and sheets. */
export function tableau(changes = {}, names = {}, sheets = {}) {
  return { sheets: { Plan: edited(TABLEAU, changes), ...sheets }, names: { ...NAMES, ...names } };
}

/** A reading as plain data, with grids by supplier and null for a closed route or no limit. It must be ready. */
export function plain(reading) {
  expect(reading.faults?.map(describeFault) ?? reading.message).toBeUndefined();
  const { network, ...rest } = reading.model;
  const { places, routes, sense, lotSize } = network;
  const [m, n] = [rest.suppliers.length, rest.consumers.length];
  const [suppliers, consumers] = [places.slice(0, m), places.slice(m, m + n)];
  const grid = (values) => {
    const rows = values && suppliers.map(() => consumers.map(() => null));
    values?.forEach((value, route) => {
      const [from, to] = [routes.from[route], routes.to[route] - m];
      if (from < m && to >= 0 && to < n && !Number.isNaN(value)) rows[from][to] = value;
    });
    return rows;
  };
  const stored = (side) =>
    side[0].warehouse === undefined ? undefined : side.map(({ warehouse }) => warehouse);
  return {
    ...rest,
    network,
    supply: suppliers.map(({ supply }) => supply),
    demand: consumers.map(({ demand }) => demand),
    cost: grid(routes.cost),
    capacity: grid(routes.capacity),
    minimum: grid(routes.minimum),
    supplierWarehouses: stored(suppliers),
    consumerWarehouses: stored(consumers),
    sense,
    lotSize,
    guessed: reading.guessed,
  };
}

export async function modelOf(book, options) {
  return plain(await readBook(book, options));
}

export async function faultsOf(book, options) {
  const reading = await readBook(book, options);
  expect(reading.status).toBe("faults");
  return reading.faults.map(describeFault);
}

/** The one question that a reading asks. */
export async function questionOf(book, options) {
  const reading = await readBook(book, options);
  expect(reading.faults).toMatchObject([{ choices: expect.any(Array) }]);
  return reading.faults[0];
}

export async function doubtOf(book, options) {
  const reading = await readBook(book, options);
  expect(reading.status).toBe("missing");
  return reading.message;
}

export const like = (pattern) => expect.stringMatching(pattern);
