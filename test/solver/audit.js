/** Checks everything that a result claims, against the problem alone. */
import assert from "node:assert/strict";
import { total } from "../support/random.js";
import { boundOfSplit, spellOut } from "./oracles.js";

export function assertClose(actual, expected, what, tolerance = 1e-9) {
  const close = Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected));
  assert.ok(close, `${what}: ${actual}, expected ${expected}`);
}

/** `optimum` is an oracle's total, or null if it found no plan. */
export function audit(problem, result, optimum) {
  assert.equal(result.status, optimum === null ? "infeasible" : "optimal", JSON.stringify(result.issues));
  if (optimum === null) return auditBottleneck(problem, result);
  assertClose(result.total, optimum, "total", 1e-7);
  assertClose(result.bound, result.total, "bound");
  const spelled = spellOut(problem, result.lotSize);
  auditPlan(problem, result, spelled);
  const n = problem.demand.length;
  const proven = boundOfSplit(
    { ...problem, lotSize: result.lotSize },
    (i, j) => result.supplierShare[i * n + j],
  );
  assertClose(proven, result.total, "the bound from the final coefficients", 1e-8);
  const bounds = result.stages.map((stage) => spelled.sign * stage.bound);
  assert.ok(bounds[0] <= bounds[1] && bounds[1] <= bounds[2], `stage bounds: ${bounds}`);
}

function auditPlan(problem, result, { places, routes, sign, lot, lots }) {
  const carried = new Map(result.shipments.map((s) => [`${s.supplier},${s.consumer}`, lots(s.quantity)]));
  const volumes = [...result.surplus, ...result.shortfall].map(lots);
  const prices = [...result.supplierPrices, ...result.consumerPrices];
  const accounted = [...volumes];
  let cost = total(places.map((place, p) => place.cost(volumes[p])));
  for (const route of routes) {
    const x = carried.get(`${route.i},${route.j}`) ?? 0;
    carried.delete(`${route.i},${route.j}`);
    assert.ok(x >= route.least && x <= route.most, "a route is outside its limits");
    for (const end of route.ends) accounted[end] += x;
    cost += x * route.cost;
    const [u, v] = route.ends.map((end) => prices[end]);
    const margin = route.cost / lot - sign * (u + v);
    // Beyond 1e9, neighbouring doubles are more than 1e-7 apart, so the prices' last digit is allowed for.
    const tolerance = 1e-7 + Number.EPSILON * (Math.abs(u) + Math.abs(v));
    if (x > route.least) assert.ok(margin < tolerance, "a used route costs more than its two prices");
    if (x < lots(problem.capacity?.[route.i][route.j] ?? Infinity)) {
      assert.ok(margin > -tolerance, "a route with room costs less than its two prices");
    }
  }
  assert.equal(carried.size, 0, "a closed route is used");
  assert.deepEqual(
    accounted,
    places.map((place) => place.quantity),
  );
  assert.ok(
    places.every((place, p) => volumes[p] >= 0 && volumes[p] <= place.most),
    "a warehouse is over its limit",
  );
  assertClose(sign * cost, result.total, "the plan's cost");
}

/** The places named must be a true obstacle: one side's needs exceed what the rest can give them. */
function auditBottleneck(problem, result) {
  const { places, routes } = spellOut(problem);
  const named = new Set([...result.suppliers, ...result.consumers.map((j) => problem.supply.length + j)]);
  assert.ok(named.size > 0, "nobody is named");
  assert.match(result.message, /gap of [\d.,]*[1-9]|Lower them by [\d.,]*[1-9]/);
  const isOvercommitted = (p) =>
    total(routes.map((route) => (route.ends.includes(p) ? route.least : 0))) > places[p].quantity;
  const isShort = (side) => {
    const own = (p) => p < problem.supply.length === (side === 0);
    let excess = total(
      [...named].map((p) => (own(p) ? places[p].quantity - places[p].most : -places[p].quantity)),
    );
    for (const { ends, least, most } of routes) {
      if (named.has(ends[side]) && !named.has(ends[1 - side])) excess -= most;
      if (!named.has(ends[side]) && named.has(ends[1 - side])) excess += least;
    }
    return excess > 0;
  };
  // Several obstacles of both sides may overlap, and then their sum proves nothing.
  const single = result.message.match(/gap of/g)?.length === 1;
  if (single) assert.ok(isShort(0) || isShort(1), `no obstacle: ${result.message}`);
  else if (!result.message.includes("gap of")) assert.ok([...named].every(isOvercommitted), result.message);
}
