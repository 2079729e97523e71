import { expect, test } from "vitest";
import { readEntries, writeEntries } from "../../src/excel/entries";
import { openExcel } from "../host/index.js";

test("every kind of cell is put back exactly, also in pieces", async () => {
  const kinds = ["", 0, 1 / 3, true, "007", "=1+1", "'", "#N/A", { error: "#N/A" }, { formula: '="x"' }];
  const rows = Array.from({ length: 60 }, (_, row) => kinds.map((_, k) => kinds[(row + k) % kinds.length]));
  const { workbook, trips } = await openExcel({ workbook: { sheets: { Plan: rows } }, payloadLimit: 4000 });
  const areas = [0, 4].map((column) => ({
    sheet: "Plan",
    row: 0,
    column,
    rows: 60,
    columns: column ? 6 : 4,
  }));
  const before = workbook.snapshot();
  const old = await readEntries(areas);
  const numbers = old.map((_, at) => at + 0.123456789);
  await writeEntries(areas, numbers, old);
  expect(trips.log.filter(({ writes }) => writes).length).toBeGreaterThan(2);
  expect([...workbook.values("Plan!A1:D60").flat(), ...workbook.values("Plan!E1:J60").flat()]).toEqual(
    numbers,
  );
  await writeEntries(areas, old, numbers);
  expect(workbook.snapshot()).toEqual(before);
});
