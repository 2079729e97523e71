/** What a network means, and what the library says when it cannot solve one. */
import { describe, expect, test } from "vitest";
import { flattenNetwork } from "../../src/solver/input/flatten-network.ts";
import { validateNetwork } from "../../src/solver/input/validate.ts";
import { solve, solveNetwork } from "../../src/solver/solve.ts";
import { times, total } from "../support/random.js";
import { assertClose } from "./audit.js";
import { randomNetwork } from "./networks.js";

const square = (coefficient) => ({ shape: "power", coefficient, exponent: 2 });
const formula = (text) => ({ shape: "formula", formula: text });
const route = (from, to, cost, more) => ({ from, to, cost, ...more });

/** Plant to Shop through Hub or Yard. `changes` is by name. */
const throughDepots = (changes = {}, ...moreRoutes) => ({
  places: [
    { name: "Plant", supply: 100 },
    { name: "Hub" },
    { name: "Yard" },
    { name: "Shop", demand: 80 },
  ].map((place) => ({ ...place, ...changes[place.name] })),
  routes: [
    route("Plant", "Hub", 1),
    route("Hub", "Shop", 2),
    route("Plant", "Yard", 3),
    route("Yard", "Shop", 4),
  ]
    .map((given) => ({ ...given, ...changes[given.from + given.to] }))
    .concat(moreRoutes),
});

describe("the model", () => {
  test("a full depot sends the rest the dearer way, and the total is split by kind", () => {
    const result = solveNetwork(
      throughDepots({ Plant: { unitCost: 10 }, Hub: { capacity: 50, unitCost: 1 } }),
    );
    expect(result).toMatchObject({
      total: 1210,
      bound: 1210,
      flows: [50, 50, 30, 30],
      volumes: [20, 0, 0, 0],
      throughputs: [80, 50, 30, 0],
      prices: [0, 11, 13, 17],
      parts: { transport: 360, production: 800, handling: 50, routeCurves: 0, warehouses: 0 },
    });
  });

  test("curves on a depot and on parallel routes share the goods out", () => {
    const network = throughDepots(
      { Hub: { curve: square(0.1) }, PlantYard: { curve: formula("9*MAX(0, y-25)") } },
      route("Plant", "Yard", 30),
    );
    // The Hub's k-th unit costs 3 + (2k − 1) / 10, which passes the Yard's 16 only after 55.
    expect(solveNetwork(network)).toMatchObject({ flows: [55, 55, 25, 25, 0], total: 642.5 });
  });

  test("with max, a route's cost is a profit and all else is subtracted", () =>
    expect(
      solveNetwork({ ...throughDepots({ Yard: { unitCost: 3, capacity: 60 } }), sense: "max" }).total,
    ).toBe(300));

  test("a place stores only its own stock, though it may pass goods on", () => {
    const places = [
      { name: "A", supply: 10 },
      { name: "B", supply: 1 },
      { name: "C", demand: 4 },
      { name: "D", demand: 3 },
    ];
    const routes = [route("A", "B", -5), route("B", "C", 1), route("C", "D", 1)];
    expect(solveNetwork({ places, routes })).toMatchObject({ flows: [7, 7, 3], volumes: [3, 1, 0, 0] });
  });

  test("cents in a unit cost still count beside a filler of 1e30", () => {
    const filler = { cost: 1e30 };
    const network = (hub) =>
      throughDepots({
        Hub: { unitCost: hub },
        Yard: { unitCost: 0.02 },
        PlantYard: { cost: 1 },
        HubShop: filler,
        YardShop: filler,
      });
    expect([0.01, 0.03].map((hub) => solveNetwork(network(hub)).throughputs[1])).toEqual([80, 0]);
  });

  test("a route's curve that must overflow is refused, by name", () => {
    const steep = { curve: { shape: "exp", coefficient: 1, rate: 20 } };
    const { issues } = solveNetwork(throughDepots({ Hub: steep, YardShop: steep }));
    expect(issues.map(({ message }) => message.slice(0, 33))).toEqual([
      "Curve of Hub: Its cost overflows ",
      "Curve from Yard to Shop: Its cost",
    ]);
  });

  test("the steps of the first stage add up to its bound, and no bound falls or passes the total", () => {
    for (const network of times(150, (seed) => randomNetwork(seed, { places: 4, largest: 12 }))) {
      const result = solveNetwork(network, { steps: true });
      if (result.status !== "optimal") continue;
      expect(result.flows).toEqual(solveNetwork(network).flows);
      const alone = result.steps.filter(({ stage }) => stage === 1);
      expect(alone.map(({ place }) => place)).toEqual([...network.places.keys()]);
      assertClose(total(alone.map(({ value }) => value)), result.stages[0].bound, "the places' optima");
      const sign = network.sense === "max" ? -1 : 1;
      const bounds = [...result.steps.slice(alone.length), result].map(({ bound }) => sign * bound);
      expect(bounds.every((bound, k) => k === 0 || bound >= bounds[k - 1] - 1e-7 * Math.abs(bound))).toBe(
        true,
      );
    }
  });
});

