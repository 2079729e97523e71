/** The package as a user gets it: packed, and installed in an empty folder. */
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../support/build.js";
import { copyOfBuild } from "./built.js";

const PROBLEM = "{ supply: [3, 4], demand: [5, 2], cost: [[1, 2], [4, 3]] }";
let folder, user, packed;

const run = (command, cwd = user) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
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
});

test.each([
  ["use.mjs", 'import { solve } from "transportdecomp";'],
  ["use.cjs", 'const { solve } = require("transportdecomp");'],
])("the library works from %s", (file, line) => {
  writeFileSync(path.join(user, file), `${line} process.stdout.write(String(solve(${PROBLEM}).total));`);
  expect(run(`node ${file}`)).toBe("17");
});

test.each(["typed.mts", "typed.cts"])("its types hold in %s", (name) => {
  const file = path.join(user, name);
  writeFileSync(
    file,
    `import { solve } from "transportdecomp";
     const result = solve(${PROBLEM});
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
