/** What a single cell holds. */
import { isDate } from "./dates";
import { parseNumber } from "./numbers";
import type { CellValue } from "./source";

/** The error that stands for a formula whose result was not saved with the file. */
export const NOT_CALCULATED = "not calculated";

/** An error value counts as a number: it stands where one was meant. */
export type Kind = "blank" | "number" | "mark" | "sign" | "word";

const CLOSED =
  /^(?:[\p{Pd}−]+|[x×х*.m∞]|n\/a|n\.?a\.?|\+?inf|infinity|closed|no (?:rate|quote|bid|route|lane|service)|not served)$/u;
const SIGN = /^(?:[<>=]?=|=?[<>]|[≤≥≦≧⩽⩾])$/;
/** Text that needs no more than lower case to be compared. */
const PLAIN = /^(?!.* {2})[ -~]*$/;
const NOTHING = /^[\s\p{Cf}]*$/u;

export function isBlank(value: CellValue): boolean {
  return typeof value === "string" && (value === "" || NOTHING.test(value));
}

/** A label as it is shown: exactly as typed, but for outer spaces. */
export function labelOf(value: CellValue): string {
  if (typeof value === "object" || isBlank(value)) return "";
  return typeof value === "boolean" ? String(value).toUpperCase() : String(value).trim();
}

/** A label as it is compared: letter case, a code's leading zeros and what cannot be seen do not count. */
export function keyOf(value: CellValue): string {
  const key = exactKeyOf(value);
  return key.startsWith("0") ? key.replace(/^0+(?=\d+$)/, "") : key;
}

/** The keys of one list's labels. Where it has both 007 and 7, they stay two. */
export function keysOf(values: CellValue[]): string[] {
  const exact = values.map(exactKeyOf);
  if (!exact.some((key) => key.startsWith("0"))) return exact;
  const spellings = new Map<string, number>();
  for (const key of new Set(exact)) spellings.set(keyOf(key), (spellings.get(keyOf(key)) ?? 0) + 1);
  return exact.map((key) => (spellings.get(keyOf(key)) === 1 ? keyOf(key) : key));
}

/** As `keyOf`, but with a code's leading zeros. */
export function exactKeyOf(value: CellValue): string {
  const label = labelOf(value);
  if (PLAIN.test(label)) return label.toLowerCase();
  return label
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[‘’]/g, "'")
    .replace(/\p{Pd}/gu, "-")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase()
    .replaceAll("i\u0307", "i")
    .replaceAll("ı", "i")
    .replaceAll("ς", "σ")
    .replaceAll("ß", "ss");
}

export function kindOf(value: CellValue): Kind {
  if (typeof value === "boolean") return "word";
  if (typeof value !== "string") return "number";
  if (isBlank(value)) return "blank";
  if (/\p{Nd}/u.test(value)) return parseNumber(value, null) ? "number" : "word";
  const key = keyOf(value);
  if (CLOSED.test(key)) return "mark";
  return SIGN.test(key) ? "sign" : "word";
}

/** A dash alone, as accountants write 0. */
export function isDash(value: CellValue): boolean {
  return typeof value === "string" && /^\s*[\p{Pd}−]+\s*$/u.test(value);
}

const ENDLESS =
  /^\s*(∞|inf|infinite|infinity|unlimited|no limit|unbegrenzt|illimitée?|ilimitad[oa]|illimitat[oa]|onbeperkt)\s*$/i;

export function isEndless(value: CellValue): boolean {
  return typeof value === "string" && ENDLESS.test(value);
}

/** Whether a cell could hold a place's number, such as 7 or "007". */
export function isCode(value: CellValue): boolean {
  return typeof value === "string" ? /^\s*\+?\d+\s*$/.test(value) : Number.isInteger(value);
}

/** The cell's number, or NaN; for telling what a cell is, never for the problem itself. */
export function roughNumber(value: CellValue): number {
  if (typeof value !== "string") return typeof value === "number" ? value : NaN;
  const parsed = parseNumber(value, null);
  return parsed && "value" in parsed ? parsed.value : NaN;
}

export function nearlyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
}

const LONGEST_QUOTE = 60;

export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** Completes "Found …". */
export function describeCell(value: CellValue): string {
  if (isBlank(value)) return "an empty cell";
  if (isDate(value)) return `the date ${labelOf(value)}`;
  if (typeof value === "string" && /^\d+:\d\d$/.test(value)) return `the time ${value}`;
  if (typeof value === "string") return `the text ${quote(value.trim())}`;
  if (typeof value !== "object") return labelOf(value);
  return value.error === NOT_CALCULATED ? "a formula with no saved result" : `the error ${value.error}`;
}
