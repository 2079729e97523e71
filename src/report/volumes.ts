/** What is not shipped and not delivered, in words. Only what a warehouse takes or gives is filed under one. */
import { formatNumber, plural } from "../solver/words";
import { formatMoney, listSome } from "./measure";
import { sum, type Places, type Plan } from "./plan";

/** By place of one side: the part of its volume that no warehouse takes or gives. */
function uncovered(plan: Plan, places: Places): number[] {
  const missed = places.kind === "supplier" ? plan.solution.unshipped : plan.solution.undelivered;
  return places.volumes.map((volume, at) => {
    const place = places.first + at;
    return plan.hasWarehouse(place) ? (missed?.[place] ?? 0) : volume;
  });
}

/**
 * By consumer: the demand that nothing meets. Where a profit is maximised and a consumer may go without at no cost,
 * its demand is only a ceiling, and staying below it is a choice.
 */
function unmet(plan: Plan): number[] {
  const { consumers, places, sense, solution } = plan;
  return uncovered(plan, consumers).map((volume, at) => {
    const place = consumers.first + at;
    return sense === "max" && places[place].warehouse ? (solution.undelivered?.[place] ?? 0) : volume;
  });
}

export function unmetDemand(plan: Plan): number {
  return plan.balances ? sum(unmet(plan)) : 0;
}

/** What the plan fails to do. It stands beside the total. */
export function alertsOf(plan: Plan): string[] {
  if (!plan.balances) return [];
  const { suppliers, consumers, solution } = plan;
  return [
    ...line("Demand left unmet", consumers, unmet(plan)),
    ...line("Supply that must ship but cannot", suppliers, plan.of(suppliers, solution.unshipped ?? [])),
  ];
}

export function volumeLines(plan: Plan): string[] {
  if (!plan.balances) return [];
  const { suppliers, consumers, solution } = plan;
  if ([suppliers, consumers].every(({ volumes }) => volumes.every((volume) => volume === 0))) {
    return ["All supply is shipped and all demand is met."];
  }
  const stored = (opening: string, places: Places): string[] => {
    const bare = uncovered(plan, places);
    const volumes = places.volumes.map((volume, at) => volume - bare[at]);
    return line(opening, places, volumes, sum(places.volumeCosts));
  };
  // What a closed site could have supplied is not left over.
  const opened = new Set(solution.open);
  const closed = (at: number): boolean => plan.places[at].fixedCost != null && !opened.has(at);
  const spare = uncovered(plan, suppliers).map((volume, at) =>
    closed(at) ? 0 : volume - (solution.unshipped?.[at] ?? 0),
  );
  const short = unmet(plan);
  const forgone = uncovered(plan, consumers).map((volume, at) => volume - short[at]);
  return [
    ...stored("Put into suppliers' warehouses", suppliers),
    ...line("Left unshipped", suppliers, spare),
    ...stored("Drawn from consumers' warehouses", consumers),
    ...line("Demand that the plan does not take up", consumers, forgone),
  ];
}

function line(opening: string, { names }: Places, volumes: number[], cost = 0): string[] {
  const places = [...volumes.keys()].filter((at) => volumes[at] > 0).sort((a, b) => volumes[b] - volumes[a]);
  if (places.length === 0) return [];
  const where = listSome(places, (at) =>
    places.length > 1 ? `${names[at]} (${formatNumber(volumes[at])})` : names[at],
  );
  const costing = cost === 0 ? "" : `, costing ${formatMoney(cost)}`;
  return [`${opening}: ${plural(sum(volumes), "unit")} at ${where}${costing}.`];
}
