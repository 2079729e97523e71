/** What the user does in Excel while the add-in works: another workbook's window, or a chart sheet. */
import { describe, expect, test } from "vitest";
import { takeInventory } from "../../src/excel/inventory";
import { openExcel } from "../host/index.js";
import { openSession, until } from "../session/support.js";
import { planWorkbook } from "../session/workbooks.js";

const RESULT = ["Plan", "Summary", "Allocation", "Warehouses", "Coefficients"];

async function tripsOfASolve() {
  const { excel, session } = await openSession();
  await session.solve();
  return excel.roundTrips;
}

/** Leaves for another workbook as a round trip starts, and comes back once the add-in waits for that or is done. */
async function leaveAt(trip, { excel, workbook, session }, meanwhile = () => {}) {
  const { reached, release } = excel.trips.hold(trip);
  let done = false;
  const solving = session.solve().then(() => (done = true));
  await reached;
  workbook.hasFocus = false;
  meanwhile();
  release();
  await until(() => expect(done || excel.trips.log.at(-1).actions.includes("GetFirst")).toBe(true));
  await new Promise(setImmediate);
  workbook.hasFocus = true;
  await solving;
}

describe("a switch to another workbook", () => {
  test("at any round trip still ends in the whole result", async () => {
    const trips = await tripsOfASolve();
    for (let trip = 1; trip <= trips; trip++) {
      const opened = await openSession();
      await leaveAt(trip, opened);
      const { session, workbook } = opened;
      expect(session.state.activity, `trip ${trip}`).toMatchObject({ kind: "solved" });
      expect(workbook.sheetNames).toEqual(RESULT);
      expect(workbook.values("Allocation!UsedRoutes").length).toBeGreaterThan(1);
      expect(session.state.runs).toHaveLength(1);
    }
  });

  test("with Cancel leaves nothing, and no word of unfinished sheets", async () => {
    const opened = await openSession();
    const before = opened.workbook.snapshot();
    const isActivation = ({ actions }) => actions.includes("Activate");
    await leaveAt(isActivation, opened, () => opened.session.cancel());
    expect(opened.session.state.activity).toEqual({ kind: "cancelled" });
    expect(opened.workbook.snapshot()).toEqual(before);
  });
});

test("on a chart sheet, Solve takes the model of the sheet that was active before", async () => {
  const { sheets, names } = planWorkbook();
  const scoped = Object.entries(names).map(([name, target]) => [`Plan!${name}`, target]);
  const { session, workbook } = await openSession({
    sheets: { Other: [[1]], ...sheets },
    names: { ...Object.fromEntries(scoped), "Other!Supply": "Other!A1" },
    active: "Plan",
  });
  await takeInventory();
  workbook.addChartSheet("Summary");
  await session.solve();
  expect(session.state.activity).toMatchObject({ kind: "solved", digest: { total: 55 } });
  expect(workbook.active.name).toBe("Summary (2)");
});

test("a workbook's name is not taken for each sheet's own", async () => {
  await openExcel({ workbook: { sheets: { A: [[1]], B: [] }, names: { Supply: "A!A1", "B!Cost": "A!A1" } } });
  expect((await takeInventory()).outline.names).toEqual([
    { name: "Supply", scope: null },
    { name: "Cost", scope: "B" },
  ]);
});
