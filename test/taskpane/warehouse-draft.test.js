import { expect, test } from "vitest";
import { checkDraft, FIRST_DRAFT } from "../../src/taskpane/setup/warehouse-draft";

const check = (fields) => checkDraft({ ...FIRST_DRAFT, ...fields }, 10);

test.each([
  [{ kind: "flat", unitCost: "2.5" }, [10, 25]],
  [{ kind: "tiered", unitCost: "2", firstUnits: "30", laterCost: "5" }, [60, 210]],
  [{ kind: "tiered", unitCost: "1e-7", firstUnits: "1", laterCost: "1" }, [10, 9.0000001]],
  [{ kind: "power", coefficient: "3", exponent: "2", limit: "4" }, [4, 48]],
  [{ kind: "exp", coefficient: "2", rate: "0.1" }, [10, 2 * (Math.E - 1)]],
  [{ kind: "formula", formula: " y^3 " }, [10, 1000]],
])("%o is plotted from nothing to %o", (fields, [volume, cost]) => {
  const { points } = check(fields);
  expect(points[0]).toEqual([0, 0]);
  expect(points.at(-1)[0]).toBe(volume);
  expect(points.at(-1)[1]).toBeCloseTo(cost, 9);
});

test("a limit is kept, even one of 0, and a blank one is left out", () => {
  expect(check({ limit: "0" }).warehouse).toEqual({ shape: "power", coefficient: 1, exponent: 1, limit: 0 });
  expect(check({ limit: "" }).warehouse).not.toHaveProperty("limit");
});

test("a curve that outgrows every number is plotted as far as it can be", () => {
  const { points } = check({ kind: "exp", rate: "200" });
  expect(points.length).toBeGreaterThan(1);
  expect(points.flat().every(Number.isFinite)).toBe(true);
});

test.each([
  [{ unitCost: "" }, "unitCost"],
  [{ unitCost: "-1" }, "unitCost"],
  [{ limit: "-5" }, "limit"],
  [{ kind: "power", exponent: "0.5" }, "exponent"],
  [{ kind: "tiered", unitCost: "3", laterCost: "1" }, "laterCost"],
  [{ kind: "formula", formula: "" }, "formula"],
  [{ kind: "formula", formula: "2*" }, "formula"],
  [{ kind: "formula", formula: "SQRT(y)" }, "formula"],
  [{ kind: "formula", formula: "y+1" }, "formula"],
])("%o is refused at its %s", (fields, field) => {
  expect(check(fields)).toEqual({ field, problem: expect.stringMatching(/\w+ \w+/) });
});
