/** Makes a run of a model that has been read: solves it, writes its sheets, lists it, and replaces the last one. */
import { addSheets, LeftoverError } from "../../excel/add-sheets";
import type { BatchOptions } from "../../excel/batch";
import { explain } from "../../excel/errors";
import { withFocus } from "../../excel/focus";
import { takeInventory } from "../../excel/inventory";
import { storedRuns, storeRun, type StoredRun } from "../../excel/runs";
import type { Model } from "../../model/model";
import { runTitle } from "../../report/runs/title";
import { overlap } from "../../workbook/block";
import { solveToSheets } from "../../worker/client";
import type { Follower } from "../follower";
import type { Reader, Sight } from "../reader";
import type { Activity, Options } from "../session";
import type { Store } from "../store";
import { changesSince } from "./history";
import type { RunList } from "./list";
import { reasonsToKeep, replaceRun } from "./replace";

const EDITED =
  "The model was edited during the solve. The plan is for the earlier numbers: solve again to update it.";
const UNLISTED = "The result sheets are complete, but Excel did not add this run to the list of runs.";

export interface Making {
  store: Store;
  reader: Reader;
  follower: Follower;
  runs: RunList;
  signal: AbortSignal;
  /** They tell the user what Excel is waiting for. */
  waits: BatchOptions;
  show: (activity: Activity) => void;
  /** Hears of the function that stops the search, or of null while there is no plan to keep. */
  onStoppable: (stop: (() => void) | null) => void;
  /** The sheets are complete, so there is nothing left to cancel. */
  onPublished: () => void;
}

export async function makeRun(
  sight: Sight,
  model: Model,
  { steps, partial, replace }: Options & { partial: boolean },
  making: Making,
): Promise<Activity> {
  const { store, reader, runs, signal, waits, show } = making;
  const last = runs.lastOf(sight);
  const since = last && changesSince(last, sight, runs);
  const notes = last && since ? { since: { run: runTitle(last), changed: since } } : {};

  show({ kind: "solving", stage: 1, bound: null });
  const { answer, sheets, checksums, choice } = await solveToSheets(model, { steps, partial }, notes, {
    signal,
    onProgress: ({ stage, bound }) => show({ kind: "solving", stage, bound }),
    onSearch(progress, stop) {
      making.onStoppable(stop);
      show({ kind: "searching", ...progress, canStop: stop !== null });
    },
  }).finally(() => making.onStoppable(null));
  if (answer.status === "invalid") throw new Error(answer.issues.map(({ message }) => message).join(" "));
  if (answer.status === "infeasible") {
    runs.show(sight);
    return { kind: "noPlan", message: answer.message, partial: partial ? "none" : "offered" };
  }

  show({ kind: "writing", done: 0, of: 1 });
  const id = crypto.randomUUID();
  const added = await addSheets(
    sheets,
    { run: id, model: sight.home.id },
    { ...waits, signal, onProgress: (done, of) => show({ kind: "writing", done, of }) },
  ).catch((error: unknown) => {
    if (error instanceof LeftoverError) return error;
    throw error;
  });
  if (added instanceof LeftoverError) return { kind: "failed", message: added.message };
  making.onPublished();
  reader.noteAdded(added);

  const { digest, solverValues } = answer;
  const bySheet = <T>(value: (index: number) => T): Record<string, T> =>
    Object.fromEntries(sheets.map(({ name }, index) => [name, value(index)]));
  const run: StoredRun = {
    id,
    at: new Date().toISOString(),
    sense: digest.sense,
    total: digest.total,
    sheets: bySheet((index) => added[index].id),
    name: "",
    status: digest.status,
    model: sight.home.id,
    from: sight.from,
    delivered: digest.delivered,
    inputs: sight.fingerprint,
    since: last && since && { run: last.id, changed: since },
    written: bySheet((index) => ({ cells: checksums[index], charts: sheets[index].charts?.length ?? 0 })),
  };
  // The sheets are worth keeping even if the run cannot be listed.
  const isListed = await storeRun(run, waits).then(
    () => true,
    () => false,
  );
  if (isListed) runs.add(run, added);
  runs.remembered = {
    id,
    model,
    fingerprint: sight.fingerprint,
    digest,
    choice: choice && { ...choice, bound: digest.bound },
  };

  let names = added.map(({ name }) => name);
  if (!isListed) store.notify("solve", replace && last ? `${UNLISTED} The last run is kept.` : UNLISTED);
  else if (replace && last) names = (await replaceLast(last.id, id, making)) ?? names;
  runs.show(sight);
  if (wasEdited(model, sight, making.follower)) store.notify("edited", EDITED);

  const { solverModel } = model;
  const solverPlan =
    solverModel && solverValues && digest.status !== "partial"
      ? { home: sight.home.id, model: solverModel, values: solverValues, total: digest.total }
      : null;
  return { kind: "solved", run: id, digest, sheets: names, solverPlan };
}

/** The new sheets' names, if the old ones have gone. Otherwise the user is asked, or told. */
async function replaceLast(oldId: string, newId: string, making: Making): Promise<string[] | null> {
  const { store, runs, follower, show, waits } = making;
  show({ kind: "replacing" });
  const attempt = async (): Promise<string[] | null> => {
    const inventory = await takeInventory(waits);
    const old = storedRuns(inventory).runs.find(({ id }) => id === oldId);
    if (!old) return null;
    const heard = follower.pending.length;
    const reasons = await reasonsToKeep(old, inventory).catch(() => [
      "Excel could not check whether its sheets were edited.",
    ]);
    const isTouched = follower.pending
      .slice(heard)
      .some(({ kind, sheetId }) => kind === "edited" && Object.values(old.sheets).includes(sheetId));
    if (isTouched && reasons.length === 0) reasons.push("One of its sheets was edited just now.");
    if (reasons.length === 0) return replaceRun(oldId, newId, inventory);
    store.update({ replacing: { old: oldId, by: newId, reasons } });
    return null;
  };
  try {
    return await withFocus(attempt, waits);
  } catch (error) {
    const cure = "Remove it under Runs.";
    store.notify(
      "solve",
      `The new sheets are complete, but the last run was not removed. ${explain(error)} ${cure}`,
    );
  } finally {
    await takeInventory().then(
      (inventory) => runs.take(inventory),
      () => follower.refresh(),
    );
  }
  return null;
}

function wasEdited({ inputs }: Model, { inventory }: Sight, follower: Follower): boolean {
  return follower.pending.some((event) => {
    if (event.kind !== "edited") return false;
    const sheet = inventory.sheets.find(({ id }) => id === event.sheetId)?.name ?? "";
    return inputs.some(({ area }) => area && overlap(area, { ...(event.box ?? area), sheet }));
  });
}
