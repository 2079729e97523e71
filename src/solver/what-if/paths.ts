/** Lists of arcs, and shortest paths over them by Dijkstra's search. */
import { groupStarts } from "../ordering";
import { Queue } from "../stage3/queue";
import type { ArcVisitor } from "./residual";

/** Settling a node counts as this many arcs scanned. */
const WORK_PER_NODE = 30;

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

  /** The distance to the nearest goal, without the link `barred`. With no goal, it fills `distance` for every node. */
  search(source: number, isGoal?: (node: number) => boolean, barred = -1): number {
    const { start, other, reduced, id, distance, reached, queue } = this;
    for (const node of reached) distance[node] = Infinity;
    reached.length = 0;
    reached.push(source);
    distance[source] = 0;
    queue.clear(0);
    queue.push(source, 0);
    let nearest = isGoal?.(source) ? 0 : Infinity;
    for (let key; (key = queue.lowestKey()) < nearest;) {
      const node = queue.pop();
      if (key > distance[node]) continue;
      const end = start[node + 1];
      this.work += WORK_PER_NODE + end - start[node];
      for (let slot = start[node]; slot < end; slot++) {
        const further = key + reduced[slot];
        if (further >= nearest) continue;
        const next = other[slot];
        if (further >= distance[next] || id[slot] >> 1 === barred) continue;
        if (distance[next] === Infinity) reached.push(next);
        distance[next] = further;
        if (isGoal?.(next)) nearest = further;
        else queue.push(next, further);
      }
    }
    return nearest;
  }
}
