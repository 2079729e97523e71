import { expect, test } from "vitest";
import { readModel } from "../../../src/model/read-model";
import { columnName } from "../../../src/workbook/address";
import { times } from "../../support/random";

/** A source without a file, which at this size would take longer to write than to read. */
function gridSource(size) {
  const last = columnName(size - 1);
  const blank = (count) => times(count, () => "");
  const values = [
    ...times(size, (i) => [...times(size, (j) => 1 + ((i * j) % 97)), "", ""]),
    ...times(size, () => [...times(size, () => 1), size, 2 * size]),
    [...times(size, () => size), "", ""],
    [...times(size, () => size), "", ""],
  ];
  values[0][size] = values
    .slice(0, size)
    .flat()
    .reduce((sum, cost) => sum + Number(cost), 0);
  const formulas = [
    [...blank(size), `=SUMPRODUCT(A1:${last}${size},A${size + 1}:${last}${2 * size})`, ""],
    ...times(size - 1, () => blank(size + 2)),
    ...times(size, (i) => [...blank(size), `=SUM(A${size + i + 1}:${last}${size + i + 1})`, ""]),
    [...times(size, (j) => `=SUM(${columnName(j)}${size + 1}:${columnName(j)}${2 * size})`), "", ""],
    blank(size + 2),
  ];
  const area = (row, column, rows, columns) => ({
    kind: "area",
    area: { sheet: "Plan", row, column, rows, columns },
  });
  const number = (value) => ({ kind: "constant", values: [[value]] });
  const plan = area(size, 0, size, size);
  const names = {
    ...{ adj: plan, opt: area(0, size, 1, 1), typ: number(2), num: number(3) },
    ...{ lhs1: area(size, size, size, 1), rel1: number(1), rhs1: area(size, size + 1, size, 1) },
    ...{ lhs2: area(2 * size, 0, 1, size), rel2: number(3), rhs2: area(2 * size + 1, 0, 1, size) },
    ...{ lhs3: plan, rel3: number(1), rhs3: number(60) },
  };
  return {
    outline: async () => ({
      sheets: [{ name: "Plan", hidden: false, used: area(0, 0, 2 * size + 2, size + 2).area }],
      activeSheet: "Plan",
      names: Object.keys(names).map((key) => ({ name: `solver_${key}`, scope: "Plan" })),
      tables: [],
      separators: null,
    }),
    resolve: async (wanted) => wanted.map(({ name }) => names[name.slice("solver_".length)]),
    values: async () => [values],
    formulas: async () => [formulas],
  };
}

test("250,000 changing cells are read, and other tasks run meanwhile", async () => {
  let turns = 0;
  const timer = setInterval(() => turns++, 0);
  const { model } = await readModel(gridSource(500));
  clearInterval(timer);
  const { routes } = model.network;
  expect([routes.cost.length, routes.cost.at(-1), routes.capacity.at(-1)]).toEqual([
    250_000,
    1 + (499 ** 2 % 97),
    60,
  ]);
  expect([model.solverModel.isNetwork, model.warnings]).toEqual([true, []]);
  expect(turns).toBeGreaterThan(3);
}, 120_000);
