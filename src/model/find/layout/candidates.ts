/** The grids and route lists that could hold the costs. */
import { type Block, overlapsAny } from "../../../workbook/block";
import type { Area, CellValue } from "../../../workbook/source";
import type { BoundList, Column } from "../../binding";
import { mayLabel } from "../lists/columns";
import { meaningOf } from "../../words/meaning";
import { Header } from "../../words/header";
import type { Contents } from "./contents";
import { type Grid, type Purpose, purposeOf } from "./grids";
import { type Line, placesOf } from "./lines";
import { areSamePlaces, keysOf } from "./quantities";
import { asRouteList } from "./route-lists";

export interface Candidate {
  name: "Cost" | "Routes";
  block: Block;
  /** The labels on each side, or at each end. */
  keys: Set<string>[];
  purpose: Purpose;
  grid?: Grid;
  list?: BoundList;
  ends?: Column[][];
  /** Goods go from its first labels to its second. */
  directed?: boolean;
}

export const RANKS: Partial<Record<Purpose, number>> = {
  cost: 4,
  profit: 4,
  distance: 3,
  untitled: 2,
  doubtful: 1,
};

export function sameRoutes(a: Candidate, b: Candidate): boolean {
  return [0, 1].some(
    (first) => areSamePlaces(a.keys[0], b.keys[first]) && areSamePlaces(a.keys[1], b.keys[1 - first]),
  );
}

/** Columns such as Latitude and Priority describe a list's places. They are no places themselves. */
function isOfTraits({ table, block }: Grid): boolean {
  const isDialled = (value: CellValue): boolean =>
    typeof value === "string" && /^\+\d+ \d|^0\d{3}/.test(value);
  if ([block.at(0, 0), block.at(block.height - 1, 0)].every(isDialled)) return true;
  const isTrait = ({ label }: Line): boolean =>
    !["unknown", "from", "to", "place"].includes(meaningOf(label)) &&
    new Header(label).only("remark", "label", "time", "distance", "share");
  const columns = placesOf(table.sides[1]);
  return columns.length > 0 && columns.every((line) => !/\d/.test(line.label) && isTrait(line));
}

/** `plans` are never costs, and `named` are cells that the user says hold them. */
export function findCandidates(all: Contents[], plans: Area[], named: Area[]): Candidate[] {
  const quantities = all.flatMap((sheet) => sheet.quantities);
  const labels = all.flatMap(({ lists, tables }) => [
    ...lists.map((list) => ({
      area: list.body.area,
      keys: new Set(list.columns.filter(mayLabel).flatMap(({ keys }) => keys)),
    })),
    ...tables.map(({ area, sides }) => ({ area, keys: new Set(sides.flatMap((side) => [...keysOf(side)])) })),
  ]);
  return all.flatMap(({ grids, lists }) => {
    const routes = lists.flatMap((list) => {
      const { area } = list.body;
      const others = labels.filter((other) => !overlapsAny(area, [other.area])).map(({ keys }) => keys);
      return asRouteList(list, others, overlapsAny(area, named)) ?? [];
    });
    const listed = routes.map(({ block }) => block.area);
    const own = grids
      .filter(
        (grid) =>
          !overlapsAny(grid.block.area, listed) && (overlapsAny(grid.block.area, named) || !isOfTraits(grid)),
      )
      .map((grid): Candidate => ({
        name: "Cost",
        ...grid,
        grid,
        purpose: purposeOf(grid, quantities, plans),
      }));
    return [...own, ...routes];
  });
}
