/** Which columns of a route list hold its cost, its limits and its other amounts. */
import { indices } from "../../../workbook/block";
import { labelOf, nearlyEqual, quote, roughNumber } from "../../../workbook/cells";
import type { CellValue } from "../../../workbook/source";
import { type BoundList, type Column, type Meaning, columnFor } from "../../binding";
import type { Ranges } from "../../findings";
import type { RouteRole } from "../../model";
import { type Chooser, assign } from "./choices";
import { holdsNumbers, isFree, isSerial, looksLikeCodes } from "./columns";
import { meaningOf } from "../../words/meaning";
import { Header } from "../../words/header";

const LINES_SAMPLED = 50;

function sample({ body }: BoundList): number[] {
  return indices(Math.min(body.height, LINES_SAMPLED));
}

/** Whether its cells show a currency, by their format or as text. */
function showsMoney(list: BoundList, { at }: Column): boolean {
  return sample(list).some((row) => {
    const value = list.body.at(row, at);
    const shown =
      typeof value === "number" ? list.body.format(row, at)?.replace(/\[\$(-\w+\])?/g, "[") : labelOf(value);
    return new Header(shown ?? "").has("currency");
  });
}

/** Whether `total` is `rate` and more, rather than `rate` times a quantity. */
function addsTo(list: BoundList, total: Column, rate: Column, numbers: Column[]): boolean {
  if (new Header(total.header).per) return true;
  const at = (row: number, column: Column): number => roughNumber(list.body.at(row, column.at)) || 0;
  const rows = sample(list).filter((row) => at(row, rate) !== 0);
  const isProduct = (factor: Column): boolean =>
    rows.every((row) => Math.abs(at(row, total) - at(row, rate) * at(row, factor)) < 0.01);
  if (
    rate.meaning === "rate" &&
    numbers.some((other) => other !== total && other !== rate && isProduct(other))
  )
    return false;
  return (
    rows.every((row) => at(row, total) >= at(row, rate) && at(row, total) < 4 * at(row, rate)) &&
    !rows.every((row) => nearlyEqual(at(row, total), at(row, rate)))
  );
}

function mayBePrice({ holds, header, meaning }: Column): boolean {
  return (
    holds === "fractions" &&
    (meaning === "quantity" || new Header(header).unknown.length > 0 || isForEachUnit({ holds, header }))
  );
}

/** It has cents, and is headed as so much for each unit of the goods, and as no part of a cost. */
function isForEachUnit({ holds, header }: Pick<Column, "holds" | "header">): boolean {
  const words = new Header(header);
  const before = new Header(words.text.slice(0, -(words.per?.text.length ?? 0)));
  return (
    holds === "fractions" &&
    words.per?.has("time", "period", "distance", "vehicle") === false &&
    !before.has(
      "extra",
      "charge",
      "minimum",
      "capacity",
      "fixed",
      "quantity",
      "distance",
      "time",
      "remark",
      "share",
    )
  );
}

/** Those that could be a cost, where no header says that it is one. */
const POSSIBLE: Meaning[] = ["ratePerDistance", "totalCost", "money", "distance", "time", "unknown"];

