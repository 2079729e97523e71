/**
 * For each two sources, the spoke that can most cheaply take a lot from the one in place of a lot from the other.
 *
 * Spokes rank the same at any prices, so each pair keeps them in a queue. An entry that a later move has made
 * untrue is dropped when it comes to the front.
 */
import { Queue } from "../queue";
import type { Spokes } from "./spokes";

export class Swaps {
  private readonly sources: number;
  /** By pair, gainer * sources + loser. */
  private readonly queues: Queue[];
  /** By pair: what the front spoke's swap costs, or NaN if that must be looked up again. */
  private readonly lowest: Float64Array;
  /** The prices when the queues were filled. Keys count from them, so that they start at 0. */
  private readonly base: Float64Array;
  /** How many more entries may be queued before the untrue ones are cleared out. */
  private allowance = 0;

  constructor(private readonly spokes: Spokes) {
    this.sources = spokes.hubs + 1;
    this.queues = Array.from({ length: this.sources ** 2 }, () => new Queue(4));
    this.lowest = new Float64Array(this.sources ** 2);
    this.base = new Float64Array(this.sources);
  }

  refill(): void {
    const { spokes } = this;
    this.base.set(spokes.price);
    this.lowest.fill(NaN);
    for (const queue of this.queues) queue.clear(0);
    for (let spoke = 0; spoke < spokes.count; spoke++) {
      for (let source = 0; source < this.sources; source++) this.enterAsLoser(spoke, source);
    }
    this.allowance = spokes.count * this.sources;
  }

  /** What the cheapest swap costs, prices aside. Infinity if there is none. */
  cost(gainer: number, loser: number): number {
    const pair = gainer * this.sources + loser;
    if (Number.isNaN(this.lowest[pair])) this.lowest[pair] = this.lookUp(this.queues[pair], gainer, loser);
    return this.lowest[pair];
  }

  /** The spoke of the swap that `cost` has just priced. */
  spoke(gainer: number, loser: number): number {
    return this.queues[gainer * this.sources + loser].peek();
  }

  /** Changes what a spoke takes from a source, and queues the swaps that this opens or reprices. */
  shift(spoke: number, source: number, lots: number): void {
    const { spokes, sources, lowest } = this;
    const more = spokes.costOfMore(spoke, source);
    const last = spokes.costOfLast(spoke, source);
    spokes.shift(spoke, source, lots);
    if (spokes.costOfMore(spoke, source) !== more) {
      for (let loser = 0; loser < sources; loser++) {
        lowest[source * sources + loser] = NaN;
        this.enter(spoke, source, loser, spokes.costOfLast(spoke, loser));
      }
    }
    if (spokes.costOfLast(spoke, source) !== last) {
      for (let gainer = 0; gainer < sources; gainer++) lowest[gainer * sources + source] = NaN;
      this.enterAsLoser(spoke, source);
    }
  }

  /** Call between groups, to keep memory in step with the problem's size. */
  tidy(): void {
    if (this.allowance < 0) this.refill();
  }

  private enterAsLoser(spoke: number, loser: number): void {
    const last = this.spokes.costOfLast(spoke, loser);
    if (last === -Infinity) return;
    for (let gainer = 0; gainer < this.sources; gainer++) this.enter(spoke, gainer, loser, last);
  }

  private enter(spoke: number, gainer: number, loser: number, last: number): void {
    const cost = this.spokes.costOfMore(spoke, gainer) - last;
    if (cost === Infinity || gainer === loser) return;
    this.queues[gainer * this.sources + loser].push(spoke, this.key(cost, gainer, loser));
    this.allowance--;
  }

  private lookUp(queue: Queue, gainer: number, loser: number): number {
    for (let key; (key = queue.lowestKey()) < Infinity; queue.pop()) {
      const spoke = queue.peek();
      const cost = this.spokes.costOfMore(spoke, gainer) - this.spokes.costOfLast(spoke, loser);
      if (this.key(cost, gainer, loser) === key) return cost;
    }
    return Infinity;
  }

  private key(cost: number, gainer: number, loser: number): number {
    return cost - (this.base[gainer] - this.base[loser]);
  }
}
