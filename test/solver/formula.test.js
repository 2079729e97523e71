import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { parseFormula } from "../../src/solver/costs/formula.ts";
import { warehouseCurve } from "../../src/solver/costs/read-curve.ts";
import { seeded, times } from "../support/random.js";
import { assertClose } from "./audit.js";

test.each([
  ["-2^2", 4],
  ["2^3^2", 64],
  ["2^-1", 0.5],
  ["0-2^2", -4],
  ["2*3^2", 18],
  ["8/2/2 - 1 - 1", 0],
  ["=2*Y + 3*max(0, w-1)", 12],
  ["MAX(0,1,y)", 3],
  ["3*MAX(y-1,0) + POWER(y/3,2)", 7],
  ["0,5*MAX(0; y-1,5)", 0.75],
  ["POWER(y,2) + ABS(-y) + SQRT(4) + LN(EXP(1)) + MIN(y, 7, 5)", 18],
  ["1.5e2 + .5", 150.5],
])("%s is %d at volume 3", (text, value) => expect(parseFormula(text).evaluate(3)).toBeCloseTo(value, 12));

test.each([
  ["", /not one expression/],
  ["2y", /lacks an operator/],
  ["MAX(y 1)", /lacks an operator/],
  ["2(y+1)", /lacks an operator/],
  ["(y", /incomplete/],
  ["y+", /incomplete/],
  ["MAX(y,,1)", /comma/],
  ["MAX(0, y-1,000)", /comma inside a number/],
  ["1,5*y", /not one expression/],
  ["y**2", /Use only \+ - \* \/ and \^/],
  ["x^2", /uses "x"/],
  ["SIN(y)", /calls "SIN"/],
  ["POWER(y)", /Give it 2/],
  ["y > 3", /holds ">"/],
  ["y.constructor", /not one expression/],
  ["constructor(y)", /calls "CONSTRUCTOR"/],
  [`${"(".repeat(65)}y${")".repeat(65)}`, /more than 64 levels/],
  [`${"-".repeat(8000)}y`, /more than 64 levels/],
  [`${"y+".repeat(4096)}y`, /longer than 8,192/],
])("refuses case %#", (text, reason) => expect(parseFormula(text).problem).toMatch(reason));

test("takes formulas at the limits", () => {
  expect(parseFormula(`${"(".repeat(64)}y${")".repeat(64)}`).evaluate(2)).toBe(2);
  expect(parseFormula(`${"y+".repeat(4095)}y`).evaluate(1)).toBe(4096);
});

test("random text is read or refused, and never throws", () => {
  const random = seeded(1);
  const pieces = [
    "y",
    "w",
    "2",
    "0",
    ".5",
    "e",
    "1e999",
    "MAX",
    "LN",
    "this",
    "null",
    "é",
    "'",
    "[",
    " ",
    ...",,.(())+-*/^",
  ];
  const outcomes = times(20_000, () => {
    const formula = parseFormula(times(random.int(1, 7), () => random.pick(pieces)).join(""));
    return "problem" in formula ? typeof formula.problem : typeof formula.evaluate(2);
  });
  expect(new Set(outcomes)).toEqual(new Set(["string", "number"]));
});

test("random formulas give the values and changes of their own trees", () => {
  const random = seeded(2);
  const joins = [
    ([a, f], [b, g]) => [`(${a} + ${b})`, (y) => f(y) + g(y)],
    ([a, f], [b, g]) => [`(${a}-(${b}))`, (y) => f(y) - g(y)],
    ([a, f], [b, g]) => [`${a}*${b}`, (y) => f(y) * g(y)],
    ([a, f], [b, g]) => [`(${a}/(1+ABS(${b})))`, (y) => f(y) / (1 + Math.abs(g(y)))],
    ([a, f], [b, g]) => [`MAX(${a}, ${b})`, (y) => Math.max(f(y), g(y))],
    ([a, f], [b, g]) => [`min(${a}, -(${b}))`, (y) => Math.min(f(y), -g(y))],
    ([a, f]) => [`(${a})^3`, (y) => f(y) ** 3],
    ([a, f]) => [`SQRT(1+ABS(${a}))`, (y) => Math.sqrt(1 + Math.abs(f(y)))],
    ([a, f]) => [`(1+ABS(${a}))^(y/9)`, (y) => (1 + Math.abs(f(y))) ** (y / 9)],
  ];
  const leaves = [
    ["y", (y) => y],
    ["2.5", () => 2.5],
    ["EXP(y/4)", (y) => Math.exp(y / 4)],
  ];
  const tree = (depth) =>
    depth === 0 ? random.pick(leaves) : random.pick(joins)(tree(depth - 1), tree(depth - 1));
  for (let trial = 0; trial < 2000; trial++) {
    const [text, f] = tree(random.int(1, 3));
    const [y, step] = [random.int(0, 4), random.pick([0.5, 1, 3])];
    assertClose(parseFormula(text).evaluate(y), f(y), text);
    assertClose(f(y) + parseFormula(text).change(y, step), f(y + step), text, 1e-7);
  }
});

const storing = (formula, supply, limit) =>
  solve({
    supply: [supply],
    demand: [supply],
    cost: [[1]],
    supplierWarehouses: [{ shape: "formula", formula, limit }],
  });

test.each([
  ["SQRT(y)", 50, /not convex at volume 1:/],
  ["MIN(3*y, y+200)", 500, /not convex at volume 100: a unit costs 3 up to there, but 1 after/],
  ["MIN(3*y, y+2e8)", 1e9, /not convex at volume 100,000,000:/],
  ["MAX(0, y*1,5)", 50, /gives 5 at volume 0/],
  ["5 + y", 50, /gives 5 at volume 0/],
  ["y*LN(y)", 50, /cannot be calculated at volume 0/],
  ["y/(20-y)", 50, /cannot be calculated at volume 20/],
])("%s is refused, with the volume where it fails", (formula, supply, reason) => {
  const { issues } = storing(formula, supply);
  expect(issues).toMatchObject([{ field: "supplierWarehouses", supplier: 0, part: "formula" }]);
  expect(issues[0].message).toMatch(reason);
});

test("a formula need only be convex over the volumes that can occur", () => {
  expect(storing("MIN(3*y, y+200)", 100).status).toBe("optimal");
  expect(storing("y/(20-y)", 50, 19).status).toBe("optimal");
});

test("says when convexity was only sampled", () => {
  expect(storing("y^2", 1e9).notes.join()).toMatch(/only sampled .* S1/);
  expect(storing("y^2", 1000).notes.join()).not.toMatch(/sampled/);
});

test("a curve for a plot is checked as the solver would check it", () => {
  expect(warehouseCurve({ shape: "power", coefficient: 2, exponent: 3 }, 10).cost(2)).toBe(16);
  expect(warehouseCurve({ shape: "formula", formula: "SQRT(y)" }, 10).problem).toMatch(/not convex/);
});
