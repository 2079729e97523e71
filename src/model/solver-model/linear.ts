/** Follows a sheet's formulas to see how a cell depends on the plan: as a sum of terms, where it is linear. */
import { formatArea } from "../../workbook/address";
import { type Block, cellCount, indices, overlap } from "../../workbook/block";
import { keyOf, roughNumber } from "../../workbook/cells";
import { type Expression, parseExpression } from "../../workbook/expression";
import type { Area, CellValue, NameTarget } from "../../workbook/source";

/** `variable` of a term that does not depend on the plan, and of one that does so in some other way. */
export const CONSTANT = -1;
export const OPAQUE = -2;

/** factor × the values of `cells` × the plan's cell number `variable`, counted by rows. */
export interface Term {
  variable: number;
  factor: number;
  cells: Area[];
}

type Matrix = Term[][][];

/** What the formulas can refer to. */
export interface Scope {
  plan: Area;
  /** The formulas of the plan's sheet, from A1. */
  formulas: Block;
  sheet(name: string): Block | undefined;
  /** A name, or a table with a selector. */
  target(name: string, selector?: string): NameTarget | undefined;
}

const DEEPEST = 100;
const MOST_CELLS = 100_000;
const MOST_TERMS = 2_000_000;

const constant = (factor: number): Term[] => [{ variable: CONSTANT, factor, cells: [] }];
const opaque = (): Term[] => [{ variable: OPAQUE, factor: 1, cells: [] }];
const varies = (terms: Term[]): boolean => terms.some(({ variable }) => variable !== CONSTANT);

export function scaled(terms: Term[], by: number): Term[] {
  return terms.map((term) => ({ ...term, factor: term.factor * by }));
}

function times(a: Term[], b: Term[]): Term[] {
  if ((varies(a) && varies(b)) || a.length * b.length > MOST_CELLS) return opaque();
  return a.flatMap((x) =>
    b.map((y) => ({
      variable: x.variable === CONSTANT ? y.variable : x.variable,
      factor: x.factor * y.factor,
      cells: [...x.cells, ...y.cells],
    })),
  );
}

/** Cell by cell; a single row or column is repeated to fit, as in Excel. */
function combine(a: Matrix, b: Matrix, join: (x: Term[], y: Term[]) => Term[]): Matrix {
  const pick = (matrix: Matrix, row: number, column: number): Term[] => {
    const line = matrix.at(matrix.length === 1 ? 0 : row);
    return line?.at(line.length === 1 ? 0 : column) ?? opaque();
  };
  const [rows, columns] = [Math.max(a.length, b.length), Math.max(a[0].length, b[0].length)];
  return indices(rows).map((row) =>
    indices(columns).map((column) => join(pick(a, row, column), pick(b, row, column))),
  );
}

export class Linear {
  /** The ranges that SUMIF looks through, which in a route list are From and To. */
  readonly criteria = new Map<string, Area>();
  private readonly known = new Map<string, Term[]>();
  private depth = 0;
  private work = 0;

  constructor(private readonly scope: Scope) {}

  value({ sheet, row, column }: Area): CellValue {
    return this.scope.sheet(sheet)?.at(row, column) ?? { error: "#REF!" };
  }

  /** The sum of the terms' factors times their cells. Blanks and text count as 0, as in SUMPRODUCT. */
  amount(terms: Term[]): number {
    const number = (cell: Area): number =>
      typeof this.value(cell) === "object" ? NaN : roughNumber(this.value(cell)) || 0;
    return terms.reduce(
      (sum, { factor, cells }) => sum + cells.reduce((product, cell) => product * number(cell), factor),
      0,
    );
  }

  cell(cell: Area): Term[] {
    const { plan, formulas } = this.scope;
    if (overlap(cell, plan))
      return [
        { variable: (cell.row - plan.row) * plan.columns + cell.column - plan.column, factor: 1, cells: [] },
      ];
    const itself = [{ variable: CONSTANT, factor: 1, cells: [cell] }];
    const formula = cell.sheet === plan.sheet ? (formulas.at(cell.row, cell.column) as string) : "";
    if (formula === "") return itself;
    const key = `${cell.row},${cell.column}`;
    if (!this.known.has(key)) {
      // This entry ends a circular reference.
      this.known.set(key, opaque());
      const expression = ++this.depth > DEEPEST ? null : parseExpression(formula, plan.sheet);
      const result = expression
        ? this.evaluate(expression).flat()
        : [this.depth > DEEPEST ? opaque() : itself];
      this.depth--;
      this.known.set(key, !result.some(varies) ? itself : result.length === 1 ? result[0] : opaque());
    }
    return this.known.get(key) ?? itself;
  }

