/** Single cells that speak of the model: a setting or a surcharge beside its label, or a remark on a place or a route. */
import { indices, overlapsAny } from "../../../workbook/block";
import { isBlank, keyOf, kindOf, quote } from "../../../workbook/cells";
import type { Area, CellValue } from "../../../workbook/source";
import { meaningOf } from "../../words/meaning";
import { Header } from "../../words/header";
import { inputNameOf } from "../../find/names";
import { type Ranges, bracketed } from "../../findings";
import type { InputName } from "../../model";
import type { Excerpt } from "../search/excerpt";
import type { KnownPlaces } from "../search/known-places";
import type { Leftover } from "../search/tables";
import { saysOff } from "./status";

const LONGEST_LABEL = 50;
/** Longer text describes the model, as the examples' notes do. */
const LONGEST_REMARK = 140;
const FEWEST_WORDS = 4;
const TITLE =
  /^(\S+ ){0,3}(costs?|rates?|plan|orders?|stock|report|list|tariff)\b|\b(printed|exported|source|prepared)\b/;
const WORDS_IN_A_NAME = 3;
export const ON_TOP =
  /^(?!.*\b(incl|total|already)).*(surcharge|zuschlag|\bfsc\b|discount|rebate|mark-?up|uplift|(rate|price|tariff) increase)/;
const LIMITS =
  /\b(at most|at least|no more than|max(imum)?|min(imum)?|limit(ed)?|must|only|cannot|can't|never|policy|beyond|exceed|no|not|exclud\w*|plus|add|means)\b/;
const MULTIPLES = /\b(double|twice|triple|treble|half|halve|multiply|divide)\b/;
const FOR_EVERY_ROUTE =
  /\b(per|each|any|every) (one |single )?(lane|route)\b|\b(lane|route) (capacity|limit|max|min)/;

/** A price or a rate on its own may be what the model's numbers are to be multiplied by. */
function isPrice(label: string): boolean {
  const key = keyOf(label);
  return (
    /\b(per|of (one|a|an|each))\b/.test(key) &&
    !/total|average|\bavg\b/.test(key) &&
    new Header(label).has("cost", "charge")
  );
}

/** The name that a label and the value beside it call for. */
function settingIn(label: string, value: CellValue): InputName | null {
  const key = keyOf(label);
  const words = key.replace(/imum|\b(depots|plants|sites|warehouses|dcs|of|number)\b|[\s:?.-]/g, "");
  const name = inputNameOf(words.replace(/ing$/, "e"));
  if (name === "SingleSource") return /^(true|yes)$/.test(keyOf(value)) ? name : null;
  if (kindOf(value) !== "number") return null;
  if (name === "MaxOpen" || !FOR_EVERY_ROUTE.test(key)) return name === "MaxOpen" ? name : null;
  const meaning = meaningOf(key.replace(/\b(each|any|every)\b/, "per"));
  return /capacity/i.test(meaning) || /\bmost\b/.test(key)
    ? "RouteCapacity"
    : /minimum/i.test(meaning)
      ? "RouteMinimum"
      : null;
}

/** How many of the model's places a remark names. */
function placesNamed(remark: string, known: KnownPlaces): number {
  const words = remark.split(/[\s,.;:()→>]+/).filter((word) => /\p{L}/u.test(word));
  const names = words.flatMap((_, first) =>
    indices(WORDS_IN_A_NAME).map((more) => words.slice(first, first + more + 1).join(" ")),
  );
  return new Set(names.flatMap((name) => (name.length > 2 && known.find(name)) || [])).size;
}

/** A sentence beside the model passes only if it names none of its places and states no rule with a figure. */
function mayBear(remark: string, known: KnownPlaces, isHome: boolean): boolean {
  const key = keyOf(remark);
  const isSentence = key.split(" ").length >= FEWEST_WORDS;
  if (isHome && isSentence && MULTIPLES.test(key)) return true;
  const isRule = LIMITS.test(key) || saysOff(remark);
  if (!isRule && !(isHome && isSentence)) return false;
  const places = placesNamed(remark, known);
  if (!isHome) return places >= (saysOff(remark) ? 1 : 2);
  return places > 0
    ? isRule || /\b(is|are)\b/.test(key) || !TITLE.test(key)
    : isRule && isSentence && /\d/.test(key);
}

/** `tabled` are the cells that have been judged as parts of tables. */
export function leftoverCells(
  { cells, locate }: Excerpt,
  ranges: Ranges,
  known: KnownPlaces,
  tabled: Area[],
  isHome: boolean,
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
      const isFigure = typeof value === "number" && value !== 0 && kindOf(next) !== "number";
      const figure =
        isFigure && (ON_TOP.test(keyOf(text)) || isPrice(text)) && locate(cells.cell(row, column + 1));
      if (figure && !overlapsAny(figure, tabled))
        found.push({ header: text.trim(), area: figure, cure: "work it into the cost of one unit" });

      if (!isBlank(value) || !mayBear(text, known, isHome)) continue;
      const area = locate(cells.cell(row, column));
      if (overlapsAny(area, tabled)) continue;
      found.push({
        header: "",
        area,
        found: `The remark ${quote(text.trim())}${bracketed(area)} had no effect on the plan.`,
        cure: "If it counts, type x as the cost of a closed route, give a limit as RouteCapacity, or change the quantity.",
      });
    }
  }
  return found;
}
