/** Finds a network without names: two grids that meet at depots, and a table of those depots. */
import { formatArea } from "../../../workbook/address";
import { type Block, indices, overlapsAny } from "../../../workbook/block";
import { referenceTo } from "../../../workbook/constant";
import type { Range, Ranges } from "../../findings";
import type { InputName } from "../../model";
import { depotPart } from "../../read/sites/depot-table";
import { type Candidate, RANKS, sameRoutes } from "./candidates";
import type { Doubt, Layout } from "./choose";
import type { Contents } from "./contents";
import { placesOf } from "./lines";
import { blockOf } from "./lists";
import type { Offer } from "./offers";
import { areSamePlaces, keysOf } from "./quantities";

/** The costs from suppliers to consumers, by way of the places in the middle. Its block is the inbound grid's. */
export interface Legs extends Candidate {
  grids: Partial<Record<InputName, Block>>;
  middle: Set<string>;
  merit: number;
  /** Two lists of places with the same further columns look just the same. */
  isDoubtful?: boolean;
}

/** The plainest offers for a candidate's supply and for its demand. */
type Sides = (cost: Candidate) => Offer[][];

const MOST_CHOICES = 6;
const LINES_SAMPLED = 50;
const DEPOT = /hub|depot|\br?dc|warehouse|\bwh|cross.?dock|distribution|terminal|lager|entrep/i;

function areAlike(a: Candidate, b: Candidate): boolean {
  return a.purpose === b.purpose || [a, b].some(({ purpose }) => (RANKS[purpose] ?? 0) < 3);
}

/** A plan leaves many routes at 0, whatever its title. */
function rankOf({ purpose, block }: Candidate): number {
  const values = indices(Math.min(block.height, LINES_SAMPLED)).flatMap((row) => block.row(row));
  const isLikePlan = purpose !== "cost" && values.filter((value) => value === 0).length * 5 >= values.length;
  return isLikePlan ? 0 : RANKS[purpose]! - Number(purpose === "distance") / 2;
}

/** `ends` say which side of each grid has the places in the middle. */
function join(
  inbound: Candidate,
  outbound: Candidate,
  ends: number[],
  sides: Sides,
  all: Contents[],
): Legs | null {
  const [middle, keys] = [inbound.keys[ends[0]], [inbound.keys[1 - ends[0]], outbound.keys[1 - ends[1]]]];
  const isChain =
    areSamePlaces(middle, outbound.keys[ends[1]]) &&
    !areSamePlaces(keys[0], keys[1]) &&
    !keys.some((outer) => [...middle].every((key) => outer.has(key)));
  if (!isChain || !areAlike(inbound, outbound)) return null;
  const stated = all
    .flatMap(({ quantities }) => quantities)
    .filter((each) => areSamePlaces(each.keys, middle) && !each.areSums);
  // Places with a demand of their own are the consumers of a model that ends there.
  if (stated.some(({ input, keys: own }) => input === "Demand" && !areSamePlaces(own, keys[1]))) return null;
  const legs: Legs = {
    ...inbound,
    keys,
    purpose: "cost",
    middle,
    grids: { InboundCost: inbound.block, OutboundCost: outbound.block },
    merit: 0,
  };
  const [supply, demand] = sides(legs);
  if (![supply, demand].every((offers, end) => offers.some((offer) => areSamePlaces(offer.keys, keys[end]))))
    return null;
  // With direct routes too, plants and depots that both have a capacity look alike.
  const isCalledDepot =
    [...middle].some((key) => DEPOT.test(key)) || stated.some(({ table }) => DEPOT.test(table.captions[0]));
  legs.isDoubtful =
    !isCalledDepot && ends[0] === ends[1] && inbound.purpose !== "cost" && outbound.purpose !== "cost";
  const ranks = [inbound, outbound].map(rankOf);
  legs.merit =
    10 * (ranks[0] + ranks[1]) +
    2 * Number(isCalledDepot) +
    2 * Number(stated.length === 0) +
    Number(ends[0] === 1 && ends[1] === 0);
  return legs;
}

