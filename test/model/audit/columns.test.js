/** Rows and columns that the model does not use. */
import { describe, expect, test } from "vitest";
import { readModel } from "../../../src/model/read-model";
import { sourceOf } from "../../support/workbooks";
import { like } from "../support";
import { grid, lists, namedWarnings, warningsOf } from "./support";

describe("a route list's column", () => {
  const withColumns = (columns, changes) => lists({ Rates: columns }, { Rates: changes });

  test("of tolls is named with its cells and its cure", async () => {
    expect(await warningsOf(withColumns({ Toll: [3, 0] }))).toEqual([
      '"Toll" (Rates!D2:D7) was not used. If it counts, work it into the cost of one unit; if not, list its header in IgnoreColumns.',
    ]);
  });

  test.each([
    ["Min charge", [5], /was not used/],
    ["Fuel surcharge %", [0.1, 0.12], /was not used/],
    ["Pricing unit", [1, 100], /divide the costs by it/],
    ["Maut", [2, 0], /was not used/],

    ["Active", [true, true, false], /holds FALSE.*=\{"Active",TRUE\}/],
    ["Blocked", ["", "X"], /holds "X"/],
    ["Lane status", ["Active", "Suspended"], /holds "Suspended".*=\{"Lane status","Active"\}/],
    ["Lane state", ["Live", "Pending"], /holds "Pending"/],
    ["Allowed", [1, 0], /holds 0/],
    ["Award", ["Accepted", "Rejected"], /holds "Rejected"/],
    ["Exchange rate", [1, 0.2], /convert the costs/],
    ["Max share of demand", [0.6], /a quantity for each route/],
    ["Insurance", ["OK", "Lapsed"], /holds "Lapsed"/],
    ["deleted_at", ["", "2025-11-22"], /holds "2025-11-22"/],
    ["Rate source", ["Contract", "Placeholder, no carrier"], /with KeepOnly/],
    ["Ferry per unit", [1.3, ""], /work it into/],
    ["Situação", ["Ativa", "Inativa"], /with KeepOnly/],
    ["Storno", ["ne", "ano"], /with KeepOnly/],
    ["Nur mit", ["", "", "Kühlung"], /with KeepOnly/],
    ["Units promised", [15, ""], /RouteMinimum/],
    ["Driver info", ["", "", "Bridge is down, route unusable"], /with KeepOnly/],
    ["Wagon class", ["K", "K", "M"], /with KeepOnly/],
    ["Due", ["2026-01-05", "2027-06-01"], /with KeepOnly/],
    ["Backhaul credit", [2, 0], /was not used/],
    ["Fulfilled by", ["Us", "Us", "Vendor"], /with KeepOnly/],
    ["Terrain factor on rate", [1.5, 1], /was not used/],
    ["Not worth running below", [60, ""], /was not used/],
    ["Paid by", ["Us", "Them"], /with KeepOnly/],
    ["Contract signed", ["yes", "pending"], /with KeepOnly/],
    ["Last mile per unit", [3.7, ""], /was not used/],
    ["Engedélyezett", ["Y", "N"], /holds "N"/],
    ["Notes", ["", "Bridge out, do not use"], /holds "Bridge out.*type x/],
    ["Valid to", ["2001-03-31", "2999-12-31"], /do not hold today/],
  ])("%s = %j is a cause", async (header, values, pattern) => {
    const warnings = await warningsOf(withColumns({ [header]: values }));
    expect(warnings).toEqual([like(pattern)]);
    expect(warnings[0]).toContain(`"${header}" (Rates!D2:D7)`);
  });

  test.each([
    ["Carrier", ["Haulco", "Roadex"]],
    ["km", [310, 120, 95]],
    ["Max transit days", [2, 3]],
    ["Cost center", [4100, 4110]],
    ["Truck capacity", [24, 33]],

    ["Toll", [0]],
    ["Active", [true]],
    ["Blocked", [false]],
    ["Status", ["Active", "Approved"]],
    ["Approved by", ["Ann", "Bob"]],
    ["Unnamed: 0", [0, 1, 2, 3, 4, 5]],
    ["Notes", ["", "Do not stack"]],
    ["Service", ["Economy", "Express"]],
    ["Hazmat", ["Y", "N"]],
    ["Currency", ["EUR"]],
    ["Notes", ["", "Closed on Sundays"]],
    ["Valid to", ["2998-03-31", "2999-12-31"]],
  ])("%s = %j is none", async (header, values) => {
    expect(await warningsOf(withColumns({ [header]: values }))).toEqual([]);
  });

  test("is none where the cost was worked out from it", async () => {
    const sum = { Freight: [3, 6, 7, 5, 1, 8], Toll: [1, 0, 2, 0, 2, 0] };
    const product = { km: [40, 30, 45, 50, 30, 40], "Rate per km": [0.1, 0.2, 0.2, 0.1, 0.1, 0.2] };
    const named = (columns) => {
      const book = withColumns(columns);
      return namedWarnings({ ...book, names: { ...book.names, RouteCost: "Rates!C2:C7" } });
    };
    expect([await named(sum), await named(product)]).toEqual([[], []]);
    expect(await named({ ...sum, Toll: [1, 0, 2, 0, 2, 1] })).toEqual([like(/^"Freight"/), like(/^"Toll"/)]);
  });

  test.each([
    ["Útdíj", [like(/^"Útdíj" \(Rates!D2:D7\) was not used/)]],
    ["Last year's rate", []],
    ["Cost 2025", []],
  ])("%s, beside the cost that was chosen, gives %j", async (header, expected) => {
    const book = withColumns({ [header]: [2, 7, 1] });
    expect(await namedWarnings({ ...book, names: { ...book.names, RouteCost: "Rates!C2:C7" } })).toEqual(
      expected,
    );
  });

  test("of what delivery costs per unit is the cost", async () => {
    expect(await warningsOf(withColumns({ Carrier: ["Haulco"] }, { C1: "Delivery per unit" }))).toEqual([]);
  });

  test("is none once IgnoreColumns lists it", async () => {
    expect(
      await warningsOf({ ...withColumns({ Toll: [3, 0] }), extraNames: { IgnoreColumns: '{"toll"}' } }),
    ).toEqual([]);
  });

  test("counts only on the routes that are open", async () => {
    const inactive = { Active: [false, true, true, true, true, true] };
    expect(await warningsOf(withColumns(inactive, { C2: "x" }))).toEqual([]);
  });

  test.each([
    { Cost: "Rates!A1:D7" },
    { Cost: "Rates!C2:C7" },
    { RouteFrom: "Rates!A2:A7", RouteTo: "Rates!B2:B7", RouteCost: "Rates!C2:C7" },
  ])("counts where the list is named %j", async (names) => {
    const { sheets } = withColumns({ Toll: [3, 0] });
    expect(
      await namedWarnings({ sheets, names: { ...names, Supply: "Stock!A1:B3", Demand: "Orders!B:B" } }),
    ).toEqual([like(/^"Toll"/)]);
  });

  test("counts beside the name too", async () => {
    const book = withColumns({ Capacity: [10, 99] });
    expect(await namedWarnings({ ...book, names: { ...book.names, Routes: "Rates!A1:C7" } })).toEqual([
      like(/^"Capacity" \(Rates!D2:D7\) was not used.*RouteCapacity/),
    ]);
  });

  test("counts in another list of the same routes", async () => {
    const book = lists();
    const Limits = [["Origin", "Destination", "Max qty"], ["Genoa", "Nice", 12]]; // prettier-ignore
    expect(await warningsOf({ ...book, sheets: { ...book.sheets, Limits } })).toEqual([
      like(/^"Max qty" \(Limits!C2\) was not used.*RouteCapacity/),
    ]);
  });
});

describe("a line beside the places", () => {
  test.each([
    ["Production cost", [20, 12], /SupplierUnitCost/],
    ["Fixed cost", [500, 500], /name it SupplierFixedCost/],
    ["Holding cost", [1, 2], /SupplierWarehouses/],
    ["Uptime", [0.5, 0.5], /work it into the quantities/],
    ["Frozen for stocktake", [false, true], /"Frozen for stocktake"/],
    ["Min output", [10, 0], /limit the surplus/],
    ["Status", ["Open", "Closed"], /holds "Closed"/],
  ])("%s = %j is a cause, in a tableau and in a list", async (header, values, pattern) => {
    const expected = [like(pattern)];
    expect(await warningsOf(grid({ F1: header, F2: values[0], F3: values[1] }))).toEqual(expected);
    expect(await warningsOf(lists({ Stock: { [header]: values } }))).toEqual(expected);
  });

  test("is a cause as a row, and on another sheet in another order", async () => {
    expect(await warningsOf(grid({ A5: "Shortage penalty", B5: 9, C5: 9, D5: 30 }))).toEqual([
      like(/^"Shortage penalty" \(Plan!B5:D5\) was not used.*ConsumerWarehouses/),
    ]);
    const Plants = [["Plant", "Region", "Production cost"], ["Como", "N", 7], ["Genoa", "W", 12], ["Turin", "N", 20]]; // prettier-ignore
    expect(await warningsOf(grid({}, [], { Plants }))).toEqual([like(/^"Production cost" \(Plants!C3:C4\)/)]);
  });

  test.each([
    ["Stock", "Stock value", [5000, 4100]],
    ["Stock", "Latitude", [45.07, 44.41]],
    ["Stock", "Employees", [120, 80]],
    ["Orders", "Order no", [4500, 4501, 4502]],
    ["Orders", "Amount (EUR)", [900, 50]],
    ["Stock", "Storage location", [1, 7]],
    ["Orders", "Credit limit", [9000, 5]],
    ["Orders", "Selling price", [30, 32]],
    ["Orders", "Status", ["Open", "Confirmed"]],
  ])("in %s, %s is none", async (sheet, header, values) => {
    expect(await warningsOf(lists({ [sheet]: { [header]: values } }))).toEqual([]);
  });

  test.each([
    ["Stock", "Reserved", "Available", /take it off the Supply/],
    ["Orders", "Already delivered", "Open orders", /take it off the Demand/],
  ])("in %s, %s is a cause unless the quantity is %s", async (sheet, header, net, pattern) => {
    const columns = { [sheet]: { [header]: [5, 0] } };
    expect(await namedWarnings(lists(columns))).toEqual([like(pattern)]);
    expect(await namedWarnings(lists(columns, { [sheet]: { B1: net } }))).toEqual([]);
  });

  test("of prices is a cause once someone must go short", async () => {
    expect(await warningsOf(lists({ Orders: { "Selling price": [30, 32] } }, { Stock: { B2: 5 } }))).toEqual([
      like(/^"Selling price" \(Orders!C2:C4\) was not used.*max as the Objective/),
    ]);
  });

  test("of limits is a cause only where it could be reached", async () => {
    const warnings = (limits) => namedWarnings(lists({ Stock: { "Max dispatch": limits } }));
    expect([await warnings([60, 45]), await warnings([60, 40])]).toEqual([[], [like(/^"Max dispatch"/)]]);
  });

  test("is none once it has its name, or the costs' formulas take it in", async () => {
    const column = { F1: "Production cost", F2: 2, F3: 1 };
    expect(await warningsOf({ ...grid(column), extraNames: { SupplierUnitCost: "Plan!F2:F3" } })).toEqual([]);
    expect(await warningsOf(grid({ ...column, B2: { formula: "2+$F2", value: 4 } }))).toEqual([]);
  });

  test("of several products is a cause", async () => {
    expect(await warningsOf(lists({ Orders: { Product: ["A", "B"] } }))).toEqual([
      like(/^"Product" \(Orders!C2:C4\) holds "A" and "B".*=\{"Product","A"\}/),
    ]);
  });
});

test.each([
  ["Original demand", "Demand in May", 1],
  ["Demand", "Revised demand", 1],
  ["Demand", "Backorders", 1],
  ["Demand", "Demand last week", 0],
])("under %s, a row of %s gives %i warnings", async (A4, A5, count) => {
  const warnings = await namedWarnings(grid({ A4, A5, B5: 20, C5: 30, D5: 25 }));
  expect(warnings).toEqual(
    Array(count).fill(like(/\(Plan!B5:D5\) was not used. If it counts, name it Demand/)),
  );
});

test.each([
  ["Exclusions", [["From", "To", "Why"], ["Turin", "Nice", "Bridge"]], /^A list of routes with no numbers \(Exclusions!A2:C2\)/],
  ["More", [["From", "To", "Cost"], ["Turin", "Nice", 2]], /^"Cost" \(More!C2\).*in the one route list/],
  ["Notes", [["NB: Genoa is closed all week"]], /^The remark "NB: Genoa is closed all week" \(Notes!A1\)/],
  ["Notes", [["Turin to Nice at most 20"]], /^The remark .*RouteCapacity/],
  ["Notes", [["Turin can ship at most 50"]], null],
  ["Changes", [["Account", "Change"], ["Lyon", -3], ["Nice", 4]], /^"Change" \(Changes!B2:B3\) was not used/],
  ["News", [["Site", "Notice"], ["Turin", "Flooded"]], /^"Notice" for "Turin" \(News!B2\)/],
  ["Allowance", [["From", "To", "Will take up to"], ["Turin", "Nice", 15]], /^"Will take up to"/],
  ["Rules", [["Max per lane", 30]], /^"Max per lane" \(Rules!B1\).*name it RouteCapacity/],
  ["Sheet2", [["From", "To", "Qty"], ["Turin", "Lyon", 20], ["Genoa", "Nice", 35], ["Genoa", "Bern", 25]], null],
  ["Current", [["From", "To"], ["Turin", "Nice"], ["Genoa", "Bern"]], null],
  ["Notes", [["The office is closed all week"], ["Call Genoa"]], null],
])("a sheet %s with %j", async (name, rows, pattern) => {
  const book = lists();
  expect(await namedWarnings({ ...book, sheets: { ...book.sheets, [name]: rows } })).toEqual(pattern ? [like(pattern)] : []);
}); // prettier-ignore

test("a surcharge above the costs is a cause, unless their formulas take it in by its name", async () => {
  const below = [["Fuel surcharge", 0.18]];
  expect(await warningsOf(grid({}, below))).toEqual([like(/^"Fuel surcharge" \(Plan!B7\) was not used/)]);
  const worked = grid({ B2: { formula: "3.39*(1+Fuel)", value: 4 } }, below);
  expect(await warningsOf({ ...worked, extraNames: { Fuel: "Plan!B7" } })).toEqual([]);
});

test("rows that a filter hides are a cause on a list's sheet only", async () => {
  const warnings = async (hiding) => {
    const book = lists();
    const source = sourceOf({ ...book, sheets: { ...book.sheets, Notes: [["None"]] } });
    const outline = await source.outline();
    const sheets = outline.sheets.map((sheet) => ({ ...sheet, hidesRows: sheet.name === hiding }));
    return (await readModel({ ...source, outline: async () => ({ ...outline, sheets }) })).model.warnings;
  };
  expect(await warnings("Orders")).toEqual([
    like(/^The sheet Orders has hidden or filtered rows, but every line of Demand/),
  ]);
  expect(await warnings("Notes")).toEqual([]);
});

test("a deadline is a cause where some route takes longer", async () => {
  const warnings = (days) =>
    namedWarnings(lists({ Rates: { "Transit days": [2, days] }, Orders: { "Max transit days": [4] } }));
  expect([await warnings(4), await warnings(9)]).toEqual([
    [],
    [like(/^Some routes take longer, by "Transit days"/)],
  ]);
});

test("a carrier that another sheet bars is a cause", async () => {
  const book = lists({ Rates: { Carrier: ["Haulco", "Roadex"] } });
  const Audit = [["Haulco", "Passed"], ["Roadex", "Barred"]]; // prettier-ignore
  expect(await namedWarnings({ ...book, sheets: { ...book.sheets, Audit } })).toEqual([
    like(/"Roadex" \(Audit!B2\), "Barred", had no effect/),
  ]);
});

test("a setting with no name is a cause", async () => {
  expect(await namedWarnings(grid({}, [["Single sourcing", true]]))).toEqual([
    like(/^"Single sourcing" \(Plan!B7\) was not used. If it counts, name it SingleSource/),
  ]);
});
