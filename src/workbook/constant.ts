/** What a name is defined as, in English: a reference, or a constant such as 5, "max" or {"Product","A";"Active",TRUE}. */
import { formatArea } from "./address";
import type { Area, CellValue } from "./source";

/** "Rates!$C$2:$C$9". */
export function referenceTo(area: Area): string {
  return formatArea(area).replace(/[^!]*$/, (box) => box.replace(/[A-Z]+|\d+/g, "$$$&"));
}

const ITEM = /\s*("(?:[^"]|"")*"|true|false|[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*([,;]|$)/giy;

function valueOf(item: string): CellValue {
  if (item.startsWith('"')) return item.slice(1, -1).replaceAll('""', '"');
  return /^(true|false)$/i.test(item) ? /^t/i.test(item) : Number(item);
}

/** Null for anything else. */
export function parseConstant(text: string): CellValue[][] | null {
  const items = [...(/^\{(.*)\}$/s.exec(text)?.[1] ?? text).matchAll(ITEM)];
  if (items.at(-1)?.[2] !== "" || (items.length > 1 && !text.startsWith("{"))) return null;
  const rows: CellValue[][] = [[]];
  for (const [, item, after] of items) {
    rows[rows.length - 1].push(valueOf(item));
    if (after === ";") rows.push([]);
  }
  return rows.every((row) => row.length === rows[0].length) ? rows : null;
}

function formatItem(value: CellValue): string {
  if (typeof value === "number" || typeof value === "boolean") return String(value).toUpperCase();
  return `"${(typeof value === "string" ? value : value.error).replaceAll('"', '""')}"`;
}

export function formatConstant(rows: CellValue[][]): string {
  return `{${rows.map((row) => row.map(formatItem).join(",")).join(";")}}`;
}
