/** Reads a warehouse cost written in Excel's syntax. The text is parsed, and never run as code. */
import jsep from "jsep";
import { MAX_FORMULA_DEPTH, MAX_FORMULA_LENGTH } from "../limits";
import * as spans from "./spans";
import type { Span } from "./spans";
import { describeValue, formatNumber } from "../words";

export interface Formula {
  evaluate: (volume: number) => number;
  /** The rise in cost from `volume` to `volume + step`. */
  change: (volume: number, step: number) => number;
}

type Term = (volume: Span) => Span;

// In Excel ^ groups from the left, and binds tighter than * but looser than a sign.
jsep.addBinaryOp("^", 11);

const OPERATORS = new Map<string, (a: Span, b: Span) => Span>([
  ["+", spans.add],
  ["-", (a, b) => spans.add(a, spans.negate(b))],
  ["*", spans.multiply],
  ["/", spans.divide],
  ["^", spans.power],
]);

/** `takes` is the number of arguments; 0 means one or more. */
const FUNCTIONS = new Map<string, { takes: number; apply: (values: Span[]) => Span }>([
  ["EXP", { takes: 1, apply: ([a]) => spans.exp(a) }],
  ["LN", { takes: 1, apply: ([a]) => spans.ln(a) }],
  ["SQRT", { takes: 1, apply: ([a]) => spans.power(a, spans.constant(0.5)) }],
  ["ABS", { takes: 1, apply: ([a]) => spans.max(a, spans.negate(a)) }],
  ["POWER", { takes: 2, apply: ([a, b]) => spans.power(a, b) }],
  ["MAX", { takes: 0, apply: (values) => values.reduce(spans.max) }],
  ["MIN", { takes: 0, apply: (values) => values.reduce(spans.min) }],
]);

const HINT = "Write it like 2*y + 3*MAX(0, y-100).";
const TOO_DEEP = `is nested more than ${MAX_FORMULA_DEPTH} levels deep. Simplify it.`;

class Unreadable extends Error {}

export function parseFormula(text: string): Formula | { problem: string } {
  try {
    const term = compile(parseTree(text), 0);
    return {
      evaluate: (volume) => term(spans.constant(volume)).value,
      change: (volume, step) => term({ value: volume, change: step }).change,
    };
  } catch (error) {
    if (error instanceof Unreadable)
      return { problem: `The formula ${describeValue(text)} ${error.message}` };
    throw error;
  }
}

function parseTree(text: string): jsep.Expression {
  if (text.length > MAX_FORMULA_LENGTH) {
    throw new Unreadable(`is longer than ${formatNumber(MAX_FORMULA_LENGTH)} characters. Shorten it.`);
  }
  // Where Excel parts arguments with semicolons, a comma is the decimal point.
  const english = text.includes(";") ? text.replace(/,/g, ".").replace(/;/g, ", ") : text;
  const source = english.replace(/^\s*=/, "").replace(/\s/g, " ").replace(/−/g, "-");
  const stray = /[^\w .,+\-*/^()]/u.exec(source);
  if (stray) throw new Unreadable(`holds "${stray[0]}", which a cost formula cannot use. ${HINT}`);
  // The parser would take "MAX(y 1)" for two arguments, and would let a stray comma pass.
  if (/[\w.)] +[\w.]|\) *[\w.(]|\b[\d.]+ *\(/.test(source))
    throw new Unreadable(`lacks an operator, such as *. ${HINT}`);
  if (/(^|[(,]) *,|, *($|\))/.test(source))
    throw new Unreadable(`has a comma with nothing beside it. ${HINT}`);
  if (/\d,0\d/.test(source)) throw new Unreadable("has a comma inside a number. Write 1000 or 1.05.");
  checkNesting(source);
  try {
    return jsep(source);
  } catch {
    throw new Unreadable(`is incomplete, or lacks an operator or a bracket. ${HINT}`);
  }
}

/** The parser calls itself for each bracket and each sign, so their depth is limited before it runs. */
function checkNesting(source: string): void {
  let depth = 0;
  for (const character of source) {
    if (character === "(" && ++depth > MAX_FORMULA_DEPTH) throw new Unreadable(TOO_DEEP);
    if (character === ")") depth--;
  }
  if (new RegExp(`([+-] *){${MAX_FORMULA_DEPTH + 1}}`).test(source)) throw new Unreadable(TOO_DEEP);
}

/** `signs` counts the signs that enclose this node. */
function compile(expression: jsep.Expression, signs: number): Term {
  const node = expression as jsep.CoreExpression;
  if (node.type === "Literal" && typeof node.value === "number" && Number.isFinite(node.value)) {
    const value = spans.constant(node.value);
    return () => value;
  }
  if (node.type === "Identifier") {
    if (/^[yw]$/i.test(node.name)) return (volume) => volume;
    throw new Unreadable(`uses ${describeValue(node.name)}. Use only numbers, and y for the volume.`);
  }
  if (node.type === "UnaryExpression") {
    if (signs >= MAX_FORMULA_DEPTH) throw new Unreadable(TOO_DEEP);
    const operand = compile(node.argument, signs + 1);
    return node.operator === "-" ? (volume) => spans.negate(operand(volume)) : operand;
  }
  if (node.type === "BinaryExpression") return compileChain(node, signs);
  if (node.type === "CallExpression") return compileCall(node, signs);
  throw new Unreadable(`is not one expression over y. ${HINT}`);
}

/** a + b − c + … runs as a loop, so that a long sum needs no deep recursion. */
function compileChain(last: jsep.BinaryExpression, signs: number): Term {
  const links: { operate: (a: Span, b: Span) => Span; operand: Term }[] = [];
  let node = last as jsep.CoreExpression;
  for (; node.type === "BinaryExpression"; node = node.left as jsep.CoreExpression) {
    const operate = OPERATORS.get(node.operator);
    if (!operate) throw new Unreadable(`uses ${node.operator}. Use only + - * / and ^.`);
    links.push({ operate, operand: compile(node.right, signs) });
  }
  links.reverse();
  const first = compile(node, signs);
  return (volume) => {
    let result = first(volume);
    for (const link of links) result = link.operate(result, link.operand(volume));
    return result;
  };
}

function compileCall(node: jsep.CallExpression, signs: number): Term {
  const callee = node.callee as jsep.CoreExpression;
  const name = callee.type === "Identifier" ? callee.name.toUpperCase() : "";
  const known = FUNCTIONS.get(name);
  if (!known) {
    const names = [...FUNCTIONS.keys()].join(", ");
    throw new Unreadable(`calls ${describeValue(name)}. Use only ${names}, and * to multiply.`);
  }
  if (known.takes ? node.arguments.length !== known.takes : node.arguments.length === 0) {
    throw new Unreadable(
      `gives ${name} ${node.arguments.length} arguments. Give it ${known.takes || "one or more"}.`,
    );
  }
  const operands = node.arguments.map((argument) => compile(argument, signs));
  return (volume) => known.apply(operands.map((operand) => operand(volume)));
}
