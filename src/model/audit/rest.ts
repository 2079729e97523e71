/** The part of the audit that looks at all but the inputs. A grid alone in its workbook has no need to load it. */
import { keyOf } from "../../workbook/cells";
import { formatConstant } from "../../workbook/constant";
import type { Area } from "../../workbook/source";
import type { Binding } from "../binding";
import { isHeaded } from "../find/lists/filters";
import type { Choice, Input } from "../model";
import { type Draft, sourceOf } from "../read/draft";
import { findDepotTable } from "../read/sites/depot-table";
import type { Audited } from "./audit";
import { misnamed } from "./misnamed";
import { KnownPlaces } from "./search/known-places";
import { type Leftover, type Table, depotTable, listTable } from "./search/tables";
import type { Headed } from "./units/statements";
import { leftoverColumns } from "./unused/columns";
import { missedDeadlines } from "./unused/deadlines";
import { lookAround, sift, wordLeftovers } from "./unused/leftovers";
import { sceneOf } from "./unused/scene";

export interface Rest {
  /** Those that hold an input. */
  tables: Table[];
  leftovers: Leftover[];
  /** Of another model in view. */
  elsewhere: string[];
  warnings: string[];
  ignorable: Choice[];
}

/** Excel allows no longer text in a name's constant. */
const LONGEST_TEXT = 255;

/** IgnoreColumns holds for every list, so a header that some column in use has too cannot be given. */
function waysToIgnore(leftovers: Leftover[], { lists, filters }: Binding): Choice[] {
  const inUse = Object.values(lists).flatMap(({ columns }) => columns.filter(({ role }) => role));
  return [...new Set(leftovers.map(({ header }) => header))]
    .filter(
      (header) =>
        header !== "" && header.length <= LONGEST_TEXT && !inUse.some((column) => isHeaded(column, header)),
    )
    .map((header) => ({
      label: header,
      names: { IgnoreColumns: formatConstant([[...filters.ignore, header]]) },
    }));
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

/** `outside` are labels that have their warning already, and `routedAt` gives those with routes on one side. */
export async function auditRest(
  { binding, draft, book }: Audited,
  inputs: Input[],
  headed: Headed[],
  outside: string[],
  routedAt: (side: number) => string[],
): Promise<Rest> {
  const areasOf = (test: (name: string) => boolean): Area[] =>
    inputs.flatMap(({ name, area }) => (area && test(name) ? [area] : []));
  const isTable = (name: string): boolean =>
    name === "Routes" || name === "Depots" || (name === "Cost" && binding.lists.Routes !== undefined);
  const values = areasOf((name) => !isTable(name) && !name.endsWith("Names"));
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
  const leftovers = await sift(
    // A place's line that has strayed from its list has a warning of its own.
    [...inLists, ...(around?.leftovers ?? [])].filter(
      ({ isFigure, header }) => !isFigure || ![0, 1].some((side) => routedAt(side).includes(keyOf(header))),
    ),
    [...binding.filters.ignore, ...outside],
    samples(draft),
    book,
  );
  const names = inputs.map(({ name }) => name);
  return {
    tables: [...own, ...(around?.tables ?? [])],
    leftovers,
    elsewhere: around?.warnings ?? [],
    warnings: [...misnamed(binding, headed, names), ...wordLeftovers(leftovers)],
    ignorable: waysToIgnore(leftovers, binding),
  };
}
