/**
 * A generalised supplier or consumer: the group that grows around places that are out of balance, its founders.
 *
 * The group's prices move as one, up on the rising side and down on the other, so that routes inside it stay
 * tied. As they move, further routes tie and their far ends join, and members' warehouses come into play.
 * Finding what happens next is Dijkstra's search on reduced costs.
 *
 * Rounding cannot make it loop: a place joins at most once, and `moved` never falls.
 */
import { NONE } from "./flows";
import { farOffset, linesOf, routeAt } from "../instance";
import type { CurvedRoutes } from "./curved-routes";
import type { State } from "./state";
import { Queue } from "./queue";
import type { EndedGroup } from "../trace";

/** An event is a place, shifted left by two, plus one of these. */
const JOIN = 0;
const USE_WAREHOUSE = 1;
const REBUILD_LIST = 2;
const READ_ALL_ROUTES = 3;

const JOINED = -Infinity;

export class Group implements EndedGroup {
  /** In the order of joining. */
  readonly members: Int32Array;
  size = 0;
  founders = 0;
  /** How far the prices have moved. */
  moved = 0;
  /** By member: the member and the route that it joined through; NONE for a founder. */
  readonly parent: Int32Array;
  readonly via: Int32Array;
  /** Whether the last taker takes goods into its warehouse, rather than for its own balance. */
  takerStores = false;
  private hasWarehouses = false;
  /** By place: how far prices must move for it to join. Infinity if it is not in sight, JOINED once it has. */
  private readonly due: Float64Array;
  /** By member: how far prices had moved when it joined, and its position in `members`. */
  readonly joinedAt: Float64Array;
  private readonly rank: Int32Array;
  /** The places whose `due` must be reset. */
  private readonly sighted: Int32Array;
  private sightings = 0;
  /** How many members have been asked whether they take goods, and how many have had their routes read. */
  private asked = 0;
  private read = 0;
  private readonly queue = new Queue();

  constructor(private readonly state: State) {
    const places = state.prices.length;
    this.members = new Int32Array(places);
    this.due = new Float64Array(places).fill(Infinity);
    this.joinedAt = new Float64Array(places);
    this.rank = new Int32Array(places);
    this.parent = new Int32Array(places);
    this.via = new Int32Array(places);
    this.sighted = new Int32Array(places);
  }

  /** Begins a new group. Founders are then added with `found`. */
  begin(): void {
    // The last group's move is a fair guess at this one's.
    this.queue.clear(this.moved);
    this.size = this.founders = this.sightings = this.asked = this.read = this.moved = 0;
    this.hasWarehouses = false;
  }

  found(place: number): void {
    this.founders++;
    this.sight(place, NONE, 0, NONE);
  }

  /**
   * Makes the warehouses founders too, as one place that has any amount to pass on. A place then joins, without a
   * parent, when its price calls on its warehouse. No warehouse is a taker.
   */
  foundOnWarehouses(): void {
    const { volumes, prices, direction } = this.state;
    this.hasWarehouses = true;
    for (let place = 0; place < prices.length; place++) {
      const due =
        direction[place] > 0
          ? prices[place] - volumes.priceBelow[place]
          : volumes.priceAbove[place] - prices[place];
      if (due < this.due[place]) this.sight(place, NONE, due, NONE);
    }
  }

  get priceMove(): number {
    return this.state.direction[this.members[0]] * this.moved;
  }

  /**
   * Grows the group until a member can take goods, and returns that member. Returns NONE if none ever can, or once
   * the group has more than `largest` members.
   * After a taker that stores, `expectWarehouse` must be called before the group grows further.
   */
  nextTaker(largest: number): number {
    const { members, queue, state } = this;
    for (;;) {
      while (this.asked < this.size) {
        const member = members[this.asked++];
        if (state.excess(member) < 0) return this.taker(member, false);
      }
      if (this.size > largest) return NONE;
      if (this.read < this.size) {
        const member = members[this.read++];
        if (state.direction[member] < 0) this.readUsedRoutes(member);
        else if (state.shortlists.has(member)) this.readShortlist(member, REBUILD_LIST);
        else this.readAllRoutes(member);
        if (state.curved !== null) this.readCurvedRoutes(member, state.curved);
        const due = this.hasWarehouses ? Infinity : this.warehouseDue(member);
        if (due <= this.moved) return this.taker(member, true);
        this.expect(member, USE_WAREHOUSE, due);
        continue;
      }
      const due = queue.lowestKey();
      if (due === Infinity) return NONE;
      const event = queue.pop();
      const place = event >> 2;
      const kind = event & 3;
      if (kind === JOIN && this.due[place] === JOINED) continue;
      if (due > this.moved) this.moved = due;
      if (kind === JOIN) this.join(place);
      else if (kind === USE_WAREHOUSE) return this.taker(place, true);
      else if (kind === READ_ALL_ROUTES) this.readAllRoutes(place);
      else {
        state.shortlists.rebuild(place);
        this.readShortlist(place, READ_ALL_ROUTES);
      }
    }
  }

