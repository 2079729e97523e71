/**
 * Hears of every group that ends. A problem without a plan can keep the groups busy for long before one is stuck, so
 * once they have done much more work than a maximum flow would, that is asked whether a plan exists.
 */
import type { Instance } from "../instance";
import { findBottlenecks } from "../no-plan/minimum-cut";
import type { EndedGroup, Trace } from "../trace";

/** It asks after this many joins for each place. */
const PATIENCE = 150;

export class Watch {
  /** No plan exists. */
  isHopeless = false;
  private joinsLeft: number;

  constructor(
    private readonly instance: Instance,
    private readonly trace: Trace | undefined,
  ) {
    this.joinsLeft = PATIENCE * instance.quantity.length;
  }

  record(state: { bound(): number }, group: EndedGroup, shipped: number): void {
    this.trace?.group(state, group, shipped);
    this.joinsLeft -= group.size;
    if (this.joinsLeft >= 0) return;
    this.joinsLeft = Infinity;
    this.isHopeless = (["consumer", "supplier"] as const).some(
      (side) => findBottlenecks(this.instance, side).length > 0,
    );
  }
}
