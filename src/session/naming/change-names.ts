/** Stores what the user chose in Set up as names, so that it holds for the ribbon and the command too. */
import { selectedArea } from "../../excel/cells";
import { editNames, HalfDoneError, readDefinitions, type Definition } from "../../excel/edit-names";
import { errorCode } from "../../excel/errors";
import { resolveNames } from "../../excel/names";
import type { Choice, Reading } from "../../model/model";
import { listNames } from "../../solver/words";
import { formatArea } from "../../workbook/address";
import { formatConstant } from "../../workbook/constant";
import type { NameInfo } from "../../workbook/source";
import type { Reader } from "../reader";
import type { NameChange, NameInUse, Names, NamesOutcome, Undo } from "./change";
import { constantOf, intoCells, isTooLong, MisreadError, readBack } from "./constants";
import { namesOfGuess } from "./remember";
import { planEdits, scopeOfChoices, scopeOfSelection, type Edit } from "./scope";
import { namesOfSelection } from "./selection";
import { stretch } from "./stretch";
import { startTrial, type Trial } from "./trial";

export async function changeNames(
  reader: Reader,
  change: NameChange,
  replace: boolean,
): Promise<NamesOutcome> {
  try {
    return change.kind === "undo" ? await undo(change) : await store(change, replace, reader);
  } catch (error) {
    if (!(error instanceof HalfDoneError)) throw error;
    const { before, message } = error;
    const were = before.map(({ name, formula }) => `${name} ${formula ? `was ${formula}` : "did not exist"}`);
    return {
      halfDone: `${message} Some names may be changed and others not, so do not solve before they are put back: ${listNames(were, Infinity)}.`,
      undo: { kind: "undo", before, after: null },
    };
  }
}

async function store(
  change: Exclude<NameChange, Undo>,
  replace: boolean,
  reader: Reader,
): Promise<NamesOutcome> {
  const isSelection = change.kind === "selection";
  const trial = await startTrial(reader);
  const names = await namesOf(change, trial);
  const scope = isSelection ? scopeOfSelection(trial.inventory.outline) : scopeOfChoices(trial);
  const edits = await planEdits(names, scope, trial);
  // A stray click on Use selection should not move an input that is set.
  const asked = edits.filter(({ needsConsent, before }) => needsConsent || (isSelection && before.formula));
  if (asked.length > 0 && !replace) return { inUse: await Promise.all(asked.map(describeUse)) };

  const write = async (moves: (name: Definition) => boolean): ReturnType<typeof editNames> => {
    const wanted = await intoCells(
      edits.map(({ after }) => after),
      moves,
      trial.inventory,
      reader,
    );
    return editNames(wanted, () => readBack(wanted));
  };
  const done = await write(isTooLong).catch(async (error: unknown) => {
    const wasRefused = error instanceof MisreadError || errorCode(error) === "InvalidArgument";
    if (!wasRefused || !edits.some(({ after }) => constantOf(after))) throw error;
    trial.inventory = await reader.inventory();
    return write(() => true);
  });
  const stored = (Object.keys(names) as (keyof Names)[]).filter((input) => names[input]);
  return { stored, undo: { kind: "undo", ...done } };
}

async function namesOf(change: Exclude<NameChange, Undo>, trial: Trial): Promise<Names> {
  switch (change.kind) {
    case "selection":
      return namesOfSelection(change.input, await selectedArea(), trial);
    case "value":
      return { [change.input]: change.value === null ? "" : formatConstant([[change.value]]).slice(1, -1) };
    case "remember":
      return stretch(await namesOfGuess(trial), trial);
    case "choice": {
      // Its addresses are those of an earlier reading, and a column may have been inserted since.
      const wanted = JSON.stringify(change.choice);
      if (!offersOf(trial.present, change.header).some((choice) => JSON.stringify(choice) === wanted))
        throw new Error("The sheet has changed since this was offered, so nothing was stored. Choose again.");
      return stretch(change.choice.names, trial);
    }
  }
}

function offersOf(reading: Reading, header: string | undefined): Choice[] {
  const menus = (reading.lists ?? []).flatMap(({ columns, filters }) => [...columns, ...filters]);
  if (header !== undefined)
    return menus.flatMap((menu): Choice[] => (menu.header === header ? menu.options : []));
  if (reading.status === "ready") return reading.model.ignorable ?? [];
  return reading.status === "faults" ? reading.faults.flatMap(({ choices }) => choices ?? []) : [];
}

async function undo({ before, after }: Undo): Promise<NamesOutcome> {
  const present = await readDefinitions(before);
  const moved = after?.find(({ formula }, at) => formula !== present[at].formula);
  if (moved) throw new Error(`The name ${moved.name} has been changed since, so nothing was put back.`);
  return { stored: [], undo: { kind: "undo", ...(await editNames(before)) } };
}

async function describeUse({ before, after }: Edit): Promise<NameInUse> {
  return { name: before.name, refersTo: await describeTarget(before), deleted: after.formula === null };
}

export async function describeTarget(name: NameInfo): Promise<string> {
  const [target] = await resolveNames([name]);
  if (target.kind === "area") return formatArea(target.area);
  if (target.kind === "broken") return target.areas?.map(formatArea).join(", ") ?? "a broken reference";
  const values = target.values
    .flat()
    .map((value) => (typeof value === "object" ? value.error : String(value)));
  return values.length > 4 ? `${values.slice(0, 4).join(", ")}, …` : values.join(", ");
}
