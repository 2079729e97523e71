/** The function's arguments as the cells hold them. Some builds of Excel hand over a blank cell as 0. */
import { QUIETLY } from "../excel/batch";
import { readSeparators } from "../excel/inventory";
import { readValues } from "../excel/read-cells";
import { parseArea } from "../model/address";
import type { Area, CellValue, Outline } from "../model/workbook";

/** In the order of functions.json, with the names that she sees there. */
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
};

type Parameter = keyof typeof PARAMETERS;

/** Where a blank and a 0 would give different plans, what the blank would mean. */
const BLANK_MEANS: Partial<Record<Parameter, string>> = {
  cost: "a closed route",
  capacity: "no limit",
  supplierWarehouses: "no warehouse or no limit",
  consumerWarehouses: "no warehouse or no limit",
};

export interface Received {
  /** An omitted argument has no entry. A single value is a grid of one cell. */
  cells: Partial<Record<Parameter, CellValue[][]>>;
  areas: Partial<Record<Parameter, Area>>;
  separators: Outline["separators"];
}

/** The arguments cannot be taken as they stand. */
export class ArgumentError extends Error {}

export async function receive(
  values: unknown[],
  addresses: string[],
  signal: AbortSignal,
): Promise<Received> {
  const cells: Received["cells"] = {};
  const areas: Received["areas"] = {};
  const doubtful: { grid: CellValue[][]; area: Area }[] = [];
  let hasDigitsInText = false;
  for (const [index, parameter] of (Object.keys(PARAMETERS) as Parameter[]).entries()) {
    const value = values[index];
    if (value === null || value === undefined) continue;
    const grid = (Array.isArray(value) ? (value as unknown[][]) : [[value]]).map((row) => row.map(toCell));
    const area = areaOf(addresses[index], grid);
    cells[parameter] = grid;
    if (area) areas[parameter] = area;
    hasDigitsInText ||= grid.some((row) => row.some((cell) => typeof cell === "string" && /\d/.test(cell)));
    if (!grid.some((row) => row.includes(0))) continue;
    if (area) doubtful.push({ grid, area });
    else if (BLANK_MEANS[parameter]) throw new ArgumentError(cannotTell(parameter));
  }

  const options = { ...QUIETLY, signal };
  const onSheet = await readValues(
    doubtful.map(({ area }) => area),
    options,
  );
  // Only blankness is taken from the sheet: the arguments are the values that this calculation is for.
  doubtful.forEach(({ grid }, index) => {
    grid.forEach(
      (row, i) => (grid[i] = row.map((cell, j) => (cell === 0 && onSheet[index][i][j] === "" ? "" : cell))),
    );
  });
  return { cells, areas, separators: hasDigitsInText ? await readSeparators(options) : null };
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

function cannotTell(parameter: Parameter): string {
  return (
    `${PARAMETERS[parameter]} holds a 0 that may have been a blank cell, meaning ${BLANK_MEANS[parameter]}. ` +
    'Give it as a range in this workbook, or give each true zero as the text "0".'
  );
}
