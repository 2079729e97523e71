/** What the what-if options add to a result. */
import type { NetworkInfeasible, NetworkInvalid, NetworkOptimal } from "../network";
import type { Infeasible, Invalid, Optimal } from "../types";

export interface WhatIfOptions {
  /** Adds `marginals`, `costLow`, `costHigh` and `tied` to an optimal result. */
  sensitivity?: boolean;
  /** Where no plan exists, gives the one that misses the fewest lots, and of such plans costs least. */
  partial?: boolean;
}

export type NoWhatIf = Partial<Record<keyof WhatIfOptions, false>>;

/**
 * By place: the change in the total for one lot more or fewer, per unit. Null where the place has no such quantity,
 * or no plan would then exist under the same rules.
 */
export type Marginals = Record<"supplyUp" | "supplyDown" | "demandUp" | "demandDown", (number | null)[]>;

export interface CostRanges {
  /** By route: the unit costs between which this plan stays optimal. NaN where a large model's work ran out. */
  costLow: number[];
  costHigh: number[];
  /** Whether another plan costs the same. */
  tied: boolean;
}

export interface Sensitivity extends CostRanges {
  marginals: Marginals;
}

/** By place, in a partial plan: what it should have shipped or received and does not, beyond its warehouse volume. */
export interface Missed {
  unshipped: number[];
  undelivered: number[];
}

/** Its bound and prices prove it for the quantities less what is missed. */
export type PartialOf<Plan> = Omit<Plan, "status"> & Missed & { status: "partial" };

/** For a grid, a list by place is by supplier or by consumer, and one by route is row-major, with NaN where closed. */
export type WhatIfResult = (Optimal & Partial<Sensitivity>) | PartialOf<Optimal> | Infeasible | Invalid;

export type NetworkAnswer = (NetworkOptimal & Partial<Sensitivity>) | PartialOf<NetworkOptimal>;
export type NetworkWhatIfResult = NetworkAnswer | NetworkInfeasible | NetworkInvalid;
