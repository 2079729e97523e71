/** Which columns of a route list are From and To: by their headers, and by whose labels the other lists have. */
import { type BoundList, type Column, columnFor } from "../../binding";
import type { Chooser } from "./choices";
import { areTwins, countKnown, isSerial, mayLabel } from "./columns";
import { Header } from "../../words/header";

export const ENDS = [
  { meaning: "from", role: "RouteFrom", what: "where each route starts" },
  { meaning: "to", role: "RouteTo", what: "where each route ends" },
] as const;

function best(columns: Column[], score: (column: Column) => number): Column[] {
  const scores = columns.map(score);
  return columns.filter((_, at) => scores[at] === Math.max(...scores));
}

/** 2 for a header that says the direction, such as Origin; 1 for one that only names a kind of place. */
export function plainness({ header, meaning }: Column): number {
  const words = new Header(header);
  if (meaning !== "from" && meaning !== "to") return 0;
  if (/^(ship.?)?(from|to)\b|^(orig|dest)/.test(words.text) && !words.has("remark")) return 2;
  return Number(words.only(meaning, "label", "place"));
}

function labelColumns({ columns }: BoundList): Column[] {
  return columns.filter((column) => mayLabel(column) && !column.role && !column.ignored && !column.outside);
}

/** The columns that are headed as one end. Over numbers, "Store 1" heads a grid's costs. */
export function headedAs(list: BoundList, end: number): Column[] {
  return labelColumns(list).filter(
    (column) =>
      column.meaning === ENDS[end].meaning &&
      // "Must ship from" lays down a rule for the line.
      !/\b(must|only|never)\b/i.test(column.header) &&
      (column.holds !== "whole" || (plainness(column) > 0 && !/\d|\b\w$/.test(column.header))),
  );
}

/** The columns that are most likely one end. `known` are the labels of the suppliers, or of the consumers. */
export function endCandidates(list: BoundList, end: number, known: Set<string>): Column[] {
  const headed = headedAs(list, end);
  const others = labelColumns(list).filter(
    (column) =>
      column.meaning !== ENDS[1 - end].meaning &&
      // Small numbers match by chance.
      (column.holds !== "whole" ||
        (headed.length === 0 && countKnown(column, known) * 4 >= column.keys.length * 3)),
  );
  // A plant may be where routes end: the labels then say so.
  const opposite = headedAs(list, 1 - end).filter((column) => plainness(column) < 2);
  const matching = [headed, others, opposite]
    .map((columns) => columns.filter((column) => countKnown(column, known) > 0))
    .find((columns) => columns.length > 0);
  const likely = matching ? best(matching, (column) => countKnown(column, known)) : headed;
  // The same people may look after the lanes and the stock.
  const plain = best(likely, (column) => plainness(column) - Number(column.meaning === "remark") / 2);
  // Of a code and its name, the name reads better.
  if (!plain.every((column) => areTwins(column, plain[0]))) return plain;
  const isSameSet = (column: Column): boolean => countKnown(column, new Set(plain[0].keys)) > 0;
  if (
    plain
      .slice(1)
      .some((column) => isSameSet(column) && column.keys.some((key, id) => key !== plain[0].keys[id]))
  )
    return plain;
  return best(plain, ({ keys }) => Number(!/\d/.test(keys[0]))).slice(0, 1);
}

export function bindEnds(chooser: Chooser, known: Set<string>[]): void {
  const { list } = chooser;
  const open = [0, 1].filter((end) => !columnFor(list, ENDS[end].role));
  // The clearer end first, so that it narrows the other.
  const counts = [0, 1].map((end) => endCandidates(list, end, known[end]).length || Infinity);
  for (const end of open.sort((a, b) => counts[a] - counts[b] || 0)) {
    const { role, what } = ENDS[end];
    const found = endCandidates(list, end, known[end]);
    const any = labelColumns(list).filter((column) => !isSerial(column));
    chooser.settle(role, what, found.length > 0 ? found : any, found.length > 0);
  }
}
