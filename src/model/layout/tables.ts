/** Finds the labelled tables on a sheet: grids, tableaux and lists. */
import { indices, overlap } from "../block";
import { isCode, keyOf, nearlyEqual, roughNumber } from "../cells";
import { pause } from "../pause";
import { isCorner } from "../vocabulary";
import { partNamed } from "../warehouses";
import type { Area } from "../workbook";
import { type Line, type Side, findLines, placesOf, quantityIn } from "./lines";
import type { Page } from "./page";

export interface Table {
  /** Its rows, and its columns as the rows of the turned page. */
  sides: [Side, Side];
  /** The corner, then the titles above it, nearest first, then the sheet's name. */
  captions: string[];
  area: Area;
}

const LINES_SAMPLED = 24;
const MOST_TABLES = 300;

/** The lines from `start` on that have labels, as a sample of the table's. */
function labelledRun(page: Page, start: number, labelsAt: number): number[] {
  let count = 1;
  while (count < LINES_SAMPLED && page.kind(start + count, labelsAt) !== "blank") count++;
  return indices(count).map((offset) => start + offset);
}

/** Whether the column left of a cell labels the rows from there on. */
function hasLabels(page: Page, row: number, column: number): boolean {
  const rows = labelledRun(page, row, column - 1);
  const turned = page.turned();
  const [words, numbers] = (["word", "number"] as const).map((kind) => turned.count(column - 1, rows, kind));
  if (words > 0 && words >= numbers) return true;
  const values = rows
    .map((line) => page.block.at(line, column - 1))
    .filter((_, at) => page.kind(rows[at], column - 1) === "number");
  const outer = turned.count(column - 2, rows, "word") + turned.count(column - 2, rows, "number");
  const corner = page.text(row - 1, column - 1);
  return (
    values.length > 1 &&
    values.every(isCode) &&
    new Set(values).size === values.length &&
    isCorner(corner) &&
    (outer < 2 || outer * 2 <= rows.length)
  );
}

/** Which of its sides have labels, if a table's values start at this cell. */
function anchorAt(page: Page, row: number, column: number): [boolean, boolean] | null {
  const [self, left, above] = [
    page.kind(row, column),
    page.kind(row, column - 1),
    page.kind(row - 1, column),
  ];
  if (self === "sign" || (left === "blank" && above === "blank")) return null;
  if (left === "blank" || above === "blank") {
    // A list under a bare title, with no header over its numbers.
    const isList =
      self === "number" &&
      (left === "word" || above === "word") &&
      page.kind(row - 1, column - 1) !== "number";
    const titles = [
      [1, 1],
      [2, 1],
      [2, 0],
      [3, 1],
    ]
      .filter(([up, back]) => page.count(row - up, [column - back - 1, column - back + 1], "number") === 0)
      .map(([up, back]) => page.text(row - up, column - back));
    const first = left === "blank" || page.kind(row - 2, column) !== "number";
    return isList && first && titles.some(quantityIn) ? [left === "word", above === "word"] : null;
  }
  if (page.kind(row - 1, column - 1) === "number") return null;
  if (self === "word") {
    // A first cell that is mistyped, or a warehouse's formula.
    const numbersAround = page.kind(row, column + 1) === "number" && page.kind(row + 1, column) === "number";
    if (
      left !== "word" ||
      above !== "word" ||
      !(numbersAround || partNamed(page.text(row - 1, column)) === "coefficient")
    )
      return null;
  }
  return hasLabels(page, row, column) && hasLabels(page.turned(), column, row) ? [true, true] : null;
}

/** A row of units or a column of regions may stand between the labels and the values. */
function bestLabels(page: Page, row: number, column: number): number {
  const rows = labelledRun(page, row, column - 1);
  const distinct = (at: number): number =>
    new Set(
      rows
        .filter((line) => page.kind(line, at) === "word" && !/^[([].*[)\]]$/.test(page.text(line, at)))
        .map((line) => keyOf(page.block.at(line, at))),
    ).size;
  const isUnit =
    rows.length === 1 && quantityIn(page.text(row, column - 2)) && !quantityIn(page.text(row, column - 1));
  const outerIsFuller = distinct(column - 2) > distinct(column - 1) && distinct(column - 2) * 2 > rows.length;
  return isUnit || (outerIsFuller && page.kind(row, column - 2) === "word") ? column - 2 : column - 1;
}

function captionsOf(page: Page, [rows, columns]: [Side, Side], top: number, left: number): string[] {
  const [corner, cornerColumn] = [columns.labelsAt, rows.labelsAt];
  const captions = [page.text(corner, cornerColumn)];
  if (corner < top - 1) captions.push(page.text(top - 1, cornerColumn));
  const near = [cornerColumn, left, cornerColumn - 1, left + 1];
  for (let row = corner; row >= corner - 3; row--) {
    if (
      row < corner &&
      page.count(row, [left, left + 1], "number") > 0 &&
      page.kind(row, cornerColumn) !== "blank"
    )
      break;
    const titles = row === corner ? [cornerColumn - 1] : near;
    captions.push(
      ...titles.filter((column) => page.kind(row, column) === "word").map((column) => page.text(row, column)),
    );
  }
  return [...captions.filter(Boolean), page.block.area.sheet];
}

export function numberAt({ page }: Side, line: Line, across: Line): number {
  return roughNumber(page.block.at(line.at, across.at));
}

export function sumAlong(side: Side, line: Line, across: Line[]): number {
  return across.reduce((sum, other) => sum + (numberAt(side, line, other) || 0), 0);
}

