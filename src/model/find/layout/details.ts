/** The columns at a grid's edges that are no places: its rows' details, such as an account, and their quantity. */
import { isCode, roughNumber } from "../../../workbook/cells";
import { Header } from "../../words/header";
import { meaningOf } from "../../words/meaning";
import type { Line, Side } from "./lines";

const MOST_DETAILS = 8;
const [SMALLEST_CODE, TIMES_ANY_COST] = [1000, 4];
/** How many rows it takes to show that a column holds codes, and that it holds no cents. */
const [ROWS_OF_CODES, ROWS_OF_WHOLES] = [3, 8];
const NUMBERS_SOMETHING = /[ /](code|no\.?|id|ref|#)$/i;

export function quantityHeaded(label: string): "Supply" | "Demand" | undefined {
  return ({ supply: "Supply", demand: "Demand" } as const)[meaningOf(label) as string];
}

/** Every word of it is one of a header's, so it is no place's name. A quantity may give its own unit in a bracket. */
function isHeader({ label }: Line): boolean {
  return (
    !/\d/.test(label) &&
    !["unknown", "from", "to", "place"].includes(meaningOf(label)) &&
    new Header(quantityHeaded(label) ? label.replace(/\(.*\)$/, "") : label).unknown.length === 0
  );
}

/** Long whole numbers that lie close together. A place that cannot be reached may have 9999 or 10000 instead. */
function areCodes(cells: number[]): boolean {
  const least = Math.min(...cells);
  const isLikeCode = (cell: number): boolean =>
    isCode(cell) && cell < 2 * least && !/^(9+|\d0+)$/.test(String(cell));
  return cells.length >= ROWS_OF_CODES && least >= SMALLEST_CODE && cells.every(isLikeCode);
}

/** `rows` are a sample of the grid's. */
export function settleDetails({ page, lines }: Side, rows: number[]): void {
  const cellsOf = ({ at }: Line): number[] =>
    rows.map((row) => roughNumber(page.block.at(at, row))).filter((value) => !Number.isNaN(value));
  // Only costs with cents set whole numbers off.
  const priced = lines
    .slice(0, MOST_DETAILS + 1)
    .map(cellsOf)
    .find((cells) => !cells.every(isCode));
  const holdsCodes = (line: Line): boolean =>
    priced !== undefined &&
    areCodes(cellsOf(line)) &&
    cellsOf(line)[0] > TIMES_ANY_COST * Math.max(...priced);
  const holdsCounts = (line: Line): boolean =>
    priced !== undefined &&
    quantityHeaded(line.label) !== undefined &&
    new Header(line.label).unknown.length < 2 &&
    cellsOf(line).length >= ROWS_OF_WHOLES &&
    cellsOf(line).every(isCode);
  const isSure = (line: Line): boolean =>
    (line.role === "other" && !line.loose) || NUMBERS_SOMETHING.test(line.label) || holdsCodes(line);

  const last = lines.at(-1);
  if (
    last?.role === "place" &&
    lines.length > 2 &&
    (isHeader(last) || holdsCounts(last)) &&
    last.label.includes(" ")
  )
    last.role = quantityHeaded(last.label) ?? last.role;

  const first = lines
    .slice(0, MOST_DETAILS)
    .findIndex((line) => !(isSure(line) || isHeader(line) || holdsCounts(line)));
  if (first < 1 || lines.slice(first, first + 2).filter(({ role }) => role === "place").length < 2) return;
  const before = lines.slice(0, first);
  const hasQuantity = before.some(({ label }) => quantityHeaded(label));
  for (const line of before.filter(({ role, loose }) => role === "place" || loose))
    if (hasQuantity || isSure(line))
      Object.assign(line, { role: quantityHeaded(line.label) ?? "other", loose: false });
}
