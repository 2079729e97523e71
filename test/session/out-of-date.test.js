/** A result is marked out of date when it is, and only then. */
import { expect, test } from "vitest";
import { openSession, until } from "./support.js";
import { planWorkbook } from "./workbooks.js";

async function solved(given) {
  const opened = await openSession(given);
  await opened.session.watch();
  await opened.session.solve();
  await opened.session.solve({ confirmed: true });
  /** Waits for the reading that follows an edit. */
  const after = async (edit) => {
    const { session } = opened;
    const { survey } = session.state;
    edit(opened.workbook);
    await until(() => expect(session.state.survey).not.toBe(survey));
    await session.watch();
    return session.state.outOfDate;
  };
  return { ...opened, after };
}

test("an input's new value marks it, and the old value takes the mark away", async () => {
  const { session, after } = await solved();
  expect(session.state).toMatchObject({ outOfDate: false, runs: [{ current: true }, { current: true }] });
  expect(await after((workbook) => workbook.type("Plan!D2", "11"))).toBe(true);
  expect(session.state.runs[0].current).toBe(false);
  expect(await after((workbook) => workbook.type("Plan!D2", "ten"))).toBe(true);
  expect(await after((workbook) => workbook.type("Plan!D2", "=5+5"))).toBe(false);
  expect(session.state.runs[0].current).toBe(true);
});

test("notes, edits to the result, sorting and another model in view do not", async () => {
  const { session, after } = await solved();
  expect(await after((workbook) => workbook.type("Plan!H20", "a note"))).toBe(false);
  expect(await after((workbook) => workbook.type("Summary!H20", "7"))).toBe(false);
  const sort = (workbook) => {
    const { cells } = workbook.sheet("Plan");
    [cells[1], cells[2]] = [cells[2], cells[1]];
    workbook.emit("event", "rowSorted", workbook.sheet("Plan"), { address: "2:3" });
  };
  expect(await after(sort)).toBe(false);
  await session.insert({ kind: "paperPower" });
  await session.solve();
  expect(await after((workbook) => workbook.activate(workbook.sheet("Plan")))).toBe(false);
  expect(await after((workbook) => workbook.type("Plan!D2", "11")), "the example's result").toBe(false);
  expect(session.state.runs.map(({ current }) => current)).toEqual([true, false, false]);
});

test("an edit on a sheet that feeds the model marks it, and so does the loss of the model's sheet", async () => {
  const given = planWorkbook({ names: null, sheets: { Rates: [[1]] } });
  given.sheets.Plan[1][1] = { formula: "=Rates!A1" };
  const { after } = await solved(given);
  expect(await after((workbook) => workbook.activate(workbook.sheet("Rates")))).toBe(false);
  expect(await after((workbook) => workbook.type("Rates!A1", "2"))).toBe(true);
  expect(await after((workbook) => workbook.type("Rates!A1", "1"))).toBe(false);
  expect(await after((workbook) => workbook.deleteSheet(workbook.sheet("Plan")))).toBe(true);
});

test("that no plan exists goes out of date too", async () => {
  const given = planWorkbook();
  given.sheets.Plan[1][1] = given.sheets.Plan[2][1] = "x";
  const { session, after } = await solved(given);
  expect(session.state).toMatchObject({ activity: { kind: "noPlan" }, outOfDate: false });
  expect(await after((workbook) => workbook.type("Plan!B3", "3"))).toBe(true);
});
