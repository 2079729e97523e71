/** Suppliers' costs, the yes/no settings and today's plan. */
import { describe, expect, test } from "vitest";
import { faultsOf, like, tableau } from "../support";
import { networkOf } from "./support";

const withRange = (name, rows, ref, names = {}) => tableau({}, { [name]: `X!${ref}`, ...names }, { X: rows });

describe.each([
  ["SupplierUnitCost", "unitCost"],
  ["SupplierFixedCost", "fixedCost"],
])("%s", (name, field) => {
  const read = async (book) => {
    const { at, warnings } = await networkOf(book);
    return [at.Turin[field], at.Genoa[field], ...warnings];
  };

  test("beside Supply", async () => {
    expect(await read(tableau({ F1: "Making", F2: 20, F3: 0 }, { [name]: "Plan!F2:F3" }))).toEqual([20, 0]);
  });

  // prettier-ignore
  test.each([
    ["in another order", [["Genoa", 12], ["Turin", 20]], "B1:B2", [20, 12]],
    ["with its labels and a header", [["Plant", "EUR"], ["Genoa", 12], ["Turin", 20]], "A1:B3", [20, 12]],
    ["as a row", [["Genoa", "Turin"], [12, 20]], "A1:B2", [20, 12]],
    ["with no labels", [[20], [12]], "A1:A2", [20, 12]],
    ["with a blank", [["Genoa", 12], ["Turin", ""]], "B1:B2", [undefined, 12]],
    ["with a plant that has no supply", [["Genoa", 12], ["Como", 7], ["Turin", 20]], "B1:B3", [20, 12]],
    ["repeated down a list", [["Genoa", 12], ["Turin", 20], ["Genoa", 12]], "B1:B3", [20, 12]],
    ["as one number", [["All plants", 7]], "B1", [7, 7]],
    ["for one supplier only", [["Genoa", 12]], "B1", [undefined, 12, like(/has no line for "Turin"/)]],
  ])("%s", async (_, rows, ref, expected) => expect(await read(withRange(name, rows, ref))).toEqual(expected));

  // prettier-ignore
  test.each([
    [[["Genoa", 12], ["Turni", 20]], /^X!A2: Found "Turni" in Supplier\w+ but not in Supply, and nothing for "Turin"/],
    [[["Genoa", 12], ["Turin", "lots"]], /^X!B2: Found the text "lots"/],
    [[["Genoa", 12], ["Turin", { error: "#N/A" }]], /^X!B2: /],
    [[["Genoa", 12], ["Turin", 20], ["Genoa", 13]], /^X!B3: Found a second value for "Genoa"/],
  ])("faults %j at its cell", async (rows, pattern) => {
    expect(await faultsOf(withRange(name, rows, `B1:B${rows.length}`))).toEqual([like(pattern)]);
  });

  // prettier-ignore
  test.each([
    ["other things' costs", [["Steel", 12], ["Coal", 20]], "B1:B2"],
    ["too many numbers", [[1], [2], [4]], "A1:A3"],
    ["text", [["see contract"]], "A1"],
    ["a total", [["Total", 900]], "B1"],
  ])("gives way where it holds %s", async (_, rows, ref) => {
    expect(await read(withRange(name, rows, ref))).toEqual([undefined, undefined, like(new RegExp(`^${name} \\(X!${ref}\\) was not used`))]);
  });
});

describe("SingleSource", () => {
  const flags = async (book) => {
    const { at, warnings } = await networkOf(book);
    return [...["Lyon", "Nice", "Bern"].filter((name) => at[name].singleSource), ...warnings];
  };

  test.each([
    ["TRUE", ["Lyon", "Nice", "Bern"]],
    ["FALSE", []],
    ['{"yes","no","x"}', ["Lyon", "Bern"]],
    ['"sometimes"', [like(/^SingleSource was not used/)]],
  ])("as the constant %s", async (constant, expected) => {
    expect(await flags(tableau({}, { SingleSource: constant }))).toEqual(expected);
  });

  test("as flags under the consumers", async () => {
    expect(await flags(tableau({ A5: "One source", C5: 1 }, { SingleSource: "Plan!B5:D5" }))).toEqual([
      "Nice",
    ]);
  });

  test("as a list in another order, where a stray word is a fault", async () => {
    const list = (last) => withRange("SingleSource", [["Bern", true], ["Lyon", false], ["Nice", last]], "A1:B3"); // prettier-ignore
    expect(await flags(list(""))).toEqual(["Bern"]);
    expect(await faultsOf(list("maybe"))).toEqual([
      like(/^X!B3: Found the text "maybe". Type TRUE or FALSE/),
    ]);
  });
});

describe("MaxOpen", () => {
  const fixed = { SupplierFixedCost: "{0;100}" };
  const book = (value, names = fixed) => withRange("MaxOpen", [["Max open", value]], "A1:B1", names);

  test("is a number, or blank for no limit", async () => {
    expect((await networkOf(book(1))).network.maxOpen).toBe(1);
    expect(await networkOf(book(""))).toMatchObject({
      network: expect.not.objectContaining({ maxOpen: 0 }),
      warnings: [],
    });
  });

  test("is a fault where it is no count", async () => {
    expect(await faultsOf(book(1.5))).toEqual([like(/^X!B1: /)]);
  });

  test.each([
    [book("Monday"), /not a single number/],
    [book(1, {}), /counts the places with a fixed cost, and there are none/],
  ])("gives way where it cannot hold", async (workbook, pattern) => {
    const { network, warnings } = await networkOf(workbook);
    expect([network.maxOpen, warnings]).toEqual([undefined, [like(pattern)]]);
  });
});

describe("CurrentPlan", () => {
  const plan = (changes, first = 20) =>
    tableau(changes, { CurrentPlan: "X!A1:C4" }, { X: [["Today", "Genoa", "Turin"], ["Lyon", "", first], ["Bern", 25, "-"], ["Nice", 5, 30]] }); // prettier-ignore

  test("is matched by label, either way round", async () => {
    const { currentPlan, warnings } = await networkOf(plan({}));
    expect([[...currentPlan.flows], currentPlan.offRoute, warnings]).toEqual([[20, 30, 0, 0, 5, 25], [], []]);
  });

  test("keeps what stands on a closed route", async () => {
    const { currentPlan } = await networkOf(plan({ B2: "x" }));
    expect([[...currentPlan.flows], currentPlan.offRoute]).toEqual([
      [30, 0, 0, 5, 25],
      [{ from: "Turin", to: "Lyon", quantity: 20 }],
    ]);
  });

  test.each([
    [plan({}, "tbc"), /X!C2: Found the text "tbc"/],
    [plan({}, -4), /X!C2: Found a negative/],
    [withRange("CurrentPlan", [["Plan B"]], "A1"), /was not used/],
  ])("never stops the solve", async (book, pattern) => {
    const { currentPlan, warnings } = await networkOf(book);
    expect([currentPlan, warnings]).toEqual([undefined, [like(pattern)]]);
  });
});
