/**
 * A worksheet's state. A cell is a number, text, a boolean, `{ error }` or `{ formula, value? }`; "" is blank.
 * A linked data type is `{ linked: "Lyon", error: "#VALUE!" }`: it shows the one, and formulas see the other.
 */
import { cellBox, contains, mapBox, parseBox, surround } from "./address.js";
import { interpret } from "./entry.js";
import { calculate, toScalar } from "./formula.js";

const isBlank = (cell) => cell === undefined || cell === "";

export class Sheet {
  /** Sparse, by row. */
  cells = [];
  /** `{ box, key, value }`, each on top of the earlier ones. The value may be a grid shaped like the box. */
  formats = [];
  charts = [];
  hiddenRows = new Set();
  customProperties = new Map();
  visibility = "Visible";
  tabColor = "";
  showGridlines = true;
  frozen = { rows: 0, columns: 0 };
  protected = false;
  /** Set to a Map for manual calculation: each formula then keeps its result until it is told to calculate. */
  heldResults = null;
  #calculating = new Set();

  constructor(workbook, id, name) {
    Object.assign(this, { workbook, id, name });
  }

  cell(row, column) {
    return this.cells[row]?.[column] ?? "";
  }

  put(row, column, cell) {
    (this.cells[row] ??= [])[column] = cell;
  }

  /** Stores rows as they are, with no interpretation and no event: for setting up a test. */
  fill(corner, rows) {
    const { row, column } = parseBox(corner);
    rows.forEach((line, i) => line.forEach((cell, j) => this.put(row + i, column + j, cell ?? "")));
    return this;
  }

  enter(row, column, input) {
    const isTextCell = () => this.formatAt(row, column, "numberFormat") === "@";
    this.put(row, column, interpret(input, isTextCell));
  }

  /** A formula that is beyond the stand-in keeps the value that it was saved with. */
  value(row, column) {
    const cell = this.cell(row, column);
    if (cell.formula === undefined) return cell;
    if (!this.heldResults) return this.#calculated(cell);
    if (!this.heldResults.has(cell)) this.heldResults.set(cell, this.#calculated(cell));
    return this.heldResults.get(cell);
  }

  #calculated(cell) {
    if (this.#calculating.has(cell)) return 0;
    this.#calculating.add(cell);
    const value = toScalar(calculate(cell.formula, this));
    this.#calculating.delete(cell);
    if (value?.error) return cell.value ?? value;
    return value === "" && !cell.formula.includes('"') ? 0 : value;
  }

  values(box) {
    return mapBox(box, (row, column) => this.value(row, column));
  }

  /** Every value from A1 to the end of the used range. */
  rows() {
    const used = this.usedBox();
    return used ? this.values(surround(cellBox(0, 0), used)) : [];
  }

  /** The box around the filled cells, or around those `within` a box; null if there are none. */
  usedBox(within = null) {
    let used = null;
    this.cells.forEach((line, row) => {
      if (within && !contains(within, row, within.column)) return;
      let first = within?.column ?? 0;
      let last = Math.min(line.length, within ? within.column + within.columns : Infinity) - 1;
      while (first <= last && isBlank(line[first])) first++;
      while (first <= last && isBlank(line[last])) last--;
      if (first > last) return;
      const box = { row, column: first, rows: 1, columns: last - first + 1 };
      used = used ? surround(used, box) : box;
    });
    return used;
  }

  formatAt(row, column, key) {
    for (let k = this.formats.length - 1; k >= 0; k--) {
      const { box, key: layerKey, value } = this.formats[k];
      if ((layerKey !== key && layerKey !== "cleared") || !contains(box, row, column)) continue;
      const here = Array.isArray(value) ? value[row - box.row][column - box.column] : value;
      if (here !== null) return here;
    }
    return undefined;
  }

  /** `format("B2", "font.bold")`. Keys are paths below `Range.format`, "numberFormat" or "merged". */
  format(address, key) {
    const { row, column } = parseBox(address);
    return this.formatAt(row, column, key);
  }

  snapshot() {
    const { name, visibility, tabColor, showGridlines, frozen, formats, charts } = this;
    const cells = this.cells.map((line) =>
      line.map((cell) => (typeof cell === "object" ? { ...cell } : cell)),
    );
    const look = structuredClone({ visibility, tabColor, showGridlines, frozen, formats, charts });
    return { name, cells, ...look, customProperties: Object.fromEntries(this.customProperties) };
  }
}
