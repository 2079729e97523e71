/** A binary heap of whole numbers by key. An item may be queued more than once. */
import { doubled } from "./flows";

export class Queue {
  private keys = new Float64Array(256);
  private items = new Int32Array(256);
  size = 0;

  lowestKey(): number {
    return this.keys[0];
  }

  push(item: number, key: number): void {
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
}
