/** Model-made workbooks in the manner of real ones, one for each kind of model. HiGHS confirmed their totals. */
import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { describeFault } from "../../../src/model/faults";
import { solveModel } from "../../../src/solution/solve-model";
import { readBook } from "../../support/workbooks";
import { solverBook } from "./support";

const FOLDER = new URL("cases/", import.meta.url);
const NEEDS_HIGHS = /fixed-charge|p-median|yield/;

test.each(readdirSync(FOLDER))("%s", async (file) => {
  const {
    expect: wanted,
    rows,
    adj,
    opt,
    constraints,
    names,
  } = JSON.parse(readFileSync(new URL(file, FOLDER)));
  const reading = await readBook(solverBook({ rows, adj, opt, constraints, names }));
  if (wanted.says) {
    expect((reading.model?.warnings ?? reading.faults.map(describeFault)).join("\n")).toMatch(wanted.says);
    return;
  }
  const { model } = reading;
  const solution = await solveModel(model);
  expect(solution.total).toBeCloseTo(wanted.total, 6);
  expect(solution.search === null).toBe(!NEEDS_HIGHS.test(file));
  expect(solution.solverCells.constraints.length).toBeGreaterThanOrEqual(constraints.length);
  if (wanted.consumers) expect(model.consumers).toEqual(wanted.consumers);
  // In all of them, goods go from Norhaven to Ashby and never the other way.
  expect([...model.consumers, ...model.depots].join()).not.toMatch("Norhaven");
  if (!/p-median/.test(file)) expect(model.suppliers.join()).not.toMatch("Ashby");
});
