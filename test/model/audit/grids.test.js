/** Grids that the model does not use, other models in the workbook, and what looking for them costs. */
import { describe, expect, test } from "vitest";
import { readModel } from "../../../src/model/read-model";
import { columnName } from "../../../src/workbook/address";
import { cellCount, indices } from "../../../src/workbook/block";
import { sourceOf } from "../../support/workbooks";
import { LEGS, LEG_NAMES } from "../sites/support";
import { TABLEAU, edited, like, transpose } from "../support";
import { grid, lists, namedWarnings, titled, warningsOf } from "./support";

describe("a second grid", () => {
  const cost = { A1: "Unit cost" };

  test.each([
    ["Toll", [1, 0, 2], [0, 3, 1], /^"Toll" \(Plan!B8:D9\) was not used/],
    ["", [1, 7, 2], [5, 3, 1], /^A grid with the model's labels \(Plan!B8:D9\) was not used/],
    ["Guaranteed volume", ["", 25, ""], ["", "", ""], /^"Guaranteed volume" .*RouteMinimum/],
    ["Route survey, paid once", [125, 75, 250], [75, 175, 100], /^"Route survey, paid once" .* was not used/],
    ["Cleaning per lane used", [125, 75, 250], [75, 175, 100], /^"Cleaning per lane used" .* was not used/],
    ["Allowed", ["yes", "no", "yes"], ["yes", "yes", "yes"], /type x as the cost/],
  ])("headed %j is a cause", async (title, turin, genoa, pattern) => {
    expect(await namedWarnings(grid(cost, titled(title, turin, genoa)))).toEqual([like(pattern)]);
  });

  test.each([
    ["Distance (km)", [310, 220, 300], [470, 190, 420]],
    ["Transit days", [1, 1, 2], [2, 1, 2]],
    ["Shipments", [20, 0, 25], [0, 35, 0]],
    ["", [20, 0, 25], [0, 35, 0]],
    ["", [0, 0, 0], [0, 0, 0]],
    ["Cost again", [4, 6, 9], [5, 3, 8]],
  ])("headed %j, with %j, is none", async (title, turin, genoa) => {
    expect(await namedWarnings(grid(cost, titled(title, turin, genoa)))).toEqual([]);
  });

  test("under a title of its own is judged by that", async () => {
    expect(
      await namedWarnings(grid(cost, [["Distance (km)"], ...titled("", [310, 220, 300], [470, 190, 420])])),
    ).toEqual([]);
  });

  test("whose header touches the costs is a plan all the same", async () => {
    const Plan = [
      ...TABLEAU,
      ...titled("", [0, 0, 0], [0, 0, 0]).map((row, at) => [...row, at ? 0 : "Jumlah"]),
    ];
    expect(await namedWarnings({ ...grid(), sheets: { Plan } })).toEqual([]);
  });

  test("of minutes is no minimum", async () => {
    expect(
      await warningsOf(grid(cost, titled("Drive time (min)", [310, 220, 300], [470, 190, 420]))),
    ).toEqual([]);
  });

  test("of the plan's own costs is none", async () => {
    const below = [
      ...titled("Shipments", [20, 0, 25], [0, 35, 0]),
      [],
      ...titled("Total cost", [80, 0, 225], [0, 105, 0]),
    ];
    expect(await namedWarnings(grid(cost, below))).toEqual([]);
  });

  test("of limits is a cause where one could be reached, turned and on another sheet too", async () => {
    const limits = (least) => ({ Limits: transpose(titled("Capacity", [least, 99, 99], [99, 99, 99])) });
    expect(await namedWarnings(grid(cost, [], limits(10)))).toEqual([
      like(/^"Capacity" \(Limits!B2:C4\).*RouteCapacity/),
    ]);
    expect(await namedWarnings(grid(cost, [], limits(90)))).toEqual([]);
    expect(await namedWarnings({ ...grid(cost, [], limits(10)), hidden: ["Limits"] })).toEqual([]);
  });

  test("is found among places that are numbers", async () => {
    const numbers = { B1: 1, C1: 2, D1: 3, A2: 1, A3: 2 };
    expect(await namedWarnings(grid(numbers))).toEqual([]);
    const tolls = [["Toll", 1, 2, 3], [1, 7, 0, 2], [2, 1, 3, 0]]; // prettier-ignore
    expect(await namedWarnings(grid(numbers, tolls))).toEqual([like(/^"Toll" \(Plan!B8:D9\)/)]);
  });
});

describe("depots", () => {
  test("that the names leave out are a cause", async () => {
    const legs = LEGS.slice(0, 7).map((row, at) => (at < 3 ? row.slice(0, 3) : row));
    expect(await namedWarnings(grid({}, legs))).toEqual([
      like(/\(Plan!B8:C9\) and a grid .* \(Plan!B12:D13\) were not used.*InboundCost.*OutboundCost/),
    ]);
  });

  test("beyond a model of the first leg alone are a cause", async () => {
    const rows = edited(LEGS, { A4: "Room", B4: 60, C4: 60, A5: "Cost to customer" });
    const names = { Supply: "Plan!D2:D3", Demand: "Plan!B4:C4", Cost: "Plan!B2:C3" };
    expect(await namedWarnings({ sheets: { Plan: rows }, names })).toContainEqual(
      like(/^"Cost to customer" \(Plan!B6:C7\)/),
    );
  });

  const TABLE = [["Depot", "Capacity", "Storage capacity", "Postcode"], ["North", 60, 20, 10100], ["South", 70, 20, 16100]]; // prettier-ignore
  const book = (ref) => ({ sheets: { Plan: LEGS, D: TABLE }, names: { ...LEG_NAMES, Depots: ref } });

  test("have no column guessed", async () => {
    expect(await namedWarnings(book("D!A1:D3"))).toEqual([
      like(/^"Storage capacity" \(D!C2:C3\) was not used/),
    ]);
  });

  test("have no column left beside their name", async () => {
    expect(await namedWarnings(book("D!A2:A3"))).toEqual([
      like(/^"Capacity" \(D!B2:B3\) was not used.*column of Depots/),
      like(/^"Storage capacity"/),
    ]);
  });
});

describe("another sheet with a model", () => {
  const copies = {
    "the same places": edited(TABLEAU, { B2: 7 }),
    "other places": edited(TABLEAU, { A2: "Oslo", A3: "Bodo", B1: "Riga", C1: "Kiel", D1: "Gent" }),
  };

  test.each(Object.keys(copies))("of %s is a cause only while it is the active one", async (kind) => {
    const book = grid({}, [], { May: copies[kind] });
    expect(await namedWarnings(book)).toEqual([]);
    expect(await namedWarnings({ ...book, active: "May" })).toEqual([
      like(
        /^The sheet May has a model of its own, but the names Supply \(Plan!E2:E3\), .* point away from it/,
      ),
    ]);
  });

  test("is not every active sheet", async () => {
    expect(
      await namedWarnings({ ...grid({}, [], { Notes: [["Ask Turin"], ["Budget", 5]] }), active: "Notes" }),
    ).toEqual([]);
  });

  test("may be only other orders, which an old sheet's name excuses unless it is the active one", async () => {
    const book = lists();
    const warnings = (name, active) =>
      namedWarnings({
        ...book,
        sheets: { ...book.sheets, [name]: edited(book.sheets.Orders, { B3: 40 }) },
        active,
      });
    const warned = [like(/^"Demand" \(\w+!B2:B4\) was not used. If it counts, name it Demand/)];
    expect([await warnings("Rush"), await warnings("Old"), await warnings("Old", "Old")]).toEqual([
      warned,
      [],
      warned,
    ]);
  });
});

test("around a large grid it reads few cells, at once, and still finds what stands beside and below", async () => {
  const size = 300;
  const body = (title, value) => [
    [title, ...indices(size).map((at) => `Shop ${at}`)],
    ...indices(size).map((row) => [`Plant ${row}`, ...indices(size).map((column) => value(row, column))]),
  ];
  const costs = body("Cost", (row, column) => 1 + ((row * column) % 9)).map((row, at) =>
    at === 0 ? [...row, "Supply", "Production cost"] : [...row, 10, at % 7],
  );
  const Plan = [...costs, ["Demand", ...Array(size).fill(9)], [], ...body("Capacity", () => 2)];
  const [last, supply] = [size, size + 1].map(columnName);
  const names = {
    Cost: `Plan!B2:${last}301`,
    Supply: `Plan!${supply}2:${supply}301`,
    Demand: `Plan!B302:${last}302`,
  };
  const source = sourceOf({ sheets: { Plan, Other: body("Toll", () => 1) }, names });
  const calls = [];
  const values = (areas) => (calls.push(areas), source.values(areas));
  const { model } = await readModel({ ...source, values });
  expect(model.warnings).toEqual([
    like(/^"Capacity" \(Plan!B305:KO604\)/),
    like(/^"Production cost" \(Plan!KQ2:KQ301\)/),
    like(/^"Toll" \(Other!B2:KO301\)/),
  ]);
  expect(calls).toHaveLength(2);
  expect(calls[1].reduce((sum, area) => sum + cellCount(area), 0)).toBeLessThan(0.25 * size * size);
});
