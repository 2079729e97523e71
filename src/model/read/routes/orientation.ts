/** Fits the cost grid to the lists: where its values start, and which way round it lies. */
import type { Axis } from "../places/axis";
import { NO_SHEET } from "../../../workbook/block";
import { type Findings, type Range, bracketed } from "../../findings";
import { type Cut, bearsOut, cutGrid, statedDirection } from "./grid-body";
import { type List, shapeFault } from "../places/list";
import { type Pairing, matchLabels } from "../places/match-labels";
import { matchPositions } from "../places/match-positions";
import type { Network } from "../network";
import { pauseAfter } from "../../../workbook/pause";
import type { Area } from "../../../workbook/source";

export type Way = Network["suppliersIn"];

interface Fit {
  cut: Cut;
  way: Way;
  /** The suppliers' and the consumers'. */
  axes: Axis[];
  pairings: Pairing[];
  faults: number;
  /** Paired lines of the lists that hold no number, as when a heading meets a header. */
  misfits: number;
  /** It takes numbers for labels, or text for values, with nothing to confirm it. */
  unproven: boolean;
  shared: number;
}

function fit(cut: Cut, way: Way, lists: List[]): Fit {
  const axes = way === "rows" ? [cut.rows, cut.columns] : [cut.columns, cut.rows];
  const byLabel = lists.map((list, side) => matchLabels(list, axes[side]));
  // The grid may have more consumers than the orders only if its suppliers' labels show where it starts.
  if (!byLabel[0] && lists[1].isExport) byLabel[1] = matchLabels({ ...lists[1], isExport: false }, axes[1]);
  const pairings = lists.map((list, side) => {
    const pairing = byLabel[side] ?? matchPositions(list, axes[side]);
    if (list.needsLabels && !pairing.labels?.[0].weak) shapeFault(list.range, pairing.findings);
    return pairing;
  });
  const unproven = pairings.some(
    ({ pairs, labels }, side) =>
      !bearsOut(
        cut,
        axes[side],
        pairs.map(([, line]) => line),
        labels?.[1],
      ),
  );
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

/** Labels that all match show a fit even where a quantity is mistyped. */
function isSound(each: Fit): boolean {
  return flaws(each) === 0 || (each.faults === 0 && each.pairings.every(({ labels }) => labels));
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

export async function chooseFit(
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
    if (
      best.unproven ||
      (cut.doubtful.length > 0 && !isSound(best)) ||
      (chosen && flaws(best) >= flaws(chosen.best))
    )
      continue;
    chosen = { best, why, other: best === rows ? columns : rows };
    if (isSound(best)) break;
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
  const [supply, demand] = lists.map(({ block }) => block.isTurned);
  const isBeside = lists.every((list, side) => isAlongside(list, other.axes[side]));
  if (stated && supply !== demand && isBeside && supply === (stated === "rows") && other.faults === 0)
    findings.warnings.push(
      `SuppliersIn says ${stated}, but Supply stands along the ${other.way} of Cost. If the suppliers are there, type ${other.way}.`,
    );
  if (best.cut.numbered)
    findings.notes.push(`The numbers around the costs${bracketed(best.cut.body.area)} were taken as labels.`);
  return best;
}
