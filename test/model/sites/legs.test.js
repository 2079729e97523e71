/** Networks laid out as a grid for each leg, and their table of depots. */
import { describe, expect, test } from "vitest";
import { edited, faultsOf, like, tableau, transpose } from "../support";
import { LEGS, LEG_COSTS, LEG_NAMES, networkOf } from "./support";

const legs = (changes = {}, names = {}, sheets = {}) => ({
  sheets: { Plan: edited(LEGS, changes), ...sheets },
  names: { ...LEG_NAMES, ...names },
});

describe("two grids", () => {
  test("need no Cost", async () => {
    const model = await networkOf(legs());
    expect(model.costs).toEqual(LEG_COSTS);
    expect(model).toMatchObject({ depots: ["North", "South"], warnings: [] });
    expect(model.at).toMatchObject({ Genoa: { supply: 45 }, Bern: { demand: 25 }, North: {} });
  });

  test("may each lie either way round, in any order, with their labels in the name", async () => {
    const sheets = {
      In: [["Inbound", "Genoa", "Turin"], ["south", "-", 2], ["NORTH", 3, 1]], // prettier-ignore
      Out: [["", "North", "South"], ["Bern", 6, 9], ["Lyon", 4, 7], ["Nice", 5, 8]], // prettier-ignore
      Lists: [["Turin", 50, "", "Lyon", 20], ["Genoa", 45, "", "Nice", 35], ["", "", "", "Bern", 25]], // prettier-ignore
    };
    const names = {
      Supply: "Lists!B1:B2",
      Demand: "Lists!E1:E3",
      InboundCost: "In!A1:C3",
      OutboundCost: "Out!A1:C4",
    };
    const { costs } = await networkOf({ sheets, names });
    const lower = (all) =>
      Object.fromEntries(Object.entries(all).map(([key, cost]) => [key.toLowerCase(), cost]));
    expect(lower(costs)).toEqual(lower(LEG_COSTS));
  });

  test("may have numbers as the depots' labels", async () => {
    const { costs } = await networkOf(legs({ B1: 20, C1: 10, A6: 10, A7: 20 }));
    expect(costs).toMatchObject({ "Turin>20": 1, "Turin>10": 2, "10>Lyon": 4, "20>Bern": 9 });
  });

  test("may have a depot in a supplier's town", async () => {
    const { network } = await networkOf(legs({ B1: "Turin", A6: "Turin" }));
    expect(network.places.filter(({ name }) => name === "Turin")).toEqual([
      { name: "Turin", supply: 50 },
      { name: "Turin" },
    ]);
    expect([network.routes.from[0], network.routes.to[0]]).toEqual([0, 5]);
  });

  test("take direct routes from a Cost that covers only some places", async () => {
    const direct = [["", "Nice", "Lyon"], ["Genoa", 11, "x"]]; // prettier-ignore
    const model = await networkOf(legs({}, { Cost: "D!B2:C2" }, { D: direct }));
    expect(model.costs).toEqual({ ...LEG_COSTS, "Genoa>Nice": 11 });
  });

  test("may leave out a consumer that is served directly, but no other", async () => {
    const names = { OutboundCost: "Plan!B6:C7" };
    const blank = { D6: "", D7: "" };
    const direct = { D: [["", "Bern"], ["Turin", 12], ["Genoa", 13]] }; // prettier-ignore
    const { costs } = await networkOf(legs(blank, { ...names, Cost: "D!B2:B3" }, direct));
    expect(Object.keys(costs).filter((route) => route.endsWith("Bern"))).toEqual([
      "Turin>Bern",
      "Genoa>Bern",
    ]);
    expect(await faultsOf(legs(blank, names))).toEqual([
      like(/^Plan!D5: Found "Bern" in Demand but not in OutboundCost/),
    ]);
  });

  test("never make a third depot of a misspelt one", async () => {
    expect(await faultsOf(legs({ A7: "Suoth" }))).toEqual([
      like(/^Plan!C1: Found "South" in InboundCost but not in OutboundCost, which has "Suoth"/),
      like(/^Plan!A7: Found "Suoth"/),
    ]);
  });

  test("point at a bad cost in either", async () => {
    expect(await faultsOf(legs({ B2: "one", D7: 1e300 }))).toEqual([like(/^Plan!B2: /), like(/^Plan!D7: /)]);
  });

  test("need the depots' labels", async () => {
    expect(await faultsOf(legs({ A6: "", A7: "" }))).toEqual([like(/no depot's label in common/)]);
  });

  test.each([
    [{ InboundCost: "T!B1", OutboundCost: "T!B2" }, 2],
    [{ InboundCost: "T!B1" }, 1],
  ])("give way to Cost where the names %j mean something else", async (names, count) => {
    const totals = [["Inbound", 120], ["Outbound", 80]]; // prettier-ignore
    const model = await networkOf(tableau({}, names, { T: totals }));
    expect(model.depots).toEqual([]);
    expect(model.warnings).toEqual(Array(count).fill(like(/boundCost \(T!B\d\) was not used/)));
  });
});

describe("the table of depots", () => {
  const TABLE = [
    ["Depot", "Fixed cost", "Curve", "Capacity (pallets)", "Handling cost per pallet"],
    ["South", 0, "", "unlimited", 2],
    ["North", 300, "0.1*y^2", 60, ""],
  ];
  const READ = {
    North: { fixedCost: 300, curve: { shape: "formula", formula: "0.1*y^2" }, capacity: 60 },
    South: { fixedCost: 0, unitCost: 2 },
  };
  const depots = (rows, ref) => legs({}, { Depots: `D!${ref}` }, { D: rows });

  test.each([
    ["with its headers", TABLE, "A1:E3"],
    ["under its headers", TABLE, "A2:E3"],
    ["as whole columns, under a title", [["Our depots"], ...TABLE], "A:E"],
    ["on its side", transpose(TABLE), "A1:C5"],
    ["with a total", [...TABLE, ["Total", 300, "", 60]], "A1:E4"],
    ["with codes beside the names", TABLE.map((row, at) => [["Code", "D7", "D8"][at], ...row]), "A1:F3"],
  ])("is read %s", async (_, rows, ref) => {
    const { at, warnings, costs } = await networkOf(depots(rows, ref));
    expect({ North: at.North, South: at.South }).toEqual(READ);
    expect([warnings, costs]).toEqual([[], LEG_COSTS]);
  });

  test.each([
    ["a column", [["Depot"], ["South"], ["North"]], "A1:A3"],
    ["a row", [["South", "North"]], "A1:B1"],
  ])("may be %s of labels", async (_, rows, ref) => {
    expect(await networkOf(depots(rows, ref))).toMatchObject({ depots: ["South", "North"], warnings: [] });
  });

  test.each([
    [{ B1: "Cost" }, /^D!B2:B3: "Cost" may be paid for each unit, or once/],
    [{ B1: "" }, /^D!B2:B3: Found numbers with no header/],
    [{ B1: "Max throughput" }, /could each be the depots' capacity/],
    [{ D3: "lots" }, /^D!D3: Found the text "lots"/],
    [{ D3: "-" }, /^D!D3: Found the text "-"/],
    [{ D3: -5 }, /^D!D3: /],
    [{ B3: -5 }, /^D!B3: /],
    [{ C3: "SQRT(y)" }, /^D!C3: /],
    [{ C3: 4 }, /^D!C3: Found 4 as a curve/],
  ])("faults %j at its cells", async (changes, pattern) => {
    expect(await faultsOf(depots(edited(TABLE, changes), "A1:E3"))).toEqual([like(pattern)]);
  });

  test("may be a grid's own labels", async () => {
    for (const Depots of ["Plan!A6:A7", "Plan!B1:C1"])
      expect(await networkOf(legs({}, { Depots }))).toMatchObject({ costs: LEG_COSTS, warnings: [] });
  });

  test("must have the grids' depots", async () => {
    expect(await faultsOf(depots(edited(TABLE, { A2: "Sout" }), "A1:E3"))).toContainEqual(
      like(/^D!A2: Found "Sout" in Depots but not in InboundCost/),
    );
  });

  test("gives way where the name is the suppliers' labels", async () => {
    const model = await networkOf(tableau({}, { Depots: "Plan!A2:A3" }));
    expect(model.warnings).toEqual([like(/^Depots \(Plan!A2:A3\) was not used/)]);
    expect(model.inputs).toContainEqual(expect.objectContaining({ name: "Depots", size: "not used" }));
  });
});
