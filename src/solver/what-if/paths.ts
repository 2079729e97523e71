/** Lists of arcs, and shortest paths over them by Dijkstra's search. */
import { groupStarts, sortTogether } from "../ordering";
import { Queue } from "../stage3/queue";
import type { ArcVisitor } from "./residual";

/** Settling a node counts as this many arcs scanned. */
const WORK_PER_NODE = 30;
/** After this many scans of every arc, it pays to sort them, so that a scan can end early. */
const SCANS_BEFORE_SORTING = 20;

export class Arcs {
  count = 0;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly reduced: Float64Array;
  readonly id: Int32Array;

  /** Room that is never filled takes no memory. */
  constructor(
    readonly nodes: number,
    room: number,
  ) {
    this.tail = new Int32Array(room);
    this.head = new Int32Array(room);
    this.reduced = new Float64Array(room);
    this.id = new Int32Array(room);
  }

  readonly add: ArcVisitor = (tail, head, reduced, id) => {
    const arc = this.count++;
    this.tail[arc] = tail;
    this.head[arc] = head;
    this.reduced[arc] = reduced;
    this.id[arc] = id;
  };
}

interface Limits {
  isGoal?: (node: number) => boolean;
  /** A link that may not be used. */
  barred?: number;
  /** No node that matters is this far. */
  beyond?: number;
}

/** Searches along the arcs, or against them. */
export class Paths {
  /** A node's arcs are the slots `start[node]` … `start[node + 1] − 1`. */
  readonly start: Int32Array;
  /** By slot: the arc's other end, its reduced cost and its id. */
  readonly other: Int32Array;
  readonly reduced: Float64Array;
  readonly id: Int32Array;
  /** By node, from the last search. Infinity where it was not reached. */
  readonly distance: Float64Array;
  /** Counted over all searches, in arcs scanned. */
  work = 0;
  private isSorted = false;
  private readonly reached: number[] = [];
  private readonly queue = new Queue();

  constructor(arcs: Arcs, direction: "along" | "against") {
    const { count, nodes } = arcs;
    const [near, far] = direction === "along" ? [arcs.tail, arcs.head] : [arcs.head, arcs.tail];
    this.start = groupStarts(near.subarray(0, count), nodes);
    this.other = new Int32Array(count);
    this.reduced = new Float64Array(count);
    this.id = new Int32Array(count);
    this.distance = new Float64Array(nodes).fill(Infinity);
    const next = this.start.slice();
    for (let arc = 0; arc < count; arc++) {
      const slot = next[near[arc]]++;
      this.other[slot] = far[arc];
      this.reduced[slot] = arcs.reduced[arc];
      this.id[slot] = arcs.id[arc];
    }
  }

  /** The distance to the nearest goal. It fills `distance` for the nodes that are nearer. */
  search(source: number, { isGoal, barred = -1, beyond = Infinity }: Limits = {}): number {
    if (!this.isSorted && this.work > SCANS_BEFORE_SORTING * this.id.length) this.sort();
    const { start, other, reduced, id, distance, reached, queue, isSorted } = this;
    for (const node of reached) distance[node] = Infinity;
    reached.length = 0;
    reached.push(source);
    distance[source] = 0;
    queue.clear(0);
    queue.push(source, 0);
    let nearest = isGoal?.(source) ? 0 : beyond;
    for (let key; (key = queue.lowestKey()) < nearest;) {
      const node = queue.pop();
      if (key > distance[node]) continue;
      const end = start[node + 1];
      let slot = start[node];
      for (; slot < end; slot++) {
        const further = key + reduced[slot];
        if (further >= nearest) {
          if (isSorted) break;
          continue;
        }
        const next = other[slot];
        if (further >= distance[next] || id[slot] >> 1 === barred) continue;
        if (distance[next] === Infinity) reached.push(next);
        distance[next] = further;
        if (isGoal?.(next)) nearest = further;
        else queue.push(next, further);
      }
      this.work += WORK_PER_NODE + slot - start[node];
    }
    return nearest;
  }

  private sort(): void {
    const { start, other, reduced, id } = this;
    const order = id.map((_, slot) => slot);
    for (let node = 0; node + 1 < start.length; node++)
      sortTogether(reduced, order, start[node], start[node + 1]);
    for (const list of [other, id]) list.set(order.map((slot) => list[slot]));
    this.isSorted = true;
  }
}
