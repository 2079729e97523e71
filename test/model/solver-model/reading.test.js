import { describe, expect, test } from "vitest";
import { checkPlan } from "../../../src/model/solver-model/check";
import { like } from "../support";
import { USUAL, modelOf, solved, solverBook } from "./support";

const PLAIN = { suppliers: ["Turin", "Genoa"], consumers: ["Lyon", "Nice", "Bern"], total: 395 };
const free = { shape: "power", coefficient: 0, exponent: 1 };
const [, DEMAND] = USUAL;

test("the costs come from the total, and the quantities from the constraints", async () => {
  const result = await solved({});
  expect(result).toMatchObject({
    ...PLAIN,
    warnings: [],
    isNetwork: true,
    search: null,
    suppliersIn: "rows",
  });
  expect(result.inputs.slice(0, 3)).toMatchObject([
    { name: "Supply", foundBy: "solver", total: 95, area: { row: 5, column: 6, rows: 2 } },
    { name: "Demand", total: 80 },
    { name: "Cost", size: "2 × 3 routes", area: { row: 1, column: 1, rows: 2, columns: 3 } },
  ]);
  expect([...result.currentPlan.flows]).toEqual([1, 2, 3, 4, 5, 6]);
  expect(await solved({ ...solverBook(), active: "Notes" })).toMatchObject(PLAIN);
});

test.each([
  [
    "constraints cell by cell, turned round, or typed in",
    {
      constraints: [
        ["G6", ">=", "E6"],
        ["E7", "<=", 45],
        ["B8:D8", "=", "B9:D9"],
      ],
    },
  ],
  ["whole and non-negative cells", { neg: 2, constraints: [...USUAL, ["B6:D7", "int"], ["B6:D7", ">=", 0]] }],
  ["a deleted constraint left behind", { constraints: [...USUAL, ["B6", "<=", 3]], num: 2 }],
  ["changing cells that overlap, and go on in a second name", { adj: "B6:C7,C6:D6", adj1: "D7" }],
  [
    "what is left of the supply",
    { changes: { H6: "=G6-E6", H7: "=G7-E7" }, constraints: [["H6:H7", ">=", 0], DEMAND] },
  ],
  [
    "a limit that is a formula",
    { changes: { G6: 100, G7: 90 }, constraints: [["E6:E7", "<=", "G6:G7/2"], DEMAND] },
  ],
  ["totals in other units", { changes: { E6: "=SUM(B6:D6)/1000", G6: 0.05 } }],
  [
    "a grand total that says nothing new",
    { changes: { E8: "=SUM(E6:E7)" }, constraints: [...USUAL, ["E8", ">=", 80]] },
  ],
  ["a check on the data", { changes: { J1: "=SUM(G6:G7)" }, constraints: [...USUAL, ["J1", ">=", 80]] }],
])("%s is a plain network", async (_, options) => {
  const result = await solved(options);
  expect(result).toMatchObject({ ...PLAIN, warnings: [], isNetwork: true });
  expect([result.network.routes.capacity, result.network.routes.minimum]).toEqual([undefined, undefined]);
});

test("a rate and a cost for each supplier are worked into the routes' costs, and a constant into the total", async () => {
  const result = await solved({
    changes: { I1: 0.5, I2: 10, I3: 20, A10: "=I1*SUMPRODUCT(B2:D3,B6:D7)+SUMPRODUCT(I2:I3,E6:E7)+1000" },
  });
  expect([...result.network.routes.cost]).toEqual([12, 13, 14.5, 22.5, 21.5, 23.75]);
  expect(result.total).toBe(1000 + 20 * 12 + 5 * 13 + 25 * 14.5 + 30 * 21.5);
});

test("bounds on the plan become capacities and minimums", async () => {
  const { network } = await modelOf({
    changes: { J1: 7 },
    constraints: [...USUAL, ["B6:D6", "<=", 30], ["C6", "=", "J1"], ["D7", ">=", 2], ["B7", "bin"]],
  });
  expect([...network.routes.capacity]).toEqual([30, 7, 30, 1, NaN, NaN]);
  expect([...network.routes.minimum]).toEqual([NaN, 7, NaN, NaN, NaN, 2]);
});

