/** Inputs whose own headers say that they are something else than they were taken for. */
import { meaningOf } from "../../words/meaning";
import { Header } from "../../words/header";
import { type Table, cite, numbersOf } from "../search/tables";
import { anyOf } from "../../words/patterns";
import { NET_OF_TAX, statesAmount } from "../../words/rules";
import type { Draft } from "../../read/draft";
import { type Block, overlap } from "../../../workbook/block";
import { keyOf, labelOf, quote } from "../../../workbook/cells";
import { isDate } from "../../../workbook/dates";
import { batchIn, isPerDistance, periodIn, scaleIn, unitIn } from "./measures";
import { type Headed, areEnglish, formatsOf, isUnknown } from "./statements";

const PAST_TOTAL = /invoice|spend|paid|billed|extended|rechnung/;
const SHARES = /%|\b(share|percent\w*|proportion|\w*anteil)\b/;

/** They make a header that of some other number, or of a part of it. */
const QUALIFIES =
  anyOf(`cumul* running_(?:total|sum) ytd obsolete retired superseded old previous last_(?:year|month|week|season)
  excl* before without one[-_]way pro_rata grant* subsid* bonus* reward* takings`);
const SAYS_NOTHING = anyOf(
  "how many much do we you our have is are left now today current total haul works free open physical",
);
const MOST_UNKNOWN = 1;

/** One unknown word may name the goods or the places. More than that qualify the number in a way that was not understood. */
function ofWording({ input, header }: Headed, others: string[]): string | null {
  const text = new Header(header).text.replace(NET_OF_TAX, "");
  const rest = text
    .replace(/(\bper\b|\/)[^,(]*/, "")
    .replace(/(?<=\p{L})-(?=\p{L})(?!hand)/gu, "")
    .replace(SAYS_NOTHING, "");
  const elsewhere = others.map((other) => new Header(other).text).join(" ");
  const unknown = new Header(rest).unknown.filter(
    (word) => /^[a-z]/.test(word) && !elsewhere.includes(word.slice(0, Math.max(3, word.length - 2))),
  );
  if (unknown.length <= MOST_UNKNOWN && text.search(QUALIFIES) < 0) return null;
  return saysMore(input);
}

/** In any language, words with a figure in a bracket may say how to convert. */
function ofBracket({ input, header }: Headed, others: string[]): string | null {
  const text = /[([](.*)/.exec(header.normalize("NFKC"))?.[1] ?? "";
  const bracket = new Header(text);
  if (!statesAmount(bracket.text) || scaleIn(header) || batchIn(header) || /^\d/.test(unitIn(header) ?? ""))
    return null;
  const converts =
    input !== "Cost" && bracket.text.split(" ").length > 2 && !others.some((other) => other.includes(text));
  return converts || (!unitIn(header) && bracket.unknown.length > 1) ? saysMore(input) : null;
}

function saysMore(input: Headed["input"]): string {
  const what = input === "Cost" ? "the cost of one unit" : `the ${input.toLowerCase()}`;
  return `was taken as it stands, as ${what}, though its header says more. If that is right, head it ${input}; if not, work out the right numbers.`;
}

/** A format such as 0.00" VOID" on some of the cells. */
function ofFormats({ block }: Headed): string | null {
  const texts = formatsOf(block);
  const odd = texts.find(
    (text) => /\p{L}/u.test(text) && isUnknown(text) && !scaleIn(text) && !batchIn(text),
  );
  // Short ones beside others are judged as currencies.
  return odd && (texts.includes("") || (texts.length > 1 && !/^\p{L}{1,3}\.?$/u.test(odd)))
    ? `shows ${quote(odd.trim())} in some cells, by their format, but their numbers were taken like the rest. Type what is meant in them.`
    : null;
}

function areShares(block: Block): boolean {
  return /^[0#.,]+ ?%$/.test(block.format(0, 0) ?? "");
}

function ofQuantities({ input, header, block }: Headed): string | null {
  const { text } = new Header(header);
  const cure = `Give the name ${input} to the quantities.`;
  if (/\bvalue\b|wert\b/.test(text) && meaningOf(header) === "money")
    return `is headed as money, but was taken as the ${input.toLowerCase()}. ${cure}`;
  if (
    meaningOf(header) === (input === "Supply" ? "demand" : "supply") &&
    new Header(header).only("supply", "demand", "quantity")
  )
    return `was taken as the ${input.toLowerCase()}. If the names are crossed, swap them; if not, head it ${input}.`;
  return SHARES.test(text) || areShares(block)
    ? `holds shares, but each was taken as that many units. Multiply them by the total. ${cure}`
    : null;
}

function ofCosts({ header, block }: Headed, routes: Table | undefined, hasObjective: boolean): string | null {
  if (areShares(block) || header.includes("%"))
    return "holds percentages, but each was taken as the cost of one unit. Multiply them by what they are shares of.";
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

/** A demand for each day, beside how many days it lasts. */
function ofPeriod({ header, block }: Headed, tables: Table[]): string | null {
  const period = periodIn(header);
  const own = tables.find(({ series }) => series.some(({ area }) => overlap(area, block.area)));
  if (!period || !own) return null;
  const unused = own.series.filter(({ isUsed }) => !isUsed);
  const dates = unused.filter(({ values }) => values.every(isDate));
  const count = unused.find(
    (each) => keyOf(each.header).includes(`${period}s`) && !/lead|transit|pay/i.test(each.header),
  );
  const span = count ?? (dates.length > 1 ? dates[1] : undefined);
  return span
    ? `was taken for one ${period}, whatever ${cite(span)} says. If it lasts longer, name the product instead.`
    : null;
}

/** A grid's corner may say what its numbers are without a word for money. With a slash, it speaks of the labels. */
function cornerOf({ heading = "" }: Draft): string {
  return /[\\/]/.test(labelOf(heading)) ? "" : labelOf(heading);
}

/** `tables` are those that hold an input. */
export function misheaded(headed: Headed[], tables: Table[], draft: Draft): string[] {
  const isEnglish = areEnglish(headed);
  const routes = tables.find(({ about, isList }) => isList && about[0] === "route");
  const used = tables.flatMap(({ series }) => series.filter(({ isUsed }) => isUsed));
  const headers = [...headed, ...used].map(({ header }) => header);
  return headed.flatMap((each) => {
    const { input, block } = each;
    if (!["Supply", "Demand", "Cost"].includes(input)) return [];
    const header = each.header || (input === "Cost" ? cornerOf(draft) : "");
    const isUnderstood = new Header(header).isEnglish || /\b(per|to|of|for)\b/i.test(header);
    const others = headers.filter((other) => other !== header);
    const doubt =
      ofRatio(each, tables) ??
      (input === "Cost" ? ofCosts(each, routes, draft.network.sense !== undefined) : ofQuantities(each)) ??
      (input === "Cost" ? null : ofPeriod(each, tables)) ??
      ofFormats(each) ??
      ofBracket(each, others) ??
      (isEnglish && isUnderstood && !isPerDistance(header) ? ofWording({ ...each, header }, others) : null);
    return doubt ? `${cite({ header: header || input, area: block.area })} ${doubt}` : [];
  });
}
