/** RouteCapacity and RouteMinimum. */
import { plural } from "../../../solver/words";
import { cellCount } from "../../../workbook/block";
import { readCells, spanned } from "./cost-grid";
import type { Findings, Range } from "../../findings";
import { type Cut, bearsOut, cutGrid } from "./grid-body";
import { type Network, type RouteValues, readLimit } from "../network";
import { type Alignment, align } from "../places/places";
import type { Area } from "../../../workbook/source";
import type { Block } from "../../../workbook/block";

interface Fit {
  /** Suppliers in its rows. */
  body: Block;
  sides: Alignment[];
  sound: boolean;
  shared: number;
}

function fit(cut: Cut, turned: boolean, { suppliers, consumers }: Network, open: boolean): Fit {
  const axes = turned ? [cut.columns, cut.rows] : [cut.rows, cut.columns];
  const sides = [suppliers, consumers].map((places, side) =>
    align(places, axes[side], places.gridOrder, open),
  );
  const sound = sides.every(
    ({ lines, labels }, side) => lines && bearsOut(cut, axes[side], lines, labels?.[1]),
  );
  return { body: axes[0].block, sides, sound, shared: sides[0].shared + sides[1].shared };
}

/** It lies the same way round as Cost, unless its labels say otherwise. */
async function chooseFit(range: Range, network: Network, others: Area[]): Promise<Fit> {
  const turned = network.suppliersIn === "columns";
  const fits: Fit[] = [];
  for (const makeCut of await cutGrid(range, others, true)) {
    const cut = makeCut();
    const [same, other] = [turned, !turned].map((way) => fit(cut, way, network, range.open ?? false));
    const best = other.shared > same.shared ? other : same;
    if (best.sound) return best;
    fits.push(best);
  }
  return fits[0];
}

export async function readLimitGrid(
  range: Range,
  network: Network,
  others: Area[],
  findings: Findings,
): Promise<RouteValues | undefined> {
  const { name: input, block, foundBy } = range;
  const limit = input === "RouteCapacity" ? "capacity" : "minimum";
  const costs = network.cost.values;
  if (cellCount(block.area) === 1 && costs.length > 1 && !range.open) {
    const value = readLimit(block.at(0, 0), limit, true, input, block.area, findings);
    findings.took({ name: input, foundBy, area: block.area, size: "one for all routes" });
    if (Number.isNaN(value)) return undefined;
    findings.notes.push(`${input} is a single number, so it holds for every open route.`);
    return { input, values: costs.map((cost) => (Number.isNaN(cost) ? NaN : value)), cell: () => block.area };
  }

  const { body, sides } = await chooseFit(range, network, others);
  for (const side of sides) findings.adopt(side.findings);
  const [rows, columns] = sides.map(({ lines }) => lines);
  if (!rows || !columns) return undefined;
  let none = 0;
  const values = await readCells(body, rows, columns, (row, column, route) => {
    const value = readLimit(
      body.at(row, column),
      limit,
      !Number.isNaN(costs[route]),
      input,
      body.cell(row, column),
      findings,
    );
    if (Number.isNaN(value)) none++;
    return value;
  });
  findings.took({
    name: input,
    foundBy,
    area: spanned(body, rows, columns),
    size: plural(values.length - none, "route"),
  });
  if (none === values.length) return undefined;
  return { input, values, cell: (supplier, consumer) => body.cell(rows[supplier], columns[consumer]) };
}
