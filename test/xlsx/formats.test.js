import * as XLSX from "@e965/xlsx";
import { expect, test } from "vitest";
import { takeInventory } from "../../src/excel/inventory";
import { excelSource } from "../../src/excel/source";
import { openWorkbook } from "../../src/xlsx/source";
import { openExcel, workbookOfXlsx } from "../host/index.js";
import { partsOf, sourceOf, zipped } from "../support/workbooks";

const row = (columns, column = 0) => ({ sheet: "Plan", row: 0, column, rows: 1, columns });

test("a file and Excel give the same number formats", async () => {
  const formats = ["General", "0.00", "d-mmm", '#,##0" kg"', "[$€-407] 0.00"];
  const sheet = XLSX.utils.aoa_to_sheet([formats.map((z) => ({ t: "n", v: 4, z }))]);
  const bytes = XLSX.write(XLSX.utils.book_new(sheet, "Plan"), { type: "buffer" });
  await openExcel({ workbook: workbookOfXlsx(bytes) });
  for (const source of [openWorkbook(bytes), excelSource(null)])
    expect(await source.formats([row(6)])).toEqual([[[...formats, "General"]]]);
});

test("a linked Geography cell is the text that it shows, and another rich value stays an error", async () => {
  const cells = [1, 2].map((vm) => ({ xml: ` t="e" vm="${vm}"><v>#VALUE!</v>` }));
  const block = (i) => `<bk><extLst><ext uri="x"><xlrd:rvb i="${i}"/></ext></extLst></bk>`;
  const file = zipped({
    ...partsOf({ sheets: { Plan: [[...cells, { error: "#VALUE!" }]] } }),
    "xl/metadata.xml":
      '<metadata><metadataTypes><metadataType name="XLDAPR"/><metadataType name="XLRICHVALUE"/></metadataTypes>' +
      `<futureMetadata name="XLRICHVALUE">${block(2)}${block(1)}</futureMetadata>` +
      '<valueMetadata><bk><rc t="2" v="1"/></bk><bk><rc t="2" v="0"/></bk></valueMetadata></metadata>',
    "xl/richData/rdrichvaluestructure.xml":
      '<rvStructures><s t="_linkedentitycore"><k n="%EntityId" t="s"/><k n="_DisplayString" t="s"/></s>' +
      '<s t="_linkedentity"><k n="%cvi" t="r"/></s><s t="_error"><k n="errorType" t="i"/></s></rvStructures>',
    "xl/richData/rdrichvalue.xml":
      '<rvData><rv s="0"><v>a1</v><v>Trinidad &amp; Tobago</v></rv><rv s="1"><v>0</v></rv><rv s="2"><v>8</v></rv></rvData>',
  });
  const error = { error: "#VALUE!" };
  await openExcel({
    workbook: { sheets: { Plan: [[{ linked: "Trinidad & Tobago", ...error }, error, error]] } },
  });
  for (const source of [openWorkbook(file), excelSource(null)])
    expect(await source.values([row(3)])).toEqual([[["Trinidad & Tobago", error, error]]]);
});

test("a name of several rectangles gives them, and one with a formula gives that", async () => {
  const names = { Both: "'A, b'!$A$1:$B$1,'A, b'!$D$1,'A, b'!$F$1", Twice: "'A, b'!$A$1*2" };
  const sheets = { "A, b": [[4]] };
  const defined = Object.entries(names).map(([name, formula]) => [name, `=${formula}`]);
  await openExcel({ workbook: { sheets, names: Object.fromEntries(defined) } });
  for (const source of [sourceOf({ sheets, names }), excelSource(null)]) {
    const [both, twice] = await source.resolve(Object.keys(names).map((name) => ({ name, scope: null })));
    expect(both.areas).toEqual([row(2), row(1, 3), row(1, 5)].map((area) => ({ ...area, sheet: "A, b" })));
    expect(twice).toEqual({ kind: "constant", values: [[8]], formula: "='A, b'!$A$1*2" });
  }
});

test("a file and Excel both tell which sheets hide rows", async () => {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([[1], [2]]), "Whole");
  XLSX.utils.book_append_sheet(book, { ...book.Sheets.Whole, "!rows": [{}, { hidden: true }] }, "Filtered");
  const bytes = XLSX.write(book, { type: "buffer" });
  await openExcel({ workbook: workbookOfXlsx(bytes) });
  for (const { sheets } of [await openWorkbook(bytes).outline(), (await takeInventory()).outline])
    expect(sheets.filter(({ hidesRows }) => hidesRows).map(({ name }) => name)).toEqual(["Filtered"]);
});
