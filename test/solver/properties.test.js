import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { family } from "../bench/families.js";
import { seeded, times } from "../support/random.js";
import { assertClose } from "./audit.js";
import { boundOfSplit } from "./oracles.js";
import { randomProblem } from "./problems.js";

const problems = times(150, (seed) => randomProblem(7000 + seed, { places: 7, largest: 25 }));
const solved = problems
  .map((problem) => [problem, solve(problem)])
  .filter(([, result]) => result.status === "optimal");
const mapGrids = (problem, change) =>
  Object.fromEntries(
    ["cost", "capacity", "minimum"].map((field) => [field, problem[field] && change(problem[field])]),
  );

function expectSameOptimum(changed, original, factor = 1) {
  const [before, after] = [solve(original), solve(changed)];
  expect(after.status).toBe(before.status);
  if (before.status === "optimal") assertClose(after.total / factor, before.total, "total");
}

test("reordering places leaves the optimum as it is", () => {
  const random = seeded(1);
  for (const problem of problems) {
    const [rows, columns] = [problem.supply, problem.demand].map((list) => random.shuffled(list.keys()));
    const reordered = {
      ...problem,
      ...mapGrids(problem, (grid) => rows.map((i) => columns.map((j) => grid[i][j]))),
      supply: rows.map((i) => problem.supply[i]),
      demand: columns.map((j) => problem.demand[j]),
      supplierWarehouses: problem.supplierWarehouses && rows.map((i) => problem.supplierWarehouses[i]),
      consumerWarehouses: problem.consumerWarehouses && columns.map((j) => problem.consumerWarehouses[j]),
    };
    expectSameOptimum(reordered, problem);
  }
});

test("swapping the two sides leaves the optimum as it is, when both have warehouses", () => {
  const symmetric = problems.filter((problem) => problem.supplierWarehouses && problem.consumerWarehouses);
  expect(symmetric.length).toBeGreaterThan(30);
  for (const problem of symmetric) {
    const transposed = {
      ...problem,
      ...mapGrids(problem, (grid) => grid[0].map((_, j) => grid.map((row) => row[j]))),
      supply: problem.demand,
      demand: problem.supply,
      supplierWarehouses: problem.consumerWarehouses,
      consumerWarehouses: problem.supplierWarehouses,
    };
    expectSameOptimum(transposed, problem);
  }
});

test.each([1e-12, 0.37, 1e15])("scaling every cost by %d scales the optimum", (factor) => {
  const scale = (warehouse) =>
    warehouse?.shape === "formula"
      ? { ...warehouse, formula: `${factor} * (${warehouse.formula})` }
      : warehouse && { ...warehouse, coefficient: factor * warehouse.coefficient };
  for (const problem of problems) {
    const scaled = {
      ...problem,
      cost: problem.cost.map((row) => row.map((cost) => (cost === null ? null : factor * cost))),
      supplierWarehouses: problem.supplierWarehouses?.map(scale),
      consumerWarehouses: problem.consumerWarehouses?.map(scale),
    };
    expectSameOptimum(scaled, problem, factor);
  }
});

test("the same input gives the same result, and is left unchanged", () => {
  const problem = family({ m: 120, n: 130, costs: "tied", warehouses: "gentle" });
  const copy = structuredClone(problem);
  expect(solve(problem)).toEqual(solve(copy));
  expect(problem).toEqual(copy);
});

test("asking for steps or progress does not change the plan", () => {
  const problem = family({ m: 60, n: 70, costs: "tied" });
  const heard = [];
  const watched = solve(problem, { steps: true, maxSteps: 50, onProgress: ({ bound }) => heard.push(bound) });
  expect(watched.shipments).toEqual(solve(problem).shipments);
  expect(heard).toEqual(heard.toSorted((a, b) => a - b));
  expect(heard.at(-1)).toBeLessThanOrEqual(watched.total + 1e-6);
  for (const { stage, steps } of watched.stages) {
    const kept = watched.steps.filter((step) => step.stage === stage).length;
    expect([kept, watched.stepsOmitted[stage]]).toEqual([50, steps - 50]);
  }
});

test("every prefix of the steps has a true bound that never falls", () => {
  for (const [given, { total, surplus, shortfall }] of solved.slice(0, 60)) {
    const { steps, stages } = solve(given, { steps: true, maxSteps: 60 });
    // With equal totals and no warehouses nothing can be left over, and the stages know that.
    const isClosed =
      !given.supplierWarehouses && !given.consumerWarehouses && !Math.max(...surplus, ...shortfall);
    const problem = isClosed ? { ...given, supplierWarehouses: surplus.map(() => null) } : given;
    const sign = problem.sense === "max" ? -1 : 1;
    const shares = problem.cost.map((row) => row.map((cost) => cost / 2));
    let bound = boundOfSplit(problem, (i, j) => shares[i][j]);
    assertClose(stages[0].bound, bound, "the first stage's bound");
    assertClose(
      steps.reduce((sum, step) => sum + (step.stage === 1 ? step.value : 0), 0),
      bound,
      "the places' optima",
    );
    for (const step of steps.filter(({ stage }) => stage > 1)) {
      if (step.stage === 2) {
        expect(step.before[0]).toBeCloseTo(shares[step.supplier][step.consumer], 9);
        shares[step.supplier][step.consumer] = step.after[0];
        assertClose(
          step.bound,
          boundOfSplit(problem, (i, j) => shares[i][j]),
          "the bound of the split so far",
        );
      }
      expect(sign * step.bound).toBeGreaterThanOrEqual(sign * bound - 1e-9);
      expect(sign * step.bound).toBeLessThanOrEqual(sign * total);
      bound = step.bound;
    }
  }
});

test("the third stage's steps do not grow in step with the quantities", () => {
  const steps = (largest) => {
    const problem = family({ m: 40, n: 40, costs: "uniform", warehouses: "gentle", largest });
    problem.supply = problem.supply.map((quantity) => 2 * quantity);
    return solve(problem).stages[2].steps;
  };
  expect(steps(1e9)).toBeLessThan(30 * steps(100));
});
