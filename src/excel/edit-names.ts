/** Defines, redefines and deletes several names as one step. A batch is no transaction, so a failure is rolled back. */
import type { NameInfo } from "../workbook/source";
import { batch, QUIETLY, type BatchOptions } from "./batch";
import { explain, isCellEdit } from "./errors";
import { withFocus } from "./focus";
import { namesOf } from "./names";

const ATTEMPTS = 3;

/** A name as the Name Manager shows it. */
export interface Definition extends NameInfo {
  /** With its "="; null where there is no such name. */
  formula: string | null;
  /** A name that is redefined keeps the comment that it has. */
  comment: string;
}

/** Excel stopped part-way, and would not put the names back either. */
export class HalfDoneError extends Error {
  constructor(
    cause: unknown,
    readonly before: Definition[],
  ) {
    super(explain(cause), { cause });
  }
}

async function load(
  context: Excel.RequestContext,
  names: NameInfo[],
): Promise<{ item: Excel.NamedItem; present: Definition }[]> {
  const items = names.map(({ name, scope }) =>
    namesOf(context, scope).getItemOrNullObject(name).load("formula,comment,scope"),
  );
  await context.sync();
  return items.map((item, index) => {
    const { name, scope } = names[index];
    // A sheet's list may hold the workbook's names too (office-js#1011).
    const exists = !item.isNullObject && (item.scope === "Workbook") === (scope === null);
    const [formula, comment] = exists ? [String(item.formula), item.comment] : [null, ""];
    return { item, present: { name, scope, formula, comment } };
  });
}

export async function readDefinitions(names: NameInfo[]): Promise<Definition[]> {
  if (names.length === 0) return [];
  const loaded = await withFocus(() => batch((context) => load(context, names)));
  return loaded.map(({ present }) => present);
}

/** It changes only what differs, so it is safe to repeat. */
function bringAbout(wanted: Definition[], options?: BatchOptions): Promise<void> {
  // Deletions come last, as they are the hardest to take back.
  const ordered = [...wanted].sort((a, b) => Number(a.formula === null) - Number(b.formula === null));
  const work = async (context: Excel.RequestContext): Promise<void> => {
    const loaded = await load(context, ordered);
    for (const [index, { name, scope, formula, comment }] of ordered.entries()) {
      const { item, present } = loaded[index];
      if (formula === present.formula) continue;
      if (formula === null) item.delete();
      else if (present.formula === null) namesOf(context, scope).add(name, formula, comment);
      else item.formula = formula;
    }
    await context.sync();
  };
  return withFocus(() => batch(work, options));
}

/**
 * All or none, or else a HalfDoneError. `check` runs once the names are set, and may throw to have them put back.
 * Gives the names as they were and as Excel has them.
 */
export async function editNames(
  wanted: Definition[],
  check?: () => Promise<void>,
): Promise<{ before: Definition[]; after: Definition[] }> {
  const before = await readDefinitions(wanted);
  let isSet = false;
  try {
    await bringAbout(wanted);
    isSet = true;
    await check?.();
    return { before, after: await readDefinitions(wanted) };
  } catch (error) {
    // While a cell is being edited, Excel refuses a batch whole.
    if (!isSet && isCellEdit(error)) throw error;
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      const isBack = await bringAbout(before, QUIETLY).then(
        () => true,
        () => false,
      );
      if (isBack) throw error;
    }
    throw new HalfDoneError(error, before);
  }
}
