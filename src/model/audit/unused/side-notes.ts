/** What other tables say of the model's carriers or zones, and notices about its places: lines that no run of labels shows. */
import { overlapsAny } from "../../../workbook/block";
import { isBlank, labelOf, quote } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import { isOfThePast } from "../../words/descriptive";
import { meaningOf } from "../../words/meaning";
import { bracketed } from "../../findings";
import type { Excerpt } from "../search/excerpt";
import { type KnownPlaces, type Namesakes, PLACE_KINDS } from "../search/known-places";
import type { Leftover } from "../search/tables";
import { currencyIn } from "../units/measures";
import { isHarmless } from "../harmless/columns";
import { isNotice } from "../harmless/notices";
import { saysOff } from "../../words/out-of-use";

const COLUMNS_BESIDE = [1, 2, 3];

/** Two different places of one kind, as where a customer has been taken over by another. */
function isRedirected(header: string, a: Namesakes | undefined, b: Namesakes | undefined): boolean {
  if (!a || !b || header === "" || Object.keys(a).length + Object.keys(b).length > 2) return false;
  const isOfOneKind = PLACE_KINDS.some((kind) => kind in a && kind in b && a[kind] !== b[kind]);
  return isOfOneKind && !/^(to|dest)|near|parent|group|payer|bill|sold/i.test(header);
}

/** A day that has gone by, and is no record of when something was done, may be when a carrier's licence ran out. */
function hasLapsed(header: string, day: string): boolean {
  return (
    header !== "" &&
    !isOfThePast(header) &&
    !/^(date|when|saved)$/i.test(header) &&
    /^\d{4}-/.test(day) &&
    Date.parse(day.slice(0, 10)) < Date.now()
  );
}

/** `listed` are the model's own lists. */
export function sideNotes({ cells, locate }: Excerpt, known: KnownPlaces, listed: Area[]): Leftover[] {
  const found = new Map<string, Leftover>();
  const currencies = new Set<string>();
  // For each column, the row at which its filled cells began.
  const tops = new Int32Array(cells.width);
  for (let row = 0; row < cells.height; row++) {
    for (let column = 0; column < cells.width; column++) {
      const label = cells.at(row, column);
      if (label === "") tops[column] = row + 1;
      if (typeof label !== "string" || !(known.isTrait(label) || known.find(label))) continue;
      if (!isBlank(cells.at(row, column - 1)) || overlapsAny(locate(cells.cell(row, column)), listed))
        continue;
      for (const at of COLUMNS_BESIDE.map((by) => column + by)) {
        const value = cells.at(row, at);
        if (isBlank(value)) break;
        if (typeof value === "number" && !known.isTrait(label)) continue;
        const header = tops[column] < row ? labelOf(cells.at(tops[column], at)) : "";
        if (known.find(header)) break;
        const currency = labelOf(value).length <= 3 && currencyIn(labelOf(value));
        if (currency) currencies.add(currency);
        const bears =
          typeof value === "number"
            ? value !== 0 && !isHarmless({ header, values: [value] }, meaningOf(header), "route", false)
            : isNotice(header, value) ||
              isRedirected(header, known.find(label), known.find(value)) ||
              (known.isTrait(label) &&
                (saysOff(labelOf(value)) ||
                  hasLapsed(header, labelOf(value)) ||
                  (currency && currencies.size > 1)));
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
