/** What the workbook says that the inputs' numbers are in: their headers, their formats, and columns of units. */
import { type Block, indices } from "../../../workbook/block";
import { isBlank, kindOf, labelOf, quote } from "../../../workbook/cells";
import type { Area } from "../../../workbook/source";
import type { Binding } from "../../binding";
import { Header } from "../../words/header";
import { isMoney, meaningOf } from "../../words/meaning";
import { bracketed } from "../../findings";
import type { Input, InputName } from "../../model";
import { LOADS, basisIn, currencyIn, isPerDistance, literalsOf, periodIn, unitIn } from "./measures";
import { oddUnits } from "./odd-units";
import { type Series, type Table, cite } from "../search/tables";

/** Words that go with an input's numbers: a header, a number format, or a value in a column of units. */
export interface Statement {
  input: InputName;
  text: string;
  /** Where they stand, in words. */
  where: string;
  isValue?: boolean;
  /** It stands where a unit or a currency does, and differs from others there, so it counts though it is not known. */
  isOther?: boolean;
  /** It stands in a column of currencies. */
  isCurrency?: boolean;
}

export const QUANTITIES: InputName[] = ["Supply", "Demand", "RouteCapacity", "RouteMinimum"];
export const RATES: InputName[] = ["Cost", "InboundCost", "OutboundCost", "SupplierUnitCost"];
export const MONEY: InputName[] = [...RATES, "SupplierFixedCost", "RouteFixedCost"];
/** "T55" and "T-31-3100" are no tonnes. */
const REFERENCE = /^[^m]\d+$|\d\D+\d+\D+\d|\w-\d\d|(^| )[a-z]\d\d/i;
const SMALL_CHANGE = /\b(pence|cents?|ct|p)\b|¢/i;
const LONGEST_TITLE = 70;
const FORMATS_SAMPLED = 5000;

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
  const [own, above] = [word(-1, 0), word(-2, 0)];
  if (block.height === 1 && block.width === 1)
    return [own, word(0, -1)].find((text) => meaningOf(text) !== "unknown") ?? "";
  return /^[([]/.test(own) || own === "" ? `${above} ${own}`.trim() : own;
}

/** What the formats of its numbers print beside them; "" for those that print nothing. */
export function formatsOf(block: Block): string[] {
  const formats = new Set<string | undefined>();
  const rows = Math.min(block.height, Math.ceil(FORMATS_SAMPLED / block.width));
  for (const row of indices(rows))
    for (let column = 0; column < Math.min(block.width, FORMATS_SAMPLED); column++)
      if (typeof block.at(row, column) === "number") formats.add(block.format(row, column));
  return [...new Set([...formats].map((format) => literalsOf(format ?? "").trim()))];
}

/** An input's cells, and what heads them. */
export interface Headed {
  input: InputName;
  block: Block;
  header: string;
  /** The texts over its list. */
  titles?: string[];
}

export function headedInputs({ ranges, lists }: Binding, inputs: Input[]): Headed[] {
  return [...QUANTITIES, ...MONEY].flatMap((input) => {
    const role = input === "Cost" ? "RouteCost" : input;
    for (const list of Object.values(lists)) {
      const column = list.columns.find((each) => each.role === role);
      if (!column) continue;
      const block = list.body.slice(0, column.at, list.body.height, 1);
      // A row of units may stand under the headers.
      const unit = [0, -1]
        .map((row) => block.at(row, 0))
        .find(
          (value, at) =>
            kindOf(value) === "word" && labelOf(value) !== column.header && (at > 0 || list.lines[0] > 0),
        );
      return [
        {
          input,
          block,
          titles: [-2, -3].flatMap((row) => {
            const cells = list.body.row(row).filter((value) => !isBlank(value));
            return cells.length === 1 && kindOf(cells[0]) === "word" ? labelOf(cells[0]) : [];
          }),
          header:
            unit && !column.header.includes(labelOf(unit))
              ? `${column.header} ${labelOf(unit)}`
              : column.header,
        },
      ];
    }
    const [range, area] = [ranges[input], inputs.find(({ name }) => name === input)?.area];
    if (!range || !area) return [];
    const block = range.block.view(area);
    return [{ input, block, header: headingOf(block, /^(Cost|\w+boundCost|Route\w+)$/.test(input)) }];
  });
}

/** What heads the supplies, and what the demands. */
export function quantityHeaders(headed: Headed[]): string[] {
  return ["Supply", "Demand"].map((side) => headed.find(({ input }) => input === side)?.header ?? "");
}

export function areEnglish(headed: Headed[]): boolean {
  return quantityHeaders(headed).every((header) => new Header(header).isEnglish);
}

export function isUnknown(text: string): boolean {
  return [unitIn, currencyIn, periodIn].every((read) => read(text) === undefined);
}

function inputOf({ about, series, grids }: Table): InputName | undefined {
  if (![...series, ...grids].some(({ isUsed }) => isUsed)) return undefined;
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
      const isHeadedUnit = /\bunit$/i.test(series.header);
      const are = (read: (text: string) => unknown): boolean =>
        (["unknown", "quantity"].includes(meaning) || isHeadedUnit) &&
        !/pack/i.test(series.header) &&
        !new Header(series.header).has("vehicle") &&
        texts.every(
          (text) => (isHeadedUnit || text.split(" ").length < 4) && !REFERENCE.test(text) && read(text),
        );
      const isCurrency = meaning === "currency" || are((text) => /^\S{1,3}$/.test(text) && currencyIn(text));
      const isUnit =
        meaning === "unit" ||
        (owner === "Cost" &&
          !new Header(series.header).has("vehicle") &&
          texts.every((text) => /^(per |flat)/i.test(text))) ||
        are(
          (text) =>
            (/^(per |\/|flat)/i.test(text) || owner !== "Cost") && (unitIn(text) ?? isPerDistance(text)),
        );
      const hasMoney =
        table.holdsCosts === true ||
        table.grids.some(({ isUsed }) => isUsed) ||
        table.series.some(({ isUsed, header }) => isUsed && isMoney(meaningOf(header)));
      if (!isUnit && !(isCurrency && (owner === "Cost" || hasMoney))) return [];
      // "Per unit" is whatever the quantities are counted in, so it differs only from a whole load.
      const isEach = (text: string): boolean =>
        /^(per )?units?$/i.test(text) && !texts.some((other) => unitIn(other) === LOADS);
      return texts.map((text) => ({
        input: isCurrency ? "Cost" : owner,
        text: isCurrency ? (currencyIn(text.toUpperCase()) ?? text) : text,
        where: cite(series),
        isValue: true,
        isCurrency,
        isOther:
          texts.length > 1 &&
          (isCurrency || kindOf(text) === "word") &&
          ((isCurrency ? isUnknown(text.toUpperCase()) : !unitIn(text)) ||
            SMALL_CHANGE.test(text) ||
            /\d/.test(text.replace(/m3/i, ""))) &&
          !isEach(text),
      }));
    });
  });
}

