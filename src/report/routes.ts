/** The list of used routes: how it is written, and how it is read back to compare two runs. */
import type { CellValue } from "../workbook/source";
import { tidy } from "./measure";
import type { Plan } from "./plan";

/** The name, scoped to an Allocation sheet, of its list from the header to the total. */
export const ROUTE_LIST_NAME = "UsedRoutes";
export const TOTAL_LABEL = "Total";
const FIRST_TITLES = ["From", "To", "Quantity"];

export interface ListedRoute {
  supplier: string;
  consumer: string;
  quantity: number;
}

export function routeTitles({ words }: Plan): string[] {
  return [...FIRST_TITLES, `Unit ${words.value}`, words.Value];
}

export function routeRows(plan: Plan): (string | number)[][] {
  const { suppliers, consumers } = plan.model;
  return plan.result.shipments.map((shipment) => {
    const { supplier, consumer, quantity } = shipment;
    const unitCost = plan.unitCost(shipment);
    return [suppliers[supplier], consumers[consumer], quantity, unitCost, tidy(quantity * unitCost)];
  });
}

/**
 * Finds the list in cells that start at an Allocation sheet's first column. Gives null unless the list is
 * whole, for a comparison with half a plan would mislead.
 */
export function readRouteList(rows: CellValue[][]): ListedRoute[] | null {
  const header = rows.findIndex((row) => FIRST_TITLES.every((title, column) => row[column] === title));
  if (header < 0) return null;
  const routes: ListedRoute[] = [];
  let listed = 0;
  for (const [from, to = "", quantity] of rows.slice(header + 1)) {
    if (!from && from !== 0 && to === "" && !quantity) continue;
    if (typeof quantity !== "number" || typeof from === "object" || typeof to === "object") return null;
    // A supplier may itself be called Total, but then the row has a consumer too.
    if (from === TOTAL_LABEL && to === "") return addsUp(listed, quantity, routes.length) ? routes : null;
    routes.push({ supplier: String(from), consumer: String(to), quantity });
    listed += quantity;
  }
  return null;
}

function addsUp(listed: number, total: number, terms: number): boolean {
  // A cell keeps 15 digits, and each addition may lose a little more.
  return Math.abs(listed - total) <= total * (1e-14 + terms * Number.EPSILON);
}
