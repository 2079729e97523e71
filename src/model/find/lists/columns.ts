/** Profiles a list's columns: what each holds, and which rows have the same value. */
import { columnName } from "../../../workbook/address";
import type { Block } from "../../../workbook/block";
import { exactKeyOf, isCode, isEndless, keyOf, keysOf, kindOf } from "../../../workbook/cells";
import { isDate } from "../../../workbook/dates";
import { paced } from "../../../workbook/pause";
import type { Area, CellValue } from "../../../workbook/source";
import type { BoundList, Column, Holds, Meaning } from "../../binding";
import { meaningOf, placeMeaning } from "../../words/meaning";

/** With this many, a column is one of amounts, and its values need not be told apart. */
const ENOUGH_FRACTIONS = 200;
const DITTO = /^\s*(["”„〃]|''|-"-|ditto|dto\.?|idem)\s*$/i;
const FLAG = /^(true|false|y|n|yes|no|ja|nein|oui|non|si|sí)$/;
const STATE =
  /^((in)?active|(in)?aktiv|open|closed|cancell?ed|blocked|expired|suspended|on hold|confirmed|released|draft|obsolete)$/;

function holdsOf(values: CellValue[], counts: number[], header: string): Holds {
  const tally = { nothing: 0, fractions: 0, whole: 0, dates: 0, flags: 0, text: 0 };
  values.forEach((value, id) => {
    const kind = kindOf(value);
    let holds: Holds = "nothing";
    if (kind === "number") holds = isCode(value) ? "whole" : "fractions";
    else if (kind === "word" && !isEndless(value) && value !== header)
      holds = isDate(value) ? "dates" : FLAG.test(keyOf(value)) ? "flags" : "text";
    tally[holds] += counts[id];
  });
  const { fractions, whole, dates, flags, text } = tally;
  if (fractions + whole + dates + flags + text === 0) return "nothing";
  if (fractions + whole >= dates + flags + text) return fractions > 0 ? "fractions" : "whole";
  return dates > text + flags ? "dates" : flags > 4 * text ? "flags" : "text";
}

/** The contents may say what the header does not. */
function settle(header: string, holds: Holds, keys: string[]): Meaning {
  const said = header ? meaningOf(header) : "unknown";
  if (holds === "dates") return said === "validity" || said === "remark" || said === "period" ? said : "date";
  if (holds === "fractions" && ["from", "to", "place"].includes(said)) return "unknown";
  if (holds === "flags") return ["unknown", "supply", "validity"].includes(said) ? "status" : said;
  const areStates = holds === "text" && keys.filter((key) => STATE.test(key)).length * 2 > keys.length;
  if (areStates) return "status";
  const areNames =
    holds === "text" &&
    ["rate", "money", "quantity", "supply", "demand"].includes(said) &&
    !keys.some((key) => /^\W*\d/.test(key));
  if (!areNames) return said;
  return (
    placeMeaning(header) ??
    (said === "supply" || said === "demand" ? (/ by$/i.test(header) ? "remark" : "unknown") : said)
  );
}

async function profile(body: Block, at: number, text: string): Promise<Column> {
  const ids = new Int32Array(body.height).fill(-1);
  const [byValue, byKey] = [new Map<CellValue, number>([["", -1]]), new Map<string, number>([["", -1]])];
  const [values, counts]: [CellValue[], number[]] = [[], []];
  let fractions = 0;
  await paced(body.height, 2, (row) => {
    if (fractions >= ENOUGH_FRACTIONS) return;
    const value = body.at(row, at);
    if (typeof value === "number" && !Number.isInteger(value)) fractions++;
    let id = byValue.get(value);
    if (id === undefined && row > 0 && typeof value === "string" && DITTO.test(value)) id = ids[row - 1];
    if (id === undefined) {
      const key = exactKeyOf(value);
      id = byKey.get(key) ?? values.push(value) - 1;
      byKey.set(key, id);
      byValue.set(value, id);
    }
    ids[row] = id;
    if (id >= 0) counts[id] = (counts[id] ?? 0) + 1;
  });
  const holds = holdsOf(values.slice(0, 2000), counts, text);
  const keys = keysOf(values);
  const header = text || `Column ${columnName(body.area.column + at)}`;
  const meaning = settle(text, holds, keys);
  return {
    at,
    header,
    meaning,
    holds,
    values,
    keys,
    ids,
    outside: false,
    ignored: false,
    filtered: false,
    role: null,
  };
}

/** A list whose columns have no roles yet. */
export async function profileList(
  input: BoundList["input"],
  body: Block,
  headers: string[],
): Promise<BoundList> {
  const columns: Column[] = [];
  for (const [at, header] of headers.entries()) columns.push(await profile(body, at, header));
  return { input, body, columns, lines: [], leftOut: [], totals: [] };
}

export function areaOf({ body }: BoundList, { at }: Column): Area {
  return body.cell(0, at, body.height, 1);
}

export function holdsNumbers({ holds }: Column): boolean {
  return holds === "fractions" || holds === "whole";
}

/** It may take a role unasked. */
export function isFree({ role, ignored, outside, filtered }: Column): boolean {
  return !role && !ignored && !outside && !filtered;
}

/** So many amounts do not rise in small steps by chance. */
const LONG_RUN = 30;

/** Whether it numbers the lines, as 1, 2, 3, 4 or 4500, 4501, 4503 do. */
export function isSerial({ holds, values, ids }: Column): boolean {
  const numbers = values.map(Number).filter((value) => !Number.isNaN(value));
  if (holds !== "whole" || numbers.length < 3 || numbers.length * 2 <= ids.length) return false;
  const step = numbers[0] >= 1000 || numbers.length >= LONG_RUN ? 10 : 1;
  const rises = numbers.every(
    (value, at) => at === 0 || (value > numbers[at - 1] && value - numbers[at - 1] <= step),
  );
  return rises && (step > 1 || numbers[0] === 1);
}

const LABELS: Meaning[] = ["from", "to", "place", "remark", "unknown"];

/** Whether it could name places. Numbers can only under a header that allows it. */
export function mayLabel({ holds, meaning }: Column): boolean {
  return holds === "text" || holds === "dates" || (holds === "whole" && LABELS.includes(meaning));
}

/** How many of its different values are among some keys. */
export function countKnown({ keys }: Column, known: Set<string>): number {
  return keys.reduce((count, key) => count + Number(known.has(key)), 0);
}

/** Whether lines that agree in `key` agree in `column` too, wherever both are filled. */
export function follows(column: Column, key: Column): boolean {
  const seen = new Int32Array(key.values.length).fill(-1);
  return key.ids.every((id, row) => {
    const own = column.ids[row];
    if (id < 0 || own < 0) return true;
    if (seen[id] < 0) seen[id] = own;
    return seen[id] === own;
  });
}

/** Whether two columns say the same, as a code and its name do. */
export function areTwins(a: Column, b: Column): boolean {
  return follows(a, b) && follows(b, a);
}

/** Whether its numbers are long, whole and close together, as accounts and references are. */
export function looksLikeCodes({ holds, values }: Column): boolean {
  const numbers = values
    .map(Number)
    .filter((value) => !Number.isNaN(value))
    .slice(0, 1000);
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  return holds === "whole" && least >= 1000 && most < 1.1 * least;
}
