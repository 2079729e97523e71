/** The sentences about a plan that the Summary, the pane and the command line share. */
import { formatArea } from "../workbook/address";
import type { Input } from "../model/model";
import { formatNumber } from "../solver/words";
import { oddCostWarning } from "../model/audit/odd-costs";
import { fillerWarning } from "./fillers";
import { cutNote, type Plan } from "./plan";

/** Every assumption made, in reading and in solving. */
export function notesOf({ model, solution }: Plan): string[] {
  return [...new Set([...model.notes, ...solution.notes])];
}

/** What to check before acting on the plan. */
export function warningsOf(plan: Plan): string[] {
  const own = [
    oddCostWarning(plan.model, plan.solution.flows),
    fillerWarning(plan),
    cutNote(plan.used.length, "used routes"),
  ];
  return [...plan.model.warnings, ...own.filter((warning) => warning !== null)];
}

const FOUND_BY: Record<Input["foundBy"], string> = {
  name: "",
  given: "as given",
  solver: "from the Solver model",
  layout: "found from the layout",
  labels: "the labels beside the numbers",
};

/** Where an input was read, and what it held. */
export function describeInput({ area, size, total, foundBy }: Input): { where: string; what: string } {
  const held = total === undefined ? size : `${size}, total ${formatNumber(total)}`;
  return {
    where: area ? formatArea(area) : foundBy === "solver" ? "Solver's constraints" : "a constant",
    what: [held, FOUND_BY[foundBy]].filter(Boolean).join("; "),
  };
}
