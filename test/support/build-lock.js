/** A lock between processes: a file that holds its owner's process id, so that a dead owner's can be broken. */
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

function isAbandoned(file) {
  try {
    // Signal 0 only asks whether the process exists. The file is empty for a moment while it is being made.
    const owner = Number(readFileSync(file, "utf8"));
    if (owner) process.kill(owner, 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

function tryToTake(file) {
  try {
    writeFileSync(file, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
    if (isAbandoned(file)) rmSync(file, { force: true });
    return false;
  }
}

export async function withLock(file, work) {
  while (!tryToTake(file)) await sleep(100);
  try {
    return await work();
  } finally {
    rmSync(file, { force: true });
  }
}
