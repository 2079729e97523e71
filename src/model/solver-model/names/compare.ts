/** What a Solver model says that the named model on its sheet does not. */
import type { FlatNetwork } from "../../../solver/network";
import { formatNumber, listNames, plural } from "../../../solver/words";
import { formatArea } from "../../../workbook/address";
import { keyOf, nearlyEqual } from "../../../workbook/cells";
import type { Model } from "../../model";
import type { Built } from "../model/build";
import type { Found } from "../network/find";
import { exactNetwork } from "../plan";
import type { SolverModel } from "../program";
import { type Taken, cellOf } from "../take/take";
import { constraintOf, describeConstraint, listSome } from "../wording";

export interface Comparison {
  /** Each of Solver's constraints and costs that the names leave out, as a warning. */
  warnings: string[];
  /** The names have rules or costs that Solver has not. */
  hasMore: boolean;
  /** Where both say the same: Solver's model, numbered as the named one is. */
  solverModel?: SolverModel;
}

const same = (a: number, b: number): boolean => a === b || (Number.isFinite(a - b) && nearlyEqual(a, b));

/** By place, the least and the most of what leaves it less what reaches it. */
function intervalsOf({ places }: FlatNetwork): number[][] {
  const total = (key: "supply" | "demand"): number =>
    places.reduce((sum, place) => sum + (place[key] ?? 0), 0);
  const isShort =
    total("demand") > total("supply") &&
    places.every(({ demand, warehouse }) => demand === undefined || warehouse === undefined);
  const intervals = places.map(({ supply, demand, warehouse }) => {
    const quantity = supply ?? demand ?? 0;
    const isExact = warehouse === null || (warehouse === undefined && (supply === undefined) !== isShort);
    const least = isExact ? quantity : Math.max(0, quantity - (warehouse?.limit ?? quantity));
    return supply === undefined ? [0 - quantity, 0 - least] : [least, quantity];
  });
  const size = total("supply") + total("demand");
  const tight = [0, 1].find(
    (end) => Math.abs(intervals.reduce((sum, each) => sum + each[end], 0)) <= 1e-12 * size,
  );
  return tight === undefined ? intervals : intervals.map((each) => [each[tight], each[tight]]);
}

/** By Solver's place, the named one or −1: by label, or in order where the labels are of no use. */
function matchPlaces(solver: Model, named: Model): number[] {
  let first = 0;
  return (["suppliers", "consumers", "depots"] as const).flatMap((side) => {
    const offset = first;
    first += named[side].length;
    const places = new Map(named[side].map((label, at) => [keyOf(label), offset + at]));
    const byLabel = solver[side].map((label) => places.get(keyOf(label)) ?? -1);
    const isInOrder =
      solver[side].length === named[side].length &&
      byLabel.every((place, at) => place < 0 || place === offset + at);
    return isInOrder ? byLabel.map((_, at) => offset + at) : byLabel;
  });
}

/** By Solver's route, the named one or −1. Parallel routes are paired in order. */
function matchRoutes({ routes }: FlatNetwork, named: FlatNetwork, placeOf: number[]): Int32Array {
  const count = named.places.length;
  const [next, heads] = [new Int32Array(named.routes.from.length), new Map<number, number>()];
  for (let route = next.length - 1; route >= 0; route--) {
    const key = named.routes.from[route] * count + named.routes.to[route];
    next[route] = heads.get(key) ?? -1;
    heads.set(key, route);
  }
  return routes.from.map((from, route) => {
    const key =
      Math.min(placeOf[from], placeOf[routes.to[route]]) < 0
        ? -1
        : placeOf[from] * count + placeOf[routes.to[route]];
    const match = heads.get(key) ?? -1;
    if (match >= 0) heads.set(key, next[match]);
    return match;
  });
}

function hasOwnRules({ places, routes, lotSize, maxOpen }: FlatNetwork): boolean {
  const isSet = (values?: Float64Array): boolean => values?.some((value) => value > 0) ?? false;
  return (
    lotSize !== undefined ||
    typeof maxOpen === "number" ||
    Boolean(routes.curves?.size) ||
    isSet(routes.fixedCost) ||
    isSet(routes.minimumIfUsed) ||
    places.some(
      ({ warehouse, curve, fixedCost, singleSource }) =>
        Boolean(curve ?? fixedCost ?? singleSource) ||
        (warehouse && (warehouse.shape === "formula" || warehouse.coefficient !== 0)),
    )
  );
}

