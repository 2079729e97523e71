/** Setting a model up in the pane. */
import { expect, test } from "vitest";
import { formulas } from "../session/naming.js";
import { useAddin } from "../support/browser.js";
import {
  button,
  heading,
  inputRow,
  insertExample,
  largeWorkbook,
  openTab,
  RESULT_SHEETS,
  shown,
  smallWorkbook,
  solve,
  totalShown,
} from "../taskpane/planner.js";

const openAddin = useAddin();
const soon = (look) => expect.poll(look, { timeout: 60_000 });
const stateOf = (page, input) => inputRow(page, input).getByRole("img").getAttribute("aria-label");

test("each input shows its address, size, total and state, and follows edits", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  const supply = inputRow(page, "Supply");
  expect(await supply.innerText()).toMatch(/Plan!E2:E3\s+2 suppliers, total 70/);
  expect(await inputRow(page, "Demand").innerText()).toMatch(/Plan!B4:D4\s+3 consumers, total 60/);
  expect(await inputRow(page, "Cost").innerText()).toMatch(/Plan!B2:D3\s+2 × 3 routes/);
  expect(await stateOf(page, "Supply")).toBe("Set");
  expect(await stateOf(page, "Supplier warehouses")).toBe("Optional, not set");

  await button(supply, "Plan!E2:E3").click();
  await soon(() => excel.workbook.selectedAddress).toBe("Plan!E2:E3");

  excel.workbook.type("Plan!E2", "1400");
  await supply.getByText("total 1,430").waitFor();
  excel.workbook.type("Plan!E2", "lots");
  await heading(page, "1 thing to fix").waitFor();
  expect(await stateOf(page, "Supply")).toBe("Needs fixing");
});

test("Use selection names three ranges, and the model solves", async () => {
  // Bare numbers, far apart, which no one could take for a model.
  const sheets = {
    Stock: [[40], [30]],
    Orders: [[20, 25, 15]],
    Rates: [
      [5, 6, 6],
      [8, 4, 9],
    ],
  };
  const { page, excel } = await openAddin({ workbook: { sheets } });
  expect(await stateOf(page, "Supply")).toBe("Needed");
  for (const [name, address] of Object.entries({
    Supply: "Stock!A1:A2",
    Demand: "Orders!A1:C1",
    Cost: "Rates!A1:C2",
  })) {
    excel.workbook.select(address);
    await button(page, `Use selection for ${name}`).click();
    await button(inputRow(page, name), address).waitFor();
  }
  expect(excel.workbook.values("Supply")).toEqual([[40], [30]]);
  expect(await solve(page)).toBe("290");
});

test("Use selection asks before it redefines a name", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  excel.workbook.select("Plan!B2:B3");
  const dialog = page.getByRole("dialog", { name: "Redefine Supply?" });

  await button(page, "Use selection for Supply").click();
  expect(await dialog.innerText()).toContain("Plan!E2:E3");
  await button(dialog, "Cancel").click();
  expect(excel.workbook.values("Supply")).toEqual([[40], [30]]);

  await button(page, "Use selection for Supply").click();
  await button(dialog, "Redefine").click();
  await dialog.waitFor({ state: "detached" });
  expect(excel.workbook.values("Supply")).toEqual([[5], [8]]);
});

