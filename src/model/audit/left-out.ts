/**
 * Warns of a place, a route or a column that stands just outside its range. Excel does not stretch a name over a row that
 * is added at either end, so the plan would be proven for the model without it.
 */
import { listNames } from "../../solver/words";
import { quoteSheet } from "../../workbook/address";
import { isSumOf } from "../read/places/axis";
import { indices, overlapsAny } from "../../workbook/block";
import { isBlank, keyOf, kindOf, labelOf, quote } from "../../workbook/cells";
import { type Findings, type Range, bracketed } from "../findings";
import type { List } from "../read/places/list";
import { type Binding, columnFor } from "../binding";
import { CORE_COLUMNS } from "../find/bind";
import { isCorner, isMargin } from "../words/labels";
import { type Table, partNamed } from "../read/warehouses/table";
import type { Area, Outline } from "../../workbook/source";

function justOutside({ name }: Range, what: string, area: Area): string {
  return `${what}${bracketed(area)} stands just outside ${name}, so it was left out. If it belongs, widen ${name}.`;
}

function warn(range: Range, what: string, area: Area, findings: Findings): void {
  if (range.foundBy !== "layout") findings.warnings.push(justOutside(range, what, area));
}

/** Gives their labels. `routed` are the keys of labels that have routes, among them all that have no place. */
export function warnOfPlacesOutside(
  list: List,
  others: Area[],
  routed: string[],
  findings: Findings,
): string[] {
  const { block, content, range } = list;
  const labels = list.labels.find(({ firm, weak, borrowed }) => firm && !weak && !borrowed);
  const found: string[] = [];
  if (!labels) return found;
  for (const [line, edge] of [
    [-1, 0],
    [block.height, block.height - 1],
  ]) {
    if (content[edge] !== "number" || list.margins?.has(edge) || kindOf(block.at(line, 0)) !== "number")
      continue;
    const label = block.view(labels.cell(line)).at(0, 0);
    const area = block.cell(line, 0);
    if (isCorner(label) || isMargin(labelOf(label)) || overlapsAny(area, others)) continue;
    if (isSumOf(list, line, indices(block.height)) || range.foundBy === "layout") continue;
    const warning = justOutside(range, quote(labelOf(label)), area);
    if (routed.includes(keyOf(label))) findings.doubt(warning);
    else findings.warnings.push(warning);
    found.push(labelOf(label));
  }
  return found;
}

export function warnOfRoutesOutside({ ranges, lists: { Routes: list } }: Binding, findings: Findings): void {
  const range = ranges.Routes ?? ranges.Cost ?? ranges.RouteCost;
  const [from, to, cost] = CORE_COLUMNS.map((role) => columnFor(list, role));
  if (!list || !range || !from || !to || !cost) return;
  const { body } = list;
  const [start, end, value] = [from, to, cost].map(({ at }) => body.at(body.height, at));
  if (isBlank(start) || isBlank(end) || kindOf(value) !== "number") return;
  const what = `The route from ${quote(labelOf(start))} to ${quote(labelOf(end))}`;
  warn(range, what, body.cell(body.height, 0, 1, body.width), findings);
}

/** A filter hides lines from the user, and not from the model. */
export function warnOfHiddenRows({ lists }: Binding, { sheets }: Outline, findings: Findings): void {
  for (const { name } of sheets.filter(({ hidesRows }) => hidesRows)) {
    const here = Object.values(lists).filter(
      ({ body, leftOut }) => body.area.sheet === name && leftOut.length === 0,
    );
    if (here.length === 0) continue;
    const read = listNames(here.map(({ input, body }) => `${input}${bracketed(body.area)}`));
    findings.warnings.push(
      `The sheet ${quoteSheet(name)} has hidden or filtered rows, but every line of ${read} was read. ` +
        "To leave lines out, define KeepOnly; otherwise show all rows.",
    );
  }
}

export function warnOfColumnOutside(
  range: Range,
  { axis, columns }: Table,
  others: Area[],
  findings: Findings,
): void {
  const next = axis.block.slice(0, axis.block.width, axis.block.height, 1);
  const header = next.at(-1, 0);
  const part = partNamed(header);
  if (!part || columns[part] >= 0 || next.column(0).every(isBlank)) return;
  if (!overlapsAny(next.area, others)) warn(range, quote(labelOf(header)), next.area, findings);
}
