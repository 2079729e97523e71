/** The suppliers or the consumers: their labels and quantities. */
import { plural } from "../../../solver/words";
import { type Axis, type Labels, shownLabels } from "./axis";
import { type Block, around, indices } from "../../../workbook/block";
import { isBlank, isDash, isEndless, keysOf, labelOf } from "../../../workbook/cells";
import { Findings, type Range } from "../../findings";
import type { List } from "./list";
import { type Pairing, repeatFault } from "./match-labels";
import { sortLines } from "./match-positions";
import { isMargin } from "../../words/labels";
import type { Area } from "../../../workbook/source";

/** Which lines of a range the places are on, and how many lines it has. */
export interface Order {
  lines: number[];
  size: number;
}

export interface Places {
  input: "Supply" | "Demand";
  labels: string[];
  /** 0 where the cell is at fault. */
  quantities: number[];
  cells: Area[];
  /** Every set of labels that they go by, with an entry for each place. */
  aliases: Labels[];
  listOrder: Order;
  gridOrder: Order;
  /** The keys by which a route list knows them. */
  matched?: string[];
  /** The keys of labels that were left out, and that other ranges may still have. */
  filtered?: Set<string>;
  /** The label cells of the lines that KeepOnly leaves out. */
  cut?: Area[];
  /** The places whose quantity is "unlimited"; it is 0 here. */
  unlimited?: number[];
  /** They were paired with the grid by position, though the list or the grid has these labels. */
  byPosition?: [Labels | undefined, Labels | undefined];
}

export const SIDES = {
  Supply: { noun: "supplier", prefix: "S", names: "SupplierNames", warehouses: "SupplierWarehouses" },
  Demand: { noun: "consumer", prefix: "C", names: "ConsumerNames", warehouses: "ConsumerWarehouses" },
} as const;

export function quantityCure(input: Places["input"]): string {
  return `the quantity that this ${input === "Supply" ? "supplier has" : "consumer needs"}, or 0`;
}

/** Without the noise that adding fractions leaves. */
export function sumOf(quantities: number[]): number {
  return Number(quantities.reduce((sum, quantity) => sum + quantity, 0).toPrecision(15));
}

export function pick(labels: Labels, lines: number[]): Labels {
  const { texts, keys, cell } = labels;
  return {
    ...labels,
    texts: lines.map((line) => texts[line] ?? ""),
    keys: lines.map((line) => keys[line] ?? ""),
    cell: (place) => cell(lines[place]),
  };
}

/** Labels from a list of cells, such as a route list's From column. */
export function labelsFrom(texts: string[], cell: Labels["cell"], own: boolean): Labels {
  return { texts, keys: keysOf(texts), cell, weak: false, firm: true, own, borrowed: false };
}

/** The labels in SupplierNames or ConsumerNames, without a heading if there is one too many. */
function namesIn({ block }: Range, count: number): Labels {
  const line = block.width > block.height ? block.turned() : block;
  const filled = indices(line.height).filter(
    (row) => !isBlank(line.at(row, 0)) && !isMargin(labelOf(line.at(row, 0))),
  );
  const rows =
    filled.length === count + 1 && filled.length > 1 && isHeading(line, filled[0]) ? filled.slice(1) : filled;
  return labelsFrom(
    rows.map((row) => labelOf(line.at(row, 0))),
    (place) => line.cell(rows[place], 0),
    false,
  );
}

/** A heading has no number beside it, where a place that the other ranges missed would. */
function isHeading(line: Block, row: number): boolean {
  return typeof line.at(row, 1) !== "number";
}

/** Lets SupplierNames or ConsumerNames serve as the labels of a list that has none beside it. */
export function lendNames(list: List, range: Range | undefined): void {
  if (!range || list.labels.some(({ own, weak }) => own && !weak)) return;
  const lines = sortLines(list, new Findings(null), true).live;
  const names = namesIn(range, lines.length);
  if (names.texts.length !== lines.length) return;
  const places = new Map(lines.map((line, place) => [line, place]));
  list.labels.push(
    pick(
      names,
      indices(list.content.length).map((line) => places.get(line) ?? -1),
    ),
  );
}

