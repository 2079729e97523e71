/** Tiny random models with every feature, against trying every plan and against trying every choice. */
import { expect, test } from "vitest";
import { withProgram } from "../../src/design/highs";
import { ProgramBuilder } from "../../src/design/program-builder";
import { designNetwork, solveNetwork } from "../../src/index";
import { judge, randomNetwork, scaled, tryEveryPlan, withDecisions } from "./networks.js";
import { siteChoice } from "./sites.js";

const SEEDS = Number(process.env.SEEDS ?? 120);

/** Solves the flows with each site and each route that has a decision open or closed. Undefined if those are too many. */
function tryEveryChoice(network) {
  const single = new Set(network.places.filter((place) => place.singleSource).map(({ name }) => name));
  const decided = [
    ...network.places.filter((place) => place.fixedCost !== undefined),
    ...network.routes.filter((route) => route.fixedCost || route.minimumIfUsed || single.has(route.to)),
  ];
  if (decided.length > 7) return undefined;
  const sign = network.sense === "max" ? -1 : 1;
  let best = null;
  for (let closed = 0; closed < 2 ** decided.length; closed++) {
    const settled = (entry) => {
      const plain = { ...entry, fixedCost: undefined, singleSource: undefined, minimumIfUsed: undefined };
      if (decided.includes(entry) && closed & (1 << decided.indexOf(entry))) return { ...plain, capacity: 0 };
      return entry.minimumIfUsed
        ? { ...plain, minimum: Math.max(entry.minimumIfUsed, entry.minimum ?? 0) }
        : plain;
    };
    const { places, routes, sense, lotSize } = network;
    const result = solveNetwork({ places: places.map(settled), routes: routes.map(settled), sense, lotSize });
    const plan = result.status === "optimal" && judge(network, result.flows);
    if (plan && (!best || sign * plan.total < sign * best.total)) best = plan;
  }
  return best;
}

const near = (value) => expect.toSatisfy((found) => Math.abs(found - value) <= 1e-8 * (1 + Math.abs(value)));

function expectBest(network, result, best, where) {
  expect(result, where).toMatchObject({ total: near(best.total), bound: near(best.total) });
  expect(judge(network, result.flows), where).toEqual({ missed: best.missed, total: near(best.total) });
}

test("plans, and partial plans where there is none, agree with trying every plan", async () => {
  const seen = { optimal: 0, partial: 0, infeasible: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    const network = withDecisions(randomNetwork(seed, { routes: 7, largest: 3, capped: true }), seed, 3);
    const best = tryEveryPlan(network);
    const result = await designNetwork(network, { partial: true });
    expect(result.status, `seed ${seed}`).toBe(
      !best ? "infeasible" : best.missed > 0 ? "partial" : "optimal",
    );
    seen[result.status]++;
    if (best) expectBest(network, result, best, `seed ${seed}`);
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});

const dearer = (network, factor) =>
  JSON.parse(JSON.stringify(network), (key, value) => (key === "fixedCost" ? value * factor : value));

const linear = (network) =>
  JSON.parse(JSON.stringify(network), (_, value) =>
    value?.shape ? { shape: "power", coefficient: 5, exponent: 1, limit: value.limit } : value,
  );

test.each([
  ["small quantities", (network) => network],
  ["lots of a quarter", (network) => ({ ...network, lotSize: 0.25 })],
  ["millions", (network) => dearer(scaled(linear(network), 1_000_003), 1e6)],
  ["thirds", (network) => scaled(linear(network), 1 / 3)],
])("networks with %s agree with trying every choice", async (_, change) => {
  const seen = { optimal: 0, infeasible: 0, invalid: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    const network = change(withDecisions(randomNetwork(seed), seed));
    const best = tryEveryChoice(network);
    if (best === undefined) continue;
    const result = await designNetwork(network);
    seen[result.status]++;
    if (result.status === "invalid") expect(result.issues[0].message, `seed ${seed}`).toMatch(/^The cycle/);
    else expect(result.status, `seed ${seed}`).toBe(best ? "optimal" : "infeasible");
    if (result.status !== "optimal") continue;
    expectBest(network, result, best, `seed ${seed}`);
    const ships = ({ name }) =>
      network.routes.some((route, at) => route.from === name && result.flows[at] > 0);
    const sites = network.places.filter((place) => place.fixedCost !== undefined);
    expect(result.open).toEqual(sites.filter(ships).map(({ name }) => name));
  }
  expect(Math.min(seen.optimal, seen.infeasible)).toBeGreaterThan(SEEDS / 20);
});

test("maps that presolve alone cannot settle agree with trying every choice of sites", async () => {
  for (let seed = 1; seed <= SEEDS / 10; seed++) {
    const map = siteChoice({ sites: 6, customers: 12, spare: 2.5, curved: seed % 3 === 0, seed });
    const network = {
      ...map,
      routes: map.routes.map((route) => ({ ...route, cost: Math.round(route.cost) })),
    };
    expectBest(network, await designNetwork(network), tryEveryChoice(network), `seed ${seed}`);
  }
});

test("a program with whole and fractional variables is searched with no cutoff", async () => {
  const builder = new ProgramBuilder();
  const upper = { 4: 1, 5: 6 };
  [5, 9, 8, 5, 3, 3, 2, 1, 0].forEach((cost, k) => builder.variable(cost, 0, upper[k] ?? Infinity, k < 2));
  for (const [least, coefficients, most] of [
    [8, [1, 0, 0, 1, 0, 0, 0, 1], Infinity],
    [-Infinity, [1, 1, 1, 0, -1, 1, 1, 1, -1], 10],
    [13, [1, 1, 1, 0, 0, 1, 1, 1], Infinity],
    [-Infinity, [0, -1, 0, 1, 1, -1, 0, 0, 1], 2],
    [-Infinity, [0, 0, 1, 0, 0, 0, 1], 7],
  ])
    builder.rows.add(least, [...coefficients.entries()], most);
  expect((await withProgram(builder.build(), (loaded) => loaded.run())).bound).toBeCloseTo(15, 9);
});
