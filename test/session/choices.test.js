/** What the user chooses in Set up is stored as names: the right ones, in the right scope, all or none. */
import { describe, expect, test } from "vitest";
import {
  choose,
  CODED_LANES,
  exportWorkbook,
  filterOptions,
  formulas,
  LANES,
  QUANTITY_NAMES,
  roleOption,
  setValue,
  totalOf,
  useSelection,
} from "./naming.js";
import { openSession } from "./support.js";
import { planWorkbook } from "./workbooks.js";

async function watching(workbook) {
  const opened = await openSession(workbook);
  await opened.session.watch();
  return opened;
}

const remember = (session) => session.changeNames({ kind: "remember" }, false);
const NAMED = { names: { ...QUANTITY_NAMES, Routes: "Rates!A1:D9" } };

/** The plan for `first` costs 155, and that for `second` 45. */
function twoProducts(first, second) {
  const lines = LANES.slice(1);
  const lanes = [
    [...LANES[0], "Product"],
    ...lines.map((line) => [...line, first]),
    ...lines.map(([from, to]) => [from, to, 1, second]),
  ];
  return exportWorkbook(lanes, NAMED);
}

describe("a column's role", () => {
  test("holds for next week's longer export", async () => {
    const { session, workbook } = await watching(exportWorkbook(CODED_LANES));
    await choose(session, roleOption(session, "Kx", "RouteCost"));
    await remember(session);
    expect(await totalOf(session)).toBe(155);

    workbook.sheet("Rates").fill("A6", [["Brook", "Frome", 7, 1]]);
    workbook.sheet("Orders").fill("A4", [["Frome", 5]]);
    expect(await totalOf(session)).toBe(155 + 5 * 7);
  });

  test("can be changed again and undone, unasked", async () => {
    const { session } = await watching(exportWorkbook(CODED_LANES, NAMED));
    await choose(session, roleOption(session, "Kx", "RouteCost"));
    const { undo } = await choose(session, roleOption(session, "Zq", "RouteCost"));
    expect(await totalOf(session)).toBe(70);
    await session.changeNames(undo, false);
    expect(await totalOf(session)).toBe(155);
    await expect(session.changeNames(undo, false)).rejects.toThrow("has been changed since");
  });

  test("asks before it takes a name that serves something else", async () => {
    const more = { sheets: { Budget: [[900]] }, names: { ...NAMED.names, Route_costs: "Budget!A1" } };
    const { session, workbook } = await watching(exportWorkbook(CODED_LANES, more));
    const [before, choice] = [workbook.snapshot(), roleOption(session, "Kx", "RouteCost")];
    expect(await choose(session, choice)).toEqual({
      inUse: [{ name: "Route_costs", refersTo: "Budget!A1", deleted: false }],
    });
    expect(workbook.snapshot()).toEqual(before);
    const { undo } = await choose(session, choice, true);
    expect(session.state.survey.status).toBe("ready");
    await session.changeNames(undo, false);
    expect(workbook.snapshot()).toEqual(before);
  });

  test("is refused if the columns have moved since it was offered", async () => {
    const { session, workbook } = await watching(exportWorkbook(CODED_LANES, NAMED));
    const choice = roleOption(session, "Kx", "RouteCost");
    workbook.sheet("Rates").fill(
      "A1",
      CODED_LANES.map(([from, to, first, second]) => [from, to, second, first]),
    );
    const before = workbook.snapshot();
    await expect(choose(session, choice)).rejects.toThrow("The sheet has changed");
    expect(workbook.snapshot()).toEqual(before);
  });
});

