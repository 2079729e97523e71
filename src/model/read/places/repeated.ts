/** Supply or Demand where it is a column of the route list, with a place's quantity on each of its lines. */
import { indices } from "../../../workbook/block";
import { isBlank, isDash, keyOf, labelOf, quote, roughNumber } from "../../../workbook/cells";
import { type BoundList, type Column, columnFor } from "../../binding";
import { type Findings, type Range, bracketed } from "../../findings";
import { labelsOf } from "./lines";
import { type List, contentOf } from "./list";
import type { SIDES } from "./places";
import { Speller } from "./spelling";

/**
 * No other list says which labels are right, so a misspelt one would be a second place with the whole quantity.
 * It is near another that has the same quantity, and none of the same routes. `firsts` has each label's first row.
 */
function warnOfTwins(
  routes: BoundList,
  end: Column,
  firsts: Map<number, number>,
  amount: (row: number) => string,
  findings: Findings,
): void {
  const across = columnFor(routes, end.role === "RouteFrom" ? "RouteTo" : "RouteFrom")!;
  const reached = end.values.map(() => new Set<number>());
  for (const row of routes.lines) reached[end.ids[row]]?.add(across.ids[row]);
  const speller = new Speller();
  for (const [id, row] of firsts) {
    const twin = speller
      .near(end.keys[id], true)
      .find(
        (other) =>
          amount(firsts.get(other)!) === amount(row) &&
          ![...reached[id]].some((each) => reached[other].has(each)),
      );
    speller.add(end.keys[id], id);
    if (twin === undefined) continue;
    const [here, there] = [id, twin].map(
      (each) => quote(labelOf(end.values[each])) + bracketed(routes.body.cell(firsts.get(each)!, end.at)),
    );
    findings.warnings.push(
      `${here} and ${there} were taken as two places, with ${amount(row)} each. If they are one, spell them the same.`,
    );
    return;
  }
}

export function repeatedList(range: Range, routes: BoundList, findings: Findings): List {
  const side = range.name as keyof typeof SIDES;
  const end = columnFor(routes, side === "Supply" ? "RouteFrom" : "RouteTo")!;
  const block = routes.body.slice(0, columnFor(routes, side)!.at, routes.body.height, 1);
  const labels = labelsOf(routes, end, 0, block.height);
  const amount = (row: number): string =>
    isDash(block.at(row, 0)) ? "0" : String(roughNumber(block.at(row, 0)) || keyOf(block.at(row, 0)));
  const firsts = new Map<number, number>();
  for (const row of routes.lines) {
    if (isBlank(block.at(row, 0)) || end.ids[row] < 0) continue;
    const first = firsts.get(end.ids[row]) ?? row;
    firsts.set(end.ids[row], first);
    if (amount(row) === amount(first)) continue;
    const [here, there] = [row, first].map((line) => labelOf(block.at(line, 0)));
    const found = `Found ${here} as the ${side.toLowerCase()} of ${quote(labels.texts[row])}, but also ${there}${bracketed(block.cell(first, 0))}.`;
    findings.fault(
      side,
      block.cell(row, 0),
      `${found} Give the same on each of its lines, or on the first only.`,
    );
  }
  warnOfTwins(routes, end, firsts, amount, findings);
  const kept = new Set(firsts.values());
  const content = block.column(0).map(contentOf);
  const skipped = new Set(indices(block.height).filter((row) => !kept.has(row)));
  return {
    input: side,
    block,
    content,
    labels: [labels],
    range,
    needsLabels: false,
    skipped,
    isExport: true,
  };
}
