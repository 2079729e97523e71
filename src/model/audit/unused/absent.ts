/** A rate card may be wider than the orders. But a place that was left out for that may have an order elsewhere. */
import { indices, overlapsAny } from "../../../workbook/block";
import { keyOf, labelOf, quote } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import { bracketed } from "../../findings";
import { statesAmount } from "../../words/rules";
import type { Excerpt } from "../search/excerpt";
import type { Leftover } from "../search/tables";
import { isNotice } from "../harmless/notices";
import type { Scene } from "./scene";

/** Where its number may stand, in rows and columns from its label. */
const NEAR = [[0, 1], [0, 2], [1, 0], [2, 0]]; // prettier-ignore
const NOTES_BESIDE = 6;

/** As "Dover / Epsom" does, where two orders share a line. */
function namesSeveral(label: string, absent: Set<string>): boolean {
  return /[/&+,]/.test(label) && label.split(/[/&+,]/).every((part) => absent.has(keyOf(part)));
}

/** `judged` are the columns of the tables that have the model's labels. */
export function ordersElsewhere({ cells, locate }: Excerpt, { absent }: Scene, judged: Area[]): Leftover[] {
  for (let row = 0; row < cells.height && absent.size > 0; row++) {
    for (let column = 0; column < cells.width; column++) {
      const label = cells.at(row, column);
      if (typeof label !== "string" || label === "") continue;
      const isAmong =
        !absent.has(keyOf(label)) &&
        namesSeveral(label, absent) &&
        /\d/.test(labelOf(cells.at(row, column + 1)));
      if (!isAmong && !absent.has(keyOf(label))) continue;
      const area = locate(cells.cell(row, column));
      const isCounted = NEAR.some(([down, right]) => {
        const value = cells.at(row + down, column + right);
        return (
          typeof value === "number" &&
          value > 0 &&
          !overlapsAny(locate(cells.cell(row + down, column + right)), judged)
        );
      });
      const isNoted = indices(NOTES_BESIDE).some((right) => {
        const note = cells.at(row, column + 1 + right);
        return isNotice("", note) && statesAmount(keyOf(note));
      });
      if (!isAmong && !isNoted && (!isCounted || overlapsAny(area, judged))) continue;
      const found = `${quote(label.trim())} is not in Demand, so its routes were left out, but it has a number elsewhere${bracketed(area)}.`;
      return [{ header: label, area, found, cure: "If that is an order, add it to Demand." }];
    }
  }
  return [];
}
