/** A choice of sites, as two grids: which of five depots to rent, with each customer served from one. */
import { SheetBuilder } from "../report/builder";
import { LOOK } from "../report/look";
import type { Box, Sheet } from "../report/sheet";
import { ABOUT_DISTANCES, type City, fare } from "./atlas";
import { MONEY_INPUT, addInputs, addSettings, columnsOf, withHeader } from "./tables";

type Pallets = [City, number][];

const PLANTS: Pallets = [
  ["Brussels", 900],
  ["Budapest", 700],
];

const DEPOTS: [City, capacity: number, unitCost: number, fixedCost: number][] = [
  ["Berlin", 600, 6, 9000],
  ["Ljubljana", 450, 4, 6500],
  ["Luxembourg", 650, 7, 11000],
  ["Vienna", 550, 5, 10000],
  ["Zurich", 500, 9, 14000],
];

const CUSTOMERS: Pallets = [
  ["Amsterdam", 140],
  ["Belgrade", 70],
  ["Bratislava", 45],
  ["Copenhagen", 85],
  ["London", 220],
  ["Monaco", 35],
  ["Paris", 240],
  ["Prague", 90],
  ["Rome", 170],
  ["Stockholm", 95],
  ["Warsaw", 130],
  ["Zagreb", 45],
];

/** In cents for a pallet and a kilometre. */
const RATES = { fullTruck: 6, delivery: 16 };

/** A column for each depot, and the places' quantities at the right. */
function addLeg(
  sheet: SheetBuilder,
  [corner, quantity]: string[],
  places: Pallets,
  cents: number,
): { costs: Box; quantities: Box } {
  const depots = DEPOTS.map(([depot]) => depot);
  const rows = places.map(([city, pallets]) => [
    city,
    ...depots.map((depot) => fare(city, depot, cents)),
    pallets,
  ]);
  const table = addInputs(sheet, [corner, ...depots, quantity], rows);
  const [costs, quantities] = [columnsOf(table, 1, depots.length), columnsOf(table, depots.length + 1)];
  sheet.style(costs, MONEY_INPUT);
  sheet.style(quantities, LOOK.quantityInput);
  sheet.row++;
  return { costs, quantities };
}

export function sitesSheet(): Sheet {
  const sheet = new SheetBuilder("Sites example", "Example: which depots to open");
  sheet.paragraph(
    "Every pallet passes through a depot. A depot's fixed cost is paid only if it is used, so the plan chooses " +
      "which to open. Change any yellow cell and solve again.",
  );
  const depots = addInputs(sheet, ["Depot", "Capacity", "Unit cost", "Fixed cost"], DEPOTS);
  sheet.style(columnsOf(depots, 2, 2), MONEY_INPUT);
  sheet.row++;
  const inbound = addLeg(sheet, ["Cost from plant", "Supply"], PLANTS, RATES.fullTruck);
  const outbound = addLeg(sheet, ["Cost to customer", "Demand"], CUSTOMERS, RATES.delivery);
  const settings = addSettings(sheet, { Objective: "min", "Max open": 3, "Single source": "yes" });
  sheet.row++;
  sheet.paragraph(
    "Costs are in euros a pallet. Max open is the most depots that may be used; clear it for no limit. " +
      "With Single source, each customer is served from one depot; type no to let deliveries be split.",
  );
  sheet.paragraph(ABOUT_DISTANCES);
  const names = [
    { name: "Depots", box: withHeader(depots) },
    { name: "InboundCost", box: inbound.costs },
    { name: "Supply", box: inbound.quantities },
    { name: "OutboundCost", box: outbound.costs },
    { name: "Demand", box: outbound.quantities },
    ...settings,
  ];
  return sheet.finish({ names, hideGridlines: false });
}
