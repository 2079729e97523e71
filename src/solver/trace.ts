/** Keeps what the stages report, in the user's terms: bounds, counts of steps and, on request, the working. */
import type { Prepared } from "./input/prepare";
import { linesOf, routeAt, sum } from "./instance";
import { isSplit, networkRoute, type Layout } from "./layout";
import type { NetworkOptions, NetworkStep, PlaceStep } from "./network";
import type { Split } from "./split";
import type { Stage, StageNumber } from "./types";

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
  readonly steps: NetworkStep[] = [];
  private readonly taken = { 1: 0, 2: 0, 3: 0 };
  private readonly kept: number;
  private joins = 0;
  /** The best bound on the instance so far, over the lot size. */
  private best = -Infinity;
  /** What the layout leaves out of the instance, and what the first two stages leave out of that. */
  private readonly fixed: number;
  private belowTangents = 0;

  constructor(
    private readonly prepared: Prepared,
    private readonly layout: Layout,
    private readonly options: NetworkOptions,
  ) {
    this.keepsSteps = options.steps === true;
    this.kept = this.keepsSteps ? (options.maxSteps ?? DEFAULT_MAX_STEPS) : 0;
    this.fixed = sum(layout.fixedCost);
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
    const whole = stage < 3 ? bound + this.belowTangents : bound;
    if (whole > this.best) this.best = whole;
    if (Number.isFinite(this.best)) this.options.onProgress?.({ stage, bound: this.bound() });
  }

  finishStage(stage: 1 | 2, bound: number): void {
    this.raise(stage, bound);
    this.stages.push({ stage, bound: this.bound(), steps: this.taken[stage] });
  }

  /** Ends the first stage, and solves each place again for the record. `fixedCost` is what the split leaves out. */
  solvedAlone(split: Split, fixedCost: Float64Array): void {
    this.belowTangents = sum(fixedCost);
    fixedCost.forEach((cost, place) => this.counts(1) && this.steps.push(this.placeStep(split, place, cost)));
    this.finishStage(1, split.bound());
  }

  solvedInPair(
    step: Record<"cycle" | "route" | "cost" | "lots" | "before" | "after" | "gain", number>,
  ): void {
    const { lots, sign, minimum } = this.prepared;
    const { instance, placeOf } = this.layout;
    const route = networkRoute(this.prepared, this.layout, step.route);
    const shares = (share: number): [number, number] => [sign * share, sign * (step.cost - share)];
    if (step.gain > 0) this.best += step.gain;
    this.steps.push({
      stage: 2,
      cycle: step.cycle,
      route,
      from: placeOf[instance.from[step.route]],
      to: placeOf[instance.to[step.route]],
      quantity: lots.toUnits(step.lots + (route !== null && minimum ? minimum[route] : 0)),
      before: shares(step.before),
      after: shares(step.after),
      bound: this.bound(),
    });
  }

  /** Call when a group has ended. */
  group(state: { bound(): number }, group: EndedGroup, shipped: number): void {
    const { lots, sign } = this.prepared;
    const { placeOf, own } = this.layout;
    const keeps = this.counts(3);
    this.joins += group.size;
    const isShown = keeps && (this.taken[3] - 1) % Math.ceil(placeOf.length / PLACES_PER_STEP) === 0;
    if (isShown || (this.options.onProgress && this.joins > JOINS_PER_REPORT * placeOf.length)) {
      this.raise(3, state.bound());
      this.joins = 0;
    }
    if (!keeps) return;
    const place = placeOf[group.members[0]];
    // The prices at the two sides of one place have opposite signs.
    const side = group.members[0] < this.layout.m === own[place] < this.layout.m ? 1 : -1;
    this.steps.push({
      stage: 3,
      place,
      founders: Math.max(1, group.founders),
      members: [
        ...new Set(
          group.members
            .slice(0, group.size)
            .map((node) => placeOf[node])
            .sort(),
        ),
      ],
      priceMove: side * sign * group.priceMove + 0,
      quantity: lots.toUnits(shipped),
      bound: this.bound(),
    });
  }

  /** A place that is split counts as one. Its route minimums count at their share. */
  private placeStep(split: Split, place: number, fixedCost: number): PlaceStep {
    const { prepared, layout } = this;
    const { lots, sign, minimum } = prepared;
    const { instance } = split;
    const nodes = new Set(
      [layout.own, ...(isSplit(layout, place) ? [layout.entry, layout.exit] : [])].map((of) => of[place]),
    );
    const step: PlaceStep = { stage: 1, place, routes: [], warehouse: prepared.idle[place], value: 0 };
    let value = layout.fixedCost[place] + fixedCost;
    for (const node of nodes) {
      const used = new Map<number, number>();
      value += split.solve(node, (route, amount) => used.set(route, amount));
      step.warehouse += lots.toUnits(used.get(-1) ?? 0);
      used.delete(-1);
      for (let slot = instance.first[node]; minimum && slot < instance.end[node]; slot++) {
        const route = routeAt(linesOf(instance, node), slot);
        const least = minimum[networkRoute(prepared, layout, route) ?? -1];
        if (least > 0) used.set(route, least + (used.get(route) ?? 0));
      }
      for (const [own, amount] of used) {
        const route = networkRoute(prepared, layout, own);
        const coefficient = (sign * instance.cost[own]) / 2;
        if (route !== null) step.routes.push({ route, quantity: lots.toUnits(amount), coefficient });
      }
    }
    return { ...step, value: sign * value * lots.size + 0 };
  }

  private bound(): number {
    return this.prepared.sign * (this.best + this.fixed) * this.prepared.lots.size + 0;
  }
}
