/**
 * Times the reading and the solving of Solver models, up to the most changing cells: `node test/bench/solver-model.js`.
 * It prints a Markdown table of CPU times, each the median of three runs. Solving includes the marginal values and
 * the check against Solver's constraints. The cells come from memory, so neither Excel nor a file is timed.
 */
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import { gridSource, listSource } from "../model/solver-model/large.js";
import { ROOT } from "../support/build.js";

const SIZES = [100, 200, 350, 500];
const LAYOUTS = { "Grid, SUM and SUMPRODUCT": gridSource, "Arc list, SUMIF": listSource };

/** The library has no reader, so it is bundled here. A pure network needs no HiGHS. */
async function bundled() {
  const folder = path.join(ROOT, "node_modules/.cache/transportdecomp/bench");
  const built = await promisify(webpack)({
    mode: "production",
    target: "node",
    context: ROOT,
    entry: { read: "./src/model/read-model.ts", solve: "./src/solution/solve-model.ts" },
    output: { path: folder, filename: "[name].cjs", library: { type: "commonjs2" }, asyncChunks: false },
    resolve: { extensions: [".ts", ".js"] },
    module: { rules: [{ test: /\.ts$/, loader: "ts-loader", options: { transpileOnly: true } }] },
    externals: /^highs/,
    optimization: { minimize: false },
  });
  if (built.hasErrors()) throw new Error(built.toString("errors-only"));
  const load = (name) => createRequire(import.meta.url)(path.join(folder, name));
  return { ...load("read.cjs"), ...load("solve.cjs") };
}

const { readModel, solveModel } = await bundled();

async function timed(work) {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1000];
}

async function run(source) {
  const [{ model }, reading] = await timed(() => readModel(source));
  if (!model?.solverModel?.isNetwork) throw new Error("The model was not read as a network.");
  const [{ status }, solving] = await timed(() => solveModel(model));
  if (status !== "optimal") throw new Error(`The model is ${status}.`);
  return [reading, solving];
}

console.log(
  "| Layout | Changing cells | Reading, ms | Solving, ms | Reading, µs a cell | Solving, µs a cell |",
);
console.log("|---|--:|--:|--:|--:|--:|");
for (const [name, sourceOf] of Object.entries(LAYOUTS)) {
  await run(sourceOf(SIZES[0]));
  for (const size of SIZES) {
    const [source, cells] = [sourceOf(size), size * size];
    const runs = [await run(source), await run(source), await run(source)];
    const times = [0, 1].map((part) => runs.map((each) => each[part]).sort((a, b) => a - b)[1]);
    const figures = [cells, ...times].map((figure) => Math.round(figure).toLocaleString("en"));
    const perCell = times.map((ms) => ((1000 * ms) / cells).toFixed(1));
    console.log(`| ${[name, ...figures, ...perCell].join(" | ")} |`);
  }
}
