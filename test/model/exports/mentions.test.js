/** Short lists on other sheets that pick out some of the model's lines. */
import { describe, expect, test } from "vitest";
import { like, modelOf } from "../support";
import { ORDERS, PLANTS, ROUTES, WAYS, book, withColumn } from "./support";

const orders = withColumn(ORDERS, "Ticket", ["T260900", "T260901", "T260902"]);
const CODES = { Arden: 20, Brill: 30 };
const coded = (rows) => rows.map(([place, ...rest]) => [CODES[place] ?? place, ...rest]);

describe.each(WAYS)("%s", (_, bookOf) => {
  const warningsOf = async (Other, parts) =>
    (await modelOf(bookOf({ orders, more: { Other }, ...parts }))).warnings;

  test("some orders listed by their numbers are named", async () => {
    expect(
      await warningsOf([
        ["Ticket", "Driver"],
        ["T260901", "Karen Hughes"],
      ]),
    ).toEqual([
      // prettier-ignore
      like(/^"Ticket" \(Other!A2\) lists some lines of Demand by their "Ticket"/),
    ]);
  });

  test.each([
    ["all the orders", ["T260900", "T260901", "T260902"]],
    ["other references", ["INC004120", "INC004121"]],
  ])("a list of %s picks out none", async (_, tickets) => {
    expect(
      await warningsOf([["Ticket", "Author"], ...tickets.map((ticket) => [ticket, "Tom Kaur"])]),
    ).toEqual([]);
  });

  test("a table with one line about a place is named", async () => {
    expect(
      await warningsOf([
        ["Warehouse", "Flooded county"],
        ["Arden", "Suffolk"],
      ]),
    ).toEqual([
      // prettier-ignore
      like(/^A line about "Arden" under "Flooded county" \(Other!A2:B2\)/),
    ]);
  });

  test("places' numbers count there only in pairs", async () => {
    const parts = { plants: coded(PLANTS), routes: coded(ROUTES) };
    expect(await warningsOf([["Ship Br", "Rcv Br", "Bundles"], [20, 30, 232]], parts)).toEqual([like(/"Rcv Br"/)]); // prettier-ignore
    expect(await warningsOf([["Run", "Result"], [20, "Succeeded"]], parts)).toEqual([]); // prettier-ignore
  });
});

test("a few places listed by their orders' numbers are named, whatever stands beside them", async () => {
  const towns = Array.from({ length: 9 }, (_, at) => `Town ${"ABCDEFGHI"[at]}`);
  const routes = [ROUTES[0], ...towns.map((town) => ["Arden", town, 4]), ["Brill", towns[0], 5]];
  const tickets = [["Ticket", "Customer", "Demand"], ...towns.map((town, at) => [`T26090${at}`, town, 2])];
  const Gone = [["Ticket", "Driver"], ["T260901", "Karen Hughes"], ["T260905", "Owen Walsh"]]; // prettier-ignore
  expect((await modelOf(book({ routes, orders: tickets, more: { Gone } }))).warnings).toEqual([
    like(/Gone!A2/),
  ]);
});

test("a further customer on a sheet of its own is named by its header", async () => {
  const Late = [["Course", "Demand", "Haul from the first pit"], ["Verity Hills", 62, 33.08]]; // prettier-ignore
  expect((await modelOf(book({ more: { Late } }))).warnings).toEqual([
    like(/^"Demand" \(Late!B2\) was not used/),
  ]);
});

test.each([
  ["2001-02-17", 1],
  ["2999-02-17", 0],
])("a carrier's licence that runs out on %s draws %i warning", async (day, count) => {
  const routes = withColumn(ROUTES, "Carrier", ["Hart", "Hart", "Moss", "Hart", "Moss", "Moss"]);
  const Papers = [["Firm", "Licence runs to"], ["Hart", day], ["Moss", "2999-01-01"]]; // prettier-ignore
  const { warnings } = await modelOf(book({ routes, more: { Papers } }));
  expect(warnings).toEqual(Array(count).fill(like(/^"Licence runs to" for "Hart"/)));
});

test("a single line with a number counts wherever it names a place", async () => {
  const Overflow = [["Site", "Pallets held", "Same freight as"], ["Hughes Yard", 320, "Arden"]]; // prettier-ignore
  expect((await modelOf(book({ more: { Overflow } }))).warnings).toEqual([like(/^A line about "Arden"/)]);
});

test("a factor on a sheet of its own is named", async () => {
  const FAF = [["Setting", "Value"], ["Factor for March", 1.065]]; // prettier-ignore
  expect((await modelOf(book({ more: { FAF } }))).warnings).toEqual([like(/^"Factor for March" \(FAF!B2\)/)]);
});

test("a charge by band of distance is named", async () => {
  const Bands = [["From miles", "To miles", "Adder per pallet"], [0, 149, 0], [150, 299, 5.73]]; // prettier-ignore
  expect((await modelOf(book({ more: { Bands } }))).warnings).toEqual([like(/^"Adder per pallet"/)]);
});
