/* global Office, CustomFunctions */
import { describe, expect, test, vi } from "vitest";
import { openExcel } from "./index.js";
import { startExcel } from "./node.js";
import { failure, inExcel, sheetOf, write } from "./testing.js";

const addSheets = (...names) =>
  inExcel((context) => names.map((name) => context.workbook.worksheets.add(name)));

test("it reports ExcelApi 1.14, and its theme", async () => {
  await openExcel({ theme: "dark" });
  const { requirements, officeTheme } = Office.context;
  expect(["1.14", "1.15"].map((version) => requirements.isSetSupported("ExcelApi", version))).toEqual([
    true,
    false,
  ]);
  expect(officeTheme.bodyBackgroundColor).toBe("#262626");
});

test("a member that it lacks is reported even if the add-in catches the error", async () => {
  const excel = await startExcel();
  await failure(inExcel((context) => sheetOf(context).pivotTables.refreshAll()));
  expect(() => excel.throwIfGaps()).toThrow("lacks Worksheet.pivotTables");
});

describe("round trips", () => {
  test("what precedes a failure stays applied", async () => {
    const excel = await openExcel();
    expect(await failure(addSheets("A", "bad/name", "C"))).toBe("InvalidArgument");
    expect(excel.workbook.sheetNames).toEqual(["Sheet1", "A"]);
  });

  test.each([
    ["before", 0],
    ["midway", 2],
    ["after", 6],
  ])("a fault %s leaves %i of 6 sheets, and strikes once", async (when, count) => {
    const excel = await openExcel();
    excel.trips.fail(2, { when });
    await write("A1", [[1]]);
    expect(await failure(addSheets(..."ABCDEF"))).toBe("GeneralException");
    expect(excel.workbook.sheets).toHaveLength(1 + count);
    await write("A1", [[2]]);
    expect(excel.roundTrips).toBe(3);
  });

  test("an onward fault lasts until it is healed", async () => {
    const excel = await openExcel();
    excel.trips.fail((trip) => trip.actions.includes("Add"), { onward: true, code: "Timeout" });
    expect(await failure(write("A1", [[1]]))).toBeNull();
    expect(await failure(addSheets("A"))).toBe("Timeout");
    expect(await failure(write("A1", [[2]]))).toBe("Timeout");
    excel.trips.heal();
    expect(await failure(write("A1", [[3]]))).toBeNull();
  });

  test("a held one changes nothing until it is released", async () => {
    const excel = await openExcel();
    const { reached, release } = excel.trips.hold(1);
    const adding = addSheets("A");
    expect((await reached).writes).toBe(true);
    expect(excel.workbook.sheetNames).toEqual(["Sheet1"]);
    release();
    await adding;
    expect(excel.workbook.sheetNames).toEqual(["Sheet1", "A"]);
  });

  test("while a cell is being edited they fail, or wait if they asked to", async () => {
    const excel = await openExcel();
    const endEdit = excel.editCell();
    const waiting = inExcel((context) => context.workbook.worksheets.add("A"), { delayForCellEdit: true });
    expect(await failure(addSheets("B"))).toBe("InvalidOperationInCellEditMode");
    expect(excel.workbook.sheetNames).toEqual(["Sheet1"]);
    endEdit();
    await waiting;
    expect(excel.workbook.sheetNames).toEqual(["Sheet1", "A"]);
  });
});

test("events tell of the user's changes and of the add-in's own", async () => {
  const { workbook } = await openExcel();
  const heard = [];
  await inExcel(({ workbook: { worksheets } }) => {
    for (const event of ["onChanged", "onAdded", "onActivated", "onDeleted"]) {
      worksheets[event].add(async ({ type, address = "", triggerSource = "" }) =>
        heard.push(`${type} ${address} ${triggerSource}`.trim()),
      );
    }
  });
  workbook.type("B2", "5");
  await write("C3:D3", [[1, 2]]);
  workbook.activate(workbook.addSheet("A"));
  workbook.deleteSheet(workbook.sheet("Sheet1"));
  await vi.waitUntil(() => heard.length === 5, 60_000);
  expect(heard).toEqual([
    "WorksheetChanged B2 Unknown",
    "WorksheetChanged C3:D3 ThisLocalAddin",
    "WorksheetAdded",
    "WorksheetActivated",
    "WorksheetDeleted",
  ]);
});

test("a ribbon command can show the pane, and one that is not associated fails", async () => {
  const excel = await openExcel({ paneVisible: false });
  const shown = new Promise((resolve) => Office.addin.onVisibilityModeChanged(resolve));
  Office.actions.associate("go", (event) => Office.addin.showAsTaskpane().then(() => event.completed()));
  await excel.click("go");
  expect(excel.paneVisible).toBe(true);
  expect((await shown).visibilityMode).toBe("Taskpane");
  await expect(excel.click("missing")).rejects.toThrow("11101");
});

describe("custom functions", () => {
  const parameters = [{ dimensionality: "matrix" }, { optional: true }];
  const options = { cancelable: true, requiresParameterAddresses: true };
  const metadata = { functions: [{ id: "F", name: "F", parameters, options }] };
  const workbook = { sheets: { S: [[1, "", "x", { error: "#DIV/0!" }]] } };

  async function withFunction(implementation, more) {
    const excel = await openExcel({ workbook, metadata, ...more });
    CustomFunctions.associate("F", implementation);
    return excel;
  }

  test.each([null, "", 0])("a blank can arrive as %j", async (blankArgument) => {
    const spy = vi.fn(() => [[1, null]]);
    const excel = await withFunction(spy, { blankArgument });
    expect(await excel.call("=F(A1:C1)")).toEqual({ values: [[1, 0]] });
    const [grid, omitted, { parameterAddresses }] = spy.mock.calls[0];
    expect([grid, omitted, parameterAddresses]).toEqual([[[1, blankArgument, "x"]], null, ["S!A1:C1", ""]]);
  });

  test("an error in an argument reaches only a function that allows it", async () => {
    const codes = (grid) => [[`got ${grid[0][0].code}`]];
    expect((await (await withFunction(codes)).call("=F(D1)")).error).toBe("#DIV/0!");
    const excel = await withFunction(codes, { metadata: { ...metadata, allowErrorForDataTypeAny: true } });
    expect(await excel.call("=F(D1)")).toEqual({ values: [["got #DIV/0!"]] });
  });

  test("only Excel's own error class keeps its message, and a ragged result is an error", async () => {
    const excel = await withFunction(async ([[kind]]) => {
      if (kind === 1) throw new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, "why");
      if (kind === 2) throw new Error("why");
      return [[1, 2], [3]];
    });
    expect(
      await Promise.all(["=F(1)", "=F(2)", "=F(3)", "=G(1)", "=F(A:A)"].map((text) => excel.call(text))),
    ).toEqual([
      { error: "#N/A", message: "why" },
      { error: "#VALUE!", message: "" },
      { error: "#VALUE!", message: "" },
      { error: "#NAME?", message: "" },
      { error: "#CALC!", message: "" },
    ]);
  });

  test("a call can be cancelled", async () => {
    const cancelled = vi.fn();
    const excel = await withFunction(
      (grid, omitted, invocation) => new Promise(() => (invocation.onCanceled = cancelled)),
    );
    const call = excel.call("=F(1)");
    await call.cancel();
    await vi.waitUntil(() => cancelled.mock.calls.length > 0, 60_000);
    expect(await call).toEqual({ cancelled: true });
  });
});
