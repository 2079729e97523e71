/** Binds the route list: Routes, a Cost that is such a list or its column of costs, or RouteFrom, RouteTo and RouteCost. */
import { NO_SHEET, overlap } from "../../../workbook/block";
import { quote } from "../../../workbook/cells";
import { pauseAfter } from "../../../workbook/pause";
import { type Binding, type BoundList, type Column, columnFor } from "../../binding";
import { type Findings, type Range, type Ranges, bracketed } from "../../findings";
import type { RouteRole } from "../../model";
import { CORE_COLUMNS, listOfColumns } from "../bind";
import { bindAmounts } from "./amounts";
import { Chooser, assign } from "./choices";
import { countKnown, follows, holdsNumbers, isFree } from "./columns";
import { ENDS, bindEnds, endCandidates, headedAs } from "./ends";
import { columnUnder, listAround, wholeList } from "./extent";
import { keepLines, markColumns } from "./filters";
import { routeRows } from "./lines";
import { lineTotalOf, standsBeside } from "./namesakes";
import { isHeadedByPlaces } from "./place-list";
import { isHeadedAs } from "./quantities";
import { askOfRouteRepeats } from "./repeats";

const ONLY_COLUMNS: RouteRole[] = [
  ...CORE_COLUMNS,
  "RouteCarrier",
  "RouteCurve",
  "RouteFixedCost",
  "RouteMinimumIfUsed",
];
/** These may also be grids. */
const ROLES: RouteRole[] = [...ONLY_COLUMNS, "RouteCapacity", "RouteMinimum", "CurrentPlan"];

/** A grid's corner and headers can mention From and To too, but it has no second column of places. */
function hasTwoEnds(list: BoundList, known: Set<string>[]): boolean {
  if (!list.columns.some((column) => !column.outside && (holdsNumbers(column) || column.meaning === "rate")))
    return false;
  const ends = [0, 1].map((end) => endCandidates(list, end, known[end]));
  const isEnd = (column: Column, end: number): boolean =>
    headedAs(list, end).includes(column) || (column.holds === "text" && countKnown(column, known[end]) > 0);
  const isPair = (from: Column, to: Column): boolean =>
    from !== to &&
    isEnd(from, 0) &&
    isEnd(to, 1) &&
    (from.meaning === "from" && to.meaning === "to" ? true : !follows(to, from));
  return ends[0].some((from) => ends[1].some((to) => isPair(from, to))) && !isHeadedByPlaces(list, known);
}

async function findRouteList(ranges: Ranges, known: () => Set<string>[]): Promise<[Range, BoundList] | null> {
  const range = ranges.Cost ?? ranges.Routes ?? listOfColumns(ranges);
  if (!range) return null;
  const block = range.name === "Routes" ? wholeList(range.block) : range.block;
  const others = [ranges.Supply, ranges.Demand, ranges.Depots].flatMap((other) =>
    other && block.area.sheet !== NO_SHEET && other.block.height < block.height - 1 ? other.block.area : [],
  );
  const columns = ONLY_COLUMNS.flatMap((role) => ranges[role]?.block.area ?? []);
  const found = await listAround("Routes", block, others, { columns, open: !ranges.Cost && !ranges.Routes });
  if (!found) return null;
  const { list } = found;
  if (range.name === "Cost") {
    if (!found.headed || !hasTwoEnds(list, known())) return null;
    const column = columnUnder(list, block.area);
    if (column && !ranges.RouteCost) assign(column, "RouteCost", "sure");
  }
  return [{ ...range, block }, list];
}

function bindNamed(list: BoundList, ranges: Ranges, findings: Findings): void {
  for (const role of ROLES) {
    const range = ranges[role];
    const column = range && columnUnder(list, range.block.area);
    // A single number holds for every route.
    if (!column || (range.block.height === 1 && list.body.height > 1 && !ONLY_COLUMNS.includes(role)))
      continue;
    const { area } = range.block;
    if (range.foundBy === "name" && ONLY_COLUMNS.includes(role)) {
      if (standsBeside(list, column, area)) continue;
      const factors = role === "RouteCost" && lineTotalOf(list, column);
      if (factors) {
        const found = `The name RouteCost${bracketed(area)} holds ${factors.map(({ header }) => quote(header)).join(" times ")}`;
        findings.warnings.push(`${found}, which is not the cost of one unit, so it was not used.`);
        delete ranges[role];
        continue;
      }
    }
    if (column.role)
      findings.fault(
        role,
        area,
        `${column.role} and ${role} are the same column. Point one of them at another.`,
      );
    else assign(column, role, "name");
    findings.took({ name: role, foundBy: range.foundBy, area, size: quote(column.header) });
    delete ranges[role];
  }
}

/** Supply and Demand may be columns of the route list, repeated on each line of their place. */
function bindQuantities(chooser: Chooser, ranges: Ranges): void {
  const { list } = chooser;
  (["Supply", "Demand"] as const).forEach((side, end) => {
    const [range, place] = [ranges[side], columnFor(list, ENDS[end].role)];
    if (!range || !place || range.block.area.sheet === NO_SHEET || !overlap(range.block.area, list.body.area))
      return;
    const column = columnUnder(list, range.block.area);
    // A list that only adjoins the routes has labels of its own.
    const beside = column && list.columns[column.at - 1];
    if (beside && !beside.role && countKnown(beside, new Set(place.keys)) > 0 && !follows(beside, place))
      return;
    if (column?.role) return;
    if (column) return assign(column, side, range.foundBy === "layout" ? "sure" : "name");
    const numbers = list.columns.filter((each) => isFree(each) && holdsNumbers(each));
    const said = numbers.filter((each) => isHeadedAs(each, side));
    chooser.settle(side, `the ${side.toLowerCase()}`, said.length > 0 ? said : numbers, said.length > 0);
  });
}

/** `known` gives the suppliers' labels and the consumers'. */
export async function bindRouteList(
  binding: Binding,
  known: () => Set<string>[],
  findings: Findings,
): Promise<void> {
  const { ranges, filters, questions, maximises } = binding;
  const [range, list] = (await findRouteList(ranges, known)) ?? [];
  if (range && list) {
    delete ranges.Cost;
    ranges.Routes = range;
    binding.lists.Routes = list;
    const chooser = new Chooser(list, filters, questions);
    markColumns(list, filters);
    bindNamed(list, ranges, findings);
    bindEnds(chooser, known());
    await pauseAfter(list.body.height);
    bindQuantities(chooser, ranges);
    bindAmounts(chooser, maximises);
    const [from, to, cost] = CORE_COLUMNS.map((role) => columnFor(list, role));
    if (from && to) {
      keepLines(chooser, routeRows(list, from, to, cost), findings);
      await pauseAfter(list.body.height);
      if (cost) askOfRouteRepeats(chooser, from, to);
    }
  } else if (ranges.Routes) {
    const message =
      "Routes is too wide for a list. Give it the columns From, To and Cost, or name a grid Cost.";
    findings.fault("Routes", ranges.Routes.block.area, message);
  }
  for (const role of ONLY_COLUMNS) {
    const area = ranges[role]?.block.area;
    if (area)
      findings.warnings.push(
        `The name ${role}${bracketed(area)} is no column of a route list, so it was not used.`,
      );
    delete ranges[role];
  }
}
