/** Finds what names stand for, and defines them. */
import { parseArea } from "../workbook/address";
import type { Area, NameInfo, NameTarget } from "../workbook/source";
import { batch, type BatchOptions } from "./batch";
import { errorCode, isCellEdit } from "./errors";
import { withFocus } from "./focus";
import { withErrors, type Scalar } from "./read-cells";

export function namesOf(context: Excel.RequestContext, scope: string | null): Excel.NamedItemCollection {
  return scope === null ? context.workbook.names : context.workbook.worksheets.getItem(scope).names;
}

function namedItem(context: Excel.RequestContext, { name, scope }: NameInfo): Excel.NamedItem {
  return namesOf(context, scope).getItem(name);
}

/**
 * One round trip when all is well. Excel throws on some names (several areas; OFFSET on the desktop) and that
 * fails their whole batch, so a failed batch is halved until the culprit stands alone.
 */
export async function resolveNames(names: NameInfo[], options?: BatchOptions): Promise<NameTarget[]> {
  if (names.length === 0) return [];
  const targets = await targetsUnlessRefused(names, true, options);
  if (targets) return targets;
  if (names.length === 1) return [await resolveWithoutRange(names[0], options)];
  const half = Math.ceil(names.length / 2);
  const first = await resolveNames(names.slice(0, half), options);
  return [...first, ...(await resolveNames(names.slice(half), options))];
}

/** A name whose range Excel will not give may still give that range's address as its value. */
async function resolveWithoutRange(name: NameInfo, options?: BatchOptions): Promise<NameTarget> {
  const targets = await targetsUnlessRefused([name], false, options);
  if (targets) return targets[0];
  // If Excel fails even at this, the fault is not the name's.
  await batch(async (context) => {
    namedItem(context, name).load("name");
    await context.sync();
  }, options);
  return { kind: "broken", reason: "has a formula that Excel cannot work out for an add-in" };
}

async function targetsUnlessRefused(
  names: NameInfo[],
  withRanges: boolean,
  options?: BatchOptions,
): Promise<NameTarget[] | null> {
  try {
    return await withFocus(
      () => batch((context) => readTargets(context, names, withRanges), options),
      options,
    );
  } catch (error) {
    if (errorCode(error) === null || isCellEdit(error)) throw error;
    return null;
  }
}

async function readTargets(
  context: Excel.RequestContext,
  names: NameInfo[],
  withRanges: boolean,
): Promise<NameTarget[]> {
  const items = names.map((name) => namedItem(context, name).load("type,value,formula"));
  const ranges = withRanges ? items.map((item) => item.getRangeOrNullObject().untrack().load("address")) : [];
  await context.sync();
  const addresses = items.map((item, index) => {
    if (withRanges && !ranges[index].isNullObject) return ranges[index].address;
    return item.type === "Range" ? String(item.value) : null;
  });
  const arrays = items.filter(isArrayConstant);
  if (arrays.length > 0) {
    for (const item of arrays) item.arrayValues.load("values,types");
    await context.sync();
  }
  return items.map((item, index) => targetOf(item, addresses[index]));
}

/** Loading `arrayValues` of a name with a function or several ranges crashes Excel (office-js#1357). */
function isArrayConstant({ type, formula }: Excel.NamedItem): boolean {
  return type === "Array" && /^=\s*\{(?:"[^"]*"|[^"{}])*\}\s*$/.test(String(formula));
}

/** Excel separates the rectangles with the user's list separator. */
function areasOf(address: string): Area[] | null {
  const areas = (address.match(/(?:'[^']*'|[^,;'])+/g) ?? []).map((part) => parseArea(part.trim(), ""));
  return areas.length > 0 && areas.every((area): area is Area => Boolean(area?.sheet)) ? areas : null;
}

function targetOf(item: Excel.NamedItem, address: string | null): NameTarget {
  const [value, formula] = [item.value as Scalar, String(item.formula)];
  const broken = (reason: string): NameTarget => ({ kind: "broken", reason, formula });
  if ((address !== null || item.type === "Error") && String(value).includes("#REF!"))
    return broken("points to deleted cells (#REF!)");
  if (address !== null) {
    const areas = areasOf(address);
    if (areas?.length === 1) return { kind: "area", area: areas[0] };
    const reason = "is not one rectangle of cells in this workbook";
    return areas ? { kind: "broken", reason, areas } : broken(reason);
  }
  if (item.type === "Error") return broken(`gives the error ${value}`);
  if (item.type !== "Array") return { kind: "constant", values: [[value]], formula };
  if (!isArrayConstant(item))
    return broken(
      "has a formula for a list of values, which Excel cannot hand to an add-in unless it stands in cells",
    );
  const { values, types } = item.arrayValues;
  return { kind: "constant", values: withErrors(values as Scalar[][], types), formula };
}