/** The columns that could be the cost of one unit; none if every header says something else. */
export function costCandidates(list: BoundList, maximises: boolean): Column[] {
  const free = list.columns.filter(isFree);
  const numbers = free.filter(holdsNumbers);
  const headed = (meaning: Meaning): Column[] => numbers.filter((column) => column.meaning === meaning);
  const profits = headed("profit");
  // A bare "Fee" or "EUR" gives way to a "Cost".
  const isPlainer = ({ header }: Column): boolean =>
    new Header(header).has("cost") || new Header(header).per !== null;
  const isPlain = (column: Column): boolean =>
    isPlainer(column) && new Header(column.header).only("cost", "currency", "quantity");
  // A "Freight agreement" has a number too.
  const isReference = (column: Column): boolean => !isPlain(column) && looksLikeCodes(column);
  const priced = headed("rate").filter((column, _, all) => all.every(isSerial) || !isSerial(column));
  const rates = priced.some(isPlain)
    ? priced.filter((column) => isPlainer(column) && !isReference(column))
    : priced;
  if (profits.length > 0 && (maximises || rates.length === 0))
    return [...profits, ...(maximises ? rates : [])];
  if (rates.length > 0) {
    // "Cost" beside "Unit cost" is that of a whole line.
    const whole = rates.filter(({ header }) => /^(line )?costs?\W*$/i.test(header));
    const each = rates.filter(
      ({ header }) =>
        /unit|per |\//i.test(header) && !/price/i.test(header) && new Header(header).has("cost"),
    );
    const plain = each.length === 1 && each.length + whole.length === rates.length ? each : rates;
    const totals = headed("totalCost").filter((total) => addsTo(list, total, plain[0], numbers));
    // A header with words that are not known is believed only if no other column looks as much like a cost.
    const isUnclear = ({ header }: Column): boolean =>
      !new Header(header).only("cost", "charge", "currency", "quantity");
    const isRival = (column: Column): boolean =>
      plain.every(looksLikeCodes)
        ? POSSIBLE.includes(column.meaning)
        : column.holds === "fractions" &&
          (column.meaning === "unknown" ||
            /\b(each|apiece)\b/i.test(column.header) ||
            (column.meaning === "money" &&
              !new Header(column.header).has("extra", "charge", "minimum", "capacity", "fixed")));
    const rivals = plain.every(isUnclear)
      ? numbers.filter((column) => !plain.includes(column) && isRival(column))
      : [];
    return [...plain, ...totals, ...rivals];
  }
  // Costs that are mistyped, or not yet typed, get their faults: no other column stands in for them.
  const spoilt = free.filter(
    ({ meaning, holds, keys }) =>
      meaning === "rate" && (holds === "nothing" || keys.some((key) => /^\W*\d/.test(key))),
  );
  // Where no header is plainly a cost, one that only mentions it is not ruled out.
  const mentionsCost = (column: Column): boolean =>
    new Header(column.header).has("cost") &&
    !looksLikeCodes(column) &&
    !/\b(cent(er|re)|id|code)\b/i.test(column.header);
  const possible = numbers.filter((column) => POSSIBLE.includes(column.meaning) || mentionsCost(column));
  const amounts = possible.length > 1 ? possible.filter((column) => !isSerial(column)) : possible;
  if (spoilt.length > 0) return spoilt;
  const money = amounts.filter(
    (column) =>
      ["ratePerDistance", "totalCost", "money"].includes(column.meaning) ||
      mentionsCost(column) ||
      showsMoney(list, column),
  );
  const isOnlyMoney =
    money.length === 1 && (money[0].meaning === "unknown" || /all.in/i.test(money[0].header));
  const isPerDistance =
    money.length === 1 &&
    money[0].meaning === "ratePerDistance" &&
    !amounts.some(({ meaning }) => meaning === "unknown");
  if (isOnlyMoney || isPerDistance) return money;
  const others = amounts.filter(({ meaning }) => meaning !== "distance" && meaning !== "time");
  // A distance stands in for the cost only where nothing else could be a price, whatever a word of its header says.
  if (others.length === 0 && amounts.length > 0)
    others.push(...numbers.filter((column) => !amounts.includes(column) && mayBePrice(column)));
  return others.length === 1 && amounts.length > 0 && isForEachUnit(others[0])
    ? others
    : [...new Set([...amounts, ...others])];
}

const OPTIONAL: [RouteRole, Meaning, string][] = [
  ["RouteCapacity", "capacity", "the most that each route can carry"],
  ["RouteMinimum", "minimum", "the least that each route must carry"],
  ["RouteFixedCost", "fixedCost", "what it costs to use each route at all"],
  ["RouteMinimumIfUsed", "minimumIfUsed", "the least that a route carries if it is used"],
  ["RouteCurve", "curve", "each route's curve"],
  ["CurrentPlan", "currentPlan", "today's quantities"],
];

