/** The objective: its cell, its coefficients, and the cell that holds each changing cell's own cost. */
import { formatArea } from "../../../workbook/address";
import { kindOf } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import type { Evaluator } from "../formulas/evaluator";
import { Linear, NO_CELL, eachTerm } from "../formulas/linear";
import type { Sheets } from "../formulas/sheets";
import type { Scalar } from "../formulas/values";

export interface Objective {
  coefficients: Float64Array;
  /** By variable: a cell that prices it and no other, by `Sheet.id`. One with a number is preferred. */
  costCells: Float64Array;
  /** By variable: 1 if the objective has a term for it, even one of 0. */
  isPriced: Uint8Array;
  /** The cells of text that stand as a factor, each with a variable that it prices. */
  texts: Map<number, number>;
}

const MOST_TOTALS_TRIED = 50;

export async function scalarAt(cell: Area, evaluator: Evaluator): Promise<Scalar> {
  return (await evaluator.matrix(await evaluator.cells(cell))).items[0];
}

export async function readObjective(
  total: Linear,
  variables: number,
  { sheets, pacer }: Evaluator,
): Promise<Objective> {
  const coefficients = new Float64Array(variables);
  const isPriced = new Uint8Array(variables);
  const [priced, sources]: number[][] = [[], []];
  eachTerm(total, (variable, coefficient, source) => {
    coefficients[variable] += coefficient;
    isPriced[variable] = 1;
    if (source === NO_CELL) return;
    priced.push(variable);
    sources.push(source);
  });
  const owners = new Map<number, number>();
  for (let at = 0; at < sources.length; at++) {
    owners.set(sources[at], (owners.get(sources[at]) ?? priced[at]) === priced[at] ? priced[at] : -1);
    if (pacer.isDue(4)) await pacer.pause();
  }
  const costCells = new Float64Array(variables).fill(NO_CELL);
  const texts = new Map<number, number>();
  for (let at = 0; at < sources.length; at++) {
    const [variable, source] = [priced[at], sources[at]];
    const own = costCells[variable];
    if (owners.get(source) === variable && (own === NO_CELL || closes(own, sheets)))
      costCells[variable] = source;
    if (kindOf(sheets.value(sheets.cell(source))) === "word") texts.set(source, variable);
    if (pacer.isDue(4)) await pacer.pause();
  }
  for (let variable = 0; variable < variables; variable++) {
    if (!Number.isInteger(coefficients[variable])) coefficients[variable] = tidy(coefficients[variable]);
    if (pacer.isDue(4)) await pacer.pause();
  }
  return { coefficients, costCells, isPriced, texts };
}

/** 0.1 × 3 is 0.3, and a cost that is typed keeps every digit. */
export function tidy(value: number): number {
  const short = Number(value.toPrecision(12));
  return Math.abs(short - value) <= 4 * Number.EPSILON * Math.abs(value) ? short : value;
}

/** Whether a cost's cell is blank, or has a mark such as x. */
export function closes(costCell: number, sheets: Sheets): false | "blank" | "mark" {
  const kind = costCell !== NO_CELL && kindOf(sheets.value(sheets.cell(costCell)));
  return (kind === "blank" || kind === "mark") && kind;
}

/** Where Solver's own cell is stale: the SUMPRODUCT that prices every changing cell, if all such agree. */
export async function findTotal(
  sheet: string,
  variables: number,
  evaluator: Evaluator,
): Promise<{ cell: Area; total: Linear; warning: string } | null> {
  const formulas = evaluator.sheets.loaded(sheet)?.formulas;
  const cells: Area[] = [];
  for (let row = 0; formulas && row < formulas.height; row++) {
    formulas
      .row(row)
      .forEach(
        (text, column) => /SUMPRODUCT/i.test(text as string) && cells.push(formulas.cell(row, column)),
      );
    if (evaluator.pacer.isDue(formulas.width)) await evaluator.pacer.pause();
  }
  const found: { cell: Area; total: Linear; coefficients: Float64Array }[] = [];
  for (const cell of cells.length > MOST_TOTALS_TRIED ? [] : cells) {
    const total = await scalarAt(cell, evaluator);
    if (!(total instanceof Linear)) continue;
    const { coefficients, isPriced } = await readObjective(total, variables, evaluator);
    if (isPriced.every(Boolean)) found.push({ cell, total, coefficients });
  }
  const [first] = found;
  if (
    !first ||
    found.some(({ coefficients }) => coefficients.some((cost, at) => cost !== first.coefficients[at]))
  )
    return null;
  const warning = `Solver's objective cell does not add up the plan, so ${formatArea(first.cell)} was taken as the total.`;
  return { ...first, warning };
}
