/** The routes with a convex cost during the third stage. Each is like a warehouse, whose price is u + v − c. */
import type { Curve } from "../costs/curve";
import type { Instance } from "../instance";
import { groupBy } from "../ordering";
import { NONE } from "./flows";
import { firstSpread, Segments } from "./segments";

export class CurvedRoutes {
  /** By item, which counts the curved routes from 0. */
  readonly routes: Int32Array;
  readonly cost: Float64Array;
  readonly segments: Segments;
  private readonly curves: Curve[];
  private readonly curvePrices: Float64Array;
  /** By route; NONE for one without a curve. */
  readonly itemOf: Int32Array;
  /** Place p's items and their far ends are slots start[p] to start[p + 1] − 1. */
  readonly start: Int32Array;
  readonly items: Int32Array;
  readonly far: Int32Array;

  /** Gives each route the amount that the prices call for, and keeps its ends' `imbalance` in step. */
  constructor(
    private readonly instance: Instance,
    private readonly prices: Float64Array,
    private readonly imbalance: Float64Array,
  ) {
    const routes = (this.routes = Int32Array.from(instance.routeCurves.keys()));
    this.curves = [...instance.routeCurves.values()];
    this.cost = Float64Array.from(routes, (route) => instance.cost[route]);
    this.itemOf = new Int32Array(instance.cost.length).fill(NONE);
    routes.forEach((route, item) => (this.itemOf[route] = item));
    const ends = new Int32Array(2 * routes.length).map(
      (_, k) => (k & 1 ? instance.to : instance.from)[routes[k >> 1]],
    );
    const { start, order } = groupBy(ends, prices.length);
    this.start = start;
    this.items = order.map((end) => end >> 1);
    this.far = order.map((end) => ends[end ^ 1]);
    this.curvePrices = new Float64Array(routes.length);
    this.updatePrices();
    this.segments = new Segments(this.curves, this.curvePrices, firstSpread(instance));
    this.segments.volume.forEach((lots, item) => this.account(item, lots));
  }

  /** Moves within the segment above or below. */
  move(item: number, change: number): void {
    this.segments.move(item, change);
    this.account(item, change);
  }

  refine(): boolean {
    this.updatePrices();
    return this.segments.refine((item, change) => this.account(item, change));
  }

  /** `amounts` is by route. */
  addTo(amounts: Float64Array): void {
    this.routes.forEach((route, item) => (amounts[route] = this.segments.volume[item]));
  }

  /** These routes' part of the lower bound that the prices give. */
  bound(): number {
    this.updatePrices();
    return this.curves.reduce((total, curve, item) => {
      const lots = curve.lotsBelow(this.curvePrices[item]);
      return total + (curve.value(lots) - lots * this.curvePrices[item]);
    }, 0);
  }

  private account(item: number, change: number): void {
    this.imbalance[this.instance.from[this.routes[item]]] -= change;
    this.imbalance[this.instance.to[this.routes[item]]] -= change;
  }

  private updatePrices(): void {
    const { from, to } = this.instance;
    this.routes.forEach((route, item) => {
      this.curvePrices[item] = this.prices[from[route]] + this.prices[to[route]] - this.cost[item];
    });
  }
}

/** Begins a round of shorter segments. Returns false if none is needed, as every curve is at its exact volume. */
export function refineAll(
  warehouses: Segments,
  routes: CurvedRoutes | null,
  imbalance: Float64Array,
): boolean {
  const routesMoved = routes?.refine() ?? false;
  return warehouses.refine((place, change) => (imbalance[place] -= change)) || routesMoved;
}
