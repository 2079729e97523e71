/** The functions that pick cells. What they pick may be changing cells; what they pick by may not. */
import { SHEET_COLUMNS, SHEET_ROWS, parseArea } from "../../../workbook/address";
import { around } from "../../../workbook/block";
import type { Area } from "../../../workbook/source";
import { positionOf } from "./criteria";
import {
  type Cells,
  type Matrix,
  type Scalar,
  Trouble,
  type Value,
  broadcast,
  excelError,
  fixed,
  single,
  toNumber,
} from "./values";

export interface Reader {
  matrix(value: Value): Promise<Matrix>;
  cells(area: Area): Promise<Value>;
}

const shapeOf = (value: Value): { rows: number; columns: number } => ("area" in value ? value.area : value);
const failure = (code: string): Matrix => single(excelError(code));

/** Cells may be left for their neighbours, as OFFSET does. */
export function part(value: Value, row: number, column: number, rows: number, columns: number): Value {
  if (!("area" in value)) {
    const items = Array.from(
      { length: rows * columns },
      (_, at) =>
        value.items[(row + Math.floor(at / columns)) * value.columns + column + (at % columns)] ?? "",
    );
    return { rows, columns, items };
  }
  const area = {
    sheet: value.area.sheet,
    row: value.area.row + row,
    column: value.area.column + column,
    rows,
    columns,
  };
  const fits = area.row + rows <= SHEET_ROWS && area.column + columns <= SHEET_COLUMNS;
  return fits && Math.min(area.row, area.column, rows - 1, columns - 1) >= 0
    ? { sheet: value.sheet, area }
    : failure("#REF!");
}

/** Rows and columns count from 1, and 0 is all of them. */
function index(table: Value, down: number, across: number): Value {
  const { rows, columns } = shapeOf(table);
  if (!(down >= 0 && across >= 0 && down <= rows && across <= columns)) return failure("#REF!");
  return part(table, Math.max(0, down - 1), Math.max(0, across - 1), down ? 1 : rows, across ? 1 : columns);
}

/** The functions whose first argument is used for where it is, not for what it holds. */
export const BY_POSITION = new Set(["OFFSET", "ROW", "COLUMN", "ROWS", "COLUMNS"]);
const NEEDS: Partial<Record<string, number>> = {
  ...{ INDEX: 2, OFFSET: 3, INDIRECT: 1, ":": 2, ROW: 0, COLUMN: 0, ROWS: 1, COLUMNS: 1 },
  ...{ MATCH: 2, XMATCH: 2, VLOOKUP: 3, HLOOKUP: 3, XLOOKUP: 3, LOOKUP: 3 },
};

export function picksCells(name: string, count: number): boolean {
  return count >= (NEEDS[name] ?? Infinity);
}

async function lookUp(
  name: string,
  args: Value[],
  settings: (number | undefined)[],
  reader: Reader,
): Promise<Value> {
  const [asked, table, results] = args;
  const isExact = name === "XLOOKUP" || name === "XMATCH";
  if (
    isExact &&
    ((settings[name === "XMATCH" ? 2 : 4] ?? 0) !== 0 || (settings[name === "XMATCH" ? 3 : 5] ?? 1) !== 1)
  )
    return single(Trouble.of("unknown", `${name} with a match or search mode`));
  const keys = await reader.matrix(
    name === "VLOOKUP" ? index(table, 0, 1) : name === "HLOOKUP" ? index(table, 1, 0) : table,
  );
  const stated = name === "MATCH" ? 2 : 3;
  const way = isExact ? 0 : args.length > stated ? Math.sign(settings[stated] ?? 0) : 1;
  const pick = (value: Scalar): Value => {
    const at = positionOf(keys, value, way, !isExact);
    if (at instanceof Trouble) return single(at);
    if (at < 0) return name === "XLOOKUP" && args[3] ? args[3] : failure("#N/A");
    if (name.endsWith("MATCH")) return single(at + 1);
    if (name === "VLOOKUP") return index(table, at + 1, settings[2] || NaN);
    if (name === "HLOOKUP") return index(table, settings[2] || NaN, at + 1);
    const isDown = name === "LOOKUP" ? shapeOf(results).rows > 1 : keys.columns === 1;
    return isDown ? index(results, at + 1, 0) : index(results, 0, at + 1);
  };
  const values = await reader.matrix(asked);
  if (values.items.length === 1) return pick(values.items[0]);
  const items: Scalar[] = [];
  for (const value of values.items) items.push((await reader.matrix(pick(value))).items[0]);
  return { rows: values.rows, columns: values.columns, items };
}

/** Which arguments are whole numbers that steer the function. */
function isSetting(name: string, at: number): boolean {
  if (name === "INDEX" || name === "OFFSET") return at > 0;
  return name === "XLOOKUP" ? at > 3 : /^([VH]LOOKUP|X?MATCH)$/.test(name) && at > 1;
}

export async function pickCells(name: string, args: Value[], here: Cells, reader: Reader): Promise<Value> {
  const settings: (number | undefined)[] = [];
  for (const [at, arg] of args.entries()) {
    if (!isSetting(name, at)) continue;
    const { items, from } = await reader.matrix(arg);
    if (items.length > 1) return single(Trouble.of("unknown", `${name} with an array of positions`));
    const item = fixed(items[0], "picks cells by the value of a changing cell");
    const number = item instanceof Trouble ? item : toNumber(item);
    if (number instanceof Trouble) return single(number);
    settings[at] = item === "" && !from ? undefined : Math.trunc(number);
  }
  const [first = here, second] = args;
  const { rows, columns } = shapeOf(first);
  if (name.endsWith("LOOKUP") || name.endsWith("MATCH")) return lookUp(name, args, settings, reader);
  if (name === "ROWS" || name === "COLUMNS") return single(name === "ROWS" ? rows : columns);
  const [, down = 0, across = 0, height = rows, width = columns] = settings;
  if (name === "INDEX")
    return rows === 1 && args.length === 2 ? index(first, 0, down) : index(first, down, across);
  if (name === "INDIRECT") {
    const [text] = (await reader.matrix(first)).items;
    const area = typeof text === "string" && args.length === 1 ? parseArea(text, here.area.sheet) : null;
    return area ? reader.cells(area) : single(Trouble.of("unknown", "INDIRECT with other than an address"));
  }
  if (!("area" in first)) return first.items[0] instanceof Trouble ? first : failure("#VALUE!");
  if (name === "OFFSET") return part(first, down, across, height, width);
  if (name === ":") {
    const area = "area" in second && around([first.area, second.area]);
    return area ? { sheet: first.sheet, area } : single(Trouble.of("unknown", "a range over several sheets"));
  }
  const [count, start] = name === "ROW" ? [rows, first.area.row] : [columns, first.area.column];
  const items = Array.from({ length: count }, (_, at) => start + at + 1);
  return name === "ROW" ? { rows, columns: 1, items } : { rows: 1, columns, items };
}

/** IF, item by item. The test may not depend on the plan. */
export function chosen(operands: Matrix[]): Matrix {
  return broadcast(operands, ([test, yes, no]) => {
    const item = fixed(test, "applies IF to a changing cell");
    return item instanceof Trouble ? item : item ? yes : (no ?? false);
  });
}
