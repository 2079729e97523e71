import { describe, expect, test } from "vitest";
import { hubFlows, MOST_HUBS, MOST_SPOKES } from "../../src/taskpane/result/diagram/hubs";
import { layOut, LINE } from "../../src/taskpane/result/diagram/layout";
import { legFlows, MOST_IN_STACK } from "../../src/taskpane/result/diagram/legs";
import { seeded } from "../support/random";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sum = (items) => items.reduce((total, { quantity }) => total + quantity, 0);

/** The part of a digest that is drawn. Each route is [from, to, quantity, via], by name. */
function drawn({ suppliers, consumers, depots = [], routes, volumes = {}, closed = [] }) {
  const names = [...suppliers, ...consumers, ...depots];
  const index = new Map(names.map((name, place) => [name, place]));
  const listed = routes.map(([from, to, quantity, via = ""]) => ({
    source: index.get(from),
    target: index.get(to),
    quantity,
    via,
  }));
  return {
    ...{ suppliers, consumers, depots },
    list: { routes: listed.sort((a, b) => a.source - b.source || a.target - b.target) },
    volumes: names.map((name) => volumes[name] ?? 0),
    sites: closed.map((name) => ({
      name,
      place: index.get(name),
      open: false,
      kind: depots.includes(name) ? "depot" : "supplier",
    })),
  };
}

const sentences = ({ nodes, links }) =>
  links
    .map(({ from, to, quantity, detail }) =>
      `${nodes[from].name} ${nodes[to].name} ${quantity} ${detail ?? ""}`.trim(),
    )
    .sort();

function expectLegible(flows) {
  const { bars, ribbons, height } = layOut(flows, 288);
  const lines = flows.labels === "above" ? 2 : 1;
  for (const [at, { label }] of bars.entries()) {
    const apart = ({ label: other }) =>
      Math.abs(other.top - label.top) >= lines * LINE - 1e-6 ||
      other.left >= label.left + label.width - 1e-6 ||
      label.left >= other.left + other.width - 1e-6;
    expect(bars.slice(0, at).every(apart)).toBe(true);
    expect(label.top >= 0 && label.top + lines * LINE <= height + 1e-6).toBe(true);
  }
  expect(ribbons.map(({ path }) => path).join()).not.toMatch(/NaN|Infinity/);
  return ribbons;
}

describe("a small two-sided plan", () => {
  const small = {
    suppliers: ["Turin", "Genoa", "Idle"],
    consumers: ["Lyon", "Nice"],
    routes: [
      ["Turin", "Lyon", 20],
      ["Turin", "Nice", 5],
      ["Genoa", "Nice", 30],
    ],
    volumes: { Turin: 7, Nice: 3 },
  };
  const plan = drawn(small);

  test("is drawn whole, with its warehouses", () => {
    const flows = hubFlows(plan, null);
    expect(sentences(flows)).toEqual([
      "Genoa Nice 30",
      "Not delivered Nice 3",
      "Turin Lyon 20",
      "Turin Nice 5",
      "Turin Not shipped 7",
    ]);
    expect(flows.caption).toBe("");
  });

  test("one consumer can be shown alone", () => {
    expect(sentences(hubFlows(plan, 4))).toEqual(["Genoa Nice 30", "Not delivered Nice 3", "Turin Nice 5"]);
  });

  test("a place with nothing has no ribbons", () => {
    expect(hubFlows(plan, 2).links).toEqual([]);
  });

  test("a closed supplier is marked so, and its supply is no ribbon", () => {
    const flows = hubFlows(drawn({ ...small, volumes: { Idle: 50 }, closed: ["Idle"] }), null);
    expect(flows.nodes.at(-1)).toMatchObject({ name: "Idle", kind: "closed", stack: 0 });
    expect(sum(flows.links)).toBe(55);
  });

  test("parallel routes share a ribbon, which names the carriers", () => {
    const routes = [
      ["Turin", "Lyon", 20, "Rail"],
      ["Turin", "Lyon", 5, "Road"],
    ];
    expect(sentences(hubFlows(drawn({ ...small, routes, volumes: {} }), null))).toEqual([
      "Turin Lyon 25 Rail 20, Road 5",
    ]);
  });
});

const SIZES = [1, 2, 8, 9, 16, 17, 40, 1000];

