/** From the function's arguments to what it spills. */
import { describeFault } from "../model/faults";
import type { Model, Reading } from "../model/model";
import type { CellValue } from "../workbook/source";
import { functionOutput, OUTPUT_NAMES, parseOutput, spillSize, type OutputName } from "../report/outputs";
import type { Outcome as Result } from "../solution/solution";
import { formatNumber, plural } from "../solver/words";
import { solveToResult } from "../worker/client";
import { ArgumentError } from "./argument-error";
import { readInputs, receive } from "./arguments";
import { SharedWork } from "./shared-work";

/** Excel takes at most 5 MB from a function, and a very large spill hangs at #BUSY!. */
const MAX_SPILL_CELLS = 250_000;
const MAX_SPILL_BYTES = 4_000_000;

export type Spill = (string | number)[][];

const readings = new SharedWork<{ model: Model; key: string }>(0);
const solves = new SharedWork<Result>(4);

export async function calculate(
  parameters: unknown[],
  addresses: string[],
  signal: AbortSignal,
): Promise<Spill> {
  const { inputs, output: asked } = receive(parameters, addresses);
  const output = outputOf(asked);
  const { model, key } = await readings.get(JSON.stringify(inputs), signal, async (shared) => {
    const model = modelOf(await readInputs(inputs, shared));
    return { model, key: await keyOf(model) };
  });
  if (spillSize(model, output) > MAX_SPILL_CELLS) throw tooLarge(spillSize(model, output));
  const result = await solves.get(key, signal, (shared) => solveToResult(model, shared));
  if (result.status === "infeasible") throw new Error(result.message);
  if (result.status === "invalid") throw firstOf(result.issues.map(({ message }) => message));

  const spill = functionOutput(model, result, output);
  const size = spill.length * spill[0].length;
  if (size > MAX_SPILL_CELLS || new Blob([JSON.stringify(spill)]).size > MAX_SPILL_BYTES)
    throw tooLarge(size);
  return spill;
}

/** Equal for models whose results are equal. The names count, because a message may use them. */
async function keyOf({ network }: Model): Promise<string> {
  const { curves, ...lists } = network.routes;
  const digests = Object.entries(lists).map(async ([field, list]) => [
    field,
    list && [...new Uint32Array(await crypto.subtle.digest("SHA-256", list.slice()))],
  ]);
  return JSON.stringify([{ ...network, routes: [...(curves ?? [])] }, await Promise.all(digests)]);
}

function outputOf(cell: CellValue): OutputName {
  const text = typeof cell === "object" ? cell.error : String(cell);
  const output = parseOutput(text === "" ? null : text);
  if (!output) throw new ArgumentError(`output is "${text}". Give one of: ${OUTPUT_NAMES.join(", ")}.`);
  return output;
}

function modelOf(reading: Reading): Model {
  if (reading.status === "ready") return reading.model;
  throw firstOf(reading.status === "faults" ? reading.faults.map(describeFault) : [reading.message]);
}

/** A cell's error has room for one fault. */
function firstOf([first, ...others]: string[]): ArgumentError {
  return new ArgumentError(
    others.length > 0 ? `${first} (And ${plural(others.length, "more fault")}.)` : first,
  );
}

function tooLarge(cells: number): ArgumentError {
  return new ArgumentError(
    `A result of ${formatNumber(cells)} cells is too large to spill. ` +
      'Solve it from the TransportDecomp pane, or ask for "total" or "routes".',
  );
}
