/** Headers of which one word seems to settle the meaning, and does not. */
import { expect, test } from "vitest";
import { faultsOf, like } from "../support";
import { grid, lists, namedWarnings, titled, warningsOf } from "./support";

test("quantities under a word for validity are no dates", async () => {
  const warnings = await warningsOf(lists({ Stock: { "Din care expirat": [7, 12] } }));
  expect(warnings).toEqual([like(/"Din care expirat" \(Stock!C2:C3\) was not used/)]);
});

test("a price on its own beside the model is named, and an average is not", async () => {
  expect(await namedWarnings(grid({}, [["Price of one stamp", 0.85]]))).toEqual([
    like(/"Price of one stamp" \(Plan!B7\) was not used/),
  ]);
  expect(await namedWarnings(grid({}, [["Average cost per unit", 4.85]]))).toEqual([]);
});

test.each([
  ["Cost approver", "EUR apiece"],
  ["Cost before renegotiation", "In force"],
])("%j is not taken as the cost beside prices headed %j", async (cost, other) => {
  const book = lists({ Rates: { [other]: [1.5, 2.25, 3.75] } }, { Rates: { C1: cost } });
  expect(await faultsOf(book)).toEqual([like(new RegExp(`${cost}.*${other}`))]);
});

test("a status that is denied is not on", async () => {
  const warnings = await warningsOf(
    lists({ Rates: { Maturity: ["running", "running", "idea, not running"] } }),
  );
  expect(warnings).toEqual([like(/"Maturity" .* "idea, not running" in it was not used/)]);
});

test("a second list of routes is a plan only under a plain header", async () => {
  const beside = (header) => {
    const book = lists();
    const Other = [
      ["From", "To", header],
      ["Turin", "Lyon", 5],
      ["Genoa", "Nice", 9],
    ];
    return namedWarnings({ ...book, sheets: { ...book.sheets, Other } });
  };
  expect(await beside("At most (units)")).toEqual([like(/"At most/)]);
  expect(await beside("Qty")).toEqual([]);
  expect(await beside("Cover stops at (units, do not exceed)")).toEqual([like(/"Cover stops at/)]);
});

test("a unit that is not known differs from one that is", async () => {
  const book = lists({}, { Stock: { B1: "Stock en quintaux" }, Orders: { B1: "Besoin en kg" } });
  expect(await namedWarnings(book)).toEqual([like(/different units: .*quintaux/)]);
});

test("profits in another language are not minimised in silence", async () => {
  expect(await namedWarnings(grid({ A1: "Birim kâr" }))).toEqual([
    like(/"Birim kâr", but the total is minimised/),
  ]);
});

test.each([
  ["a price for two things at once", [["Cost per sack per zone", 2.35]], /"Cost per sack per zone"/],
  ["a remark that multiplies", [["Ship double the figure shown"]], /The remark "Ship double/],
])("%s is named", async (_, below, pattern) => {
  expect(await namedWarnings(grid({}, below))).toEqual([like(pattern)]);
});

test("quantities under a word for goods are no products", async () => {
  const book = grid({ A5: "Free goods on top", B5: 31, C5: 50, D5: 6 });
  expect(await namedWarnings(book)).toEqual([like(/"Free goods on top" \(Plan!B5:D5\) was not used/)]);
});

test("a grid in view is not taken over one that is titled as the costs", async () => {
  const { sheets } = grid({ A1: "Unit cost" });
  const Complaints = titled("Complaints logged", [2, 3, 2], [6, 3, 1]);
  expect(await faultsOf({ sheets: { Complaints, ...sheets } })).toEqual([
    like(/Plan!B2:D3 and Complaints!B2:D3 could each be the costs/),
  ]);
});

test("a second page of rates is no other week's", async () => {
  const { Rates, ...rest } = lists().sheets;
  const sheets = { "Rates p1": Rates.slice(0, 4), "Rates p2": [Rates[0], ...Rates.slice(4)], ...rest };
  expect(await namedWarnings({ sheets })).toContainEqual(like(/'Rates p2'!C2:C4\) was not used/));
});

test("a yes on every line may be a rule", async () => {
  const book = lists({ Orders: { "Whole order from one shipper": ["yes"] } });
  expect(await namedWarnings(book)).toEqual([like(/"Whole order from one shipper"/)]);
});

test("a carrier's uplift on another sheet is named", async () => {
  const book = lists({ Rates: { Carrier: ["Norvik", "Tessel"] } });
  const Floater = [
    ["Carrier", "Diesel uplift %"],
    ["Norvik", 20],
    ["Tessel", 0],
  ];
  expect(await namedWarnings({ ...book, sheets: { ...book.sheets, Floater } })).toEqual([
    like(/"Diesel uplift %"/),
  ]);
});

test("a digit that is stuck to a place's name is a fault", async () => {
  expect(await faultsOf(lists({}, { Rates: { B2: "Lyon1" } }))).toEqual([like(/Is it "Lyon"\?/)]);
});
