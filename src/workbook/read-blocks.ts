/**
 * Reads cells with their number formats, and puts each date as text, so that none passes for an amount. Formats
 * cost as much to read as values, so of a large area only the first rows and the likely dates are asked for.
 */
import { Block } from "./block";
import { dateText, momentShown, timeText } from "./dates";
import { paced } from "./pause";
import type { Area, CellValue, WorkbookSource } from "./source";

const HEAD_CELLS = 20_000;
const MOST_SUSPECTS = 200;
/** The days from 1982 to 2064. */
const [EARLIEST, LATEST] = [30_000, 60_000];

type Shown = ReturnType<typeof momentShown> | "percentage";
type Cell = [row: number, column: number];

/** The first column from `start` on that may hold a date; the row's length if none does. */
function nextSuspect(cells: CellValue[], start: number): number {
  for (let column = start; column < cells.length; column++) {
    const value = cells[column];
    if (typeof value === "number" && value >= EARLIEST && value <= LATEST && Number.isInteger(value))
      return column;
  }
  return cells.length;
}

/** The likely dates below the first rows: those in columns that have few such numbers come first. */
async function suspectsIn(values: CellValue[][], head: number): Promise<Cell[]> {
  const byColumn = new Map<number, Cell[]>();
  await paced(values.length - head, values[0]?.length ?? 0, (offset) => {
    const cells = values[head + offset];
    for (let column = nextSuspect(cells, 0); column < cells.length; column = nextSuspect(cells, column + 1)) {
      const found = byColumn.get(column) ?? [];
      if (found.length === 0) byColumn.set(column, found);
      if (found.length <= MOST_SUSPECTS) found.push([head + offset, column]);
    }
  });
  const rare = [...byColumn.values()].filter(({ length }) => length <= MOST_SUSPECTS);
  return rare
    .sort((a, b) => a.length - b.length)
    .flat()
    .slice(0, MOST_SUSPECTS);
}

/** A column whose first numbers are all dates is one of dates all the way down. */
async function withDates(read: CellValue[][], formats: string[][], head: number): Promise<CellValue[][]> {
  const values = [...read];
  const known = new Map<string | undefined, Shown>();
  const meaningOf = (format: string): Shown | undefined => {
    if (!known.has(format)) known.set(format, /^[^"]*%/.test(format) ? "percentage" : momentShown(format));
    return known.get(format);
  };
  const shown = (row: number, column: number): Shown | undefined => {
    const format = formats[row]?.[column];
    if (format === undefined || typeof read[row]?.[column] !== "number") return undefined;
    return meaningOf(format);
  };
  const texts = new Map<number, string | null>();
  const [dated, plain] = [new Set<number>(), new Set<number>()];
  const put = (row: number, column: number, value: CellValue): void => {
    // The source may keep the rows that it gave.
    if (values[row] === read[row]) values[row] = [...read[row]];
    values[row][column] = value;
  };
  const putDate = (row: number, column: number, days: number): void => {
    if (!texts.has(days)) texts.set(days, dateText(days));
    put(row, column, texts.get(days) ?? days);
  };
  // Durations may well be what is minimised, but one time or percentage among plain numbers was mistyped.
  const isLone = (row: number, column: number): boolean => {
    const beside = [
      shown(row - 1, column),
      shown(row + 1, column),
      shown(row, column - 1),
      shown(row, column + 1),
    ];
    return !beside.includes(shown(row, column)) && beside.slice(0, 2).includes(null);
  };
  // Most sheets show no date, time or percentage anywhere.
  if (!formats.some((cells) => cells.some((format) => format !== "General" && meaningOf(format))))
    return values;
  formats.forEach((cells, row) =>
    cells.forEach((_, column) => {
      const [moment, value] = [shown(row, column), read[row]?.[column]];
      if (typeof value !== "number") return;
      (moment === "date" ? dated : plain).add(column);
      if (moment === "date") putDate(row, column, value);
      else if (moment === "time" && isLone(row, column)) put(row, column, timeText(value));
      else if (moment === "percentage" && isLone(row, column))
        put(row, column, `${Number((100 * value).toPrecision(12))}%`);
    }),
  );
  const columns = [...dated].filter((column) => !plain.has(column));
  await paced(columns.length > 0 ? read.length - head : 0, columns.length, (offset) => {
    for (const column of columns) {
      const value = values[head + offset][column];
      if (typeof value === "number" && value >= EARLIEST) putDate(head + offset, column, value);
    }
  });
  return values;
}

export async function readBlocks(source: WorkbookSource, areas: Area[]): Promise<Block[]> {
  if (areas.length === 0) return [];
  const values = await source.values(areas);
  const heads = areas.map(({ rows, columns }) => Math.min(rows, Math.ceil(HEAD_CELLS / columns)));
  const suspects: Cell[][] = [];
  for (const [at, head] of heads.entries()) suspects.push(await suspectsIn(values[at], head));
  const given = await source.formats(
    areas.flatMap((area, at) => [
      { ...area, rows: heads[at] },
      ...suspects[at].map(([row, column]) => Block.of([], area).cell(row, column)),
    ]),
  );
  const [answers, blocks]: [string[][][], Block[]] = [[...given], []];
  for (const [at, area] of areas.entries()) {
    const [first, ...singles] = answers.splice(0, 1 + suspects[at].length);
    const formats = [...first];
    suspects[at].forEach(([row, column], single) => ((formats[row] ??= [])[column] = singles[single][0][0]));
    blocks.push(Block.of(await withDates(values[at], formats, heads[at]), area, formats));
  }
  return blocks;
}
