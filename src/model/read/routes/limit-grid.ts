/** RouteCapacity and RouteMinimum. */
import { plural } from "../../../solver/words";
import { cellCount } from "../../../workbook/block";
import { spanned } from "./cost-grid";
import type { Findings, Range } from "../../findings";
import { type Cut, bearsOut, cutGrid } from "./grid-body";
import type { Draft } from "../draft";
import { minimumOnClosed, readLimit } from "../network";
import { paced } from "../../../workbook/pause";
import { type Alignment, align } from "../places/align";
import type { Area } from "../../../workbook/source";
import type { Block } from "../../../workbook/block";

interface Fit {
  /** Suppliers in its rows. */
  body: Block;
  sides: Alignment[];
  sound: boolean;
  shared: number;
}

function fit(cut: Cut, turned: boolean, { suppliers, consumers }: Draft, open: boolean): Fit {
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
async function chooseFit(range: Range, draft: Draft, others: Area[]): Promise<Fit> {
  const turned = draft.suppliersIn === "columns";
  const fits: Fit[] = [];
  for (const makeCut of await cutGrid(range, others, true)) {
    const cut = makeCut();
    const [same, other] = [turned, !turned].map((way) => fit(cut, way, draft, range.open ?? false));
    const best = other.shared > same.shared ? other : same;
    if (best.sound) return best;
    fits.push(best);
  }
  return fits[0];
}

/** A grid shaped like Cost, with each supplier's row and each consumer's column; null if it cannot be lined up. */
export async function lineUpGrid(
  range: Range,
  draft: Draft,
  others: Area[],
  findings: Findings,
): Promise<{ body: Block; rows: number[]; columns: number[] } | null> {
  const { body, sides } = await chooseFit(range, draft, others);
  for (const side of sides) findings.adopt(side.findings);
  const [rows, columns] = sides.map(({ lines }) => lines);
  return rows && columns && { body, rows, columns };
}

export async function readLimitGrid(
  range: Range,
  draft: Draft,
  others: Area[],
  findings: Findings,
): Promise<void> {
  const { name: input, block, foundBy } = range;
  const limit = input === "RouteCapacity" ? "capacity" : "minimum";
  const { routes } = draft.network;
  const [m, n] = [draft.suppliers.labels.length, draft.consumers.labels.length];
  const give = (values: Float64Array, cell: (route: number) => Area): void => {
    routes[limit] = values;
    draft.sources.push(({ field, route }) =>
      field === limit && route !== undefined ? [input, cell(route)] : undefined,
    );
  };
  if (routes[limit]) {
    const cure = `Delete the name ${input}, or keep only it.`;
    return findings.fault(input, block.area, `The routes already have a ${limit} each. ${cure}`);
  }
  const values = new Float64Array(routes.cost.length).fill(NaN);
  if (cellCount(block.area) === 1 && m * n > 1 && !range.open) {
    const value = readLimit(block.at(0, 0), limit, true, input, block.area, findings);
    findings.took({ name: input, foundBy, area: block.area, size: "one for all routes" });
    if (Number.isNaN(value)) return;
    findings.notes.push(`${input} is a single number, so it holds for every open route.`);
    return give(values.fill(value), () => block.area);
  }

  const grid = await lineUpGrid(range, draft, others, findings);
  if (!grid) return;
  const { body, rows, columns } = grid;
  const routeAt = new Int32Array(m * n).fill(-1);
  let parallel = false;
  routes.from.forEach((from, route) => {
    const to = routes.to[route] - m;
    if (from >= m || to < 0 || to >= n) return;
    parallel ||= routeAt[from * n + to] >= 0;
    routeAt[from * n + to] = route;
  });
  if (parallel) {
    const found = `${input} is a grid, which cannot tell two routes between the same places apart.`;
    return findings.fault(input, block.area, `${found} Give the ${limit} as a column of the route list.`);
  }
  let given = 0;
  await paced(m, n, (from) => {
    for (let to = 0; to < n; to++) {
      const [route, cell] = [routeAt[from * n + to], body.at(rows[from], columns[to])];
      if (cell === "") continue;
      const value =
        typeof cell === "number"
          ? cell
          : readLimit(cell, limit, route >= 0, input, body.cell(rows[from], columns[to]), findings);
      if (!Number.isNaN(value)) given++;
      if (route >= 0) values[route] = value;
      else if (limit === "minimum" && value > 0) {
        const ends = [draft.suppliers.labels[from], draft.consumers.labels[to]];
        findings.fault(input, body.cell(rows[from], columns[to]), minimumOnClosed(ends, value));
      }
    }
  });
  findings.took({ name: input, foundBy, area: spanned(body, rows, columns), size: plural(given, "route") });
  if (given > 0) give(values, (route) => body.cell(rows[routes.from[route]], columns[routes.to[route] - m]));
}