function askOfLimit(chooser: Chooser, column: Column): void {
  const isMost = column.meaning === "someCapacity";
  const roles = OPTIONAL.filter(([role]) =>
    isMost ? role === "RouteCapacity" : role.startsWith("RouteMinimum"),
  );
  chooser.ask([column], `Is ${quote(column.header)} ${roles[0][2]}, in the units of Supply and Demand?`, [
    ...roles.map(([role, , what]) => chooser.role(column, role, `It is ${what}`)),
    chooser.role(column, null, "Ignore it"),
  ]);
}

export function bindAmounts(chooser: Chooser, maximises: boolean): void {
  const { list } = chooser;
  if (!columnFor(list, "RouteCost")) {
    const found = costCandidates(list, maximises);
    const any = list.columns.filter((column) => !column.role && holdsNumbers(column));
    chooser.settle("RouteCost", "the cost of one unit", found.length > 0 ? found : any, found.length > 0);
  }
  for (const column of list.columns.filter(isFree)) {
    if (/capacity|minimum/i.test(column.meaning) && showsMoney(list, column)) column.meaning = "money";
    if (column.meaning === "carrier" && column.holds !== "fractions") assign(column, "RouteCarrier", "sure");
  }
  for (const [role, meaning, what] of OPTIONAL) {
    if (columnFor(list, role)) continue;
    const found = list.columns.filter(
      (column) =>
        isFree(column) && column.meaning === meaning && column.holds !== "flags" && column.holds !== "dates",
    );
    // A Curve with no formula in it is something else, such as a class.
    if (
      role === "RouteCurve" &&
      !found.some(({ keys }) => keys.some((key) => /(^|[^a-z])[yw]\b|\d ?[*^]|[*^] ?\d/.test(key)))
    )
      continue;
    // Today's plan changes no result, so it is not worth a question.
    if (found.length === 1 || (found.length > 1 && role !== "CurrentPlan")) chooser.settle(role, what, found);
  }
}

/** "Lane capacity (beams)" is a plain limit where the supply and the demand are headed as beams. */
function countsGoods({ header }: Column, [, ...quantities]: string[]): boolean {
  const { text, unknown } = new Header(header);
  const goods = unknown.filter((word) =>
    quantities.every((other) => new Header(other).unknown.includes(word)),
  );
  return goods.length === 1 && ["capacity", "minimum"].includes(meaningOf(text.replace(goods[0], "units")));
}

/** Asks of each column that may be a limit, unless it is too high to matter. `ranges` are the other inputs, and `units` their headers. */
export function askOfLimits(chooser: Chooser, ranges: Ranges, units: string[]): void {
  const { list } = chooser;
  const numbersIn = (cells: CellValue[]): number[] =>
    cells.map(roughNumber).filter((value) => !Number.isNaN(value));
  const isIdle = ({ at, meaning }: Column): boolean => {
    const limits = numbersIn(list.body.column(at));
    if (meaning === "someMinimum") return limits.every((limit) => limit === 0);
    const orders = ranges.Demand?.block;
    const demand =
      orders &&
      numbersIn(indices(orders.height).flatMap((row) => orders.row(row))).reduce(
        (sum, each) => sum + each,
        0,
      );
    return limits.every((limit) => limit >= (demand ?? Infinity));
  };
  for (const column of list.columns.filter((each) => isFree(each) && holdsNumbers(each))) {
    const role =
      column.meaning === "someCapacity"
        ? "RouteCapacity"
        : column.meaning === "someMinimum" && "RouteMinimum";
    if (!role || columnFor(list, role) || ranges[role]) continue;
    if (countsGoods(column, units)) assign(column, role, "sure");
    else if (!isIdle(column)) askOfLimit(chooser, column);
  }
}
