/** Quantities that are no whole number of lots must neither lose a plan nor move the total. */
import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { times } from "../support/random.js";
import { assertClose } from "./audit.js";

const quantities = (result) => result.shipments.map((shipment) => shipment.quantity);
const regions = (first, second) => ({
  supply: [3 * first, 3 * second],
  demand: [first, first, first, second, second, second],
  cost: [
    [1, 2, 3, null, null, null],
    [null, null, null, 1, 2, 3],
  ],
});

test("thirds are counted exactly, with a note", () => {
  const result = solve(regions(100 / 3, 200 / 3));
  expect([result.total, result.surplus]).toEqual([600, [0, 0]]);
  expect(quantities(result)).toEqual([100, 100, 100, 200, 200, 200].map((units) => units / 3));
  expect(result.notes.join()).toMatch(/rounded to whole lots of 1\/3,000,000/);
});

test("thirds as Excel shows them, to 15 digits, are thirds too", () =>
  expect(solve({ ...regions(33.3333333333333, 66.6666666666667), supply: [100, 200] }).total).toBe(600));

test("quantities with no common denominator keep their plan, and leave no crumbs", () => {
  const result = solve(regions(Math.PI, Math.SQRT2));
  assertClose(result.total, 6 * (Math.PI + Math.SQRT2), "total");
  expect([result.surplus, result.shortfall]).toEqual([[0, 0], times(6, () => 0)]);
  expect(result.notes.join()).toMatch(/all demand is met in full.*rounded to whole lots of 1e-11/);
});

test("rounding draws no penalty, however high", () => {
  const penalty = { shape: "power", coefficient: 1e30, exponent: 1 };
  const result = solve({ ...regions(Math.PI, Math.E), consumerWarehouses: times(6, () => penalty) });
  assertClose(result.total, 6 * (Math.PI + Math.E), "total");
});

test.each([1, Math.PI / 3])("30,000 tiny demands, times %d, keep their sizes", (scale) => {
  const n = 30_000;
  const result = solve({
    supply: [scale / 2, scale / 2],
    demand: times(n, () => scale / n),
    cost: times(2, (i) => times(n, (j) => i + j / n)),
  });
  assertClose(result.total / scale, 1 - 0.5 / n, "total", 1e-7);
});

test.each([100 / 3, 10 * Math.PI, 33.333333])(
  "a huge supply beside a demand of %d is no obstacle",
  (demand) => {
    const cost = [
      [4, 6, 9],
      [5, 3, 7],
    ];
    const result = solve({ supply: [9_999_999_999, 100], demand: [demand, 72, 24], cost });
    assertClose(result.total, 4 * demand + 384, "total");
    assertClose(result.surplus[0], 9_999_999_999 - demand, "surplus", 1e-15);
    expect([result.surplus[1], ...quantities(result).slice(1)]).toEqual([4, 72, 24]);
  },
);

test("what a huge supply cannot ship still pays its warehouse, and bounds stay below the total", () => {
  const supplierWarehouses = [{ shape: "power", coefficient: 2, exponent: 1 }];
  const result = solve({ supply: [9_999_999_999], demand: [Math.PI], cost: [[5]], supplierWarehouses });
  assertClose(result.total, 2 * 9_999_999_999 + 3 * Math.PI, "total", 1e-15);
  assertClose(result.stages[1].bound, result.total, "the second stage's bound");
});

test("a difference that should be 0 is 0, wherever it stands", () => {
  const zero = 0.3 - 0.1 - 0.2;
  const result = solve({
    supply: [zero, 5],
    demand: [5, -zero],
    cost: [
      [1, null],
      [2, 1],
    ],
    capacity: [
      [zero, zero],
      [null, null],
    ],
    minimum: [
      [-zero, -zero],
      [zero, null],
    ],
    supplierWarehouses: [null, { shape: "power", coefficient: 1, exponent: 2, limit: zero }],
  });
  expect(result).toMatchObject({ total: 10, lotSize: 1, surplus: [0, 0] });
  expect(solve({ supply: [-0.000001], demand: [0], cost: [[1]] }).status).toBe("invalid");
});

test("a spreadsheet's rounding does not make a quantity finer", () => {
  const result = solve({ supply: [0.1 + 0.2, 100.1 - 100], demand: [0.4], cost: [[1], [2]] });
  expect([result.lotSize, quantities(result)]).toEqual([0.1, [0.3, 0.1]]);
});
