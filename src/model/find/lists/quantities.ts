/** Which columns of a list of suppliers or consumers hold its quantities and its labels. */
import { indices } from "../../../workbook/block";
import { isEndless, roughNumber } from "../../../workbook/cells";
import { unitIn } from "../../audit/units/measures";
import type { BoundList, Column, Meaning } from "../../binding";
import { mentions } from "../../words/labels";
import { countKnown, holdsNumbers, isFree, isSerial, looksLikeCodes, mayLabel } from "./columns";
import { Header } from "../../words/header";

export type Side = "Supply" | "Demand";
export const SIDES: Side[] = ["Supply", "Demand"];

/** Whether a column's header says that it holds this side's quantities. */
export function isHeadedAs({ meaning, header }: Column, side: Side): boolean {
  if (side === "Demand") return meaning === "demand";
  return meaning === "supply" || (/capacity/i.test(meaning) && /[ck]apa[czs]|suppl|avail/i.test(header));
}

const SHORTEST_ORDER_NUMBER = 100_000;

function areLongCodes(column: Column): boolean {
  return (
    looksLikeCodes(column) &&
    column.values.some((value) => Number(value) >= SHORTEST_ORDER_NUMBER && Number(value) % 100 !== 0)
  );
}

/** Without its accent, "Commandé" is "Commande", which heads the orders' numbers. */
function areOrderNumbers(column: Column): boolean {
  return areLongCodes(column) && column.values.length > 2 && /^command/i.test(column.header);
}

const WEIGHTS = ["kg", "100 kg", "lb", "cwt", "tonnes"];
const VAGUE: Meaning[] = ["unknown", "someCapacity", "capacity", "currentPlan"];

function areEqual({ body }: BoundList, a: Column, b: Column): boolean {
  return body.column(a.at).every((value, row) => value === body.at(row, b.at));
}

/** Where the rates are for each pallet or pack, what the goods weigh is not what is counted. */
function isOnlyWeight(header: string, rate: string): boolean {
  const per = new Header(rate).per?.text.match(/\p{L}+/u)?.[0];
  const { text } = new Header(header);
  return (
    per !== undefined &&
    /weight|gewicht|poids|peso/.test(text) &&
    !text.includes(per) &&
    !WEIGHTS.includes(unitIn(rate) ?? "")
  );
}

const [FEWEST_LINES, LINES_SAMPLED] = [4, 50];

/** Whether a column with cents is a whole one at some price. */
function isWorthOf({ body }: BoundList, worth: Column, count: Column): boolean {
  if (worth.holds !== "fractions" || count.holds !== "whole") return false;
  const prices = indices(Math.min(body.height, LINES_SAMPLED))
    .map((row) => roughNumber(body.at(row, worth.at)) / roughNumber(body.at(row, count.at)))
    .filter(Number.isFinite);
  const isMoney =
    !unitIn(worth.header) &&
    (new Header(worth.header).has("total", "currency") || /amount|amt/i.test(worth.header));
  return (
    isMoney &&
    prices.length >= FEWEST_LINES &&
    prices.every((price) => Math.abs(price / prices[0] - 1) < 0.01)
  );
}

/**
 * The columns that could be the quantities; none if every header says something else. `units` are the headers of
 * the cost and of the other side's quantities, which may say what goods are counted in.
 */
