/** Numbers that tell nothing new: they count the lines, or follow from those that the model uses. */
import { keyOf, nearlyEqual, roughNumber } from "../../../workbook/cells";
import { Header } from "../../words/header";
import { isMoney, meaningOf } from "../../words/meaning";
import { type Series, type Table, numbersOf } from "../search/tables";
import { isMultipleOf, isProductOf } from "./derived";

const [FEWEST_TO_SHOW, TIMES_THE_QUANTITY, TIMES_WITH_CENTS] = [7, 10, 2];
/** Where five repeats are expected, there is none in less than one case in a hundred. */
const SURE_TO_REPEAT = 5;
const LONG_LIST = 20;

/** Whether numbers only count the lines, or give their quantities over again. */
export function repeats(header: string, numbers: number[], quantities: number[]): boolean {
  const sorted = [...numbers].sort((a, b) => a - b);
  const isCount =
    new Header(header).unknown.length < 2 &&
    numbers.length > 2 &&
    sorted.every((value, at) => sorted[0] <= 1 && value === sorted[0] + at);
  return (
    isCount || numbers.every((value) => !value) || numbers.every((value, line) => value === quantities[line])
  );
}

/** Whole numbers that all differ, though they lie so close that amounts would almost surely repeat, number the lines. */
export function isRunningNumber(series: Series): boolean {
  const numbers = numbersOf(series);
  const repeatsByChance = numbers.length ** 2 / (2 * (Math.max(...numbers) - Math.min(...numbers)));
  return (
    repeatsByChance >= SURE_TO_REPEAT &&
    numbers.length >= LONG_LIST &&
    numbers.every(Number.isInteger) &&
    new Set(numbers).size === numbers.length
  );
}

/** What a line is worth, or weighs, goes with its own quantity and is far larger, or in exact step with it. */
export function isWorth(series: Series, { series: all }: Table, quantities: number[]): boolean {
  const own = all.find(({ role }) => role === "Supply" || role === "Demand");
  const [numbers, sizes] = [numbersOf(series), own ? numbersOf(own) : quantities];
  const ratios = numbers.flatMap((value, line) =>
    value === 0 && sizes[line] === 0 ? [] : value / sizes[line],
  );
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)];
  const hasCents = numbers.some((value) => !Number.isInteger(value));
  const isExact = hasCents && own !== undefined && isMultipleOf(series, own);
  // A tenth of each stock may well be set aside, so a small multiple must be headed as money.
  if (isExact && new Header(series.header).has("currency"))
    return ratios.length > FEWEST_TO_SHOW || least >= TIMES_WITH_CENTS;
  if (ratios.length <= FEWEST_TO_SHOW) return isExact && least >= TIMES_WITH_CENTS;
  return least >= (hasCents ? TIMES_WITH_CENTS : TIMES_THE_QUANTITY) && most <= 2 * least;
}

/** Whether a line adds up a grid beside it. */
export function addsUp(series: Series, { grids }: Table): boolean {
  const numbers = numbersOf(series);
  return grids.some(({ values }) =>
    values.every((row, line) =>
      nearlyEqual(
        numbers[line] || 0,
        row.reduce((sum: number, value) => sum + (roughNumber(value) || 0), 0),
      ),
    ),
  );
}

/** "Rate 2026" beside the "Rate 2027" that was chosen is an alternative to it, unless that year is past. */
function isOtherYear(series: Series, used: Series): boolean {
  const [a, b] = [series, used].map(({ header }) =>
    keyOf(header)
      .replace(/\b(fy)?(20)?\d\d\b(?![-–] ?\d)|\b[qh][1-4]\b|\b(new|current|next)\b/g, "")
      .trim(),
  );
  const [year, usedYear] = [series, used].map(({ header }) => Number(/\b20\d\d\b/.exec(header)?.[0]));
  const isOverdue = year > usedYear && usedYear < new Date().getFullYear();
  return !isOverdue && a === b && keyOf(series.header) !== keyOf(used.header) && !/\d/.test(a);
}

export function isAccountedFor(series: Series, table: Table, numeric: Series[], parts: Series[]): boolean {
  // What comes into a depot is what its plan sends out.
  const twins = table.series.filter(({ values }) =>
    values.every((value, line) => value === series.values[line]),
  );
  if (parts.includes(series) || twins.some((twin) => addsUp(twin, table))) return true;
  const isExtra = new Header(series.header).has("extra", "total");
  return table.series.some(
    (used) =>
      used.isUsed &&
      (isOtherYear(series, used) ||
        isProductOf(series, used, [...numeric, ...table.series.filter(({ isUsed }) => isUsed)]) ||
        ((used.role === "Supply" || used.role === "Demand") &&
          meaningOf(series.header) === "quantity" &&
          isMultipleOf(series, used)) ||
        (used.role === "RouteCost" &&
          !isExtra &&
          meaningOf(series.header) === "rate" &&
          isMoney(meaningOf(used.header)) &&
          isMultipleOf(series, used))),
  );
}
