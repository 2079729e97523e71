/** A `Model`'s parts, from a Solver model's program and the network that was found in it. */
import { validateNetwork } from "../../../solver/input/validate";
import { formatBox } from "../../../workbook/address";
import type { Findings, Ranges } from "../../findings";
import type { Model } from "../../model";
import { type Draft, draftOf } from "../../read/draft";
import type { Found } from "../network/find";
import { wayOf } from "../network/labels";
import { quantitiesOf } from "../network/quantities";
import { exactNetwork } from "../plan";
import type { SolverModel } from "../program";
import { type Taken, cellOf } from "../take/take";
import { checkQuantities, distinctLabels, placesOf, sortNodes, switchesOf } from "./places";
import { remarkOnPlaces, remarkOnRoutes } from "./remarks";
import { type Routes, closeRoutes, flatRoutes } from "./routes";
import { labelLines, recordRoutes } from "./sources";

export interface Built {
  draft: Draft;
  solverModel: SolverModel;
  unlimited: number[];
  /** By place: its node. */
  nodeOf: number[];
}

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

export async function build(taken: Taken, found: Found, named: Ranges, findings: Findings): Promise<Built> {
  const { program, pacer } = taken;
  const { nodes, from, to } = found;
  checkQuantities(found, taken, findings);
  const routes = await closeRoutes(found, taken);
  await pacer.after(from.length);
  const quantities = quantitiesOf(found, routes.open, taken);
  await pacer.after(from.length);
  const { shown } = quantities;
  const groups = sortNodes(found, quantities, routes.closed);
  const nodeOf = groups.flat();
  const placeOf: number[] = [];
  nodeOf.forEach((node, place) => (placeOf[node] = place));
  const [suppliers, consumers, depots] = groups.map((group) => group.map((node) => nodes[node]));
  const [supply, demand] = groups.map((group) =>
    group.map((node) => shown[node].supply ?? shown[node].demand ?? 0),
  );
  const sides = [placesOf("Supply", suppliers, supply, named.SupplierNames, taken, findings)];
  await pacer.after(from.length);
  sides.push(placesOf("Demand", consumers, demand, named.ConsumerNames, taken, findings));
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
  await pacer.after(from.length);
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
  await pacer.after(from.length);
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
  return {
    draft,
    solverModel,
    unlimited: quantities.unlimited.flatMap((node) => placeOf[node] ?? []),
    nodeOf,
  };
}
