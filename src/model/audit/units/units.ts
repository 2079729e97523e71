/** Warns where the numbers that the model uses are not in one unit or one currency, or its costs are not of one unit. */
import { formatNumber, listNames } from "../../../solver/words";
import { labelOf, quote } from "../../../workbook/cells";
import { isMoney, meaningOf } from "../../words/meaning";
import { bracketed } from "../../findings";
import type { Input, InputName } from "../../model";
import type { Draft } from "../../read/draft";
import {
  LOADS,
  areMixed,
  basisIn,
  batchIn,
  currencyIn,
  isPerDistance,
  periodIn,
  scaleIn,
  unitIn,
} from "./measures";
import type { Table } from "../search/tables";
import { type Headed, MONEY, QUANTITIES, RATES, type Statement, statementsOf } from "./statements";

/** Totals this far apart are more often in different units than meant. */
const TIMES_APART = 200;
const STAND_IN = /^(9{4,}|10{4,})$/;

/** "kg in "Supply (kg)" (Plan!E2:E3) and tonnes in …", if the statements differ. */
function clash(
  statements: Statement[],
  read: (statement: Statement) => string | undefined,
): { kinds: string[]; text: string } {
  const first = new Map<string, string>();
  for (const statement of statements) {
    const kind = read(statement);
    if (kind && !first.has(kind)) first.set(kind, statement.where);
  }
  const places = [...new Set(first.values())];
  const kindsAt = (where: string): string[] =>
    [...first].filter(([, at]) => at === where).map(([kind]) => kind);
  return {
    kinds: [...first.keys()],
    text: listNames(places.map((where) => `${listNames(kindsAt(where))} in ${where}`)),
  };
}

function isLikeCurrency({ text, isCurrency = false }: Statement): boolean {
  return isCurrency || /^(\p{L}{1,3}\.?|\d{3})$/u.test(text.trim());
}

function totalsApart(inputs: Input[], quantities: number[]): string | null {
  const [supply, demand] = ["Supply", "Demand"].map((name) => inputs.find((input) => input.name === name));
  const [has, needs] = [supply?.total ?? 0, demand?.total ?? 0];
  const times = Math.max(has / needs, needs / has);
  if (!(times >= TIMES_APART && times < Infinity)) return null;
  const isAmple =
    has > needs &&
    (new Set(quantities).size === 1 ||
      quantities.some((quantity) => quantity < needs || STAND_IN.test(String(quantity))));
  if (isAmple) return null;
  const [more, less] = (has > needs ? [supply, demand] : [demand, supply]).map(
    (input) => `${input!.name}${input!.area ? bracketed(input!.area) : ""}`,
  );
  return `${more} adds up to ${formatNumber(Math.round(times))} times ${less}. Check that they are in the same unit.`;
}

export function unitWarnings(
  headed: Headed[],
  inputs: Input[],
  tables: Table[],
  { suppliers, consumers, routeColumns = [] }: Draft,
): string[] {
  const carriers = [...new Set(routeColumns.find(({ identifies }) => identifies)?.values)].map(labelOf);
  const said = statementsOf(headed, tables, {
    "the places' labels": [...suppliers.labels, ...consumers.labels],
    "the carriers' names": carriers,
  });
  const of = (names: InputName[]): Statement[] => said.filter(({ input }) => names.includes(input));
  const warnings: string[] = [];

  const perDistance = of(RATES).find(({ text, isValue }) => isPerDistance(isValue ? `/${text}` : text));
  if (perDistance) {
    const name =
      perDistance.input === "Cost" && tables.some(({ about, isList }) => isList && about[0] === "route")
        ? "RouteCost"
        : perDistance.input;
    warnings.push(
      `${perDistance.where} gives a rate per ${/mi(le)?s?\b/i.test(perDistance.text) ? "mile" : "km"}, but it was taken as what one unit costs for the whole route. ` +
        `Multiply it by the distance, and name the product ${name}.`,
    );
  }

  const batched = of(RATES).find(({ text }) => batchIn(text));
  if (batched)
    warnings.push(
      `${batched.where} is for ${batchIn(batched.text)} units, but was taken as the cost of one. Divide it.`,
    );
  const currencies = clash(of(MONEY), (each) =>
    each.isOther && isLikeCurrency(each) ? each.text.trim() : currencyIn(each.text),
  );
  if (areMixed(currencies.kinds))
    warnings.push(
      `The costs are in different currencies: ${currencies.text}. None was converted. Give them all in one.`,
    );

  const units = clash(of([...QUANTITIES, ...RATES]), (each) => {
    const { text, isValue, isOther } = each;
    const isRate = RATES.includes(each.input);
    if (isOther && !(isRate && isLikeCurrency(each))) return quote(text.trim());
    return isRate && !isValue ? basisIn(text) : unitIn(text);
  });
  const periods = clash(of(QUANTITIES), ({ text }) => periodIn(text));
  const scales = clash(
    of(["Supply", "Demand"]).filter(({ isValue }) => !isValue),
    ({ text }) => scaleIn(text) ?? "ones",
  );
  const mixed = [units, periods, scales].find(({ kinds }) => kinds.length > 1);
  const truck = tables
    .flatMap(({ series }) => series)
    .find(
      ({ header }) =>
        /payload|(truck|vehicle) (cap|size)|per (truck|load)$/i.test(header) && !isMoney(meaningOf(header)),
    );
  if (mixed)
    warnings.push(
      `The numbers are in different units: ${mixed.text}. None was converted. Give them all in one.`,
    );
  else if (units.kinds[0] === LOADS && truck && !of(QUANTITIES).some(({ text }) => unitIn(text))) {
    warnings.push(
      `The costs are for whole ${units.text}, but were taken as those of one unit. Divide them by ${quote(truck.header)}.`,
    );
  } else if (of(["Supply", "Demand"]).filter(({ text }) => unitIn(text)).length < 2) {
    const apart = totalsApart(inputs, suppliers.quantities);
    if (apart) warnings.push(apart);
  }
  return warnings;
}
