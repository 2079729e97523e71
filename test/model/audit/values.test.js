/** Doubts about the numbers that the model does use. */
import { describe, expect, test } from "vitest";
import { oddCostWarning } from "../../../src/model/audit/odd-costs";
import { solveFlatNetwork } from "../../../src/solver/solve";
import { networkOf } from "../sites/support";
import { like, tableau } from "../support";
import { grid, lists, namedWarnings, warningsOf } from "./support";

describe("units", () => {
  test.each([
    [
      { E1: "Supply (kg)", A4: "Demand (t)" },
      /kg in "Supply \(kg\)" \(Plan!E2:E3\) and tonnes in "Demand \(t\)" \(Plan!B4:D4\)/,
    ],
    [{ E1: "Supply per month", A4: "Weekly demand" }, /month in .* and week in /],
    [{ E1: "Supply ('000)" }, /thousands in /],
    [{ A1: "Cost per truck", A4: "Demand (pallets)" }, /pallets in .* and loads in "Cost per truck"/],
    [{ A1: "Cost per 100 units" }, /is for 100 units/],
    [{ A2: "Turin (EUR)", A3: "Genoa (CHF)" }, /currencies: EUR and CHF in the places. labels/],
    [{ E1: "Supply (t)", A4: "Demand (quintals)" }, /tonnes in .* and "quintals" in /],
    [{ A1: "Zone" }, /headed "Zone", but were taken as costs/],
    [{ A1: "Cost per km" }, /^"Cost per km" \(Plan!B2:D3\) gives a rate per km.*name the product Cost/],
    [{ E2: 50_000, E3: 45_500 }, /^Supply \(Plan!E2:E3\) adds up to 1,194 times Demand/],
  ])("in %j are a cause", async (changes, pattern) => {
    expect(await warningsOf(grid(changes))).toEqual([like(pattern)]);
  });

  test.each([
    { A1: "Cost (EUR/t)", E1: "Supply (tonnes)", A4: "Demand (t)" },
    { A1: "Cost per unit", E1: "Supply (units)", A4: "Demand (pallets)" },
    { A1: "Cost at 0.10 per km" },
    { E2: 999_999, E3: 999_999 },
  ])("in %j are none", async (changes) => expect(await warningsOf(grid(changes))).toEqual([]));

  test.each([
    [
      { Rates: { Currency: ["EUR", "PLN"] } },
      /different currencies: EUR and PLN in "Currency" \(Rates!D2:D7\)/,
    ],
    [{ Rates: { "Rate basis": ["per pallet", "per truck"] } }, /pallets and loads in "Rate basis"/],
    [{ Rates: { Ccy: ["ZAR", "BWP"] } }, /currencies: ZAR and BWP/],
    [{ Rates: { "Curr code": [978, 985] } }, /currencies: 978 and 985/],
    [{ Rates: { Basis: ["FLAT", "PER UNIT"] } }, /loads and "PER UNIT" in "Basis"/],
    [{ Rates: { "Rate basis": ["per km"] } }, /gives a rate per km/],
    [
      { Stock: { UoM: ["KG"] }, Orders: { UoM: ["T"] } },
      /kg in "UoM" \(Stock!C2:C3\) and tonnes in "UoM" \(Orders!C2:C4\)/,
    ],
  ])("in the columns %j are a cause", async (columns, pattern) => {
    expect(await warningsOf(lists(columns))).toEqual([like(pattern)]);
  });

  test("in a customer's currency are none", async () => {
    expect(await warningsOf(lists({ Orders: { Currency: ["EUR", "CHF"] } }))).toEqual([]);
  });

  test("in number formats are a cause", async () => {
    const money = (value, sign) => ({ value, format: `#,##0.00\\ [$${sign}-415]` });
    expect(await warningsOf(grid({ B2: money(4, "€"), C2: money(6, "€") }))).toEqual([]);
    expect(await warningsOf(grid({ B2: money(4, "€"), C2: money(6, "zł") }))).toEqual([
      like(/currencies: EUR and PLN in the format/),
    ]);
  });
});

test("costs that are all negative are a cause, unless an Objective says that they are meant", async () => {
  const negative = { B2: -4, C2: -6, D2: -9, B3: -5, C3: -3, D3: -8 };
  expect(await warningsOf(grid(negative))).toEqual([like(/^The costs \(Plan!B2:D3\) are negative/)]);
  expect(await namedWarnings(tableau(negative, { Objective: '"min"' }))).toEqual([]);
});

