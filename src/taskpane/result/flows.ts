/**
 * Chooses what the flow diagram shows, so that it stays legible however large the plan is.
 *
 * The side with fewer places gives the hubs, and the other the spokes. Every hub that is drawn has all of its
 * flow drawn: to spokes that are named, to its own warehouse, and the rest in one bundle.
 */
import type { Digest } from "../../report/digest";
import type { Side } from "../../solver/types";
import { formatNumber, plural } from "../../solver/words";
import type { Place } from "../parts/place-picker";

export const MOST_HUBS = 8;
export const MOST_SPOKES = 16;

export interface FlowNode {
  name: string;
  kind: "place" | "bundle" | "warehouse";
  quantity: number;
}

export interface Flows {
  hubSide: Side;
  hubs: FlowNode[];
  spokes: FlowNode[];
  /** Indices into `hubs` and `spokes`. */
  links: { hub: number; spoke: number; quantity: number }[];
  /** What was left out or bundled; "" if nothing was. */
  caption: string;
}

type Plan = Pick<Digest, "suppliers" | "consumers"> & {
  shipments: { supplier: number; consumer: number; quantity: number }[];
  surplus: number[];
  shortfall: number[];
};

interface Route {
  place: number;
  quantity: number;
}

const sum = (routes: { quantity: number }[]): number =>
  routes.reduce((total, { quantity }) => total + quantity, 0);
const largestFirst = (a: { quantity: number }, b: { quantity: number }): number => b.quantity - a.quantity;

function sideOf(plan: Plan, side: Side): { names: string[]; stored: number[]; warehouse: string } {
  return side === "supplier"
    ? { names: plan.suppliers, stored: plan.surplus, warehouse: "Not shipped" }
    : { names: plan.consumers, stored: plan.shortfall, warehouse: "Not delivered" };
}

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

/** Puts each spoke level with the hubs that it deals with, so that few ribbons cross. */
function orderSpokes(flows: Flows): Flows {
  const level = flows.spokes.map(({ kind }, spoke) => {
    if (kind === "warehouse") return flows.hubs.length;
    const links = flows.links.filter((link) => link.spoke === spoke);
    return links.reduce((total, { hub }) => total + hub, 0) / links.length;
  });
  const order = [...level.keys()].sort((a, b) => level[a] - level[b]);
  return {
    ...flows,
    spokes: order.map((spoke) => flows.spokes[spoke]),
    links: flows.links.map((link) => ({ ...link, spoke: order.indexOf(link.spoke) })),
  };
}

/** The whole plan in outline or, with `focus`, one place's routes. */
export function chooseFlows(plan: Plan, focus: Place | null): Flows {
  const hubSide =
    focus?.side ??
    (plan.suppliers.length <= Math.max(MOST_HUBS, plan.consumers.length) ? "supplier" : "consumer");
  const spokeSide = hubSide === "supplier" ? "consumer" : "supplier";
  const [near, far] = [sideOf(plan, hubSide), sideOf(plan, spokeSide)];

  const places = near.stored.map((stored, place) => ({ place, quantity: stored, routes: [] as Route[] }));
  for (const shipment of plan.shipments) {
    const hub = places[shipment[hubSide]];
    hub.routes.push({ place: shipment[spokeSide], quantity: shipment.quantity });
    hub.quantity += shipment.quantity;
  }
  const active = (focus ? [places[focus.index]] : places).filter(({ quantity }) => quantity > 0);
  const everyHub = !focus && active.length <= MOST_HUBS;
  const chosen = everyHub ? active : [...active].sort(largestFirst).slice(0, MOST_HUBS);
  const hubs = chosen.map(({ place, routes }) => ({
    name: near.names[place],
    routes,
    stored: near.stored[place],
  }));
  // The far side's warehouses stand with the hubs, as one more source or sink for the spokes.
  const farRoutes = far.stored.flatMap((quantity, place) =>
    everyHub && quantity > 0 ? { place, quantity } : [],
  );
  if (farRoutes.length > 0) hubs.push({ name: far.warehouse, routes: farRoutes, stored: 0 });

  const named = nameSpokes(hubs.map(({ routes }) => routes.sort(largestFirst)));
  const flows: Flows = { hubSide, hubs: [], spokes: [], links: [], caption: "" };
  const spokeAt = new Map<string, number>();
  const link = (hub: number, key: string, node: FlowNode): void => {
    const spoke = spokeAt.get(key) ?? flows.spokes.push({ ...node, quantity: 0 }) - 1;
    spokeAt.set(key, spoke);
    flows.spokes[spoke].quantity += node.quantity;
    flows.links.push({ hub, spoke, quantity: node.quantity });
  };
  hubs.forEach(({ name, routes, stored }, hub) => {
    flows.hubs.push({
      name,
      kind: hub < chosen.length ? "place" : "warehouse",
      quantity: sum(routes) + stored,
    });
    const rest = routes.filter(({ place }) => !named.has(place));
    for (const { place, quantity } of routes) {
      if (named.has(place)) link(hub, `place ${place}`, { name: far.names[place], kind: "place", quantity });
    }
    if (rest.length > 0)
      link(hub, `bundle ${hub}`, { name: plural(rest.length, "other"), kind: "bundle", quantity: sum(rest) });
    if (stored > 0) link(hub, "warehouse", { name: near.warehouse, kind: "warehouse", quantity: stored });
  });

  if (!focus && !everyHub) {
    flows.caption = `Only the ${chosen.length} largest of ${formatNumber(near.names.length)} ${hubSide}s, and their routes. `;
  }
  if (flows.spokes.some(({ kind }) => kind === "bundle")) flows.caption += "Smaller routes are bundled.";
  return orderSpokes({ ...flows, caption: flows.caption.trim() });
}
