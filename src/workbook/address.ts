/** A1 addresses, to and from areas. */
import type { Area } from "./source";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

type Box = Omit<Area, "sheet">;

/** 0 is "A", 26 is "AA". */
export function columnName(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}

/** "A" is 0. */
export function columnIndex(name: string): number {
  let index = 0;
  for (const letter of name.toUpperCase()) index = index * 26 + letter.charCodeAt(0) - 64;
  return index - 1;
}

/** "B2:D4", "B2" for one cell, and "B:D" or "2:4" for whole columns or rows. */
export function formatBox({ row, column, rows, columns }: Box): string {
  const [left, right] = [columnName(column), columnName(column + columns - 1)];
  if (rows === SHEET_ROWS) return `${left}:${right}`;
  if (columns === SHEET_COLUMNS) return `${row + 1}:${row + rows}`;
  const first = `${left}${row + 1}`;
  return rows === 1 && columns === 1 ? first : `${first}:${right}${row + rows}`;
}

/** A sheet's name as it stands before "!": in quotes unless it is a plain word. */
export function quoteSheet(name: string): string {
  const plain = /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name);
  const likeAddress = /^([a-z]{1,3}\d+|r\d*(c\d*)?|c\d*|true|false)$/i.test(name);
  return plain && !likeAddress ? name : `'${name.replaceAll("'", "''")}'`;
}

/** "'My sheet'!B2:D4". */
export function formatArea(area: Area): string {
  return `${quoteSheet(area.sheet)}!${formatBox(area)}`;
}

function parseCorner(text: string): { row: number | null; column: number | null } | null {
  const match = /^(?:\$?([a-z]{1,3}))?(?:\$?(\d{1,7}))?$/i.exec(text);
  if (!match || text === "") return null;
  const column = match[1] ? columnIndex(match[1]) : null;
  const row = match[2] ? Number(match[2]) - 1 : null;
  const onSheet = (column ?? 0) < SHEET_COLUMNS && (row ?? 0) >= 0 && (row ?? 0) < SHEET_ROWS;
  return onSheet ? { row, column } : null;
}

/** Reads "B2", "$B$2:$D$4", "B:D" or "2:4", with or without "=" and a sheet. Null for anything else. */
export function parseArea(text: string, defaultSheet: string): Area | null {
  const match = /^=?(?:'((?:[^']|'')+)'!|([^'!:[\]]+)!)?([^:!]+)(?::([^:!]+))?$/.exec(text.trim());
  if (!match) return null;
  const sheet = match[1]?.replaceAll("''", "'") ?? match[2] ?? defaultSheet;
  const from = parseCorner(match[3]);
  const to = match[4] === undefined ? from : parseCorner(match[4]);
  if (!from || !to) return null;
  if ((from.row === null) !== (to.row === null) || (from.column === null) !== (to.column === null))
    return null;
  if (match[4] === undefined && (from.row === null || from.column === null)) return null;
  const [top, bottom] = [from.row ?? 0, to.row ?? SHEET_ROWS - 1];
  const [left, right] = [from.column ?? 0, to.column ?? SHEET_COLUMNS - 1];
  return {
    sheet,
    row: Math.min(top, bottom),
    column: Math.min(left, right),
    rows: Math.abs(bottom - top) + 1,
    columns: Math.abs(right - left) + 1,
  };
}
