/** A column takes a role unasked only when nothing else is sensible. */
import { describe, expect, test } from "vitest";
import { formatArea } from "../../../src/workbook/address";
import { readBook } from "../../support/workbooks";
import { doubtOf, edited, faultsOf, like, modelOf, questionOf } from "../support";
import { LANES, MODEL, ORDERS, PLANTS, ROUTES, WAYS, answered, book, withColumn } from "./support";

const KM = [310, 120, 95, 80, 450, 130];
const OTHER_RATES = [7, 6, 9, 5, 8, 7];

describe.each(WAYS)("%s", (_, make) => {
  test("the only numbers beside two columns of places are the cost, in any language", async () => {
    const routes = [["Mihin", "Mistä", "Luku"], ...LANES.map(([from, to, cost]) => [to, from, cost])];
    expect(await modelOf(make({ routes }))).toMatchObject({ ...MODEL, capacity: undefined });
  });

  test.each([
    ["Cost center", 4100],
    ["Max transit days", 3],
    ["Truck capacity", 24],
    ["Min charge", 5],
    ["Minimum", { value: 5, format: '"€"#,##0' }],
    ["Rate date", { value: 46023, format: "yyyy-mm-dd" }],
    ["Capacity used", 0.5],
    ["Cost rank", [1, 2, 3, 2, 1, 3]],
    ["km", KM],
  ])("%s beside the cost takes no role", async (header, values) => {
    const model = await modelOf(make({ routes: withColumn(ROUTES, header, values) }));
    expect(model).toMatchObject({ ...MODEL, capacity: undefined, minimum: undefined });
    expect(model.routeColumns).toMatchObject([{ header, identifies: false }]);
  });

  test.each([
    ["two rates", "Rate 2026", "Rate 2027"],
    ["two headers that are not known", "Luku", "Arvo"],
    ["a distance and a header that is not known", "km", "Arvo"],
  ])("%s are a question", async (_, first, second) => {
    const workbook = make({ routes: withColumn(edited(ROUTES, { C1: first }), second, OTHER_RATES) });
    const question = await questionOf(workbook);
    expect(question.message).toContain(`"${first}" or "${second}"`);
    expect(question.choices.map(({ names }) => names)).toEqual([
      { RouteCost: "L!$C$2:$C$7" },
      { RouteCost: "L!$D$2:$D$7" },
    ]);
    expect((await answered(workbook, question, new RegExp(second))).cost.flat()).toEqual(OTHER_RATES);
  });

  test("costs typed with their unit are faults, and the distance does not stand in", async () => {
    const routes = withColumn(
      [ROUTES[0], ...LANES.map(([from, to, cost]) => [from, to, `${cost} per tonne`])],
      "km",
      KM,
    );
    expect(await faultsOf(make({ routes }))).toContainEqual(like(/^L!C2: Found the text "4 per tonne"/));
  });

  test("a limit that may be in other units is a question, and may be ignored", async () => {
    const workbook = make({ routes: withColumn(ROUTES, "Max weight", 30) });
    const question = await questionOf(workbook);
    expect((await answered(workbook, question, /the most/)).capacity[0]).toEqual([30, 30, 30]);
    expect((await answered(workbook, question, /Ignore/)).capacity).toBeUndefined();
  });

  test("a capacity of 0 that is meant as none brings a warning", async () => {
    const routes = withColumn(ROUTES, "Capacity (0 = none)", [0, 30]);
    const { warnings } = await modelOf(make({ routes }, { RouteCapacity: "L!D2:D7" }));
    expect(warnings).toContainEqual(like(/capacity of 0 \(L!D2\) closes its route/));
  });

  test("but not one that is too high to matter", async () => {
    expect(await modelOf(make({ routes: withColumn(ROUTES, "Max weight", 24000) }))).toMatchObject(MODEL);
  });

  test("numbers like accounts are not the cost for one word of their header", async () => {
    const routes = withColumn(
      edited(ROUTES, { C1: "Amount" }),
      "Cost bucket",
      [64001, 64007, 64001, 64002, 64001, 64007],
    );
    expect((await questionOf(make({ routes }))).message).toContain('"Cost bucket" or "Amount"');
  });

  test("rates by weight are a question", async () => {
    const routes = withColumn(edited(ROUTES, { C1: "<100 kg" }), "100-500 kg", OTHER_RATES);
    expect((await questionOf(make({ routes }))).message).toContain('"<100 kg" or "100-500 kg"');
  });

  test("an order's number is no quantity", async () => {
    const orders = [
      ["Order", "Customer", "Pallets"],
      ...ORDERS.slice(1).map((row, at) => [4500 + at, ...row]),
    ];
    expect(await modelOf(make({ orders }))).toMatchObject(MODEL);
  });

  test("of two units, that of the rate is taken; with none, it asks", async () => {
    const orders = withColumn(edited(ORDERS, { B1: "Pallets" }), "Weight (kg)", [900, 1500, 1100]);
    expect(await modelOf(make({ orders, routes: edited(ROUTES, { C1: "Rate per pallet" }) }))).toMatchObject(
      MODEL,
    );
    expect((await questionOf(make({ orders }))).message).toContain('"Pallets" or "Weight (kg)"');
  });

  test.each([
    ["Vendor", "Plant"],
    ["Grower", "Factory"],
    ["Sending store", "Receiving store"],
    ["Origin", "Zone"],
  ])("%s and %s are told apart by their labels", async (A1, B1) => {
    const parts = {
      routes: edited(ROUTES, { A1, B1 }),
      plants: edited(PLANTS, { A1 }),
      orders: edited(ORDERS, { A1: B1 }),
    };
    expect(await modelOf(make(parts))).toMatchObject(MODEL);
  });

  test("one end may be a single place, under any header", async () => {
    const parts = { routes: [["Pit", "Job", "Cost"], LANES[0], LANES[3]], orders: ORDERS.slice(0, 2) };
    expect((await modelOf(make(parts))).cost).toEqual([[4], [5]]);
  });

  test("a value that every list has on every line is no place", async () => {
    const [routes, plants, orders] = [ROUTES, PLANTS, ORDERS].map((list) =>
      withColumn(list, "Entity", "UK01"),
    );
    expect(await modelOf(make({ routes, plants, orders }))).toMatchObject(MODEL);
  });

  test("orders with a price and a usual plant are no routes", async () => {
    const orders = withColumn(
      withColumn(ORDERS, "Plant", ["Arden", "Brill", "Arden"]),
      "Unit price",
      [12.5, 11, 14],
    );
    expect(await modelOf({ ...make({ orders }), active: "O" })).toMatchObject(MODEL);
  });

  test("one column may hold the quantities of all sites", async () => {
    const sites = [["Site", "Quantity"], ...PLANTS.slice(1), ["Hub"], ...ORDERS.slice(1)];
    const names = make({}).names.Routes ? { Routes: "L!A:C", Supply: "S!B:B", Demand: "S!B:B" } : {};
    const workbook = (rows) => ({
      sheets: { L: [...ROUTES, ["Arden", "Hub", 1], ["Hub", "Dover", 1]], S: rows },
      names,
    });
    expect(await modelOf(workbook(sites))).toMatchObject({ ...MODEL, depots: ["Hub"] });
    expect(await faultsOf(workbook(edited(sites, { B4: 10 })))).toContainEqual(
      like(/^S!B4: This place both sends/),
    );
  });

  test("a depot's capacity is no supply", async () => {
    const routes = [...ROUTES, ["Arden", "Hub", 1], ["Hub", "Dover", 1]];
    expect(
      await modelOf(
        make({
          routes,
          more: {
            D: [
              ["Site", "Capacity"],
              ["Hub", 10],
            ],
          },
        }),
      ),
    ).toMatchObject({ ...MODEL, depots: ["Hub"] });
  });

  test("supply and demand may be repeated in the route list, but must agree", async () => {
    const routes = withColumn(
      withColumn(ROUTES, "Supply", [50, 50, 50, 45, "", ""]),
      "Demand",
      [20, 35, 25, 20, 35, 25],
    );
    const alone = (rows) => {
      const { names } = make({});
      return {
        sheets: { L: rows },
        names: names.Routes ? { Routes: "L!A:E", Supply: "L!D2:D7", Demand: "L!A:E" } : {},
      };
    };
    expect(await modelOf(alone(routes))).toMatchObject({ ...MODEL, warnings: [] });
    expect((await modelOf(alone(edited(routes, { A3: "Ardan" })))).warnings).toEqual([
      like(/"Ardan" .* and "Arden" .* two places, with 50 each/),
    ]);
    expect(await faultsOf(alone(edited(routes, { E5: 21 })))).toEqual([
      like(/^L!E5: Found 21 as the demand of "Dover", but also 20/),
    ]);
  });
});

