/** Tells which of a sheet's lists are lists of routes. */
import type { BoundList, Column, Meaning } from "../../binding";
import { costCandidates } from "../lists/amounts";
import { areTwins, countKnown, follows, holdsNumbers, mayLabel } from "../lists/columns";
import { ENDS, headedAs, plainness } from "../lists/ends";
import { isHeadedByPlaces } from "../lists/place-list";
import { PARTING } from "../lists/repeats";
import { Header } from "../../words/header";
import type { Candidate } from "./candidates";
import { blockOf } from "./lists";

export function hasHeadedEnds(list: BoundList): boolean {
  const [from, to] = [0, 1].map((end) => headedAs(list, end));
  if (from.length === 0 || to.length === 0) return false;
  const has = (...meanings: Meaning[]): boolean =>
    list.columns.some(({ meaning }) => meanings.includes(meaning));
  const isRate = ({ meaning, holds }: Column): boolean =>
    (meaning === "rate" || meaning === "profit") && holds !== "text";
  if (list.columns.some(isRate) || (list.body.height < 3 && !has("supply"))) return true;
  // A list of consumers, each with its usual supplier, has one line for each; and one of suppliers likewise.
  const isOfConsumers = follows(from[0], to[0]) && has("demand", "quantity");
  const isOfSuppliers =
    has("supply") &&
    !has("demand") &&
    (follows(to[0], from[0]) || to.every((column) => plainness(column) < 2));
  return !isOfConsumers && !isOfSuppliers;
}

/** Whether it has a quantity on each line, and an order's number or one origin for each destination. */
export function listsOrders(list: BoundList): boolean {
  const [from, to] = [0, 1].map((end) => headedAs(list, end).at(0));
  const isNumbered = list.columns.some(
    ({ meaning, header }) => meaning === "remark" && new Header(header).has("order"),
  );
  const isCounted = list.columns.some(({ meaning }) => meaning === "demand" || meaning === "quantity");
  return isCounted && (isNumbered || !from || !to || follows(from, to));
}

/** Neither says what the other is, as a region would of a store; or a rate card's end is a single place. */
function areApart(a: Column, b: Column, isRateCard: boolean): boolean {
  const isSingle = [a, b].some(({ values, meaning }) => values.length === 1 && meaning !== "remark");
  // An origin that is written only on its first line shares that line with the same destination each time.
  const isGrouped =
    a.ids.filter((id, row) => id < 0 && b.ids[row] >= 0).length * 2 >= a.ids.length && a.ids[0] >= 0;
  return ((isSingle || isGrouped) && isRateCard) || !(follows(a, b) || follows(b, a));
}

const MOST_ENDS = 8;

/** In a rate card, the two that tell most lines apart: an approver's name is in the other lists too. Else the first two. */
function bestPair(open: Column[], isRateCard: boolean): Column[] | undefined {
  const few = open.slice(0, MOST_ENDS);
  const pairs = (isRateCard ? few : few.slice(0, 1))
    .flatMap((a, at) => few.slice(at + 1).map((b) => [a, b]))
    .filter(([a, b]) => areApart(a, b, isRateCard));
  if (pairs.length < 2 || !isRateCard) return pairs[0];
  const counts = pairs.map(
    ([a, b]) => new Set(Float64Array.from(a.ids, (id, row) => id * (b.values.length + 1) + b.ids[row])).size,
  );
  return pairs[counts.indexOf(Math.max(...counts))];
}

