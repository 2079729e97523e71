/** What the places' prices say. They are not unique when plans tie, so every claim here is a bound. */
import { formatNumber } from "../solver/words";
import type { Digest } from "./digest";
import { isWhole, ROUNDING_NOISE, tidy } from "./measure";
import { sum, type Plan } from "./plan";

const LISTED_GAINS = 3;

export function priceMeaning({ sense }: Plan): string {
  const claim =
    sense === "min"
      ? "With a price of −5, one more unit at a supplier saves at most 5. " +
        "With a price of 5, one unit less at a consumer saves at most 5."
      : "With a price of 5, one more unit at a supplier adds at most 5 to the profit. " +
        "With a price of −5, one unit less at a consumer adds at most 5.";
  return (
    `A marginal price is a bound, not a forecast. ${claim} ` +
    "Other prices may prove the same plan, so solve again to see the exact effect of a change."
  );
}

/** The places where a little more supply, or a little less demand, could gain most. */
export function largestGains(plan: Plan): Digest["gains"] {
  const step = smallestStep(plan);
  const amount = step === 1 ? "unit" : `lot of ${formatNumber(step)}`;
  const noise = Math.abs(plan.result.total) * ROUNDING_NOISE;
  const candidates = [plan.suppliers, plan.consumers].flatMap(({ side, names, prices, quantities }) => {
    const sign = (side === "supplier") === (plan.sense === "max") ? 1 : -1;
    return prices
      .map((price, at) => ({ side, place: names[at], atMost: sign * price * step }))
      .filter(({ atMost }, at) => atMost > noise && (side === "supplier" || quantities[at] >= step));
  });
  return candidates
    .sort((a, b) => b.atMost - a.atMost)
    .slice(0, LISTED_GAINS)
    .map(({ side, place, atMost }) => {
      const change = side === "supplier" ? `One more ${amount} of supply` : `One ${amount} less of demand`;
      const figure = formatNumber(roundUp(atMost));
      const gain = plan.sense === "min" ? `save at most ${figure}` : `add at most ${figure} to the profit`;
      return { side, place, atMost, sentence: `${change} at ${place} would ${gain}.` };
    });
}

/** One unit where the prices hold for it; else one lot. */
function smallestStep({ model, result }: Plan): number {
  const { supply, demand, consumerWarehouses } = model.problem;
  // Once a shortage is made up, other rules apply, and the prices say nothing about those.
  const shortage = consumerWarehouses ? 0 : tidy(sum(demand) - sum(supply));
  return isWhole(1 / result.lotSize) && !(shortage > 0 && shortage < 1) ? 1 : result.lotSize;
}

/** To cents, or three digits if that is finer; upward, so that "at most" stays true. */
function roundUp(value: number): number {
  const scale = 10 ** Math.max(2, 2 - Math.floor(Math.log10(value)));
  const scaled = value * scale;
  return (isWhole(scaled) ? Math.round(scaled) : Math.ceil(scaled)) / scale;
}
