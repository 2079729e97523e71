/**
 * Stage 3: generalised suppliers and consumers move their prices and ship goods until every place balances.
 *
 * It ends because each group lowers the total imbalance by at least one lot, and imbalance is added only between
 * rounds, of which there are at most 27 (see volumes.ts).
 */
import { Group } from "./group";
import type { Instance, Plan } from "./instance";
import { Market } from "./market";
import type { Trace } from "./trace";

export interface Balanced {
  plan: Plan;
  prices: Float64Array;
}

/** Progress is reported after this many joins for each place, since a bound costs a pass over the places. */
const JOINS_PER_REPORT = 16;

/** Starts from any prices, and takes them over. Returns null if no plan exists. */
export function balance(instance: Instance, prices: Float64Array, trace?: Trace): Balanced | null {
  const { m, n } = instance;
  // The side with more places goes first: its places have few routes each to choose from.
  const sides =
    m >= n
      ? [
          [0, m],
          [m, m + n],
        ]
      : [
          [m, m + n],
          [0, m],
        ];
  const market = new Market(instance, prices, sides[0][0], sides[0][1]);
  const group = new Group(market);
  do {
    for (const [first, end] of sides) {
      const endTurn = market.shortlists.beginTurn(first, end);
      group.setRisingSide(first, end);
      if (!clearExcess(market, group, trace)) return null;
      endTurn();
    }
  } while (market.volumes.refine(market.imbalance));
  return { plan: market.plan(), prices };
}

function clearExcess(market: Market, group: Group, trace?: Trace): boolean {
  const places = market.prices.length;
  let joins = 0;
  for (let place = 0; place < places; place++) {
    for (let excess = group.excess(place); excess > 0; excess = group.excess(place)) {
      if (!group.grow(place)) return false;
      if (trace?.counts(3)) {
        const members = group.members.subarray(0, group.size);
        trace.group(
          members,
          group.direction(place) * group.moved,
          excess - group.excess(place),
          market.bound(),
        );
      }
      joins += group.size;
      if (trace?.reportsProgress && joins > JOINS_PER_REPORT * places) {
        trace.raise(3, market.bound());
        joins = 0;
      }
    }
  }
  return true;
}
