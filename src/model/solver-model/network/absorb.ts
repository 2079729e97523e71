/** The rows that are no places: each is a limit that the network can hold, or says nothing new, or is a side rule. */
import { nearlyEqual } from "../../../workbook/cells";
import type { Taken } from "../take/take";
import type { Graph, Node } from "./graph";
import { type Interval, type Row, negated, tighten } from "./rows";

/** By variable: the program's bounds, tightened by the rows that have just that variable. */
export interface RouteLimits {
  lower: Float64Array;
  upper: Float64Array;
  lowerLine: Int32Array;
  upperLine: Int32Array;
}

export interface Absorbed {
  limits: RouteLimits;
  sideRules: Row[];
  /** The routes that had no lower bound at all, and were given 0. */
  unsigned: number[];
}

const atMost = (a: number, b: number): boolean => a <= b || (Number.isFinite(a - b) && nearlyEqual(a, b));

function followsFromBounds({ variables, weights, lower, upper }: Row, limits: RouteLimits): boolean {
  let [least, most] = [0, 0];
  variables.forEach((variable, at) => {
    least += weights[at] * (weights[at] > 0 ? limits.lower : limits.upper)[variable];
    most += weights[at] * (weights[at] > 0 ? limits.upper : limits.lower)[variable];
  });
  return atMost(lower, least) && atMost(most, upper);
}

/** The places whose routes on one side are just the row's. */
function placesUnder({ variables }: Row, { nodes, from, to }: Graph, side: "out" | "into"): Node[] {
  const ends = new Set(variables.map((variable) => (side === "out" ? from : to)[variable]));
  const places = ends.has(-1) ? [] : [...ends].map((end) => nodes[end]);
  return places.reduce((count, place) => count + place[side].length, 0) === variables.length ? places : [];
}

/** A limit on what passes through one place. */
function asCapacity(row: Row, graph: Graph): boolean {
  for (const side of ["out", "into"] as const) {
    const [place, other] = placesUnder(row, graph, side);
    if (
      !place ||
      other ||
      row.lower > 0 ||
      place.out.length === 0 ||
      (side === "into" && place.lower !== place.upper)
    )
      continue;
    const capacity = row.upper + (side === "into" ? place.upper : 0);
    if (capacity < 0) continue;
    if (capacity < place.capacity) [place.capacity, place.capacityLine] = [capacity, row.upperLine];
    return true;
  }
  return false;
}

/** A total over whole suppliers or whole consumers, which their own limits imply, or which holds each at its limit. */
function asTotal(row: Row, graph: Graph): boolean {
  let [lowerHolds, upperHolds] = [row.lower <= 0, row.upper === Infinity];
  for (const [side, other] of [
    ["out", "into"],
    ["into", "out"],
  ] as const) {
    const places = placesUnder(row, graph, side);
    if (places.length === 0 || places.some((place) => place[other].length > 0 || !place.row?.isUnit))
      continue;
    const turn = (interval: Interval): Interval => (side === "out" ? interval : negated(interval));
    const least = places.reduce((sum, place) => sum + Math.max(0, turn(place).lower), 0);
    const most = places.reduce((sum, place) => sum + turn(place).upper, 0);
    const isFull = !lowerHolds && Number.isFinite(most) && nearlyEqual(row.lower, most);
    const isLeast = !upperHolds && Number.isFinite(row.upper) && nearlyEqual(row.upper, least);
    for (const place of places) {
      const { lower, upper } = turn(place);
      if (isFull) tighten(place, turn({ lower: upper, upper, lowerLine: row.lowerLine, upperLine: -1 }));
      else if (isLeast)
        tighten(place, turn({ lower, upper: Math.max(0, lower), lowerLine: -1, upperLine: row.upperLine }));
    }
    lowerHolds ||= isFull || atMost(row.lower, least);
    upperHolds ||= (isLeast && !isFull) || atMost(most, row.upper);
  }
  return lowerHolds && upperHolds;
}

/** Tightens the graph's places. */
export async function absorb(graph: Graph, taken: Taken): Promise<Absorbed> {
  const { program, pacer } = taken;
  const limits = {
    lower: program.lower.slice(),
    upper: program.upper.slice(),
    lowerLine: taken.lowerLine.slice(),
    upperLine: taken.upperLine.slice(),
  };
  for (const { variables, lower, upper, lowerLine, upperLine } of graph.rest) {
    const [variable] = variables;
    if (variables.length > 1) continue;
    if (lower > limits.lower[variable])
      [limits.lower[variable], limits.lowerLine[variable]] = [lower, lowerLine];
    if (upper < limits.upper[variable])
      [limits.upper[variable], limits.upperLine[variable]] = [upper, upperLine];
  }
  const unsigned: number[] = [];
  limits.lower.forEach((bound, variable) => {
    if (bound === -Infinity && graph.from[variable] >= 0 && graph.to[variable] >= 0) unsigned.push(variable);
  });
  for (const variable of unsigned) limits.lower[variable] = 0;
  const sideRules: Row[] = [];
  for (const row of graph.rest) {
    if (pacer.isDue(4 * row.variables.length)) await pacer.pause();
    if (row.variables.length === 1 || followsFromBounds(row, limits)) continue;
    const isSum =
      row.isUnit && !row.isMixed && row.variables.every((variable) => limits.lower[variable] >= 0);
    if (!isSum || !(asTotal(row, graph) || asCapacity(row, graph))) sideRules.push(row);
  }
  return { limits, sideRules, unsigned };
}
