/** The rows and columns with the model's labels that it did not use, and that could change the plan. */
import { isBlank, keyOf, kindOf, labelOf, nearlyEqual, roughNumber } from "../../../workbook/cells";
import { PLACE_KINDS } from "../search/known-places";
import type { Meaning } from "../../binding";
import { isMoney, meaningOf } from "../../words/meaning";
import { Header } from "../../words/header";
import type { Draft } from "../../read/draft";
import { isMargin, mentions } from "../../words/labels";
import { wordsOf } from "../../words/patterns";
import { type Concern, concernOf, cureFor } from "./concerns";
import { isMultipleOf, isProductOf, partsOf } from "./derived";
import { type Leftover, type Series, type Subject, type Table, numbersOf } from "../search/tables";
import {
  DESCRIBES_ROUTES,
  DESCRIPTIVE,
  KEPT_FOR_THE_RECORD,
  areCodes,
  forbids,
  isHarmless,
} from "./harmless";
import { areNames } from "./names";
import { areRecords } from "./records";
import type { Scene } from "./scene";
import { isStatus, statusFinding, validityFinding } from "./status";

const [FEWEST_TO_SHOW, TIMES_THE_QUANTITY] = [7, 10];
const KEEP_SOME = "keep the lines that hold with KeepOnly";

/** The supply or the demand on each line; NaN where it has none. */
export function quantitiesOf({ places }: Table, about: Subject, { network }: Draft): number[] {
  return places.map((namesakes) => {
    const place = about === "route" ? undefined : network.places.at(namesakes?.[about] ?? Infinity);
    return place?.supply ?? place?.demand ?? NaN;
  });
}

/** Whether such numbers could move the plan at all: a limit that is never reached cannot. */
function bites(
  concern: Concern,
  numbers: number[],
  quantities: number[],
  about: Subject,
  scene: Scene,
): boolean {
  const isPlace = about === "supplier" || about === "consumer";
  const some = (test: (value: number, quantity: number) => boolean): boolean =>
    numbers.some((value, line) => test(value, quantities[line]));
  if (concern === "capacity")
    return some((value, quantity) => value < (isPlace ? quantity : scene.largestFlow));
  if (concern === "revision")
    return !scene.overridden.includes(about) && some((value, quantity) => Math.abs(value - quantity) > 0);
  if (concern === "netted" || !some((value) => Math.abs(value) > 0)) return false;
  if (about === "consumer" && concern === "price") return scene.mayFallShort;
  if (about === "consumer" && concern === "minimumIfUsed")
    return scene.mayFallShort || some((value, quantity) => value > quantity);
  return true;
}

/** Whether numbers only count the lines, or give their quantities over again. */
function repeats(header: string, numbers: number[], quantities: number[]): boolean {
  const sorted = [...numbers].sort((a, b) => a - b);
  const isCount =
    new Header(header).unknown.length < 2 &&
    numbers.length > 2 &&
    sorted.every((value, at) => sorted[0] <= 1 && value === sorted[0] + at);
  // What a line is worth, or weighs, goes with its quantity and is far larger.
  const ratios = numbers.map((value, line) => value / quantities[line]);
  const least = ratios.reduce((a, b) => Math.min(a, b), Infinity);
  const isWorth =
    numbers.length > FEWEST_TO_SHOW &&
    least >= TIMES_THE_QUANTITY &&
    ratios.every((ratio) => ratio <= 2 * least);
  return (
    isWorth ||
    isCount ||
    numbers.every((value) => !value) ||
    numbers.every((value, line) => value === quantities[line])
  );
}

/** Whether a line adds up a grid beside it. */
export function addsUp(series: Series, { grids }: Table): boolean {
  const numbers = numbersOf(series);
  return grids.some(({ values }) =>
    values.every((row, line) =>
      nearlyEqual(
        numbers[line] || 0,
        row.reduce((sum: number, value) => sum + (roughNumber(value) || 0), 0),
      ),
    ),
  );
}

/** "Rate 2026" beside the "Rate 2027" that was chosen is an alternative to it, unless that year is past. */
function isOtherYear(series: Series, used: Series): boolean {
  const [a, b] = [series, used].map(({ header }) =>
    keyOf(header)
      .replace(/\b(fy)?(20)?\d\d\b(?![-–] ?\d)|\b[qh][1-4]\b|\b(new|current|next)\b/g, "")
      .trim(),
  );
  const [year, usedYear] = [series, used].map(({ header }) => Number(/\b20\d\d\b/.exec(header)?.[0]));
  const isOverdue = year > usedYear && usedYear < new Date().getFullYear();
  return !isOverdue && a === b && keyOf(series.header) !== keyOf(used.header) && !/\d/.test(a);
}