export function quantityCandidates(list: BoundList, side: Side, units: string[] = []): Column[] {
  const free = list.columns.filter(isFree);
  const numbers = free.filter((column) => holdsNumbers(column) || column.values.some(isEndless));
  const listed =
    numbers.length > 1
      ? numbers.filter(
          (column) => column.meaning !== "unknown" || !(isSerial(column) || areLongCodes(column)),
        )
      : numbers;
  const amounts = listed.filter((column) => !listed.some((other) => isWorthOf(list, column, other)));
  // "Order" heads quantities or references, and "Stock level" could be anything.
  const isHinted = (column: Column): boolean =>
    mentions(column.header, side === "Supply" ? "supply" : "demand") &&
    !isSerial(column) &&
    !looksLikeCodes(column);
  const said = amounts.filter(
    (column) =>
      (isHeadedAs(column, side) && !areOrderNumbers(column)) ||
      (column.meaning === "unknown" && isHinted(column)),
  );
  // Beside a Qty, an Amount with cents is what the line is worth.
  const hasQuantity = amounts.some(({ meaning }) => meaning === "quantity");
  const counted = amounts.filter(
    ({ meaning, header, holds }) =>
      meaning === "quantity" || (/^amount$/i.test(header) && !(hasQuantity && holds === "fractions")),
  );
  // Quantities that are mistyped, or not yet typed, get their faults: no other column stands in for them.
  const spoilt = free.filter(
    (column) =>
      isHeadedAs(column, side) &&
      column.holds !== "dates" &&
      !areOrderNumbers(column) &&
      (column.holds === "nothing" || column.keys.some((key) => /^\W*\d/.test(key))),
  );
  const unit = units.map(unitIn).find(Boolean);
  const inUnit = [...said, ...counted].filter(({ header }) => unit && unitIn(header) === unit);
  const guesses = amounts.filter(({ meaning }) => VAGUE.includes(meaning));
  // A column that is not known is no surer than one that was ruled out by a word.
  const vague =
    guesses.length > 0 ? amounts.filter((column) => guesses.includes(column) || isHinted(column)) : [];
  let found = [said, spoilt, counted, vague].find((columns) => columns.length > 0) ?? [];
  // What has been shipped already is no surer than a column that is not known.
  if (found === counted && counted.every(({ header }) => new Header(header).has("otherwise")))
    found = [...counted, ...vague];
  // A header with words that are not known is believed only if the numbers bear it out.
  if (
    found === said &&
    said.every(
      (column) =>
        looksLikeCodes(column) && !new Header(column.header).only("supply", "demand", "capacity", "quantity"),
    )
  )
    found = [...said, ...counted, ...vague.filter((column) => !said.includes(column))];
  if (inUnit.length === 1 && found.includes(inUnit[0])) {
    // The same quantity in several units.
    const isOtherUnit = (column: Column): boolean =>
      unitIn(column.header) !== undefined || /weight|volume/i.test(column.header);
    found = found.filter((column) => column === inUnit[0] || !isOtherUnit(column));
  } else if (
    inUnit.length === 1 &&
    !found.every((column) => new Header(column.header).only("supply", "demand", "capacity"))
  )
    found = [...found, ...inUnit];
  // "Demand 2024 (actual)" is a record, where another is there to be planned.
  const ahead = found.filter(({ header }) => !/20\d\d.*\bactuals?\b/i.test(header));
  if (ahead.length > 0) found = ahead;
  const counts = found.filter(({ header }) => !isOnlyWeight(header, units[0] ?? ""));
  if (counts.length > 0) found = counts;
  if (found.some(({ header }) => /\bmax/i.test(header)) && side === "Demand")
    found = amounts.filter(
      (column) =>
        found.includes(column) || (/minimum/i.test(column.meaning) && mentions(column.header, "demand")),
    );
  return found.filter((column, at) => at === 0 || !areEqual(list, column, found[0]));
}

/** The columns that could be the labels: those with most of the `known` places. Twins count as one. */
export function labelCandidates(list: BoundList, known: Set<string>, quantity = Infinity): Column[] {
  const matching = list.columns.filter((column) => {
    const count = mayLabel(column) && !column.role && !column.ignored ? countKnown(column, known) : 0;
    return count > 0 && (column.holds !== "whole" || count * 2 >= column.keys.length);
  });
  // Of equals, the nearest on the left.
  const distance = ({ at }: Column): number => (at < quantity ? -at : at);
  const isVague = (column: Column): number =>
    Number(column.holds === "whole" && !["from", "to", "place"].includes(column.meaning));
  const [first, ...rest] = matching.sort(
    (a, b) =>
      countKnown(b, known) - countKnown(a, known) || isVague(a) - isVague(b) || distance(a) - distance(b),
  );
  if (!first) return [];
  // Sold-to and Ship-to draw on the same places, and differ on some lines.
  const places = new Set(first.keys);
  const rivals = rest.filter(
    (other) =>
      other.meaning === first.meaning &&
      !isVague(other) &&
      countKnown(other, places) * 2 > other.keys.length &&
      other.ids.some(
        (id, row) =>
          id >= 0 &&
          first.ids[row] >= 0 &&
          other.keys[id] !== first.keys[first.ids[row]] &&
          known.has(other.keys[id]),
      ),
  );
  return [first, ...rivals];
}
