import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { setImmediate as nextTask } from "node:timers/promises";
import { expect, test } from "vitest";
import { withLock } from "./build-lock.js";

const file = path.join(os.tmpdir(), `transportdecomp-test-${process.pid}.lock`);

test("holders take turns, and one that fails lets go", async () => {
  const order = [];
  const hold = (name) =>
    withLock(file, async () => {
      order.push(`${name} in`);
      await nextTask();
      order.push(`${name} out`);
      throw new Error(name);
    });
  await Promise.allSettled([hold("a"), hold("b")]);
  expect(order).toEqual(["a in", "a out", "b in", "b out"]);
  expect(existsSync(file)).toBe(false);
});

test("the lock of a process that has ended is broken", async () => {
  writeFileSync(file, String(spawnSync(process.execPath, ["--version"]).pid));
  expect(await withLock(file, () => "taken")).toBe("taken");
});
