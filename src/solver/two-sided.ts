/** A network's result in the terms of `solve`, which counts suppliers and consumers each from 0. */
import { exactSum } from "./exact-sum";
import type {
  FlatNetwork,
  NetworkInfeasible,
  NetworkIssue,
  NetworkPlan,
  NetworkStep,
  Proof,
} from "./network";
import type { Listed } from "./result";
import type { Infeasible, Issue, Optimal, Shipment, Side, Step } from "./types";

type ProofField = "bound" | "supplierPrices" | "consumerPrices" | "stages" | "steps" | "stepsOmitted";

/** Which places are suppliers and which consumers. A depot is on neither side. */
export class Sides {
  readonly suppliers: number[] = [];
  readonly consumers: number[] = [];
  /** By place: its index on its side. */
  readonly index: Int32Array;

  constructor(readonly network: FlatNetwork) {
    this.index = new Int32Array(network.places.length);
    network.places.forEach((_, place) => {
      const side = this.of(place);
      if (side) this.index[place] = this.placesOf(side).push(place) - 1;
    });
  }

  of(place: number): Side | null {
    const { supply, demand } = this.network.places[place];
    return supply != null ? "supplier" : demand != null ? "consumer" : null;
  }

  /** Those of `places` that are on a side, by their index there. */
  among(places: number[], side: Side): number[] {
    return places.filter((place) => this.of(place) === side).map((place) => this.index[place]);
  }

  /** One side's entries in a list by place. */
  pick<T>(values: T[], side: Side): T[] {
    return this.placesOf(side).map((place) => values[place]);
  }

  private placesOf(side: Side): number[] {
    return side === "supplier" ? this.suppliers : this.consumers;
  }
}

/** `shipments` holds the routes straight from a supplier to a consumer, and `transportTotal` all but the warehouses. */
export function twoSidedPlan(
  sides: Sides,
  plan: NetworkPlan | Listed<NetworkPlan>,
): Omit<Optimal, "status" | "supplierShare" | ProofField> {
  const { from, to } = sides.network.routes;
  const { parts } = plan;
  const shipments: Shipment[] = [];
  const ship = (quantity: number, route: number): void => {
    if (quantity === 0 || sides.of(from[route]) !== "supplier" || sides.of(to[route]) !== "consumer") return;
    shipments.push({ supplier: sides.index[from[route]], consumer: sides.index[to[route]], quantity });
  };
  if ("flows" in plan) plan.flows.forEach(ship);
  else for (const { route, quantity } of plan.used) ship(quantity, route);
  const sign = sides.network.sense === "max" ? -1 : 1;
  return {
    total: plan.total,
    transportTotal: parts.transport + sign * exactSum([parts.routeCurves, parts.production, parts.handling]),
    warehouseTotal: parts.warehouses,
    shipments: shipments.sort((a, b) => a.supplier - b.supplier || a.consumer - b.consumer),
    surplus: sides.pick(plan.volumes, "supplier"),
    shortfall: sides.pick(plan.volumes, "consumer"),
    surplusCost: sides.pick(plan.volumeCosts, "supplier"),
    shortfallCost: sides.pick(plan.volumeCosts, "consumer"),
    lotSize: plan.lotSize,
    notes: plan.notes,
  };
}

/** The steps are given only where every route runs from a supplier to a consumer. */
export function twoSidedProof(sides: Sides, proof: Proof): Pick<Optimal, ProofField> {
  const { from, to } = sides.network.routes;
  const isDirect = (): boolean =>
    sides.suppliers.length + sides.consumers.length === sides.index.length &&
    from.every((place, route) => sides.of(place) === "supplier" && sides.of(to[route]) === "consumer");
  return {
    bound: proof.bound,
    supplierPrices: sides.pick(proof.prices, "supplier"),
    consumerPrices: sides.pick(proof.prices, "consumer"),
    stages: proof.stages,
    ...(proof.steps &&
      isDirect() && {
        steps: proof.steps.map((step) => twoSidedStep(sides, step)),
        stepsOmitted: proof.stepsOmitted,
      }),
  };
}

export function twoSidedInfeasible(sides: Sides, result: NetworkInfeasible): Infeasible {
  return {
    status: "infeasible",
    message: result.message,
    suppliers: sides.among(result.suppliers, "supplier"),
    consumers: sides.among(result.consumers, "consumer"),
    ...(result.notes && { notes: result.notes }),
  };
}

export function gridIssues(network: FlatNetwork, issues: NetworkIssue[]): Issue[] {
  const sides = new Sides(network);
  const { from, to } = network.routes;
  return issues.map(({ place, route, field, ...rest }) => {
    const places = route !== undefined ? [from[route], to[route]] : place !== undefined ? [place] : [];
    const where = Object.fromEntries(places.map((end) => [sides.of(end)!, sides.index[end]]));
    const own = field === "warehouse" ? `${sides.of(place!)}Warehouses` : field === "routes" ? "cost" : field;
    return { ...rest, field: own as Issue["field"], ...where };
  });
}

function twoSidedStep(sides: Sides, step: NetworkStep): Step {
  const { index } = sides;
  if (step.stage === 2) {
    const { stage, cycle, from, to, quantity, before, after, bound } = step;
    return { stage, cycle, supplier: index[from], consumer: index[to], quantity, before, after, bound };
  }
  const where = { side: sides.of(step.place)!, place: index[step.place] };
  if (step.stage === 1) {
    const far = sides.network.routes[where.side === "supplier" ? "to" : "from"];
    const routes = step.routes.map(({ route, ...taken }) => ({ other: index[far[route]], ...taken }));
    return { ...step, ...where, routes };
  }
  const { members, ...rest } = step;
  return {
    ...rest,
    ...where,
    suppliers: sides.among(members, "supplier"),
    consumers: sides.among(members, "consumer"),
  };
}
