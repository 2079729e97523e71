/**
 * Steps that Excel refuses while another workbook has the focus, as listed in Microsoft's "Troubleshooting Excel
 * add-ins" and office-js#6365. Those that only dress a sheet are given up; the others wait for the user's return.
 */
import { batch, sleep, type BatchOptions } from "./batch";
import { errorCode } from "./errors";

const MS_BETWEEN_LOOKS = 400;
const REFUSALS = ["InvalidSelection", "GeneralException"];

/** For freezing panes, gridlines and activating: null if Excel refuses, and nothing else is lost. */
export async function ifAllowed<T>(
  work: (context: Excel.RequestContext) => Promise<T>,
  options: BatchOptions,
): Promise<T | null> {
  try {
    return await batch(work, options);
  } catch (error) {
    if (errorCode(error) === null) throw error;
    return null;
  }
}

/** Tries again once the workbook has the focus, so `attempt` must be safe to repeat after such a refusal. */
export async function withFocus<T>(attempt: () => Promise<T>, options: BatchOptions = {}): Promise<T> {
  for (let isFirst = true; ; isFirst = false) {
    try {
      return await attempt();
    } catch (error) {
      const code = errorCode(error) ?? "";
      if (!REFUSALS.includes(code)) throw error;
      // The user may be back already, by the time that Excel is asked.
      const wasAway = (await waitForFocus(options)) || (isFirst && code === "InvalidSelection");
      if (!wasAway) throw error;
    }
  }
}

/** Whether there was anything to wait for. */
async function waitForFocus(options: BatchOptions): Promise<boolean> {
  if (!(await isInBackground(options))) return false;
  options.onAway?.(true);
  try {
    do await sleep(MS_BETWEEN_LOOKS);
    while (await isInBackground(options));
  } finally {
    options.onAway?.(false);
  }
  return true;
}

/** Office.js has no property for this, but a sheet's names can be listed only in the foreground. */
async function isInBackground(options: BatchOptions): Promise<boolean> {
  try {
    await batch(async (context) => {
      context.workbook.worksheets.getFirst().names.load("items/name");
      await context.sync();
    }, options);
    return false;
  } catch (error) {
    if (errorCode(error) === null) throw error;
    return errorCode(error) === "InvalidSelection";
  }
}
