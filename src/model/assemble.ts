/** From the inputs' cells to a checked model. Every way in ends here. */
import type { FlatProblem, Issue } from "../solver/types";
import { validate } from "../solver/validate";
import { readCostGrid } from "./cost-grid";
import { Findings, type Range, type Ranges } from "./findings";
import { readLimitGrid } from "./limit-grid";
import { type List, readList } from "./list";
import { sortLines } from "./match-positions";
import type { InputName, Reading } from "./model";
import type { Network } from "./network";
import { pause } from "./pause";
import { type Places, SIDES, lendNames, makePlaces } from "./places";
import { findRouteColumns } from "./route-columns";
import { readRouteList } from "./route-list";
import { type Settings, readSettings } from "./settings";
import { type Warehouses, readWarehouses } from "./warehouses";
import type { Area } from "./workbook";

/** The cells of the other inputs that hold numbers, which are therefore not this one's labels. */
function othersThan(range: Range, ranges: Ranges): Area[] {
  return Object.values(ranges)
    .filter((other) => other !== range && !other.name.endsWith("Names"))
    .map(({ block }) => block.area);
}

async function readNetwork(
  lists: List[],
  ranges: Ranges,
  settings: Settings,
  findings: Findings,
): Promise<Network | null> {
  const range = ranges.Cost ?? ranges.Routes;
  if (!range) return null;
  const columns = findRouteColumns(range.block);
  // A grid's corner and headers can mention From, To and Cost too, but a list has words under To.
  const isList =
    columns &&
    (range.name === "Routes" || typeof range.block.at(columns.header + 1, columns.to) === "string");
  if (isList) return readRouteList(range, columns, lists, ranges, findings);
  if (range.name === "Cost")
    return readCostGrid(range, lists, ranges, othersThan(range, ranges), settings.suppliersIn, findings);
  const cure = "Head one column each From, To and Cost, and at most one each Capacity and Minimum.";
  findings.fault(
    "Routes",
    range.block.area,
    `Could not tell the columns of Routes by their headers. ${cure}`,
  );
  return null;
}

/** The places of a list on its own, so that its faults show even where the ranges do not fit together. */
function checkAlone(list: List, findings: Findings): void {
  const { live } = sortLines(list, new Findings(null), true);
  const pairs = live
    .filter((line) => list.content[line] !== "blank")
    .map((line): [number, number] => [line, line]);
  const places = makePlaces({ ...list, labels: [] }, null, { pairs, labels: null }, undefined, findings);
  places.quantities.forEach((quantity, place) => {
    if (quantity < 0)
      findings.fault(
        list.input,
        places.cells[place],
        `Found ${quantity}, and a quantity cannot be negative. Type 0 or more.`,
      );
  });
}

function locate(
  issue: Issue,
  network: Network,
  warehouses: (Warehouses | undefined)[],
  findings: Findings,
): [InputName, Area | null] {
  const { field, supplier, consumer, part } = issue;
  const whole = (name: InputName): [InputName, Area | null] => [
    name,
    findings.inputs.find((input) => input.name === name)?.area ?? null,
  ];
  const quantity = ({ input, cells }: Places, place?: number): [InputName, Area | null] =>
    place === undefined ? whole(input) : [input, cells[place]];
  switch (field) {
    case "supply":
      return quantity(network.suppliers, supplier);
    case "demand":
      return quantity(network.consumers, consumer);
    case "sense":
      return whole("Objective");
    case "lotSize":
      return whole("LotSize");
    case "supplierWarehouses":
    case "consumerWarehouses": {
      const [given, places, place] =
        field === "supplierWarehouses"
          ? [warehouses[0], network.suppliers, supplier]
          : [warehouses[1], network.consumers, consumer];
      if (!given) return quantity(places, place);
      return place === undefined ? whole(given.input) : [given.input, given.cell(place, part)];
    }
    default: {
      const { input, cell } = network[field] ?? network.cost;
      return supplier === undefined || consumer === undefined
        ? whole(input)
        : [input, cell(supplier, consumer)];
    }
  }
}

/** Adds the optional inputs to the places and routes, and runs the solver's checks. */
export async function completeModel(
  network: Network,
  ranges: Ranges,
  settings: Settings,
  guessed: boolean,
  findings: Findings,
): Promise<Reading> {
  const { suppliers, consumers, suppliersIn, implied } = network;
  for (const [limit, range] of [
    ["capacity", ranges.RouteCapacity],
    ["minimum", ranges.RouteMinimum],
  ] as const) {
    if (!range) continue;
    if (network[limit])
      findings.fault(
        range.name,
        range.block.area,
        `The routes already have a ${limit} each. Delete the name ${range.name}, or keep only it.`,
      );
    else network[limit] = await readLimitGrid(range, network, othersThan(range, ranges), findings);
  }
  const warehouses: (Warehouses | undefined)[] = [];
  for (const places of [suppliers, consumers]) {
    const range = ranges[SIDES[places.input].warehouses];
    if (range) await pause();
    warehouses.push(range && readWarehouses(range, places, othersThan(range, ranges), findings));
  }
  const optional = {
    capacity: network.capacity?.values,
    minimum: network.minimum?.values,
    supplierWarehouses: warehouses[0]?.list ?? implied?.supplierWarehouses,
    consumerWarehouses: warehouses[1]?.list ?? implied?.consumerWarehouses,
    sense: settings.sense ?? implied?.sense,
    lotSize: settings.lotSize,
  };
  const problem: FlatProblem = {
    supply: suppliers.quantities,
    demand: consumers.quantities,
    cost: network.cost.values,
    ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined)),
  };

  await pause();
  // One cell may serve many places, as one warehouse row for all does.
  const seen = new Set<string>();
  for (const issue of validate(problem, {
    supplierNames: suppliers.labels,
    consumerNames: consumers.labels,
  })) {
    const [input, area] = locate(issue, network, warehouses, findings);
    const key = JSON.stringify(area?.rows === 1 && area.columns === 1 ? [input, area] : issue);
    if (!seen.has(key)) findings.fault(input, area, issue.message);
    seen.add(key);
  }
  if (findings.faults.length > 0) return findings.refusal();
  findings.noteNumbers();
  const { inputs, notes, warnings } = findings;
  const model = {
    problem,
    suppliers: suppliers.labels,
    consumers: consumers.labels,
    suppliersIn,
    inputs,
    notes,
    warnings,
  };
  return { status: "ready", model, guessed };
}

/** Reads the ranges. One that is absent must already have its fault, or be reported as missing by the caller. */
export async function assemble(
  ranges: Ranges,
  guessed: boolean,
  findings: Findings,
  implied?: Network["implied"],
): Promise<Reading> {
  for (const { name, foundBy, block } of Object.values(ranges)) {
    findings.took({ name, foundBy, area: block.area, size: `${block.height} × ${block.width} cells` });
  }
  const settings = readSettings(ranges, findings);
  const lists: List[] = [];
  for (const input of ["Supply", "Demand"] as const) {
    const range = ranges[input];
    const list = range && readList(range, othersThan(range, ranges), findings);
    if (!list) continue;
    lendNames(list, ranges[SIDES[input].names]);
    lists.push(list);
  }
  const network = lists.length === 2 ? await readNetwork(lists, ranges, settings, findings) : null;
  if (network) return completeModel({ ...network, implied }, ranges, settings, guessed, findings);
  for (const list of lists) checkAlone(list, findings);
  return findings.refusal();
}
