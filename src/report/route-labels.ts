/** How a route is named: by its ends, its leg, and whatever tells it from a parallel route. */
import type { Model } from "../model/model";
import type { FlatRoutes } from "../solver/network";
import type { CellValue } from "../workbook/source";
import type { Columns } from "./builder";
import { tidy } from "./measure";
import type { Plan } from "./plan";
import { cellText, FIRST_TITLES, legName, viaOf, type ListedRoute } from "./routes";

/** A column of a table that has a row for each of some routes. */
export interface RouteColumn extends Columns {
  title: string;
  cell: (route: number) => string | number;
}

const NUMBER_WIDTH = 12;

function areInOrder(from: Int32Array, to: Int32Array): boolean {
  for (let route = 1; route < from.length; route++) {
    if (from[route] < from[route - 1] || (from[route] === from[route - 1] && to[route] <= to[route - 1]))
      return false;
  }
  return true;
}

/** By route: 1 for the first between its two places, 2 for the second and so on. Null if none is parallel. */
export function parallelNumbers({ from, to }: FlatRoutes, places: number): Int32Array | null {
  if (areInOrder(from, to)) return null;

  // Each place's routes are chained, so that one count by destination serves all places in turn.
  const head = new Int32Array(places).fill(-1);
  const next = new Int32Array(from.length);
  for (let route = from.length - 1; route >= 0; route--) {
    next[route] = head[from[route]];
    head[from[route]] = route;
  }
  const numbers = new Int32Array(from.length);
  const seen = new Int32Array(places);
  for (const first of head) {
    for (let route = first; route >= 0; route = next[route]) numbers[route] = ++seen[to[route]];
    for (let route = first; route >= 0; route = next[route]) seen[to[route]] = 0;
  }
  return numbers.some((number) => number > 1) ? numbers : null;
}

export class RouteLabels {
  /** Some two places have several routes between them. */
  readonly parallel: boolean;
  /** The list's own columns that tell routes apart or, where parallel routes have none, their numbers. */
  readonly identifying: RouteColumn[];
  /** The list's other columns. */
  readonly others: RouteColumn[];

  constructor(
    private readonly model: Model,
    private readonly plan: Pick<Plan, "names" | "groupOf">,
  ) {
    const numbers = parallelNumbers(model.network.routes, model.network.places.length);
    const columns = model.routeColumns ?? [];
    this.parallel = numbers !== null;
    this.identifying = columns.filter(({ identifies }) => identifies).map(copiedColumn);
    this.others = columns.filter(({ identifies }) => !identifies).map(copiedColumn);
    if (numbers && this.identifying.length === 0) {
      this.identifying.push({ title: "Which", kind: "label", cell: (route) => `route ${numbers[route]}` });
    }
  }

  /** From and To. */
  get ends(): RouteColumn[] {
    const { from, to } = this.model.network.routes;
    return [
      { title: "From", kind: "label", cell: (route) => this.plan.names[from[route]] },
      { title: "To", kind: "label", cell: (route) => this.plan.names[to[route]] },
    ];
  }

  of(route: number): Omit<ListedRoute, "quantity"> {
    const [from, to] = [this.model.network.routes.from[route], this.model.network.routes.to[route]];
    return {
      from: this.plan.names[from],
      to: this.plan.names[to],
      via: viaOf(this.identifying.map(({ cell }) => cell(route))),
      leg: legName(this.plan.groupOf(from).kind, this.plan.groupOf(to).kind),
    };
  }
}

/** A number there may be a code as well as a distance, so it gets no format. */
function copiedColumn({ header, values }: { header: string; values: CellValue[] }): RouteColumn {
  const numeric = values.some((value) => typeof value === "number");
  return {
    title: header,
    kind: numeric ? "entry" : "label",
    width: numeric ? NUMBER_WIDTH : undefined,
    cell: (route) => (typeof values[route] === "number" ? values[route] : cellText(values[route] ?? "")),
  };
}

/** The five columns that every list of used routes starts with. */
export function usedRouteColumns({ labels, routes, solution: { flows }, words }: Plan): RouteColumn[] {
  return [
    ...labels.ends,
    { title: FIRST_TITLES[2], kind: "quantity", cell: (route) => flows[route] },
    { title: `Unit ${words.value}`, kind: "money", cell: (route) => routes.cost[route] },
    { title: words.Value, kind: "money", cell: (route) => tidy(flows[route] * routes.cost[route]) },
  ];
}

export function routeRows(columns: RouteColumn[], routes: number[]): (string | number)[][] {
  return routes.map((route) => columns.map(({ cell }) => cell(route)));
}
