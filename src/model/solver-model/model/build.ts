/** A `Model` from a Solver model's program and the network that was found in it. */
import { validateNetwork } from "../../../solver/input/validate";
import { formatNumber, listNames, plural } from "../../../solver/words";
import { formatArea, formatBox } from "../../../workbook/address";
import { cellCount } from "../../../workbook/block";
import type { Findings, Ranges } from "../../findings";
import type { Model } from "../../model";
import { type Draft, draftOf } from "../../read/draft";
import { labelsBeside } from "../network/beside";
import type { Found } from "../network/find";
import { wayOf } from "../network/labels";
import { type Quantities, quantitiesOf } from "../network/quantities";
import { totalCell } from "../network/rows";
import { exactNetwork } from "../plan";
import type { SolverModel } from "../program";
import { type Taken, cellOf } from "../take/take";
import { constraintOf, describeConstraint } from "../wording";
import { checkQuantities, distinctLabels, placesOf, sortNodes, switchesOf } from "./places";
import { type Routes, areaAround, closeRoutes, flatRoutes, listSome, remarkOnRoutes } from "./routes";

export interface Built {
  draft: Draft;
  solverModel: SolverModel;
  unlimited: number[];
  /** By place: its node. */
  nodeOf: number[];
}

const MOST_LABELLED = 2000;

/** By variable, the best value of each that is in no row. Null if one has none. */
function idleValues({ from, limits }: Found, { program }: Taken): Float64Array | null {
  const idle = program.objective.map((cost, variable) => {
    if (from[variable] >= 0) return 0;
    const whole = program.integer[variable] === 1;
    const lower = whole ? Math.ceil(limits.lower[variable]) : limits.lower[variable];
    const upper = whole ? Math.floor(limits.upper[variable]) : limits.upper[variable];
    if (lower > upper) return NaN;
    return cost === 0
      ? Math.min(Math.max(0, lower), upper)
      : cost > 0 === (program.sense === "min")
        ? lower
        : upper;
  });
  return idle.every(Number.isFinite) ? idle : null;
}

