/** Columns that say that some of the model's lines do not hold: by a status, by their dates, or for another product. */
import { listNames } from "../../../solver/words";
import { isBlank, keyOf, kindOf, labelOf, quote } from "../../../workbook/cells";
import { formatConstant } from "../../../workbook/constant";
import type { CellValue } from "../../../workbook/source";
import type { Meaning } from "../../binding";
import { Header } from "../../words/header";
import { OUT_OF_USE, saysOff } from "../../words/out-of-use";
import { anyOf } from "../../words/patterns";
import { DESCRIBES, DESCRIPTIVE } from "../../words/descriptive";
import { type Leftover, type Series, type Table, cite } from "../search/tables";

type Finding = Required<Pick<Leftover, "found" | "cure">>;

/** Words that say so in a column of statuses, or that head a column of flags for it. */
const MEANS_OFF =
  anyOf(`${OUT_OF_USE} closed block hold stop* exclude* delet* void reject* absage* damaged ban banned
  sperr* lösch* fermée? cerrad[oa]`);
const MEANS_ON =
  anyOf(`active open ok verified placed picking picked staged scheduled booked won outstanding printed packed awaiting_(?:ship*|d[ei]spatch|delivery|pick*) to_deliver not_(?:yet_)?(?:shipped|processed) own valid accepted awarded confirmed approved released live available current firm new enabled
  operational operating running unrestricted contracted preferred primary secondary backup in_use
  aktiv offen frei freigegeben gültig bestätigt actif ouvert* activ[oa] abiert[oa] attiv[oa] actief aktywn*`);
const FETCHES = anyOf(
  "exw ^(?:fca|fas|fob)(?![\\d-]) ex[-_]?works collects customer_collect* (?:customer|self)_pick[-_]?up will[-_]call *abholung selbstabhol* ab_werk enlèvement",
);
const DENIES = anyOf("not no non never nicht kein* pas niet nie");
/** Under these, 1 and 0 are yes and no. */
const SWITCHES = anyOf("allowed permitted usable use include* enabled open valid served? erlaubt");
const YES = /^(true|yes|y|1|x|✓|✔|ja|j|oui|s[ií]|sim|tak|да|wahr|vrai)$/;
const NO = /^(false|no|n|0|nein|nee|non|não|nie|нет|falsch|faux)$/;
/** Under any header, the values beside one of these are statuses too. */
const PLAINLY_ON =
  /^(ok|own|active|live|firm|accepted|awarded|confirmed|released|unrestricted|aktiv|actif|activo)$/;
const MOST_KINDS = 60;
const MOST_STATUSES = 6;
const SINGLE_SOURCE = /single.?sourc|sole.?sourc|one (supplier|source)|no split/;
const ENDS = anyOf("to until till before by bbd end* expir* thru through bis fin hasta ablauf*");

const has = (words: RegExp, value: CellValue): boolean => keyOf(value).search(words) >= 0;

function distinct(values: CellValue[]): CellValue[] {
  return [...new Map(values.map((value) => [keyOf(value), value])).values()];
}

function shown(values: CellValue[]): string {
  return listNames(
    values.map((value) =>
      isBlank(value) ? "a blank" : typeof value === "string" ? quote(labelOf(value)) : labelOf(value),
    ),
    4,
  );
}

