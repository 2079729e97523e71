import { describe, expect, it } from "vitest";
import { openWorkbook } from "../../src/xlsx/source";
import { writeWorkbook } from "../../src/xlsx/writer";
import { readModel } from "../../src/model/read-model";
import { buildDigest } from "../../src/report/report";
import { SHEET_COLUMNS } from "../../src/report/sheet";
import { solveModel } from "../../src/solution/solve-model";
import { starterSheet, warehouseSheet } from "../../src/starters/starters";
import { plain } from "../model/support";
import { cellsOf, power } from "../report/plans";

const read = (...sheets) => readModel(openWorkbook(writeWorkbook(sheets)));
const boxOf = (sheet, name) => sheet.names.find((entry) => entry.name === name).box;

async function solved(...sheets) {
  const reading = await read(...sheets);
  expect(reading).toMatchObject({ status: "ready", guessed: false });
  return { model: plain(reading), result: await solveModel(reading.model) };
}

function filledTemplate() {
  const sheet = starterSheet({ kind: "template", suppliers: 2, consumers: 3 });
  const typed = { Cost: [[1, 4, ""], [7, 2, 5]], Supply: [[10], [8]], Demand: [[6, 5, 4]] }; // prettier-ignore
  for (const [name, values] of Object.entries(typed)) {
    const { row, column } = boxOf(sheet, name);
    values.forEach((cells, down) =>
      cells.forEach((cell, across) => (sheet.rows[row + down][column + across] = cell)),
    );
  }
  return sheet;
}

it.each([
  ["paperPower", 986, [4, 4, 19, 17, 12]],
  ["paperExp", 729.938247, [2, 16, 13]],
])("%s gives the paper's plan", async (kind, total, quantities) => {
  const { result } = await solved(starterSheet({ kind }));
  expect(result.total).toBeCloseTo(total, 6);
  expect(result.flows.filter(Boolean)).toEqual(quantities);
});

describe("the cities", () => {
  it("have real distances", async () => {
    const { model } = await solved(starterSheet({ kind: "cities" }));
    const kilometres = (from, to) =>
      10 * model.cost[model.suppliers.indexOf(from)][model.consumers.indexOf(to)];
    expect([model.suppliers.length, model.consumers.length, model.suppliersIn]).toEqual([4, 33, "columns"]);
    // Well-known air distances, to the nearest 10 km.
    expect(kilometres("Brussels", "Paris")).toBeCloseTo(260, -1.3);
    expect(kilometres("Madrid", "Lisbon")).toBeCloseTo(500, -1.3);
    expect(kilometres("Warsaw", "Berlin")).toBeCloseTo(520, -1.3);
  });

  it("use both kinds of warehouse, reach a second tier, and raise no warning", async () => {
    const { model, result } = await solved(starterSheet({ kind: "cities" }));
    expect(result.volumeCosts.slice(0, 4).some((cost, at) => cost > 6 * result.volumes[at])).toBe(true);
    expect(result.volumes.slice(4).some((volume) => volume > 0)).toBe(true);
    expect(buildDigest(model, result).warnings).toEqual([]);
  });
});

it("the depots use both carriers, direct routes and a full depot, and raise no warning", async () => {
  const { model, result } = await solved(starterSheet({ kind: "depots" }));
  const { places, routes } = model.network;
  const used = [...result.flows.keys()].filter((route) => result.flows[route] > 0);
  const carriers = model.routeColumns.find(({ identifies }) => identifies).values;
  expect(new Set(used.map((route) => carriers[route]))).toEqual(new Set(["Blue Road", "Green Rail"]));
  expect(used.some((route) => places[routes.from[route]].supply && places[routes.to[route]].demand)).toBe(
    true,
  );
  expect(places.some(({ capacity }, place) => capacity === result.throughputs[place])).toBe(true);
  expect([model.depots.length, result.parts.production > 0, result.search]).toEqual([3, true, null]);
  expect(buildDigest(model, result).warnings).toEqual([]);
});

it("the sites open some depots, serve each customer from one, and raise no warning", async () => {
  const { model, result } = await solved(starterSheet({ kind: "sites" }));
  const { places, routes } = model.network;
  expect([result.status, model.depots.length, result.open.length]).toEqual(["optimal", 5, 3]);
  const deliveries = result.flows.filter((flow, route) => flow > 0 && places[routes.to[route]].demand);
  expect(deliveries).toHaveLength(model.consumers.length);
  expect(buildDigest(model, result).warnings).toEqual([]);
});

describe("the template", () => {
  it("solves once it is filled in", async () => {
    expect((await solved(filledTemplate())).result.total).toBe(38);
  });

  it("does not borrow the warehouses of an example beside it", async () => {
    const { model } = await solved(filledTemplate(), starterSheet({ kind: "paperExp" }));
    expect(model.supplierWarehouses).toBeUndefined();
  });

  it("is not taken for a model while it is blank", async () => {
    expect((await read(starterSheet({ kind: "template", suppliers: 2, consumers: 3 }))).status).toBe(
      "faults",
    );
  });

  it("turns on its side when the consumers would not fit across a sheet", () => {
    const sheet = starterSheet({ kind: "template", suppliers: 2, consumers: SHEET_COLUMNS - 1 });
    expect(boxOf(sheet, "Cost")).toMatchObject({ rows: SHEET_COLUMNS - 1, columns: 2 });
    expect(boxOf(sheet, "Supply")).toMatchObject({ rows: 1, columns: 2 });
    expect(cellsOf(sheet, boxOf(sheet, "SuppliersIn"))).toEqual([["columns"]]);
  });

  it.each([
    [0, 3, /at least 1/],
    [2.5, 3, /whole numbers/],
    [NaN, 3, /whole numbers/],
    [3000, 3000, /9,000,000 routes.*5,000,000/],
    [1, 2_000_000, /room for at most/],
  ])("refuses %s × %s", (suppliers, consumers, message) => {
    expect(() => starterSheet({ kind: "template", suppliers, consumers })).toThrow(message);
  });
});

it("reads a warehouse sheet back as it was given", async () => {
  const rows = [
    { shape: "formula", formula: "2*y + MAX(0, y-3)", limit: 0 },
    { shape: "exp", coefficient: 0.5, rate: 0.25 },
    null,
  ];
  const { model } = await solved(
    filledTemplate(),
    warehouseSheet("consumer", ["Consumer 1", "Consumer 2", "Consumer 3"], rows),
    warehouseSheet("supplier", ["Every supplier"], [power(2, 1.5)]),
  );
  expect(model.consumerWarehouses).toMatchObject(rows);
  expect(model.supplierWarehouses).toMatchObject([power(2, 1.5), power(2, 1.5)]);
});
