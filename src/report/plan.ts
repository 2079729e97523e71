/** A solved model, with the figures and the words that several result sheets share. */
import type { Model } from "../model/model";
import type { Solution } from "../solution/solution";
import { exactSum } from "../solver/exact-sum";
import type { FlatRoutes, Place } from "../solver/network";
import { formatNumber } from "../solver/words";
import { ROUNDING_NOISE, tidy } from "./measure";
import { RouteLabels } from "./route-labels";
import { legName, type PlaceKind } from "./routes";
import { SHEET_ROWS } from "./sheet";

/** The most rows of one list, which leaves a sheet room for titles, totals and notes. */
export const MAX_LIST_ROWS = SHEET_ROWS - 50;

/** The places of one kind, and what the plan does at each. Entry `at` is the network's place `first + at`. */
export interface Places {
  kind: PlaceKind;
  first: number;
  names: string[];
  /** Its supply or demand, or "unlimited". */
  quantities: (number | string)[];
  /** Shipped, received or passed on. */
  moved: number[];
  /** Surplus or shortfall. */
  volumes: number[];
  volumeCosts: number[];
}

/** The used routes from one kind of place to another. */
export interface Leg {
  name: string;
  from: Places;
  to: Places;
  used: number[];
}

const UNLIMITED = "unlimited";

const WORDS = {
  min: { value: "cost", Value: "Cost", bound: "Lower bound", beats: "costs less" },
  max: { value: "profit", Value: "Profit", bound: "Upper bound", beats: "earns more" },
};

export const SIDE_WORDS = {
  supplier: { Place: "Supplier", Quantity: "Supply", Moved: "Shipped", Volume: "Surplus" },
  consumer: { Place: "Consumer", Quantity: "Demand", Moved: "Received", Volume: "Shortfall" },
  depot: { Place: "Depot", Quantity: "", Moved: "Passed on", Volume: "" },
};

export class Plan {
  readonly sense: "min" | "max";
  readonly words: (typeof WORDS)["min"];
  readonly places: Place[];
  readonly routes: FlatRoutes;
  /** By place. */
  readonly names: string[];
  readonly suppliers: Places;
  readonly consumers: Places;
  readonly depots: Places;
  /** In the order that goods travel. */
  readonly legs: Leg[];
  /** The routes that carry something: by leg, then by their ends. */
  readonly used: number[];
  /** Every route runs from a supplier to a consumer. */
  readonly twoSided: boolean;
  /** False where the network only labels a Solver model's plan, so that its quantities say nothing. */
  readonly balances: boolean;
  readonly labels: RouteLabels;

  constructor(
    readonly model: Model,
    readonly solution: Solution,
  ) {
    const { suppliers, consumers, depots, network } = model;
    this.sense = network.sense ?? "min";
    this.words = WORDS[this.sense];
    this.places = network.places;
    this.routes = network.routes;
    this.names = suppliers.concat(consumers, depots);
    this.twoSided = isTwoSided(model);
    this.balances = model.solverModel?.isNetwork ?? true;
    this.labels = new RouteLabels(model, this);

    const { from, to } = this.routes;
    const used = usedRoutes(solution.flows);
    used.sort((a, b) => from[a] - from[b] || to[a] - to[b] || a - b);
    const moved = this.movedBy(used);
    this.suppliers = this.placesOf("supplier", 0, suppliers, moved);
    this.consumers = this.placesOf("consumer", suppliers.length, consumers, moved);
    this.depots = this.placesOf("depot", suppliers.length + consumers.length, depots, moved);
    this.legs = this.legsOf(used);
    this.used = this.legs.flatMap((leg) => leg.used);
  }

  /** Two-sided, with at most one route between two places, so that a cell of a grid stands for a route. */
  get isGrid(): boolean {
    return this.twoSided && !this.labels.parallel;
  }

  groupOf(place: number): Places {
    if (place < this.consumers.first) return this.suppliers;
    return place < this.depots.first ? this.consumers : this.depots;
  }

  /** The entries for these places, of a list by place. */
  of<Value>({ first, names }: Places, byPlace: Value[]): Value[] {
    return byPlace.slice(first, first + names.length);
  }