describe("names for columns", () => {
  const lists = { Supply: "P!B2:B3", Demand: "O!B2:B4" };
  const routes = withColumn(
    withColumn(edited(ROUTES, { A1: "To", B1: "From", C1: "Capacity" }), "Cost", 99),
    "Days",
    30,
  );

  test.each(["L!#2:#7", "L!#:#"])("as %s win over the headers, and need no Routes", async (pattern) => {
    const [RouteFrom, RouteTo, RouteCost, RouteCapacity] = [..."ABCE"].map((letter) =>
      pattern.replaceAll("#", letter),
    );
    const model = await modelOf(book({ routes }, { ...lists, RouteFrom, RouteTo, RouteCost, RouteCapacity }));
    expect(model).toMatchObject({ ...MODEL, guessed: false });
    expect(model.capacity.flat()).toEqual(LANES.map(() => 30));
  });

  test("that are used for something else are passed over, with a warning", async () => {
    const model = await modelOf(
      book({}, { ...lists, Routes: "L!A:C", RouteCost: "P!A1:B3", KeepOnly: "P!A1" }),
    );
    expect(model).toMatchObject(MODEL);
    expect(model.warnings).toEqual(
      expect.arrayContaining([like(/RouteCost .* is no column/), like(/KeepOnly does not hold/)]),
    );
  });

  test("given for one reading must be known, and may take a name away", async () => {
    const workbook = book({}, { ...lists, Routes: "L!A:C", LotSize: "5" });
    expect(await faultsOf(workbook, { names: { RouteCots: "L!C:C" } })).toEqual([
      like(/"RouteCots" names no input/),
    ]);
    expect(await modelOf(workbook, { names: { lotsize: "", Objective: "max" } })).toMatchObject({
      lotSize: undefined,
      sense: "max",
    });
  });

  test("of one model do not reach a sheet that has its own", async () => {
    const own = { "E!Routes": "E!A:C", "E!Supply": lists.Supply, "E!Demand": lists.Demand };
    const workbook = {
      ...book({ routes, more: { E: ROUTES } }, { ...own, RouteCost: "L!D2:D7" }),
      active: "E",
    };
    expect((await modelOf(workbook)).warnings).not.toContainEqual(like(/RouteCost/));
  });
});

