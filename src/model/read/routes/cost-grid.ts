/** A model whose costs are a grid. */
import type { Axis } from "../places/axis";
import { type Block, NO_SHEET, around, overlap } from "../../../workbook/block";
import { type Findings, type Range, type Ranges, bracketed } from "../../findings";
import type { List } from "../places/list";
import type { Pairing } from "../places/match-labels";
import { CostReader, type Network, refuseSize } from "../network";
import { type Way, chooseFit } from "./orientation";
import { paced, pauseAfter } from "../../../workbook/pause";
import { type Places, makePlaces } from "../places/places";
import type { Area, CellValue } from "../../../workbook/source";

/** Reads the cells at some rows and columns into a flat grid. `read` is asked about all but plain numbers. */
export async function readCells(
  body: Block,
  rows: number[],
  columns: number[],
  read: (row: number, column: number, route: number) => number,
): Promise<Float64Array> {
  const values = new Float64Array(rows.length * columns.length);
  await paced(rows.length, columns.length, (supplier) => {
    const [row, first] = [rows[supplier], supplier * columns.length];
    if (body.copyNumbers(row, columns, values.subarray(first, first + columns.length))) return;
    for (let consumer = 0, route = first; consumer < columns.length; consumer++, route++)
      if (Number.isNaN(values[route])) values[route] = read(row, columns[consumer], route);
  });
  return values;
}

/** The rectangle around the cells at some rows and columns. */
export function spanned(body: Block, rows: number[], columns: number[]): Area {
  const corners = [
    ...rows.map((row) => body.cell(row, columns[0])),
    ...columns.map((column) => body.cell(rows[0], column)),
  ];
  return (rows.length > 0 && columns.length > 0 && around(corners)) || body.area;
}

/** The lines to check for faults where an axis could not be paired in full. */
function linesToCheck(axis: Axis, { pairs }: Pairing): number[] {
  const paired = new Set(pairs.map(([, line]) => line));
  return axis.content.flatMap((content, line) => (content === "number" || paired.has(line) ? [line] : []));
}

/** A list that has slipped onto the costs, or onto numbers that are labels, still has the right size. */
function checkApart(
  sides: Places[],
  body: Block,
  rows: number[],
  columns: number[],
  findings: Findings,
): void {
  if (body.area.sheet === NO_SHEET) return;
  const costs = spanned(body, rows, columns);
  for (const { input, cells, quantities, labels } of sides) {
    const area = around(cells);
    const named = new Set(labels);
    if (area && overlap(area, costs)) {
      findings.fault(
        input,
        area,
        `${input} lies within the costs${bracketed(costs)}. Give it the cells that hold the quantities.`,
      );
    } else if (
      new Set(quantities).size === named.size &&
      named.size > 1 &&
      quantities.every((quantity) => named.has(String(quantity)))
    ) {
      findings.warnings.push(
        `${input} holds the same numbers as the places' labels. Check that it covers the quantities.`,
      );
    }
  }
}

/** Null if the ranges do not fit together; their cells are checked all the same. */
export async function readCostGrid(
  range: Range,
  lists: List[],
  ranges: Ranges,
  others: Area[],
  stated: Way | undefined,
  findings: Findings,
): Promise<Network | null> {
  const { way, axes, pairings, faults } = await chooseFit(range, lists, others, stated, findings);
  for (const pairing of pairings) findings.adopt(pairing.findings);
  const body = axes[0].block;
  await pauseAfter(body.height + body.width);
  const [rows, columns] = pairings.map((pairing, side) =>
    faults > 0 ? linesToCheck(axes[side], pairing) : pairing.pairs.map(([, line]) => line),
  );
  if (refuseSize(rows.length, columns.length, "Cost", body.area, findings)) return null;

  const reader = new CostReader("Cost", findings);
  const values = await readCells(body, rows, columns, (row, column) =>
    reader.read(body.at(row, column), body.cell(row, column)),
  );
  const size = reader.finish(rows.length, columns.length);
  findings.took({ name: "Cost", foundBy: range.foundBy, area: spanned(body, rows, columns), size });
  if (faults > 0) return null;

  await pauseAfter(rows.length + columns.length);
  const names = [ranges.SupplierNames, ranges.ConsumerNames];
  const [suppliers, consumers] = lists.map((list, side) =>
    makePlaces(list, axes[side], pairings[side], names[side], findings),
  );
  checkApart([suppliers, consumers], body, rows, columns, findings);
  for (const [side, { pairs }] of pairings.entries()) {
    if (pairs.every(([line], at) => at === 0 || line > pairs[at - 1][0])) continue;
    findings.notes.push(`${lists[side].input} is in another order than Cost; they were matched by label.`);
  }
  const cell = (supplier: number, consumer: number): Area => body.cell(rows[supplier], columns[consumer]);
  return {
    suppliers,
    consumers,
    suppliersIn: way,
    cost: { input: "Cost", values, cell },
    heading: cornerOf(body.isTurned ? body.turned() : body),
  };
}

/** Among the headers of the rows' details, the last says nothing of the costs. */
function cornerOf(body: Block): CellValue {
  const hasDetails = [-2, -3].every((column) => body.at(-1, column) !== "" && body.at(0, column) !== "");
  return hasDetails ? "" : body.at(-1, -1);
}
