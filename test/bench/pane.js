/**
 * Times the pane from the click on Solve to the finished sheets, and under Live from the end of the pause after an
 * edit to the new total.
 *
 *   node test/bench/pane.js [--only solve|live] [--match TEXT] [FILE ...]      files as for `npm run bench`
 *
 * A row of Solve is the run with the median total out of three, but for the longest block, which is the worst of
 * them. A row of Live is the median of nine edits, to costs and supplies in turn, after one Solve.
 */
import os from "node:os";
import { parseArgs } from "node:util";
import { letters } from "../host/address.js";
import { gridWorkbook, laneListWorkbook } from "../session/workbooks.js";
import { builtSite } from "../support/build.js";
import { family, instanceFile } from "./families.js";
import { withPane } from "./pane-page.js";

const RUNS = 3;
const EDITS = 9;

function gridCase({ name, problem }) {
  const [m, n] = [problem.supply.length, problem.demand.length];
  const edited = (k) => `Plan!${letters(k % 2 === 0 ? 1 + k : n + 1)}${2 + k}`;
  return { name: `${name}, ${m} × ${n}`, routes: m * n, workbook: gridWorkbook(problem), edited };
}

const grid =
  (m, n, warehouses = "none") =>
  () =>
    gridCase({
      name: warehouses === "none" ? "uniform" : `uniform with ${warehouses} warehouses`,
      problem: family({ m, n, costs: "uniform", warehouses }),
    });

const list = () => ({
  name: "a list of each customer's 5 nearest, 300 × 20,000",
  routes: 100_000,
  workbook: laneListWorkbook(300, 20_000, 5),
  edited: (k) => (k % 2 === 0 ? `Lanes!C${2 + 5 * k}` : `Plants!B${2 + k}`),
});

const totalIn = (status) => /: ([\d,.]*\d)/.exec(status)[1];
const medianRun = (runs) => runs.toSorted((a, b) => a.total - b.total)[runs.length >> 1];

async function timeSolve(site, { workbook }) {
  const runs = [];
  while (runs.length < RUNS) {
    const run = await withPane(site, workbook, async (pane) => ({
      ...(await pane.solve()),
      memory: await pane.memory(),
    }));
    const { click, solving, solved, done } = run;
    runs.push({
      ...run,
      total: done - click,
      reading: solving - click,
      solving: solved - solving,
      writing: done - solved,
    });
  }
  const median = medianRun(runs);
  return { ...median, block: Math.max(...runs.map(({ block }) => block)), optimum: totalIn(median.status) };
}

function timeLive(site, { workbook, edited }) {
  return withPane(site, workbook, async (pane) => {
    await pane.solve();
    await pane.goLive();
    const runs = [];
    for (let k = 0; k < EDITS; k++) {
      const run = await pane.edit(edited(k), k % 2 === 0 ? 0 : pane.valueAt(edited(k)) + 7);
      const { reading, solving, solved, done } = run;
      if (!solved) throw new Error(`The edit of ${edited(k)} was not solved: ${run.text}`);
      runs.push({
        ...run,
        total: done - reading,
        reading: solving - reading,
        solving: solved - solving,
        showing: done - solved,
      });
    }
    const optimum = totalIn((await pane.solve()).status);
    if (!runs.at(-1).text.split("\n").includes(optimum))
      throw new Error(`Live does not show Solve's ${optimum}.`);
    return { ...medianRun(runs), worst: Math.max(...runs.map(({ total }) => total)), optimum };
  });
}

const { values: options, positionals: files } = parseArgs({
  options: { only: { type: "string" }, match: { type: "string", default: "" } },
  allowPositionals: true,
});
const PHASES = { reading: "Reading", solving: "Solving" };
const EXCEL = { inHost: "Of the total, in the stand-in", trips: "Round trips" };

const TABLES = {
  solve: {
    time: timeSolve,
    // 500 × 500 is the largest that gets full grids on its sheets, so it writes the most.
    cases: [
      ...[
        grid(250, 400),
        grid(500, 500),
        grid(1000, 1000),
        grid(1000, 1000, "gentle"),
        grid(50_000, 20),
        list,
      ],
      ...files.map((file) => () => gridCase(instanceFile(file))),
    ],
    columns: {
      total: "Click to sheets, ms",
      ...PHASES,
      writing: "Writing",
      ...EXCEL,
      block: "Longest block, ms",
      memory: "Peak memory, MB",
    },
  },
  live: {
    time: timeLive,
    cases: [grid(50, 200), grid(50, 200, "gentle"), grid(1000, 1000), grid(1000, 1000, "gentle"), list],
    columns: {
      total: "Pause to total, ms",
      ...PHASES,
      showing: "Showing",
      ...EXCEL,
      worst: "Slowest edit, ms",
    },
  },
};

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const whole = (value) => (Number.isNaN(value) ? "n/a" : Math.round(value).toLocaleString("en"));

const site = await builtSite();
console.log(
  `${os.cpus().length} × ${os.cpus()[0].model}, load ${os.loadavg()[0].toFixed(1)}, Node ${process.version}`,
);
for (const [table, { time, cases, columns }] of Object.entries(TABLES)) {
  if (options.only && options.only !== table) continue;
  const titles = ["Problem", "Routes", ...Object.values(columns), "Optimum"];
  console.log();
  printRow(titles);
  printRow(titles.map(() => "---"));
  for (const make of cases) {
    const problem = make();
    if (!problem.name.includes(options.match)) continue;
    const row = await time(site, problem);
    printRow([
      problem.name,
      whole(problem.routes),
      ...Object.keys(columns).map((key) => whole(row[key])),
      row.optimum,
    ]);
  }
}
