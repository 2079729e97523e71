/** Reads a route list's lines: their costs, their copies, and what those that are no routes still ask for. */
import { listNames } from "../../../solver/words";
import { describeCell, isBlank, keyOf, labelOf, quote } from "../../../workbook/cells";
import { paced } from "../../../workbook/pause";
import { type BoundList, type Column, columnFor } from "../../binding";
import { Findings, bracketed } from "../../findings";
import type { InputName, Model } from "../../model";
import { CostReader, minimumOnClosed } from "../network";
import type { Ends } from "./route-ends";
import { readAmount } from "./route-values";

export class RouteLines {
  readonly ends: Column[];
  readonly costs: Float64Array;
  readonly reader: CostReader;
  private readonly cost: Column;

  constructor(
    private readonly input: InputName,
    private readonly list: BoundList,
    private readonly findings: Findings,
  ) {
    this.ends = [columnFor(list, "RouteFrom")!, columnFor(list, "RouteTo")!];
    this.cost = columnFor(list, "RouteCost")!;
    this.costs = new Float64Array(list.body.height).fill(NaN);
    this.reader = new CostReader(input, findings);
  }

  label(row: number, end: number): string {
    const { at, values, ids } = this.ends[end];
    const [own, first] = [this.list.body.at(row, at), values[ids[row]] ?? ""];
    return labelOf(keyOf(own) === keyOf(first) ? own : first);
  }

  /** The lines whose ends are both places of the plan, with their costs. Without `ends`, it only checks every line. */
  async readLines(ends: Ends | null): Promise<Int32Array> {
    const { input, list, findings } = this;
    const { body, lines } = list;
    const [rows, slipped]: number[][] = [[], []];
    const isBeside =
      isBlank(body.at(-1, this.cost.at + 1)) || list.columns[this.cost.at + 1]?.holds === "text";
    await paced(lines.length, 4, (line) => {
      const row = lines[line];
      const places = this.ends.map(({ ids, at }, end) => {
        if (ids[row] >= 0) return ends ? ends.places[end][ids[row]] : end;
        const cure = `Type the ${end === 0 ? "supplier" : "consumer"}'s name.`;
        findings.fault(input, body.cell(row, at), `Found ${describeCell(body.at(row, at))}. ${cure}`);
        return -1;
      });
      if (places[0] < 0 || places[1] < 0 || places[0] === places[1]) return;
      const value = body.at(row, this.cost.at);
      this.costs[row] =
        typeof value === "number" ? value : this.reader.read(value, body.cell(row, this.cost.at));
      rows.push(row);
      if (isBlank(value) && isBeside && typeof body.at(row, this.cost.at + 1) === "number") slipped.push(row);
    });
    if (slipped.length > 0) {
      const where = bracketed(body.cell(slipped[0], this.cost.at + 1));
      findings.warnings.push(
        `A number${where} stands beside a blank cost, so that route is closed. If it is the cost, move it under ${quote(this.cost.header)}.`,
      );
    }
    return Int32Array.from(rows);
  }

  /** Of rows in the order of their ends, those that are no copies. Two for one route and carrier are a fault. */
  async withoutCopies(rows: Int32Array, pairOf: (row: number) => number): Promise<Int32Array> {
    const { body, columns } = this.list;
    const carriers = columns.filter(({ role }) => role === "RouteCarrier");
    const amounts = columns.filter(({ role }) => role && !/From|To|Carrier|Supply|Demand/.test(role));
    const seen = new Map<string, number>();
    const kept: number[] = [];
    await paced(rows.length, 2, (at) => {
      const row = rows[at];
      const isFirst = at === 0 || pairOf(rows[at - 1]) !== pairOf(row);
      if (isFirst && seen.size > 0) seen.clear();
      if (isFirst && (at + 1 === rows.length || pairOf(rows[at + 1]) !== pairOf(row)))
        return void kept.push(row);
      const key = carriers.map(({ ids }) => ids[row]).join();
      const first = seen.get(key);
      if (first === undefined) return void (seen.set(key, row), kept.push(row));
      // With a limit, a copy could mean twice as much.
      const isCopy = amounts.every(({ at, role }) =>
        role === "RouteCost"
          ? body.at(row, at) === body.at(first, at)
          : body.at(row, at) === "" && body.at(first, at) === "",
      );
      if (isCopy) return;
      const [cell, earlier] = [row, first].map((line) => body.cell(line, this.ends[0].at));
      const found = `Found the route from ${quote(this.label(row, 0))} to ${quote(this.label(row, 1))} a second time${bracketed(earlier, "first at ")}.`;
      this.findings.fault(
        this.input,
        cell,
        `${found} Keep one row for it, or tell the two apart in a column headed Carrier.`,
      );
    });
    return Int32Array.from(kept);
  }

  /** What the lines that are no open routes still ask for. `closed` are those between places of the plan. */
  checkMinimums(open: Int32Array, closed: Set<number>): void {
    const { input, list, findings } = this;
    const column = columnFor(list, "RouteMinimum");
    if (!column) return;
    const isOpen = new Set(open);
    const dropped = list.lines.filter((row) => {
      const least =
        isOpen.has(row) || Number.isFinite(this.costs[row])
          ? 0
          : readAmount(list, row, column, input, "the route's minimum", findings);
      if (least > 0 && closed.has(row))
        findings.fault(
          input,
          list.body.cell(row, column.at),
          minimumOnClosed(
            [0, 1].map((end) => this.label(row, end)),
            least,
          ),
        );
      return least > 0 && !closed.has(row);
    });
    const routes = dropped.map((row) => `${this.label(row, 0)} to ${this.label(row, 1)}`);
    if (routes.length > 0)
      findings.warnings.push(
        `The minimum for ${listNames(routes, 4)} is not kept, since one end is not in this plan.`,
      );
  }

  currentPlan(open: Int32Array): Model["currentPlan"] {
    const { input, list, findings } = this;
    const column = columnFor(list, "CurrentPlan");
    if (!column || column.holds === "nothing") return undefined;
    // A column that is known only by its header never stops a plan.
    const trial = column.basis === "name" ? findings : new Findings(findings.separators);
    const today = (row: number): number => {
      const quantity = readAmount(list, row, column, input, "today's quantity", trial) || 0;
      if (quantity < 0)
        trial.fault(
          input,
          list.body.cell(row, column.at),
          `Found ${quantity}. Type today's quantity, 0 or more.`,
        );
      return quantity;
    };
    const isOpen = new Set(open);
    const offRoute = list.lines
      .filter((row) => !isOpen.has(row) && today(row) > 0)
      .map((row) => ({ from: this.label(row, 0), to: this.label(row, 1), quantity: today(row) }));
    const flows = Float64Array.from(open, today);
    return trial === findings || trial.faults.length === 0 ? { flows, offRoute } : undefined;
  }
}
