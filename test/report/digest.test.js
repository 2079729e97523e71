import { describe, expect, it } from "vitest";
import { seeded } from "../support/random";
import { digestOf, gridOf, PAPER, power } from "./plans";

describe("what went to or came from warehouses", () => {
  it("names the places, largest first, with the cost", () => {
    expect(digestOf(PAPER).warehouseLines).toEqual([
      "Put into suppliers' warehouses: 4 units at S1 (2), S2 (1) and S3 (1), costing 9.",
      "Drawn from consumers' warehouses: 4 units at C1 (2), C2 (1) and C3 (1), costing 9.",
    ]);
  });

  it.each([
    [6, "Left unshipped: 1 unit at S1."],
    [3, "Demand left unmet: 2 units at C1."],
    [5, "All supply is shipped and all demand is met."],
  ])("speaks of no warehouse when the model has none (supply %i)", (supply, line) => {
    expect(digestOf({ supply: [supply], demand: [5], cost: [[1]] }).warehouseLines).toEqual([line]);
  });
});

describe("the filler warning", () => {
  /** One supplier must use every route. */
  const warnings = (costs, sense) =>
    digestOf({ supply: [costs.length], demand: costs.map(() => 1), cost: [costs], sense }).warnings;

  it.each([
    [[4, 17, 999]],
    [[4, 17, 10000]],
    [[0.12, 0.15, 1e30]],
    [[120, 480, 999]],
    [[0, 0, 9999]],
    [[3, 8, 99]],
    [[1000, 2000, 1e6]],
    [[4, 17, -999], "max"],
    [[4, 17, 999], "max"],
  ])("is given for %j", (costs, sense) => {
    expect(warnings(costs, sense)).toEqual([expect.stringMatching(/1 route whose .* filler.*: S1 to C3 \(/)]);
  });

  it.each([
    [[850, 999, 1200]],
    [[700, 998, 999, 1000]],
    [[199, 499, 999]],
    [[100, 300, 1000]],
    [[1000, 2000, 5000, 10000]],
    [[1000, 1000, 1000]],
    [[12, 1000, 2350]],
    [[15, 40, 100]],
    [[4, 17, 873]],
  ])("is not given for %j", (costs) => expect(warnings(costs)).toEqual([]));

  it("names every size of filler, and none that the plan avoids", () => {
    expect(warnings([5, 999, 1e6])[0]).toMatch(/2 routes.*C2 \(999\).*C3 \(1,000,000\)/);
    expect(digestOf({ supply: [1, 1], demand: [1], cost: [[5], [999]] }).warnings).toEqual([]);
  });
});

describe("where a change could gain most", () => {
  it("points to the cheap supplier that has run out", () => {
    const [gain] = digestOf({ supply: [5, 20], demand: [10], cost: [[2], [9]] }).gains.filter(
      ({ side }) => side === "supplier",
    );
    expect(gain.sentence).toBe("One more unit of supply at S1 would save at most 7.");
  });

  it("speaks of lots where a single unit cannot move", () => {
    const { gains } = digestOf({ supply: [50, 200], demand: [100], cost: [[2], [9]], lotSize: 10 });
    expect(gains.map(({ sentence }) => sentence)).toContain(
      "One more lot of 10 of supply at S1 would save at most 70.",
    );
  });

  it("never promises less than solving again gives", () => {
    const random = seeded(11);
    const upTo = (most) => random.int(0, most);
    let checked = 0;
    for (let round = 0; round < 300; round++) {
      const warehouses = (count) =>
        upTo(1) ? Array.from({ length: count }, () => power(upTo(4), 1 + upTo(1))) : undefined;
      const problem = {
        supply: [upTo(9), upTo(9), upTo(9)],
        demand: [upTo(9), upTo(9), upTo(9), upTo(9)],
        cost: gridOf(3, 4, () => upTo(2000) / 100),
        supplierWarehouses: warehouses(3),
        consumerWarehouses: warehouses(4),
        sense: upTo(1) ? "min" : "max",
      };
      const before = digestOf(problem);
      for (const { side, place, sentence } of before.gains) {
        const changed = structuredClone(problem);
        if (side === "supplier") changed.supply[before.suppliers.indexOf(place)]++;
        else changed.demand[before.consumers.indexOf(place)] += sentence.startsWith("One more") ? 1 : -1;
        const gained = (digestOf(changed).total - before.total) * (problem.sense === "max" ? 1 : -1);
        const stated = Number(/at most ([\d,]+(\.\d+)?)/.exec(sentence)[1].replaceAll(",", ""));
        expect(gained, JSON.stringify({ problem, sentence })).toBeLessThanOrEqual(stated + 1e-9);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(300);
  });
});
