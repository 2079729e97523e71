/**
 * For each two sources, the client that can most cheaply take a lot from the one, the gainer, in place of a lot
 * from the other, the loser.
 *
 * Clients rank the same at any prices, so each pair of sources keeps them in a pairing heap. An entry that a later
 * move has made untrue is dropped when it comes to the front.
 */
import { doubled, NONE } from "../flows";
import type { Clients } from "./state";

export class Swaps {
  /** By source: the sources that it has been paired with, as the gainer and as the loser. */
  readonly losersOf: number[][];
  readonly gainersOf: number[][];
  readonly sources: number;
  /** By entry: the client, the option that gains and the one that loses, and what that costs. */
  client: Int32Array;
  gains: Int32Array;
  loses: Int32Array;
  private key: Float64Array;
  private child: Int32Array;
  private sibling: Int32Array;
  private entries = 0;
  /** By pair, gainer * sources + loser: the front of its heap, and whether it is in the two lists above. */
  private readonly root: Int32Array;
  private readonly isListed: Uint8Array;
  /** By pair: what the front swap costs, or NaN if that must be looked up again. */
  private readonly lowest: Float64Array;
  /** The number of entries at which the untrue ones are cleared out. */
  private limit = 0;

  constructor(private readonly clients: Clients) {
    this.sources = clients.hubs + 1;
    [this.losersOf, this.gainersOf] = [0, 1].map(() =>
      Array.from({ length: this.sources }, (): number[] => []),
    );
    const room = Math.ceil(1.25 * clients.source.length) + 1;
    [this.client, this.gains, this.loses, this.child, this.sibling] = [0, 1, 2, 3, 4].map(
      () => new Int32Array(room),
    );
    this.key = new Float64Array(room);
    this.root = new Int32Array(this.sources ** 2);
    this.isListed = new Uint8Array(this.sources ** 2);
    this.lowest = new Float64Array(this.sources ** 2);
  }

  refill(): void {
    const { clients } = this;
    const { start, costOfLast } = clients;
    this.entries = 0;
    this.root.fill(NONE);
    this.lowest.fill(NaN);
    for (let client = clients.first; client < clients.end; client++) {
      for (let option = start[client]; option < start[client + 1]; option++)
        if (costOfLast[option] > -Infinity) this.enterAsLoser(client, option);
    }
    this.limit = this.entries + clients.source.length;
  }

  /** What the cheapest swap of a pair costs, prices aside. Infinity if there is none. */
  cost(pair: number): number {
    const cost = this.lowest[pair];
    return Number.isNaN(cost) ? (this.lowest[pair] = this.lookUp(pair)) : cost;
  }

  /** The entry of the swap that `cost` has just priced. */
  front(pair: number): number {
    return this.root[pair];
  }

  /** Changes what a client takes from an option, and queues the swaps that this opens or reprices. */
  shift(client: number, option: number, lots: number): void {
    const { clients, sources, lowest } = this;
    const { source, costOfMore, costOfLast } = clients;
    const [first, end] = [clients.start[client], clients.start[client + 1]];
    const more = costOfMore[option];
    const last = costOfLast[option];
    clients.shift(client, option, lots);
    if (costOfMore[option] !== more) {
      for (let other = first; other < end; other++) {
        if (costOfLast[other] === -Infinity) continue;
        lowest[source[option] * sources + source[other]] = NaN;
        this.enter(client, option, other);
      }
    }
    if (costOfLast[option] !== last) {
      for (let other = first; other < end; other++) lowest[source[other] * sources + source[option]] = NaN;
      if (costOfLast[option] > -Infinity) this.enterAsLoser(client, option);
    }
  }

  /** Call between groups, to keep memory in step with the problem's size. */
  tidy(): void {
    if (this.entries > this.limit) this.refill();
  }

  private enterAsLoser(client: number, loses: number): void {
    const { start } = this.clients;
    for (let gains = start[client], end = start[client + 1]; gains < end; gains++)
      this.enter(client, gains, loses);
  }

  private enter(client: number, gains: number, loses: number): void {
    const { source, costOfMore, costOfLast } = this.clients;
    const cost = costOfMore[gains] - costOfLast[loses];
    if (cost === Infinity || source[gains] === source[loses]) return;
    const pair = source[gains] * this.sources + source[loses];
    if (this.isListed[pair] === 0) {
      this.isListed[pair] = 1;
      this.losersOf[source[gains]].push(source[loses]);
      this.gainersOf[source[loses]].push(source[gains]);
    }
    if (this.entries === this.key.length) this.grow();
    const entry = this.entries++;
    this.client[entry] = client;
    this.gains[entry] = gains;
    this.loses[entry] = loses;
    this.key[entry] = cost;
    this.child[entry] = NONE;
    this.root[pair] = this.meld(this.root[pair], entry);
  }

  private lookUp(pair: number): number {
    const { costOfMore, costOfLast } = this.clients;
    for (let entry = this.root[pair]; entry !== NONE; entry = this.root[pair] = this.meldChildren(entry)) {
      if (costOfMore[this.gains[entry]] - costOfLast[this.loses[entry]] === this.key[entry])
        return this.key[entry];
    }
    return Infinity;
  }

  /** `a` may be NONE. */
  private meld(a: number, b: number): number {
    if (a === NONE) return b;
    const upper = this.key[b] < this.key[a] ? b : a;
    const lower = a + b - upper;
    this.sibling[lower] = this.child[upper];
    this.child[upper] = lower;
    return upper;
  }

  /** Melds them in twos from the first, and then those from the last. */
  private meldChildren(entry: number): number {
    const { sibling } = this;
    let twos = NONE;
    for (let a = this.child[entry]; a !== NONE;) {
      const b = sibling[a];
      const next = b === NONE ? NONE : sibling[b];
      const both = this.meld(b, a);
      sibling[both] = twos;
      twos = both;
      a = next;
    }
    let root = NONE;
    while (twos !== NONE) {
      const next = sibling[twos];
      root = this.meld(root, twos);
      twos = next;
    }
    return root;
  }

  private grow(): void {
    for (const field of ["client", "gains", "loses", "child", "sibling"] as const)
      (this as unknown as Record<string, Int32Array>)[field] = doubled(this[field]);
    this.key = doubled(this.key);
  }
}
