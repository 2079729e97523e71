/** What the user should know about how a Solver model was read: its notes and warnings. */
import { listNames, plural } from "../../../solver/words";
import { formatArea } from "../../../workbook/address";
import type { Area } from "../../../workbook/source";
import type { Findings } from "../../findings";
import { minimumOnClosed } from "../../read/network";
import type { Found } from "../network/find";
import type { Quantities } from "../network/quantities";
import { closes } from "../take/objective";
import { type Taken, cellOf } from "../take/take";
import { constraintOf, describeConstraint, listSome } from "../wording";
import type { Routes } from "./routes";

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

export function remarkOnPlaces(
  found: Found,
  { loosened, sides }: Quantities,
  names: string[],
  taken: Taken,
  findings: Findings,
): void {
  const { nodes, limits, switches } = found;
  const { program } = taken;
  for (const [side, verb] of [
    ["out", "ships"],
    ["into", "receives"],
  ] as const) {
    const free = [...nodes.keys()].filter(
      (node) =>
        !nodes[node].row &&
        nodes[node][side].some(
          (variable) => Math.min(limits.upper[variable], program.upper[variable]) === Infinity,
        ),
    );
    if (free.length > 0 && switches.size === 0)
      findings.warnings.push(
        `No constraint of Solver limits what ${listSome(free, (node) => names[node])} ${free.length === 1 ? verb : verb.slice(0, -1)}, so here there is no limit either.`,
      );
  }
  const above = [...loosened.keys()].filter((node) => nodes[node].row && !nodes[node].row.isLink);
  const [depots, others] = [true, false].map((isDepot) =>
    above.filter((node) => (sides[node] === 0) === isDepot),
  );
  if (others.length > 0)
    findings.notes.push(
      `Solver's >= means at least, so ${listSome(others, (node) => names[node])} may go above the stated quantity.`,
    );
  if (depots.length > 0)
    findings.notes.push(
      `By Solver's constraints, what leaves ${listSome(depots, (node) => names[node])} need not equal what arrives.`,
    );
  if (program.sense === "max") findings.notes.push("Solver maximises, so the routes' values are profits.");
  if (found.sideRules.length > 0) {
    const cells = [
      ...new Set(
        found.sideRules.map(({ lines }) => describeConstraint(constraintOf(taken.written, lines[0]))),
      ),
    ];
    findings.notes.push(
      `These constraints are no limit of one place or route, so the model is solved as it is written: ${listNames(cells)}.`,
    );
  }
}
