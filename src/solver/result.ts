/** Puts a proven plan back into the network's terms, and then into the user's units. */
import { shapeCost, type Curve } from "./costs/curve";
import { exactSum } from "./exact-sum";
import { smallestQuantity, statedQuantities } from "./input/choose-lots";
import type { Prepared } from "./input/prepare";
import { isSplit, type Layout } from "./layout";
import type { NetworkOptimal, NetworkPlan } from "./network";
import type { Proven } from "./proof/prove";
import type { Trace } from "./trace";

/** In lots: by route, minimums included, and by place. */
export interface PlanInLots {
  flows: Float64Array;
  /** The routes with a flow. */
  used: number[];
  volumes: Float64Array;
  throughputs: Float64Array;
}

/** A proven plan for a prepared network, as a minimisation. The prices and shares are those of `Proof`. */
export interface Solved extends PlanInLots {
  prices: Float64Array;
  arrivingPrices: Float64Array;
  leavingPrices: Float64Array;
  fromShare: Float64Array;
  /** The total less the bound, over the lot size. */
  gap: number;
  trace: Trace;
}

export function solvedNetwork(prepared: Prepared, layout: Layout, proven: Proven, trace: Trace): Solved {
  const { role, minimum, unitCost, quantity, warehouses } = prepared;
  const { own, entry, exit, origin } = layout;
  const byRoute = (values: Float64Array): Float64Array => {
    if (origin === null) return values;
    const ordered = new Float64Array(values.length);
    for (let route = 0; route < values.length; route++) ordered[origin[route]] = values[route];
    return ordered.slice(0, prepared.cost.length);
  };
  const flows = byRoute(proven.plan.amounts);
  minimum?.forEach((least, route) => (flows[route] += least));
  const volumes = quantity.map((_, place) => proven.plan.volumes[own[place]]);

  const [prices, arrivingPrices, leavingPrices] = [0, 1, 2].map(() => new Float64Array(role.length));
  role.forEach((side, place) => {
    const price = proven.prices[own[place]];
    if (!isSplit(layout, place)) {
      prices[place] = side > 0 ? price + unitCost[place] : price;
      arrivingPrices[place] = -side * prices[place];
      leavingPrices[place] = side * price;
      return;
    }
    // A consumer that gets nothing could also go without one more unit.
    const goesWithout =
      side < 0 && volumes[place] === quantity[place] && volumes[place] < warehouses[place].most;
    prices[place] = goesWithout ? Math.min(price, warehouses[place].marginal(volumes[place] + 1)) : price;
    arrivingPrices[place] = proven.prices[entry[place]];
    leavingPrices[place] = proven.prices[exit[place]];
  });
  const used = nonZero(flows);
  const throughputs = new Float64Array(role.length);
  for (const route of used) throughputs[prepared.network.routes.from[route]] += flows[route];
  const fromShare = byRoute(proven.supplierShare);
  return {
    flows,
    used,
    volumes,
    throughputs,
    prices,
    arrivingPrices,
    leavingPrices,
    fromShare,
    gap: proven.gap,
    trace,
  };
}

/** A result with the used routes in place of every route's flow, which is cheaper where few are used. */
export type Listed<Plan extends NetworkPlan> = Omit<Plan, "flows"> & {
  used: { route: number; quantity: number }[];
};

