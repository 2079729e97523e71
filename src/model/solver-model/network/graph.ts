/** The places and routes that the selected rows stand for. */
import { formatArea } from "../../../workbook/address";
import type { Area } from "../../../workbook/source";
import type { Taken } from "../take/take";
import { type Interval, type Row, negated, tighten, totalCell } from "./rows";
import { select } from "./select";

export interface Label {
  text: string;
  cell: Area;
  /** It only stands over or before the changing cells, for lack of a label on the route's own line. */
  isHeading?: boolean;
}

/** A place. Its interval is for what leaves it less what reaches it. */
export interface Node extends Interval {
  /** Null for the far end of routes that no constraint has. */
  row: Row | null;
  /** The row times this is out − in. */
  sign: number;
  /** Variables, in order. */
  out: number[];
  into: number[];
  /** Places that routes join have the same one. The direction of each is still open. */
  component: number;
  /** The most that it may ship out, and the line that says so. */
  capacity: number;
  capacityLine: number;
  label?: Label;
  /** For a place without a row: whether its routes were taken from a row of a grid or a column. */
  way?: "left" | "up";
}

export interface Graph {
  nodes: Node[];
  /** By variable, or −1. */
  from: Int32Array;
  to: Int32Array;
  /** The rows that are no places. */
  rest: Row[];
}

export async function findGraph(rows: Row[], taken: Taken): Promise<Graph> {
  const selection = await select(rows, taken);
  const chosen = new Set(selection.rows);
  const cellOf = (row: Row): string => formatArea(totalCell(taken, row.lines[0]));
  for (const row of rows) {
    // A supplier and a consumer that deal only with each other have the same terms.
    const isAlone =
      row.twins.length > 0 && row.variables.every((variable) => selection.counts[variable] === 1);
    const partner =
      isAlone && chosen.has(row) && row.twins.find((twin) => !twin.isLink && cellOf(twin) !== cellOf(row));
    if (partner) selection.add(partner);
    for (const twin of row.twins.filter((each) => each !== partner)) {
      const owner = partner && cellOf(twin) === cellOf(partner) ? partner : row;
      tighten(owner, twin);
      owner.lines.push(...twin.lines);
      owner.isLink ||= twin.isLink;
    }
  }
  const [from, to] = [0, 1].map(() => new Int32Array(taken.present.length).fill(-1));
  const nodes = selection.rows.map((row, at): Node => {
    const sign = selection.sign(at);
    const out = row.variables.filter((_, k) => row.weights[k] * sign > 0);
    const into = row.variables.filter((_, k) => row.weights[k] * sign < 0);
    for (const variable of out) from[variable] = at;
    for (const variable of into) to[variable] = at;
    const { lower, upper, lowerLine, upperLine } = sign > 0 ? row : negated(row);
    return {
      lower,
      upper,
      lowerLine,
      upperLine,
      row,
      sign,
      out,
      into,
      component: selection.root(at),
      capacity: Infinity,
      capacityLine: -1,
    };
  });
  return { nodes, from, to, rest: rows.filter((row) => !chosen.has(row)) };
}

/** Turns round every route of some components. */
export function reverse({ nodes, from, to }: Graph, components: Set<number>): void {
  const turned = [...nodes.entries()].filter(([, node]) => components.has(node.component));
  for (const [, node] of turned) {
    for (const variable of [...node.out, ...node.into]) from[variable] = to[variable] = -1;
    Object.assign(node, negated(node), { sign: -node.sign, out: node.into, into: node.out });
  }
  for (const [at, { out, into }] of turned) {
    for (const variable of out) from[variable] = at;
    for (const variable of into) to[variable] = at;
  }
}

/** 1 for a supplier, −1 for a consumer and 0 for a depot, by its routes and its limits. */
export function sideOf({ out, into, lower, upper }: Node): number {
  if (out.length === 0 || into.length === 0) return into.length === 0 ? 1 : -1;
  const limits = [upper, lower].filter((limit) => Number.isFinite(limit) && limit !== 0);
  return Math.sign(limits.at(0) ?? 0);
}

/** The line that states a place's quantity: its "at most" if it has one. */
export function quantityLine(node: Node): number {
  const [most, least] =
    sideOf(node) < 0 ? [node.lowerLine, node.upperLine] : [node.upperLine, node.lowerLine];
  const limit = sideOf(node) < 0 ? node.lower : node.upper;
  return most >= 0 && (limit !== 0 || least < 0 || node.lower === node.upper) ? most : least;
}
