/** The three stages and the proof, for a network that has passed its checks. docs/method.md explains the method. */
import { COST_CEILING } from "./costs/curve";
import { curveIssue } from "./input/check-curves";
import type { Prepared } from "./input/prepare";
import { isSplit, layOut } from "./layout";
import type { NetworkInfeasible, NetworkInvalid, NetworkOptions } from "./network";
import { explainNoPlan } from "./no-plan/explain";
import { plainlyHasNoPlan } from "./no-plan/minimum-cut";
import { holdsBack, reachHoldsBack } from "./proof/own-limits";
import { prove } from "./proof/prove";
import { solvedNetwork, type Solved } from "./result";
import { solveAlone } from "./stage1";
import { solveInPairs } from "./stage2";
import { balance } from "./stage3/balance";
import { startingPrices } from "./stage3/start/start";
import { Trace } from "./trace";
import { formatNumber } from "./words";

export function solvePrepared(
  prepared: Prepared,
  options: NetworkOptions = {},
): Solved | NetworkInfeasible | NetworkInvalid {
  const noPlan = (): NetworkInfeasible | NetworkInvalid =>
    explainNoPlan(prepared) ?? overflow(prepared, prepared.overflowing);
  const layout = layOut(prepared);
  if (plainlyHasNoPlan(layout.instance)) return noPlan();

  const trace = new Trace(prepared, layout, options);
  const split = solveAlone(layout, trace);
  const prices = solveInPairs(split, prepared.smallestCost, trace);
  const start = startingPrices(layout.instance, prices, prepared.smallestCost, (node) =>
    isSplit(layout, layout.placeOf[node]),
  );
  const balanced = balance(layout.instance, start, { trace });
  if (!balanced) return noPlan();

  const proven = prove(prepared, layout, balanced);
  if (!proven) return unprovable();
  const solved = solvedNetwork(prepared, layout, proven, trace);
  const blamed = prepared.overflowing.filter(({ owner, curve }) => holdsBack(prepared, solved, owner, curve));
  if (blamed.length > 0) return overflow(prepared, blamed);
  return reachHoldsBack(prepared, solved) ? unprovable() : solved;
}

function overflow({ network, lots }: Prepared, blamed: Prepared["overflowing"]): NetworkInvalid {
  if (blamed.length === 0) throw new Error("No plan was found, yet every constraint can be met.");
  const issues = blamed.map(({ owner, curve }) => {
    const message =
      `Its cost overflows (it passes ${formatNumber(COST_CEILING)}) above volume ${formatNumber(lots.toUnits(curve.most))}, ` +
      `and no plan keeps every ${owner.field} below such a volume. Make the cost less steep, or ` +
      (owner.field === "warehouse" ? "bring supply and demand closer." : "give the goods another way.");
    return curveIssue(network, owner, { message });
  });
  return { status: "invalid", issues };
}

function unprovable(): NetworkInvalid {
  const message =
    "The costs range from too small to too large for the plan to be proven. Close routes instead of giving them " +
    "huge costs, round tiny costs to 0, and simplify warehouse formulas.";
  return { status: "invalid", issues: [{ field: "cost", message }] };
}
