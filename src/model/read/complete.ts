/** Adds the optional inputs to a draft's places and routes, and checks the whole. */
import { listNames } from "../../solver/words";
import { pause } from "../../workbook/pause";
import type { Area } from "../../workbook/source";
import type { Findings, Range, Ranges } from "../findings";
import type { Model } from "../model";
import { checkDraft } from "./check";
import type { Draft } from "./draft";
import { SIDES, sumOf } from "./places/places";
import { readLimitGrid } from "./routes/limit-grid";
import type { Settings } from "./settings";
import { readSites } from "./sites/sites";
import { type Warehouses, readWarehouses } from "./warehouses/warehouses";

/** The cells of the other inputs that hold numbers, which are therefore not this one's labels. */
export function othersThan(range: Range, ranges: Ranges): Area[] {
  return Object.values(ranges)
    .filter((other) => other !== range && !other.name.endsWith("Names"))
    .map(({ block }) => block.area);
}

/** `first` is the place that the first of them belongs to. */
export function addWarehouses(draft: Draft, { input, list, cell }: Warehouses, first: number): void {
  list.forEach((warehouse, at) => (draft.network.places[first + at].warehouse = warehouse));
  draft.sources.push(({ field, place = -1, part }) =>
    field === "warehouse" && place >= first && place < first + list.length
      ? [input, cell(place - first, part)]
      : undefined,
  );
}

/** No supplier can ship more than all the demand. */
function standInForUnlimited({ suppliers, consumers, network }: Draft, findings: Findings): void {
  const { unlimited = [], labels, cells } = suppliers;
  const demand = sumOf(consumers.quantities);
  for (const place of unlimited) {
    const { warehouse } = network.places[place];
    network.places[place].supply = network.lotSize ? demand : Math.ceil(demand);
    if (warehouse)
      findings.fault(
        "Supply",
        cells[place],
        `An unlimited supply leaves no surplus for a warehouse. Give ${labels[place]} a quantity, or no warehouse.`,
      );
    else delete network.places[place].warehouse;
  }
  if (unlimited.length > 0)
    findings.notes.push(
      `The supply of ${listNames(unlimited.map((place) => labels[place]))} is unlimited: it can meet all the demand.`,
    );
}

/** Null if there is any fault. */
export async function completeDraft(
  draft: Draft,
  ranges: Ranges,
  { sense, lotSize }: Settings,
  findings: Findings,
): Promise<Model | null> {
  const { suppliers, consumers, network } = draft;
  if (sense) network.sense = sense;
  if (lotSize !== undefined) network.lotSize = lotSize;
  for (const range of [ranges.RouteCapacity, ranges.RouteMinimum])
    if (range) await readLimitGrid(range, draft, othersThan(range, ranges), findings);
  for (const places of [suppliers, consumers]) {
    const range = ranges[SIDES[places.input].warehouses];
    if (range) await pause();
    const warehouses = range && readWarehouses(range, places, othersThan(range, ranges), findings);
    if (warehouses) addWarehouses(draft, warehouses, places === suppliers ? 0 : suppliers.labels.length);
  }
  standInForUnlimited(draft, findings);
  await readSites(ranges, draft, findings);

  await pause();
  checkDraft(draft, findings);
  if (findings.faults.length > 0) return null;
  findings.noteNumbers();
  const { depots, suppliersIn, routeColumns, currentPlan } = draft;
  const { inputs, notes, warnings } = findings;
  return {
    network,
    suppliers: suppliers.labels,
    consumers: consumers.labels,
    depots,
    ...(routeColumns && { routeColumns }),
    ...(currentPlan && { currentPlan }),
    ...(suppliers.unlimited?.length && { unlimited: suppliers.unlimited }),
    suppliersIn,
    inputs,
    notes,
    warnings,
  };
}
