/** Finds the quantities within the range given for Supply or Demand. */
import { type Axis, type Content, makeAxis } from "./axis";
import { type Block, indices } from "../../../workbook/block";
import { isBlank, isCode, isDash, isEndless, kindOf, labelOf } from "../../../workbook/cells";
import type { Findings, Range } from "../../findings";
import { isMargin, mentions } from "../../words/labels";
import type { Area, CellValue } from "../../../workbook/source";

export interface List extends Axis {
  range: Range;
  /** The range has a second line of numbers, which is harmless only if it proves to be the labels. */
  needsLabels: boolean;
  /** The lines that the binding takes for places. */
  routed?: Set<number>;
  /** For a place with several lines, those that are added to its first. */
  more?: Map<number, number[]>;
}

export function contentOf(value: CellValue): Content {
  if (isDash(value) || isEndless(value)) return "number";
  const kind = kindOf(value);
  return kind === "number" || kind === "blank" ? kind : "text";
}

/** A whole column can run on for a million blank cells beside other data. */
const SPARE_LINES = 2000;

export function withoutBlankTail(block: Block): Block {
  const blankRow = (row: number): boolean => {
    for (let column = 0; column < block.width; column++) if (!isBlank(block.at(row, column))) return false;
    return true;
  };
  let height = block.height;
  while (height > 1 && blankRow(height - 1)) height--;
  return block.height - height > SPARE_LINES ? block.slice(0, 0, height + SPARE_LINES) : block;
}

function numberColumns(block: Block): number[] {
  return indices(block.width).filter((column) => {
    const kinds = block.column(column).map(kindOf);
    const first = kinds.indexOf("number");
    const count = (kind: string, from: number): number =>
      kinds.slice(from).filter((other) => other === kind).length;
    // Titles may stand above the first number, but labels that are numbers here and there are still labels.
    return (
      first >= 0 && count("number", 0) > count("word", first) && count("number", 0) * 3 >= count("word", 0)
    );
  });
}

function findValues({ name, block: whole }: Range): { values: Block; needsLabels: boolean } | null {
  const block = withoutBlankTail(withoutBlankTail(whole).turned()).turned();
  if (block.width === 1) return { values: block, needsLabels: false };
  const [label, above] = [labelOf(block.at(0, 0)), block.at(-1, 1)];
  // One place and its quantity, under its header or none.
  const isLine =
    block.width === 2 &&
    kindOf(label) === "word" &&
    !isMargin(label) &&
    (isBlank(above) || isMargin(labelOf(above)));
  if (block.height === 1 && isLine) return { values: block.slice(0, 1), needsLabels: false };
  if (block.height === 1) return { values: block.turned(), needsLabels: false };
  const ways = [block, block.turned()].map((way) => ({ way, columns: numberColumns(way) }));
  const take = (
    way: Block,
    column: number,
    needsLabels = false,
  ): { values: Block; needsLabels: boolean } => ({
    values: way.slice(0, column, way.height, 1),
    needsLabels,
  });
  for (const { way, columns } of ways) if (columns.length === 1) return take(way, columns[0]);
  for (const { way, columns } of ways) {
    const headed = columns.filter((column) => {
      const heading = way.at(way.column(column).map(kindOf).indexOf("number") - 1, column);
      return mentions(heading, name === "Supply" ? "supply" : "demand") && !mentions(heading, "cost");
    });
    if (headed.length === 1) return take(way, headed[0]);
  }
  for (const { way, columns } of ways) {
    const coded =
      columns.length === 2 &&
      way.column(columns[0]).every((value) => isCode(value) || kindOf(value) !== "number");
    if (coded) return take(way, columns[1], true);
  }
  return null;
}

export function shapeFault({ name, block }: Range, findings: Findings): void {
  const found = `${name} covers ${block.height} × ${block.width} cells, and it is not clear which hold the quantities.`;
  findings.fault(name, block.area, `${found} Give one row or one column of numbers.`);
}

export function readList(range: Range, others: Area[], findings: Findings): List | null {
  const found = findValues(range);
  if (!found) {
    shapeFault(range, findings);
    return null;
  }
  const content = found.values.column(0).map(contentOf);
  return { ...makeAxis(range.name, found.values, content, others), range, needsLabels: found.needsLabels };
}
