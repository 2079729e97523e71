/**
 * A priority queue of whole numbers with keys that count from about 0. An item may be queued more than once.
 *
 * Most of what a search queues is never reached. So only keys up to a horizon go in the binary heap, and the
 * rest wait in no order until the heap runs empty.
 */
import { doubled } from "./flows";

export class Queue {
  private keys: Float64Array;
  private items: Int32Array;
  private size = 0;
  private waitingKeys: Float64Array;
  private waitingItems: Int32Array;
  private waiting = 0;
  private horizon = 0;

  /** It grows beyond `room` as needed. */
  constructor(room = 256) {
    this.keys = new Float64Array(room);
    this.items = new Int32Array(room);
    this.waitingKeys = new Float64Array(room);
    this.waitingItems = new Int32Array(room);
  }

  clear(horizon: number): void {
    this.size = this.waiting = 0;
    this.horizon = horizon;
  }

  push(item: number, key: number): void {
    if (key <= this.horizon) return this.siftUp(item, key);
    if (this.waiting === this.waitingKeys.length) {
      this.waitingKeys = doubled(this.waitingKeys);
      this.waitingItems = doubled(this.waitingItems);
    }
    this.waitingKeys[this.waiting] = key;
    this.waitingItems[this.waiting++] = item;
  }

  /** Infinity when the queue is empty. Call it before `peek` or `pop`. */
  lowestKey(): number {
    if (this.size === 0 && this.waiting > 0) this.widen();
    return this.size === 0 ? Infinity : this.keys[0];
  }

  peek(): number {
    return this.items[0];
  }

  pop(): number {
    const { keys, items } = this;
    const lowest = items[0];
    const size = --this.size;
    const key = keys[size];
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      child += +(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[slot] = keys[child];
      items[slot] = items[child];
      slot = child;
    }
    keys[slot] = key;
    items[slot] = items[size];
    return lowest;
  }

  private widen(): void {
    const { waitingKeys, waitingItems, waiting } = this;
    let lowest = Infinity;
    for (let k = 0; k < waiting; k++) if (waitingKeys[k] < lowest) lowest = waitingKeys[k];
    this.horizon = 2 * lowest;
    this.waiting = 0;
    for (let k = 0; k < waiting; k++) this.push(waitingItems[k], waitingKeys[k]);
  }

  private siftUp(item: number, key: number): void {
    if (this.size === this.keys.length) {
      this.keys = doubled(this.keys);
      this.items = doubled(this.items);
    }
    const { keys, items } = this;
    let slot = this.size++;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[slot] = keys[parent];
      items[slot] = items[parent];
      slot = parent;
    }
    keys[slot] = key;
    items[slot] = item;
  }
}
