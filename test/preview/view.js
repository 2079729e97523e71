/** What the preview's grid shows: a window on the active sheet, as text and CSS. */
import { SSF } from "@e965/xlsx";
import {
  cellBox,
  contains,
  formatBox,
  intersect,
  letters,
  mapBox,
  parseBox,
  WHOLE_SHEET,
} from "../host/address.js";
import { interpret } from "../host/entry.js";

const WINDOW = { rows: 100, columns: 40 };
const DEFAULT_WIDTH = 48;

function textOf(value, numberFormat) {
  if (typeof value === "number") return SSF.format(numberFormat ?? "General", value);
  return typeof value === "boolean" ? String(value).toUpperCase() : (value.error ?? value);
}

/** What the user would type to get this cell. */
function entryOf(cell) {
  if (typeof cell !== "string") return cell.formula ?? cell.error ?? String(cell);
  return /^[=']/.test(cell) || interpret(cell, () => false) !== cell ? `'${cell}` : cell;
}

function styleOf(format, value) {
  const line = (edge) => format(`borders.${edge}.color`) && `1px solid ${format(`borders.${edge}.color`)}`;
  return {
    fontWeight: format("font.bold") ? "bold" : undefined,
    fontStyle: format("font.italic") ? "italic" : undefined,
    fontSize: format("font.size") && `${format("font.size")}pt`,
    color: format("font.color"),
    background: format("fill.color"),
    textAlign: format("horizontalAlignment") ?? (typeof value === "number" ? "right" : undefined),
    verticalAlign: { Top: "top", Center: "middle" }[format("verticalAlignment")],
    whiteSpace: format("wrapText") ? "normal" : undefined,
    borderTop: line("EdgeTop"),
    borderBottom: line("EdgeBottom"),
  };
}

function cellView(sheet, row, column) {
  const format = (key) => sheet.formatAt(row, column, key);
  const merged = parseBox(format("merged") ?? "");
  if (merged && (merged.row !== row || merged.column !== column)) return null;
  const value = sheet.value(row, column);
  return {
    address: formatBox(cellBox(row, column)),
    text: textOf(value, format("numberFormat")),
    style: styleOf(format, value),
    span: merged?.columns,
    overflows: value !== "" && !merged && sheet.cell(row, column + 1) === "",
    selected: sheet.workbook.selection.some((box) => contains(box, row, column)),
  };
}

/** A width is set through any cell of its column. */
function widthOf(sheet, column) {
  const isHere = ({ key, box }) => key === "columnWidth" && contains(box, box.row, column);
  return sheet.formats.findLast(isHere)?.value ?? DEFAULT_WIDTH;
}

/** The window stays at `corner` unless the selection has left it. */
export function viewOf(workbook, corner) {
  const { active: sheet, selection } = workbook;
  const { row, column } = selection[0];
  const around = { row: row < WINDOW.rows ? 0 : row - 5, column: column < WINDOW.columns ? 0 : column - 2 };
  const stays = contains({ ...corner, ...WINDOW }, row, column);
  const box = intersect({ ...(stays ? corner : around), ...WINDOW }, WHOLE_SHEET);
  const [columns] = mapBox({ ...box, rows: 1 }, (_, j) => ({ name: letters(j), width: widthOf(sheet, j) }));
  return {
    corner: { row: box.row, column: box.column },
    columns,
    rows: mapBox(box, (i, j) => cellView(sheet, i, j)),
    gridlines: sheet.showGridlines,
    charts: sheet.charts.length,
    sheets: workbook.sheets.filter(({ visibility }) => visibility === "Visible").map(({ name }) => name),
    active: sheet.name,
    selection: formatBox(selection[0]),
    cell: formatBox(cellBox(row, column)),
    entry: entryOf(sheet.cell(row, column)),
  };
}
