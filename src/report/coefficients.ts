/** The Coefficients sheet: the split of every route's cost that proves the plan. */
import { SheetBuilder, type TableRow } from "./builder";
import { CLOSED, LOOK } from "./look";
import { cutNote, difference, MAX_LIST_ROWS, SIDE_WORDS, type Plan } from "./plan";
import type { Box, Sheet, SheetCell } from "./sheet";

export function coefficientsSheet(plan: Plan): Sheet {
  const { value } = plan.words;
  const sheet = new SheetBuilder("Coefficients", "Shipping plan: final coefficients");
  const proof =
    `Each route's unit ${value} is split between its two ends. With these shares, every place on its own ` +
    "would choose what the plan gives it, which proves that the plan is optimal.";
  const rule =
    "With u the supplier's price and v the consumer's, the supplier's share of any route is " +
    `u + (${value} − u − v) / 2, and the consumer's share is the rest.`;
  const caution =
    "That is a bound: a smaller change cannot make the route worth using, but a larger one may be needed. " +
    "Other prices and shares may prove the same plan.";
  const threshold =
    plan.sense === "min"
      ? "An unused route's cost must fall by at least cost − u − v before it can be worth using."
      : "An unused route's profit must rise by at least u + v − profit before it can be worth using.";

  if (plan.whyLists) {
    sheet.paragraph(`${plan.whyLists}, so only the used routes are listed. ${rule} ${threshold}`);
    const list = addRouteList(sheet, plan);
    sheet.row++;
    sheet.paragraph(proof);
    sheet.paragraph(`${threshold} ${caution}`);
    sheet.beside(list);
    addPriceList(sheet, plan);
    return sheet.finish({ freeze: { rows: list.row, columns: 0 }, hideGridlines: false });
  }
  sheet.paragraph(proof);
  const grids = addGrids(sheet, plan);
  sheet.row++;
  sheet.paragraph(`${rule} The prices are on the Warehouses sheet.`);
  sheet.paragraph(`${threshold} ${caution}`);
  if (plan.model.problem.cost.some(Number.isNaN)) sheet.paragraph(`${CLOSED} marks a closed route.`);
  return sheet.finish({ freeze: { rows: grids.row, columns: 1 }, hideGridlines: false });
}

/** Three grids under one header, so that the frozen header is right for them all. */
function addGrids(sheet: SheetBuilder, plan: Plan): Box {
  const { cost } = plan.model.problem;
  const { supplierPrices, consumerPrices } = plan.result;
  const quantities = plan.quantities();
  const sign = plan.sense === "min" ? 1 : -1;

  const grid = (band: string, cell: (route: number, from: number, to: number) => SheetCell): TableRow[] => [
    { band },
    ...plan
      .grid((route, from, to) => (Number.isNaN(cost[route]) ? CLOSED : cell(route, from, to)))
      .map((cells, at) => [plan.down.names[at], ...cells]),
  ];
  const margin = (route: number, from: number, to: number): SheetCell =>
    quantities[route] > 0
      ? "used"
      : Math.max(0, sign * difference(difference(cost[route], supplierPrices[from]), consumerPrices[to]));

  return sheet.table(
    [
      { title: plan.corner, kind: "label" },
      { title: plan.across.names, kind: "money", width: Math.ceil(45 / plan.across.names.length) },
    ],
    [
      ...grid("Supplier's share (c¹)", (route) => plan.share("supplier", route)),
      ...grid("Consumer's share (c²)", (route) => plan.share("consumer", route)),
      ...grid(
        `To be worth using, ${plan.words.value} must ${sign > 0 ? "fall" : "rise"} by at least`,
        margin,
      ),
    ],
  );
}

function addRouteList(sheet: SheetBuilder, plan: Plan): Box {
  const { shipments } = plan.result;
  const list = sheet.table(
    [
      { title: ["From", "To"], kind: "label" },
      { title: [`Unit ${plan.words.value}`, "Supplier's share", "Consumer's share"], kind: "money" },
    ],
    shipments.slice(0, MAX_LIST_ROWS).map((shipment) => {
      const route = plan.route(shipment.supplier, shipment.consumer);
      return [
        plan.suppliers.names[shipment.supplier],
        plan.consumers.names[shipment.consumer],
        plan.unitCost(shipment),
        plan.share("supplier", route),
        plan.share("consumer", route),
      ];
    }),
  );
  const cut = cutNote(shipments.length, "used routes");
  if (cut) sheet.paragraph(cut, LOOK.warning);
  return list;
}

function addPriceList(sheet: SheetBuilder, plan: Plan): void {
  for (const { side, names, prices } of [plan.suppliers, plan.consumers]) {
    const list = sheet.table(
      [
        { title: SIDE_WORDS[side].Place, kind: "label" },
        { title: side === "supplier" ? "Price u" : "Price v", kind: "money" },
      ],
      names.slice(0, MAX_LIST_ROWS).map((name, at) => [name, prices[at]]),
    );
    const cut = cutNote(names.length, `${side}s`);
    if (cut) sheet.line(cut, LOOK.warning);
    sheet.beside(list);
  }
}
