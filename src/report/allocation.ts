/** The Allocation sheet: what to ship on each route. */
import { shapeCost } from "../solver/costs/curve";
import { readWarehouse } from "../solver/costs/read-curve";
import { SheetBuilder, type Columns } from "./builder";
import type { Digest } from "./digest";
import { Grid } from "./grid";
import { CLOSED, LOOK } from "./look";
import { cutNote, MAX_LIST_ROWS, SIDE_WORDS, sum, totalQuantity, type Leg, type Plan } from "./plan";
import { routeRows, usedRouteColumns, type RouteColumn } from "./route-labels";
import { IDENTIFIES, LEG_TITLE, ROUTE_LIST_NAME, TOTAL_LABEL } from "./routes";
import type { Box, Sheet } from "./sheet";

/** Grids that stand one under another have no frozen header, so each must be small enough to take in. */
const MOST_LEG_COLUMNS = 40;
const MOST_LEG_ROWS = 60;
/** A leg with more receivers than this, and fewer senders, has its receivers down the side. */
const FEW_COLUMNS = 8;
const TOTALS: Omit<Columns, "title"> = { kind: "quantity", style: { bold: true, fill: LOOK.total.fill } };

export function allocationSheet(plan: Plan, { status, alerts }: Digest): Sheet {
  const partial = status === "partial";
  const sheet = new SheetBuilder("Allocation", `${partial ? "Partial" : "Shipping"} plan: what to ship`);
  if (partial) sheet.paragraph(["No plan meets every rule.", ...alerts].join(" "), LOOK.warning);
  const whole = plan.twoSided && plan.balances;
  const grid = whole ? addGrid(sheet, plan) : null;
  const legs = !whole && addLegs(sheet, plan);
  if (grid || legs) sheet.heading("Used routes");
  const list = addList(sheet, plan);
  return sheet.finish({
    freeze: grid ? { rows: grid.row, columns: 1 } : legs ? undefined : { rows: list.row, columns: 0 },
    names: [{ name: ROUTE_LIST_NAME, box: { ...list, row: list.row - 1, rows: list.rows + 1 } }],
    hideGridlines: false,
  });
}

function legend(plan: Plan, grids: (number | string)[][][]): string {
  const closed = grids.some((rows) => rows.some((row) => row.includes(CLOSED)))
    ? ` and ${CLOSED} a closed one`
    : "";
  const parallel = plan.labels.parallel ? " Parallel routes are added up here, and listed apart below." : "";
  return `Units on each route. A dash marks an unused route${closed}.${parallel}`;
}

function addGrid(sheet: SheetBuilder, plan: Plan): Box | null {
  const grid = new Grid(plan);
  const { down, across, whyList } = grid;
  if (whyList) {
    sheet.paragraph(`${whyList}, so only the routes that are used are listed.`);
    return null;
  }
  const quantities = grid.quantities(CLOSED);
  sheet.paragraph(legend(plan, [quantities]));
  const right = SIDE_WORDS[down.kind];
  const below = SIDE_WORDS[across.kind];
  return sheet.table(
    [
      { title: grid.corner, kind: "label" },
      { title: across.names, kind: "quantity", quietZero: true },
      { title: right.Moved, ...TOTALS },
      { title: [right.Volume, right.Quantity], kind: "quantity" },
    ],
    [
      ...quantities.map((cells, at) => [
        down.names[at],
        ...cells,
        down.moved[at],
        down.volumes[at],
        down.quantities[at],
      ]),
      { total: [below.Moved, ...across.moved, sum(down.moved), sum(down.volumes), totalQuantity(down)] },
      [below.Volume, ...across.volumes, sum(across.volumes)],
      [below.Quantity, ...across.quantities, totalQuantity(across)],
    ],
  );
}

/** A grid for each leg that is used, if all are small. */
function addLegs(sheet: SheetBuilder, plan: Plan): boolean {
  const gridOf = ({ from, to }: Leg): Grid =>
    plan.twoSided
      ? new Grid(plan)
      : new Grid(plan, from, to, to.names.length <= Math.max(FEW_COLUMNS, from.names.length));
  const grids = plan.legs.map(gridOf);
  const small = ({ down, across }: Grid): boolean =>
    down.names.length <= MOST_LEG_ROWS && across.names.length <= MOST_LEG_COLUMNS;
  if (grids.length === 0 || !grids.every(small)) {
    sheet.paragraph("The routes that are used, leg by leg.");
    return false;
  }
  const quantities = grids.map((grid) => grid.quantities(CLOSED));
  const added = (cells: (number | string)[]): number => sum(cells.filter((cell) => typeof cell === "number"));
  sheet.paragraph(legend(plan, quantities));
  grids.forEach(({ corner, down, across }, at) => {
    const rows = quantities[at].map((cells) => [...cells, added(cells)]);
    sheet.heading(plan.legs[at].name);
    sheet.table(
      [
        { title: corner, kind: "label" },
        { title: across.names, kind: "quantity", quietZero: true },
        { title: TOTAL_LABEL, ...TOTALS },
      ],
      [
        ...rows.map((cells, row) => [down.names[row], ...cells]),
        { total: [TOTAL_LABEL, ...rows[0].map((_, column) => added(rows.map((cells) => cells[column])))] },
      ],
    );
  });
  return true;
}

/** What a route costs beyond its unit cost, for the kinds that the model has. */
function chargeColumns({ routes: { curves, fixedCost }, solution: { flows } }: Plan): RouteColumn[] {
  const curveCost = (route: number): number => {
    const curve = curves?.get(route);
    return curve ? shapeCost(readWarehouse(curve).shape, flows[route]) : 0;
  };
  const columns: RouteColumn[] = [];
  if (curves?.size) columns.push({ title: "Curve cost", kind: "money", cell: curveCost });
  if (fixedCost) columns.push({ title: "Fixed cost", kind: "money", cell: (route) => fixedCost[route] || 0 });
  return columns;
}

function addList(sheet: SheetBuilder, plan: Plan): Box {
  const { labels, solution, used } = plan;
  const charges = chargeColumns(plan);
  const leg: RouteColumn = { title: LEG_TITLE, kind: "label", cell: (route) => labels.of(route).leg };
  const identifying = [...(plan.twoSided ? [] : [leg]), ...labels.identifying];
  // Words on the left of their cells would run into the figures before them.
  const further = [...identifying, ...labels.others].map((column): RouteColumn => ({
    ...column,
    style: { align: "center" },
  }));
  const columns = [...usedRouteColumns(plan), ...charges, ...further];
  const total = [
    ...[TOTAL_LABEL, "", sum(used.map((route) => solution.flows[route])), "", solution.parts.transport],
    ...charges.map(({ cell }) => sum(used.map((route) => Number(cell(route))))),
    ...identifying.map(() => IDENTIFIES),
  ];
  const list = sheet.table(columns, [...routeRows(columns, used.slice(0, MAX_LIST_ROWS)), { total }]);
  const cut = cutNote(used.length, "used routes");
  if (cut) sheet.paragraph(cut, LOOK.warning);
  return list;
}
