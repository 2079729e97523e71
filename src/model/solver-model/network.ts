/** Turns an Excel Solver model into places and routes, carrying over all that a shipping plan can express. */
import { listNames, plural } from "../../solver/words";
import { around, cellCount } from "../../workbook/block";
import type { Findings, Ranges } from "../findings";
import { statedDirection } from "../read/routes/grid-body";
import { CostReader, type Network, type RouteValues } from "../read/network";
import { pause } from "../../workbook/pause";
import type { Area } from "../../workbook/source";
import { costBlock, costCells, findTotal, routeCost } from "./costs";
import { type End, areShuffled, gridEnds, labelsBeside, listEnds } from "./ends";
import { Linear, type Scope } from "./linear";
import { type Bound, type Rule, WHOLE, describeConstraint, rulesOf } from "./rules";
import { placesAt, quantityLine, supplierScore, warehousesAt, warnOfExcess } from "./sides";
import type { Constraint, StoredModel } from "./stored";

type Bounds = Pick<End, "most" | "least">;

function tighten({ most, least }: Bounds, at: number, { relation, bound }: Rule): void {
  if (relation !== ">=" && !(bound.value >= (most[at]?.value ?? Infinity))) most[at] = bound;
  if (relation !== "<=" && !(bound.value <= (least[at]?.value ?? -Infinity))) least[at] = bound;
}

/** Gives a rule to the place or route that it bounds. False if it is about something else. */
function carry(rule: Rule, ends: End[], routes: Bounds): boolean {
  const { variables, direct, relation, bound } = rule;
  if (relation === ">=" && bound.value === 0 && !(bound.isCell && !direct)) return true;
  const [first] = variables;
  const end = ends.find(
    ({ placeOf, sizes }) =>
      sizes[placeOf[first]] === variables.length &&
      variables.every((variable) => placeOf[variable] === placeOf[first]),
  );
  if (end && !direct) tighten(end, end.placeOf[first], rule);
  else if (variables.length === 1) tighten(routes, first, rule);
  return (end !== undefined && !direct) || variables.length === 1;
}

function isShuffled(end: End, scope: Scope): boolean {
  const line = quantityLine(end, scope);
  const beside = line && labelsBeside(line, []);
  return [...end.labels, ...(beside ? [beside] : [])].some(
    (labels) => end.labels.length > 0 && areShuffled(end.labels[0], labels),
  );
}

