/**
 * The search for the best choice. HiGHS does the branch and bound. Each choice that it finds is solved and priced by
 * the decomposition, and only that price counts. If HiGHS's bound falls short of it, the program gets cuts for its
 * curves, or loses the choice that HiGHS misjudged, and is searched again.
 */
import type { Solved } from "../solver/result";
import { Cuts } from "./cuts";
import type { Decisions } from "./decisions";
import { Formulation, type Aim } from "./formulation";
import { withProgram } from "./highs";
import type { Incumbent, Standing } from "./standing";

/** While cuts are still missing, an exact search would be wasted. */
const ROUGH_GAP = 0.005;
const MOST_ROUGH_ROUNDS = 8;
const SECOND_OPINION_NODES = 50;

export interface Search {
  decisions: Decisions;
  aim: Aim;
  /** 1, or −1 where the standing counts profits. */
  sign: number;
  standing: Standing;
  /** Solves a choice. Null if it has no plan that the aim allows. */
  price: (choice: Float64Array) => (Incumbent & { solved: Solved }) | null;
  /** A plan near which the best may lie, and about how large its total is. */
  near: Solved;
  size: number;
}

/** Leaves its findings in the standing. False if no choice has a plan. */
export async function search({
  decisions,
  aim,
  sign,
  standing,
  price,
  near,
  size,
}: Search): Promise<boolean> {
  const cuts = new Cuts(decisions.prepared);
  cuts.addAround(near);
  const hasCurves = cuts.hasCurves && aim.least === "cost";
  const excluded: Float64Array[] = [];
  const pricedIn = new Map<string, number>();
  let roughRounds = hasCurves ? MOST_ROUGH_ROUNDS : 0;
  let [plain, isRefuted] = [false, false];

  for (let round = 0; !standing.isFinished; round++) {
    const { best } = standing;
    const formulation = new Formulation(decisions, aim, best?.size ?? size, cuts, excluded);
    /** Returns the round in which the choice was first seen. */
    const consider = (values: Float64Array): number => {
      const choice = formulation.choiceOf(values);
      const key = choice.join("");
      if (!pricedIn.has(key)) {
        pricedIn.set(key, round);
        const plan = price(choice);
        if (plan) cuts.addAround(plan.solved);
        if (plan) standing.offer(plan);
      }
      return pricedIn.get(key)!;
    };
    /** A bound beyond a plan that is still in the program shows that HiGHS has gone astray. */
    const believe = (bound: number): boolean => {
      const [value, known] = [formulation.valueOf(bound), standing.best];
      if (known && excluded.length === 0 && value > sign * known.total + 1e-6 * known.size) return false;
      standing.raise(sign * value);
      return true;
    };
    const run = await withProgram(formulation.program, (loaded) =>
      loaded.run({
        gap: Math.max(standing.gap, roughRounds > 0 ? ROUGH_GAP : 0),
        seconds: standing.secondsLeft,
        careful: excluded.length > 0,
        plain,
        ...(isRefuted && { nodes: SECOND_OPINION_NODES }),
        ...(best && excluded.length === 0 && { start: formulation.startAt(best.values) }),
        ...(best && excluded.length > 0 && { cutoff: formulation.objectiveOf(sign * best.total) }),
        onSolution: consider,
        onBound: (bound) => (bound < Infinity && believe(bound), standing.isFinished),
      }),
    );

    const firstSeen = run.values ? consider(run.values) : round;
    if (isRefuted && !standing.best) return false;
    const wasLimited = isRefuted;
    isRefuted = run.status === "infeasible" && !standing.best;
    const failed = run.status === "failed" || run.status === "unbounded";
    if (isRefuted || failed || !believe(run.status === "infeasible" ? Infinity : run.bound)) {
      // Presolve is the likeliest part to misjudge awkward numbers, so a surprise is tried once more without it.
      if (plain) break;
      plain = true;
    } else if (wasLimited) continue;
    else if (!run.values || run.status !== "solved") break;
    else if (hasCurves && firstSeen === round) {
      formulation.cutAt(run.values);
      roughRounds--;
    } else if (roughRounds > 0) roughRounds = 0;
    else excluded.push(formulation.choiceOf(run.values));
  }
  return !isRefuted;
}