describe("KeepOnly", () => {
  test.each([
    ["a formula", "=1+1"],
    ["a code", "007"],
    ["quotes and separators", 'Pipe 2", long; {bent}'],
    ["a line break", "Salt\nfine"],
    ["255 characters", "x".repeat(255)],
  ])("keeps %s as text in its constant, and is removed again", async (_, product) => {
    const { session, workbook } = await watching(twoProducts(product, "Other"));
    const before = workbook.snapshot();
    await choose(session, filterOptions(session, "Product")[1]);
    expect(formulas(workbook).KeepOnly).toBe(`={"Product","${product.replaceAll('"', '""')}"}`);
    expect(session.state.survey.status).toBe("ready");
    await choose(session, filterOptions(session, "Product")[0]);
    expect(workbook.snapshot()).toEqual(before);
  });

  test("puts a text that no formula can hold in cells, on one sheet however often", async () => {
    const [first, second] = [`=${"a".repeat(255)}`, '"'.repeat(130)];
    const { session, workbook } = await watching(twoProducts(first, second));
    await choose(session, filterOptions(session, "Product")[1]);
    expect(workbook.values("KeepOnly")).toEqual([["Product", first]]);
    expect(workbook.active.name).toBe("Rates");
    const { undo } = await choose(session, filterOptions(session, "Product")[2]);
    expect(workbook.values("KeepOnly")).toEqual([["Product", second]]);
    expect(workbook.sheetNames).toEqual(["Rates", "Stock", "Orders", "Choices"]);
    await session.changeNames(undo, false);
    expect(await totalOf(session)).toBe(155);
  });

  test("goes into cells where Excel refuses the constant's separators", async () => {
    const { session, workbook, excel } = await watching(twoProducts("A", "B"));
    const refusal = excel.trips.fail((trip) => trip.actions.includes("Add"), { code: "InvalidArgument" });
    await choose(session, filterOptions(session, "Product")[2]);
    expect(refusal.struck).toBe(true);
    expect(workbook.values("KeepOnly")).toEqual([["Product", "B"]]);
    expect(await totalOf(session)).toBe(45);
  });

  test("goes into cells where Excel takes its columns for rows", async () => {
    const { session, workbook } = await watching(twoProducts("A", "B"));
    const addName = workbook.addName.bind(workbook);
    workbook.addName = (name, scope, formula, more) => addName(name, scope, formula.replace(",", ";"), more);
    await choose(session, filterOptions(session, "Product")[2]);
    expect(workbook.values("KeepOnly")).toEqual([["Product", "B"]]);
  });

  test("in the user's cells is not replaced unasked", async () => {
    const given = twoProducts("A", "B");
    given.sheets.Filter = [["Product", "A"]];
    const { session } = await watching({ ...given, names: { ...given.names, KeepOnly: "Filter!A1:B1" } });
    expect((await choose(session, filterOptions(session, "Product")[2])).inUse).toMatchObject([
      { name: "KeepOnly", refersTo: "Filter!A1:B1" },
    ]);
  });
});

describe("a setting", () => {
  test("maximises, and goes back", async () => {
    const { session } = await openSession(exportWorkbook(LANES, NAMED));
    await setValue(session, "Objective", "max");
    expect(await totalOf(session)).toBe(250);
    await setValue(session, "Objective", "min");
    expect(await totalOf(session)).toBe(155);
  });

  test.each([
    ['="min"', "stored"],
    ["=55", "inUse"],
    ['=IF(Plan!B2>0,"min","max")', "inUse"],
    ["Plan!F1", "inUse"],
  ])("over the user's Objective %s ends as %s", async (Objective, outcome) => {
    const { session } = await openSession(planWorkbook({ names: { Objective } }));
    expect(await setValue(session, "Objective", "max")).toHaveProperty(outcome);
  });

  test("takes the scope of its model, and leaves another model's setting alone", async () => {
    const { session, workbook } = await openSession();
    await setValue(session, "LotSize", 5);
    await session.insert({ kind: "paperPower" });
    await setValue(session, "LotSize", 0.5);
    expect(formulas(workbook)).toMatchObject({ LotSize: "=5", [`${workbook.active.name}!LotSize`]: "=0.5" });
  });

  test("of an unnamed model belongs to its sheet, or to the workbook if it spans several", async () => {
    for (const [given, name] of [
      [planWorkbook({ names: null }), "Plan!Objective"],
      [exportWorkbook(), "Objective"],
    ]) {
      const { session, workbook } = await openSession(given);
      await setValue(session, "Objective", "max");
      expect(formulas(workbook)).toEqual({ [name]: '="max"' });
    }
  });

  test("is removed with every name that would take its place", async () => {
    const names = { "Plan!LotSize": "=5", LotSizes: "Plan!B2" };
    const { session, workbook } = await openSession(planWorkbook({ names }));
    expect((await setValue(session, "LotSize", null)).inUse).toHaveLength(2);
    await setValue(session, "LotSize", null, true);
    expect(Object.keys(formulas(workbook))).toEqual(["Supply", "Demand", "Cost"]);
  });
});

