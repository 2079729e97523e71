/** A checksum of a sheet's cells, to tell later whether the user has edited it. */
import type { CellValue } from "../../workbook/source";
import type { SheetCell } from "../sheet";
import { Hash } from "./hash";

/** Excel may give a number back with 15 digits. Formatting is slow, so short numbers skip it. */
function asExcelKeeps(value: number): number {
  const isShort = Math.abs(value) < 1e10 && Math.round(value * 1e4) / 1e4 === value;
  return isShort ? value : Number(value.toPrecision(15));
}

/** The same for a sheet as it is to be written and as it is read back. `rows` start at the given cell. */
export function checksumOf(
  rows: (SheetCell | CellValue)[][],
  { row, column } = { row: 0, column: 0 },
): string {
  const hash = new Hash();
  rows.forEach((cells, i) =>
    cells.forEach((cell, j) => {
      if (cell === "") return;
      hash.word(row + i).word(column + j);
      if (typeof cell === "number") hash.number(asExcelKeeps(cell));
      else hash.text(typeof cell === "string" ? cell : JSON.stringify(cell));
    }),
  );
  return hash.toString();
}
