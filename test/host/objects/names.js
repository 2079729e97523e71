import { formatAddress } from "../address.js";
import { invalidArgument, invalidOperation, itemNotFound } from "../errors.js";
import { parseFormula } from "../formula-parser.js";
import { calculate, toGrid } from "../formula.js";
import { Collection } from "./collection.js";
import { Range, shown, typeOf } from "./range.js";
import { Worksheet } from "./worksheet.js";

function checkedFormula(text) {
  try {
    parseFormula(text);
  } catch {
    throw invalidArgument();
  }
  return text.startsWith("=") ? text : `=${text}`;
}

class NamedItem {
  #workbook;
  #state;

  constructor(workbook, state) {
    this.#workbook = workbook;
    this.#state = state;
  }
  get #item() {
    if (!this.#workbook.names.includes(this.#state)) throw itemNotFound();
    return this.#state;
  }
  get #result() {
    return calculate(this.#item.formula, this.#item.scope ?? this.#workbook.active);
  }

  get identity() {
    return { _Id: this.#state.name };
  }
  get name() {
    return this.#item.name;
  }
  get scope() {
    return this.#item.scope ? "Worksheet" : "Workbook";
  }
  get worksheetOrNullObject() {
    return this.#item.scope && new Worksheet(this.#item.scope);
  }
  get worksheet() {
    if (!this.#item.scope) throw invalidOperation();
    return this.worksheetOrNullObject;
  }
  get visible() {
    return this.#item.visible;
  }
  set visible(visible) {
    this.#item.visible = visible;
  }
  get comment() {
    return this.#item.comment;
  }
  get formula() {
    return this.#item.formula;
  }
  set formula(text) {
    this.#item.formula = checkedFormula(text);
  }
  get type() {
    const result = this.#result;
    if (result.box || result.areas) return "Range";
    if (Array.isArray(result)) return "Array";
    return Number.isInteger(result) ? "Integer" : result === "" ? "String" : typeOf(result);
  }
  /** For a range, its address. */
  get value() {
    const result = this.#result;
    if (this.type !== "Range") return shown(toGrid(result)[0][0]);
    return (result.areas ?? [result])
      .map((area) => (area.box ? formatAddress(area, "$") : "#REF!"))
      .join(",");
  }
  get arrayValues() {
    const result = this.#result;
    const hasFunction = this.formula.replace(/"[^"]*"|'[^']*'/g, "").includes("(");
    if (result.areas || hasFunction)
      throw new Error("Excel crashes on this name's arrayValues (office-js#1357)");
    if (result.box) {
      const range = new Range(result.sheet, result.box);
      return { values: range.values, types: range.valueTypes };
    }
    const each = (read) => toGrid(result).map((line) => line.map(read));
    return { values: each(shown), types: each(typeOf) };
  }

  /** Throws for several areas and, as desktop Excel is reported to, for a range that OFFSET computes. */
  getRangeOrNullObject() {
    const result = this.#result;
    if (result.areas || (result.box && /\bOFFSET\(/i.test(this.formula))) throw invalidOperation();
    return result.box ? new Range(result.sheet, result.box) : null;
  }
  getRange() {
    const range = this.getRangeOrNullObject();
    if (!range) throw invalidOperation();
    return range;
  }
  delete() {
    this.#workbook.names.splice(this.#workbook.names.indexOf(this.#item), 1);
  }
}

/** The names of a sheet, or with null of the workbook. A sheet's list has the workbook's too (office-js#1011). */
export class NamedItemCollection extends Collection {
  #workbook;
  #scope;

  constructor(workbook, scope) {
    super();
    this.#workbook = workbook;
    this.#scope = scope;
  }
  get items() {
    const own = this.#workbook.names.filter(({ scope }) => scope === this.#scope || scope === null);
    return own.map((name) => new NamedItem(this.#workbook, name));
  }
  getItemOrNullObject(name) {
    const item = this.#workbook.findName(name, this.#scope);
    return item && new NamedItem(this.#workbook, item);
  }
  add(name, reference, comment) {
    const formula =
      reference instanceof Range ? `=${formatAddress(reference, "$")}` : checkedFormula(reference);
    const item = this.#workbook.addName(name, this.#scope, formula, { comment: comment ?? "" });
    Object.defineProperty(item, "isAddedByApi", { value: true });
    return new NamedItem(this.#workbook, item);
  }
}
