/** A labelled table on a sheet, and the sums along its lines. */
import { nearlyEqual, roughNumber } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import { type Line, type Side, isQuantity, placesOf } from "./lines";

export interface Table {
  /** Its rows, and its columns as the rows of the turned page. */
  sides: [Side, Side];
  /** The corner, then the titles above it, nearest first, then the sheet's name. */
  captions: string[];
  area: Area;
}

export function numberAt({ page }: Side, line: Line, across: Line): number {
  return roughNumber(page.block.at(line.at, across.at));
}

export function sumAlong(side: Side, line: Line, across: Line[]): number {
  return across.reduce((sum, other) => sum + (numberAt(side, line, other) || 0), 0);
}

/** Whether a line holds the sums of the table's places. */
export function holdsSums({ sides }: Table, at: number, line: Line): boolean {
  const [places, across] = [placesOf(sides[at]).filter((other) => other !== line), placesOf(sides[1 - at])];
  return (
    places.length > 0 &&
    across.every((other) =>
      nearlyEqual(numberAt(sides[at], line, other) || 0, sumAlong(sides[1 - at], other, places)),
    )
  );
}

/** Some places, and any unlabelled line between them and the margin: a place that has lost its label. */
export function withStrays(table: Table, at: number, places: Line[]): Line[] {
  const { lines } = table.sides[at];
  const margin = lines.find(isQuantity)?.at ?? -1;
  const strays = lines.filter(
    (line) => line.role === "unlabelled" && line.at < margin && !holdsSums(table, at, line),
  );
  return [...places, ...strays].sort((a, b) => a.at - b.at);
}
