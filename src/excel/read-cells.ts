/** Reads any number of cells in pieces that Excel accepts. */
import type { Area, CellValue } from "../workbook/source";
import { rangeAt } from "./batch";
import { inPieces, type PieceOptions } from "./pieces";

export type ReadCellsOptions = PieceOptions;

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

export async function readInPieces<T>(
  areas: Area[],
  options: ReadCellsOptions,
  read: PieceReader<T>,
): Promise<T[][][]> {
  const grids = areas.map((area) => Array.from({ length: area.rows }, (): T[] => []));
  await inPieces(
    areas,
    options,
    (pieces, context) =>
      read(
        pieces.map(({ area }) => area),
        context,
      ),
    (pieces, replies) =>
      pieces.forEach(({ index, area }, k) => {
        const grid = grids[index];
        const top = area.row - areas[index].row;
        replies[k].forEach(
          (row, i) => (grid[top + i] = grid[top + i].length ? grid[top + i].concat(row) : row),
        );
      }),
  );
  return grids;
}
