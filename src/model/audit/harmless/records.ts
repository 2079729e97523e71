/** The columns that every export has and no plan depends on: people, addresses, references and past dates. */
import { isBlank, keyOf, labelOf } from "../../../workbook/cells";
import type { CellValue } from "../../../workbook/source";
import { isOfPeople, isOfThePast } from "../../words/descriptive";
import { Header } from "../../words/header";
import { anyOf } from "../../words/patterns";
import { currencyIn, unitIn } from "../units/measures";
import { SORTS, STATES, isLopsided } from "./names";

export const DATE = /^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d{2,4}$/;
const CONTACT = /^\S+@\S+$|^(https?:|www\.)|^\+?[\d(][\d ()./-]{7,}$/;
const FULL_NAME = /^\p{Lu}[\p{L}'’.-]*(?: (?:\p{Ll}{1,3} ){0,2}\p{Lu}[\p{L}'’.-]+){1,3}$/u;
const REFERENCE = /^(?=.*\d)(?=.*[\p{Lu}_])[\p{L}\d._/#-]+(?: [\p{Lu}\d]+)?$/u;
const OF_REGIONS = anyOf("state st province region district territory county area zone");
const ENDS = anyOf(
  "end* expir* until till to due by before clos* stop* last deadline bis fin hasta availab* ready releas* arriv* free",
);
const LONGEST_HEADER = 4;
/** No status has this many values. */
const MOST_STATES = 12;

function isPast(date: string): boolean {
  return /^\d{4}-/.test(date) && Date.parse(date.slice(0, 10)) < Date.now();
}

/** `isShared`: another list has some of its words, so the two may have to match. */
export function areRecords(
  header: string,
  values: CellValue[],
  isEnglish: boolean,
  isShared: boolean,
): boolean {
  const { text } = new Header(header);
  const filled = values.filter((value) => !isBlank(value));
  const labels = [...new Set(filled.map(labelOf))];
  const are = (pattern: RegExp): boolean => labels.every((label) => pattern.test(label));
  const says = (words: RegExp): boolean => text.search(words) >= 0;
  if (are(DATE))
    return (
      isOfThePast(header) ||
      (filled.length === values.length &&
        labels.every(isPast) &&
        !says(ENDS) &&
        text.split(" ").length <= LONGEST_HEADER)
    );
  if (are(CONTACT) || (says(OF_REGIONS) && are(/^[A-Z]{2,3}$/) && filled.length * 4 > values.length * 3))
    return true;
  // A sentence has words in lower case, and a name or an address few.
  const areNaming = labels.every((label) => (label.match(/(^| )\p{Ll}{4}/gu)?.length ?? 0) < 2);
  if (labels.length > MOST_STATES && areNaming && !labels.every(currencyIn)) return true;
  if (filled.length < values.length) return false;
  // Among people's initials, US and OK are chance.
  const areInitials = isOfPeople(header) && labels.length > 3 && are(/^[A-Z]{2,3}$/);
  const areStates =
    !areInitials &&
    labels.some(
      (label) =>
        keyOf(label)
          .replace(/(?<= \p{L}+)ing$/u, "")
          .search(STATES) >= 0,
    );
  const arePeople = labels.every(
    (label) => /^(\S+|\p{Lu}\S*( \S+){1,2})$/u.test(label) && !/^(us|own|ours?)\b|,/i.test(label),
  );
  if (isOfPeople(header))
    return (arePeople || areInitials) && (!areStates || are(FULL_NAME) || /team|role/.test(text));
  const areMeasures = labels.some(
    (label) =>
      currencyIn(label) ?? (/^\d|^\S+$/.test(label) && !/^\p{L}+\W?\d/u.test(label) && unitIn(label)),
  );
  // A status has one usual value, or two that are plain to read.
  const areSpread = labels.length > (isEnglish ? 2 : 3) && !isLopsided(filled) && are(/^[\p{Lu}\d]/u);
  if (areSpread && areNaming && !areStates && !areMeasures && !isShared) return true;
  if (says(SORTS) && !/\b(g?id|code|ref)$/.test(text)) return false;
  return (are(FULL_NAME) && !areStates) || (are(REFERENCE) && !areMeasures && !isLopsided(filled));
}
