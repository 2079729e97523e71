/**
 * The audit's world is closed: in a table that the model reads, a column passes in silence only if its header and its
 * contents both show that it cannot bear on the plan. This is the list of such columns.
 */
import { isBlank, isCode, keyOf, kindOf, labelOf } from "../../../workbook/cells";
import type { CellValue } from "../../../workbook/source";
import type { Meaning } from "../../binding";
import { Header } from "../../words/header";
import { anyOf } from "../../words/patterns";
import { BINDS, HINTS, statesAmount } from "../../words/rules";
import { areMixed, currencyIn, scaleIn } from "../units/measures";
import type { Series, Subject } from "../search/tables";

/** Facts about a place or a route that no plan depends on. */
export const DESCRIPTIVE =
  anyOf(`x y coord* easting northing elevation altitude population employees staff headcount
  fte ln div slsm omzet umsatz zeichen nmfc attachments industry bid_round agreement ext extension controller district office division organi[sz]ation doors docks bays gate* entrance area sqm sqft m² size built founded opened since age stops drops frequency crossings claims
  lines level tier segment channel stars speed temp temperature* weight gewicht density length width height seq* sort position pos
  service equipment airline driver payload abc otif on-time accuracy turns shelf reorder  dual shadow reduced_cost u v ui vj`);
export const KEPT_FOR_THE_RECORD =
  anyOf(`value worth *wert valeur valor credit_(?:limit|line|rating) budget* spend spent invoice* turnover
  last(?!_mile) previous prior prev old former ly histor* ytd benchmark* target saving* vorjahr* alt`);
/** Flags that describe a line, and do not switch it off. */
export const DESCRIBES =
  anyOf(`prefer* primary default key vip track* contract* tender* hazmat adr reefer chilled 
  tail* lift dock* appointment* booking toll ferry customs export import domestic international own new priority
  urgent express insur* edi checked acknowledged rail backhaul bonded certified iso (?:approved|checked|created|entered|updated|changed)_by`);
/** Pairs of places under these tell how things are, and forbid nothing. */
export const DESCRIBES_ROUTES =
  /current|today|prefer|primary|usual|default|home|last|histor|contact|carrier|mode|address|rep\b|status|active/i;
const NOTES = anyOf(
  "note notes notice* reason alert* message* remark* comment* instruction* bemerkung* hinweis* notiz* observa* commentaire* opmerking*",
);
/** What a driver or a clerk is told. */
const AT_THE_DOOR =
  anyOf(`stack* tail* fork* dock* call ring phone email park* gate door* entrance lunch book* slot
  appointment entered emailed portal edi po verified address reviewed signed repeat attached matches thanks new_(?:buyer|customer|account) ask contact invoice* paperwork fragile checked confirmed ok (?:mon|tues|wednes|thurs|fri|satur|sun)days?`);
const FOR_THE_DRIVER = anyOf(
  "info* driver* access deliver* unload* loading gate door* dock* directions text memo",
);
/** It is about how much goes, or whether anything does. */
const STOPS_GOODS =
  /\b(no|not|nothing)\b.*\b(deliver|ship|load|send|suppl|access|more than)|\b(nothing|same again|double|twice|half|extra|cancel\w*|instead|shut|until)\b|\b(at most|max\w*) \d+(?! ?(m|t)\b)|\d+ (units|pallets|cases)/;
const NAMING =
  /add?ress?|\brue\b|direccion|strasse|street|name|city|town|region|county|contact|customer|store|site|plant/;
const REFERS = anyOf(
  "contract* lane route line order document lot batch code ref reference key rating score index",
);
const MOST_STATES = 3;
/** They sort lines into kinds, which may not all be meant. */
const SORTS = anyOf("type kind class category state owner location loc bin reason");
/** In "No more than", "no" is no number. */
const NO_LABEL =
  /^no (more|less|fewer|deliver|goods|ship|driver|load|suppl|service|access|split|stock|route)|\b(suppl|deliver|serv|ship)\w* by$/u;
/** Words that say nothing against a harmless header. */
const GOES_WITH =
  anyOf(`e avg average net gross payment floor life point sales company vat border loading unloading drive
  damage utili* fill forecast opening run distribution mrp purchasing collection travel journey driving sailing voyage typical usual est estimated expected planned departures trips shipments road (?:review|creat|enter|updat|modifi|chang)ed`);
export const DATE = /^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d{2,4}$/;
/** Dates further apart than this are not of one plan. */
const DAYS_PLANNED = 100;
/** Stock that comes later than this after the rest may come too late. */
const DAYS_WAITED = 7;
const NOT_YET = anyOf("availab* ready releas* arriv* free");
const WORDS_OF_A_NOTICE = 3;
const SHORTEST_CODE = 4;

