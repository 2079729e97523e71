/**
 * Symbolic evaluation: a cell as a linear expression in the changing cells. Only formulas that the changing cells
 * reach are worked out. Any other keeps the result that Excel gave it, whatever functions it uses.
 */
import { cellCount } from "../../../workbook/block";
import { NOT_CALCULATED } from "../../../workbook/cells";
import { type Expression, parseExpression, referencesIn } from "../../../workbook/expression";
import type { Area, CellValue } from "../../../workbook/source";
import type { Pacer } from "../pacer";
import { type Sheets, MOST_CELLS, type Sheet, expressionOf } from "./sheets";
import { Formula, type Scope, intersect } from "./calls";
import { Linear, compacted } from "./linear";
import { BY_POSITION } from "./references";
import { findSpills } from "./spills";
import type { TextNumbers } from "./sums";
import {
  type Cells,
  type Matrix,
  type Scalar,
  Trouble,
  type Value,
  excelError,
  single,
  varies,
} from "./values";

/** In cells. The first is some seconds of work. */
const MOST_WORK = 400_000_000;
const MOST_REMEMBERED = 12_000_000;
const SMALL_RANGE = 16;
const DEEPEST_NAME = 20;

interface Range extends Matrix {
  varies?: boolean;
}

export class Evaluator implements Scope {
  /** How many formulas kept a saved result of 0. */
  savedZeros = 0;
  private readonly results = new Map<number, Scalar>();
  private readonly ranges = new Map<string, Range>();
  private readonly arrays = new Map<Area, Matrix | null>();
  private readonly spills = new Map<Sheet, Map<number, Area>>();
  private readonly leaves: Linear[];
  private remembered = 0;

  constructor(
    readonly sheets: Sheets,
    readonly pacer: Pacer,
    variables: number,
    readonly text: TextNumbers = new Map(),
  ) {
    this.leaves = Array.from({ length: variables }, (_, variable) => new Linear(variable));
  }

  async cells(area: Area): Promise<Value> {
    const sheet = this.sheets.loaded(area.sheet) ?? (await this.sheets.load(area.sheet));
    if (sheet === "missing") return single(excelError("#REF!"));
    const clipped = this.sheets.clip(area);
    if (sheet === "large" || cellCount(clipped) > MOST_CELLS)
      return single(Trouble.of("large", `the sheet ${area.sheet}`));
    if (!this.spills.has(sheet)) this.spills.set(sheet, await findSpills(sheet, this.sheets, this.pacer));
    return { sheet, area: area.sheet === sheet.box.sheet ? clipped : { ...clipped, sheet: sheet.box.sheet } };
  }

  spillAt({ sheet, area }: Cells): Area | undefined {
    return this.spills.get(sheet)?.get(sheet.slot(area.row, area.column));
  }

  async matrix(value: Value): Promise<Range> {
    if (!("area" in value)) return value;
    const { sheet, area } = value;
    const { row, column, rows, columns } = area;
    if (rows * columns > MOST_CELLS) return single(Trouble.of("large", `the sheet ${area.sheet}`));
    const key = rows * columns > SMALL_RANGE ? `${sheet.id(row, column)} ${rows} ${columns}` : "";
    const known = key === "" ? undefined : this.ranges.get(key);
    if (known) return known;
    const range: Range = {
      rows,
      columns,
      items: new Array<Scalar>(rows * columns),
      from: value,
      varies: false,
    };
    for (let at = 0; at < rows * columns; at++) {
      const [down, across] = [row + Math.floor(at / columns), column + (at % columns)];
      const item = this.known(sheet, down, across) ?? (await this.compute(sheet, down, across));
      range.items[at] = item;
      range.varies ||= varies(item);
      if (this.pacer.isDue(1)) await this.pacer.pause();
    }
    if (key !== "" && (this.remembered += rows * columns) < MOST_REMEMBERED) this.ranges.set(key, range);
    return range;
  }