/** The columns of labels at each end. `labels` are those of the other lists. */
function endsOf(list: BoundList, labels: Set<string>[]): Column[][] | null {
  // Numbers match by chance, unless nearly all do.
  const isKnown = (column: Column): boolean =>
    labels.some(
      (keys) =>
        countKnown(column, keys) >
        (column.holds === "whole" && ["unknown", "remark"].includes(column.meaning)
          ? column.keys.length * 0.75
          : 0),
    );
  const headed = [0, 1].map((end) => headedAs(list, end));
  const plain = list.columns.filter(
    (column) => mayLabel(column) && ["unknown", "place"].includes(column.meaning) && column.holds !== "dates",
  );
  if (hasHeadedEnds(list)) {
    // "Supplier" may head the carriers, and "Site" the origins.
    const spare = list.columns.filter(
      (column) =>
        column.holds === "text" &&
        isKnown(column) &&
        (plain.includes(column) || (column.meaning === "remark" && /address|account/i.test(column.header))),
    );
    return headed.map((columns) => (columns.some(isKnown) ? columns : [...columns, ...spare]));
  }
  if (headed.every(({ length }) => length > 0) || isHeadedByPlaces(list, labels)) return null;
  const numbers = list.columns.filter(holdsNumbers).map(({ meaning }) => meaning);
  const isOfPlaces =
    numbers.some((meaning) => meaning === "supply" || meaning === "demand") &&
    numbers.every((meaning) => ["supply", "demand", "remark", "from", "to", "product"].includes(meaning));
  if (isOfPlaces && !list.columns.some(({ meaning, holds }) => meaning === "rate" && holds !== "text"))
    return null;
  // In a list that has rates and no quantities, any header may stand over places: a zone, a vessel, an account.
  const says = (test: (column: Column) => boolean): boolean => list.columns.some(test);
  const isRateCard =
    says(({ meaning }) => meaning === "rate" || meaning === "profit") &&
    !says(({ meaning }) => meaning === "supply" || meaning === "demand") &&
    !(says(({ meaning }) => meaning === "quantity") && says(({ header }) => /price/i.test(header)));
  const others = list.columns.filter(
    ({ meaning, holds }) =>
      isRateCard &&
      (holds === "text" || (holds === "whole" && meaning === "remark")) &&
      ![...PARTING, "carrier"].includes(meaning),
  );
  const open = [...new Set([...headed.flat(), ...plain, ...others])].filter(
    (column) =>
      (column.holds === "text" || column.at < 2 || [...headed.flat(), ...others].includes(column)) &&
      isKnown(column),
  );
  const [first, second] = bestPair(open, isRateCard) ?? [];
  if (!first || !second) return null;
  return first.meaning === "to" && second.meaning !== "to" ? [[second], [first]] : [[first], [second]];
}

/** Null if it is none. `labels` are those of the workbook's other lists; `named`: the user says that it has the costs. */
export function asRouteList(list: BoundList, labels: Set<string>[], named: boolean): Candidate | null {
  const found = endsOf(list, labels);
  if (!found) return null;
  // The other lists may have only the name that stands beside a code.
  const names = list.columns.filter(
    (column) => column.holds === "text" && column.meaning === "remark" && !found.flat().includes(column),
  );
  const ends = found.map((own) => [
    ...own,
    ...names.filter((column) => column.values.length > 2 && areTwins(column, own[0])),
  ]);
  const rest = { ...list, columns: list.columns.filter((column) => !ends.flat().includes(column)) };
  const meanings = costCandidates(rest, false).map(({ meaning }) => meaning);
  const isHeaded = hasHeadedEnds(list);
  let purpose: Candidate["purpose"] = meanings.includes("rate") && isHeaded ? "cost" : "untitled";
  // "Qty" heads a plan, but "100-500 kg" heads rates.
  const isPlan = ({ meaning, header, holds }: Column): boolean =>
    /quantity|demand|currentPlan|capacity|minimum/i.test(meaning) &&
    !/\d/.test(header) &&
    (holds === "whole" || new Header(header).unknown.length === 0);
  const numbers = rest.columns.filter(holdsNumbers);
  if (meanings.length === 0 && !named)
    purpose = numbers.length === 0 || numbers.some(isPlan) ? "plan" : "doubtful";
  else if (meanings.length === 1 && meanings[0] === "profit") purpose = "profit";
  // Orders may have a price, and the plant that serves them today.
  if (purpose !== "plan" && isHeaded && listsOrders(list) && !named) purpose = "doubtful";
  return {
    name: "Routes",
    block: blockOf(list),
    keys: ends.map((columns) => new Set(columns.flatMap(({ keys }) => keys))),
    purpose,
    list,
    ends,
    directed:
      isHeaded ||
      ends.some(([column], end) => plainness(column) === 2 && column.meaning === ENDS[end].meaning),
  };
}