/** Undefined if no two grids lead from a supply to a demand. One of the grids must be on a sheet that `isHome`. */
export function findLegs(
  candidates: Candidate[],
  isHome: (sheet: string) => boolean,
  sides: Sides,
  all: Contents[],
  named: Ranges,
): Legs | Doubt | undefined {
  const mayBe = ({ block }: Candidate, range?: Range): boolean =>
    !range || overlapsAny(block.area, [range.block.area]);
  const grids = candidates.filter(({ grid, purpose }) => grid && RANKS[purpose]);
  const sheetOf = ({ block }: Candidate): string => block.area.sheet;
  const found = grids.flatMap((inbound) =>
    grids.flatMap((outbound) => {
      if (!mayBe(inbound, named.InboundCost) || !mayBe(outbound, named.OutboundCost)) return [];
      if (inbound === outbound || ![inbound, outbound].map(sheetOf).some(isHome)) return [];
      return [
        [0, 0],
        [0, 1],
        [1, 0],
        [1, 1],
      ].flatMap((ends) => {
        // prettier-ignore
        const legs = join(inbound, outbound, ends, sides, all);
        if (!legs) return [];
        const direct = grids.filter(
          (grid) =>
            grid !== inbound &&
            grid !== outbound &&
            sameRoutes(grid, legs) &&
            areAlike(grid, inbound) &&
            rankOf(grid) > 0,
        );
        if (direct.length === 1) legs.grids.Cost = direct[0].block;
        // A copy of the model on another sheet has both legs too.
        return { ...legs, merit: legs.merit + Number(sheetOf(inbound) === sheetOf(outbound)) / 2 };
      });
    }),
  );
  const best = found.filter(({ merit }) => found.every((other) => merit >= other.merit));
  if (best.length < 2) return best[0];
  const choices = best.slice(0, MOST_CHOICES).map(({ grids }) => {
    const named = Object.entries(grids);
    return {
      label: named.map(([name, { area }]) => `${name} ${formatArea(area)}`).join(", "),
      names: Object.fromEntries(named.map(([name, { area }]) => [name, referenceTo(area)])),
    };
  });
  const ways = choices.map(({ label }) => label).join("; or ");
  return {
    doubt: `Which grids hold the costs to and from the depots? They could be ${ways}.`,
    question: { input: "InboundCost", choices },
  };
}

/** A list of the depots, or a grid with their capacities or costs along its edge. */
function depotTableOn({ lists, tables }: Contents, depots: Set<string>, taken: Block[]): Block | undefined {
  const areOurs = (keys: string[]): boolean => keys.filter((key) => depots.has(key)).length * 2 > keys.length;
  const list = lists.find(
    ({ body, columns }) =>
      !overlapsAny(
        body.area,
        taken.map(({ area }) => area),
      ) &&
      columns.slice(0, 2).some(({ keys }) => areOurs(keys)) &&
      columns.some(({ header }) => depotPart(header)),
  );
  if (list) return blockOf(list);
  for (const { sides } of tables) {
    for (const [side, across] of [sides, [sides[1], sides[0]]]) {
      const [places, last] = [placesOf(side), across.lines.filter(({ label }) => depotPart(label)).at(-1)];
      if (!last || places.length === 0 || !areOurs([...keysOf(side)])) continue;
      const [top, left] = [across.labelsAt, side.labelsAt];
      return side.page.block.slice(top, left, places[places.length - 1].at - top + 1, last.at - left + 1);
    }
  }
  return undefined;
}

/** Puts the legs in place of the costs, and adds the table of any depots. `lists` are the supply and the demand. */
export function addSites(
  { ranges, warnings }: Layout,
  cost: Candidate | Legs,
  lists: Offer[],
  sheets: Contents[],
): void {
  const add = (name: InputName, block: Block): void => {
    ranges[name] = { name, foundBy: "layout", block: block.view(block.area) };
  };
  const isDepot = (key: string): boolean => cost.keys[1].has(key) && !lists.some(({ keys }) => keys.has(key));
  const depots = "middle" in cost ? cost.middle : new Set(cost.list ? [...cost.keys[0]].filter(isDepot) : []);
  if ("grids" in cost) {
    delete ranges.Cost;
    if (cost.isDoubtful) {
      const areas = Object.values(cost.grids)
        .slice(0, 2)
        .map(({ area }) => formatArea(area));
      warnings.push(
        `Check that ${areas.join(" and ")} hold the costs to and from depots. If they do, name them InboundCost and OutboundCost.`,
      );
    }
    for (const [name, block] of Object.entries(cost.grids)) add(name as InputName, block);
  }
  const taken = Object.values(ranges).map(({ block }) => block);
  const table = depots.size > 0 && sheets.map((sheet) => depotTableOn(sheet, depots, taken)).find(Boolean);
  if (table) add("Depots", table);
}
