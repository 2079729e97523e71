/** The largest input that is accepted. */
export const MAX_ROUTES = 5_000_000;
/** Closed routes count here, as `solve` gives a coefficient for every cell. */
export const MAX_GRID_CELLS = 50_000_000;
export const MAX_FORMULA_LENGTH = 8192;
export const MAX_FORMULA_DEPTH = 64;
