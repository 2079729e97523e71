/** The names that hold a model which was found from the layout, so that nobody need confirm it again. */
import type { Input } from "../../model/model";
import { fingerprintOf } from "../../report/runs/fingerprint";
import { referenceTo } from "../../workbook/constant";
import type { Names } from "./change";
import { routeListOf, type Trial } from "./trial";

/** The fewest names that give the very model on show. */
export async function namesOfGuess(trial: Trial): Promise<Names> {
  const { present } = trial;
  if (present.status !== "ready")
    throw new Error("The sheet has changed. Complete the model, then try again.");
  const { model } = present;
  const columns = (present.lists ?? []).flatMap((list) => list.columns);
  const namesOf = (foundBy: Input["foundBy"]): Names =>
    Object.fromEntries(
      model.inputs.flatMap(({ name, area, ...input }) => {
        // An input's own area leaves out the lines at either end that a filter sets aside today.
        const whole = name === "Routes" ? routeListOf(present) : columns.find(({ role }) => role === name);
        const cells = whole?.area ?? area;
        return cells && input.foundBy === foundBy ? [[name, referenceTo(cells)]] : [];
      }),
    );
  const ranges = namesOf("layout");
  const hasObjective = model.inputs.some(({ name }) => name === "Objective");
  if (model.network.sense === "max" && !hasObjective) ranges.Objective = '"max"';
  const turned = ranges.Cost ? { ...ranges, SuppliersIn: `"${model.suppliersIn}"` } : ranges;

  const wanted = fingerprintOf(model).all;
  for (const names of [ranges, turned, { ...turned, ...namesOf("labels") }]) {
    const reading = await trial.readWith(names);
    if (reading.status === "ready" && !reading.guessed && fingerprintOf(reading.model).all === wanted)
      return names;
  }
  throw new Error(
    "Names cannot describe this layout, so none was defined. Solve still works, and will ask you to confirm the model.",
  );
}
