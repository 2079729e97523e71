/** Reads and writes the user's files, so that none is ever lost or left half written. */
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, extname, join } from "node:path";
import { UsageError } from "./outcome";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of that path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or it is open in Excel",
  EBUSY: "it is open in another program, such as Excel",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

function attempt<Value>(verb: "read" | "write", path: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new UsageError(`Cannot ${verb} ${path}: ${REASONS[code] ?? message}.`);
  }
}

export function readWhole(path: string): Uint8Array {
  return attempt("read", path, () => fs.readFileSync(path));
}

/** Refuses, before any work is done, a path that cannot take a workbook or that is `input` by any name. */
export function checkOutput(path: string, input?: string): { exists: boolean } {
  return attempt("write", path, () => {
    const target = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
    if (target && input !== undefined && isSameFile(path, input)) {
      throw new UsageError(
        `--out ${path} is the workbook being solved, which is never changed. Give another name.`,
      );
    }
    if (target && !target.isFile())
      throw new UsageError(`Cannot write ${path}: it is not a file. Name a workbook.`);
    if (extname(path).toLowerCase() !== ".xlsx") {
      throw new UsageError(`${path} will be an Excel workbook, so end its name with .xlsx.`);
    }
    fs.accessSync(target ? path : dirname(path), fs.constants.W_OK);
    return { exists: target !== undefined };
  });
}

function isSameFile(first: string, second: string): boolean {
  if (fs.realpathSync.native(first) === fs.realpathSync.native(second)) return true;
  const [a, b] = [first, second].map((path) => fs.statSync(path, { bigint: true }));
  // Hard links share a number. Some network drives give every file 0.
  return a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
}

/** Writes beside the file and then renames, so that the path holds either all the old bytes or all the new. */
export function writeWhole(path: string, bytes: Uint8Array): void {
  attempt("write", path, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    const target = old ? fs.realpathSync(path) : path;
    const draft = join(dirname(target), `.transportdecomp-${randomUUID()}.tmp`);
    try {
      fs.writeFileSync(draft, bytes, { flag: "wx", flush: true, mode: old?.mode });
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}
