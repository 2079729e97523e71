/** Finds the lists on a sheet: a row of headers, and the lines below that are alike. */
import { type Block, indices } from "../../../workbook/block";
import { paced } from "../../../workbook/pause";
import type { BoundList } from "../../binding";
import { profileList } from "../lists/columns";
import { WIDEST_LIST, headerScore, headersAbove, isYear } from "../lists/extent";
import { lastLine } from "./list-end";
import type { Page } from "./page";

const MOST_LISTS = 100;

/** How many cells from `left` on could be headers. One may be blank over a filled column. */
function headerWidth(page: Page, row: number, left: number): number {
  const isHeader = (column: number): boolean =>
    page.kind(row, column) === "word" || (column > left + 1 && isYear(page.block.at(row, column)));
  const isBridged = (column: number): boolean =>
    column > left &&
    ["blank", "mark"].includes(page.kind(row, column)) &&
    page.kind(row + 1, column) !== "blank" &&
    (isHeader(column + 1) || page.kind(row - 1, column) === "word");
  let width = 0;
  while (isHeader(left + width) || isBridged(left + width)) width++;
  return page.kind(row, left + width) === "number" ? 0 : width;
}

/** The first row under some headers that has a number; null if there is none near, or better headers come first. */
function firstLine(page: Page, header: number, columns: number[]): number | null {
  const cells = (row: number): number => headerScore(columns.map((column) => page.block.at(row, column)));
  const row = [1, 2, 3, 4]
    .map((down) => header + down)
    .find((line) => page.count(line, columns, "number") > 0);
  if (row === undefined) return null;
  const score = cells(header);
  const isOutdone = (line: number): boolean =>
    cells(line) > score ||
    // Words that stand apart, such as a setting, do not head the next list.
    (cells(line) > 0 &&
      page.count(line, columns, "word") === columns.length &&
      page.count(line - 1, columns, "blank") === columns.length) ||
    (page.kind(line, columns[0]) === "word" && headerWidth(page, line, columns[0]) > columns.length);
  return score > 0 && !indices(row - header - 1).some((down) => isOutdone(header + 1 + down)) ? row : null;
}

export async function findLists(page: Page): Promise<BoundList[]> {
  const starts: [header: number, left: number, width: number][] = [];
  await paced(page.block.height, page.block.width, (row) => {
    for (let left = 0; left < page.block.width; left++) {
      if (page.kind(row, left) !== "word") continue;
      const width = headerWidth(page, row, left);
      if (width > 1 && width <= WIDEST_LIST) starts.push([row, left, width]);
      while (page.kind(row, left + 1) !== "blank" && width === 0) left++;
      left += width;
    }
  });
  const lists: BoundList[] = [];
  const covers = ({ area }: Block, row: number, column: number): boolean =>
    row >= area.row - 1 &&
    row < area.row + area.rows &&
    column >= area.column &&
    column < area.column + area.columns;
  for (const [header, left, width] of starts) {
    if (lists.length === MOST_LISTS || lists.some(({ body }) => covers(body, header, left))) continue;
    const columns = indices(width).map((offset) => left + offset);
    const first = firstLine(page, header, columns);
    if (first === null) continue;
    const body = page.block.slice(
      header + 1,
      left,
      (await lastLine(page, header, first, columns)) - header,
      width,
    );
    lists.push(await profileList("Routes", body, headersAbove(body)));
  }
  return lists;
}

/** With its headers. */
export function blockOf({ body }: BoundList): Block {
  return body.slice(-1, 0);
}
