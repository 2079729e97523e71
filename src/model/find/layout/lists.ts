/** Finds the lists on a sheet: a row of headers, and the lines below that are alike. */
import { type Block, indices } from "../../../workbook/block";
import { paced, pause } from "../../../workbook/pause";
import type { BoundList } from "../../binding";
import { mentions } from "../../vocabulary";
import { profileList } from "../lists/columns";
import { WIDEST_LIST, headerScore, headersAbove, isYear } from "../lists/extent";
import { quantityIn } from "./lines";
import type { Page } from "./page";

const WIDEST_GAP = 2;
const MOST_LISTS = 100;
const ROWS_BETWEEN_PAUSES = 5000;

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
    (page.kind(line, columns[0]) === "word" && headerWidth(page, line, columns[0]) > columns.length);
  return score > 0 && !indices(row - header - 1).some((down) => isOutdone(header + 1 + down)) ? row : null;
}

/** The last row of a list. After a gap, only a line like its first carries it on. */
async function lastLine(page: Page, header: number, first: number, columns: number[]): Promise<number> {
  const [numbered, worded] = (["number", "word"] as const).map((kind) =>
    columns.filter((column) => page.kind(first, column) === kind),
  );
  const isLine = (row: number): boolean =>
    page.count(row, numbered, "number") + page.count(row, numbered, "mark") >
      page.count(row, numbered, "word") &&
    page.count(row, worded, "number") * 2 < Math.max(1, worded.length) &&
    page.count(row, columns, "blank") * 2 <= columns.length + Number(page.count(row, worded, "word") > 0);
  const isOwnHeader = (row: number): boolean =>
    columns.every((column) => page.text(row, column) === page.text(header, column));
  let [last, titled] = [first, false];
  for (let row = first + 1; row - last <= WIDEST_GAP + 2 && row < page.block.height; row++) {
    if (row % ROWS_BETWEEN_PAUSES === 0) await pause();
    const filled = columns.length - page.count(row, columns, "blank");
    if (filled === 0) continue;
    if (page.count(row, columns, "number") > 0) {
      const isTotal =
        row === last + 1 ||
        columns.some(
          (column) =>
            mentions(page.text(row, column), "total") &&
            page.count(row, numbered, "number") > 0 &&
            row === last + 2,
        );
      if (!isTotal && (!isLine(row) || row - last > WIDEST_GAP + 1 + Number(titled))) break;
      [last, titled] = [row, false];
    } else if (isOwnHeader(row)) {
      // Under a title of its own, it is another list.
      if (titled) break;
      last = row;
    } else if (filled === 1) {
      const text = columns.map((column) => page.text(row, column)).join("");
      if (row === last + 1 && !isOwnHeader(row + 1) && !quantityIn(text)) last = row;
      else if (quantityIn(text) && !isOwnHeader(row + 1) && row > last + 1) break;
      else titled = !/page|seite|continued/i.test(text);
    } else if (
      row > last + 1
        ? page.count(row, numbered, "mark") === 0
        : headerScore(columns.map((column) => page.block.at(row, column))) > filled + 1 &&
          page.count(row, numbered, "word") > 0 &&
          !page.text(row, columns[0]).match(/\d/)
    )
      break;
    else last = row;
  }
  return last;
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
