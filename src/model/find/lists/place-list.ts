/** Binds Supply or Demand where it is a list with headers, or a column of one. */
import { NO_SHEET, overlap, overlapsAny } from "../../../workbook/block";
import { keyOf, kindOf, labelOf, quote, roughNumber } from "../../../workbook/cells";
import { type Binding, type BoundList, type Column, columnFor } from "../../binding";
import { type Findings, type Ranges, bracketed } from "../../findings";
import { SIDES } from "../../read/places/places";
import { Chooser, assign } from "./choices";
import { areaOf, holdsNumbers } from "./columns";
import { columnUnder, listAround } from "./extent";
import { keepLines, markColumns } from "./filters";
import { placeRows } from "./lines";
import { type Side, labelCandidates, quantityCandidates } from "./quantities";
import { askOfPlaceRepeats } from "./repeats";

/** Null where the range is a row, a margin of the grid, or has no headers. */
export async function findPlaceList(side: Side, ranges: Ranges): Promise<BoundList | null> {
  const range = ranges[side];
  if (!range || (range.block.height === 1 && range.block.width > 1)) return null;
  const { area } = range.block;
  const costs = [ranges.Cost, ranges.Routes, ranges.InboundCost, ranges.OutboundCost].flatMap((each) =>
    each && area.sheet !== NO_SHEET ? each.block.area : [],
  );
  if (area.columns > 1 && overlapsAny(area, costs)) return null;
  const found = await listAround(side, range.block, overlapsAny(area, costs) ? [] : costs);
  if (!found?.headed || found.list.body.height === 0) return null;
  const column = columnUnder(found.list, area);
  if (column) assign(column, side, range.foundBy === "layout" ? "sure" : "name");
  return found.list;
}

/** Whether its headers are places, as those of a grid or of a list that lies sideways are. */
export function isHeadedByPlaces({ columns }: BoundList, places: Set<string>[]): boolean {
  const headed = columns.filter(
    ({ header, meaning }) =>
      ["unknown", "from", "to", "place", "remark"].includes(meaning) &&
      places.some((keys) => keys.has(keyOf(header))),
  );
  // A grid's corner may have the same word as a list's labels.
  return headed.length > 1 || headed.some(({ holds }) => holds !== "text");
}

/** In one list of all sites with one column of quantities, the routes tell the suppliers from the consumers. */
function ownRows(
  list: BoundList,
  rows: number[],
  [label, quantity]: Column[],
  [known, across]: Set<string>[],
  findings: Findings,
): number[] {
  const keyAt = (row: number): string => label.keys[label.ids[row]];
  // Where every site both sends and receives, its quantity is for both.
  if (rows.every((row) => known.has(keyAt(row)) === across.has(keyAt(row)))) return rows;
  list.others = rows.filter((row) => across.has(keyAt(row)));
  for (const row of list.others) {
    if (!known.has(keyAt(row)) || !roughNumber(list.body.at(row, quantity.at))) continue;
    const message =
      "This place both sends and receives, so its quantity could mean several things. Give Supply and Demand a column each.";
    findings.fault(list.input, list.body.cell(row, quantity.at), message);
  }
  return rows.filter((row) => !across.has(keyAt(row)));
}

const ROWS_SEARCHED = 200;

/** The routes to a place that the list lacks are left out, so a line for it that has strayed below the list matters. */
function warnOfLinesBelow(
  { input, body }: BoundList,
  label: Column,
  quantity: Column,
  known: Set<string>,
  findings: Findings,
): void {
  const listed = new Set(label.keys);
  for (let row = body.height + 1; row < body.height + ROWS_SEARCHED; row++) {
    const [name, amount] = [body.at(row, label.at), body.at(row, quantity.at)];
    // Another list's headers.
    if (kindOf(amount) === "word") return;
    if (kindOf(amount) !== "number" || !known.has(keyOf(name)) || listed.has(keyOf(name))) continue;
    // The audit reports a range that stops short of adjoining lines.
    if (kindOf(body.at(body.height, quantity.at)) === "number") return;
    const line = `${quote(labelOf(name))}${bracketed(body.cell(row, label.at))}`;
    findings.warnings.push(
      `${line} stands below the list of ${input}, so it was left out. If it belongs, close the gap.`,
    );
    return;
  }
}

/** `known` are the places that its routes have, and `across` those at their other ends. */
export function bindPlaceList(
  { ranges, lists, filters, questions }: Binding,
  list: BoundList,
  known: Set<string>,
  across: Set<string>,
  units: string[],
  findings: Findings,
): void {
  const side = list.input as Side;
  const { names, noun } = SIDES[side];
  const range = ranges[side]!;
  if (ranges.Cost && range.block.area.sheet !== NO_SHEET && overlap(list.body.area, ranges.Cost.block.area))
    return;
  markColumns(list, filters);
  const named = ranges[names] && columnUnder(list, ranges[names].block.area);
  const labels = labelCandidates(list, known, columnFor(list, side)?.at);
  const isNamed = named !== undefined && named.keys.some((key) => known.has(key));
  if ((labels.length === 0 && !isNamed) || isHeadedByPlaces(list, [known, across])) return;
  lists[side] = list;
  const chooser = new Chooser(list, filters, questions);
  if (isNamed) assign(named, names, "name");
  else chooser.settle(names, `the ${noun} that the routes name`, labels);
  if (!columnFor(list, side)) {
    const found = quantityCandidates(list, side, units);
    const any = list.columns.filter((column) => !column.role && holdsNumbers(column));
    chooser.settle(side, `the ${side.toLowerCase()}`, found.length > 0 ? found : any, found.length > 0);
  }
  const [label, quantity] = [columnFor(list, names), columnFor(list, side)];
  if (!label || !quantity) return;
  if (range.block.width > 1) ranges[side] = { ...range, block: range.block.view(areaOf(list, quantity)) };
  const other = ranges[side === "Supply" ? "Demand" : "Supply"]?.block.area;
  const isShared =
    lists.Routes && other && other.sheet !== NO_SHEET && overlap(areaOf(list, quantity), other);
  const rows = placeRows(list, label, quantity, known);
  const isPlain = isShared && quantity.meaning !== "supply" && quantity.meaning !== "demand";
  keepLines(
    chooser,
    isPlain ? ownRows(list, rows, [label, quantity], [known, across], findings) : rows,
    findings,
  );
  askOfPlaceRepeats(chooser, label);
  warnOfLinesBelow(list, label, quantity, known, findings);
  const places = new Set(list.lines.map((row) => label.ids[row]));
  // As a list of names it would have one for each line, not for each place.
  if (isNamed && (places.size < list.lines.length || list.leftOut.length > 0 || ranges[names]?.open))
    delete ranges[names];
}
