/** Names that give cells a role which their own header speaks against. The names win, so the user is told. */
import { kindOf, labelOf, quote } from "../../workbook/cells";
import { type Binding, type Meaning, columnFor } from "../binding";
import { ENDS, plainness } from "../find/lists/ends";
import type { InputName } from "../model";
import { partNamed } from "../read/warehouses/table";
import { Header } from "../words/header";
import { isMoney, meaningOf } from "../words/meaning";
import { anyOf } from "../words/patterns";
import { cite } from "./search/tables";
import type { Headed } from "./units/statements";
import { DESCRIPTIVE } from "../words/descriptive";

const NO_AMOUNTS: Meaning[] = ["time", "distance", "date", "remark"];
const OF_PLACES: InputName[] = [
  "SupplierUnitCost",
  "SupplierFixedCost",
  "SupplierWarehouses",
  "ConsumerWarehouses",
];

const SELLS = /\b(selling|sales?|shelf|retail|list|resale) (price|value)|\b(worth|value)\b/;
const SETTINGS: InputName[] = ["SingleSource", "MaxOpen", "LotSize", "Objective"];
const OF_SETTINGS = anyOf(
  "single sole sourc* one only just split* open* size serve* every all may can be is are how many gets? objective goal aim sense or mini* maxi* optimi*",
);

/** A column may have been chosen on the screen for it, whatever its words. A grid is named only by hand. */
function isNoLimit(header: string, isGrid: boolean): boolean {
  const [words, meaning] = [new Header(header), meaningOf(header)];
  if (
    isGrid &&
    (words.has("capacity", "minimum", "allotment") || /\b(most|least|up to|ceiling|floor)/.test(words.text))
  )
    return false;
  return (
    isMoney(meaning) ||
    NO_AMOUNTS.includes(meaning) ||
    /\btare\b/.test(words.text) ||
    (isGrid && words.unknown.length > 1)
  );
}

/** An unknown word, such as Milling, may well head a cost. */
function isNoCost(header: string): boolean {
  const [words, meaning] = [new Header(header), meaningOf(header)];
  if (words.has("profit") || SELLS.test(words.text)) return true;
  if (isMoney(meaning) || words.per || partNamed(header) || /open|fix|once/.test(words.text)) return false;
  const countsThings = /^(quantity|\w+s) (on|at|in|of)\b|^quantity \w+s$/.test(words.text);
  return (
    NO_AMOUNTS.includes(meaning) || countsThings || words.has("label") || words.text.search(DESCRIPTIVE) >= 0
  );
}

function crossedEnds({ lists }: Binding): string[] {
  const [from, to] = ENDS.map(({ role }) => columnFor(lists.Routes, role));
  if (!from || !to || from.meaning !== "to" || to.meaning !== "from" || plainness(from) + plainness(to) < 4)
    return [];
  return [
    `Goods were taken to go from ${quote(from.header)} to ${quote(to.header)}, as the names say. If they go the other way, swap RouteFrom and RouteTo.`,
  ];
}

/** A setting's cell has its label on the left. */
function misnamedSettings({ ranges }: Binding, used: InputName[]): string[] {
  return SETTINGS.filter((input) => used.includes(input)).flatMap((input) => {
    const block = ranges[input]?.block;
    const label = block && block.height * block.width === 1 ? labelOf(block.at(0, -1)) : "";
    const { unknown } = new Header(new Header(label).text.replace(OF_SETTINGS, ""));
    if (!block || unknown.length < 2 || !/^[ -~]+$/.test(label)) return [];
    return `${input} was taken from the cell labelled ${cite({ header: label, area: block.area })}. If that is something else, rename it; if not, label it ${input}.`;
  });
}

/** `used` are the names of the inputs that the model has. */
export function misnamed(binding: Binding, headed: Headed[], used: InputName[]): string[] {
  const ofRoutes = headed.filter(({ input, block }) => input.startsWith("Route") && block.width === 1);
  const ofPlaces = OF_PLACES.filter((input) => used.includes(input)).flatMap((input): Headed[] => {
    const block = binding.ranges[input]?.block;
    const above = block?.width === 1 && block.height > 1 ? block.at(-1, 0) : "";
    return block && kindOf(above) === "word" ? [{ input, block, header: labelOf(above) }] : [];
  });
  const ofGrids = headed.flatMap((each) => {
    const corner =
      each.input.startsWith("Route") && each.block.width > 1 ? labelOf(each.block.at(-1, -1)) : "";
    return /^[ -~]+$/.test(corner) && !/[\\/]/.test(corner) ? { ...each, header: corner } : [];
  });
  const doubts = [...ofRoutes, ...ofGrids, ...ofPlaces].flatMap(
    ({ input, header, block: { area, width } }) => {
      const isLimit = input === "RouteCapacity" || input === "RouteMinimum";
      // What a lost sale would have earned is its cost.
      if (input === "ConsumerWarehouses" && isMoney(meaningOf(header))) return [];
      if (!(isLimit ? isNoLimit(header, width > 1) : isNoCost(header))) return [];
      const [what, word] = isLimit
        ? ["a quantity on each route", input.slice("Route".length)]
        : ["a cost", input.endsWith("FixedCost") ? "Fixed cost" : "Cost per unit"];
      return `${cite({ header, area })} does not look like ${what}, but is named ${input}. If that is right, head it ${word}.`;
    },
  );
  return [...crossedEnds(binding), ...misnamedSettings(binding, used), ...doubts];
}
