/** True marginal values in words: what one lot more or fewer at a place does to the total. */
import { formatNumber, listNames } from "../solver/words";
import { formatMoney, ROUNDING_NOISE, roundMoney } from "./measure";
import type { Places, Plan } from "./plan";
import { decisionWords } from "./verdict";

const LISTED_INCREASES = 3;
const LISTED_DECREASES = 2;
const NO_PLAN = "no plan";

/** By place of one side: the change in the total, per unit. Null where no plan would exist. */
interface Marginals {
  up: (number | null)[];
  down: (number | null)[];
}

function marginalsOf(plan: Plan, places: Places): Marginals | null {
  const { marginals } = plan.solution;
  if (!marginals) return null;
  const [up, down] =
    places.kind === "supplier"
      ? [marginals.supplyUp, marginals.supplyDown]
      : [marginals.demandUp, marginals.demandDown];
  return { up: plan.of(places, up), down: plan.of(places, down) };
}

/** For each place, one more and one fewer as cells. A quantity of 0 cannot fall, so that cell is blank. */
export function marginalCells(plan: Plan, places: Places): (string | number)[][] | null {
  const values = marginalsOf(plan, places);
  const cell = (value: number | null): string | number => value ?? NO_PLAN;
  return (
    values &&
    places.quantities.map((quantity, at) => [
      cell(values.up[at]),
      quantity !== 0 ? cell(values.down[at]) : "",
    ])
  );
}

/**
 * Whether demand exceeds supply in a model whose rule is then to leave the gap unmet at no cost. More demand can
 * then only take a unit from another consumer.
 */
function isShortage(plan: Plan): boolean {
  const byRule = plan.of(plan.consumers, plan.places).every(({ warehouse }) => warehouse === undefined);
  return byRule && plan.consumers.volumes.some((volume) => volume > 0);
}

/** Where more supply or demand gains most, where less demand does, and where a unit could not be served. */
export function marginalLines(plan: Plan): string[] {
  const { suppliers, consumers, sense, solution } = plan;
  const [supply, demand] = [marginalsOf(plan, suppliers), marginalsOf(plan, consumers)];
  if (!supply || !demand) return [];
  const { lotSize } = solution;
  const amount = lotSize > 1 ? `lot of ${formatNumber(lotSize)}` : "unit";
  const [moreSupply, moreDemand, lessDemand] =
    lotSize < 1
      ? ["More supply", "More demand", "Less demand"]
      : [`One more ${amount}`, `One more ${amount} of demand`, `One ${amount} less of demand`];
  const figure = (perUnit: number): string =>
    formatMoney(roundMoney(Math.abs(perUnit) * Math.max(1, lotSize))) + (lotSize < 1 ? " a unit" : "");
  const gainOf = (figure: string): string =>
    sense === "min" ? `saves ${figure}` : `adds ${figure} to the profit`;
  const noise = Math.abs(solution.total) * ROUNDING_NOISE;
  const gains = (change: string, ranked: Gain[], count: number): string[] =>
    ranked
      .filter(({ gain }) => gain > noise)
      .slice(0, count)
      .map(({ name, gain }) => `${change} at ${name} ${gainOf(figure(gain))}.`);

  const shortage = isShortage(plan);
  const bySupplier = rank(plan, suppliers, supply.up);
  const supplyLines = gains(moreSupply, bySupplier, LISTED_INCREASES);
  if (supplyLines.length === 0 && bySupplier.length > 0) {
    const [{ name, gain }] = bySupplier;
    supplyLines.push(
      shortage
        ? `${moreSupply} meets unmet demand most cheaply at ${name}, where it costs ${figure(gain)}.`
        : `${moreSupply} at any supplier ${gainOf("nothing")}.`,
    );
  }
  const unserved = consumers.names.filter((_, at) => shortage || demand.up[at] === null);
  const where =
    unserved.length > 1 && unserved.length === consumers.names.length ? "any consumer" : listNames(unserved);
  return [
    ...supplyLines,
    ...(shortage ? [] : gains(moreDemand, rank(plan, consumers, demand.up), LISTED_INCREASES)),
    ...gains(lessDemand, rank(plan, consumers, demand.down), LISTED_DECREASES),
    ...(unserved.length > 0
      ? [`${moreDemand} could not be served at ${where}${shortage ? ": all supply is in use" : ""}.`]
      : []),
  ];
}

interface Gain {
  name: string;
  gain: number;
}

/** The places where a change leaves a plan, the one that gains most first. */
function rank({ sense }: Plan, { names }: Places, changes: (number | null)[]): Gain[] {
  return changes
    .flatMap((change, at) =>
      change === null ? [] : { name: names[at], gain: sense === "max" ? change : -change },
    )
    .sort((a, b) => b.gain - a.gain);
}

/** How far the marginal values hold. */
export function marginalScope(plan: Plan): string {
  const { lotSize, search } = plan.solution;
  const step = lotSize === 1 ? "one unit" : `one lot of ${formatNumber(lotSize)}`;
  const chosen = search ? `, with ${decisionWords(plan).these}` : "";
  return `These are exact for ${step} at one place${chosen}. A larger change may give less.`;
}

/** How to read the columns "One more" and "One fewer". */
export function marginalMeaning(plan: Plan): string[] {
  const sign = plan.sense === "min" ? "a negative figure is a saving" : "a positive figure is a gain";
  const meaning =
    `"One more" and "One fewer" give the change in the total ${plan.words.value}, per unit, when a place's supply or ` +
    `demand goes up or down: ${sign}. "${NO_PLAN}" marks a change that no plan could serve. ${marginalScope(plan)}`;
  const spent =
    "Demand exceeds supply, and unmet demand costs nothing here. With one more unit of demand, or one fewer of " +
    "supply, another unit could not be served: a fall in the total is then no saving.";
  return isShortage(plan) ? [meaning, spent] : [meaning];
}
