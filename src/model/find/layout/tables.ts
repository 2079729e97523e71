/** Finds the labelled tables on a sheet: grids, tableaux and lists. */
import { overlapsAny } from "../../../workbook/block";
import { nearlyEqual, roughNumber } from "../../../workbook/cells";
import { pause } from "../../../workbook/pause";
import type { Area } from "../../../workbook/source";
import { meaningOf } from "../../words/meaning";
import { type Anchor, anchorAt, labelledRun } from "./anchor";
import { type Line, type Side, findLines, placesOf } from "./lines";
import type { Page } from "./page";

export interface Table {
  /** Its rows, and its columns as the rows of the turned page. */
  sides: [Side, Side];
  /** The corner, then the titles above it, nearest first, then the sheet's name. */
  captions: string[];
  area: Area;
}

const MOST_TABLES = 300;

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
  const mirrored = ends[0].role === "place" && sides[1].lines.some(({ key }) => key === ends[0].key);
  const balanced = !mirrored && totals[0] > 0 && nearlyEqual(totals[0], totals[1]);
  const unnamed = ends.some(isQuantity) && ends.some(({ role }) => role === "unlabelled");
  // Lists' headers are known in more languages.
  const said = ends.map((line) =>
    isQuantity(line) ? line.role.toLowerCase() : /\d/.test(line.label) ? "" : meaningOf(line.label),
  );
  const isSaid = said.includes("supply") && said.includes("demand");
  if (!balanced && !unnamed && !isSaid) return;
  const demandAt =
    ends[0].role === "Supply" || ends[1].role === "Demand" || (isSaid && said[0] === "supply") ? 1 : 0;
  ends[demandAt].role = "Demand";
  ends[1 - demandAt].role = "Supply";
}

async function tableAt(page: Page, row: number, column: number, anchor: Anchor): Promise<Table | null> {
  const side = async (
    view: Page,
    start: number,
    first: number,
    [labelsAt, headerAt]: Anchor,
  ): Promise<Side> => {
    if (labelsAt !== null)
      return findLines(
        view,
        start,
        labelsAt,
        headerAt === null ? [first] : labelledRun(view.turned(), first, headerAt),
      );
    return {
      page: view,
      labelsAt: first - 1,
      lines: [{ at: start, label: "", key: "", role: "unlabelled" }],
      hasSigns: false,
    };
  };
  const sides: [Side, Side] = [
    await side(page, row, column, anchor),
    await side(page.turned(), column, row, [anchor[1], anchor[0]]),
  ];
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

const CELLS_BETWEEN_PAUSES = 5000;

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
      const anchor = cover ? null : anchorAt(page, row, column);
      const table = anchor && (await tableAt(page, row, column, anchor));
      const isNew = table && !overlapsAny(table.area, taken);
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