function isAccountedFor(series: Series, table: Table, numeric: Series[], parts: Series[]): boolean {
  // What comes into a depot is what its plan sends out.
  const twins = table.series.filter(({ values }) =>
    values.every((value, line) => value === series.values[line]),
  );
  if (parts.includes(series) || twins.some((twin) => addsUp(twin, table))) return true;
  const isExtra = new Header(series.header).has("extra", "total");
  return table.series.some(
    (used) =>
      used.isUsed &&
      (isOtherYear(series, used) ||
        isProductOf(series, used, [...numeric, ...table.series.filter(({ isUsed }) => isUsed)]) ||
        ((used.role === "Supply" || used.role === "Demand") &&
          meaningOf(series.header) === "quantity" &&
          isMultipleOf(series, used)) ||
        (used.role === "RouteCost" &&
          !isExtra &&
          meaningOf(series.header) === "rate" &&
          isMoney(meaningOf(used.header)) &&
          isMultipleOf(series, used))),
  );
}

/** Without the lines whose places have nothing to ship or to receive. */
function inPlay(table: Table, about: Subject, draft: Draft): Table {
  if (about !== "supplier" && about !== "consumer") return table;
  const keep = quantitiesOf(table, about, draft).map((quantity) => quantity > 0);
  const kept = <T>(all: T[]): T[] => all.filter((_, line) => keep[line]);
  return {
    ...table,
    places: kept(table.places),
    series: table.series.map((series) => ({ ...series, values: kept(series.values) })),
    grids: table.grids.map((grid) => ({ ...grid, values: kept(grid.values) })),
  };
}

/** Beside a From and a To, such a column is a plan. */
function isPlainQuantity(header: string, meaning: Meaning): boolean {
  if (meaning !== "quantity") return ["currentPlan", "supply", "demand"].includes(meaning);
  if (/\b(at most|at least|more than|up to)\b/i.test(header)) return false;
  const words = new Header(header);
  return (
    words.text.search(KEPT_FOR_THE_RECORD) >= 0 ||
    words.only("quantity", "otherwise", "period", "order", "total", "unit")
  );
}

/** "Total shipped" adds up a plan, but "Shipped since the count" is no longer there to ship. */
function isOfPlan(header: string): boolean {
  return (
    mentions(header, "moved", "total", "plan") &&
    new Header(header).unknown.length < 3 &&
    !/already|since|so far|to date|yesterday/i.test(header)
  );
}