/** The network, or a reason that completes "The Solver model could not be followed: …". */
export async function solverNetwork(
  stored: StoredModel,
  scope: Scope,
  ranges: Ranges,
  findings: Findings,
): Promise<Network | string> {
  const { plan } = scope;
  const planBlock = scope.sheet(plan.sheet)?.view(plan);
  const linear = new Linear(scope);
  const total = findTotal(stored.total, scope, linear);
  if (!total || !planBlock) return "its total is not the plan's cells times their costs";
  const cells = costCells(total);
  const costs = costBlock(cells, plan, scope);
  await pause();

  const dropped = new Set<Constraint>();
  const rules: Rule[] = [];
  for (const constraint of stored.constraints.filter(({ relation }) => relation !== WHOLE)) {
    for (const rule of await rulesOf(constraint, plan, linear)) {
      if (rule) rules.push(rule);
      else dropped.add(constraint);
    }
  }
  const listed = plan.columns === 1 ? listEnds(planBlock, [...linear.criteria.values()]) : null;
  const ends = listed ?? gridEnds(planBlock, costs);
  const routes: Bounds = { most: [], least: [] };
  for (const rule of rules) if (!carry(rule, ends, routes)) dropped.add(rule.constraint);
  if (ends.some(({ sizes, most, least }) => sizes.some((_, place) => !most[place] && !least[place]))) {
    return "it does not bound what every supplier ships and every consumer receives";
  }
  if (ends.some((end) => isShuffled(end, scope))) return "it pairs cells whose labels differ";

  const lead = supplierScore(ends[0], scope) - supplierScore(ends[1], scope);
  const turned = lead === 0 ? statedDirection(costs ?? planBlock) === "columns" : lead < 0;
  const [from, to] = turned ? [ends[1], ends[0]] : ends;
  const [m, n] = [from.sizes.length, to.sizes.length];
  const variableOf = new Map(
    from.placeOf.map((supplier, variable) => [supplier * n + to.placeOf[variable], variable]),
  );
  if (variableOf.size < cellCount(plan)) return "it lists a route twice";

  const grid = (
    input: RouteValues["input"],
    value: (variable: number) => number,
    cell: (variable: number) => Area | undefined,
  ): RouteValues => {
    const values = new Float64Array(m * n).fill(NaN);
    for (const [route, variable] of variableOf) values[route] = value(variable);
    return {
      input,
      values,
      cell: (supplier, consumer) => cell(variableOf.get(supplier * n + consumer) ?? -1) ?? null,
    };
  };
  const input = listed ? "Routes" : "Cost";
  const reader = new CostReader(input, findings);
  const cost = grid(
    input,
    (variable) => routeCost(total.terms[variable], cells[variable], linear, reader),
    (variable) => cells[variable],
  );
  findings.took({
    name: input,
    foundBy: "solver",
    area: around(cells),
    size: reader.finish(m, n, m * n - cells.length),
  });
  const limit = (name: RouteValues["input"], bounds: (Bound | undefined)[]): RouteValues | undefined => {
    const set = bounds.flatMap((bound) => bound ?? []);
    if (set.length === 0) return undefined;
    const area = set.every(({ isCell }) => isCell) ? around(set.map(({ cell }) => cell)) : null;
    findings.took({ name, foundBy: "solver", area, size: plural(set.length, "route") });
    const value = (bound?: Bound): number =>
      bound && Number.isNaN(bound.value)
        ? findings.number(linear.value(bound.cell), name, bound.cell, "a number")
        : (bound?.value ?? NaN);
    return grid(
      name,
      (variable) => value(bounds[variable]),
      (variable) => bounds[variable]?.cell,
    );
  };
  const suppliers = placesAt(from, "Supply", ranges.SupplierNames, linear, findings);
  const consumers = placesAt(to, "Demand", ranges.ConsumerNames, linear, findings);
  const network: Network = {
    suppliers,
    consumers,
    suppliersIn: turned && !listed ? "columns" : "rows",
    cost,
    capacity: limit("RouteCapacity", routes.most),
    minimum: limit("RouteMinimum", routes.least),
  };

  findings.notes.push(
    `The model was taken from Excel's Solver on the sheet ${stored.sheet}${listed ? "" : `, with suppliers in ${network.suppliersIn}`}.`,
  );
  if (total.terms.some((terms) => terms.length > 1 || terms[0].cells.length > 1 || terms[0].factor !== 1)) {
    findings.notes.push("Each route's cost was worked out from the formula of Solver's total.");
  }
  findings.warnings.push(...total.warnings);
  if (reader.blank + reader.marked > 0)
    findings.warnings.push("Solver takes a blank or marked cost as 0. Here it closes the route.");
  network.implied = impliedRules(network, [from, to], stored, findings);
  const isWhole = [...suppliers.quantities, ...consumers.quantities].every(Number.isInteger);
  for (const constraint of stored.constraints)
    if (constraint.relation === WHOLE && !isWhole) dropped.add(constraint);
  warnOfDropped([...dropped], stored.sheet, findings);
  return network;
}

export function warnOfDropped(constraints: Constraint[], sheet: string, findings: Findings): void {
  if (constraints.length === 0) return;
  const names = listNames(
    constraints.map((constraint) => describeConstraint(constraint, sheet)),
    20,
  );
  findings.warnings.push(
    `${plural(constraints.length, "Solver constraint")} could not be carried over: ${names}.`,
  );
}

/** Warehouses stand in for Solver's relations only where the usual rules would differ from them. */
function impliedRules(
  { suppliers, consumers, cost, minimum }: Network,
  [from, to]: End[],
  { goal }: StoredModel,
  findings: Findings,
): Network["implied"] {
  const [surplus, shortfall] = [warehousesAt(from, suppliers), warehousesAt(to, consumers)];
  const [supply, demand] = [suppliers, consumers].map(({ quantities }) =>
    quantities.reduce((sum, quantity) => sum + quantity, 0),
  );
  const mayKeep = surplus.every((warehouse) => warehouse && warehouse.limit === undefined);
  const mustMeet = shortfall.every((warehouse) => !warehouse) && demand <= supply;
  const suppliersAsUsual = mayKeep || (mustMeet && demand === supply);
  if (!suppliersAsUsual || !mustMeet) {
    findings.notes.push(
      "Solver's relations were kept: a place with <= may fall below its quantity at no cost, and one with = may not.",
    );
  }
  const extraNeverPays = goal !== 1 && mayKeep && !minimum && !cost.values.some((value) => value < 0);
  const nothingToSpare = demand === supply && from.sizes.every((_, place) => from.most[place]);
  warnOfExcess(from, suppliers, findings);
  if (!(nothingToSpare && mustMeet) && !extraNeverPays) warnOfExcess(to, consumers, findings);
  if (goal === 3)
    findings.warnings.push(
      "Solver aims at a given total. That was not carried over: here the total is minimised.",
    );
  if (goal === 1) findings.notes.push("Solver maximises, so the routes' values are profits.");
  return {
    sense: goal === 1 ? "max" : undefined,
    supplierWarehouses: suppliersAsUsual ? undefined : surplus,
    consumerWarehouses: mustMeet ? undefined : shortfall,
  };
}
