/** Seeded networks with every feature mixed, and a judge of plans that shares no code with the product. */
import { seeded, times, total } from "../support/random.js";

const FORMULAS = {
  "2*y + 3*MAX(0, y-2)": (y) => 2 * y + 3 * Math.max(0, y - 2),
  "y^2 - 3*y": (y) => y * y - 3 * y,
};

function randomCurve(random, largest) {
  const limit = random.chance(0.25) ? { limit: random.int(0, largest) } : {};
  return random.pick([
    { shape: "power", coefficient: random.int(0, 6), exponent: 1, ...limit },
    { shape: "power", coefficient: random.pick([0.5, 1, 2]), exponent: random.pick([1.5, 2]), ...limit },
    { shape: "exp", coefficient: random.int(1, 3), rate: 2 / largest, ...limit },
    { shape: "formula", formula: random.pick(Object.keys(FORMULAS)), ...limit },
  ]);
}

export function curveCost(curve, y) {
  if (!curve || y === 0) return 0;
  if (curve.shape === "formula") return FORMULAS[curve.formula](y);
  return curve.coefficient * (curve.shape === "exp" ? Math.expm1(curve.rate * y) : y ** curve.exponent);
}

/** Costs are small whole numbers, so that plans often tie. With `capped`, every route has a capacity. */
export function randomNetwork(seed, { side = 3, routes = 10, largest = 8, capped = false } = {}) {
  const random = seeded(seed);
  const rate = () => random.pick([0, 0, 0.3, 0.7]);
  const [stored, curved, limited, stray] = [rate(), rate(), rate(), rate() / 2];
  const maybe = (chance, field, make) => (random.chance(chance) ? { [field]: make() } : {});
  const curve = () => randomCurve(random, largest);
  const place = (name, quantity) => ({
    name,
    ...(quantity && {
      [quantity]: random.int(0, quantity === "supply" ? largest : Math.ceil(largest * 0.7)),
    }),
    ...(quantity && maybe(stored, "warehouse", () => (random.chance(0.15) ? null : curve()))),
    ...maybe(limited / 2, "capacity", () => random.int(1, 2 * largest)),
    ...maybe(0.2, "unitCost", () => random.int(0, 3)),
    ...maybe(curved / 2, "curve", curve),
  });
  const suppliers = times(random.int(1, side), (k) => place(`S${k}`, "supply"));
  const consumers = times(random.int(1, side), (k) => place(`C${k}`, "demand"));
  const depots = times(random.int(0, side - 1), (k) => place(`D${k}`));
  const spare = total(suppliers.map((s) => s.supply)) - total(consumers.map((c) => c.demand));
  if (random.chance(0.3) && spare > 0) consumers[0].demand += spare;

  const places = random.shuffled([...suppliers, ...consumers, ...depots]);
  const end = (usual) => random.pick(random.chance(stray) ? places : [...usual, ...depots]).name;
  const sense = random.chance(0.25) ? "max" : "min";
  const route = () => ({
    from: end(suppliers),
    to: end(consumers),
    cost: random.int(-1, 6) * (sense === "max" && random.chance(0.6) ? -1 : 1) + 0,
    ...maybe(capped ? 1 : limited, "capacity", () => random.int(1, largest)),
    ...maybe(limited / 6, "minimum", () => 1),
    ...maybe(curved / 2, "curve", () => ({ ...curve(), limit: undefined })),
  });
  return { places, routes: times(random.int(Math.ceil(routes * 0.7), routes), route), sense };
}

export function withDecisions(network, seed, largest = 8) {
  const random = seeded(seed + 1e6);
  const rate = () => random.pick([0, 0.3, 0.7]);
  const [sites, single, charged, least] = [random.pick([0.3, 0.8]), rate(), rate() / 2, rate() / 2];
  const places = network.places.map((place) => ({
    ...place,
    ...(random.chance(place.demand === undefined ? sites : 0.1) && { fixedCost: random.int(0, 2 * largest) }),
    ...(random.chance(place.demand === undefined ? single / 4 : single) && { singleSource: true }),
  }));
  const routes = network.routes.map((route) => ({
    ...route,
    ...(random.chance(charged) && { fixedCost: random.int(0, largest) }),
    ...(random.chance(least) && { minimumIfUsed: random.int(1, largest) }),
  }));
  return { ...network, places, routes, ...(random.chance(0.4) && { maxOpen: random.int(1, 3) }) };
}

/** Every quantity and limit times a factor. */
export function scaled(network, factor) {
  const fields = ["supply", "demand", "capacity", "minimum", "minimumIfUsed", "limit"];
  return JSON.parse(JSON.stringify(network), (key, value) => (fields.includes(key) ? value * factor : value));
}

export function isShort({ places }) {
  const sum = (field) => total(places.map((place) => place[field] ?? 0));
  const consumers = places.filter((place) => place.demand !== undefined);
  return sum("demand") > sum("supply") + 1e-9 && consumers.every((place) => place.warehouse === undefined);
}

/** A plan's total, and the units that it misses. Null if it breaks any other rule. */
export function judge(network, flows) {
  const { places, routes, maxOpen = Infinity } = network;
  const above = (value, limit) => value > (limit ?? Infinity) + 1e-7;
  const tally = Object.fromEntries(places.map(({ name }) => [name, { out: 0, into: 0, sources: 0 }]));
  let [transport, costs, missed, open] = [0, 0, 0, 0];
  for (const [at, route] of routes.entries()) {
    const flow = flows[at];
    if (above(route.minimum ?? 0, flow) || above(flow, route.capacity)) return null;
    if (flow === 0) continue;
    if (above(route.minimumIfUsed ?? 0, flow)) return null;
    tally[route.from].out += flow;
    tally[route.to].into += flow;
    tally[route.to].sources++;
    transport += flow * route.cost;
    costs += curveCost(route.curve, flow) + (route.fixedCost ?? 0);
  }
  const short = isShort(network);
  for (const place of places) {
    const { out, into, sources } = tally[place.name];
    if (above(out, place.capacity) || above(out, place.curve?.limit) || (place.singleSource && sources > 1))
      return null;
    if (out > 0) costs += out * (place.unitCost ?? 0) + curveCost(place.curve, out) + (place.fixedCost ?? 0);
    if (out > 0 && place.fixedCost !== undefined) open++;
    const isSupplier = place.supply !== undefined;
    const quantity = place.supply ?? place.demand ?? 0;
    const left = quantity - (isSupplier ? out - into : into - out);
    if (above(0, left) || above(left, quantity)) return null;
    const warehouse = short ? null : place.warehouse;
    const isFree = short ? !isSupplier : isSupplier && warehouse === undefined;
    const held = Math.max(
      0,
      Math.min(left, isFree ? Infinity : warehouse ? (warehouse.limit ?? Infinity) : 0),
    );
    costs += curveCost(warehouse, held);
    missed += above(left, held) ? left - held : 0;
  }
  return open > maxOpen
    ? null
    : { total: network.sense === "max" ? transport - costs : transport + costs, missed };
}

/** The fewest missed units and then the best total, over every plan of a capped network. */
export function tryEveryPlan(network) {
  const sign = network.sense === "max" ? -1 : 1;
  const flows = network.routes.map(() => 0);
  let best = null;
  const vary = (route) => {
    if (route < flows.length) {
      for (flows[route] = 0; flows[route] <= network.routes[route].capacity; flows[route]++) vary(route + 1);
      return;
    }
    const plan = judge(network, flows);
    if (plan && (!best || (plan.missed - best.missed || sign * (plan.total - best.total)) < 0)) best = plan;
  };
  vary(0);
  return best;
}