/** A place's constraints go by its name, a route's by its ends, and any other by the words beside it. */
function labelLines({ nodes, from, to, rest }: Found, names: string[], taken: Taken): void {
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

function currentPlanOf(
  { closed }: Routes,
  variableOf: Int32Array,
  ends: (variable: number) => string[],
  { present }: Taken,
): Model["currentPlan"] {
  const flows = new Float64Array(variableOf).map((variable) =>
    Math.abs(present[variable]) < 1e-9 ? 0 : present[variable],
  );
  const offRoute = closed
    .filter((variable) => present[variable] > 1e-9)
    .map((variable) => ({ from: ends(variable)[0], to: ends(variable)[1], quantity: present[variable] }));
  return offRoute.length > 0 || flows.some((flow) => flow > 0) ? { flows, offRoute } : undefined;
}

function remarkOnPlaces(
  found: Found,
  { loosened, sides }: Quantities,
  names: string[],
  taken: Taken,
  findings: Findings,
): void {
  const { nodes, limits, switches } = found;
  const { program, objectiveCell } = taken;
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
  if (program.constant !== 0)
    findings.notes.push(
      `Solver's total (${formatArea(objectiveCell)}) has a fixed part of ${formatNumber(program.constant)}, which is in the total here.`,
    );
}

function recordRoutes(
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

export async function build(taken: Taken, found: Found, named: Ranges, findings: Findings): Promise<Built> {
  const { program, pacer } = taken;
  const { nodes, from, to } = found;
  checkQuantities(found, taken, findings);
  const routes = await closeRoutes(found, taken);
  const quantities = quantitiesOf(found, routes.open, taken);
  await pacer.after(from.length);
  const { shown } = quantities;
  const groups = sortNodes(found, quantities, routes.closed);
  const nodeOf = groups.flat();
  const placeOf: number[] = [];
  nodeOf.forEach((node, place) => (placeOf[node] = place));
  const [suppliers, consumers, depots] = groups.map((group) => group.map((node) => nodes[node]));
  const sides = [
    placesOf(
      "Supply",
      suppliers,
      groups[0].map((node) => shown[node].supply!),
      named.SupplierNames,
      taken,
      findings,
    ),
    placesOf(
      "Demand",
      consumers,
      groups[1].map((node) => shown[node].demand!),
      named.ConsumerNames,
      taken,
      findings,
    ),
  ];
  await pacer.after(from.length);

  const keys = new Float64Array(routes.open).map(
    (variable) => placeOf[from[variable]] * nodes.length + placeOf[to[variable]],
  );
  const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  const variableOf = Int32Array.from(order, (at) => routes.open[at]);
  await pacer.after(from.length);
  const draft = draftOf(
    sides,
    distinctLabels(depots).map((name, at) => ({ name: name || `D${at + 1}` })),
    flatRoutes(variableOf, found, placeOf, taken),
    ({ route }) => (route === undefined ? undefined : ["Cost", cellOf(taken, variableOf[route])]),
  );
  const { places } = draft.network;
  places.forEach((place, at) => Object.assign(place, shown[nodeOf[at]]));
  if (program.sense === "max") draft.network.sense = "max";
  const isGrid = taken.changingCells.some(({ rows, columns }) => rows > 1 && columns > 1);
  if (isGrid && suppliers.length > 0 && wayOf(suppliers[0], found, taken) === "up")
    draft.suppliersIn = "columns";
  if (order.some((at, rank) => rank > 0 && keys[at] === keys[order[rank - 1]]))
    draft.routeColumns = [
      {
        header: "Changing cell",
        values: Array.from(variableOf, (variable) => formatBox(cellOf(taken, variable))),
        identifies: true,
      },
    ];
  const names = nodes.map(({ label }, node) => places[placeOf[node]]?.name ?? label?.text ?? "Outside");
  const ends = (variable: number): string[] => [names[from[variable]], names[to[variable]]];
  draft.currentPlan = currentPlanOf(routes, variableOf, ends, taken);
  await pacer.after(from.length);
  recordRoutes(routes, draft, found, taken, findings);
  await pacer.after(from.length);
  remarkOnRoutes(routes, found, ends, taken, findings);
  labelLines(found, names, taken);

  for (const variable of routes.closed) program.upper[variable] = 0;
  for (const variable of [...found.unsigned, ...routes.closed])
    program.lower[variable] = Math.max(0, program.lower[variable]);
  remarkOnPlaces(found, quantities, names, taken, findings);
  const idle = idleValues(found, taken);
  const { sheet, changingCells, objectiveCell, present, written } = taken;
  const solverModel: SolverModel = {
    ...{ sheet, changingCells, objectiveCell, present, program, written, variableOf },
    isNetwork: quantities.isExact && idle !== null,
    idle: idle ?? new Float64Array(present.length),
    loosened: new Map(
      [...quantities.loosened]
        .filter(([node]) => node in placeOf)
        .map(([node, place]) => [placeOf[node], { name: names[node], ...place }]),
    ),
    rowOf: Int32Array.from(nodeOf, (node) => nodes[node].row?.index ?? -1),
    rowScale: Float64Array.from(nodeOf, (node) => (nodes[node].row?.scale ?? 1) * nodes[node].sign),
    switches: switchesOf(found, placeOf),
    yesNo: [...found.switches.keys()],
  };
  // What the decomposition does not take, such as quantities too large to count in lots, is left to HiGHS.
  await pacer.after(from.length);
  solverModel.isNetwork &&= validateNetwork(exactNetwork(solverModel, draft.network)).length === 0;
  for (const { variable, place } of solverModel.switches)
    places[place].fixedCost = Math.abs(program.objective[variable]);
  if (found.sideRules.length > 0) {
    const cells = [
      ...new Set(found.sideRules.map(({ lines }) => describeConstraint(constraintOf(written, lines[0])))),
    ];
    findings.notes.push(
      `These constraints are no limit of one place or route, so the model is solved as it is written: ${listNames(cells)}.`,
    );
  }
  return {
    draft,
    solverModel,
    unlimited: quantities.unlimited.flatMap((node) => placeOf[node] ?? []),
    nodeOf,
  };
}