/** The given names in the places' order: by label where they are the same labels, else in the list's order. */
function arrangeNames(range: Range, places: Omit<Places, "labels">, findings: Findings): Labels | undefined {
  const count = places.cells.length;
  const names = namesIn(range, count);
  const area = around(names.texts.map((_, at) => names.cell(at))) ?? range.block.area;
  findings.took({ name: range.name, foundBy: range.foundBy, area, size: plural(names.texts.length, "name") });
  if (names.texts.length !== count) {
    const sizes = `${range.name} has ${plural(names.texts.length, "name")}, but ${places.input} has ${plural(count, "value")}.`;
    findings.fault(range.name, range.block.area, `${sizes} Give one name for each.`);
    return undefined;
  }
  const positions = new Map(names.keys.map((key, at) => [key, at]));
  const same = places.aliases.find(
    ({ keys }) => keys.every((key) => positions.has(key)) && new Set(keys).size === count,
  );
  if (same)
    return pick(
      names,
      same.keys.map((key) => positions.get(key) ?? -1),
    );
  const ranks = new Map([...places.listOrder.lines].sort((a, b) => a - b).map((line, rank) => [line, rank]));
  return pick(
    names,
    places.listOrder.lines.map((line) => ranks.get(line) ?? -1),
  );
}

/** Reads a list's quantities on the paired lines. `other` is the cost grid's axis or the route list's. */
export function makePlaces(
  list: List,
  other: Axis | null,
  pairing: Pick<Pairing, "pairs" | "labels">,
  names: Range | undefined,
  findings: Findings,
): Places {
  const input = list.input as Places["input"];
  const [lines, otherLines] = [0, 1].map((at) => pairing.pairs.map((pair) => pair[at]));
  const cells = lines.map((line) => list.block.cell(line, 0));
  const unlimited = new Set<number>();
  const quantities = lines.map((first, place) => {
    const amounts = [first, ...(list.more?.get(first) ?? [])].map((line) => {
      const value = list.block.at(line, 0);
      if (input === "Supply" && isEndless(value)) unlimited.add(place);
      if (isDash(value) || unlimited.has(place)) return 0;
      return findings.number(value, input, list.block.cell(line, 0), quantityCure(input)) || 0;
    });
    return amounts.length === 1 ? amounts[0] : sumOf(amounts);
  });
  const beside = (axis: Axis, at: number[]): Labels[] => {
    const shown = shownLabels(axis, at);
    const rest = axis.labels.filter((labels) => labels !== shown && labels.own && !labels.weak);
    return (shown ? [shown, ...rest] : []).map((labels) => pick(labels, at));
  };
  const aliases = [
    ...(pairing.labels ? [other ? pick(pairing.labels[1], otherLines) : pick(pairing.labels[0], lines)] : []),
    ...(other ? beside(other, otherLines) : []),
    ...beside({ ...list, labels: list.labels.filter(({ own }) => own) }, lines),
  ];
  const listOrder = { lines, size: list.content.length };
  const gridOrder = { lines: otherLines, size: other?.content.length ?? 0 };
  const size =
    plural(lines.length, SIDES[input].noun) + (unlimited.size > 0 ? `, ${unlimited.size} unlimited` : "");
  const added = [...(list.more?.values() ?? [])].flat().map((line) => list.block.cell(line, 0));
  findings.took({
    name: input,
    foundBy: list.range.foundBy,
    area: around([...cells, ...added]) ?? list.block.area,
    size,
    ...(unlimited.size === 0 && { total: sumOf(quantities) }),
  });
  const paired = new Set(otherLines);
  const passed = (other && pairing.labels?.[1].keys.filter((_, line) => !paired.has(line))) ?? [];
  const places: Omit<Places, "labels"> = {
    ...{ input, quantities, cells, aliases, listOrder, gridOrder },
    filtered: new Set([...(list.filtered ?? []), ...passed]),
    cut: list.cut,
    unlimited: [...unlimited],
  };
  if (other && !pairing.labels) {
    const own = beside({ ...list, labels: list.labels.filter(({ own }) => own) }, lines);
    places.byPosition = [own.at(0), beside(other, otherLines).at(0)];
  }
  return labelPlaces(places, names, findings);
}

/** Settles what the places are called: the given names, else the labels beside the ranges, else S1, S2…. */
export function labelPlaces(
  places: Omit<Places, "labels">,
  names: Range | undefined,
  findings: Findings,
): Places {
  const { prefix, names: name } = SIDES[places.input];
  const given = names && places.cells.length > 0 ? arrangeNames(names, places, findings) : undefined;
  const shown = given ?? places.aliases.at(0);
  const labels = places.cells.map((_, place) => shown?.texts[place] || `${prefix}${place + 1}`);
  if (!shown) return { ...places, labels };
  const seen = new Map<string, number>();
  shown.keys.forEach((key, place) => {
    const first = seen.get(key);
    if (first === undefined) seen.set(key, place);
    else if (key !== "") repeatFault(given ? name : places.input, shown, place, first, findings);
  });
  const area = around(labels.map((_, place) => shown.cell(place)));
  if (!names) findings.took({ name, foundBy: "labels", area, size: plural(labels.length, "name") });
  return { ...places, labels, aliases: given ? [given, ...places.aliases] : places.aliases };
}
