/**
 * Chooses what the diagram of a network shows: where goods start, the places that pass them on, and where they end.
 *
 * The middle has at most two stacks, for a pane has room for no more labels. Further legs share a stack, each a
 * little farther along it. Every unit is drawn: places that do not fit are bundled.
 */
import { tidy } from "../../../report/measure";
import { plural } from "../../../solver/words";
import {
  closedNodes,
  lanesOf,
  largestFirst,
  total,
  type Drawn,
  type FlowLink,
  type FlowNode,
  type Flows,
  type Lane,
} from "./flows";
import { layersOf } from "./layers";

export const MOST_IN_STACK = 8;
const MOST_AT_END = 14;

interface Stop extends FlowNode {
  place: number;
  /** The lane that brings it most. */
  main?: Lane;
}

/** The whole plan in outline or, with `focus`, one place's routes. */
export function legFlows(plan: Drawn, focus: number | null): Flows {
  const lanes = lanesOf(plan).filter(
    ({ source, target }) => focus === null || source === focus || target === focus,
  );
  const stacks = stacksOf(plan, lanes, focus);
  const nodeOf = new Map<number, FlowNode>();
  let colours = 0;
  const drawn = stacks.map((stops, stack) => {
    const atEnd = stack === stacks.length - 1;
    const groups = atEnd ? groupEnds(stops, nodeOf) : groupLargest(stops, MOST_IN_STACK, () => null);
    const coloured = stacks.length > 2 ? stack > 0 && !atEnd : !atEnd;
    return groups.map((group) => {
      const node = group.length === 1 ? group[0] : bundle(group, stack);
      if (coloured && node.kind === "place") node.colour = colours++;
      for (const { place } of group) nodeOf.set(place, node);
      return node;
    });
  });

  const links = new Map<FlowNode, Map<FlowNode, Lane[]>>(drawn.flat().map((node) => [node, new Map()]));
  for (const lane of lanes) {
    const [from, to] = [nodeOf.get(lane.source)!, nodeOf.get(lane.target)!];
    const leaving = links.get(from)!;
    if (from !== to) (leaving.get(to) ?? leaving.set(to, []).get(to)!).push(lane);
  }
  const ribbons = [...links].flatMap(([from, leaving]) =>
    [...leaving].map(([to, lanes]) => ({ from, to, lanes })),
  );
  untangle(drawn, ribbons);

  const closed =
    focus === null ? [...closedNodes(plan, "supplier", 0), ...closedNodes(plan, "depot", 1)] : [];
  const nodes = [...drawn.flat(), ...closed];
  return {
    nodes,
    links: ribbons.map(({ from, to, lanes }): FlowLink => ({
      from: nodes.indexOf(from),
      to: nodes.indexOf(to),
      quantity: total(lanes),
      colour: from.colour ?? to.colour,
      detail: from.kind === "place" && to.kind === "place" ? lanes[0].detail() : "",
    })),
    labels: "above",
    caption: nodes.some(({ kind }) => kind === "bundle") ? "Smaller places are bundled." : "",
  };
}

