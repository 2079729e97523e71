/** Puts together a model from what was found on the sheets, or says why there is none to be sure of. */
import { listNames } from "../../../solver/words";
import { formatArea } from "../../../workbook/address";
import { type Block, overlapsAny } from "../../../workbook/block";
import { labelOf, quote } from "../../../workbook/cells";
import type { Ranges } from "../../findings";
import type { InputName } from "../../model";
import { SIDES } from "../../read/places/places";
import type { Area } from "../../../workbook/source";
import type { Contents } from "./contents";
import { type Grid, type Purpose, purposeNamed, purposeOf } from "./grids";
import { placesOf } from "./lines";
import { type Quantities, agree, alongPlaces, areSamePlaces, keysOf } from "./quantities";
import { holdsSums } from "./tables";

export interface Layout {
  ranges: Ranges;
  /** The costs are headed as profits. */
  profits: boolean;
  /** The quantities equal sums beside them, so they must not be formulas that add up a plan. */
  suspects: Area[];
  warnings: string[];
}

/** Why no model could be chosen. `weak`: hardly anything was there. */
export interface Doubt {
  doubt: string;
  weak?: boolean;
}

/** A grid or a route list. */
interface Candidate {
  name: InputName;
  block: Block;
  keys: Set<string>[];
  purpose: Purpose;
  grid?: Grid;
}

const RANKS: Partial<Record<Purpose, number>> = { cost: 3, profit: 3, distance: 3, untitled: 2, doubtful: 1 };

function addresses(items: { block: Block }[]): string {
  return listNames(
    items.map(({ block }) => formatArea(block.area)),
    4,
  );
}

function related(
  { keys }: Pick<Candidate, "keys">,
  quantities: Quantities[],
  input: Quantities["input"],
): Quantities[] {
  return quantities.filter(
    (each) => each.input === input && keys.some((side) => areSamePlaces(side, each.keys)),
  );
}

function sameRoutes(a: Candidate, b: Candidate): boolean {
  return [0, 1].some(
    (first) => areSamePlaces(a.keys[0], b.keys[first]) && areSamePlaces(a.keys[1], b.keys[1 - first]),
  );
}

/** Any that could be a plan's totals count only if there is nothing else, and the rest must agree. */
function chooseQuantities(
  cost: Candidate,
  pools: Quantities[][],
  input: Quantities["input"],
): Quantities | Doubt {
  const found = pools.map((pool) => related(cost, pool, input)).find((list) => list.length > 0) ?? [];
  const narrow = (list: Quantities[], test: (each: Quantities) => boolean): Quantities[] =>
    list.some(test) ? list.filter(test) : list;
  const stated = narrow(found, ({ areSums, table }) => !areSums || table === cost.grid?.table);
  const near = narrow(stated, ({ block }) => block.area.sheet === cost.block.area.sheet);
  const [first] = narrow(near, ({ table }) => table === cost.grid?.table);
  if (stated.every((each) => each === first || agree(first, each))) return first;
  return { doubt: `${addresses(stated)} could each be the ${input.toLowerCase()}.` };
}

function candidatesIn(sheets: Contents[], quantities: Quantities[], plans: Area[]): Candidate[] {
  return sheets.flatMap(({ grids, routeLists }): Candidate[] => [
    ...grids.map((grid) => ({
      name: "Cost" as const,
      ...grid,
      grid,
      purpose: purposeOf(grid, quantities, plans),
    })),
    ...routeLists.map((list) => ({
      name: "Routes" as const,
      ...list,
      purpose: purposeNamed(list.costHeader) ?? "cost",
    })),
  ]);
}

function chooseCost(candidates: Candidate[], quantities: Quantities[]): Candidate | Doubt {
  const possible = candidates.filter(({ purpose }) => RANKS[purpose]);
  const lacks = (candidate: Candidate): string[] =>
    (["Supply", "Demand"] as const).filter((input) => related(candidate, quantities, input).length === 0);
  const whole = possible.filter((candidate) => lacks(candidate).length === 0);
  const rank = (candidate: Candidate): number => RANKS[candidate.purpose] ?? 0;
  const best = whole.filter((candidate) => whole.every((other) => rank(candidate) >= rank(other)));
  if (best.length === 1) return best[0];
  if (best.length > 1) return { doubt: `${addresses(best)} could each be the costs.` };
  const plan = candidates.find((candidate) => candidate.purpose === "plan" && lacks(candidate).length === 0);
  if (plan)
    return { doubt: `${addresses([plan])} looks like a plan, and no costs with the same labels were found.` };
  const [nearest] = possible
    .filter((each) => lacks(each).length < 2 || each.purpose === "cost")
    .sort((a, b) => rank(b) - rank(a));
  if (!nearest) return { doubt: "No labelled costs were found.", weak: true };
  return {
    doubt: `${addresses([nearest])} may be the costs, but nothing with the same labels is headed ${lacks(nearest).join(" or ")}.`,
    weak: true,
  };
}

