import { describe, expect, it } from "vitest";
import { buildSheets } from "../../src/report/report";
import { readRouteList } from "../../src/report/routes";
import {
  assignment,
  AWKWARD_LABELS,
  cellsOf,
  PAPER,
  planOf,
  power,
  rowOf,
  sheetsOf,
  styleAt,
  textOf,
  widthAt,
} from "./plans";

const PROFIT = {
  supply: [10, 8],
  demand: [6, 5, 4],
  cost: [
    [9, 4, null],
    [2, 7, 5],
  ],
  supplierWarehouses: [power(1, 1), power(2, 1)],
  sense: "max",
};

const bodyUnder = (sheet, band, rows, columns) =>
  cellsOf(sheet, { row: sheet.rows.findIndex((row) => band.test(row[0])) + 1, column: 1, rows, columns });

describe("the paper's first example", async () => {
  const sheets = await sheetsOf(PAPER);

  it("has four sheets, and Steps only on request", async () => {
    expect(Object.keys(sheets)).toEqual(["Summary", "Allocation", "Warehouses", "Coefficients"]);
    expect(Object.keys(await sheetsOf(PAPER, {}, { steps: true })).at(-1)).toBe("Steps");
  });

  it("splits the total and gives the bounds", () => {
    const labels = [
      "Total cost",
      "Transport cost",
      "Warehouse cost",
      "Lower bound",
      "1. One-constraint problems",
    ];
    expect(labels.map((label) => rowOf(sheets.Summary, label)[1])).toEqual([986, 968, 18, 986, 929]);
  });

  it("reconciles every place in the grid's margins, under a frozen header", () => {
    const { Allocation } = sheets;
    expect(cellsOf(Allocation, { row: Allocation.freeze.rows - 1, column: 0, rows: 7, columns: 7 })).toEqual([
      ["From \\ To", "C1", "C2", "C3", "Shipped", "Surplus", "Supply"],
      ["S1", 4, 4, 0, 8, 2, 10],
      ["S2", 0, 0, 19, 19, 1, 20],
      ["S3", 0, 17, 12, 29, 1, 30],
      ["Received", 4, 21, 31, 56, 4, 60],
      ["Shortfall", 2, 1, 1, 4, "", ""],
      ["Demand", 6, 22, 32, 60, "", ""],
    ]);
  });

  it("lists the used routes under a name", () => {
    expect(cellsOf(sheets.Allocation, sheets.Allocation.names[0].box)).toEqual([
      ["From", "To", "Quantity", "Unit cost", "Cost"],
      ["S1", "C1", 4, 8, 32],
      ["S1", "C2", 4, 12, 48],
      ["S2", "C3", 19, 18, 342],
      ["S3", "C2", 17, 18, 306],
      ["S3", "C3", 12, 20, 240],
      ["Total", "", 56, "", 968],
    ]);
  });

  it("gives each place's volume and its cost, and charts the volumes", () => {
    const { Warehouses } = sheets;
    expect(rowOf(Warehouses, "S3").slice(0, 5)).toEqual(["S3", 30, 29, 1, 3]);
    expect(rowOf(Warehouses, "All consumers").slice(1, 5)).toEqual([60, 56, 4, 9]);
    expect(cellsOf(Warehouses, Warehouses.charts[0].data).slice(0, 3)).toEqual([
      ["In the chart", "Surplus", "Shortfall"],
      ["S1", 2, ""],
      ["C1", "", 2],
    ]);
    expect(cellsOf(Warehouses, Warehouses.charts[0].over).flat().join("")).toBe("");
  });

  it("splits every route's cost in two", () => {
    const [first, second] = [/^Supplier's/, /^Consumer's/].map((band) =>
      bodyUnder(sheets.Coefficients, band, 3, 3),
    );
    PAPER.cost.forEach((row, i) =>
      row.forEach((cost, j) => expect(first[i][j] + second[i][j]).toBeCloseTo(cost, 9)),
    );
  });
});

