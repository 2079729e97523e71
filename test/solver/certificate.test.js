import { expect, test } from "vitest";
import { certify } from "../../src/solver/certificate.ts";
import { flatten } from "../../src/solver/input/flatten.ts";
import { prepare } from "../../src/solver/input/prepare.ts";
import { finalShares } from "../../src/solver/sharpen.ts";
import { balance } from "../../src/solver/stage3/balance.ts";
import { check } from "../../src/solver/validate.ts";
import { family } from "../bench/families.js";
import { times } from "../support/random.js";

/** Solved problems with irrational costs, so that no two plans tie. */
const proofs = times(25, (seed) => {
  const problem = family({ m: 5, n: 6, costs: "uniform", warehouses: "gentle", seed });
  problem.cost = problem.cost.map((row) => row.map((cost, j) => Math.sqrt(20 * cost + j / 7)));
  const { flat } = flatten(problem, {});
  const { instance, tolerance } = prepare(flat, check(flat, {}, []), {});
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
    const ends = [Math.floor(plan.routes[k] / 6), 5 + (plan.routes[k] % 6)];
    const loss = ends.reduce(
      (sum, end) => sum + instance.curves[end].marginal(plan.volumes[end] + 1),
      -instance.cost[plan.routes[k]],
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
      const amount = plan.amounts[plan.routes.indexOf(route)];
      const isFull =
        amount === Math.min(instance.quantity[Math.floor(route / 6)], instance.quantity[5 + (route % 6)]);
      expect(passesAfter(({ shares }) => (shares[route] = NaN))).toBe(false);
      if (!isFull) expect(passesAfter(({ shares }) => (shares[route] += 5000))).toBe(false);
    }
  }
});

test("a plan over a capacity or on a closed route fails", () => {
  const { instance, plan, shares } = proofs[0];
  const capacity = instance.cost.map((_, route) =>
    route === plan.routes[0] ? plan.amounts[0] - 1 : Infinity,
  );
  const cost = instance.cost.map((value, route) => (route === plan.routes[0] ? NaN : value));
  expect(certify({ ...instance, capacity }, plan, shares).slip).toBe(Infinity);
  expect(certify({ ...instance, cost }, plan, shares).slip).toBe(Infinity);
});
