/** The Warehouses sheet: what happens at each place. */
import { SheetBuilder, type TableRow } from "./builder";
import { LOOK } from "./look";
import { cutNote, MAX_LIST_ROWS, SIDE_WORDS, sum, type Places, type Plan } from "./plan";
import { priceMeaning } from "./prices";
import type { Chart, Sheet } from "./sheet";

const CHARTED_PLACES = 12;
const CHART_ROWS = 17;
const CHART_COLUMNS = 7;

export function warehousesSheet(plan: Plan): Sheet {
  const { suppliers, consumers } = plan;
  const sheet = new SheetBuilder("Warehouses", "Shipping plan: warehouses and prices");
  sheet.paragraph("Surplus is what a supplier does not ship. Shortfall is what a consumer does not receive.");
  const table = sheet.table(
    [
      { title: "Place", kind: "label" },
      { title: ["Quantity", "Shipped or received", "Warehouse volume"], kind: "quantity", wrapTitle: true },
      { title: "Warehouse cost", kind: "money", wrapTitle: true },
      { title: "Marginal price", kind: "money", wrapTitle: true },
    ],
    [
      ...sideRows(suppliers, MAX_LIST_ROWS),
      ...sideRows(consumers, Math.max(0, MAX_LIST_ROWS - suppliers.names.length)),
    ],
  );
  sheet.row++;
  const cut = cutNote(suppliers.names.length + consumers.names.length, "places");
  if (cut) sheet.paragraph(cut, LOOK.warning);
  sheet.paragraph(priceMeaning(plan));

  sheet.beside(table);
  sheet.row++;
  return sheet.finish({ freeze: { rows: table.row, columns: 0 }, charts: [addChart(sheet, plan)] });
}

function sideRows(places: Places, room: number): TableRow[] {
  const { side, names, quantities, moved, volumes, volumeCosts, prices } = places;
  const words = SIDE_WORDS[side];
  return [
    { band: `${words.Place}s and their ${words.Volume.toLowerCase()}` },
    ...names
      .slice(0, room)
      .map((name, at) => [name, quantities[at], moved[at], volumes[at], volumeCosts[at], prices[at]]),
    { total: [`All ${side}s`, sum(quantities), sum(moved), sum(volumes), sum(volumeCosts)] },
  ];
}

/** Charts the largest warehouse volumes or, when there are none, the largest flows. Its figures go below it. */
function addChart(sheet: SheetBuilder, { suppliers, consumers }: Plan): Chart {
  const sides = [suppliers, consumers];
  const stored = sides.some(({ volumes }) => volumes.some((volume) => volume > 0));
  const bars = sides.flatMap(({ side, names, volumes, moved }) =>
    (stored ? volumes : moved).map((value, at) => ({ side, name: names[at], value })),
  );
  const drawn = stored ? bars.filter(({ value }) => value > 0) : bars;
  const largest = drawn.sort((a, b) => b.value - a.value).slice(0, CHARTED_PLACES);
  const subject = stored ? "Warehouse volumes" : "Units shipped and received (no surplus or shortfall)";

  const over = { row: sheet.row, column: sheet.column, rows: CHART_ROWS, columns: CHART_COLUMNS };
  sheet.row += CHART_ROWS + 1;
  const figures = sheet.table(
    [
      { title: "In the chart", kind: "label" },
      { title: sides.map(({ side }) => SIDE_WORDS[side][stored ? "Volume" : "Moved"]), kind: "quantity" },
    ],
    largest.map(({ side, name, value }) => (side === "supplier" ? [name, value, ""] : [name, "", value])),
  );
  return {
    title: drawn.length > largest.length ? `${subject}: the ${largest.length} largest` : subject,
    data: { ...figures, row: figures.row - 1, rows: figures.rows + 1 },
    over,
  };
}
