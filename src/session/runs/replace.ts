/** Takes an old run away once its replacement is whole, but never anything of the user's without asking. */
import { takeInventory, type Inventory, type SheetEntry } from "../../excel/inventory";
import { resolveNames } from "../../excel/names";
import { readValues } from "../../excel/read-cells";
import { sheetsOf, storedRuns, type StoredRun } from "../../excel/runs";
import { objectsOn, renameSheets, sheetsReferringTo } from "../../excel/sheet-use";
import { freeNames } from "../../report/names";
import { checksumOf } from "../../report/runs/checksum";
import { listNames } from "../../solver/words";
import { cellCount } from "../../workbook/block";
import { findRun, removeRun } from "./history";

/** No result sheet is this large, so one that is has been added to. */
const MOST_CELLS = 30_000_000;

type Owned = SheetEntry & { base: string };

function ownedBy(run: StoredRun, { sheets }: Inventory): Owned[] {
  const bases = Object.keys(run.sheets);
  return sheetsOf(run, sheets).map((sheet) => ({
    ...sheet,
    base: bases.find((base) => run.sheets[base] === sheet.id)!,
  }));
}

/** What the user would lose with the run, a sentence each. None if it is just as it was written. */
export async function reasonsToKeep(run: StoredRun, inventory: Inventory): Promise<string[]> {
  const sheets = ownedBy(run, inventory);
  const say = (some: Owned[], one: string, several: string): string[] =>
    some.length === 0
      ? []
      : [`${listNames(some.map(({ name }) => name))} ${some.length > 1 ? several : one}.`];
  const renamed = sheets.filter(({ name, base }) => name.replace(/( \(\d+\))+$/, "") !== base);
  const unchecked = sheets.filter(({ base }) => !run.written[base]);
  const edited = await editedAmong(
    sheets.filter((sheet) => !unchecked.includes(sheet)),
    run,
    inventory,
  );
  return [
    ...(run.name ? [`You named it “${run.name}”.`] : []),
    ...say(edited, "was edited", "were edited"),
    ...say(renamed, "was renamed", "were renamed"),
    ...(unchecked.length > 0
      ? ["An earlier version wrote its sheets, so edits to them cannot be seen."]
      : []),
    ...(await referencesTo(sheets, inventory)),
  ];
}

async function editedAmong(sheets: Owned[], run: StoredRun, { outline }: Inventory): Promise<Owned[]> {
  if (sheets.length === 0) return [];
  const objects = await objectsOn(sheets.map(({ id }) => id));
  const edited: Owned[] = [];
  for (const [index, sheet] of sheets.entries()) {
    const written = run.written[sheet.base];
    const { charts, shapes, comments } = objects[index];
    const used = outline.sheets.find(({ name }) => name === sheet.name)?.used;
    const isAsWritten =
      Math.max(charts, shapes) <= written.charts &&
      comments === 0 &&
      used &&
      cellCount(used) <= MOST_CELLS &&
      checksumOf((await readValues([used]))[0], used) === written.cells;
    if (!isAsWritten) edited.push(sheet);
  }
  return edited;
}

/** Formulas and names elsewhere that would become #REF!. */
async function referencesTo(sheets: Owned[], { outline }: Inventory): Promise<string[]> {
  const isDoomed = (sheet: string | null): boolean => sheets.some(({ name }) => name === sheet);
  const referring = new Set<string>();
  for (const { id } of sheets) {
    for (const sheet of await sheetsReferringTo(id)) if (!isDoomed(sheet)) referring.add(sheet);
  }
  const others = sheets.length > 0 ? outline.names.filter(({ scope }) => !isDoomed(scope)) : [];
  const targets = await resolveNames(others);
  const names = others.filter((_, index) => {
    const target = targets[index];
    const areas = target.kind === "area" ? [target.area] : target.kind === "broken" ? target.areas : [];
    return areas?.some(({ sheet }) => isDoomed(sheet));
  });
  const users = [
    ...(referring.size > 0 ? [`Formulas on ${listNames([...referring])} refer`] : []),
    ...names.slice(0, 3).map(({ name }) => `The name ${name} refers`),
  ];
  return users.map((user) => `${user} to its sheets, and would become #REF!.`);
}

/** Deletes the old run, and gives the new one's sheets the names that come free. Gives the sheets' names. */
export async function replaceRun(oldId: string, newId: string, inventory: Inventory): Promise<string[]> {
  const run = findRun(inventory, newId);
  const sheets = ownedBy(run, inventory);
  if (sheets.length < Object.keys(run.sheets).length)
    throw new Error("The new run has lost a sheet, so the earlier one is kept.");
  const old = storedRuns(inventory).runs.find(({ id }) => id === oldId);
  if (old) await removeRun(oldId, inventory);

  const gone = old ? sheetsOf(old, inventory.sheets) : [];
  const others = inventory.sheets.filter(({ id }) => ![...gone, ...sheets].some((sheet) => sheet.id === id));
  const names = freeNames(
    sheets.map(({ base }) => base),
    others.map(({ name }) => name),
  );
  try {
    await renameSheets(sheets.map(({ id }, index) => ({ id, name: names[index] })));
    return names;
  } catch {
    // They are the run's under any name.
    return sheetsOf(run, (await takeInventory().catch(() => inventory)).sheets).map(({ name }) => name);
  }
}
