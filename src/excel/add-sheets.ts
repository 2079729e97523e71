/**
 * Adds sheets, all or none. A batch is no transaction, and Excel may close at any moment, so each sheet is
 * named UNFINISHED until every cell of the set is written. On a failure or a Cancel they are deleted.
 */
import { freeNames } from "../report/names";
import type { Sheet } from "../report/sheet";
import { listNames } from "../solver/words";
import { batch } from "./batch";
import { drawNames, drawView } from "./draw";
import { errorCode, explain } from "./errors";
import { fillSheets, type FillOptions } from "./fill-sheets";
import { ifAllowed, withFocus } from "./focus";
import { activeSheetId, MARK_KEYS, type Marks, type SheetEntry } from "./inventory";

const UNFINISHED = "UNFINISHED";
const ATTEMPTS = 3;

/** Writing stopped, and its sheets could not be deleted. */
export class LeftoverError extends Error {}

/** The sheets under construction. Their ids are unknown if the batch that adds them fails part-way. */
interface Drafts {
  names: string[];
  ids: string[];
  /** Their final names, once they have them. */
  published?: string[];
  /** The sheet to go back to, once another may have been activated. */
  returnTo?: string | null;
}

/** The first sheet ends as the active one, if Excel allows. Names that are taken get the next free number, as a set. */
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
    const { ids, taken } = await withFocus(() => addDrafts(drafts.names, marks, options), options);
    drafts.ids = ids;
    const onEach = (draw: typeof drawView) => async (context: Excel.RequestContext) => {
      sheets.forEach((sheet, index) => draw(context.workbook.worksheets.getItem(ids[index]), sheet));
      await context.sync();
    };
    await fillSheets(sheets, ids, options);
    await ifAllowed(onEach(drawView), options);
    const names = await publish(sheets, ids, taken, options);
    drafts.published = names;
    // A rename is synced before a name is added on the sheet (office-js#4403) or it is activated (#3218).
    if (sheets.some((sheet) => sheet.names?.length))
      await withFocus(() => batch(onEach(drawNames), options), options);
    drafts.returnTo = await activeSheetId(options);
    await activate(ids[0], options);
    options.signal?.throwIfAborted();
    return ids.map((id, index) => ({ id, name: names[index], ...marks }));
  } catch (error) {
    if (await discard(drafts, options)) throw error;
    const cause = options.signal?.aborted ? "The solve was cancelled." : explain(error);
    const which = drafts.published ? listNames(drafts.published) : `any whose name starts with ${UNFINISHED}`;
    throw new LeftoverError(
      `${cause} The new sheets could not be removed: delete ${which}. Your own cells are unchanged.`,
    );
  }
}

function addDrafts(
  names: string[],
  marks: Marks,
  options: FillOptions,
): Promise<{ ids: string[]; taken: string[] }> {
  return batch(async (context) => {
    const { worksheets } = context.workbook;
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
        await context.sync();
      }, options);
      return names;
    } catch (error) {
      // A chart sheet holds a name without being listed, and the user may have added a sheet meanwhile.
      if (errorCode(error) !== "ItemAlreadyExists" || attempt === ATTEMPTS) throw error;
      taken = [...taken, ...names];
    }
  }
}

async function activate(id: string, options: FillOptions): Promise<void> {
  await ifAllowed(async (context) => {
    context.workbook.worksheets.getItem(id).activate();
    await context.sync();
  }, options);
}

/** Whether the drafts are gone. It takes no signal, since it has to run after a Cancel. */
async function discard({ names, ids, returnTo }: Drafts, { onWait, onAway }: FillOptions): Promise<boolean> {
  const options = { onWait, onAway };
  if (returnTo) await activate(returnTo, options);
  const deleteDrafts = async (context: Excel.RequestContext): Promise<void> => {
    const worksheets = context.workbook.worksheets.load("items/id,items/name");
    await context.sync();
    const ours = worksheets.items.filter(({ id, name }) => ids.includes(id) || names.includes(name));
    if (ours.length === 0) return;
    for (const sheet of ours) sheet.delete();
    await context.sync();
  };
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    try {
      await withFocus(() => batch(deleteDrafts, options), options);
      return true;
    } catch {
      // The caller reports the first failure, which is the cause, and that the sheets are left.
    }
  }
  return false;
}
