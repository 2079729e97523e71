/** What the places' prices say. They are not unique when plans tie, so every claim here is a bound. */
import { formatNumber } from "../solver/words";
import type { Digest } from "./digest";
import { formatMoney, isWhole, ROUNDING_NOISE, tidy } from "./measure";
import { SIDE_WORDS, sum, type Places, type Plan } from "./plan";

const LISTED_INCREASES = 3;
const LISTED_DECREASES = 2;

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

/** The places where one more unit could gain most, and then those where one less of demand could. */
export function largestGains(plan: Plan): Digest["gains"] {
  const { suppliers, consumers, sense, result } = plan;
  // Without consumer warehouses the rules change where demand passes supply, and prices do not hold across that.
  const spare = plan.model.problem.consumerWarehouses
    ? Infinity
    : tidy(sum(suppliers.quantities) - sum(consumers.quantities));
  const step = isWhole(1 / result.lotSize) && !(spare < 0 && spare > -1) ? 1 : result.lotSize;
  const amount = step === 1 ? "unit" : `lot of ${formatNumber(step)}`;
  const noise = Math.abs(result.total) * ROUNDING_NOISE;

  const largest = (sides: Places[], change: number, count: number): Digest["gains"] =>
    sides
      .flatMap(({ side, names, prices, quantities }) =>
        prices
          .map((price, at) => ({
            side,
            place: names[at],
            atMost: price * (sense === "max" ? change : -change),
          }))
          .filter(({ atMost }, at) => atMost > noise && quantities[at] + change >= 0),
      )
      .sort((a, b) => b.atMost - a.atMost)
      .slice(0, count)
      .map(({ side, place, atMost }) => {
        const what = change > 0 ? `One more ${amount}` : `One ${amount} less`;
        const figure = formatMoney(roundUp(atMost));
        const gain = sense === "min" ? `save at most ${figure}` : `add at most ${figure} to the profit`;
        const sentence = `${what} of ${SIDE_WORDS[side].Quantity.toLowerCase()} at ${place} would ${gain}.`;
        return { side, place, atMost, sentence };
      });

  return [
    ...largest(spare >= step ? [suppliers, consumers] : [suppliers], step, LISTED_INCREASES),
    ...largest([consumers], -step, LISTED_DECREASES),
  ];
}

/** To cents, or three digits if that is finer; upward, so that "at most" stays true. */
function roundUp(value: number): number {
  const scale = 10 ** Math.max(2, 2 - Math.floor(Math.log10(value)));
  const scaled = value * scale;
  return (isWhole(scaled) ? Math.round(scaled) : Math.ceil(scaled)) / scale;
}
