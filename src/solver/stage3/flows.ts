/** The routes that carry goods, kept in a list at each of their two ends. */
import { routeBetween, type Instance } from "../instance";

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
  amount: Float64Array;
  private pairs = 0;
  private free = NONE;

  constructor(private readonly instance: Instance) {
    const places = instance.m + instance.n;
    this.first = new Int32Array(places).fill(NONE);
    this.next = new Int32Array(4 * places);
    this.previous = new Int32Array(4 * places);
    this.far = new Int32Array(4 * places);
    this.amount = new Float64Array(2 * places);
  }

  /** A link of the route between two places, made if there is none. The caller then gives it an amount. */
  open(a: number, b: number): number {
    const { m, n } = this.instance;
    // The side with more places has the shorter lists.
    const place = a < m === m > n ? a : b;
    const other = a + b - place;
    for (let link = this.first[place]; link !== NONE; link = this.next[link]) {
      if (this.far[link] === other) return link;
    }
    const link = this.allocate();
    this.attach(link, place, other);
    this.attach(link ^ 1, other, place);
    return link;
  }

  /** Removes a route whose amount has fallen to 0. */
  close(link: number): void {
    this.detach(link);
    this.detach(link ^ 1);
    this.next[link] = this.free;
    this.free = link;
  }

  used(): { routes: Int32Array; amounts: Float64Array } {
    const routes = new Int32Array(this.pairs);
    const amounts = new Float64Array(this.pairs);
    let count = 0;
    for (let pair = 0; pair < this.pairs; pair++) {
      if (this.amount[pair] === 0) continue;
      routes[count] = routeBetween(this.instance, this.far[2 * pair], this.far[2 * pair + 1]);
      amounts[count++] = this.amount[pair];
    }
    return { routes: routes.subarray(0, count), amounts: amounts.subarray(0, count) };
  }

  private allocate(): number {
    const link = this.free;
    if (link !== NONE) {
      this.free = this.next[link];
      return link;
    }
    if (this.pairs === this.amount.length) {
      this.next = doubled(this.next);
      this.previous = doubled(this.previous);
      this.far = doubled(this.far);
      this.amount = doubled(this.amount);
    }
    return 2 * this.pairs++;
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
