/** A model as it is put together: its network, and the cell that each of its values came from. */
import { gridNetwork } from "../../solver/input/grid-network";
import type { FlatNetwork, FlatRoutes, NetworkIssue, Place } from "../../solver/network";
import type { Area } from "../../workbook/source";
import type { InputName, Model } from "../model";
import type { Network } from "./network";
import type { Places } from "./places/places";

/** A value of the network, as the solver's checks point at one. */
export type Spot = Omit<NetworkIssue, "message">;

/** Where a value was read from; undefined if it is not this source's. */
export type Source = (spot: Spot) => [InputName, Area | null] | undefined;

export interface Draft extends Pick<Model, "depots" | "suppliersIn" | "routeColumns" | "currentPlan"> {
  suppliers: Places;
  consumers: Places;
  network: FlatNetwork;
  /** Whoever adds values to the network adds their source. The last that answers wins. */
  sources: Source[];
  /** What the costs are headed. */
  heading?: Network["heading"];
  /** For a route list, each route's row in its body. */
  rows?: Int32Array;
}

export function draftOf(
  [suppliers, consumers]: Places[],
  depots: Place[],
  routes: FlatRoutes,
  source: Source,
): Draft {
  const places = [
    ...suppliers.labels.map((name, at) => ({ name, supply: suppliers.quantities[at] })),
    ...consumers.labels.map((name, at) => ({ name, demand: consumers.quantities[at] })),
    ...depots,
  ];
  const quantity: Source = ({ field, place }) => {
    if (field !== "supply" && field !== "demand" && field !== "warehouse") return undefined;
    const m = suppliers.labels.length;
    if (place === undefined) return [field === "demand" ? "Demand" : "Supply", null];
    return place < m ? ["Supply", suppliers.cells[place]] : ["Demand", consumers.cells[place - m]];
  };
  return {
    suppliers,
    consumers,
    depots: depots.map(({ name }) => name),
    network: { places, routes },
    suppliersIn: "rows",
    sources: [source, quantity],
  };
}

export function gridDraft({ suppliers, consumers, cost, suppliersIn, heading }: Network): Draft {
  const { routes } = gridNetwork(
    { supply: suppliers.quantities, demand: consumers.quantities, cost: cost.values },
    {},
  );
  const source: Source = ({ route }) =>
    route === undefined
      ? undefined
      : [cost.input, cost.cell(routes.from[route], routes.to[route] - suppliers.labels.length)];
  return { ...draftOf([suppliers, consumers], [], routes, source), suppliersIn, heading };
}

/** The input and the cell that a value came from. */
export function sourceOf({ sources }: Draft, spot: Spot): ReturnType<Source> {
  for (let at = sources.length - 1; at >= 0; at--) {
    const found = sources[at](spot);
    if (found) return found;
  }
  return undefined;
}
