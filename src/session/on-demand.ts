/** Code that is fetched when it is first needed, to keep the pane's first load small. */

const CANNOT_LOAD =
  "A part of TransportDecomp could not be loaded. Check your connection, then try again or reopen the workbook.";

/**
 * `load` calls `import()`. Calls that arrive together wait on one promise, so they go on together. A failure is put
 * in the user's words, and the next call tries afresh.
 */
export function onDemand<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | null = null;
  return () =>
    (loading ??= load().catch((cause: unknown) => {
      loading = null;
      throw new Error(CANNOT_LOAD, { cause });
    }));
}
