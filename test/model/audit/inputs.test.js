/** Inputs whose own header, format, title or lines say that they are not what they were taken for. */
import { describe, expect, test } from "vitest";
import { NAMES, faultsOf, like, modelOf } from "../support";
import { grid, lists, namedWarnings, titled, warningsOf } from "./support";

const headed = (sheet, cell, header) => lists({}, { [sheet]: { [cell]: header } });

test.each([
  ["Orders", "B1", "Demand, cumulative"],
  ["Orders", "B1", "Demand last year"],
  ["Stock", "B1", "Highest stock on record"],
  ["Rates", "C1", "Cost excl. loading"],
  ["Rates", "C1", "Cost to post a sample parcel"],
])("in %s!%s, %j says more", async (sheet, cell, header) => {
  expect(await namedWarnings(headed(sheet, cell, header))).toEqual([like(/though its header says more/)]);
});

test.each([
  ["Orders", "B1", "Nursery demand"],
  ["Orders", "B1", "How many boxes do you need?"],
  ["Rates", "C1", "Cost per crate of slate"],
])("in %s!%s, %j does not", async (sheet, cell, header) => {
  expect(await namedWarnings(headed(sheet, cell, header))).toEqual([]);
});

test("a grid's corner is judged as a header is", async () => {
  expect(await warningsOf(grid({ A1: "Grant won per kit" }))).toEqual([
    like(/^"Grant won per kit" .* says more/),
  ]);
  expect(await warningsOf(grid({ A1: "Quarry \\ Building site" }))).toEqual([]);
});

test("percentages are no costs", async () => {
  expect(await warningsOf(headed("Rates", "C1", "Freight %"))).toEqual([like(/holds percentages/)]);
});

test("a word in the format of one cost is named", async () => {
  const book = grid({ C2: { value: 6, format: '0.00" VOID"' } });
  expect(await namedWarnings(book)).toEqual([like(/shows "VOID" in some cells/)]);
});

test("a limit that is named on some other number is doubted", async () => {
  const named = (header) => {
    const book = lists({ Rates: { [header]: [30, 40] } });
    return namedWarnings({ ...book, names: { ...book.names, RouteCapacity: "Rates!D2:D7" } });
  };
  expect(await named("Transit hours")).toEqual([like(/"Transit hours" .* is named RouteCapacity/)]);
  expect(await named("Pumpable volume")).toEqual([]);
});

test("a grid that is named as a limit is doubted by its corner", async () => {
  const named = (title) =>
    namedWarnings({
      ...grid({}, titled(title, [30, 30, 30], [30, 30, 30])),
      names: { ...NAMES, RouteCapacity: "Plan!B8:D9" },
    });
  expect(await named("Passenger seats")).toEqual([like(/"Passenger seats" .* is named RouteCapacity/)]);
  expect(await named("Most we may send")).toEqual([]);
});

test("a limit that counts the goods is taken unasked", async () => {
  const headers = { Stock: { B1: "Beams available" }, Orders: { B1: "Beams required" } };
  const book = lists({ Rates: { "Lane capacity (beams)": [30] } }, headers);
  expect((await modelOf(book)).capacity.flat()).toEqual([30, 30, 30, 30, 30, 30]);
});

test("a unit in a list's title counts", async () => {
  const { Stock, ...rest } = headed("Orders", "B1", "Demand (t)").sheets;
  expect(await namedWarnings({ sheets: { ...rest, Stock: [["Stock in kg"], [], ...Stock] } })).toEqual([
    like(/kg in the title "Stock in kg"/),
  ]);
});

test("currencies that are not known still differ", async () => {
  expect(await warningsOf(lists({ Rates: { Currency: ["тенге", "руб."] } }))).toEqual([
    like(/different currencies/),
  ]);
});

test("a model on a sheet that is set aside is named", async () => {
  const sheets = { "DO NOT USE": grid().sheets.Plan };
  expect(await namedWarnings({ sheets })).toEqual([like(/sheet 'DO NOT USE', whose name/)]);
});

const orders = (headers, ...lines) => ({ sheets: { ...lists().sheets, Orders: [headers, ...lines] } });

