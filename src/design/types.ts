/** What a search takes and gives. */
import type { NetworkInfeasible, NetworkInvalid, NetworkOptimal } from "../solver/network";
import type { Missed, Sensitivity, WhatIfOptions } from "../solver/what-if/types";

/** How far a search has come, in the model's own sense. */
export interface SearchProgress {
  /** The total of the best plan so far, or null. */
  best: number | null;
  /** No plan does better. */
  bound: number;
  /** The distance between the two, as a share of `best`. Null without a plan, or if its total is 0. */
  gap: number | null;
}

export interface DesignOptions extends WhatIfOptions {
  /** End the search once the gap is at most this: 0.01 is 1%. It is 0 unless given. */
  gap?: number;
  /** In seconds. */
  timeLimit?: number;
  /** Ends the search, which then gives its best plan. An `AbortSignal` fits. */
  signal?: {
    readonly aborted: boolean;
    addEventListener(type: "abort", listener: () => void): void;
    removeEventListener(type: "abort", listener: () => void): void;
  };
  onProgress?: (progress: SearchProgress) => void;
}

/** The best plan of a search so far, and its bound then. */
export interface Choice {
  values: Float64Array;
  bound: number;
}

export interface SearchOptions extends Pick<DesignOptions, "gap" | "timeLimit"> {
  signal?: { readonly aborted: boolean };
  onSearch?: (progress: SearchProgress) => void;
  /** Called with each better choice that the search finds. Given back as `keep`, it is solved without a search. */
  onChoice?: (choice: Choice) => void;
  keep?: Choice;
}

/** The flows are proven for the chosen sites. `bound` is the search's, and holds for every choice. */
export interface Design extends Omit<NetworkOptimal, "status">, Partial<Sensitivity>, Partial<Missed> {
  /** "stopped": the search ended while its bound was still short of the total. "partial" needs that option. */
  status: "optimal" | "stopped" | "partial";
  /** The places with a fixed cost that ship. */
  open: string[];
  /** The fixed costs of places and routes, which are part of `total`. */
  fixedTotal: number;
}

export type DesignResult = Design | NetworkInfeasible | NetworkInvalid;
