/** The rows and columns of a sheet's tables that give supply or demand. */
import type { Block } from "../../../workbook/block";
import { keyOf, nearlyEqual } from "../../../workbook/cells";
import { Header } from "../../words/header";
import { mentions, saysOnly } from "../../words/labels";
import { FARTHEST_LABEL, type Line, type Side, placesOf, quantityIn } from "./lines";
import { type Table, holdsSums, numberAt, withStrays } from "./table";

export interface Quantities {
  input: "Supply" | "Demand";
  table: Table;
  line: Line;
  block: Block;
  /** Each place's quantity, by the key of its label. */
  values: Map<string, number>;
  /** Also those of a second set of labels, such as codes beside names. */
  keys: Set<string>;
  /** They equal the sums of the table's body, so they may be a plan's totals. */
  areSums: boolean;
}

/** The columns that may name a side's places: that of its labels, the one before, and in rows any that adjoin them. */
function labelColumns({ page, labelsAt }: Side, first: number): number[] {
  const columns = [labelsAt - 1];
  const adjoins = (at: number): boolean => [0, 1].every((right) => page.kind(first, at + right) !== "blank");
  for (let at = labelsAt - 2; !page.block.isTurned && at >= labelsAt - FARTHEST_LABEL && adjoins(at); at--)
    columns.push(at);
  return columns;
}

export function keysOf(side: Side): Set<string> {
  const places = placesOf(side, true);
  const keys = new Set(places.map(({ key }) => key));
  for (const column of labelColumns(side, places[0]?.at ?? 0))
    for (const { at } of places)
      if (side.page.kind(at, column) === "word") keys.add(keyOf(side.page.text(at, column)));
  return keys;
}

/** Whether two sets of labels are of the same places, allowing for slips that will be reported. */
export function areSamePlaces(a: Set<string>, b: Set<string>): boolean {
  const shared = [...a].filter((key) => b.has(key)).length;
  return shared > 0 && shared * 3 >= Math.min(a.size, b.size);
}

/** The cells of a line from the first place to the last. */
export function alongPlaces(side: Side, line: Line, places: Line[]): Block {
  return side.page.block.slice(line.at, places[0].at, 1, places[places.length - 1].at - places[0].at + 1);
}

/** A list whose only column is headed "Units" or the like is known by its title, or by who is listed. */
function impliedInput({ captions }: Table, { label, role }: Line): Quantities["input"] | undefined {
  if (
    role !== "unlabelled" &&
    (role === "warehouse" || mentions(label, "cost", "distance", "moved") || new Header(label).has("profit"))
  )
    return undefined;
  const titled = captions.map(quantityIn).find(Boolean);
  if (titled || !/^(units?|qty|quantit|amount|volume|tonne|tons)/i.test(label)) return titled;
  return saysOnly(captions[0], "from") ? "Supply" : saysOnly(captions[0], "to") ? "Demand" : undefined;
}

export function quantitiesIn(table: Table): Quantities[] {
  return table.sides.flatMap((side, at) => {
    const across = table.sides[1 - at];
    const places = placesOf(across);

    // In a solved plan the quantities equal the totals too, but the totals come first.
    const sums = side.lines.find((line) => line.role !== "place" && holdsSums(table, at, line));
    return side.lines.flatMap((line) => {
      const isOnly = side.lines.length === 1 && across.lines.length > 1;
      const input =
        line.role === "Supply" || line.role === "Demand"
          ? line.role
          : isOnly
            ? impliedInput(table, line)
            : undefined;
      if (!input || places.length === 0) return [];
      const values = new Map(places.map((place) => [place.key, numberAt(side, line, place)]));
      return [
        {
          input,
          table,
          line,
          block: alongPlaces(side, line, withStrays(table, 1 - at, places)),
          values,
          keys: keysOf(across),
          areSums: line === sums,
        },
      ];
    });
  });
}

/** Two lists of one side's places may label them in different ways, such as by code and by name. */
export function agree(a: Pick<Quantities, "values">, b: typeof a): boolean {
  if (a.values.size !== b.values.size) return false;
  const inOrder = [...b.values.values()];
  const areApart = [...a.values.keys()].every((key) => !b.values.has(key));
  return [...a.values].every(([key, value], at) =>
    nearlyEqual(value, (areApart ? inOrder[at] : b.values.get(key)) ?? NaN),
  );
}