export async function compare(
  named: Model,
  solver: Model,
  { taken, found, built }: { taken: Taken; found: Found; built: Built },
): Promise<Comparison> {
  const { solverModel, nodeOf } = built;
  const { program, written, pacer } = taken;
  const { variableOf } = solverModel;
  const [ours, theirs] = [named.network, solver.network];
  const placeOf = matchPlaces(solver, named);
  const routeOf = matchRoutes(theirs, ours, placeOf);
  await pacer.after(routeOf.length);
  const [own, stated] = [intervalsOf(ours), intervalsOf(exactNetwork(solverModel, theirs))];
  const lines: number[] = [];
  let hasMore = hasOwnRules(ours) || ours.places.length > theirs.places.length;

  const opened = new Set(
    solverModel.switches
      .filter(({ variable, place }) =>
        same(ours.places[placeOf[place]]?.fixedCost ?? NaN, Math.abs(program.objective[variable])),
      )
      .map(({ variable }) => variable),
  );
  const hasSwitches = solverModel.yesNo.every((variable) => opened.has(variable));
  nodeOf.forEach((node, place) => {
    const { row, capacity, capacityLine } = found.nodes[node];
    const match = placeOf[place];
    const isSame =
      match >= 0 &&
      (own[match].every((end, at) => same(end, stated[place][at])) ||
        (!row && named.unlimited?.includes(match)));
    if (row && (!isSame || !row.isUnit || (row.isLink && !hasSwitches))) lines.push(...row.lines);
    const limit = ours.places[match]?.capacity ?? Infinity;
    if (
      capacity < limit &&
      !(found.rest.some(({ isLink, upperLine }) => isLink && upperLine === capacityLine) && hasSwitches)
    )
      lines.push(capacityLine);
    hasMore ||= !isSame || limit < capacity;
  });
  for (const row of [...found.sideRules, ...found.rest.filter(({ isLink }) => isLink && !hasSwitches)])
    lines.push(...row.lines);
  const { start, variable: variables, line, upper } = program.rows;
  for (let row = 0; row < line.length && found.switches.size > 0; row++) {
    const isCount = variables
      .subarray(start[row], start[row + 1])
      .every((variable) => found.switches.has(variable));
    if (
      isCount &&
      !(hasSwitches && program.rows.lower[row] <= 0 && (ours.maxOpen ?? opened.size) <= upper[row])
    )
      lines.push(line[row]);
  }

  const [missing, dearer]: number[][] = [[], []];
  const sign = ours.sense === "max" ? -1 : 1;
  routeOf.forEach((match, route) => {
    const variable = variableOf[route];
    const [least, most] = [found.limits.lower[variable], found.limits.upper[variable]];
    if (match < 0) return void (most > 0 && missing.push(route));
    const { from, to, cost, capacity, minimum } = ours.routes;
    if (!same(cost[match] + sign * (ours.places[from[match]].unitCost ?? 0), theirs.routes.cost[route]))
      dearer.push(route);
    const [floor, ceiling] = [
      minimum?.[match] || 0,
      Number.isNaN(capacity?.[match] ?? NaN) ? Infinity : capacity![match],
    ];
    const reach =
      named.depots.length > 0 ? ceiling : Math.min(ceiling, own[from[match]][1], -own[to[match]][0]);
    if (most < reach) lines.push(found.limits.upperLine[variable]);
    if (least > floor) lines.push(found.limits.lowerLine[variable]);
    hasMore ||= least < floor || most > ceiling;
  });
  await pacer.after(routeOf.length);

  const warnings: string[] = [];
  const leftOut = [
    ...new Set(lines.filter((each) => each >= 0).map((each) => constraintOf(written, each))),
  ].sort((a, b) => a.first - b.first);
  if (leftOut.length > 0)
    warnings.push(
      `The names leave out or change ${plural(leftOut.length, "Solver constraint")}: ${listNames(
        leftOut.map((each) => describeConstraint(each)),
        20,
      )}.`,
    );
  const nameOf = (route: number): string =>
    [theirs.routes.from, theirs.routes.to].map((ends) => theirs.places[ends[route]].name).join(" to ");
  const total = `Solver's total (${formatArea(taken.objectiveCell)})`;
  if (missing.length > 0)
    warnings.push(
      `The names leave out ${plural(missing.length, "route")} of the Solver model: ${listSome(missing, nameOf)}.`,
    );
  const unmatched = ours.routes.from.length - routeOf.filter((match) => match >= 0).length;
  if (unmatched > 0 && missing.length === 0)
    warnings.push(`The names open ${plural(unmatched, "route")} that the Solver model does not have.`);
  if (dearer.length > 0) {
    const both = (route: number): string =>
      `${nameOf(route)} (${formatNumber(theirs.routes.cost[route])}, not ${formatNumber(ours.routes.cost[routeOf[route]])})`;
    warnings.push(`${total} has other costs than the names on ${listSome(dearer, both)}.`);
  }
  const priced = [...found.from.keys()].filter(
    (variable) =>
      found.from[variable] < 0 &&
      program.objective[variable] !== 0 &&
      !opened.has(variable) &&
      (!solverModel.isNetwork || solverModel.idle[variable] !== 0),
  );
  if (priced.length > 0)
    warnings.push(
      `The names leave out what ${total} charges for ${listSome(priced, (variable) => formatArea(cellOf(taken, variable)))}.`,
    );
  if (program.constant !== 0)
    warnings.push(`The names leave out the fixed ${formatNumber(program.constant)} in ${total}.`);

  hasMore ||= (ours.sense ?? "min") !== program.sense;
  const isSame =
    warnings.length === 0 && !hasMore && solverModel.isNetwork && unmatched === 0 && !placeOf.includes(-1);
  return {
    warnings,
    hasMore,
    solverModel: isSame ? renumbered(solverModel, placeOf, routeOf, ours) : undefined,
  };
}

function renumbered(
  model: SolverModel,
  placeOf: number[],
  routeOf: Int32Array,
  { routes }: FlatNetwork,
): SolverModel {
  const [variableOf, rowOf, rowScale] = [
    new Int32Array(routes.from.length),
    model.rowOf.slice(),
    model.rowScale.slice(),
  ];
  routeOf.forEach((route, at) => route >= 0 && (variableOf[route] = model.variableOf[at]));
  placeOf.forEach((place, at) => ([rowOf[place], rowScale[place]] = [model.rowOf[at], model.rowScale[at]]));
  return { ...model, variableOf, rowOf, rowScale, loosened: new Map() };
}