/** Whether a line holds the sums of the table's places. */
export function holdsSums({ sides }: Table, at: number, line: Line): boolean {
  const [places, across] = [placesOf(sides[at]).filter((other) => other !== line), placesOf(sides[1 - at])];
  return (
    places.length > 0 &&
    across.every((other) =>
      nearlyEqual(numberAt(sides[at], line, other) || 0, sumAlong(sides[1 - at], other, places)),
    )
  );
}

/** Some places, and any unlabelled line between them and the margin: a place that has lost its label. */
export function withStrays(table: Table, at: number, places: Line[]): Line[] {
  const { lines } = table.sides[at];
  const margin = lines.find(({ role }) => role === "Supply" || role === "Demand")?.at ?? -1;
  const strays = lines.filter(
    (line) => line.role === "unlabelled" && line.at < margin && !holdsSums(table, at, line),
  );
  return [...places, ...strays].sort((a, b) => a.at - b.at);
}

/** Tells margins from places by the cells where they cross. */
function settleMargins(table: Table): void {
  const { sides } = table;
  const isQuantity = ({ role }: Line): boolean => role === "Supply" || role === "Demand";
  for (const at of [0, 1]) {
    // A place called "Stock Island" has a demand of its own.
    for (const line of sides[at].lines.filter((each) => each.loose && each.role !== "place")) {
      const owns = sides[1 - at].lines
        .filter((other) => isQuantity(other) && !other.loose)
        .some((other) => {
          const value = numberAt(sides[at], line, other);
          const sums = [
            sumAlong(sides[1 - at], other, placesOf(sides[at])),
            sumAlong(sides[at], line, placesOf(sides[1 - at])),
          ];
          return !Number.isNaN(value) && !sums.some((sum) => nearlyEqual(sum, value));
        });
      if (owns) line.role = "place";
    }
  }
  // The last row and column of a tableau, where one or both have no heading that is known here.
  const ends = sides.map(
    ({ lines }) => lines.find(isQuantity) ?? lines.filter(({ role }) => role !== "empty").at(-1) ?? lines[0],
  );
  const inner = sides.map((side, at) => placesOf(side).filter((line) => line !== ends[at]));
  if (ends.every(isQuantity) || inner.some((lines) => lines.length < 2)) return;
  const totals = ends.map((line, at) => sumAlong(sides[at], line, inner[1 - at]));
  const corner = numberAt(sides[0], ends[0], ends[1]);
  if (
    sides[0].page.kind(ends[0].at, ends[1].at) !== "blank" &&
    !totals.some((total) => nearlyEqual(total, corner))
  )
    return;
  if (ends.some((line, at) => !isQuantity(line) && (line.role === "warehouse" || holdsSums(table, at, line))))
    return;
  // A table of distances between the same places is balanced too.
  const mirrored =
    ends[0].role === "place" && sides[1].lines.some(({ label }) => keyOf(label) === keyOf(ends[0].label));
  const balanced = !mirrored && totals[0] > 0 && nearlyEqual(totals[0], totals[1]);
  const unnamed = ends.some(isQuantity) && ends.some(({ role }) => role === "unlabelled");
  if (!balanced && !unnamed) return;
  const demandAt = ends[0].role === "Supply" || ends[1].role === "Demand" ? 1 : 0;
  ends[demandAt].role = "Demand";
  ends[1 - demandAt].role = "Supply";
}

async function tableAt(
  page: Page,
  row: number,
  column: number,
  labelled: [boolean, boolean],
): Promise<Table | null> {
  const side = async (view: Page, start: number, first: number, at: number): Promise<Side> => {
    if (!labelled[at])
      return {
        page: view,
        labelsAt: first - 1,
        lines: [{ at: start, label: "", role: "unlabelled" }],
        hasSigns: false,
      };
    const across = labelled[1 - at] ? labelledRun(view.turned(), first, start - 1) : [first];
    return findLines(view, start, bestLabels(view, start, first), across);
  };
  const sides: [Side, Side] = [await side(page, row, column, 0), await side(page.turned(), column, row, 1)];
  const [bottom, right] = sides.map(({ lines }) => lines.at(-1)?.at);
  if (bottom === undefined || right === undefined) return null;
  const table = {
    sides,
    captions: captionsOf(page, sides, row, column),
    area: page.block.cell(row, column, bottom - row + 1, right - column + 1),
  };
  settleMargins(table);
  return table;
}

const CELLS_BETWEEN_PAUSES = 20_000;

/** `taken` are parts of the sheet that are already accounted for. */
export async function findTables(page: Page, taken: Area[]): Promise<Table[]> {
  const tables: Table[] = [];
  const covered = [...taken];
  let work = 0;
  for (let row = 0; row < page.block.height && tables.length < MOST_TABLES; row++) {
    const here = covered.filter((area) => row >= area.row && row < area.row + area.rows);
    for (let column = 0; column < page.block.width; column++) {
      if (++work % CELLS_BETWEEN_PAUSES === 0) await pause();
      const cover = here.find((area) => column >= area.column && column < area.column + area.columns);
      const labelled = cover ? null : anchorAt(page, row, column);
      const table = labelled && (await tableAt(page, row, column, labelled));
      const isNew = table && !taken.some((area) => overlap(area, table.area));
      if (isNew) tables.push(table);
      // The empty cells under two titles make a table too, which must not hide a real one.
      if (
        isNew &&
        table.sides[0].lines.some((line) =>
          table.sides[1].lines.some((other) => page.kind(line.at, other.at) === "number"),
        )
      ) {
        covered.push(table.area);
        here.push(table.area);
      }
      if (cover) column = cover.column + cover.columns - 1;
    }
  }
  return tables;
}
