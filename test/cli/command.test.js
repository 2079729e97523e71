/** The built command, run as a user runs it. */
import * as XLSX from "@e965/xlsx";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import packageInfo from "../../package.json";
import { AWKWARD_LABELS } from "../report/plans";
import { ensureBuilt } from "../support/build";

const scratch = fs.mkdtempSync(join(tmpdir(), "transportdecomp-"));
const command = join(scratch, "cli.cjs");
let folder;

beforeAll(() => ensureBuilt("cli", (built) => fs.copyFileSync(built, command)));
beforeEach(() => void (folder = fs.mkdtempSync(join(scratch, "run-"))));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const run = (...args) => spawnSync(process.execPath, [command, ...args], { cwd: folder, encoding: "utf8" });
const bytesOf = (file) => fs.readFileSync(join(folder, file));
const files = () => fs.readdirSync(folder).sort();
const rowsOf = (file, sheet) =>
  XLSX.utils.sheet_to_json(XLSX.read(bytesOf(file)).Sheets[sheet], { header: 1 });

function json(...args) {
  const { status, stdout, stderr } = run("solve", ...args, "--json");
  expect(stderr).toBe("");
  return { code: status, ...JSON.parse(stdout) };
}

const GRID = [
  ["", "Lyon", "Nice", "Supply"],
  ["Turin", 4, 6, 30],
  ["Genoa", 5, 3, 25],
  ["Demand", 20, 25],
];
const NAMES = { Cost: "$B$2:$C$3", Supply: "$D$2:$D$3", Demand: "$B$4:$C$4" };

function save(rows, names = NAMES) {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(rows), "My data");
  book.Workbook = {
    Names: Object.entries(names).map(([Name, cells]) => ({ Name, Ref: `'My data'!${cells}` })),
  };
  fs.writeFileSync(join(folder, "a.xlsx"), XLSX.write(book, { type: "buffer", bookType: "xlsx" }));
}

describe("a plan", () => {
  it.each([
    [[], 986, "986"],
    [["--kind", "exp"], 729.938247, "729.938247"],
  ])("for the paper's example %j has its total", (kind, total, printed) => {
    expect(run("example", "a.xlsx", ...kind).status).toBe(0);
    const before = bytesOf("a.xlsx");
    const { status, stdout } = run("solve", "a.xlsx", "--out", "b.xlsx");
    expect([status, stdout.split("\n")[0]]).toEqual([0, `Total cost ${printed}, proven optimal.`]);
    expect(XLSX.read(bytesOf("b.xlsx")).SheetNames).toEqual([
      "Summary",
      "Allocation",
      "Warehouses",
      "Coefficients",
    ]);
    expect(rowsOf("b.xlsx", "Summary").find(([label]) => label === "Total cost")[1]).toBeCloseTo(total, 6);
    expect(bytesOf("a.xlsx").equals(before)).toBe(true);
    expect(files()).toEqual(["a.xlsx", "b.xlsx"]);
  });

  it("is one JSON object with labels and without the shares", () => {
    save(GRID);
    const object = json("a.xlsx");
    expect(object).toMatchObject({ code: 0, status: "optimal", total: 155, bound: 155, surplus: [10, 0] });
    expect(object).toMatchObject({
      suppliers: ["Turin", "Genoa"],
      consumers: ["Lyon", "Nice"],
      warnings: [],
    });
    expect(object.shipments[0]).toEqual({ supplier: 0, consumer: 0, quantity: 20 });
    expect(object.notes.join(" ")).toMatch(/warehouse/i);
    expect(object).not.toHaveProperty("supplierShare");
  });

  it("follows the references and the objective that are given", () => {
    save(GRID, {});
    const where = [
      "--sheet",
      "My data",
      "--supply",
      "D2:D3",
      "--demand",
      "B4:C4",
      "--cost",
      "'My data'!B2:C3",
    ];
    expect(json("a.xlsx", ...where, "--objective", "MAX")).toMatchObject({
      code: 0,
      sense: "max",
      total: 250,
    });
  });

  it("says what it took when the model has no names", () => {
    save(GRID, {});
    expect(run("solve", "a.xlsx").stdout).toMatch(/without names[^]*Cost: 'My data'!B2:C3[^]*Total cost 155/);
    expect(json("a.xlsx").notes[0]).toMatch(/without names.*Supply: 'My data'!D2:D3/);
  });

  it("carries the filler warning", () => {
    save(GRID.with(1, ["Turin", 999, 6, 30]).with(2, ["Genoa", "x", 3, 25]));
    expect(run("solve", "a.xlsx").stdout).toMatch(/Warning: .*Turin to Lyon \(999\)/);
    expect(json("a.xlsx").notes).toContainEqual(expect.stringContaining("filler"));
  });

  it("has its steps on request", () => {
    run("example", "a.xlsx");
    expect(json("a.xlsx", "--steps", "--out", "b.xlsx").steps[0]).toMatchObject({ stage: 1 });
    expect(
      rowsOf("b.xlsx", "Steps")
        .find((row) => row[1] === "After stage 1")
        .at(-1),
    ).toBe(929);
  });

  it("keeps every label exactly, as text", () => {
    const rows = AWKWARD_LABELS.map((label) => [label, 2, 3, 1]);
    save([GRID[0], ...rows, ["Demand", 3, 4]], {
      Cost: "$B$2:$C$8",
      Supply: "$D$2:$D$8",
      Demand: "$B$9:$C$9",
    });
    expect(json("a.xlsx", "--out", "b.xlsx").suppliers).toEqual(AWKWARD_LABELS);
    for (const sheet of ["Allocation", "Warehouses", "Coefficients"]) {
      expect(rowsOf("b.xlsx", sheet).map(([label]) => label)).toEqual(expect.arrayContaining(AWKWARD_LABELS));
    }
  });

  it("sends no control character of a label to the terminal", () => {
    save(GRID.with(1, ["Tu\u001b[2Jrin", 4, 6, 30]));
    expect(run("solve", "a.xlsx").stdout).toContain("Tu [2Jrin -> Lyon");
  });
});

