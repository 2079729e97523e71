/** What other tables say of the model's carriers, and notices about its places: lines that no run of labels shows. */
import { type Block, overlapsAny } from "../../../workbook/block";
import { isBlank, keyOf, labelOf, quote } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import { meaningOf } from "../../words/meaning";
import { bracketed } from "../../findings";
import type { Excerpt } from "../search/excerpt";
import type { KnownPlaces } from "../search/known-places";
import type { Leftover } from "../search/tables";
import { isMoney } from "./concerns";
import { isNotice } from "./harmless";
import { ON_TOP } from "./figures";
import { saysOff } from "./status";

const DEEPEST_HEADER = 30;
const COLUMNS_BESIDE = [1, 2, 3];

/** What stands at the top of the cells above one. */
function headerOver(cells: Block, row: number, labelsAt: number, column: number): string {
  let top = row;
  while (top > row - DEEPEST_HEADER && !isBlank(cells.at(top - 1, labelsAt))) top--;
  return top < row ? labelOf(cells.at(top, column)) : "";
}

/** `listed` are the model's own lists. */
export function sideNotes({ cells, locate }: Excerpt, known: KnownPlaces, listed: Area[]): Leftover[] {
  const found = new Map<string, Leftover>();
  for (let row = 0; row < cells.height; row++) {
    for (let column = 0; column < cells.width; column++) {
      const label = cells.at(row, column);
      if (typeof label !== "string" || !(known.isCarrier(label) || known.find(label))) continue;
      if (!isBlank(cells.at(row, column - 1)) || overlapsAny(locate(cells.cell(row, column)), listed))
        continue;
      for (const at of COLUMNS_BESIDE.map((by) => column + by)) {
        const value = cells.at(row, at);
        if (isBlank(value)) break;
        if (typeof value === "number" && !known.isCarrier(label)) continue;
        const header = headerOver(cells, row, column, at);
        const isTerm =
          isMoney(meaningOf(header)) ||
          /capacity|minimum/i.test(meaningOf(header)) ||
          ON_TOP.test(keyOf(header));
        const bears =
          typeof value === "number"
            ? value !== 0 && isTerm
            : isNotice(header, value) || (known.isCarrier(label) && saysOff(labelOf(value)));
        if (!bears || found.has(header)) continue;
        const area = locate(cells.cell(row, at));
        const said = `${header ? `${quote(header)} for ` : "The mark on "}${quote(label.trim())}${bracketed(area)}, ${quote(labelOf(value))},`;
        const cure = "If it counts, work it into the routes or the quantities.";
        found.set(header, { header, area, found: `${said} had no effect on the plan.`, cure });
      }
    }
  }
  return [...found.values()];
}