describe("relations", () => {
  test("maximising and each place's relation are kept", async () => {
    const constraints = [
      ["E6", "<=", "G6"],
      ["E6", ">=", 10],
      ["E7", "=", "G7"],
      ["B8", "=", "B9"],
      ["C8:D8", "<=", "C9:D9"],
    ];
    const { network, warnings } = await modelOf({ typ: 1, changes: { G5: "Supply" }, constraints });
    expect(network.places.map(({ warehouse }) => warehouse)).toEqual([
      { ...free, limit: 40 },
      null,
      null,
      free,
      free,
    ]);
    expect([network.sense, warnings]).toEqual(["max", []]);
  });

  test(">= means at least, where more pays", async () => {
    const result = await solved({ typ: 1 });
    expect(result).toMatchObject({
      total: 5 * 20 + 6 * 35 + 9 * 15 + 7.5 * 25,
      isNetwork: true,
      search: null,
      volumes: [0, 0, 0, 0, 0],
    });
    expect(result.network.places.map(({ supply, demand }) => supply ?? demand)).toEqual([50, 45, 20, 35, 25]);
  });

  test(">= means at least, where the suppliers must ship all", async () => {
    expect(await solved({ constraints: [["E6:E7", "=", "G6:G7"], DEMAND] })).toMatchObject({
      total: 35 * 4 + 15 * 9 + 35 * 3 + 10 * 7.5,
      search: null,
    });
  });

  test("demand that Solver must meet is not cut to the supply", async () => {
    expect((await solved({ changes: { B9: 200 } })).status).toBe("infeasible");
  });

  test("continuous cells take fractions, and whole ones do not", async () => {
    const changes = { B9: 20.5, G7: 44.5 };
    expect((await solved({ changes })).total).toBe(397.75);
    expect(await solved({ changes, constraints: [...USUAL, ["B6:D7", "int"]] })).toMatchObject({
      total: 400.5,
      search: null,
    });
    expect(await solved({ changes, constraints: [...USUAL, ["B6:B7", "int"]] })).toMatchObject({
      total: 399.75,
      isNetwork: false,
    });
  });

  test("thirds hold to Solver's precision", async () => {
    expect((await solved({ changes: { B9: 100 / 3, C9: 100 / 7 } })).total).toBeCloseTo(
      400 / 3 + 300 / 7 + 187.5,
      4,
    );
  });

  test("suppliers without a limit get none, with a warning", async () => {
    expect(await solved({ constraints: [DEMAND] })).toMatchObject({
      ...PLAIN,
      total: 372.5,
      unlimited: [0, 1],
      search: null,
      warnings: [like(/No constraint of Solver limits what Turin and Genoa ship/)],
    });
  });

  test("routes are held to 0 or more when Solver's setting is off, but a bound of their own is kept", async () => {
    expect(await solved({ neg: 2 })).toMatchObject({ total: 395, warnings: [like(/Non-Negative/)] });
    expect(await solved({ constraints: [...USUAL, ["B7", ">=", -2]] })).toMatchObject({
      total: 390,
      isNetwork: false,
    });
  });
});

describe("side rules", () => {
  test("none is dropped, and the places are still found", async () => {
    const result = await solved({
      changes: { J1: "=B6+C7", I1: "Bridge" },
      constraints: [["J1", "<=", 45], ...USUAL],
    });
    expect(result).toMatchObject({
      ...PLAIN,
      total: 410,
      isNetwork: false,
      search: "side rules",
      warnings: [],
    });
    expect(result.solverCells.constraints[0]).toEqual({
      cells: "Model!J1 <= 45",
      label: "Bridge",
      left: 45,
      right: 45,
      slack: 0,
      binds: true,
    });
  });

  test("a yes/no cell opens its supplier", async () => {
    const changes = {
      G6: "=100*H6",
      G7: "=100*H7",
      H6: 0,
      H7: 0,
      A10: "=SUMPRODUCT(B2:D3,B6:D7)+90*H6+80*H7",
    };
    const result = await solved({ changes, adj: "B6:D7,H6:H7", constraints: [...USUAL, ["H6:H7", "bin"]] });
    expect(result).toMatchObject({ total: 472.5, open: [1], fixedTotal: 80, warnings: [] });
  });
});

