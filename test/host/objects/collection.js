import { sameText } from "../address.js";
import { found, invalidArgument, itemNotFound } from "../errors.js";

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
  constructor(map) {
    super();
    this.#map = map;
  }
  get items() {
    return [...this.#map.keys()].map((key) => new Entry(this.#map, key));
  }
  getItemOrNullObject(key) {
    return this.#map.has(key) ? new Entry(this.#map, key) : null;
  }
  add(key, value) {
    this.#map.set(key, value);
    return new Entry(this.#map, key);
  }
}

/** Unlike settings, these hold only text, under keys of limited length whose letter case does not matter. */
export class CustomProperties extends Entries {
  getItemOrNullObject(key) {
    return this.items.find((entry) => sameText(entry.key, key)) ?? null;
  }
  add(key, value) {
    if (typeof value !== "string" || !key || key.length > 255) throw invalidArgument();
    return super.add(this.getItemOrNullObject(key)?.key ?? key, value);
  }
}
