/** The command's flags for names, questions, networks, sites and what-ifs. */
import * as XLSX from "@e965/xlsx";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it, vi } from "vitest";
import { quoted } from "../../src/cli/choices";
import { run } from "../../src/cli/run";
import { solveModel } from "../../src/solution/solve-model";
import { xlsxOf } from "../support/workbooks";

vi.mock("../../src/solution/solve-model", { spy: true });

const folder = fs.mkdtempSync(join(tmpdir(), "transportdecomp-"));
const [file, out] = [join(folder, "a.xlsx"), join(folder, "b.xlsx")];
afterAll(() => fs.rmSync(folder, { recursive: true }));

const save = (book) => fs.writeFileSync(file, xlsxOf(book));
const example = (kind) => run(["example", file, "--kind", kind, "--force"]);
const solve = (...flags) => run(["solve", file, ...flags]);
const sheetNames = () => XLSX.read(fs.readFileSync(out)).SheetNames;

async function json(...flags) {
  const { code, stdout } = await solve(...flags, "--json");
  return { code, ...JSON.parse(stdout) };
}

function grid(
  supply,
  demand,
  cost,
  names = { Cost: "Plan!B2:D3", Supply: "Plan!E2:E3", Demand: "Plan!B4:D4" },
) {
  const rows = [["", "Lyon", "Nice", "Basel", "Supply"], ["Turin", ...cost[0], supply[0]], ["Genoa", ...cost[1], supply[1]], ["Demand", ...demand]]; // prettier-ignore
  return { sheets: { Plan: rows }, names };
}
const COST = [[5, 6, 6], [8, 4, "x"]]; // prettier-ignore

describe("a question", () => {
  const rates = {
    sheets: {
      "O'Neil rates": [["From", "To", "Alpha", "Beta"], ["Turin", "Lyon", 4, 7], ["Genoa", "Lyon", 5, 3]], // prettier-ignore
      Places: [["Plant", "Supply", "", "Shop", "Demand"], ["Turin", 10, "", "Lyon", 10], ["Genoa", 10]], // prettier-ignore
    },
    names: { Routes: "'O''Neil rates'!A1:D3", Supply: "Places!B2:B3", Demand: "Places!E2" },
  };

  it("lists each candidate with the flags that pick it", async () => {
    save(rates);
    const [{ code, stderr }, { issues }] = [await solve(), await json()];
    expect(code).toBe(2);
    const totals = [];
    for (const { label, flags } of issues[0].choices) {
      expect(stderr).toContain(`${label}: ${flags.map(quoted).join(" ")}`);
      totals.push((await json(...flags)).total);
    }
    expect(totals).toEqual([40, 30]);
  });

  it.skipIf(process.platform === "win32")(
    "quotes its flags so that a shell hands them over unchanged",
    () => {
      for (const argument of [
        "RouteCost='O''Neil rates'!C2:C3",
        'KeepOnly={"Product","A $5";"Active",TRUE}',
        "MaxOpen=2",
      ]) {
        expect(execFileSync("sh", ["-c", `printf %s ${quoted(argument)}`], { encoding: "utf8" })).toBe(
          argument,
        );
      }
    },
  );
});

it("takes any name for one run, and drops one that is given nothing", async () => {
  const book = grid([40, 30], [20, 25, 15], COST);
  save({ ...book, names: { ...book.names, Objective: '"max"' } });
  expect(await json()).toMatchObject({ sense: "max" });
  expect(await json("--name", "Objective=", "--name", "lotsize = 5")).toMatchObject({
    sense: "min",
    total: 290,
    lotSize: 5,
  });
});

it.each([
  [["--name", "RouteCost"], /Give a name and its cells/],
  [["--name", "=A1"], /Give a name and its cells/],
  [["--name", "MaxOpen=1", "--name", "maxopen=2"], /twice/],
  [["--name", "Costz=B2:D3"], /Costz/],
  [["--from", "layout"], /names or solver/],
  [["--from", "solver"], /no Solver model/],
  [["--gap", "5"], /below 1/],
  [["--gap", "much"], /below 1/],
  [["--time-limit", "0"], /seconds above 0/],
])("refuses %j", async (flags, message) => {
  save(grid([40, 30], [20, 25, 15], COST));
  expect(await solve(...flags)).toEqual({ code: 2, stderr: expect.stringMatching(message) });
});

it("puts unmet demand in its first lines, even for a model without names", async () => {
  save(grid([40, 30], [20, 25, 40], COST, {}));
  expect((await solve()).stdout.split("\n").slice(0, 2)).toEqual([
    "Total cost 365, proven optimal.",
    "Demand left unmet: 15 units at Basel.",
  ]);
  expect(await json()).toMatchObject({
    delivered: 70,
    unmet: 15,
    alerts: ["Demand left unmet: 15 units at Basel."],
  });
});

it("gives a network's routes, parts and depots", async () => {
  await example("depots");
  const object = await json("--out", out);
  const { total, parts, usedRoutes, routes, flows, places, throughputs } = object;
  expect(object).toMatchObject({
    code: 0,
    status: "optimal",
    search: null,
    depots: ["Berlin", "Vienna", "Zurich"],
  });
  expect(parts.transport + parts.production + parts.handling).toBeCloseTo(total, 6);
  expect(usedRoutes.reduce((sum, { quantity, unitCost }) => sum + quantity * unitCost, 0)).toBeCloseTo(
    parts.transport,
    6,
  );
  expect(flows[routes.findIndex(({ to, via }) => to === "Vienna" && via === "Green Rail")]).toBe(200);
  expect(throughputs[places.indexOf("Vienna")]).toBe(280);
  expect(sheetNames()).toContain("Throughput");
  expect((await solve()).stdout).toMatch(
    /Depots that are full: Vienna[^]*200 {2}Warsaw -> Vienna \(Green Rail\)/,
  );
});

