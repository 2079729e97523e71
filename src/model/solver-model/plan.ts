/** Between a Solver model's changing cells and the flows of its network. */
import type { FlatNetwork, NetworkPlan } from "../../solver/network";
import type { SolverModel } from "./program";

/** The network that says just what a pure network's program does. It has the same places and routes. */
export function exactNetwork({ loosened }: SolverModel, network: FlatNetwork): FlatNetwork {
  if (loosened.size === 0) return network;
  return { ...network, places: network.places.map((place, at) => loosened.get(at) ?? place) };
}

/** Every changing cell of a pure network. */
export function valuesOf({ idle, variableOf }: SolverModel, flows: ArrayLike<number>): Float64Array {
  const values = idle.slice();
  variableOf.forEach((variable, route) => (values[variable] = flows[route]));
  return values;
}

export interface SolverPlan extends Omit<NetworkPlan, "total" | "lotSize" | "notes"> {
  /** With yes/no cells that open places: those that are open, and what they add to the objective. */
  open?: number[];
  fixedTotal?: number;
}

const tidy = (value: number): number => (Math.abs(value) < 1e-7 ? 0 : Number(value.toPrecision(13)));

/** The plan in some changing cells, against the places' stated quantities, whichever engine found it. */
export function planOf(
  model: SolverModel,
  { places, routes }: FlatNetwork,
  values: Float64Array,
): SolverPlan {
  const { program, variableOf, rowOf, rowScale, switches } = model;
  const flows = Array.from(variableOf, (variable) => values[variable] + 0);
  const none = (): number[] => places.map(() => 0);
  const [out, into] = [none(), none()];
  let transport = 0;
  flows.forEach((flow, route) => {
    out[routes.from[route]] += flow;
    into[routes.to[route]] += flow;
    transport += flow * routes.cost[route];
  });

  // A place's row counts in the units of its quantity, which with a yield or a weight are not the flows'.
  const isSwitch = new Set(model.yesNo);
  const netOut = (place: number): number => {
    const row = rowOf[place];
    if (row < 0) return out[place] - into[place];
    const { start, variable, coefficient } = program.rows;
    let sum = 0;
    for (let entry = start[row]; entry < start[row + 1]; entry++)
      if (!isSwitch.has(variable[entry])) sum += coefficient[entry] * values[variable[entry]];
    return sum * rowScale[place];
  };
  const volumes = places.map(({ supply, demand, warehouse }, place) => {
    if (warehouse === null || (supply ?? demand) === undefined) return 0;
    return tidy(Math.max(0, supply === undefined ? (demand ?? 0) + netOut(place) : supply - netOut(place)));
  });
  const plan = {
    parts: {
      transport: Number(transport.toPrecision(15)),
      routeCurves: 0,
      production: 0,
      handling: 0,
      warehouses: 0,
    },
    flows,
    volumes,
    volumeCosts: none(),
    throughputs: out.map(tidy),
    throughputCosts: none(),
  };
  if (switches.length === 0) return plan;
  const opened = switches.filter(({ variable }) => values[variable] > 0.5);
  const paid = opened.reduce((sum, { variable }) => sum + program.objective[variable], 0);
  return {
    ...plan,
    open: [...new Set(opened.map(({ place }) => place))].sort((a, b) => a - b),
    fixedTotal: (program.sense === "max" ? -paid : paid) + 0,
  };
}
