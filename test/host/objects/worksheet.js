import { cellBox, WHOLE_SHEET } from "../address.js";
import { found, generalException, invalidArgument, invalidSelection, itemNotFound } from "../errors.js";
import { ChartCollection } from "./charts.js";
import { Collection, CustomProperties } from "./collection.js";
import { NamedItemCollection } from "./names.js";
import { isColour } from "./properties.js";
import { Range, rangeOf } from "./range.js";
import { TableCollection } from "./tables.js";

/** What fails without the focus is listed in Microsoft's "Troubleshooting Excel add-ins". */
export class Worksheet {
  #state;

  constructor(sheet) {
    this.#state = sheet;
  }
  get #workbook() {
    return this.#state.workbook;
  }
  get #sheet() {
    if (!this.#workbook.sheets.includes(this.#state)) throw itemNotFound();
    return this.#state;
  }

  get identity() {
    return { Id: this.#state.id };
  }
  get id() {
    return this.#sheet.id;
  }
  get name() {
    return this.#sheet.name;
  }
  set name(name) {
    // A name of the sheet's own can keep pointing at its old title (office-js#4403).
    const own = this.#workbook.names.filter((item) => item.scope === this.#state && item.isAddedByApi);
    this.#workbook.renameSheet(this.#sheet, name);
    for (const item of own) item.formula = "=#REF!";
    this.#workbook.renamedInBatch.add(this.#state);
  }
  get position() {
    return this.#workbook.sheets.indexOf(this.#sheet);
  }
  set position(position) {
    const { sheets } = this.#workbook;
    this.#workbook.checkStructure();
    if (!sheets[position]) throw invalidArgument();
    sheets.splice(position, 0, ...sheets.splice(this.position, 1));
  }
  get visibility() {
    return this.#sheet.visibility;
  }
  set visibility(visibility) {
    this.#workbook.setVisibility(this.#sheet, visibility);
  }
  get tabColor() {
    return this.visibility === "Visible" ? this.#sheet.tabColor : null;
  }
  set tabColor(colour) {
    this.#workbook.checkStructure();
    if (colour !== "" && !isColour(colour)) throw invalidArgument();
    this.#sheet.tabColor = colour;
  }
  get showGridlines() {
    return this.#sheet.showGridlines;
  }
  /** office.js sets `showGridlines` under its older name. */
  set gridlines(show) {
    this.#workbook.checkFocus(generalException);
    this.#sheet.showGridlines = show;
  }

  /** office-js#6365 */
  get names() {
    this.#workbook.checkFocus(invalidSelection);
    return new NamedItemCollection(this.#workbook, this.#sheet);
  }
  get tables() {
    return new TableCollection(this.#workbook.tables.filter((table) => table.sheet === this.#sheet));
  }
  get charts() {
    return new ChartCollection(this.#sheet);
  }
  /** Only a test adds these, as the user: `sheet.shapes = 1`. */
  get shapes() {
    return { getCount: () => this.#sheet.shapes ?? 0 };
  }
  get comments() {
    return { getCount: () => this.#sheet.comments ?? 0 };
  }
  get customProperties() {
    return new CustomProperties(this.#sheet.customProperties);
  }
  get protection() {
    return Object.freeze({ protected: this.#sheet.protected });
  }
  get freezePanes() {
    const sheet = this.#sheet;
    const freeze = (rows, columns) => {
      this.#workbook.checkFocus(generalException);
      sheet.frozen = { rows, columns };
    };
    return {
      freezeRows: (count) => freeze(count ?? 1, 0),
      freezeColumns: (count) => freeze(0, count ?? 1),
      unfreeze: () => freeze(0, 0),
      freezeAt(target) {
        const { box, isEntireColumn, isEntireRow } = rangeOf(sheet, target);
        freeze(isEntireColumn ? 0 : box.row + box.rows, isEntireRow ? 0 : box.column + box.columns);
      },
    };
  }

  activate() {
    this.#workbook.checkFocus(generalException);
    // Excel on the web looks for it under its old name until the rename is synced (office-js#3218).
    if (this.#workbook.renamedInBatch.has(this.#sheet)) throw itemNotFound();
    this.#workbook.activate(this.#sheet);
  }
  delete() {
    this.#workbook.checkFocus(invalidSelection);
    this.#workbook.deleteSheet(this.#sheet);
  }
  getRange(address = null) {
    return address === null ? new Range(this.#sheet, WHOLE_SHEET) : rangeOf(this.#sheet, address);
  }
  getRangeByIndexes(row, column, rows, columns) {
    return new Range(this.#sheet, { row, column, rows, columns });
  }
  getCell(row, column) {
    return new Range(this.#sheet, cellBox(row, column));
  }
  getUsedRangeOrNullObject(valuesOnly) {
    return this.getRange().getUsedRangeOrNullObject(valuesOnly);
  }
  /** A1 on a blank sheet. */
  getUsedRange(valuesOnly) {
    return this.getUsedRangeOrNullObject(valuesOnly) ?? this.getCell(0, 0);
  }
}

export class WorksheetCollection extends Collection {
  #workbook;

  constructor(workbook) {
    super();
    this.#workbook = workbook;
  }
  get items() {
    return this.#workbook.sheets.map((sheet) => new Worksheet(sheet));
  }
  #among(visibleOnly) {
    return this.items.filter((sheet) => !visibleOnly || sheet.visibility === "Visible");
  }
  getCount(visibleOnly) {
    return this.#among(visibleOnly).length;
  }
  getFirst(visibleOnly) {
    return found(this.#among(visibleOnly)[0]);
  }
  getLast(visibleOnly) {
    return found(this.#among(visibleOnly).at(-1));
  }
  getItemOrNullObject(key) {
    if (typeof key !== "string") throw invalidArgument();
    const sheet = this.#workbook.findSheet(key);
    return sheet && new Worksheet(sheet);
  }
  /** office-js#2444 and #6365 */
  getActiveWorksheet() {
    this.#workbook.checkFocus(invalidSelection);
    if (this.#workbook.isOnChart) throw itemNotFound();
    return new Worksheet(this.#workbook.active);
  }
  add(name) {
    this.#workbook.checkFocus(generalException);
    return new Worksheet(this.#workbook.addSheet(name));
  }
}
