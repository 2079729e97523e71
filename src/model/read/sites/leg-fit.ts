/** Fits one leg's grid to the places at its ends: where its values start, and which way round it lies. */
import { Block } from "../../../workbook/block";
import type { Area } from "../../../workbook/source";
import { Findings, type Range } from "../../findings";
import type { InputName } from "../../model";
import { type Axis, type Labels, shownLabels } from "../places/axis";
import { type Pairing, matchLabels, placeLines } from "../places/match-labels";
import { matchPositions } from "../places/match-positions";
import { bearsOut, cutGrid, statedDirection } from "../routes/grid-body";

export interface LegFit {
  /** Where goods leave from, and where they go. */
  axes: Axis[];
  /** For each end whose places are known. A place that the grid lacks has the line −1. */
  pairings: (Pairing | undefined)[];
  faults: number;
  shared: number;
  /** Nothing speaks for this way round over the other. */
  isToss: boolean;
}

/** Places that are known by their labels alone, to be matched as a list is. */
export function axisOf(input: InputName, labels: Labels[]): Axis {
  return { input, block: Block.of([]), content: labels[0].keys.map(() => "number"), labels };
}

/** The depots that an axis labels, in its order; null if it has no labels. */
export function depotsOn(axis: Axis): Labels | null {
  const lines = placeLines(axis, new Findings(null));
  const labels = shownLabels(axis, lines);
  const named = lines.filter((line) => axis.content[line] === "number" || labels?.keys[line]);
  if (!labels || named.length === 0) return null;
  const [texts, keys] = [labels.texts, labels.keys].map((all) => named.map((line) => all[line]));
  return { ...labels, texts, keys, cell: (depot) => labels.cell(named[depot]), own: true };
}

function pair(places: Axis, axis: Axis): Pairing {
  const isList = places.input === "Supply" || places.input === "Demand";
  return matchLabels(places, axis, isList) ?? matchPositions(places, axis);
}

function isAlongside({ block }: Axis, { block: body }: Axis): boolean {
  const [a, b] = [block, body].map((each) => each.cell(each.height - 1, 0));
  const level = body.isTurned ? a.column === b.column : a.row === b.row;
  return a.sheet === b.sheet && block.isTurned === body.isTurned && level;
}

/** `ends` are the places that goods leave from and go to; null for depots that this grid is to name. */
export async function fitLeg(range: Range, ends: (Axis | null)[], others: Area[]): Promise<LegFit> {
  let chosen: LegFit | undefined;
  for (const makeCut of await cutGrid(range, others, false)) {
    const cut = makeCut();
    const stated = statedDirection(cut.body);
    const [rows, columns] = (["rows", "columns"] as const).map((way) => {
      const axes = way === "rows" ? [cut.rows, cut.columns] : [cut.columns, cut.rows];
      const pairings = ends.map((places, end) => (places ? pair(places, axes[end]) : undefined));
      const proven = pairings.every(
        (pairing, end) =>
          !pairing ||
          bearsOut(
            cut,
            axes[end],
            pairing.pairs.map(([, line]) => line),
            pairing.labels?.[1],
          ),
      );
      const count = (of: (pairing: Pairing) => number): number =>
        pairings.reduce((sum, pairing) => sum + (pairing ? of(pairing) : 0), 0);
      const faults = count(({ findings }) => findings.faults.length);
      const shared = count(({ shared }) => shared);
      const alongside = ends.filter((places, end) => places && isAlongside(places, axes[end])).length;
      return {
        axes,
        pairings,
        faults,
        shared,
        proven,
        merits: [shared, -faults, alongside, Number(stated === way)],
      };
    });
    const lead = rows.merits.map((merit, at) => merit - columns.merits[at]).find(Boolean) ?? 0;
    const best = lead < 0 ? columns : rows;
    if (chosen && (!best.proven || best.faults >= chosen.faults)) continue;
    chosen = { ...best, isToss: lead === 0 && cut.body.height > 1 };
    if (best.faults === 0) break;
  }
  return chosen!;
}
