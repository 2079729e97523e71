import { describe, expect, test } from "vitest";
import { openExcel } from "./index.js";
import { failure, inExcel, read, sheetOf, write } from "./testing.js";

describe("writing", () => {
  test.each([
    ["=1+1", 2, "Double"],
    ["+44", 44, "Double"],
    ["007", 7, "Double"],
    ["1,234.5", 1234.5, "Double"],
    ["50%", 0.5, "Double"],
    ["2024-01-31", 45322, "Double"],
    ["true", true, "Boolean"],
    ["#N/A", "#N/A", "Error"],
    ["-Lyon", "#NAME?", "Error"],
    ["@x", "#NAME?", "Error"],
    ["'=1+1", "=1+1", "String"],
    ["'#N/A", "#N/A", "String"],
    ["''quoted'", "'quoted'", "String"],
    ["Turin", "Turin", "String"],
    ["", "", "Empty"],
  ])("%j becomes %j", async (input, value, type) => {
    await openExcel();
    await write("A1", [[input]]);
    expect(await read("A1", "values,valueTypes")).toEqual({ values: [[value]], valueTypes: [[type]] });
  });

  test("1-2 becomes a date, unless the cell is formatted as text", async () => {
    await openExcel();
    await inExcel((context) => (sheetOf(context).getRange("B1").numberFormat = [["@"]]));
    await write("A1:B1", [["1-2", "1-2"]]);
    expect((await read("A1:B1")).values).toEqual([[expect.any(Number), "1-2"]]);
  });

  test("null and NaN leave a cell as it was, and an empty text clears it", async () => {
    await openExcel({ workbook: { sheets: { S: [[1, 2, 3]] } } });
    await write("A1:C1", [[null, NaN, ""]]);
    expect((await read("A1:C1")).values).toEqual([[1, 2, ""]]);
  });

  test.each([
    ["too few rows", "A1:B2", [[1, 2]]],
    ["a ragged grid", "A1:B2", [[1, 2], [3]]],
    ["a flat list", "A1:B1", [1, 2]],
    ["a large grid of the wrong size", "A1:B900", Array(1000).fill([1, 2])],
    ["a whole column", "A:A", 1],
    ["a broken formula", "A1", [["=1+"]]],
    ["text beyond 32,767 characters", "A1", [["a".repeat(32_768)]]],
  ])("%s is refused", async (_, address, values) => {
    const excel = await openExcel();
    expect(await failure(write(address, values))).toBe("InvalidArgument");
    expect(excel.workbook.active.rows()).toEqual([]);
  });

  test("a protected sheet refuses values and formats", async () => {
    const excel = await openExcel();
    excel.workbook.active.protected = true;
    expect(await failure(write("A1", [[1]]))).toBe("AccessDenied");
    const embolden = (context) => (sheetOf(context).getRange("A1").format.font.bold = true);
    expect(await failure(inExcel(embolden))).toBe("AccessDenied");
  });

  test("formats lie on top of one another, and bad ones are refused", async () => {
    const excel = await openExcel();
    const paint = (address, colour) =>
      inExcel((context) => (sheetOf(context).getRange(address).format.fill.color = colour));
    await paint("A1:B1", "#111111");
    await paint("B1", "#222222");
    const colours = ["A1", "B1", "C1"].map((cell) => excel.workbook.active.format(cell, "fill.color"));
    expect(colours).toEqual(["#111111", "#222222", undefined]);
    expect(await failure(paint("A1", "#12"))).toBe("InvalidArgument");
  });

  test("a merge keeps only its first cell", async () => {
    const excel = await openExcel({ workbook: { sheets: { S: [["a", "b", "c"]] } } });
    await inExcel((context) => sheetOf(context).getRange("A1:B1").merge());
    expect(excel.workbook.values("A1:C1")).toEqual([["a", "", "c"]]);
  });
});

describe("reading", () => {
  test.each(["A:A", "1:1", "A1:E1000001"])("the values of %s are null", async (address) => {
    await openExcel();
    expect((await read(address)).values).toBeNull();
  });

  test("formulas are calculated, and listed beside constants", async () => {
    const rows = [
      [2, 3, { formula: "=SUMPRODUCT(A1:B1,A1:B1)-2^2" }, { formula: "=VLOOKUP(1,A:B,2)", value: 8 }],
    ];
    await openExcel({ workbook: { sheets: { S: rows } } });
    expect(await read("B1:D1", "values,formulas")).toEqual({
      values: [[3, 9, 8]],
      formulas: [[3, rows[0][2].formula, rows[0][3].formula]],
    });
  });

  test("the used range counts formats unless told not to", async () => {
    await openExcel({ workbook: { sheets: { "It's": [[], ["", 1]], Blank: [] } } });
    const [all, values, blank] = await inExcel((context) => {
      const sheet = sheetOf(context);
      sheet.getRange("D4").format.font.bold = true;
      const none = context.workbook.worksheets.getItem("blank").getUsedRangeOrNullObject();
      return [sheet.getUsedRange().load("address"), sheet.getUsedRange(true).load("address"), none];
    });
    expect([all.address, values.address, blank.isNullObject]).toEqual(["'It''s'!B2:D4", "'It''s'!B2", true]);
  });
});

describe("size", () => {
  const block = (rows) => Array.from({ length: rows }, () => Array(1000).fill(1234.5));

  test("a million cells pass in pieces, but not in one request or one reply", async () => {
    const excel = await openExcel();
    expect(await failure(write("A1:ALL1000", block(1000)))).toBe("RequestPayloadSizeLimitExceeded");
    expect(excel.workbook.active.usedBox()).toBeNull();
    await write("A1:ALL500", block(500));
    await write("A501:ALL1000", block(500));
    expect(await failure(read("A1:ALL1000"))).toBe("ResponsePayloadSizeLimitExceeded");
    expect((await read("ALK1000:ALM1000")).values).toEqual([[1234.5, 1234.5, ""]]);
  });

  test("the limit counts bytes, not characters", async () => {
    await openExcel({ payloadLimit: 3000 });
    await write("A1", [["a".repeat(1500)]]);
    expect(await failure(write("A1", [["я".repeat(1500)]]))).toBe("RequestPayloadSizeLimitExceeded");
  });
});
