/** Works out one formula, once the cells that it refers to can be read. */
import type { Expression } from "../../../workbook/expression";
import type { Area, NameTarget } from "../../../workbook/source";
import type { Pacer } from "../pacer";
import { type Sheets, expressionOf } from "./sheets";
import { operate, usesOnPlan } from "./operators";
import { type Reader, chosen, part, pickCells, picksCells } from "./references";
import { type TextNumbers, aggregate, sum, sumIfs } from "./sums";
import {
  type Cells,
  type Matrix,
  type Scalar,
  Trouble,
  type Value,
  broadcast,
  excelError,
  fixed,
  single,
  varies,
} from "./values";

export interface Scope extends Reader {
  sheets: Sheets;
  pacer: Pacer;
  text: TextNumbers;
  spillAt(cells: Cells): Area | undefined;
  /** Whether anything that a formula refers to depends on the plan. */
  mayVary(formula: Expression | string, here: Cells): Promise<boolean>;
}

const DEEPEST_NAME = 20;

/** Implicit intersection: of a row or column of cells, the one in line with the formula. */
export function intersect({ rows, columns, items, from }: Matrix, here: Area): Scalar {
  if (items.length === 1) return items[0];
  const trouble = Trouble.of("unknown", "a range where one value should be");
  if (!from) return trouble;
  const down = rows === 1 ? 0 : here.row - from.area.row;
  const across = columns === 1 ? 0 : here.column - from.area.column;
  const isInLine = down >= 0 && across >= 0 && down < rows && across < columns;
  return isInLine ? items[down * columns + across] : trouble;
}

export class Formula {
  /** What LET has named. */
  private locals: Map<string, Value> | undefined;
  private depth = 0;

  constructor(
    private readonly scope: Scope,
    private readonly here: Cells,
  ) {}

  async matrix(expression: Expression): Promise<Matrix> {
    return this.scope.matrix(await this.value(expression));
  }

  async value(expression: Expression): Promise<Value> {
    const { scope, here } = this;
    switch (expression.kind) {
      case "value":
        return single(expression.value);
      case "array":
        return {
          rows: expression.values.length,
          columns: expression.values[0].length,
          items: expression.values.flat(),
        };
      case "error":
        return single(excelError(expression.error));
      case "area":
        return scope.cells(expression.area);
      case "name": {
        const local = this.locals?.get(expression.name.toLowerCase());
        const target = local
          ? undefined
          : await scope.sheets.target(expression.name, expression.sheet ?? here.area.sheet);
        return (
          local ??
          (target ? this.target(target) : this.value({ kind: "table", table: expression.name, selector: "" }))
        );
      }
      case "table": {
        const area = await scope.sheets.table(expression.table, expression.selector, here.area);
        return area ? scope.cells(area) : single(excelError("#NAME?"));
      }
      case "call":
        return this.call(expression.name, expression.args);
    }
  }

  /** A name's formula is followed. Excel's own result serves where that fails and the plan has no part in it. */
  async target(target: NameTarget): Promise<Value> {
    if (this.depth > DEEPEST_NAME) return single(Trouble.of("circular", ""));
    const expression = expressionOf(target, this.here.area.sheet);
    this.depth++;
    const value = expression && (await this.value(expression));
    this.depth--;
    if (value && ("area" in value || !value.items.some((item) => item instanceof Trouble))) return value;
    const formula = target.kind === "area" ? "" : (target.formula ?? "");
    if (target.kind === "constant" && !(await this.scope.mayVary(formula, this.here))) {
      const items = target.values
        .flat()
        .map((item) => (typeof item === "object" ? excelError(item.error) : item));
      return { rows: target.values.length, columns: target.values[0].length, items };
    }
    const isDeleted = target.kind === "broken" && target.reason.includes("#REF!");
    return (
      value ??
      single(
        isDeleted
          ? excelError("#REF!")
          : Trouble.of("unknown", `a name for ${formula || "other than cells"}`),
      )
    );
  }

