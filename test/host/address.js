/** A1 addresses. A box is `{ row, column, rows, columns }`, counted from 0. Shares no code with src/. */
export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;
export const WHOLE_SHEET = { row: 0, column: 0, rows: MAX_ROWS, columns: MAX_COLUMNS };

export const sameText = (a, b) => a.toLowerCase() === b.toLowerCase();
export const cellBox = (row, column) => ({ row, column, rows: 1, columns: 1 });
export const isUnbounded = (box) => box.rows === MAX_ROWS || box.columns === MAX_COLUMNS;

export function fitsSheet({ row, column, rows, columns }) {
  const whole = [row, column, rows, columns].every(Number.isInteger);
  const inside = row >= 0 && column >= 0 && row + rows <= MAX_ROWS && column + columns <= MAX_COLUMNS;
  return whole && inside && rows > 0 && columns > 0;
}

export function letters(column) {
  const before = column < 26 ? "" : letters(Math.floor(column / 26) - 1);
  return before + String.fromCharCode(65 + (column % 26));
}

function parseCorner(text) {
  const match = /^(?:\$?([A-Z]{1,3}))?(?:\$?(\d+))?$/.exec(text.toUpperCase());
  if (!match || !text) return null;
  const column =
    match[1] && [...match[1]].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  const row = match[2] && Number(match[2]) - 1;
  return {
    kind: match[1] && match[2] ? "cell" : match[1] ? "column" : "row",
    box: {
      row: row ?? 0,
      column: column ?? 0,
      rows: match[2] ? 1 : MAX_ROWS,
      columns: match[1] ? 1 : MAX_COLUMNS,
    },
  };
}

/** "B2", "$B$2:D4", "B:D" or "2:4"; null for anything else. */
export function parseBox(text) {
  const corners = text.split(":").map(parseCorner);
  const [first, last = first] = corners;
  if (corners.length > 2 || !first || !last || first.kind !== last.kind) return null;
  if (corners.length === 1 && first.kind !== "cell") return null;
  const box = surround(first.box, last.box);
  return fitsSheet(box) ? box : null;
}

/** Splits "'My sheet'!B2" into the sheet's name (null if there is none) and the rest. */
export function splitAddress(text) {
  const match = /^(?:'((?:[^']|'')+)'|([^'!]+))!(.*)$/s.exec(text);
  return match ? [match[1]?.replaceAll("''", "'") ?? match[2], match[3]] : [null, text];
}

export function formatBox(box, dollar = "") {
  const [top, bottom] = [box.row + 1, box.row + box.rows].map((row) => dollar + row);
  const [left, right] = [box.column, box.column + box.columns - 1].map((column) => dollar + letters(column));
  if (box.columns === MAX_COLUMNS) return `${top}:${bottom}`;
  if (box.rows === MAX_ROWS) return `${left}:${right}`;
  return box.rows * box.columns === 1 ? left + top : `${left}${top}:${right}${bottom}`;
}

export function quoteSheet(name) {
  const plain = /^[\p{L}_][\p{L}\d_.]*$/u.test(name) && !parseBox(name);
  return plain ? name : `'${name.replaceAll("'", "''")}'`;
}

export const formatAddress = ({ sheet, box }, dollar = "") =>
  `${quoteSheet(sheet.name)}!${formatBox(box, dollar)}`;

function between(a, b, start, end) {
  const row = start(a.row, b.row);
  const column = start(a.column, b.column);
  const rows = end(a.row + a.rows, b.row + b.rows) - row;
  return { row, column, rows, columns: end(a.column + a.columns, b.column + b.columns) - column };
}

export const surround = (a, b) => between(a, b, Math.min, Math.max);

export function intersect(a, b) {
  const box = between(a, b, Math.max, Math.min);
  return box.rows > 0 && box.columns > 0 ? box : null;
}

export const contains = (box, row, column) =>
  row >= box.row && row < box.row + box.rows && column >= box.column && column < box.column + box.columns;

/** `read(row, column)` for each cell of a box, by row. */
export function mapBox(box, read) {
  const grid = [];
  for (let i = 0; i < box.rows; i++) {
    const line = [];
    for (let j = 0; j < box.columns; j++) line.push(read(box.row + i, box.column + j));
    grid.push(line);
  }
  return grid;
}
