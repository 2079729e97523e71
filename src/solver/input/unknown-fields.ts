/** Finds the fields of a library call that mean nothing to it, and the nearest that do (by edit distance). */
import type { Network, Place, Route } from "../network";
import type { Problem } from "../types";
import { describeValue } from "../words";

const fields = <T>(...names: (keyof T)[]): Set<string> => new Set(names as string[]);

const KNOWN = {
  problem: fields<Problem>(
    "supply",
    "demand",
    "cost",
    "supplierWarehouses",
    "consumerWarehouses",
    "capacity",
    "minimum",
    "sense",
    "lotSize",
  ),
  network: fields<Network>("places", "routes", "sense", "lotSize", "maxOpen"),
  place: fields<Place>(
    "name",
    "supply",
    "demand",
    "warehouse",
    "capacity",
    "unitCost",
    "curve",
    "fixedCost",
    "singleSource",
  ),
  route: fields<Route>("from", "to", "cost", "capacity", "minimum", "curve", "fixedCost", "minimumIfUsed"),
  warehouse: new Set(["shape", "coefficient", "exponent", "rate", "formula", "limit"]),
  curve: new Set(["shape", "coefficient", "exponent", "rate", "formula", "limit"]),
};

/** Other words for a field, which no spelling would lead to. The first that the object knows is meant. */
const SYNONYMS: [RegExp, ...string[]][] = [
  [/^(objective|goal|direction|maximi[sz]e|minimi[sz]e|optimi[sz]e)$/, "sense"],
  [/^(max|maximum|upper|cap|limit|capacit)/, "capacity", "limit"],
  [/^(min|lower)/, "minimum"],
  [/^(price|profit|rate|weight|cost)/, "cost", "unitCost"],
  [/^(source|origin)$/, "from"],
  [/^(target|destination)$/, "to"],
  [/^(nodes|depots)$/, "places"],
  [/^(arcs|edges|lanes)$/, "routes"],
];

const MOST_NOTES = 10;

export class UnknownFields {
  /** One for each field name and kind of object. */
  readonly notes: string[] = [];
  private readonly seen = new Set<string>();

  check(object: unknown, kind: keyof typeof KNOWN): void {
    if (typeof object !== "object" || object === null || Array.isArray(object)) return;
    const known = KNOWN[kind];
    for (const field in object) {
      if (known.has(field) || this.notes.length === MOST_NOTES || this.seen.has(kind + field)) continue;
      if ((object as Record<string, unknown>)[field] === undefined) continue;
      this.seen.add(kind + field);
      const owner = kind === "problem" || kind === "network" ? "" : ` of a ${kind}`;
      this.notes.push(
        `The field ${describeValue(field)}${owner} is not known, and was ignored. ` +
          `The nearest known field is "${nearest(field.toLowerCase(), [...known])}".`,
      );
    }
  }
}

function nearest(field: string, known: string[]): string {
  const distances = known.map((name) => editDistance(field.slice(0, 40), name.toLowerCase()));
  const least = Math.min(...distances);
  const meant = SYNONYMS.flatMap(([words, ...names]) => (words.test(field) ? names : []));
  return (least > 2 && meant.find((name) => known.includes(name))) || known[distances.indexOf(least)];
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + +(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}
