/** The labels beside some cells. The cells are walked from together, so that one stray word names nothing. */
import { keyOf, kindOf, labelOf } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import { isMargin } from "../../words/labels";
import type { Sheets } from "../formulas/sheets";
import type { Label } from "./graph";

export interface Start {
  cell: Area;
  way: "left" | "up";
}

/** A label, or none, for each of some places. */
export type Labelling = (Label | undefined)[];

const FARTHEST = 80;
const WIDEST_GAP = 3;
const CELLS_SAMPLED = 40;

export function moved({ cell, way }: Start, steps: number): Area {
  const { sheet, row, column } = cell;
  return {
    sheet,
    row: row - (way === "up" ? steps : 0),
    column: column - (way === "left" ? steps : 0),
    rows: 1,
    columns: 1,
  };
}

export function areDistinct(labels: Labelling): labels is Label[] {
  return labels.every(Boolean) && new Set(labels.map((label) => keyOf(label!.text))).size === labels.length;
}

/** A number that the model reads, or that a formula gives, is a quantity or a cost, and never a name. */
export function kindAt(cell: Area, sheets: Sheets): "word" | "code" | "gap" | "other" {
  const value = sheets.value(cell);
  const kind = kindOf(value);
  if (kind === "word") return isMargin(labelOf(value)) ? "other" : "word";
  if (kind === "sign" || typeof value === "object" || sheets.reaches(cell)) return "other";
  if (kind === "number")
    return Number.isInteger(Number(value)) && !/[-+*/(]/.test(sheets.formula(cell)) ? "code" : "other";
  return kind === "blank" ? "gap" : /\p{L}/u.test(labelOf(value)) ? "word" : "other";
}

/** The lines of words, nearest first, and the farthest line of numbers before them. */
function walk(starts: Start[], sheets: Sheets): { words: Labelling[]; codes?: Labelling } {
  const sample = starts.filter((_, at) => at % Math.ceil(starts.length / CELLS_SAMPLED) === 0);
  const words: Labelling[] = [];
  let codes: Labelling | undefined;
  const labelsAt = (steps: number): Labelling =>
    starts.map((start) => {
      const cell = moved(start, steps);
      return ["word", "code"].includes(kindAt(cell, sheets))
        ? { text: labelOf(sheets.value(cell)), cell }
        : undefined;
    });
  const { row, column } = starts[0].cell;
  const farthest = Math.min(FARTHEST, starts[0].way === "up" ? row : column);
  for (let [steps, gap] = [1, 0]; steps <= farthest && words.length < 4; steps++) {
    const kinds = sample.map((start) => kindAt(moved(start, steps), sheets));
    gap = kinds.every((kind) => kind === "gap") ? gap + 1 : 0;
    const isNamed = words.some((line) => line.every(Boolean));
    if (gap > WIDEST_GAP || (gap > 0 && (codes ?? isNamed)) || (isNamed && !kinds.includes("word"))) break;
    if (kinds.includes("word")) words.push(labelsAt(steps));
    else if (kinds.every((kind) => kind === "code") && areDistinct(labelsAt(steps))) codes = labelsAt(steps);
  }
  return { words, codes };
}

/** A name that stands only on the first of its rows holds for the others. */
function filledDown(labels: Labelling): Labelling {
  let last: Label | undefined;
  return labels.map((label) => (last = label ?? last));
}

export function joined(a: Labelling, b: Labelling): Labelling {
  return a.map((label, at) => label && b[at] && { text: `${label.text}, ${b[at].text}`, cell: label.cell });
}

export interface Beside {
  /** A line of words that tells the places apart, or two that do so together. */
  words: Labelling;
  codes: Labelling;
  /** The nearest words that most places have, whether or not they differ. */
  nearest: Labelling;
}

export function labelsBeside(starts: (Start | null)[], sheets: Sheets): Beside {
  const found: Beside = {
    words: starts.map(() => undefined),
    codes: starts.map(() => undefined),
    nearest: starts.map(() => undefined),
  };
  const bands = new Map<string, number[]>();
  starts.forEach((start, place) => {
    const key =
      start && `${start.cell.sheet}!${start.way}${start.way === "up" ? start.cell.row : start.cell.column}`;
    if (key) (bands.get(key) ?? bands.set(key, []).get(key)!).push(place);
  });
  for (const band of bands.values()) {
    band.sort(
      (a, b) => starts[a]!.cell.row - starts[b]!.cell.row || starts[a]!.cell.column - starts[b]!.cell.column,
    );
    const { words, codes } = walk(
      band.map((place) => starts[place]!),
      sheets,
    );
    const pairs = words.slice(1).map((far, at) => joined(filledDown(far), words[at]));
    const best = words.find(areDistinct) ?? pairs.find(areDistinct);
    const nearest = words.find((line) => line.filter(Boolean).length * 2 > band.length);
    band.forEach((place, at) => {
      [found.words[place], found.codes[place], found.nearest[place]] = [
        best?.[at],
        codes?.[at],
        nearest?.[at],
      ];
    });
  }
  return found;
}
