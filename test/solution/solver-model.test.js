/** Which engine a Solver model goes to, and what comes back. The sheet is that of test/model/solver-model/support.js. */
import { expect, test } from "vitest";
import { solveModel } from "../../src/solution/solve-model";
import { modelOf, USUAL } from "../model/solver-model/support.js";

/** The weighted sum in A11 is a side rule: no network says it. */
const WEIGHTED = { A11: "=2*B6+3*C7" };
const withRule = (rule, more) => ({ changes: WEIGHTED, constraints: [...USUAL, ...rule], ...more });
const near = (value) => expect.closeTo(value, 9);
const outcomeOf = async (book, options) => solveModel(await modelOf(book), options);

test("a pure network is proven by the decomposition, with its constant in every bound", async () => {
  const solution = await outcomeOf({ changes: { A10: "=SUMPRODUCT(B2:D3,B6:D7)+100" } });
  expect(solution).toMatchObject({
    status: "optimal",
    search: null,
    total: 495,
    bound: 495,
    proof: { bound: 495 },
  });
  expect(solution.proof.stages.at(-1).bound).toBe(495);
  expect(solution.solverCells).toMatchObject({
    values: Float64Array.of(20, 0, 15, 0, 35, 10),
    otherTotal: 100,
  });
  expect(solution.marginals.demandUp.slice(2)).toEqual([4, 4.5, 9]);
  expect(solution.volumes).toEqual([15, 0, 0, 0, 0]);
  expect(solution.today).toMatchObject({ total: 223, delivered: 21 });
  expect(solution.today.broken).toHaveLength(3);
});

test("a side rule goes to HiGHS as it is written, with whole cells or without", async () => {
  const rule = ["A11", "<=", 141];
  const loose = await outcomeOf(withRule([rule]));
  expect(loose).toMatchObject({
    status: "optimal",
    search: "side rules",
    proof: null,
    total: near(397),
    bound: near(397),
  });
  expect(loose.solverCells.constraints.at(-1)).toMatchObject({ left: 141, slack: 0, binds: true });
  const whole = await outcomeOf(withRule([rule, ["B6:D7", "int"]]));
  expect(whole).toMatchObject({ status: "optimal", total: 398 });
  expect(whole.solverCells.values.every(Number.isInteger)).toBe(true);
});

test("costs that are far below HiGHS's tolerances still decide the plan", async () => {
  const changes = { ...WEIGHTED, A10: "=SUMPRODUCT(B2:D3,B6:D7)/10000000000" };
  const solution = await outcomeOf(
    withRule(
      [
        ["A11", "<=", 141],
        ["B6:D7", "int"],
      ],
      { changes },
    ),
  );
  expect([solution.status, solution.total * 1e10]).toEqual(["optimal", near(398)]);
});

test("a reported choice can be kept", async () => {
  const model = await modelOf(
    withRule([
      ["A11", "<=", 141],
      ["B6:D7", "int"],
    ]),
  );
  const choices = [];
  await solveModel(model, { onChoice: (choice) => choices.push(choice) });
  const keep = { values: choices.at(-1).values, bound: 390 };
  expect(await solveModel(model, { keep })).toMatchObject({ status: "stopped", total: 398, bound: 390 });
});

test.each([1e3, 1e7, 1e9])(
  "a yes/no cell under a limit of %d lets nothing through while it is 0",
  async (limit) => {
    const solution = await outcomeOf({
      adj: "B6:D7,H6",
      changes: { A10: "=SUMPRODUCT(B2:D3,B6:D7)+1000*H6", H6: 0, A11: `=D6+B6-${limit}*H6`, G6: 34, G7: 46 },
      constraints: [...USUAL, ["A11", "<=", 0], ["H6", "bin"]],
    });
    expect(solution).toMatchObject({ status: "optimal", total: 100 + 34 * 6 + 3 + 187.5 });
  },
);

test.each([
  [
    "the constraints that conflict",
    [["A11", ">=", 500]],
    /cannot all hold.*Model!E6 <= Model!G6.*Model!A11 >= 500/,
  ],
  [
    "whole numbers",
    [
      ["A11", "=", 1],
      ["B6:D7", "int"],
    ],
    /with fractions.*int or bin/,
  ],
])("no plan is blamed on %s", async (_, rule, message) => {
  const outcome = await outcomeOf(withRule(rule), { partial: true });
  expect(outcome).toMatchObject({ status: "infeasible", message: expect.stringMatching(message) });
  expect(outcome.message).toMatch(/No partial plan is offered/);
});

test("an objective without end names the cells that nothing limits", async () => {
  const { issues } = await outcomeOf({
    adj: "B6:D7,H6",
    changes: { A10: "=SUMPRODUCT(B2:D3,B6:D7)-H6", H6: 0, A11: "=2*B6+3*C7-H6" },
    constraints: [...USUAL, ["A11", "<=", 141]],
  });
  expect(issues[0].message).toMatch(/can fall without end, as nothing limits Model!H6\./);
});

test("a pure network with no plan has a partial one", async () => {
  const solution = await outcomeOf({ changes: { G6: 30 } }, { partial: true });
  expect(solution).toMatchObject({
    status: "partial",
    undelivered: [0, 0, 0, 0, 5],
    volumes: [0, 0, 0, 0, 0],
    total: 350,
  });
});
