import { describe, expect, test } from "vitest";
import { takeInventory } from "../../src/excel/inventory";
import { excelSource } from "../../src/excel/source";
import { readModel } from "../../src/model/read-model";
import { formulas } from "./naming.js";
import { openSession } from "./support.js";
import { planWorkbook } from "./workbooks.js";

const power = (coefficient, exponent = 1) => ({ shape: "power", coefficient, exponent });

async function warehousesOn(activeSheet = "Plan") {
  const { outline } = await takeInventory();
  const { places } = (await readModel(excelSource({ ...outline, activeSheet }))).model.network;
  const side = (quantity) => {
    const rows = places.filter((place) => quantity in place).map(({ warehouse }) => warehouse);
    return rows.every((row) => row === undefined) ? undefined : rows;
  };
  return { supplierWarehouses: side("supply"), consumerWarehouses: side("demand") };
}

test("an example redefines none of the user's names, and does not leak into the user's model", async () => {
  const { session, workbook } = await openSession();
  const before = formulas(workbook);
  await session.insert({ kind: "paperPower" });
  expect(formulas(workbook)).toMatchObject(before);
  workbook.activate(workbook.sheet("Plan"));
  await session.solve();
  expect(session.state.activity.digest.total).toBe(55);
});

test("a template that is too large is refused in plain words", async () => {
  const { session, workbook } = await openSession();
  await expect(session.insert({ kind: "template", suppliers: 9000, consumers: 9000 })).rejects.toThrow(
    /^(?!Something)/,
  );
  expect(workbook.sheetNames).toEqual(["Plan"]);
});

test("a fault's cell is selected, unless its sheet is hidden or gone", async () => {
  const { session, workbook } = await openSession(planWorkbook({ sheets: { Other: [], Hidden: [] } }));
  workbook.setVisibility(workbook.sheet("Hidden"), "Hidden");
  await session.select({ sheet: "Other", row: 1, column: 2, rows: 1, columns: 1 });
  expect(workbook.selectedAddress).toBe("Other!C2");
  await expect(session.showSheet("Hidden")).rejects.toThrow("is hidden");
  await expect(session.showSheet("Gone")).rejects.toThrow("renamed or deleted");
});

