/**
 * Stage 3: generalised suppliers and consumers move their prices and ship goods until every place balances
 * (successive shortest paths).
 *
 * It ends by design. A round's first two passes are bounded. In its last, each group lowers the total imbalance
 * by at least one whole lot. And there are at most 27 rounds (see segments.ts).
 */
import { Group } from "./group";
import { balanceLopsided, isLopsided } from "./lopsided/balance";
import type { Balanced, Instance } from "../instance";
import { State } from "./state";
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
  if (isLopsided(instance)) return balanceLopsided(instance, prices, trace);
  const state = new State(instance, prices);
  const group = new Group(state);
  const record = (shipped: number): void => trace?.group(state, group, shipped);
  do {
    if (prices.length > FEW_PLACES) {
      growEach(state, group, NEARBY, record);
      growTogether(state, group, record);
    }
    if (!growEach(state, group, Infinity, record)) return null;
    state.turn();
    if (!growEach(state, group, Infinity, record)) return null;
    state.turn();
  } while (state.refine());
  return { plan: state.plan(), prices };
}

/** Clears each excess that a group of up to `largest` places can. Returns false if no group could ever clear one. */
function growEach(state: State, group: Group, largest: number, record: (shipped: number) => void): boolean {
  for (let place = 0; place < state.prices.length; place++) {
    while (state.excess(place) > 0) {
      const shipped = shipFromOne(state, group, place, largest);
      record(shipped);
      if (shipped > 0) continue;
      if (largest === Infinity) return false;
      break;
    }
  }
  return true;
}

function growTogether(state: State, group: Group, record: (shipped: number) => void): void {
  let least = Infinity;
  for (let idle = 0; ;) {
    const { excess, need, places } = state.tally();
    if (excess + need < PROGRESS * least) [least, idle] = [excess + need, 0];
    else idle++;
    if (idle >= PATIENCE || places <= LAST_FEW) return;
    // Warehouses absorb only an excess, so when needs outweigh it the other side must rise. A turn costs
    // fresh shortlists, so while the imbalance still falls it waits for a wider margin.
    if (need > (idle > 0 ? 1.3 : 3) * excess) state.turn();
    record(shipFromAll(state, group));
  }
}
