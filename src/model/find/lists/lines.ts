/** Which rows of a list are its lines, as against gaps, totals and repeated headers; and labels left blank down them. */
import { indices } from "../../../workbook/block";
import { isBlank, kindOf, labelOf, nearlyEqual, roughNumber } from "../../../workbook/cells";
import type { BoundList, Column } from "../../binding";
import { isMargin, maySayTotal, mentions, saysOnly } from "../../words/labels";
import { Header } from "../../words/header";

/** The ids of a column's values that are its header again, as at the top of a printed page. */
function isHeaderAt({ values, ids, header }: Column, row: number): boolean {
  return ids[row] >= 0 && labelOf(values[ids[row]]) === header;
}

/** Tests each different value once. */
function byValue({ values, ids }: Column, test: (label: string) => boolean): (row: number) => boolean {
  const known = new Int8Array(values.length);
  return (row) => ids[row] >= 0 && (known[ids[row]] ||= test(labelOf(values[ids[row]])) ? 1 : -1) > 0;
}

/**
 * A label that is merged down its lines, or written only on the first, holds for those below. A stray blank among
 * labels that are written out is no such thing, and stays a fault.
 */
function fillDown(
  { body }: BoundList,
  column: Column,
  rows: number[],
  isLine: (row: number) => boolean,
): boolean {
  const { ids, at } = column;
  const blanks = rows.filter((row) => ids[row] < 0 && isLine(row) && isBlank(body.at(row, at)));
  const written = blanks.length > 0 ? rows.filter((row) => ids[row] >= 0) : [];
  if (blanks.length === 0 || written.some((row, k) => k > 0 && ids[row] === ids[written[k - 1]]))
    return false;
  if (new Set(written.map((row) => ids[row])).size < written.length && blanks.length * 3 < rows.length)
    return false;
  const open = new Set(blanks);
  let last = -1;
  for (const row of rows) {
    if (open.has(row)) ids[row] = last;
    else if (ids[row] >= 0) last = ids[row];
  }
  return true;
}

/** Outer groups, such as a product or the origin's code, are left blank along with the label. */
function fillGroups(list: BoundList, label: Column, rows: number[], isLine: (row: number) => boolean): void {
  if (!fillDown(list, label, rows, isLine)) return;
  for (const column of list.columns)
    if (column !== label && column.at <= label.at + 1 && !column.role && column.holds === "text")
      fillDown(list, column, rows, isLine);
}

/** The rows of a route list that are routes, even faulty ones. */
export function routeRows(list: BoundList, from: Column, to: Column, cost: Column | undefined): number[] {
  const { body } = list;
  const [fromTotal, toTotal] = [from, to].map((end) => byValue(end, maySayTotal));
  const isWholeTotal = byValue(to, (label) => isMargin(label) && mentions(label, "total"));
  const isFilled = (end: Column, row: number): boolean => end.ids[row] >= 0 || !isBlank(body.at(row, end.at));
  const isCosted = (row: number): boolean =>
    cost !== undefined && ["number", "mark"].includes(kindOf(body.at(row, cost.at)));
  const rows = indices(body.height).filter((row) => {
    if (isFilled(from, row) && isFilled(to, row))
      return !(isHeaderAt(from, row) && isHeaderAt(to, row)) && !isWholeTotal(row);
    const isTotal =
      fromTotal(row) ||
      toTotal(row) ||
      (!isFilled(from, row) && !isFilled(to, row) && body.row(row).some((value) => mentions(value, "total")));
    return !isTotal && (isFilled(from, row) || isFilled(to, row) || isCosted(row));
  });
  for (const [end, other] of [
    [from, to],
    [to, from],
  ])
    fillGroups(list, end, rows, (row) => other.ids[row] >= 0 && isCosted(row));

  // With no places, a number that adds up the costs above it is a total.
  let [run, all] = [0, 0];
  return rows.filter((row) => {
    const value = cost ? roughNumber(body.at(row, cost.at)) : NaN;
    const ends = Number(isFilled(from, row)) + Number(isFilled(to, row));
    if (ends === 0 && (nearlyEqual(value, run) || nearlyEqual(value, all))) {
      run = 0;
      return false;
    }
    [run, all] = [run + (value || 0), all + (value || 0)];
    return ends === 2 || (cost !== undefined && kindOf(body.at(row, cost.at)) === "number");
  });
}