describe("a choice of sites", () => {
  it("names the open and the closed ones, and follows a name given for the run", async () => {
    await example("sites");
    const three = await json();
    expect(three).toMatchObject({
      code: 0,
      status: "optimal",
      search: "decisions",
      gap: 0,
      fixedTotal: 26_500,
    });
    expect([three.open, three.closed]).toEqual([["Berlin", "Ljubljana", "Luxembourg"], ["Vienna", "Zurich"]]); // prettier-ignore
    expect(await json("--name", "MaxOpen=1")).toMatchObject({ code: 1, status: "infeasible" });
  });

  it("passes on the gap and the time limit, and exits with 0 on a plan that is stopped", async () => {
    await example("sites");
    await solve("--gap", "2.5%", "--time-limit", "30");
    expect(solveModel).toHaveBeenLastCalledWith(
      expect.anything(),
      expect.objectContaining({ gap: 0.025, timeLimit: 30 }),
    );
    const solution = await solveModel.mock.results.at(-1).value;
    solveModel.mockResolvedValueOnce({ ...solution, status: "stopped", bound: solution.total * 0.98 });
    expect(await solve()).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^Total cost .*, stopped early\.\n.*or 2%\./),
    });
  });
});

it("gives marginal values by side and ranges row by row, only on request", async () => {
  save(grid([40, 30], [20, 25, 15], COST));
  expect(await json()).not.toHaveProperty("marginals");
  expect(await json("--sensitivity", "--out", out)).toMatchObject({
    marginals: { supplyUp: [0, 0], supplyDown: [0, 0], demandUp: [5, 4, 6], demandDown: [-5, -4, -6] },
    costLow: [null, 4, null, 5, null, null],
    costHigh: [8, null, null, null, 6, null],
    rangesLeftOut: [],
    tied: false,
  });
  expect(sheetNames()).toContain("Sensitivity");
  expect((await solve("--sensitivity")).stdout).toMatch(/5 +no limit +8 +Turin -> Lyon/);
});

it("offers the best partial plan, and still exits with 1 when it gives it", async () => {
  save(grid([6, 2], [3, 4, 5], [[2, "x", "x"], [3, 1, 4]])); // prettier-ignore
  expect(await solve()).toEqual({ code: 1, stdout: expect.stringContaining("Add --partial") });
  expect(await json("--partial", "--out", out)).toMatchObject({
    code: 1,
    status: "partial",
    total: 8,
    unshipped: [3, 0],
    undelivered: [0, 2, 5],
  });
  expect(sheetNames()[0]).toBe("Summary");
  expect((await solve("--partial")).stdout).toMatch(
    /^No plan exists\. Total cost 8 .*partial plan\.\nDemand left unmet: 7/,
  );
});

it("offers a Solver model that differs from the names, and lists its constraints", async () => {
  const book = grid([40, 30], [20, 25, 15], [[5, 6, 6], [8, 4, 9]]); // prettier-ignore
  const sum = (formula) => ({ formula, value: 0 });
  book.sheets.Plan.push(
    [],
    ["Turin", 0, 0, 0, sum("SUM(B6:D6)")],
    ["Genoa", 0, 0, 0, sum("SUM(B7:D7)")],
    ["Received", sum("B6+B7"), sum("C6+C7"), sum("D6+D7"), sum("SUMPRODUCT(B2:D3,B6:D7)")],
    ["Ferry", sum("B6+C7")],
  );
  const stored = {
    ...{ adj: "Plan!$B$6:$D$7", opt: "Plan!$E$8", typ: 2, neg: 1, num: 3 },
    ...{
      lhs1: "Plan!$E$6:$E$7",
      rel1: 1,
      rhs1: "Plan!$E$2:$E$3",
      lhs2: "Plan!$B$8:$D$8",
      rel2: 2,
      rhs2: "Plan!$B$4:$D$4",
    },
    ...{ lhs3: "Plan!$B$9", rel3: 1, rhs3: 40 },
  };
  for (const [name, value] of Object.entries(stored)) book.names[`Plan!solver_${name}`] = String(value);
  save(book);
  expect((await solve()).stdout).toMatch(/^Total cost 290, .*\nWarning: [^]*add --from solver/);

  const object = await json("--from", "solver", "--out", out);
  expect(object).toMatchObject({ total: 300, search: "side rules", changingCells: [20, 5, 15, 0, 20, 0] });
  const summary = XLSX.utils.sheet_to_json(XLSX.read(fs.readFileSync(out)).Sheets.Summary, {
    header: 1,
    defval: "",
  });
  expect(summary[1][0]).toMatch(/HiGHS solved it as it is written/);
  const lines = summary.slice(summary.findIndex(([title]) => title === "Solver's constraint") + 1);
  expect(lines).toHaveLength(6);
  expect(lines[1]).toEqual(["Plan!E7 <= Plan!E3", 10, "", "Does not bind: Genoa", 20, 30]);
  expect(lines[5]).toEqual(["Plan!B9 <= 40", 0, "", "Binds: Ferry", 40, 40]);
});
