/**
 * The list of used routes, as it is read back from an Allocation sheet to compare two runs.
 *
 * Its first five columns are fixed. A later one that tells routes apart, such as the carrier or the leg, has
 * "All" in the row of totals.
 */
import type { CellValue } from "../workbook/source";
import { ROUNDING_NOISE, tidy } from "./measure";

/** The name, scoped to an Allocation sheet, of its list from the header to the total. */
export const ROUTE_LIST_NAME = "UsedRoutes";
export const FIRST_TITLES = ["From", "To", "Quantity"];
export const TOTAL_LABEL = "Total";
export const IDENTIFIES = "All";
export const LEG_TITLE = "Leg";
const FIXED_COLUMNS = 5;

export type PlaceKind = "supplier" | "consumer" | "depot";

export function legName(from: PlaceKind, to: PlaceKind): string {
  return `${from[0].toUpperCase()}${from.slice(1)} to ${to}`;
}

const DIRECT = legName("supplier", "consumer");

export interface ListedRoute {
  from: string;
  to: string;
  /** What tells it from a parallel route, such as "DHL"; "" if nothing does. */
  via: string;
  /** Tells apart routes whose ends have the same names, as a plant and a depot in one town may. */
  leg: string;
  quantity: number;
}

export interface RouteList<Route = ListedRoute> {
  routes: Route[];
  /** The units that reach consumers. */
  delivered: number;
}

export interface RouteChange {
  from: string;
  to: string;
  via: string;
  before: number;
  after: number;
}

export function cellText(cell: CellValue): string {
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "object" ? cell.error : String(cell);
}

export function viaOf(cells: CellValue[]): string {
  return cells.map(cellText).filter(Boolean).join(", ");
}

/**
 * Finds the list in cells that start at an Allocation sheet's first column. Gives null unless the list is
 * whole, for a comparison with half a plan would mislead.
 */
export function readRouteList(rows: CellValue[][]): RouteList | null {
  const header = rows.findIndex((row) => FIRST_TITLES.every((title, column) => row[column] === title));
  // A supplier may itself be called Total, but then the row has a consumer too.
  const end = rows.findIndex(([from, to = ""], at) => at > header && from === TOTAL_LABEL && to === "");
  if (header < 0 || end < 0) return null;
  const marked = [...rows[end].keys()].filter((at) => at >= FIXED_COLUMNS && rows[end][at] === IDENTIFIES);
  const legColumn = marked.find((at) => rows[header][at] === LEG_TITLE);
  const viaColumns = marked.filter((at) => at !== legColumn);

  const routes: ListedRoute[] = [];
  let [listed, delivered] = [0, 0];
  for (const row of rows.slice(header + 1, end)) {
    const [from, to = "", quantity] = row;
    if (!from && from !== 0 && to === "" && !quantity) continue;
    if (typeof quantity !== "number" || typeof from === "object" || typeof to === "object") return null;
    const leg = legColumn === undefined ? DIRECT : cellText(row[legColumn]);
    const via = viaOf(viaColumns.map((at) => row[at] ?? ""));
    routes.push({ from: String(from), to: String(to), via, leg, quantity });
    listed += quantity;
    delivered += quantity * (Number(leg.endsWith(" consumer")) - Number(leg.startsWith("Consumer ")));
  }
  const total = rows[end][2];
  if (typeof total !== "number" || !addsUp(listed, total, routes.length)) return null;
  return { routes, delivered: legColumn === undefined ? total : Number(delivered.toPrecision(12)) };
}

function addsUp(listed: number, total: number, terms: number): boolean {
  // A cell keeps 15 digits, and each addition may lose a little more.
  return Math.abs(listed - total) <= Math.abs(total) * (1e-14 + terms * Number.EPSILON);
}

/** The routes whose quantities differ, the largest change first. */
export function routeChanges(before: RouteList, after: RouteList): RouteChange[] {
  // A list that names no carriers can only be matched lane by lane.
  const byVia = [before, after].every(({ routes }) => routes.length === 0 || routes.some(({ via }) => via));
  const changes = new Map<string, RouteChange>();
  for (const [when, { routes }] of [["before", before] as const, ["after", after] as const]) {
    for (const { from, to, via: own, leg, quantity } of routes) {
      const via = byVia ? own : "";
      const key = `${from.length} ${to.length} ${via.length} ${from}${to}${via}${leg}`;
      const change = changes.get(key) ?? { from, to, via, before: 0, after: 0 };
      change[when] = tidy(change[when] + quantity);
      changes.set(key, change);
    }
  }
  const moved = ({ before, after }: RouteChange): number => Math.abs(after - before);
  return [...changes.values()]
    .filter((change) => moved(change) > Math.abs(change.before) * ROUNDING_NOISE)
    .sort((a, b) => moved(b) - moved(a));
}

/** "Turin to Lyon (DHL)". */
export function describeRoute({ from, to, via }: Pick<ListedRoute, "from" | "to" | "via">): string {
  return `${from} to ${to}${via && ` (${via})`}`;
}