/** Notes as totals the rows that add up a run of fuller ones, with the same label as those or with none. */
function withoutBareTotals(list: BoundList, rows: number[], label: Column, quantity: Column): number[] {
  const { body } = list;
  // A total has sums, but none of what describes a line.
  const details = list.columns.filter(
    ({ role, holds, meaning }) => !role && (holds === "text" || holds === "dates" || meaning === "remark"),
  );
  const references = details.filter(
    ({ header, holds }) => holds === "dates" || new Header(header).has("order", "label", "product"),
  );
  const has = (row: number, columns: Column[]): boolean =>
    columns.some(({ at }) => /[\p{L}\p{N}]/u.test(labelOf(body.at(row, at))));
  // The lines since the last total, and those of them under the latest label.
  let run = { count: 0, sum: 0 };
  let own = { id: -1, sum: 0, last: -1 };
  return rows.filter((row, at) => {
    const [value, id] = [roughNumber(body.at(row, quantity.at)), label.ids[row]];
    if (Number.isNaN(value)) return true;
    const addsUp =
      run.count > 0 && (id < 0 || id === own.id) && [run.sum, own.sum].some((sum) => nearlyEqual(value, sum));
    // A last number alone is judged with the rest of the range.
    const isBare = id < 0 && run.count > 1 && (at < rows.length - 1 || list.totals.length > 0);
    if (addsUp && !has(row, details) && (isBare || has(own.last, id < 0 ? details : references))) {
      list.totals.push(row);
      [run, own] = [
        { count: 0, sum: 0 },
        { ...own, sum: 0 },
      ];
      return false;
    }
    run = { count: run.count + 1, sum: run.sum + value };
    own =
      id < 0 || id === own.id
        ? { id: own.id, sum: own.sum + value, last: row }
        : { id, sum: value, last: row };
    return true;
  });
}

const FEWEST_SUMMED = 3;

/** A first or last line that no route reaches, and that adds up all the others, is their total under any label. */
function withoutSum(
  list: BoundList,
  rows: number[],
  quantity: Column,
  isKnown: (row: number) => boolean,
): number[] {
  const valueAt = (row: number): number => roughNumber(list.body.at(row, quantity.at)) || 0;
  const counted = rows.filter((row) => valueAt(row) > 0);
  if (counted.length <= FEWEST_SUMMED) return rows;
  const all = counted.reduce((sum, row) => sum + valueAt(row), 0);
  const total = [counted[0], counted[counted.length - 1]].find(
    (row) =>
      !isKnown(row) &&
      nearlyEqual(2 * valueAt(row), all) &&
      counted.every((other) => other === row || isKnown(other)),
  );
  if (total !== undefined) list.totals.push(total);
  return rows.filter((row) => row !== total);
}

/** The rows of a list of places that have a label and are no total. `known` are the places that have routes. */
export function placeRows(list: BoundList, label: Column, quantity: Column, known: Set<string>): number[] {
  const { body, columns } = list;
  const isKnown = (row: number): boolean => known.has(label.keys[label.ids[row]]);
  const isCounted = (row: number): boolean => !isBlank(body.at(row, quantity.at));
  const [isMarginAt, mayBeTotal] = [isMargin, maySayTotal].map((test) => byValue(label, test));
  const details = columns.filter(({ role, holds }) => !role && holds !== "nothing");
  const totalIn = details.map((column) =>
    byValue(column, (text) => /total|sum|gesamt/i.test(text) && saysOnly(text, "total")),
  );
  const labelled = indices(body.height).filter((row) => {
    if (isMarginAt(row) || isHeaderAt(label, row) || (mayBeTotal(row) && !isKnown(row))) return false;
    if (!isCounted(row) || !totalIn.some((test) => test(row))) return true;
    list.totals.push(row);
    return false;
  });
  const rows = withoutSum(list, withoutBareTotals(list, labelled, label, quantity), quantity, isKnown);
  const hasDetails = (row: number): boolean =>
    details.some(
      ({ ids, holds, meaning }) =>
        ids[row] >= 0 && (holds === "text" || holds === "dates" || meaning === "remark"),
    );
  fillGroups(list, label, rows, (row) => isCounted(row) && hasDetails(row));
  const counted = new Set(rows.filter(isCounted).map((row) => label.ids[row]));
  // A label alone above its lines is their title.
  const isTitle = (row: number): boolean => counted.has(label.ids[row]) && !hasDetails(row);
  return rows.filter((row) => {
    if (label.ids[row] < 0 || isCounted(row)) return label.ids[row] >= 0;
    if (isTitle(row)) list.totals.push(row);
    return isKnown(row) && !isTitle(row);
  });
}
