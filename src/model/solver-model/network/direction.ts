/**
 * Which way the goods go. The algebra is the same both ways, so each connected part of the network takes a vote
 * among the words around it and the kinds of its limits.
 */
import { overlap } from "../../../workbook/block";
import { keyOf, kindOf } from "../../../workbook/cells";
import type { Area, CellValue } from "../../../workbook/source";
import type { Range, Ranges } from "../../findings";
import { statedDirection } from "../../read/routes/grid-body";
import { mentions, saysOnly } from "../../words/labels";
import { type Taken, cellOf } from "../take/take";
import { type Start, moved } from "./beside";
import { type Graph, type Node, quantityLine, reverse, sideOf } from "./graph";
import { wayOf } from "./labels";
import { limitCell, totalCell } from "./rows";

/** What each kind of evidence counts for. Those about places count once for each side. */
const WEIGHTS = {
  names: 40,
  headers: 20,
  listOrder: 5,
  quantities: 4,
  totals: 3,
  corner: 3,
  capacity: 2,
  link: 2,
  relation: 1,
  label: 0.75,
  rowsShip: 0.5,
};
const SAMPLED = 6;
const FARTHEST = 40;
const SENDS = /(?<!\p{L})(sent|shipped|outbound|outflow|out|produced)(?!\p{L})/iu;
const RECEIVES = /(?<!\p{L})(received|inbound|inflow|in$)(?!\p{L})/iu;

/** The first words to the left of a cell and above it. */
function headings(cell: Area | null, { sheets }: Taken): CellValue[] {
  return (["left", "up"] as const).flatMap((way) => {
    for (let steps = 1, gap = 0; cell && steps <= FARTHEST && gap < 2; steps++) {
      const there = moved({ cell, way }, steps);
      const kind = kindOf(sheets.value(there));
      if (kind === "word") return [sheets.value(there)];
      gap = kind === "blank" && !sheets.reaches(there) ? gap + 1 : 0;
    }
    return [];
  });
}

/** Above 0 if names, headings and labels call the place a supplier, below 0 if a consumer, and 0 if they do not say. */
export function wordsVote(node: Node, taken: Taken, { Supply, Demand }: Ranges): number {
  const limit = limitCell(taken, quantityLine(node));
  const isIn = (range?: Range): number => Number(Boolean(range && overlap(range.block.area, limit)));
  const quantities = headings(limit, taken);
  const totals = headings(totalCell(taken, node.row!.lines[0]), taken);
  const says = (texts: CellValue[], test: (text: CellValue) => boolean): number => Number(texts.some(test));
  const isRoom = (text: CellValue): boolean => mentions(text, "capacity");
  const all = [...quantities, ...totals];
  return (
    WEIGHTS.names * (isIn(Supply) - isIn(Demand)) +
    WEIGHTS.quantities *
      (says(all, (text) => mentions(text, "supply") && !isRoom(text)) -
        says(all, (text) => mentions(text, "demand"))) +
    WEIGHTS.capacity * says(quantities, (text) => mentions(text, "supply") && isRoom(text)) +
    WEIGHTS.totals *
      (says(totals, (text) => SENDS.test(keyOf(text))) - says(totals, (text) => RECEIVES.test(keyOf(text)))) +
    WEIGHTS.label * (says(all, (text) => mentions(text, "from")) - says(all, (text) => mentions(text, "to")))
  );
}

/** Above 0 if the place looks like a supplier. */
function looksOf(node: Node, taken: Taken, named: Ranges): number {
  const [most, least] = sideOf(node) > 0 ? [node.upper, node.lower] : [-node.lower, -node.upper];
  return (
    wordsVote(node, taken, named) +
    WEIGHTS.link * Number(node.row!.isLink) +
    WEIGHTS.relation * (Number(most < Infinity && least <= 0) - Number(most === Infinity))
  );
}

/** Above 0 if a grid's rows ship. "To" in its corner may as well point at the columns. */
function gridVote(variable: number, { sheets, changingCells, areaOf, costCells }: Taken): number {
  const areas = [
    ...(costCells[variable] >= 0 ? [sheets.cell(costCells[variable])] : []),
    changingCells[areaOf[variable]],
  ];
  for (const area of areas) {
    const body = sheets.loaded(area.sheet)!.values.view(area);
    const stated = statedDirection(body);
    if (stated)
      return stated === "rows"
        ? WEIGHTS.corner
        : saysOnly(body.at(-1, -1), "to")
          ? -WEIGHTS.rowsShip
          : -WEIGHTS.corner;
  }
  return WEIGHTS.rowsShip;
}

