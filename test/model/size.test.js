import { expect, test } from "vitest";
import { parseArea } from "../../src/workbook/address";
import { readModel } from "../../src/model/read-model";
import { times } from "../support/random";
import { like } from "./support";

/** A tableau of any size whose cells are made as they are asked for. */
function generated(m, n, names) {
  const used = { sheet: "P", row: 0, column: 0, rows: m + 2, columns: n + 2 };
  const cell = (row, column) => {
    if (row === 0) return column === 0 ? "" : column > n ? "Supply" : `Store ${column}`;
    if (column === 0) return row > m ? "Demand" : `Plant ${row}`;
    return row > m && column > n ? "" : 1 + ((row * 31 + column * 17) % 97);
  };
  const box = (row, column, rows, columns) => ({ sheet: "P", row, column, rows, columns });
  const areas = names
    ? { Supply: box(1, n + 1, m, 1), Demand: box(m + 1, 1, 1, n), Cost: box(1, 1, m, n), ...names }
    : {};
  const source = {
    cellsRead: 0,
    formatsRead: 0,
    outline: async () => ({
      sheets: [{ name: "P", hidden: false, used }],
      activeSheet: "P",
      names: Object.keys(areas).map((name) => ({ name, scope: null })),
      tables: [],
      separators: null,
    }),
    resolve: async (wanted) => wanted.map(({ name }) => ({ kind: "area", area: areas[name] })),
    values: async (wanted) =>
      wanted.map(({ row, column, rows, columns }) => {
        source.cellsRead += rows * columns;
        return times(rows, (down) => times(columns, (across) => cell(row + down, column + across)));
      }),
    formats: async (wanted) =>
      wanted.map(({ rows, columns }) => {
        source.formatsRead += rows * columns;
        return times(rows, () => times(columns, () => "General"));
      }),
  };
  return source;
}

test.each([
  [3000, 3000],
  [2001, 2500],
])("%d × %d routes are refused before they are read", async (m, n) => {
  const source = generated(m, n, {});
  expect((await readModel(source)).faults).toMatchObject([
    { input: "Cost", message: like(/the most is 5,000,000/) },
  ]);
  expect(source.cellsRead).toBeLessThan(100_000);
});

test("a sheet that is too large is not searched", async () => {
  const source = generated(3000, 3000);
  expect([(await readModel(source)).message, source.cellsRead]).toEqual([
    like(/at most 5,000,000 routes/),
    0,
  ]);
});

test("exactly 5,000,000 routes are read, in whole columns with their labels", async () => {
  const { model } = await readModel(generated(2000, 2500, { Cost: parseArea("A:CRE", "P") }));
  expect([model.network.routes.cost.length, model.consumers.at(-1)]).toEqual([5_000_000, "Store 2500"]);
});

test.each([
  ["with names", {}],
  ["without", undefined],
])("other tasks run while a million routes are read %s", async (_, names) => {
  let turns = 0;
  const timer = setInterval(() => turns++, 0);
  const { model } = await readModel(generated(1000, 1000, names));
  clearInterval(timer);
  expect(model.network.routes.cost[999_999]).toBe(1 + (48_000 % 97));
  expect(turns).toBeGreaterThan(1);
});

test("of a million cells, few formats are read", async () => {
  const source = generated(1000, 1000, {});
  await readModel(source);
  expect(source.formatsRead / source.cellsRead).toBeLessThan(0.03);
});

test("100,000 lanes between 300 and 20,000 places are that many routes, and other tasks run meanwhile", async () => {
  const lanes = times(100_000, (k) => [`Plant ${(7 * k) % 300}`, `Store ${Math.floor(k / 5)}`, 1 + (k % 97)]);
  const sheets = {
    R: [["From", "To", "Cost"], ...lanes],
    S: [["Plant", "Supply"], ...times(300, (i) => [`Plant ${i}`, 500])],
    D: [["Store", "Demand"], ...times(20_000, (j) => [`Store ${j}`, 3])],
  };
  const used = (sheet) => ({
    sheet,
    row: 0,
    column: 0,
    rows: sheets[sheet].length,
    columns: sheets[sheet][0].length,
  });
  const source = {
    outline: async () => ({
      sheets: Object.keys(sheets).map((name) => ({ name, hidden: false, used: used(name) })),
      activeSheet: "R",
      names: [],
      tables: [],
      separators: null,
    }),
    values: async (wanted) => wanted.map(({ sheet }) => sheets[sheet]),
    formats: generated(1, 1).formats,
  };
  let turns = 0;
  const timer = setInterval(() => turns++, 0);
  const { network } = (await readModel(source)).model;
  clearInterval(timer);
  expect([network.places.length, network.routes.cost.length]).toEqual([20_300, 100_000]);
  expect(turns).toBeGreaterThan(5);
});
