/** Large Solver models, as sources without a file, which at this size would take longer to write than to read. */
import { letters } from "../../host/address.js";
import { times } from "../../support/random.js";

const area = (row, column, rows = 1, columns = 1) => ({ sheet: "Plan", row, column, rows, columns });
const blank = (count) => times(count, () => "");

/** `stored` has an area or a number for each of Solver's names. */
function sourceOf(values, formulas, stored) {
  const target = (value) =>
    typeof value === "number" ? { kind: "constant", values: [[value]] } : { kind: "area", area: value };
  return {
    outline: async () => ({
      sheets: [{ name: "Plan", hidden: false, used: area(0, 0, values.length, values[0].length) }],
      activeSheet: "Plan",
      names: Object.keys(stored).map((key) => ({ name: `solver_${key}`, scope: "Plan" })),
      tables: [],
      separators: null,
    }),
    resolve: async (wanted) => wanted.map(({ name }) => target(stored[name.slice("solver_".length)])),
    values: async () => [values],
    formulas: async () => [formulas],
  };
}

/** Costs above a square plan with SUM and SUMPRODUCT. Each route carries 1 today, and at most 60. */
export function gridSource(size) {
  const last = letters(size - 1);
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
    [...times(size, (j) => `=SUM(${letters(j)}${size + 1}:${letters(j)}${2 * size})`), "", ""],
    blank(size + 2),
  ];
  const plan = area(size, 0, size, size);
  return sourceOf(values, formulas, {
    ...{ adj: plan, opt: area(0, size), typ: 2, num: 3 },
    ...{ lhs1: area(size, size, size), rel1: 1, rhs1: area(size, size + 1, size) },
    ...{ lhs2: area(2 * size, 0, 1, size), rel2: 3, rhs2: area(2 * size + 1, 0, 1, size) },
    ...{ lhs3: plan, rel3: 1, rhs3: 60 },
  });
}

/** An arc list with a SUMIF for each place: `size` suppliers, size² routes, and a consumer for every ten of them. */
export function listSource(size) {
  const [routes, consumers] = [size * size, (size * size) / 10];
  const values = [
    ["From", "To", "Cost", "Flow", "", "Place", "Total", "Limit", "", 0],
    ...times(routes, (k) => {
      const j = Math.floor(k / 10);
      const i = (7 * j + 13 * (k % 10)) % size;
      return [`Plant ${i}`, `Store ${j}`, 1 + ((31 * i + i * j + j) % 97), 0, ...blank(6)];
    }),
  ];
  const formulas = values.map(() => blank(10));
  formulas[0][9] = `=SUMPRODUCT(C2:C${routes + 1},D2:D${routes + 1})`;
  const places = [
    ...times(size, (i) => [`Plant ${i}`, 2 * size, "A:A"]),
    ...times(consumers, (j) => [`Store ${j}`, 10, "B:B"]),
  ];
  places.forEach(([name, limit, column], at) => {
    values[at + 1].splice(5, 3, name, 0, limit);
    formulas[at + 1][6] = `=SUMIF(${column},F${at + 2},D:D)`;
  });
  return sourceOf(values, formulas, {
    ...{ adj: area(1, 3, routes), opt: area(0, 9), typ: 2, num: 2 },
    ...{ lhs1: area(1, 6, size), rel1: 1, rhs1: area(1, 7, size) },
    ...{ lhs2: area(1 + size, 6, consumers), rel2: 2, rhs2: area(1 + size, 7, consumers) },
  });
}
