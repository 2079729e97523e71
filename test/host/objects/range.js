import { cellBox, fitsSheet, formatAddress, formatBox, intersect, isUnbounded, mapBox } from "../address.js";
import { MAX_COLUMNS, MAX_ROWS, surround } from "../address.js";
import {
  accessDenied,
  ExcelError,
  found,
  generalException,
  invalidArgument,
  itemNotFound,
} from "../errors.js";
import { calculate } from "../formula.js";
import { addFormat, rangeFormat } from "./format.js";
import { dependentsOf, formulaCells, hasSpill } from "./tracing.js";
import { Worksheet } from "./worksheet.js";

const MAX_CELLS_READ = 5_000_000;
const TYPES = { number: "Double", string: "String", boolean: "Boolean", object: "Error" };

export const shown = (value) => value.error ?? value;
export const typeOf = (value) => (value === "" ? "Empty" : value.linked ? "RichValue" : TYPES[typeof value]);

/** A Range from a method's argument: a Range already, or an address or a name on `sheet`. */
export function rangeOf(sheet, target) {
  if (target instanceof Range) return target;
  const place = typeof target === "string" ? calculate(target, sheet) : null;
  if (place?.sheet !== sheet) throw invalidArgument();
  return new Range(sheet, place.box);
}

export class Range {
  #sheet;

  constructor(sheet, box) {
    if (!fitsSheet(box)) throw invalidArgument();
    this.#sheet = sheet;
    this.box = box;
  }