test("an action that fails says why", async () => {
  const { page, excel } = await openAddin();
  excel.workbook.select("Sheet1!A1:A2", "Sheet1!C1:C2");
  await button(page, "Use selection for Supply").click();
  expect(await page.getByRole("alert").innerText()).toMatch(/select/i);
  await button(page, "Close this message").click();
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("a blank template has the size asked for, and a size that cannot be made is refused", async () => {
  const { page, excel } = await openAddin();
  await button(page, "Blank template…").click();
  const dialog = page.getByRole("dialog");
  const insert = async (suppliers, consumers) => {
    await dialog.getByLabel("Suppliers").fill(suppliers);
    await dialog.getByLabel("Consumers").fill(consumers);
    await button(dialog, "Insert").click();
  };
  await insert("2.5", "4");
  await dialog.getByText("Type a whole number").waitFor();
  await insert("5000", "5000");
  await dialog.getByText("at most 5,000,000").waitFor();
  expect(excel.workbook.sheetNames).toEqual(["Sheet1"]);

  await insert("4", "7");
  await dialog.waitFor({ state: "detached" });
  expect(excel.workbook.locate("Cost").box).toMatchObject({ rows: 4, columns: 7 });
});

test("the warehouse form plots the curve, writes it to cells, and asks before it replaces them", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  const form = page.getByRole("dialog");
  await button(page, "Set costs of supplier warehouses").click();
  await form.getByLabel("How the cost grows").selectOption("formula");
  await form.getByLabel("Cost of volume y").fill("SQRT(y)");
  await form.getByRole("alert").waitFor();
  expect(await form.getByRole("img", { name: /^Cost by volume/ }).count()).toBe(0);
  await button(form, "Write to cells").click();
  expect(excel.workbook.sheetNames).toEqual(["Plan"]);

  await form.getByLabel("How the cost grows").selectOption("flat");
  await form.getByLabel("Cost per unit").fill("2");
  await form.getByRole("img", { name: "Cost by volume: 35 units cost 70." }).waitFor();
  await button(form, "Write to cells").click();
  await form.waitFor({ state: "detached" });
  const coefficients = () => excel.workbook.values("SupplierWarehouses").map(([coefficient]) => coefficient);
  expect(coefficients()).toEqual([2, 2]);
  expect(excel.workbook.active).toBe(excel.workbook.locate("SupplierWarehouses").sheet);

  await button(page, "Set costs of supplier warehouses").click();
  await form.getByRole("combobox", { name: "Warehouse of" }).fill("gen");
  await form.getByRole("option", { name: "Genoa" }).click();
  await form.getByLabel("Cost per unit").fill("3");
  await button(form, "Write to cells").click();
  await form.getByText("This replaces").waitFor();
  // The second half of a double click is no consent.
  await button(form, "Replace").dispatchEvent("click", { detail: 2 });
  await form.getByLabel("Cost per unit").fill("4");
  expect(coefficients()).toEqual([2, 2]);
  await button(form, "Replace").click();
  await form.waitFor({ state: "detached" });
  expect(coefficients()).toEqual([2, 4]);

  // The plan stays as it was, and five units are stored at each supplier.
  expect(await solve(page)).toBe(String(290 + 5 * 2 + 5 * 4));
});

test("faults are listed at once, a click selects the cell, and nothing is written", async () => {
  const { page, excel } = await openAddin({
    workbook: smallWorkbook({ supply: [40, "thirty"], demand: [20, -25, 15] }),
  });
  await button(page, "Solve").click();
  await page.getByRole("tabpanel").getByText("Not solved").waitFor();
  await heading(page, "2 things to fix").waitFor();
  expect(excel.workbook.sheetNames).toEqual(["Plan"]);

  await page.getByRole("button", { name: /thirty/ }).click();
  await soon(() => excel.workbook.selectedAddress).toBe("Plan!E3");

  excel.workbook.type("Plan!E3", "30");
  excel.workbook.type("Plan!C4", "25");
  await heading(page, "Ready to solve").waitFor();
  expect(await page.getByText("Not solved").count()).toBe(0);
});

test("thousands of faults come a page at a time, and can be narrowed to one input", async () => {
  const workbook = largeWorkbook(60, () => "tbc");
  workbook.sheets.Plan[61][5] = "many";
  const { page, excel } = await openAddin({ workbook });
  await heading(page, "3,601 things to fix").waitFor();
  const faults = page.getByRole("list", { name: "Faults" }).getByRole("button");
  expect(await faults.count()).toBe(8);

  await page.getByLabel("Show faults in").selectOption("Cost");
  await button(page, "Next faults").click();
  await page.getByText("9 to 16 of").waitFor();
  await faults.first().click();
  await soon(() => excel.workbook.selectedAddress).toBe("Plan!J2");

  await page.getByLabel("Show faults in").selectOption("Demand");
  expect(await faults.allInnerTexts()).toEqual([expect.stringMatching(/Plan!F62[^]*many/)]);
});

test("a model without names is shown, and solved only once the user agrees", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook({ named: false }) });
  await heading(page, "Found a model to check").waitFor();
  const dialog = page.getByRole("dialog", { name: "Is this your model?" });

  await button(page, "Solve").click();
  expect(await dialog.innerText()).toMatch(
    /Supply\s+Plan!E2:E3[^]*Turin and Genoa[^]*Plan!B4:D4[^]*Plan!B2:D3/,
  );
  await button(dialog, "Plan!B2:D3").click();
  await soon(() => excel.workbook.selectedAddress).toBe("Plan!B2:D3");
  await button(dialog, "No").click();
  expect(excel.workbook.sheetNames).toEqual(["Plan"]);

  await page.getByLabel("Show the steps").check();
  await button(page, "Solve").click();
  await button(dialog, "Yes, solve").click();
  expect(await totalShown(page)).toBe("290");
  expect(excel.workbook.sheetNames).toEqual(["Plan", ...RESULT_SHEETS, "Steps"]);
});

