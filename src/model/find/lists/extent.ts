/** Where a named list lies: its row of headers, and the columns that stand beside the range. */
import { type Block, NO_SHEET, around, indices, overlap, overlapsAny } from "../../../workbook/block";
import { isBlank, kindOf, labelOf } from "../../../workbook/cells";
import type { Area, CellValue } from "../../../workbook/source";
import type { BoundList, Column } from "../../binding";
import { profileList } from "./columns";
import { meaningOf } from "../../words/meaning";

const DEEPEST_HEADER = 30;
export const WIDEST_LIST = 100;

/** A year may head a column of rates. */
export function isYear(value: CellValue): boolean {
  return /^20[1-4]\d$/.test(labelOf(value));
}

/** How much a row looks like headers: 0 if it has a number or fewer than two words. */
export function headerScore(cells: CellValue[]): number {
  const words = cells.filter((value) => kindOf(value) === "word");
  if (words.length < 2 || cells.some((value) => kindOf(value) === "number" && !isYear(value))) return 0;
  const known = words.filter((word) => !/\d$/.test(labelOf(word)) && meaningOf(word) !== "unknown");
  if (known.length < 2 && cells.some(isYear)) return 0;
  return words.length + known.length;
}

/** The row of headers: −1 if they stand just above the block, and null if it has none. */
function headerRow(block: Block): number | null {
  let [best, most] = [-1, 0];
  for (let row = -1; row < Math.min(block.height - 1, DEEPEST_HEADER); row++) {
    const cells = block.row(row);
    const score = headerScore(cells);
    if (score > most) [best, most] = [row, score];
    const filled = cells.filter((value) => !isBlank(value)).length;
    // A report's preamble may have numbers too, but is narrower than its lines.
    if (score === 0 && most > block.width / 2 && filled * 2 > block.width && filled > 1) break;
  }
  return most > 0 ? best : null;
}

/** Where a header is blank or stands twice, the row above completes it: "Origin" over "Code" and "Name". */
export function headersAbove(body: Block): string[] {
  const own = body.row(-1).map(labelOf);
  const above = body.row(-2).map((value) => (kindOf(value) === "word" ? labelOf(value) : ""));
  const isGrouped = above.filter(Boolean).length > 1;
  return own.map((text, at) => {
    if (!isGrouped || (text !== "" && own.indexOf(text) === own.lastIndexOf(text)))
      return text.replace(/\s+/g, " ");
    const group =
      text === ""
        ? above[at]
        : above
            .slice(0, at + 1)
            .filter(Boolean)
            .at(-1);
    return `${group ?? ""} ${text}`.trim();
  });
}

/** How many filled columns adjoin the block on one side, short of one that holds another input. */
function reach(block: Block, step: 1 | -1, others: Area[]): number {
  const rows = indices(Math.min(block.height, DEEPEST_HEADER) + 1).map((row) => row - 1);
  const columnAt = (count: number): number => (step > 0 ? block.width + count : -1 - count);
  let count = 0;
  while (count < WIDEST_LIST && rows.some((row) => !isBlank(block.at(row, columnAt(count))))) {
    if (overlapsAny(block.cell(0, columnAt(count), block.height, 1), others)) break;
    count++;
  }
  return count;
}

function withoutBlankEnd(block: Block): Block {
  let height = block.height;
  while (height > 1 && block.row(height - 1).every(isBlank)) height--;
  return block.slice(0, 0, height);
}

/** A single cell, or a row of headers, stands for the lines that adjoin it. */
export function wholeList(block: Block): Block {
  if (block.height > 1 || block.area.sheet === NO_SHEET) return block;
  const left = reach(block, -1, []);
  const row = block.slice(0, -left, 1, left + block.width + reach(block, 1, []));
  if (block.width > 1 && headerScore(block.row(0)) === 0) return block;
  let [top, bottom] = [0, 1];
  while (!row.row(top - 1).every(isBlank)) top--;
  while (!row.row(bottom).every(isBlank)) bottom++;
  return row.slice(top, 0, bottom - top);
}

/**
 * The list that a range is, or is a column of; null if it is too wide to be one. The columns beside a range of
 * several are `outside`, unless it is `open`. It stops short of `others`, the cells of other inputs, and reaches
 * to any of `columns` that stand level with it.
 */
export async function listAround(
  input: BoundList["input"],
  range: Block,
  others: Area[],
  { columns = [] as Area[], open = false } = {},
): Promise<{ list: BoundList; headed: boolean } | null> {
  const given = withoutBlankEnd(range.slice(0, 0, range.height, Math.min(range.width, WIDEST_LIST + 1)));
  const isColumn = given.width === 1 || open;
  const widen = (block: Block): Block => {
    const left = reach(block, -1, others);
    return block.slice(0, -left, block.height, left + block.width + reach(block, 1, others));
  };
  const core = isColumn ? widen(given) : withoutBlankEnd(given.turned()).turned();
  if (core.width > WIDEST_LIST) return null;
  const header = headerRow(core);
  const rows = core.slice(header === null ? 0 : header + 1, 0);
  const near = isColumn ? rows : widen(rows);
  const level = columns.flatMap((area) => {
    const part = { ...area, row: near.area.row, rows: near.height };
    return area.columns === 1 && overlap(part, area) && Math.abs(area.column - near.area.column) < WIDEST_LIST
      ? part
      : [];
  });
  const body = near.view(
    around([near.area, ...level.filter(({ sheet }) => sheet === near.area.sheet)]) ?? near.area,
  );
  const list = await profileList(
    input,
    body,
    header === null ? body.row(0).map(() => "") : headersAbove(body),
  );
  const left = core.area.column - body.area.column;
  for (const column of list.columns) column.outside = column.at < left || column.at >= left + core.width;
  return { list, headed: header !== null };
}

/** The list's column that a range of one column lies in. */
export function columnUnder({ body, columns }: BoundList, area: Area): Column | undefined {
  const isOn = area.columns === 1 && area.sheet !== NO_SHEET && overlap(area, body.area);
  return isOn ? columns[area.column - body.area.column] : undefined;
}
