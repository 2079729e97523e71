/** What could be the supply and the demand of some costs: lists, and lines of tables, that have their labels. */
import { type Block, indices, overlap, overlapsAny } from "../../../workbook/block";
import { keyOf, labelOf, roughNumber } from "../../../workbook/cells";
import type { BoundList, Column } from "../../binding";
import type { Ranges } from "../../findings";
import { labelsOfList } from "../labels";
import { countKnown, follows, holdsNumbers, looksLikeCodes } from "../lists/columns";
import { Header } from "../../words/header";
import { meaningOf } from "../../words/meaning";
import { isHeadedByPlaces } from "../lists/place-list";
import { SIDES, type Side, isHeadedAs, labelCandidates, quantityCandidates } from "../lists/quantities";
import type { Candidate } from "./candidates";
import type { Contents } from "./contents";
import { isQuantity, placesOf, quantityIn } from "./lines";
import { blockOf } from "./lists";
import { type Quantities, alongPlaces, areSamePlaces, keysOf } from "./quantities";
import { holdsSums, numberAt } from "./table";

export interface Offer extends Pick<Quantities, "block" | "keys" | "values"> {
  /** Undefined where nothing says whether it is the supply or the demand. */
  input?: Side;
  /** Its header, to show. */
  label: string;
  evidence: number;
  areSums?: boolean;
  /** It is a margin of the costs themselves, so it is a rival to any list of the same places. */
  isUnsaid?: boolean;
  table?: Quantities["table"];
}

/** How plainly something is the supply or the demand. Only the plainest count. */
export const EVIDENCE = { named: 6, said: 5, inRoutes: 4, counted: 3, onlyNumbers: 2, faint: 1 };

function titleOf({ body }: BoundList): Side | undefined {
  const above = [-2, -3].flatMap((row) =>
    body.row(row).some((value) => typeof value === "number") ? [] : body.row(row),
  );
  return [...above.map(labelOf), body.area.sheet].map(quantityIn).find(Boolean);
}

function valuesOf({ body }: BoundList, label: Column, [column, ...rivals]: Column[]): Map<string, number> {
  const values = new Map<string, number>();
  for (const row of indices(body.height)) {
    const [key, value] = [label.keys[label.ids[row]], roughNumber(body.at(row, column.at))];
    if (key && !Number.isNaN(value) && key !== "total")
      values.set(key, rivals.length > 0 ? NaN : (values.get(key) ?? 0) + value);
  }
  return values;
}

function columnOf({ body }: BoundList, { at }: Column): Block {
  return body.slice(0, at, body.height, 1);
}

/** A depot is at both ends of routes, and its capacity is no supply. */
function listsDepots(keys: Set<string>, cost: Candidate, end: number): boolean {
  const isOwn = (key: string): boolean => cost.keys[end].has(key) && !cost.keys[1 - end].has(key);
  return Boolean(cost.directed) && ![...keys].some(isOwn) && [...cost.keys[end]].some(isOwn);
}

function areReferences(column: Column): boolean {
  return looksLikeCodes(column) && column.values.length === column.ids.length && column.values.length > 2;
}

/** Null if it is no list of the costs' places. */
function listOffers(list: BoundList, cost: Candidate): Offer[] | null {
  if (overlap(list.body.area, cost.block.area) || isHeadedByPlaces(list, cost.keys)) return null;
  const labels = cost.keys.map((keys) =>
    labelCandidates(list, keys).find((column) => areSamePlaces(new Set(column.keys), keys)),
  );
  if (!labels.some(Boolean)) return null;
  // A plant's town may be some customers' too, so the labels that cover their end best come first.
  const [first, second] = labels.map((label, end) =>
    label ? countKnown(label, cost.keys[end]) / Math.max(label.keys.length, cost.keys[end].size) : 0,
  );
  const ranked = (second > first ? [...labels].reverse() : labels).flatMap((label) => label ?? []);
  const title = titleOf(list);
  const rest = { ...list, columns: list.columns.filter((column) => !labels.includes(column)) };
  const found = SIDES.map((side) => quantityCandidates(rest, side));
  const said = SIDES.map((side, at) =>
    found[at].some((column) => isHeadedAs(column, side) || quantityIn(column.header) === side),
  );
  return SIDES.flatMap((side, at): Offer[] => {
    const label = cost.directed
      ? labels[at]
      : (ranked.find((each) => each.meaning === ["from", "to"][at]) ?? ranked[0]);
    if (!label || found[at].length === 0 || (said[1 - at] && !said[at])) return [];
    const byLabels = { from: SIDES[0], to: SIDES[1] }[label.meaning as string];
    const input = said[at] || cost.directed ? side : (title ?? byLabels);
    if (input ? input !== side : at > 0) return [];
    // A directory's account numbers are no quantities, though it has no others.
    if (!said[at] && found[at].every((column) => column.meaning === "unknown" && areReferences(column)))
      return [];
    const keys = new Set(label.keys);
    let evidence = found[at][0].meaning === "quantity" ? EVIDENCE.counted : EVIDENCE.onlyNumbers;
    if (said[at] || title === side) evidence = EVIDENCE.said;
    // Orders may name the plant that serves them today.
    if (
      listsDepots(keys, cost, at) ||
      (!said[at] && at === 0 && labels.every(Boolean) && labels[0] !== labels[1])
    )
      evidence = EVIDENCE.faint;
    const block = rest.columns.filter(holdsNumbers).length > 1 ? blockOf(list) : columnOf(list, found[at][0]);
    return [
      { input, label: found[at][0].header, evidence, block, keys, values: valuesOf(list, label, found[at]) },
    ];
  });
}