describe("cycles", () => {
  const cycle = (there, back, more) =>
    throughDepots({}, route("Hub", "Yard", there, more), route("Yard", "Hub", back));

  test.each([undefined, formula("MAX(0, y-100)")])(
    "one that gains without limit is named (curve: %j)",
    (curve) => {
      const network = cycle(-3, 1, { curve });
      const { issues } = solveNetwork(network);
      expect(issues).toMatchObject([
        {
          field: "cost",
          message: expect.stringMatching(/cycle (Hub to Yard to Hub|Yard to Hub to Yard) costs less/),
        },
      ]);
      expect(validateNetwork(flattenNetwork(network).flat)).toEqual(issues);
    },
  );

  test.each([
    [{ capacity: 1e9 }, 1e9],
    [{ curve: square(0.0001) }, 10_000],
    [{ curve: formula("5*MAX(0, y-70000)") }, 70_000],
  ])("one that gains up to a limit carries it, far beyond the supply: %j", (limit, flow) =>
    expect(solveNetwork(cycle(-3, 1, limit)).flows[4]).toBe(flow),
  );

  test("nothing goes round one that gains nothing", () => {
    for (let seed = 0; seed < 200; seed++) {
      const { places, routes } = randomNetwork(seed, { places: 4, largest: 12 });
      const plain = places.map(({ name, supply, demand }) => ({ name, supply, demand }));
      const both = routes.flatMap(({ from, to }) => [route(from, to, 0), route(to, from, 0)]);
      const { flows = [] } = solveNetwork({ places: plain, routes: both });
      expect(
        flows.some((flow, k) => flow > 0 && flows[k ^ 1] > 0),
        `seed ${seed}`,
      ).toBe(false);
    }
    const rounded = throughDepots(
      { Hub: { unitCost: 0.1 } },
      route("Hub", "Yard", 0.7),
      route("Yard", "Hub", -0.8),
    );
    expect(solveNetwork(rounded).flows).toEqual([80, 80, 0, 0, 0, 0]);
  });
});

describe("no plan", () => {
  test("names the full depot and the full route", () =>
    expect(solveNetwork(throughDepots({ Hub: { capacity: 50 }, PlantYard: { capacity: 20 } }))).toEqual({
      status: "infeasible",
      suppliers: [],
      consumers: [3],
      depots: [1],
      routes: [2],
      message:
        "Shop needs 80, but Hub can pass on only 50, and the other routes to it, or to Yard on the way, can carry only 20. " +
        "To close the gap of 10, raise the capacity of Hub, raise the capacity of those routes, lower its demand, " +
        "or give it a warehouse. The full route is Plant to Yard.",
    }));

  test.each([
    [{ Plant: { capacity: 70 } }, /Shop needs 80, but Plant can ship only 70/],
    [
      { Hub: { capacity: 5 }, HubShop: { minimum: 9 } },
      /routes from Hub add up to 9, but it can ship only 5/,
    ],
    [
      { PlantHub: { capacity: 4 }, HubShop: { minimum: 9 } },
      /minimums on routes from Hub add up to 9.*carry only 4.*gap of 5/,
    ],
    [
      { PlantHub: { from: "Yard" }, PlantYard: { from: "Hub" } },
      /no supplier can reach it, even through Hub and Yard/,
    ],
    [
      { Plant: { supply: 70 }, Hub: { capacity: 30 }, Yard: { capacity: 30 } },
      /Plant must ship 70, but Hub and Yard can pass on only 60/,
    ],
  ])("explains case %#", (changes, reason) =>
    expect(solveNetwork(throughDepots(changes)).message).toMatch(reason),
  );
});

