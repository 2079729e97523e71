/** The package as a user gets it: packed, and installed in an empty folder. */
import { execSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import webpack from "webpack";
import { siteChoice } from "../design/sites.js";
import { ROOT } from "../support/build.js";
import { copyOfBuild } from "./built.js";

const PROBLEM = "{ supply: [3, 4], demand: [5, 2], cost: [[1, 2], [4, 3]] }";
let folder, user, packed;

const run = (command, cwd = user) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
const installed = (file) => readFileSync(path.join(user, "node_modules/transportdecomp/dist", file), "utf8");
const command = (args) => run(`npm exec --offline --no -- transportdecomp ${args}`);

beforeAll(async () => {
  folder = mkdtempSync(path.join(os.tmpdir(), "transportdecomp-pack-"));
  const source = path.join(folder, "source");
  await copyOfBuild(source, ["site", "cli", "library"]);
  for (const name of ["LICENSE", "src", "test/preview"])
    cpSync(path.join(ROOT, name), path.join(source, name), { recursive: true });
  // The build is done already, and some versions of npm run `prepare` even with --ignore-scripts.
  const description = JSON.parse(readFileSync(path.join(ROOT, "package.json")));
  expect(description.scripts.prepare).toBe("npm run build");
  writeFileSync(path.join(source, "package.json"), JSON.stringify({ ...description, scripts: {} }));
  [packed] = Object.values(JSON.parse(run("npm pack --json", source)));

  user = path.join(folder, "user");
  mkdirSync(user);
  writeFileSync(path.join(user, "package.json"), "{}");
  run(`npm install --offline --no-audit --no-fund ../source/${packed.filename}`);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("it holds the build and its licences, and needs no other package", () => {
  const files = packed.files.map((file) => file.path);
  expect(files.filter((file) => !file.startsWith("dist/")).sort()).toEqual(["LICENSE", "package.json"]);
  expect(files).toEqual(
    expect.arrayContaining(["dist/cli.NOTICES.txt", "dist/site/THIRD-PARTY-NOTICES.txt"]),
  );
  for (const notices of ["cli.NOTICES.txt", "index.NOTICES.txt", "site/THIRD-PARTY-NOTICES.txt"])
    expect(installed(notices)).toMatch(/Copyright \(c\) \d+ HiGHS/);
  const { packages } = JSON.parse(readFileSync(path.join(user, "package-lock.json")));
  expect(Object.keys(packages)).toEqual(["", "node_modules/transportdecomp"]);
});

test("the command writes the example, solves it, and writes the site", () => {
  command("example a.xlsx");
  expect(JSON.parse(command("solve a.xlsx --out b.xlsx --json")).total).toBe(986);
  expect(existsSync(path.join(user, "b.xlsx"))).toBe(true);
  command("site --url https://example.com/addin --out site");
  expect(readFileSync(path.join(user, "site/manifest.xml"), "utf8")).toContain(
    "https://example.com/addin/taskpane.html",
  );
  expect(readdirSync(path.join(user, "site")).filter((name) => name.endsWith(".wasm"))).toHaveLength(1);
});

test("the command chooses sites with HiGHS", () => {
  command("example sites.xlsx --kind sites");
  expect(JSON.parse(command("solve sites.xlsx --json"))).toMatchObject({
    status: "optimal",
    search: "decisions",
  });
});

test.each([
  ["use.mjs", 'import { solve } from "transportdecomp";'],
  ["use.cjs", 'const { solve } = require("transportdecomp");'],
])("the library works from %s", (file, line) => {
  writeFileSync(path.join(user, file), `${line} process.stdout.write(String(solve(${PROBLEM}).total));`);
  expect(run(`node ${file}`)).toBe("17");
});

const SITES = `{ maxOpen: 1, routes: [{ from: "A", to: "C", cost: 1 }, { from: "B", to: "C", cost: 2 }],
  places: [{ name: "A", supply: 5, fixedCost: 9 }, { name: "B", supply: 5, fixedCost: 1 }, { name: "C", demand: 4 }] }`;

test.each([
  ["design.mjs", 'import { designNetwork } from "transportdecomp";'],
  ["design.cjs", 'const { designNetwork } = require("transportdecomp");'],
])("from %s a search ends by itself, or when a timer aborts its signal", (file, line) => {
  const long = siteChoice({ sites: 30, customers: 150, spare: 1.5 });
  // A search that held the thread would never let the timer run, and would go on to its proof.
  const script = `${line}
    const stop = new AbortController();
    const onProgress = ({ best }) => best !== null && setTimeout(() => stop.abort(), 300);
    (async () => {
      const small = [await designNetwork(${SITES}), await designNetwork(${SITES}, { signal: stop.signal })];
      const { status } = await designNetwork(${JSON.stringify(long)}, { signal: stop.signal, onProgress });
      process.stdout.write([...small.map(({ total }) => total), status].join());
    })();`;
  writeFileSync(path.join(user, file), script);
  expect(run(`node ${file}`)).toBe("9,9,stopped");
});

test("solve needs nothing but JavaScript", () => {
  const exports = {};
  runInNewContext(installed("index.cjs"), { exports });
  expect(runInNewContext(`solve(${PROBLEM}).total`, exports)).toBe(17);
});

test("a program that uses the library can be bundled for a browser", async () => {
  writeFileSync(
    path.join(user, "app.mjs"),
    `import { designNetwork } from "transportdecomp"; designNetwork(${SITES});`,
  );
  const stats = await promisify(webpack)({
    mode: "none",
    context: user,
    entry: "./app.mjs",
    output: { path: path.join(user, "app") },
  });
  expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([]);
  expect(readFileSync(path.join(user, "app/main.js")).length).toBeLessThan(1e6);
});

test.each(["typed.mts", "typed.cts"])("its types hold in %s", (name) => {
  const file = path.join(user, name);
  writeFileSync(
    file,
    `import { designNetwork, solve, type DesignResult, type Result } from "transportdecomp";
     const result: Result = solve(${PROBLEM});
     const partial = solve(${PROBLEM}, { partial: true });
     export const short: number[] = partial.status === "partial" ? partial.undelivered : [];
     export const design: Promise<DesignResult> = designNetwork(${SITES}, { gap: 0.01 });
     export const total: number = result.status === "optimal" ? result.total : 0;
     // @ts-expect-error A problem needs its demand and costs.
     solve({ supply: [1] });`,
  );
  const options = {
    module: ts.ModuleKind.Node16,
    strict: true,
    noEmit: true,
    types: [],
    lib: ["lib.es2022.d.ts"],
  };
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([file], options));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