  private areaOf(expression: Expression | undefined): Area | null {
    let area = expression?.kind === "area" ? expression.area : null;
    if (expression?.kind === "name" || expression?.kind === "table") {
      const target =
        expression.kind === "name"
          ? this.scope.target(expression.name)
          : this.scope.target(expression.table, expression.selector);
      area = target?.kind === "area" ? target.area : null;
    }
    const sheet = area && this.scope.sheet(area.sheet);
    if (!area || !sheet) return area;
    const named = { ...area, sheet: sheet.area.sheet };
    return cellCount(named) > MOST_CELLS ? overlap(named, sheet.area) : named;
  }

  private cells(area: Area): Area[][] {
    return indices(area.rows).map((row) =>
      indices(area.columns).map((column) => ({
        ...area,
        row: area.row + row,
        column: area.column + column,
        rows: 1,
        columns: 1,
      })),
    );
  }

  private evaluate(expression: Expression): Matrix {
    const area = this.areaOf(expression);
    if (area) {
      this.work += cellCount(area);
      if (cellCount(area) > MOST_CELLS || this.work > MOST_TERMS) return [[opaque()]];
      return this.cells(area).map((line) => line.map((cell) => this.cell(cell)));
    }
    if (expression.kind === "call") return this.call(expression.name, expression.args);
    const target = expression.kind === "name" ? this.scope.target(expression.name) : undefined;
    const value =
      expression.kind === "value" ? expression.value : target?.kind === "constant" && target.values[0][0];
    return [[constant(typeof value === "number" ? value : NaN)]];
  }

  private call(name: string, args: Expression[]): Matrix {
    if (name === "SUMIF" && args.length === 3) return [[this.sumIf(args[0], args[1], args[2])]];
    if (name === "SUMIFS" && args.length === 3) return [[this.sumIf(args[1], args[2], args[0])]];
    // Only the plan's own sheet can depend on the plan, so a look-up elsewhere need not be followed.
    const isFar = (arg: Expression): boolean =>
      /LOOKUP|INDEX|MATCH/.test(name) &&
      (this.areaOf(arg)?.sheet ?? this.scope.plan.sheet) !== this.scope.plan.sheet;
    const values = args.filter((arg) => !isFar(arg)).map((arg) => this.evaluate(arg));
    const [a, b] = values;
    if (name === "SUM") return [[values.flat(3)]];
    if (name === "SUMPRODUCT" && a) return [[values.reduce((x, y) => combine(x, y, times)).flat(2)]];
    if (name === "+") return combine(a, b, (x, y) => [...x, ...y]);
    if (name === "-") return combine(b ? a : [[[]]], b ?? a, (x, y) => [...x, ...scaled(y, -1)]);
    if (name === "*") return combine(a, b, times);
    if (name === "/") return combine(a, b, (x, y) => (varies(y) ? opaque() : scaled(x, 1 / this.amount(y))));
    return [[varies(values.flat(3)) ? opaque() : constant(NaN)]];
  }

  private sumIf(range: Expression, criterion: Expression, summed: Expression): Term[] {
    const [keys, values, cell] = [range, summed, criterion].map((arg) => this.areaOf(arg));
    if (!keys || !values) return opaque();
    const wanted =
      cell && cellCount(cell) === 1 ? this.value(cell) : criterion.kind === "value" ? criterion.value : null;
    const terms = this.cells({ ...values, rows: keys.rows, columns: keys.columns })
      .flat()
      .map((each) => this.cell(each));
    if (!terms.some(varies)) return constant(NaN);
    if (wanted === null || (typeof wanted === "string" && /^[<>=]|[*?]/.test(wanted))) return opaque();
    const column = { ...keys, row: this.scope.plan.row + keys.row - values.row, rows: this.scope.plan.rows };
    this.criteria.set(formatArea(column), column);
    const key = keyOf(wanted);
    return this.cells(keys)
      .flat()
      .flatMap((each, at) => (keyOf(this.value(each)) === key ? terms[at] : []));
  }
}
