import { describe, expect, test } from "vitest";
import { formatArea } from "../../src/workbook/address";
import { readModel } from "../../src/model/read-model";
import { readBook, sourceOf } from "../support/workbooks";
import {
  NAMES,
  PLAIN,
  TABLEAU,
  doubtOf,
  edited,
  faultsOf,
  like,
  modelOf,
  tableau,
  transpose,
} from "./support";

const scoped = (sheet) =>
  Object.fromEntries(
    Object.entries(NAMES).map(([name, ref]) => [`${sheet}!${name}`, ref.replace("Plan", sheet)]),
  );
const withSupply = (first) => edited(TABLEAU, { E2: first });

describe("names", () => {
  test("give the model, and say what was read from where", async () => {
    const model = await modelOf(tableau());
    expect(model).toMatchObject({ ...PLAIN, guessed: false, suppliersIn: "rows", warnings: [] });
    expect(model.inputs.map(({ name, area, size, total }) => [name, formatArea(area), size, total])).toEqual([
      ["Supply", "Plan!E2:E3", "2 suppliers", 95],
      ["Demand", "Plan!B4:D4", "3 consumers", 80],
      ["Cost", "Plan!B2:D3", "2 × 3 routes", undefined],
      ["SupplierNames", "Plan!A2:A3", "2 names", undefined],
      ["ConsumerNames", "Plan!B1:D1", "3 names", undefined],
    ]);
  });

  test("are read with one call of each kind", async () => {
    const [source, calls] = [sourceOf(tableau()), []];
    const counted = Object.entries(source).map(([name, call]) => [
      name,
      (list) => (calls.push(name), call(list)),
    ]);
    await readModel(Object.fromEntries(counted));
    expect(calls).toEqual(["outline", "resolve", "values", "formats"]);
  });

  test.each([
    ["SUPPLIES", "demands", "Costs"],
    ["supply", "DEMAND", "UnitCost"],
    ["Supply", "Demand", "Unit_costs"],
  ])("match as %s, %s and %s", async (...spellings) => {
    const names = Object.fromEntries(Object.values(NAMES).map((ref, at) => [spellings[at], ref]));
    expect(await modelOf({ sheets: { Plan: TABLEAU }, names })).toMatchObject({ ...PLAIN, guessed: false });
  });

  test("of the active sheet win, then the workbook's, then the only sheet's", async () => {
    const sheets = { Plan: TABLEAU, May: withSupply(51), Notes: [["text"]] };
    const both = { sheets, names: { ...NAMES, ...scoped("May") } };
    expect((await modelOf({ ...both, active: "May" })).supply[0]).toBe(51);
    expect((await modelOf(both, { sheet: "may" })).supply[0]).toBe(51);
    expect((await modelOf({ ...both, active: "Notes" })).supply[0]).toBe(50);
    expect((await modelOf({ sheets, names: scoped("May"), active: "Notes" })).supply[0]).toBe(51);
  });

  test("on two other sheets leave the choice to the planner", async () => {
    const book = {
      sheets: { Notes: [["text"]], May: TABLEAU, June: TABLEAU },
      names: { ...scoped("May"), ...scoped("June") },
    };
    expect(await doubtOf(book)).toMatch(/May and June each have a model/);
  });

  test("are not borrowed from a sheet with a model of its own", async () => {
    const example = {
      ...scoped("Example"),
      "Example!SupplierWarehouses": "Example!B2:C3",
      "Example!Objective": '"max"',
    };
    const model = await modelOf(tableau({}, example, { Example: TABLEAU }));
    expect([model.supplierWarehouses, model.sense]).toEqual([undefined, undefined]);
  });

  test("that are broken are all reported, with the faults of the rest", async () => {
    expect(await faultsOf(tableau({ C4: "lots" }, { Supply: "Plan!#REF!", Cost: "#REF!$B$2:$D$3" }))).toEqual(
      [
        like(/^Supply: The name Supply points to deleted cells \(#REF!\)/),
        like(/^Cost: The name Cost points to deleted cells/),
        like(/^Plan!C4: Found the text "lots"/),
      ],
    );
  });

  test("Cost for a total gives way to UnitCost, but two grids are a fault", async () => {
    expect(await modelOf(tableau({ G1: 400 }, { Cost: "Plan!G1", UnitCost: NAMES.Cost }))).toMatchObject(
      PLAIN,
    );
    expect(await faultsOf(tableau({}, { UnitCost: "Plan!B6:D7" }))).toEqual([
      like(/Cost and UnitCost both stand for Cost/),
    ]);
  });

  test("give way to references", async () => {
    const book = tableau(
      {},
      { Stock: "'My data'!B1:B2" },
      {
        "My data": [
          ["Genoa", 1],
          ["Turin", 2],
        ],
      },
    );
    expect((await modelOf(book, { supply: "'my data'!$B$1:$B$2" })).supply).toEqual([2, 1]);
    expect(await modelOf(book, { supply: "stock", objective: "max" })).toMatchObject({
      supply: [2, 1],
      sense: "max",
    });
    expect(await faultsOf(book, { supply: "Gone!A1:A2", cost: "what" })).toEqual([
      like(/sheet that this workbook does not have/),
      like(/"what" is neither an address/),
    ]);
    expect(await faultsOf(book, { sheet: "Gone" })).toEqual([like(/no sheet "Gone".*"Plan" and "My data"/)]);
  });

  test("that are missing are asked for, and the rest are shown", async () => {
    const reading = await readBook({ sheets: { Plan: [[1], [2]] }, names: { Supply: "Plan!A1:A2" } });
    expect(reading).toMatchObject({
      status: "missing",
      message: like(/Demand and Cost/),
      inputs: [{ name: "Supply", total: 3 }],
    });
  });
});

describe("a name may take in", () => {
  const titled = [["Freight for May"], [], ...TABLEAU, [], ["Source: the carrier's offer"]];
  const spaced = [TABLEAU[0], TABLEAU[1], [], TABLEAU[2], ["Total", 9, 9, 17, 95], TABLEAU[3]];
  test.each([
    ["headers and labels", TABLEAU, ["E1:E3", "A4:D4", "A1:D3"]],
    ["the whole tableau", TABLEAU, ["E1:E4", "A4:E4", "A1:E4"]],
    [
      "empty rows and columns",
      TABLEAU.slice(0, 3).concat([[], [], [], TABLEAU[3]]),
      ["E2:E6", "B7:J7", "B2:D5"],
    ],
    ["a spacer and a totals row", spaced, ["E2:E5", "B6:D6", "B2:D5"]],
    ["whole columns and rows", titled, ["E:E", "6:6", "B:D"]],
    ["whole columns with the labels", titled, ["E:E", "6:6", "A:D"]],
    [
      "a row of units",
      [TABLEAU[0], ["", "€/t", "€/t", "€/t", "t"], ...TABLEAU.slice(1)],
      ["E1:E4", "B5:D5", "A1:D4"],
    ],
  ])("%s", async (_, rows, [supply, demand, cost]) => {
    const names = { Supply: `Plan!${supply}`, Demand: `Plan!${demand}`, Cost: `Plan!${cost}` };
    expect(await modelOf({ sheets: { Plan: rows }, names })).toMatchObject({ ...PLAIN, warnings: [] });
  });

  const bare = (supply, cost) => ({
    sheets: { S: supply.map((value) => [value]), D: [PLAIN.demand], C: cost },
    names: { Supply: "S!A:A", Demand: "D!1:1", Cost: `C!A1:C${cost.length}` },
  });

  test("an unlabelled total, with a warning", async () => {
    const model = await modelOf(bare(["Stock", 50, 45, 95], PLAIN.cost));
    expect(model).toMatchObject({
      supply: [50, 45],
      suppliers: ["S1", "S2"],
      consumers: ["C1", "C2", "C3"],
      warnings: [like(/S!A4.*left out as a total/)],
    });
  });

  test("but a quantity that happens to be the sum of the rest is a place", async () => {
    expect((await modelOf(bare([10, 20, 30], [...PLAIN.cost, [1, 1, 1]]))).supply).toEqual([10, 20, 30]);
    const short = tableau(
      {},
      { Supply: "S!B1:B3" },
      {
        S: [
          ["Turin", 10],
          ["Genoa", 20],
          ["Milan", 30],
        ],
      },
    );
    expect(await faultsOf(short)).toEqual([like(/^S!A3: Found "Milan" in Supply but not in Cost/)]);
  });

  test("but a gap in one range never shifts it against the other", async () => {
    expect(await faultsOf(bare([10, "", 30], [...PLAIN.cost, []]))).toEqual([
      like(/^S!A2: Found an empty cell/),
    ]);
  });

  test("but an empty row of costs is a supplier with no routes", async () => {
    expect((await modelOf(bare([10, 20, 35], [PLAIN.cost[0], [], PLAIN.cost[1]]))).cost[1]).toEqual([
      null,
      null,
      null,
    ]);
  });

  test("but a place whose name mentions a total or a stock is a place", async () => {
    expect((await modelOf(tableau({ A2: "Stock Island", A3: "Total Genoa depot" }))).supply).toEqual([
      50, 45,
    ]);
  });

  test("a table with more columns", async () => {
    const rows = [
      ["Code", "Plant", "Region", "Fixed cost", "Supply"],
      [7, "Genoa", "North", 900, 45],
      [8, "Turin", "North", 800, 50],
      ["Total", "", "", 1700, 95],
    ];
    const book = {
      sheets: { Plan: TABLEAU, Plants: rows },
      names: { Demand: NAMES.Demand, Cost: NAMES.Cost },
      tables: [{ name: "Supply", sheet: "Plants", ref: "A1:E4", totals: true }],
    };
    expect(await modelOf(book)).toMatchObject({ ...PLAIN, guessed: false });
  });
});

describe("labels", () => {
  const listed = (rows, ref = `B1:B${rows.length}`) =>
    tableau({}, { Supply: `Lists!${ref}` }, { Lists: rows });

  test("match whatever their order, case, spaces and encoding", async () => {
    const book = listed([
      [" GE\u0301NOVA\u00a0 PORT", 45],
      ["turin ", 50],
    ]);
    book.sheets.Plan[2][0] = "Génova port";
    expect(await modelOf(book)).toMatchObject({
      supply: [50, 45],
      suppliers: ["Turin", "Génova port"],
      notes: expect.arrayContaining([like(/matched by label/)]),
    });
  });

  test("that partly match are faults on both sides", async () => {
    expect(
      await faultsOf(
        listed([
          ["Genova", 45],
          ["Turin", 50],
        ]),
      ),
    ).toEqual([
      like(/^Lists!A1: Found "Genova" in Supply but not in Cost, which has "Genoa" unmatched/),
      like(/^Plan!A3: Found "Genoa" in Cost but not in Supply/),
    ]);
  });

  test("to the right of the numbers count too", async () => {
    expect(
      await modelOf(
        listed(
          [
            [45, "Genoa"],
            [50, "Turin"],
          ],
          "A1:A2",
        ),
      ),
    ).toMatchObject(PLAIN);
    expect(
      await faultsOf(
        listed(
          [
            [45, "Genova"],
            [50, "Turin"],
          ],
          "A1:A2",
        ),
      ),
    ).toHaveLength(2);
    expect(
      await modelOf(
        listed(
          [
            [50, "new"],
            [45, "old"],
          ],
          "A1:A2",
        ),
      ),
    ).toMatchObject(PLAIN);
  });

  test("of which half are missing still count", async () => {
    expect(
      await faultsOf(
        listed([
          ["Genoa", 45],
          ["", 50],
        ]),
      ),
    ).toContainEqual(like(/^Lists!A2: Found numbers with no label/));
    expect(
      await modelOf(
        listed([
          ["Supply", 50],
          ["", 45],
        ]),
      ),
    ).toMatchObject(PLAIN);
  });

  test("with a slip in them do not give way to position", async () => {
    const book = listed([
      ["Genova", 45],
      ["Turin", 50],
    ]);
    expect(await faultsOf({ ...book, names: { ...book.names, Cost: "Plan!A1:D3" } })).toHaveLength(2);
    expect(await faultsOf(tableau({}, { Supply: "Plan!D2:D3" }))).toEqual([
      like(/Supply lies within the costs/),
    ]);
  });

  test("that have nothing in common are never paired by position", async () => {
    expect(
      await faultsOf(
        listed([
          ["GOA", 45],
          ["TRN", 50],
        ]),
      ),
    ).toHaveLength(4);
  });

  test("that repeat are faults", async () => {
    expect(
      await faultsOf(
        listed([
          ["Turin", 1],
          ["Genoa", 2],
          ["TURIN", 3],
        ]),
      ),
    ).toEqual([like(/^Lists!A3: Found "TURIN" a second time \(first at Lists!A1\)/)]);
    expect(await faultsOf(tableau({ C1: "Lyon" }))).toEqual([like(/^Plan!C1: Found "Lyon" a second time/)]);
  });

  test("of a list beside the grid are its own, not the grid's", async () => {
    const book = tableau(
      { E2: "", E3: "", G2: "Genoa", G3: "Turin", H2: 45, H3: 50 },
      { Supply: "Plan!H2:H3" },
    );
    expect(await modelOf(book)).toMatchObject(PLAIN);
  });

  test("show a range that has slipped by a row", async () => {
    expect(await faultsOf(tableau({ E4: 95 }, { Supply: "Plan!E3:E4" }))).toEqual([
      like(/^Plan!A2: Found "Turin" in Cost but not in Supply/),
    ]);
  });

  test("may be numbers, inside the ranges or beside them", async () => {
    const sheets = {
      Plan: [
        ["", 11, 12, 13],
        [2, 4, 6, 9],
        [1, 5, 3, 8],
      ],
      Lists: [
        [1, 45, "", "13", 25],
        [2, 50, "", "11", 20],
        ["", "", "", "12", 35],
      ],
    };
    const expected = { ...PLAIN, suppliers: ["2", "1"], consumers: ["11", "12", "13"] };
    expect(
      await modelOf({ sheets, names: { Supply: "Lists!B1:B2", Demand: "Lists!E1:E3", Cost: "Plan!B2:D3" } }),
    ).toMatchObject(expected);
    expect(
      await modelOf({ sheets, names: { Supply: "Lists!A1:B2", Demand: "Lists!D1:E3", Cost: "Plan!A1:D3" } }),
    ).toMatchObject(expected);
  });

  test("are never made of a first column of costs", async () => {
    expect(
      await faultsOf(tableau({}, { Demand: "D!A1:A2", Cost: "Plan!B1:D3" }, { D: [[35], [25]] })),
    ).toEqual([like(/Demand has 2 values, but Cost .* has 3 columns/)]);
  });

  test.each([
    ["=1+1", "+44"],
    ["007", "7"],
    ["@x", "1-2"],
    ["<img src=x>", "'quoted'"],
    ["X", "Y"],
    ["__proto__", "constructor"],
  ])("%s and %s stay as they are", async (A2, A3) => {
    expect((await modelOf(tableau({ A2, A3 }))).suppliers).toEqual([A2, A3]);
    expect((await modelOf(tableau({ A2, A3 }, { Cost: "Plan!A1:D3" }))).suppliers).toEqual([A2, A3]);
  });

  test("come from SupplierNames where it is given", async () => {
    const named = (rows) => tableau({}, { SupplierNames: "N!A:A" }, { N: rows.map((name) => [name]) });
    expect((await modelOf(named(["Plant", "North", "South"]))).suppliers).toEqual(["North", "South"]);
    expect(await modelOf(named(["GENOA", "TURIN"]))).toMatchObject({
      suppliers: ["TURIN", "GENOA"],
      supply: [50, 45],
    });
    expect(await faultsOf(named(["North"]))).toEqual([like(/SupplierNames has 1 name, but Supply has 2/)]);
  });
});

describe("orientation", () => {
  const square = [
    ["", "Lyon", "Nice"],
    ["Turin", 1, 2],
    ["Genoa", 3, 4],
  ];
  const [asIs, turned] = [
    [
      [1, 2],
      [3, 4],
    ],
    [
      [1, 3],
      [2, 4],
    ],
  ];
  const book = (grid, lists, names) => ({
    sheets: { C: grid, L: lists },
    names: { Cost: "C!B2:C3", Supply: "L!B1:B2", Demand: "L!B5:B6", ...names },
  });
  const lists = (a, b, c, d) => [[a, 5], [b, 6], [], [], [c, 7], [d, 4]];

  test("follows the sizes", async () => {
    const names = { Supply: "Plan!B5:C5", Demand: "Plan!D2:D4", Cost: "Plan!B2:C4" };
    expect(await modelOf({ sheets: { Plan: transpose(TABLEAU) }, names })).toMatchObject({
      ...PLAIN,
      suppliersIn: "columns",
    });
  });

  test("of a square grid follows the labels", async () => {
    const model = await modelOf(book(square, lists("Lyon", "Nice", "Turin", "Genoa")));
    expect(model).toMatchObject({
      cost: turned,
      suppliersIn: "columns",
      notes: [like(/in the columns of Cost.*labels show/)],
      warnings: [],
    });
  });

  test("of a square grid follows the positions where the labels are the same both ways", async () => {
    const rows = [
      ["", "A", "B"],
      ["A", 1, 2, 7],
      ["B", 3, 4, 4],
      ["", 5, 6],
    ];
    const model = await modelOf({
      sheets: { P: rows },
      names: { Cost: "P!B2:C3", Supply: "P!B4:C4", Demand: "P!D2:D3" },
    });
    expect(model).toMatchObject({ cost: turned, notes: [like(/positions/)] });
  });

  test("that nothing shows is rows, with a warning, unless SuppliersIn says", async () => {
    expect(await modelOf(book(square, lists()))).toMatchObject({
      cost: asIs,
      warnings: [like(/SuppliersIn/)],
    });
    expect(await modelOf(book(square, lists(), { SuppliersIn: '"Columns"' }))).toMatchObject({
      cost: turned,
      warnings: [],
    });
  });

  test("in SuppliersIn may not contradict the labels", async () => {
    expect(
      await faultsOf(book(square, lists("Lyon", "Nice", "Turin", "Genoa"), { SuppliersIn: '"rows"' })),
    ).toEqual([like(/SuppliersIn says rows.*Type columns/)]);
  });

  test("is no matter for one supplier and one consumer", async () => {
    const rows = [
      ["", "Lyon", "Supply"],
      ["Turin", 4, 50],
      ["Demand", 20],
    ];
    const model = await modelOf({
      sheets: { P: rows },
      names: { Cost: "P!B2", Supply: "P!C2", Demand: "P!B3" },
    });
    expect(model).toMatchObject({ suppliers: ["Turin"], consumers: ["Lyon"], cost: [[4]], warnings: [] });
  });

  test("suits one supplier, or one consumer", async () => {
    const one = await modelOf({
      sheets: { P: [TABLEAU[0], TABLEAU[1], TABLEAU[3]] },
      names: { Cost: "P!A1:D2", Supply: "P!E1:E2", Demand: "P!B3:D3" },
    });
    expect(one).toMatchObject({ suppliers: ["Turin"], consumers: PLAIN.consumers, cost: [PLAIN.cost[0]] });
    const other = await modelOf(tableau({}, { Cost: "Plan!B2:B3", Demand: "Plan!B4" }));
    expect(other).toMatchObject({ suppliers: PLAIN.suppliers, consumers: ["Lyon"], cost: [[4], [5]] });
  });
});
