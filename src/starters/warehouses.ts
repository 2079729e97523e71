/** Warehouse costs as cells: coefficient, exponent or rate, shape, limit. */
import { SheetBuilder } from "../report/builder";
import { LOOK } from "../report/look";
import { SIDE_WORDS } from "../report/plan";
import type { Box, Sheet, SheetCell } from "../report/sheet";
import type { Side, Warehouse } from "../solver/types";

export const SHAPES =
  "Shapes, for a volume y: power costs coefficient × y^exponent; exp costs coefficient × (e^(rate × y) − 1); " +
  "a formula stands as text in place of the coefficient, such as 2*y + 3*MAX(0, y-100). " +
  "A limit caps the volume.";

export function warehouseCells(warehouse: Warehouse): SheetCell[] {
  const limit = warehouse.limit ?? "";
  switch (warehouse.shape) {
    case "power":
      return [warehouse.coefficient, warehouse.exponent, "power", limit];
    case "exp":
      return [warehouse.coefficient, warehouse.rate, "exp", limit];
    case "formula":
      return [warehouse.formula, "", "formula", limit];
  }
}

/** A sheet that holds one side's warehouses: a row for each of `places`, blank where it has none. */
export function warehouseSheet(side: Side, places: string[], rows: (Warehouse | null)[]): Sheet {
  const title = `${SIDE_WORDS[side].Place} warehouses`;
  const sheet = new SheetBuilder(title, title);
  const exact = side === "supplier" ? "ships all it has" : "receives all it needs";
  sheet.paragraph(`${SHAPES} A ${side} whose row is blank has no warehouse, and ${exact}.`);
  const name = addWarehouseTable(sheet, side, places, rows);
  return sheet.finish({ names: [name], freeze: { rows: name.box.row, columns: 0 }, hideGridlines: false });
}

/** Writes one side's table, and returns the name that it needs. */
export function addWarehouseTable(
  sheet: SheetBuilder,
  side: Side,
  places: string[],
  rows: (Warehouse | null)[],
): { name: string; box: Box } {
  const { Place } = SIDE_WORDS[side];
  const hasFormula = rows.some((row) => row?.shape === "formula");
  const table = sheet.table(
    [
      { title: `${Place} warehouses`, kind: "label" },
      { title: hasFormula ? "Coefficient or formula" : "Coefficient", kind: "entry" },
      { title: ["Exponent or rate", "Shape", "Limit"], kind: "entry", wrapTitle: true },
    ],
    places.map((place, at) => (rows[at] ? [place, ...warehouseCells(rows[at])] : [place])),
  );
  const box = { ...table, column: table.column + 1, columns: 4 };
  sheet.style(box, LOOK.input);
  return { name: `${Place}Warehouses`, box };
}
