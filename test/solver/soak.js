/** Runs many more random problems than the tests do: `node test/solver/soak.js grids|networks [count] [first seed]`. */
import { pathToFileURL } from "node:url";
import loadHighs from "highs";
import { ensureBuilt } from "../support/build.js";
import { audit } from "./audit.js";
import { auditNetwork } from "./network-audit.js";
import { asNetwork, fractionalProblem, randomNetwork } from "./networks.js";
import { bruteForce, withHighs } from "./oracles.js";
import { randomProblem } from "./problems.js";

const { solve, solveNetwork } = await import(pathToFileURL(await ensureBuilt("library")));
const highs = await loadHighs();
const [count = 100_000, first = 1] = process.argv.slice(3).map(Number);

function gridSize(seed) {
  if (seed % 400 === 3) return { places: 6, consumers: 1000, largest: 8 };
  if (seed % 400 === 1) return { places: 8, consumers: 300, largest: 30 };
  if (seed % 200 === 0) return { fewest: 20, places: 130, largest: 40 };
  return seed % 4 === 0 ? { places: 10, largest: 60 } : { places: 3, largest: 4 };
}

function networkSize(seed) {
  if (seed % 1000 === 1) return { places: 4, consumers: 1000, largest: 9 };
  if (seed % 100 === 0) return { places: 45, largest: 200 };
  return seed % 4 === 0 ? { places: 8, largest: 60 } : { places: 4, largest: 12 };
}

/** Each audits one seed, and gives its status. */
const TRIALS = {
  grids(seed) {
    const size = gridSize(seed);
    const problem = randomProblem(seed, size);
    const result = solve(problem);
    audit(problem, result, size.places === 3 ? bruteForce(problem) : withHighs(highs, problem));
    return result.status;
  },
  networks(seed) {
    const network =
      seed % 10 === 7 ? asNetwork(fractionalProblem(seed)) : randomNetwork(seed, networkSize(seed));
    const result = solveNetwork(network);
    auditNetwork(highs, network, result);
    return result.status;
  },
};
const trial = TRIALS[process.argv[2]];
if (!trial) throw new Error("Say which to run: grids or networks.");

const tally = { optimal: 0, infeasible: 0, invalid: 0, failed: 0 };
for (let seed = first; seed < first + count; seed++) {
  try {
    tally[trial(seed)]++;
  } catch (error) {
    tally.failed++;
    console.error(`seed ${seed}: ${error.message}`);
  }
}
console.log(tally);
process.exitCode = tally.failed > 0 ? 1 : 0;