  get sheet() {
    if (!this.#sheet.workbook.sheets.includes(this.#sheet)) throw itemNotFound();
    return this.#sheet;
  }
  get worksheet() {
    return new Worksheet(this.sheet);
  }
  get format() {
    return rangeFormat(this.sheet, this.box);
  }
  get address() {
    return formatAddress(this);
  }
  get rowIndex() {
    return this.box.row;
  }
  get columnIndex() {
    return this.box.column;
  }
  get rowCount() {
    return this.box.rows;
  }
  get columnCount() {
    return this.box.columns;
  }
  get cellCount() {
    const count = this.box.rows * this.box.columns;
    return count < 2 ** 31 ? count : -1;
  }
  get isEntireColumn() {
    return this.box.rows === MAX_ROWS;
  }
  /** Null where only some of its rows are. */
  get rowHidden() {
    const { row, rows } = this.box;
    const hidden = [...this.sheet.hiddenRows].filter((at) => at >= row && at < row + rows).length;
    return hidden === 0 || hidden === rows ? hidden > 0 : null;
  }
  get isEntireRow() {
    return this.box.columns === MAX_COLUMNS;
  }

  /** Excel answers null, not an error, for whole rows or columns and for too many cells. */
  #read(read) {
    const { sheet, box } = this;
    if (isUnbounded(box) || box.rows * box.columns > MAX_CELLS_READ) return null;
    return mapBox(box, (row, column) => read(sheet, row, column));
  }
  get values() {
    return this.#read((sheet, row, column) => shown(sheet.value(row, column)));
  }
  get valueTypes() {
    return this.#read((sheet, row, column) => typeOf(sheet.value(row, column)));
  }
  /** Numbers are not formatted. */
  get text() {
    const textOf = (value) => value.linked ?? String(shown(value));
    return this.#read((sheet, row, column) => textOf(sheet.value(row, column)));
  }
  get formulas() {
    return this.#read(
      (sheet, row, column) => sheet.cell(row, column).formula ?? shown(sheet.cell(row, column)),
    );
  }
  get numberFormat() {
    return this.#read((sheet, row, column) => sheet.formatAt(row, column, "numberFormat") ?? "General");
  }
  get hasSpill() {
    return hasSpill(this.sheet, this.box);
  }
  getSpecialCellsOrNullObject(type) {
    return formulaCells(this.sheet, this.box, type);
  }
  getDirectDependents() {
    return dependentsOf(this.sheet, this.box);
  }

  _ValidateArraySize(rows, columns) {
    if (rows === this.box.rows && columns === this.box.columns) return;
    const message =
      "The number of rows or columns in the input array doesn't match the size or dimensions of the range.";
    throw new ExcelError("InvalidArgument", message);
  }

  /** A grid shaped like the range, or one value for all of its cells. */
  #checked(input) {
    if (this.sheet.protected) throw accessDenied();
    if (isUnbounded(this.box)) throw invalidArgument();
    if (!Array.isArray(input)) return input;
    if (input.length === 0 || !input.every(Array.isArray)) throw invalidArgument();
    if (input.length === 1 && input[0].length === 1) return input[0][0];
    for (const line of input) this._ValidateArraySize(input.length, line.length);
    return input;
  }
  set values(input) {
    const { sheet, box } = this;
    const grid = this.#checked(input);
    for (let i = 0; i < box.rows; i++) {
      for (let j = 0; j < box.columns; j++) {
        const value = Array.isArray(grid) ? grid[i][j] : grid;
        if (value !== null) sheet.enter(box.row + i, box.column + j, value);
      }
    }
    sheet.workbook.changed(sheet, box);
  }
  set formulas(input) {
    this.values = input;
  }
  set numberFormat(input) {
    addFormat(this.sheet, this.box, "numberFormat", this.#checked(input));
  }

  clear(what) {
    const { sheet } = this;
    if (sheet.protected) throw accessDenied();
    if (what !== "Contents") addFormat(sheet, this.box, "cleared", undefined);
    const used = what === "Formats" ? null : sheet.usedBox(this.box);
    if (used) this.#with(used).values = "";
  }
  /** Only the top left cell of each merged box keeps its value. */
  merge(across) {
    const { sheet, box } = this;
    if (across && box.rows > 1)
      return mapBox({ ...box, columns: 1 }, (row) => this.#with({ row, rows: 1 }).merge());
    const kept = sheet.cell(box.row, box.column);
    addFormat(sheet, box, "merged", formatBox(box));
    this.clear("Contents");
    sheet.put(box.row, box.column, kept);
    return null;
  }
  select() {
    this.sheet.workbook.checkFocus(generalException);
    this.sheet.workbook.selectBoxes(this.sheet, [this.box]);
  }

  #with(changes) {
    return new Range(this.sheet, { ...this.box, ...changes });
  }
  getCell(row, column) {
    return this.#with(cellBox(this.box.row + row, this.box.column + column));
  }
  getRow(row) {
    if (row < 0 || row >= this.box.rows) throw invalidArgument();
    return this.#with({ row: this.box.row + row, rows: 1 });
  }
  getColumn(column) {
    if (column < 0 || column >= this.box.columns) throw invalidArgument();
    return this.#with({ column: this.box.column + column, columns: 1 });
  }
  getLastCell() {
    return this.getCell(this.box.rows - 1, this.box.columns - 1);
  }
  getEntireColumn() {
    return this.#with({ row: 0, rows: MAX_ROWS });
  }
  getEntireRow() {
    return this.#with({ column: 0, columns: MAX_COLUMNS });
  }
  getOffsetRange(down, right) {
    return this.#with({ row: this.box.row + down, column: this.box.column + right });
  }
  getResizedRange(rows, columns) {
    return this.#with({ rows: this.box.rows + rows, columns: this.box.columns + columns });
  }
  getAbsoluteResizedRange(rows, columns) {
    return this.#with({ rows, columns });
  }
  getBoundingRect(other) {
    return this.#with(surround(this.box, rangeOf(this.sheet, other).box));
  }
  getIntersectionOrNullObject(other) {
    const box = intersect(this.box, rangeOf(this.sheet, other).box);
    return box && this.#with(box);
  }
  getIntersection(other) {
    return found(this.getIntersectionOrNullObject(other));
  }

  /** Without `valuesOnly`, a cell that is only formatted counts as used. */
  getUsedRangeOrNullObject(valuesOnly) {
    const formatted = valuesOnly ? [] : this.sheet.formats.filter(({ box }) => !isUnbounded(box));
    const boxes = [this.sheet.usedBox(this.box), ...formatted.map(({ box }) => intersect(box, this.box))];
    return boxes.some(Boolean) ? this.#with(boxes.filter(Boolean).reduce(surround)) : null;
  }
  getUsedRange(valuesOnly) {
    return found(this.getUsedRangeOrNullObject(valuesOnly));
  }
}
