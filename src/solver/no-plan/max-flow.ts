/** Ships as much as the routes allow, whatever the costs (maximum flow, by Dinic's blocking flows). */
import { farOffset, linesOf, routeAt, type Instance } from "../instance";

const UNREACHED = -1;

export class MaxFlow {
  /** By route. */
  readonly carried: Float64Array;
  /** By place: how many routes from a needy place that is still short. UNREACHED if none can get to it. */
  private readonly depth: Int32Array;
  private readonly nextSlot: Int32Array;

  /**
   * Serves the needy side from the other. It uses up `left`, which is by place: what it needs, or can give.
   * @param isNeedy Holds for all places of one side.
   */
  constructor(
    private readonly instance: Instance,
    private readonly left: Float64Array,
    private readonly isNeedy: (place: number) => boolean,
  ) {
    this.carried = new Float64Array(instance.cost.length);
    this.depth = new Int32Array(left.length);
    this.nextSlot = new Int32Array(left.length);
    while (this.measureDepths()) {
      this.nextSlot.set(instance.first);
      this.depth.forEach((depth, place) => depth === 0 && this.serve(place));
    }
  }

  /** The places that the short ones can reach are one side of a minimum cut. */
  isReached(place: number): boolean {
    return this.depth[place] !== UNREACHED;
  }

  /** A needy place can put more on a route, and a partner can take off what it carries. */
  private room(needy: boolean, route: number): number {
    return needy ? (this.instance.capacity?.[route] ?? Infinity) - this.carried[route] : this.carried[route];
  }

  /** Breadth-first search. Returns whether any partner with something left is in reach. */
  private measureDepths(): boolean {
    const { instance, depth, left } = this;
    const queue = [...left.keys()].filter((place) => this.isNeedy(place) && left[place] > 0);
    depth.fill(UNREACHED);
    for (const place of queue) depth[place] = 0;
    let found = false;
    for (const place of queue) {
      const [lines, needy] = [linesOf(instance, place), this.isNeedy(place)];
      if (!needy && left[place] > 0) found = true;
      const { far } = lines;
      const offset = farOffset(lines, instance.first[place]);
      for (let slot = instance.first[place], end = instance.end[place]; slot < end; slot++) {
        const other = far[slot - offset];
        if (depth[other] !== UNREACHED || this.room(needy, routeAt(lines, slot)) === 0) continue;
        depth[other] = depth[place] + 1;
        queue.push(other);
      }
    }
    return found;
  }

  /** Follows routes that lead one deeper, and ships whenever it comes to a partner with something left. */
  private serve(root: number): void {
    const { instance, depth, left, nextSlot, carried } = this;
    const path = [root];
    const routes: number[] = [];
    while (path.length > 0 && left[root] > 0) {
      const place = path[path.length - 1];
      const needy = path.length % 2 === 1;
      if (!needy && left[place] > 0) {
        let lots = Math.min(left[root], left[place]);
        for (let k = 0; k < routes.length; k++) lots = Math.min(lots, this.room(k % 2 === 0, routes[k]));
        for (let k = 0; k < routes.length; k++) carried[routes[k]] += k % 2 === 0 ? lots : -lots;
        left[root] -= lots;
        left[place] -= lots;
        path.length = 1;
        routes.length = 0;
        continue;
      }
      const lines = linesOf(instance, place);
      const end = instance.end[place];
      const { far } = lines;
      const offset = farOffset(lines, instance.first[place]);
      let slot = nextSlot[place];
      while (
        slot < end &&
        (depth[far[slot - offset]] !== path.length || this.room(needy, routeAt(lines, slot)) === 0)
      )
        slot++;
      nextSlot[place] = slot;
      if (slot < end) {
        path.push(far[slot - offset]);
        routes.push(routeAt(lines, slot));
      } else {
        depth[path.pop()!] = UNREACHED;
        routes.pop();
      }
    }
  }
}
