/** Finds the network in a program: its places and routes, their direction and labels, and what is left over. */
import type { Ranges } from "../../findings";
import type { Taken } from "../take/take";
import { type Absorbed, absorb } from "./absorb";
import { direct } from "./direction";
import { type Graph, type Label, findGraph } from "./graph";
import { labelGraph } from "./labels";
import { addOpenEnds } from "./open-ends";
import { findSwitches, rowsOf } from "./rows";

export interface Found extends Graph, Absorbed {
  /** By yes/no variable: the variables that it makes room for. */
  switches: Map<number, number[]>;
  /** Two cells that Solver pairs against their labels. */
  clash: Label[] | undefined;
}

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
