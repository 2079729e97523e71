/**
 * Columns that only name someone or something, such as a keyholder or a road, under a header that is not known. They are
 * told from statuses by their contents: names are short, say nothing of a state, and are spread over the lines.
 */
import { keyOf, labelOf } from "../../../workbook/cells";
import type { CellValue } from "../../../workbook/source";
import { anyOf, wordsOf } from "../../words/patterns";
import { BINDS, HINTS } from "../../words/rules";
import { currencyIn, scaleIn, unitIn } from "../units/measures";

const PERSON = /^(\p{Lu}\.? ?){1,2} \p{Lu}\p{Ll}+$|^(Mrs?|Ms|Miss|Dr|Herr|Frau|Mme|Sra?)\.? \p{Lu}/u;
const HOURS = /^(mon|tue|wed|thu|fri|sat|sun)\w*([- ]+(mon|tue|wed|thu|fri|sat|sun)\w*|\W*\d.*)$/;
const WHO_DID =
  /^(last )?(key|enter|creat|review|check|approv|updat|modifi|chang|order|request|rais|logg|sign|first driv)\w* by$|^ask for$/;
/** Headers under which even a name sorts the lines, or switches some off. */
export const SORTS =
  anyOf(`stat* standing position condition flag* result outcome answer response reply check screening rag
  light signal direction leg way type kind category source own* title basis terms phase stage approval permit* licen*
  availab* use usage action decision report alert risk quality level tier scope bucket group mode option variant
  case plan firmness certainty health scale denomination pack* size only must needs? requires? is(?!_called) has can if per not
  no pa[iy]d? pays bill* invoic* charg* quot* pric* cost* rate* settl* count* tall* measur* weigh* sold order* fulfil*
  held serv* suppl* deliver* ship* send* sent take* accept* refus* allow* bar bars ban* cover* valid* folder`);
export const STATES =
  anyOf(`\\p{L}{2,}ed \\p{L}{3,}ing un\\p{L}{4,} non* no not none nil never only yes true false ok good bad poor
  fine pass fail* success error timeout on off in out up down open shut live dead idle dormant active draft final firm
  tentative provisional old new late early past future obsolete valid invalid void free full empty busy faulty broken
  lost sold gone done complete held hold frozen stop go wait tbc tbd clear ready normal low medium high daily weekly
  seasonal summer winter return* inbound outbound direct us we our* own they them their* vendor supplier customer
  client buyer seller third external internal prepaid collect* pickup net gross single* pair* pence cents pounds
  dollars dummy test sample demo default estimate* actual forecast budget_only quote duplicate copy optional backup
  reserve spare damaged scrap consign* bond* transit`);
const LONGEST_NAME = 3;

/** A status has one usual value. */
export function isLopsided(words: CellValue[]): boolean {
  const counts = new Map<string, number>();
  for (const key of words.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts.values()].some((count) => count * 3 > words.length * 2);
}

/** Without `mayBePlain`, it must be written as a name is, with a capital. */
function isName(label: string, mayBePlain: boolean): boolean {
  const key = keyOf(label);
  if (PERSON.test(label)) return true;
  const isWritten =
    label.length > 1 &&
    (/^(\d*[A-Z]|(an?|the) )[\w' &.-]*$/.test(label) ||
      (mayBePlain && /^(?=.*\p{L})[\p{L}\w' ./-]+$/u.test(label)));
  const isMeasure = !/^\p{L}\d+$/u.test(key) && (unitIn(label) ?? currencyIn(label) ?? scaleIn(label));
  return (
    isWritten &&
    key.split(" ").length <= LONGEST_NAME &&
    [STATES, BINDS, HINTS].every((words) => /^(upper|lower)$/.test(key) || key.search(words) < 0) &&
    !isMeasure
  );
}

/** `words` fill the column. Only in an English workbook can a word be known to be no status. */
export function areNames(header: string, words: CellValue[], isEnglish: boolean): boolean {
  const labels = words.map(labelOf);
  const text = wordsOf(header);
  if (labels.every((label) => PERSON.test(label))) return true;
  if (/^open/.test(text) && labels.every((label) => HOURS.test(keyOf(label)))) return true;
  const isWho = WHO_DID.test(text);
  const isPlain =
    /^[a-z' -]+$/.test(text) &&
    text.split(" ").length <= LONGEST_NAME + 1 &&
    text.search(SORTS) < 0 &&
    !/(?<!paint|call|nam)ed$/.test(text);
  if (!isEnglish || !(isWho || isPlain)) return false;
  const kinds = [...new Set(labels)];
  // Logins have no capitals, and a status seldom has three values that are all common.
  const mayBePlain = isWho || /(er|or|file|desk)$/.test(text) || kinds.length > 2;
  return (isWho || !isLopsided(words)) && kinds.every((label) => isName(label, mayBePlain));
}