describe("direction", () => {
  const turned = { suppliers: PLAIN.consumers, suppliersIn: "columns" };
  const exact = [
    ["E6:E7", "=", "G6:G7"],
    ["B8:D8", "=", "B9:D9"],
  ];
  test.each([
    [
      "their <=",
      {
        changes: { B9: 60 },
        constraints: [
          ["E6:E7", ">=", "G6:G7"],
          ["B8:D8", "<=", "B9:D9"],
        ],
      },
    ],
    ["a heading", { changes: { G7: 30, G5: "Orders" }, constraints: exact }],
    ["their totals", { changes: { G7: 30, A8: "Sent" }, constraints: exact }],
    ["a name", { changes: { G7: 30 }, constraints: exact, names: { Supply: "B9:D9" } }],
  ])("suppliers in columns are told by %s", async (_, options) => {
    expect(await modelOf(options)).toMatchObject(turned);
  });

  test.each([[["From", "To"]], [["", ""]]])(
    "the most that can flow goes forwards under %j, with its ends unbounded",
    async (headers) => {
      const flow = (row) => `=SUMIF(B2:B5,F${row},C2:C5)-SUMIF(A2:A5,F${row},C2:C5)`;
      const rows = [
        headers,
        ["Well", "East", 0, 9, "", "East", flow(2)],
        ["Well", "West", 0, 4, "", "West", flow(3)],
        ["East", "Port", 0, 6],
        ["West", "Port", 0, 7, "", "=C4+C5"],
      ];
      const constraints = [
        ["G2:G3", "=", 0],
        ["D2:D5", ">=", "C2:C5"],
      ];
      for (const turned of [
        rows,
        rows.map((row) => row.map((cell) => (/SUMIF/.test(cell) ? `=-(${cell.slice(1)})` : cell))),
      ]) {
        const result = await solved({ rows: turned, adj: "C2:C5", opt: "F5", typ: 1, constraints });
        expect(result).toMatchObject({
          suppliers: ["Well"],
          consumers: ["Port"],
          total: 10,
          search: null,
          warnings: [],
        });
      }
    },
  );

  test("a list goes from From to To, whatever the sign of its totals", async () => {
    const flow = (row) => `=SUMIF(A2:A4,F${row},D2:D4)-SUMIF(B2:B4,F${row},D2:D4)`;
    const rows = [
      ["To", "From", "", "", "", "Node", "Net flow"],
      [3, 1, 4, 0, "", 1, flow(2), -50],
      [4, 1, 6, 0, "", 2, flow(3), -5],
      [4, 2, 3, 0, "", 3, flow(4), 20],
      ["", "", "", "", "=SUMPRODUCT(C2:C4,D2:D4)", 4, flow(5), 35],
    ];
    expect(
      await solved({ rows, adj: "D2:D4", opt: "E5", constraints: [["G2:G5", "=", "H2:H5"]] }),
    ).toMatchObject({
      suppliers: ["1", "2"],
      consumers: ["3", "4"],
      total: 275,
    });
  });
});

describe("costs that are no numbers", () => {
  test.each([
    ["", "=SUMPRODUCT(B2:D3,B6:D7)"],
    ["x", "=SUMPRODUCT(B2:D3,B6:D7)"],
    ["", "=SUMPRODUCT(B2:D3*1,B6:D7)"],
    ["", "=SUMPRODUCT(B2:D2,B6:D6)+B3*B7+C7*1*C3+D3*D7"],
  ])("%j closes its route in %s, with a warning", async (cost, A10) => {
    expect(await solved({ changes: { C3: cost, A10 } })).toMatchObject({
      total: 15 * 4 + 5 * 5 + 35 * 6 + 25 * 7.5,
      warnings: [like(/would ship for free on Genoa to Nice \(Model!C3\)/)],
      currentPlan: { offRoute: [{ from: "Genoa", to: "Nice", quantity: 5 }] },
    });
  });

  test("there is no warning where Solver bans the route too, and a blank extra cost closes nothing", async () => {
    expect(
      (await modelOf({ changes: { C3: "" }, constraints: [...USUAL, ["C7", "=", 0]] })).warnings,
    ).toEqual([]);
    const changes = { I2: 1, A10: "=SUMPRODUCT(B2:D3,B6:D7)+SUMPRODUCT(I2:I3,E6:E7)" };
    expect(await solved({ changes })).toMatchObject({ total: 430, warnings: [] });
  });

  test("a dummy consumer's blank costs are 0", async () => {
    expect(await solved({ changes: { D2: "", D3: "" } })).toMatchObject({
      total: 185,
      warnings: [like(/no other route/)],
    });
  });

  test("a number stored as text counts, with a warning", async () => {
    const changes = { C3: "3", A10: ["=SUMPRODUCT(B2:D3,B6:D7)", 108] };
    expect(await solved({ changes })).toMatchObject({
      total: 395,
      warnings: [like(/stored as text.*Model!C3/)],
    });
  });
});

test("optional names apply on top", async () => {
  const changes = { J1: "North", J2: "South", K1: 9, K2: 0 };
  const names = { SupplierNames: "J1:J2", SupplierWarehouses: "K1:K2" };
  expect(await solved({ changes, names })).toMatchObject({
    suppliers: ["North", "South"],
    total: 425,
    isNetwork: undefined,
  });
  expect(await solved({}, { objective: "max" })).toMatchObject({ total: 632.5 });
});

test("the check finds every constraint that a plan breaks", async () => {
  const { solverModel } = await modelOf({ constraints: [...USUAL, ["B6:D6", "int"]] });
  const { objective, constraints, broken } = checkPlan(solverModel, Float64Array.of(20.5, 35, 0, -1, 0, 25));
  expect(objective).toBe(82 + 210 - 5 + 187.5);
  expect(broken).toEqual([
    "Model!E6 <= Model!G6 does not hold: 55.5 against 50.",
    "Model!B8 >= Model!B9 does not hold: 19.5 against 20.",
    "Model!B6 = integer does not hold: 20.5.",
    "Model!B7 is -1, and must be at least 0.",
  ]);
  expect(constraints.slice(1, 2)).toEqual([
    { cells: "Model!E7 <= Model!G7", label: "Genoa", left: 24, right: 45, slack: 21, binds: false },
  ]);
});
