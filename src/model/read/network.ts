/** The places and routes of a model, however they were laid out. */
import { MAX_ROUTES } from "../../solver/limits";
import { formatNumber, plural } from "../../solver/words";
import { kindOf } from "../../workbook/cells";
import type { Findings } from "../findings";
import type { InputName } from "../model";
import type { Places } from "./places/places";
import type { Area, CellValue } from "../../workbook/source";

/** A value for every route, as in `FlatProblem`, and the cell that each came from. */
export interface RouteValues {
  input: InputName;
  values: Float64Array;
  cell: (supplier: number, consumer: number) => Area | null;
}

export interface Network {
  suppliers: Places;
  consumers: Places;
  suppliersIn: "rows" | "columns";
  cost: RouteValues;
  /** What the costs are headed. */
  heading?: CellValue;
}

/** Reads routes' costs, and counts those that are closed. */
export class CostReader {
  blank = 0;
  marked = 0;

  constructor(
    private readonly input: InputName,
    private readonly findings: Findings,
  ) {}

  /** NaN for a closed route. A cell at fault counts as open, so that it causes no second fault. */
  read(value: CellValue, cell: Area): number {
    const kind = typeof value === "string" && !/\d/.test(value) ? kindOf(value) : "number";
    if (kind === "blank") this.blank++;
    else if (kind === "mark") this.marked++;
    else
      return (
        this.findings.number(value, this.input, cell, "the cost of one unit, or x to close the route") || 0
      );
    return NaN;
  }

  /** Notes the closed routes, and gives the size in words. */
  finish(suppliers: number, consumers: number, unlisted = 0): string {
    const counts = [
      [this.blank, "with a blank cost"],
      [this.marked, "marked as closed"],
      [unlisted, "not listed"],
    ] as const;
    const closed = this.blank + this.marked + unlisted;
    const size = `${formatNumber(suppliers)} × ${formatNumber(consumers)} routes`;
    if (closed === 0) return size;
    const parts = counts
      .filter(([count]) => count > 0)
      .map(([count, why]) => `${formatNumber(count)} ${why}`);
    this.findings.notes.push(
      `${plural(closed, "route")} ${closed === 1 ? "is" : "are"} closed: ${parts.join(", ")}.`,
    );
    return `${size}, ${formatNumber(closed)} closed`;
  }
}

const UNLIMITED = /^\s*(∞|inf|infinity|m|n\/a|none|unlimited|no limit)\s*$/i;

/** A route's capacity or minimum; NaN for none. */
export function readLimit(
  value: CellValue,
  limit: "capacity" | "minimum",
  isOpen: boolean,
  input: InputName,
  cell: Area,
  findings: Findings,
): number {
  const kind = kindOf(value);
  if (kind === "blank" || isUnlimited(value)) return NaN;
  // As a capacity, a dash or a cross could mean "no limit" or "nothing at all".
  if (kind === "mark" && (limit === "minimum" || !isOpen)) return NaN;
  return findings.number(value, input, cell, `the route's ${limit} as a number, or clear the cell for none`);
}

export function minimumOnClosed([from, to]: string[], minimum: number): string {
  const found = `The minimum from ${from} to ${to} is ${formatNumber(minimum)}, but that route is closed.`;
  return `${found} Give the route a cost, or remove the minimum.`;
}

export function isUnlimited(value: CellValue): boolean {
  return typeof value === "string" && UNLIMITED.test(value);
}

/** Faults a model that is too large, and says whether it is. */
export function refuseSize(
  suppliers: number,
  consumers: number,
  input: InputName,
  area: Area,
  findings: Findings,
): boolean {
  if (suppliers * consumers <= MAX_ROUTES) return false;
  const size = `${formatNumber(suppliers)} × ${formatNumber(consumers)} = ${formatNumber(suppliers * consumers)}`;
  findings.fault(
    input,
    area,
    `Found ${size} routes, and the most is ${formatNumber(MAX_ROUTES)}. Split the model, or group places.`,
  );
  return true;
}
