/** The user's current plan under the model: what it costs, what it delivers, and each rule that it breaks. */
import type { Model } from "../model/model";
import { shapeCost } from "../solver/costs/curve";
import { readWarehouse } from "../solver/costs/read-curve";
import type { CostCurve, FlatNetwork, Place } from "../solver/network";
import { formatNumber, plural } from "../solver/words";
import type { Today } from "./solution";

type CurrentPlan = NonNullable<Model["currentPlan"]>;

const MOST_LISTED = 200;

/** Typed quantities are rounded, so thirds may miss by this share. */
const exceeds = (a: number, b: number): boolean => a - b > 1e-6 + 1e-9 * Math.abs(b);

function curveCost(curve: CostCurve | null | undefined, volume: number): number {
  if (!curve || volume <= 0) return 0;
  const { shape } = readWarehouse(curve);
  // A formula need have no value beyond its limit.
  return [volume, curve.limit ?? 0].map((at) => shapeCost(shape, at)).find(Number.isFinite) ?? 0;
}

const limitOf = (capacity: number | null | undefined, curve: CostCurve | null | undefined): number =>
  Math.min(capacity == null || Number.isNaN(capacity) ? Infinity : capacity, curve?.limit ?? Infinity);

class Tally {
  transport = 0;
  otherCosts = 0;
  readonly broken: string[] = [];
  faults = 0;
  /** By place: what leaves, what arrives, and over how many routes. */
  readonly out: Float64Array;
  readonly into: Float64Array;
  readonly sources: Int32Array;

  constructor(places: number) {
    this.out = new Float64Array(places);
    this.into = new Float64Array(places);
    this.sources = new Int32Array(places);
  }

  breaks(rule: string): void {
    if (this.faults++ < MOST_LISTED) this.broken.push(rule);
  }

  ship(from: number, to: number, quantity: number): void {
    if (from >= 0) this.out[from] += quantity;
    if (to >= 0) this.into[to] += quantity;
    if (to >= 0 && quantity > 0) this.sources[to]++;
  }
}

export function assessToday(network: FlatNetwork, plan: CurrentPlan): Today {
  const { places, maxOpen } = network;
  const tally = new Tally(places.length);
  addOffRoute(places, plan, tally);
  addRoutes(network, plan.flows, tally);
  const totalOf = (field: "supply" | "demand"): number => places.reduce((sum, p) => sum + (p[field] ?? 0), 0);
  const isShort =
    exceeds(totalOf("demand"), totalOf("supply")) &&
    places.every(({ demand, warehouse }) => demand == null || warehouse === undefined);
  let [open, delivered] = [0, 0];
  places.forEach((place, at) => {
    addThroughput(place, at, tally);
    addBalance(place, tally.out[at] - tally.into[at], isShort, tally);
    if (place.fixedCost != null && tally.out[at] > 0) open++;
    if (place.demand != null) delivered += tally.into[at] - tally.out[at];
  });
  if (open > (maxOpen ?? Infinity))
    tally.breaks(`It uses ${plural(open, "site")}, and at most ${maxOpen} may open.`);
  const { transport, otherCosts, broken, faults } = tally;
  if (faults > MOST_LISTED) broken.push(`It breaks ${plural(faults - MOST_LISTED, "more rule")}.`);
  const total = network.sense === "max" ? transport - otherCosts : transport + otherCosts;
  return { total: Number(total.toPrecision(14)), delivered: Number(delivered.toPrecision(14)), broken };
}

function addOffRoute(places: Place[], { offRoute }: CurrentPlan, tally: Tally): void {
  if (offRoute.length === 0) return;
  // A supplier and a consumer may share a name. The later entry wins.
  const all = places.map(({ name }, at) => [name, at] as const);
  const [senders, receivers] = (["supply", "demand"] as const).map(
    (field) => new Map([...all, ...all.filter(([, at]) => places[at][field] != null)]),
  );
  for (const { from, to, quantity } of offRoute) {
    tally.ship(senders.get(from) ?? -1, receivers.get(to) ?? -1, quantity);
    tally.breaks(`${from} to ${to} carries ${formatNumber(quantity)}, but is not an open route.`);
  }
}

