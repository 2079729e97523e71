/** Depots, and other places with a capacity or a cost of their own: which ship, which are full, which are closed. */
import { formatNumber } from "../solver/words";
import type { Digest, Site } from "./digest";
import { listSome } from "./measure";
import type { Plan } from "./plan";

const LISTED_SITES = 12;

export function sitesOf(plan: Plan): Site[] {
  const { throughputs, open } = plan.solution;
  const opened = new Set(open);
  // A supplier can ship no more than it has, unless it also passes goods on.
  const beyondSupply = new Set(plan.model.unlimited);
  if (!plan.twoSided)
    for (const place of plan.routes.to) if (place < plan.consumers.first) beyondSupply.add(place);
  return plan.places.flatMap(({ supply, capacity, unitCost, curve, fixedCost }, place): Site[] => {
    const { kind } = plan.groupOf(place);
    if (kind !== "depot" && capacity == null && !unitCost && !curve && fixedCost == null) return [];
    const most = Math.min(capacity ?? Infinity, beyondSupply.has(place) ? Infinity : (supply ?? Infinity));
    const limit = plan.balances && Number.isFinite(most) ? most : null;
    const throughput = throughputs[place];
    return [
      {
        place,
        name: plan.names[place],
        kind,
        throughput,
        capacity: limit,
        full: limit !== null && throughput > 0 && !plan.holdsLot(limit - throughput),
        open: fixedCost == null ? null : opened.has(place) || throughput > 0,
      },
    ];
  });
}

/** "Open, full", "Closed", "Unused"; "" for a place that ships and has room. */
export function siteStatus({ open, full, throughput }: Site): string {
  if (open !== null) return open ? (full ? "Open, full" : "Open") : "Closed";
  return full ? "Full" : throughput === 0 ? "Unused" : "";
}

/** What stands for a capacity that is not given. A Solver model's side rules may still limit the place. */
export function noCapacity(search: Digest["search"]): string {
  return search === "side rules" ? "" : "no limit";
}

export function siteLines(sites: Site[]): string[] {
  const chosen = sites.filter(({ open }) => open !== null);
  const depots = sites.filter(({ kind }) => kind === "depot");
  const line = (opening: string, listed: Site[], describe = ({ name }: Site): string => name): string[] =>
    listed.length > 0 ? [`${opening}: ${listSome(listed, describe, LISTED_SITES)}.`] : [];
  const opened = chosen.filter(({ open }) => open);
  const count = (some: Site[]): string => `${formatNumber(some.length)} of ${formatNumber(chosen.length)}`;
  const closed = chosen.filter(({ open }) => !open);
  return [
    ...line(`Open, ${count(opened)}`, opened),
    ...line(`Closed, ${count(closed)}`, closed),
    ...line(
      "Depots that are full",
      depots.filter(({ full }) => full),
      ({ name, throughput }) => `${name} (${formatNumber(throughput)})`,
    ),
    ...line(
      "Depots that are not used",
      depots.filter(({ open, throughput }) => open === null && throughput === 0),
    ),
  ];
}
