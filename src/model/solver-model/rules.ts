/** Solver's constraints, cell by cell, as bounds on sums of the plan's cells. */
import { formatArea, formatBox } from "../../workbook/address";
import { cellCount, overlap } from "../../workbook/block";
import { labelOf, nearlyEqual } from "../../workbook/cells";
import { paced } from "../../workbook/pause";
import type { Area, NameTarget } from "../../workbook/source";
import { CONSTANT, type Linear, OPAQUE, type Term, scaled } from "./linear";
import type { Constraint } from "./stored";

export interface Bound {
  value: number;
  /** The cell that holds it; for a typed number or a calculation, the constraint's own cell. */
  cell: Area;
  isCell: boolean;
}

/** The sum of `variables` is at most, exactly or at least the bound. */
export interface Rule {
  constraint: Constraint;
  variables: number[];
  /** It is set on a cell of the plan itself, not on a formula. */
  direct: boolean;
  relation: "<=" | "=" | ">=";
  bound: Bound;
}

const RELATIONS = ["<=", "=", ">="] as const;
export const WHOLE = 4;
const BINARY = 5;
const MOST_CELLS = 100_000;

/** As the Solver dialog lists it: "B9:D9 >= B11:D11". */
export function describeConstraint({ number, left, relation, right }: Constraint, sheet: string): string {
  const side = (target?: NameTarget): string => {
    if (target?.kind === "area")
      return target.area.sheet === sheet ? formatBox(target.area) : formatArea(target.area);
    return target?.kind === "constant" ? labelOf(target.values[0][0]) : "#REF!";
  };
  if (left?.kind !== "area") return `number ${number} (its cells are gone)`;
  return `${side(left)} ${relation <= 3 ? `${RELATIONS[relation - 1]} ${side(right)}` : `= ${["integer", "binary"][relation - WHOLE] ?? "all different"}`}`;
}

function cellOf(area: Area, at: number): Area {
  const index = cellCount(area) === 1 ? 0 : at;
  return {
    ...area,
    row: area.row + Math.floor(index / area.columns),
    column: area.column + (index % area.columns),
    rows: 1,
    columns: 1,
  };
}

/** `terms` are the left side minus the right. Null unless every variable has the same weight. */
function ruleOf(
  terms: Term[],
  relation: number,
  cell: Area,
  linear: Linear,
): Pick<Rule, "variables" | "relation" | "bound"> | null {
  if (terms.some(({ variable }) => variable === OPAQUE)) return null;
  const weights = new Map<number, number>();
  for (const term of terms)
    if (term.variable !== CONSTANT)
      weights.set(term.variable, (weights.get(term.variable) ?? 0) + linear.amount([term]));
  for (const [variable, weight] of weights) if (weight === 0) weights.delete(variable);
  const [weight] = weights.values();
  if (!weight || [...weights.values()].some((other) => !nearlyEqual(other, weight))) return null;
  // SUM ranges often take in a label or a blank beside the plan, which add nothing.
  const all = terms.filter(({ variable }) => variable === CONSTANT);
  const fixed = all.filter(
    (term) => all.length === 1 || term.factor !== weight || linear.amount([term]) !== 0,
  );
  const isCell = fixed.length === 1 && fixed[0].cells.length === 1 && fixed[0].factor === -weight;
  const bound = {
    value: -linear.amount(fixed) / weight + 0,
    cell: isCell ? fixed[0].cells[0] : cell,
    isCell,
  };
  if (Number.isNaN(bound.value) && !isCell) return null;
  return {
    variables: [...weights.keys()],
    relation: RELATIONS[weight > 0 ? relation - 1 : 3 - relation],
    bound,
  };
}

/** A null stands for a cell of the constraint that is no such rule. */
export async function rulesOf(constraint: Constraint, plan: Area, linear: Linear): Promise<(Rule | null)[]> {
  const { left } = constraint;
  const binary = constraint.relation === BINARY;
  const relation = binary ? 1 : constraint.relation;
  const right = binary ? { kind: "constant" as const, values: [[1]] } : constraint.right;
  if (left?.kind !== "area" || !right || right.kind === "broken" || !(relation >= 1 && relation <= 3))
    return [null];
  const count = cellCount(left.area);
  if (count > MOST_CELLS || (right.kind === "area" && ![1, count].includes(cellCount(right.area))))
    return [null];
  const rules: (Rule | null)[] = [];
  await paced(count, 256, (at) => {
    const cell = cellOf(left.area, at);
    const other =
      right.kind === "area"
        ? linear.cell(cellOf(right.area, at))
        : [{ variable: CONSTANT, factor: Number(right.values[0][0]), cells: [] }];
    const rule = ruleOf([...linear.cell(cell), ...scaled(other, -1)], relation, cell, linear);
    rules.push(rule && { ...rule, constraint, direct: overlap(cell, plan) !== null });
  });
  return rules;
}
