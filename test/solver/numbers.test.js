/** Numbers that have broken other solvers. */
import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { family } from "../bench/families.js";
import { seeded, times, total } from "../support/random.js";
import { assertClose, audit } from "./audit.js";
import { bruteForce } from "./oracles.js";

const power = (coefficient, exponent) => ({ shape: "power", coefficient, exponent });
const exp = (coefficient, rate) => ({ shape: "exp", coefficient, rate });
const costOf = (result, cost) =>
  total(result.shipments.map((s) => s.quantity * cost[s.supplier][s.consumer]));
const mapCost = (cost, change) => cost.map((row) => row.map(change));

describe("a filler of 1e30 beside cents", () => {
  const trials = times(150, (seed) => {
    const random = seeded(seed);
    const { supply, demand, cost } = family({
      m: random.int(2, 45),
      n: random.int(2, 45),
      costs: "uniform",
      seed,
    });
    const share = random.pick([0.2, 0.6, 0.9]);
    const withFillers = mapCost(cost, (cents) => (random.chance(share) ? 1e30 : cents / 100));
    return { supply, demand, cost: withFillers };
  });

  test("the cents decide the plan, whether or not the filler can be avoided", () => {
    let forced = 0;
    for (const problem of trials) {
      // In whole cents, with a filler that is small enough to add up exactly yet dearer than any detour.
      const exact = mapCost(problem.cost, (cost) => (cost === 1e30 ? 1e7 : Math.round(100 * cost)));
      const result = solve(problem);
      expect(costOf(result, exact)).toBe(solve({ ...problem, cost: exact }).total);
      if (result.total > 1e29) forced++;
    }
    expect(forced).toBeGreaterThan(20);
  });

  test("prices keep their cents when the filler is not used", () => {
    const avoided = trials.map((problem) => solve(problem)).filter((result) => result.total < 1e29);
    expect(avoided.length).toBeGreaterThan(20);
    for (const { supplierPrices, consumerPrices } of avoided) {
      expect(Math.max(...supplierPrices.map(Math.abs), ...consumerPrices.map(Math.abs))).toBeLessThan(1e5);
    }
  });
});

test("cents decide between costs of a trillion", () => {
  const { supply, demand, cost } = family({ m: 12, n: 15, costs: "tied" });
  const result = solve({ supply, demand, cost: mapCost(cost, (cents) => 1e12 + cents / 100) });
  expect(costOf(result, cost)).toBe(solve({ supply, demand, cost }).total);
});

test("full-precision distances are proven", () => {
  const random = seeded(3);
  const [from, to] = times(2, () => times(150, () => [random.next(), random.next()]));
  const problem = {
    ...family({ m: 150, n: 150, costs: "tied", largest: 5 }),
    cost: from.map(([x, y]) => to.map(([u, v]) => Math.hypot(x - u, y - v))),
  };
  const result = solve(problem);
  // The audit's own bound from the final coefficients is the proof here.
  expect(() => audit(problem, result, costOf(result, problem.cost))).not.toThrow();
});

test.each([0, 0.1, -7])("all costs equal to %d", (cost) => {
  const problem = family({ m: 200, n: 150, costs: "tied" });
  assertClose(
    solve({ ...problem, cost: mapCost(problem.cost, () => cost) }).total,
    cost * total(problem.supply),
    "total",
  );
});

test.each([1e9, 1e15])("%d units are shared out to the unit", (units) => {
  // The first warehouse's k-th unit costs 2k − 1 and the second's three times that.
  const result = solve({
    supply: [units, units],
    demand: [units],
    cost: [[5], [5]],
    supplierWarehouses: [power(1, 2), { shape: "formula", formula: "3*y^2" }],
  });
  expect(result.surplus).toEqual([0.75 * units, 0.25 * units]);
});

test("an exponential that overflows far from the optimum is no obstacle", () => {
  const problem = { supply: [1e6], demand: [1e6], cost: [[100]], supplierWarehouses: [exp(1, 1)] };
  for (const warehouse of [exp(1, 1), { shape: "formula", formula: "EXP(y) - 1" }]) {
    const result = solve({ ...problem, consumerWarehouses: [warehouse] });
    expect([result.surplus, result.shortfall]).toEqual([[4], [4]]);
    assertClose(result.total, 100 * (1e6 - 4) + 2 * Math.expm1(4), "total", 1e-14);
  }
});

