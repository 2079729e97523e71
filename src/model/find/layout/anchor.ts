/** Tells whether a table's values start at a cell, and where its labels are. */
import { indices } from "../../../workbook/block";
import { isCode, keyOf } from "../../../workbook/cells";
import { isCorner } from "../../words/labels";

import { FARTHEST_LABEL, FEWEST_DETAILS, quantityIn } from "./lines";
import type { Page } from "./page";

/** The column of the rows' labels and the row of the columns' labels. A bare list lacks one of them. */
export type Anchor = [number | null, number | null];

const LINES_SAMPLED = 24;
/** Where a bare list's title may stand: rows up and columns back from its first number. */
const TITLES = [
  [1, 1],
  [2, 1],
  [2, 0],
  [3, 1],
];
/** How far the labels may be from the values, past a spacer or a row of units: columns back and rows up. */
const DISTANCES = [
  [1, 2],
  [2, 1],
  [2, 2],
];

/** The rows from `start` on that have labels, as a sample of the table's. */
export function labelledRun(page: Page, start: number, labelsAt: number): number[] {
  let count = 1;
  while (count < LINES_SAMPLED && page.kind(start + count, labelsAt) !== "blank") count++;
  return indices(count).map((offset) => start + offset);
}

/** Whether a column labels the rows from `start` on. Numbers do so only under a corner, with nothing outside. */
function hasLabels(page: Page, start: number, labelsAt: number, headerAt: number): boolean {
  if (page.kind(start, labelsAt) === "blank") return false;
  const rows = labelledRun(page, start, labelsAt);
  const turned = page.turned();
  const [words, numbers] = (["word", "number"] as const).map((kind) => turned.count(labelsAt, rows, kind));
  if (words > numbers || (words > 0 && words === numbers && isCorner(page.text(headerAt, labelsAt))))
    return true;
  const values = rows
    .filter((row) => page.kind(row, labelsAt) === "number")
    .map((row) => page.block.at(row, labelsAt));
  const outer = turned.count(labelsAt - 1, rows, "word") + turned.count(labelsAt - 1, rows, "number");
  const areCodes = values.length > 1 && values.every(isCode) && new Set(values).size === values.length;
  return areCodes && (outer < 2 || outer * 2 <= rows.length) && isCorner(page.text(headerAt, labelsAt));
}

function isLabelled(page: Page, row: number, column: number, labelsAt: number, headerAt: number): boolean {
  if (page.kind(headerAt, labelsAt) === "number" || page.kind(headerAt, column) === "blank") return false;
  return hasLabels(page, row, labelsAt, headerAt) && hasLabels(page.turned(), column, headerAt, labelsAt);
}

/** Whether the labels are two columns back, with no numbers in the column between. */
function isPastSpacer(page: Page, row: number, column: number): boolean {
  if (page.kind(row, column - 2) !== "word") return false;
  return page.turned().count(column - 1, labelledRun(page, row, column - 2), "number") === 0;
}

/** A row of units or a column of regions may stand between the labels and the values. */
function bestLabels(page: Page, row: number, column: number): number {
  const rows = labelledRun(page, row, column - 1);
  const distinct = (at: number): number => {
    const words = rows.filter(
      (line) => page.kind(line, at) === "word" && !/^[([].*[)\]]$/.test(page.text(line, at)),
    );
    return new Set(words.map((line) => keyOf(page.block.at(line, at)))).size;
  };
  const isUnit =
    rows.length === 1 && quantityIn(page.text(row, column - 2)) && !quantityIn(page.text(row, column - 1));
  const outerIsFuller = distinct(column - 2) > distinct(column - 1) && distinct(column - 2) * 2 > rows.length;
  return isUnit || (outerIsFuller && page.kind(row, column - 2) === "word") ? column - 2 : column - 1;
}

/** A list under a title, with no header over its numbers. */
function bareList(page: Page, row: number, column: number): Anchor | null {
  const [left, above] = [page.kind(row, column - 1), page.kind(row - 1, column)];
  const isColumn = left === "word" && above === "blank" && page.kind(row - 2, column) !== "number";
  const isRow = above === "word" && left === "blank";
  if (!(isColumn || isRow) || page.kind(row - 1, column - 1) === "number") return null;
  const titled = TITLES.some(
    ([up, back]) =>
      page.count(row - up, [column - back - 1, column - back + 1], "number") === 0 &&
      quantityIn(page.text(row - up, column - back)),
  );
  return titled ? [isColumn ? column - 1 : null, isRow ? row - 1 : null] : null;
}

/** A row of supply or demand just under the headers, whose label stands back in the column of the places' names. */
function marginFirst(page: Page, row: number, column: number): Anchor | null {
  if (page.kind(row - 1, column) !== "word" || page.kind(row + 1, column - 1) === "blank") return null;
  const back = indices(FARTHEST_LABEL).find((by) => page.kind(row, column - 1 - by) !== "blank") ?? 0;
  const at = column - 1 - back;
  const label = page.text(row, at);
  return back > 0 && (quantityIn(label) || back >= FEWEST_DETAILS) && page.kind(row + 1, at) === "word"
    ? [at, row - 1]
    : null;
}

/** Text as the first value is a slip, or a warehouse's formula, where labels and numbers stand around it. */
function mayStartWithText(page: Page, row: number, column: number): boolean {
  if (page.kind(row, column - 1) !== "word" || page.kind(row - 1, column) !== "word") return false;
  const header = page.text(row - 1, column);
  if (/coef/i.test(header)) return true;
  const [right, below] = [page.kind(row, column + 1), page.kind(row + 1, column)];
  if (right === "word" || below === "word" || page.kind(row + 1, column - 1) === "blank") return false;
  return (
    page.kind(row - 1, column + 1) === "word" ||
    (quantityIn(header) !== undefined && !quantityIn(page.text(row, column)))
  );
}

export function anchorAt(page: Page, row: number, column: number): Anchor | null {
  const self = page.kind(row, column);
  if (self === "sign" || (self === "word" && !mayStartWithText(page, row, column))) return null;
  const turned = page.turned();
  if (isLabelled(page, row, column, column - 1, row - 1))
    return [bestLabels(page, row, column), bestLabels(turned, column, row)];
  if (self !== "number" || page.kind(row - 1, column) === "number" || page.kind(row, column - 1) === "number")
    return null;
  const spaced = DISTANCES.find(([back, up]) => {
    const clear =
      (back === 1 || isPastSpacer(page, row, column)) && (up === 1 || isPastSpacer(turned, column, row));
    return (
      clear &&
      page.kind(row - 1, column - back) !== (up === 1 ? "number" : "word") &&
      isLabelled(page, row, column, column - back, row - up)
    );
  });
  return spaced
    ? [column - spaced[0], row - spaced[1]]
    : (marginFirst(page, row, column) ?? bareList(page, row, column));
}
