/** Every marginal value and every cost range, held to solving again. */
import { describe, expect, test } from "vitest";
import { solve, solveNetwork } from "../../src/index";
import { flattenNetwork } from "../../src/solver/input/flatten-network";
import { prepare } from "../../src/solver/input/prepare";
import { solvePrepared } from "../../src/solver/solve-network";
import { costRanges } from "../../src/solver/what-if/ranges";
import { Residual } from "../../src/solver/what-if/residual";
import { isShort, randomNetwork, scaled } from "../design/networks.js";
import { seeded, times } from "../support/random.js";

const SEEDS = Number(process.env.SEEDS ?? 300);

const changed = (list, at, change) => list.map((entry, k) => (k === at ? { ...entry, ...change } : entry));

function expectTrueMarginals(network, result, step = result.lotSize, digits = 6) {
  network.places.forEach((place, at) => {
    for (const [name, values] of Object.entries(result.marginals)) {
      const [field, change] = [name.slice(0, 6), name.endsWith("Up") ? step : -step];
      const quantity = place[field] + change;
      const again = { ...network, places: changed(network.places, at, { [field]: quantity }) };
      // The rules stay as they are: demand that was met in full must still be.
      const isAsked = quantity >= 0 && (isShort(network) || !isShort(again));
      const after = isAsked ? solveNetwork(again) : {};
      const where = `${name} of ${place.name}`;
      if (after.status !== "optimal") expect(values[at], where).toBeNull();
      else expect(values[at] ?? NaN, where).toBeCloseTo((after.total - result.total) / step, digits);
    }
  });
}

function expectTrueRanges(network, result) {
  const sign = network.sense === "max" ? -1 : 1;
  network.routes.forEach((route, at) => {
    const staysBest = (cost) => {
      const again = solveNetwork({ ...network, routes: changed(network.routes, at, { cost }) });
      const kept = result.total + (cost - route.cost) * result.flows[at];
      return again.status === "optimal" && sign * (kept - again.total) < 1e-6;
    };
    for (const [end, outward] of [
      [result.costLow[at], -1],
      [result.costHigh[at], 1],
    ]) {
      const where = `route ${at} at ${end}`;
      expect(outward * (end - route.cost), where).toBeGreaterThanOrEqual(0);
      expect(staysBest(Number.isFinite(end) ? end : outward * 1e4), where).toBe(true);
      if (Number.isFinite(end)) expect(staysBest(end + outward * 1e-3), where).toBe(false);
    }
  });
  const onEdge = network.routes.some(
    ({ cost }, at) => cost === result.costLow[at] || cost === result.costHigh[at],
  );
  expect(result.tied).toBe(onEdge);
}

describe.each([
  ["small networks", (seed) => randomNetwork(seed), SEEDS],
  ["larger networks", (seed) => randomNetwork(seed, { side: 7, routes: 45, largest: 20 }), SEEDS / 10],
  ["networks in lots of 2.5", (seed) => ({ ...scaled(randomNetwork(seed), 2.5), lotSize: 2.5 }), SEEDS / 3],
])("%s", (_, make, seeds) => {
  test("agree with solving again", () => {
    const seen = { plans: 0, tied: 0 };
    for (let seed = 1; seed <= seeds; seed++) {
      const network = make(seed);
      const result = solveNetwork(network, { sensitivity: true });
      if (result.status !== "optimal") continue;
      seen.plans++;
      seen.tied += Number(result.tied);
      try {
        expectTrueMarginals(network, result);
        expectTrueRanges(network, result);
      } catch (cause) {
        throw new Error(`Seed ${seed}: ${cause.message}`, { cause });
      }
    }
    expect(seen.tied).toBeGreaterThan(0);
    expect(seen.plans - seen.tied).toBeGreaterThan(seeds / 20);
  });
});

const asNetwork = ({ supply, demand, cost }) => ({
  places: [
    ...supply.map((supply, i) => ({ name: `S${i}`, supply })),
    ...demand.map((demand, j) => ({ name: `C${j}`, demand })),
  ],
  routes: cost.flatMap((row, i) => row.map((cost, j) => ({ from: `S${i}`, to: `C${j}`, cost }))),
});

const assignment = (size, seed) => {
  const random = seeded(seed);
  const ones = times(size, () => 1);
  return asNetwork({
    supply: ones,
    demand: ones,
    cost: times(size, () => times(size, () => random.int(1, 9))),
  });
};

test("assignments, where the prices say least, agree with solving again", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const network = assignment(5, seed);
    const result = solveNetwork(network, { sensitivity: true });
    expectTrueMarginals(network, result);
    expectTrueRanges(network, result);
  }
});

test("quantities that are no whole number of any lot have the values of a small change", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const random = seeded(seed);
    const quantities = (count, size) => times(count, () => size * (1 + random.next()));
    const cost = times(3, () => times(4, () => random.int(1, 20)));
    const network = asNetwork({ supply: quantities(3, 20), demand: quantities(4, 10), cost });
    expectTrueMarginals(network, solveNetwork(network, { sensitivity: true }), 1e-3, 3);
  }
});

test("a grid's values are by supplier and by consumer, and its ranges row by row", () => {
  const problem = {
    supply: [3, 4],
    demand: [5, 2],
    cost: [
      [1, null],
      [4, 3],
    ],
  };
  expect(solve(problem, { sensitivity: true })).toMatchObject({
    marginals: { supplyUp: [-3, 0], supplyDown: [null, null], demandUp: [null, null], demandDown: [-4, -3] },
    costLow: [-Infinity, NaN, -Infinity, -Infinity],
    costHigh: [Infinity, NaN, Infinity, Infinity],
    tied: false,
  });
  expect(solve(problem)).not.toHaveProperty("marginals");
});

test("when the work runs out, each range is either whole or left out, and the used routes come first", () => {
  const prepared = prepare(flattenNetwork(assignment(30, 1)).flat);
  const residual = new Residual(prepared, solvePrepared(prepared));
  const [all, some] = [costRanges(residual), costRanges(residual, 3000)];
  const known = [...some.costLow.keys()].filter((route) => !Number.isNaN(some.costLow[route]));
  expect(all.costLow.some(Number.isNaN)).toBe(false);
  expect(known.length).toBeLessThan(900);
  expect(known.some((route) => residual.solved.flows[route] > 0)).toBe(true);
  for (const end of ["costLow", "costHigh"])
    expect(known.map((route) => some[end][route])).toEqual(known.map((route) => all[end][route]));
  expect(some.tied).toBe(all.tied);
});
