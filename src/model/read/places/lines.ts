/** The lines of Supply or Demand as an export has them: subtotals, several for one place, and some left out. */
import { listNames, plural } from "../../../solver/words";
import { indices } from "../../../workbook/block";
import { isBlank, keyOf, labelOf, nearlyEqual, quote, roughNumber } from "../../../workbook/cells";
import { type BoundList, type Column, columnFor } from "../../binding";
import { type Findings, bracketed } from "../../findings";
import { maySayTotal, mentions } from "../../words/labels";
import type { Labels } from "./axis";
import type { List } from "./list";
import { SIDES } from "./places";

/** As many subtotals as a higher one may span. */
const WIDEST_SPAN = 200;

/** Marks the lines that say "total" in some way and add up a run of others, above them or below. */
export function markSubtotals({ block, content, labels, margins, routed }: List): void {
  const texts = labels.find(({ firm, weak }) => firm && !weak)?.texts;
  if (!texts || !margins) return;
  const isTotal = texts.map(
    (text, line) => margins.has(line) || (routed?.has(line) ? mentions(text, "total") : maySayTotal(text)),
  );
  const totals = indices(block.height).filter((line) => isTotal[line]);
  // Before each line: the sum of the places' quantities, and their count.
  const [sums, counts] = [[0], [0]];
  for (let line = 0; line < block.height && totals.length > margins.size; line++) {
    const isPlace = content[line] === "number" && !isTotal[line];
    sums.push(sums[line] + (isPlace ? roughNumber(block.at(line, 0)) || 0 : 0));
    counts.push(counts[line] + Number(isPlace));
  }
  const several = totals.length - margins.size > 1;
  const starts = [0, ...totals];
  totals.forEach((line, at) => {
    if (margins.has(line) || content[line] !== "number") return;
    const namesNeighbour = [line - 1, line + 1].some(
      (next) => texts[next] && keyOf(texts[line]).includes(keyOf(texts[next])),
    );
    const addsUp = (from: number, to: number): boolean =>
      counts[to] - counts[from] >= (several || namesNeighbour ? 1 : 2) &&
      nearlyEqual(roughNumber(block.at(line, 0)), sums[to] - sums[from]);
    const above = starts.slice(Math.max(0, at - WIDEST_SPAN), at + 1).some((start) => addsUp(start, line));
    if (above || addsUp(line, totals[at + 1] ?? block.height)) margins.set(line, texts[line]);
  });
}

/** A column's labels for the lines of a list whose first line is the column's row `-offset`. */
export function labelsOf(bound: BoundList, column: Column, offset: number, count: number): Labels {
  const ids = indices(count).map((line) => column.ids[line - offset] ?? -1);
  const texts = column.values.map(labelOf);
  return {
    texts: ids.map((id) => texts[id] ?? ""),
    keys: ids.map((id) => column.keys[id] ?? ""),
    cell: (line) => bound.body.cell(line - offset, column.at),
    ...{ weak: false, firm: true, own: true, borrowed: false },
  };
}

/** For each row, how many titles stand above it within the list. Lines under different titles are not one place's. */
function sectionsOf(
  { body, lines, leftOut, others = [] }: BoundList,
  quantity: Column,
  label: Column,
): number[] {
  const read = new Set([...lines, ...leftOut, ...others]);
  const labels = new Set(lines.map((row) => label.ids[row]));
  let section = 0;
  return indices(body.height).map((row) => {
    if (read.has(row) || labels.has(label.ids[row]) || !isBlank(body.at(row, quantity.at))) return section;
    const title = body.row(row).map(labelOf).join(" ");
    return isBlank(title) || /page|seite|continued/i.test(title) ? section : ++section;
  });
}

/** Takes the binding's labels, leaves out what it does, and adds up the lines of one place. */
export function followList(list: List, bound: BoundList, findings: Findings): void {
  const side = list.input as keyof typeof SIDES;
  const [label, quantity] = [columnFor(bound, SIDES[side].names)!, columnFor(bound, side)!];
  const offset = bound.body.area.row - list.block.area.row;
  const labels = labelsOf(bound, label, offset, list.content.length);
  list.labels = [labels, ...list.labels.filter(({ cell }) => cell(0).column !== labels.cell(0).column)];
  list.skipped = new Set([...bound.leftOut, ...(bound.others ?? [])].map((row) => row + offset));
  list.filtered = new Set(bound.leftOut.map((row) => labels.keys[row + offset]));
  list.cut = bound.leftOut.map((row) => bound.body.cell(row, label.at));
  list.isExport = true;
  list.routed = new Set(bound.lines.map((row) => row + offset));
  // In another column, a word such as Order or Stock says what kind of line it is, and marks no margin.
  const lines = new Set([...bound.lines, ...bound.leftOut].map((row) => row + offset));
  list.margins = new Map([...(list.margins ?? [])].filter(([line]) => !lines.has(line)));
  const places = new Set(bound.lines.map((row) => label.ids[row]));
  for (const row of bound.totals) {
    const own = places.has(label.ids[row]) ? "" : labels.texts[row + offset];
    list.margins.set(row + offset, list.margins.get(row + offset) ?? (own || "Subtotal"));
  }

  const sections = sectionsOf(bound, quantity, label);
  const groups = new Map<number, number[]>();
  for (const row of bound.lines) {
    const key = sections[row] * label.values.length + label.ids[row];
    if (groups.has(key)) groups.get(key)!.push(row);
    else groups.set(key, [row]);
  }
  const several = [...groups.values()].filter(({ length }) => length > 1);
  list.more = new Map();
  for (const rows of several) {
    const own = rows.map((row) => row + offset);
    const first = own.find((line) => roughNumber(list.block.at(line, 0)) > 0) ?? own[0];
    list.more.set(
      first,
      own.filter((line) => line !== first),
    );
    for (const line of list.more.get(first)!) list.skipped.add(line);
  }
  if (several.length === 0) return;
  const named = (some: number[][]): string =>
    listNames(
      some.map(([row]) => quote(labels.texts[row + offset])),
      4,
    );
  const count = several.reduce((sum, { length }) => sum + length, 0);
  findings.notes.push(`In ${side}, ${plural(count, "line")} were added up for ${named(several)}.`);
  // Two orders may be for one customer, but nothing explains two lines that are the same, or two stocks.
  const others = bound.columns.filter(
    (column) => column !== label && (side === "Demand" || column !== quantity),
  );
  const written = (row: number): string => others.map(({ at }) => labelOf(bound.body.at(row, at))).join("\t");
  const seen = new Set<string>();
  const copies = several.flat().filter((row) => {
    const line = `${label.ids[row]}\t${written(row)}`;
    return seen.has(line) || !seen.add(line);
  });
  if (copies.length > 0) {
    const where = bracketed(bound.body.cell(copies[0], label.at));
    findings.doubt(
      `${side} lists ${named(copies.map((row) => [row]))} a second time${where}, with nothing to tell the lines apart, and they were added up. If one is a copy, delete it.`,
    );
  } else if (
    several.length > 1 &&
    several.every((rows) =>
      rows.every((row) => quantity.ids[row] === quantity.ids[rows[0]] && quantity.ids[row] >= 0),
    )
  ) {
    const where = bracketed(bound.body.cell(several[0][1], quantity.at));
    findings.doubt(
      `${quote(quantity.header)} is the same on all the lines of ${named(several)}${where}, and they were added up. If each line shows the whole, keep one for each place.`,
    );
  }
}
