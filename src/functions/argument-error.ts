/** The arguments cannot be taken as they stand. */
export class ArgumentError extends Error {}