describe("remembering a model that was found from the layout", () => {
  const turned = [
    ["Profit", "Turin", "Genoa", "Demand"],
    ["Lyon", 1, 3, 15],
    ["Nice", 4, 2, 15],
    ["Supply", 10, 20],
  ];
  test.each([
    ["a tableau", planWorkbook({ names: null }), 55],
    ["a turned grid of profits", { sheets: { Plan: turned } }, 95],
    ["three tabs", exportWorkbook(), 155],
  ])("lets %s solve unasked", async (_, given, total) => {
    const { session } = await openSession(given);
    expect(await totalOf(session)).toBe("confirm");
    await remember(session);
    expect(await totalOf(session)).toBe(total);
  });
});

test("a remembered list takes in the lines that a filter leaves out today", async () => {
  const Orders = [
    ["Customer", "Week", "Demand"],
    ["Dover", "W1", 20],
    ["Ely", "W1", 25],
    ["Dover", "W2", 1],
    ["Ely", "W2", 2],
  ];
  const { session } = await watching(
    exportWorkbook(LANES, { sheets: { Orders }, names: { KeepOnly: '={"Week","W1"}' } }),
  );
  await remember(session);
  expect(session.state.survey.warnings).toEqual([]);
  await choose(session, filterOptions(session, "Week", "Demand")[2]);
  expect(await totalOf(session)).toBe(1 * 4 + 2 * 3);
});

describe("when Excel fails", () => {
  /** It defines Routes, redefines RouteCost and deletes Cost. */
  async function aboutToChange() {
    const names = { ...QUANTITY_NAMES, Cost: "Old!C2:D3", RouteCost: "Old!D2:D5" };
    const opened = await openSession(exportWorkbook(CODED_LANES, { sheets: { Old: CODED_LANES }, names }));
    opened.workbook.select("Rates!C2:C5");
    return { ...opened, act: () => useSelection(opened.session, "Cost", true) };
  }

  test.each(["before", "midway", "after"])(
    "%s any round trip, the names change all or none",
    async (when) => {
      const { excel, workbook, act, session } = await aboutToChange();
      const before = formulas(workbook);
      const { undo } = await act();
      const after = formulas(workbook);
      await session.changeNames(undo, false);
      const endings = new Set();
      for (let trip = 1, fault = { struck: true }; fault.struck; trip++) {
        fault = excel.trips.fail(trip, { when });
        const outcome = await act().catch(() => null);
        excel.trips.heal();
        expect(formulas(workbook), `trip ${trip}`).toEqual(outcome ? after : before);
        endings.add(outcome !== null);
        if (outcome) await session.changeNames(outcome.undo, false);
      }
      expect(endings.size).toBe(2);
    },
  );

  test("for good half-way, it says what each name was, and can put them back later", async () => {
    const { excel, workbook, act, session } = await aboutToChange();
    const before = formulas(workbook);
    excel.trips.fail((trip) => trip.actions.includes("Add"), { when: "midway", onward: true });
    const { halfDone, undo } = await act();
    expect(halfDone).toMatch(/Routes did not exist.*Cost was =Old!\$C\$2:\$D\$3.*RouteCost was =Old!/);
    expect(formulas(workbook)).not.toEqual(before);
    excel.trips.heal();
    await session.changeNames(undo, false);
    expect(formulas(workbook)).toEqual(before);
  });

  test("because a cell is being edited, it says so", async () => {
    const { excel, act } = await aboutToChange();
    setTimeout(excel.editCell(), 200);
    await expect(act()).rejects.toThrow("A cell is being edited");
  });
});
