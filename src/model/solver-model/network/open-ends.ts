/** Places that no constraint has, such as suppliers without a limit. Their routes are grouped by where they lie. */
import { keyOf, labelOf } from "../../../workbook/cells";
import { type Taken, cellOf } from "../take/take";
import { cellAt } from "../wording";
import { kindAt, moved } from "./beside";
import type { Graph, Label, Node } from "./graph";
import { labelGroup, wayOf } from "./labels";

const FARTHEST = 12;
const ARROW = /\s*(?:-+>|[→–-]|\bto\b)\s*/i;

/** In one column or row of changing cells: the other label on the route's line, else the heading of them all. */
function labelInLine(variable: number, known: Node, isFrom: boolean, taken: Taken): Label {
  const area = taken.changingCells[taken.areaOf[variable]];
  const [across, along] = area.columns === 1 ? (["left", "up"] as const) : (["up", "left"] as const);
  const wordsFrom = (start: Parameters<typeof moved>[0]): Label[] =>
    Array.from({ length: FARTHEST }, (_, at) => moved(start, at + 1))
      .filter((cell) => kindAt(cell, taken.sheets) === "word")
      .map((cell) => ({ text: labelOf(taken.sheets.value(cell)), cell }));
  const words = wordsFrom({ cell: cellOf(taken, variable), way: across }).flatMap(({ text, cell }) =>
    text.split(ARROW).length === 2 && keyOf(text) !== keyOf(known.label?.text ?? "")
      ? text
          .split(ARROW)
          .reverse()
          .map((end) => ({ text: end, cell }))
      : { text, cell },
  );
  const own = words.findIndex(({ text }) => keyOf(text) === keyOf(known.label?.text ?? ""));
  return (
    (own < 0 ? undefined : words[own + (isFrom ? 1 : -1)]) ?? {
      ...(wordsFrom({ cell: cellAt(area, 0), way: along }).at(0) ?? {
        text: "Outside",
        cell: cellOf(taken, variable),
      }),
      isHeading: true,
    }
  );
}

export async function addOpenEnds(graph: Graph, taken: Taken): Promise<void> {
  const known = graph.nodes.length;
  for (const isFrom of [true, false]) {
    const [missing, other] = isFrom ? [graph.from, graph.to] : [graph.to, graph.from];
    const ends = new Map<string, number>();
    const ways = new Map<Node, ReturnType<typeof wayOf>>();
    const inGrids: Node[] = [];
    for (let variable = 0; variable < missing.length; variable++) {
      if (missing[variable] >= 0 || other[variable] < 0 || other[variable] >= known) continue;
      if (taken.pacer.isDue(20)) await taken.pacer.pause();
      const place = graph.nodes[other[variable]];
      const [area, cell] = [taken.changingCells[taken.areaOf[variable]], cellOf(taken, variable)];
      const isGrid = area.rows > 1 && area.columns > 1;
      if (isGrid && !ways.has(place)) ways.set(place, wayOf(place, graph, taken));
      const label = isGrid ? undefined : labelInLine(variable, place, isFrom, taken);
      // A depot's row holds the routes that leave it, and its column those that reach it.
      const isAcross =
        (ways.get(place) === "left") === (place.out.length === 0 || place.into.length === 0 || !isFrom);
      const key = label
        ? keyOf(label.text)
        : `${taken.areaOf[variable]} ${isAcross ? cell.column : -1 - cell.row}`;
      if (!ends.has(key)) {
        const [lower, upper] = isFrom ? [0, Infinity] : [-Infinity, 0];
        const node = {
          ...place,
          row: null,
          out: [],
          into: [],
          lower,
          upper,
          lowerLine: -1,
          upperLine: -1,
          capacity: Infinity,
          capacityLine: -1,
          label,
        };
        ends.set(key, graph.nodes.push(node) - 1);
        if (isGrid) inGrids.push(Object.assign(node, { way: isAcross ? "up" : "left" } as const));
      }
      missing[variable] = ends.get(key)!;
      graph.nodes[missing[variable]][isFrom ? "out" : "into"].push(variable);
    }
    if (inGrids.length > 0) await labelGroup(inGrids, graph, taken);
  }
}
