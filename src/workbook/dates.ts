/** Dates. Excel keeps one as a count of days, and only its number format tells it from an amount. */
import type { CellValue } from "./source";

/** Day 0, in milliseconds. */
const EPOCH = Date.UTC(1899, 11, 30);
const DAY = 86_400_000;
/** 31 December 9999. */
const LAST_DAY = 2_958_465;

/** Whether a number format shows a date, or a time alone. */
export function momentShown(format: string): "date" | "time" | null {
  if (format === "General") return null;
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/[#?]|(?<![s0]\.?)0/.test(codes)) return null;
  if (/[dy]/i.test(codes)) return "date";
  return /[hs]/i.test(codes) ? "time" : /m/i.test(codes) ? "date" : null;
}

/** "4:30". */
export function timeText(days: number): string {
  const minutes = Math.round(days * 24 * 60);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

/** "2026-05-01", with the time if it has one. Null for a number that is no day. */
export function dateText(days: number): string | null {
  if (!(days >= 1 && days <= LAST_DAY)) return null;
  // Excel counts a 29 February 1900.
  const moment = new Date(EPOCH + Math.round(days < 60 ? (days + 1) * DAY : days * DAY)).toISOString();
  return Number.isInteger(days) ? moment.slice(0, 10) : `${moment.slice(0, 10)} ${moment.slice(11, 16)}`;
}

const WRITTEN =
  /^\s*(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])(\d\d?|[a-z]{3})\3\d\d(\d\d)?)([ T][\d:.]+Z?)?\s*$/i;

/** Whether a cell holds a date, as `dateText` or an export writes one. */
export function isDate(value: CellValue): boolean {
  return typeof value === "string" && WRITTEN.test(value);
}
