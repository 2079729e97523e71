/** The names that a selection stands for. Any part of a route list means the list, under whichever input. */
import { pickName } from "../../model/find/names";
import type { InputName, Reading } from "../../model/model";
import { cellCount, overlap } from "../../workbook/block";
import { referenceTo } from "../../workbook/constant";
import type { Area } from "../../workbook/source";
import type { Names } from "./change";
import { looksLikeRoutes, regionAround } from "./region";
import { stretch } from "./stretch";
import { routeListOf, type Trial } from "./trial";

/** One cell is all that these need. */
const VALUES: InputName[] = ["Objective", "LotSize", "SuppliersIn", "MaxOpen", "SingleSource"];
/** For these, one cell stands for the table around it. */
const TABLES: InputName[] = ["Cost", "Routes", "Depots", "InboundCost", "OutboundCost"];
/** They describe one route list, and would win over the headers of any other. */
const OF_ONE_LIST: InputName[] = [
  "RouteFrom",
  "RouteTo",
  "RouteCost",
  "RouteCarrier",
  "RouteCurve",
  "RouteFixedCost",
  "RouteMinimumIfUsed",
];
/** Each is a grid beside a grid, and a column beside a route list. */
const BY_ROUTE: InputName[] = ["RouteCapacity", "RouteMinimum", "CurrentPlan"];

function hasBothEnds(reading: Reading): boolean {
  const roles = routeListOf(reading)?.columns.map(({ role }) => role) ?? [];
  return roles.includes("RouteFrom") && roles.includes("RouteTo");
}

/** Takes away those of the inputs whose cells lie outside `list`. */
async function without(inputs: InputName[], list: Area | null, { inventory, source }: Trial): Promise<Names> {
  const named = inputs.flatMap((input) => {
    const name = pickName(inventory.outline, input);
    // Another sheet's own names, such as an example's, give way by themselves.
    return name && [null, inventory.outline.activeSheet].includes(name.scope) ? [{ input, name }] : [];
  });
  const targets = await source.resolve(named.map(({ name }) => name));
  const outside = named.filter((_, at) => {
    const target = targets[at];
    return target.kind !== "area" || !overlap(target.area, list);
  });
  return Object.fromEntries(outside.map(({ input }) => [input, ""]));
}

/** The route list that the selection lies in, or null if it is to be taken as it is. */
async function routeListAt(input: InputName, selected: Area, trial: Trial): Promise<Area | null> {
  const isCosts = input === "Cost" || input === "Routes";
  const known = routeListOf(trial.present)?.area ?? null;
  const region = await regionAround(selected, trial.inventory.outline, trial.source);
  if (!region) return null;
  // A list that is read already is kept as it is, unless the selection goes beyond it.
  const isWithinKnown = known && cellCount(overlap(known, selected)) === cellCount(selected);
  const whole = isWithinKnown && known.rows > region.height ? known : region.area;
  const shared = overlap(selected, whole) ?? whole;
  const isSomeLines = shared.columns > 2 && shared.rows > 1 && shared.rows < whole.rows - 1;
  const list = isSomeLines ? selected : whole;
  if (input === "Routes" || (isCosts && looksLikeRoutes(region))) return list;
  if (!hasBothEnds(await trial.readWith({ Routes: referenceTo(list), Cost: "" }))) return null;
  if (isCosts || cellCount(selected) === 1) return list;
  // Orders may name a plant as well as a customer, and one flat export may hold the quantities too.
  const asAsked = await trial.readWith({ [input]: referenceTo(selected) });
  return asAsked.status === "ready" && (input === "Supply" || input === "Demand") ? null : list;
}

export async function namesOfSelection(input: InputName, selected: Area, trial: Trial): Promise<Names> {
  const [isCell, isColumn] = [cellCount(selected) === 1, selected.columns === 1 && selected.rows > 1];
  const byRoute = BY_ROUTE.includes(input) || OF_ONE_LIST.includes(input);
  const isPlain = isCell ? VALUES.includes(input) : isColumn && !TABLES.includes(input) && !byRoute;
  const list = isPlain ? null : await routeListAt(input, selected, trial);

  if (!list) {
    const region =
      isCell &&
      TABLES.includes(input) &&
      (await regionAround(selected, trial.inventory.outline, trial.source));
    const names = { [input]: referenceTo(region ? region.area : selected) };
    return input === "Cost"
      ? { ...names, ...(await without(["Routes", ...OF_ONE_LIST], null, trial)) }
      : names;
  }
  const column = referenceTo({ ...list, column: selected.column, columns: 1 });
  const names: Names = {
    Routes: referenceTo(list),
    ...(await without(["Cost", ...OF_ONE_LIST], list, trial)),
  };
  if (byRoute && selected.columns === 1) {
    // The list is named too only where it is not the one in use.
    const isInUse = overlap(list, routeListOf(trial.present)?.area ?? null);
    return stretch({ ...(isInUse ? {} : names), [input]: column }, trial);
  }
  if (input === "Cost" && isColumn) {
    const { options = [] } =
      routeListOf(await trial.readWith(names))?.columns.find(({ area }) => area.column === selected.column) ??
      {};
    Object.assign(names, options.find(({ role }) => role === "RouteCost")?.names, { Routes: names.Routes });
  }
  return stretch(names, trial);
}
