import { describe, expect, test } from "vitest";
import { readModel } from "../../src/model/read-model";
import { openWorkbook } from "../../src/xlsx/source";
import { writeWorkbook } from "../../src/xlsx/writer";
import { buildSheets } from "../../src/report/report";
import { solveModel } from "../../src/solution/solve-model";
import { starterSheet } from "../../src/starters/starters";
import { times } from "../support/random";
import {
  PLAIN,
  TABLEAU,
  doubtOf,
  edited,
  faultsOf,
  like,
  modelOf,
  plain,
  questionOf,
  transpose,
} from "./support";

const sheet = (...blocks) => ({ sheets: { Sheet1: blocks.flatMap((block) => [...block, []]) } });
const GRID = TABLEAU.slice(0, 3).map((row) => row.slice(0, 4));
const SUPPLY = [
  ["Plant", "Supply"],
  ["Genoa", 45],
  ["Turin", 50],
];
const DEMAND = [
  ["Store", "Demand"],
  ["Bern", 25],
  ["Lyon", 20],
  ["Nice", 35],
];
const SOLVED = [TABLEAU[0], ["Turin", 20, 0, 15, 35], ["Genoa", 0, 35, 10, 45], ["Demand", 20, 35, 25]];
const EMPTY = [TABLEAU[0], ["Turin", "", "", "", 0], ["Genoa", "", "", "", 0], ["Demand", 0, 0, 0]];

describe("without names, the model is found in", () => {
  test.each([
    ["a tableau", sheet(TABLEAU)],
    ["a tableau turned round", sheet(transpose(TABLEAU))],
    ["a tableau under titles", sheet([["Shipping plan for May"]], [["", "Customers"], ...TABLEAU])],
    ["a tableau in other words", sheet(edited(TABLEAU, { E1: "Запасы", A4: "Bedarf" }))],
    ["a tableau with an unlabelled last row", sheet(edited(TABLEAU, { A4: "" }))],
    [
      "a tableau with the quantities first",
      sheet([
        ["", "Supply", "Lyon", "Nice", "Bern"],
        ["Demand", "", 20, 35, 25],
        ["Turin", 50, 4, 6, 9],
        ["Genoa", 45, 5, 3, 8],
      ]),
    ],
    [
      "a tableau with spacers",
      sheet(
        transpose(transpose(TABLEAU).toSpliced(4, 0, []))
          .toSpliced(2, 0, [])
          .toSpliced(4, 0, []),
      ),
    ],
    [
      "a tableau with a column of remarks",
      sheet(transpose(transpose(TABLEAU).toSpliced(4, 0, ["Remark", "new", "old"]))),
    ],
    [
      "a tableau with a column of regions",
      sheet(transpose(transpose(TABLEAU).toSpliced(1, 0, ["Region", "North", "North"]))),
    ],
    [
      "a tableau with a gap after its labels",
      sheet(transpose(transpose(TABLEAU).toSpliced(1, 0, [])).toSpliced(1, 0, [])),
    ],
    ["a tableau with a row of units", sheet(TABLEAU.toSpliced(1, 0, ["", "m", "m", "m", "t"]))],
    [
      "one list of all sites",
      sheet(GRID, [
        ["Site", "Supply", "Demand"],
        ["Turin", 50, 0],
        ["Lyon", 0, 20],
        ["Nice", "", 35],
        ["Genoa", 45],
        ["Bern", 0, 25],
      ]),
    ],
    ["a tableau after its solved plan", sheet(SOLVED, TABLEAU)],
    ["a tableau before its empty plan", sheet(TABLEAU, EMPTY)],
    ["a grid and two lists", sheet(SUPPLY, DEMAND, GRID)],
    [
      "lists under bare titles",
      sheet(GRID, [["Supply"], ...SUPPLY.slice(1)], [["Demand"], ...DEMAND.slice(1)]),
    ],
    [
      "three sheets",
      {
        sheets: {
          Notes: [["Read me"]],
          Rates: GRID,
          Supply: edited(SUPPLY, { B1: "Tonnes" }),
          Orders: edited(DEMAND, { B1: "Qty" }),
        },
      },
    ],
    [
      "a route list",
      sheet(
        [
          ["Origin", "Destination", "Unit cost", "Shipped"],
          ...PLAIN.suppliers.flatMap((from, i) =>
            PLAIN.consumers.map((to, j) => [from, to, PLAIN.cost[i][j], 0]),
          ),
        ],
        [SUPPLY[0], SUPPLY[2], SUPPLY[1]],
        [DEMAND[0], DEMAND[2], DEMAND[3], DEMAND[1]],
      ),
    ],
    ["a sheet of the planner's own called Summary", { sheets: { Summary: TABLEAU } }],
  ])("%s", async (_, book) => {
    const model = await modelOf(book);
    expect(model).toMatchObject({ ...PLAIN, guessed: true });
    expect(model.inputs.slice(0, 3).map(({ foundBy }) => foundBy)).toEqual(["layout", "layout", "layout"]);
  });

  test("a balanced tableau in an unknown language", async () => {
    expect(await modelOf(sheet(edited(TABLEAU, { E1: "Tarjonta", A4: "Kysyntä", E2: 35 })))).toMatchObject({
      supply: [35, 45],
      cost: PLAIN.cost,
    });
  });

  test("a table of distances between the same places", async () => {
    const grid = [
      ["km", "A", "B", "C"],
      ["A", "", 5, 7],
      ["B", 5, "", 9],
      ["C", 7, 9, ""],
    ];
    const model = await modelOf(
      sheet(grid, [
        ["Depot", "Supply", "Demand"],
        ["C", 3, 1],
        ["A", 1, 2],
        ["B", 2, 3],
      ]),
    );
    expect(model).toMatchObject({ supply: [1, 2, 3], demand: [2, 3, 1] });
  });

  test("places whose names sound like headings", async () => {
    const changes = { A3: "Stock Island", D1: "Total Bern" };
    expect(await modelOf(sheet(edited(TABLEAU, changes)))).toMatchObject({
      supply: PLAIN.supply,
      demand: PLAIN.demand,
    });
    const series = { A2: "Supply 1", A3: "Supply 2", B1: "Demand A", C1: "Demand B", D1: "Demand C" };
    expect((await modelOf(sheet(edited(TABLEAU, series)))).cost).toEqual(PLAIN.cost);
  });

  test("the active sheet, where two have one", async () => {
    const sheets = { Notes: [["text"]], May: TABLEAU, June: edited(TABLEAU, { E2: 60 }) };
    expect((await modelOf({ sheets, active: "June" })).supply).toEqual([60, 45]);
    expect((await modelOf({ sheets, hidden: ["June"] })).supply).toEqual([50, 45]);
    const { message, choices } = await questionOf({ sheets });
    expect(message).toMatch(/May!B2:D3 and June!B2:D3 could each be the costs/);
    expect((await modelOf({ sheets }, { names: choices[1].names })).supply).toEqual([60, 45]);
  });

  test("the rest, where only some names are given", async () => {
    const model = await modelOf({ ...sheet(TABLEAU), names: { Cost: "Sheet1!B2:D3", LotSize: "5" } });
    expect(model).toMatchObject({ ...PLAIN, lotSize: 5, guessed: true });
    expect(
      await faultsOf({ ...sheet(edited(TABLEAU, { E3: -1 })), names: { Cost: "Sheet1!B2:D3" } }),
    ).toEqual([like(/^Sheet1!E3: /)]);
  });
});

