/**
 * A generalised supplier or consumer made of hubs. Each brings along every client that it serves, at no work,
 * so the search is Dijkstra's over the hubs alone. It ends at a hub that can take goods, or at a warehouse.
 */
import type { EndedGroup } from "../../trace";
import { NONE } from "../flows";
import type { Clients } from "./state";
import type { Swaps } from "./swaps";

export class HubGroup implements EndedGroup {
  /** The hubs' places in the order of joining, and the clients through which they joined. */
  readonly members: Int32Array;
  size = 0;
  readonly founders = 1;
  priceMove = 0;
  /** By source: how far prices must move for it to join, and whether it has. */
  private readonly due: Float64Array;
  private readonly joined: Uint8Array;
  /** By source: the hub that it is reached from, and the swap between them; NONE if that hub stores. */
  private readonly parent: Int32Array;
  private readonly via: Int32Array;
  /** The sources in sight: first those that have joined, and then the others. */
  private readonly sighted: Int32Array;
  private joins = 0;
  private sightings = 0;
  /** 1 if the group's prices rise, and −1 if they fall. */
  private sign = 1;

  constructor(
    private readonly clients: Clients,
    private readonly swaps: Swaps,
  ) {
    const { sources } = swaps;
    this.members = new Int32Array(2 * sources);
    this.due = new Float64Array(sources).fill(Infinity);
    this.joined = new Uint8Array(sources);
    this.parent = new Int32Array(sources);
    this.via = new Int32Array(sources);
    this.sighted = new Int32Array(sources);
  }

  /** Grows a group around a hub that is out of balance, and ships. Returns the lots, or 0 if none can ever move. */
  ship(founder: number): number {
    const { price, volumes, firstHub, hubs } = this.clients;
    const { due, sighted } = this;
    this.sign = Math.sign(this.clients.imbalance[firstHub + founder]);
    const taker = this.grow(founder);
    if (taker === NONE) return 0;
    const moved = due[taker];
    for (let k = 0; k < this.sightings; k++) {
      const hub = sighted[k];
      if (k < this.joins && hub < hubs)
        price[hub] = volumes.within(firstHub + hub, price[hub] + this.sign * (moved - due[hub]));
      due[hub] = Infinity;
      this.joined[hub] = 0;
    }
    this.priceMove = this.sign * moved;
    return this.send(founder, taker);
  }

  private grow(founder: number): number {
    const { sighted, via, clients } = this;
    this.size = this.joins = this.sightings = 0;
    this.sight(founder, NONE, 0, NONE);
    while (this.joins < this.sightings) {
      const next = this.nextToJoin();
      const source = sighted[next];
      sighted[next] = sighted[this.joins];
      sighted[this.joins++] = source;
      this.joined[source] = 1;
      if (via[source] !== NONE) this.members[this.size++] = this.swaps.client[via[source]];
      if (source === clients.hubs) return source;
      this.members[this.size++] = clients.firstHub + source;
      if (this.excess(source) < 0) return source;
      this.readSwaps(source);
    }
    return NONE;
  }

  /** Its position in `sighted`. Among ties, a taker goes first, as it ends the search. */
  private nextToJoin(): number {
    const { due, sighted } = this;
    let next = this.joins;
    let soonest = due[sighted[next]];
    for (let k = next + 1; k < this.sightings; k++) {
      const source = sighted[k];
      if (due[source] > soonest) continue;
      if (due[source] === soonest && source < this.clients.hubs && this.excess(source) >= 0) continue;
      next = k;
      soonest = due[source];
    }
    return next;
  }

  /** Notes what a member could swap or store. */
  private readSwaps(hub: number): void {
    const { due, joined, sign, swaps } = this;
    const { price, volumes, firstHub, hubs } = this.clients;
    const now = due[hub];
    const stores = (sign > 0 ? volumes.priceAbove : volumes.priceBelow)[firstHub + hub];
    const storesAt = now + Math.max(0, sign * (stores - price[hub]));
    if (storesAt < due[hubs]) this.sight(hubs, hub, storesAt, NONE);
    const others = sign > 0 ? swaps.losersOf[hub] : swaps.gainersOf[hub];
    const first = sign > 0 ? hub * swaps.sources : hub;
    const stride = sign > 0 ? 1 : swaps.sources;
    for (let k = 0; k < others.length; k++) {
      const source = others[k];
      if (joined[source] === 1) continue;
      const pair = first + source * stride;
      const slack = swaps.cost(pair) - sign * (price[hub] - price[source]);
      // Rounding can leave a slack just below 0.
      const tiesAt = slack > 0 ? now + slack : now;
      if (tiesAt < due[source]) this.sight(source, hub, tiesAt, swaps.front(pair));
    }
  }

  private sight(source: number, hub: number, due: number, via: number): void {
    if (this.due[source] === Infinity) this.sighted[this.sightings++] = source;
    this.due[source] = due;
    this.parent[source] = hub;
    this.via[source] = via;
  }

  private send(founder: number, taker: number): number {
    const { clients, swaps, parent, via, sign } = this;
    let lots = Math.min(this.excess(founder), taker < clients.hubs ? -this.excess(taker) : Infinity);
    for (let source = taker; source !== founder; source = parent[source]) {
      const swap = via[source];
      const room =
        swap === NONE
          ? clients.volumes.room(clients.firstHub + parent[source], sign)
          : Math.min(
              clients.room(swaps.client[swap], swaps.gains[swap], 1),
              clients.room(swaps.client[swap], swaps.loses[swap], -1),
            );
      lots = Math.min(lots, room);
    }
    for (let source = taker; source !== founder; source = parent[source]) {
      const swap = via[source];
      if (swap === NONE) clients.store(clients.firstHub + parent[source], sign * lots);
      else {
        swaps.shift(swaps.client[swap], swaps.gains[swap], lots);
        swaps.shift(swaps.client[swap], swaps.loses[swap], -lots);
      }
    }
    return lots;
  }

  private excess(hub: number): number {
    return this.sign * this.clients.imbalance[this.clients.firstHub + hub];
  }
}
