import loadHighs from "highs";
import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { family } from "../bench/families.js";
import { times } from "../support/random.js";
import { audit } from "./audit.js";
import { bruteForce, withHighs } from "./oracles.js";
import { randomProblem } from "./problems.js";

const highs = await loadHighs();

/** Audits one seed's result, and gives its status. */
function audited(seed, size, oracle) {
  const problem = randomProblem(seed, size);
  const result = solve(problem);
  expect(() => audit(problem, result, oracle(problem)), `seed ${seed}`).not.toThrow();
  return result.status;
}

function agree(seeds, size, oracle) {
  const statuses = times(seeds, (seed) => audited(seed, size, oracle));
  expect(new Set(statuses)).toEqual(new Set(["optimal", "infeasible"]));
}

test("tiny problems agree with brute force", () => agree(1500, { places: 3, largest: 4 }, bruteForce));

test("small problems agree with HiGHS", () =>
  agree(250, { places: 10, largest: 60 }, (p) => withHighs(highs, p)));

test("problems large enough for shortlists agree with HiGHS", () =>
  agree(30, { fewest: 25, places: 80, largest: 40 }, (p) => withHighs(highs, p)));

test("problems large enough to be merged agree with HiGHS", () =>
  agree(24, { fewest: 1, places: 6, largest: 30, consumers: 300 }, (p) => withHighs(highs, p)));

test("problems long enough for hubs agree with HiGHS", () =>
  agree(16, { places: 5, consumers: 1000, largest: 6 }, (p) => withHighs(highs, p)));

test.each([
  ["prices of billions", [37596, 65156], { places: 10, largest: 60 }],
  ["no plan and steep warehouses", [608, 41188, 50700, 60044], { places: 10, largest: 60 }],
  ["an exponential that overflows", [37203, 99203], { places: 6, consumers: 1000, largest: 8 }],
  ["no plan and many consumers", [4801, 38401, 56001], { places: 8, consumers: 300, largest: 30 }],
])("the long run's hard problems, with %s, agree with HiGHS", (_, seeds, size) => {
  for (const seed of seeds) audited(seed, size, (p) => withHighs(highs, p));
});

test("a forced surplus that lifts all prices far above the costs agrees with HiGHS", () => {
  const problem = family({ m: 100, n: 100, costs: "map", warehouses: "steep" });
  problem.supply = problem.supply.map((quantity) => 3 * quantity);
  expect(() => audit(problem, solve(problem), withHighs(highs, problem))).not.toThrow();
});

test.each([
  { m: 110, n: 120, costs: "map" },
  { m: 120, n: 100, costs: "map", warehouses: "steep" },
  { m: 100, n: 100, costs: "factor" },
  { m: 8, n: 400, costs: "uniform", warehouses: "gentle", largest: 10 },
  { m: 400, n: 8, costs: "map" },
  { m: 150, n: 150, costs: "tied" },
  { m: 200, n: 200, costs: "95% closed" },
  { m: 6, n: 1200, costs: "map", warehouses: "gentle", largest: 8 },
  { m: 1200, n: 6, costs: "uniform", warehouses: "steep", largest: 8 },
  { m: 1000, n: 5, costs: "tied", largest: 8 },
])("$m x $n with $costs costs agrees with HiGHS", (shape) => {
  const problem = family(shape);
  expect(() => audit(problem, solve(problem), withHighs(highs, problem))).not.toThrow();
});
