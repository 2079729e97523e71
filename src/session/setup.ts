/** Setting a model up: naming its ranges, or starting from a sheet that has the names. */
import { addSheets } from "../excel/add-sheets";
import { selectedArea } from "../excel/cells";
import { PROTECTED_WORKBOOK } from "../excel/errors";
import { takeInventory } from "../excel/inventory";
import { addName, repointName, resolveNames } from "../excel/names";
import { formatArea } from "../workbook/address";
import type { InputName } from "../model/model";
import { inputNameOf, pickName } from "../model/find/names";
import type { Area, NameInfo, Outline } from "../workbook/source";
import type { Sheet } from "../report/sheet";
import { starterSheet } from "../starters/starters";
import type { Reader } from "./reader";
import type { Starter } from "./session";

export async function useSelection(
  reader: Reader,
  input: InputName,
  replace: boolean,
): Promise<{ defined: true } | { existing: string }> {
  const area = await selectedArea();
  const { outline } = await reader.inventory();
  const picked = pickName(outline, input);
  // Another sheet's own name, such as an example's, is left alone: the new name takes precedence here.
  const existing = picked && (picked.scope === null || picked.scope === outline.activeSheet) ? picked : null;
  if (existing && !replace) return { existing: await describeTarget(existing) };
  const keepsOwnNames = outline.names.some(
    ({ name, scope }) => scope === outline.activeSheet && inputNameOf(name),
  );
  await pointName(
    outline,
    existing ?? { name: input, scope: keepsOwnNames ? outline.activeSheet : null },
    area,
  );
  return { defined: true };
}

/** Defines the name, or redefines it if the outline has it. */
export function pointName({ names }: Outline, name: NameInfo, area: Area): Promise<void> {
  const exists = names.some((other) => other.name === name.name && other.scope === name.scope);
  return exists ? repointName(name, area) : addName(name, area);
}

export async function describeTarget(name: NameInfo): Promise<string> {
  const [target] = await resolveNames([name]);
  if (target.kind === "area") return formatArea(target.area);
  if (target.kind === "broken") return "a broken reference";
  const values = target.values
    .flat()
    .map((value) => (typeof value === "object" ? value.error : String(value)));
  return values.length > 4 ? `${values.slice(0, 4).join(", ")}, …` : values.join(", ");
}

export async function insertStarter(starter: Starter): Promise<void> {
  const sheet = drawUp(starter);
  if ((await takeInventory()).isProtected) throw new Error(PROTECTED_WORKBOOK);
  await addSheets([sheet], {});
}

function drawUp(starter: Starter): Sheet {
  try {
    return starterSheet(starter);
  } catch (error) {
    // A template's size that is out of range is hers to mend, and no bug.
    throw error instanceof RangeError ? new Error(error.message, { cause: error }) : error;
  }
}
