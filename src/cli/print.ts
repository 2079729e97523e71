/** What the command prints for each way that a solve can end: a short report, or one JSON object. */
import { formatBox } from "../workbook/address";
import { describeFault } from "../model/faults";
import type { Fault, Reading } from "../model/model";
import type { Area } from "../workbook/source";
import type { Digest } from "../report/digest";
import { formatMoney } from "../report/measure";
import { describeInput } from "../report/remarks";
import { buildDigest } from "../report/report";
import type { Infeasible, Optimal } from "../solver/types";
import { formatNumber, plural } from "../solver/words";
import { EXIT, type Outcome } from "./outcome";

type Ready = Extract<Reading, { status: "ready" }>;

const LISTED_ROUTES = 15;

export function solved(reading: Ready, result: Optimal, json: boolean, out?: string): Outcome {
  const digest = buildDigest(reading.model, result);
  if (json) {
    const { sense, suppliers, consumers } = digest;
    const object = {
      ...result,
      supplierShare: undefined,
      sense,
      suppliers,
      consumers,
      ...remarks(reading, digest),
    };
    return { code: EXIT.done, stdout: JSON.stringify(object) };
  }
  const { total, transportTotal, warehouseTotal } = digest;
  const [value, joined] = digest.sense === "min" ? ["cost", "plus"] : ["profit", "less"];
  const parts = `Transport ${value} ${formatMoney(transportTotal)}, ${joined} warehouse cost ${formatMoney(warehouseTotal)}.`;
  const stdout = report([
    whatWasTaken(reading),
    [`Total ${value} ${formatMoney(total)}, proven optimal.`, ...(warehouseTotal === 0 ? [] : [parts])],
    digest.warnings.map((warning) => `Warning: ${warning}`),
    routeLines(digest),
    digest.warehouseLines,
    digest.notes.map((note) => `Note: ${note}`),
    out ? [`Wrote the result sheets to ${out}.`] : [],
  ]);
  return { code: EXIT.done, stdout };
}

export function noPlan(reading: Ready, result: Infeasible, json: boolean): Outcome {
  const { model } = reading;
  const object = {
    ...result,
    suppliers: result.suppliers.map((supplier) => model.suppliers[supplier]),
    consumers: result.consumers.map((consumer) => model.consumers[consumer]),
    ...remarks(reading, model),
  };
  const text = report([
    whatWasTaken(reading),
    ["No plan exists.", result.message],
    model.warnings.map((warning) => `Warning: ${warning}`),
    model.notes.map((note) => `Note: ${note}`),
  ]);
  return { code: EXIT.noPlan, stdout: json ? JSON.stringify(object) : text };
}

export function refusal(faults: Fault[], json: boolean): Outcome {
  if (!json) return { code: EXIT.badInput, stderr: report([faults.map(describeFault)]) };
  const issues = faults.map(({ message, area, input }) => ({ message, ...location(area), input }));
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
  return { notes: [...guess, ...notes, ...warnings], warnings, inputs };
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

function routeLines({ shipments, suppliers, consumers }: Digest): string[] {
  if (shipments.length === 0) return ["Nothing is shipped."];
  const cut = shipments.length > LISTED_ROUTES;
  const listed = cut
    ? [...shipments].sort((a, b) => b.quantity - a.quantity).slice(0, LISTED_ROUTES)
    : shipments;
  const quantities = listed.map(({ quantity }) => formatNumber(quantity));
  const width = Math.max(...quantities.map(({ length }) => length));
  const used = plural(shipments.length, "used route");
  return [
    cut ? `The ${LISTED_ROUTES} largest of ${used} (--out and --json give them all):` : `${used}:`,
    ...listed.map(
      ({ supplier, consumer }, at) =>
        `  ${quantities[at].padStart(width)}  ${suppliers[supplier]} -> ${consumers[consumer]}`,
    ),
  ];
}

/** Joins paragraphs of lines. A control character in a label must not reach the terminal as a command. */
function report(paragraphs: string[][]): string {
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n"))
    .join("\n\n");
}
