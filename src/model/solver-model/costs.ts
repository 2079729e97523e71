/** The costs that a Solver model's total reveals. */
import { formatNumber } from "../../solver/words";
import { formatArea } from "../../workbook/address";
import { type Block, cellCount } from "../../workbook/block";
import { kindOf } from "../../workbook/cells";
import type { CostReader } from "../read/network";
import type { Area } from "../../workbook/source";
import { CONSTANT, type Linear, OPAQUE, type Scope, type Term } from "./linear";

export interface Total {
  cell: Area;
  /** For each cell of the plan, what it is multiplied by. */
  terms: Term[][];
  warnings: string[];
}

/** Null unless the cell prices every cell of the plan. */
function totalAt(cell: Area, plan: Area, linear: Linear): Total | null {
  const all = linear.cell(cell);
  const terms = Array.from({ length: cellCount(plan) }, (): Term[] => []);
  for (const term of all) if (term.variable >= 0) terms[term.variable].push(term);
  if (
    !terms.every(
      (own) =>
        own.some(({ cells }) => cells.length > 0) && own.every(({ factor }) => Number.isFinite(factor)),
    )
  )
    return null;
  const warnings: string[] = [];
  const fixed = linear.amount(all.filter(({ variable }) => variable === CONSTANT));
  const total = `Solver's total (${formatArea(cell)})`;
  if (all.some(({ variable }) => variable === OPAQUE) || Number.isNaN(fixed)) {
    warnings.push(`Part of ${total} is not a cost for each unit shipped. That part was not carried over.`);
  } else if (fixed !== 0)
    warnings.push(`${total} adds a fixed ${formatNumber(fixed)}, which is not in the totals here.`);
  return { cell, terms, warnings };
}

/** Solver's own cell, or where that is stale, the only SUMPRODUCT over the plan. */
export function findTotal(stated: Area | null, { plan, formulas }: Scope, linear: Linear): Total | null {
  const total = stated && totalAt({ ...stated, rows: 1, columns: 1 }, plan, linear);
  if (total || (stated && linear.cell(stated).some(({ variable }) => variable !== CONSTANT))) return total;
  const found: Total[] = [];
  for (let row = 0; row < formulas.height; row++) {
    formulas.row(row).forEach((formula, column) => {
      const other =
        /SUMPRODUCT/i.test(formula as string) && totalAt(formulas.cell(row, column), plan, linear);
      if (other) found.push(other);
    });
  }
  if (
    found.length === 0 ||
    found.some(({ terms }) => JSON.stringify(terms) !== JSON.stringify(found[0].terms))
  )
    return null;
  found[0].warnings.push(
    `Solver's objective cell does not add up the plan, so ${formatArea(found[0].cell)} was taken as the total.`,
  );
  return found[0];
}

/** Of the cells that price each route, those that differ most between routes: the grid, not a rate. */
export function costCells({ terms }: Total): Area[] {
  const cells = terms.map((own) => own.flatMap((term) => term.cells));
  const spread = (at: number): number => new Set(cells.map((own) => own[at] && formatArea(own[at]))).size;
  const best = cells[0].map((_, at) => at).sort((a, b) => spread(b) - spread(a))[0];
  return cells.map((own) => own[best] ?? own[0]);
}

/** The costs as a block, if they lie just as the plan does. */
export function costBlock(cells: Area[], plan: Area, scope: Scope): Block | undefined {
  const [first] = cells;
  const alike = cells.every(
    ({ sheet, row, column }, at) =>
      sheet === first.sheet &&
      row === first.row + Math.floor(at / plan.columns) &&
      column === first.column + (at % plan.columns),
  );
  return alike
    ? scope.sheet(first.sheet)?.view({ ...first, rows: plan.rows, columns: plan.columns })
    : undefined;
}

/** A route's cost; NaN if its own cell closes it. */
export function routeCost(terms: Term[], own: Area, linear: Linear, reader: CostReader): number {
  const cost = reader.read(linear.value(own), own);
  const valueOf = (cell: Area): number => {
    if (cell === own) return cost;
    return ["blank", "mark"].includes(kindOf(linear.value(cell))) ? 0 : reader.read(linear.value(cell), cell);
  };
  const sum = terms.reduce(
    (total, { factor, cells }) => total + cells.reduce((product, cell) => product * valueOf(cell), factor),
    0,
  );
  return terms.length === 1 && terms[0].cells.length === 1 && terms[0].factor === 1
    ? cost
    : Number(sum.toPrecision(15));
}
