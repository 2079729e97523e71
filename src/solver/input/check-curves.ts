/** Reads the curves of warehouses, places and routes, and checks each over the volumes that it could meet. */
import { checkConvexity } from "../costs/convexity";
import { COST_CEILING, Curve, lastPassing, linear, shapeCost, type Shape } from "../costs/curve";
import { parseFormula, type Formula } from "../costs/formula";
import { readWarehouse } from "../costs/read-curve";
import type { CostCurve, FlatNetwork, NetworkIssue } from "../network";
import { describeValue, routeName } from "../words";
import type { Lots } from "./lots";

/** Characters of formula evaluated, over all convexity checks of one problem. */
const CONVEXITY_WORK = 4_000_000;
const FEWEST_SAMPLES = 128;

export type CurveOwner = { field: "warehouse" | "curve"; place: number } | { field: "curve"; route: number };

export function curveIssue(
  network: FlatNetwork,
  owner: CurveOwner,
  fault: Pick<NetworkIssue, "message" | "part">,
): NetworkIssue {
  const kind = owner.field === "warehouse" ? "Warehouse of" : "place" in owner ? "Curve of" : "Curve from";
  return { ...fault, ...owner, message: `${kind} ${ownerName(network, owner)}: ${fault.message}` };
}

export const ownerName = (network: FlatNetwork, owner: CurveOwner): string =>
  "place" in owner ? network.places[owner.place].name : routeName(network, owner.route);

/** A curve as the user gave it. Volumes are in lots. */
export interface GivenCurve {
  owner: CurveOwner;
  shape: Shape;
  limit: number;
  /** The largest volume that a plan could have, limits aside. It must be set before `checkFormulas`. */
  reach: number;
  /** How far a formula is convex. */
  soundTo: number;
}

export class CurveReader {
  /** The curves whose formula was checked only at a sample of volumes. */
  readonly sampled: CurveOwner[] = [];
  private readonly parsed = new Map<string, ReturnType<typeof parseFormula>>();
  private readonly users = new Map<Formula, { text: string; curves: GivenCurve[] }>();

  constructor(
    private readonly network: FlatNetwork,
    private readonly lots: Lots,
    private readonly issues: NetworkIssue[],
  ) {}

  read(given: CostCurve, owner: CurveOwner): GivenCurve {
    const curve = { owner, shape: linear(0), limit: Infinity, reach: 0, soundTo: Infinity };
    if (typeof given !== "object" || given === null) {
      this.report(owner, { message: `It is ${describeValue(given)}. Give an object with a shape, or null.` });
      return curve;
    }
    const { shape, faults } = readWarehouse(given, this.parse);
    for (const fault of faults) this.report(owner, fault);
    if (faults.every(({ part }) => part === "limit")) curve.shape = shape;
    if (given.limit != null && !faults.some(({ part }) => part === "limit"))
      curve.limit = this.lots.atMost(given.limit);
    if (shape.kind === "formula" && given.shape === "formula") {
      if (!this.users.has(shape.formula)) this.users.set(shape.formula, { text: given.formula, curves: [] });
      this.users.get(shape.formula)!.curves.push(curve);
    }
    return curve;
  }

  checkFormulas(): void {
    for (const [formula, { text, curves }] of this.users) {
      const range = curves.reduce((largest, curve) => Math.max(largest, allowedVolume(curve)), 0);
      const budget = Math.max(FEWEST_SAMPLES, Math.floor(CONVEXITY_WORK / this.users.size / text.length));
      const { soundTo, problem, checkedTo } = checkConvexity(formula, this.lots.size, range, budget);
      for (const curve of curves) {
        const reach = Math.min(curve.limit, curve.reach);
        if (soundTo < reach)
          this.report(curve.owner, {
            part: "formula",
            message: `The formula ${describeValue(text)} ${problem}`,
          });
        else if (checkedTo < reach) this.sampled.push(curve.owner);
        curve.soundTo = soundTo;
      }
    }
  }

  private readonly parse: typeof parseFormula = (text) => {
    if (!this.parsed.has(text)) this.parsed.set(text, parseFormula(text));
    return this.parsed.get(text)!;
  };

  private report(owner: CurveOwner, fault: Pick<NetworkIssue, "message" | "part">): void {
    this.issues.push(curveIssue(this.network, owner, fault));
  }
}

/** Where the limit allows, it is one lot beyond reach, so that a price also says what one more lot would cost. */
export const allowedVolume = ({ limit, reach, soundTo }: GivenCurve): number =>
  Math.min(limit, reach + 1, soundTo);

/** It ends before its allowed volume if its cost overflows. */
export function toCurve(given: GivenCurve, lot: number): Curve {
  const inReach = (volume: number): boolean => shapeCost(given.shape, volume * lot) <= COST_CEILING;
  const most = allowedVolume(given);
  return new Curve(given.shape, lot, inReach(most) ? most : lastPassing(0, most, inReach));
}
