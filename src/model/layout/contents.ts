/** All that a search finds on one sheet. */
import type { Block } from "../block";
import { pause } from "../pause";
import { type Extras, findExtras } from "./extras";
import { type Grid, gridOf } from "./grids";
import { Page } from "./page";
import { type Quantities, quantitiesIn } from "./quantities";
import { type RouteList, findRouteLists } from "./route-lists";
import { type Table, findTables } from "./tables";

export interface Contents extends Extras {
  sheet: string;
  tables: Table[];
  grids: Grid[];
  routeLists: RouteList[];
  quantities: Quantities[];
}

export async function searchSheet(block: Block): Promise<Contents> {
  const page = await Page.of(block);
  const routeLists = await findRouteLists(page);
  const tables = await findTables(
    page,
    routeLists.map((list) => list.block.area),
  );
  const extras = await findExtras(page);
  const quantities = tables.flatMap(quantitiesIn);
  await pause();
  const lists = new Set(quantities.filter(({ line }) => line.role === "place").map(({ table }) => table));
  const grids = tables.flatMap((table) => (lists.has(table) ? [] : (gridOf(table) ?? [])));
  return { sheet: block.area.sheet, tables, grids, routeLists, quantities, ...extras };
}
