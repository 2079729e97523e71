/** The program's rows as they would be if they were places: scaled to ±1, and with every yes/no cell at "yes". */
import { nearlyEqual } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import type { LinearProgram } from "../program";
import { tidy } from "../take/objective";
import { termCount } from "../take/sums";
import type { Taken } from "../take/take";
import { cellAt, constraintOf } from "../wording";

/** Limits, and the written line that sets each; −1 where there is none. */
export interface Interval {
  lower: number;
  upper: number;
  lowerLine: number;
  upperLine: number;
}

/** The terms lie within the interval. */
export interface Row extends Interval {
  /** In the program, whose row is this one divided by `scale`. */
  index: number;
  scale: number;
  /** The written lines that it stands for, its own first. */
  lines: number[];
  variables: number[];
  /** The first is above 0. */
  weights: number[];
  /** Every weight is 1 or −1. */
  isUnit: boolean;
  isMixed: boolean;
  /** It had a yes/no cell. */
  isLink: boolean;
  /** Later rows with the same terms. */
  twins: Row[];
}

export function negated({ lower, upper, lowerLine, upperLine }: Interval): Interval {
  return { lower: 0 - upper, upper: 0 - lower, lowerLine: upperLine, upperLine: lowerLine };
}

export function tighten(interval: Interval, by: Interval): void {
  if (by.lower > interval.lower) [interval.lower, interval.lowerLine] = [by.lower, by.lowerLine];
  if (by.upper < interval.upper) [interval.upper, interval.upperLine] = [by.upper, by.upperLine];
}

/** The cell of a line that adds up the plan. */
export function totalCell({ written }: Taken, line: number): Area {
  const { left, right, first } = constraintOf(written, line);
  const isRight =
    typeof right !== "string" && termCount(written.right, line) > 0 && termCount(written.left, line) === 0;
  return cellAt(isRight ? right : left, line - first);
}

/** The cell that holds a line's limit, if one does. */
export function limitCell({ anchors, sheets }: Taken, line: number): Area | null {
  return anchors[line] >= 0 ? sheets.cell(anchors[line]) : null;
}

/** By 0/1 variable, the variables that its "yes" makes room for. */
export function findSwitches({ rows, integer, lower, upper }: LinearProgram): Map<number, number[]> {
  const switches = new Map<number, number[]>();
  const entriesOf = (row: number): number[] =>
    Array.from({ length: termCount(rows, row) }, (_, at) => rows.start[row] + at);
  rows.lower.forEach((least, row) => {
    if (Number.isFinite(least) === Number.isFinite(rows.upper[row])) return;
    const relaxing = entriesOf(row).filter((entry) => rows.coefficient[entry] > 0 === Number.isFinite(least));
    const variable = rows.variable[relaxing[0]];
    const limit = Number.isFinite(least) ? least : rows.upper[row];
    if (relaxing.length !== 1 || termCount(rows, row) === 1 || !Number.isFinite(limit)) return;
    if (!integer[variable] || lower[variable] < 0 || upper[variable] > 1) return;
    const served = switches.get(variable) ?? [];
    for (const entry of entriesOf(row)) if (entry !== relaxing[0]) served.push(rows.variable[entry]);
    switches.set(variable, served);
  });
  return switches;
}

export async function rowsOf({ program, pacer }: Taken, switches: Map<number, unknown>): Promise<Row[]> {
  const { start, variable, coefficient, line } = program.rows;
  const rows: Row[] = [];
  const alike = new Map<number, Row[]>();
  for (let index = 0; index < line.length; index++) {
    if (pacer.isDue(20 + termCount(program.rows, index))) await pacer.pause();
    const [variables, weights]: number[][] = [[], []];
    let [least, most, hash] = [program.rows.lower[index], program.rows.upper[index], 0];
    for (let entry = start[index]; entry < start[index + 1]; entry++) {
      if (switches.has(variable[entry])) {
        least -= Math.max(0, coefficient[entry]);
        most -= Math.min(0, coefficient[entry]);
      } else {
        variables.push(variable[entry]);
        weights.push(coefficient[entry]);
        hash = (Math.imul(hash, 0x9e3779b1) + variable[entry] + 1) | 0;
      }
    }
    if (variables.length === 0) continue;
    const size = Math.abs(weights[0]);
    const isUnit = weights.every((weight) => Math.abs(Math.abs(weight) - size) <= 1e-13 * size);
    const scale = Math.sign(weights[0]) / (isUnit ? size : 1);
    const [low, high] = [least, most].map((limit) => (isUnit && size !== 1 ? tidy(limit / size) : limit));
    const interval = {
      lower: low,
      upper: high,
      lowerLine: low > -Infinity ? line[index] : -1,
      upperLine: high < Infinity ? line[index] : -1,
    };
    const row: Row = {
      ...(scale > 0 ? interval : negated(interval)),
      index,
      scale,
      lines: [line[index]],
      variables,
      weights: weights.map((weight) => (isUnit ? Math.sign(weight * scale) : weight * scale)),
      isUnit,
      isMixed: weights.some((weight) => weight * scale < 0),
      isLink: variables.length < termCount(program.rows, index),
      twins: [],
    };
    const others = alike.get(hash) ?? [];
    const first = others.find(
      (other) =>
        other.variables.length === variables.length &&
        other.variables.every(
          (each, at) => each === variables[at] && nearlyEqual(other.weights[at], row.weights[at]),
        ),
    );
    if (first) first.twins.push(row);
    else {
      alike.set(hash, [...others.slice(-7), row]);
      rows.push(row);
    }
  }
  return rows;
}
