/**
 * Chooses the lot where the user gave none: a power of ten if one makes every quantity whole; else a common
 * denominator, found by continued fractions, which counts thirds exactly; else one so fine that rounding cannot show.
 */
import type { FlatNetwork, Place } from "../network";
import { Lots, MAX_LOTS, POSITIVE_ZERO } from "./lots";

/** Decimals are counted down to 1 / DECIMALS. Other lots are at least as fine, so that curves are as good as smooth. */
const DECIMALS = 1e6;
const LARGEST_DENOMINATOR = 1e9;
/** Up to a total of this many lots, the quantities' own rounding errors add up to far less than one. */
const SAFE_TOTAL = 1e13;
/** With rounding, the smallest quantity gets between these numbers of lots, as the total allows. */
const FEWEST_LOTS = 1e7;
const AMPLE_LOTS = 1e11;
/** A quantity is huge at this many times what could be shipped. */
const HUGE = 100;

/** Every quantity that the network states, limits included. NaN stands for none. */
export function statedQuantities({ places, routes }: FlatNetwork): Float64Array[] {
  const others: number[] = [];
  const add = (value: unknown): unknown => typeof value === "number" && others.push(value);
  for (const place of places) {
    add(place.supply ?? place.demand);
    add(place.capacity);
    add(place.warehouse?.limit);
    add(place.curve?.limit);
  }
  routes.curves?.forEach((curve) => add(curve?.limit));
  const lists = [Float64Array.from(others), routes.capacity, routes.minimum, routes.minimumIfUsed];
  return lists.filter((list) => list !== undefined);
}

export function smallestQuantity(stated: Float64Array[]): number {
  let smallest = Infinity;
  for (const list of stated) {
    for (let k = 0; k < list.length; k++)
      if (list[k] > POSITIVE_ZERO && list[k] < smallest) smallest = list[k];
  }
  return smallest;
}

/** @param total The larger side's total. */
export function chooseLots(stated: Float64Array[], total: number): Lots {
  const fits = (lotsInUnit: number): boolean => total * lotsInUnit <= 0.99 * MAX_LOTS && lotsInUnit < 1e21;
  for (let scale = 1; scale === 1 || (scale <= DECIMALS && fits(scale)); scale *= 10) {
    const lots = new Lots(1, scale);
    if (lots.allWhole(stated)) return lots;
  }

  const smallest = smallestQuantity(stated);
  const denominator = commonDenominator(stated, Math.min(LARGEST_DENOMINATOR, SAFE_TOTAL / total));
  if (denominator !== null) {
    let parts = 1;
    while (denominator * parts * Math.min(1, smallest) < DECIMALS && fits(10 * denominator * parts))
      parts *= 10;
    return new Lots(1, denominator, parts);
  }

  let scale = 1;
  const wantsFiner = (): boolean =>
    scale < DECIMALS ||
    smallest * scale < FEWEST_LOTS ||
    (smallest * scale < AMPLE_LOTS && 10 * total * scale <= SAFE_TOTAL);
  while (wantsFiner() && fits(10 * scale)) scale *= 10;
  // Lots too coarse for the smallest quantity would move the total. Those of a millionth then fail the input checks.
  return new Lots(1, smallest * scale < DECIMALS ? Math.max(scale, DECIMALS) : scale, 1, true);
}

/** Null if there is none up to `largest`. */
function commonDenominator(stated: Float64Array[], largest: number): number | null {
  let common = 1;
  let lots = new Lots(1, common);
  for (const list of stated) {
    for (const units of list) {
      // The denominators of the continued fraction's convergents, until one makes the quantity whole.
      let [before, latest, rest] = [0, 1, units * common];
      while (lots.count(units) % 1 > 0) {
        rest = 1 / (rest % 1);
        [before, latest] = [latest, before + latest * Math.floor(rest)];
        if (!(common * latest <= largest)) return null;
        lots = new Lots(1, common * latest);
      }
      common *= latest;
    }
  }
  return lots.allWhole(stated) ? common : null;
}

/**
 * By place: the part of a huge quantity, such as a supply of 9,999,999,999, that no plan could ship. It goes to the
 * warehouse uncounted, which leaves room for fine lots. That is sound where each unit there has the same cost.
 */
export function idleUnits(places: Place[], role: Int8Array, units: Float64Array): Float64Array {
  const totals = sideTotals(role, units);
  const mayFallShort = places.every((place) => place.demand == null || place.warehouse === undefined);
  return units.map((quantity, place) => {
    const kept = 2 * Math.ceil(role[place] > 0 ? totals.demand : totals.supply) + 1;
    if (quantity <= HUGE * kept || quantity > MAX_LOTS) return 0;
    const { warehouse } = places[place];
    const isEven =
      warehouse === undefined
        ? role[place] > 0 || mayFallShort
        : warehouse?.shape === "power" && warehouse.exponent === 1 && !((warehouse.limit ?? NaN) < quantity);
    return isEven ? quantity - kept : 0;
  });
}

export function sideTotals(
  role: Int8Array,
  values: Float64Array | Uint8Array,
): { supply: number; demand: number } {
  let supply = 0;
  let demand = 0;
  for (let place = 0; place < role.length; place++) {
    if (role[place] > 0) supply += values[place];
    else demand += values[place];
  }
  return { supply, demand };
}
