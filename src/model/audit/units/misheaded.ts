/** Inputs whose own headers say that they are something else than they were taken for. */
import { meaningOf } from "../../words/meaning";
import { Header } from "../../words/header";
import { type Table, cite, numbersOf } from "../search/tables";
import { overlap } from "../../../workbook/block";
import { isPerDistance, unitIn } from "./measures";
import type { Headed } from "./statements";

const PAST_TOTAL = /invoice|spend|paid|billed|extended|rechnung/;
const SHARES = /%|\b(share|percent\w*|proportion|\w*anteil)\b/;

function ofQuantities({ input, header, block }: Headed): string | null {
  const { text } = new Header(header);
  const cure = `Give the name ${input} to the quantities.`;
  if (/\bvalue\b|wert\b/.test(text) && meaningOf(header) === "money")
    return `is headed as money, but was taken as the ${input.toLowerCase()}. ${cure}`;
  const areShares = SHARES.test(text) || /^[0#.,]+ ?%$/.test(block.format(0, 0) ?? "");
  return areShares
    ? `holds shares, but each was taken as that many units. Multiply them by the total. ${cure}`
    : null;
}

function ofCosts({ header }: Headed, routes: Table | undefined, hasObjective: boolean): string | null {
  if (meaningOf(header) === "time" && !hasObjective)
    return "is a time, but was taken as the cost. Name the costs RouteCost; or, if time is to be least, give min as the Objective.";
  const words = new Header(header);
  const amounts = routes?.series.find(
    (series) =>
      !series.isUsed &&
      meaningOf(series.header) === "quantity" &&
      numbersOf(series).some((value) => value > 1),
  );
  if (!amounts || words.per || !(PAST_TOTAL.test(words.text) || words.has("total"))) return null;
  return `may be for all of ${cite(amounts)}, but was taken as the cost of one unit. If so, divide it, and name the result RouteCost.`;
}

/** A rate per hour beside the hours, a quantity per drop beside the drops, or a rate per kg beside the kg per unit. */
function ofRatio({ header, block }: Headed, tables: Table[]): string | null {
  const per =
    new Header(header).per?.text
      .match(/\p{L}{2,}/gu)
      ?.filter((word) => !/^units?$/.test(word) && !isPerDistance(`/${word}`)) ?? [];
  const count = tables
    .flatMap(({ series }) =>
      series.map((each) => ({ each, isBeside: series.some(({ area }) => overlap(area, block.area)) })),
    )
    .find(({ each, isBeside }) => {
      const words = new Header(each.header);
      const counts = (word: string): boolean =>
        !words.per?.text.includes(word) &&
        (unitIn(word)
          ? new RegExp(`\\b${word}s?\\b`).test(words.text) &&
            /^ ?(unit|piece|item)/.test(words.per?.text ?? "")
          : isBeside && words.text.includes(`${word}s`));
      return !each.isUsed && per.some(counts) && numbersOf(each).some((value) => value > 1);
    });
  return count
    ? `was not multiplied by ${cite(count.each)}. If it should be, name the product instead.`
    : null;
}

/** `tables` are those that hold an input. */
export function misheaded(headed: Headed[], tables: Table[], hasObjective: boolean): string[] {
  const routes = tables.find(({ about, isList }) => isList && about[0] === "route");
  return headed.flatMap((each) => {
    const { input, header, block } = each;
    const isQuantity = input === "Supply" || input === "Demand";
    const doubt = isQuantity
      ? (ofRatio(each, tables) ?? ofQuantities(each))
      : input === "Cost"
        ? (ofRatio(each, tables) ?? ofCosts(each, routes, hasObjective))
        : null;
    return doubt ? `${cite({ header: header || input, area: block.area })} ${doubt}` : [];
  });
}
