/** The inputs about sites: depots, the legs to and from them, and what each site costs. */
import type { Place } from "../../../solver/network";
import type { Findings, Range, Ranges } from "../../findings";
import type { Draft, Source } from "../draft";
import type { List } from "../places/list";
import type { Settings } from "../settings";

export interface Depots {
  places: Place[];
  /** Its `place` counts from the first depot. */
  source: Source;
}

/** Null if the cells do not fit. */
export const readDepots: (range: Range, findings: Findings) => Depots | null = () => null;

/** Null if the grids and the lists do not fit together. */
export const readLegs: (
  ranges: Ranges,
  lists: List[],
  depots: Depots | null,
  settings: Settings,
  findings: Findings,
) => Promise<Draft | null> = () => Promise.resolve(null);

export const readSites: (ranges: Ranges, draft: Draft, findings: Findings) => Promise<void> = () =>
  Promise.resolve();
