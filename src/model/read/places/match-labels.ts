/** Pairs the lines of two ranges by their labels. */
import { listNames } from "../../../solver/words";
import { type Axis, type Labels, isSumOf, lineArea } from "./axis";
import { indices } from "../../../workbook/block";
import { isDash, keyOf, quote } from "../../../workbook/cells";
import { Findings, bracketed } from "../../findings";
import type { InputName } from "../../model";
import { isMargin, isWildcard, mentions } from "../../words/labels";

export interface Pairing {
  /** For each place, its line in the first range and in the second; in the order of the second. */
  pairs: [number, number][];
  /** The labels that were matched; null when lines were paired by position. */
  labels: [Labels, Labels] | null;
  /** How many labels speak for this pairing. */
  shared: number;
  findings: Findings;
}

function isList({ input }: Axis): boolean {
  return input === "Supply" || input === "Demand";
}

/** Whether a margin's label, such as Total or Stock, would head the sum of this list and nothing else. */
function claimsWhole({ input }: Axis, label: string): boolean {
  return (
    !mentions(label, input === "Supply" ? "demand" : "supply", "moved", "cost") &&
    !/sub/i.test(label) &&
    isMargin(label)
  );
}

/** The lines that may be places: all but totals and a tableau's margins, which are noted. */
export function placeLines(axis: Axis, findings: Findings): number[] {
  const lines: number[] = [];
  axis.content.forEach((content, line) => {
    const label = axis.margins?.get(line);
    if (label === undefined) lines.push(line);
    if (label === undefined || content !== "number") return;
    const leftOut = `${quote(label)}${bracketed(lineArea(axis, line))} was left out of ${axis.input}`;
    if (isList(axis) && claimsWhole(axis, label) && !isSumOf(axis, line, lines)) {
      findings.warnings.push(
        `${leftOut}, though it is not the sum of the rest. If it is a place, rename it.`,
      );
    } else findings.notes.push(`${leftOut}: it is not a place.`);
  });
  return lines;
}

export function repeatFault(
  input: InputName,
  labels: Labels,
  line: number,
  first: number,
  findings: Findings,
): void {
  const found = `Found ${quote(labels.texts[line])} a second time${bracketed(labels.cell(first), "first at ")}.`;
  findings.fault(input, labels.cell(line), `${found} Give each place one label of its own.`);
}

/** A line that is unlabelled, or labelled like "Total north", and holds the sums of the lines before it. */
export function isLooseTotal(axis: Axis, label: string, line: number, lines: number[]): boolean {
  for (let at = lines.length - 1; lines[at] > line; at--)
    if (axis.content[lines[at]] === "number") return false;
  if (label !== "" && !mentions(label, "total")) return false;
  const before = lines.filter((other) => other < line && axis.content[other] === "number");
  return before.length >= 2 && isSumOf(axis, line, before);
}

export function linesByKey(
  axis: Axis,
  labels: Labels,
  wanted: Set<string>,
  findings: Findings,
): Map<string, number> {
  const found = new Map<string, number>();
  const lines = placeLines(axis, findings);
  for (const line of lines) {
    const key = labels.keys[line];
    if (axis.skipped?.has(line) || (key === "" && isList(axis) && isDash(axis.block.at(line, 0)))) continue;
    if (axis.content[line] !== "number" && (key === "" || !wanted.has(key))) continue;
    // A list of all sites gives 0 as the supply of a consumer.
    if (isList(axis) && key !== "" && !wanted.has(key) && axis.block.at(line, 0) === 0) continue;
    const first = found.get(key);
    if (isLooseTotal(axis, key, line, lines)) {
      findings.notes.push(`A total${bracketed(lineArea(axis, line))} was left out of ${axis.input}.`);
    } else if (key === "") {
      findings.fault(
        axis.input,
        labels.cell(line),
        "Found numbers with no label. Type the place's name here.",
      );
    } else if (first === undefined) found.set(key, line);
    else repeatFault(axis.input, labels, line, first, findings);
  }
  return found;
}

/** Which labels another range may have that this one lacks. `matched`: all of its own were found there. */
function absentFrom(axis: Axis, matched: boolean): (key: string) => boolean {
  if (axis.isExport && axis.input === "Demand" && matched) return (key) => !isWildcard(key);
  const totals = new Set([...(axis.margins?.values() ?? [])].map(keyOf));
  return (key) => totals.has(key) || (axis.filtered?.has(key) ?? false);
}

