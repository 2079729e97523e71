/** A list as the user is shown it: each column's role and the roles it could take, its filters, and a line in words. */
import { formatNumber } from "../../../solver/words";
import { indices } from "../../../workbook/block";
import { isBlank, kindOf, labelOf } from "../../../workbook/cells";
import type { CellValue } from "../../../workbook/source";
import { type Binding, type BoundList, type Column, type Filters, columnFor } from "../../binding";
import type { ColumnView, FilterView, ListView, Role } from "../../model";
import { SIDES } from "../../read/places/places";
import { Chooser, MOST_VALUES, ROLE_WORDS } from "./choices";
import { areaOf, holdsNumbers } from "./columns";
import { keptIds, valueText } from "./filters";
import { PARTING } from "./repeats";

const VALUES_SHOWN = 4;
const LINES_SAMPLED = 200;
const ROUTE_AMOUNTS: Role[] = [
  "RouteCost",
  "RouteCapacity",
  "RouteMinimum",
  "RouteFixedCost",
  "RouteMinimumIfUsed",
  "CurrentPlan",
  "Supply",
  "Demand",
];

function shown(value: CellValue): string {
  if (typeof value === "number") return Number.isInteger(value) ? String(value) : formatNumber(value);
  return typeof value === "object" ? value.error : labelOf(value);
}

function rolesFor({ input }: BoundList, column: Column): Role[] {
  const { holds } = column;
  const counts = holdsNumbers(column) || holds === "nothing";
  const labels = holds === "text" || holds === "whole" || holds === "dates";
  if (input !== "Routes") return [...(counts ? [input] : []), ...(labels ? [SIDES[input].names] : [])];
  return [
    ...(labels ? (["RouteFrom", "RouteTo", "RouteCarrier"] as const) : []),
    ...(counts ? ROUTE_AMOUNTS : []),
    ...(holds === "text" || holds === "nothing" ? (["RouteCurve"] as const) : []),
  ];
}

function viewColumn(chooser: Chooser, column: Column, rows: number[]): ColumnView {
  const { list } = chooser;
  const values = new Set(rows.slice(0, LINES_SAMPLED).map((row) => shown(list.body.at(row, column.at))));
  const roles = [...new Set([...rolesFor(list, column), column.role, null])];
  return {
    header: column.header,
    area: areaOf(list, column),
    values: [...values].filter(Boolean).slice(0, VALUES_SHOWN),
    role: column.role,
    inDoubt: column.basis === "doubt",
    options: roles.map((role) => ({
      role,
      ...chooser.role(column, role, role ? ROLE_WORDS[role] : "Not used"),
    })),
  };
}

function viewFilter(chooser: Chooser, column: Column, rows: number[]): FilterView[] {
  const { role, meaning, holds, values, filtered } = column;
  const isKind =
    PARTING.includes(meaning) ||
    (["date", "unit", "currency", "carrier", "unknown"].includes(meaning) &&
      values.length < rows.length &&
      values.length <= MOST_VALUES &&
      !holdsNumbers(column));
  if (!filtered && column.basis !== "doubt" && !isKind) return [];
  if (
    !filtered &&
    ((role && role !== "RouteCarrier") ||
      holds === "fractions" ||
      (holdsNumbers(column) && !isKind && meaning !== "unknown"))
  )
    return [];
  const cuts = chooser.cuts(column, rows);
  if (cuts.length < 2 && !filtered) return [];
  const kept = [...keptIds(column, chooser.filters)];
  const options = cuts.map(({ ids, ...cut }) => ({
    ...cut,
    chosen: ids.length === kept.length && ids.every((id) => kept.includes(id)),
  }));
  if (filtered && kept.length > 0 && !options.some(({ chosen }) => chosen)) {
    const label = `Only ${kept.map((id) => valueText(column, id)).join(", ")}`;
    options.push({
      ...chooser.keep(column, kept, label),
      lines: rows.filter((row) => kept.includes(column.ids[row])).length,
      chosen: true,
    });
  }
  const all = { ...chooser.keep(column, [], "All lines"), lines: rows.length, chosen: !filtered };
  return [{ header: column.header, options: [all, ...options] }];
}

function inWords(list: BoundList, maximises: boolean): string | null {
  const { input, body, lines } = list;
  const amount = columnFor(list, input === "Routes" ? "RouteCost" : input);
  const row =
    amount &&
    (lines.slice(0, LINES_SAMPLED).find((line) => kindOf(body.at(line, amount.at)) === "number") ??
      lines.at(0));
  if (!amount || row === undefined) return null;
  const label = (role: Role): string => {
    const column = columnFor(list, role);
    return column && column.ids[row] >= 0 ? valueText(column, column.ids[row]) : "";
  };
  const phrase = (role: Role, words: string): string[] => {
    const column = columnFor(list, role);
    const value = column ? body.at(row, column.at) : "";
    return isBlank(value) || kindOf(value) === "mark" ? [] : [words.replace("_", () => shown(value))];
  };
  if (input !== "Routes") {
    const names = columnFor(list, SIDES[input].names);
    const own = names ? lines.filter((line) => names.ids[line] === names.ids[row]) : [];
    const more = own.length > 1 ? ` on the first of its ${formatNumber(own.length)} lines` : "";
    return names
      ? `${label(SIDES[input].names)} ${input === "Supply" ? "has" : "needs"} ${shown(body.at(row, amount.at))}${more}`
      : null;
  }
  const carrier = label("RouteCarrier");
  return [
    `${label("RouteFrom")} to ${label("RouteTo")}${carrier && ` by ${carrier}`} ${phrase("RouteCost", maximises ? "earns _ a unit" : "costs _ a unit")[0] ?? "is closed"}`,
    ...phrase("RouteCurve", "plus _"),
    ...phrase("RouteFixedCost", "plus _ if it is used"),
    ...phrase("RouteMinimum", "at least _"),
    ...phrase("RouteMinimumIfUsed", "at least _ if it is used"),
    ...phrase("RouteCapacity", "at most _"),
  ].join(", ");
}

function viewList(list: BoundList, filters: Filters, maximises: boolean): ListView {
  const { input, body, columns, lines, leftOut } = list;
  const chooser = new Chooser(list, filters, []);
  const rows = lines.length + leftOut.length > 0 ? [...lines, ...leftOut] : indices(body.height);
  const top = Math.min(1, body.area.row);
  return {
    input,
    area: body.cell(-top, 0, body.height + top, body.width),
    lines: lines.length + leftOut.length > 0 ? lines.length : body.height,
    linesLeftOut: leftOut.length,
    columns: columns.map((column) => viewColumn(chooser, column, rows)),
    filters: columns.flatMap((column) => viewFilter(chooser, column, rows)),
    example: inWords(list, maximises),
  };
}

export function viewLists({ lists: { Routes, Supply, Demand }, filters, maximises }: Binding): ListView[] {
  return [Routes, Supply, Demand].flatMap((list) => (list ? viewList(list, filters, maximises) : []));
}
