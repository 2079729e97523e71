/** From ranges to a binding: which of them are lists, and which role each of their columns plays. */
import { NO_SHEET, around } from "../../workbook/block";
import type { Binding } from "../binding";
import { Findings, type Range, type Ranges } from "../findings";
import { readSettings } from "../read/settings";

export const CORE_COLUMNS = ["RouteFrom", "RouteTo", "RouteCost"] as const;

/** The route list that RouteFrom, RouteTo and RouteCost make on their own, if they are columns side by side. */
export function listOfColumns(ranges: Ranges): Range | null {
  const areas = CORE_COLUMNS.flatMap((name) => ranges[name]?.block.area ?? []);
  const [area, cost] = [around(areas), ranges.RouteCost];
  if (areas.length < CORE_COLUMNS.length || !area || !cost) return null;
  const fit = areas.every(
    ({ columns, row }) => columns === 1 && row < cost.block.area.row + cost.block.height,
  );
  return fit ? { ...cost, name: "Routes", block: cost.block.view(area) } : null;
}

/** A grid with its quantities along its right and under it has no lists, so their code need not be loaded. */
function isTableau(ranges: Ranges): boolean {
  const { Cost, Supply, Demand } = ranges;
  const speaksOfColumns = Object.keys(ranges).some((name) =>
    /^Route(?!(Capacity|Minimum)$)|^IgnoreColumns$/.test(name),
  );
  if (!Cost || !Supply || !Demand || speaksOfColumns || Cost.block.area.sheet === NO_SHEET) return false;
  const { sheet, row, column, rows, columns } = Cost.block.area;
  const sides = [Supply.block.area, Demand.block.area].filter((side) => side.sheet === sheet);
  return (
    sides.some((side) => side.columns === 1 && side.column === column + columns && side.row === row) &&
    sides.some((side) => side.rows === 1 && side.row >= row + rows && side.column === column)
  );
}

/** `sense` holds where no Objective is given. */
export async function bindRanges(given: Ranges, findings: Findings, sense?: "max"): Promise<Binding> {
  const ranges = { ...given };
  const maximises = (readSettings(ranges, new Findings(null)).sense ?? sense) === "max";
  const filters = { keep: [], ignore: [] };
  const binding: Binding = { ranges, lists: {}, filters, guessed: false, maximises, questions: [] };
  if (!isTableau(ranges))
    await (await import(/* webpackChunkName: "lists" */ "./lists/bind-lists")).bindLists(binding, findings);
  return binding;
}
