import { expect } from "vitest";
import { columnName } from "../../../src/workbook/address";
import { networkOf } from "../sites/support";
import { NAMES, TABLEAU, edited } from "../support";

/** A workbook's warnings, which must be the same with its names as without them. */
export async function warningsOf({ extraNames = {}, ...book }) {
  const named = await networkOf({ ...book, names: { ...book.names, ...extraNames } });
  const found = await networkOf({ ...book, names: extraNames });
  expect(found.warnings).toEqual(named.warnings);
  return named.warnings;
}

export const namedWarnings = async (book, options) => (await networkOf(book, options)).warnings;

/** The usual tableau, with cells changed and rows under it after a gap. */
export function grid(changes = {}, below = [], sheets = {}) {
  return { sheets: { Plan: [...edited(TABLEAU, changes), [], [], ...below], ...sheets }, names: NAMES };
}

export function titled(title, turin, genoa) {
  return [
    [title, "Lyon", "Nice", "Bern"],
    ["Turin", ...turin],
    ["Genoa", ...genoa],
  ];
}

const LISTS = {
  Rates: [
    ["From", "To", "Cost"],
    ["Turin", "Lyon", 4],
    ["Turin", "Nice", 6],
    ["Turin", "Bern", 9],
    ["Genoa", "Lyon", 5],
    ["Genoa", "Nice", 3],
    ["Genoa", "Bern", 8],
  ],
  Stock: [
    ["Plant", "Supply"],
    ["Turin", 50],
    ["Genoa", 45],
  ],
  Orders: [
    ["Customer", "Demand"],
    ["Lyon", 20],
    ["Nice", 35],
    ["Bern", 25],
  ],
};

/**
 * The same model as three lists. `columns` adds to each sheet's list: `{ Rates: { Toll: [1, 2] } }`, with the values
 * repeated down it. `changes` are by sheet too.
 */
export function lists(columns = {}, changes = {}) {
  const sheets = Object.fromEntries(
    Object.entries(LISTS).map(([name, rows]) => {
      const more = Object.entries(columns[name] ?? {});
      const wide = rows.map((row, at) => [
        ...row,
        ...more.map(([header, values]) => (at === 0 ? header : values[(at - 1) % values.length])),
      ]);
      return [name, edited(wide, changes[name] ?? {})];
    }),
  );
  const Routes = `Rates!A1:${columnName(sheets.Rates[0].length - 1)}7`;
  return { sheets, names: { Routes, Supply: "Stock!B2:B3", Demand: "Orders!B2:B4" } };
}
