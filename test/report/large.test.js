import { expect, it } from "vitest";
import { buildSheets } from "../../src/report/report";
import { readRouteList } from "../../src/report/routes";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../src/report/sheet";
import { assignment, modelOf, planOf, rowOf, sheetsOf, textOf } from "./plans";

function expectToFit(sheets) {
  for (const { rows, styles, widths } of sheets) {
    expect(rows.length).toBeLessThanOrEqual(SHEET_ROWS);
    expect(rows.every((row) => row.length <= SHEET_COLUMNS)).toBe(true);
    expect(rows.every((row) => row.every((cell) => typeof cell === "string" || Number.isFinite(cell)))).toBe(
      true,
    );
    expect(styles.length + widths.length).toBeLessThan(150);
  }
}

it("keeps the grids at exactly 250,000 routes", async () => {
  const sheets = await sheetsOf(assignment(500, 500));
  expect(rowOf(sheets.Allocation, "From \\ To")).toHaveLength(504);
  expect(textOf(sheets.Summary)).not.toContain("in place of grids");
  expectToFit(Object.values(sheets));
});

it("lists the used routes above that, with the prices and a rule that gives the shares", async () => {
  const { model, result } = await planOf(assignment(500, 501));
  const sheets = buildSheets(model, result);
  const [summary, allocation, , coefficients] = sheets;
  expect(textOf(summary)).toMatch(/more than 250,000 routes.*in place of grids/);
  expect(rowOf(allocation, "From \\ To")).toBeUndefined();
  expect(readRouteList(allocation.rows).routes).toHaveLength(500);
  expect(textOf(coefficients)).toContain("u + (cost − u − v) / 2");

  const rows = coefficients.rows.slice(coefficients.freeze.rows);
  const prices = new Map(rows.flatMap((row) => [row.slice(6, 8), row.slice(9, 11)]));
  for (const [from, to, cost, first, second] of rows.slice(0, 500)) {
    expect(first).toBeCloseTo(prices.get(from) + (cost - prices.get(from) - prices.get(to)) / 2, 9);
    expect(first + second).toBeCloseTo(cost, 9);
  }
  expect(prices.has("C501")).toBe(true);
  expectToFit(sheets);
});

it("lists the routes of a grid that is wider than a sheet, and keeps one that just fits", async () => {
  const wide = await sheetsOf(assignment(1, 16_381));
  expect(textOf(wide.Summary)).toContain("wider than a sheet");
  const fitting = await sheetsOf(assignment(1, 16_380));
  expect(rowOf(fitting.Allocation, "From \\ To")).toHaveLength(SHEET_COLUMNS);
  expectToFit([...Object.values(wide), ...Object.values(fitting)]);
});

it("says so when more routes are used than a sheet has rows", async () => {
  const size = 1025;
  const each = (value) => Array(size).fill(value);
  const model = modelOf({ supply: each(size), demand: each(size), cost: each(each(2)) });
  const total = 2 * size * size;
  const { result } = await planOf(assignment(1, 1));
  const byPlace = (value) => [...each(value), ...each(value)];
  const sheets = buildSheets(model, {
    ...result,
    ...{
      total,
      bound: total,
      parts: { ...result.parts, transport: total },
      flows: Array(size * size).fill(1),
    },
    ...{ volumes: byPlace(0), volumeCosts: byPlace(0), marginals: undefined },
    proof: {
      ...result.proof,
      prices: byPlace(1),
      leavingPrices: byPlace(1),
      arrivingPrices: byPlace(1),
      fromShare: new Float64Array(size * size).fill(1),
    },
  });
  const [summary, allocation] = sheets;
  expect(textOf(summary)).toContain("cannot hold all 1,050,625 used routes");
  expect(allocation.rows.at(-2)).toEqual(["Total", "", size * size, "", total]);
  expect(readRouteList(allocation.rows)).toBeNull();
  expectToFit(sheets);
});
