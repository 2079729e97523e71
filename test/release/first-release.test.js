/** What was written against the first release, or stored by it, keeps working. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { run } from "../../src/cli/run";
import { solve } from "../../src/index";
import { openFunction } from "../functions/support.js";
import { Workbook } from "../host/index.js";
import { openSession } from "../session/support.js";
import { xlsxOf } from "../support/workbooks.js";
import { CALLS, FLAGS, FORMULAS, SHAPED_OUTPUTS, WORKBOOK } from "./uses.js";

const read = (file) => JSON.parse(readFileSync(new URL(file, import.meta.url), "utf8"));
const RELEASED = read("first-release.json");

/** Wording may change, and prices, coefficients and the working are not unique: these keep their shape only. */
const FREE = /^(message|size|notes|stages|steps|stepsOmitted|(supplier|consumer)Prices|supplierShare)$/;

/** A pattern for `toMatchObject`: all that the release gave, with fields free to be added. */
function like(value, isFree = false) {
  if (Array.isArray(value)) return value.map((item) => like(item, isFree));
  if (value === null) return isFree ? expect.toSatisfy(Number.isNaN) : null;
  if (typeof value !== "object") {
    if (isFree) return expect.any(value.constructor);
    return typeof value === "number" ? expect.closeTo(value, 9) : value;
  }
  const fields = Object.entries(value).map(([key, field]) => {
    const isList = Array.isArray(field);
    // These lists may have any length.
    if (isList && (key === "notes" || isFree)) return [key, expect.any(Array)];
    if (key === "stage") return [key, field];
    return [key, like(field, isFree || FREE.test(key))];
  });
  return Object.fromEntries(fields);
}

/** As recorded: plain arrays, and the first step of each stage. */
function comparable({ supplierShare, steps, ...rest }) {
  const firstSteps = steps && [1, 2, 3].flatMap((stage) => steps.find((step) => step.stage === stage) ?? []);
  return { ...rest, steps: firstSteps, supplierShare: supplierShare && [...supplierShare] };
}

test.each(Object.keys(CALLS))("the library call %s", (name) => {
  const result = solve(...CALLS[name]);
  expect(comparable(result)).toMatchObject(like(RELEASED.calls[name]));
  if (result.status === "optimal") expect(result.supplierShare).toBeInstanceOf(Float64Array);
});

describe("the command", () => {
  function scratch() {
    const folder = mkdtempSync(path.join(tmpdir(), "release-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    return (name) => path.join(folder, name);
  }

  test.each(FLAGS)("solve --json %s", async (flags) => {
    const file = scratch()("plan.xlsx");
    writeFileSync(file, xlsxOf(WORKBOOK));
    const { code, stdout } = await run(["solve", file, "--json", ...flags.split(" ").filter(Boolean)]);
    expect({ code, json: comparable(JSON.parse(stdout)) }).toMatchObject(like(RELEASED.flags[flags]));
    expect(stdout).not.toContain("supplierShare");
  });

  test.each([
    ["power", 986],
    ["exp", 729.938247],
    ["cities", 171_034.5],
  ])("example --kind %s --force, and solve --out", async (kind, total) => {
    const file = scratch();
    writeFileSync(file("plan.xlsx"), "old");
    expect((await run(["example", file("plan.xlsx"), "--kind", kind, "--force"])).code).toBe(0);
    const { stdout } = await run(["solve", file("plan.xlsx"), "--json", "--out", file("result.xlsx")]);
    expect(JSON.parse(stdout).total).toBeCloseTo(total, 5);
    expect(readFileSync(file("result.xlsx")).length).toBeGreaterThan(0);
  });
});

test("the function's arguments and outputs", async () => {
  const { excel } = await openFunction(WORKBOOK);
  for (const formula of [...FORMULAS, ...SHAPED_OUTPUTS]) {
    const { values, error } = await excel.call(`=TRANSPORTDECOMP(${formula})`);
    const released = like(RELEASED.formulas[formula], SHAPED_OUTPUTS.includes(formula));
    expect(values ?? error, formula).toEqual(released);
  }
});

describe("a workbook with two runs stored in format 1", () => {
  const SHEETS = ["Summary", "Allocation", "Warehouses", "Coefficients"];

  async function reopen() {
    const { customProperties, ...saved } = read("format-1-workbook.json");
    const workbook = new Workbook(saved);
    for (const sheet of workbook.sheets)
      sheet.customProperties = new Map(Object.entries(customProperties[sheet.name]));
    const { session } = await openSession(workbook);
    const before = workbook.snapshot();
    await session.watch();
    return { session, workbook, before };
  }

  test("lists and compares them, and changes nothing", async () => {
    const { session, workbook, before } = await reopen();
    const { runs, notice } = session.state;
    expect(notice).toBeNull();
    expect(runs).toMatchObject([
      {
        at: "2026-12-19T22:20:34.097Z",
        sense: "min",
        total: 313.2,
        sheets: SHEETS.map((name) => `${name} (2)`),
      },
      { at: "2026-12-19T22:20:34.071Z", sense: "min", total: 221.9, sheets: SHEETS },
    ]);
    const { changes } = await session.compare(runs[1].id, runs[0].id);
    expect(changes.map(({ before, after }) => [before, after])).toEqual([
      [20, 11],
      [0, 9],
      [7, 15],
      [8, 0],
    ]);
    expect(workbook.snapshot()).toEqual(before);
  });

  test("solves its model again from a result sheet, and removes an old run", async () => {
    const { session, workbook } = await reopen();
    await session.solve();
    expect(session.state.runs.map(({ total }) => total)).toEqual([313.2, 313.2, 221.9]);
    await session.removeRun(session.state.runs[2].id);
    expect(workbook.sheetNames.filter((name) => SHEETS.includes(name))).toEqual([]);
    expect(session.state.runs).toHaveLength(2);
  });
});
