/** The input checks. They find every fault, and on the way count the network in lots. */
import type { FlatNetwork, NetworkIssue } from "../network";
import { formatNumber } from "../words";
import { CurveReader, type CurveOwner, type GivenCurve } from "./check-curves";
import { checkDecisions } from "./check-decisions";
import { countPlaces, type CountedPlaces } from "./check-places";
import { countRoutes, tooManyRoutes, type CountedRoutes } from "./check-routes";
import { sideTotals } from "./choose-lots";
import { circulation } from "./cycles";
import { Faults } from "./faults";

/** A long cycle is named by this many places. */
const NAMED_STOPS = 12;

export interface CheckOptions {
  /** Accept the fields that ask for yes/no decisions. They are checked, and otherwise ignored. */
  decisions?: boolean;
}

export interface Checked extends CountedPlaces, CountedRoutes {
  network: FlatNetwork;
  /** By place, or by route, for those that have one. */
  warehouses: Map<number, GivenCurve>;
  throughputCurves: Map<number, GivenCurve>;
  routeCurves: Map<number, GivenCurve>;
  /** Some best plan has no more lots than this on any route, or through any place. */
  reach: number;
  sampled: CurveOwner[];
}

/** Every fault of a network, its yes/no decisions included. */
export function validateNetwork(network: FlatNetwork): NetworkIssue[] {
  const checked = checkNetwork(network, { decisions: true });
  return Array.isArray(checked) ? checked : [];
}

/** Gives the faults, if there are any. */
export function checkNetwork(network: FlatNetwork, options: CheckOptions): Checked | NetworkIssue[] {
  const tooMany = tooManyRoutes(network.routes.cost.length);
  if (tooMany.length > 0) return tooMany;
  const faults = new Faults(network);
  const { issues } = faults;
  if (network.sense != null && network.sense !== "min" && network.sense !== "max")
    faults.ofNetwork("sense", ". Give min or max.");
  const places = countPlaces(network, faults);
  const routes = countRoutes(network, places.lots, faults);
  checkDecisions(network, options.decisions === true, faults);

  const reader = new CurveReader(network, places.lots, issues);
  const counted = { network, ...places, ...routes, ...readCurves(network, reader) };
  foldLimits(counted, faults);
  const round = issues.length === 0 ? circulation(counted) : { lots: 0 };
  if ("cycle" in round) issues.push(cycleIssue(network, round.cycle));
  const totals = sideTotals(places.role, places.quantity);
  const reach = Math.min(totals.supply, totals.demand) + ("lots" in round ? round.lots : 0);
  const checked = { ...counted, reach, sampled: reader.sampled };
  setReaches(checked);
  reader.checkFormulas();
  return issues.length > 0 ? issues : checked;
}

function readCurves(
  { places, routes }: FlatNetwork,
  reader: CurveReader,
): Pick<Checked, "warehouses" | "throughputCurves" | "routeCurves"> {
  const [warehouses, throughputCurves, routeCurves] = [0, 1, 2].map(() => new Map<number, GivenCurve>());
  places.forEach(({ warehouse, curve }, place) => {
    if (warehouse != null) warehouses.set(place, reader.read(warehouse, { field: "warehouse", place }));
    if (curve != null) throughputCurves.set(place, reader.read(curve, { field: "curve", place }));
  });
  routes.curves?.forEach((curve, route) =>
    routeCurves.set(route, reader.read(curve, { field: "curve", route })),
  );
  return { warehouses, throughputCurves, routeCurves };
}

/** A curve's limit and its owner's capacity are one limit. */
function foldLimits(counted: Omit<Checked, "reach" | "sampled">, faults: Faults): void {
  const { throughputCapacity, minimum, lots } = counted;
  for (const [place, curve] of counted.throughputCurves)
    curve.limit = throughputCapacity[place] = Math.min(curve.limit, throughputCapacity[place]);
  for (const [route, curve] of counted.routeCurves) {
    if (minimum && minimum[route] > curve.limit) {
      const limit = formatNumber(lots.toUnits(curve.limit));
      faults.ofRoute(
        route,
        "minimum",
        `, above its curve's limit of ${limit}. Lower the minimum or raise the limit.`,
      );
    }
    if (curve.limit < Infinity) counted.capacity ??= new Float64Array(counted.cost.length).fill(Infinity);
    if (counted.capacity)
      curve.limit = counted.capacity[route] = Math.min(curve.limit, counted.capacity[route]);
  }
}

function setReaches({ network, role, quantity, reach, ...curves }: Checked): void {
  for (const [place, curve] of curves.warehouses) curve.reach = quantity[place];
  if (curves.throughputCurves.size + curves.routeCurves.size === 0) return;
  const { from, to } = network.routes;
  const mostOut = quantity.map((lots, place) => (role[place] > 0 ? Math.min(lots, reach) : 0));
  const mostIn = quantity.map((lots, place) => (role[place] < 0 ? lots : 0));
  for (let route = 0; route < from.length; route++) mostOut[to[route]] = mostIn[from[route]] = reach;
  const ships = new Set(curves.throughputCurves.size > 0 ? from : []);
  for (const [place, curve] of curves.throughputCurves) curve.reach = ships.has(place) ? mostOut[place] : 0;
  for (const [route, curve] of curves.routeCurves)
    curve.reach = Math.min(mostOut[from[route]], mostIn[to[route]], curves.throughputCapacity[from[route]]);
}

function cycleIssue({ places, routes, sense }: FlatNetwork, cycle: number[]): NetworkIssue {
  const stops = cycle.map((route) => places[routes.from[route]].name);
  const shown = stops.length > NAMED_STOPS ? [...stops.slice(0, NAMED_STOPS), "…"] : stops;
  const message =
    `The cycle ${[...shown, stops[0]].join(" to ")} ${sense === "max" ? "makes a profit" : "costs less than nothing"} ` +
    "on each unit that goes round, and nothing limits it, so no plan is best. Check its costs, or give one of its routes a capacity.";
  return { field: "cost", route: cycle[0], message };
}
