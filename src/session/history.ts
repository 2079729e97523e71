/** Earlier runs: listing, comparing and removing them. */
import { PROTECTED_WORKBOOK } from "../excel/errors";
import { takeInventory, type Inventory } from "../excel/inventory";
import { resolveNames } from "../excel/names";
import { readValues } from "../excel/read-cells";
import { deleteRun, sheetsOf, storedRuns, type StoredRun } from "../excel/runs";
import { readRouteList, ROUTE_LIST_NAME } from "../report/routes";
import { plural } from "../solver/words";
import type { Comparison } from "./session";
import type { Store } from "./store";

type RouteList = NonNullable<ReturnType<typeof readRouteList>>;

export function showRuns(store: Store, inventory: Inventory): void {
  const { runs, damaged, later } = storedRuns(inventory);
  store.update({
    runs: runs.map((run) => ({ ...run, sheets: sheetsOf(run, inventory.sheets).map(({ name }) => name) })),
  });
  const reasons = [
    damaged > 0 && `${plural(damaged, "run")} whose stored record is damaged`,
    later > 0 && `${plural(later, "run")} stored by a later version of TransportDecomp`,
  ].filter((reason) => reason !== false);
  const notice = `The list of runs leaves out ${reasons.join(" and ")}. No sheet or record has been changed.`;
  store.notify("runs", reasons.length > 0 ? notice : null);
}

function findRun(inventory: Inventory, id: string): StoredRun {
  const run = storedRuns(inventory).runs.find((stored) => stored.id === id);
  if (!run) throw new Error("That run is no longer stored in this workbook.");
  return run;
}

export async function removeRun(id: string): Promise<void> {
  const inventory = await takeInventory();
  const run = findRun(inventory, id);
  const doomed = sheetsOf(run, inventory.sheets).map(({ name }) => name);
  if (inventory.isProtected && doomed.length > 0) throw new Error(PROTECTED_WORKBOOK);
  if (inventory.outline.sheets.every(({ name, hidden }) => hidden || doomed.includes(name))) {
    throw new Error(
      "A workbook needs one visible sheet, and this run's are the only ones. Add a sheet first.",
    );
  }
  await deleteRun(run, inventory);
}

export async function compareRuns(before: string, after: string): Promise<Comparison> {
  const inventory = await takeInventory();
  const earlier = await routesOf(findRun(inventory, before), inventory);
  const later = await routesOf(findRun(inventory, after), inventory);
  const routes = new Map<string, Comparison["changes"][number]>();
  for (const [when, list] of [["before", earlier] as const, ["after", later] as const]) {
    for (const { from: supplier, to: consumer, quantity } of list.routes) {
      const key = JSON.stringify([supplier, consumer]);
      const route = routes.get(key) ?? { supplier, consumer, before: 0, after: 0 };
      route[when] += quantity;
      routes.set(key, route);
    }
  }
  const moved = (route: Comparison["changes"][number]): number => Math.abs(route.after - route.before);
  return {
    changes: [...routes.values()].filter((route) => moved(route) > 0).sort((a, b) => moved(b) - moved(a)),
  };
}

/** The plan is read back from its Allocation sheet, so the stored record stays small however large it is. */
async function routesOf(run: StoredRun, inventory: Inventory): Promise<RouteList> {
  const sheet = sheetsOf(run, inventory.sheets).find(({ id }) => id === run.sheets.Allocation);
  if (!sheet)
    throw new Error("One of these runs has lost its Allocation sheet, so its plan cannot be compared.");
  const name = inventory.outline.names.find(
    ({ name, scope }) => scope === sheet.name && name === ROUTE_LIST_NAME,
  );
  const [target] = await resolveNames(name ? [name] : []);
  const routes = target?.kind === "area" ? readRouteList((await readValues([target.area]))[0]) : null;
  if (!routes)
    throw new Error(`The list of used routes on ${sheet.name} has been changed, so it cannot be compared.`);
  return routes;
}