/** Whole numbers of one length with four digits or more, as references and dates are. */
export function areCodes(values: CellValue[]): boolean {
  const lengths = new Set(
    values.filter((value) => value !== "").map((value) => (isCode(value) ? labelOf(value).length : 0)),
  );
  const areRound = values.every((value) => Number(value) % 50 === 0);
  const areMasks = values.every((value) => /^[01]*$/.test(labelOf(value)));
  return !areMasks && lengths.size === 1 && [...lengths][0] >= SHORTEST_CODE && !areRound;
}

/** Only dates that Excel knows as such count: as text, day and month may be in either order. */
function spanInDays(dates: CellValue[]): number {
  const times = dates.map((date) =>
    /^\d{4}-/.test(labelOf(date)) ? Date.parse(labelOf(date).slice(0, 10)) : 0,
  );
  return (Math.max(...times) - Math.min(...times)) / 86_400_000 || 0;
}

/** Whether a header itself lays down a rule, whatever stands under it. */
export function forbids(header: string): boolean {
  const { text } = new Header(header);
  return STOPS_GOODS.test(text) || NO_LABEL.test(text) || text.search(BINDS) >= 0;
}

function isForTheDoor(value: CellValue): boolean {
  return keyOf(value).search(AT_THE_DOOR) >= 0 && !STOPS_GOODS.test(keyOf(value));
}

function laysDownRule(value: CellValue): boolean {
  const key = keyOf(value);
  return STOPS_GOODS.test(key) || (key.includes(" ") && key.search(BINDS) >= 0 && !isForTheDoor(value));
}

function hintsAtRule(value: CellValue): boolean {
  const key = keyOf(value);
  return (
    key.split(" ").length > 2 &&
    !isForTheDoor(value) &&
    (key.search(HINTS) >= 0 || (statesAmount(key) && /\b[a-z]{2}/.test(labelOf(value))))
  );
}

/** A sentence, or any remark under a header that says so, other than an instruction for the delivery. */
export function isNotice(header: string, value: CellValue): boolean {
  const isSentence =
    (labelOf(value).match(/(^| )\p{Ll}+/gu)?.length ?? 0) >= WORDS_OF_A_NOTICE &&
    !/\brue\b|add?ress?|direcci|stra(ss|ß)e|street|name|descr/i.test(header);
  return kindOf(value) === "word" && (isSentence || keyOf(header).search(NOTES) >= 0) && !isForTheDoor(value);
}

/** Its words that are neither harmless nor known from other headers. */
function unknownIn({ text }: Header): string[] {
  const lists = [DESCRIPTIVE, DESCRIBES, KEPT_FOR_THE_RECORD, GOES_WITH];
  return new Header(lists.reduce((left, words) => left.replace(words, " "), text)).unknown;
}

/** One harmless word proves nothing: "Zone" is a label, and "Zone factor on rate" is not. */
function isWhollyKnown({ text }: Header): boolean {
  const rest = [DESCRIPTIVE, DESCRIBES, KEPT_FOR_THE_RECORD, GOES_WITH].reduce(
    (left, words) => left.replace(words, " "),
    text,
  );
  return new Header(rest).only(
    "remark",
    "label",
    "distance",
    "time",
    "from",
    "to",
    "place",
    "order",
    "quantity",
    "supply",
    "demand",
    "vehicle",
    "date",
    "carrier",
    "currency",
    "cost",
    "capacity",
    "minimum",
    "otherwise",
    "profit",
    "period",
    "product",
    "total",
  );
}

/** A status has one usual value. */
export function isLopsided(words: CellValue[]): boolean {
  const counts = new Map<string, number>();
  for (const key of words.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts.values()].some((count) => count * 3 > words.length * 2);
}

