/** Lays out a sheet from the top down, and works out its formats, widths and heights from its contents. */
import { LOOK } from "./look";
import { lineCount, NumberScale, rowHeight, textWidth, type NumberKind } from "./measure";
import type { Box, Sheet, SheetCell, Style } from "./sheet";

/** One column of a table or, with several titles, a run of columns that share a format and a width. */
export interface Columns {
  title: string | string[];
  /**
   * A label widens its column, and prose wraps within `width`. An entry is for the planner to type in, so it
   * has no format that could hide the decimals. A gap keeps its neighbours apart.
   */
  kind: "label" | "prose" | "entry" | "gap" | NumberKind;
  /** The least width. */
  width?: number;
  /** Lets the title take several lines, to keep the column narrow. */
  wrapTitle?: boolean;
  /** Shows 0 as a dash, so that the other numbers stand out. */
  quietZero?: boolean;
  style?: Style;
}

/** A line of text across a table, which names the rows under it. */
export interface Band {
  band: string;
}

export type TableRow = SheetCell[] | Band | { total: SheetCell[] };

const NARROWEST = 9;
const WIDEST_LABEL = 60;
const WIDEST_TITLE = 22;
const PADDING = 2;
const GAP = 3;
/** A paragraph runs across columns until it is about this wide. */
const PARAGRAPH_WIDTH = 85;
const LONGEST_CELL = 32_767;

export class SheetBuilder {
  /** Where the next thing goes. */
  row = 0;
  column = 0;

  private readonly rows: SheetCell[][] = [];
  private readonly styles: Sheet["styles"] = [];
  private readonly widths: number[] = [];
  /** The columns left empty between tables that stand side by side, and the row where each gap starts. */
  private readonly gaps = new Map<number, number>();
  private readonly wrapped: { row: number; column: number; text: string }[] = [];
  private readonly paragraphs: { row: number; column: number; text: string; style: Style }[] = [];

  constructor(
    private readonly name: string,
    title: string,
  ) {
    this.line(title, LOOK.title);
  }

  /** A short text that runs on over the empty cells beside it. */
  line(text: string, style: Style): void {
    this.style(this.box(1, 1), style);
    this.put([text]);
  }

  heading(text: string): void {
    this.row++;
    this.line(text, LOOK.heading);
  }

