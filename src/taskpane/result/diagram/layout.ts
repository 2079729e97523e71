/** Places a Sankey diagram's bars, ribbons and labels, in pixels. No two labels overlap. */
import type { FlowLink, FlowNode, Flows } from "./flows";

export const LINE = 15;
export const BAR = 6;
/** The bars of the fullest stack add up to this. */
const RIBBONS_HEIGHT = 130;
/** The share of the width that is kept for the spokes' labels. The hubs' labels lie on their ribbons. */
const LABEL_SHARE = 0.45;
const MARGIN = 4;
/** How far a ribbon that runs backwards swings out. */
const LOOP = 36;

export interface Bar {
  node: FlowNode;
  x: number;
  y: number;
  height: number;
  label: { left: number; top: number; width: number; align: "start" | "center" | "end" | "spread" };
}

export interface Ribbon {
  link: FlowLink;
  /** Its outline or, if it runs backwards, a line. */
  path: string;
  backwards: boolean;
}

type Point = [x: number, y: number];

export interface Layout {
  height: number;
  bars: Bar[];
  ribbons: Ribbon[];
}

/** Room at the foot of a stack for the ribbons that pass it, so that none seems to run through a depot. */
interface Passage {
  x: number;
  y: number;
  half: number;
}

export function layOut({ nodes, links, labels }: Flows, width: number): Layout {
  const above = labels === "above";
  const count = Math.max(1, ...nodes.map(({ stack }) => stack)) + 1;
  const stacks = Array.from({ length: count }, (_, stack) => nodes.filter((node) => node.stack === stack));
  const passes = ({ from, to }: FlowLink, stack: number): boolean =>
    nodes[from].stack < stack && stack < nodes[to].stack;
  const sum = (items: { quantity: number }[]): number =>
    items.reduce((all, { quantity }) => all + quantity, 0);
  const passing = stacks.map((_, stack) => sum(links.filter((link) => passes(link, stack))));
  const scale =
    RIBBONS_HEIGHT / Math.max(Number.MIN_VALUE * 1e6, ...stacks.map((own, at) => sum(own) + passing[at]));

  /** A node's room: its bar, and its label above the bar or beside it. */
  const room = ({ quantity }: FlowNode): number =>
    LINE + (above ? Math.max(LINE, quantity * scale) + 2 * MARGIN : quantity * scale);
  const needs = stacks.map((own, at) =>
    own.reduce((all, node) => all + room(node), passing[at] && passing[at] * scale + LINE),
  );
  const height = Math.ceil(Math.max(...needs));

  const bars = new Map<FlowNode, Bar>();
  const passages = stacks.map((own, stack): Passage => {
    const gap = (height - needs[stack]) / (own.length + 1);
    let y = gap;
    for (const node of own) {
      const thick = node.quantity * scale;
      const bar = { node, y: y + (above ? LINE + Math.max(0, LINE - thick) / 2 : LINE / 2), height: thick };
      bars.set(node, {
        ...bar,
        ...(above ? underLabel(node, y, count, width) : besideLabel(bar, labels, width)),
      });
      y += room(node) + gap;
    }
    return {
      x: (width * (stack + 0.5)) / count,
      y: height - passing[stack] * scale,
      half: width / count / 4,
    };
  });

  const ends = links.map((link) => ({
    link,
    from: bars.get(nodes[link.from])!,
    to: bars.get(nodes[link.to])!,
    ys: [0, 0],
  }));
  // At each bar, ribbons lie in the order of where they come from or go to.
  for (const [side, own, other] of [
    [0, "from", "to"],
    [1, "to", "from"],
  ] as const) {
    const level = (end: (typeof ends)[number]): number =>
      end[other].y + (Math.abs(end.to.node.stack - end.from.node.stack) > 1 ? height : 0);
    const taken = new Map<Bar, number>();
    for (const end of [...ends].sort((a, b) => level(a) - level(b))) {
      const start = taken.get(end[own]) ?? end[own].y;
      end.ys[side] = start + (end.link.quantity * scale) / 2;
      taken.set(end[own], start + end.link.quantity * scale);
    }
  }
  const ribbons = ends
    .sort((a, b) => a.ys[0] - b.ys[0])
    .map(({ link, from, to, ys: [y0, y1] }): Ribbon => {
      const [x0, x1, thick] = [from.x + BAR, to.x, link.quantity * scale];
      if (x1 < x0) {
        const path = `M${x0},${y0}C${x0 + LOOP},${y0 + LOOP} ${x1 - LOOP},${y1 + LOOP} ${x1},${y1}`;
        return { link, path, backwards: true };
      }
      const points: Point[] = [[x0, y0]];
      passages.forEach((passage, stack) => {
        if (!passes(link, stack)) return;
        const level = passage.y + thick / 2;
        points.push([passage.x - passage.half, level], [passage.x + passage.half, level]);
        passage.y += thick;
      });
      points.push([x1, y1]);
      const half = Math.max(1, thick) / 2;
      return { link, path: `M${edge(points, -half)}L${edge(points.reverse(), half)}Z`, backwards: false };
    });
  return { height, bars: [...bars.values()], ribbons };
}

/** One edge of a ribbon, `shift` below its middle line. It is level at each point. */
function edge(points: Point[], shift: number): string {
  return points
    .map(([x, y], at) => {
      if (at === 0) return `${x},${y + shift}`;
      const [middle, before] = [(points[at - 1][0] + x) / 2, points[at - 1][1]];
      return `C${middle},${before + shift} ${middle},${y + shift} ${x},${y + shift}`;
    })
    .join("");
}

function besideLabel(
  { node, y, height }: Pick<Bar, "node" | "y" | "height">,
  side: Flows["labels"],
  width: number,
): Pick<Bar, "x" | "label"> {
  const kept = width * LABEL_SHARE;
  const top = y + (height - LINE) / 2;
  const onRibbons = width - kept - 4 * BAR;
  if (side === "right") {
    const x = node.stack === 0 ? 0 : width - kept - BAR;
    const label =
      node.stack === 0
        ? { width: onRibbons, align: "start" as const }
        : { width: kept - MARGIN, align: "spread" as const };
    return { x, label: { left: x + BAR + MARGIN, top, ...label } };
  }
  return node.stack === 0
    ? { x: kept, label: { left: 0, top, width: kept - MARGIN, align: "spread" } }
    : {
        x: width - BAR,
        label: { left: width - BAR - MARGIN - onRibbons, top, width: onRibbons, align: "end" },
      };
}

/** Each stack has an equal share of the width for its labels. */
function underLabel(
  { stack, along = 0.5 }: FlowNode,
  top: number,
  count: number,
  width: number,
): Pick<Bar, "x" | "label"> {
  const share = width / count;
  const label = { left: stack * share, top, width: share };
  if (stack === 0) return { x: 0, label: { ...label, align: "start" } };
  if (stack === count - 1) return { x: width - BAR, label: { ...label, align: "end" } };
  const align = along < 0.4 ? "start" : along > 0.6 ? "end" : "center";
  return {
    x: (stack + along) * share - BAR / 2,
    label: { left: label.left + MARGIN / 2, top, width: share - MARGIN, align },
  };
}
