/** Tables that are keyed by one of the model's own columns, such as a price for each zone. They carry no place's label. */
import { indices, overlapsAny } from "../../../workbook/block";
import { isBlank, keyOf, kindOf, labelOf, quote } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import { meaningOf } from "../../words/meaning";
import type { Excerpt } from "../search/excerpt";
import type { Leftover } from "../search/tables";
import { isHarmless } from "../harmless/columns";
import type { Scene } from "./scene";

const COLUMNS_BESIDE = 3;

/** `tabled` are the cells that have been judged as parts of tables, or that are inputs. */
export function leftoverLookUps(
  { cells, locate }: Excerpt,
  { known, keys, draft }: Scene,
  tabled: Area[],
): Leftover[] {
  const found: Leftover[] = [];
  // Distances or times may only be what the price is looked up by.
  const measure = ["distance", "time"].find((meaning) => meaning === meaningOf(draft.heading ?? ""));
  const isKey = (text: string): boolean =>
    keys.has(keyOf(text)) || (measure !== undefined && meaningOf(text) === measure);
  for (let row = 0; row < cells.height; row++) {
    for (let column = 0; column < cells.width; column++) {
      const key = cells.at(row, column);
      if (typeof key !== "string" || !isBlank(cells.at(row, column - 1)) || key === "" || !isKey(key))
        continue;
      let height = 0;
      while (!isBlank(cells.at(row + 1 + height, column))) height++;
      if (height < 2 || known.find(labelOf(cells.at(row + 1, column)))) continue;
      for (const at of indices(COLUMNS_BESIDE).map((by) => column + 1 + by)) {
        const [header, block] = [labelOf(cells.at(row, at)), cells.slice(row + 1, at, height, 1)];
        const [values, area] = [block.column(0), locate(block.area)];
        if (header === "" || overlapsAny(area, tabled)) break;
        if (
          kindOf(values[0]) === "number" &&
          !isHarmless({ header, values }, meaningOf(header), "route", false)
        )
          found.push({
            header,
            area,
            cure: `look it up by ${quote(key)}, and work it into the costs or the quantities`,
          });
      }
    }
  }
  return found;
}
