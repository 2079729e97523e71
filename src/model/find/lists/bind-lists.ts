/** Binds the lists among some ranges. Each is evidence for the others: the labels of one show the columns of another. */
import { pauseAfter } from "../../../workbook/pause";
import { type Binding, type BoundList, columnFor } from "../../binding";
import type { Findings } from "../../findings";
import { labelsAround, labelsOfList } from "../labels";
import { askOfLimits } from "./amounts";
import { Chooser } from "./choices";
import { readFilters, warnOfIdleFilters } from "./filters";
import { bindPlaceList, findPlaceList } from "./place-list";
import { SIDES } from "./quantities";
import { bindRouteList } from "./route-list";

export async function bindLists(binding: Binding, findings: Findings): Promise<void> {
  const { ranges } = binding;
  binding.filters = readFilters(ranges);
  const found: (BoundList | null)[] = [];
  for (const side of SIDES) found.push(await findPlaceList(side, ranges));

  await bindRouteList(
    binding,
    () => SIDES.map((side, at) => labelsOfList(ranges, side, found[at])),
    findings,
  );
  const routes = binding.lists.Routes;
  const grids = [ranges.Cost, ranges.InboundCost, ranges.OutboundCost].flatMap((grid) => grid?.block ?? []);
  const ends = (["RouteFrom", "RouteTo"] as const).map((role) =>
    routes ? new Set(columnFor(routes, role)?.keys) : labelsAround(grids),
  );
  const units = [columnFor(routes, "RouteCost")?.header ?? "", ...found.map(() => "")];
  for (const [at, list] of found.entries()) {
    if (!list || columnFor(routes, SIDES[at])) continue;
    await pauseAfter(list.body.height);
    bindPlaceList(binding, list, ends[at], ends[1 - at], units, findings);
    units[1 + at] = columnFor(list, SIDES[at])?.header ?? "";
  }
  if (routes) askOfLimits(new Chooser(routes, binding.filters, binding.questions), ranges, units);
  warnOfIdleFilters(ranges, Object.values(binding.lists), binding.filters, findings);
}
