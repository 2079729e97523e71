import * as XLSX from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { openExcel, workbookOfXlsx } from "./index.js";
import { failure, inExcel, sheetOf, write } from "./testing.js";

const addSheet = (name) => inExcel((context) => context.workbook.worksheets.add(name));
const named = (name) => inExcel((context) => context.workbook.names.getItem(name).load("type,value,formula"));

describe("sheets", () => {
  test.each(["", "a".repeat(32), "a/b", "a\\b", "a?", "a*", "a:b", "[a]", "'a", "a'", "History"])(
    "%j is no name for one",
    async (name) => {
      await openExcel();
      expect(await failure(addSheet(name))).toBe("InvalidArgument");
    },
  );

  test("names are unique in any letter case", async () => {
    await openExcel();
    expect(await failure(addSheet("SHEET1"))).toBe("ItemAlreadyExists");
  });

  test("their custom properties have short keys, in any letter case", async () => {
    const excel = await openExcel();
    const mark = (key, value) => inExcel((context) => sheetOf(context).customProperties.add(key, value));
    await mark("Run", "1");
    await mark("RUN", "2");
    expect(await failure(mark("k".repeat(256), "3"))).toBe("InvalidArgument");
    expect([...excel.workbook.active.customProperties]).toEqual([["Run", "2"]]);
  });

  test("the last visible one cannot go", async () => {
    const excel = await openExcel({ workbook: { sheets: { A: [], B: [] } } });
    await inExcel((context) => (context.workbook.worksheets.getItem("B").visibility = "Hidden"));
    expect(await failure(inExcel((context) => sheetOf(context).delete()))).toBe("InvalidOperation");
    expect(excel.workbook.sheetNames).toEqual(["A", "B"]);
  });

  test("a protected workbook refuses to add, rename or delete one", async () => {
    await openExcel({ workbook: { sheets: { A: [], B: [] }, protected: true } });
    expect(await failure(addSheet("C"))).toBe("AccessDenied");
    expect(await failure(inExcel((context) => (sheetOf(context).name = "C")))).toBe("AccessDenied");
    expect(await failure(inExcel((context) => sheetOf(context).delete()))).toBe("AccessDenied");
  });
});

describe("names", () => {
  const workbook = {
    sheets: { A: [[1], [2], [3]], B: [] },
    names: {
      Plain: "A!A1:A2",
      "B!Local": "B!A1",
      Half: "=0.5",
      Word: '="max"',
      List: "={1,2}",
      Gone: "=#REF!$A$1",
      Grows: "=OFFSET(A!$A$1,0,0,COUNTA(A!$A:$A),1)",
      Both: "=A!$A$1,A!$A$3",
      Secret: { formula: "=1", visible: false },
    },
  };
  const rangeOf = (name) => inExcel((context) => context.workbook.names.getItem(name).getRangeOrNullObject());

  test.each([
    ["plain", "Range", "A!$A$1:$A$2"],
    ["Half", "Double", 0.5],
    ["Secret", "Integer", 1],
    ["Word", "String", "max"],
    ["List", "Array", 1],
    ["Gone", "Error", "#REF!"],
    ["Grows", "Range", "A!$A$1:$A$3"],
  ])("%s is of type %s", async (name, type, value) => {
    await openExcel({ workbook });
    expect((await named(name)).toJSON()).toMatchObject({ type, value });
  });

  test("constants and broken names have no range, and OFFSET and several areas throw", async () => {
    await openExcel({ workbook });
    for (const name of ["Half", "Gone"]) expect((await rangeOf(name)).isNullObject).toBe(true);
    for (const name of ["Grows", "Both"]) expect(await failure(rangeOf(name))).toBe("InvalidOperation");
  });

  test("each scope has its own", async () => {
    await openExcel({ workbook });
    expect(await failure(named("Local"))).toBe("ItemNotFound");
    const add = (name) =>
      inExcel((context) => context.workbook.worksheets.getItem("B").names.add(name, "=1"));
    expect(await failure(add("Plain"))).toBeNull();
    expect(await failure(add("LOCAL"))).toBe("ItemAlreadyExists");
    expect(await failure(add("AB12"))).toBe("InvalidArgument");
  });

  test("they follow a sheet that is renamed, and break when it is deleted", async () => {
    await openExcel({ workbook });
    await inExcel((context) => (sheetOf(context).name = "My plan"));
    expect((await named("Plain")).formula).toBe("='My plan'!$A$1:$A$2");
    await inExcel((context) => sheetOf(context).delete());
    expect((await named("Plain")).value).toBe("#REF!");
  });
});

test("a selection of several areas is no range", async () => {
  const excel = await openExcel();
  excel.workbook.select("A1", "C3:D4");
  expect(await failure(inExcel((context) => context.workbook.getSelectedRange()))).toBe("InvalidSelection");
});

test.each([
  ["a cell", () => write("A1", [[2]])],
  ["a format", () => inExcel((context) => (sheetOf(context).getRange("A1").format.wrapText = true))],
  ["a name", () => inExcel((context) => context.workbook.names.add("Cost", "=1"))],
  ["a setting", () => inExcel((context) => context.workbook.settings.add("key", 1))],
  ["a mark on a sheet", () => inExcel((context) => sheetOf(context).customProperties.add("key", "value"))],
  [
    "a chart",
    () => inExcel((context) => sheetOf(context).charts.add("Line", sheetOf(context).getRange("A1"))),
  ],
])("a snapshot notices %s", async (_, change) => {
  const { workbook } = await openExcel({ workbook: { sheets: { A: [[1]] } } });
  const before = workbook.snapshot();
  expect(workbook.snapshot()).toEqual(before);
  await change();
  expect(workbook.snapshot()).not.toEqual(before);
});

test("an .xlsx brings its cells, names and tables", async () => {
  const rows = [
    ["From", "Cost"],
    ["007", { t: "n", f: "1+2", v: 3 }],
    ["", { t: "e", v: 0x2a }],
  ];
  const file = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(rows), "My plan");
  file.Workbook = { Names: [{ Name: "solver_adj", Ref: "'My plan'!$B$2", Sheet: 0, Hidden: true }] };
  const parts = unzipSync(XLSX.write(file, { type: "buffer", bookType: "xlsx" }));
  expect(strFromU8(parts["xl/workbook.xml"])).toContain("solver_adj");
  parts["xl/tables/table1.xml"] = strToU8('<table displayName="Routes" ref="A1:B3" totalsRowCount="1"/>');
  parts["xl/worksheets/_rels/sheet1.xml.rels"] = strToU8(
    '<Relationships><Relationship Id="a" Type="relationships/table" Target="../tables/table1.xml"/></Relationships>',
  );

  const { workbook } = await openExcel({ workbook: workbookOfXlsx(zipSync(parts)) });
  expect(workbook.values("A2:B3")).toEqual([
    ["007", 3],
    ["", { error: "#N/A" }],
  ]);
  expect(workbook.snapshot().names).toMatchObject([{ name: "solver_adj", scope: "My plan", visible: false }]);
  const body = await inExcel((context) =>
    context.workbook.tables.getItem("routes").getDataBodyRange().load("address"),
  );
  expect(body.address).toBe("'My plan'!A2:B2");
});
