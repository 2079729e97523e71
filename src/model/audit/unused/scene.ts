/** What the model is like, as far as that decides whether a leftover could change its plan. */
import { keyOf } from "../../../workbook/cells";
import { type Binding, type BoundList, type Column, columnFor } from "../../binding";
import { keptIds } from "../../find/lists/filters";
import type { Draft } from "../../read/draft";
import { isOfThePast } from "../../words/descriptive";
import { isMoney, meaningOf } from "../../words/meaning";
import type { KnownPlaces } from "../search/known-places";
import type { Subject } from "../search/tables";
import { type Headed, areEnglish, quantityHeaders } from "../units/statements";

export interface Scene {
  draft: Draft;
  known: KnownPlaces;
  /** What heads the model's supplies and its demands. */
  headers: Partial<Record<Subject, string>>;
  isEnglish: boolean;
  /** The keys of the words that stand in unused columns of more than one list. */
  shared: Set<string>;
  /** The headers by which a table elsewhere may be looked up: those of unused columns, and of costs that are no money. */
  keys: Set<string>;
  /** The unused columns that tell a list's lines apart, such as the numbers of its orders or its lots. */
  references: (Pick<Column, "header" | "keys"> & Pick<BoundList, "input">)[];
  /** The keys of the places that have routes to them, and are not in the model. */
  absent: Set<string>;
  /** The last day that the plan is for; "" if nothing shows it. */
  due: string;
  /** The keys of the weeks, products and the like that KeepOnly leaves out. */
  leftOut: string[];
  /** The sides whose quantities were given for this run, which sets the workbook's own aside on purpose. */
  overridden: Subject[];
  /** Some consumer may get less than its demand. */
  mayFallShort: boolean;
  /** The most that any route could carry. */
  largestFlow: number;
}

const MONTH = 31 * 86_400_000;
const MOST_KINDS = 200;

function sharedWords({ lists }: Binding): Set<string> {
  const [seen, shared] = [new Set<string>(), new Set<string>()];
  for (const { columns } of Object.values(lists)) {
    const own = new Set(
      columns.flatMap(({ role, holds, keys }) =>
        !role && holds === "text" && keys.length <= MOST_KINDS ? keys : [],
      ),
    );
    for (const key of own) (seen.has(key) ? shared : seen).add(key);
  }
  return shared;
}

function lastOf(columns: Column[]): string {
  const dates = columns.flatMap(({ keys }) => keys);
  return dates.reduce((last, date) => (/^20\d\d-/.test(date) && date > last ? date : last), "");
}

/** Where orders have no day for their delivery, it is taken to be within a month of the last that was booked or counted. */
function lastDay({ lists: { Supply, Demand } }: Binding): string {
  const stated = lastOf(Demand?.columns.filter(({ meaning }) => meaning === "date") ?? []);
  const records = [Supply, Demand].flatMap((list) => list?.columns ?? []);
  const last = lastOf(records.filter(({ header, holds }) => holds === "dates" && isOfThePast(header)));
  const later = Date.parse(last.slice(0, 10)) + MONTH;
  return stated || (later ? new Date(later).toISOString().slice(0, 10) : "");
}

function lookUpKeys({ lists }: Binding, { heading = "" }: Draft): Set<string> {
  const unused = Object.values(lists).flatMap(({ columns }) =>
    columns.filter(({ role, ignored }) => !role && !ignored),
  );
  const headers = [...unused.map(({ header }) => header), ...(isMoney(meaningOf(heading)) ? [] : [heading])];
  return new Set(headers.map(keyOf).filter(Boolean));
}

function referencesOf({ lists }: Binding): Scene["references"] {
  return Object.values(lists).flatMap(({ input, columns, lines }) =>
    columns
      .filter(
        ({ role, holds, keys }) =>
          !role && (holds === "text" || holds === "whole") && keys.length * 2 > lines.length,
      )
      .map(({ header, keys }) => ({ input, header, keys })),
  );
}

function valuesLeftOut({ lists, filters }: Binding): string[] {
  return Object.values(lists).flatMap(({ columns }) =>
    columns
      .filter(({ filtered, holds, meaning }) => filtered && holds === "text" && meaning !== "status")
      .flatMap((column) => {
        const kept = keptIds(column, filters);
        return column.keys.filter((key, id) => key.length > 2 && !kept.has(id));
      }),
  );
}

export function sceneOf(binding: Binding, draft: Draft, known: KnownPlaces, headed: Headed[]): Scene {
  const [supply, demand] = [draft.suppliers, draft.consumers].map(({ quantities }) => ({
    total: quantities.reduce((sum, quantity) => sum + quantity, 0),
    most: quantities.reduce((most, quantity) => Math.max(most, quantity), 0),
  }));
  const [supplier, consumer] = quantityHeaders(headed);
  const destinations = columnFor(binding.lists.Routes, "RouteTo")?.keys ?? [];
  const { places } = draft.network;
  const size = draft.depots.length > 0 ? "total" : "most";
  return {
    draft,
    known,
    headers: { supplier, consumer },
    isEnglish: areEnglish(headed),
    shared: sharedWords(binding),
    due: lastDay(binding),
    absent: new Set(destinations.filter((key) => !known.find(key))),
    references: referencesOf(binding),
    keys: lookUpKeys(binding, draft),
    leftOut: valuesLeftOut(binding),
    overridden: (["supplier", "consumer"] as const).filter(
      (side) => binding.ranges[side === "supplier" ? "Supply" : "Demand"]?.foundBy === "given",
    ),
    mayFallShort: supply.total < demand.total || places.some((place) => "demand" in place && place.warehouse),
    largestFlow: Math.min(supply[size], demand[size]),
  };
}
