/** Runs many more random problems than the tests do: `node test/solver/soak.js [count] [first seed]`. */
import { pathToFileURL } from "node:url";
import loadHighs from "highs";
import { ensureBuilt } from "../support/build.js";
import { audit } from "./audit.js";
import { bruteForce, withHighs } from "./oracles.js";
import { randomProblem } from "./problems.js";

const { solve } = await import(pathToFileURL(await ensureBuilt("library")));
const highs = await loadHighs();
const [count = 100_000, first = 1] = process.argv.slice(2).map(Number);

function trial(seed) {
  if (seed % 400 === 3) return [{ places: 6, consumers: 1000, largest: 8 }, (p) => withHighs(highs, p)];
  if (seed % 400 === 1) return [{ places: 8, consumers: 300, largest: 30 }, (p) => withHighs(highs, p)];
  if (seed % 200 === 0) return [{ fewest: 20, places: 130, largest: 40 }, (p) => withHighs(highs, p)];
  if (seed % 4 === 0) return [{ places: 10, largest: 60 }, (p) => withHighs(highs, p)];
  return [{ places: 3, largest: 4 }, bruteForce];
}

const tally = { optimal: 0, infeasible: 0, failed: 0 };
for (let seed = first; seed < first + count; seed++) {
  const [size, oracle] = trial(seed);
  const problem = randomProblem(seed, size);
  try {
    const result = solve(problem);
    audit(problem, result, oracle(problem));
    tally[result.status]++;
  } catch (error) {
    tally.failed++;
    console.error(`seed ${seed}, ${JSON.stringify(size)}: ${error.message}`);
  }
}
console.log(tally);
process.exitCode = tally.failed > 0 ? 1 : 0;
