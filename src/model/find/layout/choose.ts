/** Puts together a model from what was found on the sheets, or says why there is none to be sure of. */
import { overlapsAny } from "../../../workbook/block";
import { labelOf, quote } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import type { Ranges } from "../../findings";
import { plainness } from "../lists/ends";
import { SIDES, type Side } from "../lists/quantities";
import { addExtras, addLimits, checkSums } from "./beside";
import { type Candidate, RANKS, findCandidates, sameRoutes } from "./candidates";
import type { Contents } from "./contents";
import { type Doubt, type Layout, add, addresses, which } from "./layout";
import { nearMiss } from "./near-misses";
import { type Offer, namedOffers, offersOn } from "./offers";
import { bySide } from "./sides";
import { listsOrders } from "./route-lists";
import { askOfMargins, askOfOther } from "./unheaded";
import { agree, areSamePlaces } from "./quantities";
import { addSites, findLegs } from "./sites";

export type { Doubt, Layout };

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

function whichCosts(candidates: Candidate[]): Doubt {
  const labelled = candidates.map((each) => ({
    ...each,
    label: each.grid?.table.captions.slice(0, -1).at(0),
  }));
  return which("Cost", labelled, "the costs");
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
    // A store may send to a farm: the lists of quantities then say so.
    this.candidates.forEach((each, at) => {
      if (
        !each.ends ||
        each.ends.flat().some((column) => plainness(column) === 2) ||
        this.lacks(each).length < 2
      )
        return;
      const turned = { ...each, keys: [...each.keys].reverse(), ends: [...each.ends].reverse() };
      if (!this.given.includes(each) && this.lacks(turned).length === 0) this.candidates[at] = turned;
    });
  }

  private offersFor(cost: Candidate, sheets = this.all): Offer[] {
    const routes = this.candidates.flatMap(({ list }) =>
      list && (list === cost.list || !listsOrders(list)) ? list : [],
    );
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
    if (best.length > 0) return best.length === 1 ? best[0] : whichCosts(best);
    const miss = nearMiss(this.all);
    if (miss) return miss;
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
    const margins = possible.map((cost) => this.lacks(cost).length === 2 && askOfMargins(cost)).find(Boolean);
    if (margins) return margins;
    const lists = this.candidates.filter((each) => each.list && rank(each));
    for (const first of lists) {
      const second = lists.find((each) => each !== first && areSamePlaces(first.keys[1], each.keys[0]));
      const cure = "Put their routes in one list, where a place that is both a From and a To is a depot.";
      if (second && possible.some((each) => each === first || each === second))
        return {
          doubt: `${addresses([first, second])} look like two legs of one network. ${cure}`,
          final: true,
        };
    }
    for (const cost of possible.filter((each) => this.lacks(each).length === 1)) {
      const [found] = bySide(this.offersFor(cost), cost).flat();
      const question = askOfOther(this.all, cost, this.lacks(cost)[0], found);
      if (question) return question;
    }
    const nearest = possible.find((each) => this.lacks(each).length < 2 || each.purpose === "cost");
    if (!nearest)
      return {
        doubt: "No labelled costs were found: no grid, and no list with a column each for From and To.",
        weak: true,
      };
    const label =
      nearest.list && labelOf(nearest.ends?.[SIDES.indexOf(this.lacks(nearest)[0])][0].values[0] ?? "");
    const lacking = this.lacks(nearest).join(" or ");
    return {
      doubt: `${addresses([nearest])} may be the costs, but nothing with the same labels${label ? `, such as ${quote(label)},` : ""} is headed ${lacking}.`,
      weak: true,
    };
  }

  /** The costs are looked for on the sheets that pass a test, and the rest on all. */
  choose(isHome: (sheet: string) => boolean): Layout | Doubt {
    const hasRates = this.candidates.some(({ purpose }) => purpose === "cost");
    const near = this.candidates.filter(
      ({ block, list }) =>
        isHome(block.area.sheet) &&
        !(
          hasRates &&
          list &&
          listsOrders(list) &&
          list.columns.every(({ meaning, header }) => meaning !== "rate" || /price/i.test(header))
        ),
    );
    const sides = (each: Candidate): Offer[][] => bySide(this.offersFor(each), each);
    const isGiven = this.given.length > 0 && !this.named.InboundCost;
    // Two lists of places that share some headers look like two untitled legs, so a whole route list comes first.
    const hasList = this.candidates.some(
      (each) => each.list && RANKS[each.purpose] && this.lacks(each).length === 0,
    );
    const titled = this.candidates.filter(({ purpose }) => !hasList || purpose === "cost");
    const legs = isGiven ? undefined : findLegs(titled, isHome, sides, this.all, this.named);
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
    // Being in view does not make a grid the costs, if another could be and the quantities are not beside it.
    const isBare =
      cost.purpose === "untitled" && lists.every(({ block }) => block.area.sheet !== cost.block.area.sheet);
    const rivals = isBare ? twins.filter(({ purpose }) => purpose === "cost" || purpose === "untitled") : [];
    if (rivals.length > 0) return whichCosts([...rivals, cost]);
    addSites(layout, cost, lists, sheets);
    if (cost.purpose === "doubtful" && cost.grid)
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
