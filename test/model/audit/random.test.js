/** Whatever stands around a named model, the audit ends, leaves the model as it is, and names cells that exist. */
import { expect, test } from "vitest";
import { indices } from "../../../src/workbook/block";
import { seeded } from "../../support/random";
import { networkOf } from "../sites/support";
import { TABLEAU, tableau } from "../support";

// prettier-ignore
const SCRAPS = [
  "", "", "", "Turin", "Genoa", "Lyon", "Nice", "Bern", 0, 1, 7, 2.5, -1, true, false, "x", { error: "#N/A" },
  "Toll", "Capacity", "Status", "closed", "From", "To", "Valid to", "2001-01-01", "(EUR)", "Total", "Supply", "Max open",
];

test("amid random scraps", async () => {
  const { network } = await networkOf(tableau());
  let warned = 0;
  for (const seed of indices(150)) {
    const random = seeded(seed + 1);
    const scraps = (rows) => indices(rows).map(() => indices(7).map(() => random.pick(SCRAPS)));
    const sheets = { Plan: [...TABLEAU, [], [], [], ...scraps(8)], Other: scraps(8) };
    const model = await networkOf({ ...tableau({}, {}, sheets), active: random.pick(["Plan", "Other"]) });
    expect(model.network).toEqual(network);
    for (const warning of model.warnings)
      expect(warning).toMatch(/^(?!.*(undefined|NaN|\[object)).*\((Plan|Other)![A-G]\d/);
    warned += Number(model.warnings.length > 0);
  }
  expect(warned).toBeGreaterThan(30);
});
