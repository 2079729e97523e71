/**
 * The residual network of a best plan: an arc for each way in which one lot could move, at its reduced cost. The
 * prices make every reduced cost 0 or more, so Dijkstra's search finds the cheapest change.
 *
 * The nodes are the places, then the ground, where all warehouses meet, then a way out of each place whose
 * throughput is limited or curved. A link is a route, a warehouse or such a throughput, and has up to two arcs.
 */
import { Curve, linear } from "../costs/curve";
import type { Prepared } from "../input/prepare";
import type { Solved } from "../result";

/** A difference below this share of the prices involved is rounding. */
const ROUNDING = 1e-13;

/** An arc's id is twice its link if it adds a lot to the link, and one more if it takes one off. Routes come first. */
export type ArcVisitor = (tail: number, head: number, reduced: number, id: number) => void;

/** Where the totals are equal the solver leaves out the free surplus, which no plan needs but a changed one may. */
export function withFreeSurplus(prepared: Prepared): Prepared {
  const { floating, role, quantity, lots } = prepared;
  if (!floating) return prepared;
  const warehouses = prepared.warehouses.map((curve, place) =>
    role[place] > 0 ? new Curve(linear(0), lots.size, quantity[place] + 1) : curve,
  );
  return { ...prepared, warehouses, floating: false };
}

export class Residual {
  readonly prepared: Prepared;
  readonly nodes: number;
  readonly ground: number;
  readonly links: number;
  /** By node. An arc's reduced cost is its cost, plus its tail's potential, less its head's. */
  readonly potential: Float64Array;
  /** The lots that rounded quantities may leave anywhere. Arcs look past them. */
  readonly crumbs: number;
  /** By place: the node that its routes leave. */
  private readonly exit: Int32Array;

  constructor(
    given: Prepared,
    readonly solved: Solved,
  ) {
    this.prepared = withFreeSurplus(given);
    const { role, throughputCapacity, throughputCurves, lots, cost } = given;
    this.ground = role.length;
    let nodes = this.ground + 1;
    this.exit = Int32Array.from(role, (_, place) =>
      throughputCapacity[place] < Infinity || throughputCurves.has(place) ? nodes++ : place,
    );
    this.nodes = nodes;
    this.links = cost.length + nodes;
    this.crumbs = lots.rounds ? 2 * nodes : 0;
    const potential = (this.potential = new Float64Array(nodes));
    potential.set(solved.arrivingPrices);
    this.exit.forEach((node, place) => {
      if (node !== place) potential[node] = -solved.leavingPrices[place] - given.unitCost[place];
    });
    if (given.floating)
      potential[this.ground] = role.reduce(
        (low, side, at) => (side > 0 ? Math.min(low, potential[at]) : low),
        0,
      );
  }

  /** The arcs of the warehouses, of the throughputs, and of the routes that carry goods. */
  visitActive(visit: ArcVisitor): void {
    const { role, quantity, warehouses, throughputCapacity, throughputCurves, cost } = this.prepared;
    const { flows, volumes, throughputs } = this.solved;
    for (let route = 0; route < flows.length; route++) if (flows[route] > 0) this.visitRoute(route, visit);
    this.exit.forEach((exit, place) => {
      const [tail, head] = role[place] > 0 ? [place, this.ground] : [this.ground, place];
      const room = quantity[place] - volumes[place];
      this.visitLink(cost.length + place, tail, head, 0, volumes[place], 0, room, warehouses[place], visit);
      if (exit === place) return;
      const [through, curve] = [throughputs[place], throughputCurves.get(place)];
      this.visitLink(
        cost.length + exit,
        place,
        exit,
        0,
        through,
        0,
        throughputCapacity[place] - through,
        curve,
        visit,
      );
    });
  }

  /** The arcs of the other routes, which are most of them. */
  visitIdle(visit: ArcVisitor): void {
    const { network, cost, capacity, unitCost, routeCurves } = this.prepared;
    const { from, to } = network.routes;
    const { flows } = this.solved;
    const { exit, crumbs } = this;
    for (let route = 0; route < flows.length; route++) {
      if (flows[route] > 0 || (capacity !== null && capacity[route] <= crumbs)) continue;
      if (routeCurves.size > 0 && routeCurves.has(route)) this.visitRoute(route, visit);
      else {
        const tail = exit[from[route]];
        visit(tail, to[route], this.reduced(cost[route] + unitCost[from[route]], tail, to[route]), 2 * route);
      }
    }
  }

  /** Without the last digits of binary arithmetic, for a value that was summed from the potentials of two nodes. */
  tidy(value: number, a: number, b: number): number {
    const near = Math.round(value * 1e9) / 1e9;
    return (Math.abs(near - value) <= this.noise(value, a, b) ? near : value) + 0;
  }

  private noise(cost: number, a: number, b: number): number {
    return ROUNDING * (Math.abs(cost) + Math.abs(this.potential[a]) + Math.abs(this.potential[b]));
  }

  private reduced(cost: number, tail: number, head: number): number {
    const reduced = cost + this.potential[tail] - this.potential[head];
    return reduced > this.noise(cost, tail, head) + this.prepared.tolerance / 100 ? reduced : 0;
  }

  private visitRoute(route: number, visit: ArcVisitor): void {
    const { network, cost, capacity, minimum, unitCost, routeCurves } = this.prepared;
    const [from, to, flow] = [network.routes.from[route], network.routes.to[route], this.solved.flows[route]];
    const [price, room] = [cost[route] + unitCost[from], (capacity?.[route] ?? Infinity) - flow];
    this.visitLink(
      route,
      this.exit[from],
      to,
      price,
      flow,
      minimum?.[route] ?? 0,
      room,
      routeCurves.get(route),
      visit,
    );
  }

  private visitLink(
    link: number,
    tail: number,
    head: number,
    price: number,
    lots: number,
    least: number,
    room: number,
    curve: Curve | undefined,
    visit: ArcVisitor,
  ): void {
    const [next, last] = [lots + this.crumbs + 1, lots - this.crumbs];
    if (room > this.crumbs && next <= (curve?.most ?? Infinity))
      visit(tail, head, this.reduced(price + (curve?.marginal(next) ?? 0), tail, head), 2 * link);
    if (last > least)
      visit(head, tail, this.reduced(-price - (curve?.marginal(last) ?? 0), head, tail), 2 * link + 1);
  }
}
