import { expect, test } from "vitest";
import { referenceTo } from "../../src/workbook/constant";
import { takeInventory } from "../../src/excel/inventory";
import { resolveNames } from "../../src/excel/names";
import { readFormulas, readValues } from "../../src/excel/read-cells";
import { parseArea } from "../../src/workbook/address";
import { openExcel } from "../host/index.js";

const area = (address) => parseArea(address, "Data");
const grid = (rows, columns) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => i * columns + j + 1 / 3));

test("the outline has sheets, names in both scopes, tables and separators after two round trips", async () => {
  const excel = await openExcel({
    workbook: {
      sheets: { "It's here": [[], ["", "From", "To"], ["", "a", "b"]], Empty: [] },
      names: { Cost: "'It''s here'!B3", "Empty!solver_num": { formula: "=2", visible: false } },
      tables: { Routes: "'It''s here'!B2:C3" },
      separators: { decimal: ",", thousands: "." },
    },
  });
  excel.workbook.setVisibility(excel.workbook.sheet("Empty"), "Hidden");
  const used = { sheet: "It's here", row: 1, column: 1, rows: 2, columns: 2 };
  expect((await takeInventory()).outline).toEqual({
    sheets: [
      { name: "It's here", hidden: false, used },
      { name: "Empty", hidden: true, used: null },
    ],
    activeSheet: "It's here",
    names: [
      { name: "Cost", scope: null },
      { name: "solver_num", scope: "Empty" },
    ],
    tables: [{ name: "Routes", area: used, hasHeaders: true, hasTotals: false }],
    separators: { decimal: ",", thousands: "." },
  });
  expect(excel.roundTrips).toBe(2);
});

test("an error value differs from text that looks like one", async () => {
  await openExcel({ workbook: { sheets: { Data: [[{ error: "#N/A" }, "#N/A", "#1 plant", "", true, 0]] } } });
  expect(await readValues([area("A1:F1")])).toEqual([[[{ error: "#N/A" }, "#N/A", "#1 plant", "", true, 0]]]);
});

test("a formula differs from text that looks like one", async () => {
  await openExcel({ workbook: { sheets: { Data: [[2, { formula: "=A1" }, "=A1"]] } } });
  expect(await readFormulas([area("A1:C1")])).toEqual([[["", "=A1", ""]]]);
});

test("large and small areas share round trips of at most 100,000 cells", async () => {
  const rows = grid(500, 500);
  const excel = await openExcel({ workbook: { sheets: { Data: rows } } });
  const progress = [];
  const areas = ["A1:B1", "A1:SF500", "C2:C3"].map(area);
  const read = await readValues(areas, { onProgress: (done, of) => progress.push(done / of) });
  expect(JSON.stringify(read)).toBe(
    JSON.stringify([[rows[0].slice(0, 2)], rows, [[rows[1][2]], [rows[2][2]]]]),
  );
  expect(excel.roundTrips).toBe(3);
  expect(progress.at(-1)).toBe(1);
});

test("a refused reply is asked for again in smaller pieces, down to parts of a row", async () => {
  const rows = grid(3, 700);
  await openExcel({ workbook: { sheets: { Data: rows } }, payloadLimit: 4000 });
  expect(await readValues([{ sheet: "Data", row: 0, column: 0, rows: 3, columns: 700 }])).toEqual([rows]);
});

test("a single cell that is too large ends the retries", async () => {
  await openExcel({ workbook: { sheets: { Data: [[1, "x".repeat(9000)]] } }, payloadLimit: 4000 });
  await expect(readValues([area("A1:B1")])).rejects.toMatchObject({
    code: "ResponsePayloadSizeLimitExceeded",
  });
});

test("a name that Excel throws on does not sink the others", async () => {
  const names = {
    Plain: "Data!A1:B2",
    Split: "=Data!$A$1,Data!$B$2",
    Whole: "=Data!$A:$A",
    Moving: "=OFFSET(Data!$A$1,0,0,2,1)",
    Gone: "=#REF!",
    Lot: "=0.5",
    Sense: '="max"',
    List: "={1,2;3,4}",
  };
  await openExcel({ workbook: { sheets: { Data: grid(2, 2) }, names } });
  expect(await resolveNames(Object.keys(names).map((name) => ({ name, scope: null })))).toEqual([
    { kind: "area", area: area("A1:B2") },
    {
      kind: "broken",
      reason: "is not one rectangle of cells in this workbook",
      areas: [area("A1"), area("B2")],
    },
    { kind: "area", area: area("A:A") },
    { kind: "area", area: area("A1:A2") },
    { kind: "broken", reason: "points to deleted cells (#REF!)", formula: "=#REF!" },
    { kind: "constant", values: [[0.5]], formula: "=0.5" },
    { kind: "constant", values: [["max"]], formula: '="max"' },
    {
      kind: "constant",
      values: [
        [1, 2],
        [3, 4],
      ],
      formula: "={1,2;3,4}",
    },
  ]);
});

test("a failing Excel is not blamed on a name", async () => {
  const excel = await openExcel({ workbook: { sheets: { Data: [[1]] }, names: { Cost: "Data!A1" } } });
  excel.trips.fail(1, { onward: true });
  await expect(resolveNames([{ name: "Cost", scope: null }])).rejects.toMatchObject({
    code: "GeneralException",
  });
});

test.each([
  ["'Q1 2025!'!B2:AA10", "='Q1 2025!'!$B$2:$AA$10"],
  ["Data!C:D", "=Data!$C:$D"],
  ["Data!3:3", "=Data!$3:$3"],
])("a name for %s is absolute", (address, formula) => {
  expect(`=${referenceTo(area(address))}`).toBe(formula);
});

test("only an array constant is asked for its values, since other names crash Excel", async () => {
  await openExcel({ workbook: { names: { Text: '={"a(b}",1}', Worked: "=IF(TRUE,{1,2})" } } });
  expect(await resolveNames(["Text", "Worked"].map((name) => ({ name, scope: null })))).toMatchObject([
    { kind: "constant", values: [["a(b}", 1]] },
    { kind: "broken", reason: expect.stringContaining("unless it stands in cells") },
  ]);
});
