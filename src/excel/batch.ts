/** One exchange with Excel, and the ranges that it works on. */
import { parseArea } from "../workbook/address";
import type { Area } from "../workbook/source";
import type { Box } from "../report/sheet";
import { isCellEdit } from "./errors";

export interface BatchOptions {
  /** Once it is aborted, no further batch starts. */
  signal?: AbortSignal;
  /** Given, the batch waits for a cell edit to end instead of failing; it hears when the wait starts and ends. */
  onWait?: (waiting: boolean) => void;
  /** Hears when a wait for the user to come back from another workbook starts and ends. */
  onAway?: (waiting: boolean) => void;
  /**
   * For reads only: how many milliseconds Excel may take to answer. It then waits out a cell edit by asking
   * again and again, since a batch that Excel holds back cannot be told from one that hangs.
   */
  timeLimit?: number;
}

const MS_BETWEEN_TRIES = 400;
const NO_ANSWER =
  "Excel did not answer when asked for the cells. Press F2 and Enter in this cell to try again.";

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Waits out a cell edit without a word, for work that the user did not ask for. */
export const QUIETLY: BatchOptions = { onWait: () => undefined };

/** `work` runs again after a cell edit, so only its last sync may change the workbook. */
export async function batch<T>(
  work: (context: Excel.RequestContext) => Promise<T>,
  { signal, onWait, timeLimit }: BatchOptions = {},
): Promise<T> {
  signal?.throwIfAborted();
  if (timeLimit !== undefined) return readInTime(work, timeLimit, signal);
  try {
    return await Excel.run(work);
  } catch (error) {
    if (!onWait || !isCellEdit(error)) throw error;
    signal?.throwIfAborted();
    onWait(true);
    try {
      return await Excel.run({ delayForCellEdit: true }, work);
    } finally {
      onWait(false);
    }
  }
}

/** A sync during a calculation can hang for good (office-js#1395, #6841). It gets one more try. */
async function readInTime<T>(
  work: (context: Excel.RequestContext) => Promise<T>,
  timeLimit: number,
  signal?: AbortSignal,
): Promise<T> {
  for (let hung = 0; hung < 2;) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<null>((resolve) => (timer = setTimeout(resolve, timeLimit, null)));
    try {
      const answer = await Promise.race([Excel.run(work).then((value) => ({ value })), late]);
      if (answer) return answer.value;
      hung++;
    } catch (error) {
      if (!isCellEdit(error)) throw error;
      await sleep(MS_BETWEEN_TRIES);
    } finally {
      clearTimeout(timer);
    }
    signal?.throwIfAborted();
  }
  throw new Error(NO_ANSWER);
}

/** It lasts for one sync. Office.js would spend a further round trip on releasing a range that it tracks. */
export function rangeIn(sheet: Excel.Worksheet, box: Box): Excel.Range {
  return sheet.getRangeByIndexes(box.row, box.column, box.rows, box.columns).untrack();
}

export function rangeAt(context: Excel.RequestContext, area: Area): Excel.Range {
  return rangeIn(context.workbook.worksheets.getItem(area.sheet), area);
}

/** The area of an address that Excel gave for one rectangle. */
export function areaAt(address: string): Area {
  const area = parseArea(address, "");
  if (!area) throw new Error(`Excel gave an address that cannot be read: ${address}.`);
  return area;
}
