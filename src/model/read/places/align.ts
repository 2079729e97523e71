/** Lines up another range, such as warehouses or route limits, with the suppliers or the consumers. */
import { plural } from "../../../solver/words";
import { Block, indices } from "../../../workbook/block";
import { isBlank } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import { positionWarning } from "../../audit/positions";
import { Findings } from "../../findings";
import type { Axis } from "./axis";
import { type Pairing, matchLabels } from "./match-labels";
import { leading, sortLines } from "./match-positions";
import { type Order, type Places, SIDES, pick } from "./places";

function linesInOrder(axis: Axis, order: Order, open: boolean, findings: Findings): number[] | null {
  const count = order.lines.length;
  const sorted = [...order.lines].sort((a, b) => a - b);
  const lines = sortLines(axis, findings, false);
  const gapless = sorted[count - 1] - sorted[0] === count - 1;
  let found: number[] | null = null;
  if (lines.all.length === count) found = lines.all;
  else if (axis.content.length === order.size && lines.live.every((line) => sorted.includes(line)))
    found = sorted;
  else if (lines.live.length === count) found = lines.live;
  // Blank lines are places too, so spare ones can be told apart only at the end.
  else if (gapless && (lines.live[0] === 0 || lines.live.length === 0 || !isBlank(axis.block.at(-1, 0)))) {
    found = leading(open ? { ...lines, all: indices(count) } : lines, count);
  }
  const ranks = new Map(sorted.map((line, rank) => [line, rank]));
  return found && order.lines.map((line) => found[ranks.get(line) ?? 0]);
}

/** Where a range is another column of the places' own list: its lines that KeepOnly leaves out. */
export function cutLines({ cut = [] }: Places, { labels, content }: Axis): Set<number> {
  if (cut.length === 0) return new Set();
  const [{ sheet, column }] = cut;
  const rows = new Set(cut.map(({ row }) => row));
  const isCut = (cell: Area): boolean => cell.sheet === sheet && cell.column === column && rows.has(cell.row);
  return new Set(indices(content.length).filter((line) => labels.some(({ cell }) => isCut(cell(line)))));
}

export interface Alignment {
  /** For each place, its line; null if the range cannot be lined up. */
  lines: number[] | null;
  /** How many labels speak for it; 0 if it is by position. */
  shared: number;
  labels: Pairing["labels"];
  findings: Findings;
}

/** Lines up a range of warehouses or route limits with the places: by label, or else in the given order. */
export function align(places: Places, axis: Axis, order: Order, open: boolean): Alignment {
  const labels = places.aliases.map((alias) => ({ ...alias, firm: true, own: true }));
  const content = places.labels.map(() => "number" as const);
  const block = Block.of([]);
  const pairing = matchLabels(
    { input: places.input, block, content, labels, filtered: places.filtered },
    { ...axis, skipped: new Set([...(axis.skipped ?? []), ...cutLines(places, axis)]) },
  );
  if (pairing) {
    const lines = new Array<number>(content.length);
    for (const [place, line] of pairing.pairs) lines[place] = line;
    return { ...pairing, lines: pairing.findings.faults.length === 0 ? lines : null };
  }
  const findings = new Findings(null);
  const lines = linesInOrder(axis, order, open, findings);
  if (!lines) {
    const has = plural(axis.content.length, axis.block.isTurned ? "column" : "row");
    const sizes = `${axis.input} has ${has} for ${plural(content.length, SIDES[places.input].noun)}.`;
    findings.fault(
      axis.input,
      axis.block.area,
      `${sizes} Give one for each, blank where there is nothing to say.`,
    );
  }
  const own = axis.labels.find((each) => each.own);
  const warning = lines && positionWarning(axis.input, [own && pick(own, lines), places.aliases.at(0)]);
  if (warning) findings.warnings.push(warning);
  return { lines, shared: 0, labels: null, findings };
}
