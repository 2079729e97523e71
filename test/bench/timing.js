/** Times the built library, as a program that imports it would meet it. */
import { execFileSync } from "node:child_process";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ensureBuilt } from "../support/build.js";

const library = pathToFileURL(await ensureBuilt("library")).href;
const { solve, solveNetwork } = await import(library);

/** A problem is run until it has had this many runs, or at least FEWEST_RUNS and this many milliseconds. */
const MOST_RUNS = 9;
const ENOUGH_MS = 1200;
const FEWEST_RUNS = 3;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function timeOnce(problem, options) {
  const start = performance.now();
  const { status, total } = (problem.places ? solveNetwork : solve)(problem, options);
  if (status === "invalid") throw new Error("The solver refuses the problem.");
  return { status, total, ms: performance.now() - start };
}

/** The median, after one run to warm up. */
export function timeOurs(problem) {
  const { total } = timeOnce(problem);
  const times = [];
  for (let spent = 0; times.length < (spent < ENOUGH_MS ? MOST_RUNS : FEWEST_RUNS); spent += times.at(-1))
    times.push(timeOnce(problem).ms);
  return { total, ms: median(times) };
}

/** A peer's median time, which counts only if its total agrees with ours, or neither finds a plan. */
export function peerTime(ours, peer) {
  if (peer.total !== ours.total && !(Math.abs(peer.total - ours.total) <= 1e-9 * Math.abs(ours.total))) {
    throw new Error(`The totals disagree: ours is ${ours.total}, and the peer's is ${peer.total}.`);
  }
  return median(peer.times);
}

/** One solve in a new process: `{ ms, megabytes }`. `shape` is a family's, or `{ lanes }` with its m and n for a list. */
export function firstSolve(shape) {
  const script = fileURLToPath(new URL("first-solve.js", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", script, library, JSON.stringify(shape)]));
}