test("the question shows the warnings about what was found", async () => {
  const { sheets } = smallWorkbook();
  sheets.Plan[1][2] = "";
  sheets.Plan.push(
    [],
    ["Shipped", "Lyon", "Nice", "Basel"],
    ["Turin", 0, 0, 0, { formula: "=SUM(B7:D7)" }],
    ["Genoa", 0, 0, 0, { formula: "=SUM(B8:D8)" }],
    ["", ...["B", "C", "D"].map((column) => ({ formula: `=SUM(${column}7:${column}8)` }))],
    ["Total", { formula: "=SUMPRODUCT(B2:D3,B7:D8)" }],
  );
  const solver = {
    adj: "Plan!$B$7:$D$8",
    opt: "Plan!$B$10",
    typ: 2,
    num: 2,
    lhs1: "Plan!$E$7:$E$8",
    rel1: 1,
    rhs1: "Plan!$E$2:$E$3",
    lhs2: "Plan!$B$9:$D$9",
    rel2: 2,
    rhs2: "Plan!$B$4:$D$4",
  };
  const names = Object.fromEntries(
    Object.entries(solver).map(([name, target]) => [
      `Plan!solver_${name}`,
      { formula: `=${target}`, visible: false },
    ]),
  );
  const { page } = await openAddin({ workbook: { sheets, names } });
  await button(page, "Solve").click();
  expect(await page.getByRole("dialog").innerText()).toMatch(/Solver model[^]*Check before you act[^]*C2/);
});

test("a switch maximises, and asks before it takes Objective away from a cell", async () => {
  const { page, excel } = await openAddin({ workbook: smallWorkbook() });
  const maximise = page.getByRole("switch", { name: /^Maximise/ });
  await maximise.click();
  await soon(() => formulas(excel.workbook).Objective).toBe('="max"');
  // Genoa's 30 earn most at Basel and Lyon: 15 × 9 + 15 × 8 + 5 × 5 + 25 × 6.
  expect(await solve(page)).toBe("430");

  await openTab(page, "Set up");
  await insertExample(page, "The paper, section 3");
  await soon(() => maximise.isChecked()).toBe(false);
  await maximise.click();
  expect(await page.getByRole("dialog", { name: "Redefine Objective?" }).innerText()).toContain(
    "type max in it",
  );
  await button(page, "Cancel").click();
  expect(await maximise.isChecked()).toBe(false);
});

