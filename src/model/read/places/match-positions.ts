/** Pairs the lines of two ranges in order, where they do not both have labels. */
import { plural } from "../../../solver/words";
import { type Axis, lineArea, shownLabels } from "./axis";
import { indices } from "../../../workbook/block";
import { Findings, bracketed } from "../../findings";
import { type Pairing, isLooseTotal, placeLines } from "./match-labels";
import { isCorner } from "../../words/labels";

/** Ways to tell a range's places from the rest of its lines. */
export interface Lines {
  /** Without the heading and labelled totals. */
  all: number[];
  /** Of those, the ones with a value or a label. */
  live: number[];
  /** The last line of text before the values: a heading, or else a mistyped first value. */
  heading?: number;
  /** The last line, if it holds the sums of the others and is not labelled as a place. */
  total?: number;
}

export function sortLines(axis: Axis, findings: Findings, hasHeading: boolean): Lines {
  const { content } = axis;
  const numbers = indices(content.length).filter((line) => content[line] === "number");
  const labels = shownLabels(axis, numbers);
  const lines = placeLines(axis, findings);
  const heading = hasHeading ? content.slice(0, numbers[0] ?? 1).lastIndexOf("text") : -1;
  const all = lines.filter((line) => line > heading && !axis.skipped?.has(line));
  const live = all.filter((line) => content[line] !== "blank" || Boolean(labels?.keys[line]));
  const last = live.at(-1) ?? -1;
  const total = last >= 0 && isLooseTotal(axis, labels?.keys[last] ?? "", last, live);
  return {
    all,
    live,
    heading: lines.includes(heading) ? heading : undefined,
    total: total ? last : undefined,
  };
}

/** The first `count` lines, if nothing follows them. */
export function leading({ all, live }: Lines, count: number): number[] | null {
  const lines = all.slice(0, count);
  return lines.length === count && (live.at(-1) ?? -1) <= lines[count - 1] ? lines : null;
}

function withoutTotal({ live, total }: Lines): number[] {
  return live.filter((line) => line !== total);
}

/** Without labelled lines at either end that hold no number, such as a title or a footnote. */
function withoutRemarks(axis: Axis, { live }: Lines): number[] {
  const numbers = live.filter((line) => axis.content[line] === "number");
  return live.filter((line) => line >= numbers[0] && line <= numbers[numbers.length - 1]);
}

function choose(list: Axis, a: Lines, grid: Axis, b: Lines): [number[], number[]] | null {
  const sameGaps =
    a.live.length === b.live.length &&
    a.live.every((line, at) => line - a.live[0] === b.live[at] - b.live[0]);
  if (sameGaps) return [a.live, b.live];
  if (a.all.length === b.all.length) {
    const [liveA, liveB] = [new Set(a.live), new Set(b.live)];
    const kept = indices(a.all.length).filter((at) => liveA.has(a.all[at]) || liveB.has(b.all[at]));
    return [kept.map((at) => a.all[at]), kept.map((at) => b.all[at])];
  }
  const readings = [
    [a.live, b.live],
    [a.live, leading(b, a.live.length)],
    [withoutTotal(a), b.live],
    [a.live, withoutTotal(b)],
    // The next two end in a fault at the list's cell, which says more than "the sizes differ".
    [leading(a, b.live.length), b.live],
    [a.heading === undefined ? null : [a.heading, ...a.live], b.live],
    [withoutRemarks(list, a), withoutRemarks(grid, b)],
  ];
  for (const [first, second] of readings)
    if (first && first.length === second?.length) return [first, second];
  return null;
}

/** `list` is Supply or Demand. No pairs, and a fault, if the sizes cannot be made to agree. */
export function matchPositions(list: Axis, grid: Axis): Pairing {
  const findings = new Findings(null);
  const [a, b] = [sortLines(list, findings, true), sortLines(grid, findings, false)];
  const chosen = choose(list, a, grid, b);
  if (!chosen) {
    const lines = plural(b.live.length, grid.block.isTurned ? "column" : "row");
    const sizes = `${list.input} has ${plural(a.live.length, "value")}, but ${grid.input}${bracketed(grid.block.area)} has ${lines}.`;
    findings.fault(
      list.input,
      list.block.area,
      `${sizes} Change one of the two so that they cover the same places.`,
    );
    return { pairs: [], labels: null, shared: 0, findings };
  }
  for (const [axis, { total }, lines] of [
    [list, a, chosen[0]],
    [grid, b, chosen[1]],
  ] as const) {
    if (total === undefined) continue;
    const sums = `The end of ${axis.input}${bracketed(lineArea(axis, total))} is the sum of the rest`;
    if (!lines.includes(total)) findings.warnings.push(`${sums}, so it was left out as a total.`);
    else if (axis === list && (b.total !== undefined || !b.live.includes(chosen[1][chosen[1].length - 1]))) {
      findings.warnings.push(`${sums}, but it was taken as a place. If it is a total, label it Total.`);
    }
  }
  const labels = grid.labels.find(({ own }) => own);
  const [first, ...rest] = chosen[1].map((line) => labels?.texts[line] ?? "");
  if (rest.length > 0 && isCorner(first) && !rest.some(isCorner)) {
    const line = `first ${grid.block.isTurned ? "column" : "row"} of ${grid.input}${bracketed(lineArea(grid, chosen[1][0]))}`;
    findings.warnings.push(`The ${line} is not labelled as a place. Check that it holds costs, not labels.`);
  }
  return { pairs: chosen[0].map((line, at) => [line, chosen[1][at]]), labels: null, shared: 0, findings };
}