describe("setWarehouse", () => {
  const withTable = (rows, address, more = {}) =>
    planWorkbook({ sheets: { Store: rows }, names: { SupplierWarehouses: address, ...more } });

  test("for a first supplier keeps the others' unshipped stock free", async () => {
    const { session, workbook } = await openSession();
    const { written } = await session.setWarehouse("supplier", 1, power(2, 2), false);
    expect((await warehousesOn()).supplierWarehouses).toMatchObject([power(0), power(2, 2)]);
    expect(workbook.active.name).toBe(written.sheet);
    expect(session.state.survey.inputs.map(({ name }) => name)).toContain("SupplierWarehouses");
  });

  test("for a first consumer keeps the others' demand met in full, and the next fills its blank row", async () => {
    const { session, workbook } = await openSession();
    await session.setWarehouse("consumer", 0, power(5), false);
    expect((await warehousesOn()).consumerWarehouses).toMatchObject([power(5), null]);
    const formula = { shape: "formula", formula: "-0+2*y", limit: 4 };
    expect(await session.setWarehouse("consumer", 1, formula, false)).toHaveProperty("written");
    expect((await warehousesOn()).consumerWarehouses).toMatchObject([power(5), formula]);
    expect(workbook.sheetNames).toHaveLength(2);
  });

  test("for one consumer in a shortage is refused, as no rows for the others mean the same", async () => {
    const { session, workbook } = await openSession();
    workbook.type("Plan!B4", "100");
    await expect(session.setWarehouse("consumer", 0, power(5), false)).rejects.toThrow("all consumers first");
    await session.setWarehouse("consumer", null, power(5), false);
    expect((await warehousesOn()).consumerWarehouses).toMatchObject([power(5), power(5)]);
  });

  test("asks before overwriting, and finds the row by its label", async () => {
    const { session, workbook } = await openSession(
      withTable(
        [
          ["Genoa", 7, 1],
          ["Turin", 3, 1],
        ],
        "Store!B1:C2",
      ),
    );
    const before = workbook.snapshot();
    expect(await session.setWarehouse("supplier", 0, power(9, 2), false)).toEqual({
      existing: "Store!B2:C2",
    });
    expect(workbook.snapshot()).toEqual(before);
    await session.setWarehouse("supplier", 0, power(9, 2), true);
    expect(workbook.sheet("Store").rows()).toEqual([
      ["Genoa", 7, 1],
      ["Turin", 9, 2],
    ]);
  });

  test.each([
    ["has one row for all", withTable([[3, 2]], "Store!A1:B1"), power(9)],
    [
      "has too few columns",
      withTable(
        [
          [3, 2, "note"],
          [3, 2, "note"],
        ],
        "Store!A1:B2",
      ),
      { shape: "exp", coefficient: 1, rate: 0.5 },
    ],
    [
      "serves both sides",
      withTable(
        [
          [3, 2],
          [3, 2],
        ],
        "Store!A1:B2",
        { ConsumerWarehouses: "Store!A1:B2" },
      ),
      power(9),
    ],
  ])("leaves a table that %s as it is, and asks before moving the name", async (_, given, warehouse) => {
    const { session, workbook } = await openSession(given);
    const [before, { consumerWarehouses }] = [workbook.snapshot(), await warehousesOn()];
    const { existing } = await session.setWarehouse("supplier", 0, warehouse, false);
    expect(existing).toContain("the name SupplierWarehouses (Store!A1:B");
    expect(workbook.snapshot()).toEqual(before);
    await session.setWarehouse("supplier", 0, warehouse, true);
    const after = await warehousesOn();
    expect(after.supplierWarehouses).toMatchObject([warehouse, power(3, 2)]);
    expect(after.consumerWarehouses).toEqual(consumerWarehouses);
    expect(workbook.snapshot().sheets.slice(0, 2)).toEqual(before.sheets);
  });

  test("counts a formula that shows nothing as the user's", async () => {
    const { session } = await openSession(
      withTable(
        [
          [{ formula: '=""' }, ""],
          [3, 1],
        ],
        "Store!A1:B2",
      ),
    );
    expect(await session.setWarehouse("supplier", 0, power(9), false)).toEqual({ existing: "Store!A1:B1" });
  });

  test("on one sheet's model leaves another's alone, and stays with it", async () => {
    const { session, workbook } = await openSession();
    await session.insert({ kind: "template", suppliers: 2, consumers: 2 });
    const template = workbook.active.name;
    workbook.active.fill("B4", [
      [4, 9, 2],
      [9, 4, 2],
      [2, 2],
    ]);
    await session.setWarehouse("supplier", null, power(2), false);
    expect((await warehousesOn(template)).supplierWarehouses).toMatchObject([power(2), power(2)]);
    expect((await warehousesOn("Plan")).supplierWarehouses).toBeUndefined();
    await session.solve();
    expect(session.state.activity.digest.total).toBe(16);
  });

  test("works on a model that was found without names", async () => {
    const { session } = await openSession(planWorkbook({ names: null }));
    await session.setWarehouse("supplier", null, power(2), false);
    expect((await warehousesOn()).supplierWarehouses).toMatchObject([power(2), power(2)]);
  });

  test("writes nothing for a cost that is not convex, a place that has changed, or a protected sheet", async () => {
    const { session, workbook } = await openSession(
      withTable(
        [
          [3, 1],
          [3, 1],
        ],
        "Store!A1:B2",
      ),
    );
    await session.solve();
    workbook.sheet("Store").protected = true;
    workbook.sheet("Plan").put(2, 0, "Milan");
    const before = workbook.snapshot();
    await expect(session.setWarehouse("supplier", 1, power(1), true)).rejects.toThrow(
      "Choose the supplier again",
    );
    await expect(
      session.setWarehouse("supplier", 0, { shape: "formula", formula: "SQRT(y)" }, true),
    ).rejects.toThrow("convex");
    await expect(session.setWarehouse("supplier", 0, power(1), true)).rejects.toThrow("protected");
    expect(workbook.snapshot()).toEqual(before);
  });
});
