/** =TRANSPORTDECOMP(supply, demand, cost, …). Its parameters are declared in functions.json. */
import { explain } from "../excel/errors";
import { onDemand } from "../session/on-demand";
import { ArgumentError } from "./argument-error";
import type { Spill } from "./calculate";

const calculation = onDemand(() => import("./calculate"));

/** Excel passes every parameter, null where it is omitted, and then the invocation. */
export async function transportDecomp(...parameters: unknown[]): Promise<Spill> {
  const invocation = parameters.pop() as CustomFunctions.CancelableInvocation;
  const control = new AbortController();
  invocation.onCanceled = () => control.abort();
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  try {
    const { calculate } = await calculation();
    return await calculate(parameters, invocation.parameterAddresses ?? [], control.signal);
  } catch (error) {
    const message = control.signal.aborted ? "The calculation was cancelled." : explain(error);
    // Only these two errors carry a message, and only when thrown in Excel's own class, which is no Error.
    // eslint-disable-next-line @typescript-eslint/only-throw-error
    throw new CustomFunctions.Error(error instanceof ArgumentError ? invalidValue : notAvailable, message);
  }
}
