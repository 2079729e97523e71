/** The functions that add up ranges, and the others that take whole arrays. */
import { kindOf } from "../../../workbook/cells";
import { meeting } from "./criteria";
import { Linear, NO_CELL } from "./linear";
import { operate, usesOnPlan } from "./operators";
import {
  type Matrix,
  type Plain,
  type Scalar,
  Total,
  Trouble,
  broadcast,
  excelError,
  fixed,
  multiply,
  single,
  sourceOf,
  toText,
} from "./values";

/**
 * By cell, the numbers stored as text that multiply a changing cell. SUMPRODUCT takes them for 0, and so does the
 * first pass, which lists them. A second pass is given what they mean.
 */
export type TextNumbers = Map<number, number>;

export function sum(ranges: Matrix[]): Scalar {
  const total = new Total();
  for (const range of ranges)
    range.items.forEach((item, at) =>
      total.add(item, typeof item === "number" && item !== 0 ? sourceOf(range, at) : NO_CELL),
    );
  return total.value;
}

function sumProduct(ranges: Matrix[], text: TextNumbers): Scalar {
  const [{ rows, columns }] = ranges;
  if (ranges.some((range) => range.rows !== rows || range.columns !== columns)) return excelError("#VALUE!");
  const total = new Total();
  for (let at = 0; at < rows * columns; at++) {
    let product: Scalar = 1;
    for (const { items } of ranges)
      if (typeof items[at] === "object")
        product = product === 1 ? items[at] : multiply(product, items[at], NO_CELL, NO_CELL);
    for (const range of ranges) {
      let item = range.items[at];
      if (typeof item === "object") continue;
      if (typeof item !== "number") {
        const cell = product instanceof Linear && kindOf(item) === "number" ? sourceOf(range, at) : NO_CELL;
        if (cell !== NO_CELL && !text.has(cell)) text.set(cell, 0);
        item = text.get(cell) ?? "";
      }
      product = multiply(product, item, NO_CELL, sourceOf(range, at));
    }
    total.add(product);
  }
  return total.value;
}

function matrixProduct([a, b]: Matrix[]): Matrix {
  if (a.columns !== b.rows) return single(excelError("#VALUE!"));
  const items = Array.from({ length: a.rows * b.columns }, (_, at) => {
    const total = new Total();
    for (let k = 0; k < a.columns; k++) {
      const [i, j] = [Math.floor(at / b.columns) * a.columns + k, k * b.columns + (at % b.columns)];
      total.add(multiply(a.items[i], b.items[j], sourceOf(a, i), sourceOf(b, j)));
    }
    return total.value;
  });
  return { rows: a.rows, columns: b.columns, items };
}

function transposed({ rows, columns, items, from }: Matrix): Matrix {
  const turned = items.map((_, at) => items[(at % rows) * columns + Math.floor(at / rows)]);
  return {
    rows: columns,
    columns: rows,
    items: turned,
    from: rows === 1 || columns === 1 ? from : undefined,
  };
}

function includes(sorted: number[], value: number): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value;
}

/** `tests` are ranges and criteria by turns. Without `summed`, it counts. */
export function sumIfs(summed: Matrix | null, tests: Matrix[]): Matrix {
  const [ranges, criteria] = [0, 1].map((side) => tests.filter((_, at) => at % 2 === side));
  const { rows, columns } = summed ?? ranges[0];
  if (
    ranges.length !== criteria.length ||
    ranges.some((range) => range.rows !== rows || range.columns !== columns)
  )
    return single(excelError("#VALUE!"));
  return broadcast(criteria, (asked) => {
    const lists = asked.map((criterion, k) => meeting(ranges[k], criterion, summed));
    const trouble = lists.find((list) => list instanceof Trouble);
    if (trouble) return trouble;
    const [fewest, ...others] = (lists as number[][]).sort((a, b) => a.length - b.length);
    const total = new Total();
    for (const at of fewest)
      if (others.every((list) => includes(list, at))) total.add(summed ? summed.items[at] : 1);
    const { value } = total;
    const names = (asked as Plain[]).map(toText).filter((text) => !/^[<>]|[*?]/.test(text));
    if (value instanceof Linear) value.tag = names.map((name) => name.replace(/^=/, "").trim()).join(", ");
    return value;
  });
}

function filtered([range, keep, otherwise]: Matrix[]): Matrix {
  const trouble = keep.items.find((item) => typeof item === "object");
  if (trouble) return single(fixed(trouble, usesOnPlan("FILTER")));
  const byRow = keep.columns === 1 && keep.rows === range.rows;
  const items = range.items.filter(
    (_, at) => keep.items[byRow ? Math.floor(at / range.columns) : at % range.columns],
  );
  if (items.length === 0) return otherwise ?? single(excelError("#CALC!"));
  const rows = byRow ? items.length / range.columns : range.rows;
  return { rows, columns: items.length / rows, items };
}

const isAmount = (item: Scalar): boolean => typeof item === "number" || typeof item === "object";
const numbersIn = (items: Plain[]): number[] => items.filter((item) => typeof item === "number");
const extreme = (pick: (a: number, b: number) => number) => (items: Plain[]) =>
  numbersIn(items).reduce((a, b) => pick(a, b), numbersIn(items).at(0) ?? 0);

/** Of constants only. */
const OF_ALL: Partial<Record<string, (items: Plain[]) => Plain>> = {
  MAX: extreme(Math.max),
  MIN: extreme(Math.min),
  SUMSQ: (items) => numbersIn(items).reduce((total, x) => total + x * x, 0),
  AND: (items) => items.every((item) => typeof item === "string" || Boolean(item)),
  OR: (items) => items.some((item) => typeof item !== "string" && Boolean(item)),
  CONCAT: (items) => items.map(toText).join(""),
};

/** Undefined if there is no such function. */
export function aggregate(name: string, ranges: Matrix[], text: TextNumbers): Matrix | undefined {
  const all = (): Scalar[] => ranges.flatMap(({ items }) => items);
  if (ranges.length === 0) return undefined;
  switch (name) {
    case "SUM":
      return single(sum(ranges));
    case "SUMPRODUCT":
      return single(sumProduct(ranges, text));
    case "SUMIFS":
      return sumIfs(ranges[0], ranges.slice(1));
    case "COUNTIF":
    case "COUNTIFS":
      return sumIfs(null, ranges);
    case "MMULT":
      return ranges.length === 2 ? matrixProduct(ranges) : undefined;
    case "TRANSPOSE":
      return transposed(ranges[0]);
    case "FILTER":
      return ranges.length > 1 ? filtered(ranges) : undefined;
    case "AVERAGE":
      return operate("/", [single(sum(ranges)), single(all().filter(isAmount).length)]);
    case "COUNT":
      return single(
        all().filter((item) => isAmount(item) && !(item instanceof Trouble && item.isError)).length,
      );
    case "COUNTA":
      return single(all().filter((item) => item !== "").length);
    case "PRODUCT":
      if (ranges.every(({ items }) => items.length === 1 && isAmount(items[0])))
        return ranges.reduce((a, b) => operate("*", [a, b])!);
      return single(
        all()
          .filter(isAmount)
          .reduce((a, b) => multiply(a, b, NO_CELL, NO_CELL), 1),
      );
  }
  const ofAll = OF_ALL[name];
  const odd = ofAll && all().find((item) => typeof item === "object");
  return ofAll && single(odd ? fixed(odd, usesOnPlan(name)) : ofAll(all() as Plain[]));
}
