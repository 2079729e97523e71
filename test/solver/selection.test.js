/** The bounds and the searches both trust that a place's cheapest routes were picked. */
import { expect, test } from "vitest";
import { NO_WAREHOUSE } from "../../src/solver/costs/curve.ts";
import { farAt, gridEnds, instanceOf, linesOf, routeAt } from "../../src/solver/instance.ts";
import { Selection } from "../../src/solver/selection.ts";
import { seeded, times } from "../support/random.js";

function randomInstance(random) {
  const [m, n] = times(2, () => random.int(1, 60));
  const draw = random.pick([
    () => random.int(1, 3),
    () => random.int(-500, 500) / 7,
    (route) => -route,
    () => (random.chance(0.9) ? 1e30 : random.next()),
  ]);
  const cost = Float64Array.from(times(m * n, draw));
  const places = { m, n, quantity: new Float64Array(m + n), curves: times(m + n, () => NO_WAREHOUSE) };
  const routes = { ...gridEnds(m, n), cost, capacity: null, routeCurves: new Map() };
  return instanceOf(places, routes, random.chance(0.5));
}

test("the lowest value is found, and the threshold parts the picked routes from the rest", () => {
  for (let seed = 1; seed <= 100; seed++) {
    const random = seeded(seed);
    const instance = randomInstance(random);
    const prices = random.chance(0.5) ? instance.quantity.map(() => random.int(-9, 9)) : null;
    const skipped = random.chance(0.5) ? Uint8Array.from(instance.cost, () => +random.chance(0.4)) : null;
    const selection = new Selection(instance, prices, skipped);
    instance.first.forEach((first, place) => {
      const lines = linesOf(instance, place);
      const valueOf = (slot) => lines.cost[slot] - (prices?.[farAt(lines, slot)] ?? 0);
      const open = times(instance.end[place] - first, (k) => first + k).filter(
        (slot) => !skipped?.[routeAt(lines, slot)],
      );
      const wanted = random.int(1, 6);
      const lowest = selection.choose(place, null, wanted, 2 * wanted, wanted);
      const picked = new Set(selection.slots.subarray(0, selection.count));
      const misplaced = open.filter((slot) =>
        picked.has(slot) ? valueOf(slot) > selection.threshold : valueOf(slot) < selection.threshold,
      );
      expect({ lowest, misplaced, picked: open.filter((slot) => picked.has(slot)).length }).toEqual({
        lowest: Math.min(...open.map(valueOf)),
        misplaced: [],
        picked: Math.min(wanted, open.length),
      });
    });
  }
});
