/** A route list and two lists of places, each on its own sheet, for tests that vary one of them. */
import { modelOf } from "../support";

export const LANES = [
  ["Arden", "Dover", 4],
  ["Arden", "Epsom", 6],
  ["Arden", "Frome", 9],
  ["Brill", "Dover", 5],
  ["Brill", "Epsom", 3],
  ["Brill", "Frome", 7],
];
export const ROUTES = [["From", "To", "Cost"], ...LANES];
export const PLANTS = [
  ["Plant", "Supply"],
  ["Arden", 50],
  ["Brill", 45],
];
export const ORDERS = [
  ["Customer", "Demand"],
  ["Dover", 20],
  ["Epsom", 35],
  ["Frome", 25],
];

export const MODEL = {
  suppliers: ["Arden", "Brill"],
  consumers: ["Dover", "Epsom", "Frome"],
  supply: [50, 45],
  demand: [20, 35, 25],
  cost: [
    [4, 6, 9],
    [5, 3, 7],
  ],
};

/** Some rows with one more column; `values` is a list, or one value for all. */
export function withColumn([headers, ...rows], header, values) {
  return [
    [...headers, header],
    ...rows.map((row, at) => [...row, Array.isArray(values) ? values[at] : values]),
  ];
}

/** With more columns, whose values repeat down the lines. */
export const widened = (rows, columns) =>
  Object.entries(columns).reduce(
    (wide, [header, values]) =>
      withColumn(
        wide,
        header,
        rows.slice(1).map((_, at) => values[at % values.length]),
      ),
    rows,
  );

const WHOLE = { Routes: "L!A:J", Supply: "P!A:J", Demand: "O!A:J" };

export function book({ routes = ROUTES, plants = PLANTS, orders = ORDERS, more = {} } = {}, names = WHOLE) {
  return { sheets: { L: routes, P: plants, O: orders, ...more }, names };
}

/** For `describe.each`: the lists named whole, and not named at all. */
export const WAYS = [
  ["with names", (parts, names) => book(parts, { ...WHOLE, ...names })],
  ["without names", (parts, names) => book(parts, { ...names })],
];

/** The model after the answer whose label matches. */
export function answered(workbook, { choices }, label) {
  return modelOf(workbook, { names: choices.find((choice) => label.test(choice.label)).names });
}

/** "Arden>Dover 4" for each route. */
export function routesOf({ network: { places, routes } }) {
  return Array.from(
    routes.cost,
    (cost, at) => `${places[routes.from[at]].name}>${places[routes.to[at]].name} ${cost}`,
  );
}