test("depots, their legs, and what sites cost are set from the folds", async () => {
  const sheets = {
    Places: [
      ["Plant", "Supply", "Making", "Rent", "", "Shop", "Demand", "", "Depot", "Capacity", "Fixed cost"],
      ["Arden", 50, 2, 10, "", "Dover", 20, "", "North", 45, 30],
      ["Brook", 50, 1, 20, "", "Ely", 25, "", "South", 45, 40],
    ],
    Legs: [
      ["", "North", "South"],
      ["Arden", 1, 1],
      ["Brook", 1, 1],
      [],
      ["", "Dover", "Ely"],
      ["North", 1, 5],
      ["South", 5, 1],
    ],
  };
  const names = { Supply: "Places!B2:B3", Demand: "Places!G2:G3" };
  const { page, excel } = await openAddin({ workbook: { sheets, names } });
  const point = async (input, address) => {
    excel.workbook.select(address);
    await button(page, `Use selection for ${input}`).click();
    await soon(() => stateOf(page, input)).toMatch(/^(Set|Named)/);
  };
  const totalAfter = async (act) => {
    await openTab(page, "Set up");
    await heading(page, "Inputs").waitFor();
    // The fold goes once all of its inputs are in use.
    for (const fold of await button(page, "Depots and sites").all()) await fold.click();
    await act();
    await heading(page, "Ready to solve").waitFor();
    return solve(page);
  };

  expect(
    await totalAfter(async () => {
      await point("Costs into depots", "Legs!B2");
      await point("Costs out of depots", "Legs!A5:C7");
    }),
  ).toBe("90");
  expect(
    await totalAfter(async () => {
      await point("Depots", "Places!J2");
      await point("Production costs", "Places!C2:C3");
      await point("Supplier fixed costs", "Places!D2:D3");
    }),
  ).toBe(String(90 + 45 + 20 + 30 + 40));
  expect(
    await totalAfter(async () => {
      await page.getByRole("switch", { name: "One route for each consumer" }).click();
      await inputRow(page, "Single source").getByText("2 consumers").waitFor();
      await page.getByRole("spinbutton", { name: "Most sites open" }).fill("2");
      await page.keyboard.press("Enter");
      await button(page, "Remove Most sites open").waitFor();
    }),
  ).toBe(String(45 + 125 + 45 + 20 + 40));
  expect(
    await totalAfter(async () => {
      await button(page, "Remove Most sites open").click();
      await page.getByText("Removed: Most sites open.").waitFor();
    }),
  ).toBe("225");
});

test.each([
  ["Depots and carriers", /\d+ depots/],
  ["Which depots to open", /Most sites open/],
])("the example %s is ready as it comes, and takes a warehouse", async (name, sign) => {
  const { page, excel } = await openAddin();
  await insertExample(page, name);
  expect(await shown(page)).toMatch(sign);
  expect(await page.getByText("Check before you act").count()).toBe(0);
  await button(page, "Set costs of consumer warehouses").click();
  await page.getByLabel("Cost per unit").fill("0");
  await button(page, "Write to cells").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  expect(excel.workbook.active.name).toBe("Consumer warehouses");
  // Where going short is free, nothing is worth shipping.
  expect(await solve(page)).toBe("0");
});

test("today's plan is set from a fold, and the result is compared with it", async () => {
  const given = smallWorkbook();
  // 20 × 5 + 20 × 6 + 5 × 4 + 15 × 9 = 375, where the best plan costs 290.
  given.sheets.Plan.push(
    [],
    [],
    ["Shipped", "Lyon", "Nice", "Basel"],
    ["Turin", 20, 20, 0],
    ["Genoa", 0, 5, 15],
  );
  const { page, excel } = await openAddin({ workbook: given });
  await button(page, "More inputs").click();
  excel.workbook.select("Plan!B8:D9");
  await button(page, "Use selection for Today's plan").click();
  await button(inputRow(page, "Today's plan"), "Plan!B8:D9").waitFor();
  expect(await solve(page)).toBe("290");
  expect(await shown(page)).toMatch(/375[^]*85|85[^]*375/);
});
