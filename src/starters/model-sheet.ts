/** Lays a model out on one sheet, with the names that make it ready to solve. */
import { SheetBuilder } from "../report/builder";
import { LOOK } from "../report/look";
import { SIDE_WORDS } from "../report/plan";
import type { Box, Sheet, SheetCell } from "../report/sheet";
import type { Side, Warehouse } from "../solver/types";
import { addSettings } from "./tables";
import { addWarehouseTable, SHAPES } from "./warehouses";

export interface StarterPlaces {
  side: Side;
  names: string[];
  /** Left out of a blank template. */
  quantities?: number[];
  /** One for each place, or one for all. */
  warehouses?: Warehouse[];
}

export interface StarterModel {
  name: string;
  title: string;
  about: string;
  /** The places in the grid's rows, and those in its columns. */
  down: StarterPlaces;
  across: StarterPlaces;
  /** By row of the grid. */
  cost?: SheetCell[][];
  costFormat?: string;
  notes?: string[];
}

/** A grid with more rows or columns than this has its labels frozen. */
const SHORT_GRID = 12;

export function modelSheet(model: StarterModel): Sheet {
  const { down, across } = model;
  const sheet = new SheetBuilder(model.name, model.title);
  sheet.paragraph(model.about);

  const { names, table } = addGrid(sheet, model);
  sheet.row++;
  const way = down.side === "supplier" ? "rows" : "columns";
  names.push(...addSettings(sheet, { Objective: "min", "Suppliers in": way }));

  const stocked = (down.side === "supplier" ? [down, across] : [across, down]).filter(
    (side) => side.warehouses,
  );
  for (const { side, names: places, warehouses = [] } of stocked) {
    sheet.row++;
    const labels = warehouses.length === places.length ? places : [`Every ${side}`];
    names.push(addWarehouseTable(sheet, side, labels, warehouses));
  }
  sheet.row++;
  if (stocked.length > 0) sheet.paragraph(SHAPES);
  for (const note of model.notes ?? []) sheet.paragraph(note);

  // Frozen names of places would stand over the warehouse tables too, and mislead.
  const tall = down.names.length > SHORT_GRID && stocked.length === 0;
  const wide = across.names.length > SHORT_GRID;
  const freeze = tall || wide ? { rows: table.row, columns: wide ? 1 : 0 } : undefined;
  return sheet.finish({ names, freeze, hideGridlines: false });
}

function addGrid(
  sheet: SheetBuilder,
  model: StarterModel,
): { names: { name: string; box: Box }[]; table: Box } {
  const { down, across, cost, costFormat } = model;
  const right = SIDE_WORDS[down.side];
  const below = SIDE_WORDS[across.side];
  const table = sheet.table(
    [
      { title: "Unit cost", kind: "label" },
      { title: across.names, kind: "entry" },
      { title: right.Quantity, kind: "entry" },
    ],
    [
      ...down.names.map((name, at) =>
        cost && down.quantities ? [name, ...cost[at], down.quantities[at]] : [name],
      ),
      [below.Quantity, ...(across.quantities ?? [])],
    ],
  );
  const grid = { row: table.row, column: 1, rows: down.names.length, columns: across.names.length };
  const rightOfGrid = { ...grid, column: grid.columns + 1, columns: 1 };
  const belowGrid = { ...grid, row: grid.row + grid.rows, rows: 1 };
  sheet.style(grid, costFormat ? { ...LOOK.input, numberFormat: costFormat } : LOOK.input);
  sheet.style(rightOfGrid, LOOK.quantityInput);
  sheet.style(belowGrid, LOOK.quantityInput);
  sheet.style({ ...belowGrid, column: 0, columns: 1 }, LOOK.header);
  const names = [
    { name: "Cost", box: grid },
    { name: right.Quantity, box: rightOfGrid },
    { name: below.Quantity, box: belowGrid },
    { name: `${right.Place}Names`, box: { ...grid, column: 0, columns: 1 } },
    { name: `${below.Place}Names`, box: { ...grid, row: grid.row - 1, rows: 1 } },
  ];
  return { names, table };
}
