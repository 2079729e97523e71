/** Why a network that has a plan has none once its decisions count: which rule is the cause, and who would go short. */
import type { NetworkInfeasible } from "../solver/network";
import { withFreeSurplus } from "../solver/what-if/residual";
import { formatNumber, listNames, plural } from "../solver/words";
import { Decisions, type Rules } from "./decisions";
import { Formulation, type Aim } from "./formulation";
import { withProgram, type Run } from "./highs";
import { reachOf } from "./reach";
import type { Standing } from "./standing";

/** Each side search gives up after this many nodes, and the message then says less. */
const MOST_NODES = 200;
const OPENING = "The network could carry the goods, so the yes/no decisions are the cause.";

function noPlan({ prepared }: Decisions, places: number[], ...reasons: string[]): NetworkInfeasible {
  const [suppliers, consumers] = [1, -1].map((side) =>
    places.filter((place) => prepared.role[place] === side),
  );
  const shortage = prepared.shortage ? "Demand exceeds supply, so every supplier must ship all it has." : "";
  const message = [OPENING, shortage, ...reasons].filter(Boolean).join(" ");
  return { status: "infeasible", message, suppliers, consumers, depots: [], routes: [] };
}

/** The cause that needs no search: a consumer with a single source needs more than any one route can bring. */
export function tooLargeForOneSource(decisions: Decisions): NetworkInfeasible | null {
  const { prepared, rules } = decisions;
  const { role, quantity, warehouses, lots, network } = prepared;
  const widest = new Float64Array(role.length);
  const unruled = new Decisions(prepared, { ...rules, leastIfUsed: rules.leastIfUsed.map(() => 0) });
  reachOf(unruled).routes.forEach((most, route) => {
    widest[network.routes.to[route]] = Math.max(most, widest[network.routes.to[route]]);
  });
  const needs = (place: number): number => quantity[place] - warehouses[place].most;
  const tooLarge = [...role.keys()].filter(
    (place) => role[place] < 0 && rules.singleSource[place] && needs(place) > widest[place],
  );
  if (tooLarge.length === 0) return null;
  const [first, ...others] = tooLarge.map((place) => network.places[place].name);
  const [need, most] = [needs(tooLarge[0]), widest[tooLarge[0]]].map((count) =>
    formatNumber(lots.toUnits(count)),
  );
  return noPlan(
    decisions,
    tooLarge,
    `${first} needs ${need} from a single source, but no one route can bring it more than ${most}.`,
    others.length > 0 ? `The same holds for ${listNames(others)}.` : "",
    "Allow more than one source there, or raise a supply or a capacity.",
  );
}

export async function explainNoChoice(decisions: Decisions, standing: Standing): Promise<NetworkInfeasible> {
  const { prepared, rules } = decisions;
  const tryFor = async (trial: Decisions, aim: Aim): Promise<Run & { formulation: Formulation }> => {
    const formulation = new Formulation(trial, aim, aim.least === "missed" ? prepared.reach + 1 : 1);
    const limits = {
      nodes: MOST_NODES,
      seconds: standing.secondsLeft,
      onBound: () => standing.isInterrupted,
    };
    return { ...(await withProgram(formulation.program, (loaded) => loaded.run(limits))), formulation };
  };
  const none: Rules = {
    maxOpen: Infinity,
    singleSource: rules.singleSource.map(() => 0),
    leastIfUsed: rules.leastIfUsed.map(() => 0),
  };
  const kinds = [
    {
      rule: { maxOpen: rules.maxOpen },
      holds: rules.maxOpen < Infinity,
      words: `opening at most ${plural(rules.maxOpen, "site")}`,
    },
    {
      rule: { singleSource: rules.singleSource },
      holds: rules.singleSource.includes(1),
      words: "serving consumers from a single source",
    },
    {
      rule: { leastIfUsed: rules.leastIfUsed },
      holds: rules.leastIfUsed.some(Boolean),
      words: "keeping each used route's minimum",
    },
  ].filter(({ holds }) => holds);
  if (kinds.length === 0) return noPlan(decisions, []);
  let causes = kinds;
  for (const kind of kinds.length > 1 ? kinds : []) {
    const alone = await tryFor(new Decisions(prepared, { ...none, ...kind.rule }), {
      least: "nothing",
      mostMissed: 0,
    });
    if (alone.status !== "infeasible") continue;
    causes = [kind];
    break;
  }
  const reasons = [`It cannot be done while ${listNames(causes.map(({ words }) => words))}.`];

  if (causes.some(({ rule }) => "maxOpen" in rule)) {
    const { status, bound, formulation } = await tryFor(decisions, { least: "sites", mostMissed: 0 });
    const needed = Math.ceil(formulation.valueOf(bound) - 1e-6);
    if (status !== "infeasible" && needed > rules.maxOpen)
      reasons.push(`At least ${formatNumber(needed)} must open.`);
  }
  const nearest = await tryFor(new Decisions(withFreeSurplus(prepared), rules), {
    least: "missed",
    mostMissed: Infinity,
  });
  const { values, formulation } = nearest;
  const missed = Array.from(formulation.missed, (variable) => formulation.lotsOf(values?.[variable] ?? 0));
  const short = [...missed.keys()].filter((place) => missed[place] > 0);
  const amounts = short.map(
    (place) =>
      `${formatNumber(prepared.lots.toUnits(missed[place]))} at ${prepared.network.places[place].name}`,
  );
  if (short.length > 0) reasons.push(`The nearest choice that was found misses ${listNames(amounts)}.`);
  return noPlan(decisions, short, ...reasons);
}