describe("the Summary", async () => {
  it("carries what was read, every note and warning, and the count of closed routes", async () => {
    const area = { sheet: "My data", row: 1, column: 4, rows: 2, columns: 1 };
    const inputs = [{ name: "Supply", foundBy: "solver", area, size: "2 suppliers", total: 18 }];
    const notes = Array.from({ length: 90 }, (_, at) => `Reading note ${at}.`);
    const { model, result } = await planOf(PROFIT, {
      inputs,
      notes,
      warnings: ["A constraint was left out."],
    });
    const [summary] = buildSheets(model, { ...result, notes: ["A solver note."] });
    expect(rowOf(summary, "Supply")).toEqual([
      "Supply",
      "'My data'!E2:E3",
      "",
      "2 suppliers, total 18; from the Solver model",
    ]);
    expect(rowOf(summary, "Closed routes")[1]).toBe(1);
    for (const text of [...notes, "A solver note.", "A constraint was left out."])
      expect(textOf(summary)).toContain(text);
    expect(summary.merges.length).toBeLessThan(40);
  });

  it("makes a long note's row tall enough to show it", async () => {
    const note = "word ".repeat(120).trim();
    const { Summary } = await sheetsOf(PAPER, { notes: [note] });
    const row = Summary.rows.findIndex(([cell]) => cell === note);
    const { columns } = Summary.merges.find((box) => box.row === row);
    const width = Array.from({ length: columns }, (_, at) => widthAt(Summary, at)).reduce((a, b) => a + b);
    expect(styleAt(Summary, row, 0).wrap).toBe(true);
    expect(Summary.heights.find((entry) => entry.row === row).height).toBeGreaterThan(
      (note.length / width) * 15,
    );
  });
});

describe("a plan that maximises profit", async () => {
  const sheets = await sheetsOf(PROFIT, {}, { steps: true });

  it("subtracts the warehouses from the profit", () => {
    const labels = ["Total profit", "Transport profit", "Warehouse cost", "Upper bound"];
    expect(labels.map((label) => rowOf(sheets.Summary, label)[1])).toEqual([103, 106, 3, 103]);
  });

  it("never speaks of a route's cost or a lower bound", () => {
    for (const sheet of Object.values(sheets)) {
      expect(textOf(sheet)).not.toMatch(/lower bound|unit cost|total cost|must fall|saves?\b/i);
    }
  });

  it("marks the closed route in every grid", () => {
    expect(rowOf(sheets.Allocation, "S1").slice(0, 4)).toEqual(["S1", 6, 1, "x"]);
    expect(sheets.Coefficients.rows.filter((row) => row[0] === "S1").map((row) => row[3])).toEqual([
      "x",
      "x",
      "x",
    ]);
  });
});

it.each([
  ["min", PAPER, -1],
  ["max", PROFIT, 1],
])(
  "with %s, no change within an unused route's stated margin improves the total",
  async (_, problem, better) => {
    const { total } = (await planOf(problem)).result;
    const margins = bodyUnder(
      (await sheetsOf(problem)).Coefficients,
      /^To be worth/,
      problem.supply.length,
      3,
    );
    expect(margins.flat().some((margin) => margin > 0)).toBe(true);
    for (const [i, row] of margins.entries()) {
      for (const [j, margin] of row.entries()) {
        if (typeof margin !== "number") continue;
        const cost = structuredClone(problem.cost);
        cost[i][j] += better * margin;
        expect((await planOf({ ...problem, cost })).result.total).toBeCloseTo(total, 8);
      }
    }
  },
);

