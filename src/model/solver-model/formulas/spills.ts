/**
 * Array formulas. A file, and Excel for one that spills, gives the formula only in its first cell, so the others
 * would pass for typed numbers. They are found from the shape of each formula's result, before any is worked out.
 */
import { cellCount } from "../../../workbook/block";
import { type Expression, parseExpression } from "../../../workbook/expression";
import { Pacer } from "../pacer";
import type { Area } from "../../../workbook/source";
import { type Sheets, type Sheet, expressionOf } from "./sheets";
import { isItemwise } from "./operators";

type Shape = Pick<Area, "rows" | "columns">;

const ONE: Shape = { rows: 1, columns: 1 };
/** A range, a name or a table: anything else gives one value. */
const MAY_BE_ARRAY = /[:[#{]|[\p{L}_]{2}(?![\p{L}_.]*(\$?\d|\())/u;
const DEEPEST_NAME = 20;

async function shapeOf(expression: Expression | null, here: Area, sheets: Sheets, depth = 0): Promise<Shape> {
  if (!expression || depth > DEEPEST_NAME) return ONE;
  if (expression.kind === "area") return sheets.clip(expression.area);
  if (expression.kind === "array")
    return { rows: expression.values.length, columns: expression.values[0].length };
  if (expression.kind === "table")
    return (await sheets.table(expression.table, expression.selector, here)) ?? ONE;
  if (expression.kind === "name") {
    const target = await sheets.target(expression.name, expression.sheet ?? here.sheet);
    return target ? shapeOf(expressionOf(target, here.sheet), here, sheets, depth + 1) : ONE;
  }
  if (expression.kind !== "call") return ONE;
  const { name, args } = expression;
  const of = (at: number): Promise<Shape> => shapeOf(args[at] ?? null, here, sheets, depth);
  if (name === "MMULT") return { rows: (await of(0)).rows, columns: (await of(1)).columns };
  if (name === "TRANSPOSE") return of(0).then(({ rows, columns }) => ({ rows: columns, columns: rows }));
  if (name === "ANCHORARRAY" && args[0]?.kind === "area") {
    const { area } = args[0];
    await sheets.load(area.sheet);
    return shapeOf(parseExpression(sheets.formula(area), area.sheet), area, sheets, depth + 1);
  }
  const spreads = (at: number): boolean => {
    if (/^(SUMIF|COUNTIFS?)$/.test(name)) return at % 2 === 1;
    if (name === "SUMIFS") return at > 0 && at % 2 === 0;
    if (name === "LET") return at === args.length - 1;
    return /LOOKUP$|MATCH$/.test(name) ? at === 0 : /^IF(ERROR|NA)?$/.test(name) || isItemwise(name);
  };
  let shape = ONE;
  for (let at = 0; at < args.length; at++) {
    const { rows, columns } = spreads(at) ? await of(at) : ONE;
    shape = { rows: Math.max(shape.rows, rows), columns: Math.max(shape.columns, columns) };
  }
  return shape;
}

/** By slot, the cells of the array formula that a cell belongs to. */
export async function findSpills(sheet: Sheet, sheets: Sheets, pacer: Pacer): Promise<Map<number, Area>> {
  const { box, formulas, values } = sheet;
  const spills = new Map<number, Area>();
  for (let row = box.row; row < box.row + box.rows; row++) {
    if (pacer.isDue(box.columns)) await pacer.pause();
    for (let column = box.column; column < box.column + box.columns; column++) {
      const formula = formulas.at(row, column) as string;
      if (formula === "" || spills.has(sheet.slot(row, column))) continue;
      const isSaved = typeof values.at(row, column) !== "object";
      const mayBelong = (down: number, across: number): boolean => {
        const other = formulas.at(down, across);
        if (other !== "") return other === formula;
        return !sheet.variables[sheet.slot(down, across)] && (!isSaved || values.at(down, across) !== "");
      };
      if (!(mayBelong(row + 1, column) || mayBelong(row, column + 1)) || !MAY_BE_ARRAY.test(formula))
        continue;
      if (pacer.isDue(100)) await pacer.pause();
      const here = values.cell(row, column);
      const { rows, columns } = await shapeOf(parseExpression(formula, here.sheet), here, sheets);
      const area = { ...here, rows, columns };
      const slots: number[] = [];
      for (let at = 0; at < cellCount(area) && slots.length === at; at++) {
        const [down, across] = [row + Math.floor(at / columns), column + (at % columns)];
        if (mayBelong(down, across)) slots.push(sheet.slot(down, across));
      }
      if (slots.length > 1 && slots.length === cellCount(area))
        for (const slot of slots) spills.set(slot, area);
    }
  }
  return spills;
}
