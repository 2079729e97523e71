/** The third stage for a few places on one side and thousands on the other. */
import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { certify } from "../../src/solver/proof/certificate.ts";
import { plainlyHasNoPlan } from "../../src/solver/no-plan/minimum-cut.ts";
import { finalShares } from "../../src/solver/proof/prove.ts";
import { balance } from "../../src/solver/stage3/balance.ts";
import { balanceLopsided } from "../../src/solver/stage3/lopsided/balance.ts";
import { family } from "../bench/families.js";
import { seeded, times, total } from "../support/random.js";
import { instanceFor } from "./instances.js";
import { asNetwork, randomNetwork } from "./networks.js";
import { randomProblem } from "./problems.js";

test("from any prices, it proves a plan just when the ordinary groups find one", () => {
  const random = seeded(1);
  const found = times(1000, (seed) => {
    const { instance } = instanceFor(
      seed % 2
        ? asNetwork(randomProblem(seed, { places: 9, largest: 15 }))
        : randomNetwork(seed, { places: 5, largest: 150 }),
    );
    if (!instance || plainlyHasNoPlan(instance)) return false;
    const prices = instance.quantity.map(() => random.int(-30, 30));
    const balanced = balanceLopsided(instance, prices.slice());
    expect(balanced === null, `seed ${seed}`).toBe(balance(instance, prices) === null);
    if (balanced === null) return false;
    const { slip } = certify(instance, balanced.plan, finalShares(instance, balanced.prices));
    expect(slip, `seed ${seed}`).toBeLessThan(1e-6 + 1e-14 * Math.max(...balanced.prices.map(Math.abs)));
    return true;
  });
  expect(found.filter(Boolean).length).toBeGreaterThan(400);
  expect(found).toContain(false);
});

test("cents decide the plan beside a filler of 1e30 that must be used", () => {
  const random = seeded(2);
  const { supply, demand, cost } = family({ m: 4, n: 1000, costs: "uniform" });
  const cents = cost.map((row) => row.map((value) => (random.chance(0.5) ? 1e7 : value)));
  const result = solve({
    supply,
    demand,
    cost: cents.map((row) => row.map((c) => (c === 1e7 ? 1e30 : c / 100))),
  });
  expect(result.total).toBeGreaterThan(1e29);
  expect(total(result.shipments.map((s) => s.quantity * cents[s.supplier][s.consumer]))).toBe(
    solve({ supply, demand, cost: cents }).total,
  );
});

test.each([false, true])(
  "its steps name few members, and their bound climbs to the total (capacities: %s)",
  (limited) => {
    const problem = family({ m: 5, n: 1500, costs: "uniform", warehouses: "gentle" });
    if (limited) problem.capacity = problem.cost.map((row) => row.map(() => 30));
    const { shipments, steps, total: optimum } = solve(problem, { steps: true, maxSteps: 5000 });
    expect(shipments).toEqual(solve(problem).shipments);
    const groups = steps.filter(({ stage }) => stage === 3);
    for (const { side, place, suppliers, consumers, quantity } of groups) {
      expect([side, suppliers.includes(place), consumers.length <= 5, quantity > 0]).toEqual([
        "supplier",
        true,
        true,
        true,
      ]);
    }
    expect(groups[0].bound).toBeLessThan(optimum);
    expect(groups.at(-1).bound).toBe(optimum);
  },
);

test("its steps do not grow in step with the quantities", () => {
  const steps = (largest) => {
    const problem = family({ m: 4, n: 1000, costs: "uniform", warehouses: "gentle", largest });
    for (const warehouse of problem.consumerWarehouses) warehouse.coefficient *= 100 / largest;
    return solve(problem).stages[2].steps;
  };
  expect(steps(1e9)).toBeLessThan(100 * steps(1000));
});
