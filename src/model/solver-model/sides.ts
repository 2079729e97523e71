/** The suppliers and consumers of a Solver model, from the bounds on the two ends of its routes. */
import type { Warehouse } from "../../solver/types";
import { listNames, plural } from "../../solver/words";
import { type Block, around, cellCount, indices } from "../../workbook/block";
import type { Findings, Range } from "../findings";
import { type Places, SIDES, labelPlaces, quantityCure } from "../read/places/places";
import { mentions } from "../vocabulary";
import type { End } from "./ends";
import type { Linear, Scope } from "./linear";
import type { Bound } from "./rules";

/** The bound that is each place's quantity; the caller has checked that there is one. */
function quantityBounds({ sizes, most, least }: End): Bound[] {
  return sizes.map((_, place) => (most[place] ?? least[place])!);
}

/** The quantities as a column, if they are one row or column of cells in the places' order. */
export function quantityLine(end: End, scope: Scope): Block | undefined {
  const bounds = quantityBounds(end);
  const area = around(bounds.map(({ cell }) => cell));
  if (!area || cellCount(area) !== bounds.length || Math.min(area.rows, area.columns) > 1) return undefined;
  const inOrder = bounds.every(
    ({ cell, isCell }, place) => isCell && cell.row + cell.column === area.row + area.column + place,
  );
  const block = inOrder ? scope.sheet(area.sheet)?.view(area) : undefined;
  return area.columns > 1 ? block?.turned() : block;
}

/** How strongly an end looks like the suppliers: first by its headings, then by "at most" and "at least". */
export function supplierScore(end: End, scope: Scope): number {
  const line = quantityLine(end, scope);
  const headings = line ? [line.at(-1, 0), line.at(-1, -1), line.at(-2, 0), line.at(-2, -1)] : [];
  const worded =
    headings
      .map((text) => Number(mentions(text, "supply")) - Number(mentions(text, "demand")))
      .find(Boolean) ?? 0;
  const only = (a: End["most"], b: End["most"]): number =>
    Number(end.sizes.some((_, place) => a[place] && !b[place]));
  return 8 * end.hint + 4 * worded + only(end.most, end.least) - only(end.least, end.most);
}

export function placesAt(
  end: End,
  input: Places["input"],
  names: Range | undefined,
  linear: Linear,
  findings: Findings,
): Places {
  const bounds = quantityBounds(end);
  const cells = bounds.map(({ cell }) => cell);
  const quantities = bounds.map(({ value, cell, isCell }) =>
    isCell ? findings.number(linear.value(cell), input, cell, quantityCure(input)) || 0 : value,
  );
  const area = bounds.every(({ isCell }) => isCell) ? around(cells) : null;
  const total = Number(quantities.reduce((sum, quantity) => sum + quantity, 0).toPrecision(15));
  findings.took({
    name: input,
    foundBy: "solver",
    area,
    size: plural(cells.length, SIDES[input].noun),
    total,
  });
  const order = { lines: indices(cells.length), size: cells.length };
  return labelPlaces(
    { input, quantities, cells, aliases: end.labels, listOrder: order, gridOrder: order },
    names,
    findings,
  );
}

/** "At most" is a free warehouse, limited by any "at least"; "exactly" is none. */
export function warehousesAt({ most, least }: End, { quantities }: Places): (Warehouse | null)[] {
  return quantities.map((quantity, place) => {
    const [upper, lower] = [most[place], least[place]];
    if (!upper || lower?.value === upper.value) return null;
    const free = { shape: "power", coefficient: 0, exponent: 1 } as const;
    return lower && lower.value > 0
      ? { ...free, limit: Number((quantity - lower.value).toPrecision(15)) }
      : free;
  });
}

/** A place that Solver lets exceed its quantity is held to it here; the warning says so where that can matter. */
export function warnOfExcess({ most }: End, { labels }: Places, findings: Findings): void {
  const unbounded = labels.filter((_, place) => !most[place]);
  if (unbounded.length === 0) return;
  findings.warnings.push(
    `Solver lets ${listNames(unbounded)} go above the stated quantity (>=). That was not carried over: here the quantity is exact.`,
  );
}