function areHarmlessWords(header: Header, meaning: Meaning, words: CellValue[], isFull: boolean): boolean {
  const says = (list: RegExp): boolean => header.text.search(list) >= 0;
  const kinds = new Set(words.map(keyOf)).size;
  // Among thousands of names and references, some have any word by chance.
  const isNaming =
    NAMING.test(header.text) &&
    isWhollyKnown(header) &&
    !words.some((word) => /^\p{Ll}+ /u.test(labelOf(word)));
  if (!isNaming && (words.some(laysDownRule) || (!isWhollyKnown(header) && words.some(hintsAtRule))))
    return false;
  if (kinds === 1 && !isNaming && scaleIn(labelOf(words[0]).replace(/^\w+\W\d+$/, ""))) return false;
  const currencies = words.flatMap((word) => currencyIn(labelOf(word)) ?? []);
  if (currencies.length * 2 > words.length && areMixed(currencies) && meaning !== "currency") return false;
  // A yes on every line may state a rule for them all.
  if (isFull && kinds === 1) return keyOf(words[0]) !== "yes" || says(DESCRIBES) || isWhollyKnown(header);
  const isProse =
    !isFull &&
    !/address|name|street/.test(header.text) &&
    words.some((word) => labelOf(word).split(" ").length > 2);
  if (says(NOTES) || isProse) return (says(NOTES) || says(FOR_THE_DRIVER)) && words.every(isForTheDoor);
  if (words.every((word) => DATE.test(labelOf(word))))
    return (
      meaning === "remark" ||
      says(DESCRIPTIVE) ||
      (isFull && spanInDays(words) <= (says(NOT_YET) ? DAYS_WAITED : DAYS_PLANNED))
    );
  const areIdentifiers =
    isFull && kinds === words.length && (kinds > 3 || words.every((word) => /\d/.test(labelOf(word))));
  if (areIdentifiers || meaning === "carrier" || (meaning === "time" && isWhollyKnown(header))) return true;
  if (!isWhollyKnown(header) && !/(name|code|id|ref|no)\W*$/.test(header.text)) return false;
  // Under "Contract" stand references. A few words, one of them on most lines, say how it stands.
  if (
    says(REFERS) &&
    kinds <= MOST_STATES &&
    isLopsided(words) &&
    !words.some((word) => /\d/.test(labelOf(word)))
  )
    return false;
  if (says(DESCRIPTIVE) || (says(DESCRIBES) && words.every((word) => !/\s/.test(labelOf(word))))) return true;
  if (says(SORTS) && meaning !== "from" && meaning !== "to")
    return /\b(rate|lane|tariff|vehicle|truck|customer|store|site)\b/.test(header.text);
  return meaning === "remark" || (isFull && ["from", "to", "place", "date"].includes(meaning));
}

/** `isShort`: not all demand can be met. */
export function isHarmless(
  { header: text, values }: Pick<Series, "header" | "values">,
  meaning: Meaning,
  about: Subject,
  isShort: boolean,
): boolean {
  const header = new Header(text);
  const says = (list: RegExp): boolean => header.text.search(list) >= 0;
  const filled = values.filter((value) => !isBlank(value) && kindOf(value) !== "mark");
  const isFull = filled.length === values.length;
  if (STOPS_GOODS.test(header.text) && filled.length > 0 && !header.has("time")) return false;
  if (NO_LABEL.test(header.text) && new Set(values).size > 1) return false;
  if (/\b(lot|batch|pack|case) size\b/.test(header.text) && about === "consumer")
    return filled.every((value) => value === 1);
  // Who is served first matters only then.
  if (/priorit/.test(header.text)) return !isShort || new Set(values).size === 1;
  if (filled.length === 0) return values.every((value) => !/x/i.test(labelOf(value))) || says(DESCRIBES);
  if (filled.some((value) => kindOf(value) !== "number"))
    return areHarmlessWords(header, meaning, filled, isFull);
  if (filled.every((value) => value === 0)) return true;
  if (/\b(g?id|code|ref|num|nbr|account|acct)$/.test(header.text) && filled.every(isCode)) return true;
  if (unknownIn(header).length > (meaning === "distance" ? 2 : 1) && !(isFull && areCodes(values)))
    return false;
  if (about === "route" && /invoice\W* (each|per)\b/.test(header.text)) return false;
  if (
    (filled.every((value) => typeof value === "string") &&
      filled.some((value) => /^0(?![01]{4})\d+$/.test(labelOf(value)))) ||
    (meaning === "distance" && !header.per) ||
    /\b(id|ref|code|no|nr|number)\W*$/.test(header.text)
  )
    return true;
  if (/exchange|\bfx\b/.test(header.text) && filled.every((value) => value === 1)) return true;
  if ((says(DESCRIPTIVE) || says(KEPT_FOR_THE_RECORD) || meaning === "remark") && isWhollyKnown(header))
    return true;
  if (
    ["from", "to", "place"].includes(meaning) &&
    (header.has("label", "remark") || header.only("from", "to", "place"))
  )
    return true;
  if (meaning === "time")
    return (
      /lead|transit|load/.test(header.text) ||
      (about === "route" && (isWhollyKnown(header) || header.text.split(" ").length < 3))
    );
  const isVolume =
    about !== "route" && /\b(volume|m3|cbm|ldm|kg)\b/.test(header.text) && isWhollyKnown(header);
  return (
    isFull &&
    (meaning === "date" ||
      isVolume ||
      (about !== "depot" && !["supply", "demand", "quantity"].includes(meaning) && areCodes(values)))
  );
}
