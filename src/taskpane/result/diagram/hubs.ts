/**
 * Chooses what the diagram of a two-sided plan shows, so that it stays legible however large the plan is.
 *
 * The side with fewer places gives the hubs, and the other the spokes. Every hub that is drawn has all of its
 * flow drawn: to spokes that are named, to its own warehouse, and the rest in one bundle.
 */
import type { Side } from "../../../solver/types";
import { formatNumber, plural } from "../../../solver/words";
import {
  closedNodes,
  lanesOf,
  largestFirst,
  total,
  type Drawn,
  type FlowNode,
  type Flows,
  type Lane,
} from "./flows";

export const MOST_HUBS = 8;
export const MOST_SPOKES = 16;

interface Route {
  /** The place at the spoke's end. */
  place: number;
  quantity: number;
  lane?: Lane;
}

interface Spoke extends Pick<FlowNode, "name" | "kind"> {
  routes: (Route & { hub: number })[];
}

const WAREHOUSES: Record<Side, string> = { supplier: "Not shipped", consumer: "Not delivered" };

/** Hubs take turns to name their largest routes, so that one large hub cannot use up all the room. */
function nameSpokes(routesByHub: Route[][]): Set<number> {
  const all = new Set(
    routesByHub.flatMap((routes) => routes.slice(0, MOST_SPOKES + 1).map(({ place }) => place)),
  );
  if (all.size <= MOST_SPOKES) return all;
  const named = new Set<number>();
  const room = MOST_SPOKES - routesByHub.length;
  for (let rank = 0; named.size < room; rank++) {
    for (const routes of routesByHub)
      if (rank < routes.length && named.size < room) named.add(routes[rank].place);
  }
  // A bundle of one takes as much room as its name.
  for (;;) {
    const rests = routesByHub.map((routes) => routes.filter(({ place }) => !named.has(place)));
    const alone = rests.find((rest) => rest.length === 1);
    if (!alone) return named;
    named.add(alone[0].place);
  }
}

/** The whole plan in outline or, with `focus`, one place's routes. */
export function hubFlows(plan: Drawn, focus: number | null): Flows {
  const { suppliers, consumers } = plan;
  const names = suppliers.concat(consumers);
  const sideOf = (place: number): Side => (place < suppliers.length ? "supplier" : "consumer");
  const fromHubs =
    focus === null ? suppliers.length <= Math.max(MOST_HUBS, consumers.length) : focus < suppliers.length;
  const [near, far]: Side[] = fromHubs ? ["supplier", "consumer"] : ["consumer", "supplier"];
  const closed = new Set(plan.sites.filter(({ open }) => open === false).map(({ place }) => place));

  const places = plan.volumes.map((volume, place) => {
    const stored = closed.has(place) ? 0 : volume;
    return { place, stored, quantity: stored, routes: [] as Route[] };
  });
  for (const lane of lanesOf(plan)) {
    const [hub, place] = fromHubs ? [lane.source, lane.target] : [lane.target, lane.source];
    places[hub].routes.push({ place, quantity: lane.quantity, lane });
    places[hub].quantity += lane.quantity;
  }
  const active = places.filter(
    ({ place, quantity }) => quantity > 0 && (focus === null ? sideOf(place) === near : place === focus),
  );
  const everyHub = focus === null && active.length <= MOST_HUBS;
  const chosen = everyHub ? active : active.sort(largestFirst).slice(0, MOST_HUBS);
  const hubs = chosen.map(({ place, routes, stored }) => ({ name: names[place], routes, stored }));
  // The far side's warehouses stand with the hubs, as one more source or sink for the spokes.
  const farRoutes = places.filter(({ place, stored }) => everyHub && sideOf(place) === far && stored > 0);
  if (farRoutes.length > 0) hubs.push({ name: WAREHOUSES[far], routes: farRoutes, stored: 0 });

  const spokes = spokesOf(hubs, names, WAREHOUSES[near]);
  const colourOf = (hub: number): number | undefined => (hub < chosen.length ? hub : undefined);
  const [hubStack, spokeStack] = fromHubs ? [0, 1] : [1, 0];
  const cut = focus === null && !everyHub;
  const hubCount = formatNumber((fromHubs ? suppliers : consumers).length);
  return {
    nodes: [
      ...hubs.map(({ name, routes, stored }, hub): FlowNode => ({
        name,
        kind: hub < chosen.length ? "place" : "warehouse",
        quantity: total([...routes, { quantity: stored }]),
        stack: hubStack,
        colour: colourOf(hub),
      })),
      ...spokes.map(({ name, kind, routes }) => ({ name, kind, quantity: total(routes), stack: spokeStack })),
      ...(focus === null ? closedNodes(plan, "supplier", 0) : []),
    ],
    links: spokes.flatMap(({ kind, routes }, at) =>
      routes.map(({ hub, quantity, lane }) => ({
        from: fromHubs ? hub : hubs.length + at,
        to: fromHubs ? hubs.length + at : hub,
        quantity,
        colour: kind === "warehouse" ? undefined : colourOf(hub),
        detail: lane?.detail(),
      })),
    ),
    labels: fromHubs ? "right" : "left",
    caption: [
      cut ? `Only the ${chosen.length} largest of ${hubCount} ${near}s, and their routes.` : "",
      spokes.some(({ kind }) => kind === "bundle") ? "Smaller routes are bundled." : "",
    ]
      .join(" ")
      .trim(),
  };
}

/** Each stands level with the hubs that it deals with, so that few ribbons cross. */
function spokesOf(hubs: { routes: Route[]; stored: number }[], names: string[], warehouse: string): Spoke[] {
  const named = nameSpokes(hubs.map(({ routes }) => routes.sort(largestFirst)));
  const spokes = new Map<string, Spoke>();
  hubs.forEach(({ routes, stored }, hub) => {
    const link = (key: string, name: string, kind: Spoke["kind"], route: Route): void => {
      const spoke = spokes.get(key) ?? { name, kind, routes: [] };
      spokes.set(key, spoke);
      spoke.routes.push({ ...route, hub });
    };
    for (const route of routes)
      if (named.has(route.place)) link(`place ${route.place}`, names[route.place], "place", route);
    const rest = routes.filter(({ place }) => !named.has(place));
    if (rest.length > 0)
      link(`bundle ${hub}`, plural(rest.length, "other"), "bundle", { place: -1, quantity: total(rest) });
    if (stored > 0) link("warehouse", warehouse, "warehouse", { place: -1, quantity: stored });
  });
  const level = ({ kind, routes }: Spoke): number =>
    kind === "warehouse" ? hubs.length : routes.reduce((sum, { hub }) => sum + hub, 0) / routes.length;
  return [...spokes.values()].sort((a, b) => level(a) - level(b));
}
