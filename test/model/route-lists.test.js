import { expect, test } from "vitest";
import { PLAIN, edited, faultsOf, like, modelOf } from "./support";

const ROUTES = [
  ["From", "To", "Cost", "Capacity", "Minimum"],
  ["Genoa", "Nice", 3, 30],
  ["turin ", "Lyon", 4, "", 5],
  ["Turin", "Bern", "9"],
  ["Genoa", "Bern", "x"],
];
const LISTS = [
  ["Plant", "Supply", "", "Store", "Demand"],
  ["Turin", 50, "", "Lyon", 20],
  ["Genoa", 45, "", "Nice", 35],
  ["", "", "", "Bern", 25],
];
const EXPECTED = {
  ...PLAIN,
  cost: [
    [4, null, 9],
    [null, 3, null],
  ],
  capacity: [
    [null, null, null],
    [null, 30, null],
  ],
  minimum: [
    [5, null, null],
    [null, null, null],
  ],
};

function book(routes, names = { Routes: "T!A:E" }, lists = LISTS) {
  return { sheets: { T: routes, L: lists }, names: { Supply: "L!B2:B3", Demand: "L!E2:E4", ...names } };
}

test.each([
  ["a range with headers", { Routes: "T!A1:E5" }],
  ["a range under its headers", { Routes: "T!A2:E5" }],
  ["whole columns", { Routes: "T!A:E" }],
  ["the name Cost", { Cost: "T!A1:E5" }],
  ["Routes, with Cost for its column", { Routes: "T!A1:E5", Cost: "T!C2:C5" }],
])("routes are read from %s", async (_, names) => {
  const model = await modelOf(book(ROUTES, names));
  expect(model).toMatchObject(EXPECTED);
  expect(model.notes).toContain("3 routes are closed: 1 marked as closed, 2 not listed.");
});

test("an Excel table named Routes needs no name, and its totals are left out", async () => {
  const tables = [{ name: "Routes", sheet: "T", ref: "A1:E6", totals: true }];
  expect(await modelOf({ ...book([...ROUTES, ["Total", "", 16]], {}), tables })).toMatchObject({
    ...EXPECTED,
    guessed: false,
  });
});

test("titles, gaps, totals, other columns and other words are passed", async () => {
  const rows = [
    ["Lanes 2025"],
    ["Total cost", "Unit cost (€)", "Destination", "km", "Origin"],
    [0, 3, "Nice", 200, "Genoa"],
    [],
    [80, 4, "Lyon", 310, "Turin"],
    [0, 9, "Bern", 300, "Turin"],
    [80, 16, "", "", "Total"],
  ];
  const model = await modelOf(book(rows));
  expect(model.cost).toEqual(EXPECTED.cost);
  expect(model.notes).toContainEqual(like(/"Unit cost \(€\)"; not "Total cost" and "km"/));
});

test("places may be numbers", async () => {
  const lists = edited(LISTS, { A2: 2, A3: 1, D2: 1, D3: 2, D4: 3 });
  expect(
    (await modelOf(book([ROUTES[0], [1, 2, 3], ["2", 1, 4], [2, 3, 9]], undefined, lists))).cost,
  ).toEqual(EXPECTED.cost);
});

test("a place with no route brings a warning", async () => {
  expect(await modelOf(book(ROUTES.slice(0, 3)))).toMatchObject({
    consumers: PLAIN.consumers,
    warnings: ["Routes lists no route for Bern."],
  });
});

test("every fault has its cell", async () => {
  const rows = [
    ...ROUTES,
    ["GENOA", "Nice", 2],
    ["Turim", "Nice", 1],
    ["Genoa", "Lyon", "six"],
    ["", "Lyon", 5],
    ["", "", 7],
  ];
  expect((await faultsOf(book(rows))).sort()).toEqual([
    like(/^T!A10: Found an empty cell/),
    like(/^T!A6: Found the route from "GENOA" to "Nice" a second time \(first at T!A2\)/),
    like(/^T!A7: Found "Turim" in Routes but not in Supply. Is it "Turin"/),
    like(/^T!A9: Found an empty cell. Type the supplier's name/),
    like(/^T!B10: Found an empty cell/),
    like(/^T!C8: Found the text "six"/),
  ]);
  expect(await faultsOf(book(edited(ROUTES, { E2: 31 })))).toEqual([
    like(/^T!E2: The minimum from Genoa to Nice is 31/),
  ]);
});

test("lists without labels and a second source of costs are faults", async () => {
  expect(await faultsOf(book(ROUTES, undefined, edited(LISTS, { A2: "", A3: "" })))).toEqual([
    like(/^L!B2:B3: Found no labels/),
  ]);

  expect(await faultsOf(book(ROUTES, { Routes: "T!A:E", Cost: "L!H1:J2" }))).toContainEqual(
    like(/Both Cost and Routes/),
  );
});

test("Cost may name just the list's column of costs", async () => {
  expect((await modelOf(book(ROUTES, { Cost: "T!C2:C5" }))).cost).toEqual(EXPECTED.cost);
});

test("an unlabelled sum of the costs is a total", async () => {
  expect((await modelOf(book([...ROUTES, ["", "", 16]]))).cost).toEqual(EXPECTED.cost);
});
