/**
 * A realistic model: four plants serve customers across Europe. The coordinates are those of the IANA time
 * zone database (zone.tab, public domain). The quantities and the rates are made up.
 */
import type { Warehouse } from "../solver/types";
import type { StarterModel } from "./model-sheet";

type City = [name: string, latitude: number, longitude: number, pallets: number];

const PLANTS: City[] = [
  ["Brussels", 50.83, 4.33, 900],
  ["Budapest", 47.5, 19.08, 800],
  ["Madrid", 40.4, -3.68, 600],
  ["Warsaw", 52.25, 21.0, 700],
];

const CUSTOMERS: City[] = [
  ["Amsterdam", 52.37, 4.9, 140],
  ["Andorra", 42.5, 1.52, 10],
  ["Athens", 37.97, 23.72, 95],
  ["Belgrade", 44.83, 20.5, 70],
  ["Berlin", 52.5, 13.37, 210],
  ["Bratislava", 48.15, 17.12, 45],
  ["Bucharest", 44.43, 26.1, 100],
  ["Chisinau", 47.0, 28.83, 25],
  ["Copenhagen", 55.67, 12.58, 85],
  ["Dublin", 53.33, -6.25, 75],
  ["Helsinki", 60.17, 24.97, 65],
  ["Istanbul", 41.02, 28.97, 160],
  ["Kyiv", 50.43, 30.52, 90],
  ["Lisbon", 38.72, -9.13, 80],
  ["Ljubljana", 46.05, 14.52, 30],
  ["London", 51.51, -0.13, 260],
  ["Luxembourg", 49.6, 6.15, 20],
  ["Monaco", 43.7, 7.38, 15],
  ["Oslo", 59.92, 10.75, 60],
  ["Paris", 48.87, 2.33, 240],
  ["Podgorica", 42.43, 19.27, 15],
  ["Prague", 50.08, 14.43, 90],
  ["Riga", 56.95, 24.1, 35],
  ["Rome", 41.9, 12.48, 170],
  ["Sarajevo", 43.87, 18.42, 25],
  ["Skopje", 41.98, 21.43, 25],
  ["Sofia", 42.68, 23.32, 60],
  ["Stockholm", 59.33, 18.05, 95],
  ["Tallinn", 59.42, 24.75, 30],
  ["Vienna", 48.22, 16.33, 120],
  ["Vilnius", 54.68, 25.32, 35],
  ["Zagreb", 45.8, 15.97, 45],
  ["Zurich", 47.38, 8.53, 70],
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

const EARTH_RADIUS_KM = 6371;
const KM_PER_EURO = 10;

/** The great-circle distance, by the haversine formula. */
function kilometres([, latitudeA, longitudeA]: City, [, latitudeB, longitudeB]: City): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const shrink = Math.cos(radians(latitudeA)) * Math.cos(radians(latitudeB));
  const angle = haversine(latitudeB - latitudeA) + shrink * haversine(longitudeB - longitudeA);
  return Math.round(2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(angle)));
}

export function cities(): StarterModel {
  const listed = (places: City[]): { names: string[]; quantities: number[] } => ({
    names: places.map((city) => city[0]),
    quantities: places.map((city) => city[3]),
  });
  return {
    name: "Cities example",
    title: "Example: pallets across Europe",
    about:
      `${PLANTS.length} plants serve ${CUSTOMERS.length} customers. A pallet costs €0.10 a kilometre, so 17.60 ` +
      "is a distance of 176 km. Storage costs are under the grid. Change any yellow cell and solve again.",
    down: { side: "consumer", ...listed(CUSTOMERS), warehouses: [LOCAL_STOCK] },
    across: { side: "supplier", ...listed(PLANTS), warehouses: STORAGE },
    cost: CUSTOMERS.map((customer) => PLANTS.map((plant) => kilometres(plant, customer) / KM_PER_EURO)),
    costFormat: "#,##0.00",
    notes: [
      "Storage is tiered: Brussels pays €6 a pallet, and €14 more for each one beyond 60. A customer can buy " +
        "locally at €110 a pallet, and €90 more for each one beyond 10.",
      "Distances are great circles between the cities' coordinates in the IANA time zone database. " +
        "The quantities and the rates are made up.",
    ],
  };
}
