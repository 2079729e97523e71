/** The rows and columns with the model's labels that it did not use, and that could change the plan. */
import { isBlank, kindOf, labelOf } from "../../../workbook/cells";
import type { Meaning } from "../../binding";
import { isMoney, meaningOf } from "../../words/meaning";
import { Header } from "../../words/header";
import type { Draft } from "../../read/draft";
import { isMargin, mentions } from "../../words/labels";
import { wordsOf } from "../../words/patterns";
import { type Concern, concernOf, cureFor } from "./concerns";
import { isAccountedFor, isRunningNumber, isWorth, repeats } from "./accounted";
import { partsOf } from "./derived";
import { type Leftover, type Series, type Subject, type Table, numbersOf } from "../search/tables";
import { DESCRIPTIVE, KEPT_FOR_THE_RECORD } from "../../words/descriptive";
import { areCodes, isHarmless } from "../harmless/columns";
import { areHarmlessWords } from "../harmless/texts";
import type { Scene } from "./scene";
import { carrierFinding, isStatus, statusFinding, validityFinding } from "./status";

const DIALLED = /^\+\d+ \d|^\d+( \d{3}){3}$/;
const PACKED_DATE = /^(19\d\d|20\d\d|9999)(0[1-9]|1[0-2])([0-2]\d|3[01])$/;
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

/** Telephone and tax numbers, and the digits among references such as PO-7691, are no amounts. */
function holdsNumbers({ values }: Series): boolean {
  const [numbers, words] = ["number", "word"].map((kind) =>
    values.filter((value) => kindOf(value) === kind).map(labelOf),
  );
  const areReferences =
    numbers.every((text) => DIALLED.test(text)) ||
    (words.length > 0 &&
      words.every((text) => /^\S*\d\S*$/.test(text)) &&
      numbers.every((text) => /^\d{5,}$/.test(text)));
  return !areReferences && numbers.length * 2 >= words.length;
}

/** Older systems write a day as 20260305. */
function withDates(series: Series): Series {
  const values = series.values.map((value) => labelOf(value).replace(PACKED_DATE, "$1-$2-$3"));
  return series.values.every((value) => isBlank(value) || PACKED_DATE.test(labelOf(value)))
    ? { ...series, values }
    : series;
}

/** With `strangers`, numbers count even under a header that is not understood. */
export function leftoverColumns(whole: Table, strangers: boolean, scene: Scene): Leftover[] {
  const about = whole.about[0];
  const table = whole.about.length > 1 ? whole : inPlay(whole, about, scene.draft);
  const unused = table.series
    .filter(({ isUsed, values }) => !isUsed && !values.every(isBlank))
    .map(withDates);
  const meanings = new Map<Series, Meaning>(unused.map((series) => [series, meaningOf(series.header)]));
  const numeric = unused.filter(holdsNumbers);
  const terms = numeric.filter(
    (series) => !["remark", "date", "validity", "from", "to"].includes(meanings.get(series)!),
  );
  const quantities = quantitiesOf(table, about, scene.draft);
  let parts: Series[] | undefined;
  const isDerived = (series: Series): boolean => {
    if (!numeric.includes(series)) return false;
    if (isRunningNumber(series)) return true;
    if (about !== "route" && isWorth(series, table, quantities)) return true;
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
    const status = isDated
      ? null
      : (statusFinding(series, meaning, table) ??
        (meaning === "carrier" && about === "route" ? carrierFinding(series) : null));
    if (status && !(meaning === "product" && isDerived(series))) return [{ header, area, ...status }];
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
  for (const series of table.series.filter(({ role }) => role === "RouteCarrier")) {
    const off = carrierFinding(series);
    if (off) found.push({ header: series.header, area: series.area, ...off });
  }
  const dated = unused.filter((series) => meanings.get(series) === "validity");
  const stale = dated.length > 0 ? validityFinding(dated, table, scene.due) : null;
  return stale ? [...found, { header: dated[0].header, area: dated[0].area, ...stale }] : found;
}
