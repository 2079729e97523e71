/** Names for new sheets that clash with none of the workbook's. */

const LONGEST_NAME = 31;

/** `wanted` as it is if all are free; else the whole set with the next free number: "Allocation (2)". */
export function freeNames(wanted: string[], taken: string[]): string[] {
  // Excel ignores case in sheet names.
  const used = new Set(taken.map((name) => name.toLowerCase()));
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? "" : ` (${number})`;
    const names = wanted.map((name) => name.slice(0, LONGEST_NAME - suffix.length) + suffix);
    if (!names.some((name) => used.has(name.toLowerCase()))) return names;
  }
}
