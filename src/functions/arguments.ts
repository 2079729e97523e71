/**
 * Makes a model of the function's arguments. They are not enough by themselves: some builds of Excel hand over
 * a blank cell as 0, and none hands over the labels beside a range. So references are read again from the sheet.
 */
import { outlineOf } from "../excel/inventory";
import { overlaid } from "../excel/overlay";
import { excelSource } from "../excel/source";
import { parseArea } from "../workbook/address";
import { readArguments } from "../model/arguments";
import type { Reading } from "../model/model";
import type { Area, CellValue, WorkbookSource } from "../workbook/source";
import { ArgumentError } from "./argument-error";

/** Calls take turns, so one that Excel never answers must not hold up the others for ever. */
const MS_PER_TRIP = 20_000;

/** In the order of functions.json, with the names that the user sees there. */
const PARAMETERS = {
  supply: "supply",
  demand: "demand",
  cost: "cost",
  supplierWarehouses: "supplier_warehouses",
  consumerWarehouses: "consumer_warehouses",
  output: "output",
  capacity: "capacity",
  minimum: "minimum",
  objective: "objective",
  lotSize: "lot_size",
  depots: "depots",
};

type Parameter = keyof typeof PARAMETERS;
type Input = Exclude<Parameter, "output">;

/** Where a blank and a 0 would give different plans, what the blank would mean. */
const BLANK_MEANS: Partial<Record<Parameter, string>> = {
  cost: "a closed route",
  capacity: "no limit",
  depots: "no limit",
  supplierWarehouses: "no warehouse or no limit",
  consumerWarehouses: "no warehouse or no limit",
};

export interface Inputs {
  /** An omitted argument has no entry. A single value is a grid of one cell. */
  cells: Partial<Record<Input, CellValue[][]>>;
  areas: Partial<Record<Input, Area>>;
}

export function receive(values: unknown[], addresses: string[]): { inputs: Inputs; output: CellValue } {
  const inputs: Inputs = { cells: {}, areas: {} };
  let output: CellValue = "";
  for (const [index, parameter] of (Object.keys(PARAMETERS) as Parameter[]).entries()) {
    const value = values[index];
    if (value === null || value === undefined) continue;
    const grid = (Array.isArray(value) ? (value as unknown[][]) : [[value]]).map((row) => row.map(toCell));
    if (parameter === "output") {
      output = grid[0][0] || "";
      continue;
    }
    const area = areaOf(addresses[index], grid);
    if (!area && BLANK_MEANS[parameter] && grid.some((row) => row.includes(0))) throw cannotTell(parameter);
    inputs.cells[parameter] = grid;
    if (area) inputs.areas[parameter] = area;
  }
  return { inputs, output };
}

function toCell(value: unknown): CellValue {
  if (typeof value === "number" || typeof value === "string" || typeof value === "boolean") return value;
  if (value === null || value === undefined) return "";
  return { error: value instanceof CustomFunctions.Error ? value.code : "#VALUE!" };
}

/** Null unless the address is that of one rectangle in this workbook, of the argument's size. */
function areaOf(address: string | undefined, grid: CellValue[][]): Area | null {
  const area = parseArea(address ?? "", "");
  const isHere = area !== null && area.sheet !== "" && !area.sheet.includes("[");
  return isHere && area.rows === grid.length && area.columns === grid[0].length ? area : null;
}

function cannotTell(parameter: Parameter): ArgumentError {
  return new ArgumentError(
    `${PARAMETERS[parameter]} holds a 0 that may have been a blank cell, meaning ${BLANK_MEANS[parameter]}. ` +
      'Give it as a range in this workbook, or give each true zero as the text "0".',
  );
}

export async function readInputs(inputs: Inputs, signal: AbortSignal): Promise<Reading> {
  const { cells, areas } = inputs;
  const options = { signal, timeLimit: MS_PER_TRIP };
  const sheets = [...new Set(Object.values(areas).map(({ sheet }) => sheet))];
  const source = withArguments(excelSource(await outlineOf(sheets, options), options), inputs);
  const single = async (input: Input): Promise<CellValue | undefined> => {
    const [value, area] = [cells[input]?.[0][0], areas[input]];
    return value === 0 && area ? (await source.values([area]))[0][0][0] : value;
  };
  const { supply = [[""]], demand = [[""]], cost = [[""]] } = cells;
  const [objective, lotSize] = [await single("objective"), await single("lotSize")];
  return readArguments({ ...cells, supply, demand, cost, objective, lotSize, areas, source });
}

/** A blank may arrive as 0, and a linked data type such as Geography arrives as #VALUE!. */
function wasLost(given: CellValue, onSheet: CellValue): boolean {
  if (typeof given !== "object") return given === 0 && onSheet === "";
  return given.error === "#VALUE!" && typeof onSheet === "string" && onSheet !== "";
}

/** The arguments are the values that this calculation is for. The sheet adds only its blanks and its labels. */
function withArguments(source: WorkbookSource, { cells, areas }: Inputs): WorkbookSource {
  const withValues = (onSheet: CellValue[][], asked: Area): CellValue[][] =>
    (Object.entries(areas) as [Input, Area][])
      .filter(([, area]) => area.sheet === asked.sheet)
      .reduce((grid, [input, area]) => {
        const given = cells[input]!;
        return overlaid(grid, asked, area, (i, j, cell) => (wasLost(given[i][j], cell) ? cell : given[i][j]));
      }, onSheet);
  return {
    ...source,
    values: async (asked) =>
      (await source.values(asked)).map((grid, index) => withValues(grid, asked[index])),
  };
}
