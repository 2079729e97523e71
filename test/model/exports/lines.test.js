/** Exports as they come: order lines, wide rate cards, filters, totals, and labels in other forms. */
import { describe, expect, test } from "vitest";
import { readBook } from "../../support/workbooks";
import { PLAIN, edited, faultsOf, like, modelOf, questionOf, tableau } from "../support";
import { LANES, MODEL, ORDERS, PLANTS, ROUTES, WAYS, answered, book, withColumn } from "./support";

const LINES = [ORDERS[0], ["Dover", 5], ["Epsom", 35], ["Dover", 15], ["Frome", 25]];
const GRID = [
  ["Cost", "Dover", "Epsom", "Hythe", "Frome"],
  ["Arden", 4, 6, 1, 9],
  ["Brill", 5, 3, 1, 7],
];
const day = (value) => ({ value, format: "d/m/yyyy" });

describe.each(WAYS)("%s", (_, make) => {
  test.each([
    ["Order no", [11, 12, 13, 14]],
    ["Delivery date", [46023, 46023, 46025, 46024].map(day)],
    ["Sales rep", ["Ann", "Ann", "Bo", "Bo"]],
  ])("order lines that differ in %s are added up", async (header, values) => {
    const model = await modelOf(make({ orders: withColumn(LINES, header, values) }));
    expect(model).toMatchObject({ ...MODEL, warnings: [] });
    expect(model.notes).toContain('In Demand, 2 lines were added up for "Dover".');
  });

  test.each([
    ["Product", ["A", "A", "B", "A"]],
    ["Week", [12, 12, 13, 12]],
    ["Status", ["Open", "Open", "Cancelled", "Open"]],
    ["Delivery date", [46023, 46023, 46060, 46023].map(day)],
    ["Document type", ["Order", "Order", "Quote", "Order"]],
    ["Tuote", ["A", "A", "B", "A"]],
  ])("but not those that differ in %s, unless the user says so", async (header, values) => {
    const workbook = make({ orders: withColumn(LINES, header, values) });
    const question = await questionOf(workbook);
    expect(question.message).toContain(`"Dover" has lines that differ in "${header}"`);
    expect((await answered(workbook, question, /3 lines/)).demand).toEqual([5, 35, 25]);
    expect((await answered(workbook, question, /added up/)).demand).toEqual(MODEL.demand);
  });

  test("an order as large as the one before is no subtotal, nor is All Saints a total", async () => {
    const orders = withColumn(
      [ORDERS[0], ["Dover", 10], ["Dover", 10], ["Epsom", 35], ["All Saints", 55]],
      "Note",
      ["rush"],
    );
    expect(
      (await modelOf(make({ orders, routes: edited(ROUTES, { B4: "All Saints", B7: "All Saints" }) })))
        .demand,
    ).toEqual([20, 35, 55]);
  });

  test("a remark or a long gap does not end a list", async () => {
    const gap = [[], [], [], []];
    const orders = [ORDERS[0], LINES[1], LINES[2], ["Checked", "by order desk"], LINES[4], ...gap, LINES[3]];
    expect(await modelOf(make({ orders, routes: ROUTES.toSpliced(4, 0, ...gap) }))).toMatchObject({
      demand: MODEL.demand,
      cost: MODEL.cost,
    });
  });

  test("a line that may be a copy brings a warning", async () => {
    expect((await modelOf(make({ orders: [...ORDERS, ORDERS[1]] }))).warnings).toEqual([
      like(/"Dover" a second time \(O!A5\)/),
    ]);
  });

  test("KeepOnly cuts down every list that has its header", async () => {
    const routes = [...withColumn(ROUTES, "Product", "A"), ...LANES.map(([from, to]) => [from, to, 1, "B"])];
    const orders = withColumn(withColumn([...LINES, ["Dover", 99]], "Product", [..."AAAAB"]), "Active", true);
    const model = await modelOf(make({ routes, orders }, { KeepOnly: '{"product","a";"Active",TRUE}' }));
    expect(model).toMatchObject({ ...MODEL, warnings: [] });
    const question = await questionOf(make({ routes }, { KeepOnly: '{"Product","C"}' }));
    expect((await answered(make({ routes }), question, /Only A/)).cost).toEqual(MODEL.cost);
  });

  test("a rate card may be wider than the orders, even with names that are alike", async () => {
    const routes = [...ROUTES, ["Arden", "Hythe", 1], ["Arden", "Dower", 1], ["Brill", "Dower", 1]];
    expect(await modelOf(make({ routes }))).toMatchObject({ ...MODEL, warnings: [] });
  });

  test.each(["Dovre", "Dóver", "Dover Ltd"])("but %s is a misspelling", async (B5) => {
    expect(await faultsOf(make({ routes: edited(ROUTES, { B5 }) }))).toEqual([
      like(/^L!B5: .* Is it "Dover"\?/),
    ]);
  });

  test("and so is an abbreviation", async () => {
    const parts = {
      routes: edited(ROUTES, { B2: "St Aubin", B5: "Saint Aubin" }),
      orders: edited(ORDERS, { A2: "Saint Aubin" }),
    };
    expect(await faultsOf(make(parts))).toEqual([like(/^L!B2: .* Is it "Saint Aubin"\?/)]);
  });

  test("and so is a consumer with no route beside a label with no order", async () => {
    expect(await faultsOf(make({ orders: edited(ORDERS, { A2: "Douvres" }) }))).toEqual([
      like(/^O!A2: .*"Dover" unmatched/),
    ]);
  });

  test("a label for many places is a fault, and a cost that has slipped a warning", async () => {
    expect(await faultsOf(make({ routes: edited(ROUTES, { B2: "ANY" }) }))).toEqual([
      like(/^L!B2: .*several places/),
    ]);
    expect((await modelOf(make({ routes: edited(ROUTES, { C3: "", D3: 6 }) }))).warnings).toContainEqual(
      like(/\(L!D3\) stands beside a blank cost/),
    );
  });

  test("an origin with no supply is left out, with a warning", async () => {
    expect(await modelOf(make({ routes: [...ROUTES, ["Corby", "Dover", 1]] }))).toMatchObject({
      ...MODEL,
      warnings: [like(/Supply has no line for "Corby"/)],
    });
  });

  test("a report's titles, repeated headers, blank origins and subtotals are passed", async () => {
    const group = (lanes) => [
      ...lanes.map((lane, at) => (at > 0 ? lane.with(0, "") : lane)),
      [`${lanes[0][0]} Total`, "", 17],
    ];
    const routes = [
      ["Lane report"],
      ["Printed", "by Ann"],
      [],
      ROUTES[0],
      ...group(LANES.slice(0, 3)),
      [],
      ROUTES[0],
      ...group(LANES.slice(3)),
    ];
    const orders = [
      ["Customer", "Order no", "Demand"],
      ["Dover", "A1", 5],
      ["", "A2", 15],
      ["Dover", "", 20],
      ["Epsom", "A3", 35],
      ["Epsom", "Subtotal", 35],
      ["Frome", "A4", 25],
      ["Frome Total", "", 25],
      ["Grand Total", "", 80],
    ];
    expect(await modelOf(make({ routes, orders }))).toMatchObject({ ...MODEL, warnings: [] });
  });

  test("ditto marks repeat a label, and All heads a total", async () => {
    const routes = edited(ROUTES, { A3: '"', A4: '"', A6: "ditto" });
    expect(
      await modelOf(make({ routes, orders: ORDERS.toSpliced(1, 0, ["All customers", 80]) })),
    ).toMatchObject({ ...MODEL, warnings: [] });
  });

  test("a dash is 0, and a supply may be unlimited", async () => {
    const model = await modelOf(
      make({
        plants: edited(PLANTS, { B3: "Unlimited" }),
        orders: edited(ORDERS, { B3: "–" }).toSpliced(1, 0, ["", "-"]),
      }),
    );
    expect(model).toMatchObject({ supply: [50, 45], demand: [20, 0, 25], unlimited: [1] });
  });

  test("007 is 7, unless a list has both", async () => {
    const routes = [ROUTES[0], ["Arden", "007", 4], ["Brill", 7, 5], ["Brill", "08", 3]];
    expect((await modelOf(make({ routes, orders: [ORDERS[0], [7, 20], [8, 5]] }))).cost).toEqual([
      [4, null],
      [5, 3],
    ]);
    const both = [ORDERS[0], ["007", 20], ["7", 5], [8, 5]];
    expect((await modelOf(make({ routes, orders: both }))).cost).toEqual([
      [4, null, null],
      [null, 5, 3],
    ]);
  });
});