function addRoutes({ places, routes, lotSize }: FlatNetwork, flows: Float64Array, tally: Tally): void {
  const breaks = (route: number, rule: string): void => {
    const [from, to] = [places[routes.from[route]].name, places[routes.to[route]].name];
    tally.breaks(`${from} to ${to} carries ${formatNumber(flows[route] || 0)}, ${rule}.`);
  };
  for (let route = 0; route < flows.length; route++) {
    const flow = flows[route] || 0;
    const least = Math.max(routes.minimum?.[route] || 0, (flow > 0 && routes.minimumIfUsed?.[route]) || 0);
    if (exceeds(least, flow))
      breaks(route, least > 0 ? `below its minimum of ${formatNumber(least)}` : "below 0");
    if (flow === 0) continue;
    const curve = routes.curves?.get(route);
    const most = limitOf(routes.capacity?.[route], curve);
    if (exceeds(flow, most)) breaks(route, `above its capacity of ${formatNumber(most)}`);
    if (lotSize && Math.abs(flow / lotSize - Math.round(flow / lotSize)) > 1e-6)
      breaks(route, `which is not in whole lots of ${formatNumber(lotSize)}`);
    tally.ship(routes.from[route], routes.to[route], flow);
    tally.transport += flow * routes.cost[route];
    tally.otherCosts += curveCost(curve, flow) + (routes.fixedCost?.[route] || 0);
  }
}

function addThroughput(place: Place, at: number, tally: Tally): void {
  const [out, most] = [tally.out[at], limitOf(place.capacity, place.curve)];
  if (out > 0)
    tally.otherCosts += out * (place.unitCost ?? 0) + curveCost(place.curve, out) + (place.fixedCost ?? 0);
  if (exceeds(out, most))
    tally.breaks(`${place.name} ships ${formatNumber(out)}, above its capacity of ${formatNumber(most)}.`);
  if (place.singleSource && tally.sources[at] > 1)
    tally.breaks(
      `${place.name} is served over ${tally.sources[at]} routes, and may be served over only one.`,
    );
}

/** @param isShort The rule for too little supply holds: all supply is shipped, and consumers may go short. */
function addBalance(
  { name, supply, demand, warehouse }: Place,
  netOut: number,
  isShort: boolean,
  tally: Tally,
): void {
  const quantity = supply ?? demand;
  if (quantity == null) {
    const [more, less] = netOut > 0 ? ["ships", "receives"] : ["receives", "ships"];
    const gap = Math.abs(netOut);
    if (exceeds(gap, 0)) tally.breaks(`${name} ${more} ${formatNumber(gap)} more than it ${less}.`);
    return;
  }
  const isSupplier = supply != null;
  const moved = isSupplier ? netOut : -netOut;
  const volume = quantity - moved;
  const [verb, noun] = isSupplier ? ["ships", "supply"] : ["receives", "demand"];
  const breaks = (rule: string): void => tally.breaks(`${name} ${verb} ${formatNumber(moved)}, ${rule}.`);
  const whole = `its ${noun} of ${formatNumber(quantity)}`;
  const isFree = isShort ? !isSupplier : isSupplier && warehouse === undefined;
  const holds = isShort ? null : warehouse;
  tally.otherCosts += curveCost(holds, volume);
  if (exceeds(moved, quantity)) breaks(`above ${whole}`);
  else if (isFree || !exceeds(quantity, moved)) return;
  else if (!holds) breaks(isSupplier ? `and must ship all of ${whole}` : `short of ${whole}`);
  else if (exceeds(volume, holds.limit ?? Infinity))
    breaks(`which leaves ${formatNumber(volume)} to a warehouse that holds ${formatNumber(holds.limit!)}`);
}
