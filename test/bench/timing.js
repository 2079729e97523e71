/** Times the built library, as a program that imports it would meet it. */
import { execFileSync } from "node:child_process";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ensureBuilt } from "../support/build.js";
import { times } from "../support/random.js";

const library = pathToFileURL(await ensureBuilt("library")).href;
const { solve } = await import(library);

export const RUNS = 9;
const WARM_UPS = 2;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function timeOnce(problem, options) {
  const start = performance.now();
  const { status, total } = solve(problem, options);
  return { status, total, ms: performance.now() - start };
}

export function timeOurs(problem) {
  const runs = times(WARM_UPS + RUNS, () => timeOnce(problem)).slice(WARM_UPS);
  const { status, total } = runs.at(-1);
  if (status !== "optimal") throw new Error(`The solver says: ${status}`);
  return { total, ms: median(runs.map(({ ms }) => ms)) };
}

/** A peer's median time, which counts only if its total agrees with ours. */
export function peerTime(ours, peer) {
  if (Math.abs(peer.total - ours.total) > 1e-9 * Math.abs(ours.total)) {
    throw new Error(`The totals disagree: ours is ${ours.total}, and the peer's is ${peer.total}.`);
  }
  return median(peer.times);
}

/** One solve in a new process: `{ ms, megabytes }`. */
export function firstSolve(shape) {
  const script = fileURLToPath(new URL("first-solve.js", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", script, library, JSON.stringify(shape)]));
}
