/** A network as a route list: two plants, three depots, and two carriers on the lanes between them. */
import { SheetBuilder } from "../report/builder";
import { LOOK } from "../report/look";
import type { Sheet, SheetCell } from "../report/sheet";
import { ABOUT_DISTANCES, type City, fare } from "./atlas";
import { MONEY_INPUT, addInputs, addSettings, columnsOf, withHeader } from "./tables";

const PLANTS: [City, supply: number, unitCost: number][] = [
  ["Brussels", 600, 42],
  ["Warsaw", 500, 35],
];

const DEPOTS: [City, capacity: number, unitCost: number][] = [
  ["Berlin", 300, 6],
  ["Vienna", 280, 5],
  ["Zurich", 250, 9],
];

/** Each with the plants and depots that deliver to it. */
const CUSTOMERS: [City, demand: number, from: City[]][] = [
  ["Amsterdam", 140, ["Brussels", "Berlin"]],
  ["Budapest", 110, ["Warsaw", "Vienna"]],
  ["Copenhagen", 85, ["Berlin"]],
  ["Ljubljana", 60, ["Vienna", "Zurich"]],
  ["Paris", 190, ["Brussels", "Zurich"]],
  ["Prague", 130, ["Berlin", "Vienna"]],
  ["Rome", 170, ["Vienna", "Zurich"]],
  ["Zagreb", 65, ["Vienna", "Zurich"]],
];

const TRAINS: [from: City, to: City, pallets: number][] = [
  ["Brussels", "Zurich", 120],
  ["Warsaw", "Berlin", 150],
  ["Warsaw", "Vienna", 200],
];

/** In cents for a pallet and a kilometre. */
const RATES = { train: 4, fullTruck: 7, delivery: 16 };
const [ROAD, RAIL] = ["Blue Road", "Green Rail"];

function routes(): SheetCell[][] {
  const inbound = PLANTS.flatMap(([plant]) =>
    DEPOTS.flatMap(([depot]) => [
      [plant, depot, ROAD, fare(plant, depot, RATES.fullTruck)],
      ...TRAINS.filter(([from, to]) => from === plant && to === depot).map(([, , pallets]) => [
        plant,
        depot,
        RAIL,
        fare(plant, depot, RATES.train),
        pallets,
      ]),
    ]),
  );
  const outbound = [...DEPOTS, ...PLANTS].flatMap(([start]) =>
    CUSTOMERS.filter(([, , from]) => from.includes(start)).map(([end]) => [
      start,
      end,
      ROAD,
      fare(start, end, RATES.delivery),
    ]),
  );
  return [...inbound, ...outbound];
}

export function depotsSheet(): Sheet {
  const sheet = new SheetBuilder("Depots example", "Example: depots and two carriers");
  sheet.paragraph(
    "Pallets go from the plants to the customers, directly or through a depot. Rail is cheaper than road, " +
      "but each train has a capacity. Change any yellow cell and solve again.",
  );
  sheet.paragraph(
    "Costs are in euros a pallet. A depot keeps no stock: what comes in goes out, up to its capacity. " +
      "A route that is not listed is closed.",
  );
  sheet.paragraph(ABOUT_DISTANCES);
  const plants = addInputs(sheet, ["Plant", "Supply", "Production cost"], PLANTS);
  sheet.row++;
  const depots = addInputs(sheet, ["Depot", "Capacity", "Unit cost"], DEPOTS);
  sheet.row++;
  const demands = CUSTOMERS.map(([city, demand]) => [city, demand]);
  const customers = addInputs(sheet, ["Customer", "Demand"], demands);

  sheet.row++;
  const settings = addSettings(sheet, { Objective: "min" });

  sheet.beside(plants);
  const list = addInputs(sheet, ["From", "To", "Carrier", "Cost", "Capacity"], routes(), 3);
  const names = [
    { name: "Supply", box: columnsOf(plants, 1) },
    { name: "SupplierUnitCost", box: columnsOf(plants, 2) },
    { name: "Depots", box: withHeader(depots) },
    { name: "Demand", box: columnsOf(customers, 1) },
    { name: "Routes", box: withHeader(list) },
    ...settings,
  ];
  for (const table of [plants, customers]) sheet.style(columnsOf(table, 1), LOOK.quantityInput);
  for (const box of [columnsOf(plants, 2), columnsOf(depots, 2), columnsOf(list, 3)])
    sheet.style(box, MONEY_INPUT);

  return sheet.finish({ names, hideGridlines: false });
}
