import { expect, test } from "vitest";
import { solveFlat } from "../../src/solver/solve";
import { readBook } from "../support/workbooks";
import { NAMES, PLAIN, TABLEAU, doubtOf, edited, faultsOf, like, modelOf } from "./support";

const formula = (text) => ({ formula: text, value: 0 });
const free = { shape: "power", coefficient: 0, exponent: 1 };

/** Nothing is headed, so that only Solver's names can show the model. The plan looks like costs. */
const ROWS = [
  ["", "Lyon", "Nice", "Bern"],
  ["Turin", 4, 6, 9],
  ["Genoa", 5, 3, 8],
  [],
  ["", "Lyon", "Nice", "Bern"],
  ["Turin", 1, 2, 3, formula("SUM(B6:D6)"), "<=", 50],
  ["Genoa", 4, 5, 6, formula("B7+C7+D7"), "<=", 45],
  ["", formula("SUM(B6:B7)"), formula("SUM(C6:C7)"), formula("SUM(D$6:D$7)")],
  ["", 20, 35, 25],
  [formula("SUMPRODUCT(B2:D3,B6:D7)")],
];
const USUAL = [
  ["E6:E7", 1, "G6:G7"],
  ["B8:D8", 3, "B9:D9"],
];

function solverBook({ rows = ROWS, changes = {}, constraints = USUAL, names = {}, ...stored } = {}) {
  const onSheet = (text) => (/^[A-Z]\d/.test(text) ? `Model!${text}` : String(text));
  const all = { adj: "B6:D7", opt: "A10", typ: 2, num: constraints.length, ...stored };
  constraints.forEach(([lhs, rel, rhs], at) =>
    Object.assign(all, { [`lhs${at + 1}`]: lhs, [`rel${at + 1}`]: rel, [`rhs${at + 1}`]: rhs }),
  );
  const hidden = Object.entries(all).map(([key, value]) => [`Model!solver_${key}`, onSheet(value)]);
  return {
    sheets: { Notes: [["text"]], Model: edited(rows, changes) },
    active: "Model",
    names: { ...Object.fromEntries(hidden), ...names },
  };
}

test("the costs come from the total, and the quantities from the constraints", async () => {
  const model = await modelOf(solverBook());
  expect(model).toMatchObject({ ...PLAIN, guessed: true, warnings: [] });
  expect([model.supplierWarehouses, model.consumerWarehouses, model.inputs[0].foundBy]).toEqual([
    undefined,
    undefined,
    "solver",
  ]);
  expect(await modelOf({ ...solverBook(), active: "Notes" })).toMatchObject(PLAIN);
});

test.each([
  ["a total written out", { changes: { A10: formula("B2*B6+C2*C6+D2*D6+SUM(B3:D3*B7:D7)") } }],
  [
    "a total of subtotals",
    {
      changes: {
        A10: formula("A11+A12"),
        A11: formula("SUMPRODUCT(B2:D2,B6:D6)"),
        A12: formula("SUMPRODUCT(B7:D7,B3:D3)"),
      },
    },
  ],
  [
    "a total over names",
    {
      changes: { A10: formula("SUMPRODUCT(Rates,Shipped)") },
      names: { Rates: "Model!B2:D3", Shipped: "Model!B6:D7" },
    },
  ],
  ["costs that are formulas", { changes: { B2: { formula: "VLOOKUP(A2,Notes!A:B,2,FALSE)", value: 4 } } }],
  [
    "constraints cell by cell, turned round, or typed in",
    {
      constraints: [
        ["G6", 3, "E6"],
        ["E7", 1, 45],
        ["B8:D8", 2, "B9:D9"],
      ],
    },
  ],
  ["whole and non-negative cells", { constraints: [...USUAL, ["B6:D7", 4, '"integer"'], ["B6:D7", 3, 0]] }],
  ["a deleted constraint left behind", { constraints: [...USUAL, ["B6", 1, 3]], num: 2 }],
])("%s is followed", async (_, options) => {
  const model = await modelOf(solverBook(options));
  expect(model).toMatchObject({ ...PLAIN, warnings: [] });
  expect([model.capacity, model.minimum]).toEqual([undefined, undefined]);
});

test("a rate and a cost for each supplier are worked into the routes' costs", async () => {
  const changes = {
    I1: 0.5,
    I2: 10,
    I3: 20,
    A10: formula("I1*SUMPRODUCT(B2:D3,B6:D7)+SUMPRODUCT(I2:I3,E6:E7)"),
  };
  expect((await modelOf(solverBook({ changes }))).cost).toEqual([
    [12, 13, 14.5],
    [22.5, 21.5, 24],
  ]);
});

test("suppliers in columns are told by their <=", async () => {
  const model = await modelOf(
    solverBook({
      changes: { B9: 60 },
      constraints: [
        ["E6:E7", 3, "G6:G7"],
        ["B8:D8", 1, "B9:D9"],
      ],
    }),
  );
  expect(model).toMatchObject({
    suppliers: PLAIN.consumers,
    suppliersIn: "columns",
    cost: [
      [4, 5],
      [6, 3],
      [9, 8],
    ],
  });
});

