/**
 * Times the search for sites: `node test/bench/sites.js [FOLDER]`. It prints a Markdown table. The folder holds
 * capacitated warehouse location files from OR-Library, with names such as cap74.txt.
 */
import { readdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { orLibrary, siteChoice } from "../design/sites.js";
import { ensureBuilt } from "../support/build.js";

const { designNetwork } = await import(pathToFileURL(await ensureBuilt("library")));
const SECONDS = 60;
/** From J. E. Beasley's OR-Library. */
const PUBLISHED = { cap74: 1034976.975, cap114: 1063356.488, cap131: 793439.562 };

const [folder] = process.argv.slice(2);
const files = folder ? readdirSync(folder).filter((name) => /cap\d+\.txt$/.test(name)) : [];
const models = [
  ...files.map((name) => [/cap\d+/.exec(name)[0], orLibrary(path.join(folder, name))]),
  ["20 × 100", siteChoice({ sites: 20, customers: 100 })],
  ["20 × 100, quadratic sites", siteChoice({ sites: 20, customers: 100, curved: true })],
  ["15 × 60, single source", siteChoice({ sites: 15, customers: 60, single: true })],
  ["50 × 500", siteChoice({ sites: 50, customers: 500 })],
];

console.log("| Model | Total | Gap | Seconds | CPU seconds |\n|---|--:|--:|--:|--:|");
for (const [name, network] of models) {
  const [start, before] = [performance.now(), process.cpuUsage()];
  const { total, bound } = await designNetwork(network, { timeLimit: SECONDS });
  const seconds = [(performance.now() - start) / 1000, process.cpuUsage(before).user / 1e6];
  if (name in PUBLISHED && !(Math.abs(total - PUBLISHED[name]) < 0.001))
    throw new Error(`${name} gives ${total}, and its published optimum is ${PUBLISHED[name]}.`);
  const gap = `${((100 * (total - bound)) / total).toFixed(2)}%`;
  console.log(`| ${[name, total.toFixed(3), gap, ...seconds.map((time) => time.toFixed(1))].join(" | ")} |`);
}
