/** Tells a route list's columns by their headers. */
import { type Block, indices } from "../../workbook/block";
import { kindOf } from "../../workbook/cells";
import type { Range } from "../findings";
import { type Topic, mentions, saysOnly } from "../vocabulary";
import type { CellValue } from "../../workbook/source";

export interface RouteColumns {
  /** The headers' row; −1 if they stand just above the range. */
  header: number;
  from: number;
  to: number;
  cost: number;
  capacity?: number;
  minimum?: number;
}

const DEEPEST_HEADER = 30;
const WIDEST_LIST = 100;

/** The columns that pass the first test that any passes. */
function firstPassed(headers: CellValue[], tests: ((header: CellValue) => boolean)[]): number[] {
  const passes = tests.map((test) => indices(headers.length).filter((column) => test(headers[column])));
  return passes.find((columns) => columns.length > 0) ?? [];
}

/** Null unless exactly one column answers to each of From, To and Cost. */
export function columnsIn(headers: CellValue[]): Omit<RouteColumns, "header"> | null {
  const isAmount = (header: CellValue): boolean =>
    mentions(header, "cost", "profit", "distance", "supply", "demand");
  const [from, to] = (["from", "to"] as const).map((end) =>
    firstPassed(headers, [
      (header) => typeof header === "string" && header.trim().toLowerCase() === end,
      (header) => saysOnly(header, end),
      (header) =>
        mentions(header, end) && !isAmount(header) && !mentions(header, end === "to" ? "from" : "to"),
    ]),
  );
  const isRate = (header: CellValue, topic: Topic): boolean =>
    mentions(header, topic) &&
    !mentions(header, "total", "capacity", "minimum") &&
    !/fixed/i.test(header as string);
  const cost = firstPassed(headers, [
    (header) => isRate(header, "cost") && /unit|per |\//i.test(header as string),
    (header) => isRate(header, "cost"),
    (header) => isRate(header, "profit"),
    (header) => isRate(header, "distance"),
  ]);
  const [capacity, minimum] = (["capacity", "minimum"] as const).map((limit) => {
    const fits = (header: CellValue): boolean =>
      mentions(header, limit) &&
      !mentions(header, "cost", "distance", "from", "to") &&
      (limit === "minimum" || !mentions(header, "minimum"));
    return firstPassed(headers, [(header) => fits(header) && saysOnly(header, limit), fits]);
  });
  if ([from, to, cost].some((columns) => columns.length !== 1) || capacity.length > 1 || minimum.length > 1)
    return null;
  if (new Set([from[0], to[0], cost[0]]).size < 3) return null;
  return { from: from[0], to: to[0], cost: cost[0], capacity: capacity[0], minimum: minimum[0] };
}

function findRouteColumns(block: Block): RouteColumns | null {
  if (block.width > WIDEST_LIST) return null;
  for (const header of [...indices(Math.min(block.height, DEEPEST_HEADER)), -1]) {
    const columns = columnsIn(block.row(header));
    if (columns) return { header, ...columns };
  }
  return null;
}

/** The route list that a range is, or whose column of costs it is. */
export function asRouteList(range: Range): { range: Range; columns: RouteColumns } | null {
  let left = 0;
  const header = kindOf(range.block.at(0, 0)) === "word" ? 0 : -1;
  while (range.block.width === 1 && kindOf(range.block.at(header, left - 1)) === "word") left--;
  const block = range.block.slice(0, left);
  const columns = findRouteColumns(block);
  if (!columns || (left < 0 && columns.cost !== -left)) return null;
  // A grid's corner and headers can mention From, To and Cost too, but it has costs under them all.
  const [to, first] = [0, 1].map((down) => block.at(columns.header + down, columns.to));
  return range.name === "Routes" || kindOf(first) === "word" || saysOnly(to, "to")
    ? { range: { ...range, block }, columns }
    : null;
}
