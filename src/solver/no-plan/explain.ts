/** Says why no plan exists: who, by how much, and what stands in the way. */
import { statedQuantities } from "../input/choose-lots";
import type { Prepared } from "../input/prepare";
import { linesOf, routeAt } from "../instance";
import { isSplit, layOut, networkRoute, type Layout } from "../layout";
import type { NetworkInfeasible } from "../network";
import { formatNumber, plural } from "../words";
import { findBottlenecks, type Bottleneck } from "./minimum-cut";
import { describeShortage, type Shortage } from "./wording";

interface Reason {
  /** Only the first few are worded. */
  text: () => string;
  places: number[];
  routes: number[];
  strandsSupply: boolean;
}

const MOST_REASONS = 5;

/** Null if every constraint can be met. */
export function explainNoPlan(given: Prepared): NetworkInfeasible | null {
  const prepared = withoutCosts(given);
  const layout = layOut(prepared);
  let reasons = overcommitted(prepared, layout);
  if (reasons.length === 0) {
    // With equal totals and no warehouses, stock is stranded only because some demand is unmet.
    const sides = prepared.floating ? (["consumer"] as const) : (["consumer", "supplier"] as const);
    const shortages = sides
      .flatMap((side) => findBottlenecks(layout.instance, side))
      .map((bottleneck) => shortageOf(prepared, layout, bottleneck));
    reasons = shortages.map((shortage) => ({
      text: () => describeShortage(prepared, shortage),
      places: [...shortage.needy, ...shortage.partners, ...shortage.fullPlaces, ...shortage.committed],
      routes: shortage.fullRoutes,
      strandsSupply: shortage.side === "supplier",
    }));
  }
  if (reasons.length === 0) return null;

  const sentences = reasons.slice(0, MOST_REASONS).map((reason) => reason.text());
  if (prepared.shortage && reasons.some(({ strandsSupply }) => strandsSupply))
    sentences.push(
      "Demand exceeds supply and no consumer warehouses are given, so all supply must be shipped.",
    );
  const { network, lots } = prepared;
  if (network.lotSize != null && !lots.allWhole(statedQuantities(network)))
    sentences.push(`These figures count only whole lots of ${lots.name}.`);
  const more = reasons.length - MOST_REASONS;
  if (more > 0) sentences.push(`There ${more > 1 ? "are" : "is"} ${plural(more, "more such problem")}.`);
  const all = (field: "places" | "routes"): number[] =>
    Array.from(Int32Array.from(new Set(reasons.flatMap((reason) => reason[field]))).sort());
  const places = all("places");
  const [suppliers, consumers, depots] = [1, -1, 0].map((side) =>
    places.filter((place) => prepared.role[place] === side),
  );
  return {
    status: "infeasible",
    message: sentences.join(" "),
    suppliers,
    consumers,
    depots,
    routes: all("routes"),
    ...(given.ignored.length > 0 && { notes: given.ignored }),
  };
}

/** Leaves only the limits that the user set, and none that come from a cost's overflow. */
function withoutCosts(prepared: Prepared): Prepared {
  const warehouses = [...prepared.warehouses];
  for (const { owner, allowed } of prepared.overflowing) {
    if (owner.field === "warehouse")
      warehouses[owner.place] = warehouses[owner.place].with({}, allowed + prepared.slack[owner.place]);
  }
  return { ...prepared, warehouses, throughputCurves: new Map(), routeCurves: new Map() };
}

/** The places whose routes' minimums are too much for them alone. */
function overcommitted(
  { network, lots, role, quantity, throughputCapacity }: Prepared,
  layout: Layout,
): Reason[] {
  const { instance, placeOf, m } = layout;
  const units = (count: number): string => formatNumber(lots.toUnits(count));
  const nodes = [...placeOf.keys()].filter((node) => instance.quantity[node] < 0);
  return nodes.map((node) => {
    const place = placeOf[node];
    const own = node >= m && role[place] < 0 ? quantity[place] : 0;
    const [holds, most, raise] = isSplit(layout, place)
      ? [node < m ? "can ship" : "can take", throughputCapacity[place] + own, "capacity"]
      : [node < m ? "has" : "needs", quantity[place], node < m ? "supply" : "demand"];
    const over = -instance.quantity[node];
    const text = (): string =>
      `The minimums on routes ${node < m ? "from" : "to"} ${network.places[place].name} add up to ${units(most + over)}, ` +
      `but it ${holds} only ${units(most)}. Lower them by ${units(over)}, or raise its ${raise}.`;
    return { text, places: [place], routes: [], strandsSupply: role[place] > 0 };
  });
}

/** A bottleneck of the instance, in the network's places and routes. */
function shortageOf(
  prepared: Prepared,
  layout: Layout,
  { side, members, fullRoutes, missing }: Bottleneck,
): Shortage {
  const { role, minimum } = prepared;
  const { instance, placeOf, own, entry, exit } = layout;
  const needyRole = side === "supplier" ? 1 : -1;
  const [needyEnd, partnerEnd] = side === "supplier" ? [exit, entry] : [entry, exit];
  const places = [...new Set(Array.from(members, (node) => placeOf[node]))].sort((a, b) => a - b);
  const withRole = (wanted: number): number[] =>
    places.filter((place) => role[place] === wanted && members.has(own[place]));

  // Minimums that cross the cut: those that serve the needy, and those that their partners owe to others.
  const committed = new Set<number>();
  let [inward, elsewhere] = [0, 0];
  for (const node of minimum ? members : []) {
    for (let slot = instance.first[node]; slot < instance.end[node]; slot++) {
      const route = routeAt(linesOf(instance, node), slot);
      const least = minimum![networkRoute(prepared, layout, route) ?? -1];
      if (!(least > 0) || members.has(instance.from[route] + instance.to[route] - node)) continue;
      if (node === needyEnd[placeOf[node]]) inward += least;
      else {
        elsewhere += least;
        committed.add(placeOf[node]);
      }
    }
  }
  return {
    side,
    needy: withRole(needyRole),
    partners: withRole(-needyRole),
    fullPlaces: places.filter(
      (place) => isSplit(layout, place) && !members.has(needyEnd[place]) && members.has(partnerEnd[place]),
    ),
    passing: places.filter((place) => role[place] === 0 && members.has(needyEnd[place])),
    committed: [...committed],
    fullRoutes: fullRoutes.map(({ route }) => networkRoute(prepared, layout, route)!),
    routeRoom: fullRoutes.reduce((sum, { lots }) => sum + lots, inward),
    elsewhere,
    missing,
  };
}
