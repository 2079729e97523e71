/**
 * Cost ranging that is exact on tied plans too. A plan is best as long as no cycle of its residual network gains,
 * so a route's cost may move until the cheapest cycle through one of its arcs costs nothing.
 */
import { Forest } from "./forest";
import { Arcs, Paths } from "./paths";
import type { Residual } from "./residual";
import type { CostRanges } from "./types";

/** In arcs scanned: a few seconds. The routes in use come first, and may take half. */
const BUDGET = 500_000_000;

export function costRanges(residual: Residual, budget = BUDGET): CostRanges {
  const { cost, sign } = residual.prepared;
  const arcs = new Arcs(residual.nodes, 2 * residual.links);
  residual.visitActive(arcs.add);
  const active = arcs.count;
  residual.visitIdle(arcs.add);
  const forest = new Forest(arcs, residual.links);
  const [along, against] = [new Paths(arcs, "along"), new Paths(arcs, "against")];
  const work = (): number => along.work + against.work;

  // By arc id: the unit cost at which its cheapest cycle is free. An arc that does not exist sets no end.
  const ends = new Float64Array(2 * cost.length);
  for (let id = 0; id < ends.length; id++) ends[id] = id & 1 ? Infinity : -Infinity;
  for (let arc = 0; arc < arcs.count; arc++) if (arcs.id[arc] < ends.length) ends[arcs.id[arc]] = NaN;
  const close = (id: number, cycle: number, tail: number, head: number): void => {
    const own = cost[id >> 1];
    ends[id] = cycle === 0 ? own : residual.tidy(id & 1 ? own + cycle : own - cycle, tail, head);
  };

  for (let arc = 0; arc < active && work() < budget / 2; arc++) {
    const [id, tail, head] = [arcs.id[arc], arcs.tail[arc], arcs.head[arc]];
    if (id >= ends.length) break;
    close(id, arcs.reduced[arc] + wayBack(forest, along, against, tail, head, id >> 1), tail, head);
  }

  // An idle route has one arc, which no way back would use. So one search serves all that lead into one tree.
  const { flows } = residual.solved;
  const horizon = horizons(along, against, arcs.head[arcs.count - 1] ?? 0);
  let searched = -1;
  for (const head of forest.order) {
    const root = forest.root[head];
    for (let slot = against.start[head]; slot < against.start[head + 1]; slot++) {
      const [id, tail] = [against.id[slot], against.other[slot]];
      if (id >= ends.length || flows[id >> 1] > 0) continue;
      const isInside = forest.root[tail] === root;
      if (!isInside && searched !== root) {
        if (work() >= budget) continue;
        along.search(root, { beyond: horizon[root] });
        searched = root;
      }
      close(id, against.reduced[slot] + (isInside ? 0 : along.distance[tail]), tail, head);
    }
  }

  const [costLow, costHigh] = [Array<number>(cost.length), Array<number>(cost.length)];
  for (let route = 0; route < cost.length; route++) {
    const [low, high] = [ends[2 * route], ends[2 * route + 1]];
    const isKnown = !Number.isNaN(low) && !Number.isNaN(high);
    costLow[route] = isKnown ? (sign > 0 ? low : 0 - high) : NaN;
    costHigh[route] = isKnown ? (sign > 0 ? high : 0 - low) : NaN;
  }
  return { costLow, costHigh, tied: forest.hasFreeCycle };
}

/**
 * By node: a distance that nothing it reaches lies at or beyond, by way of a landmark. That holds only where each
 * reaches the other, since they then reach the same nodes.
 */
function horizons(along: Paths, against: Paths, landmark: number): Float64Array {
  for (const paths of [along, against]) paths.search(landmark);
  const farthest = along.distance.reduce((most, far) => (far < Infinity ? Math.max(most, far) : most), 0);
  return against.distance.map((back, node) =>
    along.distance[node] < Infinity ? 1.001 * (back + farthest) + Number.MIN_VALUE : Infinity,
  );
}

/** The shortest way from an arc's head back to its tail, without the arc's own link. */
function wayBack(
  forest: Forest,
  along: Paths,
  against: Paths,
  tail: number,
  head: number,
  link: number,
): number {
  const { root, size, parentLink } = forest;
  const child = parentLink[head] === link ? head : parentLink[tail] === link ? tail : -1;
  // Without the link its tree falls in two. Each end is no distance from its own part, so start in the smaller.
  const partOf = (end: number) => (node: number) =>
    root[node] === root[end] && (child < 0 || forest.isBelow(node, child) === (end === child));
  const sizeOf = (end: number): number =>
    child < 0 ? size[root[end]] : end === child ? size[child] : size[root[end]] - size[child];
  return sizeOf(head) <= sizeOf(tail)
    ? along.search(head, { isGoal: partOf(tail), barred: link })
    : against.search(tail, { isGoal: partOf(head), barred: link });
}
