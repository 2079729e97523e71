import { describe, expect, test } from "vitest";
import { parseArea } from "../../src/workbook/address";
import { readArguments } from "../../src/model/arguments";
import { describeFault } from "../../src/model/faults";
import { sourceOf } from "../support/workbooks";
import { PLAIN, TABLEAU, like, modelOf, plain, tableau, transpose } from "./support";

const ARGUMENTS = { supply: transpose([PLAIN.supply]), demand: [PLAIN.demand], cost: PLAIN.cost };

test("plain arrays make a model, with every optional argument", async () => {
  const more = {
    supplierWarehouses: [[2, 2]],
    consumerWarehouses: [[1], [""], [3]],
    capacity: [
      [9, "", ""],
      ["", "", ""],
    ],
    objective: "MAX",
    lotSize: 5,
  };
  expect(plain(await readArguments({ ...ARGUMENTS, ...more }))).toMatchObject({
    ...PLAIN,
    suppliers: ["S1", "S2"],
    consumers: ["C1", "C2", "C3"],
    supplierWarehouses: [
      { coefficient: 2, exponent: 2 },
      { coefficient: 2, exponent: 2 },
    ],
    consumerWarehouses: [{ coefficient: 1 }, null, { coefficient: 3 }],
    capacity: [
      [9, null, null],
      [null, null, null],
    ],
    sense: "max",
    lotSize: 5,
  });
});

test("labels within the arguments are matched", async () => {
  const cost = TABLEAU.slice(0, 3).map((row) => row.slice(0, 4));
  expect(
    plain(
      await readArguments({
        ...ARGUMENTS,
        cost,
        supply: [
          ["Genoa", 45],
          ["Turin", 50],
        ],
      }),
    ),
  ).toMatchObject(PLAIN);
});

test("references read as names do, with blanks and the labels beside them", async () => {
  const refs = { supply: "L!B1:B2", demand: "Plan!B4:D4", cost: "Plan!B2:D3" };
  const book = tableau(
    { B2: "" },
    { Supply: refs.supply },
    {
      L: [
        ["Genoa", 45],
        ["Turin", 50],
      ],
    },
  );
  const areas = Object.fromEntries(Object.entries(refs).map(([name, ref]) => [name, parseArea(ref, "")]));
  const handed = { supply: [[45], [50]], demand: [PLAIN.demand], cost: [[0, 6, 9], PLAIN.cost[1]] };
  const { supply, cost, suppliers } = await modelOf(book);
  expect(plain(await readArguments({ ...handed, areas, source: sourceOf(book) }))).toMatchObject({
    supply,
    cost,
    suppliers,
  });
  expect([supply, cost[0][0]]).toEqual([[50, 45], null]);
});

test("a fault names its cell, or else its position", async () => {
  const bad = { ...ARGUMENTS, cost: [[4, "six", 9], PLAIN.cost[1]] };
  const faults = async (args) => (await readArguments(args)).faults.map(describeFault);
  expect(await faults(bad)).toEqual([like(/^Cost: Row 1, column 2: Found the text "six"/)]);
  expect(await faults({ ...bad, areas: { cost: parseArea("P!C5:E6", "") } })).toEqual([
    like(/^P!D5: Found the text "six"/),
  ]);
});