test.each(SIZES.flatMap((m) => SIZES.map((n) => [m, n])))(
  "%i x %i stays small and tells the truth",
  (m, n) => {
    const ends = (k) => (k < n ? [`S${k % m}`, `C${k}`] : [`S${(k - n + 1) % m}`, `C${((k - n) * 7) % n}`]);
    const routes = [
      ...new Map(times(m + n - 1, (k) => [ends(k).join(), [...ends(k), 1 + ((k * 37) % 50)]])).values(),
    ];
    const volumes = Object.fromEntries([
      ...times(m, (i) => [`S${i}`, i % 3 === 0 ? 4 : 0]),
      ...times(n, (j) => [`C${j}`, j % 5 === 1 ? 2 : 0]),
    ]);
    const flows = hubFlows(
      drawn({ suppliers: times(m, (i) => `S${i}`), consumers: times(n, (j) => `C${j}`), routes, volumes }),
      null,
    );
    const { nodes, links, caption } = flows;
    const hubStack = flows.labels === "right" ? 0 : 1;
    const hubs = nodes.filter(({ stack }) => stack === hubStack);
    expect(hubs.length).toBeLessThanOrEqual(MOST_HUBS + 1);
    expect(nodes.length - hubs.length).toBeLessThanOrEqual(MOST_SPOKES + 1);

    hubs.forEach(({ name, kind, quantity }, at) => {
      expect(sum(links.filter(({ from, to }) => from === at || to === at))).toBe(quantity);
      if (kind !== "place") return;
      expect(quantity).toBe(
        routes.reduce((all, route) => all + (route[hubStack] === name ? route[2] : 0), volumes[name]),
      );
    });
    for (const { from, to, quantity } of links) {
      if (nodes[from].kind === "place" && nodes[to].kind === "place")
        expect(routes).toContainEqual([nodes[from].name, nodes[to].name, quantity]);
    }
    expect(nodes.map(({ name }) => name)).not.toContain("1 other");
    expect(caption.includes("Only the")).toBe(Math.min(m, n) > MOST_HUBS);
    expect(caption.includes("bundled")).toBe(nodes.some(({ kind }) => kind === "bundle"));
    expectLegible(flows);
  },
);

describe("a network", () => {
  const network = {
    suppliers: ["Plant"],
    consumers: ["Shop", "Kiosk"],
    depots: ["Hub", "Shut"],
    routes: [
      ["Plant", "Hub", 30],
      ["Hub", "Shop", 30],
      ["Plant", "Shop", 5],
    ],
    volumes: { Kiosk: 4 },
    closed: ["Shut"],
  };

  test("has its depots in the middle, closed or not, and shows who goes short", () => {
    const flows = legFlows(drawn(network), null);
    expect(sentences(flows)).toEqual(["Hub Shop 30", "Plant Hub 30", "Plant Shop 5"]);
    expect(flows.nodes).toMatchObject([
      { name: "Plant", stack: 0, quantity: 35 },
      { name: "Hub", stack: 1, quantity: 30 },
      { name: "Shop", stack: 2, quantity: 35 },
      { name: "Kiosk", stack: 2, quantity: 0, wanted: 4 },
      { name: "Shut", stack: 1, kind: "closed" },
    ]);
  });

  test("shows one depot with what comes in and what goes out", () => {
    expect(sentences(legFlows(drawn(network), 3))).toEqual(["Hub Shop 30", "Plant Hub 30"]);
  });

  test.each([1, 2, 3, 7, 12])("through %i depots in a row runs forwards all the way", (count) => {
    const depots = times(count, (at) => `D${at}`).reverse();
    const chain = ["Plant", ...depots.toReversed(), "Shop"];
    const routes = chain.slice(1).map((to, at) => [chain[at], to, 9]);
    const ribbons = expectLegible(
      legFlows(drawn({ suppliers: ["Plant"], consumers: ["Shop"], depots, routes }), null),
    );
    expect(ribbons.map(({ backwards }) => backwards)).toEqual(routes.map(() => false));
  });

  test("with a cycle has just one route that runs backwards", () => {
    const routes = [["Plant", "Hub", 5], ["Hub", "Shut", 8], ["Shut", "Hub", 3], ["Shut", "Shop", 5]]; // prettier-ignore
    const ribbons = expectLegible(legFlows(drawn({ ...network, routes, closed: [] }), null));
    expect(ribbons.filter(({ backwards }) => backwards).map(({ link }) => link.quantity)).toEqual([3]);
  });

  test("of any shape stays small, and draws every unit that leaves a supplier or reaches a consumer", () => {
    const random = seeded(5);
    for (let round = 0; round < 150; round++) {
      const [suppliers, depots, consumers] = ["S", "D", "C"].map((letter) =>
        times(random.int(1, 40), (at) => letter + at),
      );
      const pick = (names) => names[random.int(0, names.length - 1)];
      const routes = times(random.int(1, 80), () => {
        const path = [
          pick(suppliers),
          ...new Set(times(random.int(0, 4), () => pick(depots))),
          pick(consumers),
        ];
        const quantity = random.int(1, 50);
        return path.slice(1).map((to, at) => [path[at], to, quantity]);
      });
      const shipped = routes.reduce((all, [[, , quantity]]) => all + quantity, 0);
      const flows = legFlows(drawn({ suppliers, consumers, depots, routes: routes.flat() }), null);
      const { nodes, links } = flows;
      const last = Math.max(...nodes.map(({ stack }) => stack));
      expect(sum(links.filter(({ from }) => nodes[from].stack === 0))).toBe(shipped);
      expect(sum(links.filter(({ to }) => nodes[to].stack === last))).toBe(shipped);
      expect(nodes.length).toBeLessThanOrEqual(6 * MOST_IN_STACK);
      expectLegible(flows);
    }
  });
});
