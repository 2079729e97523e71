/** Adds to a layout what stands beside its costs and quantities, and checks that these are no plan's totals. */
import { listNames } from "../../../solver/words";
import { formatArea } from "../../../workbook/address";
import { type Block, overlapsAny } from "../../../workbook/block";
import { labelOf, quote } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import type { Ranges } from "../../findings";
import { SIDES as NAMES } from "../../read/places/places";
import { SIDES } from "../lists/quantities";
import { type Candidate, RANKS } from "./candidates";
import type { Contents } from "./contents";
import { type Doubt, type Layout, add, addresses, which } from "./layout";
import type { Offer } from "./offers";
import { areSamePlaces } from "./quantities";
import { unusedLines } from "./unused";

export function addLimits({ ranges }: Layout, grids: Candidate[], named: Ranges): Doubt | undefined {
  for (const [name, purpose] of [
    ["RouteCapacity", "capacity"],
    ["RouteMinimum", "minimum"],
  ] as const) {
    const found = named[name]
      ? []
      : grids.filter((grid) => grid.purpose === purpose).map(({ block }) => ({ block }));
    if (found.length > 1) return which(name, found, `the routes' ${purpose}`);
    if (found.length > 0) add(ranges, name, found[0].block);
  }
  return undefined;
}

/** Warehouses and settings. */
export function addExtras(
  { ranges, warnings }: Layout,
  sheets: Contents[],
  cost: Candidate,
  lists: Offer[],
): Doubt | undefined {
  const beyond: Block[] = [];
  for (const sheet of sheets) {
    const isHome = sheet.sheet === cost.block.area.sheet;
    for (const table of sheet.warehouses) {
      const matching = SIDES.filter((_, at) => areSamePlaces(lists[at].keys, table.keys));
      if (matching.length === 0 && !isHome && (sheet.grids.length > 0 || table.block.height > 1)) continue;
      const side = matching.length === 1 ? matching[0] : table.side;
      if (!side || ranges[NAMES[side].warehouses])
        return { doubt: `It is not clear whose warehouses ${addresses([table])} holds.` };
      add(ranges, NAMES[side].warehouses, table.block);
      if (table.beyond) beyond.push(table.beyond);
    }
    if (isHome || sheet.grids.length === 0)
      for (const { name, block } of sheet.settings) if (isHome || !ranges[name]) add(ranges, name, block);
  }
  for (const block of beyond.filter(({ area }) => !overlapsAny(area, areasOf(ranges)))) {
    warnings.push(
      `${quote(labelOf(block.at(-1, 0)))} (${formatArea(block.area)}) stands beside the warehouses but was not used. ` +
        "If it belongs to them, head it Exponent, Shape or Limit.",
    );
  }
  return undefined;
}

function areasOf(ranges: Ranges): Area[] {
  return Object.values(ranges).map(({ block }) => block.area);
}

/** Quantities that equal the sums beside them may only add up a plan. */
export function checkSums(
  layout: Layout,
  sheets: Contents[],
  cost: Candidate,
  lists: Offer[],
  grids: Candidate[],
): Doubt | undefined {
  const sums = lists.filter(({ areSums, table }) => areSums && table !== cost.grid?.table);
  const beyond = sheets.flatMap(({ warehouses }) => warehouses.flatMap((table) => table.beyond?.area ?? []));
  const unused = [
    ...grids.filter(({ purpose }) => RANKS[purpose]).map(({ block }) => formatArea(block.area)),
    ...unusedLines(sheets, cost, [...areasOf(layout.ranges), ...beyond]),
  ];
  if (sums.length === 0) return undefined;
  if (unused.length > 0)
    return {
      doubt: `${addresses(sums)} may only add up a plan, and ${listNames(unused, 4)} may be what is meant.`,
    };
  layout.warnings.push(
    `Check that ${addresses(sums)} holds quantities, not the totals of the plan beside it.`,
  );
  layout.suspects = sums.map(({ block }) => block.area);
  return undefined;
}