  joinedBefore(place: number, member: number): boolean {
    return this.due[place] === JOINED && this.rank[place] < this.rank[member];
  }

  expectWarehouse(member: number): void {
    this.expect(member, USE_WAREHOUSE, this.warehouseDue(member));
  }

  /** Makes the move of the prices final. */
  end(): void {
    const { prices, direction, volumes } = this.state;
    if (this.hasWarehouses) {
      // A warehouse's price cannot move with the group's, so all else moves the other way.
      for (let place = 0; place < prices.length; place++) {
        const lag = this.due[place] === JOINED ? this.joinedAt[place] : this.moved;
        prices[place] = volumes.within(place, prices[place] - direction[place] * lag);
      }
      this.state.shortlists.allowForCommonMove(direction, -this.moved);
    } else {
      for (let k = 0; k < this.size; k++) {
        const member = this.members[k];
        const price = prices[member] + direction[member] * (this.moved - this.joinedAt[member]);
        prices[member] = volumes.within(member, price);
      }
    }
    for (let k = 0; k < this.sightings; k++) this.due[this.sighted[k]] = Infinity;
  }

  private taker(member: number, stores: boolean): number {
    this.takerStores = stores;
    return member;
  }

  private expect(place: number, kind: number, due: number): void {
    if (due < Infinity) this.queue.push((place << 2) | kind, due);
  }

  /** How far prices must move before a rising member stores more, or a falling one stores less. */
  private warehouseDue(member: number): number {
    const { volumes, prices, direction } = this.state;
    const slack =
      direction[member] > 0
        ? volumes.priceAbove[member] - prices[member]
        : prices[member] - volumes.priceBelow[member];
    return this.joinedAt[member] + slack;
  }

  /** A rising member could put more on any route with room. */
  private readShortlist(member: number, whenExhausted: number): void {
    const { prices, shortlists, skipped } = this.state;
    const { far, cost, route } = shortlists;
    const { due } = this;
    const base = this.joinedAt[member] - prices[member];
    for (let entry = shortlists.start[member], end = shortlists.end[member]; entry < end; entry++) {
      const other = far[entry];
      const tiesAt = base + (cost[entry] - prices[other]);
      if (tiesAt < due[other] && (skipped === null || skipped[route[entry]] === 0))
        this.sight(other, member, tiesAt, route[entry]);
    }
    this.expect(member, whenExhausted, base + shortlists.threshold[member]);
  }

  private readAllRoutes(member: number): void {
    const { prices, instance, skipped } = this.state;
    const lines = linesOf(instance, member);
    const { far, cost } = lines;
    const offset = farOffset(lines, instance.first[member]);
    const { due } = this;
    const base = this.joinedAt[member] - prices[member];
    for (let slot = instance.first[member], end = instance.end[member]; slot < end; slot++) {
      const other = far[slot - offset];
      const tiesAt = base + (cost[slot] - prices[other]);
      if (tiesAt < due[other] && (skipped === null || skipped[routeAt(lines, slot)] === 0))
        this.sight(other, member, tiesAt, routeAt(lines, slot));
    }
  }

  /** A falling member could take goods off any route that it uses. Only a full one is not tied already. */
  private readUsedRoutes(member: number): void {
    const { flows, prices } = this.state;
    const { far, route, costIfFull } = flows;
    const { due } = this;
    const joinedAt = this.joinedAt[member];
    for (let entry = flows.end[member] - 1, first = flows.start[member]; entry >= first; entry--) {
      const other = far[entry];
      const cost = costIfFull[entry];
      const tiesAt = cost === Infinity ? joinedAt : joinedAt + (prices[member] + prices[other] - cost);
      if (tiesAt < due[other]) this.sight(other, member, tiesAt, route[entry]);
    }
  }

  /** A route with a curve ties at the price of its next segment, in the direction that the member would move it. */
  private readCurvedRoutes(member: number, curved: CurvedRoutes): void {
    const { prices, direction } = this.state;
    const { start, items, far, cost, segments } = curved;
    const sign = direction[member];
    const segmentPrices = sign > 0 ? segments.priceAbove : segments.priceBelow;
    const base = this.joinedAt[member] - sign * prices[member];
    for (let slot = start[member]; slot < start[member + 1]; slot++) {
      const item = items[slot];
      const other = far[slot];
      const tiesAt = base + sign * (cost[item] + segmentPrices[item] - prices[other]);
      if (tiesAt < this.due[other]) this.sight(other, member, tiesAt, curved.routes[item]);
    }
  }

  private sight(place: number, through: number, tiesAt: number, route: number): void {
    if (this.due[place] === Infinity) this.sighted[this.sightings++] = place;
    this.parent[place] = through;
    this.via[place] = route;
    if (tiesAt <= this.moved) return this.join(place);
    this.due[place] = tiesAt;
    this.expect(place, JOIN, tiesAt);
  }

  private join(place: number): void {
    this.due[place] = JOINED;
    this.joinedAt[place] = this.moved;
    this.rank[place] = this.size;
    this.members[this.size++] = place;
  }
}
