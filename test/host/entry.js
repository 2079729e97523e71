/** What Excel makes of text put into a cell, whether typed or set through `Range.values`. */
import { invalidArgument } from "./errors.js";
import { isErrorText, parseFormula } from "./formula-parser.js";

const MAX_TEXT = 32_767;
const MAX_FORMULA = 8192;
const NUMBER = /^(\()?([+-])?\$?((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(e[+-]?\d+)?(%)?(\))?$/i;
const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const DATE = new RegExp(
  String.raw`^(?:\d{4}-\d\d?-\d\d?(?:[T ][\d:.]+Z?)?|\d\d?[-/]\d\d?(?:[-/]\d{2,4})?|${MONTH}[- ]\d{1,4}|\d\d?[- ]${MONTH})$`,
  "i",
);
const DAYS_BEFORE_1970 = 25_569;

function asNumber(text) {
  const match = NUMBER.exec(text);
  if (!match || Boolean(match[1]) !== Boolean(match[6])) return null;
  const size = Number(match[3].replaceAll(",", "") + (match[4] ?? "")) / (match[5] ? 100 : 1);
  return match[1] || match[2] === "-" ? -size : size;
}

function asDate(text) {
  const time = /^(\d\d?):(\d\d)$/.exec(text);
  if (time) return (Number(time[1]) * 60 + Number(time[2])) / 1440;
  const days = DATE.test(text) ? Math.round(Date.parse(text) / 86_400_000) : NaN;
  return Number.isNaN(days) ? null : days + DAYS_BEFORE_1970;
}

function asFormula(text) {
  if (text.length > MAX_FORMULA) throw invalidArgument();
  try {
    parseFormula(text);
    return { formula: text.startsWith("=") ? text : `=${text}` };
  } catch {
    if (text.startsWith("=")) throw invalidArgument();
    return text;
  }
}

/** `isTextCell` says whether the cell has the number format "@". */
export function interpret(input, isTextCell) {
  if (typeof input === "object") throw invalidArgument();
  if (typeof input !== "string" || input === "") return input;
  const quoted = input.startsWith("'");
  if (input.length - Number(quoted) > MAX_TEXT) throw invalidArgument();
  if (quoted) return input.slice(1);
  if (isTextCell()) return input;
  const text = input.trim();
  if (/^(true|false)$/i.test(text)) return /^t/i.test(text);
  if (isErrorText(text)) return { error: text };
  return asNumber(text) ?? asDate(text) ?? (/^[=+\-@]./s.test(input) ? asFormula(input) : input);
}
