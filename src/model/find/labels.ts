/** The labels that an input's places may go by, as evidence for which column of another list names them. */
import { type Block, indices } from "../../workbook/block";
import { keyOf, kindOf } from "../../workbook/cells";
import type { BoundList } from "../binding";
import { Findings, type Ranges } from "../findings";
import { readList } from "../read/places/list";
import { mayLabel } from "./lists/columns";
import type { Side } from "./lists/quantities";

/** The lines in which a grid's labels may stand, from within its range outward. */
const EDGE = indices(16).map((step) => 1 - step);
/** Further out stand places' details, among which only words can be labels. */
const NEAR = -3;
const LINES_SAMPLED = 50;

export function labelsAround(grids: Block[]): Set<string> {
  const keys = new Set<string>();
  for (const block of grids.flatMap((grid) => [grid, grid.turned()])) {
    const before = keys.size;
    for (const column of EDGE.filter((each) => each < block.width)) {
      const sample = indices(Math.min(block.height, LINES_SAMPLED)).map((row) =>
        kindOf(block.at(row, column)),
      );
      // Beyond a gap stands something else.
      if (column < 0 && keys.size > before + 1 && sample.every((kind) => kind === "blank")) break;
      // Within the range, numbers are labels only under a corner.
      const takesNumbers = (column < 0 && column >= NEAR) || (column === 0 && sample[0] !== "number");
      for (const value of block.column(column))
        if (takesNumbers || (typeof value === "string" && kindOf(value) === "word")) keys.add(keyOf(value));
    }
  }
  keys.delete("");
  return keys;
}

/** `list` is the list that the side's range is a part of, if it is. */
export function labelsOfList(ranges: Ranges, side: Side, list: BoundList | null): Set<string> {
  const range = ranges[side];
  const names = ranges[side === "Supply" ? "SupplierNames" : "ConsumerNames"]?.block;
  const columns = list?.columns.filter((column) => mayLabel(column) && !column.role) ?? [];
  const beside = range && columns.length === 0 ? readList(range, [], new Findings(null))?.labels : [];
  const given = names ? (names.width > names.height ? names.row(0) : names.column(0)).map(keyOf) : [];
  const keys = new Set([...[...columns, ...(beside ?? [])].flatMap((each) => each.keys), ...given]);
  keys.delete("");
  return keys;
}