  paragraph(text: string, style: Style = LOOK.note): void {
    const fitted = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL - 1)}…` : text;
    this.paragraphs.push({ row: this.row, column: this.column, text: fitted, style });
    this.put([fitted]);
  }

  /** Writes a header and its rows, and returns the box of the rows alone. */
  table(columns: Columns[], rows: TableRow[]): Box {
    const titles = columns.flatMap(({ title }) => title);
    this.style(this.box(1, titles.length), LOOK.header);
    this.put(titles);
    const body = this.box(rows.length, titles.length);
    for (const row of rows) this.put(Array.isArray(row) ? row : "band" in row ? [row.band] : row.total);

    let column = this.column;
    for (const spec of columns) {
      const count = [spec.title].flat().length;
      this.fit(spec, { ...body, column, columns: count }, rows);
      column += count;
    }
    rows.forEach((row, at) => {
      if (Array.isArray(row)) return;
      this.style({ ...body, row: body.row + at, rows: 1 }, "band" in row ? LOOK.band : LOOK.total);
    });
    return body;
  }

  /** Moves to the right of a table, level with its header, leaving a narrow gap. */
  beside(table: Box): void {
    const gap = table.column + table.columns;
    this.widths[gap] ??= GAP;
    this.row = table.row - 1;
    this.column = gap + 1;
    this.gaps.set(gap, this.row);
  }

  style(box: Box, style: Style): void {
    if (box.rows > 0 && box.columns > 0) this.styles.push({ box, style });
  }

  finish(extras: Pick<Sheet, "freeze" | "charts" | "names" | "hideGridlines"> = {}): Sheet {
    const lines = new Map<number, number>();
    const needs = (row: number, count: number): void => {
      if (count > (lines.get(row) ?? 1)) lines.set(row, count);
    };
    const merges: Box[] = [];
    for (const { row, column, text, style } of this.paragraphs) {
      const { columns, width } = this.span(row, column);
      const box = { row, column, rows: 1, columns };
      if (columns > 1) merges.push(box);
      this.style(box, { ...style, wrap: true, verticalAlign: "top" });
      needs(row, lineCount(text, width));
    }
    for (const { row, column, text } of this.wrapped) needs(row, lineCount(text, this.widths[column] - 1));
    const heights = [...lines].map(([row, count]) => ({ row, height: rowHeight(count) }));
    return {
      name: this.name,
      rows: this.rows,
      styles: this.styles,
      widths: runsOf(this.widths),
      heights: [{ row: 0, height: 27 }, ...heights.sort((a, b) => a.row - b.row)],
      merges,
      hideGridlines: true,
      ...extras,
    };
  }

  private box(rows: number, columns: number): Box {
    return { row: this.row, column: this.column, rows, columns };
  }

  private put(cells: SheetCell[]): void {
    while (this.rows.length <= this.row) this.rows.push([]);
    const row = this.rows[this.row];
    if (this.column === 0 && row.length === 0) this.rows[this.row] = cells;
    else {
      while (row.length < this.column) row.push("");
      cells.forEach((cell, at) => (row[this.column + at] = cell));
    }
    this.row++;
  }

  /** Gives the columns of `box` the format and the width that their cells need. */
  private fit(spec: Columns, box: Box, rows: TableRow[]): void {
    const { kind } = spec;
    if (kind === "gap") {
      this.widths[box.column] ??= GAP;
      return;
    }
    const scale = kind === "label" || kind === "prose" || kind === "entry" ? null : new NumberScale(kind);
    const end = box.column + box.columns;
    let width = 0;
    for (let row = box.row; row < box.row + box.rows; row++) {
      if ("band" in rows[row - box.row]) continue;
      const cells = this.rows[row];
      for (let column = box.column; column < Math.min(end, cells.length); column++) {
        const cell = cells[column];
        if (typeof cell === "number") scale?.add(cell);
        else if (typeof cell !== "string" || cell === "") continue;
        else if (kind === "prose") this.wrapped.push({ row, column, text: cell });
        else width = Math.max(width, Math.min(WIDEST_LABEL, textWidth(cell)));
      }
    }
    [spec.title].flat().forEach((text, at) => {
      for (const part of spec.wrapTitle ? text.split(" ") : [text]) {
        width = Math.max(width, Math.min(WIDEST_TITLE, textWidth(part)));
      }
      this.wrapped.push({ row: box.row - 1, column: box.column + at, text });
    });

    const style: Style = { verticalAlign: "top", ...spec.style };
    if (kind === "prose") style.wrap = true;
    if (scale) {
      const format = scale.format();
      style.numberFormat = spec.quietZero ? `${format.code};-${format.code};"–"` : format.code;
      width = Math.max(width, format.width);
    }
    const align = spec.style?.align ?? (scale || kind === "entry" ? "right" : "left");
    this.style({ ...box, row: box.row - 1, rows: box.rows + 1 }, { align });
    this.style(box, style);
    width = Math.max(NARROWEST, spec.width ?? 0, Math.ceil(width) + PADDING);
    for (let column = box.column; column < end; column++) {
      this.widths[column] = Math.max(this.widths[column] ?? 0, width);
    }
  }

  private span(row: number, from: number): { columns: number; width: number } {
    let columns = 0;
    let width = 0;
    while (width < PARAGRAPH_WIDTH && row < (this.gaps.get(from + columns) ?? Infinity)) {
      width += this.widths[from + columns++] ??= NARROWEST;
    }
    return { columns, width };
  }
}

function runsOf(widths: number[]): Sheet["widths"] {
  const runs: Sheet["widths"] = [];
  widths.forEach((width, column) => {
    const last = runs.at(-1);
    if (last?.width === width && last.column + last.columns === column) last.columns++;
    else runs.push({ column, columns: 1, width });
  });
  return runs;
}
