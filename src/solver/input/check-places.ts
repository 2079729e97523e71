/** Checks the places' numbers, chooses the lot, and counts their quantities. */
import type { FlatNetwork } from "../network";
import { formatNumber } from "../words";
import { LARGEST_COST, limitInLots } from "./check-routes";
import { chooseLots, idleUnits, sideTotals, statedQuantities } from "./choose-lots";
import { NOT_NEGATIVE, NOT_NEGATIVE_OR_NONE, type Faults } from "./faults";
import { isNegative, Lots, MAX_LOTS } from "./lots";

/** Each list is by place. */
export interface CountedPlaces {
  lots: Lots;
  /** 1 for a supplier, −1 for a consumer and 0 for a depot. */
  role: Int8Array;
  /** In lots, rounded up, and without what is idle. */
  quantity: Float64Array;
  /** 1 where the quantity was rounded up, so that one lot fewer serves as well. */
  slack: Uint8Array;
  /** In units: the part of a huge quantity that no plan could ship. */
  idle: Float64Array;
  unitCost: Float64Array;
  /** In lots; Infinity for none. */
  throughputCapacity: Float64Array;
}

export function countPlaces(network: FlatNetwork, faults: Faults): CountedPlaces {
  const { places, lotSize } = network;
  const isLotGiven = lotSize != null && Number.isFinite(lotSize) && lotSize > 0;
  if (lotSize != null && !isLotGiven) faults.ofNetwork("lotSize", ". Give a number above 0.");

  const role = new Int8Array(places.length);
  const [stated, unitCost, capacity] = [0, 0, Infinity].map((none) =>
    new Float64Array(places.length).fill(none),
  );
  places.forEach((given, place) => {
    role[place] = given.supply != null ? 1 : given.demand != null ? -1 : 0;
    const units = given.supply ?? given.demand ?? 0;
    if (Number.isFinite(units) && !isNegative(units)) stated[place] = Math.max(0, units);
    else faults.ofPlace(place, fieldOf(role[place]), NOT_NEGATIVE);
    if (role[place] > 0 && given.demand != null)
      faults.ofPlace(
        place,
        "demand",
        ", but it has a supply too. Give only the difference, or make it two places.",
      );
    if (role[place] === 0 && given.warehouse != null) {
      const message = `${given.name} has a warehouse, but neither supply nor demand. A depot passes on all that it gets: give it a curve instead.`;
      faults.issues.push({ field: "warehouse", place, message });
    }
    const cost = given.unitCost ?? 0;
    if (typeof cost === "number" && Math.abs(cost) <= LARGEST_COST) unitCost[place] = cost;
    else faults.ofPlace(place, "unitCost", ". Give a number of an ordinary size, or none.");
    const most = given.capacity ?? Infinity;
    if (typeof most === "number" && !Number.isNaN(most) && !isNegative(most)) capacity[place] = most;
    else faults.ofPlace(place, "capacity", NOT_NEGATIVE_OR_NONE);
  });

  const unshippable = idleUnits(places, role, stated);
  const totals = sideTotals(
    role,
    stated.map((units, place) => (unshippable[place] > 0 ? Math.round(units - unshippable[place]) : units)),
  );
  const lots = isLotGiven
    ? Lots.ofSize(lotSize)
    : chooseLots(statedQuantities(network), Math.max(totals.supply, totals.demand));
  const idle = isLotGiven || lots.size === 1 ? unshippable.fill(0) : unshippable;
  const slack = new Uint8Array(places.length);
  const quantity = stated.map((units, place) => {
    const count = lots.count(idle[place] > 0 ? Math.round(units - idle[place]) : units);
    if (!(count % 1 > 0)) return count;
    if (lots.rounds) slack[place] = 1;
    else faults.ofPlace(place, fieldOf(role[place]), notWhole(lots, count));
    return Math.ceil(count);
  });
  for (const side of [1, -1]) checkTotal({ lots, role, quantity }, side, isLotGiven, faults);
  const throughputCapacity = capacity.map((units) => limitInLots(lots, units));
  return { lots, role, quantity, slack, idle, unitCost, throughputCapacity };
}

const fieldOf = (role: number): "supply" | "demand" => (role > 0 ? "supply" : "demand");

function notWhole(lots: Lots, count: number): string {
  const [below, above] = [Math.floor(count), Math.ceil(count)].map((whole) =>
    formatNumber(lots.toUnits(whole)),
  );
  return `, which is not a whole number of lots of ${lots.name}. Give ${below} or ${above}, or change the lot size.`;
}

function checkTotal(
  { lots, role, quantity }: Pick<CountedPlaces, "lots" | "role" | "quantity">,
  side: number,
  isLotGiven: boolean,
  faults: Faults,
): void {
  if (sideTotals(role, quantity)[fieldOf(side)] <= MAX_LOTS) return;
  const own = [...role.keys()].filter((place) => role[place] === side);
  const largest = own.reduce((best, place) => (quantity[place] > quantity[best] ? place : best));
  const cure =
    lots.size >= 1
      ? "Use larger units or lots."
      : isLotGiven
        ? "Give a larger lot size, or none."
        : "Round the quantities that have decimals.";
  faults.ofPlace(
    largest,
    fieldOf(side),
    `, which makes the total too large to count exactly in lots of ${lots.name}. ${cure}`,
  );
  for (const place of own) quantity[place] = 0;
}
