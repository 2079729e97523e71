/**
 * From each place's interval to its quantity and its warehouse. "At most" is a free warehouse, limited by any "at
 * least". "At least" alone is exact where more cannot pay, and else is solved under a limit that no plan reaches.
 */
import type { Place } from "../../../solver/network";
import type { Warehouse } from "../../../solver/types";
import { tidy } from "../take/objective";
import type { Taken } from "../take/take";
import { type Found, hasOnlyFlows } from "./find";
import { type Node, sideOf } from "./graph";

export interface Quantities {
  /** By node: 1 for a supplier, −1 for a consumer, 0 for a depot. */
  sides: number[];
  /** By node, without names: as it is shown, and as it is solved where that differs. */
  shown: Omit<Place, "name">[];
  loosened: Map<number, Omit<Place, "name">>;
  /** The suppliers that have no limit either way. */
  unlimited: number[];
  /** Whether the places and the routes' limits say all that the program does. */
  isExact: boolean;
}

const FREE = { shape: "power", coefficient: 0, exponent: 1 } as const;
const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
const isWhole = (value: number): boolean => !Number.isFinite(value) || Number.isInteger(value);

/** A network whose limits are all whole has a whole optimum. So whole cells cost nothing, if the limits can be made so. */
function keepWhole({ nodes, limits }: Found, routes: number[], { program }: Taken): boolean {
  const whole = routes.filter((variable) => program.integer[variable]);
  const [up, down] = [
    (x: number): number => Math.ceil(x - 1e-9) + 0,
    (x: number): number => Math.floor(x + 1e-9),
  ];
  for (const variable of whole)
    [limits.lower[variable], limits.upper[variable]] = [
      up(limits.lower[variable]),
      down(limits.upper[variable]),
    ];
  if (whole.length === routes.length)
    for (const node of nodes)
      [node.lower, node.upper, node.capacity] = [up(node.lower), down(node.upper), down(node.capacity)];
  return (
    whole.length === 0 ||
    (nodes.every(({ lower, upper, capacity }) => [lower, upper, capacity].every(isWhole)) &&
      routes.every((variable) => isWhole(limits.lower[variable]) && isWhole(limits.upper[variable])))
  );
}

/** Closes the open end of an interval wherever an optimal plan needs none. */
function closeEnds(nodes: Node[], moreNeverPays: boolean): void {
  const stated = nodes.filter(({ row }) => row);
  const isZero = (limits: number[]): boolean =>
    Math.abs(sumOf(limits)) <= 1e-14 * sumOf(limits.map(Math.abs)) && Number.isFinite(sumOf(limits));
  // What leaves all places is what reaches them, so limits that add up to 0 are all met.
  if (isZero(nodes.map(({ upper }) => upper)))
    for (const node of stated) if (node.lower === -Infinity) node.lower = node.upper;
  if (isZero(nodes.map(({ lower }) => lower)))
    for (const node of stated) if (node.upper === Infinity) node.upper = node.lower;
  if (!moreNeverPays) return;
  // Goods that no place needs can be left where they came from, unless a place must get rid of them. And in reverse.
  if (nodes.every(({ lower }) => lower <= 0))
    for (const node of stated) if (node.lower === -Infinity) node.lower = Math.min(node.upper, 0);
  if (nodes.every(({ upper }) => upper >= 0))
    for (const node of stated) if (node.upper === Infinity) node.upper = Math.max(node.lower, 0);
}

function placeOf(side: number, least: number, most: number): Omit<Place, "name"> {
  const warehouse: Warehouse | null =
    least === most
      ? null
      : least > 0
        ? { ...FREE, limit: tidy(Number((most - least).toPrecision(15))) }
        : FREE;
  if (side < 0) return { demand: most, warehouse };
  return warehouse === FREE ? { supply: most } : { supply: most, warehouse };
}

/** `routes` are the variables of the open routes. */
export function quantitiesOf(found: Found, routes: number[], taken: Taken): Quantities {
  const { nodes, limits } = found;
  const sides = nodes.map(sideOf);
  const gains = (variable: number): boolean =>
    taken.program.objective[variable] * (taken.program.sense === "max" ? -1 : 1) < 0;
  let isExact = hasOnlyFlows(found) && keepWhole(found, routes, taken);
  isExact &&= routes.every(
    (variable) => limits.lower[variable] >= 0 && limits.lower[variable] <= limits.upper[variable],
  );
  for (const node of nodes) {
    if (node.into.length === 0) node.lower = Math.max(node.lower, 0);
    if (node.out.length === 0) node.upper = Math.min(node.upper, 0);
  }
  if (isExact)
    closeEnds(
      nodes,
      routes.every((variable) => !gains(variable) && limits.lower[variable] === 0),
    );

  const finite = (values: number[]): number => sumOf(values.filter(Number.isFinite).map(Math.abs));
  const [supplied, needed] = [
    sumOf(nodes.map(({ upper }) => Math.max(0, upper))),
    sumOf(nodes.map(({ lower }) => Math.max(0, -lower))),
  ];
  let reach = Math.min(supplied, needed);
  if (reach === Infinity) {
    // A corner of the program carries no more than all its limits together. But the total may have no end.
    isExact &&= !routes.some((variable) => gains(variable) && limits.upper[variable] === Infinity);
    reach =
      finite(nodes.flatMap(({ lower, upper, capacity }) => [lower, upper, capacity])) +
      finite(routes.flatMap((variable) => [limits.lower[variable], limits.upper[variable]]));
  }

  const [loosened, unlimited] = [new Map<number, Omit<Place, "name">>(), [] as number[]];
  const shown = nodes.map((node, at): Omit<Place, "name"> => {
    const way = sides[at] || (node.lower < 0 ? -1 : 1);
    const [least, most] = way > 0 ? [node.lower, node.upper] : [0 - node.upper, 0 - node.lower];
    isExact &&= least >= 0 && least <= most;
    const own = node.capacity < Infinity ? { capacity: node.capacity } : {};
    const stated = Math.max(0, most < Infinity ? most : least);
    if (most < Infinity)
      return sides[at] === 0
        ? own
        : { ...placeOf(way, Math.min(Math.max(0, least), stated), stated), ...own };
    // One beyond reach, so that the limit has no price.
    loosened.set(at, { ...placeOf(way, stated, Math.ceil(stated + reach) + 1), ...own });
    if (sides[at] <= 0 || stated > 0)
      return sides[at] === 0 ? own : { ...placeOf(way, stated, stated), ...own };
    unlimited.push(at);
    return { supply: Math.ceil(reach), ...own };
  });
  return { sides, shown, loosened, unlimited, isExact };
}
