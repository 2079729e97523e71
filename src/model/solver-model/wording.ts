/** The cells of a Solver model's variables and constraints, as messages name them. */
import { formatNumber, listNames } from "../../solver/words";
import { formatArea } from "../../workbook/address";
import { cellCount } from "../../workbook/block";
import type { Area } from "../../workbook/source";
import type { SolverModel, Written, WrittenConstraint } from "./program";

/** Counted row by row. A single cell stands for every position. */
export function cellAt(area: Area, position: number): Area {
  const at = cellCount(area) === 1 ? 0 : position;
  const [row, column] = [area.row + Math.floor(at / area.columns), area.column + (at % area.columns)];
  return { sheet: area.sheet, row, column, rows: 1, columns: 1 };
}

export function variableCell(
  { changingCells }: Pick<SolverModel, "changingCells">,
  variable: number,
): string {
  let [area, at] = [0, variable];
  while (at >= cellCount(changingCells[area])) at -= cellCount(changingCells[area++]);
  return formatArea(cellAt(changingCells[area], at));
}

/** As Solver's dialog lists it: "Plan!B9:D9 >= Plan!B11:D11". With `line`, only that one of its cells. */
export function describeConstraint(
  { left, relation, right, first }: WrittenConstraint,
  line?: number,
): string {
  const side = (area: Area): string => formatArea(line === undefined ? area : cellAt(area, line - first));
  if (relation === "integer" || relation === "binary") return `${side(left)} = ${relation}`;
  return `${side(left)} ${relation} ${typeof right === "string" ? right : side(right)}`;
}

export function constraintOf({ constraints }: Written, line: number): WrittenConstraint {
  let [low, high] = [0, constraints.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (constraints[middle].first <= line) low = middle;
    else high = middle - 1;
  }
  return constraints[low];
}

/** A row of the program: "Plan!F10 <= Plan!H10". */
export function rowCells(
  { program, written }: Pick<SolverModel, "program" | "written">,
  row: number,
): string {
  const line = program.rows.line[row];
  return describeConstraint(constraintOf(written, line), line);
}

const MOST_NAMED = 4;

/** "A, B and 3 more", for a list that may be long. */
export function listSome<T>(items: T[], name: (item: T) => string): string {
  const more = items.length > MOST_NAMED ? [`${formatNumber(items.length - MOST_NAMED)} more`] : [];
  return listNames([...items.slice(0, MOST_NAMED).map(name), ...more]);
}
