/** Where a search stands: its best plan (the incumbent), its bound and its limits. It tells the listeners. */
import type { NetworkInvalid, NetworkIssue } from "../solver/network";
import { describeValue } from "../solver/words";
import type { SearchOptions } from "./types";

/** A bound this close to the total, as a share of the total's parts, proves it. */
const CLOSED = 1e-9;
const MS_BETWEEN_REPORTS = 100;

export interface Incumbent {
  values: Float64Array;
  total: number;
  /** The sum of the sizes of the total's parts, which says how much rounding it may hold. */
  size: number;
}

/** Totals and bounds are in the model's own sense. */
export class Standing {
  best: Incumbent | null = null;
  /** The gap at which the search may end. */
  readonly gap: number;
  private proven: number;
  private readonly deadline: number;
  private reportedAt = -Infinity;

  /** @param sign 1 for costs, −1 for profits. */
  constructor(
    private readonly sign: number,
    private readonly options: SearchOptions,
  ) {
    this.gap = options.gap ?? 0;
    this.proven = options.keep?.bound ?? -sign * Infinity;
    this.deadline = Date.now() + 1000 * (options.timeLimit ?? Infinity);
  }

  get bound(): number {
    return this.isProven ? this.best!.total : this.proven;
  }

  get isProven(): boolean {
    return this.isWithin(0);
  }

  get secondsLeft(): number {
    return (this.deadline - Date.now()) / 1000;
  }

  /** Whether the time is up or the caller has asked to stop. */
  get isInterrupted(): boolean {
    return this.secondsLeft <= 0 || this.options.signal?.aborted === true;
  }

  get isFinished(): boolean {
    return this.isInterrupted || this.isWithin(this.gap);
  }

  offer(plan: Incumbent): void {
    if (this.best && this.sign * plan.total >= this.sign * this.best.total) return;
    this.best = plan;
    this.options.onChoice?.({ values: plan.values, bound: this.bound });
    this.report();
  }

  raise(bound: number): void {
    if (this.sign * bound > this.sign * this.proven) this.proven = bound;
    if (Date.now() - this.reportedAt >= MS_BETWEEN_REPORTS) this.report();
  }

  report(): void {
    const { bound } = this;
    if (!this.best && !Number.isFinite(bound)) return;
    this.reportedAt = Date.now();
    const best = this.best?.total ?? null;
    const gap = best === null ? NaN : best === bound ? 0 : Math.abs((best - bound) / best);
    this.options.onSearch?.({ best, bound, gap: Number.isFinite(gap) ? gap : null });
  }

  /** Why a search that was not refuted has no plan to show. */
  withoutPlan(): NetworkInvalid {
    if (this.isInterrupted) return endedEarly();
    const message =
      "The numbers range from too small to too large for HiGHS to find a plan that holds. Make any very large " +
      "limit or cost that stands for 'never' or 'no limit' as small as it can be, or take it out.";
    return { status: "invalid", issues: [{ field: "cost", message }] };
  }

  private isWithin(gap: number): boolean {
    if (!this.best) return false;
    const { total, size } = this.best;
    return this.sign * (total - this.proven) <= Math.max(CLOSED * size, gap * Math.abs(total));
  }
}

function endedEarly(): NetworkInvalid {
  const message =
    "The search ended before it had found a plan, or shown that none exists. Give it more time.";
  return { status: "invalid", issues: [{ field: "timeLimit", message }] };
}

export function limitIssues({ gap, timeLimit }: SearchOptions): NetworkIssue[] {
  const faults = [
    { field: "gap", value: gap, what: "gap", cure: "Give a share of 0 or more: 0.01 is 1%." },
    { field: "timeLimit", value: timeLimit, what: "time limit", cure: "Give a number of seconds." },
  ] as const;
  return faults
    .filter(({ value }) => value != null && !(typeof value === "number" && value >= 0))
    .map(({ field, value, what, cure }) => ({
      field,
      message: `The ${what} is ${describeValue(value)}. ${cure}`,
    }));
}