/** The values that mark a line as out of use, or that may. */
function valuesOff(header: string, meaning: Meaning, values: CellValue[]): CellValue[] {
  const filled = values.filter((value) => !isBlank(value));
  const areFlags = filled.every((value) => YES.test(keyOf(value)) || NO.test(keyOf(value)));
  const words = header.replace(/([a-z])([A-Z])|_/g, "$1 $2");
  if (areFlags && has(MEANS_OFF, words)) return filled.filter((value) => YES.test(keyOf(value)));
  const areWords = filled.some((value) => kindOf(value) !== "number");
  const isUnknownFlag = meaning === "unknown" && areWords;
  if (areFlags && (meaning === "status" || isUnknownFlag || has(areWords ? MEANS_ON : SWITCHES, words))) {
    const off = values.filter((value) => !YES.test(keyOf(value)));
    const isDenied = filled.some((value) => NO.test(keyOf(value)));
    if ((has(MEANS_ON, words) || has(SWITCHES, words)) && !has(DESCRIBES, words))
      return filled.length > 0 ? off : [];
    return !has(DESCRIBES, words) && off.length < values.length && (isDenied || meaning === "status")
      ? off
      : [];
  }
  // A reason or a date is given only on the lines that it holds for.
  if (has(MEANS_OFF, words) && (filled.length < values.length || /reason|grund/i.test(words)))
    return filled.filter((value) => keyOf(value) !== "none");
  // OK is also Oklahoma.
  const areStatuses =
    header !== "" &&
    !filled.every((value) => /^[A-Z]{2}$/.test(labelOf(value)) && filled.length > 2) &&
    filled.length <= MOST_STATUSES &&
    filled.some((value) => PLAINLY_ON.test(keyOf(value)));
  if ((meaning !== "status" && !areStatuses) || has(DESCRIBES, words))
    return filled.filter((value) => typeof value === "string" && saysOff(value));
  const doubtful = filled.filter(
    (value) =>
      !has(MEANS_ON, value) || /^(not(?! (yet )?(shipped|processed))|non|nicht|un)\b/.test(keyOf(value)),
  );
  return values.length > 1 ? doubtful : doubtful.filter((value) => has(MEANS_OFF, value));
}

function keepOnly({ isList, about }: Table, header: string, kept: CellValue | undefined): string {
  if (isList && header !== "" && kept !== undefined && !isBlank(kept))
    return `To leave lines out, define KeepOnly, such as =${formatConstant([[header, kept]])}.`;
  if (about[0] === "route") return "To close a route, type x as its cost.";
  return about[0] === "depot"
    ? "To close a depot, give it a capacity of 0."
    : "To leave a place out, set its quantity to 0.";
}

const NO_END = /^(open|open.ended|ongoing|indefinite|further notice|\W+)$/;
const FIRST_YEAR = 1990;

/** Whether `statusFinding` has the last word on a column: it holds flags, or is headed as a status. */
export function isStatus({ header, values }: Series, meaning: Meaning): boolean {
  const areFlags = values.every((value) => isBlank(value) || YES.test(keyOf(value)) || NO.test(keyOf(value)));
  const isSwitch = [MEANS_ON, MEANS_OFF, SWITCHES].some((words) =>
    has(words, header.replace(/([a-z])([A-Z])|_/g, "$1 $2")),
  );
  const areAllOn = values.every((value) => has(MEANS_ON, value) && !has(DENIES, value));
  // Under "Of which expired" or "Free goods" stand quantities, not dates or products.
  const isAmount = (value: CellValue): boolean =>
    typeof value === "number" && value > 1 && value < FIRST_YEAR;
  const maySort = meaning === "validity" || (meaning === "product" && new Set(values).size > 1);
  if ((maySort || new Header(header).unknown.length > 1) && values.some(isAmount)) return false;
  if (areAllOn || (areFlags && isSwitch) || meaning === "status") return true;
  if (meaning === "validity")
    return values.every((value) => isBlank(value) || /\d/.test(labelOf(value)) || NO_END.test(keyOf(value)));
  // A currency or a product on only some lines sets them apart from the rest.
  return ["product", "period", "currency", "unit"].includes(meaning) && !values.some(isBlank);
}

