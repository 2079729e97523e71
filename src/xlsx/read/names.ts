/** Works out what a name stands for. A file keeps no result for a name, so the usual formulas are evaluated. */
import { MAX_FORMULA_DEPTH } from "../../solver/limits";
import { SHEET_COLUMNS, SHEET_ROWS, parseArea } from "../../workbook/address";
import { around, overlap } from "../../workbook/block";
import { labelOf } from "../../workbook/cells";
import { type Expression, parseExpression } from "../../workbook/expression";
import { sameName } from "../../model/find/names";
import { tableArea } from "../../workbook/table-reference";
import { lookUpName } from "../../model/find/targets";
import type { Area, CellValue, NameInfo, NameTarget } from "../../workbook/source";
import type { Book } from "./book";

type Value = Exclude<NameTarget, { kind: "broken" }>;

/** Its message completes "The name Cost …". */
class Broken extends Error {
  constructor(
    reason: string,
    readonly areas?: Area[],
  ) {
    super(reason);
  }
}

const DELETED = "points to deleted cells (#REF!)";
const MOST_STEPS = 10_000;

function unknown(what: string): Broken {
  return new Broken(`has a formula that only Excel can work out (${what})`);
}

function constant(value: CellValue): Value {
  return { kind: "constant", values: [[value]] };
}

function checked(area: Area): Value {
  const { row, column, rows, columns } = area;
  const fits =
    row >= 0 &&
    column >= 0 &&
    rows >= 1 &&
    columns >= 1 &&
    row + rows <= SHEET_ROWS &&
    column + columns <= SHEET_COLUMNS;
  if (!fits) throw new Broken("has a formula that gives no cells (#REF!)");
  return { kind: "area", area };
}

class Evaluator {
  private readonly trail: NameInfo[] = [];
  private steps = 0;

  constructor(private readonly book: Book) {}

  name(wanted: NameInfo): Value {
    const { names, activeSheet } = this.book.outline;
    const defined = names.find(({ name, scope }) => name === wanted.name && scope === wanted.scope);
    if (!defined) throw new Broken("is not defined");
    if (this.trail.includes(defined)) throw new Broken("is defined by itself");
    if (this.trail.length > MAX_FORMULA_DEPTH || ++this.steps > MOST_STEPS) throw unknown("too many names");
    if (/\[\d+\]/.test(defined.formula)) throw new Broken("points to another workbook");
    const expression = parseExpression(defined.formula, defined.scope ?? activeSheet);
    if (!expression)
      throw defined.formula.includes("#REF!") ? new Broken(DELETED) : unknown(`=${defined.formula}`);
    this.trail.push(defined);
    const value = this.evaluate(expression);
    this.trail.pop();
    return value;
  }

  private get sheet(): string {
    return this.trail.at(-1)?.scope ?? this.book.outline.activeSheet;
  }

  private evaluate(expression: Expression): Value {
    switch (expression.kind) {
      case "value":
        return constant(expression.value);
      case "array":
        return { kind: "constant", values: expression.values };
      case "error":
        throw new Broken(expression.error === "#REF!" ? DELETED : `gives the error ${expression.error}`);
      case "area":
        return this.onSheet(expression.area);
      case "name": {
        const name = lookUpName(this.book.outline, expression.name, expression.sheet ?? this.sheet);
        return name ? this.name(name) : this.table(expression.name, "");
      }
      case "table":
        return this.table(expression.table, expression.selector);
      case "call":
        try {
          return this.call(expression.name, expression.args);
        } catch (error) {
          // Several rectangles inside a function are not what the name stands for.
          const isInner = error instanceof Broken && error.areas && expression.name !== ",";
          throw isInner ? unknown(`${expression.name} of several ranges`) : error;
        }
    }
  }

  private onSheet(area: Area): Value {
    const sheet = this.book.sheets.get(area.sheet.toLowerCase());
    if (!sheet) throw new Broken(DELETED);
    return { kind: "area", area: { ...area, sheet: sheet.name } };
  }

  private table(name: string, selector: string): Value {
    const table = this.book.outline.tables.find((each) => sameName(each.name, name));
    if (!table) throw new Broken(`uses ${name}, which is not defined (#NAME?)`);
    const area = tableArea(
      table,
      selector,
      this.cells({ kind: "area", area: { ...table.area, rows: 1 } }).map(labelOf),
    );
    if (!area) throw new Broken(`uses ${name}[${selector}], which the table does not have (#REF!)`);
    return checked(area);
  }

  private area(expression: Expression | undefined): Area {
    const value = expression && this.evaluate(expression);
    if (value?.kind !== "area") throw unknown("a value in place of cells");
    return value.area;
  }

  private areas(expression: Expression): Area[] {
    try {
      return [this.area(expression)];
    } catch (error) {
      if (error instanceof Broken && error.areas) return error.areas;
      throw error;
    }
  }

