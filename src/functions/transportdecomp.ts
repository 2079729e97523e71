/** =TRANSPORTDECOMP(supply, demand, cost, …). Its parameters are declared in functions.json. */
import { explain } from "../excel/errors";
import { describeFault } from "../model/faults";
import type { Model, Reading } from "../model/model";
import type { CellValue } from "../workbook/source";
import { functionOutput, OUTPUT_NAMES, parseOutput, type OutputName } from "../report/outputs";
import type { Outcome as Result } from "../solution/solution";
import { formatNumber, plural } from "../solver/words";
import { solveToResult } from "../worker/client";
import { ArgumentError, readInputs, receive, type Inputs } from "./arguments";
import { SharedWork } from "./shared-work";

/** Excel takes at most 5 MB from a function, and a very large spill hangs at #BUSY!. */
const MAX_SPILL_CELLS = 250_000;
const MAX_SPILL_BYTES = 4_000_000;
const GRID_OUTPUTS: OutputName[] = ["allocation", "supplier coefficients", "consumer coefficients"];

type Spill = (string | number)[][];

const readings = new SharedWork<{ model: Model; key: string }>(0);
const solves = new SharedWork<Result>(4);

/** Excel passes every parameter, null where it is omitted, and then the invocation. */
export async function transportDecomp(...parameters: unknown[]): Promise<Spill> {
  const invocation = parameters.pop() as CustomFunctions.CancelableInvocation;
  const control = new AbortController();
  invocation.onCanceled = () => control.abort();
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  try {
    const { inputs, output } = receive(parameters, invocation.parameterAddresses ?? []);
    return await calculate(inputs, outputOf(output), control.signal);
  } catch (error) {
    const message = control.signal.aborted ? "The calculation was cancelled." : explain(error);
    // Only these two errors carry a message, and only when thrown in Excel's own class, which is no Error.
    // eslint-disable-next-line @typescript-eslint/only-throw-error
    throw new CustomFunctions.Error(error instanceof ArgumentError ? invalidValue : notAvailable, message);
  }
}

async function calculate(inputs: Inputs, output: OutputName, signal: AbortSignal): Promise<Spill> {
  const routes = inputs.cells.cost?.reduce((sum, row) => sum + row.length, 0) ?? 0;
  if (GRID_OUTPUTS.includes(output) && routes > MAX_SPILL_CELLS) throw tooLarge(routes);

  const { model, key } = await readings.get(JSON.stringify(inputs), signal, async (shared) => {
    const model = modelOf(await readInputs(inputs, shared));
    return { model, key: await keyOf(model) };
  });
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
async function keyOf({ problem, suppliers, consumers }: Model): Promise<string> {
  const { cost, capacity, minimum, ...rest } = problem;
  const digestOf = async (grid?: Float64Array): Promise<number[] | null> =>
    grid ? [...new Uint32Array(await crypto.subtle.digest("SHA-256", grid.slice()))] : null;
  return JSON.stringify([
    rest,
    suppliers,
    consumers,
    await Promise.all([cost, capacity, minimum].map(digestOf)),
  ]);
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