test.each([
  [
    { Stock: { Shifts: [1, 2] } },
    { Stock: { B1: "Capacity per shift" } },
    /was not multiplied by "Shifts"/,
    /^"Shifts" .* was not used/,
  ],
  [
    { Rates: { "Trip hours": [3, 6] } },
    { Rates: { C1: "Cost per unit-hour" } },
    /was not multiplied by "Trip hours"/,
  ],
  [
    { Orders: { "Kg per unit": [10, 20] } },
    { Rates: { C1: "Rate per kg" } },
    /was not multiplied by "Kg per unit"/,
  ],
  [{}, { Rates: { C1: "Netback" } }, /headed "Netback", but the total is minimised/],
  [{}, { Rates: { C1: "Transit days" } }, /^"Transit days" \(Rates!C2:C7\) is a time/],
  [
    { Rates: { Cases: [60, 15] } },
    { Rates: { C1: "Invoiced freight" } },
    /may be for all of "Cases"/,
    /^"Cases" .* was not used/,
  ],
  [
    {},
    { Orders: { B1: "Demand share", B2: 0.2, B3: 0.3, B4: 0.5 } },
    /^"Demand share" \(Orders!B2:B4\) holds shares/,
  ],
])("an input that is headed as something else is a cause: %j %j", async (columns, changes, ...patterns) => {
  expect(await namedWarnings(lists(columns, changes))).toEqual(patterns.map(like));
});

test("a currency for each row of a grid, and units in a row under the headers, are a cause", async () => {
  expect(await namedWarnings(grid({ F1: "Currency", F2: "EUR", F3: "SEK" }))).toEqual([
    like(/currencies: EUR and SEK/),
  ]);
  const between = {
    sheets: grid({ A1: "Origin", E1: "Currency", E2: "EUR", E3: "SEK", F1: "Stock", F2: 50, F3: 45 }).sheets,
  };
  expect(await namedWarnings(between)).toEqual([like(/currencies: EUR and SEK/)]);
  const { sheets } = lists();
  const under = ([header, ...rows], unit) => [header, ["", unit], ...rows];
  const book = { sheets: { ...sheets, Stock: under(sheets.Stock, "kg"), Orders: under(sheets.Orders, "t") } };
  expect(await namedWarnings(book)).toEqual([like(/units: kg in .* and tonnes in /)]);
});

test("a supply that is headed as money is a cause", async () => {
  expect(await namedWarnings(grid({ E1: "Stock value" }))).toEqual([
    like(/^"Stock value" \(Plan!E2:E3\) is headed as money/),
  ]);
});

test.each([
  [{ B2: 425 }, [like(/^The cost from Turin to Lyon \(Plan!B2\) is 47 times any other/)]],
  [{ B2: 999 }, []],
  [{ B4: 5_012_345, E2: 9e6 }, [like(/^The demand of Lyon \(Plan!B4\) is 143,209 times/)]],
  [{ B1: "ZZ TEST" }, [like(/^"ZZ TEST" \(Plan!B4\) was planned like any other place/)]],
  [{ B1: "Test Valley" }, []],
])("a likely slip, %j", async (changes, expected) =>
  expect(await warningsOf(grid(changes))).toEqual(expected),
);

describe("a cost of 0 or -1", () => {
  const warningOf = async (book) => {
    const model = await networkOf(book);
    expect(model.warnings).toEqual([]);
    return oddCostWarning(model, solveFlatNetwork(model.network).flows);
  };

  test("is a cause where the plan ships on it", async () => {
    expect(await warningOf(tableau({ D2: 0 }))).toMatch(
      /^The plan uses 1 route with a cost of 0, among ordinary costs: Turin to Bern \(Plan!D2\)\./,
    );
    expect(await warningOf(tableau({ D2: -9.5 }))).toMatch(/cost of -9.5/);
    expect(await warningOf(tableau({ D2: 0.01 }))).toMatch(/cost of 0.01/);
    expect(await warningOf(lists({}, { Rates: { C4: -1 } }))).toMatch(
      /cost of -1.*Turin to Bern \(Rates!C4\)/,
    );
  });

  test.each([
    ["the plan does not use", { D2: 0, D4: 0 }],
    ["within one town", { D1: "Turin shop", D2: 0 }],
    ["to a dummy", { D1: "Dummy", D2: 0, D3: 0 }],
    ["among other negative costs", { D2: -1, C3: -2.5 }],
  ])("is none on a route %s", async (_, changes) => expect(await warningOf(tableau(changes))).toBeNull());
});

describe("labelled ranges that are paired by position", () => {
  const book = (labels) =>
    tableau(
      { A4: "", B4: "", C4: "", D4: "" },
      { Demand: "L!B2:B4" },
      { L: [["Customer", "Demand"], ...labels.map((label) => [label, 20])] },
    );

  test("are a cause", async () => {
    expect(await namedWarnings(book([1030, 1012, 1007]))).toEqual([
      like(/^The labels of Demand \(L!A2:A4\) .* paired by position: "1030" with "Lyon"/),
    ]);
  });

  test("are none where one side only counts its lines", async () => {
    expect(await namedWarnings(book([1, 2, 3]))).toEqual([]);
  });
});
