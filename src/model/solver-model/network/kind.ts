/** What a program is about. Almost any small one has a few rows that can pass for places. */
import { indices } from "../../../workbook/block";
import type { Ranges } from "../../findings";
import type { Taken } from "../take/take";
import { wordsVote } from "./direction";
import { type Found, hasOnlyFlows } from "./find";
import type { Node } from "./graph";
import type { Row } from "./rows";

const FEWEST_ROUTES = 4;
/** Fewer rows show no pattern. */
const FEWEST_ROWS = 3;

const routeCount = ({ out, into }: Node): number => out.length + into.length;

function hasGrid({ changingCells }: Taken): boolean {
  return changingCells.some(({ rows, columns }) => rows > 1 && columns > 1);
}

/**
 * In a model about shipping, most changing cells are added up plainly by a place at one end, and have a place at the
 * other end too, or else lie in a grid or a list.
 */
function hasRoutes(found: Found, { changingCells, areaOf, program }: Taken): boolean {
  const { nodes, from, to, switches } = found;
  const isPure = hasOnlyFlows(found);
  const addsUp = (node: Node): boolean =>
    node.row !== null && node.row.isUnit && (isPure || routeCount(node) > 1);
  const [pairs, bounded] = [new Set<number>(), new Set<Node>()];
  let [routes, twoEnded] = [0, 0];
  from.forEach((start, variable) => {
    if (start < 0) return;
    const [a, b] = [nodes[start], nodes[to[variable]]];
    const { rows, columns } = changingCells[areaOf[variable]];
    const isLaidOut = Math.min(rows, columns) > 1 || (isPure && routeCount(a) > 1 && routeCount(b) > 1);
    if (!(addsUp(a) || addsUp(b)) || !((a.row && b.row) || isLaidOut)) return;
    routes++;
    if (a.row && b.row) twoEnded++;
    if (pairs.size < FEWEST_ROUTES) pairs.add(start * nodes.length + to[variable]);
    if (bounded.size < 2) for (const end of [a, b]) if (end.row) bounded.add(end);
  });
  const fewest = isPure && twoEnded === from.length ? Math.min(2, twoEnded) : FEWEST_ROUTES;
  // Yes/no cells do not count, nor do those in no constraint, of which a square grid may have many.
  const counted = new Uint8Array(from.length);
  for (const variable of program.rows.variable) counted[variable] = Number(!switches.has(variable));
  return (
    bounded.size >= 2 && pairs.size >= fewest && 2 * routes >= counted.reduce((sum, one) => sum + one, 0)
  );
}

/** Set covering, as in siting towers: each row asks for at least one of some cells. */
function isCover(sums: Row[]): boolean {
  return sums.every(({ isUnit, isMixed, lower, upper }) => isUnit && !isMixed && lower === 1 && upper > 1);
}

/** Precedence, as in a project: each row keeps one time at least a duration after another, less what is saved. */
function isSchedule(sums: Row[]): boolean {
  const isGap = ({ lower, upper }: Row): boolean =>
    (lower > 0 && upper === Infinity) || (upper < 0 && lower === -Infinity);
  return sums.every((row) => row.isUnit && row.isMixed && row.variables.length <= 3 && isGap(row));
}

/** Running totals, as of stock or staff: each row has the cells of the one before it, and more. */
function isRunningTotal(sums: Row[]): boolean {
  const bySize = [...sums].sort((a, b) => a.variables.length - b.variables.length);
  return bySize.slice(1).every(({ variables }, at) => {
    const [before, own] = [bySize[at].variables, new Set(variables)];
    return before.length < own.size && before.every((variable) => own.has(variable));
  });
}

/** Each row is a rise less a fall that make up a change, as in hiring and firing, and no cell is in two. */
function isAdjustment(sums: Row[]): boolean {
  return (
    sums.every(({ isMixed, variables }) => isMixed && variables.length === 2) &&
    new Set(sums.flatMap(({ variables }) => variables)).size === 2 * sums.length
  );
}

/** Yes/no cells in a list, which only one row adds up. */
function isSelection(sums: Row[], taken: Taken): boolean {
  const { integer, upper } = taken.program;
  return sums.length === 1 && !hasGrid(taken) && integer.every((whole, at) => whole && upper[at] <= 1);
}

/** The well-known kinds of program that pass for a network in part. */
function otherKind(found: Found, taken: Taken): string | undefined {
  const { nodes, rest } = found;
  const isPure = hasOnlyFlows(found);
  if (isPure && nodes.every(({ row }) => row)) return undefined;
  const sums = [...nodes.flatMap(({ row }) => row ?? []), ...rest].filter(
    ({ variables }) => variables.length > 1,
  );
  if (isSelection(sums, taken)) return "it picks items from a list";
  if (sums.length < FEWEST_ROWS) return undefined;
  if (!isPure && !hasGrid(taken) && isCover(sums)) return "it picks items so that each need is covered";
  if (isSchedule(sums)) return "it keeps times in order, as a project's schedule does";
  if (isRunningTotal(sums)) return "it keeps a running total, as a plan of stock or staff does";
  if (isAdjustment(sums)) return "it raises or lowers amounts, and moves nothing between them";
  return undefined;
}

/** Completes "This Solver model is not about shipping: …". Undefined if it is. */
export function whyNotShipping(found: Found, taken: Taken): string | undefined {
  return hasRoutes(found, taken)
    ? otherKind(found, taken)
    : "its changing cells are not amounts that leave one place and reach another";
}

/**
 * Whether the places may be an accident of the algebra. Without a grid, that is so if most routes have only their
 * heading for one end, or if one total is shared out, as a budget is too, and no word calls it a supply or a demand.
 */
export function hasDoubtfulPlaces({ nodes, from, to }: Found, taken: Taken, named: Ranges): boolean {
  if (hasGrid(taken)) return false;
  const routes = indices(from.length).filter((variable) => from[variable] >= 0);
  const headed = routes.filter((route) => [from, to].some((ends) => nodes[ends[route]].label?.isHeading));
  if (2 * headed.length > routes.length) return true;
  const isShared = nodes.filter((node) => routeCount(node) > 1).length <= 1;
  return isShared && !nodes.some((node) => node.row && wordsVote(node, taken, named) !== 0);
}