/** What a list's title, or the name of a sheet that has no other input, says in brackets or after "in" or "per". */
function statedInTitles(headed: Headed[]): Statement[] {
  return headed.flatMap(({ input, block, header, titles = [] }) => {
    const { sheet } = block.area;
    const isAlone = headed.every((other) => other.input === input || other.block.area.sheet !== sheet);
    return [...titles, ...(isAlone ? [sheet] : [])].flatMap((title) => {
      const text = /[([].*|\b(in|per) .*/i.exec(title)?.[0];
      const isSaid = text && (RATES.includes(input) ? basisIn(header) : unitIn(header));
      return text && !isSaid ? { input, text: `${header} ${text}`, where: `the title ${quote(title)}` } : [];
    });
  });
}

/** `labels` are by what they are, in words. */
export function statementsOf(
  headed: Headed[],
  tables: Table[],
  labels: Record<string, string[]>,
): Statement[] {
  const sides = ["Supply", "Demand"];
  const odd = oddUnits(quantityHeaders(headed));
  const said: Statement[] = headed.flatMap(({ input, block, header }) => {
    const at = (area: Area): string => (header ? cite({ header, area }) : `${input}${bracketed(area)}`);
    const formats = formatsOf(block)
      .filter(Boolean)
      .map((text, _, all) => ({
        input,
        text,
        where: `the format of ${at(block.area)}`,
        isValue: true,
        isOther: all.length > 1 && /\p{L}/u.test(text) && isUnknown(text),
      }));
    const other = odd?.[sides.indexOf(input)];
    const isOther = other !== undefined && (other.includes(" ") || isUnknown(other));
    return [{ input, text: isOther ? other : header, where: at(block.area), isOther }, ...formats];
  });
  // "Oakwick (MXN)" gives the currency of its row or column.
  const tagged = Object.entries(labels).flatMap(([where, texts]) => {
    const tags = new Set(
      texts.flatMap((label) => (label.endsWith(")") ? (/\((\S{1,3})\)$/.exec(label)?.[1] ?? []) : [])),
    );
    return [...tags]
      .filter(currencyIn)
      .map((text) => ({ input: "Cost" as const, text, where, isValue: true }));
  });
  return [...said, ...statedInTitles(headed), ...statedInColumns(tables), ...tagged];
}
