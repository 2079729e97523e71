/**
 * The cells that the audit looks through. A small sheet is taken whole. Of a large one it takes the rows and the
 * columns at its edges and around the inputs' corners, where other tables start, and closes them up.
 */
import { Block, cellCount, indices } from "../../../workbook/block";
import { pauseAfter } from "../../../workbook/pause";
import type { Area, SheetInfo } from "../../../workbook/source";
import type { Book } from "../../book";
import { isResultSheet } from "../../find/layout/page";

export interface Excerpt {
  sheet: string;
  cells: Block;
  /** Where a rectangle of `cells` lies on the sheet. */
  locate: (area: Area) => Area;
}

/** One round trip to Excel holds this many. */
const MOST_CELLS = 80_000;
const CELLS_PER_SHEET = 20_000;
const COLUMNS_TAKEN_WHOLE = 64;
/** How many lines are taken before and after an edge. */
const [BEFORE, ROWS_AFTER, COLUMNS_AFTER] = [6, 40, 16];
const RESULT_SHEET =
  /^(Summary|Allocation|Warehouses|Throughput|Changes|Coefficients|Steps|Sensitivity)( \(\d+\))?$/;

type Run = [first: number, count: number];

function runsAround(edges: number[], after: number, [first, count]: Run): Run[] {
  const runs: Run[] = [];
  for (const edge of [first, first + count, ...edges].sort((a, b) => a - b)) {
    const [start, end] = [Math.max(first, edge - BEFORE), Math.min(first + count, edge + after)];
    const last = runs.at(-1);
    if (last && start <= last[0] + last[1]) last[1] = Math.max(last[1], end - last[0]);
    else if (end > start) runs.push([start, end - start]);
  }
  return runs;
}

function linesOf(runs: Run[]): number[] {
  return runs.flatMap(([first, count]) => indices(count).map((offset) => first + offset));
}

function chooseLines(used: Area, inputs: Area[]): { rows: Run[]; columns: Run[] } {
  const here = inputs.filter(({ sheet }) => sheet === used.sheet);
  const [down, across]: Run[] = [
    [used.row, used.rows],
    [used.column, used.columns],
  ];
  const sides = here.flatMap(({ column, columns }) => [column, column + columns]);
  const ends = here.flatMap(({ row, rows }) => [row, row + rows]);
  const columns = used.columns <= COLUMNS_TAKEN_WHOLE ? [across] : runsAround(sides, COLUMNS_AFTER, across);
  const isShort = used.rows * linesOf(columns).length <= CELLS_PER_SHEET;
  return { rows: isShort ? [down] : runsAround(ends, ROWS_AFTER, down), columns };
}

/** Those with inputs first. A set of result sheets is known by its names, so that it costs nothing. */
function sheetsToSearch({ outline }: Book, inputs: Area[]): SheetInfo[] {
  const names = new Set(outline.sheets.map(({ name }) => name));
  const isResult = (name: string): boolean => {
    const suffix = RESULT_SHEET.exec(name)?.at(2) ?? "";
    return RESULT_SHEET.test(name) && names.has(`Summary${suffix}`) && names.has(`Coefficients${suffix}`);
  };
  const rank = ({ name }: SheetInfo): number =>
    inputs.some(({ sheet }) => sheet === name) ? 2 : Number(name === outline.activeSheet);
  return outline.sheets
    .filter((sheet) => rank(sheet) > 0 || !(sheet.hidden || isResult(sheet.name)))
    .sort((a, b) => rank(b) - rank(a));
}

/** Asks the source once, and only for the sheets that have not been read whole. */
export async function takeExcerpts(book: Book, inputs: Area[]): Promise<Excerpt[]> {
  let room = MOST_CELLS;
  const wanted = sheetsToSearch(book, inputs).flatMap(({ name: sheet, used }) => {
    if (!used) return [];
    const runs = chooseLines(used, inputs);
    const areas = runs.rows.flatMap(([row, rows]) =>
      runs.columns.map(([column, columns]) => ({ sheet, row, column, rows, columns })),
    );
    const size = areas.reduce((sum, area) => sum + cellCount(area), 0);
    if (size > room) return [];
    room -= size;
    return [{ sheet, runs, areas, whole: book.sheets.get(sheet) }];
  });
  const missing = wanted.flatMap(({ areas, whole }) => (whole ? [] : areas));
  const fetched = missing.length > 0 ? await book.source.values(missing) : [];

  const excerpts: Excerpt[] = [];
  for (const { sheet, runs, areas, whole } of wanted) {
    const blocks = areas.map((area) => whole?.view(area) ?? Block.of(fetched[missing.indexOf(area)], area));
    const values = runs.rows.flatMap(([, count], band) => {
      const beside = blocks.slice(band * runs.columns.length, (band + 1) * runs.columns.length);
      return indices(count).map((row) => beside.flatMap((block) => block.row(row)));
    });
    const [rows, columns] = [runs.rows, runs.columns].map(linesOf);
    const locate = (area: Area): Area => ({
      sheet,
      row: rows[area.row],
      column: columns[area.column],
      rows: rows[area.row + area.rows - 1] - rows[area.row] + 1,
      columns: columns[area.column + area.columns - 1] - columns[area.column] + 1,
    });
    const cells = Block.of(values, { ...areas[0], row: 0, column: 0 });
    if (!isResultSheet(cells)) excerpts.push({ sheet, cells, locate });
    await pauseAfter(values.length);
  }
  return excerpts;
}
