/** The routes from one kind of place to another, laid out as the model's own grid is. */
import { formatNumber } from "../solver/words";
import { tidy } from "./measure";
import type { Places, Plan } from "./plan";
import { SHEET_COLUMNS } from "./sheet";

const MAX_GRID_CELLS = 250_000;
/** Columns for a grid's labels and totals. */
const GRID_MARGIN = 4;

export class Grid {
  readonly down: Places;
  readonly across: Places;
  /** The top left cell. */
  readonly corner: string;

  constructor(
    private readonly plan: Plan,
    private readonly from = plan.suppliers,
    private readonly to = plan.consumers,
    private readonly fromDown = plan.model.suppliersIn === "rows",
  ) {
    [this.down, this.across] = fromDown ? [from, to] : [to, from];
    this.corner = fromDown ? "From \\ To" : "To \\ From";
  }

  get size(): number {
    return this.from.names.length * this.to.names.length;
  }

  /** Why a sheet shows a list in its place; null if it fits. */
  get whyList(): string | null {
    if (this.size > MAX_GRID_CELLS)
      return `A grid would hold more than ${formatNumber(MAX_GRID_CELLS)} routes`;
    return this.across.names.length + GRID_MARGIN > SHEET_COLUMNS
      ? "A grid would be wider than a sheet"
      : null;
  }

  /** By row: `closed` where there is no route. `cell` is also given what a parallel route has put there. */
  cells<Cell>(closed: Cell, cell: (route: number, earlier: Cell) => Cell): Cell[][] {
    const rows = this.down.names.map(() => Array<Cell>(this.across.names.length).fill(closed));
    const { from, to } = this.plan.routes;
    const { fromDown } = this;
    for (let route = 0; route < from.length; route++) {
      if (this.plan.groupOf(from[route]) !== this.from || this.plan.groupOf(to[route]) !== this.to) continue;
      const row = (fromDown ? from : to)[route] - this.down.first;
      const column = (fromDown ? to : from)[route] - this.across.first;
      rows[row][column] = cell(route, rows[row][column]);
    }
    return rows;
  }

  /** The units between each two places. */
  quantities<Closed>(closed: Closed): (number | Closed)[][] {
    const { flows } = this.plan.solution;
    return this.cells<number | Closed>(closed, (route, earlier) =>
      typeof earlier === "number" && earlier !== 0 ? tidy(earlier + flows[route]) : flows[route],
    );
  }
}
