/** Features in combination, and names that a workbook uses for something else, from the cells to the command's text. */
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { run } from "../../src/cli/run";
import { columnName } from "../../src/workbook/address";
import { xlsxOf } from "../support/workbooks";

const folder = fs.mkdtempSync(join(tmpdir(), "transportdecomp-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

async function text(book, ...flags) {
  fs.writeFileSync(join(folder, "a.xlsx"), xlsxOf(book));
  const { stdout, stderr } = await run(["solve", join(folder, "a.xlsx"), ...flags]);
  return stdout ?? stderr;
}

const json = async (book, ...flags) => JSON.parse(await text(book, ...flags, "--json"));
const like = (pattern) => expect.stringMatching(pattern);
const beside = (rows, ...columns) => rows.map((row, at) => [...row, ...columns.map((cells) => cells[at])]);
const whole = (sheet, rows) => `${sheet}!A1:${columnName(rows[0].length - 1)}${rows.length}`;

const PLACES = [["Plant", "Supply", "", "Shop", "Demand"], ["Turin", 50, "", "Lyon", 20], ["Genoa", 45, "", "Nice", 35]]; // prettier-ignore
/** The best plan costs 185. */
const DIRECT = [["From", "To", "Cost"], ["Turin", "Lyon", 4], ["Turin", "Nice", 6], ["Genoa", "Lyon", 5], ["Genoa", "Nice", 3]]; // prettier-ignore
/** The best plan costs 240, and 320 through North alone. */
const LEGS = [
  ["From", "To", "Cost"],
  ...[["Turin", "North", 1], ["Turin", "South", 2], ["Genoa", "North", 3], ["Genoa", "South", 1]], // prettier-ignore
  ...[["North", "Lyon", 4], ["North", "Nice", 5], ["South", "Lyon", 7], ["South", "Nice", 3]], // prettier-ignore
];

function book(routes, names = {}, depots = null) {
  return {
    sheets: { L: routes, P: PLACES, ...(depots && { D: depots }) },
    names: {
      ...{ Routes: whole("L", routes), Supply: "P!B2:B3", Demand: "P!E2:E3" },
      ...(depots && { Depots: whole("D", depots) }),
      ...names,
    },
  };
}

describe("a name that means something else is warned of, and changes nothing:", () => {
  const lookUp = beside(DIRECT, [], ["From", "Turin", "Genoa"], ["To", "Lyon", "Nice"], ["Cost", 4]);
  test.each([
    ["RouteFrom", lookUp, { RouteFrom: "L!E2", RouteTo: "L!F2", RouteCost: "L!G2" }],
    ["RouteTo", lookUp, { RouteFrom: "L!E2:E3", RouteTo: "L!F2:F3" }],
    ["RouteCost", beside(DIRECT, ["Qty", 10, 5, 0, 30], ["Sum", 40, 30, 0, 90]), { RouteCost: "L!E2:E5" }],
    ["SingleSource", beside(DIRECT, [], ["", 1, 80], ["", 7, 9]), { SingleSource: "L!E2:F3" }],
    ["Curve", beside(DIRECT, ["Curve", 0.1, 0.2, 0.1, 0.3]), { Routes: "L!A1:D5" }],
  ])("%s", async (name, routes, names) => {
    const result = await json(book(routes, { Routes: "L!A1:C5", ...names }));
    expect(result).toMatchObject({ total: 185, warnings: expect.arrayContaining([like(name)]) });
  });

  test("but a column that a few new lines have outgrown still counts", async () => {
    const routes = beside(DIRECT, ["Rate", 1, 2, 3]);
    expect((await json(book(routes, { RouteCost: "L!D2:D4" }))).total).toBe(100);
  });
});

describe("KeepOnly cuts the table of depots", () => {
  const routes = beside(LEGS, ["Product", ...Array(8).fill("A")]);
  const keep = (...rows) =>
    json(book(routes, { KeepOnly: '{"Product","A"}' }, [["Depot", "Capacity", "Product"], ...rows]));

  test("to one line for each", async () => {
    const result = await keep(["North", 5, "B"], ["North", 60, "A"], ["South", 30, "A"], ["South", 60, "B"]);
    expect(result).toMatchObject({ total: 250, warnings: [] });
  });

  test("and closes one that has no line left", async () => {
    const result = await keep(["North", 60, "A"], ["South", 60, "B"]);
    expect(result).toMatchObject({ total: 320, warnings: [] });
    expect(result.notes).toContainEqual(like(/no line of Depots for "South"/));
  });

  test("by a header that only it has", async () => {
    const depots = [["Depot", "Active"], ["North", true], ["South", false]]; // prettier-ignore
    const result = await json(book(LEGS, { KeepOnly: '{"Active",TRUE}' }, depots));
    expect(result).toMatchObject({ total: 320, warnings: [] });
  });
});

describe("KeepOnly cuts the other columns of Supply's list:", () => {
  const stock = [["Plant", "Supply", "Product", "Each"], ["Turin", 50, "A", 1], ["Turin", 50, "B", 9], ["Genoa", 45, "B", 9], ["Genoa", 45, "A", 2]]; // prettier-ignore
  test.each([
    ["SupplierUnitCost", 185 + 20 * 1 + 35 * 2],
    ["SupplierWarehouses", 185 + 30 * 1 + 10 * 2],
  ])("%s", async (name, total) => {
    const { sheets, names } = book(DIRECT, {
      Supply: "S!B2:B5",
      KeepOnly: '{"Product","A"}',
      [name]: "S!D2:D5",
    });
    expect(await json({ sheets: { ...sheets, S: stock }, names })).toMatchObject({ total });
  });
});

test("KeepOnly's cells do not hide the list under them", async () => {
  const stock = [["Product", "A"], [], [], ["Plant", "Supply"], ["Turin", 50], ["Genoa", 45]]; // prettier-ignore
  const orders = [["Customer", "Demand"], ["Lyon", 20], ["Nice", 35]]; // prettier-ignore
  const depots = [["Depot", "Capacity"], ["North", 60], ["South", 60]]; // prettier-ignore
  const routes = beside(LEGS, ["Product", ...Array(8).fill("A")]);
  const sheets = { S: [...stock, [], [], ...orders, [], [], ...depots, [], [], ...routes] };
  expect(await json({ sheets, names: { KeepOnly: "S!A1:B1" } })).toMatchObject({ total: 240, warnings: [] });
});

test("with max, a production cost below 0 is warned of", async () => {
  const { warnings } = await json(book(DIRECT, { Objective: '"max"', SupplierUnitCost: "-2" }));
  expect(warnings).toEqual([like(/Turin and Genoa is below 0, so it adds to the profit/)]);
});

test("the command says that ranges hold only for the chosen sites", async () => {
  expect(await text(book(DIRECT, { SupplierFixedCost: "9" }), "--sensitivity")).toMatch(
    /holds for these sites/,
  );
  expect(await text(book(DIRECT), "--sensitivity")).not.toMatch(/holds for/);
});

describe("with depots", () => {
  const depots = [["Depot", "Capacity"], ["North", 32], ["South", 24]]; // prettier-ignore

  test("a current plan that lacks a leg shows no saving", async () => {
    const routes = beside(LEGS, ["Current plan", "", "", "", "", 0, 32, 20, 3]);
    const { today } = await json(book(routes, {}, depots));
    expect(today).toMatchObject({
      saving: null,
      sentence: like(/leaves North and South is not what arrives/),
    });
  });

  test("no plan says so if capacities count only in whole lots", async () => {
    const { message } = await json(book(LEGS, { LotSize: "5" }, depots));
    expect(message).toMatch(/can pass on only 50.*only whole lots of 5/);
  });

  test("no choice of sources says once that no plan exists", async () => {
    const report = await text(book(LEGS, {}, depots), "--name", "SingleSource=yes");
    expect(report.match(/No plan exists/g)).toHaveLength(1);
    expect(report).toMatch(/Nice needs 35 from a single source/);
  });
});

describe("a Solver model", () => {
  const sum = (formula, value = 0) => ({ formula, value });
  const solver = (demand, names = {}) => ({
    sheets: {
      S: [
        ...[["", "Lyon", "Nice"], ["Turin", 4, 6], ["Genoa", 5, 3], [], ["", "Lyon", "Nice", "Out", "Supply"]], // prettier-ignore
        ["Turin", 0, 0, sum("SUM(B6:C6)"), 50],
        ["Genoa", 0, 0, sum("SUM(B7:C7)"), 45],
        ["In", sum("SUM(B6:B7)"), sum("SUM(C6:C7)")],
        ["Demand", ...demand],
        ["Total", sum("SUMPRODUCT(B2:C3,B6:C7)+100", 100)],
      ],
    },
    names: {
      ...{ "S!solver_adj": "S!B6:C7", "S!solver_opt": "S!B10", "S!solver_typ": "2", "S!solver_neg": "1" },
      ...{
        "S!solver_lhs1": "S!D6:D7",
        "S!solver_rel1": "1",
        "S!solver_rhs1": "S!E6:E7",
        "S!solver_num": "2",
      },
      ...{ "S!solver_lhs2": "S!B8:C8", "S!solver_rel2": "3", "S!solver_rhs2": "S!B9:C9", ...names },
    },
  });

  test("with a fixed part in its total still takes warehouses", async () => {
    expect(await json(solver([20, 35], { SupplierWarehouses: "2" }))).toMatchObject({
      total: 185 + 2 * 40,
      warnings: [like(/fixed part of 100, which is not in the total/)],
    });
  });

  test("is compared with a named current plan, and warns of a filter that it cannot take", async () => {
    const { sheets, names } = solver([20, 35], { CurrentPlan: "T!B2:C3", KeepOnly: '{"Product","A"}' });
    const T = [["", "Lyon", "Nice"], ["Turin", 0, 35], ["Genoa", 20, 0]]; // prettier-ignore
    expect(await json({ sheets: { ...sheets, T }, names })).toMatchObject({
      total: 285,
      today: { total: 410, saving: 125 },
      warnings: [like(/^KeepOnly was not used/)],
    });
  });

  test("does not say that a constraint binds if a partial plan breaks it", async () => {
    const { constraints } = await json(solver([40, 60]), "--partial");
    expect(constraints.filter(({ binds }) => !binds)).toMatchObject([{ left: 55, right: 60, slack: -5 }]);
  });
});
