/** Adds the Sensitivity sheet to the latest run, from the model that it was solved for. */
import { addSheets } from "../../excel/add-sheets";
import { PROTECTED_WORKBOOK } from "../../excel/errors";
import { takeInventory } from "../../excel/inventory";
import { sheetsOf, storeRun } from "../../excel/runs";
import { solveToSensitivity } from "../../worker/client";
import { findRun } from "./history";
import type { Remembered } from "./list";

export async function addSensitivity(latest: Remembered | null, signal: AbortSignal): Promise<void> {
  if (!latest) throw new Error("Solve first, then add the Sensitivity sheet.");
  const { sheets, checksums } = await solveToSensitivity(latest.model, latest.choice, signal);
  const [sheet] = sheets;
  if (!sheet) throw new Error("This plan has no ranges, since the decomposition did not prove it.");
  const inventory = await takeInventory({ signal });
  if (inventory.isProtected) throw new Error(PROTECTED_WORKBOOK);
  const run = findRun(inventory, latest.id);
  // It takes the number of its run's other sheets.
  const [number = ""] = / \(\d+\)$/.exec(sheetsOf(run, inventory.sheets)[0]?.name ?? "") ?? [];
  const marks = { run: run.id, model: run.model ?? undefined };
  const [added] = await addSheets([{ ...sheet, name: sheet.name + number }], marks, { signal });
  await storeRun({
    ...run,
    sheets: { ...run.sheets, [sheet.name]: added.id },
    written: { ...run.written, [sheet.name]: { cells: checksums[0], charts: sheet.charts?.length ?? 0 } },
  }).catch((cause: unknown) => {
    throw new Error(`${added.name} is complete, but Excel may not have listed it with its run.`, { cause });
  });
}