test("route costs still count beside a warehouse that costs 1e87", () => {
  const solveWith = (cost) =>
    solve({ supply: [300, 300], demand: [150, 49], cost, supplierWarehouses: [exp(1, 1), exp(1, 1)] })
      .shipments;
  expect(
    solveWith([
      [1.01, 1.02],
      [1.02, 1.01],
    ]).map((s) => s.quantity),
  ).toEqual([100, 50, 49]);
  expect(
    solveWith([
      [1.02, 1.01],
      [1.01, 1.02],
    ]).map((s) => s.quantity),
  ).toEqual([50, 49, 100]);
});

test("a cost that must overflow is refused, by name", () => {
  const result = solve({ supply: [5000], demand: [10], cost: [[1]], supplierWarehouses: [exp(1, 1)] });
  expect(result.issues).toMatchObject([{ field: "supplierWarehouses", supplier: 0 }]);
  expect(result.issues[0].message).toMatch(/overflows .* above volume 644/);
});

describe.each([1 + 1e-15, 1 + 1e-12, 1 + 1e-6, 1.001])("an exponent of %d", (exponent) => {
  const problemOf = (scale) => ({
    supply: [4 * scale, 3 * scale],
    demand: [2 * scale, 3 * scale],
    cost: [
      [2, 1],
      [3, 2],
    ],
    supplierWarehouses: [power(1, exponent), power(1, exponent)],
    consumerWarehouses: [power(1, exponent), power(2, exponent)],
  });

  test("agrees with brute force", () =>
    assertClose(solve(problemOf(1)).total, bruteForce(problemOf(1)), "total", 1e-14));

  test.each([1e9, 1e14])("is proven with quantities of %d", (scale) => {
    const result = solve(problemOf(scale));
    assertClose(result.bound, result.total, "bound");
    // The same plan with linear warehouses costs 9 for each unit of scale; these cost a little more.
    expect(result.total / scale).toBeGreaterThanOrEqual(9);
    expect(result.total / scale).toBeLessThanOrEqual(9 * (4 * scale) ** (exponent - 1) + 1e-12);
  });
});

test.each([
  [[1e17], undefined, /larger units/],
  [[1e12, 0.000001], undefined, /lots of 0.000001. Round the quantities/],
  [[5], 1e-300, /larger lot size/],
])("a supply of %j in lots of %s is too large to count", (supply, lotSize, cure) => {
  const supplierWarehouses = supply.map(() => power(1, 2));
  const { issues } = solve({ supply, demand: [0], cost: supply.map(() => [1]), supplierWarehouses, lotSize });
  expect(issues).toMatchObject([
    { field: "supply", supplier: 0, message: expect.stringMatching(/too large to count exactly/) },
  ]);
  expect(issues[0].message).toMatch(cure);
});

test("wildly mixed sizes give a proof or a named overflow, and no other plan is cheaper", () => {
  let solved = 0;
  for (let seed = 0; seed < 400; seed++) {
    const random = seeded(seed);
    const size = () => random.pick([0, 1e-17, 0.01, 1, 1, 3, 1e9, 1e30, 1e200]);
    const warehouse = () =>
      random.pick([power(size(), random.pick([1, 2, 90])), exp(size(), random.pick([1e-9, 1, 200]))]);
    const problem = {
      supply: times(2, () => random.int(0, 4)),
      demand: times(3, () => random.int(0, 4)),
      cost: times(2, () => times(3, size)),
      supplierWarehouses: times(2, warehouse).map((w) => (w.coefficient === 0 ? power(0, 1) : w)),
      consumerWarehouses: times(3, warehouse).map((w) => (w.coefficient === 0 ? power(0, 1) : w)),
    };
    const [result, optimum] = [solve(problem), bruteForce(problem) ?? Infinity];
    if (optimum > 1e280 && result.status === "invalid") expect(result.issues[0].message).toMatch(/overflows/);
    else
      expect(Math.abs(result.total - optimum), `seed ${seed}`).toBeLessThanOrEqual(1e-12 * optimum + 1e-25);
    if (result.status === "optimal") solved++;
  }
  expect(solved).toBeGreaterThan(300);
});
