/** Applies the model's rules to a checked network, and says what it assumed. */
import { Curve, linear, NO_WAREHOUSE, shapeCost } from "../costs/curve";
import type { FlatNetwork, NetworkInvalid } from "../network";
import { formatNumber, listNames } from "../words";
import { allowedVolume, ownerName, toCurve, type CurveOwner, type GivenCurve } from "./check-curves";
import type { CountedPlaces } from "./check-places";
import type { CountedRoutes } from "./check-routes";
import { sideTotals, statedQuantities } from "./choose-lots";
import { checkNetwork, type Checked, type CheckOptions } from "./validate";

/** A network as a minimisation in whole lots, with every default spelled out. */
export interface Prepared extends CountedPlaces, CountedRoutes {
  network: FlatNetwork;
  /** By place. A volume never passes its place's quantity, though a curve may go one lot further. */
  warehouses: Curve[];
  throughputCurves: Map<number, Curve>;
  routeCurves: Map<number, Curve>;
  /** The curves that end before the volume that the user allows, because their cost overflows. */
  overflowing: { owner: CurveOwner; curve: Curve; allowed: number }[];
  /** Some best plan has no more lots than this on any route, or through any place. */
  reach: number;
  /** Demand exceeds supply and consumers have no warehouses, so every supplier must ship all it has. */
  shortage: boolean;
  /** Totals are equal and there are no warehouses, so all prices can shift together. */
  floating: boolean;
  /** The proof overlooks a saving per unit below this: a billionth of the smallest cost, and at most a millionth. */
  tolerance: number;
  notes: string[];
  /** The notes on a library call's unknown fields. A misspelt field may also be why no plan exists. */
  ignored: string[];
}

const FREE = linear(0);

export function prepare(
  network: FlatNetwork,
  options: CheckOptions = {},
  ignored: string[] = [],
): Prepared | NetworkInvalid {
  const checked = checkNetwork(network, options);
  if (Array.isArray(checked)) return { status: "invalid", issues: checked };
  const { lots, role, quantity, slack } = checked;
  const has = (side: number): boolean =>
    network.places.some((place, k) => role[k] === side && place.warehouse !== undefined);
  const given = { suppliers: has(1), consumers: has(-1) };
  const [totals, spare] = [sideTotals(role, quantity), sideTotals(role, slack)];
  const shortage = !given.consumers && totals.demand - spare.demand > totals.supply;
  const floating = !given.consumers && !given.suppliers && totals.demand === totals.supply && !lots.rounds;

  const overflowing: Prepared["overflowing"] = [];
  const build = (source: GivenCurve): Curve => {
    const [curve, allowed] = [toCurve(source, lots.size), allowedVolume(source)];
    if (curve.most < Math.min(allowed, source.reach))
      overflowing.push({ owner: source.owner, curve, allowed });
    return curve;
  };
  const buildAll = (sources: Map<number, GivenCurve>): Map<number, Curve> =>
    new Map(Array.from(sources, ([index, source]) => [index, build(source)]));
  const warehouses = network.places.map(({ warehouse }, place) => {
    const isFree = shortage ? role[place] < 0 : role[place] > 0 && warehouse === undefined && !floating;
    if (isFree) return new Curve(FREE, lots.size, quantity[place] + 1);
    const source = shortage ? undefined : checked.warehouses.get(place);
    if (!source) return slack[place] ? new Curve(FREE, lots.size, 1) : NO_WAREHOUSE;
    const curve = build(source);
    return slack[place] ? curve.with({ freeLots: 1 }, curve.most + 1) : curve;
  });
  const [throughputCurves, routeCurves] = [buildAll(checked.throughputCurves), buildAll(checked.routeCurves)];

  const smallestCost = scaleOf(checked, [
    ...warehouses,
    ...throughputCurves.values(),
    ...routeCurves.values(),
  ]);
  const hasSurplus = totals.supply - spare.supply > totals.demand;
  return {
    ...checked,
    warehouses,
    throughputCurves,
    routeCurves,
    overflowing,
    shortage,
    floating,
    smallestCost,
    tolerance: Math.min(1e-6, Math.max(1e-100, 1e-9 * smallestCost)),
    notes: [
      ...(shortage ? [shortageNote(network)] : warehouseNotes(given, hasSurplus)),
      ...lotNotes(checked),
      ...samplingNotes(checked),
      ...ignored,
    ],
    ignored,
  };
}

/** Where all routes and places are free, the curves set the scale. */
function scaleOf({ smallestCost, unitCost }: Checked, curves: Curve[]): number {
  const smallest = unitCost.reduce((least, cost) => Math.min(least, Math.abs(cost) || least), smallestCost);
  if (smallest < Infinity) return smallest;
  return curves.reduce((least, curve) => Math.min(least, Math.abs(shapeCost(curve.shape, 1)) || 1), 1);
}

function shortageNote({ places }: FlatNetwork): string {
  const gap = places.reduce((sum, { supply, demand }) => sum + (demand ?? 0) - (supply ?? 0), 0);
  return (
    `Demand exceeds supply by ${formatNumber(gap)} and no consumer warehouses are given, so all supply is shipped ` +
    "and the gap is shown as shortfall, at no cost."
  );
}

function warehouseNotes(given: { suppliers: boolean; consumers: boolean }, hasSurplus: boolean): string[] {
  const notes: string[] = [];
  if (!given.suppliers && (given.consumers || hasSurplus))
    notes.push("No supplier warehouses are given, so stock that is not shipped costs nothing.");
  if (!given.consumers) notes.push("No consumer warehouses are given, so all demand is met in full.");
  return notes;
}

function lotNotes({ network, lots }: Checked): string[] {
  if (network.lotSize != null) {
    const notes = [`Goods move in whole lots of ${lots.name}.`];
    if (!lots.allWhole(statedQuantities(network)))
      notes.push("Capacities and limits were rounded down to whole lots, and minimums up.");
    return notes;
  }
  if (lots.size === 1) return [];
  return !lots.rounds && lots.size >= 1e-6 && Math.log10(lots.size) % 1 === 0
    ? [`Some quantities have decimals, so goods move in whole lots of ${lots.name}.`]
    : [
        `Some quantities are fractions with many decimals, so they were rounded to whole lots of ${lots.name}.`,
      ];
}

function samplingNotes({ network, sampled }: Checked): string[] {
  if (sampled.length === 0) return [];
  const kind = sampled.every(({ field }) => field === "warehouse") ? "warehouse formula" : "formula";
  const names = listNames(sampled.map((owner) => ownerName(network, owner)));
  return [
    `Convexity was only sampled for the ${kind} of ${names}: there are too many volumes to check each. ` +
      "The proof holds if no unit between the samples is cheaper than the one before.",
  ];
}
