/** A network in the function's arguments, through office.js and the stand-in. */
import { expect, test } from "vitest";
import { openFunction } from "../../functions/support.js";

const Plan = [
  ["Plant", "Supply", "", "From", "To", "Carrier", "Cost", "Capacity", "Fixed cost", "Toll"],
  ["Turin", 50, "", "Turin", "North", "Road", 4, "", "", 1],
  ["", "", "", "Turin", "North", "Rail", 2, 10, 5, 0],
  ["Customer", "Demand", "", "North", "Lyon", "Road", 3, "", "", 0],
  ["Lyon", 30, "", "Turin", "Lyon", "Road", 12, "", "", 2],
  [],
  ["Depot", "Capacity"],
  ["North", 25],
];

test.each([null, 0])("where a blank cell arrives as %j", async (blankArgument) => {
  const { excel } = await openFunction({ sheets: { Plan } }, { blankArgument });
  const call = (routes, depots) =>
    excel.call(
      `=TRANSPORTDECOMP(Plan!B2, Plan!B5, Plan!${routes},,,"total"${depots ? `,,,,,Plan!${depots}` : ""})`,
    );
  // 10 by rail and 15 by road fill the depot, and 5 go direct.
  expect((await call("D1:I5", "A7:B8")).values).toEqual([[10 * 2 + 5 + 15 * 4 + 25 * 3 + 5 * 12]]);
  expect(JSON.stringify(await call("D1:I5"))).toMatch(/list every depot in the argument depots/);
  expect(JSON.stringify(await call("D1:J5", "A7:B8"))).toMatch(/Toll.*could change the plan/);
});
