/** The unit, the period and the currency that a header, a cell or a number format states. */
import { keyOf } from "../../../workbook/cells";
import { CURRENCY_CODES } from "../../../workbook/numbers";
import { anyOf } from "../../words/patterns";

type Lexicon = [name: string, words: RegExp][];

function lexicon(entries: Record<string, string>): Lexicon {
  return Object.entries(entries).map(([name, words]) => [name, anyOf(words)]);
}

/** What a whole vehicle costs, as against what it carries. */
export const LOADS = "loads";

const UNITS = lexicon({
  "100 kg": "100_?kg dt",
  kg: "kg kgs kilo kilos kilogram* кг",
  m2: "m2 sqm",
  kt: "kt kilotonne*",
  tonnes: "t mt ton tons tonne tonnes tonnen tonelada* т тонн*",
  lb: "lb lbs pounds",
  cwt: "cwt",
  TEU: "teus?",
  FEU: "feus?",
  pallets: "pallet* palette* palet* pal plt plts epal паллет*",
  cases: "case cases cs carton* ctn box boxes karton* caja*",
  pieces: "pc pcs piece* ea each stk stück шт",
  bags: "bag bags sack*",
  hl: "hl hectolit*",
  litres: "l ltr litre* liter* litro*",
  m3: "m3 cbm",
  gallons: "gal gallon*",
  barrels: "bbl barrel*",
  [LOADS]:
    "truck trucks truckload* load loads ftl trip trips lkw tour fahrt camion* container* shipment flat lump",
});

const PERIODS = lexicon({
  day: "daily (?:per_|a_|/_?)(?:day|d|tag|jour) täglich",
  week: "weekly (?:per_|a_|pro_|/_?)(?:week|wk|woche|semaine) wöchentlich",
  month: "monthly (?:per_|a_|pro_|/_?)(?:month|mo|mth|monat|mois) monatlich",
  year: "annual yearly (?:per_|a_|pro_|/_?)(?:year|yr|annum|jahr) jährlich",
});

const THOUSANDS = /(?<![\d.,a-w])(?:1[,. ]?|')?000s?(?!\d| rows)|\(k\b(?! w)/;
const SCALES = lexicon({
  tens: "tens",
  dozens: "dozen* doz dutzend* douzaine* docena*",
  hundreds: "hundreds? 100s cientos centaines centenas",
  thousands:
    "thousands? tsd tausend milliers miles_de millares milhares milheiros migliaia duizend* tys тыс *千*",
  "ten thousands": "*万* *萬*",
  lakhs: "lakhs? lacs?",
  millions: "millions? millionen millones mio mn mln млн",
  crores: "crores?",
});
const PER_DISTANCE =
  /(?:\b(?:per|pro|je|par|por|a) |за |\/ ?)(?:100 ?)?(?:[\p{L}]{1,7}[-. ·*/]?)?(?:km|kilomet\p{L}*|miles?|mi|км)(?!\p{L})|\b(?:km|mileage|mile)[- ]?(?:rate|satz|preis)|kilometer(?:satz|preis)/u;

const SIGNS: Record<string, string> = { "€": "EUR", "£": "GBP", zł: "PLN", kč: "CZK", "₹": "INR", "₽": "RUB", "₺": "TRY", r$: "BRL", a$: "AUD", c$: "CAD", nz$: "NZD", us$: "USD", hk$: "HKD", s$: "SGD", "cn¥": "CNY", "jp¥": "JPY" }; // prettier-ignore
const CURRENCY = new RegExp(
  `(?<=¤)[A-Z]{3}|(?<![A-Za-z])(?:${CURRENCY_CODES.toUpperCase()})(?![A-Za-z])|(?<![A-Za-z])(?:[RACS]|NZ|US|HK)\\$|(?:CN|JP)¥|zł|Kč|(?!¤)\\p{Sc}|(?<![A-Za-z])(?:[Ee]uros?|eur|usd|gbp|pln|chf)(?![a-z])`,
  "u",
);

function named(entries: Lexicon, key: string): string | undefined {
  return entries.find(([, words]) => key.search(words) >= 0)?.[0];
}

function plain(text: string): string {
  return keyOf(text.replace(/¤[A-Z]{3}/, "").replace(/([a-z])([A-Z])|_/g, "$1 $2"));
}

/** "kg", or "25 kg" for sacks of that weight. Plain "units" says nothing. */
export function unitIn(text: string): string | undefined {
  const key = plain(text);
  const [, size, measure] =
    /(?<![\w.,]|(?:week|wk|kw) )(?!20\d\d )(\d[\d.,]*) ?(kg|lb|l|t)(?![a-z])/.exec(key) ?? [];
  return size && !/^(1|1?[,. ]?000)$/.test(size) ? `${size} ${named(UNITS, measure)}` : named(UNITS, key);
}

export function scaleIn(text: string): string | undefined {
  const key = plain(text);
  return THOUSANDS.test(key) ? "thousands" : named(SCALES, key);
}

/** What a rate is for: the unit after "per" or a slash. In "Truck rate" the truck is only the carrier. */
export function basisIn(text: string): string | undefined {
  const after = /(?:\b(?:per|pro|je|par|por|a)\b|\/)(.*)/.exec(plain(text))?.[1];
  return after === undefined ? undefined : named(UNITS, after);
}

/** "100" for a rate "per 100 units". */
export function batchIn(text: string): string | undefined {
  return /(?:\b(?:per|pro|je|par|por)|\/) ?(10+|1[,.' ]000)\b(?! ?(?:kg|km))/.exec(plain(text))?.[1];
}

export function periodIn(text: string): string | undefined {
  return named(PERIODS, plain(text).replace("/", " /"));
}

/** "Rate per km" is, but "Cost at 0.10 per km" has been worked out from one. */
export function isPerDistance(text: string): boolean {
  const key = plain(text);
  return PER_DISTANCE.test(key) && !/\d[.,]\d|[×=]|\bx\b|\bat \D?\d/.test(key);
}

/** Its code, or its sign where that stands for several. */
export function currencyIn(text: string): string | undefined {
  const found = CURRENCY.exec(text)?.[0].toLowerCase();
  return found && (SIGNS[found] ?? found.slice(0, 3).toUpperCase());
}

/** Whether there is more than one. A bare $ or ¥ may be any of the currencies that use it. */
export function areMixed(currencies: string[]): boolean {
  const all = new Set(currencies);
  if ([...all].some((code) => /^(USD|CAD|AUD|NZD|SGD|HKD|MXN)$/.test(code))) all.delete("$");
  if ([...all].some((code) => /^(JPY|CNY|RMB)$/.test(code))) all.delete("¥");
  return all.size > 1;
}

/** What a number format prints beside the number. A code that it marks as a currency gets ¤ before it: KGS is then no kilos. */
export function literalsOf(format: string): string {
  return format
    .split(";")[0]
    .replace(/\[\$(?=[A-Z]{3}\b)/g, "[$¤")
    .replace(/\[\$([^\]-]*)[^\]]*\]/g, '"$1"')
    .replace(/"([^"]*)"|\\(.)|(\p{Sc})|\[[^\]]*\]|[_*].|./gu, "$1$2$3");
}
