import { expect, test } from "vitest";
import { certify } from "../../src/solver/proof/certificate.ts";
import { flattenNetwork } from "../../src/solver/input/flatten-network.ts";
import { prepare } from "../../src/solver/input/prepare.ts";
import { solvePrepared } from "../../src/solver/solve-network.ts";
import { finalShares } from "../../src/solver/proof/prove.ts";
import { balance } from "../../src/solver/stage3/balance.ts";
import { family } from "../bench/families.js";
import { times } from "../support/random.js";
import { instanceFor } from "./instances.js";
import { asNetwork } from "./networks.js";

/** Solved problems with irrational costs, so that no two plans tie. */
const proofs = times(25, (seed) => {
  const problem = family({ m: 5, n: 6, costs: "uniform", warehouses: "gentle", seed });
  problem.cost = problem.cost.map((row) => row.map((cost, j) => Math.sqrt(20 * cost + j / 7)));
  const { instance, tolerance } = instanceFor(asNetwork(problem));
  const { plan, prices } = balance(instance, new Float64Array(11));
  const shares = finalShares(instance, prices);
  /** Applies a change to copies, and says whether the proof still passes. */
  const passesAfter = (change) => {
    const copies = structuredClone({ plan, shares });
    change(copies);
    return certify(instance, copies.plan, copies.shares).slip <= tolerance;
  };
  return { instance, plan, shares, passesAfter };
});

test("the solver's own plan and coefficients pass", () => {
  for (const { passesAfter } of proofs) expect(passesAfter(() => {})).toBe(true);
});

test("a plan that does not balance fails", () => {
  for (const { passesAfter } of proofs) {
    expect(passesAfter(({ plan }) => plan.amounts[0]++)).toBe(false);
    expect(passesAfter(({ plan }) => plan.volumes[7]++)).toBe(false);
  }
});

test("a balanced plan that is one lot off the best fails, and the gap is what it loses", () => {
  for (const { instance, plan, shares, passesAfter } of proofs) {
    const k = plan.amounts.findIndex((amount) => amount > 1);
    const ends = [instance.from[k], instance.to[k]];
    const loss = ends.reduce(
      (sum, end) => sum + instance.curves[end].marginal(plan.volumes[end] + 1),
      -instance.cost[k],
    );
    const passes = passesAfter(({ plan: worse }) => {
      worse.amounts[k]--;
      for (const end of ends) worse.volumes[end]++;
      expect(certify(instance, worse, shares).gap).toBeCloseTo(loss, 8);
    });
    expect(passes).toBe(false);
  }
});

test("a tampered or missing coefficient fails, on any route", () => {
  for (const { instance, plan, passesAfter } of proofs) {
    for (const route of instance.cost.keys()) {
      const amount = plan.amounts[route];
      const isFull =
        amount === Math.min(instance.quantity[Math.floor(route / 6)], instance.quantity[5 + (route % 6)]);
      expect(passesAfter(({ shares }) => (shares[route] = NaN))).toBe(false);
      if (!isFull) expect(passesAfter(({ shares }) => (shares[route] += 5000))).toBe(false);
    }
  }
});

test("a plan over a capacity fails", () => {
  const { instance, plan, shares } = proofs[0];
  const used = plan.amounts.findIndex((amount) => amount > 0);
  const capacity = plan.amounts.map((amount, route) => (route === used ? amount - 1 : Infinity));
  expect(certify({ ...instance, capacity }, plan, shares).slip).toBe(Infinity);
});

test("goods shared wrongly between two routes with curves fail, by at least what is lost", () => {
  const curve = (coefficient) => ({ shape: "power", coefficient, exponent: 2 });
  const { instance } = instanceFor({
    places: [
      { name: "A", supply: 40 },
      { name: "B", demand: 40 },
    ],
    routes: [1, 3].map((coefficient) => ({ from: "A", to: "B", cost: 2, curve: curve(coefficient) })),
  });
  const { plan, prices } = balance(instance, new Float64Array(2));
  const verdict = (...amounts) =>
    certify(instance, { ...plan, amounts: Float64Array.from(amounts) }, finalShares(instance, prices));
  expect([[...plan.amounts], verdict(30, 10)]).toEqual([[30, 10], { gap: 0, slip: 0 }]);
  // The first route's 31st unit costs 61, and the second's 10th would cost 57. Each end sees half.
  expect(verdict(31, 9).slip).toBe(2);
  expect(verdict(31, 9).gap).toBeGreaterThanOrEqual(4);
});

test("a plan fails if the solver's own bound on a depot's throughput holds it back", () => {
  const routes = [
    { from: "A", to: "B", cost: -3, capacity: 500 },
    { from: "B", to: "A", cost: 1 },
  ];
  const prepared = prepare(flattenNetwork({ places: [{ name: "A" }, { name: "B" }], routes }).flat);
  expect([...solvePrepared(prepared).flows]).toEqual([500, 500]);
  expect(solvePrepared({ ...prepared, reach: 100 }).status).toBe("invalid");
});
