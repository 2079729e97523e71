/**
 * Stage 3: generalised suppliers and consumers move their prices and ship goods until every place balances
 * (successive shortest paths).
 *
 * It ends by design. A round's first two passes are bounded. In its last, each group lowers the total imbalance
 * by at least one whole lot. And there are at most 15 rounds (see segments.ts).
 */
import type { Balanced, Instance } from "../instance";
import type { Trace } from "../trace";
import { Group } from "./group";
import { balanceLopsided, isLopsided } from "./lopsided/balance";
import { shipFromAll, shipFromOne, shipFromWarehouses } from "./shipping";
import { State } from "./state";
import { Watch } from "./watch";

/** With no more places than this, groups grow one at a time, which is as fast and easier to follow. */
const FEW_PLACES = 64;
/** In the first pass, a group gives up beyond this size. */
const NEARBY = 8;
/** Growing all groups at once goes on while the imbalance falls to this share within PATIENCE tries. */
const PROGRESS = 0.97;
const PATIENCE = 6;
/** It gets one more try for this many places out of balance, as each would else need a group of its own. */
const PLACES_PER_TRY = 8;
/** It also ends when no more than this many places are out of balance. */
const LAST_FEW = 4;

export interface BalanceOptions {
  trace?: Trace;
  /** End after the first round, whose segments are long. The prices are then only good to start from. */
  rough?: boolean;
}

/** Starts from any prices, and takes them over. Returns null if no plan exists. */
export function balance(
  instance: Instance,
  prices: Float64Array,
  options: BalanceOptions = {},
): Balanced | null {
  if (isLopsided(instance)) return balanceLopsided(instance, prices, options);
  const state = new State(instance, prices);
  const group = new Group(state);
  const watch = new Watch(instance, options.trace);
  do {
    if (prices.length > FEW_PLACES) {
      growEach(state, group, NEARBY, watch);
      growTogether(state, group, watch);
    }
    for (let side = 0; side < 2; side++) {
      if (!growEach(state, group, Infinity, watch)) return null;
      state.turn();
    }
  } while (!options.rough && state.refine());
  return { plan: state.plan(), prices };
}

/** Clears each excess that a group of up to `largest` places can. Returns false if no plan exists. */
function growEach(state: State, group: Group, largest: number, watch: Watch): boolean {
  for (let place = 0; place < state.prices.length; place++) {
    while (state.excess(place) > 0) {
      if (watch.isHopeless) return false;
      const shipped = shipFromOne(state, group, place, largest);
      watch.record(state, group, shipped);
      if (shipped > 0) continue;
      if (largest === Infinity) return false;
      break;
    }
  }
  return true;
}

/** Whether the warehouses that take many lots at one price set the tone, rather than those with curves. */
function hasRoomyWarehouses({ curves }: Instance): boolean {
  const roomy = curves.filter(({ isLinear, most }) => isLinear && most > 1);
  return 2 * roomy.length > curves.filter(({ isLinear }) => !isLinear).length;
}

function growTogether(state: State, group: Group, watch: Watch): void {
  const areRoomy = hasRoomyWarehouses(state.instance);
  let least = Infinity;
  for (let idle = 0; !watch.isHopeless;) {
    const { excess, need, places } = state.tally();
    if (excess + need < PROGRESS * least) [least, idle] = [excess + need, 0];
    else idle++;
    if (idle >= PATIENCE + places / PLACES_PER_TRY || places <= LAST_FEW) return;
    // Warehouses make up for what the founders lack if they are among them, and else for what the takers lack. So the
    // other side must rise when that is the wrong way round. A turn costs fresh shortlists, so while the imbalance
    // still falls it waits for a wider margin.
    const margin = idle > 0 ? 1.3 : 3;
    const turns = areRoomy ? excess > margin * need : need > margin * excess;
    if (turns) state.turn();
    watch.record(
      state,
      group,
      areRoomy ? shipFromWarehouses(state, group, turns ? excess : need) : shipFromAll(state, group),
    );
  }
}
