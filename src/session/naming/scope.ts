/** Which of the workbook's names a change falls on, and which of those are the user's to decide about. */
import { readDefinitions, type Definition } from "../../excel/edit-names";
import { inputNameOf, pickName, sameName, winningNames } from "../../model/find/names";
import type { Input, InputName } from "../../model/model";
import { senseIn } from "../../model/read/settings";
import { NOT_USED } from "../../model/read/sites/unfit";
import { parseConstant } from "../../workbook/constant";
import type { NameInfo, Outline } from "../../workbook/source";
import { scopeOfModel } from "../reader";
import type { Names } from "./change";
import type { Trial } from "./trial";

/** The Name Manager shows it, and it marks a name as ours to change again. */
const COMMENT = "Set in the TransportDecomp pane";

export interface Edit {
  before: Definition;
  after: Definition;
  needsConsent: boolean;
}

function inputsOf({ present }: Trial): Input[] {
  return present.status === "ready" ? present.model.inputs : present.inputs;
}

/**
 * A model keeps its names in one scope. One that has none yet takes its sheet's, so that a copy of the sheet has its
 * own; but the workbook's if it spans sheets, since it must be found from each of them.
 */
export function scopeOfChoices(trial: Trial): string | null {
  const { outline } = trial.inventory;
  const core = (["Supply", "Demand", "Cost", "Routes"] as const).some((input) => pickName(outline, input));
  if (core) return scopeOfModel(outline);
  const parts = [
    ...inputsOf(trial),
    ...(trial.present.lists ?? []).map(({ input, area }) => ({ name: input, area })),
  ];
  const sheets = new Set(parts.flatMap(({ area }) => area?.sheet || []));
  const isWhole = ["Supply", "Demand"].every((input) => parts.some(({ name }) => name === input));
  return isWhole && sheets.size === 1 ? [...sheets][0] : null;
}

/** A selection may start a new model, so another sheet's own names, such as an example's, are left alone. */
export function scopeOfSelection({ names, activeSheet }: Outline): string | null {
  return names.some(({ name, scope }) => scope === activeSheet && inputNameOf(name)) ? activeSheet : null;
}

/** Excel gives no name the spelling of a table's, but the plural or singular means the same to us. */
function freeSpelling(input: InputName, { tables }: Outline): string {
  if (!tables.some(({ name }) => sameName(name, input))) return input;
  return input.endsWith("s") ? input.slice(0, -1) : `${input.replace(/y$/, "ie")}s`;
}

/** Every name that would stand for the input, one after another, as the one before it is deleted. */
function allInTurn(outline: Outline, input: InputName): NameInfo[] {
  const winners = winningNames(outline, input);
  if (winners.length === 0) return [];
  return [
    ...winners,
    ...allInTurn({ ...outline, names: outline.names.filter((name) => !winners.includes(name)) }, input),
  ];
}

/** A plain value that the model reads in this very role, such as Objective = "max". */
function isSetting(input: InputName, { formula }: Definition, trial: Trial): boolean {
  const values = parseConstant(formula?.slice(1) ?? "");
  if (!values || !inputsOf(trial).some(({ name, size }) => name === input && size !== NOT_USED)) return false;
  return input !== "Objective" || senseIn(values[0][0]) !== undefined;
}

export async function planEdits(names: Names, scope: string | null, trial: Trial): Promise<Edit[]> {
  const { outline } = trial.inventory;
  const entries = (Object.entries(names) as [InputName, string][]).map(([input, text]) => {
    const isInReach = (name: NameInfo): boolean => [null, scope, outline.activeSheet].includes(name.scope);
    const touched = text
      ? winningNames(outline, input).filter(isInReach).slice(0, 1)
      : allInTurn(outline, input);
    return { input, text, touched };
  });
  const definitions = await readDefinitions(entries.flatMap(({ touched }) => touched));

  return entries.flatMap(({ input, text, touched }): Edit[] => {
    const formula = text ? `=${text}` : null;
    const existing = definitions.splice(0, touched.length);
    // What the pane stored for the workbook's model stays with that model, and this sheet gets a name of its own.
    const isOthers =
      existing[0]?.comment === COMMENT && existing[0].scope === null && scope === outline.activeSheet;
    if (formula && (existing.length === 0 || isOthers)) {
      const before = { name: freeSpelling(input, outline), scope, formula: null, comment: COMMENT };
      return [{ before, after: { ...before, formula }, needsConsent: false }];
    }
    return existing
      .filter((before) => before.formula !== formula)
      .map((before) => {
        const isOurs = before.comment === COMMENT || isSetting(input, before, trial);
        return { before, after: { ...before, formula }, needsConsent: !isOurs || before.scope !== scope };
      });
  });
}
