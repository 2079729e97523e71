/** All that a search finds on one sheet. */
import { type Block, overlap } from "../../../workbook/block";
import { pauseAfter } from "../../../workbook/pause";
import { holdsNumbers } from "../lists/columns";
import { type Extras, findExtras } from "./extras";
import { type Grid, gridOf } from "./grids";
import { Page } from "./page";
import { type Quantities, quantitiesIn } from "./quantities";
import { blockOf, findLists } from "./lists";
import { hasHeadedEnds } from "./route-lists";
import type { BoundList } from "../../binding";
import { findTables } from "./find-tables";
import type { Table } from "./table";

export interface Contents extends Extras {
  sheet: string;
  tables: Table[];
  grids: Grid[];
  lists: BoundList[];
  quantities: Quantities[];
}

const FEWEST_LINES = 12;
const LONG_LIST = 2000;

/** A long list that is headed as one of quantities is no grid, and searching it as one would only take time. */
function isLongRecord({ body, columns }: BoundList): boolean {
  const numbers = columns.filter(holdsNumbers);
  return (
    body.height > LONG_LIST &&
    numbers.length > 0 &&
    numbers.every(({ meaning }) => !["unknown", "from", "to", "place"].includes(meaning))
  );
}

/** Whether a table's headers are only one of a list's lines, as a line with a blank or a dash in it can seem. */
function isAmongLines(
  { sides: [, { labelsAt }], area }: Table,
  { body, columns }: BoundList,
  page: Page,
): boolean {
  const isInside =
    labelsAt >= body.area.row && overlap(area, body.area) !== null && area.rows * 2 < body.height;
  const numbers = columns.filter(holdsNumbers).map(({ at }) => body.area.column + at);
  return (
    isInside &&
    body.height >= FEWEST_LINES &&
    page.count(labelsAt, numbers, "number") * 2 >= numbers.length &&
    numbers.length > 0
  );
}

export async function searchSheet(block: Block): Promise<Contents> {
  const page = await Page.of(block);
  const lists = await findLists(page);
  const found = await findTables(
    page,
    lists.filter((list) => hasHeadedEnds(list) || isLongRecord(list)).map((list) => blockOf(list).area),
  );
  const tables = found.filter((table) => !lists.some((list) => isAmongLines(table, list, page)));
  const extras = await findExtras(page);
  const quantities: Quantities[] = [];
  const grids: Grid[] = [];
  for (const table of tables) {
    const own = quantitiesIn(table);
    quantities.push(...own);
    await pauseAfter(table.area.rows + table.area.columns);
    // A list's only column is no place.
    const grid = own.some(({ line }) => line.role === "place") ? null : gridOf(table);
    if (grid) grids.push(grid);
    await pauseAfter(table.area.rows + table.area.columns);
  }
  return { sheet: block.area.sheet, tables, grids, lists, quantities, ...extras };
}