describe("bad input", () => {
  const where = ({ field, place, route: k, part }) =>
    [field, place, k, part].filter((x) => x !== undefined).join(" ");

  test("every fault is listed, with its place or route", () => {
    const { issues } = solveNetwork(
      throughDepots({
        Plant: { demand: 1, unitCost: "2" },
        Hub: { capacity: -1, warehouse: square(1) },
        Yard: { curve: formula("SQRT(y)") },
        Shop: { demand: NaN },
        PlantHub: { cost: null, capacity: "5" },
        HubShop: { minimum: 9, curve: { ...square(-1), limit: 3 } },
      }),
    );
    expect(issues.map(where).sort()).toEqual([
      "capacity 0",
      "capacity 1",
      "cost 0",
      "curve 1 coefficient",
      "demand 0",
      "demand 3",
      "minimum 1",
      "unitCost 0",
      "warehouse 1",
    ]);
    expect(solveNetwork(throughDepots({ Yard: { curve: formula("SQRT(y)") } })).issues[0].message).toMatch(
      /^Curve of Yard: .* is not convex/,
    );
  });

  test.each([
    [null, /"places" is missing/],
    [{ places: [{ name: "A" }] }, /"routes" is missing/],
    [{ places: [{ name: "A" }, { name: "A" }], routes: [] }, /Place 2 is named "A", as another is/],
    [{ places: [7], routes: [] }, /Place 1 is 7/],
    [{ places: [{ supply: 1 }], routes: [null] }, /Place 1 has a name that is missing/],
    [throughDepots({ HubShop: { to: "Shpo" } }), /Route 2 has a "to" that is "Shpo"/],
  ])("case %# is refused, not thrown", (network, reason) =>
    expect(solveNetwork(network).issues[0].message).toMatch(reason),
  );

  test("yes/no decisions are refused here, and checked for a model that may have them", () => {
    const decisions = {
      Hub: { fixedCost: 0 },
      Shop: { singleSource: true },
      PlantHub: { fixedCost: -1, minimumIfUsed: 5 },
    };
    const network = { ...throughDepots(decisions), maxOpen: 1 };
    const { issues } = solveNetwork(network);
    expect(issues.map(where)).toEqual([
      "maxOpen",
      "fixedCost 1",
      "singleSource 3",
      "fixedCost 0",
      "minimumIfUsed 0",
    ]);
    expect(issues.every(({ message }) => message.includes("designNetwork"))).toBe(true);
    expect(validateNetwork(flattenNetwork(network).flat).map(where)).toEqual(["fixedCost 0"]);
  });

  test("a misspelt field is named with the nearest one, and the rest is solved", () => {
    const grid = solve({ supply: [1], demand: [1], cost: [[2]], capacities: [[0]], objective: "max" });
    expect(grid.total).toBe(2);
    const cutOff = solve({ supply: [1], demand: [1], cost: [[null]], consumerWarehouse: [square(1)] });
    expect(cutOff).toMatchObject({
      status: "infeasible",
      notes: [expect.stringMatching(/"consumerWarehouses"/)],
    });
    expect(grid.notes.join()).toMatch(
      /"capacities" is not known.*"capacity".*"objective" is not known.*"sense"/,
    );
    const { notes } = solveNetwork(
      throughDepots({ Hub: { unitcost: 1 }, PlantHub: { max: 1 }, HubShop: { max: 1 } }),
    );
    expect(notes.slice(-2).join()).toMatch(
      /^The field "unitcost" of a place.*"unitCost".*"max" of a route.*"capacity"/,
    );
  });
});
