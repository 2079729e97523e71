/** Tells the grid of costs from the plan and the other grids that have the same labels. */
import { type Block, indices, overlapsAny } from "../../../workbook/block";
import { isBlank, nearlyEqual } from "../../../workbook/cells";
import { mentions, saysOnly } from "../../words/labels";
import type { Area, CellValue } from "../../../workbook/source";
import { Header } from "../../words/header";
import { meaningOf } from "../../words/meaning";
import { type Line, placesOf } from "./lines";
import { type Quantities, keysOf } from "./quantities";
import { type Table, holdsSums, sumAlong, withStrays } from "./table";

/** "doubtful" is a grid with sums beside it or a title that mentions a plan: costs only for want of others. */
export type Purpose =
  "cost" | "profit" | "distance" | "untitled" | "doubtful" | "capacity" | "minimum" | "plan";

export interface Grid {
  table: Table;
  block: Block;
  keys: Set<string>[];
}

function spanOf(table: Table, at: number): [number, number] {
  const lines = withStrays(table, at, placesOf(table.sides[at], true));
  return [lines[0].at, lines[lines.length - 1].at - lines[0].at + 1];
}

export function gridOf(table: Table): Grid | null {
  const counts = table.sides.map((side) => placesOf(side, true).length);
  if (counts[0] * counts[1] < 2) return null;
  const [[row, height], [column, width]] = [spanOf(table, 0), spanOf(table, 1)];
  return {
    table,
    block: table.sides[0].page.block.slice(row, column, height, width),
    keys: table.sides.map(keysOf),
  };
}

export function purposeNamed(caption: string): Purpose | undefined {
  if (/\b(total|min(imum|imi[sz]e)?|least|lowest)[- ]costs?\b/i.test(caption)) return undefined;
  // In "Drive time (min)" there is no minimum.
  if (meaningOf(caption) === "time" && !mentions(caption, "cost", "plan")) return "distance";
  const header = new Header(caption);
  const isCost =
    mentions(caption, "cost") ||
    (header.has("cost", "currency") && header.only("cost", "currency", "quantity"));
  if (header.has("profit")) return isCost ? undefined : "profit";
  if (isCost) return "cost";
  return (["minimum", "capacity", "plan", "distance"] as const).find((topic) => mentions(caption, topic));
}

/** Whether the grid's sums along one side are the quantities of those places, as a finished plan's are. */
function shipsExactly({ sides }: Table, quantities: Quantities[]): boolean {
  return sides.some((side, at) => {
    const [places, across] = [placesOf(side), placesOf(sides[1 - at])];
    const meets = (place: Line, { values }: Quantities): boolean =>
      nearlyEqual(sumAlong(side, place, across), values.get(place.key) ?? NaN);
    return quantities.some((each) => places.every((place) => meets(place, each)));
  });
}

const LINES_SAMPLED = 100;

/** The share of the first routes whose cells pass a test. */
function shareOf({ block }: Grid, test: (value: CellValue) => boolean): number {
  const sample = block.slice(
    0,
    0,
    Math.min(block.height, LINES_SAMPLED),
    Math.min(block.width, LINES_SAMPLED),
  );
  const values = indices(sample.height).flatMap((row) => sample.row(row));
  return values.filter(test).length / values.length;
}

/** `plans` are the cells that Excel's Solver changes. */
export function purposeOf(grid: Grid, quantities: Quantities[], plans: Area[]): Purpose {
  const { table, block } = grid;
  if (overlapsAny(block.area, plans)) return "plan";
  const caption = table.captions.find(purposeNamed) ?? "";
  const said = purposeNamed(caption);
  if (said === "capacity" || said === "minimum") return said;
  // "Shipments" heads a plan, but "Shipping plan for May", or a sheet called Plan, may head the whole model.
  if (said === "plan" && caption !== block.area.sheet && saysOnly(caption, "plan", "moved", "total"))
    return said;
  const named = said === "plan" ? undefined : said;
  const zeros = shareOf(grid, (value) => value === 0 || value === "0");
  const unused = zeros + shareOf(grid, isBlank);
  // Small costs can add up to the quantities by chance, but a plan leaves routes unused.
  if (nearlyEqual(unused, 1) || ((unused > 0 || !named) && shipsExactly(table, quantities))) return "plan";
  const totalled = table.sides.map(({ lines }, at) =>
    lines.some((line) => line.role !== "place" && holdsSums(table, at, line)),
  );
  if (totalled.some(Boolean) && table.sides.some(({ hasSigns }) => hasSigns)) return "plan";
  const likePlan = said === "plan" && caption !== block.area.sheet;
  if (
    !named &&
    (totalled.every(Boolean) || (likePlan && (totalled.some(Boolean) || zeros > 0 || unused > 1 / 3)))
  )
    return "plan";
  return named ?? (likePlan || totalled.some(Boolean) ? "doubtful" : "untitled");
}
