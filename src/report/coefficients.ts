/** The Coefficients sheet: the split of every route's cost that proves the plan. */
import type { Proof } from "../solver/network";
import { formatNumber } from "../solver/words";
import { SheetBuilder, type TableRow } from "./builder";
import { Grid } from "./grid";
import { CLOSED, LOOK } from "./look";
import { cutNote, difference, MAX_LIST_ROWS, SIDE_WORDS, type Plan } from "./plan";
import { routeRows, type RouteColumn } from "./route-labels";
import type { Box, Sheet, SheetCell } from "./sheet";
import { decisionWords } from "./verdict";

/** A network with more routes lists only those that are used. */
const MOST_LISTED_ROUTES = 20_000;

export function coefficientsSheet(plan: Plan): Sheet | null {
  const { proof, search, status } = plan.solution;
  if (!proof) return null;
  const { value } = plan.words;
  const sheet = new SheetBuilder("Coefficients", "Shipping plan: final coefficients");
  const among = status === "partial" ? " for the units that it delivers" : "";
  const proves =
    `Each route's unit ${value} is split between its two ends. With these shares, every place on its own ` +
    `would choose what the plan gives it, which proves that the plan is optimal${search ? ` for ${decisionWords(plan).these}` : among}.`;
  const rule = plan.twoSided
    ? "With u the supplier's price and v the consumer's, the supplier's share of any route is " +
      `u + (${value} − u − v) / 2, and the consumer's share is the rest.`
    : "With u the price of the place that a route leaves and v that of the place it reaches, the sender's share is " +
      `u + (${value} − u − v) / 2, and the receiver's share is the rest.`;
  const caution =
    "That is a bound: a smaller change cannot make the route worth using, but a larger one may be needed. " +
    "Other prices and shares may prove the same plan.";
  const threshold =
    plan.sense === "min"
      ? "An unused route's cost must fall by at least cost − u − v before it can be worth using."
      : "An unused route's profit must rise by at least u + v − profit before it can be worth using.";

  const grid = new Grid(plan);
  const many = plan.routes.cost.length > MOST_LISTED_ROUTES;
  const whyUsed = plan.isGrid
    ? grid.whyList
    : many && `The model has more than ${formatNumber(MOST_LISTED_ROUTES)} routes`;
  if (whyUsed || !plan.isGrid) {
    sheet.paragraph(whyUsed ? `${whyUsed}, so only the used routes are listed. ${rule} ${threshold}` : rule);
    const list = addRouteList(sheet, plan, proof, !whyUsed);
    sheet.row++;
    sheet.paragraph(proves);
    sheet.paragraph(`${threshold} ${caution}`);
    sheet.beside(list);
    addPriceLists(sheet, plan, proof);
    return sheet.finish({ freeze: { rows: list.row, columns: 0 }, hideGridlines: false });
  }
  sheet.paragraph(proves);
  const grids = addGrids(sheet, plan, proof, grid);
  sheet.row++;
  sheet.paragraph(`${rule} The prices are on the Warehouses sheet.`);
  if (plan.suppliers.names.some((_, at) => proof.leavingPrices[at] !== proof.prices[at])) {
    sheet.paragraph("Here u includes what a supplier's own unit cost, curve and capacity add to its price.");
  }
  sheet.paragraph(`${threshold} ${caution}`);
  if (plan.routes.cost.length < grid.size) sheet.paragraph(`${CLOSED} marks a closed route.`);
  return sheet.finish({ freeze: { rows: grids.row, columns: 1 }, hideGridlines: false });
}

/** How far an unused route is from being worth using. */
function margin(plan: Plan, proof: Proof, route: number): string | number {
  if (plan.solution.flows[route] > 0) return "used";
  const { from, to, cost } = plan.routes;
  const reduced = difference(
    difference(cost[route], proof.leavingPrices[from[route]]),
    proof.arrivingPrices[to[route]],
  );
  return Math.max(0, plan.sense === "min" ? reduced : -reduced);
}

function marginTitle({ words, sense }: Plan): string {
  return `To be worth using, ${words.value} must ${sense === "min" ? "fall" : "rise"} by at least`;
}

/** Three grids under one header, so that the frozen header is right for them all. */
function addGrids(sheet: SheetBuilder, plan: Plan, proof: Proof, grid: Grid): Box {
  const { down, across, corner } = grid;
  const rows = (band: string, cell: (route: number) => SheetCell): TableRow[] => [
    { band },
    ...grid.cells<SheetCell>(CLOSED, cell).map((cells, at) => [down.names[at], ...cells]),
  ];
  return sheet.table(
    [
      { title: corner, kind: "label" },
      { title: across.names, kind: "money", width: Math.ceil(45 / across.names.length) },
    ],
    [
      ...rows("Supplier's share (c¹)", (route) => plan.share("from", route)),
      ...rows("Consumer's share (c²)", (route) => plan.share("to", route)),
      ...rows(marginTitle(plan), (route) => margin(plan, proof, route)),
    ],
  );
}

function addRouteList(sheet: SheetBuilder, plan: Plan, proof: Proof, all: boolean): Box {
  const { labels, routes, twoSided } = plan;
  const listed = all ? [...routes.cost.keys()] : plan.used;
  const money = (title: string, cell: RouteColumn["cell"]): RouteColumn => ({ title, kind: "money", cell });
  const columns = [
    ...labels.ends,
    ...labels.identifying,
    money(`Unit ${plan.words.value}`, (route) => routes.cost[route]),
    money(`${twoSided ? "Supplier" : "Sender"}'s share`, (route) => plan.share("from", route)),
    money(`${twoSided ? "Consumer" : "Receiver"}'s share`, (route) => plan.share("to", route)),
    ...(all ? [money(marginTitle(plan), (route) => margin(plan, proof, route))] : []),
  ];
  const list = sheet.table(columns, routeRows(columns, listed.slice(0, MAX_LIST_ROWS)));
  const cut = cutNote(listed.length, "used routes");
  if (cut) sheet.paragraph(cut, LOOK.warning);
  return list;
}

function addPriceLists(sheet: SheetBuilder, plan: Plan, proof: Proof): void {
  const [sends, receives] = [plan.routes.from, plan.routes.to].map((ends) => new Set(ends));
  for (const { kind, first, names } of [plan.suppliers, plan.depots, plan.consumers]) {
    if (names.length === 0) continue;
    const u = kind !== "consumer" || names.some((_, at) => sends.has(first + at));
    const v = kind !== "supplier" || names.some((_, at) => receives.has(first + at));
    const list = sheet.table(
      [
        { title: SIDE_WORDS[kind].Place, kind: "label" },
        { title: [...(u ? ["Price u"] : []), ...(v ? ["Price v"] : [])], kind: "money" },
      ],
      names
        .slice(0, MAX_LIST_ROWS)
        .map((name, at) => [
          name,
          ...(u ? [proof.leavingPrices[first + at]] : []),
          ...(v ? [proof.arrivingPrices[first + at]] : []),
        ]),
    );
    const cut = cutNote(names.length, `${kind}s`);
    if (cut) sheet.line(cut, LOOK.warning);
    sheet.beside(list);
  }
}
