import { describe, expect, test, vi } from "vitest";
import { Decisions } from "../../src/design/decisions";
import { designFlatNetwork } from "../../src/design/design";
import { reachOf } from "../../src/design/reach";
import { designNetwork, solveNetwork } from "../../src/index";
import { flattenNetwork } from "../../src/solver/input/flatten-network";
import { prepare } from "../../src/solver/input/prepare";
import { judge } from "./networks.js";
import { siteChoice } from "./sites.js";

const route = (from, to, cost, more) => ({ from, to, cost, ...more });

/** North alone costs 30 + 10 + 40, South alone 25 + 50 + 10, and both 55 + 10 + 10. */
const plants = ({ supply = 30, consumer, ...more } = {}) => ({
  places: [
    { name: "North", supply, fixedCost: 30 },
    { name: "South", supply, fixedCost: 25 },
    { name: "Oslo", demand: 10, ...consumer },
    { name: "Rome", demand: 10, ...consumer },
  ],
  routes: [
    route("North", "Oslo", 1),
    route("North", "Rome", 4),
    route("South", "Oslo", 5),
    route("South", "Rome", 1),
  ],
  ...more,
});

const flat = (network) => flattenNetwork(network).flat;

test("it gives the open sites, their fixed costs, and the proof of the flows for them", async () => {
  expect(await designNetwork(plants())).toMatchObject({
    total: 75,
    open: ["North", "South"],
    fixedTotal: 55,
  });
  const result = await designNetwork(plants({ maxOpen: 1 }));
  expect(result).toMatchObject({ status: "optimal", total: 80, bound: 80, open: ["North"], fixedTotal: 30 });
  expect(result).toMatchObject({ flows: [10, 10, 0, 0], volumes: [10, 30, 0, 0] });
  expect(result.prices.slice(2)).toEqual([1, 4]);
  expect(result.stages.at(-1).bound).toBe(80);
  expect(solveNetwork(plants()).issues[0].message).toMatch(/designNetwork/);
});

test("marginal values and ranges hold for the chosen sites", async () => {
  const result = await designNetwork(plants({ maxOpen: 1 }), { sensitivity: true });
  expect(result.marginals.demandUp).toEqual([null, null, 1, 4]);
  expect(result.costLow).toEqual([-Infinity, -Infinity, -Infinity, -Infinity]);
});

test("with too little supply no supplier closes, and a note says why", async () => {
  const result = await designNetwork(plants({ supply: 8 }));
  expect(result).toMatchObject({ total: 71, open: ["North", "South"] });
  expect(result.notes.at(-1)).toMatch(/no supplier that can ship was closed/);
});

test("a route is tied to its site by what it can really carry, however large the supply", () => {
  const network = plants({ supply: 1e9 });
  network.places.push({ name: "Hub", capacity: 15, fixedCost: 1 });
  network.routes.push(
    route("North", "Hub", 0),
    route("Hub", "Oslo", 0, { capacity: 4 }),
    route("Hub", "Rome", 0),
  );
  const reach = reachOf(new Decisions(prepare(flat(network), { decisions: true })));
  expect([...reach.routes]).toEqual([10, 10, 10, 10, 14, 4, 10]);
  expect([...reach.places]).toEqual([20, 20, 0, 0, 14]);
});

test.each([1e7, 1e9, 1e12])(
  "a site that would be open by one part in %d is paid for in full",
  async (large) => {
    const result = await designNetwork({
      places: [
        { name: "Old", supply: large - 1 },
        { name: "Near", supply: large, fixedCost: 5000 },
        { name: "Far", supply: large, fixedCost: 4000 },
        { name: "City", demand: large },
      ],
      routes: [route("Old", "City", 0), route("Near", "City", 1), route("Far", "City", 2)],
    });
    expect(result).toMatchObject({ status: "optimal", total: 4002, open: ["Far"], flows: [large - 1, 0, 1] });
  },
);

test("a huge cost or a steep curve that a rule forces on the plan is priced in full", async () => {
  const dear = plants({ maxOpen: 1 });
  [dear.routes[1].cost, dear.routes[2].cost] = [3e13, 2e13];
  expect(await designNetwork(dear)).toMatchObject({ status: "optimal", open: ["South"], total: 2e14 + 35 });
  const steep = plants({ maxOpen: 1 });
  steep.places[0].curve = { shape: "exp", coefficient: 2, rate: 3 };
  steep.places[1].curve = { shape: "exp", coefficient: 1, rate: 3 };
  expect(await designNetwork(steep)).toMatchObject({ status: "optimal", open: ["South"] });
});

