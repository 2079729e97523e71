/** How the model stands, in a headline and a sentence. */
import type { Survey } from "../../session/survey";
import { listNames, plural } from "../../solver/words";
import { countFaults } from "./inputs";

export function surveyHeadline({ status, guessed, faults, inputs }: Survey): string {
  if (status === "ready") return guessed ? "Found a model to check" : "Ready to solve";
  if (status === "missing") return inputs.length > 0 ? "Some inputs are missing" : "Plan your shipments";
  const [questions, toFix] = [faults.filter(({ choices }) => choices).length, countFaults(faults)];
  const parts = [
    questions > 0 && plural(questions, "question"),
    toFix > 0 && `${plural(toFix, "thing")} to fix`,
  ];
  return parts.filter(Boolean).join(" and ");
}

export function advice({ status, guessed, faults, message, suppliers, consumers, depots }: Survey): string {
  if (status === "missing") return message;
  if (status === "faults") {
    if (faults.some(({ choices }) => choices))
      return "Your answer is kept in the workbook. No cell is changed.";
    const pointed = faults.some(({ area }) => area) ? "Click one to go to its cell. " : "";
    return `${pointed}The list follows your edits.`;
  }
  const counts = Object.entries({ supplier: suppliers, depot: depots, consumer: consumers });
  const size = listNames(counts.flatMap(([noun, { length }]) => (length > 0 ? plural(length, noun) : [])));
  return `${size}. ${guessed ? "Check the cells below, then press Solve." : "Solve adds the plan on new sheets."}`;
}

/** What to do after Solve was refused. */
export function nextStep({ status, faults }: Survey): string {
  if (status === "missing") return "Set the inputs below";
  return countFaults(faults) > 0 ? "Fix what is listed below" : "Answer below";
}
