/** From a binding to a checked model. Every way in ends here. */
import { pauseAfter } from "../../workbook/pause";
import { audit } from "../audit/audit";
import { type Binding, columnFor } from "../binding";
import type { Book } from "../book";
import { bindRanges } from "../find/bind";
import { Findings, type Ranges } from "../findings";
import type { Reading } from "../model";
import { checkDraft } from "./check";
import { addWarehouses, completeDraft, othersThan } from "./complete";
import { type Draft, draftOf, gridDraft } from "./draft";
import { followList, markSubtotals } from "./places/lines";
import { type List, readList } from "./places/list";
import { sortLines } from "./places/match-positions";
import { SIDES, lendNames, makePlaces } from "./places/places";
import { readCostGrid } from "./routes/cost-grid";
import { type Settings, readSettings } from "./settings";
import { readDepots } from "./sites/depots";
import { readLegs } from "./sites/legs";
import { readWarehouses } from "./warehouses/warehouses";

async function readRoutes(
  binding: Binding,
  lists: List[],
  settings: Settings,
  findings: Findings,
): Promise<Draft | null> {
  const { ranges } = binding;
  const legs = await readLegs(binding, lists, findings);
  if (legs !== undefined) return legs;
  const depots = readDepots(binding, lists, findings);
  if (binding.lists.Routes)
    return (await import(/* webpackChunkName: "lists" */ "./routes/route-list")).readRouteList(
      binding,
      lists,
      depots,
      findings,
    );
  const { Cost } = ranges;
  const grid =
    Cost &&
    (await readCostGrid(Cost, lists, ranges, othersThan(Cost, ranges), settings.suppliersIn, findings));
  return grid ? gridDraft(grid) : null;
}

async function readSide(
  { ranges, lists }: Binding,
  side: "Supply" | "Demand",
  findings: Findings,
): Promise<List | null> {
  const [range, bound] = [ranges[side], lists[side]];
  if (range && lists.Routes && columnFor(lists.Routes, side))
    return (await import(/* webpackChunkName: "lists" */ "./places/repeated")).repeatedList(
      range,
      lists.Routes,
      findings,
    );
  const list = range && readList(range, othersThan(range, ranges), findings);
  if (!list) return null;
  if (bound) followList(list, bound, findings);
  markSubtotals(list);
  lendNames(list, ranges[SIDES[side].names]);
  return list;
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

async function follow(binding: Binding, findings: Findings, book?: Book): Promise<Reading> {
  const { ranges, guessed, questions } = binding;
  for (const { name, foundBy, block } of Object.values(ranges)) {
    findings.took({ name, foundBy, area: block.area, size: `${block.height} × ${block.width} cells` });
  }
  const settings = readSettings(ranges, findings);
  if (binding.maximises) settings.sense = "max";
  for (const { input, area, message, choices } of questions) findings.fault(input, area, message, choices);
  if (questions.length > 0) return findings.refusal();
  await pauseAfter(binding.lists.Routes?.lines.length ?? 0);
  const lists: List[] = [];
  for (const side of ["Supply", "Demand"] as const) {
    const list = await readSide(binding, side, findings);
    if (list) lists.push(list);
    await pauseAfter(list?.content.length ?? 0);
  }
  const read = lists.length === 2 ? await readRoutes(binding, lists, settings, findings) : null;
  const draft = read && read.suppliers.labels.length * read.consumers.labels.length > 0 ? read : null;
  if (!draft) for (const list of lists) checkAlone(list, ranges, findings);
  const model = draft && (await completeDraft(draft, ranges, settings, findings));
  if (!model) return findings.refusal();
  const audited = { binding, draft, book, model, lists };
  await audit(audited, findings);
  return { status: "ready", model, guessed };
}

/** A range that is absent must already have its fault, or be reported as missing by the caller. */
export async function readBinding(binding: Binding, findings: Findings, book?: Book): Promise<Reading> {
  const lists =
    Object.keys(binding.lists).length > 0
      ? (await import(/* webpackChunkName: "lists" */ "../find/lists/view")).viewLists(binding)
      : [];
  return { ...(await follow(binding, findings, book)), lists };
}

/** Binds the ranges and reads them. */
export async function assemble(ranges: Ranges, guessed: boolean, findings: Findings): Promise<Reading> {
  return readBinding({ ...(await bindRanges(ranges, findings)), guessed }, findings);
}
