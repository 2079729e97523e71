/**
 * The links along which lots move both ways at no reduced cost, as a spanning forest. The nodes of one tree are no
 * distance apart. They are numbered in depth-first order, so the nodes below any one are a stretch of numbers.
 */
import { routesOnCycles } from "../input/cycles";
import { Arcs, Paths } from "./paths";

export class Forest {
  /** By node: the root of its tree, the link to its parent or −1, and how many nodes it and those below it are. */
  readonly root: Int32Array;
  readonly parentLink: Int32Array;
  readonly size: Int32Array;
  /** The nodes, tree by tree. */
  readonly order: number[] = [];
  /** Whether some cycle costs nothing, so that another plan costs the same. */
  readonly hasFreeCycle: boolean;
  private readonly position: Int32Array;

  constructor(arcs: Arcs, links: number) {
    const { nodes, count, tail, head, reduced, id } = arcs;
    const freeWays = new Uint8Array(links);
    for (let arc = 0; arc < count; arc++) if (reduced[arc] === 0) freeWays[id[arc] >> 1]++;
    const [twoWay, oneWay] = [new Arcs(nodes, count), new Arcs(nodes, count)];
    for (let arc = 0; arc < count; arc++)
      if (reduced[arc] === 0)
        (freeWays[id[arc] >> 1] === 2 ? twoWay : oneWay).add(tail[arc], head[arc], 0, id[arc]);

    this.root = new Int32Array(nodes).fill(-1);
    this.parentLink = new Int32Array(nodes).fill(-1);
    this.size = new Int32Array(nodes).fill(1);
    this.position = new Int32Array(nodes);
    const branches = this.grow(new Paths(twoWay, "along"));
    const [from, to] = [oneWay.tail, oneWay.head].map((ends) =>
      ends.subarray(0, oneWay.count).map((node) => this.root[node]),
    );
    this.hasFreeCycle = twoWay.count > 2 * branches || routesOnCycles(nodes, from, to).length > 0;
  }

  /** Whether `node` is `top` or lies below it. */
  isBelow(node: number, top: number): boolean {
    const offset = this.position[node] - this.position[top];
    return offset >= 0 && offset < this.size[top];
  }

  /** Returns the number of links in the forest. */
  private grow({ start, other, id }: Paths): number {
    const { root, order, size } = this;
    const parent = new Int32Array(root.length).fill(-1);
    for (let first = 0; first < root.length; first++) {
      if (root[first] >= 0) continue;
      root[first] = first;
      for (const stack = [first]; stack.length > 0;) {
        const node = stack.pop()!;
        this.position[node] = order.push(node) - 1;
        for (let slot = start[node]; slot < start[node + 1]; slot++) {
          const child = other[slot];
          if (root[child] >= 0) continue;
          root[child] = first;
          parent[child] = node;
          this.parentLink[child] = id[slot] >> 1;
          stack.push(child);
        }
      }
    }
    const children = order.filter((node) => parent[node] >= 0).reverse();
    for (const node of children) size[parent[node]] += size[node];
    return children.length;
  }
}
