/** A worksheet's cells. */
import { SHEET_COLUMNS, SHEET_ROWS, columnIndex, columnName } from "../../workbook/address";
import { NOT_CALCULATED } from "../../workbook/cells";
import type { Area, CellValue } from "../../workbook/source";
import { damaged } from "./error";
import { GENERAL } from "./formats";
import { type Element, attribute, decode, elements, firstElement, richText } from "./xml";

interface Formula {
  text: string;
  /** The cell that the text was written for; cells that share it move its references. */
  row: number;
  column: number;
}

/** The workbook's lists that a cell points into. */
export interface Lookups {
  strings: string[];
  /** By style. */
  formats: string[];
  /** What each linked data type shows, by its number less one. */
  linked: (string | undefined)[];
}

const REFERENCE =
  /"(?:[^"]|"")*"|'(?:[^']|'')*'|\[[^\]]*\]|(?<![\p{L}\p{N}_.$])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\p{L}\p{N}_.(![])/gu;
const ADDRESS = /\sr=["']([A-Za-z]+)(\d+)/;
const TYPE = /\st=["'](\w+)/;
const HIDDEN = /\shidden=["'](1|true)/;
const STYLE = /\ss=["'](\d+)/;
const LINKED = /\svm=["'](\d+)/;
const ONLY_VALUE = /^<v>([^<]+)<\/v>$/;

function moved({ text, row, column }: Formula, toRow: number, toColumn: number): string {
  return text.replace(
    REFERENCE,
    (whole, fixedColumn: string, letters: string | undefined, fixedRow: string, digits: string) => {
      if (letters === undefined) return whole;
      const across = fixedColumn
        ? letters
        : columnName(Math.max(0, columnIndex(letters) + toColumn - column));
      return `${fixedColumn}${across}${fixedRow}${fixedRow ? digits : Number(digits) + toRow - row}`;
    },
  );
}

function typed(text: string, type: string, strings: string[]): CellValue {
  if (type === "e") return { error: decode(text) };
  if (type === "b") return text === "1" || text === "true";
  if (type === "n") return Number.isFinite(Number(text)) ? Number(text) : decode(text);
  if (type !== "s") return decode(text);
  const shared = strings.at(Number(text));
  if (shared === undefined) throw damaged();
  return shared;
}

export class SheetCells {
  hidesRows = false;
  /** Sparse, by row and then by column. */
  private readonly rows: (CellValue[] | undefined)[] = [];
  private readonly formats: (string[] | undefined)[] = [];
  private readonly formulas = new Map<number, Formula>();
  private readonly shared = new Map<string | undefined, Formula>();
  private readonly bounds = { top: Infinity, left: Infinity, bottom: -1, right: -1 };

  constructor(
    readonly name: string,
    xml: string,
    { strings, formats, linked }: Lookups,
  ) {
    const hasFormats = formats.some((format) => format !== GENERAL);
    let row = -1;
    for (const line of elements(xml, "row")) {
      row = Number(attribute(line, "r") ?? row + 2) - 1;
      let column = -1;
      for (const cell of elements(line.content, "c")) {
        const address = ADDRESS.exec(cell.attributes);
        column = address ? columnIndex(address[1]) : column + 1;
        if (address) row = Number(address[2]) - 1;
        if (!(row >= 0 && row < SHEET_ROWS && column < SHEET_COLUMNS)) throw damaged();
        if (cell.content === "") continue;
        const value = this.read(cell, row, column, strings);
        const shown = typeof value === "object" && linked[Number(LINKED.exec(cell.attributes)?.[1]) - 1];
        this.set(row, column, shown || value);
        const format = hasFormats && formats[Number(STYLE.exec(cell.attributes)?.[1] ?? 0)];
        if (format && format !== GENERAL) (this.formats[row] ??= [])[column] = format;
      }
      if (this.rows[row] && HIDDEN.test(line.attributes)) this.hidesRows = true;
    }
  }

  private read({ attributes, content }: Element, row: number, column: number, strings: string[]): CellValue {
    const type = TYPE.exec(attributes)?.[1] ?? "n";
    const plain = ONLY_VALUE.exec(content);
    if (plain) return typed(plain[1], type, strings);
    const formula = firstElement(content, "f");
    if (formula) this.keepFormula(formula, row, column);
    if (type === "inlineStr") return richText(content);
    const value = firstElement(content, "v")?.content;
    if (value?.trim() || (value !== undefined && type === "str")) return typed(value, type, strings);
    return formula ? { error: NOT_CALCULATED } : "";
  }

  private keepFormula(element: Element, row: number, column: number): void {
    const group = attribute(element, "si");
    const formula = element.content ? { text: decode(element.content), row, column } : this.shared.get(group);
    if (!formula) return;
    if (group !== undefined) this.shared.set(group, formula);
    this.formulas.set(row * SHEET_COLUMNS + column, formula);
  }

  private set(row: number, column: number, value: CellValue): void {
    if (value === "") return;
    (this.rows[row] ??= [])[column] = value;
    const { bounds } = this;
    bounds.top = Math.min(bounds.top, row);
    bounds.left = Math.min(bounds.left, column);
    bounds.bottom = Math.max(bounds.bottom, row);
    bounds.right = Math.max(bounds.right, column);
  }

  get used(): Area | null {
    const { top, left, bottom, right } = this.bounds;
    return bottom < 0
      ? null
      : { sheet: this.name, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  value(row: number, column: number): CellValue {
    return this.rows[row]?.[column] ?? "";
  }

  formula(row: number, column: number): string {
    const formula = this.formulas.get(row * SHEET_COLUMNS + column);
    return formula ? `=${moved(formula, row, column)}` : "";
  }

  format(row: number, column: number): string {
    return this.formats[row]?.[column] ?? GENERAL;
  }

  private formulaCells(): [number, number][] {
    return Array.from(this.formulas.keys(), (key) => [Math.floor(key / SHEET_COLUMNS), key % SHEET_COLUMNS]);
  }

  /** Whether any formula has a result other than 0. */
  hasResults(): boolean {
    return this.formulaCells().some(([row, column]) => this.value(row, column) !== 0);
  }

  forgetResults(): void {
    for (const [row, column] of this.formulaCells()) this.set(row, column, { error: NOT_CALCULATED });
  }
}
