/**
 * A constant stands in its name's formula where Excel lets it, and otherwise in cells on a sheet of ours. A formula
 * holds no text of over 255 characters, and desktop Excel reads a name's commas and semicolons by the user's
 * regional settings (office-js#2891), so what it made of them is read back.
 */
import { addSheets } from "../../excel/add-sheets";
import { goTo, writeCells } from "../../excel/cells";
import type { Definition } from "../../excel/edit-names";
import { PROTECTED_WORKBOOK } from "../../excel/errors";
import type { Inventory } from "../../excel/inventory";
import { resolveNames } from "../../excel/names";
import { SheetBuilder } from "../../report/builder";
import type { SheetCell } from "../../report/sheet";
import { formatConstant, parseConstant, referenceTo } from "../../workbook/constant";
import type { CellValue } from "../../workbook/source";
import type { Reader } from "../reader";

const LONGEST_TEXT = 255;
/** Excel takes 8,192 characters, but nobody could edit so many in the Name Manager. */
const LONGEST_FORMULA = 2000;
const SHEET = "Choices";
const ABOUT =
  "The TransportDecomp pane keeps here what did not fit in a name. Formulas > Name Manager shows which rows are in use.";

export class MisreadError extends Error {}

export function constantOf({ formula }: Definition): CellValue[][] | null {
  return formula === null ? null : parseConstant(formula.slice(1));
}

export function isTooLong(name: Definition): boolean {
  const texts = (constantOf(name) ?? []).flat().map((value) => formatConstant([[value]]).slice(2, -2));
  return texts.some(({ length }) => length > LONGEST_TEXT) || (name.formula ?? "").length > LONGEST_FORMULA;
}

/** Throws a MisreadError unless each constant came out as it was meant. */
export async function readBack(names: Definition[]): Promise<void> {
  const constants = names.filter(constantOf);
  const targets = await resolveNames(constants);
  for (const [at, target] of targets.entries()) {
    const read = target.kind === "constant" ? target.values : null;
    if (JSON.stringify(read) !== JSON.stringify(constantOf(constants[at])))
      throw new MisreadError(`Excel did not store ${constants[at].name} as it was given.`);
  }
}

function cellOf(value: CellValue): SheetCell {
  if (typeof value === "boolean") return { formula: value ? "=TRUE" : "=FALSE" };
  return typeof value === "object" ? value.error : value;
}

/** The names, with those that `moves` picks pointed at new rows. Earlier rows stay, so that Undo finds them. */
export async function intoCells(
  names: Definition[],
  moves: (name: Definition) => boolean,
  inventory: Inventory,
  reader: Reader,
): Promise<Definition[]> {
  const { outline, sheets } = inventory;
  const rows: SheetCell[][] = [];
  const boxes = names.map((name) => {
    const values = moves(name) ? constantOf(name) : null;
    if (!values) return null;
    rows.push([], [name.name], ...values.map((row) => row.map(cellOf)));
    return { row: rows.length - values.length, column: 0, rows: values.length, columns: values[0].length };
  });
  if (rows.length === 0) return names;

  const model = sheets.find(({ name }) => name === outline.activeSheet)?.id;
  let sheet = sheets.find((each) => each.model === model && !each.run && each.name.startsWith(SHEET))?.name;
  const used = outline.sheets.find(({ name }) => name === sheet)?.used;
  let top = used ? used.row + used.rows : 0;
  if (sheet === undefined) {
    if (inventory.isProtected) throw new Error(PROTECTED_WORKBOOK);
    const builder = new SheetBuilder(SHEET, "Choices made in Set up");
    builder.paragraph(ABOUT);
    const empty = builder.finish({ hideGridlines: false });
    const added = await addSheets([empty], { model });
    reader.noteAdded(added);
    [sheet, top] = [added[0].name, empty.rows.length];
    await goTo(outline.activeSheet).catch(() => undefined);
  }
  const columns = Math.max(...rows.map(({ length }) => length));
  await writeCells({ sheet, row: top, column: 0, rows: rows.length, columns }, rows);
  return names.map((name, at) => {
    const box = boxes[at];
    return box ? { ...name, formula: `=${referenceTo({ ...box, sheet, row: top + box.row })}` } : name;
  });
}
