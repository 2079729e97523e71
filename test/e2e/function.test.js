import { expect, test } from "vitest";
import { starterSheet } from "../../src/starters/starters";
import { workbookOfSheets } from "../host/index.js";
import { PAPER_EXAMPLES, planWorkbook } from "../session/workbooks.js";
import { useAddin } from "../support/browser.js";

const openAddin = useAddin();

test.each(PAPER_EXAMPLES)("the function gives the plan of $kind from one worker", async (example) => {
  const { excel, page, errors } = await openAddin({
    workbook: workbookOfSheets(starterSheet({ kind: example.kind })),
    blankArgument: 0,
    paneVisible: false,
  });
  let workers = 0;
  page.on("worker", () => workers++);
  const call = (output) =>
    excel.call(`=TRANSPORTDECOMP(Supply, Demand, Cost, SupplierWarehouses, ConsumerWarehouses, "${output}")`);
  expect(await Promise.all(["allocation", "total", "surplus", "shortfall"].map(call))).toEqual([
    { values: example.allocation },
    { values: [[expect.closeTo(example.total, 6)]] },
    { values: example.surplus.map((volume) => [volume]) },
    { values: [example.shortfall] },
  ]);
  expect(workers).toBe(1);
  expect(errors).toEqual([]);
});

test("a blank that arrives as 0 agrees with the ribbon, and errors keep their message", async () => {
  const { excel } = await openAddin({ workbook: planWorkbook(), blankArgument: 0 });
  const total = () => excel.call('=TRANSPORTDECOMP(Supply, Demand, Cost,,, "total")');
  excel.workbook.type("Plan!B2", "");
  await excel.click("solve");
  expect(excel.workbook.sheet("Summary").rows().flat()).toContain(95);
  expect(await total()).toEqual({ values: [[95]] });
  excel.workbook.type("Plan!B3", "");
  expect(await total()).toEqual({ error: "#N/A", message: expect.stringContaining("Lyon") });
  excel.workbook.sheet("Plan").put(1, 2, { error: "#REF!" });
  expect(await total()).toEqual({ error: "#VALUE!", message: expect.stringMatching(/Plan!C2.*#REF!/) });
});
