/** A solved model, with the figures and the words that several result sheets share. */
import type { Model } from "../model/model";
import { exactSum } from "../solver/exact-sum";
import type { Optimal, Shipment, Side } from "../solver/types";
import { formatNumber } from "../solver/words";
import { ROUNDING_NOISE, tidy } from "./measure";
import { SHEET_COLUMNS, SHEET_ROWS } from "./sheet";

export const MAX_GRID_ROUTES = 250_000;
/** The most rows of one list, which leaves a sheet room for titles, totals and notes. */
export const MAX_LIST_ROWS = SHEET_ROWS - 50;
/** Columns for a grid's labels and totals. */
const GRID_MARGIN = 4;

/** The suppliers or the consumers, and what the plan does at each. */
export interface Places {
  side: Side;
  names: string[];
  quantities: number[];
  /** Shipped or received. */
  moved: number[];
  /** Surplus or shortfall. */
  volumes: number[];
  volumeCosts: number[];
  prices: number[];
}

const WORDS = {
  min: { value: "cost", Value: "Cost", bound: "Lower bound" },
  max: { value: "profit", Value: "Profit", bound: "Upper bound" },
};

export const SIDE_WORDS = {
  supplier: { Place: "Supplier", Quantity: "Supply", Moved: "Shipped", Volume: "Surplus" },
  consumer: { Place: "Consumer", Quantity: "Demand", Moved: "Received", Volume: "Shortfall" },
};

export class Plan {
  readonly sense: "min" | "max";
  readonly words: (typeof WORDS)["min"];
  readonly suppliers: Places;
  readonly consumers: Places;
  /** The places down and across a grid, which lies as the model's own grid does. */
  readonly down: Places;
  readonly across: Places;

  constructor(
    readonly model: Model,
    readonly result: Optimal,
  ) {
    const { supply, demand, sense = "min" } = model.problem;
    this.sense = sense;
    this.words = WORDS[sense];
    this.suppliers = {
      side: "supplier",
      names: model.suppliers,
      quantities: supply,
      moved: movedBy(result.shipments, "supplier", supply.length),
      volumes: result.surplus,
      volumeCosts: result.surplusCost,
      prices: result.supplierPrices,
    };
    this.consumers = {
      side: "consumer",
      names: model.consumers,
      quantities: demand,
      moved: movedBy(result.shipments, "consumer", demand.length),
      volumes: result.shortfall,
      volumeCosts: result.shortfallCost,
      prices: result.consumerPrices,
    };
    [this.down, this.across] =
      model.suppliersIn === "rows" ? [this.suppliers, this.consumers] : [this.consumers, this.suppliers];
  }

  /** Why the sheets show lists in place of grids; null when they show grids. */
  get whyLists(): string | null {
    if (this.model.problem.cost.length > MAX_GRID_ROUTES) {
      return `The model has more than ${formatNumber(MAX_GRID_ROUTES)} routes`;
    }
    return this.across.names.length + GRID_MARGIN > SHEET_COLUMNS
      ? "A grid would be wider than a sheet"
      : null;
  }

  route(supplier: number, consumer: number): number {
    return supplier * this.model.consumers.length + consumer;
  }

  unitCost({ supplier, consumer }: Shipment): number {
    return this.model.problem.cost[this.route(supplier, consumer)];
  }

  /** The quantity on every route. */
  quantities(): Float64Array {
    const quantities = new Float64Array(this.model.problem.cost.length);
    for (const { supplier, consumer, quantity } of this.result.shipments) {
      quantities[this.route(supplier, consumer)] = quantity;
    }
    return quantities;
  }

  /** One side's share of a route's cost; NaN on a closed route. */
  share(side: Side, route: number): number {
    const suppliers = this.result.supplierShare[route];
    return side === "supplier" ? suppliers : difference(this.model.problem.cost[route], suppliers);
  }

  /** A value for every route, by row of the grid. */
  grid<Cell>(cell: (route: number, supplier: number, consumer: number) => Cell): Cell[][] {
    const suppliersDown = this.down.side === "supplier";
    return this.down.names.map((_, row) =>
      this.across.names.map((_, column) =>
        suppliersDown
          ? cell(this.route(row, column), row, column)
          : cell(this.route(column, row), column, row),
      ),
    );
  }

  /** The top left cell of a grid. */
  get corner(): string {
    return this.down.side === "supplier" ? "From \\ To" : "To \\ From";
  }
}

/** a − b, and exactly 0 where they differ only by rounding. */
export function difference(a: number, b: number): number {
  return Math.abs(a - b) <= Math.abs(a) * ROUNDING_NOISE ? 0 : a - b;
}

export function sum(values: number[]): number {
  return tidy(exactSum(values.slice()));
}

function movedBy(shipments: Shipment[], side: Side, places: number): number[] {
  const quantities = Array.from({ length: places }, (): number[] => []);
  for (const shipment of shipments) quantities[shipment[side]].push(shipment.quantity);
  return quantities.map(sum);
}

/** What to say under a list that is longer than a sheet; null when all `count` rows fit. */
export function cutNote(count: number, what: string): string | null {
  if (count <= MAX_LIST_ROWS) return null;
  return (
    `A sheet cannot hold all ${formatNumber(count)} ${what}, so only the first ` +
    `${formatNumber(MAX_LIST_ROWS)} are listed. The totals count them all, and the command ` +
    "transportdecomp solve --json gives every one."
  );
}
