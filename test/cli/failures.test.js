/** What the command leaves behind when the disk or the program fails. */
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { run } from "../../src/cli/run";
import { solveModel } from "../../src/solution/solve-model";

vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync), renameSync: vi.fn(real.renameSync) };
});
vi.mock("../../src/solution/solve-model", { spy: true });

let folder, input, out;
const failure = (code) => Object.assign(new Error(code), { code });

beforeEach(async () => {
  folder = fs.mkdtempSync(join(tmpdir(), "transportdecomp-"));
  [input, out] = [join(folder, "a.xlsx"), join(folder, "b.xlsx")];
  await run(["example", input]);
  fs.writeFileSync(out, "yesterday's result");
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

function expectNothingChanged() {
  expect(fs.readFileSync(out, "utf8")).toBe("yesterday's result");
  expect(fs.readdirSync(folder).sort()).toEqual(["a.xlsx", "b.xlsx"]);
}

it("keeps the old result when the disk fills half way", async () => {
  fs.writeFileSync.mockImplementationOnce((path, bytes) => {
    fs.appendFileSync(path, bytes.subarray(0, 100));
    throw failure("ENOSPC");
  });
  expect(await run(["solve", input, "--out", out])).toEqual({
    code: 2,
    stderr: `Cannot write ${out}: the disk is full.`,
  });
  expectNothingChanged();
});

it("keeps the old result when Excel has it open", async () => {
  fs.renameSync.mockImplementationOnce(() => {
    throw failure("EBUSY");
  });
  expect(await run(["solve", input, "--out", out])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Excel"),
  });
  expectNothingChanged();
});

it("does not report a bug as a plan that cannot exist", async () => {
  solveModel.mockImplementationOnce(() => {
    throw new Error("The proof failed.");
  });
  const { code, stdout, stderr } = await run(["solve", input, "--out", out, "--json"]);
  expect([code, JSON.parse(stdout).status]).toEqual([3, "error"]);
  expect(stderr).toContain("The proof failed.");
  expectNothingChanged();
});

it("replaces the old result when all goes well", async () => {
  expect((await run(["solve", input, "--out", out])).code).toBe(0);
  expect(fs.readFileSync(out, "latin1")).toMatch(/^PK/);
});
