/**
 * Stage 3 for a few hubs and very many spokes, such as ten plants and 100,000 customers. There an ordinary group
 * would take in thousands of places to move one of them.
 *
 * It ends as the ordinary stage does: each group lowers the total imbalance by a whole lot, and rounds are few.
 */
import type { Balanced, Instance } from "../../instance";
import type { Trace } from "../../trace";
import { HubGroup } from "./group";
import { Spokes } from "./spokes";
import { Swaps } from "./swaps";

/** With fewer, ordinary groups are fast enough, and the Steps sheet can name all their members. */
const FEWEST_SPOKES = 1000;

/**
 * A search costs up to the square of the hubs, and an ordinary one about as much as there are spokes. The two
 * draw level at this many spokes for each pair of hubs; with capacities, which make more groups, at one.
 */
const SPOKES_PER_PAIR = 5;

export function hasHubs({ m, n, capacity }: Instance): boolean {
  return Math.max(m, n) >= Math.max(FEWEST_SPOKES, (capacity ? 1 : SPOKES_PER_PAIR) * Math.min(m, n) ** 2);
}

export function balanceHubs(instance: Instance, prices: Float64Array, trace?: Trace): Balanced | null {
  const spokes = new Spokes(instance, prices);
  const swaps = new Swaps(spokes);
  const group = new HubGroup(spokes, swaps);
  do {
    for (let spoke = 0; spoke < spokes.count; spoke++) if (!spokes.settle(spoke)) return null;
    swaps.refill();
    for (let hub = 0; hub < spokes.hubs; hub++) {
      while (spokes.imbalance[spokes.firstHub + hub] !== 0) {
        const shipped = group.ship(hub);
        if (shipped === 0) return null;
        trace?.group(spokes, group, shipped);
        swaps.tidy();
      }
    }
    spokes.updatePrices();
  } while (spokes.volumes.refine(spokes.imbalance));
  return { plan: spokes.plan(), prices };
}
