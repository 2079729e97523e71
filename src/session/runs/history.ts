/** What the user does with earlier runs: naming, comparing and removing them. */
import { addSheets } from "../../excel/add-sheets";
import type { BatchOptions } from "../../excel/batch";
import { PROTECTED_WORKBOOK } from "../../excel/errors";
import { takeInventory, type Inventory } from "../../excel/inventory";
import { resolveNames } from "../../excel/names";
import { readValues } from "../../excel/read-cells";
import { deleteRun, sheetsOf, storedRuns, storeRun, type StoredRun } from "../../excel/runs";
import { readRouteList, ROUTE_LIST_NAME, type RouteList } from "../../report/routes";
import { changedInputs } from "../../report/runs/changed-inputs";
import { comparePlans } from "../../report/runs/comparison";
import { comparisonSheet, type ComparedRun } from "../../report/runs/comparison-sheet";
import { runTitle } from "../../report/runs/title";
import type { Sight } from "../reader";
import { MAX_RUN_NAME, type RunComparison } from "../session";
import type { RunList } from "./list";

export function findRun(inventory: Inventory, id: string): StoredRun {
  const run = storedRuns(inventory).runs.find((stored) => stored.id === id);
  if (!run) throw new Error("That run is no longer stored in this workbook.");
  return run;
}

/** Null if the run has no record of its inputs. */
export function changesSince(
  run: StoredRun,
  { fingerprint, reading, from }: Sight,
  runs: RunList,
): string[] | null {
  if (!run.inputs || !fingerprint || reading.status !== "ready") return null;
  if (run.from !== from)
    return [
      from === "solver" ? "Solver's model in place of the names" : "The names in place of Solver's model",
    ];
  const model = runs.remembered?.id === run.id ? runs.remembered.model : undefined;
  return changedInputs({ fingerprint: run.inputs, model }, { fingerprint, model: reading.model });
}

export async function nameRun(id: string, text: string): Promise<void> {
  const name = text.replace(/\s+/g, " ").trim();
  if (name.length > MAX_RUN_NAME) throw new Error(`Give a name of at most ${MAX_RUN_NAME} characters.`);
  const run = findRun(await takeInventory(), id);
  if (name !== run.name) await storeRun({ ...run, name });
}

export async function removeRun(id: string, inventory: Inventory): Promise<void> {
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

async function compare(
  inventory: Inventory,
  ids: string[],
): Promise<{ plans: ComparedRun[]; comparison: RunComparison }> {
  const [before, after] = ids.map((id) => findRun(inventory, id));
  const plans: ComparedRun[] = [];
  for (const run of [before, after]) {
    const list = await routesOf(run, inventory);
    if (typeof list === "string") throw new Error(list);
    plans.push({ ...run, title: runTitle(run), delivered: run.delivered ?? list.delivered, list });
  }
  const inputs =
    after.since?.run === before.id
      ? after.since.changed
      : before.inputs &&
        after.inputs &&
        changedInputs({ fingerprint: before.inputs }, { fingerprint: after.inputs });
  return { plans, comparison: { ...comparePlans(plans[0], plans[1]), inputs } };
}

export async function compareRuns(before: string, after: string): Promise<RunComparison> {
  return (await compare(await takeInventory(), [before, after])).comparison;
}

/** The sheet belongs to neither run, so it outlives both. Gives its name. */
export async function writeComparison(before: string, after: string): Promise<string> {
  const inventory = await takeInventory();
  if (inventory.isProtected) throw new Error(PROTECTED_WORKBOOK);
  const { plans, comparison } = await compare(inventory, [before, after]);
  const sheet = comparisonSheet(plans[0], plans[1], comparison, comparison.inputs);
  const [added] = await addSheets([sheet], { model: findRun(inventory, after).model ?? undefined });
  return added.name;
}

/**
 * The plan is read back from its Allocation sheet, so the stored record stays small however large it is. Text says
 * why it cannot be.
 */
export async function routesOf(
  run: StoredRun,
  inventory: Inventory,
  options?: BatchOptions,
): Promise<RouteList | string> {
  const sheet = sheetsOf(run, inventory.sheets).find(({ id }) => id === run.sheets.Allocation);
  if (!sheet) return "One of these runs has lost its Allocation sheet, so its plan cannot be compared.";
  const name = inventory.outline.names.find(
    ({ name, scope }) => scope === sheet.name && name === ROUTE_LIST_NAME,
  );
  const [target] = await resolveNames(name ? [name] : [], options);
  const list = target?.kind === "area" ? readRouteList((await readValues([target.area], options))[0]) : null;
  return list ?? `The list of used routes on ${sheet.name} has been changed, so it cannot be compared.`;
}
