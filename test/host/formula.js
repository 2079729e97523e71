/**
 * Just enough calculation for totals and for names defined by a formula. A result is a cell's value,
 * a grid of values, a reference `{ sheet, box }`, or `{ areas }` for several references.
 */
import { cellBox, fitsSheet, intersect, parseBox, sameText, splitAddress, surround } from "./address.js";
import { parseFormula } from "./formula-parser.js";

const BAD_NAME = { error: "#NAME?" };
const BAD_REFERENCE = { error: "#REF!" };
const BAD_VALUE = { error: "#VALUE!" };

export function toGrid(result) {
  if (result?.box) return result.sheet.values(result.box);
  return Array.isArray(result) ? result : [[result]];
}

export function toScalar(result) {
  if (result?.box) return result.sheet.value(result.box.row, result.box.column);
  return result?.areas ? BAD_VALUE : toGrid(result)[0][0];
}

/** Whole columns are cut down to the used range, so that summing one is cheap. */
function filled(result) {
  if (!result?.box) return toGrid(result).flat();
  const used = result.sheet.usedBox();
  const box = used && intersect(used, result.box);
  return box ? result.sheet.values(box).flat() : [];
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const numeric = (value) => (typeof value === "number" ? value : 0);

function overNumbers(combine) {
  return (...args) => {
    const values = args.flatMap(filled);
    return (
      values.find((value) => value?.error) ?? combine(values.filter((value) => typeof value === "number"))
    );
  };
}

const FUNCTIONS = {
  SUM: overNumbers(sum),
  MAX: overNumbers((numbers) => Math.max(...numbers)),
  MIN: overNumbers((numbers) => Math.min(...numbers)),
  COUNT: overNumbers((numbers) => numbers.length),
  COUNTA: (...args) => args.flatMap(filled).filter((value) => value !== "").length,
  IF: (test, yes, no = false) => (toScalar(test) ? yes : no),
  NA: () => ({ error: "#N/A" }),
  SUMPRODUCT(...args) {
    const lists = args.map((arg) => toGrid(arg).flat());
    return sum(lists[0].map((_, k) => lists.reduce((product, list) => product * numeric(list[k]), 1)));
  },
  OFFSET(from, ...args) {
    if (!from.box) return BAD_REFERENCE;
    const [down, right, rows, columns] = args.map(toScalar);
    const corner = { row: from.box.row + down, column: from.box.column + right };
    const box = { ...corner, rows: rows ?? from.box.rows, columns: columns ?? from.box.columns };
    return fitsSheet(box) ? { sheet: from.sheet, box } : BAD_REFERENCE;
  },
  INDEX: ({ sheet, box }, row, column = 1) =>
    box
      ? { sheet, box: cellBox(box.row + toScalar(row) - 1, box.column + toScalar(column) - 1) }
      : BAD_REFERENCE,
};

const COMPARE = {
  "&": (a, b) => `${a}${b}`,
  "=": (a, b) => a === b,
  "<>": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};
const ARITHMETIC = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0 ? { error: "#DIV/0!" } : a / b),
  "^": (a, b) => a ** b,
};

function operate(sign, a, b) {
  if (a?.error || b?.error) return a?.error ? a : b;
  if (COMPARE[sign]) return COMPARE[sign](a, b);
  return Number.isNaN(Number(a) + Number(b)) ? BAD_VALUE : ARITHMETIC[sign](Number(a), Number(b));
}

/** "Routes", "Routes[#All]" or "Routes[Cost]". */
function tablePart(workbook, text) {
  const [, name, part] = /^([^[]+)(?:\[(.*)\])?$/.exec(text);
  const table = workbook.tables.find((candidate) => sameText(candidate.name, name));
  if (!table) return BAD_NAME;
  if (!part || part === "#All") return { sheet: table.sheet, box: part ? table.box : table.body };
  const column = table.headers.findIndex((header) => sameText(String(header), part));
  if (column < 0) return BAD_REFERENCE;
  return { sheet: table.sheet, box: { ...table.body, column: table.box.column + column, columns: 1 } };
}

function lookUp({ kind, text }, home) {
  if (text.startsWith("#REF!")) return BAD_REFERENCE;
  const { workbook } = home;
  const [sheetName, rest] = splitAddress(text);
  const sheet = sheetName === null ? home : workbook.findSheet(sheetName);
  if (!sheet) return BAD_REFERENCE;
  if (kind === "area" && parseBox(rest)) return { sheet, box: parseBox(rest) };
  const name = workbook.findName(rest, sheet) ?? workbook.findName(rest, null);
  return name ? calculate(name.formula, sheet) : tablePart(workbook, rest);
}

export function evaluate(node, home) {
  const of = (child) => evaluate(child, home);
  switch (node.kind) {
    case "value":
      return node.value;
    case "array":
      return node.rows.map((row) => row.map(of));
    case "binary":
      return operate(node.sign, toScalar(of(node.left)), toScalar(of(node.right)));
    case "union":
      return { areas: node.parts.map(of) };
    case "span": {
      const [left, right] = [of(node.left), of(node.right)];
      return left.box && right.box ? { sheet: left.sheet, box: surround(left.box, right.box) } : BAD_VALUE;
    }
    case "call":
      return FUNCTIONS[node.name]?.(...node.args.map(of)) ?? BAD_NAME;
    default:
      return lookUp(node, home);
  }
}

/** `home` is the sheet that an address without a sheet's name means. What cannot be read is #NAME?. */
export function calculate(formula, home) {
  try {
    return evaluate(parseFormula(formula), home);
  } catch (error) {
    if (error instanceof SyntaxError) return BAD_NAME;
    throw error;
  }
}
