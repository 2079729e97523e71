import loadHighs from "highs";
import { expect, test } from "vitest";
import { solve, solveNetwork } from "../../src/solver/solve.ts";
import { courses } from "../bench/networks.js";
import { times } from "../support/random.js";
import { auditNetwork } from "./network-audit.js";
import { asNetwork, fractionalProblem, randomNetwork } from "./networks.js";

const highs = await loadHighs();

/** Audits each seed's result, and gives the statuses that occurred. */
function statuses(seeds, make) {
  const all = seeds.map((seed) => {
    const network = make(seed);
    const result = solveNetwork(network);
    expect(() => auditNetwork(highs, network, result), `seed ${seed}`).not.toThrow();
    return result.status;
  });
  return [...new Set(all)].sort();
}
const first = (count) => times(count, (seed) => seed);

test("small networks agree with HiGHS", () =>
  expect(statuses(first(1000), (seed) => randomNetwork(seed, { places: 4, largest: 12 }))).toEqual([
    "infeasible",
    "invalid",
    "optimal",
  ]));

test("networks large enough for shortlists and joint groups agree with HiGHS", () =>
  expect(statuses(first(40), (seed) => randomNetwork(seed, { places: 45, largest: 200 }))).toContain(
    "optimal",
  ));

test("lopsided networks agree with HiGHS", () =>
  expect(
    statuses(first(12), (seed) => randomNetwork(seed, { places: 4, consumers: 1000, largest: 9 })),
  ).toContain("optimal"));

test("real-valued quantities on partly closed grids agree with HiGHS, which does not round", () =>
  expect(statuses(first(500), (seed) => asNetwork(fractionalProblem(seed)))).toEqual([
    "infeasible",
    "optimal",
  ]));

test("many narrow routes with tied costs agree with HiGHS", () => {
  const shapes = [
    [12, 300],
    [60, 100],
    [100, 40],
  ];
  expect(statuses(first(3), (k) => asNetwork(courses(...shapes[k])))).toEqual(["optimal"]);
});

test("a grid gives the same result through either call", () => {
  for (const problem of times(100, fractionalProblem)) {
    const [grid, network] = [solve(problem), solveNetwork(asNetwork(problem))];
    expect([grid.status, grid.total, grid.message]).toEqual([network.status, network.total, network.message]);
  }
});
