/** Builds the production bundles for the tests that need them: only when stale, and one process at a time. */
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { withLock } from "./build-lock.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const STATE = path.join(ROOT, "node_modules/.cache/transportdecomp");
const WEBPACK = path.join(ROOT, "node_modules/webpack/bin/webpack.js");
const TOOLING = ["webpack.config.js", "tsconfig.json", "package.json", "package-lock.json", "scripts"];

export const TARGETS = {
  site: { outputs: ["dist/site"], inputs: ["src", "assets", "manifest.xml"] },
  cli: {
    outputs: ["dist/cli.cjs", "dist/cli.NOTICES.txt", "dist/highs.mjs"],
    inputs: ["src"],
  },
  library: {
    outputs: ["js", "cjs", "d.ts", "d.cts", "NOTICES.txt"]
      .map((end) => `dist/index.${end}`)
      .concat("dist/types", "dist/highs.mjs", "dist/design-thread.js"),
    inputs: ["src"],
  },
};

/** Every file at or below a path. */
export function filesIn(place) {
  if (!existsSync(place)) return [];
  if (statSync(place).isFile()) return [place];
  return readdirSync(place).flatMap((name) => filesIn(path.join(place, name)));
}

function fingerprint(places) {
  const hash = createHash("sha1");
  for (const file of places.flatMap((place) => filesIn(path.join(ROOT, place)))) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

async function runWebpack(target) {
  const args = [WEBPACK, "--mode", "production", "--no-color", "--env", `only=${target}`];
  try {
    await promisify(execFile)(process.execPath, args, { cwd: ROOT });
  } catch (error) {
    throw new Error(`Building the ${target} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/**
 * Makes "site", "cli" or "library" current, and resolves with its path in dist/.
 * `use` is given that path while no other test run can rebuild it, and its result is returned instead.
 */
export function ensureBuilt(target, use = (output) => output) {
  const { inputs, outputs } = TARGETS[target];
  const stamp = path.join(STATE, `${target}.stamp`);
  mkdirSync(STATE, { recursive: true });
  return withLock(path.join(STATE, `${target}.lock`), async () => {
    const sources = fingerprint([...TOOLING, ...inputs]);
    // The output is part of the stamp, since `npm run build` may have replaced it with other options.
    const state = () => `${sources} ${fingerprint(outputs)}`;
    if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== state()) {
      rmSync(stamp, { force: true });
      await runWebpack(target);
      writeFileSync(stamp, state());
    }
    return use(path.join(ROOT, outputs[0]));
  });
}

/** The built site in memory, by URL path, so that a later build cannot change it under a running test. */
export function builtSite() {
  return ensureBuilt("site", (folder) => {
    const urlOf = (file) => `/${path.relative(folder, file).replaceAll("\\", "/")}`;
    return new Map(filesIn(folder).map((file) => [urlOf(file), readFileSync(file)]));
  });
}