/** With `spare`, the first range may have places that the second lacks; their second line is then −1. */
function pairUp(axes: [Axis, Axis], labels: [Labels, Labels], spare: boolean): Pairing {
  const findings = new Findings(null);
  const found = [0, 1].map((at) => linesByKey(axes[at], labels[at], new Set(labels[1 - at].keys), findings));
  const alone = [0, 1].map((at) =>
    [...found[at]].filter(([key]) => !found[1 - at].has(key)).map(([, line]) => line),
  );
  const absent = absentFrom(axes[0], alone[0].length === 0);
  const idle = alone[1].filter((line) => absent(labels[1].keys[line]));
  alone[1] = alone[1].filter((line) => !absent(labels[1].keys[line]));
  if (idle.length > 0) {
    const names = listNames(
      idle.map((line) => quote(labels[1].texts[line])),
      4,
    );
    findings.notes.push(`Left out of ${axes[1].input}, for want of a place in ${axes[0].input}: ${names}.`);
  }
  for (const at of spare ? [1] : [0, 1]) {
    const other = axes[1 - at].input;
    const free = listNames(
      alone[1 - at].map((line) => quote(labels[1 - at].texts[line])),
      4,
    );
    const cure = free
      ? `which has ${free} unmatched. Spell each place the same in both.`
      : `so add it there or remove it here.`;
    for (const line of alone[at]) {
      const message = `Found ${quote(labels[at].texts[line])} in ${axes[at].input} but not in ${other}, ${cure}`;
      findings.fault(axes[at].input, labels[at].cell(line), message);
    }
  }
  const pairs = [...found[1]].flatMap(([key, line]): [number, number][] => {
    const first = found[0].get(key);
    return first === undefined ? [] : [[first, line]];
  });
  // A footnote under whole columns is a label on both sides with nothing beside it.
  const isIdle = (pair: [number, number]): boolean =>
    pair.every((line, at) => axes[at].content[line] === "blank");
  const afterMargin = Math.min(
    ...[...(axes[1].margins?.keys() ?? [])].filter((line) => line > pairs[0]?.[1]),
  );
  while (pairs.length > 1 && isIdle(pairs[pairs.length - 1])) {
    const [last, before] = [pairs[pairs.length - 1][1], pairs[pairs.length - 2][1]];
    if (last === before + 1 && last < afterMargin) break;
    pairs.pop();
  }
  const shared = pairs.length;
  if (spare) for (const line of alone[0]) pairs.push([line, -1]);
  return { pairs, labels, shared, findings };
}

function countPlaces(axis: Axis): number {
  return indices(axis.content.length).filter(
    (line) => axis.content[line] === "number" && !axis.margins?.has(line),
  ).length;
}

/**
 * The pairing by label, with its faults; null if the ranges do not both have labels. Labels that may belong
 * to something else count only where they match in full, and the ranges' own labels come before any others.
 */
export function matchLabels(first: Axis, second: Axis, spare = false): Pairing | null {
  const trials = first.labels.flatMap((a) => {
    const keys = new Set(a.keys);
    const meeting = second.labels.filter((b) => b.keys.some((key) => key !== "" && keys.has(key)));
    return meeting.map((b) => ({ a, b, pairing: pairUp([first, second], [a, b], spare) }));
  });
  const ranked = trials
    .flatMap(({ a, b, pairing }) => {
      const whole = pairing.findings.faults.length === 0;
      const likely = (!a.weak && !b.weak) || pairing.shared * 2 >= countPlaces(first);
      if (pairing.shared === 0 || !(whole || (a.firm && b.firm && likely))) return [];
      return [{ pairing, rank: 4 * (Number(a.own) + Number(b.own)) + 2 * Number(whole) + Number(b.firm) }];
    })
    .sort((x, y) => y.rank - x.rank || x.pairing.findings.faults.length - y.pairing.findings.faults.length);

  if (ranked.length > 0) return ranked[0].pairing;

  // Words on both sides, or numbers on both sides, with nothing in common.
  const own = [first, second].map(({ labels }) =>
    labels.filter(({ own, weak, keys }) => own && (!weak || new Set(keys.filter(Boolean)).size > 1)),
  );
  const words = own.map((labels) => labels.find(({ weak }) => !weak));
  const [a, b] = words.some(Boolean) ? words : own.map((labels) => labels.at(0));
  // A lone place needs no matching, and the word beside it is as likely a heading.
  const several = countPlaces(first) > 1 || countPlaces(second) > 1;
  return a && b && several ? pairUp([first, second], [a, b], spare) : null;
}
