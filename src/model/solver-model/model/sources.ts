/** Where on the sheets a Solver model's routes were read from, and what its constraints are called. */
import { formatNumber, plural } from "../../../solver/words";
import { around, cellCount } from "../../../workbook/block";
import type { Area } from "../../../workbook/source";
import type { Findings } from "../../findings";
import type { Draft } from "../../read/draft";
import { labelsBeside } from "../network/beside";
import type { Found } from "../network/find";
import { totalCell } from "../network/rows";
import type { Taken } from "../take/take";
import type { Routes } from "./routes";

const MOST_LABELLED = 2000;

/** The rectangle around some cells, by `Sheet.id`; null if any is no cell, or they are on several sheets. */
function areaAround(ids: number[], { sheets }: Taken): Area | null {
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

export function recordRoutes(
  routes: Routes,
  draft: Draft,
  { limits }: Found,
  taken: Taken,
  findings: Findings,
): void {
  const all = [...routes.open, ...routes.closed];
  const [m, n] = [draft.suppliers, draft.consumers].map(({ labels }) => labels.length);
  const isList = taken.changingCells.length === 1 && taken.changingCells[0].columns === 1;
  const closed = draft.depots.length > 0 || all.length > m * n ? -1 : m * n - routes.open.length;
  const grid = `${formatNumber(m)} × ${formatNumber(n)} routes${closed > 0 ? `, ${formatNumber(closed)} closed` : ""}`;
  const area = areaAround(
    all.map((variable) => taken.costCells[variable]).filter((cell) => cell >= 0),
    taken,
  );
  findings.took({
    name: isList ? "Routes" : "Cost",
    foundBy: "solver",
    area,
    size: closed < 0 ? plural(routes.open.length, "route") : grid,
  });
  if (draft.depots.length > 0)
    findings.took({
      name: "Depots",
      foundBy: "solver",
      area: null,
      size: plural(draft.depots.length, "depot"),
    });
  const limited = {
    RouteCapacity: routes.open
      .filter((variable) => limits.upper[variable] < Infinity)
      .map((variable) => limits.upperLine[variable]),
    RouteMinimum: routes.open
      .filter((variable) => limits.lower[variable] > 0)
      .map((variable) => limits.lowerLine[variable]),
  };
  for (const name of ["RouteCapacity", "RouteMinimum"] as const) {
    const cells = limited[name].map((line) => taken.anchors[line] ?? -1);
    if (cells.length > 0)
      findings.took({
        name,
        foundBy: "solver",
        area: areaAround(cells, taken),
        size: plural(cells.length, "route"),
      });
  }
  const way = isList || closed < 0 ? "" : `, with suppliers in ${draft.suppliersIn}`;
  findings.notes.push(`The model was taken from Excel's Solver on the sheet ${taken.sheet}${way}.`);
}

/** A place's constraints go by its name, a route's by its ends, and any other by the words beside it. */
export function labelLines({ nodes, from, to, rest }: Found, names: string[], taken: Taken): void {
  const { labels, constraints, left } = taken.written;
  const routeName = (variable: number): string =>
    from[variable] < 0 ? "" : `${names[from[variable]]} to ${names[to[variable]]}`;
  for (const { first, left: cells, isBound } of constraints)
    for (
      let line = first;
      isBound && cellCount(cells) <= MOST_LABELLED && line < first + cellCount(cells);
      line++
    )
      if (left.start[line + 1] > left.start[line])
        labels.set(line, routeName(left.variable[left.start[line]]));
  for (const { variables, lines } of rest.slice(0, MOST_LABELLED)) {
    const owner = [from, to].find((ends) =>
      variables.every((variable) => ends[variable] >= 0 && ends[variable] === ends[variables[0]]),
    );
    const beside = (): string =>
      labelsBeside([{ cell: totalCell(taken, lines[0]), way: "left" }], taken.sheets).nearest[0]?.text ?? "";
    const text =
      variables.length === 1 ? routeName(variables[0]) : owner ? names[owner[variables[0]]] : beside();
    for (const line of lines) labels.set(line, text);
  }
  nodes.forEach(({ row }, node) => row?.lines.forEach((line) => labels.set(line, names[node])));
}
