import { expect, test } from "vitest";
import { addSheets } from "../../src/excel/add-sheets";
import { openExcel } from "../host/index.js";

const box = (row, column, rows, columns) => ({ row, column, rows, columns });
const plain = (name, rows) => ({ name, rows, styles: [], widths: [] });

test("a sheet gets its cells, look, chart and names", async () => {
  const { workbook } = await openExcel();
  const style = {
    bold: true,
    fill: "#EEEEEE",
    align: "right",
    numberFormat: "0.00",
    wrap: true,
    borderBottom: "#111111",
  };
  await addSheets(
    [
      {
        name: "Stock",
        rows: [["Place", "Volume"], ["Turin", 2], [], ["Twice", { formula: "=B2*2" }]],
        styles: [{ box: box(0, 0, 2, 2), style }],
        widths: [{ column: 0, columns: 2, width: 10 }],
        heights: [{ row: 0, height: 30 }],
        merges: [box(2, 0, 1, 2)],
        freeze: { rows: 1, columns: 1 },
        hideGridlines: true,
        charts: [{ title: "Volumes", data: box(0, 0, 2, 2), over: box(5, 0, 10, 6) }],
        names: [{ name: "Supply", box: box(1, 1, 1, 1) }],
      },
    ],
    {},
  );
  const sheet = workbook.sheet("Stock");
  expect(workbook.active).toBe(sheet);
  expect(sheet.rows()).toEqual([
    ["Place", "Volume"],
    ["Turin", 2],
    ["", ""],
    ["Twice", 4],
  ]);
  const keys = ["font.bold", "fill.color", "horizontalAlignment", "numberFormat", "wrapText"];
  expect(keys.map((key) => sheet.format("B2", key))).toEqual([true, "#EEEEEE", "Right", "0.00", true]);
  expect([sheet.format("B1", "columnWidth"), sheet.format("A1", "rowHeight")]).toEqual([56.25, 30]);
  expect(sheet.format("B3", "merged")).toBe("A3:B3");
  expect(sheet).toMatchObject({ frozen: { rows: 1, columns: 1 }, showGridlines: false });
  expect(JSON.stringify(sheet.charts)).toMatch(/ColumnClustered.*Volumes/);
  expect(workbook.snapshot().names).toMatchObject([
    { name: "Supply", scope: "Stock", formula: "=Stock!$B$2" },
  ]);
});

test("text stays text, also beside a formula", async () => {
  const labels = [
    "=1+1",
    "+44",
    "-x",
    "@x",
    "007",
    "1-2",
    "2026-01-02",
    "TRUE",
    "#N/A",
    "50%",
    "'quoted'",
    "<img src=x>",
  ];
  const { workbook } = await openExcel();
  await addSheets([plain("A", [labels]), plain("B", [labels, [{ formula: "=1" }]])], {});
  expect(workbook.sheet("A").cells[0]).toEqual(labels);
  expect(workbook.sheet("B").cells[0]).toEqual(labels);
});

test("a refused request is sent again in smaller pieces, and nothing is drawn twice", async () => {
  const rows = Array.from({ length: 200 }, (_, i) =>
    Array.from({ length: i < 100 ? 60 : 3 }, (_, j) => i + j / 7),
  );
  const charts = [{ title: "Once", data: box(0, 0, 2, 2), over: box(5, 0, 10, 6) }];
  const { workbook, trips } = await openExcel({ payloadLimit: 20_000 });
  await addSheets([{ ...plain("Big", rows), charts }], {});
  expect(trips.log.some(({ bytes }) => bytes > 20_000)).toBe(true);
  expect(workbook.sheet("Big").cells.map((row) => row.filter((cell) => cell !== ""))).toEqual(rows);
  expect(workbook.sheet("Big").charts).toHaveLength(1);
});

test("long text in any script stays under Excel's limit at the first try", async () => {
  const { trips } = await openExcel();
  await addSheets([plain("Long", Array(300).fill(["倉".repeat(10_000)]))], {});
  expect(Math.max(...trips.log.map(({ bytes }) => bytes))).toBeLessThan(5_000_000);
});

test("a number that Excel would leave blank stops the writing", async () => {
  const { workbook } = await openExcel();
  await expect(addSheets([plain("Bad", [[NaN]])], {})).rejects.toThrow("NaN");
  expect(workbook.sheetNames).toEqual(["Sheet1"]);
});

test("sheets are marked unfinished until all are complete, and step round a name taken meanwhile", async () => {
  const { workbook, trips } = await openExcel();
  const { reached, release } = trips.hold(({ writes, actions }) => writes && actions.includes("Name"));
  const adding = addSheets([plain("Summary", [[1]]), plain("Allocation", [[2]])], {});
  await reached;
  expect(workbook.sheetNames.slice(1)).toEqual([
    expect.stringMatching(/^UNFINISHED Summary /),
    expect.stringMatching(/^UNFINISHED Allocation /),
  ]);
  workbook.addSheet("summary").fill("A1", [["hers"]]);
  release();
  await adding;
  expect(workbook.sheetNames).toEqual(["Sheet1", "Summary (2)", "Allocation (2)", "summary"]);
});
