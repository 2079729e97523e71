/** What a route list gives for each route beside its cost: limits, a fixed cost, a curve, today's quantity and the rest. */
import type { FlatRoutes } from "../../../solver/network";
import { isBlank, kindOf } from "../../../workbook/cells";
import { paced } from "../../../workbook/pause";
import { indices } from "../../../workbook/block";
import { type BoundList, type Column, columnFor } from "../../binding";
import { type Findings, bracketed } from "../../findings";
import type { InputName, Model, RouteRole } from "../../model";
import type { Spot } from "../draft";
import { readLimit } from "../network";
import { readCurve } from "../sites/curve";

export const FIELD_ROLES: Partial<Record<Spot["field"], RouteRole>> = {
  from: "RouteFrom",
  to: "RouteTo",
  cost: "RouteCost",
  capacity: "RouteCapacity",
  minimum: "RouteMinimum",
  fixedCost: "RouteFixedCost",
  minimumIfUsed: "RouteMinimumIfUsed",
  curve: "RouteCurve",
};

/** As many as fit beside a result. */
const MOST_COLUMNS = 12;

/** A cell's amount; NaN for a blank or a mark, which mean none. */
export function readAmount(
  { body }: BoundList,
  row: number,
  { at }: Column,
  input: InputName,
  what: string,
  findings: Findings,
): number {
  const value = body.at(row, at);
  if (typeof value === "number") return value;
  if (isBlank(value) || kindOf(value) === "mark") return NaN;
  return findings.number(value, input, body.cell(row, at), `${what} as a number, or clear the cell`);
}

/** `rows` has each route's row. A column with nothing in it is as if it were not there. */
export async function addRouteValues(
  routes: FlatRoutes,
  list: BoundList,
  rows: Int32Array,
  input: InputName,
  findings: Findings,
): Promise<void> {
  const { body } = list;
  for (const field of ["capacity", "minimum", "fixedCost", "minimumIfUsed"] as const) {
    const column = columnFor(list, FIELD_ROLES[field]!);
    if (!column) continue;
    const values = new Float64Array(rows.length);
    await paced(rows.length, 1, (route) => {
      const [row, value] = [rows[route], body.at(rows[route], column.at)];
      values[route] =
        field === "capacity" && typeof value !== "number"
          ? readLimit(value, field, true, input, body.cell(row, column.at), findings)
          : readAmount(
              list,
              row,
              column,
              input,
              field === "fixedCost" ? "the route's fixed cost" : "the route's minimum",
              findings,
            );
    });
    const shut = field === "capacity" ? values.indexOf(0) : -1;
    if (shut >= 0 && /\b0\b/.test(column.header)) {
      const where = bracketed(body.cell(rows[shut], column.at));
      findings.warnings.push(
        `A capacity of 0${where} closes its route, whatever its header says. For no limit, clear the cell.`,
      );
    }
    const isDecision = field === "fixedCost" || field === "minimumIfUsed";
    if (values.some((value) => !Number.isNaN(value) && !(isDecision && value === 0))) routes[field] = values;
  }
  const curves = columnFor(list, "RouteCurve");
  await paced(curves ? rows.length : 0, 1, (route) => {
    const curve = readCurve(
      body.at(rows[route], curves!.at),
      input,
      body.cell(rows[route], curves!.at),
      findings,
    );
    if (curve) (routes.curves ??= new Map()).set(route, curve);
  });
}

/** The carriers, and the columns that have no role. */
export function otherColumns({ body, columns }: BoundList, rows: Int32Array): Model["routeColumns"] {
  const carriers = columns.filter(({ role }) => role === "RouteCarrier");
  const rest = columns.filter(({ role, holds, outside }) => !role && holds !== "nothing" && !outside);
  const shown = [...carriers, ...rest].slice(0, MOST_COLUMNS).map(({ header, role, at, ids, values }) => ({
    header,
    // A label that was left blank down its lines is known by its id.
    values: indices(rows.length).map((route) => {
      const value = body.at(rows[route], at);
      return typeof value === "string" ? (values[ids[rows[route]]] ?? value) : value;
    }),
    identifies: role === "RouteCarrier",
  }));
  return shown.length > 0 ? shown : undefined;
}
