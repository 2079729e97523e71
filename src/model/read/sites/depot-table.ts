/** Tells the labels and the columns of a table of depots. A column has a part only if its header plainly says so. */
import { type Block, indices } from "../../../workbook/block";
import { isBlank, keyOf, kindOf, labelOf } from "../../../workbook/cells";
import type { CellValue } from "../../../workbook/source";
import type { Filters } from "../../binding";
import { isMargin, mentions } from "../../words/labels";
import { withoutBlankTail } from "../places/list";
import type { Labels } from "../places/axis";
import { labelsFrom } from "../places/places";

export const DEPOT_HEADERS = {
  capacity: "Capacity",
  unitCost: "Unit cost",
  fixedCost: "Fixed cost",
  curve: "Curve",
} as const;

export type DepotPart = keyof typeof DEPOT_HEADERS;

export interface DepotTable {
  /** The rows under the headers, which are its row −1. */
  body: Block;
  /** The rows that each hold a depot. */
  rows: number[];
  /** Those of `rows` whose depots have no line that KeepOnly keeps. */
  leftOut: number[];
  /** Each set of labels, such as codes and names, with an entry for each of `rows`. */
  aliases: Labels[];
  /** The other columns that hold anything. */
  columns: { at: number; header: string; part?: DepotPart; filtered: boolean }[];
}

const LOAD = "(unit|piece|item|pallet|case|box|tonne|ton|t|kg|m3)s?";
const PERIOD = "(day|week|month|year)";
const PLAINLY: [DepotPart, RegExp][] = [
  ["curve", /\bcurve\b/],
  [
    "fixedCost",
    /\bfixed\b|fixkosten|fixe kosten|\bopening cost|^(annual )?rent\b|co[uû]ts? fixe|cost[eo]s? fi[js]/,
  ],
  [
    "unitCost",
    new RegExp(
      `\\b(unit|handling|variable|throughput) (cost|fee|rate|charge)|^handling( *[([].*)?$|` +
        `\\b(cost|fee|rate|charge|handling)\\b.*(per |/ ?)${LOAD}\\b|(umschlags?|stück)kosten`,
    ),
  ],
  [
    "capacity",
    new RegExp(
      `^((max|maximum|depot|hub|dc|handling|throughput|daily|weekly|monthly|annual)\\.? )*` +
        `(capacity|cap|limit|max\\.? throughput|maximum throughput|kapazität|capacité|capacidade?|capacità)` +
        `(,? (in )?${LOAD})?(( per |/)${PERIOD})?( *[([].*)?$`,
    ),
  ],
];
/** Room to keep goods in, and what keeping them costs, are not about what passes through. */
const STORAGE = /stor(age|ing)|holding|\bm2\b|\bsq|positions|slots/;
const HEADING =
  /^(the )?((candidate|possible) )?(depot|hub|dc|warehouse|site|location|name|lager|code|id)s?( (name|code|id|no)s?)?\W*$/;
const DEEPEST_HEADER = 5;

export function depotPart(header: CellValue): DepotPart | undefined {
  const words = keyOf(labelOf(header).replace(/([a-z])([A-Z])|_/g, "$1 $2"));
  const parts = PLAINLY.filter(([, pattern]) => pattern.test(words)).map(([part]) => part);
  if (STORAGE.test(words) || (parts.includes("fixedCost") && parts.includes("unitCost"))) return undefined;
  return parts[0];
}

function isHeaderRow(block: Block, row: number): boolean {
  const cells = block.row(row).filter((value) => !isBlank(value));
  if (cells.length === 0 || cells.some((value) => kindOf(value) === "number")) return false;
  if (cells.some((value) => HEADING.test(keyOf(value)) || depotPart(value))) return true;
  // Words over numbers are headers in any language.
  return indices(block.width).some(
    (column) =>
      column > 0 &&
      kindOf(block.at(row, column)) === "word" &&
      kindOf(block.at(row + 1, column)) === "number",
  );
}

/** With a row for each depot. */
function upright(block: Block): Block {
  const namesParts = (cells: CellValue[]): boolean => cells.slice(1).some(depotPart);
  if (namesParts(block.row(0)) || namesParts(block.row(-1))) return block;
  if (namesParts(block.column(0)) || namesParts(block.column(-1))) return block.turned();
  const isRowOfLabels = block.height === 1 && block.row(0).every((value) => kindOf(value) !== "number");
  return isRowOfLabels ? block.turned() : block;
}

export function findDepotTable(range: Block, keep: Filters["keep"] = []): DepotTable {
  const block = upright(withoutBlankTail(withoutBlankTail(range).turned()).turned());
  const headers = indices(Math.min(block.height - 1, DEEPEST_HEADER)).filter((row) =>
    isHeaderRow(block, row),
  );
  const body = block.slice((headers.at(-1) ?? -1) + 1, 0);
  const filled = indices(body.width).filter((at) => !body.column(at).every(isBlank));
  const lines = indices(body.height).filter(
    (row) => !body.row(row).every(isBlank) && !isMargin(labelOf(body.at(row, filled[0]))),
  );
  const headerOf = (at: number): string =>
    kindOf(body.at(-1, at)) === "word" ? labelOf(body.at(-1, at)) : "";
  const keptIn = (at: number): string[] =>
    keep.flatMap(([header, value]) => (header && keyOf(header) === keyOf(headerOf(at)) ? keyOf(value) : []));
  const tests = filled.map((at) => ({ at, kept: keptIn(at) })).filter(({ kept }) => kept.length > 0);
  const isKept = (row: number): boolean =>
    tests.every(({ at, kept }) => kept.includes(keyOf(body.at(row, at))));
  const depotOf = (row: number): string => keyOf(body.at(row, filled[0]));
  // A depot with no line left still has its routes, so it keeps one line to be closed by.
  const seen = new Set(lines.filter(isKept).map(depotOf));
  const rows = lines.filter((row) => isKept(row) || (!seen.has(depotOf(row)) && seen.add(depotOf(row))));
  const holdsLabels = (at: number): boolean => {
    const cells = rows.map((row) => body.at(row, at));
    if (depotPart(headerOf(at))) return false;
    if (at === filled[0]) return true;
    const areNames = mentions(headerOf(at), "place") && cells.every((value) => kindOf(value) === "word");
    return areNames && new Set(cells.map(keyOf)).size === rows.length;
  };
  const labelled = filled.filter(holdsLabels);
  return {
    body,
    rows,
    leftOut: rows.filter((row) => !isKept(row)),
    aliases: labelled.map((at) =>
      labelsFrom(
        rows.map((row) => labelOf(body.at(row, at))),
        (depot) => body.cell(rows[depot], at),
        true,
      ),
    ),
    columns: filled
      .filter((at) => !labelled.includes(at))
      .map((at) => ({
        at,
        header: headerOf(at),
        part: depotPart(headerOf(at)),
        filtered: keptIn(at).length > 0,
      })),
  };
}
