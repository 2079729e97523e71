/** The changing cells that are routes: which are open, with their costs and limits. */
import type { FlatRoutes } from "../../../solver/network";
import type { Found } from "../network/find";
import { closes } from "../take/objective";
import type { Taken } from "../take/take";

export interface Routes {
  /** Variables. */
  open: number[];
  closed: number[];
}

/** A blank or marked cost closes its route, in the program too. */
export async function closeRoutes({ nodes, from, to, limits }: Found, taken: Taken): Promise<Routes> {
  const { costCells, sheets, pacer } = taken;
  const shut = new Map<number, "blank" | "mark">();
  for (let variable = 0; variable < from.length; variable++) {
    // A lone row or column of cells with one end open is stock, production or the like, which may well be free.
    const { rows, columns } = taken.changingCells[taken.areaOf[variable]];
    const isRoute =
      from[variable] >= 0 &&
      (Math.min(rows, columns) > 1 || (nodes[from[variable]].row && nodes[to[variable]].row));
    const why = isRoute && closes(costCells[variable], sheets);
    if (why) shut.set(variable, why);
    if (pacer.isDue(4)) await pacer.pause();
  }
  // A place that must ship or receive, and has only blank costs, is a dummy: there a blank means 0.
  const dummies = nodes.flatMap(({ out, into, lower, upper }) => {
    const needed = lower > 0 ? out : upper < 0 ? into : [];
    return needed.length > 1 && needed.every((variable) => shut.get(variable) === "blank") ? needed : [];
  });
  for (const variable of dummies) shut.delete(variable);
  const routes = [...from.keys()].filter((variable) => from[variable] >= 0);
  for (const variable of shut.keys()) if (limits.lower[variable] < 0) shut.delete(variable);
  return { open: routes.filter((variable) => !shut.has(variable)), closed: [...shut.keys()] };
}

/** `placeOf` is by node. The variables must be in the routes' order. */
export function flatRoutes(
  variables: Int32Array,
  { from, to, limits }: Found,
  placeOf: number[],
  { program }: Taken,
): FlatRoutes {
  const each = (value: (variable: number) => number): Float64Array => new Float64Array(variables).map(value);
  const minimum = each((variable) => (limits.lower[variable] > 0 ? limits.lower[variable] : NaN));
  const capacity = each((variable) =>
    limits.upper[variable] < Infinity ? Math.max(0, limits.lower[variable], limits.upper[variable]) : NaN,
  );
  const isSet = (values: Float64Array): boolean => values.some((value) => !Number.isNaN(value));
  return {
    from: variables.map((variable) => placeOf[from[variable]]),
    to: variables.map((variable) => placeOf[to[variable]]),
    cost: each((variable) => program.objective[variable]),
    ...(isSet(capacity) && { capacity }),
    ...(isSet(minimum) && { minimum }),
  };
}
