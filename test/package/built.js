import { cpSync } from "node:fs";
import path from "node:path";
import { ensureBuilt, ROOT, TARGETS } from "../support/build.js";

/** Copies current builds to `folder`/dist, where another test run cannot rebuild them. */
export async function copyOfBuild(folder, targets) {
  for (const target of targets) {
    await ensureBuilt(target, () => {
      for (const output of TARGETS[target].outputs)
        cpSync(path.join(ROOT, output), path.join(folder, output), { recursive: true });
    });
  }
}
