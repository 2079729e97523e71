/** Finds the body of a grid within a range that may take in titles, headers and labels. */
import { type Axis, type Content, type Labels, makeAxis } from "../places/axis";
import { type Block, indices, overlap } from "../../../workbook/block";
import { isBlank, isCode, keysOf, kindOf } from "../../../workbook/cells";
import type { Range } from "../../findings";
import { paced } from "../../../workbook/pause";
import { isCorner, saysOnly } from "../../words/labels";
import type { Area } from "../../../workbook/source";

/** One way to part a range into labels and values. */
export interface Cut {
  body: Block;
  rows: Axis;
  columns: Axis;
  /** Axes whose labels are numbers inside the range, with no corner to show it: a list must confirm them. */
  unproven: Axis[];
  /** Whether any numbers in the range were taken for labels. */
  numbered: boolean;
  /** Axes whose first line of text is taken for mistyped values, not labels: a list must have a place for it. */
  doubtful: Axis[];
}

/** For each line, the position of its last value and of its last number; −1 where it has none. */
interface Reach {
  value: Int32Array;
  number: Int32Array;
}

async function measure(block: Block): Promise<{ rows: Reach; columns: Reach }> {
  const reach = (size: number): Reach => ({
    value: new Int32Array(size).fill(-1),
    number: new Int32Array(size).fill(-1),
  });
  const [rows, columns] = [reach(block.height), reach(block.width)];
  let open = indices(block.width);
  const look = (row: number, column: number): void => {
    const value = block.at(row, column);
    if (isBlank(value)) return;
    if (rows.value[row] < 0) rows.value[row] = column;
    if (columns.value[column] < 0) columns.value[column] = row;
    if (kindOf(value) !== "number") return;
    if (rows.number[row] < 0) rows.number[row] = column;
    if (columns.number[column] < 0) columns.number[column] = row;
  };
  await paced(block.height, block.width, (fromEnd) => {
    const row = block.height - 1 - fromEnd;
    for (let column = block.width - 1; column >= 0 && rows.number[row] < 0; column--) look(row, column);
    for (const column of open) look(row, column);
    open = open.filter((column) => columns.number[column] < 0);
  });
  return { rows, columns };
}

const DEEPEST_HEADER = 30;
const MOST_HEADERS = 3;
const CELLS_SAMPLED = 500;

/** How many rows lie above the values, judged by the columns from `left` on. */
function headerDepth(block: Block, left: number, columns: Reach, open: boolean): number {
  const used = indices(block.width)
    .filter((column) => column >= left && columns.value[column] >= 0)
    .slice(0, CELLS_SAMPLED);
  let [depth, headers] = [0, 0];
  for (let row = 0; row < Math.min(block.height - 1, DEEPEST_HEADER); row++) {
    const kinds = used.map((column) => kindOf(block.at(row, column)));
    const count = (kind: string): number => kinds.filter((other) => other === kind).length;
    // X and M close a route, but among words they are places.
    const isHeader = count("word") > count("number") && (count("word") + count("mark")) * 2 > used.length;
    if (isHeader && ++headers <= MOST_HEADERS) depth = row + 1;
    else if (depth > 0 || (count("number") > 0 && !(open && count("number") * 2 < used.length))) break;
  }
  return depth;
}

function contents(reach: Reach, first: number, from: number): Content[] {
  return indices(reach.value.length - first).map((line) => {
    if (reach.number[first + line] >= from) return "number";
    return reach.value[first + line] >= from ? "text" : "blank";
  });
}

/** Whether a row could be headers such as 101, 102, 103. */
function isNumbering(block: Block, row: number, left: number): boolean {
  const values = block
    .row(row)
    .slice(left)
    .filter((value) => !isBlank(value));
  const distinct = new Set(keysOf(values)).size === values.length;
  return (
    row + 1 < block.height &&
    values.length > 0 &&
    distinct &&
    values.every((value) => isCode(value) || kindOf(value) === "word")
  );
}

/** The plain reading first, then those that take numbers for labels, then those that take text for values. */
export async function cutGrid(
  { name, block, open = false }: Range,
  others: Area[],
  sparse: boolean,
): Promise<(() => Cut)[]> {
  const { rows, columns } = await measure(block);
  const turned = block.turned();
  let left = headerDepth(turned, 0, rows, open);
  let top = headerDepth(block, left, columns, open);
  left = headerDepth(turned, top, rows, open);
  top = headerDepth(block, left, columns, open);

  const cut = (down: number, across: number) => (): Cut => {
    const [row, column] = [top + down, left + across];
    const body = block.slice(row, column);
    const rowAxis = makeAxis(name, body, contents(rows, row, column), others, sparse);
    const columnAxis = makeAxis(name, body.turned(), contents(columns, column, row), others, sparse);
    const corner = body.at(-1, -1);
    const labelled = [rowAxis, columnAxis].every(({ labels }) => labels.some(({ firm }) => firm));
    const cornered = labelled && (isCorner(corner) || (down + across === 2 && kindOf(corner) === "word"));
    const unproven = cornered ? [] : [...(across > 0 ? [rowAxis] : []), ...(down > 0 ? [columnAxis] : [])];
    return {
      body,
      rows: rowAxis,
      columns: columnAxis,
      unproven,
      numbered: down > 0 || across > 0,
      doubtful: [...(down < 0 ? [rowAxis] : []), ...(across < 0 ? [columnAxis] : [])],
    };
  };
  const [down, across] = [isNumbering(block, top, left), isNumbering(turned, left, top)];
  const cuts = [cut(0, 0)];
  if (down && across) cuts.push(cut(1, 1));
  if (down) cuts.push(cut(1, 0));
  if (across) cuts.push(cut(0, 1));
  const fewer = (depth: number): number[] => indices(Math.min(depth, MOST_HEADERS) + 1);
  for (const up of fewer(top)) for (const back of fewer(left)) if (up + back > 0) cuts.push(cut(-up, -back));
  return cuts;
}

/** Whether the lines and labels that were paired on an axis bear out how the cut treats it. */
export function bearsOut(cut: Cut, axis: Axis, lines: number[], labels: Labels | undefined): boolean {
  if (cut.doubtful.includes(axis) && !lines.includes(0)) return false;
  return (
    !cut.unproven.includes(axis) ||
    (labels !== undefined && overlap(labels.cell(0), axis.block.cell(0, -1)) !== null)
  );
}

/** Whether the words around a grid say that goods go from its rows or from its columns. */
export function statedDirection(body: Block): "rows" | "columns" | null {
  const says = (block: Block, topic: "from" | "to"): boolean => saysOnly(block.at(-2, 0), topic);
  if (says(body, "to") || says(body.turned(), "from") || saysOnly(body.at(-1, -1), "from")) return "rows";
  if (says(body, "from") || says(body.turned(), "to") || saysOnly(body.at(-1, -1), "to")) return "columns";
  return null;
}
