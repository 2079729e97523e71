import { expect, test } from "vitest";
import { solveNetwork } from "../../src/index";
import { solveModel } from "../../src/solution/solve-model";
import { assessToday } from "../../src/solution/today";
import { flattenNetwork } from "../../src/solver/input/flatten-network";
import { judge, randomNetwork, withDecisions } from "../design/networks.js";
import { seeded } from "../support/random.js";

const planOf = (flows, offRoute = []) => ({ flows: Float64Array.from(flows), offRoute });

test("a plan breaks a rule just when an independent judge says so, and otherwise has its total", () => {
  const seen = { sound: 0, broken: 0 };
  for (let seed = 1; seed <= 600; seed++) {
    const random = seeded(seed);
    const plain = randomNetwork(seed);
    const { flows } = solveNetwork(plain);
    if (!flows) continue;
    if (random.chance(0.5)) flows[random.int(0, flows.length - 1)] += random.pick([-1, 1]);
    const network = random.chance(0.5) ? withDecisions(plain, seed) : plain;
    const [today, verdict] = [
      assessToday(flattenNetwork(network).flat, planOf(flows)),
      judge(network, flows),
    ];
    expect(today.broken.length === 0, `seed ${seed}: ${today.broken}`).toBe(verdict?.missed === 0);
    if (verdict?.missed === 0) expect(today.total, `seed ${seed}`).toBeCloseTo(verdict.total, 8);
    seen[today.broken.length === 0 ? "sound" : "broken"]++;
  }
  expect(Math.min(seen.sound, seen.broken)).toBeGreaterThan(50);
});

test("each broken rule is named with its figures, and a caller may do without them", async () => {
  const { flat: network } = flattenNetwork({
    places: [
      { name: "Turin", supply: 20, unitCost: 1 },
      { name: "Lyon", demand: 10 },
      { name: "Nice", demand: 8 },
      { name: "Hub", capacity: 9, fixedCost: 7 },
    ],
    routes: [
      { from: "Turin", to: "Hub", cost: 2, capacity: 10 },
      { from: "Hub", to: "Lyon", cost: 3 },
      { from: "Turin", to: "Lyon", cost: 9, minimum: 1 },
      { from: "Turin", to: "Nice", cost: 4 },
    ],
  });
  const model = {
    network,
    currentPlan: planOf([12, 11, NaN, 3], [{ from: "Lyon", to: "Nice", quantity: 1 }]),
  };
  expect((await solveModel(model)).today).toEqual({
    total: 24 + 33 + 12 + 15 + 7,
    delivered: 14,
    broken: [
      "Lyon to Nice carries 1, but is not an open route.",
      "Turin to Hub carries 12, above its capacity of 10.",
      "Turin to Lyon carries 0, below its minimum of 1.",
      "Nice receives 4, short of its demand of 8.",
      "Hub ships 11, above its capacity of 9.",
      "Hub receives 1 more than it ships.",
    ],
  });
  const bare = await solveModel(model, { marginals: false });
  expect([bare.today, bare.marginals]).toEqual([undefined, undefined]);
});
