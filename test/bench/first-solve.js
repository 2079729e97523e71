/** Solves one problem with nothing compiled yet, and prints the time and the rise in peak resident memory. */
import { family } from "./families.js";

const [library, shape] = process.argv.slice(2);
const { solve } = await import(library);
const problem = family(JSON.parse(shape));
globalThis.gc();
const before = process.memoryUsage.rss();
const start = performance.now();
const { status } = solve(problem);
const ms = performance.now() - start;
if (status !== "optimal") throw new Error(`The solver says: ${status}`);
console.log(JSON.stringify({ ms, megabytes: (1024 * process.resourceUsage().maxRSS - before) / 1e6 }));
