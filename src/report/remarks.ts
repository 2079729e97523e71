/** The sentences about a plan that the Summary, the pane and the command line share. */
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