test("bounds on the plan become capacities and minimums", async () => {
  const model = await modelOf(
    solverBook({
      changes: { J1: 7 },
      constraints: [...USUAL, ["B6:D6", 1, 30], ["C6", 2, "J1"], ["D7", 3, 2], ["B7", 5, '"binary"']],
    }),
  );
  expect(model.capacity).toEqual([
    [30, 7, 30],
    [1, null, null],
  ]);
  expect(model.minimum).toEqual([
    [null, 7, null],
    [null, null, 2],
  ]);
});

test("maximising and each place's relation are kept", async () => {
  const constraints = [
    ["E6", 1, "G6"],
    ["E6", 3, 10],
    ["E7", 2, "G7"],
    ["B8", 2, "B9"],
    ["C8:D8", 1, "C9:D9"],
  ];
  const model = await modelOf(solverBook({ typ: 1, changes: { G5: "Supply" }, constraints }));
  expect(model).toMatchObject({
    sense: "max",
    supplierWarehouses: [{ ...free, limit: 40 }, null],
    consumerWarehouses: [null, free, free],
    warnings: [],
  });
});

test("demand that Solver must meet is not quietly cut to the supply", async () => {
  const { model } = await readBook(solverBook({ changes: { B9: 200 } }));
  expect(solveFlat(model.problem).status).toBe("infeasible");
});

test("what cannot be carried over is named", async () => {
  const changes = { J1: formula("B6+C7"), A10: formula("SUMPRODUCT(B2:D3,B6:D7)+100*IF(E6>0,1,0)") };
  const { warnings } = await modelOf(
    solverBook({ typ: 1, changes, constraints: [...USUAL, ["J1", 1, 40], ["B6", 1, "C6"], ["#REF!", 1, 5]] }),
  );
  expect(warnings).toEqual([
    like(/Part of Solver's total \(Model!A10\)/),
    like(/Solver lets Lyon, Nice and Bern go above/),
    like(/^3 Solver constraints could not be carried over: (?=.*J1 <= 40)(?=.*B6 <= C6)(?=.*number 5)/),
  ]);
});

test("a stale objective cell gives way to the SUMPRODUCT", async () => {
  expect(await modelOf(solverBook({ opt: "K20" }))).toMatchObject({
    ...PLAIN,
    warnings: [like(/Model!A10 was taken as the total/)],
  });
});

test("a stale model gives way to the layout, and its plan is never the costs", async () => {
  const stale = { changes: { G5: "Supply", A9: "Demand" }, constraints: [["E16:E17", 1, "G16:G17"]] };
  expect(await modelOf(solverBook(stale))).toMatchObject({
    ...PLAIN,
    warnings: expect.arrayContaining([like(/could not be followed/), like(/E16:E17 <= G16:G17/)]),
  });
  expect(await doubtOf(solverBook({ adj: "#REF!" }))).toMatch(/Solver model could not be followed/);
});

test("cells that Solver pairs against their labels are not trusted", async () => {
  const model = await modelOf(
    solverBook({ changes: { G5: "Supply", A9: "Demand", A6: "Genoa", A7: "Turin" } }),
  );
  expect(model).toMatchObject({
    supply: [45, 50],
    warnings: expect.arrayContaining([like(/labels differ/)]),
  });
});

test("faults point at Solver's cells", async () => {
  expect(await faultsOf(solverBook({ changes: { C2: "six", G7: "", B9: -2 } }))).toEqual([
    like(/^Model!C2: /),
    like(/^Model!G7: /),
    like(/^Model!B9: /),
  ]);
});

test("a route list is followed through its SUMIFs", async () => {
  const flow = (row) => formula(`SUMIF(A2:A4,F${row},D2:D4)-SUMIF(B2:B4,F${row},D2:D4)`);
  const rows = [
    ["", "", "", "", "", "Node", "Net flow"],
    ["Turin", "Lyon", 4, 0, "", "Turin", flow(2), 50],
    ["Turin", "Nice", 6, 0, "", "Genoa", flow(3), 45],
    ["Genoa", "Nice", 3, 0, "", "Lyon", flow(4), -20],
    [formula("SUMPRODUCT(C2:C4,D2:D4)"), "", "", "", "", "Nice", flow(5), -35],
  ];
  const model = await modelOf(
    solverBook({
      rows,
      adj: "D2:D4",
      opt: "A5",
      constraints: [
        ["G2:G3", 1, "H2:H3"],
        ["G4:G5", 2, "H4:H5"],
      ],
    }),
  );
  expect(model).toMatchObject({
    suppliers: ["Turin", "Genoa"],
    supply: [50, 45],
    demand: [20, 35],
    cost: [
      [4, 6],
      [null, 3],
    ],
    warnings: [],
  });
});

test("names win over Solver, with a warning if it maximises", async () => {
  const names = { ...NAMES, "Plan!solver_typ": "1", "Plan!solver_adj": "Plan!B6:D7" };
  expect(await modelOf({ sheets: { Plan: TABLEAU }, names })).toMatchObject({
    guessed: false,
    warnings: [like(/Solver maximises/)],
  });
});
