/** What is said of marginal values, ranges, today's plan, a partial plan, and unmet demand. */
import { describe, expect, it } from "vitest";
import { LOOK } from "../../src/report/look";
import { functionOutput } from "../../src/report/outputs";
import { buildSensitivitySheet, buildSheets } from "../../src/report/report";
import { seeded } from "../support/random";
import {
  assignment,
  digestOf,
  gridOf,
  PAPER,
  planOf,
  power,
  rowOf,
  sheetsOf,
  SHORT,
  styleAt,
  textOf,
} from "./plans";

/** S1 is the cheaper, and runs out. */
const TWO = { supply: [5, 20], demand: [10], cost: [[2], [9]] };
const linesOf = async (problem) => (await digestOf(problem)).marginals.lines;

describe("the top of the Summary", () => {
  it("is green only when there is nothing to check", async () => {
    const fill = async (...args) => styleAt((await sheetsOf(...args)).Summary, 1, 0).fill;
    expect(await fill(PAPER)).toBe(LOOK.verdict.fill);
    expect(await fill(PAPER, { warnings: ["A column was left out."] })).toBe(LOOK.warning.fill);
    expect(await fill({ ...TWO, demand: [30] })).toBe(LOOK.warning.fill);
  });

  it("has unmet demand above the total and beside it", async () => {
    const { Summary, Warehouses } = await sheetsOf({ ...TWO, demand: [30] });
    expect(textOf(Summary)).toMatch(
      /Demand left unmet: 5 units at C1\.[^]*Total cost \| 190 \| {2}\| It leaves 5 units/,
    );
    expect(textOf(Warehouses) + Warehouses.charts[0].title).not.toMatch(/Warehouse volume/);
  });

  it("does not call demand unmet that a profit plan may leave", async () => {
    const digest = await digestOf({
      supply: [9],
      demand: [5, 5],
      cost: [[4, -1]],
      consumerWarehouses: [power(0, 1), power(0, 1)],
      sense: "max",
    });
    expect(digest).toMatchObject({ unmet: 0, alerts: [] });
    expect(digest.volumeLines.at(-1)).toBe("Demand that the plan does not take up: 5 units at C2.");
  });

  it("finds no unmet demand or surplus in the rounding of thirds", async () => {
    const demand = [100, 100, 100, 200, 200, 200].map((quantity) => quantity / 3);
    const cost = [[1, 2, 3, null, null, null], [null, null, null, 1, 2, 3]]; // prettier-ignore
    expect(await digestOf({ supply: [100, 200], demand, cost })).toMatchObject({
      alerts: [],
      volumeLines: ["All supply is shipped and all demand is met."],
    });
  });

  it("names the run, and what changed since the one before", async () => {
    const { model, result } = await planOf(TWO);
    const text = (run) => textOf(buildSheets(model, result, run)[0]);
    expect(text({ name: "High season", since: { run: "Base", changed: ["Supply: S1 4 → 5"] } })).toMatch(
      /^Shipping plan\nHigh season\n[^]*Changed since Base\nSupply: S1 4 → 5/,
    );
    expect(text({ since: { run: "Base", changed: [] } })).toContain("No input has changed.");
  });
});

