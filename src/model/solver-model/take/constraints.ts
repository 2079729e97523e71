/** Solver's constraints, cell by cell, with each side as a linear expression. */
import { formatArea } from "../../../workbook/address";
import { cellCount } from "../../../workbook/block";
import { isBlank } from "../../../workbook/cells";
import type { Area, NameTarget } from "../../../workbook/source";
import type { Findings } from "../../findings";
import { Formula } from "../formulas/calls";
import type { Evaluator } from "../formulas/evaluator";
import { Linear, NO_CELL } from "../formulas/linear";
import { type Cells, type Matrix, type Scalar, Trouble, single, sourceOf } from "../formulas/values";
import type { Written, WrittenConstraint } from "../program";
import { cellAt, describeConstraint } from "../wording";
import { refuse } from "./refusals";
import { type StoredConstraint, rightText } from "./stored";
import { Scratch, SumsBuilder } from "./sums";

export interface Lines {
  written: Written;
  /** By line: the one cell that its constant comes from, or a negative number. */
  anchors: number[];
  /** By line: what its SUMIF looks for. */
  tags: Map<number, string>;
  /** The numbers of the constraints whose own cells were deleted. */
  gone: number[];
  /** Those that are compared with deleted cells. */
  cut: string[];
}

const isChanging = (item: Scalar): boolean => item instanceof Linear && !item.parts && item.factor === 1;

export async function readConstraints(
  stored: StoredConstraint[],
  variables: number,
  evaluator: Evaluator,
  findings: Findings,
): Promise<Lines> {
  const { pacer, sheets } = evaluator;
  const scratch = new Scratch(variables);
  const sums = [new SumsBuilder(scratch), new SumsBuilder(scratch)];
  const constraints: WrittenConstraint[] = [];
  const lines: Omit<Lines, "written"> = { anchors: [], tags: new Map(), gone: [], cut: [] };

  const addLine = (sides: Matrix[], at: number, constraint: WrittenConstraint): void => {
    const items = sides.map(({ items }) => items[items.length === 1 ? 0 : at]);
    const anchors: number[] = [];
    items.forEach((item, side) => {
      const source =
        item instanceof Linear ? item.anchor : sourceOf(sides[side], sides[side].items.length === 1 ? 0 : at);
      const cell = (): Area => (source < 0 ? cellAt(constraint.left, at) : sheets.cell(source));
      let sum: Linear | number = typeof item === "number" || item instanceof Linear ? item : 0;
      if (item instanceof Trouble) refuse(item, cellAt(constraint.left, at), findings);
      else if (
        typeof item !== "object" &&
        sum !== item &&
        !isBlank(item) &&
        items[1 - side] instanceof Linear
      ) {
        const input = constraint.isBound
          ? "RouteCapacity"
          : constraint.relation === "<="
            ? "Supply"
            : "Demand";
        sum = findings.number(item, input, cell(), "the number that Solver's constraint compares with") || 0;
      }
      sums[side].add(sum);
      if (source !== NO_CELL) anchors.push(source);
      if (item instanceof Linear && item.tag) lines.tags.set(lines.anchors.length, item.tag);
    });
    // In "supply − shipped >= a cell with 0", the supply is the quantity.
    const held =
      anchors.length > 1 ? anchors.filter((cell) => cell < 0 || sheets.value(sheets.cell(cell))) : anchors;
    lines.anchors.push(held.length === 1 ? held[0] : NO_CELL);
  };

  for (const { number, left: target, relation, right } of stored) {
    const cells = target?.kind === "area" ? await evaluator.cells(target.area) : null;
    if (!cells || !("area" in cells)) {
      if (cells?.items[0] instanceof Trouble && target?.kind === "area")
        refuse(cells.items[0], target.area, findings);
      else lines.gone.push(number);
      continue;
    }
    if (!relation) {
      findings.fault(
        null,
        cells.area,
        `Solver's constraint on these cells is not linear ("all different", or a kind that Excel's Solver does not have), and only linear models are solved.`,
      );
      continue;
    }
    const isKind = relation === "integer" || relation === "binary";
    const left = await evaluator.matrix(cells);
    const other = isKind ? single(0) : await rightSide(right, cells, evaluator);
    const isBound =
      left.items.some(isChanging) &&
      left.items.every((item) => isChanging(item) || typeof item !== "object") &&
      !other.items.some((item) => item instanceof Linear);
    const constraint = {
      left: cells.area,
      relation,
      right: isKind ? "" : rightText(right),
      first: lines.anchors.length,
      isBound,
    };
    const odd = isKind ? left.items.findIndex((item) => typeof item === "object" && !isChanging(item)) : -1;
    if (!right ? !isKind : !isKind && right.kind === "broken" && right.reason.includes("#REF!"))
      lines.cut.push(describeConstraint(constraint));
    else if (odd >= 0) {
      findings.fault(
        null,
        cellAt(cells.area, odd),
        `Solver asks for this cell to be ${relation}, which only a changing cell can be. Mend the constraint ${describeConstraint(constraint)}.`,
      );
    } else if (![1, cellCount(cells.area)].includes(other.items.length)) {
      findings.fault(
        null,
        cells.area,
        `The two sides of Solver's constraint ${describeConstraint(constraint)} differ in size. Give ${formatArea(cells.area)} one limit, or one for each cell.`,
      );
    } else {
      constraints.push(constraint);
      for (let at = 0; at < left.items.length; at++) {
        const before = sums[0].variable.length + sums[1].variable.length;
        addLine([left, other], at, constraint);
        if (pacer.isDue(8 + sums[0].variable.length + sums[1].variable.length - before)) await pacer.pause();
      }
    }
  }
  return {
    ...lines,
    written: { constraints, left: sums[0].finish(), right: sums[1].finish(), labels: new Map() },
  };
}

async function rightSide(target: NameTarget | undefined, left: Cells, evaluator: Evaluator): Promise<Matrix> {
  return target ? evaluator.matrix(await new Formula(evaluator, left).target(target)) : single(0);
}
