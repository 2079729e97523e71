/** Names win over a Solver model, and are compared with it. */
import { expect, test } from "vitest";
import { readBook } from "../../support/workbooks";
import { like } from "../support";
import { USUAL, solved, solverBook } from "./support";

const NAMES = { Supply: "G6:G7", Demand: "B9:D9", Cost: "B2:D3" };
const TOTAL = "=SUMPRODUCT(B2:D3,B6:D7)";
const named = (options = {}) => ({ ...options, names: { ...NAMES, ...options.names } });
const aboutSolver = ({ warnings }) => warnings.filter((warning) => /Solver/.test(warning));

test.each([
  ["as they are", {}],
  ["with bounds that cannot bind", { constraints: [...USUAL, ["B6:D7", "<=", 50], ["B6:D7", "int"]] }],
  [
    "with = where all supply is needed",
    { changes: { G7: 30 }, constraints: [["E6:E7", "=", "G6:G7"], USUAL[1]] },
  ],
  ["with a closed route", { changes: { C2: "x" } }],
  [
    "with the same limits",
    { changes: { J1: 30 }, constraints: [...USUAL, ["B6:D7", "<=", "J1"]], names: { RouteCapacity: "J1" } },
  ],
])("names that agree, %s, draw no warning, and the plan is checked", async (_, options) => {
  const reading = await readBook(solverBook(named(options)));
  expect([reading.guessed, reading.alternative, aboutSolver(reading.model)]).toEqual([false, undefined, []]);
  const { solverCells, currentPlan } = await solved(named(options));
  expect(solverCells.constraints.length).toBeGreaterThan(4);
  expect(currentPlan.flows[0]).toBe(1);
});

test.each([
  [
    "a limit",
    { constraints: [...USUAL, ["B6", "<=", 5]] },
    /leave out or change 1 Solver constraint: Model!B6 <= 5\./,
  ],
  ["a side rule", { changes: { J1: "=B6+C7" }, constraints: [...USUAL, ["J1", "<=", 45]] }, /Model!J1 <= 45/],
  ["a relation", { constraints: [["E6:E7", "=", "G6:G7"], USUAL[1]] }, /Model!E6:E7 = Model!G6:G7/],
  [
    "a share of the supply",
    { constraints: [["E6:E7", "<=", "0.9*G6:G7"], USUAL[1]] },
    /Model!E6:E7 <= 0.9\*/,
  ],
  [
    "a cost",
    { changes: { A10: `${TOTAL}+2*E7` } },
    /other costs than the names on Genoa to Lyon \(7, not 5\)/,
  ],
  ["a constant", { changes: { A10: `${TOTAL}+70` } }, /leave out the fixed 70/],
  ["maximising", { typ: 1, constraints: [USUAL[0], ["B8:D8", "=", "B9:D9"]] }, /Solver maximises/],
])("%s that the names leave out is warned of, and Solver's model is offered", async (_, options, warning) => {
  const reading = await readBook(solverBook(named(options)));
  expect([aboutSolver(reading.model), reading.alternative.from]).toEqual([[like(warning)], "solver"]);
  expect((await solved(named(options))).total).toBe(395);
  const other = await readBook(solverBook(named(options)), { from: "solver" });
  expect(other.alternative.from).toBe("names");
  expect((await solved(named(options), { from: "solver" })).total).toBe((await solved(options)).total);
});

test("a model that cannot be solved is warned of, but not offered", async () => {
  const reading = await readBook(solverBook(named({ changes: { A10: `${TOTAL}+MAX(B6:D7)` } })));
  expect([aboutSolver(reading.model), reading.alternative]).toEqual([[like(/Model!A10: .*MAX/)], undefined]);
});

test("names that the Solver model's author meant otherwise do not hide it", async () => {
  expect(await solved(named({ names: { Cost: "A10" }, changes: { A10: [TOTAL, 123] } }))).toMatchObject({
    total: 395,
    isNetwork: true,
  });
  expect(
    await solved({ names: { Objective: "A10", Demand: "B9:D9" }, changes: { A10: [TOTAL, 123] } }),
  ).toMatchObject({ total: 395, warnings: [] });
});
