/** Asks of a grid that has the shape of a tableau, but headings that are not known. */
import { formatArea } from "../../../workbook/address";
import { isBlank, kindOf, labelOf, quote } from "../../../workbook/cells";
import { referenceTo } from "../../../workbook/constant";
import type { Candidate } from "./candidates";
import type { Doubt } from "./layout";

/** Undefined unless its last row and its last column are full of numbers, and the corner where they meet is blank. */
export function askOfMargins({ grid, block }: Candidate): Doubt | undefined {
  const [height, width] = [block.height - 1, block.width - 1];
  if (!grid || height < 2 || width < 2 || !isBlank(block.at(height, width))) return undefined;
  const [rows, columns] = grid.table.sides.map(({ lines }) => lines.map(({ key }) => key));
  const margins = [block.slice(0, width, height, 1), block.slice(height, 0, 1, width).turned()];
  const areFull = margins.every((margin) => margin.column(0).every((value) => kindOf(value) === "number"));
  // A table of distances has a blank diagonal.
  if (!areFull || rows.at(-1) === columns.at(-1)) return undefined;
  const labels = margins.map((margin) => `${quote(labelOf(margin.at(-1, 0)))} (${formatArea(margin.area)})`);
  const Cost = referenceTo(block.cell(0, 0, height, width));
  const choices = margins.map(({ area }, at) => ({
    label: labels[at],
    names: { Cost, Supply: referenceTo(area), Demand: referenceTo(margins[1 - at].area) },
  }));
  const doubt = `Which is the supply: ${labels.join(" or ")}? The other is then the demand.`;
  return { doubt, weak: true, question: { input: "Supply", choices } };
}
