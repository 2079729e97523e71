import { describe, expect, test } from "vitest";
import { like } from "../support";
import { readBook } from "../../support/workbooks";
import { USUAL, modelOf, refusalOf, solved, solverBook } from "./support";

const TOTAL = "SUMPRODUCT(B2:D3,B6:D7)";
/** With these, the layout alone would give a model. */
const HEADED = { G5: "Supply", A9: "Demand" };

test.each([
  [
    "IF on the plan",
    { changes: { A10: `=${TOTAL}+J1`, J1: "=100*IF(E6>0,1,0)" } },
    /^Model!J1: .*tests the value of a changing cell.*not linear/,
  ],
  [
    "a product of changing cells",
    { changes: { E6: "=B6*C6" } },
    /^Model!E6: .*multiplies one changing cell by another/,
  ],
  ["MAX", { changes: { A10: `=${TOTAL}+MAX(0,E6-10)` } }, /^Model!A10: .*applies MAX/],
  ["a square", { changes: { A10: `=${TOTAL}+(G6-E6)^2` } }, /^Model!A10: .*power/],
  [
    "a ratio",
    { changes: { J1: "=B6/E6" }, constraints: [...USUAL, ["J1", "<=", 0.5]] },
    /^Model!J1: .*divides by/,
  ],
  [
    "a SUMIF that tests the plan",
    { changes: { A10: `=${TOTAL}+SUMIF(E6:E7,">0",G6:G7)` } },
    /^Model!A10: .*picks cells/,
  ],
  ["an unknown function", { changes: { A10: `=NPV(0.1,${TOTAL})` } }, /^Model!A10: .*the function NPV/],
  ["a circle", { changes: { A10: `=${TOTAL}+J1`, J1: "=0.1*A10" } }, /^Model!J1: .*depends on itself/],
  ["an error", { changes: { C2: { error: "#N/A" } } }, /^Model!C2: Found the error #N\/A/],
  ["all different", { constraints: [...USUAL, ["B6:D6", "dif"]] }, /^Model!B6:D6: .*all different/],
  ["a given value", { typ: 3 }, /^Model!A10: .*Value Of/],
  [
    "sides of two sizes",
    { constraints: [USUAL[0], ["B8:D8", ">=", "B9:C9"]] },
    /^Model!B8:D8: .*differ in size/,
  ],
  ["a whole formula cell", { constraints: [...USUAL, ["E6", "int"]] }, /^Model!E6: .*only a changing cell/],
  [
    "a total that was typed over",
    { changes: { E7: 15 } },
    /^Model!E7: Found 15, .*Model!E7 <= Model!G7 does not depend on the plan/,
  ],
  [
    "a saved result that does not fit",
    { changes: { A10: [`=${TOTAL}`, 124] } },
    /^Model!A10: Found 124, .* comes to 123/,
  ],
  ["too many cells", { adj: "B6:CX2606" }, /262,701 changing cells, and the most is 250,000/],
  [
    "a product mix",
    {
      adj: "B6:D6",
      changes: { A10: "=SUM(B6:D6)", E6: "=SUMPRODUCT(B2:D2,B6:D6)", E7: "=SUMPRODUCT(B3:D3,B6:D6)" },
      constraints: [USUAL[0]],
      typ: 1,
    },
    /^Model!B6:D6: .*not about shipping/,
  ],
])("%s is refused with its cell, and the layout is not used instead", async (_, options, reason) => {
  const faults = await refusalOf({ ...options, changes: { ...HEADED, ...options.changes } });
  expect(faults).toEqual([like(reason)]);
  expect(faults[0]).not.toMatch(/Give the name/);
});

test("bad costs and quantities come all at once", async () => {
  expect(await refusalOf({ changes: { C2: "six", G7: "", B9: -2 } })).toEqual([
    like(/^Model!C2: /),
    like(/^Model!G7: /),
    like(/^Model!B9: /),
  ]);
});

test("a workbook whose writer saved 0 for every formula is still read", async () => {
  const changes = { A10: [`=${TOTAL}`, 0], E6: ["=SUM(B6:D6)", 0] };
  expect((await modelOf({ changes })).notes).toContainEqual(like(/no saved results/));
  expect(await refusalOf({ changes: { ...changes, B2: ["=2*2", 0] } })).toContainEqual(
    like(/^Model!A10: Found 0/),
  );
});

describe("a stale model", () => {
  test("takes the SUMPRODUCT for a lost objective", async () => {
    expect(await solved({ opt: "K20" })).toMatchObject({
      total: 395,
      warnings: [like(/Model!A10 was taken as the total/)],
    });
  });

  test.each([
    [{ constraints: [["E16:E17", "<=", "G16:G17"]] }, /E16:E17 <= Model!G16:G17 does not depend/],
    [{ constraints: [["#REF!", "<=", 5], USUAL[1]] }, /number 1 were deleted/],
    [{ constraints: [["E6:E7", "<=", "#REF!"], USUAL[1]] }, /limit of its constraint .* was deleted/],
    [{ changes: { A10: "" } }, /objective, Model!A10, does not depend/],
  ])("gives way to the layout, and its plan is never the costs: %j", async (options, reason) => {
    const result = await solved({ ...options, changes: { ...HEADED, ...options.changes } });
    expect(result).toMatchObject({ total: 395, isNetwork: undefined });
    expect(result.warnings).toEqual(
      expect.arrayContaining([like(reason), like(/constraints of Solver were not used/)]),
    );
  });

  test("says so where there is no layout", async () => {
    expect(await refusalOf({ adj: "#REF!" })).toEqual([
      like(/could not be followed: its changing cells were deleted/),
    ]);
  });

  test("does not give way to another sheet's problem", async () => {
    const book = solverBook({ changes: HEADED });
    const names = { ...book.names, "Notes!solver_adj": "#REF!", "Notes!solver_opt": "#REF!" };
    expect((await readBook({ ...book, names, active: "Notes" })).message).toMatch(/could not be followed/);
  });

  test("is warned of where its costs lie on another sheet", async () => {
    const Data = [
      ["", "Lyon", "Nice", "Bern", "Supply"],
      ["Turin", 4, 6, 9, 50],
      ["Genoa", 5, 3, 7.5, 45],
      ["Demand", 20, 35, 25],
    ];
    const { total, warnings } = await solved({ rows: [["Plan"]], adj: "#REF!", sheets: { Data } });
    expect([total, warnings[0]]).toEqual([395, like(/could not be followed/)]);
  });

  test("is kept if only a spare constraint is gone", async () => {
    expect(await solved({ constraints: [...USUAL, ["#REF!", "<=", 5]] })).toMatchObject({
      isNetwork: true,
      warnings: [like(/number 3/)],
    });
  });

  test("is one whose costs lie a column off", async () => {
    const changes = { ...HEADED, E2: 50, E3: 45, A10: "=SUMPRODUCT(C2:E3,B6:D7)" };
    const { warnings, solverModel } = await modelOf({ changes: { ...changes, E1: "Supply", G5: "" } });
    expect([solverModel, warnings]).toEqual([undefined, expect.arrayContaining([like(/labels differ/)])]);
  });

  test("is one that pairs cells against their labels", async () => {
    const { network, warnings } = await modelOf({ changes: { ...HEADED, A6: "Genoa", A7: "Turin" } });
    expect(network.places[0]).toMatchObject({ name: "Turin", supply: 45 });
    expect(warnings).toContainEqual(like(/labels differ \("Turin" in Model!A2 with "Genoa" in Model!A6\)/));
  });
});
