/** Places, routes and columns that a planner may think are in the model, and are not. */
import { expect, test } from "vitest";
import { TABLEAU, like, modelOf, tableau } from "../support";

const warningsOf = async (book) => (await modelOf(book)).warnings;
const plan = (rows, names) => ({ sheets: { Plan: rows }, names });
const [HEADER, TURIN, GENOA, DEMAND] = TABLEAU;
const MILAN = ["Milan", 1, 1, 1, 30];

test("a supplier added under the names' last row", async () => {
  const names = { Supply: "Plan!E2:E3", Demand: "Plan!B5:D5", Cost: "Plan!B2:D3" };
  expect(await warningsOf(plan([HEADER, TURIN, GENOA, MILAN, DEMAND], names))).toEqual([
    '"Milan" (Plan!E4) stands just outside Supply, so it was left out. If it belongs, widen Supply.',
  ]);
});

test("a consumer added before their first column", async () => {
  const names = { Supply: "Plan!E2:E3", Demand: "Plan!C4:D4", Cost: "Plan!C2:D3" };
  expect(await warningsOf(plan(TABLEAU, names))).toEqual([
    like(/^"Lyon" \(Plan!B4\) stands just outside Demand/),
  ]);
});

test.each([
  ["the other side's total", { E4: 80 }],
  ["a total under another word", { A4: "All plants", E4: 95 }],
  ["a year above the list", { A1: "Plant", E1: 2026 }],
])("but not %s", async (_, changes) => expect(await warningsOf(tableau(changes))).toEqual([]));

test("a route added under the list's name", async () => {
  const routes = [
    ["From", "To", "Cost"],
    ["Turin", "Lyon", 4],
    ["Turin", "Bern", 9],
    ["Genoa", "Nice", 3],
    ["Genoa", "Bern", 8],
  ];
  const book = (last) => ({
    sheets: { Plan: TABLEAU, T: routes },
    names: { Supply: "Plan!E2:E3", Demand: "Plan!B4:D4", Routes: `T!A1:C${last}` },
  });
  expect(await warningsOf(book(4))).toEqual([
    like(/^The route from "Genoa" to "Bern" \(T!A5:C5\) stands just/),
  ]);
  expect(await warningsOf(book(5))).toEqual([]);
});

test("a column of limits added beside the warehouses' name", async () => {
  const rows = [
    ["Coefficient", "Limit"],
    [2, 30],
    [4, 40],
  ];
  const book = (ref) => tableau({}, { SupplierWarehouses: `W!${ref}` }, { W: rows });
  expect(await warningsOf(book("A2:A3"))).toEqual([
    like(/^"Limit" \(W!B2:B3\) stands just outside SupplierW/),
  ]);
  expect(await warningsOf(book("A2:B3"))).toEqual([]);
});

test.each(["Total", "Stock", "Sum"])("a supplier called %s", async (label) => {
  expect(await warningsOf(tableau({ A3: label }))).toEqual([
    like(/left out of Supply, though it is not the sum/),
  ]);
});
