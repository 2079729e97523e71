/** The Warehouses sheet: what happens at each supplier and consumer. */
import { SheetBuilder, type Columns, type TableRow } from "./builder";
import { addChart, CHARTED_PLACES } from "./chart";
import { LOOK } from "./look";
import { marginalCells, marginalMeaning } from "./marginals";
import { cutNote, MAX_LIST_ROWS, SIDE_WORDS, sum, totalQuantity, type Places, type Plan } from "./plan";
import type { Box, Chart, Sheet } from "./sheet";

export function warehousesSheet(plan: Plan): Sheet | null {
  if (!plan.balances) return null;
  const { suppliers, consumers, hasWarehouses } = plan;
  const { proof, marginals } = plan.solution;
  const sheet = new SheetBuilder(
    "Warehouses",
    `Shipping plan: ${hasWarehouses ? "warehouses" : "places"} and prices`,
  );
  sheet.paragraph("Surplus is what a supplier does not ship. Shortfall is what a consumer does not receive.");
  const money = (title: string[]): Columns => ({ title, kind: "money", wrapTitle: true, width: 12 });
  const volume = hasWarehouses ? "Warehouse volume" : "Surplus or shortfall";
  const table = sheet.table(
    [
      { title: "Place", kind: "label" },
      { title: ["Quantity", "Shipped or received", volume], kind: "quantity", wrapTitle: true },
      money(["Warehouse cost"]),
      ...(proof ? [money(["Marginal price"])] : []),
      ...(marginals ? [money(["One more", "One fewer"])] : []),
    ],
    [
      ...sideRows(plan, suppliers, MAX_LIST_ROWS),
      ...sideRows(plan, consumers, Math.max(0, MAX_LIST_ROWS - suppliers.names.length)),
    ],
  );
  sheet.row++;
  const cut = cutNote(suppliers.names.length + consumers.names.length, "places");
  if (cut) sheet.paragraph(cut, LOOK.warning);
  if (marginals) for (const line of marginalMeaning(plan)) sheet.paragraph(line);
  if (proof) {
    sheet.paragraph(
      "The marginal prices belong to the proof. Other prices may prove the same plan, so a price is no forecast.",
    );
  }
  return sheet.finish({ freeze: { rows: table.row, columns: 0 }, charts: [volumeChart(sheet, plan, table)] });
}

function sideRows(plan: Plan, places: Places, room: number): TableRow[] {
  const { kind, first, names, quantities, moved, volumes, volumeCosts } = places;
  const words = SIDE_WORDS[kind];
  const prices = plan.solution.proof?.prices;
  const marginals = marginalCells(plan, places);
  return [
    { band: `${words.Place}s and their ${words.Volume.toLowerCase()}` },
    ...names
      .slice(0, room)
      .map((name, at) => [
        ...[name, quantities[at], moved[at], volumes[at], volumeCosts[at]],
        ...(prices ? [prices[first + at]] : []),
        ...(marginals?.[at] ?? []),
      ]),
    { total: [`All ${kind}s`, totalQuantity(places), sum(moved), sum(volumes), sum(volumeCosts)] },
  ];
}

/** The largest volumes or, when there are none, the largest flows. */
function volumeChart(sheet: SheetBuilder, plan: Plan, table: Box): Chart {
  const sides = [plan.suppliers, plan.consumers];
  const stored = sides.some(({ volumes }) => volumes.some((volume) => volume > 0));
  const all = sides.flatMap(({ kind, names, volumes, moved }) =>
    (stored ? volumes : moved).map((value, at) => ({ kind, name: names[at], value })),
  );
  const drawn = (stored ? all.filter(({ value }) => value > 0) : all).sort((a, b) => b.value - a.value);
  const volumes = plan.hasWarehouses ? "Warehouse volumes" : "Surplus and shortfall";
  return addChart(
    sheet,
    table,
    stored ? volumes : "Units shipped and received (no surplus or shortfall)",
    sides.map(({ kind }) => SIDE_WORDS[kind][stored ? "Volume" : "Moved"]),
    drawn
      .slice(0, CHARTED_PLACES)
      .map(({ kind, name, value }) => (kind === "supplier" ? [name, value, ""] : [name, "", value])),
    drawn.length,
  );
}
