/** Finds the lists of routes on a sheet, by their headers. */
import { type Block, indices } from "../../../workbook/block";
import { keyOf } from "../../../workbook/cells";
import { paced } from "../../../workbook/pause";
import { columnsIn } from "../route-columns";
import { saysOnly } from "../../vocabulary";
import type { Page } from "./page";

export interface RouteList {
  /** With its headers. */
  block: Block;
  costHeader: string;
  /** The keys of the places under From and under To. */
  keys: Set<string>[];
}

const WIDEST_GAP = 2;
const WIDEST_LIST = 100;

async function listAt(page: Page, header: number, left: number, width: number): Promise<RouteList | null> {
  const columns = columnsIn(page.block.slice(header, left, 1, width).row(0));
  if (!columns) return null;
  const [from, to, cost] = [columns.from, columns.to, columns.cost].map((column) => left + column);
  if (page.kind(header + 1, to) === "number" && !saysOnly(page.text(header, to), "to", "place")) return null;
  let last = header;
  for (let row = header + 1; row - last <= WIDEST_GAP + 1; row++) {
    const blanks = page.count(row, [from, to, cost], "blank");
    if (blanks === 3) continue;
    // After a gap, only a whole route carries the list on.
    if (row > last + 1 && (blanks > 0 || page.kind(row, cost) === "word")) break;
    last = row;
  }
  const values = [new Set<string>(), new Set<string>()];
  await paced(last - header, 2, (offset) => {
    values[0].add(page.text(header + 1 + offset, from));
    values[1].add(page.text(header + 1 + offset, to));
  });
  const keys = values.map((texts) => new Set([...texts].map(keyOf)));
  return {
    block: page.block.slice(header, left, last - header + 1, width),
    costHeader: page.text(header, cost),
    keys,
  };
}

export async function findRouteLists(page: Page): Promise<RouteList[]> {
  const headers: [number, number, number][] = [];
  await paced(page.block.height, page.block.width, (row) => {
    for (let left = 0; left < page.block.width; left++) {
      let width = 0;
      while (page.kind(row, left + width) === "word") width++;
      const fits = width >= 3 && width <= WIDEST_LIST && page.kind(row, left + width) !== "number";
      const columns = fits ? indices(width).map((offset) => left + offset) : [];
      if (page.count(row + 1, columns, "number") + page.count(row + 2, columns, "number") > 0)
        headers.push([row, left, width]);
      left += width;
    }
  });
  const lists: RouteList[] = [];
  for (const header of headers) {
    const list = await listAt(page, ...header);
    if (list) lists.push(list);
  }
  return lists;
}
