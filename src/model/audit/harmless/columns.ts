/**
 * The audit's world is closed: in a table that the model reads, a column passes in silence only if its header and its
 * contents both show that it cannot bear on the plan. This is the list of such columns.
 */
import { isBlank, isCode, keyOf, kindOf, labelOf } from "../../../workbook/cells";
import type { CellValue } from "../../../workbook/source";
import type { Meaning } from "../../binding";
import { Header } from "../../words/header";
import { HINTS } from "../../words/rules";
import { anyOf } from "../../words/patterns";
import {
  DESCRIBES,
  DESCRIPTIVE,
  KEPT_FOR_THE_RECORD,
  classifies,
  isReading,
  isWhollyKnown,
  withoutDescriptions,
} from "../../words/descriptive";
import { areMixed, currencyIn, scaleIn } from "../units/measures";
import type { Series, Subject } from "../search/tables";
import { STATES, isLopsided } from "./names";
import {
  FOR_THE_DRIVER,
  NOTES,
  NO_LABEL,
  STOPS_GOODS,
  hintsAtRule,
  isForTheDoor,
  laysDownRule,
} from "./notices";
import { DATE } from "./records";

/** Pairs of places under these tell how things are, and forbid nothing. */
export const DESCRIBES_ROUTES =
  /current|today|prefer|primary|usual|default|home|last|histor|contact|carrier|mode|address|rep\b|status|active/i;
const NAMING =
  /add?ress?|\brue\b|direccion|strasse|street|name|descr|city|town|region|county|contact|customer|store|site|plant/;
const REFERS = anyOf(
  "contract* lane route line order document lot batch code ref reference key rating score index",
);
/** Each word has a capital, as in "Miller & Co". */
const PROPER_NAME = /^(?=.*\p{Ll})(?!.*(^| )\p{Ll})/u;
/** With these, a place's distance is how far it delivers. */
const REACHES = /within|radius|range|reach|max|limit|up to|umkreis|rayon|radio|straal/;
const PHRASE = /( \p{Ll}+){3}/u;
const WORDS_OF_A_RULE = 4;
const MOST_STATES = 3;
/** They sort lines into kinds, which may not all be meant. */
const SORTS = anyOf("type kind class category state owner location loc bin reason");
/** Dates further apart than this are not of one plan. */
const DAYS_PLANNED = 100;
/** Stock that comes later than this after the rest may come too late. */
const DAYS_WAITED = 7;
const NOT_YET = anyOf("availab* ready releas* arriv* free");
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

function onlyDescribe(header: Header, meaning: Meaning, words: CellValue[], isFull: boolean): boolean {
  const says = (list: RegExp): boolean => header.text.search(list) >= 0;
  const kinds = new Set(words.map(keyOf)).size;
  // Among thousands of names and references, some have any word by chance.
  const isNaming =
    NAMING.test(header.text) &&
    isWhollyKnown(header) &&
    !words.some((word) => /^\p{Ll}+ /u.test(labelOf(word)));
  // The goods' own name, on every line, has their size in it: "Best bitter 50L keg".
  const isOneName =
    isFull && kinds === 1 && /^[\p{Lu}\d]/u.test(labelOf(words[0])) && keyOf(words[0]).search(HINTS) < 0;
  if (
    !isNaming &&
    (words.some(laysDownRule) || (!isOneName && !isWhollyKnown(header) && words.some(hintsAtRule)))
  )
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
  // One word on most lines, and a phrase on a few, which says what is special about them.
  const phrases = words.filter((word) => PHRASE.test(labelOf(word)));
  if (
    !isNaming &&
    phrases.length > 0 &&
    isLopsided(words) &&
    phrases.length * 3 < words.length &&
    !phrases.every(isForTheDoor)
  )
    return false;
  if (says(NOTES) || (isProse && !words.every((word) => PROPER_NAME.test(labelOf(word)))))
    return (says(NOTES) || says(FOR_THE_DRIVER)) && words.every(isForTheDoor);
  if (words.every((word) => DATE.test(labelOf(word))))
    return (
      meaning === "remark" || (isFull && spanInDays(words) <= (says(NOT_YET) ? DAYS_WAITED : DAYS_PLANNED))
    );
  const areIdentifiers =
    isFull && kinds === words.length && (kinds > 3 || words.every((word) => /\d/.test(labelOf(word))));
  if (areIdentifiers || meaning === "carrier" || (meaning === "time" && isWhollyKnown(header))) return true;
  if (classifies(header) && words.every((word) => keyOf(word).search(STATES) < 0)) return true;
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
  const areDates = filled.length > 0 && filled.every((value) => DATE.test(labelOf(value)));
  // A header that is a sentence says what happens on those days.
  if (areDates && header.unknown.length >= WORDS_OF_A_RULE) return false;
  if (STOPS_GOODS.test(header.text) && filled.length > 0 && !header.has("time")) return false;
  if (NO_LABEL.test(header.text) && new Set(values).size > 1 && !areDates) return false;
  if (/\b(lot|batch|pack|case) size\b/.test(header.text) && about === "consumer")
    return filled.every((value) => value === 1);
  if (about !== "route" && header.has("distance") && REACHES.test(header.text)) return false;
  if (/amend|\brev\b|revision/.test(header.text) && !areDates && new Set(values).size > 1) return false;
  // Who is served first matters only then.
  if (/priorit/.test(header.text)) return !isShort || new Set(values).size === 1;
  if (filled.length === 0) return values.every((value) => !/x/i.test(labelOf(value))) || says(DESCRIBES);
  if (filled.some((value) => kindOf(value) !== "number"))
    return onlyDescribe(header, meaning, filled, isFull);
  if (filled.every((value) => value === 0)) return true;
  if (/\b(g?id|code|ref|num|nbr|account|acct)$/.test(header.text) && filled.every(isCode)) return true;
  if (about === "supplier" && isReading(header)) return true;
  if (classifies(header) && (filled.every(isCode) || /score$/.test(header.text))) return true;
  if (
    withoutDescriptions(header).unknown.length > (meaning === "distance" ? 2 : 1) &&
    !(isFull && areCodes(values))
  )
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
  // "Since" describes a date, but not a "Quantity since delivered".
  const describes =
    says(DESCRIPTIVE) && (!/\b(qty|quantity|units)\b/.test(header.text) || /reorder/.test(header.text));
  if ((describes || says(KEPT_FOR_THE_RECORD) || meaning === "remark") && isWhollyKnown(header)) return true;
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
