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

/** A reading as plain data, with grids by supplier and null for NaN. It must be ready. */
export function plain(reading) {
  expect(reading.faults?.map(describeFault) ?? reading.message).toBeUndefined();
  const { problem, ...rest } = reading.model;
  const n = problem.demand.length;
  const rows = (flat) =>
    flat &&
    problem.supply.map((_, i) =>
      Array.from(flat.slice(i * n, i * n + n), (value) => (Number.isNaN(value) ? null : value)),
    );
  return {
    ...rest,
    ...problem,
    cost: rows(problem.cost),
    capacity: rows(problem.capacity),
    minimum: rows(problem.minimum),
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

export async function doubtOf(book, options) {
  const reading = await readBook(book, options);
  expect(reading.status).toBe("missing");
  return reading.message;
}

export const like = (pattern) => expect.stringMatching(pattern);
