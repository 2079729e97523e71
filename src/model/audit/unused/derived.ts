/** A column is not left over if the model's numbers were worked out from it, or it from them. */
import { parseArea } from "../../../workbook/address";
import { overlapsAny } from "../../../workbook/block";
import { keyOf } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import type { Book } from "../../book";
import { type Series, numbersOf } from "../search/tables";

const LINES_TRIED = 40;
const MOST_COLUMNS = 8;
/** An export's figures are rounded to cents, each on its own. */
const ROUNDING = 0.0151;

const PAIRINGS: ((a: number, b: number) => number)[] = [
  (a, b) => a * b,
  (a, b) => a / b,
  (a, b) => a - b,
  (a, b) => a * (1 + b),
  (a, b) => a * (1 + b / 100),
  (a, b) => a * (1 - b),
  (a, b) => a * (1 - b / 100),
];

function agrees(target: number[], value: (line: number) => number): boolean {
  return target.every(
    (wanted, line) => Math.abs(value(line) - wanted) <= Math.min(ROUNDING, wanted * 0.02) + 1e-9,
  );
}

/** Those of `others` that `used` is the sum of, with at most one product or quotient among the terms. */
export function partsOf(used: Series, others: Series[]): Series[] {
  const lines = [...numbersOf(used).entries()]
    .filter(([, value]) => !Number.isNaN(value))
    .slice(0, LINES_TRIED);
  const target = lines.map(([, value]) => value);
  const columns = others.slice(0, MOST_COLUMNS).map((each) => {
    const numbers = numbersOf(each);
    return lines.map(([line]) => numbers[line] || 0);
  });
  if (target.length < 2) return [];
  const terms: { taken: number; value: (line: number) => number }[] = [{ taken: 0, value: () => 0 }];
  columns.forEach((a, i) =>
    columns.forEach((b, j) => {
      for (const pairing of i === j ? [] : PAIRINGS)
        terms.push({ taken: (1 << i) | (1 << j), value: (line) => pairing(a[line], b[line]) });
    }),
  );
  for (const { taken, value } of terms) {
    for (let added = 0; added < 1 << columns.length; added++) {
      if (added & taken) continue;
      const sum = (line: number): number =>
        columns.reduce((total, column, at) => total + ((added >> at) & 1) * column[line], value(line));
      if (agrees(target, sum))
        return others.filter((_, at) => at < MOST_COLUMNS && ((added | taken) >> at) & 1);
    }
  }
  return [];
}

/** Whether a column is `used` times another column, as last week's spend is. */
export function isProductOf(series: Series, used: Series, others: Series[]): boolean {
  const [target, base] = [series, used].map((each) => numbersOf(each).map((value) => value || 0));
  return others.some((other) => {
    const factor = numbersOf(other);
    return other !== series && agrees(target, (line) => base[line] * (factor[line] || 0));
  });
}

/** Whether a column is `used` at another scale, as the same rate in a second currency is. */
export function isMultipleOf(series: Series, used: Series): boolean {
  const [target, base] = [series, used].map((each) => numbersOf(each).map((value) => value || 0));
  const [sum, baseSum] = [target, base].map((all) => all.reduce((total, value) => total + value, 0));
  return target.length > 2 && agrees(target, (line) => (base[line] * sum) / baseSum);
}

const REFERENCE =
  /(?:'(?:[^']|'')+'!|[\p{L}\p{N}_.]+!)?\$?[A-Z]{1,3}\$?\d*(?::\$?[A-Z]{1,3}\$?\d*)?(?![\w(])/gu;

/** A test of whether the formulas in some cells refer to a row, a column or a grid. It costs a round trip if they use names. */
export async function feeds(
  { source, outline }: Book,
  cells: Area[],
  formulas: string[],
): Promise<(of: Pick<Series, "header" | "area">) => boolean> {
  const areas = formulas.flatMap((formula, at) =>
    [...formula.replace(/"[^"]*"/g, "").matchAll(REFERENCE)].map(([text]) =>
      parseArea(text, cells[at].sheet),
    ),
  );
  const words = new Set(
    formulas
      .join(" ")
      .toLowerCase()
      .split(/[^\p{L}\p{N}_.]+/u),
  );
  const names = outline.names.filter(({ name }) => words.has(name.toLowerCase()));
  for (const target of names.length > 0 ? await source.resolve(names) : [])
    if (target.kind === "area") areas.push(target.area);
  const columns = formulas.flatMap((formula) =>
    [...formula.matchAll(/\[@?([^[\]]+)\]/g)].map(([, name]) => keyOf(name)),
  );
  return ({ header, area }) => overlapsAny(area, areas) || columns.includes(keyOf(header));
}
