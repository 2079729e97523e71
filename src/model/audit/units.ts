/** Warns where the numbers that the model uses are not in one unit or one currency, or its costs are not of one unit. */
import { formatNumber, listNames } from "../../solver/words";
import { type Block, indices } from "../../workbook/block";
import { isBlank, kindOf, labelOf, quote } from "../../workbook/cells";
import type { Area } from "../../workbook/source";
import type { Binding } from "../binding";
import { meaningOf } from "../find/lists/headers";
import { bracketed } from "../findings";
import type { Input, InputName } from "../model";
import { isMoney } from "./concerns";
import {
  LOADS,
  areMixed,
  basisIn,
  batchIn,
  currencyIn,
  isPerDistance,
  literalsOf,
  periodIn,
  scaleIn,
  unitIn,
} from "./measures";
import { type Series, type Table, cite } from "./series";

/** Words that go with an input's numbers: a header, a number format, or a value in a column of units. */
interface Statement {
  input: InputName;
  text: string;
  /** Where they stand, in words. */
  where: string;
  isValue?: boolean;
}

const QUANTITIES: InputName[] = ["Supply", "Demand", "RouteCapacity", "RouteMinimum"];
const RATES: InputName[] = ["Cost", "InboundCost", "OutboundCost", "SupplierUnitCost"];
const MONEY: InputName[] = [...RATES, "SupplierFixedCost", "RouteFixedCost"];
const LONGEST_TITLE = 70;
const FORMATS_SAMPLED = 5000;
/** Totals this far apart are more often in different units than meant. */
const TIMES_APART = 200;
const STAND_IN = /^(9{4,}|10{4,})$/;

/** The words over a column or before a row. A grid has a corner, and titles. */
function headingOf(block: Block, isGrid: boolean): string {
  const way = block.width > block.height && !isGrid ? block.turned() : block;
  const word = (row: number, column: number): string => {
    const value = way.at(row, column);
    return kindOf(value) === "word" && labelOf(value).length <= LONGEST_TITLE ? labelOf(value) : "";
  };
  if (isGrid) {
    const titles = [word(-1, -1), word(-2, -1), word(-2, 0), word(-3, -1), word(-3, 0)];
    return titles.find((title) => isMoney(meaningOf(title))) ?? "";
  }
  // A tableau's margin is headed at the far side of the grid only through its own first cell.
  const [own, above] = [word(-1, 0), word(-2, 0)];
  if (block.height === 1 && block.width === 1)
    return [own, word(0, -1)].find((text) => meaningOf(text) !== "unknown") ?? "";
  return /^[([]/.test(own) || own === "" ? `${above} ${own}`.trim() : own;
}

function formatsOf(block: Block): string[] {
  const formats = new Set<string | undefined>();
  const rows = Math.min(block.height, Math.ceil(FORMATS_SAMPLED / block.width));
  for (const row of indices(rows))
    for (let column = 0; column < Math.min(block.width, FORMATS_SAMPLED); column++)
      if (typeof block.at(row, column) === "number") formats.add(block.format(row, column));
  return [...new Set([...formats].map((format) => literalsOf(format ?? "")))].filter(
    (text) => text.trim() !== "",
  );
}

/** An input's cells, and what heads them. */
interface Headed {
  input: InputName;
  block: Block;
  header: string;
}

export function headedInputs({ ranges, lists }: Binding, inputs: Input[]): Headed[] {
  return [...QUANTITIES, ...MONEY].flatMap((input) => {
    const role = input === "Cost" ? "RouteCost" : input;
    for (const list of Object.values(lists)) {
      const column = list.columns.find((each) => each.role === role);
      if (column)
        return [{ input, block: list.body.slice(0, column.at, list.body.height, 1), header: column.header }];
    }
    const [range, area] = [ranges[input], inputs.find(({ name }) => name === input)?.area];
    if (!range || !area) return [];
    const block = range.block.view(area);
    return [{ input, block, header: headingOf(block, /^(Cost|\w+boundCost|Route\w+)$/.test(input)) }];
  });
}

function inputOf({ about, series }: Table): InputName | undefined {
  if (!series.some(({ isUsed }) => isUsed)) return undefined;
  return ({ route: "Cost", supplier: "Supply", consumer: "Demand", depot: undefined } as const)[about[0]];
}

/** What the columns of units and of currencies say, in the tables that the model reads. */
function statedInColumns(tables: Table[]): Statement[] {
  return tables.flatMap((table) => {
    const owner = inputOf(table);
    return table.series.flatMap((series: Series) => {
      const texts = [...new Set(series.values.filter((value) => !isBlank(value)).map(labelOf))];
      if (!owner || series.isUsed || texts.length === 0) return [];
      const meaning = meaningOf(series.header);
      const are = (read: (text: string) => unknown): boolean =>
        ["unknown", "quantity"].includes(meaning) &&
        !/pack|equip/i.test(series.header) &&
        texts.every((text) => text.length < 16 && read(text));
      const isCurrency = meaning === "currency" || are((text) => /^\S{1,3}$/.test(text) && currencyIn(text));
      const isUnit =
        meaning === "unit" ||
        are(
          (text) =>
            (/^(per |\/|flat)/i.test(text) || owner !== "Cost") && (unitIn(text) ?? isPerDistance(text)),
        );
      const hasMoney =
        owner === "Supply" && table.series.some(({ isUsed, header }) => isUsed && isMoney(meaningOf(header)));
      if (!isUnit && !(isCurrency && (owner === "Cost" || hasMoney))) return [];
      return texts.map((text) => ({
        input: isCurrency ? "Cost" : owner,
        text: isCurrency ? (currencyIn(text.toUpperCase()) ?? text) : text,
        where: cite(series),
        isValue: true,
      }));
    });
  });
}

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
  supplies: number[],
): string[] {
  const said: Statement[] = headed.flatMap(({ input, block, header }) => {
    const at = (area: Area): string => (header ? cite({ header, area }) : `${input}${bracketed(area)}`);
    const formats = formatsOf(block).map((text) => ({
      input,
      text,
      where: `the format of ${at(block.area)}`,
      isValue: true,
    }));
    return [{ input, text: header, where: at(block.area) }, ...formats];
  });
  said.push(...statedInColumns(tables));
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
  const currencies = clash(of(MONEY), ({ text }) => currencyIn(text));
  if (areMixed(currencies.kinds))
    warnings.push(
      `The costs are in different currencies: ${currencies.text}. None was converted. Give them all in one.`,
    );

  const units = clash(of([...QUANTITIES, ...RATES]), ({ input, text, isValue }) =>
    RATES.includes(input) && !isValue ? basisIn(text) : unitIn(text),
  );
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
    const apart = totalsApart(inputs, supplies);
    if (apart) warnings.push(apart);
  }
  return warnings;
}
