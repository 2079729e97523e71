/** How a run of the command ends. */

export const EXIT = { done: 0, noPlan: 1, badInput: 2, bug: 3 } as const;

export interface Outcome {
  code: (typeof EXIT)[keyof typeof EXIT];
  stdout?: string;
  stderr?: string;
}

/** A mistake in the arguments or the files, with a message fit to show. */
export class UsageError extends Error {}
