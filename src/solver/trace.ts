/** Keeps what the stages report, in the user's terms: bounds, counts of steps and, on request, the working. */
import { lineOf, supplierOf } from "./instance";
import type { Prepared } from "./input/prepare";
import type { Split } from "./split";
import type { Options, Stage, StageNumber, Step } from "./types";
import { sideOf } from "./input/validate-warehouses";

const DEFAULT_MAX_STEPS = 2000;

/** The third stage's bound costs a pass over the places, so it is reported after this many joins for each. */
const JOINS_PER_REPORT = 8;
/** For the same reason, kept steps share a bound once there are more places than this. */
const PLACES_PER_STEP = 2000;

/** A generalised supplier or consumer, once it has moved its prices. */
export interface EndedGroup {
  /** The first `size` are its places, and the first `founders` of those were out of balance. */
  readonly members: Int32Array;
  readonly size: number;
  readonly founders: number;
  /** The change in the founders' prices. */
  readonly priceMove: number;
}

export class Trace {
  readonly keepsSteps: boolean;
  readonly stages: Stage[] = [];
  readonly steps: Step[] = [];
  private readonly taken = { 1: 0, 2: 0, 3: 0 };
  private readonly kept: number;
  private joins = 0;
  /** The best bound on the instance so far, over the lot size. */
  private best = -Infinity;
  /** What the route minimums cost, over the lot size. */
  private readonly fixed: number = 0;

  constructor(
    private readonly prepared: Prepared,
    private readonly options: Options,
  ) {
    this.keepsSteps = options.steps === true;
    this.kept = this.keepsSteps ? (options.maxSteps ?? DEFAULT_MAX_STEPS) : 0;
    for (const [route, lots] of prepared.minimums) this.fixed += lots * prepared.instance.cost[route];
  }

  get omitted(): Record<StageNumber, number> {
    const beyond = (stage: StageNumber): number => Math.max(0, this.taken[stage] - this.kept);
    return { 1: beyond(1), 2: beyond(2), 3: beyond(3) };
  }

  stepsOf(stage: StageNumber): number {
    return this.taken[stage];
  }

  /** Will the stage's next step be kept? */
  wants(stage: StageNumber): boolean {
    return this.taken[stage] < this.kept;
  }

  /** Counts a step, and says whether to keep it. */
  counts(stage: StageNumber): boolean {
    return this.taken[stage]++ < this.kept;
  }

  raise(stage: StageNumber, bound: number): void {
    if (bound > this.best) this.best = bound;
    if (Number.isFinite(this.best)) this.options.onProgress?.({ stage, bound: this.bound() });
  }

  finishStage(stage: 1 | 2, bound: number): void {
    this.raise(stage, bound);
    this.stages.push({ stage, bound: this.bound(), steps: this.taken[stage] });
  }

  /** Solves one place again, for the record. Its route minimums count at their share. */
  oneConstraint(split: Split, place: number): void {
    if (!this.counts(1)) return;
    const { instance, lots, sign, minimums } = this.prepared;
    const [side, index] = sideOf(place, instance.m);
    const used = new Map<number, number>();
    let value = split.solve(place, (route, amount) => used.set(route, amount));
    const warehouse = lots.toUnits(used.get(-1) ?? 0);
    used.delete(-1);
    const { first, stride, count } = lineOf(instance, place);
    for (let k = 0, route = first; k < count; k++, route += stride) {
      const least = minimums.get(route);
      if (least === undefined) continue;
      used.set(route, least + (used.get(route) ?? 0));
      value += (least * instance.cost[route]) / 2;
    }
    const routes = [...used].map(([route, amount]) => ({
      other: side === "supplier" ? route % instance.n : supplierOf(instance, route),
      quantity: lots.toUnits(amount),
      coefficient: (sign * instance.cost[route]) / 2,
    }));
    this.steps.push({ stage: 1, side, place: index, routes, warehouse, value: sign * value * lots.size + 0 });
  }

  twoConstraint(step: {
    cycle: number;
    route: number;
    lots: number;
    before: number;
    after: number;
    gain: number;
  }): void {
    const { instance, lots, sign, minimums } = this.prepared;
    const shares = (share: number): [number, number] => [
      sign * share,
      sign * (instance.cost[step.route] - share),
    ];
    if (step.gain > 0) this.best += step.gain;
    this.steps.push({
      stage: 2,
      cycle: step.cycle,
      supplier: supplierOf(instance, step.route),
      consumer: step.route % instance.n,
      quantity: lots.toUnits(step.lots + (minimums.get(step.route) ?? 0)),
      before: shares(step.before),
      after: shares(step.after),
      bound: this.bound(),
    });
  }

  /** Call when a group has ended. */
  group(market: { bound(): number }, group: EndedGroup, shipped: number): void {
    const { instance, lots, sign } = this.prepared;
    const keeps = this.counts(3);
    this.joins += group.size;
    const places = instance.quantity.length;
    const isShown = keeps && (this.taken[3] - 1) % Math.ceil(places / PLACES_PER_STEP) === 0;
    if (isShown || (this.options.onProgress && this.joins > JOINS_PER_REPORT * places)) {
      this.raise(3, market.bound());
      this.joins = 0;
    }
    if (!keeps) return;
    const [side, place] = sideOf(group.members[0], instance.m);
    const members = [...new Set(group.members.slice(0, group.size).sort())];
    this.steps.push({
      stage: 3,
      side,
      place,
      founders: group.founders,
      suppliers: members.filter((member) => member < instance.m),
      consumers: members.filter((member) => member >= instance.m).map((member) => member - instance.m),
      priceMove: sign * group.priceMove + 0,
      quantity: lots.toUnits(shipped),
      bound: this.bound(),
    });
  }

  private bound(): number {
    return this.prepared.sign * (this.best + this.fixed) * this.prepared.lots.size + 0;
  }
}
