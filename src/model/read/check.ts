/** Runs the solver's input checks, and points each issue at its cell. */
import { validateNetwork } from "../../solver/input/validate";
import type { Findings } from "../findings";
import type { InputName } from "../model";
import { type Draft, type Spot, sourceOf } from "./draft";

const SETTINGS: Partial<Record<Spot["field"], InputName>> = {
  sense: "Objective",
  lotSize: "LotSize",
  maxOpen: "MaxOpen",
};

export function checkDraft(draft: Draft, findings: Findings): void {
  const { inputs } = findings;
  // One cell may serve many places, as one warehouse row for all does.
  const seen = new Set<string>();
  for (const issue of validateNetwork(draft.network)) {
    const [input, cell] = sourceOf(draft, issue) ?? [SETTINGS[issue.field] ?? null, null];
    const area = cell ?? inputs.find(({ name }) => name === input)?.area ?? null;
    const key =
      area?.rows === 1 && area.columns === 1 ? `${input} ${area.row} ${area.column}` : issue.message;
    if (!seen.has(key)) findings.fault(input, area, issue.message);
    seen.add(key);
  }
}
