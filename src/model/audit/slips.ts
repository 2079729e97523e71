/** Values that the model uses and that look like slips: a cost that has lost its decimal point, or a test record. */
import { formatNumber, listNames } from "../../solver/words";
import { quoteSheet } from "../../workbook/address";
import { keyOf, quote } from "../../workbook/cells";
import { MAIN_INPUTS } from "../find/names";
import { bracketed } from "../findings";
import type { Input } from "../model";
import { type Draft, sourceOf } from "../read/draft";
import { saysOff } from "../words/out-of-use";

const SET_ASIDE =
  /(^|[ _(-])(old|archived?|superseded|outdated|wrong|ignore|last (year|month|week))(\)|$| \d| rates| tariff)/;
const TIMES_ANY_OTHER = 10;
const TIMES_ANY_DEMAND = 50;
const FEWEST_CONSUMERS = 3;
const FEWEST_ROUTES = 6;
/** Such a number is typed to keep goods off a route. */
const FILLER = /^(9+|[1-9]0+)$/;
const TEST_RECORD =
  /^z{2,}\b|^e\.g\.|^(test|sample|example)$|\b(niet leveren|nicht (be)?liefern|ne pas livrer|no servir|do not deliver)\b|\btest[ _-]?(klant|kunde|client|customer|order|plant|record|account|only|\d+$)|[([]test[)\]]/;
/** Only labels with one of these are looked at closely, for there may be very many. */
const MAY_BE_OFF = /test|ample|^e\.g|^zz|[([]|not|niet|nicht|ne pas|no ser|clos|block|activ|ed$/i;
/** Three words in lower case, or one shouted, in a bracket: "(system testing only)", "(SOLD OFF)". */
const ASIDE = /[([](\p{Ll}+ \p{Ll}+ \p{Ll}[^)\]]*|[^)\]]*\p{Lu}{6}[^)\]]*)[)\]]$/u;
const ONE_IN = 5;

/** Where the largest value is, and how many whole times it holds the next; 0 if no other is positive. */
function standOut(values: ArrayLike<number>): [at: number, times: number] {
  let top = 0;
  let most = values[0];
  let second = 0;
  for (let at = 1; at < values.length; at++) {
    const value = values[at];
    if (value > most) {
      second = Math.max(second, most);
      most = value;
      top = at;
    } else if (value > second) second = value;
  }
  return [top, second > 0 ? Math.floor(most / second) : 0];
}

function outlier(draft: Draft): string[] {
  const { places, routes } = draft.network;
  const { cost, from, to } = routes;
  const [top, times] = standOut(cost);
  if (cost.length < FEWEST_ROUTES || times < TIMES_ANY_OTHER || FILLER.test(String(cost[top]))) return [];
  const cell = sourceOf(draft, { field: "cost", route: top })?.[1];
  return [
    `The cost from ${places[from[top]].name} to ${places[to[top]].name}${cell ? bracketed(cell) : ""} is ` +
      `${formatNumber(times)} times any other. Check its decimal point, or type x to close the route.`,
  ];
}

/** Many systems write 0 for no limit. */
function zeroCapacities(draft: Draft): string[] {
  const { capacity } = draft.network.routes;
  const zeros = capacity?.reduce((count, most) => count + Number(most === 0), 0) ?? 0;
  if (!capacity || !draft.rows || zeros < 2 || capacity.some(Number.isNaN)) return [];
  const cell = sourceOf(draft, { field: "capacity", route: capacity.indexOf(0) })?.[1];
  return [
    `${formatNumber(zeros)} routes have a capacity of 0${cell ? bracketed(cell, "first at ") : ""}, which closes them. For no limit, clear the cell.`,
  ];
}

function testRecords({ suppliers, consumers }: Draft): string[] {
  const found = [suppliers, consumers].flatMap(({ labels, aliases, quantities, cells }) => {
    const marked = new Map<number, string>();
    // The name beside a code says as much as the code.
    const others = aliases.filter(({ own, weak }) => own && !weak).map(({ texts }) => texts);
    for (const texts of [...others, labels]) {
      const doubtful = [...texts.entries()].filter(
        ([at, text]) => quantities[at] > 0 && MAY_BE_OFF.test(text),
      );
      // Where many have one, it is their way of naming.
      const areAsidesRare =
        doubtful.filter(([, text]) => /[)\]]$/.test(text)).length * ONE_IN <= texts.length;
      // A status beside the labels has its own warning.
      const isOff = (text: string): boolean =>
        TEST_RECORD.test(keyOf(text)) || (texts === labels && saysOff(text));
      for (const [at, text] of doubtful)
        if (isOff(text) || (areAsidesRare && ASIDE.test(text))) marked.set(at, text);
    }
    return [...marked].map(([at, text]) => quote(text) + bracketed(cells[at]));
  });
  if (found.length === 0) return [];
  return [
    `${listNames(found, 4)} ${found.length > 1 ? "were" : "was"} planned like any other place. To leave one out, set its quantity to 0.`,
  ];
}

/** A supply may well be a huge number that stands for no limit, but a demand cannot. */
function hugeDemand({ consumers: { labels, quantities, cells } }: Draft): string[] {
  const [top, times] = standOut(quantities);
  if (quantities.length < FEWEST_CONSUMERS || times < TIMES_ANY_DEMAND) return [];
  return [
    `The demand of ${labels[top]}${bracketed(cells[top])} is ${formatNumber(times)} times any other. Check that it is a quantity.`,
  ];
}

/** The inputs that stand on a sheet whose name sets it aside. */
export function asideWarnings(inputs: Input[]): string[] {
  const sheets = new Set(
    inputs.flatMap(({ name, area }) => (MAIN_INPUTS.includes(name) && area ? area.sheet : [])),
  );
  return [...sheets]
    .filter((sheet) => (saysOff(sheet) && !/^scrap/i.test(sheet)) || SET_ASIDE.test(keyOf(sheet)))
    .map(
      (sheet) =>
        `The model was read from the sheet ${quoteSheet(sheet)}, whose name says that it may not hold. If it does, rename it.`,
    );
}

export function slipWarnings(draft: Draft): string[] {
  return [...outlier(draft), ...zeroCapacities(draft), ...hugeDemand(draft), ...testRecords(draft)];
}
