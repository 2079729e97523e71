/** The lines of a range that may each stand for a place, and the labels beside them. */
import { type Block, NO_SHEET, indices, overlapsAny } from "../../../workbook/block";
import {
  type Kind,
  isBlank,
  isCode,
  keyOf,
  keysOf,
  kindOf,
  labelOf,
  nearlyEqual,
  roughNumber,
} from "../../../workbook/cells";
import type { InputName } from "../../model";
import { isMargin } from "../../words/labels";
import type { Area, CellValue } from "../../../workbook/source";

/** What a line holds: at least one number, only text, or nothing. */
export type Content = "number" | "text" | "blank";

/** A row or column that may hold the labels. Each list has an entry for every line of the axis. */
export interface Labels {
  texts: string[];
  keys: string[];
  cell: (line: number) => Area;
  /** Numbers, or one text throughout, which may well be something else. */
  weak: boolean;
  /** In the same table as the range, with no gap and other numbers between. */
  firm: boolean;
  /** Firm, with no other input between: they were written for this range. */
  own: boolean;
  /** Within another input's range, or a mere hint: good for matching, but not for naming places. */
  borrowed: boolean;
}

export interface Axis {
  input: InputName;
  /** The values; each row of the block is a line. */
  block: Block;
  content: Content[];
  /** Nearest first. */
  labels: Labels[];
  /** The lines labelled as totals or as a tableau's margin, with that label. */
  margins?: Map<number, string>;
  /** The lines that are no places of their own: KeepOnly leaves them out, or they are added to another. */
  skipped?: Set<number>;
  /** The keys of places that other ranges may have though this one leaves them out. */
  filtered?: Set<string>;
  /** The label cells of the lines that KeepOnly leaves out. */
  cut?: Area[];
  /** It is a list with headers, as an export is. One of orders may well lack some consumers. */
  isExport?: boolean;
}

const WIDEST_GAP = 2;
const MOST_LABELS = 12;
const LINES_SAMPLED = 100;
/** Labels that count only where they match. */
const HINT = { weak: true, firm: true, own: false, borrowed: true };
export const FARTHEST_LABELS = 64;

function labelsIn(block: Block, column: number, traits: Omit<Labels, "texts" | "keys" | "cell">): Labels {
  const texts = block.column(column).map(labelOf);
  return { texts, keys: keysOf(texts), cell: (line) => block.cell(line, column), ...traits };
}

/** What a neighbouring column mostly holds, on the lines that count. */
function survey(block: Block, column: number, lines: number[], sparse: boolean): Exclude<Kind, "mark"> {
  const counts = { blank: 0, number: 0, mark: 0, sign: 0, word: 0 };
  for (const line of lines) counts[kindOf(block.at(line, column))]++;
  if (counts.blank * 2 >= lines.length) return counts.number > 0 ? "number" : "blank";
  // One word beside a mostly empty range is its title.
  if (sparse && block.height > 1 && block.column(column).filter(labelOf).length < 2) return "blank";
  if (counts.sign * 2 > lines.length) return "sign";
  return counts.word > 0 && counts.word >= counts.number ? "word" : "number";
}

function isMarginCell(value: CellValue): boolean {
  return typeof value === "string" && isMargin(labelOf(value));
}

function areCodes(block: Block, column: number, lines: number[]): boolean {
  const values = lines.map((line) => block.at(line, column)).filter((value) => labelOf(value) !== "");
  const fit = values.every((value) => isCode(value) || kindOf(value) === "word");
  return fit && values.length * 2 > lines.length && new Set(keysOf(values)).size * 2 > values.length;
}

/**
 * Walks left from the values, past signs, totals and other blocks, and collects what could be labels.
 * `others` are the other inputs' ranges; `sparse` says that blank lines are places too.
 */