export function networkPlan(prepared: Prepared, plan: PlanInLots): Listed<NetworkPlan> {
  const { network, lots, sign, role, unitCost, slack, idle } = prepared;
  const toUnits = unitsOf(prepared);
  const curveCost = (curve: Curve | undefined, units: number): number =>
    curve ? shapeCost(curve.shape, units) : 0;
  const used = plan.used.map((route) => ({ route, quantity: toUnits(plan.flows[route]) }));
  const volumes = listOf(
    plan.volumes,
    (volume, place) => idle[place] + toUnits(Math.max(0, volume - slack[place])),
  );
  const volumeCosts = volumes.map((volume, place) => curveCost(prepared.warehouses[place], volume));
  const throughputs = listOf(plan.throughputs, toUnits);
  const throughputCosts = throughputs.map((units, place) =>
    units === 0 ? 0 : units * unitCost[place] + curveCost(prepared.throughputCurves.get(place), units),
  );
  const parts = {
    transport: exactSum(used.map(({ route, quantity }) => quantity * network.routes.cost[route])),
    routeCurves: exactSum(
      Array.from(prepared.routeCurves, ([route, curve]) => curveCost(curve, toUnits(plan.flows[route]))),
    ),
    production: exactSum(throughputCosts.filter((_, place) => role[place] > 0)),
    handling: exactSum(throughputCosts.filter((cost, place) => cost !== 0 && role[place] <= 0)),
    warehouses: exactSum(volumeCosts.filter((cost) => cost !== 0)),
  };
  const total =
    parts.transport +
    sign * exactSum([parts.routeCurves, parts.production, parts.handling, parts.warehouses]);
  const notes = [...prepared.notes];
  return {
    total,
    parts,
    used,
    volumes,
    volumeCosts,
    throughputs,
    throughputCosts,
    lotSize: lots.size,
    notes,
  };
}

function nonZero(values: Float64Array): number[] {
  const positions: number[] = [];
  for (let k = 0; k < values.length; k++) if (values[k] !== 0) positions.push(k);
  return positions;
}

/** As `Array.from`, which takes several times as long. */
function listOf(values: Float64Array, change: (value: number, index: number) => number): number[] {
  const list: number[] = [];
  for (let k = 0; k < values.length; k++) list.push(change(values[k], k));
  return list;
}

/** Rounding leaves crumbs of a few lots. An amount that near to 0, or to a round number, is given as that. */
function unitsOf({ network, lots, role }: Prepared): (count: number) => number {
  if (!lots.rounds) return (count) => lots.toUnits(count);
  const crumb = Math.min(lots.toUnits(role.length), 1e-8 * smallestQuantity(statedQuantities(network)));
  return (count) => {
    const units = lots.toUnits(count);
    const round = Math.round(1000 * units) / 1000;
    return Math.abs(units - round) <= crumb ? round : units;
  };
}

export function networkResult(prepared: Prepared, solved: Solved): NetworkOptimal {
  const { used, ...result } = listedResult(prepared, solved);
  const flows = new Array<number>(solved.flows.length).fill(0);
  for (const { route, quantity } of used) flows[route] = quantity;
  return { ...result, flows };
}

export function listedResult(prepared: Prepared, solved: Solved): Listed<NetworkOptimal> {
  const { sign, lots, tolerance } = prepared;
  const { trace } = solved;
  const plan = networkPlan(prepared, solved);
  const bound = plan.total - sign * Math.max(0, solved.gap) * lots.size;
  // Bounds are summed in other orders than the total, so one that reaches it can pass it in the last digits.
  const size = Object.values<number>({ ...plan.parts }).reduce((sum, part) => sum + Math.abs(part), 0);
  const settle = <T extends object>(record: T): T =>
    "bound" in record && Math.abs(bound - (record.bound as number)) <= 1e-11 * size + tolerance
      ? { ...record, bound }
      : record;
  const signed = (prices: Float64Array): number[] => listOf(prices, (price) => sign * price + 0);
  return {
    status: "optimal",
    ...plan,
    bound,
    prices: signed(solved.prices),
    arrivingPrices: signed(solved.arrivingPrices),
    leavingPrices: signed(solved.leavingPrices),
    fromShare: sign > 0 ? solved.fromShare : solved.fromShare.map((share) => 0 - share),
    stages: [...trace.stages.map(settle), { stage: 3, bound, steps: trace.stepsOf(3) }],
    ...(trace.keepsSteps && { steps: trace.steps.map(settle), stepsOmitted: trace.omitted }),
  };
}
