import { expect } from "vitest";
import { describeFault } from "../../../src/model/faults";
import { readBook } from "../../support/workbooks";

/** The model of a workbook that must be ready, with its routes as `{ "Turin>Lyon": cost }` and its places by name. */
export async function networkOf(book, options) {
  const reading = await readBook(book, options);
  expect(reading.faults?.map(describeFault) ?? reading.message).toBeUndefined();
  const { places, routes } = reading.model.network;
  const name = (route) => `${places[routes.from[route]].name}>${places[routes.to[route]].name}`;
  return {
    ...reading.model,
    costs: Object.fromEntries(Array.from(routes.cost, (cost, route) => [name(route), cost])),
    at: Object.fromEntries(places.map(({ name, ...place }) => [name, place])),
  };
}

export const LEGS = [
  ["", "North", "South", "Supply"],
  ["Turin", 1, 2, 50],
  ["Genoa", 3, "x", 45],
  [],
  ["", "Lyon", "Nice", "Bern"],
  ["North", 4, 5, 6],
  ["South", 7, 8, 9],
  ["Demand", 20, 35, 25],
];

export const LEG_NAMES = {
  Supply: "Plan!D2:D3",
  Demand: "Plan!B8:D8",
  InboundCost: "Plan!B2:C3",
  OutboundCost: "Plan!B6:D7",
};

export const LEG_COSTS = {
  "Turin>North": 1,
  "Turin>South": 2,
  "Genoa>North": 3,
  "North>Lyon": 4,
  "North>Nice": 5,
  "North>Bern": 6,
  "South>Lyon": 7,
  "South>Nice": 8,
  "South>Bern": 9,
};
