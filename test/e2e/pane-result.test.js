/** Each kind of result in the pane, in light and dark. With PANE_SHOTS set to a folder, each is saved there. */
import path from "node:path";
import { describe, expect, test } from "vitest";
import { solverWorkbook } from "../session/workbooks.js";
import { useAddin } from "../support/browser.js";
import {
  button,
  heading,
  insertExample,
  overflowing,
  routesDrawn,
  shown,
  smallWorkbook,
  tableRows,
  violations,
} from "../taskpane/planner.js";

const openAddin = useAddin();

/** Named lists of routes and places. `routes` starts with its header. */
function listWorkbook({ routes, supply, demand, depots }) {
  const lists = { Routes: routes, Supply: supply, Demand: demand, ...(depots && { Depots: depots }) };
  const area = (name, rows) =>
    name === "Supply" || name === "Demand"
      ? `B1:B${rows.length}`
      : `A1:${"ABCDEF"[rows[0].length - 1]}${rows.length}`;
  return {
    sheets: Object.fromEntries(Object.entries(lists).map(([name, rows]) => [`${name}_list`, rows])),
    names: Object.fromEntries(
      Object.entries(lists).map(([name, rows]) => [name, `${name}_list!${area(name, rows)}`]),
    ),
  };
}

/** The small workbook, with the quantities that are shipped today. */
function todayWorkbook(today) {
  const workbook = smallWorkbook();
  workbook.sheets.Today = [["", "Lyon", "Nice", "Basel"], ["Turin", ...today[0]], ["Genoa", ...today[1]]]; // prettier-ignore
  workbook.names.CurrentPlan = "Today!B2:D3";
  return workbook;
}

/** Two routes share a ferry that takes 21, which no network can say. Its best plan costs 63. */
function ferryWorkbook() {
  const { sheets, names } = solverWorkbook({ named: false });
  sheets.Plan.push(["Ferry", { formula: "=B7+C8" }]);
  return { sheets, names: { ...names, "Plan!solver_lhs3": "=Plan!$B$11", "Plan!solver_rhs3": "=21" } };
}

