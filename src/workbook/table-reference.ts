/** Structured references, such as Plants[Supply] or Rates[[#All],[Lyon]:[Nice]]. */
import { keyOf } from "./cells";
import type { Area, TableInfo } from "./source";

/** `selector` is the text between the outer brackets. Null if the table has no such part. */
export function tableArea(
  { area, hasHeaders, hasTotals }: TableInfo,
  selector: string,
  headers: string[],
): Area | null {
  const bracketed = Array.from(selector.matchAll(/\[((?:'.|[^\]'])*)\]/g), ([, item]) => item);
  const items = selector.trim().startsWith("[") ? bracketed : [selector].filter(Boolean);
  const [body, end] = [Number(hasHeaders), area.rows - Number(hasTotals)];
  const parts: Partial<Record<string, [number, number]>> = {
    "#all": [0, area.rows],
    "#headers": [0, body],
    "#data": [body, end],
    "#totals": [end, area.rows],
  };
  const chosen = items
    .filter((item) => item.startsWith("#"))
    .map((item) => parts[item.toLowerCase()] ?? [NaN, NaN]);
  const rows = chosen.length > 0 ? chosen.flat() : [body, end];
  const keys = headers.map(keyOf);
  const named = items
    .filter((item) => !item.startsWith("#"))
    .map((item) => keys.indexOf(keyOf(item.replace(/'(.)/g, "$1"))));
  const columns = named.length > 0 ? named : [0, area.columns - 1];
  const [top, bottom, left, right] = [
    Math.min(...rows),
    Math.max(...rows),
    Math.min(...columns),
    Math.max(...columns),
  ];
  if (!(bottom > top) || left < 0) return null;
  return {
    sheet: area.sheet,
    row: area.row + top,
    column: area.column + left,
    rows: bottom - top,
    columns: right - left + 1,
  };
}
