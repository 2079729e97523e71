/** Finds the cells that meet a criterion of SUMIF, or that a look-up asks for. An index serves the usual case. */
import { COMPARISONS, order } from "./operators";
import { type Matrix, type Plain, type Scalar, Trouble, fixed, toText, varies } from "./values";

interface Index {
  positions: Map<string, number[]>;
  /** The positions of the items that depend on the plan. */
  varying: number[];
}

const indexes = new WeakMap<Matrix, Index>();
const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** Text that is a number counts as that number, and letter case does not count. */
function keyOf(item: Plain): string {
  return toText(typeof item === "string" && NUMBER.test(item) ? Number(item) : item).toLowerCase();
}

function indexOf(range: Matrix): Index {
  let index = indexes.get(range);
  if (!index) {
    const positions = new Map<string, number[]>();
    const varying: number[] = [];
    const keys = new Map<Plain, number[]>();
    range.items.forEach((item, at) => {
      if (varies(item)) varying.push(at);
      if (typeof item === "object") return;
      let list = keys.get(item);
      if (!list) {
        list = positions.get(keyOf(item)) ?? [];
        positions.set(keyOf(item), list);
        keys.set(item, list);
      }
      list.push(at);
    });
    indexes.set(range, (index = { positions, varying }));
  }
  return index;
}

function wildcards(pattern: string): RegExp {
  const parts = pattern.replace(/~([*?~])|[*?]|[^\p{L}\p{N}]/gu, (sign, escaped?: string) => {
    if (sign === "*" || sign === "?") return sign === "*" ? ".*" : ".";
    return `\\u{${(escaped ?? sign).codePointAt(0)!.toString(16)}}`;
  });
  return new RegExp(`^${parts.replace(/(\.\*)+/g, ".*")}$`, "isu");
}

function scan(range: Matrix, test: (item: Plain) => boolean): number[] {
  const found: number[] = [];
  range.items.forEach((item, at) => typeof item !== "object" && test(item) && found.push(at));
  return found;
}

function equalTo(range: Matrix, wanted: Plain, hasWildcards: boolean): number[] {
  if (!hasWildcards || typeof wanted !== "string" || !/[*?]/.test(wanted))
    return indexOf(range).positions.get(keyOf(wanted)) ?? [];
  const pattern = wildcards(wanted);
  return scan(range, (item) => typeof item === "string" && item !== "" && pattern.test(item));
}

/** What is asked for, unless the plan has a say in the answer. A whole column may hold a total that has none. */
function question(range: Matrix, asked: Scalar, matters: (at: number) => boolean): Plain | Trouble {
  const at = indexOf(range).varying.find(matters);
  return fixed(at === undefined ? asked : range.items[at], "picks cells by the value of a changing cell");
}

/** The positions, in order, of the cells that meet a criterion such as "Lyon", 7, ">0" or "<>Hub*". */
export function meeting(range: Matrix, criterion: Scalar, summed: Matrix | null): number[] | Trouble {
  const asked = question(range, criterion, (at) => typeof summed?.items[at] !== "string");
  if (asked instanceof Trouble) return asked.isError ? [] : asked;
  if (typeof asked !== "string" || asked === "") return equalTo(range, asked === "" ? 0 : asked, false);
  const sign = /^(<>|[<>]=?|=)?/.exec(asked)![0];
  const text = asked.slice(sign.length);
  if (sign === "" || sign === "=") return equalTo(range, text, true);
  if (sign === "<>") {
    const equal = new Set(equalTo(range, text, true));
    return [...range.items.keys()].filter((at) => !equal.has(at));
  }
  const limit = NUMBER.test(text) ? Number(text) : text;
  return scan(
    range,
    (item) => typeof item === typeof limit && item !== "" && COMPARISONS[sign](order(item, limit)),
  );
}

/** Where a look-up finds a value, or −1. `way` is 0 for just that value, and ±1 for a list that rises or falls. */
export function positionOf(range: Matrix, value: Scalar, way: number, hasWildcards = true): number | Trouble {
  const asked = question(
    range,
    value,
    (at) => typeof value !== "string" || range.items[at] instanceof Trouble,
  );
  if (asked instanceof Trouble) return asked;
  const isAlike = (at: number): boolean => typeof range.items[at] === typeof asked && range.items[at] !== "";
  if (way === 0) return equalTo(range, asked, hasWildcards).find(isAlike) ?? -1;
  // Bisection, as Excel does it: on a list that is not sorted, the answer depends on that.
  let [low, high, found] = [0, range.items.length - 1, -1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    let at = middle;
    while (at <= high && !isAlike(at)) at++;
    const side = at > high ? 1 : way * order(range.items[at] as Plain, asked);
    if (side > 0) high = middle - 1;
    else if (side < 0 && found >= 0 && order(range.items[found] as Plain, asked) === 0) break;
    else [found, low] = [at, at + 1];
  }
  return found;
}
