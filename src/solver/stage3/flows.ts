/** The routes that carry goods, kept in a list at each of their two ends. */
import type { Instance } from "../instance";

export const NONE = -1;

/** The room that a list has at first. A full one moves to the end of the pool, with twice the room. */
const FIRST_ROOM = 4;

/** A used route has a number k. Its links, 2k at the supplier and 2k + 1 at the consumer, are entries of their lists. */
export class Flows {
  /** By place: its entries are start[p] to end[p] − 1, with room up to limit[p] − 1. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  private readonly limit: Int32Array;
  /** By entry: the place at the far end, the route, and its cost if it is at its capacity or else Infinity. */
  far: Int32Array;
  route: Int32Array;
  costIfFull: Float64Array;
  private entries: number;
  /** By route: its number, or 0 if it is not used. Number 0 always has the amount 0. */
  private readonly numberOf: Int32Array;
  /** By number, and by link. */
  private amount: Float64Array;
  private entryOf: Int32Array;
  private numbers = 1;
  private readonly freeNumbers: number[] = [];

  constructor(private readonly instance: Instance) {
    const places = instance.m + instance.n;
    this.start = new Int32Array(places).map((_, place) => FIRST_ROOM * place);
    this.end = this.start.slice();
    this.limit = this.start.map((start) => start + FIRST_ROOM);
    this.entries = FIRST_ROOM * places;
    this.far = new Int32Array(2 * this.entries);
    this.route = new Int32Array(2 * this.entries);
    this.costIfFull = new Float64Array(2 * this.entries);
    this.numberOf = new Int32Array(instance.cost.length);
    this.amount = new Float64Array(2 * places + 1);
    this.entryOf = new Int32Array(2 * this.amount.length);
  }

  amountOn(route: number): number {
    return this.amount[this.numberOf[route]];
  }

  set(route: number, amount: number, isFull: boolean): void {
    const { from, to, cost } = this.instance;
    const k = this.numberOf[route] || this.open(route);
    this.amount[k] = amount;
    if (amount > 0) {
      this.costIfFull[this.entryOf[2 * k]] = this.costIfFull[this.entryOf[2 * k + 1]] = isFull
        ? cost[route]
        : Infinity;
      return;
    }
    this.move(--this.end[from[route]], this.entryOf[2 * k], 0);
    this.move(--this.end[to[route]], this.entryOf[2 * k + 1], 1);
    this.numberOf[route] = 0;
    this.freeNumbers.push(k);
  }

  forEach(visit: (route: number, amount: number) => void): void {
    for (let k = 1; k < this.numbers; k++)
      if (this.amount[k] > 0) visit(this.route[this.entryOf[2 * k]], this.amount[k]);
  }

  private open(route: number): number {
    const { from, to } = this.instance;
    const k = this.freeNumbers.pop() ?? this.numbers++;
    if (k === this.amount.length) {
      this.amount = doubled(this.amount);
      this.entryOf = doubled(this.entryOf);
    }
    this.numberOf[route] = k;
    this.append(from[route], to[route], route, 2 * k);
    this.append(to[route], from[route], route, 2 * k + 1);
    return k;
  }

  private append(place: number, other: number, route: number, link: number): void {
    if (this.end[place] === this.limit[place]) this.enlarge(place, link & 1);
    const entry = (this.entryOf[link] = this.end[place]++);
    this.far[entry] = other;
    this.route[entry] = route;
  }

  private enlarge(place: number, side: number): void {
    const count = this.end[place] - this.start[place];
    while (this.entries + 2 * count > this.far.length) {
      this.far = doubled(this.far);
      this.route = doubled(this.route);
      this.costIfFull = doubled(this.costIfFull);
    }
    for (let k = 0; k < count; k++) this.move(this.start[place] + k, this.entries + k, side);
    this.start[place] = this.entries;
    this.end[place] = this.entries + count;
    this.limit[place] = this.entries += 2 * count;
  }

  private move(entry: number, target: number, side: number): void {
    this.far[target] = this.far[entry];
    this.costIfFull[target] = this.costIfFull[entry];
    const route = (this.route[target] = this.route[entry]);
    this.entryOf[2 * this.numberOf[route] + side] = target;
  }
}

export function doubled<T extends Int32Array | Float64Array>(array: T): T {
  const longer =
    array instanceof Int32Array ? new Int32Array(2 * array.length) : new Float64Array(2 * array.length);
  longer.set(array);
  return longer as T;
}
