/** Workbooks with a Solver model, for tests. */
import { expect } from "vitest";
import { describeFault } from "../../../src/model/faults";
import { solveModel } from "../../../src/solution/solve-model";
import { readBook } from "../../support/workbooks";
import { edited } from "../support";

const RELATIONS = ["", "<=", "=", ">=", "int", "bin", "dif"];

/** Nothing is headed, so that only Solver's names can show the model. The plan looks like costs. Its optimum is 395. */
export const ROWS = [
  ["", "Lyon", "Nice", "Bern"],
  ["Turin", 4, 6, 9],
  ["Genoa", 5, 3, 7.5],
  [],
  ["", "Lyon", "Nice", "Bern"],
  ["Turin", 1, 2, 3, "=SUM(B6:D6)", "<=", 50],
  ["Genoa", 4, 5, 6, "=B7+C7+D7", "<=", 45],
  ["", "=SUM(B6:B7)", "=SUM(C6:C7)", "=SUM(D$6:D$7)"],
  ["", 20, 35, 25],
  ["=SUMPRODUCT(B2:D3,B6:D7)"],
];
export const USUAL = [
  ["E6:E7", "<=", "G6:G7"],
  ["B8:D8", ">=", "B9:D9"],
];

/** "=…" is a formula with no saved result, and ["=…", value] one with. */
function cellOf(cell) {
  const [text, value] = Array.isArray(cell) ? cell : [cell];
  return typeof text === "string" && /^=./.test(text) ? { formula: text.slice(1), value } : cell;
}

/** The model is on the sheet Model, which references without a sheet mean. Other options are Solver's names. */
export function solverBook({
  rows = ROWS,
  changes = {},
  constraints = USUAL,
  names = {},
  sheets = {},
  tables,
  ...stored
} = {}) {
  const onSheet = (text) => String(text).replace(/(?<![!:\w$"])\$?[A-Z]{1,3}\$?\d+(?![\w!])/g, "Model!$&");
  const all = { adj: "B6:D7", opt: "A10", typ: 2, neg: 1, num: constraints.length, ...stored };
  constraints.forEach(([left, relation, right = `"${relation}"`], at) =>
    Object.assign(all, {
      [`lhs${at + 1}`]: left,
      [`rel${at + 1}`]: RELATIONS.indexOf(relation),
      [`rhs${at + 1}`]: right,
    }),
  );
  const entries = [
    ...Object.entries(all).map(([key, value]) => [`Model!solver_${key}`, value]),
    ...Object.entries(names),
  ];
  const cells = { Notes: [["text"]], Model: edited(rows, changes), ...sheets };
  return {
    sheets: Object.fromEntries(
      Object.entries(cells).map(([name, lines]) => [
        name,
        Array.from(lines, (line = []) => line.map(cellOf)),
      ]),
    ),
    active: "Model",
    names: Object.fromEntries(entries.map(([name, value]) => [name, onSheet(value)])),
    tables,
  };
}

export async function modelOf(options, readOptions) {
  const reading = await readBook(options.active ? options : solverBook(options), readOptions);
  expect(reading.faults?.map(describeFault) ?? reading.message).toBeUndefined();
  return reading.model;
}

export async function solved(options, readOptions) {
  const model = await modelOf(options, readOptions);
  return {
    ...model,
    ...(await solveModel(model)),
    notes: model.notes,
    isNetwork: model.solverModel?.isNetwork,
  };
}

export async function refusalOf(options) {
  const reading = await readBook(solverBook(options));
  expect(reading.status).not.toBe("ready");
  return reading.faults?.map(describeFault) ?? [reading.message];
}
