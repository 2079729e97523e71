/** The changing cells that are routes: which are open, and what the user should know about their costs. */
import type { FlatRoutes } from "../../../solver/network";
import { formatNumber, listNames, plural } from "../../../solver/words";
import { formatArea } from "../../../workbook/address";
import { around } from "../../../workbook/block";
import type { Area } from "../../../workbook/source";
import type { Findings } from "../../findings";
import { minimumOnClosed } from "../../read/network";
import type { Found } from "../network/find";
import { closes } from "../take/objective";
import { type Taken, cellOf } from "../take/take";

export interface Routes {
  /** Variables. */
  open: number[];
  closed: number[];
}

const MOST_NAMED = 4;

/** "A, B and 3 more", for a list that may be long. */
export function listSome<T>(items: T[], name: (item: T) => string): string {
  const more = items.length > MOST_NAMED ? [`${formatNumber(items.length - MOST_NAMED)} more`] : [];
  return listNames([...items.slice(0, MOST_NAMED).map(name), ...more]);
}

/** A blank or marked cost closes its route, in the program too. */
export async function closeRoutes({ nodes, from, to, limits }: Found, taken: Taken): Promise<Routes> {
  const { costCells, sheets, pacer } = taken;
  const shut = new Map<number, "blank" | "mark">();
  for (let variable = 0; variable < from.length; variable++) {
    // A lone row or column of cells with one end open is stock, production or the like, which may well be free.
    const { rows, columns } = taken.changingCells[taken.areaOf[variable]];
    const isRoute =
      from[variable] >= 0 &&
      (Math.min(rows, columns) > 1 || (nodes[from[variable]].row && nodes[to[variable]].row));
    const why = isRoute && closes(costCells[variable], sheets);
    if (why) shut.set(variable, why);
    if (pacer.isDue(4)) await pacer.pause();
  }
  // A place that must ship or receive, and has only blank costs, is a dummy: there a blank means 0.
  const dummies = nodes.flatMap(({ out, into, lower, upper }) => {
    const needed = lower > 0 ? out : upper < 0 ? into : [];
    return needed.length > 1 && needed.every((variable) => shut.get(variable) === "blank") ? needed : [];
  });
  for (const variable of dummies) shut.delete(variable);
  const routes = [...from.keys()].filter((variable) => from[variable] >= 0);
  for (const variable of shut.keys()) if (limits.lower[variable] < 0) shut.delete(variable);
  return { open: routes.filter((variable) => !shut.has(variable)), closed: [...shut.keys()] };
}

/** `placeOf` is by node. The variables must be in the routes' order. */
export function flatRoutes(
  variables: Int32Array,
  { from, to, limits }: Found,
  placeOf: number[],
  { program }: Taken,
): FlatRoutes {
  const each = (value: (variable: number) => number): Float64Array => new Float64Array(variables).map(value);
  const minimum = each((variable) => (limits.lower[variable] > 0 ? limits.lower[variable] : NaN));
  const capacity = each((variable) =>
    limits.upper[variable] < Infinity ? Math.max(0, limits.lower[variable], limits.upper[variable]) : NaN,
  );
  const isSet = (values: Float64Array): boolean => values.some((value) => !Number.isNaN(value));
  return {
    from: variables.map((variable) => placeOf[from[variable]]),
    to: variables.map((variable) => placeOf[to[variable]]),
    cost: each((variable) => program.objective[variable]),
    ...(isSet(capacity) && { capacity }),
    ...(isSet(minimum) && { minimum }),
  };
}

/** The rectangle around some cells, by `Sheet.id`; null if any is no cell, or they are on several sheets. */
export function areaAround(ids: number[], { sheets }: Taken): Area | null {
  let area: Area | null = null;
  for (const id of ids) {
    const cell = id < 0 ? null : sheets.cell(id);
    const isInside =
      area &&
      cell &&
      cell.sheet === area.sheet &&
      cell.row >= area.row &&
      cell.row < area.row + area.rows &&
      cell.column >= area.column &&
      cell.column < area.column + area.columns;
    if (!isInside) area = cell && around(area ? [area, cell] : [cell]);
    if (!area) return null;
  }
  return area;
}

/** `ends` names a variable's two places. */
export function remarkOnRoutes(
  { open, closed }: Routes,
  found: Found,
  ends: (variable: number) => string[],
  taken: Taken,
  findings: Findings,
): void {
  const { costCells, isPriced, sheets, program } = taken;
  const { limits, nodes, from, to, unsigned } = found;
  const name = (variable: number): string => ends(variable).join(" to ");
  const costCell = (variable: number): Area => sheets.cell(costCells[variable]);
  const withCell = (variable: number): string => `${name(variable)} (${formatArea(costCell(variable))})`;
  const mayShip = (variable: number): boolean => limits.upper[variable] > 0;

  for (const variable of closed.filter((each) => limits.lower[each] > 0))
    findings.fault("Cost", costCell(variable), minimumOnClosed(ends(variable), limits.lower[variable]));
  if (closed.length > 0)
    findings.notes.push(
      `${plural(closed.length, "route")} ${closed.length === 1 ? "is" : "are"} closed by a blank or marked cost.`,
    );
  const free = closed.filter(mayShip);
  if (free.length > 0) {
    findings.warnings.push(
      `Solver takes a blank or marked cost as 0, and would ship for free on ${listSome(free, withCell)}. Here it closes the route. Type 0 where a route is free.`,
    );
  }
  const bounded = open.filter(
    (variable) => nodes[from[variable]].row && nodes[to[variable]].row && mayShip(variable),
  );
  const dummy = bounded.filter((variable) => closes(costCells[variable], sheets));
  if (dummy.length > 0)
    findings.warnings.push(
      `A blank cost is taken as 0, as Solver takes it, where a place has no other route: ${listSome(dummy, withCell)}.`,
    );
  const unpriced = bounded.filter((variable) => !isPriced[variable]);
  if (unpriced.length > 0 && 2 * unpriced.length <= bounded.length) {
    const where = listSome(
      unpriced,
      (variable) => `${name(variable)} (${formatArea(cellOf(taken, variable))})`,
    );
    findings.warnings.push(
      `Solver's total (${formatArea(taken.objectiveCell)}) leaves out ${where}, so shipping there costs nothing.`,
    );
  }
  if (unsigned.length > 0) {
    findings.warnings.push(
      'Solver lets the plan go below 0, since "Make Unconstrained Variables Non-Negative" is off. Goods cannot go backwards, so here every route ships 0 or more.',
    );
  }
  if (open.some((variable) => limits.lower[variable] < 0))
    findings.notes.push("Solver lets some routes go below 0. Such a quantity is shipped the other way.");
  if (
    open.some(
      (variable) =>
        costCells[variable] >= 0 &&
        typeof sheets.value(costCell(variable)) === "number" &&
        sheets.value(costCell(variable)) !== program.objective[variable],
    )
  )
    findings.notes.push("Each route's cost was worked out from the formula of Solver's total.");
}
