/** Reads any number of cells in pieces that Excel accepts. */
import { cellCount } from "../workbook/block";
import type { Area, CellValue } from "../workbook/source";
import { batch, rangeAt, type BatchOptions } from "./batch";
import { isTooLarge } from "./errors";

/** About 2 MB of full-precision numbers, against Excel's limit of 5 MB. */
const CELLS_PER_TRIP = 100_000;
/** What asking for one more range adds to a trip, counted in cells. */
const CELLS_PER_RANGE = 50;

export interface ReadCellsOptions extends BatchOptions {
  onProgress?: (done: number, of: number) => void;
}

export type Scalar = string | number | boolean;
type PieceReader<T> = (pieces: Area[], context: Excel.RequestContext) => Promise<T[][][]>;

export function readValues(areas: Area[], options: ReadCellsOptions = {}): Promise<CellValue[][][]> {
  return readInPieces<CellValue>(areas, options, async (pieces, context) => {
    const ranges = pieces.map((piece) => rangeAt(context, piece).load("values"));
    await context.sync();
    const grids = ranges.map((range) => range.values as Scalar[][]);
    // An error arrives as text such as "#N/A", and so does a linked data type. Types would double every
    // reply, so only doubtful pieces ask.
    const typed = pieces.map((piece, index) =>
      grids[index].some((row) => row.some(mayBeError))
        ? rangeAt(context, piece).load("values,valueTypes")
        : null,
    );
    if (typed.some((range) => range !== null)) await context.sync();
    const shown = typed.map((range, index) =>
      range?.valueTypes.some((row) => row.some(isLinked))
        ? rangeAt(context, pieces[index]).load("text")
        : null,
    );
    if (shown.some((range) => range !== null)) await context.sync();
    return typed.map((range, index) =>
      range ? withErrors(range.values as Scalar[][], range.valueTypes, shown[index]?.text) : grids[index],
    );
  });
}

export function readFormats(areas: Area[], options: ReadCellsOptions = {}): Promise<string[][][]> {
  return readInPieces(areas, options, async (pieces, context) => {
    const ranges = pieces.map((piece) => rangeAt(context, piece).load("numberFormat"));
    await context.sync();
    return ranges.map((range) => range.numberFormat as string[][]);
  });
}

export function readFormulas(areas: Area[], options: ReadCellsOptions = {}): Promise<string[][][]> {
  return readInPieces(areas, options, async (pieces, context) => {
    const ranges = pieces.map((piece) => rangeAt(context, piece).load("formulas,values"));
    await context.sync();
    // `formulas` holds a constant's value, and text may start with "=": such text equals its own value.
    return ranges.map(({ formulas, values }) =>
      (formulas as Scalar[][]).map((row, i) =>
        row.map((cell, j) =>
          typeof cell === "string" && cell[0] === "=" && cell !== values[i][j] ? cell : "",
        ),
      ),
    );
  });
}

function mayBeError(value: Scalar): value is string {
  return typeof value === "string" && value[0] === "#";
}

function isLinked(type: string): boolean {
  return type === "RichValue";
}

export function withErrors(values: Scalar[][], types: string[][], text?: string[][]): CellValue[][] {
  return values.map((row, i) =>
    row.map((value, j) => {
      if (text && isLinked(types[i][j])) return text[i][j];
      return mayBeError(value) && types[i][j] !== "String" ? { error: value } : value;
    }),
  );
}

/** A part of `areas[index]`. */
interface Piece {
  index: number;
  area: Area;
}

async function readInPieces<T>(
  areas: Area[],
  options: ReadCellsOptions,
  read: PieceReader<T>,
): Promise<T[][][]> {
  const grids = areas.map((area) => Array.from({ length: area.rows }, (): T[] => []));
  const total = areas.reduce((sum, area) => sum + cellCount(area), 0);
  let waiting = areas.map((area, index) => ({ index, area })).filter(({ area }) => cellCount(area) > 0);
  let budget = CELLS_PER_TRIP;
  let done = 0;
  while (waiting.length > 0) {
    const { now, later } = takePieces(waiting, budget);
    const cells = now.reduce((sum, { area }) => sum + cellCount(area), 0);
    let replies: T[][][];
    try {
      replies = await batch(
        (context) =>
          read(
            now.map(({ area }) => area),
            context,
          ),
        options,
      );
    } catch (error) {
      if (!isTooLarge(error) || cells === 1) throw error;
      budget = Math.ceil(cells / 2);
      continue;
    }
    now.forEach(({ index, area }, k) => {
      const grid = grids[index];
      const top = area.row - areas[index].row;
      replies[k].forEach(
        (row, i) => (grid[top + i] = grid[top + i].length ? grid[top + i].concat(row) : row),
      );
    });
    waiting = later;
    done += cells;
    options.onProgress?.(done, total);
  }
  return grids;
}

/** Takes up to `budget` cells from the front, in reading order: whole rows, or part of one that is too long. */
function takePieces(waiting: Piece[], budget: number): { now: Piece[]; later: Piece[] } {
  const now: Piece[] = [];
  let room = budget;
  while (now.length < waiting.length && cellCount(waiting[now.length].area) <= room) {
    room -= cellCount(waiting[now.length].area) + CELLS_PER_RANGE;
    now.push(waiting[now.length]);
  }
  const later = waiting.slice(now.length);
  if (later.length === 0 || (now.length > 0 && room < later[0].area.columns)) return { now, later };

  const { index, area } = later[0];
  const rows = Math.max(1, Math.floor(room / area.columns));
  const columns = Math.min(area.columns, room);
  const rest = [
    { ...area, rows, column: area.column + columns, columns: area.columns - columns },
    { ...area, row: area.row + rows, rows: area.rows - rows },
  ].filter((part) => cellCount(part) > 0);
  return {
    now: [...now, { index, area: { ...area, rows, columns } }],
    later: [...rest.map((part) => ({ index, area: part })), ...later.slice(1)],
  };
}
