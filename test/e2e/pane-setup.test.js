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
    num: 3,
    lhs1: "Plan!$E$7:$E$8",
    rel1: 1,
    rhs1: "Plan!$E$2:$E$3",
    lhs2: "Plan!$B$9:$D$9",
    rel2: 2,
    rhs2: "Plan!$B$4:$D$4",
    lhs3: "Plan!$B$7",
    rel3: 1,
    rhs3: "Plan!$C$8",
  };
  const names = Object.fromEntries(
    Object.entries(solver).map(([name, target]) => [
      `Plan!solver_${name}`,
      { formula: `=${target}`, visible: false },
    ]),
  );
  const { page } = await openAddin({ workbook: { sheets, names } });
  await button(page, "Solve").click();
  expect(await page.getByRole("dialog").innerText()).toMatch(
    /Solver model[^]*Check before you act[^]*B7.*C8/,
  );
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