/** Numbers for the same places that the model does not use, such as a production cost. */
function unusedLines(sheets: Contents[], cost: Candidate, used: Area[]): string[] {
  return sheets.flatMap(({ tables, quantities }) =>
    tables.flatMap((table) =>
      table.sides.flatMap((side, at) => {
        const across = table.sides[1 - at];
        const ours = (keys: Set<string>): boolean => cost.keys.some((own) => areSamePlaces(own, keys));
        if (placesOf(across).length === 0 || !ours(keysOf(across))) return [];
        const [isGrid, places] = [ours(keysOf(side)), placesOf(across)];
        return side.lines.flatMap((line) => {
          const block = alongPlaces(side, line, places);
          const explained =
            (isGrid && line.role === "place") ||
            line.role === "total" ||
            quantities.some((each) => each.line === line);
          if (explained || overlapsAny(block.area, used) || holdsSums(table, at, line)) return [];
          if (!block.row(0).some((value) => typeof value === "number" && value !== 0)) return [];
          return line.label ? `${quote(line.label)} (${formatArea(block.area)})` : formatArea(block.area);
        });
      }),
    ),
  );
}

/** The costs are looked for on `home`, and the rest on `all` sheets. `plans` are never costs. */
export function chooseLayout(home: Contents[], all: Contents[], plans: Area[]): Layout | Doubt {
  const quantities = all.flatMap((sheet) => sheet.quantities);
  const cost = chooseCost(candidatesIn(home, quantities, plans), quantities);
  if ("doubt" in cost) return cost;
  const ranges: Ranges = {};
  const add = (name: InputName, block: Block): void => {
    ranges[name] = { name, foundBy: "layout", block: block.view(block.area) };
  };
  add(cost.name, cost.block);
  // Other sheets take part unless they hold costs of their own, as a copy of the model does.
  const others = (sheet: Contents): Candidate[] =>
    candidatesIn(
      [{ ...sheet, grids: sheet.grids.filter((grid) => grid !== cost.grid) }],
      quantities,
      plans,
    ).filter((each) => each.block !== cost.block && sameRoutes(each, cost));
  const isHome = ({ sheet }: Contents): boolean => sheet === cost.block.area.sheet;
  const sheets = all.filter(
    (sheet) => isHome(sheet) || !others(sheet).some(({ purpose }) => RANKS[purpose] === RANKS[cost.purpose]),
  );
  const lists: Quantities[] = [];
  for (const input of ["Supply", "Demand"] as const) {
    const chosen = chooseQuantities(cost, [sheets.flatMap((sheet) => sheet.quantities), quantities], input);
    if ("doubt" in chosen) return chosen;
    add(input, chosen.block);
    lists.push(chosen);
  }

  const warnings: string[] = [];
  if (cost.purpose === "doubtful")
    warnings.push(`Check that ${addresses([cost])} holds the costs, not a plan.`);
  const unused: string[] = [];
  for (const other of sheets.flatMap(others)) {
    const name =
      other.purpose === "capacity" ? "RouteCapacity" : other.purpose === "minimum" ? "RouteMinimum" : null;
    if (name && ranges[name])
      return { doubt: `${addresses([ranges[name], other])} could each be the routes' ${other.purpose}.` };
    if (name) add(name, other.block);
    else if (other.purpose !== "plan") unused.push(formatArea(other.block.area));
  }
  const beyond: Block[] = [];
  for (const sheet of sheets) {
    for (const table of sheet.warehouses) {
      const matching = lists.filter(({ keys }) => areSamePlaces(keys, table.keys));
      if (matching.length === 0 && !isHome(sheet) && (sheet.grids.length > 0 || table.block.height > 1))
        continue;
      const side = matching.length === 1 ? matching[0].input : table.side;
      if (!side || ranges[SIDES[side].warehouses])
        return { doubt: `It is not clear whose warehouses ${addresses([table])} holds.` };
      add(SIDES[side].warehouses, table.block);
      if (table.beyond) beyond.push(table.beyond);
    }
    if (isHome(sheet) || sheet.grids.length === 0)
      for (const { name, block } of sheet.settings) if (isHome(sheet) || !ranges[name]) add(name, block);
  }
  const used = Object.values(ranges).map(({ block }) => block.area);
  for (const block of beyond.filter(({ area }) => !overlapsAny(area, used))) {
    warnings.push(
      `${quote(labelOf(block.at(-1, 0)))} (${formatArea(block.area)}) stands beside the warehouses but was not used. ` +
        "If it belongs to them, head it Exponent, Shape or Limit.",
    );
    used.push(block.area);
  }
  unused.push(...unusedLines(sheets, cost, used));
  if (unused.length > 0)
    warnings.push(`These numbers have the model's labels but were not used: ${listNames(unused)}.`);
  const sums = lists.filter(({ areSums, table }) => areSums && table !== cost.grid?.table);
  if (sums.length > 0 && unused.length > 0)
    return {
      doubt: `${addresses(sums)} may only add up a plan, and ${listNames(unused, 4)} may be what is meant.`,
    };
  if (sums.length > 0)
    warnings.push(`Check that ${addresses(sums)} holds quantities, not the totals of the plan beside it.`);
  const suspects = sums.map(({ block }) => block.area);
  return { ranges, profits: cost.purpose === "profit", suspects, warnings };
}