  /** The share of a route's cost that falls to one of its ends; NaN without a proof. */
  share(end: "from" | "to", route: number): number {
    const share = this.solution.proof?.fromShare[route] ?? NaN;
    return end === "from" ? share : difference(this.routes.cost[route], share);
  }

  /** Whether a place's volume is paid for. If not, it is plain unshipped supply or unmet demand. */
  hasWarehouse(place: number): boolean {
    const { warehouse } = this.places[place];
    return !!warehouse && (warehouse.shape === "formula" || warehouse.coefficient !== 0);
  }

  get hasWarehouses(): boolean {
    return this.places.some((_, place) => this.hasWarehouse(place));
  }

  private movedBy(used: number[]): number[] {
    const terms = this.names.map((): number[] => []);
    const firstConsumer = this.model.suppliers.length;
    const firstDepot = firstConsumer + this.model.consumers.length;
    for (const route of used) {
      const [from, to, flow] = [this.routes.from[route], this.routes.to[route], this.solution.flows[route]];
      terms[from].push(from >= firstConsumer && from < firstDepot ? -flow : flow);
      if (to < firstDepot) terms[to].push(to < firstConsumer ? -flow : flow);
    }
    return terms.map(sum);
  }

  private placesOf(kind: PlaceKind, first: number, names: string[], allMoved: number[]): Places {
    const own = <Value>(byPlace: Value[]): Value[] => byPlace.slice(first, first + names.length);
    const unlimited = new Set(this.model.unlimited);
    const quantities = own(this.places).map(({ supply, demand }, at) =>
      unlimited.has(first + at) ? UNLIMITED : (supply ?? demand ?? 0),
    );
    const moved = own(allMoved);
    // What a partial plan misses lies in no warehouse, yet the margins must still add up.
    const missed = own((kind === "supplier" ? this.solution.unshipped : this.solution.undelivered) ?? []);
    const volumes = own(this.solution.volumes).map((volume, at) =>
      unlimited.has(first + at) ? 0 : tidy(volume + (missed[at] ?? 0)),
    );
    return { kind, first, names, quantities, moved, volumes, volumeCosts: own(this.solution.volumeCosts) };
  }

  /** Whether there is a whole lot in `quantity`. Less is all that rounding to lots can leave. */
  holdsLot(quantity: number): boolean {
    return quantity >= this.solution.lotSize * (1 - 1e-6);
  }

  private legsOf(used: number[]): Leg[] {
    const order = [this.suppliers, this.depots, this.consumers];
    const legs = order.flatMap((to) =>
      order.map((from): Leg => ({ name: legName(from.kind, to.kind), from, to, used: [] })),
    );
    const rank = (place: number): number => order.indexOf(this.groupOf(place));
    for (const route of used) {
      legs[rank(this.routes.to[route]) * order.length + rank(this.routes.from[route])].used.push(route);
    }
    return legs.filter((leg) => leg.used.length > 0);
  }
}

function usedRoutes(flows: Solution["flows"]): number[] {
  const used: number[] = [];
  for (let route = 0; route < flows.length; route++) if (flows[route] !== 0) used.push(route);
  return used;
}

export function isTwoSided({ suppliers, depots, network }: Model): boolean {
  const { from, to } = network.routes;
  if (depots.length > 0) return false;
  for (let route = 0; route < from.length; route++) {
    if (from[route] >= suppliers.length || to[route] < suppliers.length) return false;
  }
  return true;
}

/** a − b, and exactly 0 where they differ only by rounding. */
export function difference(a: number, b: number): number {
  return Math.abs(a - b) <= Math.abs(a) * ROUNDING_NOISE ? 0 : a - b;
}

export function sum(values: number[]): number {
  return tidy(exactSum(values.slice()));
}

export function totalQuantity({ quantities }: Places): number | string {
  const stated = quantities.filter((quantity) => typeof quantity === "number");
  return stated.length < quantities.length ? UNLIMITED : sum(stated);
}

/** What to say under a list that is longer than a sheet; null when all `count` rows fit. */
export function cutNote(count: number, what: string): string | null {
  if (count <= MAX_LIST_ROWS) return null;
  return (
    `A sheet cannot hold all ${formatNumber(count)} ${what}, so only the first ` +
    `${formatNumber(MAX_LIST_ROWS)} are listed. The totals count them all, and the command ` +
    "transportdecomp solve --json gives every one."
  );
}