describe("a grid", () => {
  test.each([{}, { Cost: "L!B2:E3", Supply: "P!B2:B3", Demand: "O!B2:B5" }])(
    "may be wider than the order lines",
    async (names) => {
      expect(await modelOf(book({ routes: GRID, orders: LINES }, names))).toMatchObject({
        ...MODEL,
        warnings: [],
      });
    },
  );

  test("with lists in words that are not known asks which is the supply", async () => {
    const workbook = book(
      {
        routes: GRID,
        plants: edited(PLANTS, { A1: "Tehdas", B1: "Luku" }),
        orders: edited(ORDERS, { A1: "Asiakas", B1: "Arvo" }),
      },
      {},
    );
    expect(await answered(workbook, await questionOf(workbook), /Luku/)).toMatchObject(MODEL);
  });

  test("may have dates as labels, but not as numbers", async () => {
    const dated = await modelOf(tableau({ B1: day(46023), C1: day(46054), D1: day(46082) }));
    expect(dated).toMatchObject({ consumers: ["2026-01-01", "2026-02-01", "2026-03-01"], cost: PLAIN.cost });
    expect(await faultsOf(tableau({ C3: day(45778), E2: day(50) }))).toEqual([
      like(/^Plan!C3: Found the date 2025-05-01/),
      like(/^Plan!E2: Found the date/),
    ]);
  });

  test("may hold times, but not one among plain numbers", async () => {
    const time = { value: 0.25, format: "[h]:mm" };
    const times = Object.fromEntries(["B2", "C2", "D2", "B3", "C3", "D3"].map((cell) => [cell, time]));
    expect((await modelOf(tableau(times))).cost[0]).toEqual([0.25, 0.25, 0.25]);
    expect(await faultsOf(tableau({ B2: time }))).toEqual([like(/^Plan!B2: Found the time 6:00/)]);
    expect(await faultsOf(tableau({ B2: { value: 0.15, format: "0%" } }))).toEqual([
      like(/^Plan!B2: Found the text "15%"/),
    ]);
  });

  test("with margins in words that are not known asks which is the supply", async () => {
    const headed = (E1, A4) => ({ sheets: tableau({ E1, A4 }).sheets });
    expect(await modelOf(headed("Προσφορά", "Ζήτηση"))).toMatchObject(PLAIN);
    const workbook = headed("Luku", "Arvo");
    expect(await answered(workbook, await questionOf(workbook), /Luku/)).toMatchObject(PLAIN);
  });
});

test("a date far down a long list is found", async () => {
  const lanes = Array.from({ length: 8000 }, (_, at) => [
    "Arden",
    `Shop ${at}`,
    at === 7900 ? day(45778) : 4,
  ]);
  const orders = [ORDERS[0], ...lanes.map(([, shop]) => [shop, 1])];
  const { faults } = await readBook(book({ routes: [ROUTES[0], ...lanes], orders }));
  expect(faults).toMatchObject([{ message: like(/the date 2025-05-01/), area: { row: 7901 } }]);
});

test("an order far below the list that was found brings a warning", async () => {
  const { warnings } = await modelOf(book({ orders: ORDERS.toSpliced(3, 0, [], [], [], []) }, {}));
  expect(warnings).toEqual([like(/^"Frome" \(O!A8\) stands below the list of Demand/)]);
});
