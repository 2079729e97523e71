/**
 * A generalised supplier or consumer made of hubs. Each brings along every spoke that it serves, at no work,
 * so the search is Dijkstra's over the hubs alone. It ends at a hub that can take goods, or at a warehouse.
 */
import type { EndedGroup } from "../../trace";
import { NONE } from "../flows";
import type { Spokes } from "./spokes";
import type { Swaps } from "./swaps";

/** Stands for a swap's spoke until its source joins, for only then is the spoke looked up. */
const SOME_SPOKE = -2;

export class HubGroup implements EndedGroup {
  /** The hubs' places in the order of joining, and the spokes through which they joined. */
  readonly members: Int32Array;
  size = 0;
  readonly founders = 1;
  priceMove = 0;
  /** By source: how far prices must move for it to join, and whether it has. */
  private readonly due: Float64Array;
  private readonly joined: Uint8Array;
  /** By source: the hub that it is reached from, and the spoke that swaps between them; NONE if that hub stores. */
  private readonly parent: Int32Array;
  private readonly via: Int32Array;
  /** 1 if the group's prices rise, and −1 if they fall. */
  private sign = 1;

  constructor(
    private readonly spokes: Spokes,
    private readonly swaps: Swaps,
  ) {
    const sources = spokes.hubs + 1;
    this.members = new Int32Array(2 * sources);
    this.due = new Float64Array(sources);
    this.joined = new Uint8Array(sources);
    this.parent = new Int32Array(sources);
    this.via = new Int32Array(sources);
  }

  /** Grows a group around a hub that is out of balance, and ships. Returns the lots, or 0 if none can ever move. */
  ship(founder: number): number {
    const { price, volumes, firstHub, hubs } = this.spokes;
    this.sign = Math.sign(this.spokes.imbalance[firstHub + founder]);
    const taker = this.grow(founder);
    if (taker === NONE) return 0;
    const moved = this.due[taker];
    for (let hub = 0; hub < hubs; hub++) {
      if (this.joined[hub] === 1)
        price[hub] = volumes.within(firstHub + hub, price[hub] + this.sign * (moved - this.due[hub]));
    }
    this.priceMove = this.sign * moved;
    return this.send(founder, taker);
  }

  private grow(founder: number): number {
    const { due, joined, via, spokes, swaps, sign } = this;
    due.fill(Infinity);
    joined.fill(0);
    this.size = due[founder] = 0;
    via[founder] = NONE;
    for (let source = founder; source !== NONE; source = this.readSwaps(source)) {
      if (via[source] === SOME_SPOKE) {
        const hub = this.parent[source];
        via[source] = sign > 0 ? swaps.spoke(hub, source) : swaps.spoke(source, hub);
        this.members[this.size++] = spokes.firstSpoke + via[source];
      }
      if (source === spokes.hubs) return source;
      joined[source] = 1;
      this.members[this.size++] = spokes.firstHub + source;
      if (this.excess(source) < 0) return source;
    }
    return NONE;
  }

  /** Notes what a member could swap or store, and returns the source that is next to join. */
  private readSwaps(hub: number): number {
    const { due, joined, sign, swaps } = this;
    const { price, volumes, firstHub, hubs } = this.spokes;
    const stores = (sign > 0 ? volumes.priceAbove : volumes.priceBelow)[firstHub + hub];
    this.sight(hubs, hub, sign * (stores - price[hub]), NONE);
    let next = NONE;
    let soonest = Infinity;
    for (let source = 0; source <= hubs; source++) {
      if (joined[source] === 1) continue;
      const cost = sign > 0 ? swaps.cost(hub, source) : swaps.cost(source, hub);
      this.sight(source, hub, cost - sign * (price[hub] - price[source]), SOME_SPOKE);
      if (due[source] >= soonest) continue;
      next = source;
      soonest = due[source];
    }
    return next;
  }

  private sight(source: number, hub: number, slack: number, via: number): void {
    // Rounding can leave a slack just below 0.
    const due = this.due[hub] + (slack > 0 ? slack : 0);
    if (due >= this.due[source]) return;
    this.due[source] = due;
    this.parent[source] = hub;
    this.via[source] = via;
  }

  private send(founder: number, taker: number): number {
    const { spokes, swaps, parent, via, sign } = this;
    let lots = Math.min(this.excess(founder), taker < spokes.hubs ? -this.excess(taker) : Infinity);
    for (let source = taker; source !== founder; source = parent[source]) {
      const [hub, spoke] = [parent[source], via[source]];
      const room =
        spoke === NONE
          ? spokes.volumes.room(spokes.firstHub + hub, sign)
          : Math.min(spokes.room(spoke, hub, sign), spokes.room(spoke, source, -sign));
      lots = Math.min(lots, room);
    }
    for (let source = taker; source !== founder; source = parent[source]) {
      if (via[source] === NONE) spokes.store(spokes.firstHub + parent[source], sign * lots);
      else {
        swaps.shift(via[source], parent[source], sign * lots);
        swaps.shift(via[source], source, -sign * lots);
      }
    }
    return lots;
  }

  private excess(hub: number): number {
    return this.sign * this.spokes.imbalance[this.spokes.firstHub + hub];
  }
}
