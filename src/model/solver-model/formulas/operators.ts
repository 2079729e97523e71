/** Excel's operators, and the functions that work item by item. */
import { Linear } from "./linear";
import {
  type Matrix,
  type Plain,
  type Scalar,
  Total,
  Trouble,
  broadcast,
  excelError,
  fixed,
  leadingCells,
  multiply,
  sourceOf,
  toNumber,
  toText,
} from "./values";

type Amount = number | Linear | Trouble;

const amountOf = (item: Scalar): Amount => (typeof item === "object" ? item : toNumber(item));
const finite = (number: number): Scalar => (Number.isFinite(number) ? number : excelError("#NUM!"));

function negated(item: Scalar): Amount {
  const amount = amountOf(item);
  return typeof amount === "number" ? 0 - amount : amount instanceof Linear ? amount.times(-1) : amount;
}

function divide(a: Scalar, b: Scalar): Scalar {
  const [top, bottom] = [amountOf(a), amountOf(fixed(b, "divides by a changing cell"))];
  if (top instanceof Trouble) return top;
  if (typeof bottom !== "number") return bottom;
  if (bottom === 0) return excelError("#DIV/0!");
  return typeof top === "number" ? top / bottom : top.times(1 / bottom);
}

const RANKS = ["number", "string", "boolean"];

/** Below, at or above 0, in Excel's order: numbers, then text in any case, then FALSE and TRUE. */
export function order(a: Plain, b: Plain): number {
  if (a === b) return 0;
  if (typeof a === "string" && typeof b === "string") {
    const [x, y] = [a.toLowerCase(), b.toLowerCase()];
    return x === y ? 0 : x < y ? -1 : 1;
  }
  if (typeof a === typeof b || a === "" || b === "") return Number(a) - Number(b);
  return RANKS.indexOf(typeof a) - RANKS.indexOf(typeof b);
}

export const COMPARISONS: Record<string, (order: number) => boolean> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  ">": (order) => order > 0,
  "<=": (order) => order <= 0,
  ">=": (order) => order >= 0,
};

/** Away from 0, toward it or to the nearest, on the number as Excel shows it. */
function rounding(round: (size: number) => number): (x: number, digits?: number) => number {
  return (x, digits = 0) => {
    const scale = 10 ** Math.trunc(digits);
    return (Math.sign(x) * round(Number((Math.abs(x) * scale).toPrecision(15)))) / scale;
  };
}

const OF_NUMBERS: Partial<Record<string, (...numbers: number[]) => number>> = {
  "^": Math.pow,
  POWER: Math.pow,
  ABS: Math.abs,
  SQRT: Math.sqrt,
  EXP: Math.exp,
  LN: Math.log,
  INT: Math.floor,
  SIGN: Math.sign,
  SIN: Math.sin,
  COS: Math.cos,
  ACOS: Math.acos,
  ASIN: Math.asin,
  RADIANS: (x) => (x * Math.PI) / 180,
  PI: () => Math.PI,
  MOD: (x, y) => x - y * Math.floor(x / y),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor),
  CEILING: (x, step) => Math.ceil(Number((x / step).toPrecision(15))) * step,
  FLOOR: (x, step) => Math.floor(Number((x / step).toPrecision(15))) * step,
};

const OF_VALUES: Partial<Record<string, (...items: Plain[]) => Scalar>> = {
  "&": (a, b) => toText(a) + toText(b),
  CONCATENATE: (...items) => items.map(toText).join(""),
  LEFT: (text, count = 1) => toText(text).slice(0, Number(count)),
  RIGHT: (text, count = 1) => toText(text).slice(Math.max(0, toText(text).length - Number(count))),
  MID: (text, from, count) => toText(text).slice(Number(from) - 1, Number(from) - 1 + Number(count)),
  LEN: (text) => toText(text).length,
  TRIM: (text) => toText(text).replace(/ +/g, " ").trim(),
  UPPER: (text) => toText(text).toUpperCase(),
  LOWER: (text) => toText(text).toLowerCase(),
  EXACT: (a, b) => toText(a) === toText(b),
  FIND: (part, text) => toText(text).indexOf(toText(part)) + 1 || excelError("#VALUE!"),
  VALUE: toNumber,
  NOT: (item) => !item,
  TRUE: () => true,
  FALSE: () => false,
  NA: () => excelError("#N/A"),
};

/** These give the same for any plan, since a changing cell holds a number. */
const OF_KINDS: Partial<Record<string, (item: Scalar) => Scalar>> = {
  ISNUMBER: (item) => typeof item === "number" || item instanceof Linear,
  ISTEXT: (item) => typeof item === "string" && item !== "",
  ISBLANK: (item) => item === "",
  ISERROR: (item) => item instanceof Trouble,
  ISNA: (item) => item instanceof Trouble && item.causes[0].what === "#N/A",
  N: (item) => (typeof item === "object" ? item : typeof item === "string" ? 0 : Number(item)),
};

export function usesOnPlan(name: string): string {
  if (name in COMPARISONS) return "tests the value of a changing cell";
  return name === "^" ? "raises a changing cell to a power" : `applies ${name} to a changing cell`;
}

function joinOf(name: string, operands: Matrix[]): ((items: Scalar[], at: number[]) => Scalar) | undefined {
  const [a, b] = operands;
  if (name === "*") return ([x, y], [i, j]) => multiply(x, y, sourceOf(a, i), sourceOf(b, j));
  if (name === "/") return ([x, y]) => divide(x, y);
  if (name === "-" && !b) return ([x]) => negated(x);
  if (name === "+" || name === "-") {
    return ([x, y], [i, j]) => {
      const total = new Total();
      total.add(amountOf(x), sourceOf(a, i));
      total.add(name === "+" ? amountOf(y) : negated(y), sourceOf(b, j));
      return total.value;
    };
  }
  const [ofKind, ofNumbers, test] = [
    OF_KINDS[name],
    OF_NUMBERS[name],
    name in COMPARISONS && COMPARISONS[name],
  ];
  if (ofKind) return ([x]) => (x instanceof Trouble && !x.isError ? x : ofKind(x));
  const ofValues = test ? (x: Plain, y: Plain): boolean => test(order(x, y)) : OF_VALUES[name];
  if (!ofValues && !ofNumbers) return undefined;
  return (items) => {
    if (ofNumbers === Math.pow && items[1] === 1) return items[0];
    for (const item of items) if (typeof item === "object") return fixed(item, usesOnPlan(name));
    if (ofValues) return ofValues(...(items as [Plain, Plain]));
    const numbers = (items as Plain[]).map(toNumber);
    return (
      numbers.find((number) => number instanceof Trouble) ?? finite(ofNumbers!(...(numbers as number[])))
    );
  };
}

export function isItemwise(name: string): boolean {
  return joinOf(name, []) !== undefined;
}

/** Undefined if there is no such operator or function. */
export function operate(name: string, operands: Matrix[]): Matrix | undefined {
  const join = joinOf(name, operands);
  if (!join) return undefined;
  const result = broadcast(operands, join);
  if ("+-*/".includes(name)) result.from = leadingCells(operands, result.items.length);
  return result;
}
