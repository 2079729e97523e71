/** Puts together a model from what was found on the sheets, or says why there is none to be sure of. */
import { listNames } from "../../../solver/words";
import { formatArea } from "../../../workbook/address";
import { type Block, overlapsAny } from "../../../workbook/block";
import { labelOf, quote } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import type { Ranges } from "../../findings";
import type { Choice, InputName } from "../../model";
import { SIDES as NAMES } from "../../read/places/places";
import { referenceTo } from "../../../workbook/constant";
import { SIDES, type Side } from "../lists/quantities";
import { type Candidate, RANKS, findCandidates, sameRoutes } from "./candidates";
import type { Contents } from "./contents";
import { type Offer, bySide, namedOffers, offersOn } from "./offers";
import { agree, areSamePlaces } from "./quantities";
import { addSites, findLegs } from "./sites";
import { unusedLines } from "./unused";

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
  /** The user can settle it by choosing. */
  question?: { input: InputName; choices: Choice[] };
}

type Found = { block: Block; name?: InputName; label?: string };

function addresses(items: Found[]): string {
  return listNames(
    items.map(({ block }) => formatArea(block.area)),
    4,
  );
}

function which(input: InputName, items: Found[], what: string): Doubt {
  const choices = items.map(({ block: { area }, name = input, label }) => ({
    label: label ? `${label} (${formatArea(area)})` : formatArea(area),
    names: { [name]: referenceTo(area) },
  }));
  return { doubt: `${addresses(items)} could each be ${what}. Which is it?`, question: { input, choices } };
}

function add(ranges: Ranges, name: InputName, block: Block, rivals: Found[] = []): void {
  const others = rivals.filter((each) => each.block !== block).map((each) => each.block.area);
  ranges[name] = { name, foundBy: "layout", block: block.view(block.area), rivals: others };
}

/** Any that could be a plan's totals count only if there is nothing else, and the rest must agree. */
function chooseQuantities(cost: Candidate, found: Offer[], input: Side): Offer | Doubt {
  const narrow = (list: Offer[], test: (each: Offer) => boolean): Offer[] =>
    list.some(test) ? list.filter(test) : list;
  const isMargin = ({ table }: Offer): boolean => table !== undefined && table === cost.grid?.table;
  const stated = narrow(found, (each) => !each.areSums || isMargin(each));
  const [first] = narrow(
    narrow(stated, ({ block }) => block.area.sheet === cost.block.area.sheet),
    isMargin,
  );
  return stated.every((each) => each === first || agree(first, each))
    ? first
    : which(input, stated, `the ${input.toLowerCase()}`);
}

export class Search {
  private readonly candidates: Candidate[];
  /** Those that the user's names point into. */
  private readonly given: Candidate[];
  private readonly offers = new Map<Candidate, Map<Contents, Offer[]>>();

  /** `plans` are never costs. What is `named` is not looked for. */
  constructor(
    private readonly all: Contents[],
    plans: Area[],
    private readonly named: Ranges,
  ) {
    const { Cost, Routes, RouteCost, RouteFrom, RouteTo } = named;
    const columns = [RouteCost, RouteFrom, RouteTo].filter((range) => range?.block.width === 1);
    const areas = [Cost, Routes, ...columns].flatMap((range) => range?.block.area ?? []);
    this.candidates = findCandidates(all, plans, areas);
    this.given = this.candidates.filter(
      ({ block, list }) => (list ?? Cost) && overlapsAny(block.area, areas),
    );
    for (const candidate of this.given) if ((RANKS[candidate.purpose] ?? 0) < 2) candidate.purpose = "cost";
  }

  private offersFor(cost: Candidate, sheets = this.all): Offer[] {
    const routes = this.candidates.flatMap(({ list, purpose }) => (list && purpose !== "plan" ? list : []));
    const found =
      this.offers.get(cost) ?? new Map(this.all.map((sheet) => [sheet, offersOn(sheet, cost, routes)]));
    this.offers.set(cost, found);
    return [...namedOffers(this.named), ...sheets.flatMap((sheet) => found.get(sheet) ?? [])];
  }

  private lacks(cost: Candidate): Side[] {
    const sides = bySide(this.offersFor(cost), cost);
    return SIDES.filter((_, at) => sides[at].length === 0);
  }

  private chooseCost(candidates: Candidate[]): Candidate | Doubt {
    const rank = (candidate: Candidate): number => RANKS[candidate.purpose] ?? 0;
    const possible = candidates.filter(rank).sort((a, b) => rank(b) - rank(a));
    const whole = possible.filter((candidate) => this.lacks(candidate).length === 0);
    const best = whole.filter((candidate) => rank(candidate) === rank(whole[0]));
    if (best.length > 0) return best.length === 1 ? best[0] : which("Cost", best, "the costs");
    const plan = candidates.find(
      (candidate) => candidate.purpose === "plan" && this.lacks(candidate).length === 0,
    );
    if (plan)
      return {
        doubt: `${addresses([plan])} looks like a plan, and no costs with the same labels were found.`,
      };
    for (const cost of possible) {
      // It has numbers on both sides, and nothing says which way the goods go.
      const unsaid = this.offersFor(cost).filter(({ input }) => !input);
      const ends = cost.keys.map((keys) => unsaid.filter((offer) => areSamePlaces(offer.keys, keys)));
      if (this.lacks(cost).length === 2 && ends.every(({ length }) => length > 0) && unsaid.length > 1)
        return { ...which("Supply", unsaid, `the supply for ${addresses([cost])}`), weak: true };
    }
    const nearest = possible.find((each) => this.lacks(each).length < 2 || each.purpose === "cost");
    if (!nearest) return { doubt: "No labelled costs were found.", weak: true };
    const lacking = this.lacks(nearest).join(" or ");
    return {
      doubt: `${addresses([nearest])} may be the costs, but nothing with the same labels is headed ${lacking}.`,
      weak: true,
    };
  }

