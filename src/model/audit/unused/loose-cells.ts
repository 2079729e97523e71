/** Single cells that speak of the model: a setting beside its label, or a remark that a place is closed. */
import { overlapsAny } from "../../../workbook/block";
import { isBlank, keyOf, kindOf, quote } from "../../../workbook/cells";
import type { Area, CellValue } from "../../../workbook/source";
import { meaningOf } from "../../find/lists/headers";
import { inputNameOf } from "../../find/names";
import { type Ranges, bracketed } from "../../findings";
import type { InputName } from "../../model";
import type { Excerpt } from "../search/excerpt";
import type { KnownPlaces } from "../search/known-places";
import type { Leftover } from "../search/tables";
import { saysOff } from "./status";

const LONGEST_LABEL = 50;
const LONGEST_REMARK = 300;
const WORDS_IN_A_NAME = 3;
const FOR_EVERY_ROUTE = /\b(per|each|any|every) (lane|route)\b|\b(lane|route) (capacity|limit|max|min)/;

/** The name that a label and the value beside it call for. */
function settingIn(label: string, value: CellValue): InputName | null {
  const key = keyOf(label);
  const words = key.replace(/imum|\b(depots|plants|sites|warehouses|dcs|of|number)\b|[\s:?.-]/g, "");
  const name = inputNameOf(words.replace(/ing$/, "e"));
  if (name === "SingleSource") return /^(true|yes)$/.test(keyOf(value)) ? name : null;
  if (kindOf(value) !== "number") return null;
  if (name === "MaxOpen" || !FOR_EVERY_ROUTE.test(key)) return name === "MaxOpen" ? name : null;
  const meaning = meaningOf(key.replace(/\b(each|any|every)\b/, "per"));
  return /capacity/i.test(meaning) ? "RouteCapacity" : /minimum/i.test(meaning) ? "RouteMinimum" : null;
}

function namesPlace(remark: string, known: KnownPlaces): boolean {
  const words = remark.split(/[\s,.;:()→>]+/).filter((word) => /\p{L}/u.test(word));
  return words.some((_, first) =>
    Array.from({ length: WORDS_IN_A_NAME }, (_, more) => words.slice(first, first + more + 1).join(" ")).some(
      (name) => name.length > 2 && known.find(name),
    ),
  );
}

/** `tabled` are the cells that have been judged as parts of tables. */
export function leftoverCells(
  { cells, locate }: Excerpt,
  ranges: Ranges,
  known: KnownPlaces,
  tabled: Area[],
): Leftover[] {
  const found: Leftover[] = [];
  for (let row = 0; row < cells.height; row++) {
    for (let column = 0; column < cells.width; column++) {
      const text = cells.at(row, column);
      // Neither kind has anything to its left.
      if (typeof text !== "string" || text.length < 7 || !isBlank(cells.at(row, column - 1))) continue;
      if (text.length > LONGEST_REMARK || known.find(text)) continue;
      const [value, next] = [1, 2].map((by) => cells.at(row, column + by));
      const name =
        text.length <= LONGEST_LABEL &&
        !isBlank(value) &&
        kindOf(next) !== "number" &&
        settingIn(text, value);
      if (name && !ranges[name])
        found.push({
          header: text.trim(),
          area: locate(cells.cell(row, column + 1)),
          cure: `name it ${name}`,
        });
      if (name || !isBlank(value) || !saysOff(text) || !namesPlace(text, known)) continue;
      const area = locate(cells.cell(row, column));
      if (overlapsAny(area, tabled)) continue;
      found.push({
        header: "",
        area,
        found: `The remark ${quote(text.trim())}${bracketed(area)} had no effect on the plan.`,
        cure: "To close a route, type x as its cost; to leave a place out, set its quantity to 0.",
      });
    }
  }
  return found;
}