  private async call(name: string, args: Expression[]): Promise<Value> {
    const { scope, here } = this;
    const special = await this.branch(name, args);
    if (special) return special;
    const values: Value[] = [];
    for (const arg of args) values.push(await this.value(arg));
    if (picksCells(name, args.length)) return pickCells(name, values, here, scope);
    const [first] = values;
    if (name === "ANCHORARRAY" && first && "area" in first)
      return { ...first, area: scope.spillAt(first) ?? first.area };
    if (name === "SUMIF" && values.length > 1) {
      const [range, criteria] = [await scope.matrix(first), await scope.matrix(values[1])];
      const summed = values[2] ? await scope.matrix(part(values[2], 0, 0, range.rows, range.columns)) : range;
      return sumIfs(summed, [range, criteria]);
    }
    const operands: Matrix[] = [];
    for (const value of values) operands.push(await scope.matrix(value));
    if (name !== "SUMIFS" && scope.pacer.isDue(operands.reduce((size, { items }) => size + items.length, 0)))
      await scope.pacer.pause();
    return this.apply(name, operands);
  }

  private apply(name: string, operands: Matrix[]): Matrix {
    const [first, ...rest] = operands;
    if (name === "SINGLE" && first) return single(intersect(first, this.here.area));
    // A union of ranges. A number before the comma is a decimal comma, in a name's formula from desktop Excel.
    if (name === "," && operands.every(({ from, items }) => from ?? items.length > 1)) {
      const items = operands.flatMap(({ items }) => items);
      return { rows: items.length, columns: 1, items };
    }
    if (name === "SUBTOTAL" && [9, 109].includes(first?.items[0] as number))
      return single(sum(rest.map(withoutSubtotals)));
    const result = operate(name, operands) ?? aggregate(name, operands, this.scope.text);
    const varying = result ? undefined : operands.flatMap(({ items }) => items).find(varies);
    return (
      result ?? single(varying instanceof Trouble ? varying : Trouble.of("unknown", `the function ${name}`))
    );
  }

  /** The functions that work out only some of their arguments. Undefined for any other. */
  private async branch(name: string, args: Expression[]): Promise<Value | undefined> {
    if (!/^(IF|IFS|IFERROR|IFNA|CHOOSE|LET)$/.test(name) || args.length < 2) return undefined;
    if (name === "LET") {
      for (let at = 0; at + 2 < args.length; at += 2) {
        const local = args[at];
        if (local.kind === "name")
          (this.locals ??= new Map()).set(local.name.toLowerCase(), await this.value(args[at + 1]));
      }
      return this.value(args[args.length - 1]);
    }
    if (name === "IFS") {
      const otherwise: Expression =
        args.length > 3 ? { kind: "call", name, args: args.slice(2) } : { kind: "error", error: "#N/A" };
      return this.branch("IF", [args[0], args[1], otherwise]);
    }
    const first = await this.matrix(args[0]);
    if (name === "IFERROR" || name === "IFNA") {
      const isCaught = (item: Scalar): boolean =>
        item instanceof Trouble && item.isError && (name === "IFERROR" || item.causes[0].what === "#N/A");
      if (!first.items.some(isCaught)) return first;
      return broadcast([first, await this.matrix(args[1])], ([item, instead]) =>
        isCaught(item) ? instead : item,
      );
    }
    if (name === "IF" && first.items.length > 1)
      return chosen([
        first,
        await this.matrix(args[1]),
        args[2] ? await this.matrix(args[2]) : single(false),
      ]);
    const test = fixed(first.items[0], usesOnPlan(name));
    if (test instanceof Trouble) return single(test);
    const at = name === "IF" ? (test ? 1 : 2) : Math.trunc(Number(test));
    return at > 0 && args[at] ? this.value(args[at]) : single(name === "IF" ? false : excelError("#VALUE!"));
  }
}

/** SUBTOTAL passes over other subtotals. */
function withoutSubtotals(range: Matrix): Matrix {
  const formulas = range.from?.sheet.formulas.view(range.from.area);
  const isSubtotal = (at: number): boolean =>
    /SUBTOTAL\(/i.test((formulas?.at(Math.floor(at / range.columns), at % range.columns) ?? "") as string);
  return { ...range, items: range.items.map((item, at) => (isSubtotal(at) ? "" : item)) };
}