describe("a network", () => {
  const ROUTES = [
    ["From", "To", "Carrier", "Cost", "Fixed cost", "Curve"],
    ["Turin", "North", "Road", 4, "", ""],
    ["Turin", "North", "Rail", 2, 30, ""],
    ["North", "Lyon", "Road", 3, "", "0.1*y^2"],
  ];
  const DEPOTS = [["Depot", "Capacity"], ["North", 60]]; // prettier-ignore
  const call = (more) =>
    readArguments({
      supply: [
        ["Plant", "Supply"],
        ["Turin", 50],
      ],
      demand: [
        ["Customer", "Demand"],
        ["Lyon", 20],
      ],
      cost: ROUTES,
      depots: DEPOTS,
      ...more,
    });
  const errors = async (more) => (await call(more)).faults?.map(describeFault);
  const withColumn = (rows, header, ...values) => rows.map((row, at) => [...row, [header, ...values][at]]);

  test("has its depots, and every column of its routes", async () => {
    const { places, routes } = plain(await call({})).network;
    expect(places[2]).toEqual({ name: "North", capacity: 60 });
    expect([[...routes.cost], routes.fixedCost[1], routes.curves.get(2).formula]).toEqual([
      [4, 2, 3],
      30,
      "0.1*y^2",
    ]);
  });

  test.each([
    ["a depot that is not listed", { depots: undefined }, /Found "North" as a From and a To/],
    ["depots beside a grid", { ...ARGUMENTS }, /No route passes through these depots/],
    [
      "a depot's unknown column",
      { depots: withColumn(DEPOTS, "Tarifa base", 5) },
      /"Tarifa base" could change the plan/,
    ],
    [
      "an unused toll",
      { cost: withColumn(ROUTES, "Toll", 1, 0, 2) },
      /^"Toll" could change the plan.*Leave that column out/,
    ],
    ["an inactive lane", { cost: withColumn(ROUTES, "Active", true, true, false) }, /^"Active" holds FALSE/],
    ["two currencies", { cost: withColumn(ROUTES, "Currency", "EUR", "CHF", "EUR") }, /different currencies/],
    [
      "a column in doubt",
      { cost: withColumn(ROUTES, "Rate", 1, 7, 2) },
      /Which column.*The function takes no names/,
    ],
  ])("with %s is an error, since a cell can show no warning", async (_, more, pattern) => {
    expect(await errors(more)).toEqual([like(pattern)]);
  });

  test("is not made of a plain call, which gives its result as it did when released", async () => {
    const cost = [["From", "To", "Cost", "Toll"], ["Turin", "Lyon", 4, 1]]; // prettier-ignore
    for (const depots of [undefined, [[""]]]) expect(plain(await call({ cost, depots })).cost).toEqual([[4]]);
  });
});

describe("a cell cannot warn of a place that may have been missed, so it is an error:", () => {
  const routes = [["From", "To", "Cost"], ["Turin", "Lyon", 4], ["Turin", "Nice", 6], ["Genoa", "Lyon", 5], ["Genoa", "Nice", 3]]; // prettier-ignore
  const places = [["Plant", "Supply", "", "Shop", "Demand"], ["Turin", 60, "", "Lyon", 20], ["Genoa", 45, "", "Nice", 35]]; // prettier-ignore
  const grid = [["", "Lyon", "Nice"], ["Turin", 4, 6], ["Genoa", 5, 3]]; // prettier-ignore
  async function errors(references) {
    const source = sourceOf({ sheets: { L: routes, P: places, G: grid } });
    const args = { areas: {}, source };
    for (const [name, text] of Object.entries({
      supply: "P!B2:B3",
      demand: "P!E2:E3",
      cost: "L!A1:C5",
      ...references,
    })) {
      args.areas[name] = parseArea(text, "");
      [args[name]] = await source.values([args.areas[name]]);
    }
    return (await readArguments(args)).faults?.map(describeFault);
  }

  test.each([
    ["a supplier with routes and no supply", { supply: "P!A2:B2" }, /^Supply has no line for "Genoa"/],
    ["a list's consumer just outside demand", { demand: "P!E1:E2" }, /^"Nice" .* just outside Demand/],
    [
      "a grid's consumer just outside demand",
      { demand: "P!E1:E2", cost: "G!B2:C3" },
      /^"Nice" .* just outside Demand/,
    ],
  ])("%s", async (_, references, message) => {
    expect(await errors(references)).toContainEqual(like(message));
  });

  test("but not a place that has no routes either", async () => {
    expect(await errors({ demand: "P!E1:E2", cost: "G!A1:B3" })).toBeUndefined();
  });
});
