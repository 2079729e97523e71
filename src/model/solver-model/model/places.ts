/** The nodes of a Solver model's network as suppliers, consumers and depots. */
import { plural } from "../../../solver/words";
import { around, indices } from "../../../workbook/block";
import { isBlank, keyOf } from "../../../workbook/cells";
import type { Findings, Range } from "../../findings";
import { type Places, SIDES, labelPlaces, labelsFrom, quantityCure } from "../../read/places/places";
import type { Found } from "../network/find";
import { type Node, quantityLine } from "../network/graph";
import type { Quantities } from "../network/quantities";
import { limitCell, totalCell } from "../network/rows";
import { type Taken, cellOf } from "../take/take";

const firstRoute = ({ out, into }: Node): number => Math.min(out[0] ?? Infinity, into[0] ?? Infinity);

/** The nodes that are suppliers, consumers and depots, each in the order of the changing cells. An open end needs an open route. */
export function sortNodes({ nodes }: Found, { sides }: Quantities, closed: number[]): number[][] {
  const shut = new Set(closed);
  const isPlace = ({ row, out, into }: Node): boolean =>
    row !== null || [...out, ...into].some((variable) => !shut.has(variable));
  return [1, -1, 0].map((side) =>
    indices(nodes.length)
      .filter((node) => sides[node] === side && isPlace(nodes[node]))
      .sort((a, b) => firstRoute(nodes[a]) - firstRoute(nodes[b])),
  );
}

/** Solver takes a blank quantity for 0, and one of the wrong sign for no limit or no plan. Neither is meant. */
export function checkQuantities({ nodes, limits }: Found, taken: Taken, findings: Findings): void {
  for (const node of [...nodes].sort((a, b) => Math.sign(a.into.length) - Math.sign(b.into.length))) {
    const cell = limitCell(taken, quantityLine(node));
    if (!cell || (node.out.length > 0 && node.into.length > 0) || !node.row?.isUnit || node.row.isLink)
      continue;
    const input = node.into.length === 0 ? "Supply" : "Demand";
    const [least, most] = input === "Supply" ? [node.lower, node.upper] : [-node.upper, -node.lower];
    const value = taken.sheets.value(cell);
    if (isBlank(value)) findings.number(value, input, cell, quantityCure(input));
    else if ((most < 0 || (most === Infinity && least < 0)) && limits.lower[firstRoute(node)] >= 0)
      findings.fault(
        input,
        cell,
        `With this number, Solver's constraint has a place ${input === "Supply" ? "ship" : "receive"} less than nothing. Type ${quantityCure(input)}.`,
      );
  }
}

/** Each label, made to differ from those before it. */
export function distinctLabels(nodes: Node[]): string[] {
  const counts = new Map<string, number>();
  return nodes.map(({ label }) => {
    const key = keyOf(label?.text ?? "");
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return !label ? "" : counts.get(key) === 1 ? label.text : `${label.text} (${counts.get(key)})`;
  });
}

export function placesOf(
  input: Places["input"],
  nodes: Node[],
  quantities: number[],
  names: Range | undefined,
  taken: Taken,
  findings: Findings,
): Places {
  const limits = nodes.map((node) => limitCell(taken, quantityLine(node)));
  const cells = nodes.map(
    (node, at) =>
      limits[at] ?? (node.row ? totalCell(taken, node.row.lines[0]) : cellOf(taken, firstRoute(node))),
  );
  const total = Number(quantities.reduce((sum, quantity) => sum + quantity, 0).toPrecision(15));
  const area = limits.every(Boolean) ? around(cells) : null;
  findings.took({
    name: input,
    foundBy: "solver",
    area,
    size: plural(nodes.length, SIDES[input].noun),
    total,
  });
  const aliases = nodes.some(({ label }) => label)
    ? [labelsFrom(distinctLabels(nodes), (place) => nodes[place].label?.cell ?? cells[place], true)]
    : [];
  const order = { lines: indices(nodes.length), size: nodes.length };
  return labelPlaces(
    { input, quantities, cells, aliases, listOrder: order, gridOrder: order },
    names,
    findings,
  );
}

/** The yes/no cells that make room for all of a place's routes, in or out. */
export function switchesOf(
  { switches, nodes, from, to }: Found,
  placeOf: number[],
): { variable: number; place: number }[] {
  return [...switches].flatMap(([variable, all]) => {
    const served = [...new Set(all)].filter((each) => from[each] >= 0);
    const node = (
      [
        [from, "out"],
        [to, "into"],
      ] as const
    )
      .map(([ends, side]) => ({ at: ends[served[0]], side, ends }))
      .find(
        ({ at, side, ends }) =>
          at >= 0 &&
          nodes[at].out.length > 0 &&
          nodes[at][side].length === served.filter((each) => ends[each] === at).length,
      );
    return node && node.at in placeOf ? { variable, place: placeOf[node.at] } : [];
  });
}
