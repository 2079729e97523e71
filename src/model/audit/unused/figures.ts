/** Single values with a label, such as a setting or a surcharge. Beside the model, one passes only if it is known to be harmless. */
import { type Block, overlapsAny } from "../../../workbook/block";
import { isBlank, keyOf, kindOf, labelOf, roughNumber } from "../../../workbook/cells";
import type { Area, CellValue } from "../../../workbook/source";
import { inputNameOf } from "../../find/names";
import type { Ranges } from "../../findings";
import type { InputName } from "../../model";
import { Header } from "../../words/header";
import { mentions } from "../../words/labels";
import { meaningOf } from "../../words/meaning";
import { anyOf } from "../../words/patterns";
import type { Excerpt } from "../search/excerpt";
import type { KnownPlaces } from "../search/known-places";
import type { Leftover } from "../search/tables";
import { KEPT_FOR_THE_RECORD } from "../../words/descriptive";

const LONGEST_LABEL = 80;
const MOST_FIGURES = 20;
const ON_TOP =
  /^(?!.*\b(incl|total|already)).*(surcharge|zuschlag|\bfsc\b|discount|rebate|mark-?up|uplift|factor|multiplier|(rate|price|tariff) increase)/;
const SETTINGS = anyOf(
  "settings? param* assumptions? inputs? rules? constraints? limits? polic* controls? config* fleet",
);
/** What was worked out from a model, and what only says which report this is. */
const RESULTS =
  anyOf(`average avg mean count check* balance* difference gap objective optim* result* solution z
  records rows lines version issue revision page edition tel telephone fax extension client run report`);
const BOUNDS = anyOf("max* min* most least limit* cap ceiling budget allowed available only");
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

function isHarmless(label: string): boolean {
  const header = new Header(label);
  if (
    header.text.search(BOUNDS) >= 0 &&
    !/^(min|max)\w*( total)? (cost|profit|z)\W*$|^total/.test(header.text)
  )
    return false;
  const isRecord = [RESULTS, KEPT_FOR_THE_RECORD].some((words) => header.text.search(words) >= 0);
  return (
    isRecord ||
    mentions(label, "total", "moved") ||
    /^(number|no\.?) of (suppl|consum|custom|plant|source|dest|route|lane)/i.test(label) ||
    header.only("label", "remark", "period", "date", "order", "from", "to", "place", "validity") ||
    header.only("cost", "profit", "supply", "demand")
  );
}

/** Whether its label stands in one column with some of the model's places. */
function isInTable(cells: Block, row: number, column: number, known: KnownPlaces): boolean {
  return [-1, 1].some((step) => {
    for (let at = row; !isBlank(cells.at(at, column)); at += step)
      if (known.find(cells.at(at, column))) return true;
    return false;
  });
}

/** Whether a word labels the one value after it: on its right, or in a turned block under it. */
function labelsOneValue(cells: Block, row: number, column: number): boolean {
  const text = cells.at(row, column);
  if (typeof text !== "string" || !isBlank(cells.at(row, column - 1)) || kindOf(text) !== "word")
    return false;
  const [value, next] = [1, 2].map((by) => cells.at(row, column + by));
  if (text.length > LONGEST_LABEL || isBlank(value) || kindOf(next) === "number") return false;
  // A number under a word may have its own label on its left.
  const hasOwnLabel = !isBlank(cells.at(row - 1, column + 1)) && isBlank(cells.at(row - 1, column));
  return !cells.isTurned || (isBlank(next) && !hasOwnLabel);
}

/** `isBeside`: it stands on a sheet of the model, or among settings. */
function cureOf(
  label: string,
  value: CellValue,
  ranges: Ranges,
  isBeside: boolean,
): Pick<Leftover, "cure" | "isFigure"> | null {
  const name = settingIn(label, value);
  if (name) return ranges[name] ? null : { cure: `name it ${name}` };
  if (kindOf(value) !== "number" || roughNumber(value) === 0) return null;
  if (ON_TOP.test(keyOf(label)) || isPrice(label)) return { cure: "work it into the cost of one unit" };
  const cure = "work it into the costs, the quantities or the routes' limits";
  return isBeside && !isHarmless(label) ? { cure, isFigure: true } : null;
}

/** `tabled` are the cells that have been judged as parts of tables, or that are inputs. */
export function leftoverFigures(
  { sheet, cells: upright, locate }: Excerpt,
  ranges: Ranges,
  known: KnownPlaces,
  tabled: Area[],
  isHome: boolean,
): Leftover[] {
  const found: Leftover[] = [];
  const isBeside = isHome || keyOf(sheet).search(SETTINGS) >= 0;
  for (const cells of [upright, upright.turned()]) {
    const isTabled = (row: number, column: number): boolean =>
      row >= 0 && overlapsAny(locate(cells.cell(row, column)), tabled);
    for (let row = 0; row < cells.height; row++) {
      for (let column = 0; column < cells.width && found.length < MOST_FIGURES; column++) {
        if (!labelsOneValue(cells, row, column) || known.find(cells.at(row, column))) continue;
        // Under a header, it may be the last column of a table with one line.
        if (isTabled(row, column + 1) || (cells.isTurned && isTabled(row - 1, column + 1))) continue;
        const header = labelOf(cells.at(row, column));
        const cure = cureOf(header, cells.at(row, column + 1), ranges, isBeside);
        if (!cure || (cure.isFigure && isInTable(cells, row, column, known))) continue;
        found.push({ header, area: locate(cells.cell(row, column + 1)), ...cure });
      }
    }
  }
  return found;
}
