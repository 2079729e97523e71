/** Checks everything that a network's result claims, against the network and HiGHS. It shares no code with the solver. */
import assert from "node:assert/strict";
import { total } from "../support/random.js";
import { warehouseCost } from "./oracles.js";

/** A flow, a volume or a throughput: its limits, and its cost as a minimisation. */
const amount = (least, most, unitCost, curve) => ({
  least,
  most: Math.min(most ?? Infinity, curve?.limit ?? Infinity),
  unitCost,
  curve: curve ? warehouseCost(curve) : null,
  cost: (x) => unitCost * x + (curve ? warehouseCost(curve)(x) : 0),
});

/** The network with every default spelled out. */
export function spellOutNetwork({ places, routes, sense }) {
  const sign = sense === "max" ? -1 : 1;
  const [supply, demand] = ["supply", "demand"].map((field) =>
    total(places.map((place) => place[field] ?? 0)),
  );
  const shortage =
    demand > supply * (1 + 1e-12) &&
    places.every((place) => place.demand == null || place.warehouse === undefined);
  const index = new Map(places.map((place, p) => [place.name, p]));
  return {
    sign,
    places: places.map((place) => {
      const side = place.supply != null ? 1 : place.demand != null ? -1 : 0;
      const quantity = place.supply ?? place.demand ?? 0;
      const warehouse = shortage ? null : place.warehouse;
      const stores = shortage ? side < 0 : warehouse || (side > 0 && warehouse === undefined);
      const volume = amount(0, stores ? quantity : 0, 0, warehouse);
      return {
        side,
        quantity,
        volume,
        throughput: amount(0, place.capacity, place.unitCost ?? 0, place.curve),
      };
    }),
    routes: routes.map((route) => ({
      from: index.get(route.from),
      to: index.get(route.to),
      ...amount(route.minimum ?? 0, route.capacity, sign * route.cost, route.curve),
    })),
  };
}

/**
 * HiGHS's optimum, or null if there is no plan. A curve counts as the highest of some of its chords over one lot,
 * among them the two beside the plan's amount. They lie below it, so the two totals agree only if the plan is best.
 * `unit` scales the quantities, as HiGHS's tolerances are absolute.
 */
function withHighs(highs, { places, routes, sign }, plan, step, unit) {
  const [objective, rows, bounds] = [["0 nothing"], [], ["nothing = 0"]];
  const term = (factor, name) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`;
  const variable = (name, { least, most, unitCost, curve }, planned) => {
    bounds.push(`${least / unit} <= ${name} <= ${most === Infinity ? "inf" : most / unit}`);
    if (!plan) return;
    objective.push(term(unitCost, name));
    if (!curve || most === 0) return;
    const lot = step(planned, most);
    // The cost beyond that of the plan's amount, so that steep curves leave HiGHS its digits.
    objective.push(`+ c${name}`);
    bounds.push(`c${name} free`);
    for (const from of new Set([planned - lot, planned].map((x) => Math.max(0, x)))) {
      const slope = (curve(from + lot) - curve(from)) / lot;
      rows.push(`c${name} ${term(-slope, name)} >= ${(-slope * planned) / unit}`);
    }
    offset += curve(planned);
  };
  let offset = 0;
  const [arriving, leaving] = [0, 1].map(() => places.map(() => []));
  routes.forEach((route, k) => {
    variable(`x${k}`, route, plan?.flows[k]);
    arriving[route.to].push(`- x${k}`);
    leaving[route.from].push(`- x${k}`);
  });
  places.forEach(({ side, quantity, volume, throughput }, p) => {
    variable(`y${p}`, volume, plan?.volumes[p]);
    variable(`t${p}`, throughput, plan?.throughputs[p]);
    rows.push(`t${p} ${leaving[p].join(" ")} = 0`);
    rows.push(`t${p} ${term(side, `y${p}`)} ${arriving[p].join(" ")} = ${(side * quantity) / unit + 0}`);
  });
  const text = [
    "Minimize",
    `total: ${objective.join(" ")}`,
    "Subject To",
    ...rows,
    "Bounds",
    ...bounds,
    "End",
  ];
  // Two nearly equal chords can leave the simplex method undecided.
  const first = highs.solve(text.join("\n"), { presolve: "off" });
  const { Status, ObjectiveValue } =
    first.Status === "Unknown" ? highs.solve(text.join("\n"), { solver: "ipm" }) : first;
  if (Status === "Infeasible") return null;
  assert.equal(Status, "Optimal");
  return sign * (ObjectiveValue * unit + offset);
}

function assertNear(actual, expected, tolerance, what) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what}: ${actual}, expected ${expected}`);
}

