/** The audit: it looks at all that a reading left over, and warns of what could change the plan. */

import { listNames } from "../../solver/words";
import { cellCount, overlap } from "../../workbook/block";
import { labelOf, quote } from "../../workbook/cells";
import { type Binding, columnFor } from "../binding";
import type { Book } from "../book";
import { meaningOf } from "../words/meaning";
import { type Findings, bracketed } from "../findings";
import type { Input, Model } from "../model";
import type { Draft } from "../read/draft";
import { othersThan } from "../read/complete";
import type { List } from "../read/places/list";
import { NOT_USED } from "../read/sites/unfit";

import { refuseInCell } from "./in-a-cell";
import { warnOfHiddenRows, warnOfPlacesOutside, warnOfRoutesOutside } from "./left-out";
import { countBelow, findOddCosts } from "./odd-costs";
import { asideWarnings, slipWarnings } from "./slips";
import { positionWarning } from "./positions";
import { headedInputs } from "./units/statements";
import { misheaded } from "./units/misheaded";
import { unitWarnings } from "./units/units";

export interface Audited {
  binding: Binding;
  draft: Draft;
  model: Model;
  /** Supply and Demand. */
  lists: List[];
  /** The custom function has none. */
  book?: Book;
}

const NO_COSTS = /^(\w+ )?(zone|index|band|rank|score)s?$|^(lit(re|er)s|gallons|hours|kwh|kg) per\b/i;
const OF_A_TABLEAU = /^(Cost|Supply|Demand|\w+Names)$/;
const NEARLY_ALL = 0.9;

function senseWarnings({ heading = "", network }: Draft, inputs: Input[]): string[] {
  const { cost } = network.routes;
  if (!network.sense && cost.length > 0 && countBelow(cost, 0) >= NEARLY_ALL * cost.length) {
    const area = inputs.find(({ name }) => /^(Cost|Routes|InboundCost)$/.test(name))?.area;
    return [
      `The costs${area ? bracketed(area) : ""} are negative, so the plan favours those furthest below 0. ` +
        "If they are payments, drop the signs. If they are meant so, give min as the Objective.",
    ];
  }

  if (!network.sense && (meaningOf(heading) === "profit" || /^savings?\b/i.test(labelOf(heading)))) {
    return [
      `The routes' values are headed ${quote(labelOf(heading))}, but the total is minimised. To maximise it, give max as the Objective.`,
    ];
  }
  if (NO_COSTS.test(labelOf(heading)) && !network.sense) {
    return [
      `The routes' values are headed ${quote(labelOf(heading))}, but were taken as costs. Work out the cost of each, or give min as the Objective.`,
    ];
  }
  return network.sense === "max" && inputs.some(({ name }) => name === "InboundCost")
    ? [
        "The Objective is max, so InboundCost and OutboundCost were taken as profits. Type any that are costs as negative numbers.",
      ]
    : [];
}

/** Among profits, a cost is easily typed as a negative number. A place's own is subtracted already. */
function signWarnings({ network: { sense, places } }: Draft): string[] {
  const names = places.flatMap(({ name, unitCost }) => ((unitCost ?? 0) < 0 ? name : []));
  if (sense !== "max" || names.length === 0) return [];
  return [
    `The unit cost of ${listNames(names, 4)} is below 0, so it adds to the profit. If it is a cost, drop the sign: it is subtracted anyway.`,
  ];
}

/** Whether the workbook has no cells but a grid of costs, its labels and its two margins. */
function standsAlone({ binding, book }: Audited, inputs: Input[]): boolean {
  const cost = inputs.find(({ name }) => name === "Cost")?.area;
  if (
    !book ||
    !cost ||
    inputs.some(({ name }) => !OF_A_TABLEAU.test(name)) ||
    Object.keys(binding.lists).length > 0
  )
    return false;
  const filled = book.outline.sheets.flatMap(({ used }) => used ?? []);
  const whole = {
    ...cost,
    row: cost.row - 1,
    column: cost.column - 1,
    rows: cost.rows + 2,
    columns: cost.columns + 2,
  };
  const [right, bottom] = [cost.column + cost.columns, cost.row + cost.rows];
  const margins = inputs.flatMap(({ name, area }) =>
    /^(Supply|Demand)$/.test(name) && area?.sheet === cost.sheet ? area : [],
  );
  return (
    filled.every((used) => cellCount(overlap(used, whole) ?? { ...used, rows: 0 }) === cellCount(used)) &&
    margins.some(({ column, rows }) => column === right && rows === cost.rows) &&
    margins.some(({ row, columns }) => row === bottom && columns === cost.columns)
  );
}

export async function audit(audited: Audited, findings: Findings): Promise<void> {
  const { binding, draft, model, book, lists: quantities } = audited;
  const inputs = model.inputs.filter(({ size }) => size !== NOT_USED);
  const headed = headedInputs(binding, inputs);
  const routedAt = (side: number): string[] =>
    columnFor(binding.lists.Routes, side === 0 ? "RouteFrom" : "RouteTo")?.keys ?? [
      ...([draft.suppliers, draft.consumers][side].filtered ?? []),
    ];
  const outside = quantities.flatMap((list, side) =>
    warnOfPlacesOutside(list, othersThan(list.range, binding.ranges), routedAt(side), findings),
  );
  const { tables, leftovers, elsewhere, warnings, ignorable } = standsAlone(audited, inputs)
    ? { tables: [], leftovers: [], elsewhere: [], warnings: [], ignorable: [] }
    : await (await import("./rest")).auditRest(audited, inputs, headed, outside, routedAt);
  const units = unitWarnings(headed, inputs, tables, draft);
  if (!book) return refuseInCell(model, leftovers, units, findings);

  warnOfRoutesOutside(binding, findings);
  warnOfHiddenRows(binding, book.outline, findings);
  findings.warnings.push(
    ...elsewhere,
    ...asideWarnings(inputs),
    ...senseWarnings(draft, inputs),
    ...signWarnings(draft),
    ...[draft.suppliers, draft.consumers].flatMap(
      ({ input, byPosition = [] }) => positionWarning(input, byPosition) ?? [],
    ),
    ...units,
    ...slipWarnings(draft),
    ...misheaded(headed, tables, draft),
    ...warnings,
  );
  if (ignorable.length > 0) model.ignorable = ignorable;
  const oddCosts = findOddCosts(draft);
  if (oddCosts) model.oddCosts = oddCosts;
}
