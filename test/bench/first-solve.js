/** Solves one problem with nothing compiled yet, and prints the time and the rise in peak resident memory. */
import { family } from "./families.js";
import { nearestSuppliers } from "./networks.js";

const [library, json] = process.argv.slice(2);
const { solve, solveNetwork } = await import(library);
const shape = JSON.parse(json);
const problem = shape.lanes ? nearestSuppliers(shape.m, shape.n, shape.lanes, 0.05) : family(shape);
globalThis.gc();
const before = process.memoryUsage.rss();
const start = performance.now();
const { status } = (shape.lanes ? solveNetwork : solve)(problem);
const ms = performance.now() - start;
if (status !== "optimal") throw new Error(`The solver says: ${status}`);
console.log(JSON.stringify({ ms, megabytes: (1024 * process.resourceUsage().maxRSS - before) / 1e6 }));
