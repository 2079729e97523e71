/**
 * The yes/no decisions of a network. A choice has an entry for each route and then for each place: 1 if it may carry
 * goods, and 0 if it is closed.
 */
import { exactSum } from "../solver/exact-sum";
import type { Prepared } from "../solver/input/prepare";
import type { Solved } from "../solver/result";

/** The rules that can leave a network without a plan. */
export interface Rules {
  /** Infinity for none. */
  maxOpen: number;
  /** By place. */
  singleSource: Uint8Array;
  /** By route, in lots. */
  leastIfUsed: Float64Array;
}

export function rulesOf({ network: { places, routes, maxOpen }, lots }: Prepared): Rules {
  const sites = places.filter(({ fixedCost }) => fixedCost != null).length;
  return {
    maxOpen: maxOpen != null && maxOpen < sites ? maxOpen : Infinity,
    singleSource: Uint8Array.from(places, ({ singleSource }) => Number(singleSource === true)),
    leastIfUsed: routes.cost.map((_, route) => lots.atLeast(routes.minimumIfUsed?.[route] || 0)),
  };
}

export class Decisions {
  /** By entry of a choice: what a yes costs, and 1 if there is anything to decide. */
  readonly fixedCost: Float64Array;
  readonly isDecided: Uint8Array;
  /** The entry of the first place. */
  readonly firstPlace: number;

  constructor(
    readonly prepared: Prepared,
    readonly rules: Rules = rulesOf(prepared),
  ) {
    const { places, routes } = prepared.network;
    const first = (this.firstPlace = routes.cost.length);
    this.fixedCost = Float64Array.from({ length: first + places.length }, (_, entry) =>
      Math.max(0, (entry < first ? routes.fixedCost?.[entry] : places[entry - first].fixedCost) || 0),
    );
    const waysIn = new Int32Array(places.length);
    for (const place of routes.to) waysIn[place]++;
    const isRuled = (entry: number): boolean =>
      entry < first
        ? this.needsMinimum(entry) ||
          (rules.singleSource[routes.to[entry]] === 1 && waysIn[routes.to[entry]] > 1)
        : places[entry - first].fixedCost != null && rules.maxOpen < Infinity;
    this.isDecided = Uint8Array.from(this.fixedCost, (cost, entry) => Number(cost > 0 || isRuled(entry)));
  }

  /** The network that is left once a choice is made. */
  restrict(choice: Float64Array): Prepared {
    const { prepared, firstPlace, isDecided, rules } = this;
    const throughputCapacity = prepared.throughputCapacity.map((most, place) =>
      choice[firstPlace + place] ? most : 0,
    );
    if (!isDecided.subarray(0, firstPlace).includes(1)) return { ...prepared, throughputCapacity };
    const minimum = rules.leastIfUsed.map((least, route) =>
      choice[route] && this.needsMinimum(route) ? least : (prepared.minimum?.[route] ?? 0),
    );
    const capacity = minimum.map((least, route) =>
      choice[route] ? (prepared.capacity?.[route] ?? Infinity) : least,
    );
    return { ...prepared, throughputCapacity, minimum, capacity };
  }

  /** The choice that opens only what a plan uses. Where a single source is free and goes unused, `earlier` says which. */
  choiceOf(solved: Solved, earlier?: Float64Array): Float64Array {
    const { firstPlace, fixedCost, isDecided } = this;
    return fixedCost.map((cost, entry) => {
      if (!isDecided[entry] || this.carried(solved, entry) > 0) return 1;
      return entry < firstPlace && cost === 0 && !this.needsMinimum(entry) ? (earlier?.[entry] ?? 0) : 0;
    });
  }

  /** Our own check of a plan, from its flows alone. */
  holds(solved: Solved): boolean {
    const { maxOpen, singleSource, leastIfUsed } = this.rules;
    const { to } = this.prepared.network.routes;
    const sources = new Int32Array(singleSource.length);
    const isWrong = (lots: number, route: number): boolean =>
      lots > 0 && (lots < leastIfUsed[route] || singleSource[to[route]] * ++sources[to[route]] > 1);
    return !solved.flows.some(isWrong) && this.openPlaces(solved).length <= maxOpen;
  }

  openPlaces({ throughputs }: Solved): number[] {
    const { places } = this.prepared.network;
    return [...places.keys()].filter((place) => places[place].fixedCost != null && throughputs[place] > 0);
  }

  fixedTotal(solved: Solved): number {
    return exactSum([...this.fixedCost.filter((cost, entry) => cost > 0 && this.carried(solved, entry) > 0)]);
  }

  private carried({ flows, throughputs }: Solved, entry: number): number {
    return entry < this.firstPlace ? flows[entry] : throughputs[entry - this.firstPlace];
  }

  private needsMinimum(route: number): boolean {
    return this.rules.leastIfUsed[route] > Math.max(1, this.prepared.minimum?.[route] ?? 0);
  }
}
