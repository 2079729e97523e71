/** The audit: it looks at all that a reading left over, and warns of what could change the plan. */

import { listNames } from "../../solver/words";
import { keyOf, labelOf, quote } from "../../workbook/cells";
import type { Area } from "../../workbook/source";
import { type Binding, columnFor } from "../binding";
import type { Book } from "../book";
import { meaningOf } from "../words/meaning";
import { type Findings, bracketed } from "../findings";
import type { Input, Model } from "../model";
import { type Draft, sourceOf } from "../read/draft";
import { othersThan } from "../read/complete";
import type { List } from "../read/places/list";
import { NOT_USED } from "../read/sites/unfit";

import { findDepotTable } from "../read/sites/depot-table";
import { missedDeadlines } from "./unused/deadlines";
import { leftoverColumns } from "./unused/columns";
import { sceneOf } from "./unused/scene";
import { asideWarnings } from "./elsewhere";
import { refuseInCell } from "./in-a-cell";
import { KnownPlaces } from "./search/known-places";
import { warnOfHiddenRows, warnOfPlacesOutside, warnOfRoutesOutside } from "./left-out";
import { lookAround, sift, wordLeftovers } from "./unused/leftovers";
import { misnamed } from "./misnamed";
import { countBelow, findOddCosts } from "./odd-costs";
import { slipWarnings } from "./slips";
import { positionWarning } from "./positions";
import { depotTable, listTable } from "./search/tables";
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

/** A few cells of the costs and the quantities, whose formulas show what these were worked out from. */
function samples(draft: Draft): Area[] {
  const last = draft.network.routes.cost.length - 1;
  const costs = (last < 0 ? [] : [0, last >> 1, last]).map(
    (route) => sourceOf(draft, { field: "cost", route })?.[1],
  );
  const cells = [...costs, draft.suppliers.cells[0], draft.consumers.cells[0]];
  return cells.filter((cell): cell is Area => Boolean(cell?.sheet));
}

export async function audit(
  { binding, draft, model, book, lists: quantities }: Audited,
  findings: Findings,
): Promise<void> {
  const inputs = model.inputs.filter(({ size }) => size !== NOT_USED);
  const areasOf = (test: (name: string) => boolean): Area[] =>
    inputs.flatMap(({ name, area }) => (area && test(name) ? [area] : []));
  const isTable = (name: string): boolean =>
    name === "Routes" || name === "Depots" || (name === "Cost" && binding.lists.Routes !== undefined);
  const values = areasOf((name) => !isTable(name) && !name.endsWith("Names"));
  const headed = headedInputs(binding, inputs);
  const lists = Object.values(binding.lists);
  const known = new KnownPlaces(draft, lists);
  // A function's arguments are all given, and set nothing aside.
  const scene = { ...sceneOf(binding, draft, known, headed), ...(!book && { overridden: [] }) };

  const own = lists.map((list) => listTable(list, draft, known, values, book !== undefined));
  if (binding.ranges.Depots && inputs.some(({ name }) => name === "Depots"))
    own.push(depotTable(findDepotTable(binding.ranges.Depots.block, binding.filters.keep), known, values));
  const inLists = [...own.flatMap((table) => leftoverColumns(table, true, scene)), ...missedDeadlines(own)];
  const listed = [...lists.map(({ body }) => body.area), ...areasOf(isTable)];
  const around =
    book &&
    (await lookAround({
      book,
      ranges: binding.ranges,
      scene,
      inputs,
      headings: headed.map(({ header }) => header),
      used: [...values, ...areasOf(isTable)],
      listed,
    }));
  const routedAt = (side: number): string[] =>
    columnFor(binding.lists.Routes, side === 0 ? "RouteFrom" : "RouteTo")?.keys ?? [
      ...([draft.suppliers, draft.consumers][side].filtered ?? []),
    ];
  const outside = quantities.flatMap((list, side) =>
    warnOfPlacesOutside(list, othersThan(list.range, binding.ranges), routedAt(side), findings),
  );
  const leftovers = await sift(
    // A place's line that has strayed from its list has a warning of its own.
    [...inLists, ...(around?.leftovers ?? [])].filter(
      ({ isFigure, header }) => !isFigure || ![0, 1].some((side) => routedAt(side).includes(keyOf(header))),
    ),
    [...binding.filters.ignore, ...outside],
    samples(draft),
    book,
  );
  const tables = [...own, ...(around?.tables ?? [])];
  const units = unitWarnings(headed, inputs, tables, draft);
  if (!book) return refuseInCell(model, leftovers, units, findings);

  warnOfRoutesOutside(binding, findings);
  warnOfHiddenRows(binding, book.outline, findings);
  findings.warnings.push(
    ...(around?.warnings ?? []),
    ...asideWarnings(inputs),
    ...senseWarnings(draft, inputs),
    ...signWarnings(draft),
    ...[draft.suppliers, draft.consumers].flatMap(
      ({ input, byPosition = [] }) => positionWarning(input, byPosition) ?? [],
    ),
    ...units,
    ...slipWarnings(draft),
    ...misheaded(headed, tables, scene),
    ...misnamed(
      binding,
      headed,
      inputs.map(({ name }) => name),
    ),
    ...wordLeftovers(leftovers),
  );
  const oddCosts = findOddCosts(draft);
  if (oddCosts) model.oddCosts = oddCosts;
}
