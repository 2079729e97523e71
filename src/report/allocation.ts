/** The Allocation sheet: what to ship on each route. */
import { SheetBuilder } from "./builder";
import { CLOSED, LOOK } from "./look";
import { cutNote, MAX_LIST_ROWS, SIDE_WORDS, sum, type Plan } from "./plan";
import { ROUTE_LIST_NAME, routeRows, routeTitles, TOTAL_LABEL } from "./routes";
import type { Box, Sheet } from "./sheet";

export function allocationSheet(plan: Plan): Sheet {
  const sheet = new SheetBuilder("Allocation", "Shipping plan: what to ship");
  const { whyLists } = plan;
  if (whyLists) sheet.paragraph(`${whyLists}, so only the routes that are used are listed.`);
  const grid = whyLists ? null : addGrid(sheet, plan);
  if (grid) sheet.heading("Used routes");
  const list = addList(sheet, plan);
  return sheet.finish({
    freeze: grid ? { rows: grid.row, columns: 1 } : { rows: list.row, columns: 0 },
    names: [{ name: ROUTE_LIST_NAME, box: { ...list, row: list.row - 1, rows: list.rows + 1 } }],
    hideGridlines: false,
  });
}

function addGrid(sheet: SheetBuilder, plan: Plan): Box {
  const { down, across } = plan;
  const { cost } = plan.model.problem;
  const quantities = plan.quantities();
  const closed = cost.some(Number.isNaN) ? ` and ${CLOSED} a closed one` : "";
  sheet.paragraph(`Units on each route. A dash marks an unused route${closed}.`);

  const right = SIDE_WORDS[down.side];
  const below = SIDE_WORDS[across.side];
  const rows = plan
    .grid((route) => (Number.isNaN(cost[route]) ? CLOSED : quantities[route]))
    .map((cells, at) => [down.names[at], ...cells, down.moved[at], down.volumes[at], down.quantities[at]]);
  return sheet.table(
    [
      { title: plan.corner, kind: "label" },
      { title: across.names, kind: "quantity", quietZero: true },
      { title: right.Moved, kind: "quantity", style: { bold: true, fill: LOOK.total.fill } },
      { title: [right.Volume, right.Quantity], kind: "quantity" },
    ],
    [
      ...rows,
      { total: [below.Moved, ...across.moved, sum(down.moved), sum(down.volumes), sum(down.quantities)] },
      [below.Volume, ...across.volumes, sum(across.volumes)],
      [below.Quantity, ...across.quantities, sum(across.quantities)],
    ],
  );
}

function addList(sheet: SheetBuilder, plan: Plan): Box {
  const [from, to, quantity, unitCost, cost] = routeTitles(plan);
  const rows = routeRows(plan);
  const list = sheet.table(
    [
      { title: from, kind: "label" },
      { title: to, kind: "label" },
      { title: quantity, kind: "quantity" },
      { title: unitCost, kind: "money" },
      { title: cost, kind: "money" },
    ],
    [
      ...rows.slice(0, MAX_LIST_ROWS),
      { total: [TOTAL_LABEL, "", sum(plan.suppliers.moved), "", plan.result.transportTotal] },
    ],
  );
  const cut = cutNote(rows.length, "used routes");
  if (cut) sheet.paragraph(cut, LOOK.warning);
  return list;
}
