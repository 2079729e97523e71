/**
 * Adds sheets, all or none. A batch is no transaction, and Excel may close at any moment, so each sheet is
 * named UNFINISHED until every cell of the set is written. On a failure or a Cancel they are deleted.
 */
import { freeNames } from "../report/names";
import type { Sheet } from "../report/sheet";
import { batch } from "./batch";
import { errorCode, explain } from "./errors";
import { fillSheets, type FillOptions } from "./fill-sheets";
import { MARK_KEYS, type Marks, type SheetEntry } from "./inventory";

const UNFINISHED = "UNFINISHED";
const ATTEMPTS = 3;

/** Writing stopped, and its sheets could not be deleted. */
export class LeftoverError extends Error {}

/** The sheets under construction. Their ids are unknown if the batch that adds them fails part-way. */
interface Drafts {
  names: string[];
  ids: string[];
  /** The sheet to go back to, once another may have been activated. */
  returnTo?: string;
}

/** The first sheet ends as the active one. Names that are taken get the next free number, as a set. */
export async function addSheets(
  sheets: Sheet[],
  marks: Marks,
  options: FillOptions = {},
): Promise<SheetEntry[]> {
  options.signal?.throwIfAborted();
  // The random tag makes the names ours for certain, also beside a co-author's solve.
  const tag = crypto.getRandomValues(new Uint32Array(1))[0].toString(36).slice(-5);
  const drafts: Drafts = {
    names: sheets.map(({ name }, index) => `${UNFINISHED} ${name.slice(0, 12)} ${tag}${index}`),
    ids: [],
  };
  try {
    const { ids, taken, active } = await addDrafts(drafts.names, marks, options);
    drafts.ids = ids;
    await fillSheets(sheets, ids, options);
    options.signal?.throwIfAborted();
    drafts.returnTo = active;
    const names = await publish(sheets, ids, taken, options);
    options.signal?.throwIfAborted();
    return ids.map((id, index) => ({ id, name: names[index], ...marks }));
  } catch (error) {
    if (await discard(drafts, options)) throw error;
    const cause = options.signal?.aborted ? "The solve was cancelled." : explain(error);
    throw new LeftoverError(
      `${cause} The new sheets could not be removed: delete any whose name starts with ${UNFINISHED}. ` +
        "Your own cells are unchanged.",
    );
  }
}

function addDrafts(
  names: string[],
  marks: Marks,
  options: FillOptions,
): Promise<{ ids: string[]; taken: string[]; active: string }> {
  return batch(async (context) => {
    const { worksheets } = context.workbook;
    const active = worksheets.getActiveWorksheet().load("id");
    const added = names.map((name) => worksheets.add(name).load("id"));
    for (const { customProperties } of added) {
      if (marks.run) customProperties.add(MARK_KEYS.run, marks.run);
      if (marks.model) customProperties.add(MARK_KEYS.model, marks.model);
    }
    worksheets.load("items/name");
    await context.sync();
    return {
      ids: added.map(({ id }) => id),
      taken: worksheets.items.map(({ name }) => name),
      active: active.id,
    };
  }, options);
}

async function publish(
  sheets: Sheet[],
  ids: string[],
  taken: string[],
  options: FillOptions,
): Promise<string[]> {
  const wanted = sheets.map(({ name }) => name);
  for (let attempt = 1; ; attempt++) {
    const names = freeNames(wanted, taken);
    try {
      await batch(async (context) => {
        const added = ids.map((id) => context.workbook.worksheets.getItem(id));
        // The first sheet speaks for the set, so it is the last to lose its mark.
        for (let index = added.length - 1; index >= 0; index--) added[index].name = names[index];
        added[0].activate();
        await context.sync();
      }, options);
      return names;
    } catch (error) {
      // A chart sheet holds a name without being listed, and she may have added a sheet meanwhile.
      if (errorCode(error) !== "ItemAlreadyExists" || attempt === ATTEMPTS) throw error;
      taken = [...taken, ...names];
    }
  }
}

/** Whether the drafts are gone. It takes no signal, since it has to run after a Cancel. */
async function discard({ names, ids, returnTo }: Drafts, { onWait }: FillOptions): Promise<boolean> {
  const deleteDrafts = async (context: Excel.RequestContext): Promise<void> => {
    const worksheets = context.workbook.worksheets.load("items/id,items/name");
    await context.sync();
    const { items } = worksheets;
    const ours = items.filter(({ id, name }) => ids.includes(id) || names.includes(name));
    if (ours.length === 0) return;
    items.find(({ id }) => id === returnTo)?.activate();
    for (const sheet of ours) sheet.delete();
    await context.sync();
  };
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    try {
      await batch(deleteDrafts, { onWait });
      return true;
    } catch {
      // The caller reports the first failure, which is the cause, and that the sheets are left.
    }
  }
  return false;
}
