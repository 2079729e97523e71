/**
 * Stage 3: generalised suppliers and consumers move their prices and ship goods until every place balances.
 *
 * It ends by design. A round's first two passes are bounded. In its last, each group lowers the total imbalance
 * by at least one whole lot. And there are at most 27 rounds (see volumes.ts).
 */
import { Group } from "./group";
import { balanceHubs, hasHubs } from "./hubs/balance";
import type { Balanced, Instance } from "../instance";
import { Market } from "./market";
import { shipFromAll, shipFromOne } from "./shipping";
import type { Trace } from "../trace";

/** With no more places than this, groups grow one at a time, which is as fast and easier to follow. */
const FEW_PLACES = 64;
/** In the first pass, a group gives up beyond this size. */
const NEARBY = 8;
/** Growing all groups at once goes on while the imbalance falls to this share within PATIENCE tries. */
const PROGRESS = 0.97;
const PATIENCE = 6;
/** It also ends when no more than this many places are out of balance. */
const LAST_FEW = 4;

/** Starts from any prices, and takes them over. Returns null if no plan exists. */
export function balance(instance: Instance, prices: Float64Array, trace?: Trace): Balanced | null {
  if (hasHubs(instance)) return balanceHubs(instance, prices, trace);
  const market = new Market(instance, prices);
  const group = new Group(market);
  const record = (shipped: number): void => trace?.group(market, group, shipped);
  do {
    if (prices.length > FEW_PLACES) {
      growEach(market, group, NEARBY, record);
      growTogether(market, group, record);
    }
    if (!growEach(market, group, Infinity, record)) return null;
    market.turn();
    if (!growEach(market, group, Infinity, record)) return null;
    market.turn();
  } while (market.volumes.refine(market.imbalance));
  return { plan: market.plan(), prices };
}

/** Clears each excess that a group of up to `largest` places can. Returns false if no group could ever clear one. */
function growEach(market: Market, group: Group, largest: number, record: (shipped: number) => void): boolean {
  for (let place = 0; place < market.prices.length; place++) {
    while (market.excess(place) > 0) {
      const shipped = shipFromOne(market, group, place, largest);
      record(shipped);
      if (shipped > 0) continue;
      if (largest === Infinity) return false;
      break;
    }
  }
  return true;
}

function growTogether(market: Market, group: Group, record: (shipped: number) => void): void {
  let least = Infinity;
  for (let idle = 0; ;) {
    const { excess, need, places } = market.tally();
    if (excess + need < PROGRESS * least) [least, idle] = [excess + need, 0];
    else idle++;
    if (idle >= PATIENCE || places <= LAST_FEW) return;
    // Warehouses absorb only an excess, so when needs outweigh it the other side must rise. A turn costs
    // fresh shortlists, so while the imbalance still falls it waits for a wider margin.
    if (need > (idle > 0 ? 1.3 : 3) * excess) market.turn();
    record(shipFromAll(market, group));
  }
}