describe("beside the costs", () => {
  test("a grid of distances gives way to one of costs, with a note", async () => {
    const model = await modelOf(
      sheet([["Distance (km)"], ...edited(GRID, { B2: 310 })], [["Unit cost"], ...TABLEAU]),
    );
    expect(model.cost).toEqual(PLAIN.cost);
    expect(model.notes).toContain("Passed over as Cost: Sheet1!B3:D4.");
  });

  test("profits are maximised, with a warning", async () => {
    expect(await modelOf(sheet([["Profit per unit"], ...TABLEAU]))).toMatchObject({
      sense: "max",
      warnings: [like(/headed as profits/)],
    });
  });

  test("grids of capacities and minimums are taken", async () => {
    const limits = (title, value) => [[title], GRID[0], ["Turin", "", value], ["Genoa"]];
    const model = await modelOf(sheet(TABLEAU, limits("Lane capacity", 30), limits("Minimum shipment", 5)));
    expect([model.capacity[0], model.minimum[0]]).toEqual([
      [null, 30, null],
      [null, 5, null],
    ]);
  });

  test("a warehouse table goes on past a header that we do not know", async () => {
    const rows = [
      ["Supplier warehouses", "Coefficient", "n", "Shape", "Limit"],
      ["Every plant", 2, 3, "power", 40],
    ];
    const model = await modelOf(sheet(TABLEAU, rows));
    expect(model.supplierWarehouses[1]).toEqual({ shape: "power", coefficient: 2, exponent: 3, limit: 40 });
  });

  test("and one at its end is named", async () => {
    const rows = [
      ["Supplier warehouses", "Coefficient", "Grado"],
      ["Every plant", 2, 3],
    ];
    expect((await modelOf(sheet(TABLEAU, rows))).warnings).toEqual([
      like(/^"Grado" \(Sheet1!C\d+\) stands beside the warehouses but was not used/),
    ]);
  });

  test("numbers that are not used are named", async () => {
    const model = await modelOf(sheet(edited(TABLEAU, { F1: "Production cost", F2: 2, F3: 3 })));
    expect(model).toMatchObject({
      ...PLAIN,
      warnings: [like(/^"Production cost" \(Sheet1!F2:F3\) was not used/)],
    });
  });

  test("a minimum demand is not taken for the demand, nor passed over in silence", async () => {
    const model = await modelOf(sheet([...TABLEAU, ["Minimum demand", 5, 5, 5]]));
    expect(model).toMatchObject({ ...PLAIN, warnings: [like(/^"Minimum demand" .* was not used/)] });
  });

  test("faults are reported as with names", async () => {
    expect(await faultsOf(sheet(edited(TABLEAU, { B2: "tbc", B3: "x", C2: "M" })))).toEqual([
      like(/^Sheet1!B2: Found the text "tbc"/),
    ]);
    expect(await faultsOf(sheet(GRID, edited(SUPPLY, { B2: "about 45" }), DEMAND))).toEqual([
      like(/^Sheet1!B6: Found the text/),
    ]);
    expect(await faultsOf(sheet(edited(TABLEAU, { B2: "four", E3: "" })))).toEqual([
      like(/^Sheet1!B2: /),
      like(/^Sheet1!E3: /),
    ]);
    expect(await faultsOf(sheet(GRID, edited(SUPPLY, { A2: "Genova" }), DEMAND))).toHaveLength(2);
  });

  test("a place that has lost its label is not left out", async () => {
    expect(await modelOf(sheet(edited(TABLEAU, { A3: "" })))).toMatchObject({
      supply: PLAIN.supply,
      cost: PLAIN.cost,
    });
  });
});

