/** A workbook's state, with the rules that hold whoever changes it: the add-in, or the user in a test. */
import { EventEmitter } from "node:events";
import {
  cellBox,
  formatAddress,
  formatBox,
  parseBox,
  quoteSheet,
  sameText,
  splitAddress,
} from "./address.js";
import { accessDenied, alreadyExists, invalidArgument, invalidOperation } from "./errors.js";
import { calculate } from "./formula.js";
import { Sheet } from "./sheet.js";

const isSheetName = (name) =>
  typeof name === "string" && /^[^/\\?*:[\]]{1,31}$/.test(name) && !/^'|'$|^history$/i.test(name);

const isDefinedName = (name) =>
  /^[\p{L}_\\][\p{L}\d_.\\]{0,254}$/u.test(name) && !parseBox(name) && !/^(r\d*)?(c\d*)?$/i.test(name);

class Table {
  constructor(name, sheet, box, { headers = true, totals = false }) {
    Object.assign(this, { name, sheet, box, showHeaders: headers, showTotals: totals });
  }

  get body() {
    const rows = this.box.rows - this.showHeaders - this.showTotals;
    return { ...this.box, row: this.box.row + this.showHeaders, rows };
  }

  get headers() {
    return this.sheet.values({ ...this.box, rows: 1 })[0];
  }
}

/** Emits "event" with a kind (changed, activated, added, deleted, ...), the sheet and Excel's details. */
export class Workbook extends EventEmitter {
  sheets = [];
  /** `{ name, scope, formula, visible, comment }`; the scope is a sheet, or null. */
  names = [];
  tables = [];
  /** The names of chart sheets. Office.js does not list them, but they take up a name and can be the active tab. */
  chartSheets = [];
  isOnChart = false;
  /** False while the user is in the window of a second workbook. */
  hasFocus = true;
  /** The sheets that the batch under way has renamed. */
  renamedInBatch = new Set();
  #sheetsMade = 0;

  /**
   * new Workbook({
   *   sheets: { Plan: [["", "Lyon"], ["Turin", 4]] },      // text stays text; write { formula: "=A1" }
   *   names: { Cost: "Plan!B2", "Plan!Supply": "Plan!C2:C3", LotSize: "=0.5",
   *            "Plan!solver_adj": { formula: "=Plan!$B$2", visible: false } },
   *   tables: { Routes: "Plan!A1:C9", Other: { address: "Plan!E1:G9", totals: true } },
   *   active: "Plan", settings: { key: value }, separators: { decimal: ",", thousands: "." }, protected: true,
   * })
   */
  constructor({ sheets = { Sheet1: [] }, names = {}, tables = {}, active, settings = {}, ...rest } = {}) {
    super();
    for (const [name, rows] of Object.entries(sheets)) this.addSheet(name).fill("A1", rows);
    this.active = active ? this.sheet(active) : this.sheets[0];
    this.selection = [cellBox(0, 0)];
    for (const [name, target] of Object.entries(names)) this.define(name, target);
    for (const [name, table] of Object.entries(tables)) this.addTable(name, table);
    this.settings = new Map(Object.entries(settings));
    this.separators = rest.separators ?? { decimal: ".", thousands: "," };
    this.protected = rest.protected ?? false;
  }

  get sheetNames() {
    return this.sheets.map((sheet) => sheet.name);
  }

  findSheet(key) {
    return this.sheets.find((sheet) => sheet.id === key || sameText(sheet.name, key)) ?? null;
  }

  sheet(name) {
    const sheet = this.findSheet(name);
    if (!sheet) throw new Error(`No sheet ${name} among ${this.sheetNames.join(", ")}`);
    return sheet;
  }

  findName(name, scope) {
    return this.names.find((item) => item.scope === scope && sameText(item.name, name)) ?? null;
  }

  /** The `{ sheet, box }` of an address or a name. */
  locate(address) {
    const place = calculate(address, this.active);
    if (!place?.box) throw new Error(`${address} is not a range`);
    return place;
  }

  values(address) {
    const { sheet, box } = this.locate(address);
    return sheet.values(box);
  }

  checkStructure() {
    if (this.protected) throw accessDenied();
  }

  /** Some members fail while another workbook has the focus. */
  checkFocus(error) {
    if (!this.hasFocus) throw error();
  }

  /** The user adds a chart sheet, which becomes the active tab. */
  addChartSheet(name) {
    this.#checkSheetName(name, null);
    this.chartSheets.push(name);
    this.isOnChart = true;
    this.emit("event", "deactivated", this.active);
  }

