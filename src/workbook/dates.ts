/** Dates. Excel keeps one as a count of days, and only its number format tells it from an amount. */
import type { CellValue } from "./source";

/** Day 0, in milliseconds. */
const EPOCH = Date.UTC(1899, 11, 30);
const DAY = 86_400_000;
/** 31 December 9999. */
const LAST_DAY = 2_958_465;

/** A time alone is a duration, which may well be what is minimised. */
export function isDateFormat(format: string): boolean {
  if (format === "General") return false;
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/[#?]|(?<![s0]\.?)0/.test(codes)) return false;
  return /[dy]/i.test(codes) || (/m/i.test(codes) && !/[hs]/i.test(codes));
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