describe("marginal values", () => {
  it("point to the cheap supplier that has run out", async () => {
    expect(await linesOf(TWO)).toEqual([
      "One more unit at S1 saves 7.",
      "One unit less of demand at C1 saves 9.",
    ]);
  });

  it("speak of lots where a single unit cannot move, and of a rate where less can", async () => {
    expect(await linesOf({ ...TWO, supply: [50, 200], demand: [100], lotSize: 10 })).toContain(
      "One more lot of 10 at S1 saves 70.",
    );
    expect(await linesOf({ ...TWO, supply: [5.5, 20] })).toContain("More supply at S1 saves 7 a unit.");
  });

  it.each([25, 30])("say that one more unit could not be served, with a demand of %i", async (demand) => {
    const lines = await linesOf({ ...TWO, demand: [demand] });
    expect(lines.at(-1)).toMatch(/^One more unit of demand could not be served at/);
  });

  it("say where more supply meets unmet demand most cheaply", async () => {
    expect(await linesOf({ ...TWO, demand: [30] })).toContain(
      "One more unit meets unmet demand most cheaply at S1, where it costs 2.",
    );
  });

  it("say just what solving again gives", async () => {
    const random = seeded(11);
    const upTo = (most) => random.int(0, most);
    const warehouses = (count) =>
      upTo(1) ? Array.from({ length: count }, () => power(upTo(4), 1 + upTo(1))) : undefined;
    let checked = 0;
    for (let round = 0; round < 120; round++) {
      const problem = {
        supply: [upTo(9), upTo(9), upTo(9)],
        demand: [upTo(9), upTo(9), upTo(9), upTo(9)],
        cost: gridOf(3, 4, () => upTo(2000) / 100),
        supplierWarehouses: warehouses(3),
        consumerWarehouses: warehouses(4),
        sense: upTo(1) ? "min" : "max",
      };
      const before = await digestOf(problem);
      for (const line of before.marginals.lines) {
        const [, side, place, stated] = /at ([SC])(\d) (?:saves|adds) (\d+(?:\.\d+)?)/.exec(line) ?? [];
        if (!side) continue;
        const changed = structuredClone(problem);
        changed[side === "S" ? "supply" : "demand"][place - 1] += line.startsWith("One more") ? 1 : -1;
        const gained = ((await digestOf(changed)).total - before.total) * (problem.sense === "max" ? 1 : -1);
        expect(gained, JSON.stringify({ problem, line })).toBeCloseTo(Number(stated), 6);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(120);
  });

  it("leave no 'at most' on any sheet, and stand beside the prices", async () => {
    const sheets = await sheetsOf(TWO, {}, { sensitivity: true });
    for (const sheet of Object.values(sheets)) expect(textOf(sheet)).not.toContain("at most");
    expect(rowOf(sheets.Warehouses, "S1").slice(6, 8)).toEqual([-7, 7]);
  });

  it("spill as two columns, whichever way the grid lies", async () => {
    const { model, result } = await planOf({ ...TWO, demand: [25] }, { suppliersIn: "columns" });
    expect(functionOutput(model, result, "supplier marginals")).toEqual([
      [-7, "no plan"],
      [0, "no plan"],
    ]);
    expect(functionOutput(model, result, "consumer marginals")).toEqual([["no plan", -9]]);
  });
});

describe("the Sensitivity sheet", () => {
  const problem = { supply: [5, 20, 20, 20], demand: [10], cost: [[2], [9], [30], [12]] };

  it("is there only on request", async () => {
    expect(await sheetsOf(problem)).not.toHaveProperty("Sensitivity");
  });

  it("gives each route's range: the used ones, then the nearest to being used", async () => {
    const { Sensitivity } = await sheetsOf(problem, {}, { sensitivity: true });
    expect(
      Sensitivity.rows
        .slice(Sensitivity.freeze.rows)
        .slice(0, 4)
        .map((row) => row.slice(0, 6)),
    ).toEqual([
      ["S1", "C1", 5, 2, "no limit", 9],
      ["S2", "C1", 5, 9, 2, 12],
      ["S4", "C1", 0, 12, 9, "no limit"],
      ["S3", "C1", 0, 30, 9, "no limit"],
    ]);
    expect(textOf(Sensitivity)).toContain("No other plan costs the same.");
  });

  it("says when another plan costs the same", async () => {
    const { Sensitivity } = await sheetsOf({ ...TWO, cost: [[2], [2]] }, {}, { sensitivity: true });
    expect(textOf(Sensitivity)).toContain("Another plan costs the same.");
  });

  it("says what a large model left out", async () => {
    const { model, result } = await planOf(assignment(230, 230));
    const ends = (end) => result.flows.map((_, route) => (route < 100 ? NaN : end));
    const sheet = buildSensitivitySheet(model, { ...result, costLow: ends(0), costHigh: ends(Infinity) });
    expect(textOf(sheet)).toMatch(/100 routes were not worked out.*Only 50,000 of 52,800 routes are listed/);
    expect(textOf(sheet)).not.toMatch(/NaN|Infinity/);
  });
});

describe("today's plan", () => {
  const today = (flows, offRoute = []) => ({ currentPlan: { flows: Float64Array.from(flows), offRoute } });
  const todayOf = async (current, problem = TWO) => (await digestOf(problem, current)).today;

  it("gives the saving and the routes that change", async () => {
    const { Summary } = await sheetsOf(TWO, today([0, 10]));
    expect(textOf(Summary)).toContain(
      "Today's plan costs 90. This one saves 35 (38.9%) for the same deliveries.",
    );
    expect(rowOf(Summary, "S2 to C1")).toEqual(["S2 to C1", -5, "", "From 10 to 5."]);
  });

  it("gives a gain in a profit", async () => {
    expect((await todayOf(today([5, 5]), { ...TWO, sense: "max" })).sentence).toMatch(
      /earns 55\. This one earns 35 .* more/,
    );
  });

  it.each([
    ["delivers more", today([0, 12]), /delivers 12 units.*delivers 10 units/],
    ["delivers less", today([0, 8]), /delivers 8 units.*delivers 10 units/],
    [
      "uses a route that the model lacks",
      today([0, 10], [{ from: "S9", to: "C1", quantity: 2 }]),
      /2 units on routes that/,
    ],
    ["is cheaper by breaking a rule", today([10, 0]), /35 less than this one, but it breaks/],
  ])("is no saving if it %s", async (_, current, words) => {
    const { saving, sentence } = await todayOf(current);
    expect([saving, sentence]).toEqual([null, expect.stringMatching(words)]);
    expect(sentence).not.toMatch(/sav/);
  });

  it("is no saving if as much is delivered, but to others", async () => {
    const { saving, sentence } = await todayOf(today([0, 5]), {
      supply: [5],
      demand: [5, 5],
      cost: [[1, 9]],
    });
    expect([saving, sentence]).toEqual([null, expect.stringContaining("as much in all, but less to C2")]);
  });

  it("is not advised if it costs the same but breaks a rule", async () => {
    const { sentence } = await todayOf(today([10, 0]), { ...TWO, cost: [[2], [2]] });
    expect(sentence).toBe("Today's plan costs 20, the same as this one, but it breaks the model's rules.");
  });

  it("has the rules that it breaks on the Summary", async () => {
    expect(textOf((await sheetsOf(TWO, today([10, 0]))).Summary)).toMatch(
      /Rules that today's plan breaks\n.*S1/,
    );
  });

  it("gets a sheet of changes when the Summary cannot list them all", async () => {
    const diagonal = gridOf(12, 12, (i, j) => Number(i === j)).flat();
    const { Changes, Summary } = await sheetsOf(assignment(12, 12), today(diagonal));
    const count = Changes.rows.length - Changes.freeze.rows;
    expect(count).toBeGreaterThan(10);
    expect(textOf(Summary)).toContain(`The Changes sheet lists all ${count}.`);
    expect(await sheetsOf(TWO, today([0, 10]))).not.toHaveProperty("Changes");
  });
});

describe("a partial plan", async () => {
  const sheets = await sheetsOf(SHORT, {}, { partial: true });

  it("is plainly marked, with who goes short", () => {
    for (const sheet of [sheets.Summary, sheets.Allocation]) {
      expect(sheet.rows[0][0]).toMatch(/^Partial plan/);
      expect(textOf(sheet)).toContain("Demand left unmet: 7 units at C3 (5) and C2 (2).");
    }
    expect(textOf(sheets.Summary)).not.toMatch(/Proven optimal/);
    expect(rowOf(sheets.Summary, "Total cost")[1]).toBe(8);
  });

  it("still reconciles every place", () => {
    expect(rowOf(sheets.Allocation, "S1").slice(4)).toEqual([3, 3, 6]);
    expect(rowOf(sheets.Allocation, "Shortfall").slice(1)).toEqual([0, 2, 5, 7]);
  });
});