/** A grid may be some columns of a list, whose other columns have its rows' quantity. */
function besideOffers({ body, columns }: BoundList, { grid, block, keys }: Candidate): Offer[] {
  if (!grid || overlap(body.area, block.area)?.rows !== block.height) return [];
  const [rows] = grid.table.sides;
  const outside = columns.filter(
    (column) => holdsNumbers(column) && !overlap(body.cell(0, column.at, body.height), grid.table.area),
  );
  // Past the grid's end may stand more of its places, such as "Garner Supplies".
  const isPlain = ({ at, header }: Column): boolean =>
    body.area.column + at < block.area.column || new Header(header).unknown.length === 0;
  // Where one margin is a row over the costs, the other may be the numbers just before them.
  const [top] = rows.lines;
  const isUnsaid = ({ at, meaning }: Column): boolean =>
    body.area.column + at === block.area.column - 1 &&
    (rows.lines.some((line) => line.isUnsaid) || (isQuantity(top) && meaning === "quantity"));
  return outside.flatMap((column) => {
    const input = SIDES.find((side) => isHeadedAs(column, side) && isPlain(column));
    if (!input && !isUnsaid(column)) return [];
    const cells = body.slice(block.area.row - body.area.row, column.at, block.height, 1);
    const values = new Map(
      placesOf(rows).map((line) => [line.key, roughNumber(cells.at(line.at - block.area.row, 0))]),
    );
    const evidence = input ? EVIDENCE.counted : EVIDENCE.onlyNumbers;
    return { input, label: column.header, evidence, block: cells, keys: keys[0], values };
  });
}

/** The columns of a route list in which each place's quantity is repeated. */
function repeatedOffers({ list, ends, keys }: Candidate): Offer[] {
  return SIDES.flatMap((input, end) => {
    if (!list || !ends) return [];
    const said = list.columns.filter(
      (column) => column.holds !== "flags" && column.holds !== "text" && isHeadedAs(column, input),
    );
    const steady = said.filter((column) => ends[end].some((label) => follows(column, label)));
    const columns =
      steady.length > 0 ? steady : said.filter(({ meaning }) => meaning === input.toLowerCase());
    return columns.map((column) => ({
      input,
      label: column.header,
      evidence: steady.length > 0 && column.meaning !== "capacity" ? EVIDENCE.inRoutes : EVIDENCE.faint,
      block: columnOf(list, column),
      keys: keys[end],
      values: valuesOf(list, ends[end][0], [column, column]),
    }));
  });
}

/** The lines of other tables that have the labels of one side, under a heading that the tables do not know. */
function lineOffers({ tables, quantities }: Contents, cost: Candidate): Offer[] {
  const isOurs = (key: string): boolean => cost.keys.some((keys) => keys.has(key));
  return tables.flatMap((table) =>
    table.sides.flatMap((side, at) => {
      const [places, keys] = [placesOf(table.sides[1 - at]), keysOf(table.sides[1 - at])];
      const end = cost.keys.findIndex((own) => areSamePlaces(own, keys));
      if (places.length < 2 || end < 0) return [];
      const lines = side.lines.filter((line) =>
        table === cost.grid?.table ? line.isUnsaid : !isOurs(keyOf(line.label)),
      );
      return (lines.length > 4 ? [] : lines).flatMap((line): Offer[] => {
        if (
          !["place", "unlabelled", "other"].includes(line.role) ||
          quantities.some((each) => each.line === line)
        )
          return [];
        const meaning = meaningOf(line.label);
        const said = { supply: SIDES[0], capacity: SIDES[0], demand: SIDES[1] }[meaning as string];
        const values = new Map(places.map((place) => [place.key, numberAt(side, line, place)]));
        if (
          !(said ?? (line.isUnsaid === true || ["unknown", "quantity"].includes(meaning))) ||
          ![...values.values()].some((value) => value > 0)
        )
          return [];
        if (holdsSums(table, at, line)) return [];
        const input = said ?? (cost.directed ? SIDES[end] : undefined);
        const evidence = said ? EVIDENCE.counted : EVIDENCE.onlyNumbers;
        return [
          {
            input,
            label: line.label,
            evidence,
            block: alongPlaces(side, line, places),
            keys,
            values,
            isUnsaid: line.isUnsaid,
          },
        ];
      });
    }),
  );
}

/** `routes` are the lists that are route lists themselves. */
export function offersOn(sheet: Contents, cost: Candidate, routes: BoundList[]): Offer[] {
  const fromLists = sheet.lists
    .filter((list) => !routes.includes(list))
    .map((list) => ({ list, offers: listOffers(list, cost) }));
  const judged = [...fromLists.filter(({ offers }) => offers).map(({ list }) => list), ...routes].map(
    ({ body }) => body.area,
  );
  const stated = sheet.quantities
    .filter(({ keys, input }) =>
      cost.keys.some((own, end) => areSamePlaces(own, keys) && (!cost.directed || SIDES[end] === input)),
    )
    .map((each) => ({ ...each, label: each.line.label, evidence: EVIDENCE.said }));
  return [
    ...fromLists.flatMap(({ offers }) => offers ?? []),
    ...[...stated, ...lineOffers(sheet, cost)].filter(({ block }) => !overlapsAny(block.area, judged)),
    ...sheet.lists.flatMap((list) => besideOffers(list, cost)),
    ...(sheet.sheet === cost.block.area.sheet ? repeatedOffers(cost) : []),
  ];
}

export function namedOffers(named: Ranges): Offer[] {
  return SIDES.flatMap((input) => {
    const range = named[input];
    if (!range) return [];
    const keys = labelsOfList(named, input, null);
    return [{ input, label: input, evidence: EVIDENCE.named, block: range.block, keys, values: new Map() }];
  });
}
