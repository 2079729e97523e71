/** A realistic model: four plants serve customers across Europe. */
import type { Warehouse } from "../solver/types";
import { ABOUT_DISTANCES, type City, fare } from "./atlas";
import type { StarterModel } from "./model-sheet";

type Pallets = [City, number][];

const PLANTS: Pallets = [
  ["Brussels", 900],
  ["Budapest", 800],
  ["Madrid", 600],
  ["Warsaw", 700],
];

const CUSTOMERS: Pallets = [
  ["Amsterdam", 140],
  ["Andorra", 10],
  ["Athens", 95],
  ["Belgrade", 70],
  ["Berlin", 210],
  ["Bratislava", 45],
  ["Bucharest", 100],
  ["Chisinau", 25],
  ["Copenhagen", 85],
  ["Dublin", 75],
  ["Helsinki", 65],
  ["Istanbul", 160],
  ["Kyiv", 90],
  ["Lisbon", 80],
  ["Ljubljana", 30],
  ["London", 260],
  ["Luxembourg", 20],
  ["Monaco", 15],
  ["Oslo", 60],
  ["Paris", 240],
  ["Podgorica", 15],
  ["Prague", 90],
  ["Riga", 35],
  ["Rome", 170],
  ["Sarajevo", 25],
  ["Skopje", 25],
  ["Sofia", 60],
  ["Stockholm", 95],
  ["Tallinn", 30],
  ["Vienna", 120],
  ["Vilnius", 35],
  ["Zagreb", 45],
  ["Zurich", 70],
];

/** Each plant's own store is cheap. Pallets beyond its room go to rented space, which costs more. */
const STORAGE: Warehouse[] = [
  { shape: "formula", formula: "6*y + 14*MAX(0, y-60)", limit: 200 },
  { shape: "formula", formula: "4*y + 12*MAX(0, y-80)", limit: 200 },
  { shape: "formula", formula: "5*y + 25*MAX(0, y-120)", limit: 250 },
  { shape: "formula", formula: "4*y + 16*MAX(0, y-50)", limit: 150 },
];

/** A customer can draw a few pallets from a local wholesaler, and more at a rush price. */
const LOCAL_STOCK: Warehouse = { shape: "formula", formula: "110*w + 90*MAX(0, w-10)" };

const CENTS_PER_KM = 10;

export function cities(): StarterModel {
  const listed = (places: Pallets): { names: string[]; quantities: number[] } => ({
    names: places.map(([city]) => city),
    quantities: places.map(([, pallets]) => pallets),
  });
  return {
    name: "Cities example",
    title: "Example: pallets across Europe",
    about:
      `${PLANTS.length} plants serve ${CUSTOMERS.length} customers. A pallet costs €0.10 a kilometre, so 17.60 ` +
      "is a distance of 176 km. Storage costs are under the grid. Change any yellow cell and solve again.",
    down: { side: "consumer", ...listed(CUSTOMERS), warehouses: [LOCAL_STOCK] },
    across: { side: "supplier", ...listed(PLANTS), warehouses: STORAGE },
    cost: CUSTOMERS.map(([customer]) => PLANTS.map(([plant]) => fare(plant, customer, CENTS_PER_KM))),
    costFormat: "#,##0.00",
    notes: [
      "Storage is tiered: Brussels pays €6 a pallet, and €14 more for each one beyond 60. A customer can buy " +
        "locally at €110 a pallet, and €90 more for each one beyond 10.",
      ABOUT_DISTANCES,
    ],
  };
}
