/** Keeping a model that was found from the layout, by naming its ranges. */
import type { Survey } from "../../session/survey";

export const REMEMBERED = "The ranges have names, so Solve takes them without asking.";

/** A Solver model is read from Solver's own names, which ours cannot stand in for. */
export function canRemember({ guessed, inputs }: Survey): boolean {
  return guessed && inputs.every(({ foundBy }) => foundBy !== "solver");
}
