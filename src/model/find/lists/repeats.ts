/** Asks before lines that differ by product, period, validity or status are added up, or become parallel routes. */
import { listNames } from "../../../solver/words";
import { labelOf, quote } from "../../../workbook/cells";
import type { BoundList, Column, Meaning } from "../../binding";
import type { Choice } from "../../model";
import { isOfPeople } from "../../words/descriptive";
import { type Chooser, MOST_VALUES } from "./choices";
import { valueText } from "./filters";

/** Lines that differ in one of these may not belong in one plan. */
export const PARTING: Meaning[] = ["product", "period", "validity", "status"];

/** One site may keep its stock in several. */
const STORES_STOCK = /^(silo|tank|shelf|bay|bunker|chamber|vault|cellar|shed|room|dome|hall)$/i;
const SNAPSHOT = /\bas.?(at|of)\b|snapshot|stamp|extract|(?<!last.)counted|stichtag|\bstand\b/i;
const [LINES_A_DAY, LINES_SAMPLED] = [3, 200];
const WEEK = 7 * 86_400_000;

/** A line, and the first before it that has the same values in some columns. */
type Repeat = [first: number, row: number];

export function repeatsIn({ lines }: BoundList, columns: Column[]): Repeat[] {
  const firsts = new Map<number | string, number>();
  const repeats: Repeat[] = [];
  const fits = columns.reduce((size, { values }) => size * (values.length + 1), 1) < Number.MAX_SAFE_INTEGER;
  for (const row of lines) {
    const key = fits
      ? columns.reduce((sum, { ids, values }) => sum * (values.length + 1) + ids[row] + 1, 0)
      : columns.map(({ ids }) => ids[row]).join();
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, row);
    else repeats.push([first, row]);
  }
  return repeats;
}

function differs({ ids }: Column): (repeat: Repeat) => boolean {
  return ([first, row]) => ids[first] !== ids[row];
}

function isOpen({ role, ignored, filtered, holds }: Column): boolean {
  return !role && !ignored && !filtered && holds !== "fractions";
}

function askOf(chooser: Chooser, column: Column, subject: string, repeat: Repeat, last: Choice | null): void {
  const values = listNames(repeat.map((row) => quote(valueText(column, column.ids[row]))));
  const mayAddUp = chooser.list.input === "Routes" && !PARTING.includes(column.meaning);
  const advice = mayAddUp ? " If their costs add up, sum them into one line for each route." : "";
  const cuts = chooser.answers(column, chooser.list.lines);
  chooser.ask(
    [column],
    `${subject} has lines that differ in ${quote(column.header)}: ${values}. Which lines belong in this plan?${advice}`,
    last ? [...cuts, last] : cuts,
  );
}

function dayOf({ values, ids }: Column, row: number): number {
  const text = labelOf(values[ids[row]] ?? "");
  return /^\d{4}-/.test(text) ? Date.parse(text.slice(0, 10)) : NaN;
}

/** Whether two lines' first and last days leave a day on which both hold. */
function holdTogether(validity: Column[], repeat: Repeat): boolean {
  if (validity.length !== 2) return false;
  const [a, b] = repeat.map((row) => validity.map((column) => dayOf(column, row)));
  return (
    !(Math.min(...a) > Math.max(...b) || Math.min(...b) > Math.max(...a)) && ![...a, ...b].every(Number.isNaN)
  );
}

