/**
 * The solver's benchmark: `npm run bench -- [--only PATTERN] [--plot FILE.svg] [INSTANCE…]`. It prints Markdown tables.
 * The pattern picks rows by "table: row", in any case. families.js describes the instance files.
 */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import loadHighs from "highs";
import { total } from "../support/random.js";
import { family, instanceFile } from "./families.js";
import { HARD } from "./hard.js";
import { RACES, VARIANTS } from "./networks.js";
import { lemonIn, timeHighs } from "./peers.js";
import { COLOURS, plot } from "./plot.js";
import { firstSolve, peerTime, timeOnce, timeOurs } from "./timing.js";

const { values, positionals } = parseArgs({
  options: { only: { type: "string", default: "" }, plot: { type: "string" } },
  allowPositionals: true,
});
const only = new RegExp(values.only, "i");
const folder = mkdtempSync(join(tmpdir(), "transportdecomp-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const lemon = lemonIn(folder);
const highs = await loadHighs();

const label = ({ m, n, costs, warehouses }) =>
  [m && `${m} × ${n}`, costs, warehouses].filter(Boolean).join(", ");
const labelled = (shapes) => Object.fromEntries(shapes.map((shape) => [label(shape), shape]));
const kinds = (...warehouseKinds) =>
  ["uniform", "map"].flatMap((costs) => warehouseKinds.map((warehouses) => ({ costs, warehouses })));
const fixed = (value, digits = 0) => (Number.isNaN(value) ? "–" : value.toFixed(digits));
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** Prints the chosen rows. `measure` gets a row's value and gives its cells, and the ratio that counts in the mean. */
function table(title, headers, rows, measure) {
  const chosen = Object.entries(rows).filter(([name]) => only.test(`${title}: ${name}`));
  if (chosen.length === 0) return;
  console.log(`\n## ${title}\n`);
  row(...headers);
  row(...headers.map((_, column) => (column === 0 ? "---" : "--:")));
  const ratios = chosen.map(([name, value]) => {
    const { cells, ratio } = measure(value);
    row(name, ...cells);
    return ratio;
  });
  const mean = Math.exp(total(ratios.map(Math.log)) / ratios.length);
  if (mean > 0) console.log(`\nGeometric mean ${fixed(mean, 2)}, worst ${fixed(Math.max(...ratios), 2)}.`);
}

/** LEMON counts as at least `floor` milliseconds in the ratio. */
function race(problem, floor = () => 0) {
  const ours = timeOurs(problem);
  const lemonMs = lemon ? peerTime(ours, lemon(problem)) : NaN;
  const ratio = ours.ms / Math.max(lemonMs, floor(ours));
  return { ...ours, lemonMs, ratio, cells: [fixed(ours.ms), fixed(lemonMs), fixed(ratio, 2)] };
}
const RACE = ["Ours, ms", "LEMON, ms", "Ratio"];

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
if (!lemon) console.log("LEMON is left out: it needs g++ and Debian's liblemon-dev.");

// Our time holds the input checks and the proof and, where no plan exists, the explanation.
table("Networks", ["Problem", ...RACE], RACES, (make) =>
  race(make(), (ours) => (ours.total === undefined ? 500 : 100)),
);

table("Variants", ["Problem", "Ours, ms", "The plainer one, ms", "Ratio"], VARIANTS, (make) => {
  const [ms, plainMs] = make().map((problem) => timeOurs(problem).ms);
  return { cells: [fixed(ms), fixed(plainMs), fixed(ms / plainMs, 2)] };
});

const SIZES = [
  [1000, 1000],
  [100, 5000],
  [5000, 100],
];
const grids = labelled(
  SIZES.flatMap(([m, n]) => kinds("none", "gentle", "steep").map((kind) => ({ m, n, ...kind }))),
);
table("Grids", ["Size, costs, warehouses", ...RACE, "Quantities × 10,000: time ×"], grids, (shape) => {
  const { cells, ratio, ms } = race(family(shape));
  return { ratio, cells: [...cells, fixed(timeOurs(family({ ...shape, largest: 1e6 })).ms / ms, 2)] };
});

const square = (shape) => () => family({ m: 1000, n: 1000, ...shape });
const others = {
  "1000 × 1000, tied costs (1 to 5)": square({ costs: "tied" }),
  "1000 × 1000, row × column factor costs": square({ costs: "factor" }),
  "1000 × 1000, assignment": square({ costs: "uniform", largest: 1 }),
  "1000 × 1000, 95% closed": square({ costs: "95% closed" }),
  "20 × 50,000, map": () => family({ m: 20, n: 50_000, costs: "map" }),
  ...Object.fromEntries(positionals.map(instanceFile).map(({ name, problem }) => [name, () => problem])),
};
table("Other grids", ["Problem", "Total", ...RACE], others, (make) => {
  const result = race(make());
  return { cells: [result.total, ...result.cells] };
});

table(
  "HiGHS at 300 × 300",
  ["Costs, warehouses", "Ours, ms", "HiGHS, ms", "Times faster"],
  labelled(kinds("gentle", "steep")),
  (kind) => {
    const problem = family({ m: 300, n: 300, ...kind });
    const ours = timeOurs(problem);
    const highsMs = peerTime(ours, timeHighs(highs, problem));
    return { cells: [fixed(ours.ms), fixed(highsMs), fixed(highsMs / ours.ms)] };
  },
);

const sizes = [250, 500, 1000, 2000];
const series = [];
table(
  "Growth",
  ["Costs, warehouses", ...sizes.map((n) => `n = ${n}, ms`), "Exponent"],
  labelled(kinds("none", "gentle")),
  (kind) => {
    const measure = values.plot ? race : timeOurs;
    const races = sizes.map((n) => measure(family({ m: n, n, ...kind })));
    const colour = COLOURS[series.filter(({ dashed }) => !dashed).length];
    for (const [name, field] of lemon
      ? [
          ["Ours", "ms"],
          ["LEMON", "lemonMs"],
        ]
      : [["Ours", "ms"]]) {
      const points = sizes.map((n, k) => [n, races[k][field]]);
      series.push({ name: `${name}: ${label(kind)}`, colour, dashed: field === "lemonMs", points });
    }
    const exponent = Math.log(races.at(-1).ms / races[0].ms) / Math.log(sizes.at(-1) / sizes[0]);
    return { cells: [...races.map(({ ms }) => fixed(ms)), fixed(exponent, 2)] };
  },
);
if (values.plot && series.length > 0) writeFileSync(values.plot, plot(series));

const firsts = {
  ...labelled([1000, 2000].flatMap((n) => kinds("none", "gentle").map((kind) => ({ m: n, n, ...kind })))),
  "A million listed routes: 500 × 100,000, 10 nearest": { m: 500, n: 100_000, lanes: 10 },
};
table("The first solve of a new process", ["Problem", "Ours, ms", "MB"], firsts, (shape) => {
  const { ms, megabytes } = firstSolve(shape);
  return { cells: [fixed(ms), fixed(megabytes)] };
});

table("Slow cases", ["Problem, with map costs", "Outcome", "Ours, s"], HARD, (make) => {
  const { status, ms } = timeOnce(...make());
  return { cells: [status, fixed(ms / 1000, 1)] };
});
