import { describe, expect, it } from "vitest";
import { digestOf, PAPER } from "./plans";

describe("what went to or came from warehouses", async () => {
  it("names the places, largest first, with the cost", async () => {
    expect((await digestOf(PAPER)).volumeLines).toEqual([
      "Put into suppliers' warehouses: 4 units at S1 (2), S2 (1) and S3 (1), costing 9.",
      "Drawn from consumers' warehouses: 4 units at C1 (2), C2 (1) and C3 (1), costing 9.",
    ]);
  });

  it.each([
    [6, "Left unshipped: 1 unit at S1."],
    [3, "Demand left unmet: 2 units at C1."],
    [5, "All supply is shipped and all demand is met."],
  ])("speaks of no warehouse when the model has none (supply %i)", async (supply, line) => {
    const { alerts, volumeLines, hasWarehouses } = await digestOf({
      supply: [supply],
      demand: [5],
      cost: [[1]],
    });
    expect([hasWarehouses, supply < 5 ? alerts : volumeLines, [...alerts, ...volumeLines]]).toEqual([
      false,
      [line],
      [line],
    ]);
  });
});

describe("the filler warning", async () => {
  /** One supplier must use every route. */
  const warnings = async (costs, sense) =>
    (await digestOf({ supply: [costs.length], demand: costs.map(() => 1), cost: [costs], sense })).warnings;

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
  ])("is given for %j", async (costs, sense) => {
    expect(await warnings(costs, sense)).toEqual([
      expect.stringMatching(/1 route whose .* filler.*: S1 to C3 \(/),
    ]);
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
  ])("is not given for %j", async (costs) => expect(await warnings(costs)).toEqual([]));

  it("names every size of filler, and none that the plan avoids", async () => {
    expect((await warnings([5, 999, 1e6]))[0]).toMatch(/2 routes.*C2 \(999\).*C3 \(1,000,000\)/);
    expect((await digestOf({ supply: [1, 1], demand: [1], cost: [[5], [999]] })).warnings).toEqual([]);
  });
});
