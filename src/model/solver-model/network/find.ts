/** Finds the network in a program: its places and routes, their direction and labels, and what is left over. */
import type { Ranges } from "../../findings";
import type { Taken } from "../take/take";
import { type Absorbed, absorb } from "./absorb";
import { direct } from "./direction";
import { type Graph, type Label, type Node, findGraph } from "./graph";
import { labelGraph } from "./labels";
import { addOpenEnds } from "./open-ends";
import { findSwitches, rowsOf } from "./rows";

export interface Found extends Graph, Absorbed {
  /** By yes/no variable: the variables that it makes room for. */
  switches: Map<number, number[]>;
  /** Two cells that Solver pairs against their labels. */
  clash: Label[] | undefined;
}

const FEWEST_ROUTES = 4;

async function findWith(switches: Found["switches"], taken: Taken, named: Ranges): Promise<Found> {
  const graph = await findGraph(await rowsOf(taken, switches), taken);
  await direct(graph, taken, named);
  let clash = await labelGraph(graph, taken);
  if (await direct(graph, taken, named)) clash = await labelGraph(graph, taken);
  const absorbed = await absorb(graph, taken);
  await taken.pacer.after(graph.from.length);
  await addOpenEnds(graph, taken);
  return { ...graph, ...absorbed, switches, clash };
}

export function hasOnlyFlows({ nodes, sideRules, switches }: Found): boolean {
  return switches.size === 0 && sideRules.length === 0 && nodes.every(({ row }) => !row || row.isUnit);
}

/** A 0/1 cell may be a flow, as in an assignment. It counts as a yes/no cell only if that does not work out. */
export async function findNetwork(taken: Taken, named: Ranges): Promise<Found> {
  const found = await findWith(new Map(), taken, named);
  const switches = hasOnlyFlows(found) ? new Map<number, number[]>() : findSwitches(taken.program);
  return switches.size > 0 ? findWith(switches, taken, named) : found;
}

/**
 * Almost any small program has a few rows that can pass for places. In one about shipping, most changing cells are
 * added up plainly by a place at one end, and have a place at the other end too, or else lie in a grid or a list.
 */
export function isShipping(found: Found, { changingCells, areaOf, program }: Taken): boolean {
  const { nodes, from, to, switches } = found;
  const isPure = hasOnlyFlows(found);
  const addsUp = ({ row, out, into }: Node): boolean =>
    row !== null && row.isUnit && (isPure || out.length + into.length > 1);
  const [pairs, bounded] = [new Set<number>(), new Set<Node>()];
  let [routes, twoEnded] = [0, 0];
  from.forEach((start, variable) => {
    if (start < 0) return;
    const [a, b] = [nodes[start], nodes[to[variable]]];
    const { rows, columns } = changingCells[areaOf[variable]];
    const isLaidOut =
      Math.min(rows, columns) > 1 ||
      (isPure && [a, b].every(({ out, into }) => out.length + into.length > 1));
    if (!(addsUp(a) || addsUp(b)) || !((a.row && b.row) || isLaidOut)) return;
    routes++;
    if (a.row && b.row) twoEnded++;
    if (pairs.size < FEWEST_ROUTES) pairs.add(start * nodes.length + to[variable]);
    if (bounded.size < 2) for (const end of [a, b]) if (end.row) bounded.add(end);
  });
  const fewest = isPure && twoEnded === from.length ? Math.min(2, twoEnded) : FEWEST_ROUTES;
  // Yes/no cells do not count, nor do those in no constraint, of which a square grid may have many.
  const counted = new Uint8Array(from.length);
  for (const variable of program.rows.variable) counted[variable] = Number(!switches.has(variable));
  return (
    bounded.size >= 2 && pairs.size >= fewest && 2 * routes >= counted.reduce((sum, one) => sum + one, 0)
  );
}
