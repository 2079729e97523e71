/** The library's entry for networks with yes/no decisions. */
import { flattenNetwork } from "../solver/input/flatten-network";
import { validateNetwork } from "../solver/input/validate";
import type { Network } from "../solver/network";
import { sizeIssues } from "./design";
import { designOnThread } from "./on-thread";
import { limitIssues } from "./standing";
import type { Design, DesignOptions, DesignResult } from "./types";

/** Chooses which sites and routes to open, and proves the flows for them. Bad input is a result, as in `solve`. */
export async function designNetwork(network: Network, options: DesignOptions = {}): Promise<DesignResult> {
  const refusals = sizeIssues(Array.isArray(network?.routes) ? network.routes.length : 0);
  if (refusals.length > 0) return { status: "invalid", issues: refusals };
  const { flat, issues, notes } = flattenNetwork(network);
  issues.push(...limitIssues(options));
  if (!flat || issues.length > 0)
    return { status: "invalid", issues: [...issues, ...(flat ? validateNetwork(flat) : [])] };

  const result = await designOnThread(flat, options);
  if (result.status === "invalid" || result.status === "infeasible") return result;
  const open = result.open.map((place) => flat.places[place].name);
  const design: Design & { flowBound?: number } = { ...result, open, notes: [...result.notes, ...notes] };
  delete design.flowBound;
  return design;
}