  /** Undefined for a formula that has yet to be looked at. */
  private known(sheet: Sheet, row: number, column: number): Scalar | undefined {
    const slot = sheet.slot(row, column);
    if (slot < 0) return "";
    sheet.reached[slot] = 1;
    if (sheet.variables[slot] > 0) return this.leaves[sheet.variables[slot] - 1];
    const isTyped = sheet.formulas.at(row, column) === "" && !this.spills.get(sheet)?.has(slot);
    return isTyped ? shown(sheet, row, column) : this.results.get(sheet.id(row, column));
  }

  private async compute(sheet: Sheet, row: number, column: number): Promise<Scalar> {
    const id = sheet.id(row, column);
    const here = { sheet, area: sheet.values.cell(row, column) };
    this.results.set(id, CIRCULAR);
    // This also empties the stack, so a chain of formulas may be of any length.
    await (this.pacer.isDue(100) ? this.pacer.pause() : null);
    const spill = this.spillAt(here);
    const first = spill ? { sheet, area: sheet.values.cell(spill.row, spill.column) } : here;
    const matrix = spill && this.arrays.has(spill) ? this.arrays.get(spill) : await this.follow(first);
    if (spill) this.arrays.set(spill, matrix ?? null);
    const at = spill ? (row - spill.row) * spill.columns + column - spill.column : 0;
    let result = !matrix
      ? undefined
      : spill
        ? matrix.items[matrix.items.length === 1 ? 0 : at]
        : intersect(matrix, here.area);
    if (result instanceof Trouble) result = result.at(here.area);
    else if (result instanceof Linear && result.size > 8 * this.leaves.length) result = compacted(result);
    // A formula that passes on a blank cell gives 0.
    else if (result === "" && matrix?.from) result = 0;
    if (!matrix && sheet.values.at(row, column) === 0) this.savedZeros++;
    this.results.set(id, (result ??= shown(sheet, row, column)));
    return result;
  }

  /** Null if the cell's saved result stands. */
  private async follow(here: Cells): Promise<Matrix | null> {
    if (this.pacer.work > MOST_WORK) return single(Trouble.of("large", "the model's formulas"));
    const text = this.sheets.formula(here.area);
    const expression = parseExpression(text, here.area.sheet);
    if (isCalculated(this.sheets.value(here.area)) && !(await this.mayVary(expression ?? text, here)))
      return null;
    if (!expression) return single(Trouble.of("unknown", "a reference or a sign that cannot be read here"));
    return new Formula(this, here).matrix(expression);
  }

  async mayVary(formula: Expression | string, here: Cells, depth = 0): Promise<boolean> {
    const pending = typeof formula === "string" ? referencesIn(formula, here.area.sheet) : [formula];
    for (let next = pending.pop(); next; next = pending.pop()) {
      let area = next.kind === "area" ? next.area : null;
      if (next.kind === "name") {
        const target = await this.sheets.target(next.name, next.sheet ?? here.area.sheet);
        const own =
          target && (expressionOf(target, here.area.sheet) ?? (target.kind === "area" ? "" : target.formula));
        if (own && (depth > DEEPEST_NAME || (await this.mayVary(own, here, depth + 1)))) return true;
        if (!target) area = await this.sheets.table(next.name, "", here.area);
      } else if (next.kind === "table") area = await this.sheets.table(next.table, next.selector, here.area);
      else if (next.kind === "call") {
        const { name, args } = next;
        // These reach cells that their arguments do not name.
        const reaches = /^(OFFSET|INDIRECT|ANCHORARRAY|:)$/.test(name);
        const value = reaches ? await new Formula(this, here).matrix(next) : null;
        if (value?.items.some(varies)) return true;
        if (!value) pending.push(...args.slice(Number(BY_POSITION.has(name))));
      }
      if (!area) continue;
      const range = await this.matrix(await this.cells(area));
      if (range.varies ?? varies(range.items[0])) return true;
    }
    return false;
  }
}

const CIRCULAR = Trouble.of("circular", "");

export function isCalculated(value: CellValue): boolean {
  return typeof value !== "object" || value.error !== NOT_CALCULATED;
}

function shown(sheet: Sheet, row: number, column: number): Scalar {
  const value = sheet.values.at(row, column);
  return typeof value === "object" ? Trouble.of("error", value.error, sheet.values.cell(row, column)) : value;
}
