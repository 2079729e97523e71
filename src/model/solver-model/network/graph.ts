/**
 * Finds a node-arc incidence matrix among the rows: as many as can be, each taken with a sign, such that every
 * variable stands in at most one with +1 and one with −1. The rows are then places, and the variables routes. It is
 * the search for an embedded network, done greedily in a few orders, with the signs kept by union-find with parity.
 */
import { formatArea } from "../../../workbook/address";
import { cellCount } from "../../../workbook/block";
import type { Area } from "../../../workbook/source";
import type { Taken } from "../take/take";
import { constraintOf } from "../wording";
import { type Interval, type Row, negated, tighten, totalCell } from "./rows";

export interface Label {
  text: string;
  cell: Area;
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
}

export interface Graph {
  nodes: Node[];
  /** By variable, or −1. */
  from: Int32Array;
  to: Int32Array;
  /** The rows that are no places. */
  rest: Row[];
}

class Selection {
  readonly rows: Row[] = [];
  /** How many ends of routes are known. */
  ends = 0;
  /** By variable: how many of the rows have it, the first of them, and its sign there. */
  readonly counts: Uint8Array;
  private readonly first: Int32Array;
  private readonly signs: Int8Array;
  /** By row: its parent, and its sign against the parent's. */
  private readonly parent: number[] = [];
  private readonly parity: number[] = [];

  constructor(variables: number) {
    this.counts = new Uint8Array(variables);
    this.first = new Int32Array(variables);
    this.signs = new Int8Array(variables);
  }

  /** A row's root, after which its parity is against that. */
  root(row: number): number {
    const path: number[] = [];
    let root = row;
    for (; this.parent[root] !== root; root = this.parent[root]) path.push(root);
    for (const each of path.reverse()) {
      this.parity[each] *= this.parity[this.parent[each]];
      this.parent[each] = root;
    }
    return root;
  }

  sign(row: number): number {
    this.root(row);
    return this.parity[row];
  }

  add(row: Row): boolean {
    const { variables, weights } = row;
    if (variables.some((variable) => this.counts[variable] === 2)) return false;
    const needed = new Map<number, number>();
    for (let at = 0, last = -1, root = 0; at < variables.length; at++) {
      if (this.counts[variables[at]] === 0) continue;
      const other = this.first[variables[at]];
      if (other !== last) root = this.root((last = other));
      const sign = -Math.sign(weights[at]) * this.signs[variables[at]] * this.parity[other];
      if ((needed.get(root) ?? sign) !== sign) return false;
      needed.set(root, sign);
    }
    const own = this.rows.push(row) - 1;
    [this.parent[own], this.parity[own]] = [own, 1];
    for (const [root, sign] of needed) [this.parent[root], this.parity[root]] = [own, sign];
    variables.forEach((variable, at) => {
      if (this.counts[variable]++ === 0)
        [this.first[variable], this.signs[variable]] = [own, Math.sign(weights[at])];
    });
    this.ends += variables.length;
    return true;
  }
}

/** A grand total comes after its parts in one order, and a rule on a few routes after the places in another. */
function ordersOf({ written }: Taken): ((row: Row) => number[])[] {
  const family = (row: Row): number => cellCount(constraintOf(written, row.lines[0]).left);
  const kind = (row: Row): number => (row.isMixed ? 0 : row.variables.length === 1 ? 3 : row.isUnit ? 1 : 2);
  const plainFirst = (row: Row): number =>
    row.variables.length === 1 ? 2 : row.isUnit && (!row.isMixed || row.lower === row.upper) ? 0 : 1;
  return [
    (row) => [kind(row), row.variables.length],
    (row) => [kind(row), -row.variables.length],
    (row) => [plainFirst(row), -family(row), -row.variables.length],
    (row) => [plainFirst(row), -row.variables.length],
  ];
}

async function select(rows: Row[], taken: Taken): Promise<Selection> {
  const { pacer, present } = taken;
  // "x <= open" limits a route, and is no place.
  const candidates = rows.filter((row) => !(row.isLink && row.variables.length === 1));
  let best: Selection | undefined;
  for (const order of ordersOf(taken)) {
    const selection = new Selection(present.length);
    const keyed = candidates.map((row) => ({ row, key: order(row) }));
    keyed.sort(({ key: a }, { key: b }) => a[0] - b[0] || a[1] - b[1] || (a[2] ?? 0) - (b[2] ?? 0));
    for (const { row } of keyed) {
      selection.add(row);
      if (pacer.isDue(10 + row.variables.length)) await pacer.pause();
    }
    if (!best || (selection.ends - best.ends || selection.rows.length - best.rows.length) > 0)
      best = selection;
    if (selection.rows.length === candidates.length) break;
  }
  return best!;
}

export async function findGraph(rows: Row[], taken: Taken): Promise<Graph> {
  const selection = await select(rows, taken);
  const cellOf = (row: Row): string => formatArea(totalCell(taken, row.lines[0]));
  for (const row of rows) {
    // A supplier and a consumer that deal only with each other have the same terms.
    const isAlone =
      row.twins.length > 0 && row.variables.every((variable) => selection.counts[variable] === 1);
    const partner =
      isAlone &&
      selection.rows.includes(row) &&
      row.twins.find((twin) => !twin.isLink && cellOf(twin) !== cellOf(row));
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
  const chosen = new Set(selection.rows);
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