it("lays the grids as the model's own grid lies", async () => {
  const { Allocation, Coefficients } = await sheetsOf(PROFIT, { suppliersIn: "columns" });
  expect(rowOf(Allocation, "To \\ From")).toEqual([
    "To \\ From",
    "S1",
    "S2",
    "Received",
    "Shortfall",
    "Demand",
  ]);
  expect(rowOf(Allocation, "C3")).toEqual(["C3", "x", 4, 4, 0, 4]);
  expect(rowOf(Allocation, "Surplus")).toEqual(["Surplus", 3, 0, 3]);
  expect(rowOf(Coefficients, "C3")[1]).toBe("x");
});

it("adds decimal quantities without binary noise", async () => {
  const { Allocation } = await sheetsOf({ supply: [0.3], demand: [0.1, 0.2], cost: [[3, 3]] });
  expect(rowOf(Allocation, "S1")).toEqual(["S1", 0.1, 0.2, 0.3, 0, 0.3]);
});

it("charts the flows when no place has a warehouse volume, and only the largest", async () => {
  const { Warehouses } = await sheetsOf(assignment(20, 20));
  expect(Warehouses.charts[0].title).toMatch(/shipped and received.*12 largest/);
  expect(Warehouses.charts[0].data.rows).toBe(13);
});

it("writes a plan that ships nothing", async () => {
  const { Allocation, Warehouses } = await sheetsOf({ supply: [0], demand: [0], cost: [[5]] });
  expect(readRouteList(Allocation.rows)).toEqual({ routes: [], delivered: 0 });
  expect(Warehouses.charts[0].data.rows).toBe(3);
});

it("keeps labels as they are on every sheet that shows them", async () => {
  const names = { suppliers: AWKWARD_LABELS, consumers: [...AWKWARD_LABELS].reverse() };
  const sheets = await sheetsOf(assignment(7, 7), names, { steps: true });
  for (const name of ["Allocation", "Warehouses", "Coefficients", "Steps"]) {
    expect(sheets[name].rows.flat()).toEqual(expect.arrayContaining(AWKWARD_LABELS));
  }
});

describe("Steps", async () => {
  const { model, result } = await planOf(PAPER, {}, { steps: true });
  const sheet = buildSheets(model, result).at(-1);
  const column = (title) => sheet.rows[sheet.freeze.rows - 1].indexOf(title);
  const ofStage = (stage, from = sheet) =>
    from.rows.filter(([step]) => new RegExp(`^${stage}\\.\\d+$`).test(step));

  it("shows six one-constraint optima that add up to the paper's 929", () => {
    const optima = ofStage(1).map((row) => row[column("Optimum")]);
    expect(optima).toHaveLength(6);
    expect(optima.reduce((a, b) => a + b)).toBe(929);
  });

  it("shows each two-constraint problem with its split before and after", () => {
    const steps = result.proof.steps.filter(({ stage }) => stage === 2);
    expect(steps.length).toBeGreaterThan(0);
    expect(
      ofStage(2).map((row) => [...row.slice(column("Shipment"), column("Price move")), row.at(-1)]),
    ).toEqual(steps.map(({ quantity, before, after, bound }) => [quantity, ...before, ...after, bound]));
  });

  it("names a group's members, and says how many steps the cap left out", () => {
    const group = {
      stage: 3,
      place: 4,
      founders: 1,
      members: [4, 0, 2],
      priceMove: 1.5,
      quantity: 2,
      bound: 980,
    };
    const long = {
      ...result,
      proof: { ...result.proof, steps: Array(1200).fill(group), stepsOmitted: { 1: 0, 2: 0, 3: 34 } },
    };
    const capped = buildSheets(model, long).at(-1);
    expect(ofStage(3, capped)).toHaveLength(1000);
    expect(ofStage(3, capped)[0].filter((cell) => cell !== "")).toEqual([
      "3.1",
      "Generalised consumer of C2",
      "S1 and S3",
      "C2",
      2,
      1.5,
      980,
    ]);
    expect(textOf(capped)).toMatch(/capped at 1,000.*leaves out 234[^]*234 more steps not shown/);
  });
});
