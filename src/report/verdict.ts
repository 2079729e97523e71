/** What is proven of a plan, and by which engine. */
import type { Verdict } from "./digest";
import { formatMoney, formatPercent, ROUNDING_NOISE, roundMoney, tidy } from "./measure";
import type { Plan } from "./plan";

/** Below this share of the total, a gap is the search's arithmetic. */
const NO_GAP = 1e-9;

/** How much better than this plan another could be, as a share of its total; null if the search has no bound. */
export function gapOf({ solution: { total, bound, search } }: Plan): number | null {
  if (!search) return 0;
  if (!Number.isFinite(bound)) return null;
  const gap = Math.abs(total - bound) / Math.max(Math.abs(total) || Math.abs(bound), ROUNDING_NOISE);
  return gap <= NO_GAP ? 0 : gap;
}

/** What the yes/no decisions were about, as in "for these sites" and "no better choice of sites". */
export function decisionWords({ places, routes }: Plan): { these: string; choice: string } {
  const sites = places.some(({ fixedCost }) => fixedCost != null);
  if (!sites) return { these: "this choice of routes", choice: "choice of routes" };
  const routesToo =
    routes.fixedCost || routes.minimumIfUsed || places.some(({ singleSource }) => singleSource);
  const chosen = routesToo ? "sites and routes" : "sites";
  return { these: `these ${chosen}`, choice: `choice of ${chosen}` };
}

export function verdictOf(plan: Plan): Verdict {
  const { status, search, proof, total, solverCells } = plan.solution;
  const { value, beats } = plan.words;
  const best = plan.sense === "min" ? "Lowest total cost" : "Highest total profit";
  const { these, choice } = decisionWords(plan);
  const checked = solverCells ? ["Every constraint of the Solver model was checked against this plan."] : [];
  const flows = proof
    ? `The flows are proven optimal for ${these}`
    : "This Solver model has rules beyond a plain network, so HiGHS solved it as it is written";

  if (status === "partial") {
    const among = plan.sense === "min" ? "costs least" : "earns most";
    const claim = `This is a partial plan: no plan meets every rule. It misses the fewest units, and of such plans ${among}.`;
    const rest = gapOf(plan) === 0 ? [] : [gapSentence(plan, "plan")];
    return {
      label: "Partial plan",
      totalName: `${plan.words.Value} of the partial plan`,
      claims: [claim, ...rest],
    };
  }
  if (status === "stopped" || gapOf(plan) !== 0) {
    const claims = [gapSentence(plan, proof ? choice : "plan"), `${flows}.`, ...checked];
    return { label: "Stopped early", totalName: `Total ${value} so far`, claims };
  }
  if (!search) {
    const claim = `Proven optimal: no plan for this model ${beats} than ${formatMoney(total)}.`;
    const engine = solverCells
      ? ["The Solver model is a pure network, so the decomposition solved and proved it."]
      : [];
    return { label: "Proven optimal", totalName: best, claims: [claim, ...engine, ...checked] };
  }
  return proof
    ? {
        label: "Flows proven optimal",
        totalName: best,
        claims: [`${flows}; HiGHS's search found no better ${choice}.`, ...checked],
      }
    : {
        label: "Optimal by HiGHS",
        totalName: best,
        claims: [
          `${flows}. It found no plan that ${beats}; the decomposition's proof does not apply.`,
          ...checked,
        ],
      };
}

function gapSentence(plan: Plan, rival: string): string {
  const { total, bound } = plan.solution;
  const gap = gapOf(plan);
  const opening = `HiGHS's search stopped early, so a better ${rival} may exist`;
  if (gap === null) return `${opening}. It had no bound yet on how much better.`;
  // Outward to cents, so that the claim stays true.
  const scale = Math.abs(total - bound) >= 1 ? 100 : 1e6;
  const limit = (plan.sense === "min" ? Math.floor : Math.ceil)(tidy(bound * scale)) / scale;
  const size = formatMoney(roundMoney(Math.abs(total - limit)));
  return `${opening}. None ${plan.words.beats} than ${formatMoney(limit)}: a gap of ${size}, or ${formatPercent(gap)}.`;
}