  /** The values that are not blank, by row. */
  private cells(value: Value): CellValue[] {
    if (value.kind === "constant") return value.values.flat();
    const sheet = this.book.sheets.get(value.area.sheet.toLowerCase());
    const area = sheet && overlap(value.area, sheet.used);
    const values: CellValue[] = [];
    for (let row = 0; area && row < area.rows; row++) {
      for (let column = 0; column < area.columns; column++) {
        const cell = sheet.value(area.row + row, area.column + column);
        if (cell !== "") values.push(cell);
      }
    }
    return values;
  }

  private scalar(expression: Expression | undefined): CellValue {
    const values = expression ? this.cells(this.evaluate(expression)) : [];
    if (values.length > 1) throw unknown("arithmetic on a range");
    if (typeof values[0] === "object")
      throw new Broken("depends on a cell that holds an error or no saved result");
    return values[0] ?? "";
  }

  private number(expression: Expression | undefined, omitted = 0): number {
    const value = this.scalar(expression);
    if (Number.isNaN(Number(value))) throw new Broken("gives the error #VALUE!");
    return value === "" && expression?.kind !== "area" ? omitted : Number(value);
  }

  private call(name: string, args: Expression[]): Value {
    const whole = (at: number, omitted = 0): number => Math.trunc(this.number(args[at], omitted));
    const all = (): CellValue[] => args.flatMap((arg) => this.cells(this.evaluate(arg)));
    const numbers = (): number[] => all().filter((value) => typeof value === "number");
    switch (name) {
      case "OFFSET": {
        const from = this.area(args[0]);
        return checked({
          ...from,
          row: from.row + whole(1),
          column: from.column + whole(2),
          rows: whole(3, from.rows),
          columns: whole(4, from.columns),
        });
      }
      case "INDEX": {
        const from = this.area(args[0]);
        const [down, across] = from.rows === 1 && args.length === 2 ? [0, whole(1)] : [whole(1), whole(2)];
        const inside = down >= 0 && across >= 0 && down <= from.rows && across <= from.columns;
        const rows = down > 0 ? { row: from.row + down - 1, rows: 1 } : {};
        const columns = across > 0 ? { column: from.column + across - 1, columns: 1 } : {};
        return checked({ ...from, ...rows, ...columns, ...(inside ? {} : { rows: 0 }) });
      }
      case ":": {
        const area = around([this.area(args[0]), this.area(args[1])]);
        if (!area) throw new Broken("spans more than one sheet");
        return checked(area);
      }
      case "INDIRECT": {
        const area = parseArea(labelOf(this.scalar(args[0])), this.sheet);
        if (!area || args.length > 1) throw unknown(name);
        return this.onSheet(area);
      }
      case ",":
        throw new Broken(
          "is not one rectangle of cells",
          args.flatMap((arg) => this.areas(arg)),
        );
      case "COUNTA":
        return constant(all().length);
      case "COUNT":
        return constant(numbers().length);
      case "SUM":
        return constant(numbers().reduce((sum, value) => sum + value, 0));
      case "MAX":
      case "MIN":
        return constant(
          numbers()
            .sort((a, b) => a - b)
            .at(name === "MAX" ? -1 : 0) ?? 0,
        );
      case "ROWS":
      case "COLUMNS":
        return constant(this.area(args[0])[name === "ROWS" ? "rows" : "columns"]);
      case "ROW":
      case "COLUMN":
        return constant(this.area(args[0])[name === "ROW" ? "row" : "column"] + 1);
      case "&":
        return constant(
          args
            .map((arg) => this.scalar(arg))
            .map((value) => (typeof value === "string" ? value : labelOf(value)))
            .join(""),
        );
      case "+":
        return constant(this.number(args[0]) + this.number(args[1]));
      case "-":
        return constant(
          args.length === 1 ? -this.number(args[0]) : this.number(args[0]) - this.number(args[1]),
        );
      case "*":
        return constant(this.number(args[0]) * this.number(args[1]));
      case "/":
        if (this.number(args[1]) === 0) throw new Broken("gives the error #DIV/0!");
        return constant(this.number(args[0]) / this.number(args[1]));
      default:
        throw unknown(name);
    }
  }
}

export function resolveName(book: Book, name: NameInfo): NameTarget {
  const defined = book.outline.names.find((each) => each.name === name.name && each.scope === name.scope);
  const formula = defined && `=${defined.formula}`;
  try {
    const value = new Evaluator(book).name(name);
    return value.kind === "constant" ? { ...value, formula } : value;
  } catch (error) {
    if (!(error instanceof Broken)) throw error;
    return { kind: "broken", reason: error.message, ...(error.areas ? { areas: error.areas } : { formula }) };
  }
}
