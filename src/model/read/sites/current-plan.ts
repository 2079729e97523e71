/** CurrentPlan as a grid. It only serves a comparison, so nothing in it is a fault that would stop the solve. */
import { plural } from "../../../solver/words";
import { kindOf } from "../../../workbook/cells";
import { paced } from "../../../workbook/pause";
import type { Area } from "../../../workbook/source";
import { describeFault } from "../../faults";
import { Findings, type Range } from "../../findings";
import type { Draft } from "../draft";
import { spanned } from "../routes/cost-grid";
import { lineUpGrid } from "../routes/limit-grid";
import { passOver } from "./unfit";

const AS_A_COLUMN = "Give today's quantities as a column of a route list.";

export async function readCurrentPlan(
  range: Range,
  draft: Draft,
  others: Area[],
  findings: Findings,
): Promise<null | void> {
  const { suppliers, consumers, depots, network } = draft;
  const [m, n] = [suppliers.labels.length, consumers.labels.length];
  if (depots.length > 0)
    return passOver(range, "One grid cannot hold a plan with depots.", AS_A_COLUMN, findings);
  const trial = new Findings(findings.separators);
  const unfit = (): null =>
    passOver(
      range,
      trial.faults.length > 0 ? describeFault(trial.faults[0]) : "It is not shaped like Cost.",
      "It is to hold today's quantity on each route.",
      findings,
    );
  const grid = await lineUpGrid(range, draft, others, trial);
  if (!grid) return unfit();

  const routeAt = new Int32Array(m * n).fill(-1);
  const { from, to } = network.routes;
  for (let route = 0; route < from.length; route++) {
    const pair = from[route] * n + to[route] - m;
    if (routeAt[pair] >= 0)
      return passOver(
        range,
        "A grid cannot tell two routes between the same places apart.",
        AS_A_COLUMN,
        findings,
      );
    routeAt[pair] = route;
  }
  const { body, rows, columns } = grid;
  const plan: Draft["currentPlan"] = { flows: new Float64Array(from.length), offRoute: [] };
  let used = 0;
  await paced(m, n, (i) => {
    for (let j = 0; j < n; j++) {
      const value = body.at(rows[i], columns[j]);
      if (value === 0 || ["blank", "mark"].includes(kindOf(value))) continue;
      const cell = body.cell(rows[i], columns[j]);
      const quantity = trial.number(value, range.name, cell, "a quantity, or clear the cell");
      if (quantity < -1e-6) trial.fault(range.name, cell, "Found a negative quantity.");
      if (!(quantity > 0)) continue;
      used++;
      if (routeAt[i * n + j] >= 0) plan.flows[routeAt[i * n + j]] = quantity;
      else plan.offRoute.push({ from: suppliers.labels[i], to: consumers.labels[j], quantity });
    }
  });
  if (trial.faults.length > 0) return unfit();
  findings.adopt(trial);
  const area = spanned(body, rows, columns);
  findings.took({ name: range.name, foundBy: range.foundBy, area, size: plural(used, "used route") });
  if (used > 0) draft.currentPlan = plan;
  else findings.notes.push("CurrentPlan is empty, so there is nothing to compare with.");
}
