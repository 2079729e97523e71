/** Numbers stored as text. */
import type { Outline } from "./source";

export type Separators = Outline["separators"];

/** `ambiguous` gives both readings of text such as "1,234". */
export type ParsedNumber = { value: number; currency?: string } | { ambiguous: [number, number] } | null;

export const CURRENCY_CODES =
  "usd|eur|gbp|chf|jpy|cny|rmb|inr|rub|cad|aud|nzd|sek|nok|dkk|pln|czk|huf|brl|mxn|zar|try|uah|krw|sgd|hkd|ron|bgn|aed|thb|idr";
const CURRENCY = `(?:us|[acr]|nz|hk)?\\$|\\p{Sc}|${CURRENCY_CODES}|kr\\.?|zł|kč|rs\\.?|руб\\.?|р\\.|грн\\.?|元|円`;
const AMOUNT = new RegExp(
  `^([+-])? ?(${CURRENCY})? ?([+-])? ?([\\d.,](?:[\\d.,' ]*[\\d.,])?)(e[+-]?\\d+)? ?(${CURRENCY})? ?(-)?$`,
  "u",
);
const PLAIN = /^-?\d{1,15}(\.(\d{1,2}|\d{4,}))?$/;
/** Longer than any currency's code. */
const A_WORD = /[A-Za-z]{4}/;
const LONGEST = 64;

function normalise(text: string): string {
  return (
    text
      // Only digits and punctuation are folded: full compatibility folding would turn 10² into 102.
      .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
      .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
      .replace(/\p{Cf}/gu, "")
      .replace(/[−–]/g, "-")
      .replaceAll("’", "'")
      .replace(/\s+/g, " ")
      .trim()
      .toLowerCase()
  );
}

/** The digits of a whole number grouped in thousands, or in lakhs as in India; null if grouped otherwise. */
function ungroup(whole: string): string | null {
  if (/^\d*$/.test(whole)) return whole;
  const grouped =
    /^[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*$/.test(whole) || /^[1-9]\d?(,\d\d)+,\d{3}$/.test(whole);
  return grouped ? whole.replace(/\D/g, "") : null;
}

/** The digits read with `decimal` as the decimal mark, in JavaScript's spelling. */
function withDecimal(digits: string, decimal: string): string | null {
  const [whole, fraction = "", ...more] = digits.split(decimal);
  const plain = ungroup(whole);
  if (plain === null || more.length > 0 || !/^\d*$/.test(fraction) || plain + fraction === "") return null;
  return fraction === "" ? plain : `${plain}.${fraction}`;
}

/** Reads spaces, currency signs, thousands separators, decimal commas and accountants' negatives. */
export function parseNumber(text: string, separators: Separators): ParsedNumber {
  if (PLAIN.test(text)) return { value: Number(text) + 0 };
  if (A_WORD.test(text)) return null;
  const clean = normalise(text);
  if (clean.length > LONGEST) return null;
  const brackets = /^([^\d()]*)\(([^()]+)\)([^\d()]*)$/.exec(clean);
  const match = AMOUNT.exec(brackets ? brackets.slice(1).join("").trim() : clean);
  if (!match) return null;
  const [, first, before, second, digits, exponent = "", after, last] = match;
  const signs = [first, second, last, brackets && "-"].filter(Boolean);
  // "12,-" is twelve, in the German manner, and "12-" is minus twelve: too close to call.
  if (signs.length > 1 || (before && after) || (last && /\D$/.test(digits))) return null;

  const [point, comma] = [".", ","].map((decimal) => {
    const spelling = withDecimal(digits, decimal);
    return spelling === null ? null : Number(`${signs[0] ?? ""}${spelling}${exponent}`) + 0;
  });
  let value = point ?? comma;
  if (value === null || !Number.isFinite(value) || !Number.isFinite(comma ?? 0)) return null;
  if (point !== null && comma !== null && point !== comma) {
    const mark = digits.includes(",") ? "," : ".";
    const [asDecimal, asThousands] = mark === "," ? [comma, point] : [point, comma];
    if (exponent || separators?.decimal === mark) value = asDecimal;
    else if (separators?.thousands === mark) value = asThousands;
    else return { ambiguous: [asThousands, asDecimal] };
  }
  const currency = before ?? after;
  return currency ? { value, currency } : { value };
}
