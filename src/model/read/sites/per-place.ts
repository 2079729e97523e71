/** Lines up a row or a column that has a value for each supplier, or for each consumer. */
import { listNames } from "../../../solver/words";
import { type Block, indices } from "../../../workbook/block";
import { isBlank, keyOf, kindOf, labelOf, quote } from "../../../workbook/cells";
import type { Area, CellValue } from "../../../workbook/source";
import { type Findings, type Range, bracketed } from "../../findings";
import { isMargin, mentions } from "../../words/labels";
import { type Axis, type Content, type Labels, makeAxis } from "../places/axis";
import { withoutBlankTail } from "../places/list";
import { isLooseTotal } from "../places/match-labels";
import { align, cutLines } from "../places/align";
import { type Places, SIDES } from "../places/places";
import { passOver } from "./unfit";

export interface Entry {
  value: CellValue;
  cell: Area;
}

/** What the range is to hold. */
export interface Wanted {
  /** Completes "Give …, beside its label". */
  what: string;
  isValue: (value: CellValue) => boolean;
}

const WIDEST_TABLE = 50;

/** The one line of values, without its heading; null if there is none, or more than one. */
function valuesIn(range: Block, known: Map<string, number>, { isValue }: Wanted): Block | null {
  const block = withoutBlankTail(withoutBlankTail(range).turned()).turned();
  const ways = block.height >= block.width ? [block, block.turned()] : [block.turned(), block];
  const labelled = (way: Block): number =>
    way.width > 1 ? way.column(0).filter((value) => !isValue(value) && known.has(keyOf(value))).length : 0;
  const way = ways[Number(labelled(ways[1]) > labelled(ways[0]))];
  if (way.width > WIDEST_TABLE) return null;
  const holding = indices(way.width).filter((at) => way.column(at).some(isValue));
  const areCodes = (at: number): boolean =>
    way.column(at).every((value) => !isValue(value) || known.has(keyOf(value)));
  const [at, ...more] = holding.length > 1 && areCodes(holding[0]) ? holding.slice(1) : holding;
  if (at === undefined || more.length > 0) return null;
  const cells = way.column(at);
  // A 1 among other numbers is no flag.
  const others = indices(way.height)
    .flatMap((row) => way.row(row))
    .filter((value) => kindOf(value) === "number" && !isValue(value) && !known.has(keyOf(value)));
  if (others.length > cells.filter(isValue).length) return null;
  let top = 0;
  for (let row = 0; !isValue(cells[row]); row++)
    if (kindOf(cells[row]) === "word" && !known.has(keyOf(way.at(row, at - 1)))) top = row + 1;
  return way.slice(top, at, way.height - top, 1);
}

/** Each place's line, by label. A label may repeat, as in a list, so long as its value does too. */
function matchByLabel(
  axis: Axis,
  labels: Labels,
  places: Places,
  known: Map<string, number>,
  findings: Findings,
): (number | undefined)[] {
  const { input, block, content } = axis;
  const lines = new Array<number | undefined>(places.labels.length).fill(undefined);
  const strangers: number[] = [];
  const all = indices(block.height);
  const cut = cutLines(places, axis);
  all.forEach((line) => {
    const place = known.get(labels.keys[line]);
    if (cut.has(line)) return;
    if (place === undefined) {
      const isTotal = isMargin(labels.texts[line]) || isLooseTotal(axis, labels.keys[line], line, all);
      if (content[line] === "number" && !isTotal) strangers.push(line);
      return;
    }
    const first = (lines[place] ??= line);
    if (content[line] === "blank" || block.at(first, 0) === block.at(line, 0)) return;
    if (content[first] === "blank") lines[place] = line;
    else {
      const found = `Found a second value for ${quote(labels.texts[line])}${bracketed(block.cell(first, 0), "first at ")}.`;
      findings.fault(input, block.cell(line, 0), `${found} Give each place one.`);
    }
  });
  const absent = listNames(places.labels.filter((_, place) => lines[place] === undefined).map(quote), 4);
  if (absent === "") return lines;
  for (const line of strangers) {
    const found = labels.keys[line]
      ? `Found ${quote(labels.texts[line])} in ${input} but not in ${places.input}`
      : `Found a value with no label in ${input}`;
    findings.fault(
      input,
      labels.cell(line),
      `${found}, and nothing for ${absent}. Spell each place the same in both.`,
    );
  }
  if (strangers.length === 0) {
    findings.warnings.push(
      `${input}${bracketed(block.area)} has no line for ${absent}. Widen it, and leave the cell blank where there is nothing to say.`,
    );
  }
  return lines;
}

/** An entry for each place that has one. Null, with a warning, if the cells do not fit. */
export function lineUp(
  range: Range,
  places: Places,
  wanted: Wanted,
  others: Area[],
  findings: Findings,
): (Entry | undefined)[] | null {
  const { noun } = SIDES[places.input];
  const unfit = (why: string): null =>
    passOver(range, why, `Give ${wanted.what} for each ${noun}, beside its label.`, findings);
  const known = new Map(
    [...places.aliases.map(({ keys }) => keys), places.labels.map(keyOf)]
      .reverse()
      .flatMap((keys) => keys.map((key, place) => [key, place] as const))
      .filter(([key]) => key !== ""),
  );
  const block = valuesIn(range.block, known, wanted);
  if (!block) return unfit("It is not one row or one column of such values.");
  const entry = (way: Block, line?: number): Entry | undefined =>
    line === undefined || isBlank(way.at(line, 0))
      ? undefined
      : { value: way.at(line, 0), cell: way.cell(line, 0) };

  const way = block.height === 1 && known.has(keyOf(block.at(-1, 0))) ? block.turned() : block;
  const beside = [way.at(0, -1), way.at(-1, 0)];
  if (way.height === 1 && !known.has(keyOf(beside[0]))) {
    if (beside.some((label) => mentions(labelOf(label), "total"))) return unfit("It is labelled as a total.");
    if (places.labels.length > 1)
      findings.notes.push(`${range.name} is a single value, so it holds for every ${noun}.`);
    return places.labels.map(() => entry(way, 0));
  }

  const content = way.column(0).map((value): Content => (isBlank(value) ? "blank" : "number"));
  const axis = makeAxis(range.name, way, content, others, true);
  const hits = ({ keys }: Labels): number => new Set(keys.filter((key) => known.has(key))).size;
  const sure = axis.labels.filter(
    (labels) => hits(labels) >= (labels.firm && !labels.weak ? 1 : places.labels.length),
  );
  const [labels] = sure.sort((a, b) => Number(b.own) - Number(a.own) || hits(b) - hits(a));
  if (labels) return matchByLabel(axis, labels, places, known, findings).map((line) => entry(way, line));

  const { lines, findings: found } = align(places, axis, places.listOrder, range.open ?? false);
  if (!lines) return unfit(`Neither its labels nor its size fit the ${noun}s.`);
  findings.adopt(found);
  if (places.listOrder.lines.some((line, at, all) => line < all[at - 1])) {
    const why = `${range.name} has no labels, and ${places.input} and Cost list the places in different orders.`;
    findings.fault(range.name, way.area, `${why} Type each ${noun}'s name beside its value.`);
  }
  return lines.map((line) => entry(way, line));
}