it("exits with 1 and names the places when no plan exists", () => {
  save(GRID.with(1, ["Turin", 4, "x", 30]).with(3, ["Demand", 20, 30]));
  const { status, stdout } = run("solve", "a.xlsx", "--out", "b.xlsx");
  expect([status, stdout]).toEqual([1, expect.stringMatching(/No plan exists[^]*Nice/)]);
  expect(json("a.xlsx")).toMatchObject({
    code: 1,
    status: "infeasible",
    suppliers: ["Genoa"],
    consumers: ["Nice"],
  });
  expect(files()).toEqual(["a.xlsx"]);
});

describe("bad input exits with 2", () => {
  it("and lists every fault with its cell", () => {
    save(GRID.with(1, ["Turin", "four", 6, -30]));
    const { status, stdout, stderr } = run("solve", "a.xlsx", "--out", "b.xlsx");
    expect([status, stdout, files()]).toEqual([2, "", ["a.xlsx"]]);
    for (const cell of ["B2", "D2"]) expect(stderr).toContain(`'My data'!${cell}`);
    const { issues, ...rest } = json("a.xlsx");
    expect(rest).toEqual({ code: 2, status: "invalid", notes: [] });
    expect(issues).toHaveLength(2);
    expect(issues).toContainEqual({
      message: expect.stringContaining("four"),
      sheet: "My data",
      cell: "B2",
      input: "Cost",
    });
  });

  it.each([
    [[], /Usage/],
    [["slove"], /"slove" is not a command/],
    [["solve"], /Give one workbook/],
    [["solve", "my", "file.xlsx"], /put quotes/],
    [["solve", "none.xlsx"], /Cannot read none.xlsx: there is no such file/],
    [["solve", "."], /it is a folder/],
    [["solve", "text.xlsx"], /workbook/],
    [["solve", "a.xlsx", "--fast"], /Unknown option '--fast'/],
    [["solve", "a.xlsx", "--out"], /--out/],
    [["solve", "a.xlsx", "--cost", ""], /--cost is empty/],
    [["solve", "a.xlsx", "--objective", "best"], /min or max/],
    [["solve", "a.xlsx", "--sheet", "Other"], /Other/],
    [["solve", "a.xlsx", "--steps"], /Add --out/],
    [["solve", "a.xlsx", "--out", "b.csv"], /end its name with .xlsx/],
    [["solve", "a.xlsx", "--out", "none/b.xlsx"], /Cannot write/],
    [["example", "b.xlsx", "--kind", "big"], /power, exp, cities, depots or sites/],
    [["site", "--out", "site"], /--url/],
  ])("for %j", (args, message) => {
    save(GRID);
    fs.writeFileSync(join(folder, "text.xlsx"), "plain text");
    const { status, stdout, stderr } = run(...args);
    expect([status, stdout, files()]).toEqual([2, "", ["a.xlsx", "text.xlsx"]]);
    expect(stderr).toMatch(message);
  });

  it("and still prints one object with --json", () => {
    const issues = [{ message: expect.any(String), sheet: null, cell: null }];
    expect(json("none.xlsx")).toMatchObject({ code: 2, status: "invalid", issues });
    expect(json("none.xlsx", "--fast")).toMatchObject({ code: 2, status: "invalid", issues });
  });
});

describe("the user's files", () => {
  it("are safe from an --out that is the input, by any path or link", () => {
    save(GRID);
    const before = bytesOf("a.xlsx");
    fs.linkSync(join(folder, "a.xlsx"), join(folder, "hard.xlsx"));
    fs.symlinkSync(folder, join(folder, "here"), "junction");
    // Windows lets only administrators link to a file.
    const soft = process.platform === "win32" ? [] : ["soft.xlsx"];
    for (const link of soft) fs.symlinkSync("a.xlsx", join(folder, link));
    for (const out of ["a.xlsx", join(folder, "a.xlsx"), "hard.xlsx", "here/a.xlsx", ...soft]) {
      expect(run("solve", "a.xlsx", "--out", out)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("never changed"),
      });
    }
    expect(bytesOf("a.xlsx").equals(before)).toBe(true);
  });

  it("are replaced by an example only with --force", () => {
    save(GRID);
    expect(run("example", "a.xlsx")).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
    expect(json("a.xlsx").total).toBe(155);
    expect(run("example", "a.xlsx", "--force").status).toBe(0);
    expect(json("a.xlsx").total).toBe(986);
  });
});

it("gives its help and its version", () => {
  expect(run("solve", "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--objective min|max"),
  });
  expect(run("--version")).toMatchObject({ status: 0, stdout: `${packageInfo.version}\n` });
});