test("a quantity that repeats on each of a place's lines may be its whole", async () => {
  const lines = ["Lyon", "Nice", "Bern"].flatMap((town, at) =>
    [1, 2].map((k) => [town, `L${at}${k}`, 10 + at]),
  );
  expect(await namedWarnings(orders(["Customer", "Label no", "Demand"], ...lines))).toEqual([
    like(/"Demand" is the same on all the lines of "Lyon", "Nice" and "Bern"/),
  ]);
});

test("snapshots of a demand are not added up", async () => {
  const lines = [["Lyon", "2026-01-05", 20], ["Lyon", "2026-01-06", 22], ["Nice", "2026-01-06", 35], ["Bern", "2026-01-06", 25]]; // prettier-ignore
  expect(await faultsOf(orders(["Customer", "As at", "Demand"], ...lines))).toEqual([
    like(/differ in "As at"/),
  ]);
});

test("a stranger with just the routes that a consumer lacks is likely that consumer", async () => {
  expect(await warningsOf(lists({}, { Rates: { B7: "Berne CH-3" } }))).toEqual([
    like(/^"Berne CH-3" .* just those that "Bern" lacks/),
  ]);
});

test("a title that names what KeepOnly leaves out is named", async () => {
  const { sheets } = lists({ Rates: { Month: ["April"] } });
  sheets.Rates.push(["Turin", "Lyon", 5, "May"]);
  sheets.Stock.push([], ["Planning for May"]);
  expect(await namedWarnings({ sheets, names: { KeepOnly: '{"Month","April"}' } })).toEqual([
    like(/"Planning for May"/),
  ]);
});

test.each([
  ["Available (cu yd)", "Required (cu ft)", /"cu yd" in .*"cu ft" in/],
  ["库存（公斤）", "需求（斤）", /"公斤" in .*"斤" in/],
  ["Estoque (arrobas de 15 kg)", "Demanda (kg)", /15 kg in .* kg in/],
  ["Stok (adet)", "Talep (deste)", /"adet" in .*"deste" in/],
  ["在庫（俵・60kg）", "需要（kg）", /在庫（俵・60kg）/],
  ["Залишок (т)", "Потреба, ц", /"ц" in/],
  ["Flagons available", "Thimbles ordered", /"flagons" in .*"thimbles" in/],
  ["Available (AVAL)", "Demand (ORQT)", null],
  ["Stock (current)", "Demand (forecast)", null],
])("the units of %j and %j", async (supply, demand, pattern) => {
  const book = lists({}, { Stock: { B1: supply }, Orders: { B1: demand } });
  expect(await namedWarnings(book)).toEqual(pattern ? [like(pattern)] : []);
});

test("costs that are keys to a table of prices are named", async () => {
  const Ladder = [["Rung", "Price per unit"], [4, 9], [6, 2.5]]; // prettier-ignore
  expect(await warningsOf(grid({ A1: "Rung" }, [], { Ladder }))).toEqual([
    like(/^"Price per unit" .* by "Rung"/),
  ]);
});

describe("where every town both sends and receives", () => {
  const square = [["", "Ayr", "Ely", "Demand"], ["Ayr", 1, 5, 10], ["Ely", 3, 1, 20], ["Supply", 25, 15]]; // prettier-ignore

  test("SuppliersIn is doubted if Supply stands along the other side", async () => {
    const warnings = (way) =>
      namedWarnings({
        sheets: { P: square },
        names: { Cost: "P!B2:C3", Demand: "P!D2:D3", Supply: "P!B4:C4", SuppliersIn: `"${way}"` },
      });
    expect([await warnings("rows"), await warnings("columns")]).toEqual([
      [like(/^SuppliersIn says rows, but/)],
      [],
    ]);
  });

  test("names that cross From and To are doubted", async () => {
    const L = [["From", "To", "Cost"], ["Ayr", "Ayr", 1], ["Ayr", "Ely", 5], ["Ely", "Ayr", 3], ["Ely", "Ely", 1]]; // prettier-ignore
    const side = (header) => [["Town", header], ["Ayr", 10], ["Ely", 20]]; // prettier-ignore
    const names = {
      RouteTo: "L!A2:A5",
      RouteFrom: "L!B2:B5",
      RouteCost: "L!C2:C5",
      Supply: "S!B2:B3",
      Demand: "D!B2:B3",
    };
    expect(await namedWarnings({ sheets: { L, S: side("Supply"), D: side("Demand") }, names })).toEqual([
      like(/from "To" to "From"/),
    ]);
  });
});