describe.each(["light", "dark"])("%s", (theme) => {
  const open = async (workbook) =>
    (await openAddin({ workbook, theme, browser: { viewport: { width: 320, height: 1500 } } })).page;
  const card = (page) =>
    page.locator("section", { has: page.getByRole("table", { name: "Parts of the total" }) });
  const fillOf = (page) => card(page).evaluate((element) => getComputedStyle(element).backgroundColor);

  /** Waits for the result, checks that it fits and can be read, and gives its words. */
  async function look(page, state) {
    await card(page).waitFor();
    if (process.env.PANE_SHOTS)
      await page.screenshot({ path: path.join(process.env.PANE_SHOTS, `${theme}-result-${state}.png`) });
    expect.soft(await violations(page)).toEqual([]);
    expect.soft(await overflowing(page)).toEqual([]);
    return shown(page);
  }

  async function solved(workbook, state) {
    const page = await open(workbook);
    await button(page, "Solve").click();
    return { page, words: await look(page, state) };
  }

  test("unmet demand and warnings stand in the total's card, which changes colour", async () => {
    const plain = await solved(smallWorkbook(), "plain");
    expect(plain.words).not.toMatch(/Warehouse(s\n.*unshipped| cost)|Check before/);
    const cost = [[5, 6, 999], [8, 4, 999]]; // prettier-ignore
    const { page } = await solved(smallWorkbook({ demand: [20, 25, 40], cost }), "unmet");
    expect(await card(page).innerText()).toMatch(/Demand left unmet: 15 units at Basel\.[^]*filler/);
    expect(await heading(page, "Warehouses").count()).toBe(0);
    expect(await fillOf(page)).not.toBe(await fillOf(plain.page));
  });

  test("depots stand in the middle, and against their capacity", async () => {
    const page = await open();
    await insertExample(page, "Depots and carriers");
    await button(page, "Solve").click();
    await look(page, "depots");
    expect((await tableRows(page, "Parts of the total")).map(([name]) => name).slice(1)).toEqual([
      "Production cost",
      "Handling cost",
    ]);
    expect(await tableRows(page, "Throughput and capacity")).toContainEqual(["Vienna", "280", "280", "Full"]);
    expect(await routesDrawn(page)).toContainEqual(
      expect.stringMatching(/^Warsaw to Vienna: 280 \(.*Green Rail 200/),
    );

    await page.getByRole("combobox", { name: "Show the routes of" }).click();
    await page.getByRole("option", { name: "Vienna" }).click();
    await look(page, "one-depot");
    expect((await routesDrawn(page)).filter((route) => !route.includes("Vienna"))).toEqual([]);
  });

  test("five legs and a cycle are drawn", async () => {
    const chain = ["Mill", "Inland port", "Sea port", "Rail yard", "City hub", "Shop"];
    const routes = [
      ["From", "To", "Cost", "Minimum"],
      ...chain.slice(1).map((to, at) => [chain[at], to, 1, ""]),
      ["City hub", "Sea port", 1, 10],
      ["Sea port", "Chandler", 2, ""],
      ["Mill", "Baker", 1, ""],
    ];
    const demand = [["Shop", 50], ["Chandler", 20], ["Baker", 15]]; // prettier-ignore
    const depots = [["Depot", "Capacity"], ...chain.slice(1, -1).map((name) => [name, 90])];
    const { page, words } = await solved(
      listWorkbook({ routes, supply: [["Mill", 100]], demand, depots }),
      "cycle",
    );
    expect(await routesDrawn(page)).toEqual(
      expect.arrayContaining(["City hub to Sea port: 10", "Rail yard to City hub: 60"]),
    );
    expect(words).toContain("A dashed route runs from right to left.");
  });

  test("a large network is bundled", async () => {
    const named = (kind, count) => Array.from({ length: count }, (_, at) => `${kind} ${at + 1}`);
    const [plants, hubs, shops] = [named("Plant", 10), named("Regional depot", 12), named("Shop", 300)];
    const routes = [
      ["From", "To", "Cost"],
      ...plants.flatMap((plant, i) => hubs.map((hub, j) => [plant, hub, 2 + Math.abs(i - j)])),
      ...shops.flatMap((shop, k) => [0, 1].map((step) => [hubs[(k + step) % 12], shop, 3 + step])),
    ];
    const { page, words } = await solved(
      listWorkbook({
        routes,
        supply: plants.map((plant) => [plant, 2000]),
        demand: shops.map((shop, k) => [shop, 10 + ((k * 37) % 90)]),
        depots: [["Depot", "Capacity"], ...hubs.map((hub) => [hub, 1450])],
      }),
      "large",
    );
    expect(words).toContain("Smaller places are bundled.");
    expect(await routesDrawn(page)).toContainEqual(
      expect.stringMatching(/^Regional depot \d+ to \d+ others: /),
    );
  });

  test("a choice of sites says what is proven, and shows the closed ones", async () => {
    const page = await open();
    await insertExample(page, "Which depots to open");
    await button(page, "Solve").click();
    await look(page, "sites");
    expect(await card(page).innerText()).toMatch(
      /proven optimal for these sites and routes; HiGHS's search found no better[^]*Fixed cost/,
    );
    const closed = (await tableRows(page, "Throughput and capacity")).filter((row) => row[3] === "Closed");
    expect(closed.length).toBeGreaterThan(0);
    expect(await routesDrawn(page)).toEqual(
      expect.arrayContaining(closed.map(([name]) => `${name}: closed`)),
    );
  });

  test("a partial plan is marked, with who goes short", async () => {
    const cost = [[2, "x", "x"], [3, 1, 4]]; // prettier-ignore
    const page = await open(smallWorkbook({ supply: [6, 2], demand: [3, 4, 5], cost }));
    await button(page, "Solve").click();
    await button(page, "Find the best partial plan").click();
    expect(await look(page, "partial")).not.toContain("Proven optimal");
    expect(await card(page).innerText()).toMatch(
      /Partial plan\s+8\s+Demand left unmet: 7 units at Basel \(5\) and Nice \(2\)/,
    );
  });

  test("the saving comes with the routes that change, and the rules that today's plan breaks", async () => {
    const { page, words } = await solved(todayWorkbook([[0, 25, 0], [20, 0, 15]]), "saving"); // prettier-ignore
    expect(words).toMatch(
      /Today's plan costs 445\. This one saves 155 [^]*Rules that today's plan breaks\s+Genoa/,
    );
    expect((await tableRows(page, "Routes that changed"))[0]).toEqual(["Turin → Nice", "25", "0", "−25"]);
  });

  test("a Solver model with a side rule says that HiGHS solved it, and what binds", async () => {
    const page = await open(ferryWorkbook());
    await button(page, "Solve").click();
    await button(page, "Yes, solve").click();
    expect(await look(page, "side-rule")).not.toContain("Proven optimal");
    expect(await card(page).innerText()).toMatch(/Optimal by HiGHS\s+63/);
    expect(await tableRows(page, "Constraints that bind")).toContainEqual([
      expect.stringContaining("Ferry"),
      "21",
    ]);
  });
});
