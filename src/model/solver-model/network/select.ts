/**
 * Finds a node-arc incidence matrix among the rows: as many as can be, each taken with a sign, such that every
 * variable stands in at most one with +1 and one with −1. The rows are then places, and the variables routes. It is
 * the search for an embedded network, done greedily in a few orders, with the signs kept by union-find with parity.
 */
import { cellCount, overlap } from "../../../workbook/block";
import { type Taken, cellOf } from "../take/take";
import { constraintOf } from "../wording";
import { type Row, totalCell } from "./rows";

class Selection {
  readonly rows: Row[] = [];
  /** How many ends of routes are known. A doubtful one counts half. */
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

  /** Whether all its routes would lead to one place. It is then more likely a limit on that place than another. */
  isPartOfOne({ variables }: Row): boolean {
    const other = this.first[variables[0]];
    return (
      variables.length > 1 &&
      variables.every((variable) => this.counts[variable] === 1 && this.first[variable] === other)
    );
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
    this.ends += variables.length * (this.isPartOfOne(row) ? 0.5 : 1);
    const own = this.rows.push(row) - 1;
    [this.parent[own], this.parity[own]] = [own, 1];
    for (const [root, sign] of needed) [this.parent[root], this.parity[root]] = [own, sign];
    variables.forEach((variable, at) => {
      if (this.counts[variable]++ === 0)
        [this.first[variable], this.signs[variable]] = [own, Math.sign(weights[at])];
    });
    return true;
  }
}

/**
 * A grand total comes after its parts in one order, and a rule on a few routes after the places in another. Such a
 * rule is also told by its crowding: all its variables are in more than two rows, where only some of a place's are.
 */
function ordersOf(rows: Row[], { written, present }: Taken): ((row: Row) => number[])[] {
  const uses = new Int32Array(present.length);
  for (const { variables } of rows) for (const variable of variables) uses[variable]++;
  const crowding = ({ variables }: Row): number =>
    variables.reduce((sum, variable) => sum + uses[variable], 0) / variables.length;
  const family = (row: Row): number => cellCount(constraintOf(written, row.lines[0]).left);
  const kind = (row: Row): number => (row.isMixed ? 0 : row.variables.length === 1 ? 3 : row.isUnit ? 1 : 2);
  const plainFirst = (row: Row): number =>
    row.variables.length === 1 ? 2 : row.isUnit && (!row.isMixed || row.lower === row.upper) ? 0 : 1;
  return [
    (row) => [kind(row), row.variables.length],
    (row) => [kind(row), -row.variables.length],
    (row) => [plainFirst(row), -family(row), -row.variables.length],
    (row) => [plainFirst(row), -row.variables.length],
    (row) => [kind(row), crowding(row)],
    (row) => [Number(row.variables.length === 1), crowding(row)],
  ];
}

export async function select(rows: Row[], taken: Taken): Promise<Selection> {
  const { pacer, present } = taken;
  // "x <= open" and "limit >= x" bound a route, and are no places.
  const isBound = ({ variables, isLink, lines }: Row): boolean =>
    variables.length === 1 &&
    (isLink || overlap(totalCell(taken, lines[0]), cellOf(taken, variables[0])) !== null);
  const candidates = rows.filter((row) => !isBound(row));
  let best: Selection | undefined;
  for (const order of ordersOf(candidates, taken)) {
    const selection = new Selection(present.length);
    const keyed = candidates.map((row) => ({ row, key: order(row) }));
    keyed.sort(({ key: a }, { key: b }) => a[0] - b[0] || a[1] - b[1] || (a[2] ?? 0) - (b[2] ?? 0));
    const queue = keyed.map(({ row }) => row);
    for (const [at, row] of queue.entries()) {
      if (at < keyed.length && selection.isPartOfOne(row)) queue.push(row);
      else selection.add(row);
      if (pacer.isDue(10 + row.variables.length)) await pacer.pause();
    }
    if (!best || (selection.ends - best.ends || selection.rows.length - best.rows.length) > 0)
      best = selection;
    if (selection.rows.length === candidates.length) break;
  }
  return best!;
}
