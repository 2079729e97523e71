/** The columns at a grid's edges that are no places: its rows' details, such as an account, and their quantity. */
import { isCode, roughNumber } from "../../../workbook/cells";
import { Header } from "../../words/header";
import { meaningOf } from "../../words/meaning";
import type { Line, Side } from "./lines";

const MOST_DETAILS = 8;
const [SMALLEST_CODE, TIMES_ANY_COST, FEWEST_ROWS] = [1000, 4, 3];

/** Every word of it is one of a header's, so it is no place's name. */
function isHeader({ label }: Line): boolean {
  return (
    !/\d/.test(label) &&
    !["unknown", "from", "to", "place"].includes(meaningOf(label)) &&
    new Header(quantityHeaded(label) ? label.replace(/\(.*\)$/, "") : label).unknown.length === 0
  );
}

export function quantityHeaded(label: string): "Supply" | "Demand" | undefined {
  return ({ supply: "Supply", demand: "Demand" } as const)[meaningOf(label) as string];
}

function settleByHeaders(all: Line[]): void {
  const lines = all.slice(all.findIndex(({ role, loose }) => role !== "other" || loose));
  const last = lines.at(-1);
  if (last?.role === "place" && lines.length > 2 && isHeader(last) && last.label.includes(" "))
    last.role = quantityHeaded(last.label) ?? last.role;
  const first = lines.slice(0, MOST_DETAILS).findIndex((line) => !isHeader(line));
  if (first < 1 || lines.slice(first, first + 2).filter(({ role }) => role === "place").length < 2) return;
  const before = lines.slice(0, first);
  for (const line of before.filter(({ role, loose }) => role === "place" || loose)) {
    const isDetail =
      / (code|no\.?|id|ref|#)$/i.test(line.label) || before.some(({ label }) => quantityHeaded(label));
    if (isDetail) Object.assign(line, { role: quantityHeaded(line.label) ?? "other", loose: false });
  }
}

/** Long whole numbers that lie close together, before costs that are far smaller and have cents, are codes. */
function settleByContents({ page, lines }: Side, rows: number[]): void {
  const cellsOf = ({ at }: Line): number[] =>
    rows.map((row) => roughNumber(page.block.at(at, row))).filter((value) => !Number.isNaN(value));
  const holdsCodes = (line: Line): boolean => {
    const cells = cellsOf(line);
    const least = Math.min(...cells);
    return (
      cells.length >= FEWEST_ROWS &&
      least >= SMALLEST_CODE &&
      cells.every((cell) => isCode(cell) && cell < 2 * least)
    );
  };
  const first = lines.slice(0, MOST_DETAILS).findIndex((line) => !holdsCodes(line));
  if (first < 1) return;
  const costs = lines.slice(first, first + 2).flatMap(cellsOf);
  if (costs.every(isCode)) return;
  for (const line of lines.slice(0, first)) {
    // A place that cannot be reached may have 9999 or 10000 on all its routes.
    const isFiller = cellsOf(line).some((cell) => /^(9+|\d0+)$/.test(String(cell)));
    if (line.role === "place" && !isFiller && cellsOf(line)[0] > TIMES_ANY_COST * Math.max(...costs))
      line.role = "other";
  }
}

/** `rows` are a sample of the grid's. */
export function settleDetails(columns: Side, rows: number[]): void {
  settleByContents(columns, rows);
  settleByHeaders(columns.lines);
}
