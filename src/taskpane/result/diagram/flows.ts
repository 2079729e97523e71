/** What a flow diagram shows: stacks of nodes from left to right, and ribbons between them. */
import type { Digest } from "../../../report/digest";
import { tidy } from "../../../report/measure";
import { formatNumber } from "../../../solver/words";

const MOST_CLOSED = 4;

export interface FlowNode {
  name: string;
  kind: "place" | "bundle" | "warehouse" | "closed";
  quantity: number;
  /** What it should have had, where it gets less. */
  wanted?: number;
  /** Nodes of one stack stand one under another, in the order given. */
  stack: number;
  /** In a stack that holds several legs, how far along it stands: from 0 to 1. */
  along?: number;
  /** Its colour's number. Without one it is grey. */
  colour?: number;
}

export interface FlowLink {
  /** Indices of nodes. */
  from: number;
  to: number;
  quantity: number;
  colour?: number;
  /** Its carriers: "Road 20, Rail 10". */
  detail?: string;
}

export interface Flows {
  nodes: FlowNode[];
  links: FlowLink[];
  /** With two stacks, labels stand to one side of the bars. With more, there is room only above them. */
  labels: "left" | "right" | "above";
  /** What was left out or bundled; "" if nothing was. */
  caption: string;
}

export type Drawn = Pick<Digest, "suppliers" | "consumers" | "depots" | "list" | "volumes" | "sites">;

/** All the used routes from one place to another. */
export interface Lane {
  source: number;
  target: number;
  quantity: number;
  detail: () => string;
}

/** The digest lists parallel routes one after another. */
export function lanesOf({ list: { routes } }: Drawn): Lane[] {
  const lanes: Lane[] = [];
  for (let first = 0, end = 0; first < routes.length; first = end) {
    const { source, target } = routes[first];
    while (routes[end]?.source === source && routes[end].target === target) end++;
    const parallel = routes.slice(first, end);
    const detail = (): string =>
      parallel
        .map(({ via, quantity }) => (parallel.length > 1 ? `${via} ${formatNumber(quantity)}` : via))
        .join(", ");
    lanes.push({ source, target, quantity: total(parallel), detail });
  }
  return lanes;
}

export function total(items: { quantity: number }[]): number {
  return tidy(items.reduce((sum, { quantity }) => sum + quantity, 0));
}

export const largestFirst = (a: { quantity: number }, b: { quantity: number }): number =>
  b.quantity - a.quantity;

/** The closed sites of one kind, for the foot of a stack. */
export function closedNodes({ sites }: Drawn, kind: "supplier" | "depot", stack: number): FlowNode[] {
  const names = sites.filter((site) => site.open === false && site.kind === kind).map(({ name }) => name);
  const shown =
    names.length > MOST_CLOSED
      ? [...names.slice(0, MOST_CLOSED - 1), `${formatNumber(names.length - MOST_CLOSED + 1)} more`]
      : names;
  return shown.map((name) => ({ name, kind: "closed", quantity: 0, stack }));
}
