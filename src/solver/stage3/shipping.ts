/** The two ways in which a group ships goods. Each returns the lots that left its founders. */
import { NONE } from "./flows";
import type { Group } from "./group";
import type { State } from "./state";

/** The share of the founders' excess for which a joint group seeks takers. The last takers lie far out. */
const COVERED = 0.6;

/**
 * One founder ships to each taker as it turns up, until the founder is in balance or a route that holds the
 * group together empties or fills. No imbalance is made or left on the way, so the total always falls.
 */
export function shipFromOne(state: State, group: Group, founder: number, largest: number): number {
  const { parent, via } = group;
  const excess = state.excess(founder);
  group.begin();
  group.found(founder);
  for (let intact = true; intact && state.excess(founder) > 0;) {
    const taker = group.nextTaker(largest);
    if (taker === NONE) break;
    let lots = Math.min(
      state.excess(founder),
      group.takerStores ? state.storageRoom(taker) : -state.excess(taker),
    );
    for (let place = taker; place !== founder; place = parent[place]) {
      lots = Math.min(lots, state.roomToward(place, via[place]));
    }
    for (let place = taker; place !== founder; place = parent[place]) {
      if (!state.sendToward(place, via[place], lots)) intact = false;
    }
    if (!group.takerStores) continue;
    state.store(taker, lots);
    group.expectWarehouse(taker);
  }
  group.end();
  return excess - state.excess(founder);
}

/**
 * Every place with an excess founds the group at once, and it grows until it holds takers for a good part of it.
 * Then each taker's need is passed up toward the founders, as far as the routes allow.
 *
 * Late in a solve a group must span most places to find a taker, and this serves many founders for the same
 * work. It may leave a need half-way, though, so it is used only while it pays.
 */
export function shipFromAll(state: State, group: Group): number {
  const { members } = group;
  group.begin();
  let excess = 0;
  for (let place = 0; place < members.length; place++) {
    if (state.excess(place) <= 0) continue;
    excess += state.excess(place);
    group.found(place);
  }
  const { founders } = group;
  let wanted = Math.ceil(COVERED * excess);
  while (wanted > 0) {
    const taker = group.nextTaker(Infinity);
    if (taker === NONE) break;
    if (!group.takerStores) {
      wanted += state.excess(taker);
      continue;
    }
    const room = state.storageRoom(taker);
    const lots = Math.min(room, wanted, Math.ceil(excess / founders));
    state.store(taker, lots);
    // Prices cannot pass a segment that is only partly used.
    if (lots < room) break;
    wanted -= lots;
    group.expectWarehouse(taker);
  }
  for (let k = group.size - 1; k >= founders; k--) {
    const member = members[k];
    if (state.excess(member) >= 0) continue;
    const route = group.via[member];
    state.sendToward(member, route, Math.min(-state.excess(member), state.roomToward(member, route)));
  }
  group.end();
  for (let k = 0; k < founders; k++) excess -= state.excess(members[k]);
  return excess;
}
