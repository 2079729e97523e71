/** The ways in which a group ships goods. Each returns the lots that left its founders. */
import { farOffset, linesOf, routeAt } from "../instance";
import { NONE } from "./flows";
import type { Group } from "./group";
import type { State } from "./state";

/** The share of the founders' excess for which a joint group seeks takers. The last takers lie far out. */
const COVERED = 0.6;
/** A member whose need is this many times its route's room looks for other tied routes. */
const NARROW = 6;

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
  const excess = foundOnAll(state, group);
  let wanted = Math.ceil(COVERED * excess);
  while (wanted > 0) {
    const taker = group.nextTaker(Infinity);
    if (taker === NONE) break;
    if (!group.takerStores) {
      wanted += state.excess(taker);
      continue;
    }
    const room = state.storageRoom(taker);
    const lots = Math.min(room, wanted, Math.ceil(excess / group.founders));
    state.store(taker, lots);
    // Prices cannot pass a segment that is only partly used.
    if (lots < room) break;
    wanted -= lots;
    group.expectWarehouse(taker);
  }
  return passUp(state, group, excess);
}

/**
 * The same with the warehouses among the founders, for a total `need` above the excess. One roomy warehouse, such as
 * a supplier's spare stock, would stop a group that took it for a taker. Here each need is served by its nearest.
 */
export function shipFromWarehouses(state: State, group: Group, need: number): number {
  const excess = foundOnAll(state, group);
  group.foundOnWarehouses();
  for (let wanted = COVERED * need, taker; wanted > 0 && (taker = group.nextTaker(Infinity)) !== NONE;)
    wanted += state.excess(taker);
  return passUp(state, group, excess);
}

function foundOnAll(state: State, group: Group): number {
  group.begin();
  let excess = 0;
  for (let place = 0; place < state.prices.length; place++) {
    if (state.excess(place) <= 0) continue;
    excess += state.excess(place);
    group.found(place);
  }
  return excess;
}

/** Passes each member's need toward the founders, whose excess was `excess`, and ends the group. */
function passUp(state: State, group: Group, excess: number): number {
  const { members, via, founders } = group;
  let shipped = excess;
  for (let k = group.size - 1; k >= founders; k--) {
    const member = members[k];
    const need = -state.excess(member);
    if (need <= 0) continue;
    const route = via[member];
    if (route === NONE) {
      shipped += state.draw(member, need);
      continue;
    }
    const room = state.roomToward(member, route);
    state.sendToward(member, route, Math.min(need, room));
    if (need > NARROW * room) drawOnTies(state, group, member);
  }
  for (let k = 0; k < founders; k++) shipped -= state.excess(members[k]);
  group.end();
  return shipped;
}

/** Serves a member over every route that ties it to an earlier one. Many narrow routes then take one search, not one each. */
function drawOnTies(state: State, group: Group, member: number): void {
  const { instance, prices, flows } = state;
  const sign = state.direction[member];
  const draw = (other: number, route: number, cost: number): void => {
    if (!group.joinedBefore(other, member)) return;
    const slack = sign * (prices[member] + prices[other] - cost);
    if (group.joinedAt[other] + slack > group.joinedAt[member] || instance.routeCurves.has(route)) return;
    const lots = Math.min(-state.excess(member), state.roomToward(member, route));
    if (lots > 0) state.sendToward(member, route, lots);
  };
  if (sign > 0) {
    // Backwards, as a route that empties gives its entry to the last.
    for (let entry = flows.end[member] - 1; entry >= flows.start[member] && state.excess(member) < 0; entry--)
      draw(flows.far[entry], flows.route[entry], instance.cost[flows.route[entry]]);
    return;
  }
  const lines = linesOf(instance, member);
  const offset = farOffset(lines, instance.first[member]);
  const { far, cost } = lines;
  const highest = prices[member] + group.joinedAt[member];
  for (let slot = instance.first[member], end = instance.end[member]; slot < end; slot++) {
    if (cost[slot] - prices[far[slot - offset]] > highest) continue;
    draw(far[slot - offset], routeAt(lines, slot), cost[slot]);
    if (state.excess(member) === 0) return;
  }
}