  #checkSheetName(name, self) {
    this.checkStructure();
    if (!isSheetName(name)) throw invalidArgument();
    const others = this.sheets.filter((other) => other !== self).map((other) => other.name);
    if ([...others, ...this.chartSheets].some((other) => sameText(other, name))) throw alreadyExists();
  }

  addSheet(name) {
    for (let n = this.sheets.length + 1; name === null || name === undefined; n++) {
      if (!this.findSheet(`Sheet${n}`)) name = `Sheet${n}`;
    }
    this.#checkSheetName(name, null);
    const id = `{00000000-0001-0000-0000-${String(++this.#sheetsMade).padStart(12, "0")}}`;
    const sheet = new Sheet(this, id, name);
    this.sheets.push(sheet);
    this.emit("event", "added", sheet);
    return sheet;
  }

  /** Makes names and cell formulas follow a sheet that is renamed or deleted. */
  #redirect(sheet, prefix) {
    const follow = (formula) =>
      formula.replace(/"[^"]*"|(?:'(?:[^']|'')+'|[\p{L}\d_.]+)!/gu, (text) =>
        text.endsWith("!") && sameText(splitAddress(text)[0], sheet.name) ? prefix : text,
      );
    const update = (holder) => holder.formula && (holder.formula = follow(holder.formula));
    this.names.forEach(update);
    for (const { cells } of this.sheets) cells.forEach((line) => line.forEach(update));
  }

  renameSheet(sheet, name) {
    this.#checkSheetName(name, sheet);
    const details = { nameBefore: sheet.name, nameAfter: name };
    this.#redirect(sheet, `${quoteSheet(name)}!`);
    sheet.name = name;
    this.emit("event", "nameChanged", sheet, details);
  }

  /** A workbook always shows a sheet, so another takes over from one that goes. */
  #leave(sheet) {
    this.checkStructure();
    const others = this.sheets.filter((other) => other !== sheet && other.visibility === "Visible");
    if (others.length === 0) throw invalidOperation();
    const next = others.find((other) => this.sheets.indexOf(other) > this.sheets.indexOf(sheet));
    if (this.active === sheet) this.activate(next ?? others.at(-1));
  }

  deleteSheet(sheet) {
    if (sheet.visibility === "VeryHidden") throw invalidOperation();
    this.#leave(sheet);
    this.sheets = this.sheets.filter((other) => other !== sheet);
    this.names = this.names.filter((name) => name.scope !== sheet);
    this.tables = this.tables.filter((table) => table.sheet !== sheet);
    this.#redirect(sheet, "#REF!");
    this.emit("event", "deleted", sheet);
  }

  setVisibility(sheet, visibility) {
    if (!["Visible", "Hidden", "VeryHidden"].includes(visibility)) throw invalidArgument();
    if (visibility === "Visible") this.checkStructure();
    else this.#leave(sheet);
    sheet.visibility = visibility;
  }

  activate(sheet) {
    if (sheet.visibility !== "Visible") throw invalidOperation();
    if (sheet === this.active && !this.isOnChart) return;
    if (!this.isOnChart) this.emit("event", "deactivated", this.active);
    this.isOnChart = false;
    this.active = sheet;
    this.selection = [cellBox(0, 0)];
    this.emit("event", "activated", sheet);
  }

  selectBoxes(sheet, boxes) {
    this.activate(sheet);
    this.selection = boxes;
    this.emit("event", "selectionChanged", sheet, { address: boxes.map((box) => formatBox(box)).join(",") });
  }

  /** The user selects one range, or several on one sheet. */
  select(...addresses) {
    const places = addresses.map((address) => this.locate(address));
    const boxes = places.map(({ box }) => box);
    this.selectBoxes(places[0].sheet, boxes);
  }

  get selectedAddress() {
    return this.selection.map((box) => formatAddress({ sheet: this.active, box })).join(",");
  }

  changed(sheet, box) {
    this.emit("event", "changed", sheet, { address: formatBox(box), changeType: "RangeEdited" });
  }

  /** The user types into a cell. */
  type(address, input) {
    const { sheet, box } = this.locate(address);
    if (sheet.protected) throw accessDenied();
    sheet.enter(box.row, box.column, input);
    this.changed(sheet, box);
  }

  addName(name, scope, formula, { visible = true, comment = "" } = {}) {
    if (!isDefinedName(name)) throw invalidArgument();
    const isTable = !scope && this.tables.some((table) => sameText(table.name, name));
    if (isTable || this.findName(name, scope)) throw alreadyExists();
    const item = { name, scope, formula, visible, comment };
    this.names.push(item);
    return item;
  }

  /** Adds a name, written as in the constructor. */
  define(key, target) {
    const [scope, name] = splitAddress(key);
    const text = target.formula ?? target;
    const formula = text.startsWith("=") ? text : `=${formatAddress(this.locate(text), "$")}`;
    return this.addName(name, scope && this.sheet(scope), formula, target.formula ? target : {});
  }

  /** Adds a table, written as in the constructor. */
  addTable(name, table) {
    const { sheet, box } = this.locate(table.address ?? table);
    this.tables.push(new Table(name, sheet, box, table.address ? table : {}));
  }

  /** Plain data for `toEqual`: all that would be saved, but for the active sheet and the selection. */
  snapshot() {
    return {
      sheets: this.sheets.map((sheet) => sheet.snapshot()),
      names: this.names.map((name) => ({ ...name, scope: name.scope?.name ?? null })),
      tables: this.tables.map((table) => ({ ...table, sheet: table.sheet.name })),
      settings: structuredClone(Object.fromEntries(this.settings)),
    };
  }
}

/** A workbook of the product's own `Sheet` objects, such as `starterSheet(...)`, with their names. */
export function workbookOfSheets(...sheets) {
  const workbook = new Workbook({ sheets: Object.fromEntries(sheets.map(({ name, rows }) => [name, rows])) });
  for (const { name: sheetName, names = [] } of sheets) {
    const sheet = workbook.sheet(sheetName);
    for (const { name, box } of names)
      workbook.addName(name, sheet, `=${formatAddress({ sheet, box }, "$")}`);
  }
  return workbook;
}
