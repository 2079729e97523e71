/** A worksheet part. Excel refuses a file whose elements are out of the schema's order, so keep to it. */
import { columnName, formatBox } from "../../workbook/address";
import type { Sheet, SheetCell, Style } from "../../report/sheet";
import type { StyleTable } from "./styles";
import { counted, element, escapeText, RELATIONSHIPS, SPREADSHEET, type Catalogue } from "./xml";

/** The file's widths include five pixels of padding, at seven pixels a character. */
const COLUMN_PADDING = 0.71;
/** In characters: a wider sheet prints in landscape, and a far wider one is not shrunk to one page. */
const PORTRAIT_WIDTH = 135;
const SHRINKABLE_WIDTH = 230;
/** Text that Excel would take for a formula, a number or a date if it were typed afresh. */
const LOOKS_TYPED = /^[=+\-@']|^[\d\s.,:/%e-]+$/i;

/** The part in pieces, for a large sheet is too long for one string. */
export function* worksheetXml(
  sheet: Sheet,
  selected: boolean,
  styles: StyleTable,
  strings: Catalogue,
): Generator<string> {
  const boxes = sheet.styles.map(({ box }) => box);
  const rows = Math.max(1, sheet.rows.length, ...boxes.map((box) => box.row + box.rows));
  const styled = Math.max(1, ...boxes.map((box) => box.column + box.columns));
  const columns = sheet.rows.reduce((most, row) => Math.max(most, row.length), styled);
  const width = sheet.widths.reduce((total, run) => total + run.columns * run.width, 0);
  const cols = sheet.widths.map(({ column, columns, width }) =>
    element("col", { min: column + 1, max: column + columns, width: width + COLUMN_PADDING, customWidth: 1 }),
  );

  yield `<worksheet xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}">`;
  if (width <= SHRINKABLE_WIDTH) yield element("sheetPr", {}, element("pageSetUpPr", { fitToPage: 1 }));
  yield element("dimension", { ref: formatBox({ row: 0, column: 0, rows, columns }) });
  yield element("sheetViews", {}, view(sheet, selected));
  yield element("sheetFormatPr", { defaultRowHeight: 15 });
  if (cols.length > 0) yield element("cols", {}, cols);
  yield "<sheetData>";
  yield* rowsXml(sheet, rows, columns, styles, strings);
  yield "</sheetData>";
  yield counted(
    "mergeCells",
    (sheet.merges ?? []).map((box) => element("mergeCell", { ref: formatBox(box) })),
  );
  yield element("pageMargins", { left: 0.5, right: 0.5, top: 0.6, bottom: 0.6, header: 0.3, footer: 0.3 });
  const landscape = width > PORTRAIT_WIDTH || sheet.charts?.length;
  yield element("pageSetup", { fitToHeight: 0, orientation: landscape ? "landscape" : "portrait" });
  if (sheet.charts?.length) yield element("drawing", { "r:id": "rId1" });
  yield "</worksheet>";
}

function view({ freeze, hideGridlines }: Sheet, selected: boolean): string {
  const attributes = {
    showGridLines: hideGridlines ? 0 : undefined,
    tabSelected: selected ? 1 : undefined,
    workbookViewId: 0,
  };
  const { rows = 0, columns = 0 } = freeze ?? {};
  if (rows + columns === 0) return element("sheetView", attributes);
  const activePane = columns === 0 ? "bottomLeft" : rows === 0 ? "topRight" : "bottomRight";
  const topLeftCell = `${columnName(columns)}${rows + 1}`;
  return element("sheetView", attributes, [
    element("pane", {
      xSplit: columns || undefined,
      ySplit: rows || undefined,
      topLeftCell,
      activePane,
      state: "frozen",
    }),
    element("selection", { pane: activePane, activeCell: topLeftCell, sqref: topLeftCell }),
  ]);
}

interface Look {
  style: Style;
  id: number;
  textId?: number;
}

function* rowsXml(
  sheet: Sheet,
  rows: number,
  columns: number,
  styles: StyleTable,
  strings: Catalogue,
): Generator<string> {
  const letters = Array.from({ length: columns }, (_, column) => columnName(column));
  const heights = new Map(sheet.heights?.map(({ row, height }) => [row, height]));
  // The looks of a row change only where a style's box starts or ends.
  const changes = new Set(sheet.styles.flatMap(({ box }) => [box.row, box.row + box.rows]));
  const plain: Look = { style: {}, id: 0 };
  let looks: Look[] = [];

  for (let row = 0; row < rows; row++) {
    if (changes.has(row)) looks = looksOfRow(sheet, row, plain, styles);
    const cells = sheet.rows[row] ?? [];
    const height = heights.get(row);
    const parts = [`<row r="${row + 1}"${height ? ` ht="${height}" customHeight="1"` : ""}>`];
    for (let column = 0; column < Math.max(cells.length, looks.length); column++) {
      const cell = cells[column] ?? "";
      const look = looks[column] ?? plain;
      if (cell === "" && look.id === 0) continue;
      const keepText = typeof cell === "string" && LOOKS_TYPED.test(cell);
      const id = keepText ? (look.textId ??= styles.id(look.style, true)) : look.id;
      parts.push(`<c r="${letters[column]}${row + 1}" s="${id}"${content(cell, strings)}`);
    }
    yield `${parts.join("")}</row>`;
  }
}

function looksOfRow(sheet: Sheet, row: number, plain: Look, styles: StyleTable): Look[] {
  const looks: Look[] = [];
  for (const { box, style } of sheet.styles) {
    if (row < box.row || row >= box.row + box.rows) continue;
    const layered = new Map<Look, Look>();
    for (let column = box.column; column < box.column + box.columns; column++) {
      const under = looks[column] ?? plain;
      let look = layered.get(under);
      if (!look) {
        const merged = { ...under.style, ...style };
        layered.set(under, (look = { style: merged, id: styles.id(merged, false) }));
      }
      looks[column] = look;
    }
  }
  return looks;
}

/** The rest of a cell's element, after its style. */
function content(cell: SheetCell, strings: Catalogue): string {
  if (cell === "") return "/>";
  if (typeof cell === "string") return ` t="s"><v>${strings.id(cell)}</v></c>`;
  if (typeof cell !== "number") return `><f>${escapeText(cell.formula.replace(/^=/, ""))}</f></c>`;
  if (!Number.isFinite(cell)) throw new RangeError(`A cell cannot hold ${cell}.`);
  return `><v>${cell}</v></c>`;
}

export function* sharedStringsXml(strings: Catalogue): Generator<string> {
  yield `<sst xmlns="${SPREADSHEET}">`;
  for (const text of strings.entries) yield `<si><t xml:space="preserve">${escapeText(text)}</t></si>`;
  yield "</sst>";
}
