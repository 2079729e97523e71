/** What a run remembers of its inputs and its sheets, and how two plans are compared. */
import { describe, expect, test } from "vitest";
import { changedInputs } from "../../src/report/runs/changed-inputs";
import { checksumOf } from "../../src/report/runs/checksum";
import { comparePlans } from "../../src/report/runs/comparison";
import { fingerprintOf } from "../../src/report/runs/fingerprint";
import { seeded, times } from "../support/random.js";
import { digestOf, modelOf, networkModel, power } from "./plans.js";

const network = () => ({
  places: [
    { name: "Turin", supply: 40 },
    { name: "Genoa", supply: 30 },
    { name: "Lyon", demand: 20 },
    { name: "Nice", demand: 25 },
    { name: "Hub", capacity: 50 },
  ],
  routes: [
    { from: "Turin", to: "Lyon", cost: 5, capacity: 10 },
    { from: "Turin", to: "Lyon", cost: 7 },
    { from: "Genoa", to: "Hub", cost: 1 },
    { from: "Hub", to: "Nice", cost: 2 },
  ],
});
const inputsOf = (model) => ({ model, fingerprint: fingerprintOf(model) });
const changedBy = (change) => {
  const changed = network();
  change(changed);
  return [inputsOf(networkModel(network())), inputsOf(networkModel(changed))];
};

describe("the inputs that changed", () => {
  test.each([
    ["Supply: Turin (40 → 45)", ({ places }) => (places[0].supply = 45)],
    ["Demand: Nice (25 → 0)", ({ places }) => (places[3].demand = 0)],
    ["Warehouses: Genoa", ({ places }) => (places[1].warehouse = null)],
    ["Warehouses: Lyon", ({ places }) => (places[2].warehouse = power(1, 2))],
    ["Capacities of places: Hub (50 → none)", ({ places }) => (places[4].capacity = null)],
    ["Fixed costs of places: Hub (none → 0)", ({ places }) => (places[4].fixedCost = 0)],
    ["Single sourcing: Nice", ({ places }) => (places[3].singleSource = true)],
    ["Route costs: Hub to Nice (2 → 2.5)", ({ routes }) => (routes[3].cost = 2.5)],
    ["Route costs: Hub to Nice (2 → closed)", ({ routes }) => routes.pop()],
    ["Route capacities: Turin to Lyon (10 → 12)", ({ routes }) => (routes[0].capacity = 12)],
    ["Cost curves of routes: Genoa to Hub", ({ routes }) => (routes[2].curve = power(1, 2))],
    ["Objective: min → max", (changed) => (changed.sense = "max")],
    ["Most sites open: none → 2", (changed) => (changed.maxOpen = 2)],
  ])("%s", (phrase, change) => {
    const [before, after] = changedBy(change);
    expect(changedInputs(before, after)).toEqual([phrase]);
    expect(changedInputs({ fingerprint: before.fingerprint }, after)).toEqual([phrase.split(":")[0]]);
  });

  test("a limit that moves between two parallel routes is a change", () => {
    const move = ({ routes }) => ([routes[0].capacity, routes[1].capacity] = [null, 10]);
    expect(changedInputs(...changedBy(move))).toEqual(["Parallel routes"]);
  });

  test("another order, and saying what was meant anyway, are no change", () => {
    const same = (changed) => {
      changed.routes.reverse();
      changed.places.unshift(...changed.places.splice(1, 1));
      Object.assign(changed.places[2], { singleSource: false, fixedCost: null });
      changed.routes[0].minimum = null;
      changed.sense = "min";
    };
    expect(changedInputs(...changedBy(same))).toEqual([]);
  });

  test.each([0, 4095, 4096, 8999])("a change is seen at route %i of 9,000", (route) => {
    const gridWith = (value) => {
      const cost = times(90, (i) => times(100, (j) => (100 * i + j === route ? value : 3)));
      return inputsOf(modelOf({ supply: Array(90).fill(10), demand: Array(100).fill(9), cost }));
    };
    const phrases = changedInputs(gridWith(3), gridWith(4));
    const ends = `${Math.floor(route / 100) + 1} to \\D+${(route % 100) + 1}`;
    expect(phrases).toEqual([expect.stringMatching(`^Route costs: \\D+${ends} \\(3 → 4\\)$`)]);
  });

  test("every swap of two unequal costs in a grid has a fingerprint of its own", () => {
    const random = seeded(3);
    const costs = times(36, () => random.int(1, 4));
    const printOf = (flat) => {
      const cost = times(6, (row) => flat.slice(6 * row, 6 * row + 6));
      return fingerprintOf(modelOf({ supply: Array(6).fill(1), demand: Array(6).fill(1), cost })).routeCost;
    };
    const swaps = costs.flatMap((a, i) =>
      costs.flatMap((b, j) => (i < j && a !== b ? [costs.with(i, b).with(j, a)] : [])),
    );
    expect(new Set([costs, ...swaps].map(printOf)).size).toBe(swaps.length + 1);
  });
});

test("a sheet's checksum survives Excel's 15 digits and its trimming of blanks, and no edit", () => {
  const written = checksumOf([[], ["", "Turin", 0.1 + 0.2], ["", 1e12 / 3, "", ""]]);
  const read = (first, second, corner = { row: 1, column: 1 }) => checksumOf([first, second], corner);
  expect(read(["Turin", 0.3], [333333333333.333, ""])).toBe(written);
  expect([
    read(["Turin", 0.3], [333333333333.334, ""]),
    read(["Turin", "0.3"], [333333333333.333, ""]),
    read(["Turin", 0.3], ["", 333333333333.333]),
    read(["Turin", 0.3], [333333333333.333, true]),
    read(["Turin", 0.3], [333333333333.333, ""], { row: 2, column: 1 }),
  ]).not.toContain(written);
});

describe("two plans", () => {
  const compare = async (before, after) =>
    comparePlans(await digestOf({ cost: [[2, 3]], ...before }), await digestOf({ cost: [[2, 3]], ...after }));
  const full = { supply: [10], demand: [5, 5] };

  test("that deliver the same are like for like", async () => {
    expect(await compare(full, { ...full, cost: [[1, 3]] })).toEqual({
      sentence: "The cost fell by 5, from 25 to 20.",
      caution: null,
      changes: [],
    });
  });

  test.each([
    [{ supply: [8], demand: [5, 5] }, "2 fewer units are delivered (8 against 10), so this is no saving."],
    [
      { supply: [11], demand: [6, 5] },
      "1 more unit is delivered (11 against 10), so the totals are not like for like.",
    ],
    [
      { supply: [10], demand: [7, 3] },
      "As much is delivered in all, but less to C2, so the totals are not like for like.",
    ],
  ])("%j: %s", async (after, caution) => {
    expect((await compare(full, after)).caution).toBe(caution);
  });

  test("with unknown deliveries promise no saving", async () => {
    const after = await digestOf({ ...full, cost: [[2, 3]] });
    const before = { status: "optimal", sense: "min", total: 30, delivered: null, list: null };
    expect(comparePlans(before, after)).toMatchObject({
      caution: expect.stringContaining("may be no saving"),
      changes: null,
    });
  });
});