  /** The costs are looked for on the sheets that pass a test, and the rest on all. */
  choose(isHome: (sheet: string) => boolean): Layout | Doubt {
    const near = this.candidates.filter(({ block }) => isHome(block.area.sheet));
    const sides = (each: Candidate): Offer[][] => bySide(this.offersFor(each), each);
    const isGiven = this.given.length > 0 && !this.named.InboundCost;
    const legs = isGiven ? undefined : findLegs(this.candidates, isHome, sides, this.all, this.named);
    const cost = legs ?? this.chooseCost(this.given.length > 0 ? this.given : near);
    if ("doubt" in cost) return cost;
    const twins = this.candidates.filter((each) => each !== cost && sameRoutes(each, cost));
    const layout: Layout = { ranges: {}, profits: cost.purpose === "profit", suspects: [], warnings: [] };
    add(
      layout.ranges,
      cost.name,
      cost.block,
      twins.filter(({ purpose }) => RANKS[purpose]),
    );
    // Other sheets take part unless they hold costs of their own, as a copy of the model does.
    const copies = twins
      .filter(({ purpose }) => RANKS[purpose] === RANKS[cost.purpose])
      .map(({ block }) => block.area.sheet);
    const sheets = this.all.filter(({ sheet }) => sheet === cost.block.area.sheet || !copies.includes(sheet));
    const pools = [sheets, this.all].map((some) => bySide(this.offersFor(cost, some), cost));
    const lists: Offer[] = [];
    for (const [at, input] of SIDES.entries()) {
      const found = pools[0][at].length > 0 ? pools[0][at] : pools[1][at];
      const chosen = chooseQuantities(cost, found, input);
      if ("doubt" in chosen) return chosen;
      add(layout.ranges, input, chosen.block, found);
      lists.push(chosen);
    }
    addSites(layout.ranges, cost, lists, sheets);
    if (cost.purpose === "doubtful")
      layout.warnings.push(`Check that ${addresses([cost])} holds the costs, not a plan.`);
    const grids = twins.filter(
      ({ grid, block }) => grid && sheets.some(({ sheet }) => sheet === block.area.sheet),
    );
    return (
      addLimits(layout, grids, this.named) ??
      addExtras(layout, sheets, cost, lists) ??
      checkSums(layout, sheets, cost, lists, grids) ??
      layout
    );
  }
}

function addLimits({ ranges }: Layout, grids: Candidate[], named: Ranges): Doubt | undefined {
  for (const [name, purpose] of [
    ["RouteCapacity", "capacity"],
    ["RouteMinimum", "minimum"],
  ] as const) {
    const found = named[name]
      ? []
      : grids.filter((grid) => grid.purpose === purpose).map(({ block }) => ({ block }));
    if (found.length > 1) return which(name, found, `the routes' ${purpose}`);
    if (found.length > 0) add(ranges, name, found[0].block);
  }
  return undefined;
}

/** Warehouses and settings. */
function addExtras(
  { ranges, warnings }: Layout,
  sheets: Contents[],
  cost: Candidate,
  lists: Offer[],
): Doubt | undefined {
  const beyond: Block[] = [];
  for (const sheet of sheets) {
    const isHome = sheet.sheet === cost.block.area.sheet;
    for (const table of sheet.warehouses) {
      const matching = SIDES.filter((_, at) => areSamePlaces(lists[at].keys, table.keys));
      if (matching.length === 0 && !isHome && (sheet.grids.length > 0 || table.block.height > 1)) continue;
      const side = matching.length === 1 ? matching[0] : table.side;
      if (!side || ranges[NAMES[side].warehouses])
        return { doubt: `It is not clear whose warehouses ${addresses([table])} holds.` };
      add(ranges, NAMES[side].warehouses, table.block);
      if (table.beyond) beyond.push(table.beyond);
    }
    if (isHome || sheet.grids.length === 0)
      for (const { name, block } of sheet.settings) if (isHome || !ranges[name]) add(ranges, name, block);
  }
  for (const block of beyond.filter(({ area }) => !overlapsAny(area, areasOf(ranges)))) {
    warnings.push(
      `${quote(labelOf(block.at(-1, 0)))} (${formatArea(block.area)}) stands beside the warehouses but was not used. ` +
        "If it belongs to them, head it Exponent, Shape or Limit.",
    );
  }
  return undefined;
}

function areasOf(ranges: Ranges): Area[] {
  return Object.values(ranges).map(({ block }) => block.area);
}

/** Quantities that equal the sums beside them may only add up a plan. */
function checkSums(
  layout: Layout,
  sheets: Contents[],
  cost: Candidate,
  lists: Offer[],
  grids: Candidate[],
): Doubt | undefined {
  const sums = lists.filter(({ areSums, table }) => areSums && table !== cost.grid?.table);
  const beyond = sheets.flatMap(({ warehouses }) => warehouses.flatMap((table) => table.beyond?.area ?? []));
  const unused = [
    ...grids.filter(({ purpose }) => RANKS[purpose]).map(({ block }) => formatArea(block.area)),
    ...unusedLines(sheets, cost, [...areasOf(layout.ranges), ...beyond]),
  ];
  if (sums.length === 0) return undefined;
  if (unused.length > 0)
    return {
      doubt: `${addresses(sums)} may only add up a plan, and ${listNames(unused, 4)} may be what is meant.`,
    };
  layout.warnings.push(
    `Check that ${addresses(sums)} holds quantities, not the totals of the plan beside it.`,
  );
  layout.suspects = sums.map(({ block }) => block.area);
  return undefined;
}
