/** Network design: HiGHS chooses the yes/no decisions, and the decomposition solves and proves the flows for them. */
import { prepare, type Prepared } from "../solver/input/prepare";
import type { FlatNetwork, NetworkInfeasible, NetworkInvalid, NetworkIssue } from "../solver/network";
import type { Solved } from "../solver/result";
import { solvePrepared } from "../solver/solve-network";
import { withoutPartial, type AnswerOptions } from "../solver/what-if/answer";
import { bestPartial } from "../solver/what-if/partial";
import { withFreeSurplus } from "../solver/what-if/residual";
import { formatNumber } from "../solver/words";
import { Decisions } from "./decisions";
import { explainNoChoice, tooLargeForOneSource } from "./no-choice";
import { finish, pricePlan, solveChoice, typicalSize, type FlatDesign } from "./plan";
import { search } from "./search";
import { limitIssues, Standing } from "./standing";
import type { SearchOptions } from "./types";

/** HiGHS takes about 7 kB a route before it branches, and WebAssembly gives it 2 GB. */
const MAX_DESIGN_ROUTES = 100_000;

export type FlatDesignResult = FlatDesign | NetworkInfeasible | NetworkInvalid;
type Options = SearchOptions & AnswerOptions;

export function sizeIssues(routes: number): NetworkIssue[] {
  if (routes <= MAX_DESIGN_ROUTES) return [];
  const message =
    `There are ${formatNumber(routes)} routes, and with yes/no decisions the limit is ${formatNumber(MAX_DESIGN_ROUTES)}. ` +
    "Keep only each consumer's nearest routes, merge small consumers, or solve by region.";
  return [{ field: "routes", message }];
}

export async function designFlatNetwork(network: FlatNetwork, options: Options): Promise<FlatDesignResult> {
  const issues = [...sizeIssues(network.routes.cost.length), ...limitIssues(options)];
  if (issues.length > 0) return { status: "invalid", issues };
  const standing = new Standing(network.sense === "max" ? -1 : 1, options);
  const prepared = prepare(network, { decisions: true });
  if ("status" in prepared) return prepared;
  const decisions = new Decisions(prepared);
  if (options.keep) return finish(decisions, options.keep.values, standing, options);

  const relaxed = solvePrepared(prepared);
  if ("status" in relaxed && relaxed.status === "invalid") return relaxed;
  const noPlan =
    "status" in relaxed
      ? {
          ...relaxed,
          message: `${relaxed.message} The network is the cause: this holds with every site and route open.`,
        }
      : await chooseBest(decisions, relaxed, standing);
  if (noPlan) return options.partial ? choosePartial(prepared, noPlan, standing, options) : noPlan;
  standing.report();
  return standing.best ? finish(decisions, standing.best.values, standing, options) : standing.withoutPlan();
}

/** With nothing decided the network gives a first bound, and often a first plan. */
async function chooseBest(
  decisions: Decisions,
  relaxed: Solved,
  standing: Standing,
): Promise<NetworkInfeasible | null> {
  const { sign } = decisions.prepared;
  const first = pricePlan(decisions, { prepared: decisions.prepared, solved: relaxed });
  standing.raise(first.total - sign * decisions.fixedTotal(relaxed));
  if (decisions.holds(relaxed)) standing.offer(first);
  const obstacle = standing.best ? null : tooLargeForOneSource(decisions);
  if (obstacle) return obstacle;
  const exists = await search({
    decisions,
    aim: { least: "cost", mostMissed: 0 },
    sign,
    standing,
    price: (choice) => {
      const plan = solveChoice(decisions, choice, false);
      return plan && pricePlan(decisions, plan, choice);
    },
    near: relaxed,
    size: typicalSize(decisions, first),
  });
  return exists ? null : explainNoChoice(decisions, standing);
}

/** Two searches: for the fewest missed lots, and then for the least cost with no more missed. */
async function choosePartial(
  prepared: Prepared,
  noPlan: NetworkInfeasible,
  standing: Standing,
  options: Options,
): Promise<FlatDesignResult> {
  const decisions = new Decisions(withFreeSurplus(prepared));
  const relaxed = bestPartial(prepared);
  if (!relaxed) return withoutPartial(noPlan);
  const sum = (missed?: Float64Array): number => missed?.reduce((total, lots) => total + lots, 0) ?? 0;
  const fewest = new Standing(1, { timeLimit: standing.secondsLeft, signal: options.signal });
  fewest.raise(Math.max(1, sum(relaxed.missed)));
  const common = { decisions, near: relaxed.solved };
  const exists = await search({
    ...common,
    aim: { least: "missed", mostMissed: Infinity },
    sign: 1,
    standing: fewest,
    price: (values) => {
      const plan = solveChoice(decisions, values, true);
      return (
        plan && { values, total: sum(plan.missed), size: Math.max(1, sum(plan.missed)), solved: plan.solved }
      );
    },
    size: prepared.reach + 1,
  });
  if (!exists) return withoutPartial(noPlan);
  if (!fewest.isProven)
    return { ...noPlan, message: `${noPlan.message} The search for a partial plan ended early.` };

  const mostMissed = fewest.best!.total;
  const price = (choice: Float64Array): ReturnType<typeof pricePlan> | null => {
    const plan = solveChoice(decisions, choice, true);
    return plan && sum(plan.missed) <= mostMissed ? pricePlan(decisions, plan, choice) : null;
  };
  const cheapest = new Standing(prepared.sign, { ...options, timeLimit: standing.secondsLeft });
  const first = price(fewest.best!.values)!;
  cheapest.offer(first);
  await search({
    ...common,
    aim: { least: "cost", mostMissed },
    sign: prepared.sign,
    standing: cheapest,
    price,
    size: first.size,
  });
  cheapest.report();
  return finish(decisions, cheapest.best!.values, cheapest, options, noPlan.message);
}