describe("a list is described", () => {
  const routes = withColumn(withColumn(ROUTES, "Capacity", 30), "Product", ["A", "A", "A", "A", "A", "B"]);

  test("with its columns, its filters and a line in words", async () => {
    const { lists } = await readBook(book({ routes }));
    expect(lists.map(({ input, example, area }) => [input, example, formatArea(area)])).toEqual([
      ["Routes", "Arden to Dover costs 4 a unit, at most 30", "L!A1:E7"],
      ["Supply", "Arden has 50", "P!A1:B3"],
      ["Demand", "Dover needs 20", "O!A1:B4"],
    ]);
    expect(lists[0].columns.map(({ role }) => role)).toEqual([
      "RouteFrom",
      "RouteTo",
      "RouteCost",
      "RouteCapacity",
      null,
    ]);
    expect(lists[0].columns[0].values).toEqual(["Arden", "Brill"]);
    expect(lists[0].filters).toMatchObject([
      {
        header: "Product",
        options: [
          { lines: 6, chosen: true },
          { lines: 5, names: { KeepOnly: '{"Product","A"}' } },
          { lines: 1 },
        ],
      },
    ]);
  });

  test("so that every role on offer is the column's once it is chosen, and can be undone", async () => {
    const workbook = book({ routes });
    const columnAfter = async (names) => (await readBook(workbook, { names })).lists[0].columns[3];
    for (const { role, names } of (await columnAfter({})).options) {
      const after = await columnAfter(names);
      expect(after.role).toBe(role);
      if (role === "Supply" || role === "Demand") continue;
      const back = after.options.find((option) => option.role === "RouteCapacity");
      expect((await columnAfter({ ...names, ...back.names })).role).toBe("RouteCapacity");
    }
  });

  test("while a question is open too", async () => {
    const { lists } = await readBook(
      book({ routes: withColumn(ROUTES, "Rate", OTHER_RATES), plants: PLANTS }),
    );
    expect(lists[0]).toMatchObject({
      example: null,
      columns: [{}, {}, { inDoubt: true, role: null }, { inDoubt: true }],
    });
  });
});

test("one supplier may be named with its label", async () => {
  const names = { Routes: "L!A1:C4", Supply: "P!A2:B2", Demand: "O!B2:B4" };
  expect(await modelOf(book({ plants: PLANTS.slice(0, 2) }, names))).toMatchObject({
    suppliers: ["Arden"],
    supply: [50],
  });
});

test("two legs in two lists are to be put in one", async () => {
  const inbound = [ROUTES[0], ["Arden", "Leeds", 1], ["Brill", "Leeds", 2]];
  const outbound = [ROUTES[0], ...MODEL.consumers.map((to) => ["Leeds", to, 3])];
  expect(await doubtOf(book({ routes: inbound, more: { Out: outbound } }, {}))).toMatch(
    /two legs of one network/,
  );
});

test.each([
  ["a route list", ROUTES, "Luku"],
  [
    "a grid",
    [["", ...MODEL.consumers], ...MODEL.cost.map((row, at) => [MODEL.suppliers[at], ...row])],
    "Latitude",
  ],
])("a column that both lists of places have is no depot beside %s", async (_, routes, header) => {
  const [plants, orders] = [PLANTS, ORDERS].map((list) => withColumn(list, header, [51.2, 52.4, 53.1]));
  expect(await modelOf({ ...book({ routes, plants, orders }, {}), active: "P" })).toMatchObject({
    ...MODEL,
    depots: [],
  });
});
