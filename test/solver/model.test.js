/** What the library's defaults mean, and what it says when it cannot solve. */
import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.ts";

const linear = (coefficient, limit) => ({ shape: "power", coefficient, exponent: 1, limit });
const quantities = (result) => result.shipments.map((shipment) => shipment.quantity);

describe("defaults", () => {
  test("spare stock stays with the dearer supplier, at no cost", () => {
    expect(solve({ supply: [5, 5], demand: [7], cost: [[1], [2]] })).toMatchObject({
      total: 9,
      surplus: [0, 3],
    });
  });

  test("in a shortage all supply is shipped, even where storing would be cheaper", () => {
    const result = solve({ supply: [5], demand: [4, 4], cost: [[3, 2]], supplierWarehouses: [linear(1)] });
    expect(result).toMatchObject({ total: 11, surplus: [0], shortfall: [3, 0] });
    expect(result.notes.join()).toMatch(/Demand exceeds supply by 3/);
  });

  test("profits are maximised, less warehouse costs", () => {
    const result = solve({
      supply: [5],
      demand: [2, 2],
      cost: [[4, -1]],
      supplierWarehouses: [linear(3)],
      sense: "max",
    });
    expect(result).toMatchObject({ total: 3, transportTotal: 6, warehouseTotal: 3 });
  });

  test("the lot is the largest power of ten that makes every quantity whole, limits included", () => {
    const result = solve({ supply: [1, 1], demand: [1], cost: [[1], [2]], capacity: [[0.25], [null]] });
    expect([result.lotSize, quantities(result)]).toEqual([0.01, [0.25, 0.75]]);
  });

  test("a given lot rounds capacities down and minimums up", () => {
    const limits = { capacity: [[19], [null], [null]], minimum: [[null], [null], [1]] };
    const result = solve({
      supply: [50, 50, 50],
      demand: [50],
      cost: [[1], [2], [3]],
      ...limits,
      lotSize: 10,
    });
    expect(quantities(result)).toEqual([10, 30, 10]);
  });

  test("a closed route has no coefficient", () => {
    const { supplierShare } = solve({ supply: [1], demand: [0, 1], cost: [[null, 4]] });
    expect([...supplierShare].map(Number.isNaN)).toEqual([true, false]);
  });
});

describe("no plan", () => {
  const names = { supplierNames: ["Turin", "Genoa", "Bonn"], consumerNames: ["Lyon", "Nice", "Ulm"] };
  const cost = [
    [1, 2, 3],
    [2, 1, 3],
    [null, null, 1],
  ];
  const problem = { supply: [60, 50, 100], demand: [80, 60, 10], cost };

  test("names who, by how much, and the cure", () => {
    expect(solve(problem, names)).toEqual({
      status: "infeasible",
      suppliers: [0, 1],
      consumers: [0, 1],
      message:
        "Lyon and Nice need 140, but the only suppliers that can reach them, Turin and Genoa, have 110. " +
        "To close the gap of 30, open another route to them, lower their demand, give them a warehouse, " +
        "or raise the supply of Turin and Genoa.",
    });
  });

  test.each([
    [
      { consumerWarehouses: [linear(1, 5), linear(1, 5), null] },
      /need 130 beyond the 10 that their warehouses can supply.*gap of 20/,
    ],
    [
      {
        minimum: [
          [0, 0, 4],
          [0, 0, 0],
          [0, 0, 0],
        ],
      },
      /have 110, of which minimums on other routes take 4.*gap of 34/,
    ],
    [
      {
        minimum: [
          [40, 30, 0],
          [0, 0, 0],
          [0, 0, 0],
        ],
      },
      /minimums on routes from Turin add up to 70, but it has only 60/,
    ],
    [
      {
        demand: [20, 0, 10],
        capacity: [
          [5, 0, 0],
          [6, 0, 0],
          [0, 0, 10],
        ],
      },
      /Lyon needs 20, but the routes to it can carry only 11/,
    ],
    [
      { demand: [5, 5, 10], supplierWarehouses: [linear(1), linear(1), null] },
      /Bonn must ship 100, but the only consumer that it can reach, Ulm, needs 10/,
    ],
    [{ demand: [500, 60, 10] }, /Bonn must ship 100.*all supply must be shipped/],
    [
      { demand: [1, 1, 1], cost: cost.map(() => [null, 1, null]) },
      /Lyon needs 1, but every route to it is closed.*Ulm needs 1/,
    ],
  ])("explains case %#", (change, reason) =>
    expect(solve({ ...problem, ...change }, names).message).toMatch(reason),
  );
});

describe("bad input", () => {
  test("every fault is listed, with its place", () => {
    const { issues } = solve({
      supply: [-1, "3"],
      demand: [5, NaN],
      cost: [
        [NaN, null],
        [1, Infinity],
      ],
      capacity: [
        [null, null],
        [2, -1],
      ],
      minimum: [
        [null, 1],
        [3, null],
      ],
      supplierWarehouses: [{ shape: "power", coefficient: -1, exponent: 0.5 }, { shape: "cubic" }],
      consumerWarehouses: [linear(1, -2)],
      sense: "best",
      lotSize: 0,
    });
    const where = ({ field, supplier, consumer, part }) =>
      [field, supplier, consumer, part].filter((x) => x !== undefined).join(" ");
    expect(issues.map(where).sort()).toEqual([
      "capacity 1 1",
      "consumerWarehouses",
      "consumerWarehouses 0 limit",
      "cost 0 0",
      "cost 1 1",
      "demand 1",
      "lotSize",
      "minimum 0 1",
      "minimum 1 0",
      "sense",
      "supplierWarehouses 0 coefficient",
      "supplierWarehouses 0 exponent",
      "supplierWarehouses 1 shape",
      "supply 0",
      "supply 1",
    ]);
  });

  test.each([
    [null, /supply is missing/],
    [{ supply: [], demand: [1], cost: [] }, /supply is empty/],
    [{ supply: [1], demand: [1] }, /cost grid is missing/],
    [{ supply: [1, 1], demand: [1], cost: [[1]] }, /has 1 row\./],
    [{ supply: [1], demand: [1], cost: [[1, 2]] }, /Row 1 of the cost grid has 2 values/],
    [{ supply: [1], demand: [1], cost: [[undefined]] }, /S1 to C1 is missing/],
    [{ supply: [1], demand: [1], cost: [[1]], supplierWarehouses: [5] }, /Give an object/],
    [{ supply: [25], demand: [20], cost: [[1]], lotSize: 10 }, /Give 20 or 30/],
    [
      { supply: Array(2501).fill(1), demand: Array(2000).fill(1) },
      /5,002,000 routes, and the limit is 5,000,000/,
    ],
  ])("case %# is refused, not thrown", (problem, reason) =>
    expect(solve(problem).issues[0].message).toMatch(reason),
  );
});

test("only open routes count toward the limit", () => {
  const [m, n] = [300, 20_000];
  const cost = Array.from({ length: m }, () => Array(n).fill(null));
  for (let j = 0; j < n; j++) cost[j % m][j] = 2;
  expect(solve({ supply: Array(m).fill(70), demand: Array(n).fill(1), cost }).total).toBe(2 * n);
});
