/** Parses the formulas of cells and names, in their English A1 form. */
import { MAX_FORMULA_DEPTH } from "../solver/limits";
import { parseArea } from "./address";
import type { Area } from "./source";

export type Expression =
  | { kind: "value"; value: number | string | boolean }
  | { kind: "array"; values: (number | string | boolean)[][] }
  | { kind: "error"; error: string }
  | { kind: "area"; area: Area }
  /** `sheet` is set where the formula says Sheet!Name. */
  | { kind: "name"; name: string; sheet: string | null }
  /** `selector` is the text between the outer brackets of Table[…]. Inside a table, its name may be "". */
  | { kind: "table"; table: string; selector: string }
  /** A function in capitals, or an operator: "+", ":", "," for a union, "-" with one argument, and so on. */
  | { kind: "call"; name: string; args: Expression[] };

const SHEET = String.raw`(?:'(?:[^']|'')+'|[\p{L}\p{M}\p{N}_.]+)!`;
const WORD = String.raw`[\p{L}_\\][\p{L}\p{M}\p{N}_.]*`;
const CELL = String.raw`\$?[A-Za-z]{1,3}\$?\d+`;
const LINES = String.raw`\$?[A-Za-z]{1,3}:\$?[A-Za-z]{1,3}|\$?\d+:\$?\d+`;
const TOKEN = new RegExp(
  String.raw`\s*(?:(?<text>"(?:[^"]|"")*")|(?:${SHEET})?(?<error>#[A-Z/0]+[!?]?)(?:${CELL}(?::${CELL})?)?` +
    String.raw`|(?<area>(?:${SHEET})?(?:${CELL}(?::${CELL})?|${LINES}))(?![\p{L}\p{N}_.([!])` +
    String.raw`|(?<call>${WORD})\(|(?<table>${WORD}|)\[(?<selector>(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*)\]` +
    String.raw`|(?<sheet>${SHEET})?(?<name>${WORD})|(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)` +
    String.raw`|(?<sign><>|<=|>=|[-+*/^&%:,;(){}<>=@#]))`,
  "uy",
);
const BINDING: Record<string, number> = {
  ",": 1,
  "=": 2,
  "<>": 2,
  "<": 2,
  ">": 2,
  "<=": 2,
  ">=": 2,
  "&": 3,
  "+": 4,
  "-": 4,
  "*": 5,
  "/": 5,
  "^": 6,
  ":": 8,
};
const NEGATION = 7;

type Token = Partial<Record<string, string>>;

class Unreadable extends Error {}

class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly sheet: string,
  ) {}

  whole(): Expression {
    const expression = this.expression(0);
    if (this.at < this.tokens.length) throw new Unreadable();
    return expression;
  }

  private accept(sign: string): boolean {
    const found = this.tokens[this.at]?.sign === sign;
    if (found) this.at++;
    return found;
  }

  private expect(sign: string): void {
    if (!this.accept(sign)) throw new Unreadable();
  }

  private expression(tighterThan: number): Expression {
    if (++this.depth > 4 * MAX_FORMULA_DEPTH) throw new Unreadable();
    let left = this.operand();
    for (;;) {
      const name = this.tokens[this.at]?.sign ?? "";
      if (this.accept("%")) left = { kind: "call", name: "/", args: [left, { kind: "value", value: 100 }] };
      else if (this.accept("#")) left = { kind: "call", name: "ANCHORARRAY", args: [left] };
      else if (BINDING[name] > tighterThan && this.accept(name))
        left = { kind: "call", name, args: [left, this.expression(BINDING[name])] };
      else break;
    }
    this.depth--;
    return left;
  }

  private operand(): Expression {
    const { text, error, area, call, table, selector, sheet, name, number, sign } =
      this.tokens[this.at++] ?? {};
    if (text) return { kind: "value", value: text.slice(1, -1).replaceAll('""', '"') };
    if (number) return { kind: "value", value: Number(number) };
    if (error) return { kind: "error", error };
    if (table !== undefined) return { kind: "table", table, selector: selector ?? "" };
    if (call)
      return { kind: "call", name: call.toUpperCase().replace(/^(_XL(FN|WS)\.)+/, ""), args: this.args() };
    if (area) {
      const parsed = parseArea(area, this.sheet);
      return parsed ? { kind: "area", area: parsed } : { kind: "name", name: area, sheet: null };
    }
    if (name && /^(true|false)$/i.test(name)) return { kind: "value", value: name.length === 4 };
    if (name)
      return { kind: "name", name, sheet: sheet ? (parseArea(`${sheet}A1`, "")?.sheet ?? null) : null };
    if (sign === "+") return this.expression(NEGATION);
    if (sign === "-") return { kind: "call", name: "-", args: [this.expression(NEGATION)] };
    if (sign === "@") return { kind: "call", name: "SINGLE", args: [this.expression(NEGATION)] };
    if (sign === "{") return this.array();
    if (sign !== "(") throw new Unreadable();
    const inner = this.expression(0);
    this.expect(")");
    return inner;
  }

  /** An argument that is left out is "". */
  private args(): Expression[] {
    const args: Expression[] = [];
    if (this.accept(")")) return args;
    do {
      const omitted = [",", ")"].includes(this.tokens[this.at]?.sign ?? "");
      args.push(omitted ? { kind: "value", value: "" } : this.expression(BINDING[","]));
    } while (this.accept(","));
    this.expect(")");
    return args;
  }

  private array(): Expression {
    const values: (number | string | boolean)[][] = [];
    do {
      const row = [];
      do {
        const negative = this.accept("-");
        const item = this.operand();
        if (item.kind !== "value") throw new Unreadable();
        row.push(negative ? -Number(item.value) : item.value);
      } while (this.accept(","));
      values.push(row);
    } while (this.accept(";"));
    this.expect("}");
    return { kind: "array", values };
  }
}

/** References without a sheet are on `sheet`. Null for what cannot be read, such as another workbook's cells. */
export function parseExpression(formula: string, sheet: string): Expression | null {
  const text = formula.trim().replace(/^=/, "");
  const tokens: Token[] = [];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
    const groups = TOKEN.exec(text)?.groups;
    if (!groups) return null;
    tokens.push(groups);
  }
  try {
    return new Parser(tokens, sheet).whole();
  } catch (error) {
    if (error instanceof Unreadable) return null;
    throw error;
  }
}

/** The cells, names and tables in a formula that cannot be parsed, such as one in another language. */
export function referencesIn(formula: string, sheet: string): Expression[] {
  const references: Expression[] = [];
  // Another workbook's cells, as a file and as Excel write them.
  const text = formula.replace(/'[^']*\[[^']*'![\w$:.]+|\[[^[\]]+\][^\s!()[\]]*![\w$:.]+/g, "0");
  for (let at = 0; at < text.length;) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text)?.groups;
    at = token ? TOKEN.lastIndex : at + 1;
    if (token?.area ?? token?.name ?? token?.selector) references.push(new Parser([token], sheet).whole());
  }
  return references;
}