export function makeAxis(
  input: InputName,
  block: Block,
  content: Content[],
  others: Area[],
  sparse = false,
): Axis {
  const held = indices(block.height).filter((line) => content[line] === "number");
  const lines = held.length > 0 ? held : indices(block.height);
  const sample = lines.filter((_, at) => at % Math.ceil(lines.length / LINES_SAMPLED) === 0);
  const middle = lines[lines.length >> 1] ?? 0;
  const inOther = (column: number): boolean =>
    block.area.sheet !== NO_SHEET && overlapsAny(block.cell(middle, column), others);
  const [labels, hints]: Labels[][] = [[], []];
  const crossed = { gap: false, numbers: false, input: false, words: false };
  let gap = 0;
  for (
    let column = -1;
    column >= -FARTHEST_LABELS && gap <= WIDEST_GAP && labels.length < MOST_LABELS;
    column--
  ) {
    const borrowed = inOther(column);
    const kind = survey(block, column, sample, sparse);
    gap = kind === "blank" && !borrowed ? gap + 1 : 0;
    if (gap > 0 && crossed.words) break;
    const firm = !(crossed.gap && (crossed.numbers || crossed.input));
    const traits = { firm, own: firm && !crossed.input && !borrowed, borrowed };
    if (kind === "word") {
      const distinct = new Set(lines.map((line) => keyOf(block.at(line, column))));
      const same = lines.length > 1 && distinct.size === 1;
      // The word beside a lone number may be its heading, and text that fills another input labels nothing.
      const heading = lines.length === 1 && isMargin(labelOf(block.at(middle, column)));
      if (!heading && !(borrowed && distinct.size * 2 <= lines.length))
        labels.push(labelsIn(block, column, { ...traits, weak: same }));
      crossed.words ||= !borrowed;
    } else if (
      kind === "number" &&
      (!borrowed || lines.some((line) => isMarginCell(block.at(line, column))))
    ) {
      // Places' numbers stand at the outer edge of a run of numbers.
      const outermost = survey(block, column - 1, sample, sparse) !== "number";
      if (outermost && areCodes(block, column, lines))
        labels.push(labelsIn(block, column, { ...traits, weak: true }));
      crossed.numbers = true;
    }
    // Labels with half of them missing still show when the order differs.
    const half =
      kind !== "word" &&
      traits.own &&
      labels.length === 0 &&
      lines.filter((line) => !isBlank(block.at(line, column))).length * 2 === lines.length;
    if (half) hints.push(labelsIn(block, column, HINT));
    crossed.gap ||= gap > 0;
    crossed.input ||= borrowed;
  }
  // Words past the values are more often remarks than labels.
  if (survey(block, block.width, sample, sparse) === "word") {
    hints.push(
      labelsIn(block, block.width, { ...HINT, firm: !labels.some(({ firm, weak }) => firm && !weak) }),
    );
  }
  const margins = new Map<number, string>();
  for (const { texts } of labels.filter(({ firm }) => firm)) {
    texts.forEach((text, line) => isMargin(text) && margins.set(line, text));
  }
  return { input, block, content, labels: [...labels, ...hints], margins };
}

/** The labels to show for some lines: words before numbers, and those that tell the lines apart first. */
export function shownLabels(axis: Axis, lines: number[]): Labels | undefined {
  const distinct = ({ keys }: Labels): boolean =>
    new Set(lines.map((line) => keys[line])).size === lines.length;
  const firm = axis.labels.filter(({ firm, borrowed }) => firm && !borrowed);
  const words = firm.filter(({ weak }) => !weak);
  return words.find(distinct) ?? firm.find(distinct) ?? words[0];
}

/** Whether a line holds the sums of some others. */
export function isSumOf({ block }: Axis, line: number, others: number[]): boolean {
  const columns = indices(block.width).filter((column) => !Number.isNaN(roughNumber(block.at(line, column))));
  const sum = (column: number): number =>
    others.reduce((total, other) => total + (roughNumber(block.at(other, column)) || 0), 0);
  return (
    columns.length > 0 &&
    columns.every((column) => nearlyEqual(roughNumber(block.at(line, column)), sum(column)))
  );
}

/** The address of a line's values. */
export function lineArea({ block }: Axis, line: number): Area {
  return block.cell(line, 0, 1, block.width);
}
