/**
 * The solver's benchmark: `npm run bench -- [--plot FILE.svg] [INSTANCE…]`. It prints Markdown tables.
 * families.js describes the instance files.
 */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import loadHighs from "highs";
import { total } from "../support/random.js";
import { family, instanceFile } from "./families.js";
import { HARD } from "./hard.js";
import { lemonIn, timeHighs } from "./peers.js";
import { COLOURS, plot } from "./plot.js";
import { firstSolve, median, peerTime, RUNS, timeOnce, timeOurs } from "./timing.js";

const { values, positionals } = parseArgs({ options: { plot: { type: "string" } }, allowPositionals: true });
const folder = mkdtempSync(join(tmpdir(), "transportdecomp-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const lemon = lemonIn(folder);

const kinds = (warehouseKinds) =>
  ["uniform", "map"].flatMap((costs) => warehouseKinds.map((warehouses) => ({ costs, warehouses })));
const ALL_KINDS = kinds(["none", "gentle", "steep"]);
const SEEDED = [
  [1000, 1000],
  [100, 5000],
  [5000, 100],
].flatMap(([m, n]) => ALL_KINDS.map((kind) => ({ m, n, ...kind })));

const label = ({ m, n, costs, warehouses }) =>
  [m && `${m} × ${n}`, costs, warehouses].filter(Boolean).join(", ");
const fixed = (value, digits) => (Number.isNaN(value) ? "–" : value.toFixed(digits));
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

function table(title, ...headers) {
  console.log(`\n## ${title}\n`);
  row(...headers);
  row(...headers.map((_, column) => (column === 0 ? "---" : "--:")));
}

function race(problem) {
  const ours = timeOurs(problem);
  return { ...ours, lemonMs: lemon ? peerTime(ours, lemon(problem, RUNS)) : NaN };
}

function seededFamilies() {
  table(
    "Seeded families",
    "Size, costs, warehouses",
    "Ours, ms",
    "LEMON, ms",
    "Ratio",
    "Quantities × 10,000: time ×",
  );
  const ratios = SEEDED.map((shape) => {
    const { ms, lemonMs } = race(family(shape));
    const large = timeOurs(family({ ...shape, largest: 1e6 }));
    row(label(shape), fixed(ms, 1), fixed(lemonMs, 1), fixed(ms / lemonMs, 2), fixed(large.ms / ms, 2));
    return ms / lemonMs;
  });
  const mean = Math.exp(total(ratios.map(Math.log)) / ratios.length);
  if (lemon) console.log(`\nGeometric mean ${fixed(mean, 2)}, worst ${fixed(Math.max(...ratios), 2)}.`);
}

function otherProblems() {
  table("Other problems", "Problem", "Total", "Ours, ms", "LEMON, ms", "Ratio");
  const square = (name, shape) => () => ({
    name: `1000 × 1000, ${name}`,
    problem: family({ m: 1000, n: 1000, ...shape }),
  });
  for (const make of [
    square("tied costs (1 to 5)", { costs: "tied" }),
    square("row × column factor costs", { costs: "factor" }),
    square("assignment", { costs: "uniform", largest: 1 }),
    square("95% closed", { costs: "95% closed" }),
    () => ({ name: "20 × 50,000, map", problem: family({ m: 20, n: 50_000, costs: "map" }) }),
    ...positionals.map((path) => () => instanceFile(path)),
  ]) {
    const { name, problem } = make();
    const result = race(problem);
    row(
      name,
      result.total,
      fixed(result.ms, 1),
      fixed(result.lemonMs, 1),
      fixed(result.ms / result.lemonMs, 2),
    );
  }
}

async function againstHighs() {
  table("HiGHS at 300 × 300", "Costs, warehouses", "Ours, ms", "HiGHS, ms", "Times faster");
  const highs = await loadHighs();
  for (const kind of ALL_KINDS) {
    const problem = family({ m: 300, n: 300, ...kind });
    const ours = timeOurs(problem);
    const highsMs = peerTime(ours, timeHighs(highs, problem));
    row(label(kind), fixed(ours.ms, 1), fixed(highsMs, 0), fixed(highsMs / ours.ms, 0));
  }
}

function growth() {
  const sizes = [250, 500, 1000, 2000];
  table("Growth", "Costs, warehouses", ...sizes.map((n) => `n = ${n}, ms`), "Exponent");
  const series = kinds(["none", "gentle"]).flatMap((kind, k) => {
    const races = sizes.map((n) => race(family({ m: n, n, ...kind })));
    const exponent = Math.log(races.at(-1).ms / races[0].ms) / Math.log(sizes.at(-1) / sizes[0]);
    row(label(kind), ...races.map(({ ms }) => fixed(ms, 1)), fixed(exponent, 2));
    const curve = (name, field) => ({
      name: `${name}: ${label(kind)}`,
      colour: COLOURS[k],
      dashed: field === "lemonMs",
      points: sizes.map((n, s) => [n, races[s][field]]),
    });
    return lemon ? [curve("Ours", "ms"), curve("LEMON", "lemonMs")] : [curve("Ours", "ms")];
  });
  if (values.plot) writeFileSync(values.plot, plot(series));
}

function firstSolves() {
  table(
    "The first solve of a new process",
    "Costs, warehouses",
    "1000 × 1000, ms",
    "2000 × 2000, ms",
    "2000 × 2000, MB",
  );
  for (const kind of ALL_KINDS) {
    const [small, large] = [1000, 2000].map((n) => [1, 2, 3].map(() => firstSolve({ m: n, n, ...kind })));
    const times = [small, large].map((runs) => fixed(median(runs.map(({ ms }) => ms)), 0));
    row(label(kind), ...times, fixed(Math.max(...large.map(({ megabytes }) => megabytes)), 0));
  }
}

function hardProblems() {
  table("Slow cases", "Problem, with map costs", "Outcome", "Ours, s");
  for (const [name, make] of Object.entries(HARD)) {
    const { status, ms } = timeOnce(...make());
    row(name, status, fixed(ms / 1000, 1));
  }
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
if (!lemon) console.log("LEMON is left out: it needs g++ and Debian's liblemon-dev.");
seededFamilies();
otherProblems();
await againstHighs();
growth();
firstSolves();
hardProblems();
