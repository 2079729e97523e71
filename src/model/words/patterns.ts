/** Lists of words, as patterns that match whole words. */
import { keyOf, labelOf } from "../../workbook/cells";
import type { CellValue } from "../../workbook/source";

/** A * stands for any letters, and _ for a space. */
export function anyOf(list: string): RegExp {
  const words = list.trim().split(/\s+/).join("|").replaceAll("*", "\\p{L}*").replaceAll("_", " ");
  return new RegExp(`(?<!\\p{L})(?:${words})(?!\\p{L})`, "gu");
}

/** "UnitCost" and "unit_cost" are two words. A pivot's "Sum(Reserved)" is no total of other columns. */
export function wordsOf(value: CellValue): string {
  const label = labelOf(value)
    .replace("UoM", "UOM")
    .replace(/^sum\((\p{L}.*)\)$/iu, "$1")
    .replace(/^\$(?=[A-Z_]{4,}$)|^#{2,} |^[a-z]{2,}\$(?=[a-z])/, "");
  return keyOf(/[a-z][A-Z]|_/.test(label) ? label.replace(/([a-z])([A-Z])|_/g, "$1 $2") : label);
}

/** Exports often drop accents. */
export function unaccented(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "");
}
