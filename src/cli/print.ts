/** What the command prints for each way that a solve can end: a short report, or one JSON object. */
import { formatBox } from "../workbook/address";
import { describeFault } from "../model/faults";
import type { Fault, Reading } from "../model/model";
import type { Area } from "../workbook/source";
import type { Digest } from "../report/digest";
import { describeInput } from "../report/describe-input";
import { buildDigest } from "../report/report";
import type { Solution } from "../solution/solution";
import type { NetworkInfeasible } from "../solver/network";
import { choiceLines, flagsOf } from "./choices";
import { noPlanFields, planFields } from "./json";
import { EXIT, type Outcome } from "./outcome";
import { detailLines, headLines } from "./plan-lines";

type Ready = Extract<Reading, { status: "ready" }>;

export function solved(reading: Ready, solution: Solution, json: boolean, out?: string): Outcome {
  const digest = buildDigest(reading.model, solution);
  const { alerts, warnings } = digest;
  const code = solution.status === "partial" ? EXIT.noPlan : EXIT.done;
  if (json) {
    const object = { ...planFields(reading.model, solution, digest), alerts, ...remarks(reading, digest) };
    return { code, stdout: JSON.stringify(object) };
  }
  // What most needs a look comes first.
  const opening = [whatWasTaken(reading), headLines(digest)];
  const stdout = report([
    ...(alerts.length + warnings.length > 0 || digest.status !== "optimal" ? opening.reverse() : opening),
    alternativeLines(reading),
    ...detailLines(reading.model, solution, digest),
    digest.notes.map((note) => `Note: ${note}`),
    out ? [`Wrote the result sheets to ${out}.`] : [],
  ]);
  return { code, stdout };
}

/** `offerPartial`: the user has not asked for the best partial plan yet. */
export function noPlan(
  reading: Ready,
  result: NetworkInfeasible,
  json: boolean,
  offerPartial: boolean,
): Outcome {
  const { model } = reading;
  const object = { ...noPlanFields(model, result), ...remarks(reading, model) };
  const partial = offerPartial
    ? "Add --partial for the plan that misses the fewest units."
    : "There is no partial plan either: delivering less would not meet these rules.";
  const text = report([
    whatWasTaken(reading),
    ["No plan exists.", result.message],
    model.warnings.map((warning) => `Warning: ${warning}`),
    alternativeLines(reading),
    model.notes.map((note) => `Note: ${note}`),
    model.solverModel?.isNetwork === false ? [] : [partial],
  ]);
  return { code: EXIT.noPlan, stdout: json ? JSON.stringify(object) : text };
}

export function refusal(faults: Fault[], json: boolean): Outcome {
  if (!json)
    return {
      code: EXIT.badInput,
      stderr: report([
        faults.flatMap((fault) => [describeFault(fault), ...choiceLines(fault.choices ?? [])]),
      ]),
    };
  const issues = faults.map(({ message, area, input, choices }) => ({
    message,
    ...location(area),
    input,
    choices: choices?.map((choice) => ({ ...choice, flags: flagsOf(choice) })),
  }));
  return { code: EXIT.badInput, stdout: JSON.stringify({ status: "invalid", issues, notes: [] }) };
}

function location(area: Area | null): { sheet: string | null; cell: string | null } {
  return { sheet: area?.sheet ?? null, cell: area && formatBox(area) };
}

function remarks(reading: Ready, { notes, warnings }: Pick<Digest, "notes" | "warnings">): object {
  const inputs = reading.model.inputs.map(({ name, area, size, foundBy }) => ({
    name,
    ...location(area),
    size,
    foundBy,
  }));
  const [heading, ...taken] = whatWasTaken(reading);
  const guess = reading.guessed ? [`${heading} ${taken.map((line) => line.trim()).join(". ")}.`] : [];
  return { notes: [...guess, ...notes, ...warnings], warnings, inputs, alternative: reading.alternative };
}

/** A warning has said how the two differ. */
function alternativeLines({ alternative }: Reading): string[] {
  if (!alternative) return [];
  const other = alternative.from === "solver" ? "the Solver model" : "the named ranges";
  return [`To solve ${other} instead, add --from ${alternative.from}.`];
}

/** The pane asks before it solves a model that has no names. A command cannot ask, so it says what it took. */
function whatWasTaken({ guessed, model }: Ready): string[] {
  if (!guessed) return [];
  const lines = model.inputs.map((input) => {
    const { where, what } = describeInput(input);
    return `  ${input.name}: ${where} (${what})`;
  });
  return ["The model was found without names, so check that these are the cells you meant.", ...lines];
}

/** Joins paragraphs of lines. A control character in a label must not reach the terminal as a command. */
function report(paragraphs: string[][]): string {
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n"))
    .join("\n\n");
}
