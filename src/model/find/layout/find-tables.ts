/** Finds the labelled tables on a sheet: grids, tableaux and lists. */
import { overlapsAny } from "../../../workbook/block";
import { pause } from "../../../workbook/pause";
import type { Area } from "../../../workbook/source";
import { type Anchor, anchorAt, labelledRun } from "./anchor";
import { type Side, findLines } from "./lines";
import { settleMargins } from "./margins";
import type { Page } from "./page";
import type { Table } from "./table";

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