/** Above 0 if a list has the route's labels in the order, or under the headers, that its direction says. */
function listVote(variable: number, { nodes, from, to }: Graph, taken: Taken): number {
  const { sheets } = taken;
  const [start, end] = [from, to].map((ends) => keyOf(nodes[ends[variable]]?.label?.text ?? ""));
  const area = taken.changingCells[taken.areaOf[variable]];
  if (start === end || (area.rows > 1 && area.columns > 1)) return 0;
  const way: Start["way"] = area.columns === 1 ? "left" : "up";
  const cells = Array.from({ length: FARTHEST }, (_, at) => at + 1)
    .flatMap((steps) => [steps, -steps])
    .map((steps) => moved({ cell: cellOf(taken, variable), way }, steps));
  const keys = cells.map((cell) => keyOf(sheets.value(cell)));
  const both = keys.find((key) =>
    [start, end].every((label) => label && key !== label && (key.startsWith(label) || key.endsWith(label))),
  );
  if (both) return both.startsWith(start) ? WEIGHTS.listOrder : -WEIGHTS.listOrder;

  // A place's number may also stand there as a flow or a cost.
  const [a, b] = [start, end].map((label) => cells.filter((_, at) => label && keys[at] === label));
  const header = (cell: Area): CellValue =>
    sheets.value(way === "left" ? { ...cell, row: area.row - 1 } : { ...cell, column: area.column - 1 });
  const says = (found: Area[]): number =>
    Math.sign(
      found.reduce(
        (sum, cell) => sum + Number(mentions(header(cell), "from")) - Number(mentions(header(cell), "to")),
        0,
      ),
    );
  if (says(a) !== says(b)) return WEIGHTS.headers * Math.sign(says(a) - says(b));
  if (a[0] && b[0]) return WEIGHTS.listOrder * Math.sign(b[0].row + b[0].column - a[0].row - a[0].column);
  // With one end unbounded, the other label is the word next to the known one.
  const known = start && end ? undefined : (a.at(0) ?? b.at(0));
  const isWord = (steps: number): number =>
    Number(kindOf(sheets.value(moved({ cell: known!, way }, steps))) === "word");
  return known ? WEIGHTS.listOrder * (isWord(-1) - isWord(1)) * (start ? 1 : -1) : 0;
}

/** Lists have a say once the places have labels. Returns whether anything was turned round. */
export async function direct(graph: Graph, taken: Taken, named: Ranges): Promise<boolean> {
  const components = new Map<number, Node[]>();
  for (const node of graph.nodes)
    (components.get(node.component) ?? components.set(node.component, []).get(node.component)!).push(node);
  const mean = (votes: number[]): number =>
    votes.reduce((sum, vote) => sum + vote, 0) / Math.max(1, votes.length);
  const turned = new Set<number>();
  for (const [component, nodes] of components) {
    if (taken.pacer.isDue(2000)) await taken.pacer.pause();
    const first = (node: Node): number => Math.min(node.out[0] ?? Infinity, node.into[0] ?? Infinity);
    nodes.sort((a, b) => first(a) - first(b));
    let vote = 0;
    for (const side of [1, -1]) {
      const sample = nodes.filter((node) => sideOf(node) === side).slice(0, SAMPLED);
      vote += side * mean(sample.map((node) => looksOf(node, taken, named)));
      const way = sample.length > 0 && wayOf(sample[0], graph, taken);
      if (way) vote += (side * (way === "left" ? 1 : -1) * gridVote(first(sample[0]), taken)) / 2;
    }
    const routes = nodes
      .slice(0, SAMPLED)
      .flatMap(({ out, into }) => [...out.slice(0, 1), ...into.slice(0, 1)]);
    if (vote + mean(routes.map((variable) => listVote(variable, graph, taken))) < 0) turned.add(component);
  }
  reverse(graph, turned);
  return turned.size > 0;
}