describe("a search that ends early", () => {
  const network = siteChoice({ sites: 8, customers: 20, spare: 2 });
  const expectSound = (result, best) => {
    expect(result.status).toBe("stopped");
    expect(result.bound).toBeLessThan(result.total);
    expect(judge(network, result.flows)).toEqual({ missed: 0, total: expect.closeTo(result.total, 6) });
    expect(result.bound).toBeLessThanOrEqual(best + 1e-6);
    expect(result.total).toBeGreaterThanOrEqual(best - 1e-6);
  };

  test("keeps a true plan and a true bound: at a gap, a time limit or a signal", async () => {
    const { total } = await designNetwork(network);
    const loose = await designNetwork(network, { gap: 0.5 });
    expectSound(loose, total);
    expect(loose.total - loose.bound).toBeLessThanOrEqual(0.5 * loose.total);
    expectSound(await designNetwork(network, { timeLimit: 0 }), total);
    const stop = new AbortController();
    const onProgress = ({ best }) => best !== null && stop.abort();
    expectSound(await designNetwork(network, { signal: stop.signal, onProgress }), total);
  });

  test("can keep any choice that it reported, with the total that it reported", async () => {
    const [choices, reports] = [[], []];
    const options = {
      onChoice: (choice) => choices.push(choice),
      onSearch: (report) => reports.push(report),
    };
    const result = await designFlatNetwork(flat(network), options);
    const totals = [...new Set(reports.map(({ best }) => best).filter((best) => best !== null))];
    expect(totals.length).toBeGreaterThan(1);
    expect(totals).toEqual(totals.toSorted((a, b) => b - a));
    expect(reports.map(({ bound }) => bound)).toEqual(
      reports.map(({ bound }) => bound).sort((a, b) => a - b),
    );
    expect(reports.at(-1)).toEqual({ best: result.total, bound: result.total, gap: 0 });
    const kept = await Promise.all(choices.map((keep) => designFlatNetwork(flat(network), { keep })));
    expect(kept.map(({ total }) => total)).toEqual(totals.map((total) => expect.closeTo(total, 8)));
    const last = { values: choices.at(-1).values, bound: result.bound };
    expect(await designFlatNetwork(flat(network), { keep: last })).toEqual(result);
  });

  test("without a plan says so, and does not say that none exists", async () => {
    const result = await designNetwork(plants({ maxOpen: 1 }), { timeLimit: 0 });
    expect(result.issues).toEqual([
      { field: "timeLimit", message: expect.stringMatching(/before it had found a plan/) },
    ]);
  });
});

describe("with no plan, the message names the cause:", () => {
  const bins = (supplies, demands, more) => ({
    places: [
      ...supplies.map((supply, i) => ({ name: `S${i + 1}`, supply, fixedCost: 1 })),
      ...demands.map((demand, j) => ({ name: `C${j + 1}`, demand, singleSource: true })),
    ],
    routes: supplies.flatMap((_, i) => demands.map((_, j) => route(`S${i + 1}`, `C${j + 1}`, 1))),
    ...more,
  });
  const heavy = plants().routes.map((own) => ({ ...own, minimumIfUsed: own.to === "Rome" ? 11 : 0 }));

  test.each([
    ["the network", plants({ routes: [route("North", "Oslo", 1)] }), /Rome.*The network is the cause/, [3]],
    [
      "a consumer too large for one source",
      bins([8, 9], [10, 2]),
      /C1 needs 10 from a single source.*more than 9/,
      [2],
    ],
    [
      "consumers that cannot be packed",
      bins([10, 10], [6, 6, 6]),
      /while serving consumers from a single source\..*misses 2 at C/,
    ],
    ["too few sites", plants({ supply: 12, maxOpen: 1 }), /at most 1 site\. At least 2 must open/],
    [
      "two rules together",
      bins([10, 10, 10], [6, 6, 6], { maxOpen: 2 }),
      /at most 2 sites and serving.*At least 3/,
    ],
    [
      "a route's minimum",
      plants({ routes: heavy, maxOpen: 1 }),
      /while keeping each used route's minimum\..*10 at Rome/,
      [3],
    ],
    ["too little supply", plants({ supply: 8, maxOpen: 1 }), /every supplier must ship all it has/],
  ])("%s", async (cause, network, message, consumers) => {
    const result = await designNetwork(network);
    expect(result).toMatchObject({
      status: "infeasible",
      message: expect.stringMatching(message),
      ...(consumers && { consumers }),
    });
    expect(/decisions are the cause/.test(result.message)).toBe(cause !== "the network");
  });
});

test("bad input comes back whole, and too large a model is refused before its routes are read", async () => {
  const network = plants({ maxOpen: 1.5 });
  network.places[0].fixedCost = -1;
  const { issues } = await designNetwork(network, { gap: -1, timeLimit: "soon" });
  expect(issues.map(({ field }) => field).sort()).toEqual(["fixedCost", "gap", "maxOpen", "timeLimit"]);
  expect((await designNetwork(null)).status).toBe("invalid");
  const large = await designNetwork(plants({ routes: Array(100_001) }));
  expect(large.issues).toEqual([{ field: "routes", message: expect.stringMatching(/the limit is 100,000/) }]);
  expect((await designNetwork(plants({ maxopen: 1 }))).notes.join()).toMatch(/"maxopen".*"maxOpen"/);
});

test("HiGHS is loaded only for a search, and a failure to load it is not remembered", async () => {
  vi.resetModules();
  const { default: real } = await vi.importActual("highs");
  const load = vi.fn(real).mockRejectedValueOnce(new Error("offline"));
  vi.doMock("highs", () => ({ default: load }));
  const { solveModel } = await import("../../src/solution/solve-model");
  const plain = { ...plants(), places: plants().places.map((place) => ({ ...place, fixedCost: null })) };
  expect(await solveModel({ network: flat(plain) })).toMatchObject({ total: 20, search: null });
  const model = { network: flat(plants({ maxOpen: 1 })) };
  const keep = { values: Float64Array.of(1, 1, 1, 1, 0, 1, 1, 1), bound: 20 };
  expect(await solveModel(model, { keep })).toMatchObject({
    status: "stopped",
    total: 85,
    bound: 20,
    open: [1],
  });
  expect(load).not.toHaveBeenCalled();
  await expect(solveModel(model)).rejects.toThrow(/could not be loaded/);
  expect(await solveModel(model)).toMatchObject({ status: "optimal", total: 80, search: "decisions" });
  vi.doUnmock("highs");
});
