/** The input checks for grids that are flat already. */
import { gridNetwork } from "./input/grid-network";
import { closedRouteIssues } from "./input/flatten-grid";
import { validateNetwork } from "./input/validate";
import { gridIssues } from "./two-sided";
import type { FlatProblem, Issue, Options } from "./types";

export function validate(problem: FlatProblem, options: Options = {}): Issue[] {
  const network = gridNetwork(problem, options);
  return [...closedRouteIssues(problem, options), ...gridIssues(network, validateNetwork(network))];
}
