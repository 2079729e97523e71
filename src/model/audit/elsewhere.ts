/** Other models in the workbook. Their numbers are not left over, but the user may be looking at one of them. */
import { listNames } from "../../solver/words";
import { quoteSheet } from "../../workbook/address";
import type { Book } from "../book";
import { MAIN_INPUTS, namesFor } from "../find/names";
import { bracketed } from "../findings";
import type { Input } from "../model";
import { KEPT_FOR_THE_RECORD } from "../words/descriptive";
import type { Excerpt } from "./search/excerpt";

/** Whether a sheet has costs, supplies and demands of its own. */
export async function holdsModel({ sheet, cells }: Excerpt, { outline }: Book): Promise<boolean> {
  if (namesFor(outline, "Supply").some(({ scope }) => scope === sheet)) return true;
  const [{ searchSheet }, { Search }] = await Promise.all([
    import(/* webpackChunkName: "lists" */ "../find/layout/contents"),
    import(/* webpackChunkName: "lists" */ "../find/layout/choose"),
  ]);
  const layout = new Search([await searchSheet(cells)], [], {}).choose(() => true);
  return !("doubt" in layout && layout.weak);
}

/** The main inputs whose names lead to another sheet. */
export function namedAway(inputs: Input[], sheet: string): Input[] {
  return inputs.filter(
    ({ name, foundBy, area }) =>
      MAIN_INPUTS.includes(name) && foundBy === "name" && area && area.sheet !== sheet,
  );
}

export function otherModelWarning(away: Input[], sheet: string): string {
  const names = listNames(away.map(({ name, area }) => `${name}${bracketed(area!)}`));
  return (
    `The sheet ${quoteSheet(sheet)} has a model of its own, but the ${away.length > 1 ? `names ${names} point` : `name ${names} points`} ` +
    `away from it. To solve the one on ${quoteSheet(sheet)}, give ${away.length > 1 ? "those names" : "that name"} to its cells.`
  );
}

/** Whether a sheet is an archive, or another of a series such as "Week 41" and "Week 42". A page 2 is neither. */
export function isOtherEdition(sheet: string, homes: string[]): boolean {
  const stem = (name: string): string => name.toLowerCase().replace(/\d+/g, "0");
  const isPast = /archiv|backup/i.test(sheet) || sheet.toLowerCase().search(KEPT_FOR_THE_RECORD) >= 0;
  return (
    isPast ||
    (/\d/.test(sheet) &&
      !/^sheet|\b(p|pg|page|part|teil|seite)\W*\d/i.test(sheet) &&
      homes.map(stem).includes(stem(sheet)))
  );
}
