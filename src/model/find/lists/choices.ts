/** The names by which the user would give a column another role, or cut a list down; and questions made of them. */
import { listNames, plural } from "../../../solver/words";
import { NO_SHEET } from "../../../workbook/block";
import { quote } from "../../../workbook/cells";
import { formatConstant, referenceTo } from "../../../workbook/constant";
import type { BoundList, Column, Filters } from "../../binding";
import type { Choice, Fault, Role } from "../../model";
import { areaOf } from "./columns";
import { isHeaded, valueText } from "./filters";

export const ROLE_WORDS: Record<Role, string> = {
  RouteFrom: "From",
  RouteTo: "To",
  RouteCost: "Cost of one unit",
  RouteCapacity: "Capacity",
  RouteMinimum: "Minimum",
  RouteCarrier: "Carrier or mode",
  RouteCurve: "Curve",
  RouteFixedCost: "Fixed cost",
  RouteMinimumIfUsed: "Minimum if used",
  CurrentPlan: "Current plan",
  Supply: "Supply",
  Demand: "Demand",
  SupplierNames: "Supplier",
  ConsumerNames: "Consumer",
};

export const MOST_VALUES = 12;

/** A list, and what the user has said of it so far. */
export class Chooser {
  constructor(
    readonly list: BoundList,
    readonly filters: Filters,
    readonly questions: Fault[],
  ) {}

  role(column: Column, role: Role | null, label: string): Choice {
    const names: Choice["names"] = {};
    if (column.role && column.basis === "name" && column.role !== role) names[column.role] = "";
    if (role) names[role] = referenceTo(areaOf(this.list, column));
    if (column.ignored === Boolean(role)) {
      const rest = this.filters.ignore.filter((header) => !isHeaded(column, header));
      const headers = role ? rest : [...rest, column.header];
      names.IgnoreColumns = headers.length > 0 ? formatConstant([headers]) : "";
    }
    return { label, names };
  }

  /** With no `ids`, every line is kept. */
  keep(column: Column, ids: number[], label: string): Choice {
    const rows = [
      ...this.filters.keep.filter(([header]) => !isHeaded(column, header)),
      ...ids.map((id) => [column.header, column.values[id] ?? ""]),
    ];
    return { label, names: { KeepOnly: rows.length > 0 ? formatConstant(rows) : "" } };
  }

  /** The ways to cut some rows down by a column: to each value, and for a status to all but each. */
  cuts(column: Column, rows: number[]): (Choice & { ids: number[]; lines: number })[] {
    const counts = new Map<number, number>();
    for (const row of rows) counts.set(column.ids[row], (counts.get(column.ids[row]) ?? 0) + 1);
    const all = [...counts.keys()];
    const cut = (words: string, ids: number[]): Choice & { ids: number[]; lines: number } => {
      const lines = ids.reduce((sum, id) => sum + (counts.get(id) ?? 0), 0);
      return { ...this.keep(column, ids, words), ids, lines };
    };
    const only = all.slice(0, MOST_VALUES).map((id) => cut(`Only ${valueText(column, id)}`, [id]));
    if (column.meaning !== "status" || all.length < 3 || all.length > MOST_VALUES) return only;
    const without = (id: number): number[] => all.filter((other) => other !== id);
    return [...only, ...all.map((id) => cut(`All but ${valueText(column, id)}`, without(id)))];
  }

  /** The same, as the answers to a question. */
  answers(column: Column, rows: number[]): Choice[] {
    return this.cuts(column, rows).map(({ label, lines, names }) => ({
      label: `${label} (${plural(lines, "line")})`,
      names,
    }));
  }

  ask(columns: Column[], message: string, choices: Choice[]): void {
    for (const column of columns) if (!column.role) column.basis = "doubt";
    const { input, body } = this.list;
    const area = columns.length === 1 ? areaOf(this.list, columns[0]) : body.area;
    this.questions.push({ input, area: area.sheet === NO_SHEET ? null : area, message, choices });
  }

  /** Gives the role to the only candidate. Of several, or where it is not `sure`, it asks which holds `what`. */
  settle(role: Role, what: string, candidates: Column[], sure = true): void {
    if (candidates.length === 1 && sure) return assign(candidates[0], role, "sure");
    const headers = listNames(
      candidates.map(({ header }) => quote(header)),
      MOST_VALUES,
      "or",
    );
    const message =
      candidates.length > 0
        ? `Which column holds ${what}? It could be ${headers}.`
        : `Found no column that could hold ${what}. Add one, or give it the name ${role}.`;
    this.ask(
      candidates,
      message,
      candidates.map((column) => this.role(column, role, column.header)),
    );
    if (candidates.length === 0) delete this.questions[this.questions.length - 1].choices;
  }
}

export function assign(column: Column, role: Role, basis: "name" | "sure"): void {
  column.role = role;
  column.basis = basis;
}