function stacksOf(plan: Drawn, lanes: Lane[], focus: number | null): Stop[][] {
  const names = plan.suppliers.concat(plan.consumers, plan.depots);
  const [sent, received] = [new Float64Array(names.length), new Float64Array(names.length)];
  const main = new Map<number, Lane>();
  for (const lane of lanes) {
    sent[lane.source] += lane.quantity;
    received[lane.target] += lane.quantity;
    if (lane.quantity > (main.get(lane.target)?.quantity ?? 0)) main.set(lane.target, lane);
  }
  const layers = layersOf(names.length, lanes);
  const passes = (place: number): boolean => sent[place] > 0 && received[place] > 0;
  const middle = [...new Set(layers.filter((_, place) => passes(place)))].sort((a, b) => a - b);
  const rankOf = new Map(middle.map((layer, rank) => [layer, rank]));
  const half = Math.ceil(middle.length / 2);
  const closedDepots = focus === null && closedNodes(plan, "depot", 1).length > 0;
  const stacks = Array.from(
    { length: 2 + Math.min(2, Math.max(middle.length, Number(closedDepots))) },
    (): Stop[] => [],
  );

  names.forEach((name, place) => {
    const isConsumer = place >= plan.suppliers.length && place < names.length - plan.depots.length;
    const short = isConsumer && (focus ?? place) === place ? plan.volumes[place] : 0;
    const quantity = tidy(Math.max(sent[place], received[place]));
    if (quantity === 0 && short === 0) return;
    const stop: Stop = {
      place,
      name,
      kind: "place",
      quantity,
      stack: sent[place] > 0 ? 0 : stacks.length - 1,
      main: main.get(place),
    };
    if (passes(place)) {
      const rank = rankOf.get(layers[place])!;
      const [position, count] = rank < half ? [rank, half] : [rank - half, middle.length - half];
      stop.stack = rank < half ? 1 : 2;
      stop.along = (position + 0.5) / count;
    } else if (short > 0) stop.wanted = tidy(quantity + short);
    stacks[stop.stack].push(stop);
  });
  return stacks;
}

/** The largest alone, and the rest grouped by `key`: at most `room` groups, if there are no more keys than that. */
function groupLargest(stops: Stop[], room: number, key: (stop: Stop) => unknown): Stop[][] {
  if (stops.length <= room) return stops.map((stop) => [stop]);
  const missed = ({ wanted, quantity }: Stop): number => (wanted ?? quantity) - quantity;
  const ranked = [...stops].sort((a, b) => missed(b) - missed(a) || largestFirst(a, b));
  const alone = Math.max(0, room - new Set(stops.map(key)).size);
  const groups = new Map<unknown, Stop[]>();
  for (const stop of ranked.slice(alone))
    (groups.get(key(stop)) ?? groups.set(key(stop), []).get(key(stop))!).push(stop);
  return [...ranked.slice(0, alone).map((stop) => [stop]), ...groups.values()];
}

/** Consumers that do not fit are bundled by the node that brings them most. */
function groupEnds(stops: Stop[], nodeOf: Map<number, FlowNode>): Stop[][] {
  return groupLargest(stops, MOST_AT_END, ({ main }) => main && nodeOf.get(main.source));
}

function bundle(stops: Stop[], stack: number): FlowNode {
  const quantity = total(stops);
  const wanted = total(stops.map((stop) => ({ quantity: stop.wanted ?? stop.quantity })));
  return {
    name: plural(stops.length, "other"),
    kind: "bundle",
    quantity,
    stack,
    wanted: wanted > quantity ? wanted : undefined,
  };
}

/** The barycentre heuristic: each node moves level with its neighbours, outward from the second stack. */
function untangle(stacks: FlowNode[][], ribbons: { from: FlowNode; to: FlowNode; lanes: Lane[] }[]): void {
  const height = (node: FlowNode): number =>
    (stacks[node.stack].indexOf(node) + 0.5) / stacks[node.stack].length;
  const settle = (stack: number, own: "from" | "to", other: "from" | "to"): void => {
    const levels = new Map<FlowNode, number>();
    for (const node of stacks[stack]) {
      let [sum, weight] = [0, 0];
      for (const ribbon of ribbons) {
        const distance = Math.abs(ribbon[other].stack - stack);
        if (ribbon[own] !== node || distance === 0) continue;
        // A ribbon that passes a stack runs along its foot.
        sum += (distance > 1 ? 1 : height(ribbon[other])) * total(ribbon.lanes);
        weight += total(ribbon.lanes);
      }
      levels.set(node, weight > 0 ? sum / weight : 1);
    }
    stacks[stack].sort((a, b) => (a.along ?? 0.5) - (b.along ?? 0.5) || levels.get(a)! - levels.get(b)!);
  };
  stacks[1].sort((a, b) => (a.along ?? 0.5) - (b.along ?? 0.5));
  for (let stack = 2; stack < stacks.length; stack++) settle(stack, "to", "from");
  if (stacks.length > 2) settle(0, "from", "to");
}
