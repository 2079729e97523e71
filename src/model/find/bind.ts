/** From ranges to a binding. */
import type { Binding } from "../binding";
import type { Findings, Ranges } from "../findings";

export const bindRanges: (ranges: Ranges, findings: Findings) => Promise<Binding> = (ranges) =>
  Promise.resolve({ ranges, lists: {}, guessed: false, questions: [] });
