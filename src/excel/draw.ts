/** Turns a sheet's description into Office.js calls. Nothing here syncs. */
import type { Box, Chart, Sheet, SheetCell, Style } from "../report/sheet";
import { rangeIn } from "./batch";

/** The apostrophe stops Excel from making a formula, a number or a date of text. It is no part of the value. */
function toExcel(cell: SheetCell): string | number {
  if (typeof cell === "object") return cell.formula;
  if (typeof cell === "string") return cell === "" ? "" : `'${cell}`;
  // Office.js would send it as null, which leaves the cell blank without a word.
  if (!Number.isFinite(cell)) throw new RangeError(`${cell} cannot be written to a cell`);
  return cell;
}

/** Short rows are padded with blanks to the range's width. */
export function drawCells(range: Excel.Range, rows: SheetCell[][], columns: number): void {
  const grid = rows.map((row) => Array.from({ length: columns }, (_, column) => toExcel(row[column] ?? "")));
  if (rows.some((row) => row.some((cell) => typeof cell === "object"))) range.formulas = grid;
  else range.values = grid;
}

/** Rows of like length share a range, so that a short list under a wide grid is not padded to its width. */
export function drawRows(worksheet: Excel.Worksheet, top: number, rows: SheetCell[][]): void {
  for (let start = 0, end = 0; start < rows.length; start = end) {
    let narrowest = Infinity;
    let widest = 0;
    for (; end < rows.length; end++) {
      const { length } = rows[end];
      if (Math.max(widest, length) > 2 * Math.min(narrowest, length) + 16) break;
      narrowest = Math.min(narrowest, length);
      widest = Math.max(widest, length);
    }
    if (widest === 0) continue;
    const box = { row: top + start, column: 0, rows: end - start, columns: widest };
    drawCells(rangeIn(worksheet, box), rows.slice(start, end), widest);
  }
}

export type Stroke = (worksheet: Excel.Worksheet) => void;

export function drawNames(worksheet: Excel.Worksheet, { names = [] }: Sheet): void {
  for (const { name, box } of names) worksheet.names.add(name, rangeIn(worksheet, box));
}

/** How the sheet shows in its window. */
export function drawView(worksheet: Excel.Worksheet, { freeze, hideGridlines }: Sheet): void {
  if (freeze) drawFreeze(worksheet, freeze);
  if (hideGridlines) worksheet.showGridlines = false;
}

/** These come after the cells. Charts are last, because they are placed by the cells' final sizes. */
export function lookStrokes(sheet: Sheet): Stroke[] {
  const { merges = [], styles, widths, heights = [], charts = [] } = sheet;
  const strokes = merges.map(
    (box): Stroke =>
      (worksheet) =>
        rangeIn(worksheet, box).merge(),
  );
  for (const { box, style } of styles) {
    if (box.rows > 0 && box.columns > 0) strokes.push((worksheet) => drawStyle(worksheet, box, style));
  }
  for (const { column, columns, width } of widths.filter((run) => run.columns > 0)) {
    strokes.push((worksheet) => {
      rangeIn(worksheet, { row: 0, column, rows: 1, columns }).format.columnWidth = toPoints(width);
    });
  }
  for (const { row, height } of heights) {
    strokes.push((worksheet) => {
      rangeIn(worksheet, { row, column: 0, rows: 1, columns: 1 }).format.rowHeight = height;
    });
  }
  for (const chart of charts) strokes.push((worksheet) => drawChart(worksheet, chart));
  return strokes;
}

/** In the default font a character is 7 pixels wide, a column has 5 of padding, and a pixel is ¾ of a point. */
function toPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

const ALIGNMENT = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL_ALIGNMENT = { top: "Top", center: "Center" } as const;

function drawStyle(worksheet: Excel.Worksheet, box: Box, style: Style): void {
  const range = rangeIn(worksheet, box);
  if (style.numberFormat !== undefined) range.numberFormat = [[style.numberFormat]];
  const { format } = range;
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.size !== undefined) format.font.size = style.size;
  if (style.color !== undefined) format.font.color = style.color;
  if (style.fill !== undefined) format.fill.color = style.fill;
  if (style.align !== undefined) format.horizontalAlignment = ALIGNMENT[style.align];
  if (style.verticalAlign !== undefined) format.verticalAlignment = VERTICAL_ALIGNMENT[style.verticalAlign];
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (style.borderTop !== undefined) drawBorder(format.borders.getItem("EdgeTop"), style.borderTop);
  if (style.borderBottom !== undefined) drawBorder(format.borders.getItem("EdgeBottom"), style.borderBottom);
  if (style.borderInside === undefined) return;
  // Excel may refuse an inner border where the range has no such line.
  if (box.rows > 1) drawBorder(format.borders.getItem("InsideHorizontal"), style.borderInside);
  if (box.columns > 1) drawBorder(format.borders.getItem("InsideVertical"), style.borderInside);
}

function drawBorder(border: Excel.RangeBorder, color: string): void {
  border.style = "Continuous";
  border.color = color;
}

function drawFreeze(worksheet: Excel.Worksheet, { rows, columns }: Pick<Box, "rows" | "columns">): void {
  const panes = worksheet.freezePanes;
  if (rows > 0 && columns > 0) panes.freezeAt(rangeIn(worksheet, { row: 0, column: 0, rows, columns }));
  else if (rows > 0) panes.freezeRows(rows);
  else if (columns > 0) panes.freezeColumns(columns);
}

function drawChart(worksheet: Excel.Worksheet, { title, data, over }: Chart): void {
  const chart = worksheet.charts.add("ColumnClustered", rangeIn(worksheet, data), "Columns");
  chart.title.text = title;
  chart.legend.position = "Bottom";
  chart.setPosition(
    rangeIn(worksheet, { ...over, rows: 1, columns: 1 }),
    rangeIn(worksheet, {
      row: over.row + over.rows - 1,
      column: over.column + over.columns - 1,
      rows: 1,
      columns: 1,
    }),
  );
}
