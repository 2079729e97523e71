/** From the inputs' cells to a checked model. Every way in ends here. */
import { gridNetwork } from "../../solver/input/grid-network";
import type { FlatProblem } from "../../solver/types";
import { labelOf, quote } from "../../workbook/cells";
import { checkProblem, checkSide } from "./check";
import { readCostGrid } from "./routes/cost-grid";
import { Findings, type Range, type Ranges } from "../findings";
import { warnOfPlacesOutside, warnOfRoutesOutside } from "../audit/left-out";
import { readLimitGrid } from "./routes/limit-grid";
import { type List, readList } from "./places/list";
import { sortLines } from "./places/match-positions";
import type { Reading } from "../model";
import type { Network } from "./network";
import { pause, pauseAfter } from "../../workbook/pause";
import { SIDES, lendNames, makePlaces } from "./places/places";
import { asRouteList } from "../find/route-columns";
import { readRouteList } from "./routes/route-list";
import { type Settings, readSettings } from "./settings";
import { mentions } from "../vocabulary";
import { type Warehouses, readWarehouses } from "./warehouses/warehouses";
import type { Area } from "../../workbook/source";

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
  const routes = asRouteList(range);
  if (routes) {
    warnOfRoutesOutside(routes.range, routes.columns, findings);
    return readRouteList(routes.range, routes.columns, lists, ranges, findings);
  }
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

/** A list and its warehouses on their own, so that their faults show even where the ranges do not fit together. */
function checkAlone(list: List, ranges: Ranges, findings: Findings): void {
  const { live } = sortLines(list, new Findings(null), true);
  const pairs = live
    .filter((line) => list.content[line] !== "blank")
    .map((line): [number, number] => [line, line]);
  if (pairs.length === 0) {
    findings.fault(list.input, list.block.area, "Found no numbers. Type a quantity for each place.");
    return;
  }
  const places = makePlaces(list, null, { pairs, labels: null }, undefined, findings);
  const range = ranges[SIDES[places.input].warehouses];
  const trial = new Findings(findings.separators);
  const warehouses = range && readWarehouses(range, places, othersThan(range, ranges), trial);
  // Rows that do not line up may be right, and the list wrong.
  if (warehouses) findings.adopt(trial);
  checkSide(places, warehouses, findings);
}

/** Adds the optional inputs to the places and routes, and runs the solver's checks. */
export async function completeModel(
  network: Network,
  ranges: Ranges,
  settings: Settings,
  guessed: boolean,
  findings: Findings,
): Promise<Reading> {
  const { suppliers, consumers, suppliersIn, implied, heading = "" } = network;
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
  checkProblem(problem, network, warehouses, findings);
  if (findings.faults.length > 0) return findings.refusal();
  findings.noteNumbers();
  if (!problem.sense && mentions(heading, "profit") && !mentions(heading, "cost")) {
    findings.warnings.push(
      `The routes' values are headed ${quote(labelOf(heading))}, but the total is minimised. To maximise it, give max as the Objective.`,
    );
  }
  const { inputs, notes, warnings } = findings;
  const model = {
    problem,
    network: gridNetwork(problem, { supplierNames: suppliers.labels, consumerNames: consumers.labels }),
    suppliers: suppliers.labels,
    consumers: consumers.labels,
    depots: [],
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
    warnOfPlacesOutside(list, othersThan(range, ranges), findings);
    lendNames(list, ranges[SIDES[input].names]);
    lists.push(list);
    await pauseAfter(list.content.length);
  }
  const network = lists.length === 2 ? await readNetwork(lists, ranges, settings, findings) : null;
  if (network) return completeModel({ ...network, implied }, ranges, settings, guessed, findings);
  for (const list of lists) checkAlone(list, ranges, findings);
  return findings.refusal();
}
