/** What the places are called. Here, and in choosing the direction, the layout matters; nowhere else does it. */
import { formatBox } from "../../../workbook/address";
import { keyOf, labelOf } from "../../../workbook/cells";
import { NO_CELL } from "../formulas/linear";
import { type Taken, cellOf } from "../take/take";
import { type Labelling, type Start, areDistinct, joined, kindAt, labelsBeside, moved } from "./beside";
import { type Graph, type Label, type Node, quantityLine, sideOf } from "./graph";
import { limitCell, totalCell } from "./rows";

const WIDEST_LIST = 12;
const ROUTES_SAMPLED = 8;

const routesOf = (node: Node): number[] => (sideOf(node) < 0 ? node.into : node.out);

/** Whether a place has a row ("left") or a column ("up") of changing cells to itself, as in a grid. */
export function wayOf(node: Node, { nodes, from, to }: Graph, taken: Taken): Start["way"] | null {
  if (node.way) return node.way;
  const [first, second = first] = routesOf(node);
  const { rows, columns } = taken.changingCells[taken.areaOf[first]];
  const position = taken.positionOf[first];
  const owns = (start: number, step: number, count: number): boolean => {
    for (let variable = start; variable < start + step * count; variable += step)
      if (
        (from[variable] >= 0 || to[variable] >= 0) &&
        nodes[from[variable]] !== node &&
        nodes[to[variable]] !== node
      )
        return false;
    return true;
  };
  const [a, b] = [cellOf(taken, first), cellOf(taken, second)];
  const hasRow = a.row === b.row && owns(first - (position % columns), 1, columns);
  const hasColumn = a.column === b.column && owns(first - position + (position % columns), columns, rows);
  if (hasRow && hasColumn) return sideOf(node) < 0 ? "up" : "left";
  return hasRow ? "left" : hasColumn ? "up" : null;
}

/** From the edge of the plan, and from the costs, along each place's own row or column. */
function gridStarts(group: Node[], graph: Graph, taken: Taken): (Start | null)[][] {
  const ways = group.map((node) => wayOf(node, graph, taken));
  const plan = group.map((node, at) => {
    const [way, [first]] = [ways[at], routesOf(node)];
    const [cell, area] = [cellOf(taken, first), taken.changingCells[taken.areaOf[first]]];
    return (
      way && { cell: way === "left" ? { ...cell, column: area.column } : { ...cell, row: area.row }, way }
    );
  });
  const costs = group.map((node, at): Start | null => {
    const ids = routesOf(node)
      .slice(0, 2)
      .map((variable) => taken.costCells[variable]);
    if (!ways[at] || ids.includes(NO_CELL)) return null;
    const [a, b] = ids.map((id) => taken.sheets.cell(id));
    const way = !b ? ways[at] : a.row === b.row ? "left" : a.column === b.column ? "up" : null;
    return way && { cell: a, way };
  });
  return [costs, plan];
}

/** In a list of routes, the column in which all of each place's routes have the same label. */
function listed(group: Node[], taken: Taken): Labelling {
  const steps = Array.from({ length: WIDEST_LIST }, (_, at) => at + 1);
  // From stands before To.
  for (const step of [
    ...(sideOf(group[0]) < 0 ? steps : [...steps].reverse()),
    ...steps.map((each) => -each),
  ]) {
    const labels: Label[] = [];
    for (const node of group) {
      const cells = routesOf(node)
        .slice(0, ROUTES_SAMPLED)
        .map((variable) => {
          const way = taken.changingCells[taken.areaOf[variable]].columns === 1 ? "left" : "up";
          return moved({ cell: cellOf(taken, variable), way }, step);
        });
      const keys = new Set(cells.map((cell) => keyOf(taken.sheets.value(cell))));
      if (keys.size > 1 || kindAt(cells[0], taken.sheets) !== "word") break;
      labels.push({ text: labelOf(taken.sheets.value(cells[0])), cell: cells[0] });
    }
    if (labels.length === group.length && areDistinct(labels)) return labels;
  }
  return [undefined];
}

