/** Which cells hold formulas or are spilled into, and which formulas refer to a range. */
import { cellBox, contains, formatAddress, intersect } from "../address.js";
import { accessDenied, Gap, itemNotFound } from "../errors.js";
import { evaluate } from "../formula.js";
import { parseFormula } from "../formula-parser.js";

function formulasOn(sheet, within = null) {
  const found = [];
  sheet.cells.forEach((line, row) => {
    for (let column = 0; column < line.length; column++) {
      const cell = line[column];
      if (typeof cell === "object" && cell.formula && (!within || contains(within, row, column)))
        found.push({ sheet, box: cellBox(row, column), formula: cell.formula });
    }
  });
  return found;
}

const addressOf = (cells) => cells.map((cell) => formatAddress(cell)).join(",");

/** The stand-in spills nothing itself. A test lists the boxes in `sheet.spills`, and puts their values. */
export function hasSpill(sheet, box) {
  const parts = (sheet.spills ?? []).map((spill) => intersect(spill, box)).filter(Boolean);
  const spilled = parts.reduce((sum, { rows, columns }) => sum + rows * columns, 0);
  return spilled === 0 ? false : spilled === box.rows * box.columns || null;
}

/** Go To Special is not available on a protected sheet. */
export function formulaCells(sheet, box, type) {
  if (type !== "Formulas") throw new Gap(`special cells of the type ${type}`);
  if (sheet.protected) throw accessDenied();
  const cells = formulasOn(sheet, box);
  return cells.length > 0 ? { address: addressOf(cells) } : null;
}

function referencesIn(node, home) {
  if (node === null || typeof node !== "object") return [];
  const result = node.kind && evaluate(node, home);
  return result?.box ? [result] : Object.values(node).flatMap((child) => referencesIn(child, home));
}

/** An address for each sheet that has such formulas. */
export function dependentsOf(sheet, box) {
  const refers = (cell) =>
    referencesIn(parseFormula(cell.formula), cell.sheet).some(
      (reference) => reference.sheet === sheet && intersect(reference.box, box),
    );
  const lists = sheet.workbook.sheets.map((other) => formulasOn(other).filter(refers));
  const addresses = lists.filter((cells) => cells.length > 0).map(addressOf);
  if (addresses.length === 0) throw itemNotFound();
  return { addresses };
}
