import { expect, test } from "vitest";
import { solve, solveNetwork } from "../../src/index";
import { isShort, judge, randomNetwork, tryEveryPlan } from "../design/networks.js";
import { total } from "../support/random.js";

const SEEDS = Number(process.env.SEEDS ?? 400);
const STRANDED = {
  supply: [6, 2],
  demand: [3, 4, 5],
  cost: [
    [2, null, null],
    [3, 1, 4],
  ],
};

test("it delivers all that can be delivered, at the least cost, and says who goes short", () => {
  expect(solve(STRANDED).status).toBe("infeasible");
  expect(solve(STRANDED, { partial: true })).toMatchObject({
    status: "partial",
    total: 8,
    shipments: [
      { supplier: 0, consumer: 0, quantity: 3 },
      { supplier: 1, consumer: 1, quantity: 2 },
    ],
    unshipped: [3, 0],
    undelivered: [0, 2, 5],
  });
});

test("a unit is delivered however much it costs", () => {
  const problem = {
    supply: [1, 9],
    demand: [1, 2],
    cost: [
      [1e15, null],
      [null, null],
    ],
  };
  expect(solve(problem, { partial: true })).toMatchObject({
    total: 1e15,
    unshipped: [0, 0],
    undelivered: [0, 2],
  });
});

test("minimums that cannot be met leave no partial plan, and the message says so", () => {
  const result = solve({ supply: [2], demand: [9], cost: [[1]], minimum: [[3]] }, { partial: true });
  expect(result.status).toBe("infeasible");
  expect(result.message).toMatch(/No partial plan exists either/);
});

test("tiny networks agree with trying every plan", () => {
  const seen = { optimal: 0, partial: 0, infeasible: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    const network = randomNetwork(seed, { routes: 6, largest: 3, capped: true });
    const [result, best] = [solveNetwork(network, { partial: true }), tryEveryPlan(network)];
    const where = `seed ${seed}`;
    expect(result.status, where).toBe(!best ? "infeasible" : best.missed > 0 ? "partial" : "optimal");
    seen[result.status]++;
    if (result.status !== "partial") continue;
    expect(result.total, where).toBeCloseTo(best.total, 8);
    expect(judge(network, result.flows), where).toEqual({
      missed: best.missed,
      total: expect.closeTo(best.total, 8),
    });
    expect(total(result.unshipped) + (isShort(network) ? 0 : total(result.undelivered)), where).toBe(
      best.missed,
    );
    network.places.forEach(({ name, supply, demand }, at) => {
      const over = (end) => total(result.flows.filter((_, route) => network.routes[route][end] === name));
      const moved = (over("from") - over("to")) * (supply === undefined ? -1 : 1);
      expect(moved + result.volumes[at] + result.unshipped[at] + result.undelivered[at], where).toBe(
        supply ?? demand ?? 0,
      );
    });
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});
