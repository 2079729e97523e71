/** Long loops run on the page's thread, so they give way to it now and then. */

/** Resolves in a later task. A message does this at once, where a timer in a hidden pane may take a second. */
export function pause(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export const SLICE_MS = 15;
export const CELLS_BETWEEN_LOOKS = 2048;

/** Calls `step` with 0 … count − 1, pausing whenever the thread has been held for a while. */
export async function paced(
  count: number,
  cellsPerStep: number,
  step: (index: number) => void,
): Promise<void> {
  const stride = Math.max(1, Math.floor(CELLS_BETWEEN_LOOKS / Math.max(1, cellsPerStep)));
  let since = Date.now();
  for (let index = 0; index < count; index++) {
    step(index);
    if (index % stride === stride - 1 && Date.now() - since > SLICE_MS) {
      await pause();
      since = Date.now();
    }
  }
  // Loops that each stay just under a slice would otherwise add up.
  if (count > 8 * stride) await pause();
}

const LONG_LIST = 1000;

/** Pauses after a step that went through a list of places, if the list is long. */
export async function pauseAfter(places: number): Promise<void> {
  if (places > LONG_LIST) await pause();
}