describe("in doubt, it asks", () => {
  const summed = (row) => ({ formula: `SUM(B${row}:D${row})`, value: row === 6 ? 35 : 45 });
  test.each([
    ["an empty workbook", { sheets: { Sheet1: [] } }, /No labelled costs/],
    [
      "other data",
      sheet([
        ["", "Jan", "Feb"],
        ["Rent", 5, 5],
        ["Wages", 9, 8],
      ]),
      /No labelled costs/,
    ],
    ["a plan alone", sheet(SOLVED), /looks like a plan/],
    ["a plan alone that uses every route", sheet([["Units shipped"], ...TABLEAU]), /looks like a plan/],
    ["no demand", sheet(GRID, SUPPLY), /headed Demand/],
    [
      "only a plan's totals for supply",
      sheet(GRID, edited(SOLVED, { E2: summed(6), E3: summed(7) })),
      /adds up a plan/,
    ],
  ])("about %s", async (_, book, reason) => {
    expect(await doubtOf(book)).toMatch(reason);
  });

  test.each([
    ["costs", edited(GRID, { B2: 7 }), ({ cost }) => cost[0][0], [4, 7]],
    ["supply", edited(SUPPLY, { B2: 44 }), ({ supply }) => supply[1], [44, 45]],
  ])("which of two blocks is the %s, and each answer settles it", async (what, block, pick, expected) => {
    const book = sheet(TABLEAU, block);
    const { message, choices } = await questionOf(book);
    expect(message).toContain(`could each be the ${what}`);
    const models = await Promise.all(choices.map(({ names }) => modelOf(book, { names })));
    expect(models.map(pick).sort()).toEqual(expected);
  });
});

describe.each(["paperPower", "paperExp", "cities"])("the example %s", (kind) => {
  const read = (sheets) => readModel(openWorkbook(writeWorkbook(sheets)));
  const essence = (reading) => ({ ...plain(reading), inputs: null, notes: null, guessed: null });

  test("is the same without its names, and beside its result sheets", async () => {
    const example = starterSheet({ kind });
    const named = await read([example]);
    const results = buildSheets(named.model, await solveModel(named.model, { steps: true }));
    const bare = await read([...results, { ...example, names: [] }]);
    expect(essence(bare)).toEqual(essence(named));
    expect((await read(results)).status).toBe("missing");
  });
});

test.each([
  [1, 1],
  [1, 3],
  [3, 1],
  [2, 2],
])("a filled template of %d × %d is read", async (suppliers, consumers) => {
  const template = starterSheet({ kind: "template", suppliers, consumers });
  for (const { name, box } of template.names.filter(({ name }) =>
    ["Supply", "Demand", "Cost"].includes(name),
  )) {
    for (let row = box.row; row < box.row + box.rows; row++) {
      template.rows[row] = Object.assign(
        [...template.rows[row]],
        Object.fromEntries(times(box.columns, (at) => [box.column + at, name.length])),
      );
    }
  }
  expect(plain(await readModel(openWorkbook(writeWorkbook([template]))))).toMatchObject({
    suppliers: times(suppliers, (at) => `Supplier ${at + 1}`),
    cost: times(suppliers, () => times(consumers, () => 4)),
    warnings: [],
  });
});
