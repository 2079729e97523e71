/** Finds the values within a range of warehouses, which may take in a header and labels. */
import { parseFormula } from "../../../solver/costs/formula";
import { type Axis, makeAxis } from "../places/axis";
import { type Block, indices } from "../../../workbook/block";
import { isBlank, keyOf, kindOf, labelOf } from "../../../workbook/cells";
import type { Range } from "../../findings";
import type { Places } from "../places/places";
import { mentions } from "../../words/labels";
import type { Area, CellValue } from "../../../workbook/source";

export const PARTS = ["coefficient", "exponent", "shape", "limit"] as const;
export type Part = (typeof PARTS)[number];

/** The rows below any header, from the first column of values on, and the column of each part. */
export interface Table {
  axis: Axis;
  columns: Record<Part, number>;
}

export function partNamed(header: CellValue): Part | undefined {
  // In a formula, MAX is no limit and POWER no exponent. Every place's label may come here, so few are parsed.
  const label = labelOf(header);
  const withoutCalls = label.replace(/\b(max|power)\s*\((?=.*[,;])/gi, "(");
  const words = withoutCalls !== label && looksLikeFormula(header) ? withoutCalls : header;
  return PARTS.find((part) => mentions(words, part));
}

export function saysNone(value: CellValue): boolean {
  return isBlank(value) || /^(none|no|n\/a|-+)$/.test(keyOf(value));
}

export function formulaIn(value: CellValue): string {
  return labelOf(value).replace(/^=\s*/, "");
}

/** Text that is meant as a formula, even a faulty one, as against a label or a heading. */
export function looksLikeFormula(value: CellValue): boolean {
  const text = formulaIn(value);
  return (
    kindOf(value) === "word" &&
    ("evaluate" in parseFormula(text) || (/[*^+(]/.test(text) && /\b[yw]\b/i.test(text)))
  );
}

function isValue(value: CellValue): boolean {
  return kindOf(value) === "number" || (looksLikeFormula(value) && !partNamed(value));
}

function isHeading(value: CellValue): boolean {
  return partNamed(value) !== undefined || mentions(value, "cost", "place", "from", "to");
}

/** The part that each column holds: what its header says if the headers fit together, else what its position says. */
function partsOf(headers: CellValue[]): (Part | undefined)[] {
  const named = headers.map(
    (header) => partNamed(header) ?? (mentions(header, "cost") ? "coefficient" : undefined),
  );
  if (!named.includes("coefficient")) named[0] = "coefficient";
  const parts = named.map((part, column) => part ?? PARTS.at(column));
  return parts.every((part, column) => !part || parts.indexOf(part) === column) ? parts : [...PARTS];
}

export function findTable({ name }: Range, block: Block, places: Places, others: Area[]): Table {
  const known = new Set(places.aliases.flatMap(({ keys }) => keys));
  const isHeader = (row: number): boolean => {
    const cells = block.row(row);
    const words = cells.filter((value) => kindOf(value) === "word" && !saysNone(value));
    // With just a row for each place, a word that heads nothing is a slip in the first place's row.
    if (block.height === places.labels.length && !words.some(isHeading)) return false;
    return words.length > 0 && !cells.some(isValue) && !known.has(keyOf(cells[0]));
  };
  let top = 0;
  for (let row = 0; row < block.height - 1; row++) {
    if (isHeader(row)) top = row + 1;
    else if (!block.row(row).every(isBlank)) break;
  }
  const rows = block.slice(top, 0);
  const holdsLabels = (column: number): boolean => {
    const filled = rows.column(column).filter((value) => !isBlank(value));
    if (filled.length === 0 || column === block.width - 1 || partNamed(rows.at(-1, column)) === "coefficient")
      return false;
    if (filled.every((value) => kindOf(value) === "word" && !looksLikeFormula(value) && !saysNone(value))) {
      return (
        filled.some((value) => known.has(keyOf(value)) || /^(all|every|each)\b/.test(keyOf(value))) ||
        top > 0 ||
        filled.length > 1
      );
    }
    const allKnown =
      filled.length === places.labels.length && filled.every((value) => known.has(keyOf(value)));
    // Coefficients 1, 2, 3 look just like places 1, 2, 3, so numbers need a header or a fifth column to be labels.
    const shown = block.width - column > PARTS.length || partNamed(rows.at(-1, column + 1)) === "coefficient";
    return allKnown && (shown || filled.some((value) => !isValue(value)));
  };
  let left = 0;
  while (holdsLabels(left)) left++;
  const body = rows.slice(0, left);

  const parts = partsOf(body.row(-1));
  const [coefficient, exponent, shape, limit] = PARTS.map((part) => parts.indexOf(part));
  const content = indices(body.height).map((row) => (body.row(row).every(isBlank) ? "blank" : "number"));
  return {
    axis: makeAxis(name, body, content, others, true),
    columns: { coefficient, exponent, shape, limit },
  };
}
