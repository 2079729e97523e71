/** A solved plan in brief, for the pane and the command line. It grows with the used routes, not the open ones. */
import type { CheckedConstraint } from "../model/solver-model/program";
import type { Solution } from "../solution/solution";
import type { Stage } from "../solver/types";
import type { ListedRoute, PlaceKind, RouteChange, RouteList } from "./routes";

export interface Digest {
  status: Solution["status"];
  search: Solution["search"];
  sense: "min" | "max";
  total: number;
  bound: number;
  /** How much better another plan could be, as a share of the total. Null if a search stopped with no bound. */
  gap: number | null;
  verdict: Verdict;
  /** The first is transport. */
  parts: Part[];
  /** Places are numbered through these three in turn. */
  suppliers: string[];
  consumers: string[];
  depots: string[];
  list: RouteList<UsedRoute>;
  /** By place: surplus or shortfall. */
  volumes: number[];
  /** The units that reach consumers, and the units of demand that nothing meets. */
  delivered: number;
  unmet: number;
  sites: Site[];
  /** Empty where the decomposition proved nothing. */
  stages: Stage[];
  /** What the plan fails to do, such as unmet demand. They and the warnings stand beside the total. */
  alerts: string[];
  warnings: string[];
  /** What is left unshipped, and what went to or came from warehouses. */
  volumeLines: string[];
  hasWarehouses: boolean;
  /** What one unit more or fewer changes, and how far that holds. */
  marginals: { lines: string[]; scope: string };
  today: Today | null;
  /** A Solver model's constraints: how many there are, and the first of those that bind. */
  constraints: { count: number; binding: number; listed: CheckedConstraint[] } | null;
  notes: string[];
}

export interface Verdict {
  /** "Proven optimal", "Stopped early", "Partial plan" and the like. */
  label: string;
  /** "Lowest total cost", but only where no plan does better. */
  totalName: string;
  /** What is proven and by which engine, the main claim first. */
  claims: string[];
}

export interface Part {
  name: string;
  amount: number;
  /** A cost within a profit. */
  subtracted: boolean;
}

export interface UsedRoute extends ListedRoute {
  /** The numbers of its two places. */
  source: number;
  target: number;
}

/** A depot, or another place with a capacity or a cost of its own. */
export interface Site {
  place: number;
  name: string;
  kind: PlaceKind;
  throughput: number;
  capacity: number | null;
  full: boolean;
  /** Null unless it has a fixed cost. */
  open: boolean | null;
}

export interface Today extends NonNullable<Solution["today"]> {
  /** Null unless the two plans deliver the same and the new one is no worse. */
  saving: number | null;
  sentence: string;
  /** The largest first. */
  changes: RouteChange[];
}

/** What the Summary says of a run beside its plan. */
export interface RunNotes {
  name?: string;
  /** The run before, in words, and a phrase for each input that has changed since. */
  since?: { run: string; changed: string[] };
}
