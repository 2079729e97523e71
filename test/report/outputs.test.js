import { describe, expect, it } from "vitest";
import { NumberScale } from "../../src/report/measure";
import { freeNames } from "../../src/report/names";
import { functionOutput, OUTPUT_NAMES, parseOutput } from "../../src/report/outputs";
import { readRouteList } from "../../src/report/routes";
import { planOf, sheetsOf } from "./plans";

const PROBLEM = {
  supply: [10, 8],
  demand: [6, 5, 4],
  cost: [
    [1, 4, null],
    [7, 2, 5],
  ],
};

describe("the function's outputs", async () => {
  const plans = { rows: await planOf(PROBLEM), columns: await planOf(PROBLEM, { suppliersIn: "columns" }) };
  const output = (name, lie = "rows") => functionOutput(plans[lie].model, plans[lie].result, name);
  const transposed = (grid) => grid[0].map((_, column) => grid.map((row) => row[column]));

  it("gives the plan", () => {
    expect(output("allocation")).toEqual([
      [6, 1, 0],
      [0, 4, 4],
    ]);
    expect(output("total")).toEqual([[38]]);
    expect(output("surplus")).toEqual([[3], [0]]);
    expect(output("shortfall")).toEqual([[0, 0, 0]]);
    expect(output("routes").slice(0, 2)).toEqual([
      ["From", "To", "Quantity", "Unit cost", "Cost"],
      ["S1", "C1", 6, 1, 6],
    ]);
  });

  it("gives prices that add up to each used route's cost, and shares that are blank on a closed one", () => {
    const [u, v] = [output("supplier prices").flat(), output("consumer prices").flat()];
    expect([u[0] + v[0], u[1] + v[2]]).toEqual([1, 5]);
    const [first, second] = [output("supplier coefficients"), output("consumer coefficients")];
    expect(first.map((row, i) => row.map((share, j) => share + second[i][j]))).toEqual([
      [1, 4, ""],
      [7, 2, 5],
    ]);
  });

  it.each(OUTPUT_NAMES.filter((name) => !/routes|marginals/.test(name)))(
    "turns %s with the cost grid",
    (name) => {
      expect(output(name, "columns")).toEqual(transposed(output(name)));
    },
  );

  it("reads an output's name loosely, but guesses nothing", () => {
    const typed = [null, " ", "TOTAL", " Supplier_Prices ", "prices"];
    expect(typed.map(parseOutput)).toEqual(["allocation", "allocation", "total", "supplier prices", null]);
  });
});

describe("reading the route list back", async () => {
  const { rows } = (
    await sheetsOf(PROBLEM, {
      suppliers: ["Total", "From"],
      consumers: ["To", "Quantity", "007"],
    })
  ).Allocation;

  it("is not misled by places named like its own titles", () => {
    expect(readRouteList(rows).routes).toMatchObject([
      { from: "Total", to: "To", quantity: 6 },
      { from: "Total", to: "Quantity", quantity: 1 },
      { from: "From", to: "Quantity", quantity: 4 },
      { from: "From", to: "007", quantity: 4 },
    ]);
  });

  it("passes over an inserted blank row", () => {
    expect(readRouteList(rows.toSpliced(-2, 0, ["", "", ""])).routes).toHaveLength(4);
  });

  it.each([
    ["has lost its end", rows.slice(0, -1)],
    ["has lost a route", rows.toSpliced(-2, 1)],
    ["has an edited quantity", rows.with(-2, ["From", "007", 5])],
    ["holds an error", rows.with(-2, ["From", "007", { error: "#REF!" }])],
    ["is missing", [["Notes"]]],
  ])("refuses a list that %s", (_, damaged) => expect(readRouteList(damaged)).toBeNull());
});

it("numbers the whole set of sheets when any name is taken, in any letter case", () => {
  const wanted = ["Summary", "Allocation"];
  expect(freeNames(wanted, ["Data"])).toEqual(wanted);
  expect(freeNames(wanted, ["ALLOCATION", "summary (2)"])).toEqual(["Summary (3)", "Allocation (3)"]);
  expect(freeNames(["a".repeat(31)], ["a".repeat(31)])).toEqual([`${"a".repeat(27)} (2)`]);
});

it.each([
  ["quantity", [4, 1_000_000_000], "#,##0"],
  ["quantity", [0.1 + 0.2, 12345.678], "#,##0.000"],
  ["quantity", [2e-8], "General"],
  ["money", [17.3, 240], "#,##0.00"],
  ["money", [1234567.891], "#,##0.00"],
  ["money", [0.00042, 950], "#,##0.00000"],
  ["money", [0.12, 1e30], "General"],
  ["money", [3e-9], "General"],
  ["headline", [729.9382471520139], "#,##0.000000"],
])("formats %s %j as %s", (kind, values, code) => {
  const scale = new NumberScale(kind);
  for (const value of values) scale.add(value);
  expect(scale.format().code).toBe(code);
});