function rarest({ values }: Series): string | undefined {
  const counts = new Map<string, number>();
  for (const label of values.map(labelOf).filter(Boolean)) counts.set(label, (counts.get(label) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => a - b)[0]?.[0];
}

/** Where the quantities run to thousands, four digits under an unknown header need be no code. */
function mayBeQuantities({ header, values }: Series, meaning: Meaning, { largestFlow }: Scene): boolean {
  const isUnknown = meaning === "unknown" && wordsOf(header).search(DESCRIPTIVE) < 0;
  return (
    isUnknown && areCodes(values) && values.some((value) => typeof value === "number" && value <= largestFlow)
  );
}

/** Whether it names another of the model's places on some line, which may tie the two. */
function namesPlaces({ values }: Series, { places }: Table, { known, draft }: Scene): boolean {
  return values.some((value, line) => {
    const named = typeof value === "string" && known.find(value);
    // The words beside a place's label, such as its town, pass for it too, but tie nothing.
    const isLabel =
      named && Object.values(named).some((at) => keyOf(draft.network.places[at].name) === keyOf(value));
    return isLabel && !PLACE_KINDS.some((kind) => kind in named && named[kind] === places[line]?.[kind]);
  });
}

function areHarmlessWords(series: Series, meaning: Meaning, table: Table, scene: Scene): boolean {
  const { header, values } = series;
  if (forbids(header) && namesPlaces(series, table, scene)) return false;
  const isKnown = isHarmless(series, meaning, table.about[0], scene.mayFallShort);
  if (namesPlaces(series, table, scene))
    return isKnown && (new Header(header).unknown.length === 0 || DESCRIBES_ROUTES.test(header));
  // A trait that two lists share may have to match.
  const isOwn = values.every((value) => !isBlank(value) && !scene.shared.has(keyOf(value)));
  return (
    isKnown ||
    (!forbids(header) &&
      areRecords(
        header,
        values,
        scene.isEnglish,
        values.some((value) => scene.shared.has(keyOf(value))),
      )) ||
    (isOwn && areNames(header, values, scene.isEnglish))
  );
}

function holdsNumbers({ values }: Series): boolean {
  const kinds = values.map(kindOf);
  const count = (kind: string): number => kinds.filter((each) => each === kind).length;
  return count("number") > 0 && count("number") * 2 >= count("word");
}

/** With `strangers`, numbers count even under a header that is not understood. */
export function leftoverColumns(whole: Table, strangers: boolean, scene: Scene): Leftover[] {
  const about = whole.about[0];
  const table = whole.about.length > 1 ? whole : inPlay(whole, about, scene.draft);
  const unused = table.series.filter(({ isUsed, values }) => !isUsed && !values.every(isBlank));
  const meanings = new Map<Series, Meaning>(unused.map((series) => [series, meaningOf(series.header)]));
  const numeric = unused.filter(holdsNumbers);
  const terms = numeric.filter(
    (series) => !["remark", "date", "validity", "from", "to"].includes(meanings.get(series)!),
  );
  const quantities = quantitiesOf(table, about, scene.draft);
  let parts: Series[] | undefined;
  const isDerived = (series: Series): boolean => {
    if (!numeric.includes(series)) return false;
    parts ??= table.series.flatMap((used) => (used.isUsed && holdsNumbers(used) ? partsOf(used, terms) : []));
    return isAccountedFor(series, table, numeric, parts);
  };
  const isRead = table.isList === true || [...table.series, ...table.grids].some(({ isUsed }) => isUsed);
  const found = unused.flatMap((series): Leftover[] => {
    const { header, area } = series;
    const meaning = meanings.get(series)!;
    const isAmount = numeric.includes(series);
    // Under "This week" stand quantities, not weeks.
    const isDated = meaning === "period" && isAmount && /^(this|next|last|current)\b/i.test(header);
    const status = isDated ? null : statusFinding(series, meaning, table);
    if (status) return [{ header, area, ...status }];
    if (meaning === "curve") return [{ header, area, cure: cureFor(meaning, about) }];
    const concern = isAmount ? concernOf(series, meaning, about, scene.headers[about] ?? "") : null;
    const numbers = numbersOf(series);
    if (concern && concern !== "unknown") {
      const cure =
        concern === "rate" && table.isList ? "name it RouteCost, or add it to that" : cureFor(concern, about);
      return bites(concern, numbers, quantities, about, scene) && !isDerived(series)
        ? [{ header, area, cure }]
        : [];
    }
    // What is left has no known bearing. In a table that is read, or as numbers in any other list, it must be known to have none.
    const mayCount =
      isRead ||
      (table.grids.length === 0 &&
        (isAmount || (!table.isTurned && header !== "")) &&
        !(about === "route" && isPlainQuantity(header, meaning)) &&
        !isOfPlan(header));
    const isOpen = mayCount
      ? !isMargin(header) &&
        !(isAmount && isMoney(meaning) && about !== "route") &&
        !(
          isStatus(series, meaning) &&
          !isDated &&
          !(isAmount && meaning === "unit" && numbers.some((value) => value !== 1))
        ) &&
        !(isAmount
          ? isHarmless(series, meaning, about, scene.mayFallShort) && !mayBeQuantities(series, meaning, scene)
          : areHarmlessWords(series, meaning, table, scene))
      : concern !== null && strangers && !isOfPlan(header);
    if (!isOpen || isDerived(series) || (isAmount && repeats(header, numbers, quantities))) return [];
    if (isAmount) return [{ header, area, cure: cureFor("unknown", about) }];
    return [
      {
        header,
        area,
        sample: rarest(series),
        cure: table.isList ? KEEP_SOME : "change the costs or the quantities to suit",
      },
    ];
  });
  const dated = unused.filter((series) => meanings.get(series) === "validity");
  const stale = dated.length > 0 ? validityFinding(dated, table, scene.due) : null;
  return stale ? [...found, { header: dated[0].header, area: dated[0].area, ...stale }] : found;
}
