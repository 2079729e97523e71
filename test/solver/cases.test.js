import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { assertClose } from "./audit.js";

/** Published problems. Each names its source. */
const cases = JSON.parse(readFileSync(new URL("cases.json", import.meta.url), "utf8"));

test.each(cases)("$name gives its published result", ({ problem, status, total }) => {
  const result = solve(problem);
  expect(result.status).toBe(status);
  if (status === "optimal") {
    assertClose(result.total, total, "total");
    assertClose(result.bound, total, "bound");
  }
});

describe.each(cases.filter((known) => known.allocation))("$name", (known) => {
  const result = solve(known.problem);

  test("gives the paper's plan", () => {
    const allocation = known.allocation.map((row) => row.map(() => 0));
    for (const { supplier, consumer, quantity } of result.shipments)
      allocation[supplier][consumer] = quantity;
    expect(allocation).toEqual(known.allocation);
    expect([result.surplus, result.shortfall]).toEqual([known.surplus, known.shortfall]);
  });

  test("starts from the paper's first bound, and the second stage raises it", () => {
    assertClose(result.stages[0].bound, known.stageOneBound, "the first stage's bound");
    expect(result.stages[1].bound).toBeGreaterThan(known.stageOneBound);
  });
});

test("the second stage stalls below the optimum on the paper's second example", () => {
  const { stages } = solve(cases.find((known) => known.name === "paper-exp").problem);
  expect(stages.map((stage) => stage.bound.toFixed(2))).toEqual(["721.66", "728.50", "729.94"]);
});