export function askOfRouteRepeats(chooser: Chooser, from: Column, to: Column): void {
  const { list } = chooser;
  const lanes = repeatsIn(list, [from, to]).filter(([row]) => from.ids[row] >= 0 && to.ids[row] >= 0);
  if (lanes.length === 0) return;
  const carriers = list.columns.filter(({ role }) => role === "RouteCarrier");
  const twice = carriers.length > 0 ? repeatsIn(list, [from, to, ...carriers]) : lanes;
  const subject = ([row]: Repeat): string =>
    `The route from ${quote(valueText(from, from.ids[row]))} to ${quote(valueText(to, to.ids[row]))}`;
  const open = list.columns.filter(isOpen);
  const validity = open.filter(({ meaning }) => meaning === "validity");
  for (const column of open.filter(({ meaning }) => PARTING.includes(meaning))) {
    const clash = twice.find(differs(column));
    const repeat =
      clash ??
      lanes.find(
        (each) => differs(column)(each) && !(validity.includes(column) && holdTogether(validity, each)),
      );
    if (repeat)
      return askOf(
        chooser,
        column,
        subject(repeat),
        repeat,
        clash ? null : chooser.role(column, null, "All, as parallel routes"),
      );
  }
  // Some other column may tell them apart, such as a service level.
  const telling = open.filter(
    (column) =>
      !/rate|cost|money|profit|distance|time/i.test(column.meaning) &&
      column.values.length <= MOST_VALUES &&
      twice.length > 0 &&
      twice.every(differs(column)),
  );
  const [column] = telling.sort(
    (a, b) => Number(a.holds === "whole") - Number(b.holds === "whole") || a.values.length - b.values.length,
  );
  if (column && column.values.length < list.lines.length)
    askOf(
      chooser,
      column,
      subject(twice[0]),
      twice[0],
      chooser.role(column, "RouteCarrier", "All, as parallel routes"),
    );
}

/** Of several dates on an order, the latest is its delivery's. */
function latestDates({ columns, lines }: BoundList): Column | undefined {
  const last = (column: Column): number =>
    lines.slice(0, LINES_SAMPLED).reduce((sum, row) => sum + (dayOf(column, row) || 0), 0);
  return columns.filter(({ meaning }) => meaning === "date").sort((a, b) => last(b) - last(a))[0];
}

/** Whether nothing else, such as a lot's number, tells a place's lines apart. */
function isOnlyDetail({ columns, lines }: BoundList, date: Column): boolean {
  return !columns.some(
    ({ role, holds, values }, at) =>
      !role &&
      at !== date.at &&
      holds !== "dates" &&
      holds !== "fractions" &&
      values.length * 2 > lines.length,
  );
}

/** Whether two lines of one place may not be added up unasked, by what a column says of them. */
function parts(list: BoundList, column: Column, repeat: Repeat, due: Column | undefined): boolean {
  if (!differs(column)(repeat)) return false;
  const { meaning, values } = column;
  if (PARTING.includes(meaning) || meaning === "unit") return true;
  if (meaning === "date") {
    // Stock on two days is the same stock, but lots each have a day of their own. Orders for one week are one load.
    if (SNAPSHOT.test(column.header)) return true;
    if (list.input === "Supply")
      return values.length * LINES_A_DAY <= list.lines.length || isOnlyDetail(list, column);
    return column === due && !(Math.abs(dayOf(column, repeat[0]) - dayOf(column, repeat[1])) < WEEK);
  }
  // Under a header that is not known, a few values that recur are kinds of something. References do not recur.
  const recurs =
    column.holds === "whole" ? values.length * 2 <= list.lines.length : values.length < list.lines.length;
  const isKind =
    (meaning === "unknown" && !STORES_STOCK.test(column.header) && !isOfPeople(column.header)) ||
    (meaning === "remark" && /type|kind|categ|class|art$/i.test(column.header));
  return isKind && recurs && values.length <= MOST_VALUES;
}

export function askOfPlaceRepeats(chooser: Chooser, label: Column): void {
  const { list } = chooser;
  const repeats = repeatsIn(list, [label]);
  const due = latestDates(list);
  for (const column of list.columns.filter(isOpen)) {
    const repeat = repeats.find((each) => parts(list, column, each, due));
    if (!repeat) continue;
    const subject = quote(valueText(label, label.ids[repeat[0]]));
    return askOf(chooser, column, subject, repeat, chooser.role(column, null, "All, added up"));
  }
}
