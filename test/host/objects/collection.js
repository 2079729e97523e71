import { found, itemNotFound } from "../errors.js";

/** A subclass gives `items` and `getItemOrNullObject`. */
export class Collection {
  get count() {
    return this.items.length;
  }
  getCount() {
    return this.items.length;
  }
  getItem(key) {
    return found(this.getItemOrNullObject(key));
  }
  getItemAt(index) {
    return found(this.items[index]);
  }
}

/** An entry of `workbook.settings` or of `worksheet.customProperties`. */
class Entry {
  #map;
  constructor(map, key) {
    this.#map = map;
    this.key = key;
  }
  get identity() {
    return { _Id: this.key };
  }
  get value() {
    if (!this.#map.has(this.key)) throw itemNotFound();
    return this.#map.get(this.key);
  }
  set value(value) {
    this.#map.set(this.key, value);
  }
  delete() {
    this.#map.delete(this.key);
  }
}

export class Entries extends Collection {
  #map;
  #check;
  constructor(map, check = () => {}) {
    super();
    this.#map = map;
    this.#check = check;
  }
  get items() {
    return [...this.#map.keys()].map((key) => new Entry(this.#map, key));
  }
  getItemOrNullObject(key) {
    return this.#map.has(key) ? new Entry(this.#map, key) : null;
  }
  add(key, value) {
    this.#check(key, value);
    this.#map.set(key, value);
    return new Entry(this.#map, key);
  }
}
