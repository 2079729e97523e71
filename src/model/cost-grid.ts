/** A model whose costs are a grid: which way round it lies, and its values. */
import type { Axis } from "./axis";
import { type Block, NO_SHEET, around } from "./block";
import { type Findings, type Range, type Ranges, bracketed } from "./findings";
import { type Cut, cutGrid, statedDirection } from "./grid";
import { type List, shapeFault } from "./list";
import { type Pairing, matchLabels } from "./match-labels";
import { matchPositions } from "./match-positions";
import { CostReader, type Network, refuseSize } from "./network";
import { paced, pauseAfter } from "./pause";
import { makePlaces } from "./places";
import type { Area } from "./workbook";

type Way = Network["suppliersIn"];

interface Fit {
  cut: Cut;
  way: Way;
  /** The suppliers' and the consumers'. */
  axes: Axis[];
  pairings: Pairing[];
  faults: number;
  /** Paired lines of the lists that hold no number, as when a heading meets a header. */
  misfits: number;
  /** It takes numbers for labels with nothing to confirm them. */
  unproven: boolean;
  shared: number;
}

function fit(cut: Cut, way: Way, lists: List[]): Fit {
  const axes = way === "rows" ? [cut.rows, cut.columns] : [cut.columns, cut.rows];
  const pairings = lists.map((list, side) => {
    const pairing = matchLabels(list, axes[side]) ?? matchPositions(list, axes[side]);
    if (list.needsLabels && !pairing.labels?.[0].weak) shapeFault(list.range, pairing.findings);
    return pairing;
  });
  const unproven = axes.some((axis, side) => cut.unproven.includes(axis) && !pairings[side].labels?.[1].weak);
  const faults = pairings.reduce((sum, { findings }) => sum + findings.faults.length, 0);
  const misfits = pairings.flatMap(({ pairs }, side) =>
    pairs.filter(([line]) => lists[side].content[line] !== "number"),
  ).length;
  const shared = pairings.reduce((sum, { labels, shared }) => sum + (labels?.[0].firm ? shared : 0), 0);
  return { cut, way, axes, pairings, faults, misfits, unproven, shared };
}

function flaws({ faults, misfits, pairings }: Fit): number {
  return faults + misfits + pairings.filter(({ pairs }) => pairs.length === 0).length;
}

/** Whether a list runs alongside an axis of the grid. */
function isAlongside({ block }: List, { block: body }: Axis): boolean {
  if (
    block.area.sheet === NO_SHEET ||
    block.area.sheet !== body.area.sheet ||
    block.isTurned !== body.isTurned
  )
    return false;
  const [start, length] = block.isTurned ? (["column", "columns"] as const) : (["row", "rows"] as const);
  return block.area[start] + block.area[length] === body.area[start] + body.area[length];
}

/** The better of the two ways round, and why; no reason if nothing settles it. */
function orient(rows: Fit, columns: Fit, lists: List[]): { best: Fit; why: string | null } {
  const byLabels = rows.shared > columns.shared ? rows : columns;
  const sound = [rows, columns].filter((each) => flaws(each) === 0);
  if (sound.length === 1) {
    const [suppliers, consumers] = sound[0].pairings.map(({ pairs }) => pairs.length);
    if (suppliers !== consumers)
      return { best: sound[0], why: sound[0].shared > 0 ? "the labels show" : "the sizes show" };
  }
  if (rows.shared !== columns.shared) return { best: byLabels, why: "the labels show" };
  if (flaws(rows) !== flaws(columns))
    return { best: flaws(rows) < flaws(columns) ? rows : columns, why: "the labels show" };
  const [supply, demand] = lists;
  if (supply.block.isTurned !== demand.block.isTurned) {
    return { best: supply.block.isTurned ? columns : rows, why: "the positions of Supply and Demand show" };
  }
  const stated = statedDirection(rows.cut.body);
  if (stated) return { best: stated === "rows" ? rows : columns, why: "its headings show" };
  const alongside = ({ axes }: Fit): number =>
    lists.filter((list, side) => isAlongside(list, axes[side])).length;
  return { best: alongside(columns) > alongside(rows) ? columns : rows, why: null };
}

async function chooseFit(
  range: Range,
  lists: List[],
  others: Area[],
  stated: Way | undefined,
  findings: Findings,
): Promise<Fit> {
  let chosen: { best: Fit; why: string | null; other: Fit } | undefined;
  for (const makeCut of await cutGrid(range, others, false)) {
    const cut = makeCut();
    await pauseAfter(cut.body.height + cut.body.width);
    const rows = fit(cut, "rows", lists);
    await pauseAfter(cut.body.height + cut.body.width);
    const columns = fit(cut, "columns", lists);
    const { best, why } = stated
      ? { best: stated === "rows" ? rows : columns, why: "SuppliersIn says" }
      : orient(rows, columns, lists);
    if (best.unproven || (cut.doubtful && flaws(best) > 0) || (chosen && flaws(best) >= flaws(chosen.best)))
      continue;
    chosen = { best, why, other: best === rows ? columns : rows };
    if (flaws(best) === 0) break;
  }
  const { best, why, other } = chosen!;
  if (stated && other.faults === 0 && (best.faults > 0 || other.shared > best.shared)) {
    const found = `SuppliersIn says ${stated}, but the labels and sizes of Cost put the suppliers in ${other.way}.`;
    findings.fault(
      "SuppliersIn",
      findings.inputs.find(({ name }) => name === "SuppliersIn")?.area ?? null,
      `${found} Type ${other.way}.`,
    );
    return other;
  }
  const taken = `Suppliers are in the ${best.way} of Cost and consumers in its ${other.way}`;
  findings.notes.push(why ? `${taken}, as ${why}.` : `${taken}.`);
  if (!why && best.pairings[0].pairs.length > 1) {
    findings.warnings.push(
      `Cost is square and nothing shows which way round it is, so suppliers were taken to be in its ${best.way}. ` +
        `If they are not, define the name SuppliersIn as "${other.way}".`,
    );
  }
  if (best.cut.numbered)
    findings.notes.push(`The numbers around the costs${bracketed(best.cut.body.area)} were taken as labels.`);
  return best;
}

/** Reads the cells at some rows and columns into a flat grid. `read` is asked about all but plain numbers. */
export async function readCells(
  body: Block,
  rows: number[],
  columns: number[],
  read: (row: number, column: number, route: number) => number,
): Promise<Float64Array> {
  const values = new Float64Array(rows.length * columns.length);
  await paced(rows.length, columns.length, (supplier) => {
    const row = rows[supplier];
    for (
      let consumer = 0, route = supplier * columns.length;
      consumer < columns.length;
      consumer++, route++
    ) {
      const value = body.at(row, columns[consumer]);
      values[route] =
        typeof value === "number" && Number.isFinite(value) ? value : read(row, columns[consumer], route);
    }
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
    heading: body.at(-1, -1),
  };
}