/** Two labels at one position, where the second also stands at another in the first list. */
function clashOf(a: Labelling, b: Labelling): Label[] | undefined {
  const present = a.filter(Boolean);
  if (!areDistinct(b) || !areDistinct(present) || present.length < a.length - 1) return undefined;
  const keys = new Set(present.map(({ text }) => keyOf(text)));
  const at = b.findIndex(
    ({ text }, place) => a[place] && keyOf(text) !== keyOf(a[place].text) && keys.has(keyOf(text)),
  );
  return at < 0 ? undefined : [a[at]!, b[at]];
}

/** Labels the suppliers, the consumers or the depots. Returns two cells that Solver pairs against their labels, if any. */
export async function labelGroup(group: Node[], graph: Graph, taken: Taken): Promise<Label[] | undefined> {
  const { sheets, tags, pacer } = taken;
  const beside = async (starts: (Start | null)[]): Promise<ReturnType<typeof labelsBeside>> => {
    if (pacer.isDue(50 * starts.length)) await pacer.pause();
    return labelsBeside(starts, sheets);
  };
  const totals = group.map(({ row }) => row && totalCell(taken, row.lines[0]));
  const limits = group.map((node) => limitCell(taken, quantityLine(node)));
  const tagged = group.map(({ row }, at) => {
    const text = row?.lines.map((line) => tags.get(line)).find(Boolean);
    return text ? { text, cell: totals[at]! } : undefined;
  });
  const give = (labels: Labelling): undefined => void group.forEach((node, at) => (node.label = labels[at]));
  if (areDistinct(tagged)) return give(tagged);

  const found = [];
  for (const starts of gridStarts(group, graph, taken)) found.push(await beside(starts));
  for (const cells of [totals, limits])
    for (const way of ["left", "up"] as const)
      found.push(await beside(cells.map((cell) => cell && { cell, way })));
  const [costs, plan, ...margins] = found;
  const isQuantity = (labels: Label[]): boolean =>
    labels.every(({ text }, at) =>
      [group[at].lower, group[at].upper].some((limit) => Math.abs(limit) === Number(text)),
    );
  const candidates = [
    ...[costs.words, plan.words, costs.codes, plan.codes],
    ...margins.map(({ words }) => words),
    listed(group, taken),
    joined(margins[1].nearest, margins[0].nearest),
    ...margins.map(({ codes }) => codes),
  ];
  const best = candidates.find((labels): labels is Label[] => areDistinct(labels) && !isQuantity(labels));
  if (!best)
    return give(
      toldApart(
        found.flatMap(({ words, nearest }) => [words, nearest]),
        group,
        taken,
      ),
    );
  give(best);
  // The costs may lie a row off, and so lack one label.
  const own = areDistinct(costs.words) ? costs.words : costs.nearest;
  const others = [plan, ...margins.slice(2)].map(({ words }) => words);
  return [own, plan.words].flatMap((labels) => others.map((words) => clashOf(labels, words))).find(Boolean);
}

/** The labels that differ most, where none tell all the places apart. One that repeats gains its cell. */
function toldApart(candidates: Labelling[], group: Node[], taken: Taken): Labelling {
  const variety = (labels: Labelling): number => new Set(labels.flatMap((label) => label?.text ?? [])).size;
  const [best] = candidates.sort((a, b) => variety(b) - variety(a));
  if (variety(best) < 2) return [];
  const counts = new Map<string, number>();
  for (const label of best)
    if (label) counts.set(keyOf(label.text), (counts.get(keyOf(label.text)) ?? 0) + 1);
  return best.map((label, at) => {
    if (!label || counts.get(keyOf(label.text)) === 1) return label;
    const { row } = group[at];
    const cell = row ? totalCell(taken, row.lines[0]) : cellOf(taken, routesOf(group[at])[0]);
    return { ...label, text: `${label.text} (${formatBox(cell)})` };
  });
}

/** Labels every place that has a row. */
export async function labelGraph(graph: Graph, taken: Taken): Promise<Label[] | undefined> {
  let clash: Label[] | undefined;
  for (const side of [1, -1, 0]) {
    const group = graph.nodes.filter((node) => sideOf(node) === side);
    const found = group.length > 0 ? await labelGroup(group, graph, taken) : undefined;
    clash ??= found;
  }
  return clash;
}
