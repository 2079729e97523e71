/** Cells that have been read, with their place on the sheet. */
import type { Area, CellValue } from "./source";

/** The sheet of values that came from no cells, such as a constant. */
export const NO_SHEET = "";

interface Patch {
  row: number;
  column: number;
  values: CellValue[][];
  /** Laid out as the values are, with gaps where none was read. */
  formats?: (string[] | undefined)[];
}

/**
 * A view of a rectangle. Positions outside it, negative ones too, reach the cells around it as far as they
 * were read, and are blank beyond. A turned view swaps rows and columns, so that code is written for one.
 */
export class Block {
  readonly height: number;
  readonly width: number;

  constructor(
    private readonly patch: Patch,
    readonly area: Area,
    readonly isTurned = false,
  ) {
    this.height = isTurned ? area.columns : area.rows;
    this.width = isTurned ? area.rows : area.columns;
  }

  /** Values on their own; `from` is where they start, if they come from a sheet. */
  static of(values: CellValue[][], from?: Area, formats?: Patch["formats"]): Block {
    const { sheet, row, column } = from ?? { sheet: NO_SHEET, row: 0, column: 0 };
    const area = { sheet, row, column, rows: values.length, columns: values[0]?.length ?? 0 };
    return new Block({ row, column, values, formats }, area);
  }

  at(row: number, column: number): CellValue {
    const { patch, area, isTurned } = this;
    const down = area.row - patch.row + (isTurned ? column : row);
    const across = area.column - patch.column + (isTurned ? row : column);
    return down < 0 || across < 0 ? "" : (patch.values[down]?.[across] ?? "");
  }

  /**
   * Copies a row's cells at `columns` into `into`, with NaN for any that is no finite number, and says whether all
   * were. It is several times quicker than asking for each.
   */
  copyNumbers(row: number, columns: number[], into: Float64Array): boolean {
    const { patch, area, isTurned } = this;
    const [down, across] = [area.row - patch.row, area.column - patch.column];
    const { values } = patch;
    const line = isTurned ? undefined : values[down + row];
    let areAll = true;
    for (let at = 0; at < columns.length; at++) {
      const value = isTurned ? values[down + columns[at]]?.[across + row] : line?.[across + columns[at]];
      if (typeof value === "number" && Number.isFinite(value)) into[at] = value;
      else {
        into[at] = NaN;
        areAll = false;
      }
    }
    return areAll;
  }

  /** A cell's number format, if it was read. */
  format(row: number, column: number): string | undefined {
    const cell = this.cell(row, column);
    return this.patch.formats?.[cell.row - this.patch.row]?.[cell.column - this.patch.column];
  }

  /** The address of a cell, or of a rectangle that starts there. */
  cell(row: number, column: number, height = 1, width = 1): Area {
    const { sheet, row: top, column: left } = this.area;
    return this.isTurned
      ? { sheet, row: top + column, column: left + row, rows: width, columns: height }
      : { sheet, row: top + row, column: left + column, rows: height, columns: width };
  }

  slice(row: number, column: number, height = this.height - row, width = this.width - column): Block {
    return new Block(this.patch, this.cell(row, column, height, width), this.isTurned);
  }

  /** Another rectangle of the same cells. */
  view(area: Area): Block {
    return new Block(this.patch, area);
  }

  turned(): Block {
    return new Block(this.patch, this.area, !this.isTurned);
  }

  row(row: number): CellValue[] {
    return indices(this.width).map((column) => this.at(row, column));
  }

  column(column: number): CellValue[] {
    return indices(this.height).map((row) => this.at(row, column));
  }
}

/** The cells that two areas share. */
export function overlap(a: Area, b: Area | null): Area | null {
  if (b === null || a.sheet !== b.sheet) return null;
  const [row, column] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { sheet: a.sheet, row, column, rows, columns } : null;
}

export function overlapsAny(area: Area, others: (Area | null)[]): boolean {
  return others.some((other) => overlap(area, other));
}

/** The smallest area around some areas of one sheet; null if they are on several. */
export function around(areas: Area[]): Area | null {
  if (areas.length === 0 || areas.some(({ sheet }) => sheet !== areas[0].sheet)) return null;
  return areas.reduce((a, b) => {
    const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
    const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
    const columns = Math.max(a.column + a.columns, b.column + b.columns) - column;
    return { sheet: a.sheet, row, column, rows, columns };
  });
}

export function cellCount(area: Area | null): number {
  return area ? area.rows * area.columns : 0;
}

/** 0 … count − 1. */
export function indices(count: number): number[] {
  const all: number[] = [];
  for (let index = 0; index < count; index++) all.push(index);
  return all;
}