test("an unclear cost beside a price for each is a question", async () => {
  const book = lists({ Rates: { "Invoice, each": [1.5, 2.25] } }, { Rates: { C1: "Cost to society" } });
  expect(await faultsOf(book)).toEqual([like(/"Cost to society" or "Invoice, each"/)]);
});

test("the most to ship is a limit, and what is available to ship a supply", async () => {
  const { sheets } = lists({ Rates: { "Max crates to ship": [30] } }, { Stock: { B1: "Available to ship" } });
  expect(await modelOf({ sheets })).toMatchObject({
    supply: [50, 45],
    capacity: [
      [30, 30, 30],
      [30, 30, 30],
    ],
  });
});

test.each([
  ["SupplierWarehouses", "Sheds on site", true],
  ["SupplierUnitCost", "Shelf price to the public", true],
  ["SupplierFixedCost", "Floor area", true],
  ["SupplierUnitCost", "Milling", false],
  ["SupplierWarehouses", "Storage cost", false],
])("%s on a column headed %j is doubted: %s", async (name, header, isDoubted) => {
  const warnings = await namedWarnings({
    ...grid({ F1: header, F2: 2, F3: 3 }),
    names: { ...NAMES, [name]: "Plan!F2:F3" },
  });
  expect(warnings).toEqual(isDoubted ? [like(/does not look like a cost/)] : []);
});

test.each([
  ["Figures come from one ledger system", [like(/^SingleSource was taken from the cell labelled/)]],
  ["Serve each customer from one site", []],
])("SingleSource beside %j", async (label, expected) => {
  const book = grid({}, [], { About: [[label, true]] });
  expect(await namedWarnings({ ...book, names: { ...NAMES, SingleSource: "About!B1" } })).toEqual(expected);
});

test("a place that only the rate card has may have an order elsewhere", async () => {
  const { sheets } = lists();
  sheets.Rates.push(["Turin", "Graz", 7], ["Genoa", "Graz", 6]);
  expect(await namedWarnings({ sheets })).toEqual([]);
  sheets.Form = [["Your name", "Graz"], ["We would like", 7]]; // prettier-ignore
  expect(await namedWarnings({ sheets })).toEqual([like(/^"Graz" is not in Demand.*\(Form!B1\)/)]);
});

test("distances are no costs beside a scale of prices", async () => {
  const Scale = [["Km", "Price per unit"], [0, 3], [400, 11]]; // prettier-ignore
  expect(await warningsOf(grid({ A1: "Distance" }))).toEqual([]);
  expect(await warningsOf(grid({ A1: "Distance" }, [], { Scale }))).toEqual([
    like(/^"Price per unit" \(Scale!/),
  ]);
});

test("a daily demand is doubted beside the days that it lasts", async () => {
  const book = lists(
    { Orders: { From: ["2026-01-05"], "Last day": ["2026-01-09", "2026-01-20"] } },
    { Orders: { B1: "Demand a day", C1: "First day" } },
  );
  expect(await namedWarnings(book)).toContainEqual(like(/was taken for one day, whatever "Last day"/));
});

test("a bracket that says how to convert is named, though its unit is known", async () => {
  const book = lists(
    {},
    { Stock: { B1: "Available (pins of 4.5 gallons)" }, Orders: { B1: "Required (gallons)" } },
  );
  expect(await namedWarnings(book)).toEqual([like(/^"Available \(pins.* says more/)]);
});

test("carriers' names may give their currencies", async () => {
  const book = lists({ Rates: { Carrier: ["Bison (USD)", "Elk (CAD)"] } });
  expect(await warningsOf(book)).toEqual([like(/different currencies: USD and CAD/)]);
});

test("two orders in one cell are not dropped in silence", async () => {
  const { sheets } = lists();
  sheets.Rates.push(["Turin", "Graz", 7], ["Genoa", "Linz", 6]);
  sheets.Orders.push([], [], [], ["Graz / Linz", "7 / 6"]);
  expect(await namedWarnings({ sheets })).toEqual([like(/^"Graz \/ Linz" is not in Demand/)]);
});