export function statusFinding(series: Series, meaning: Meaning, table: Table): Finding | null {
  const { header } = series;
  const values = distinct(series.values);
  if (SINGLE_SOURCE.test(keyOf(header))) {
    return values.some((value) => YES.test(keyOf(value)))
      ? {
          found: `${cite(series)} was not used, so a consumer may be served over several routes.`,
          cure: "To use it, name it SingleSource.",
        }
      : null;
  }
  if (meaning === "product" || meaning === "period") {
    const filled = values.filter((value) => !isBlank(value));
    // Amounts, and a number for each line, sort nothing.
    if (filled.length > MOST_KINDS && filled.every((value) => typeof value === "number")) return null;
    if (filled.length < 2 || !table.isList || has(DESCRIPTIVE, header)) return null;
    return {
      found: `${cite(series)} holds ${shown(filled)}, but all lines were planned as one ${meaning}.`,
      cure: keepOnly(table, header, filled[0]),
    };
  }
  // Such a buyer fetches its own goods, so its order is none of ours to deliver.
  const fetched =
    table.about[0] === "consumer" && values.length > 1 ? values.filter((value) => has(FETCHES, value)) : [];
  const off = fetched.length > 0 ? fetched : valuesOff(header, meaning, values);
  if (off.length === 0) return null;
  const on = values.filter((value) => !off.includes(value));
  const kept =
    meaning === "remark"
      ? undefined
      : (on.find((value) => !isBlank(value)) ?? (on.length === 0 && off.length > 1 ? off[0] : undefined));
  return {
    found: `${cite(series)} holds ${shown(off)}, but those lines were planned like the rest.`,
    cure: keepOnly(table, header, kept),
  };
}

const NO_CARRIER = anyOf("no not none ceased dropped tba tbc tbd unassigned kein* aucun* sin geen");

/** Where the carrier's cell says that there is none. */
export function carrierFinding(series: Series): Finding | null {
  const off = distinct(series.values).filter((value) => saysOff(labelOf(value)) || has(NO_CARRIER, value));
  if (off.length === 0) return null;
  return {
    found: `${cite(series)} holds ${shown(off)}, but those lines were planned like the rest.`,
    cure: "To close a route, type x as its cost.",
  };
}

const DAY_MS = 86_400_000;
/** The serial number of 1 January 1970. */
const EPOCH = 25_569;

/** A date as a serial number, or NaN. */
function dayOf(value: CellValue): number {
  if (typeof value === "number" && value < 1e7) return value > EPOCH ? value : NaN;
  const text = labelOf(value).replace(/^(\d\d?)\.(\d\d?)\.(\d{4})$/, "$3-$2-$1");
  const parts = /^(\d{4})[-/.]?(\d\d?)[-/.]?(\d\d?)\b/.exec(text);
  return parts ? Date.UTC(+parts[1], +parts[2] - 1, +parts[3]) / DAY_MS + EPOCH : NaN;
}

/** Lines that never hold on the same day, or of which only some hold today. `dated` are the table's validity columns, and `due` the orders' last day. */
export function validityFinding(dated: Series[], table: Table, due: CellValue): Finding | null {
  const isEnd = ({ header }: Series): boolean => has(ENDS, header.replace(/([a-z])([A-Z])|_/g, "$1 $2"));
  const [starts, ends] = [dated.find((each) => !isEnd(each)), dated.find(isEnd)];
  const spans = table.places.map((_, line) => [
    dayOf(starts?.values[line] ?? "") || -Infinity,
    dayOf(ends?.values[line] ?? "") || Infinity,
  ]);
  const today = Math.floor(Date.now() / DAY_MS) + EPOCH;
  const current = spans.filter(([start, end]) => start <= today && today <= end).length;
  const overlap = Math.max(...spans.map(([start]) => start)) <= Math.min(...spans.map(([, end]) => end));
  const isSplit = current > 0 && current < spans.length;
  const late = spans.filter(([start]) => start > dayOf(due)).length;
  if (overlap && !isSplit && (late === 0 || late === spans.length)) return null;
  const why = isSplit ? "Some lines do not hold today" : "Some lines start only after the last order's day";
  const when = overlap ? why : "The lines do not all hold on the same day";
  const columns = listNames([starts, ends].flatMap((each) => (each ? cite(each) : [])));
  return {
    found: `${when}, by ${columns}, but all were planned alike.`,
    cure: keepOnly(table, "", undefined),
  };
}
