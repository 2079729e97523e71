/**
 * Convex costs for HiGHS, by outer approximation. A cut is the line through a curve's costs at two neighbouring
 * numbers of lots: exact at both, and never above the curve at any other. With cuts on either side of a choice's
 * best flows, HiGHS prices that choice exactly.
 */
import type { Curve } from "../solver/costs/curve";
import type { Prepared } from "../solver/input/prepare";
import type { Solved } from "../solver/result";
import type { ProgramBuilder } from "./program-builder";
import { STEEPEST, type Scale } from "./scale";

/** The first cuts are spread evenly, about this many in all, but within these numbers for one curve. */
const FIRST_CUTS = 20_000;
const [FEWEST_EACH, MOST_EACH] = [3, 24];

export class Cuts {
  /** By curve: the lower of each cut's two numbers of lots. */
  private readonly points = new Map<Curve, Set<number>>();
  private readonly spread: number;

  constructor(private readonly prepared: Prepared) {
    const { warehouses, throughputCurves, routeCurves } = prepared;
    for (const curve of [...warehouses, ...throughputCurves.values(), ...routeCurves.values()])
      if (!curve.isLinear) this.points.set(curve, new Set());
    this.spread = Math.max(FEWEST_EACH, Math.min(MOST_EACH, Math.floor(FIRST_CUTS / this.points.size)));
  }

  get hasCurves(): boolean {
    return this.points.size > 0;
  }

  add(curve: Curve, lots: number): void {
    this.points
      .get(curve)
      ?.add(Math.max(0, lots - 1))
      .add(lots);
  }

  addAround({ flows, volumes, throughputs }: Solved): void {
    this.prepared.warehouses.forEach((curve, place) => this.add(curve, volumes[place]));
    this.prepared.throughputCurves.forEach((curve, place) => this.add(curve, throughputs[place]));
    this.prepared.routeCurves.forEach((curve, route) => this.add(curve, flows[route]));
  }

  /** Gives `variable`, which has at most `most` lots, the cost of a curve that is not linear. */
  write(program: ProgramBuilder, scale: Scale, curve: Curve, variable: number, most: number): void {
    if (most === 0) return;
    const even = Array.from({ length: this.spread }, (_, k) =>
      Math.floor((k * (most - 1)) / (this.spread - 1)),
    );
    // Beyond here the curve is too steep for HiGHS, and a flatter line stands in for it.
    const steepest = STEEPEST / scale.price(1);
    const last = Math.min(most - 1, curve.lotsBelow(steepest));
    const cost = program.variable(1, -Infinity, Infinity);
    for (const point of new Set([...even, ...this.points.get(curve)!].map((lots) => Math.min(lots, last)))) {
      const slope = Math.min(steepest, curve.marginal(point + 1));
      const atZero = scale.money((curve.value(point) - slope * point) * curve.lot);
      program.rows.add(
        atZero,
        [
          [cost, 1],
          [variable, -scale.price(slope)],
        ],
        Infinity,
      );
    }
  }
}