/** A network that had to be rounded is taken as continuous, and its total must be right to a millionth. */
export function auditNetwork(highs, network, result) {
  const spelled = spellOutNetwork(network);
  if (result.status === "invalid") return auditCycle(network, spelled, result);
  const isRounded = !result.notes || result.notes.some((note) => note.includes("rounded to"));
  const lotSize = network.lotSize ?? (isRounded ? undefined : result.lotSize);
  const quantities = spelled.places.map((place) => place.quantity).filter((quantity) => quantity > 0);
  const unit = lotSize ?? Math.min(1, ...quantities);
  const step = (_, most) => lotSize ?? 1e-7 * most;
  const optimum = withHighs(highs, spelled, result.flows && result, step, unit);
  assert.equal(result.status, optimum === null ? "infeasible" : "optimal");
  if (optimum === null) return auditCut(spelled, result);
  const size = total(Object.values(result.parts).map(Math.abs));
  const tolerance = lotSize ? 1e-7 * Math.max(1, size) : 1e-6 * size;
  assertNear(result.total, optimum, tolerance, "total");
  assertNear(result.bound, result.total, tolerance / 100, "bound");
  auditPlan(spelled, result, tolerance, 1e-7 * unit + 1e-12 * total(quantities));
  if (lotSize) auditPrices(lotSize, spelled, result);
  const bounds = result.stages.map((stage) => spelled.sign * stage.bound);
  assert.ok(bounds[0] <= bounds[1] && bounds[1] <= bounds[2] + tolerance, `stage bounds: ${bounds}`);
}

function auditPlan(
  { places, routes, sign },
  { flows, volumes, throughputs, total: claimed },
  tolerance,
  slack,
) {
  let cost = 0;
  const count = ({ least, most, cost: costOf }, x) => {
    assert.ok(x >= least - slack && x <= most + slack, `${x} is outside ${least} to ${most}`);
    cost += costOf(x);
  };
  const [arrived, left] = [0, 1].map(() => places.map(() => 0));
  routes.forEach((route, k) => {
    count(route, flows[k]);
    arrived[route.to] += flows[k];
    left[route.from] += flows[k];
  });
  places.forEach(({ side, quantity, volume, throughput }, p) => {
    count(volume, volumes[p]);
    count(throughput, throughputs[p]);
    assertNear(throughputs[p], left[p], slack + 1e-14 * left[p], "a throughput");
    assertNear(left[p] - arrived[p], side * (quantity - volumes[p]), slack + 1e-14 * left[p], "a balance");
  });
  assertNear(sign * cost, claimed, tolerance, "the plan's cost");
}

/** No amount would gain by one lot more or fewer at the prices, and the shares follow from them. */
function auditPrices(lot, { places, routes, sign }, result) {
  const [u, v] = [result.leavingPrices, result.arrivingPrices].map((prices) =>
    prices.map((price) => sign * price),
  );
  const agree = ({ least, most, cost }, x, a, b) => {
    const tolerance = 1e-6 + 1e-9 * (Math.abs(a) + Math.abs(b)) + (1e-14 * Math.abs(cost(x))) / lot;
    if (x + lot / 2 < most)
      assert.ok((cost(x + lot) - cost(x)) / lot >= a + b - tolerance, "more would gain");
    if (x - lot / 2 > least)
      assert.ok((cost(x) - cost(Math.max(0, x - lot))) / lot <= a + b + tolerance, "less would gain");
  };
  routes.forEach((route, k) => {
    const [from, to] = [u[route.from], v[route.to]];
    agree(route, result.flows[k], from, to);
    const tolerance = 1e-9 * (1 + Math.abs(from) + Math.abs(to));
    assertNear(sign * result.fromShare[k], from + (route.unitCost - from - to) / 2, tolerance, "a share");
  });
  const ships = new Set(routes.map((route) => route.from));
  places.forEach(({ volume, throughput }, p) => {
    agree(volume, result.volumes[p], sign * result.prices[p], 0);
    if (ships.has(p)) agree(throughput, result.throughputs[p], -u[p], -v[p]);
  });
}

/** Whatever is named as full has a limit. */
function auditCut({ places, routes }, result) {
  assert.match(
    result.message,
    /gap of [\d.,]*[1-9]|gap of \d[\d.]*e-|Lower them by [\d.,]*[1-9]|by \d[\d.]*e-/,
  );
  assert.doesNotMatch(result.message, /undefined|NaN|Infinity| {2}|^ /);
  assert.ok(result.suppliers.length + result.consumers.length + result.depots.length > 0, "nobody is named");
  assert.ok(
    result.routes.every((k) => routes[k].most < Infinity),
    "a route without a limit is named",
  );
  const hasMinimum = (p) => routes.some(({ from, to, least }) => least > 0 && (from === p || to === p));
  assert.ok(
    result.depots.every((p) => places[p].throughput.most < Infinity || hasMinimum(p)),
    "a free depot is named",
  );
}

/** The only fault of a random network is a cycle that still gains when it carries a trillion. */
function auditCycle(network, { places, routes }, { issues }) {
  assert.equal(issues.length, 1, JSON.stringify(issues));
  const stops = /^The cycle (.*) (costs less|makes a profit)/.exec(issues[0].message)?.[1].split(" to ");
  assert.ok(stops, issues[0].message);
  const far = ({ most, cost }) => (most < Infinity ? Infinity : (cost(2e12) - cost(1e12)) / 1e12);
  const legs = stops.slice(1).map((to, k) => {
    const open = routes.filter((_, r) => network.routes[r].from === stops[k] && network.routes[r].to === to);
    return Math.min(
      ...open.map((route) => far(route) + far(places[route.from].throughput)).filter(Number.isFinite),
    );
  });
  assert.ok(stops.includes("…") || total(legs) < 0, issues[0].message);
}
