/** The routes that carry goods, kept in a list at each of their two ends. */
import type { Instance } from "../instance";

export const NONE = -1;

/**
 * A used route is a pair of links, 2k and 2k + 1, one in each end's list. `link ^ 1` is the other of the pair,
 * and `link >> 1` indexes what they share.
 */
export class Flows {
  /** By place. */
  readonly first: Int32Array;
  /** By link. */
  next: Int32Array;
  private previous: Int32Array;
  /** By link: the place at the far end. */
  far: Int32Array;
  /** By pair. An amount of 0 marks a pair that is free. */
  route: Int32Array;
  private amount: Float64Array;
  /** By pair: the route's cost if it is at its capacity, and else Infinity. */
  costIfFull: Float64Array;
  /** By route: its pair plus 1, or 0 if it is not used. */
  private readonly pairOf: Int32Array;
  private pairs = 0;
  private free = NONE;

  constructor(private readonly instance: Instance) {
    const places = instance.m + instance.n;
    this.first = new Int32Array(places).fill(NONE);
    this.next = new Int32Array(4 * places);
    this.previous = new Int32Array(4 * places);
    this.far = new Int32Array(4 * places);
    this.route = new Int32Array(2 * places);
    this.amount = new Float64Array(2 * places);
    this.costIfFull = new Float64Array(2 * places);
    this.pairOf = new Int32Array(instance.cost.length);
  }

  amountOn(route: number): number {
    const pair = this.pairOf[route] - 1;
    return pair < 0 ? 0 : this.amount[pair];
  }

  set(route: number, amount: number, isFull: boolean): void {
    const pair = this.pairOf[route] > 0 ? this.pairOf[route] - 1 : this.open(route);
    this.amount[pair] = amount;
    this.costIfFull[pair] = isFull ? this.instance.cost[route] : Infinity;
    if (amount > 0) return;
    this.detach(2 * pair);
    this.detach(2 * pair + 1);
    this.next[2 * pair] = this.free;
    this.free = pair;
    this.pairOf[route] = 0;
  }

  forEach(visit: (route: number, amount: number) => void): void {
    for (let pair = 0; pair < this.pairs; pair++)
      if (this.amount[pair] > 0) visit(this.route[pair], this.amount[pair]);
  }

  private open(route: number): number {
    const { from, to } = this.instance;
    const pair = this.allocate();
    this.attach(2 * pair, from[route], to[route]);
    this.attach(2 * pair + 1, to[route], from[route]);
    this.route[pair] = route;
    this.pairOf[route] = pair + 1;
    return pair;
  }

  private allocate(): number {
    const pair = this.free;
    if (pair !== NONE) {
      this.free = this.next[2 * pair];
      return pair;
    }
    if (this.pairs === this.amount.length) {
      this.next = doubled(this.next);
      this.previous = doubled(this.previous);
      this.far = doubled(this.far);
      this.route = doubled(this.route);
      this.amount = doubled(this.amount);
      this.costIfFull = doubled(this.costIfFull);
    }
    return this.pairs++;
  }

  private attach(link: number, place: number, other: number): void {
    const head = this.first[place];
    this.far[link] = other;
    this.next[link] = head;
    this.previous[link] = NONE;
    if (head !== NONE) this.previous[head] = link;
    this.first[place] = link;
  }

  private detach(link: number): void {
    const before = this.previous[link];
    const after = this.next[link];
    if (before === NONE) this.first[this.far[link ^ 1]] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
  }
}

export function doubled<T extends Int32Array | Float64Array>(array: T): T {
  const longer =
    array instanceof Int32Array ? new Int32Array(2 * array.length) : new Float64Array(2 * array.length);
  longer.set(array);
  return longer as T;
}
