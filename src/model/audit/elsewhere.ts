/** Other models in the workbook. Their numbers are not left over, but the user may be looking at one of them. */
import { listNames } from "../../solver/words";
import { quoteSheet } from "../../workbook/address";
import { isBlank } from "../../workbook/cells";
import type { Book } from "../book";
import { meaningOf } from "../find/lists/headers";
import { namesFor } from "../find/names";
import { bracketed } from "../findings";
import type { Input } from "../model";
import type { Draft } from "../read/draft";
import { quantitiesOf } from "./unused/columns";
import type { Excerpt } from "./search/excerpt";
import { type Table, cite, numbersOf } from "./search/tables";

const CORE = /^(Supply|Demand|Cost|Routes|RouteCost|InboundCost|OutboundCost)$/;

/** Whether a sheet has costs, supplies and demands of its own. */
export async function holdsModel({ sheet, cells }: Excerpt, { outline }: Book): Promise<boolean> {
  if (namesFor(outline, "Supply").some(({ scope }) => scope === sheet)) return true;
  const [{ searchSheet }, { Search }] = await Promise.all([
    import("../find/layout/contents"),
    import("../find/layout/choose"),
  ]);
  const layout = new Search([await searchSheet(cells)], [], {}).choose(() => true);
  return !("doubt" in layout && layout.weak);
}

/** The main inputs whose names lead to another sheet. */
export function namedAway(inputs: Input[], sheet: string): Input[] {
  return inputs.filter(
    ({ name, foundBy, area }) => CORE.test(name) && foundBy === "name" && area && area.sheet !== sheet,
  );
}

export function otherModelWarning(away: Input[], sheet: string): string {
  const names = listNames(away.map(({ name, area }) => `${name}${bracketed(area!)}`));
  return (
    `The sheet ${quoteSheet(sheet)} has a model of its own, but the ${away.length > 1 ? `names ${names} point` : `name ${names} points`} ` +
    `away from it. To solve the one on ${quoteSheet(sheet)}, give ${away.length > 1 ? "those names" : "that name"} to its cells.`
  );
}

/** Other quantities for the same places on the active sheet, such as this week's orders beside a name left on last week's. */
export function otherQuantityWarnings(away: Input[], tables: Table[], draft: Draft): string[] {
  return away.flatMap(({ name, area }) => {
    if (name !== "Supply" && name !== "Demand") return [];
    const about = name === "Supply" ? "supplier" : "consumer";
    const rival = tables
      .filter((table) => table.about[0] === about && table.grids.every(({ isUsed }) => isUsed))
      .flatMap((table) => {
        const quantities = quantitiesOf(table, about, draft);
        return table.series.filter(
          (series) =>
            !series.isUsed &&
            meaningOf(series.header) === name.toLowerCase() &&
            numbersOf(series).some(
              (value, line) => !isBlank(series.values[line]) && Math.abs(value - quantities[line]) > 1e-9,
            ),
        );
      })
      .at(0);
    return rival
      ? `${cite(rival)} is on the active sheet, but the name ${name} points to other quantities${bracketed(area!)}. If these are meant, give them the name.`
      : [];
  });
}
