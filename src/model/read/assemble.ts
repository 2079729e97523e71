/** From a binding to a checked model. Every way in ends here. */
import { pauseAfter } from "../../workbook/pause";
import { audit } from "../audit/audit";
import { warnOfPlacesOutside, warnOfRoutesOutside } from "../audit/left-out";
import type { Binding } from "../binding";
import type { Book } from "../book";
import { bindRanges } from "../find/bind";
import { asRouteList } from "../find/route-columns";
import { Findings, type Ranges } from "../findings";
import type { Reading } from "../model";
import { checkDraft } from "./check";
import { addWarehouses, completeDraft, othersThan } from "./complete";
import { type Draft, draftOf, gridDraft } from "./draft";
import type { Network } from "./network";
import { type List, readList } from "./places/list";
import { sortLines } from "./places/match-positions";
import { SIDES, lendNames, makePlaces } from "./places/places";
import { readCostGrid } from "./routes/cost-grid";
import { readRouteList } from "./routes/route-list";
import { type Settings, readSettings } from "./settings";
import { readDepots, readLegs } from "./sites/sites";
import { readWarehouses } from "./warehouses/warehouses";

async function readRoutes(
  { ranges }: Binding,
  lists: List[],
  settings: Settings,
  findings: Findings,
): Promise<Draft | null> {
  const depots = ranges.Depots ? readDepots(ranges.Depots, findings) : null;
  if (ranges.InboundCost && ranges.OutboundCost) return readLegs(ranges, lists, depots, settings, findings);
  const range = ranges.Cost ?? ranges.Routes;
  if (!range) return null;
  const routes = asRouteList(range);
  if (routes) warnOfRoutesOutside(routes.range, routes.columns, findings);
  else if (range.name === "Routes") {
    const cure = "Head one column each From, To and Cost, and at most one each Capacity and Minimum.";
    findings.fault(
      "Routes",
      range.block.area,
      `Could not tell the columns of Routes by their headers. ${cure}`,
    );
    return null;
  }
  const grid = await (routes
    ? readRouteList(routes.range, routes.columns, lists, ranges, findings)
    : readCostGrid(range, lists, ranges, othersThan(range, ranges), settings.suppliersIn, findings));
  return grid && gridDraft(grid);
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
  // The other side is a single place that needs or has nothing.
  const nobody = { ...places, labels: [""], quantities: [0] };
  const isSupply = places.input === "Supply";
  const routes = { from: new Int32Array(), to: new Int32Array(), cost: new Float64Array() };
  const draft = draftOf(isSupply ? [places, nobody] : [nobody, places], [], routes, () => undefined);
  // Rows that do not line up may be right, and the list wrong.
  if (warehouses) findings.adopt(trial);
  if (warehouses) addWarehouses(draft, warehouses, isSupply ? 0 : 1);
  checkDraft(draft, findings);
}

/** A range that is absent must already have its fault, or be reported as missing by the caller. */
export async function readBinding(binding: Binding, findings: Findings, book?: Book): Promise<Reading> {
  const { ranges, guessed } = binding;
  for (const { name, foundBy, block } of Object.values(ranges)) {
    findings.took({ name, foundBy, area: block.area, size: `${block.height} × ${block.width} cells` });
  }
  const settings = readSettings(ranges, findings);
  settings.sense ??= binding.sense;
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
  const draft = lists.length === 2 ? await readRoutes(binding, lists, settings, findings) : null;
  if (!draft) for (const list of lists) checkAlone(list, ranges, findings);
  const model = draft && (await completeDraft(draft, ranges, settings, findings));
  if (!model) return findings.refusal();
  await audit({ binding, draft, book }, findings);
  return { status: "ready", model, guessed };
}

/** Binds the ranges and reads them. */
export async function assemble(ranges: Ranges, guessed: boolean, findings: Findings): Promise<Reading> {
  return readBinding({ ...(await bindRanges(ranges, findings)), guessed }, findings);
}

export async function completeModel(
  grid: Network,
  ranges: Ranges,
  settings: Settings,
  guessed: boolean,
  findings: Findings,
): Promise<Reading> {
  const draft = gridDraft(grid);
  const { supplierWarehouses = [], consumerWarehouses = [], sense } = grid.implied ?? {};
  const { places } = draft.network;
  supplierWarehouses.forEach((warehouse, at) => (places[at].warehouse = warehouse));
  consumerWarehouses.forEach(
    (warehouse, at) => (places[grid.suppliers.labels.length + at].warehouse = warehouse),
  );
  const model = await completeDraft(draft, ranges, { ...settings, sense: settings.sense ?? sense }, findings);
  return model ? { status: "ready", model, guessed } : findings.refusal();
}
