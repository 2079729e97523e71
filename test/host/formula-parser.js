/** Excel's formula syntax as a tree. Throws a SyntaxError where Excel would refuse the formula. */
const SHEET = String.raw`(?:'(?:[^']|'')+'|[\p{L}\d_.]+|#REF)!`;
const ERROR = String.raw`#(?:REF!|N/A|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!)`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const BOX = String.raw`(?:${CELL}(?::${CELL})?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\p{L}\d_.(\[])`;
const TOKEN = new RegExp(
  String.raw`\s*(?:(?<text>"(?:[^"]|"")*")|(?<area>(?:${SHEET})?${BOX})|(?<error>(?:${SHEET})?${ERROR})` +
    String.raw`|(?<name>(?:${SHEET})?[\p{L}_\\][\p{L}\d_.]*(?:\[(?:[^\[\]]|\[[^\]]*\])*\])?)` +
    String.raw`|(?<number>(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(?<sign><=|>=|<>|[-+*/^&=<>(),;{}%@:]))`,
  "iuy",
);
const LEVELS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

export const isErrorText = (text) => new RegExp(`^${ERROR}$`).test(text);

function tokenise(source) {
  const tokens = [];
  TOKEN.lastIndex = 0;
  while (TOKEN.lastIndex < source.length) {
    const match = TOKEN.exec(source);
    if (!match) throw new SyntaxError(source);
    const [kind, text] = Object.entries(match.groups).find(([, part]) => part !== undefined);
    tokens.push({ kind, text });
  }
  return tokens;
}

export function parseFormula(formula) {
  const tokens = tokenise(formula.replace(/^=/, "").trimEnd());
  let at = 0;
  const sees = (...signs) => tokens[at]?.kind === "sign" && signs.includes(tokens[at].text);
  const take = (...signs) => (sees(...signs) ? tokens[at++].text : null);

  function closed(node, sign) {
    if (!take(sign)) throw new SyntaxError(formula);
    return node;
  }

  function list(read, separator) {
    const items = [read()];
    while (take(separator)) items.push(read());
    return items;
  }

  function binary(level = 0) {
    if (level === LEVELS.length) return unary();
    let left = binary(level + 1);
    for (let sign; (sign = take(...LEVELS[level]));)
      left = { kind: "binary", sign, left, right: binary(level + 1) };
    return left;
  }

  function unary() {
    const scaled = (left, value) => ({ kind: "binary", sign: "*", left, right: { kind: "value", value } });
    if (take("+", "@")) return unary();
    if (take("-")) return scaled(unary(), -1);
    let node = primary();
    while (take(":")) node = { kind: "span", left: node, right: primary() };
    return take("%") ? scaled(node, 0.01) : node;
  }

  function union() {
    const parts = list(binary, ",");
    return parts.length === 1 ? parts[0] : { kind: "union", parts };
  }

  function primary() {
    if (take("(")) return closed(union(), ")");
    if (take("{")) return closed({ kind: "array", rows: list(() => list(unary, ","), ";") }, "}");
    const { kind, text } = tokens[at++] ?? { kind: "sign" };
    if (kind === "sign") throw new SyntaxError(formula);
    if (kind === "number") return { kind: "value", value: Number(text) };
    if (kind === "text") return { kind: "value", value: text.slice(1, -1).replaceAll('""', '"') };
    if (kind === "error") return { kind: "value", value: { error: text.slice(text.lastIndexOf("#")) } };
    if (kind === "name" && take("(")) {
      const args = sees(")")
        ? []
        : list(() => (sees(",", ")") ? { kind: "value", value: null } : binary()), ",");
      return closed({ kind: "call", name: text.toUpperCase(), args }, ")");
    }
    if (/^(true|false)$/i.test(text)) return { kind: "value", value: /^t/i.test(text) };
    return { kind, text };
  }

  const tree = union();
  if (at < tokens.length) throw new SyntaxError(formula);
  return tree;
}
