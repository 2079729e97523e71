/** Exports with all the columns that real systems give, and places with the names of real firms. */
import { expect, test } from "vitest";
import { readBook } from "../../support/workbooks";
import { like, modelOf, questionOf } from "../support";
import { MODEL, ORDERS, PLANTS, ROUTES, book, widened, withColumn } from "./support";

const read = (parts) => modelOf(book(parts, {}));

test.each([
  { "Sales taker": ["Tom Kaur", "Tom Kaur", "Neil Marsh"] },
  { INSERT_USER: ["ANOVAK", "ANOVAK", "JGARNER"] },
  { "Angelegt von": ["PLINDNER", "JMULLER"] },
  { state: ["WI", "WI", "GA"] },
  { Courriel: ["a@example.fr", "a@example.fr", ""] },
  { Adresse: ["238 avenue de la Gare", "14 rue Ampère", "78 rue de l'Industrie"] },
  { "Agreed on": ["2024-07-13", "2025-12-17"] },
  { "Nº pedido": ["PV26/0400", "PV26/0401", "PV26/0402"] },
  { Memo: ["", "Emailed PO", "Entered from portal"] },
  { "Distribution Channel": [10, 20] },
])("orders with %j draw no warning", async (columns) => {
  expect(await read({ orders: widened(ORDERS, columns) })).toMatchObject({ ...MODEL, warnings: [] });
});

test.each([
  { Owner: ["Own", "Own", "Customer-owned"] },
  { "Fulfilled by": ["Own Fleet", "Third Party"] },
  { "County road office": ["open", "open", "thaw ban, cars only"] },
])("orders with %j still do", async (columns) => {
  expect((await read({ orders: widened(ORDERS, columns) })).warnings).toEqual([
    like(new RegExp(Object.keys(columns)[0])),
  ]);
});

test.each([
  { "Assigned To": ["Mark Barker", "Helen Kirby"], ID: [5483, 4405] },
  { "Client code": ["CL044"], Aisle: [22, 10] },
  { Charge: ["CH260100", "CH260101"], Lagerort: ["0010", "0001"] },
])("a stock list with %j is no list of routes", async (columns) => {
  expect(await read({ plants: widened(PLANTS, columns) })).toMatchObject({ ...MODEL, warnings: [] });
});

test.each([
  ["Tarief per pallet", { "Afstand km": [63, 67, 92] }],
  ["Precio por palé", { "Id tarifa": [1, 2, 3, 4, 5, 6] }],
])("%j is the cost beside %j", async (header, columns) => {
  const routes = widened([["From", "To", header], ...ROUTES.slice(1)], columns);
  expect(await read({ routes })).toMatchObject({ ...MODEL, warnings: [] });
});

test.each([
  [["Garner Supplies LLC", "Ellison Trade Supply Ltd"]],
  [["Garner Supplies", "Ellison Trade Supply"]],
])("a grid keeps the places after %j", async (names) => {
  const consumers = ["Dover", ...names, "Epsom", "Frome"];
  const Plan = [
    ["", "Arden", "Brill", "Demand"],
    ...consumers.map((name, at) => [name, 4 + at, 9 - at, 10 + at]),
    ["Supply", 50, 45],
  ];
  expect(await modelOf({ sheets: { Plan } })).toMatchObject({ consumers, warnings: [] });
});

test("a grid's places may be named far to the left of its costs", async () => {
  const Plan = [
    ["Customer", "Town", "Reviewed by", "Lat", "Long", "Arden", "Brill"],
    ["Dover", "Deal", "HP", 51.2, 1.4, 4, 5],
    ["Epsom", "Ewell", "MM", 51.3, -0.25, 6, 3],
    ["Frome", "Mells", "HW", 51.24, -2.39, 9, 7],
  ];
  expect(await modelOf({ sheets: { Plan, P: PLANTS, O: ORDERS } })).toMatchObject({ ...MODEL, warnings: [] });
});

test("a rate card's ends are not its approvers, though the orders name those too", async () => {
  const people = ["Owen Chambers", "Karen Garner"];
  const routes = [
    ["Approver", "Terminal point", "Account", "Cost"],
    ...ROUTES.slice(1).map((lane, at) => [people[Number(at === 1)], ...lane]),
  ];
  expect(await read({ routes, orders: widened(ORDERS, { "Account owner": people }) })).toMatchObject(MODEL);
});

test("a directory's account numbers are not the demand", async () => {
  const Directory = [["Tiers", "Nom"], [411114, "Dover"], [411671, "Epsom"], [411802, "Frome"]]; // prettier-ignore
  const orders = [["Destinataire", "Tonnage voulu"], ...ORDERS.slice(1)];
  expect(await read({ orders, more: { Directory } })).toMatchObject(MODEL);
});

test("a grid's demand may stand among its rows' details, with a tie on some of them", async () => {
  const Plan = [
    ["Customer", "City", "Must ship from", "Contact", "Revenue ($)", "Ordered pallets", "Arden", "Brill"],
    ["Dover", "Deal", "", "Ann Lee", 1200.5, 20, 4, 5],
    ["Epsom", "Ewell", "Arden", "Bo Day", 2100.5, 35, 6, 3],
    ["Frome", "Mells", "", "Cy Fox", 1500.5, 25, 9, 7],
  ];
  const { supply, demand, cost, warnings } = await modelOf({ sheets: { Plan, P: PLANTS } });
  expect({ supply, demand, cost }).toEqual({ supply: MODEL.supply, demand: MODEL.demand, cost: MODEL.cost });
  expect(warnings).toEqual([like(/^"Must ship from"/)]);
});

test("lots that came in on different days are one stock", async () => {
  const plants = [["Plant", "Receipt Date", "Supply"], ["Arden", "2026-02-22", 20], ["Arden", "2026-03-07", 30], ["Brill", "2026-03-01", 45]]; // prettier-ignore
  expect(await read({ plants })).toMatchObject({ ...MODEL, warnings: [] });
});

test.each([
  ["$ / Skid", { Mi: [63, 67, 92], "Est. Transit": [1, 2] }],
  ["Shipping Amount per Bag", { "Distance (km)": [63, 67, 92] }],
])("%j is money for each unit, beside %j", async (header, columns) => {
  const routes = widened([["From", "To", header], ...ROUTES.slice(1)], columns);
  expect(await read({ routes })).toMatchObject(MODEL);
});

test.each([
  ["Quantité", { Commande: [6104102, 6104104, 6104109] }],
  ["Qty", { Amount: [820.5, 1435.25, 1025.75] }],
])("%j is the demand beside %j", async (header, columns) => {
  const orders = widened([["Customer", header], ...ORDERS.slice(1)], columns);
  expect(await read({ orders })).toMatchObject(MODEL);
});

test("a grid's supply may head it, with its label among the places' names", async () => {
  const Plan = [
    ["Member", "Town", "Booked value", "Arden", "Brill", "Pallets ordered"],
    ["Supply (pallets)", "", "", 50, 45],
    ["Dover", "Deal", 1200.5, 4, 5, 20],
    ["Epsom", "Ewell", 2100.5, 6, 3, 35],
    ["Frome", "Mells", 1500.5, 9, 7, 25],
  ];
  expect(await modelOf({ sheets: { Plan } })).toMatchObject({
    supply: MODEL.supply,
    demand: MODEL.demand,
    cost: MODEL.cost,
  });
});

test.each([
  [{ orders: widened(ORDERS, { "Freight terms": ["DAP", "DAP", "EXW"] }) }, /"Freight terms" .* holds "EXW"/],
  [
    { plants: widened(PLANTS, { "Shelf life ends": ["2999-01-01", "2001-01-01"] }) },
    /do not hold today, by "Shelf life ends"/,
  ],
  [
    {
      routes: widened(ROUTES, { "Valid from": ["2001-01-01", "2001-07-01"] }),
      orders: widened(ORDERS, { "Delivery date": ["2001-03-12"] }),
    },
    /start only after the last order's day/,
  ],
])("lines that do not hold are named: %#", async (parts, pattern) => {
  expect((await read(parts)).warnings).toEqual([like(pattern)]);
});

test("of an order's dates only the latest parts its lines", async () => {
  const lines = [["Dover", 5, "2026-02-02"], ["Dover", 15, "2026-03-01"], ["Epsom", 35, "2026-02-20"], ["Frome", 25, "2026-02-20"]]; // prettier-ignore
  const orders = withColumn([["Customer", "Demand", "Émise le"], ...lines], "Délai confirmé", "2026-03-12");
  expect(await read({ orders })).toMatchObject(MODEL);
});

const priced = (header) => [
  ["From", "To", header],
  ...ROUTES.slice(1).map(([from, to, cost]) => [from, to, cost + 0.25]),
];

test.each(["Hauler Pay per Tonne", "Haul $/Ton", "Zorp per pallet"])(
  "a distance is not taken for the cost beside %j",
  async (header) => {
    const { cost, warnings } = await read({
      routes: widened(priced(header), { "Haul km": [280, 614, 244] }),
    });
    expect([cost[0], warnings]).toEqual([[4.25, 6.25, 9.25], []]);
  },
);

test.each(["Toll per tonne", "Hauler gets"])("beside a distance, %j is asked about", async (header) => {
  const { faults } = await readBook(book({ routes: widened(priced(header), { km: [280, 614, 244] }) }, {}));
  expect(faults.flatMap(({ choices }) => choices.map(({ label }) => label)).sort()).toEqual([header, "km"]);
});

test("a rate card may give its destinations by their account numbers", async () => {
  const account = { Dover: "0034108", Epsom: "0034119", Frome: "0034366" };
  const routes = [
    ["Matrix", "Supplying branch", "Delivery account", "Carriage per pallet"],
    ...ROUTES.slice(1).map(([from, to, cost], at) => [`CM${at}`, from, account[to], cost]),
  ];
  const orders = [
    ["Delivery account", "Qty ordered"],
    ...ORDERS.slice(1).map(([to, size]) => [account[to], size]),
  ];
  expect(await read({ routes, orders })).toMatchObject({ ...MODEL, consumers: Object.values(account) });
});

test("lots that were last counted on different days are one stock", async () => {
  const plants = [["Plant", "Lot", "Last counted", "Supply"], ["Arden", "L1", "2026-02-22", 20], ["Arden", "L2", "2026-03-07", 30], ["Brill", "L3", "2026-03-01", 45]]; // prettier-ignore
  expect(await read({ plants })).toMatchObject({ ...MODEL, warnings: [] });
});

test("whatever is named as unused can be ignored by its choice, unless a column in use has its header", async () => {
  const Fees = [["Plant", "Handling fee", "Demand"], ["Arden", 2, 7], ["Brill", 3, 9], [], ["Arden must never ship to Dover."]]; // prettier-ignore
  const parts = { more: { Fees }, orders: widened(ORDERS, { Status: ["Open", "Open", "On hold"] }) };
  const { ignorable } = await modelOf(book(parts));
  expect(ignorable.map(({ label }) => label)).toEqual([
    "Status",
    "Handling fee",
    "Arden must never ship to Dover.",
  ]);
  for (const { label, names } of ignorable) {
    const after = await modelOf(book(parts), { names });
    expect(after.warnings.join()).not.toContain(label);
    expect(after.ignorable).toHaveLength(2);
  }
});

test("a tariff's line numbers are no rival to its rate", async () => {
  const routes = widened(priced("Charge per pallet"), { "Tariff line": [1, 2, 3, 4, 5, 6] });
  expect((await read({ routes })).cost[0]).toEqual([4.25, 6.25, 9.25]);
});

test("a line's total is no rival to its quantity", async () => {
  const lines = [["Dover", 5], ["Dover", 15], ["Epsom", 35], ["Frome", 25]]; // prettier-ignore
  const orders = [["Customer", "Zq", "Sub total"], ...lines.map(([to, size]) => [to, size, size * 11.85])];
  expect(await read({ orders })).toMatchObject({ ...MODEL, warnings: [] });
});

test("an Ex store is where goods come from", async () => {
  const routes = widened([["Ex store", "Grower account", "Haulage"], ...ROUTES.slice(1)], {
    "Farm postcode": ["PR6 2DN", "DH8 1JW", "IP5 2EE"],
  });
  expect(await read({ routes })).toMatchObject({ ...MODEL, warnings: [] });
});

test("an order's weight is no rival to its quantity where rates are for each pack, but is where they are for each kg", async () => {
  const orders = widened([["Customer", "Pack quantity"], ...ORDERS.slice(1)], {
    "Weight (lb)": [800, 1400, 1000],
  });
  const reading = (header) => readBook(book({ orders, routes: priced(header) }, {}));
  expect((await reading("Rate per pack")).model.network.places.at(-1).demand).toBe(25);
  expect((await reading("Rate per kg")).faults[0].message).toMatch(/"Pack quantity" or "Weight/);
});

test("lines that different people took are added up", async () => {
  const orders = [["Customer", "Demand", "Staff"], ["Dover", 5, "Ann Lee"], ["Dover", 15, "Bo Day"], ["Epsom", 35, "Ann Lee"], ["Frome", 25, "Bo Day"]]; // prettier-ignore
  expect(await read({ orders })).toMatchObject({ ...MODEL, warnings: [] });
});

test("a short list under a plainer header does not displace the orders unasked", async () => {
  const orders = [["Customer", "Drums"], ...ORDERS.slice(1)];
  const Revised = [["Customer", "Drums now wanted"], ["Epsom", 12]]; // prettier-ignore
  const { choices } = await questionOf(book({ orders, more: { Revised } }, {}));
  expect(choices.map(({ names }) => names.Demand).sort()).toEqual(["O!$B$2:$B$4", "Revised!$B$2"]);
});

test("a past year's actual demand is no rival to this one's", async () => {
  const orders = widened([["Customer", "Demand 2026 (to plan)"], ...ORDERS.slice(1)], {
    "Demand 2024 (actual)": [9, 8, 7],
  });
  expect(await read({ orders })).toMatchObject(MODEL);
});

test.each([
  ["Total tonnes", "Cost"],
  ["Weight (quintals)", "Rate per quintal"],
])("%j may be the demand beside a count, with %j", async (header, rate) => {
  const lines = [["Dover", 5], ["Dover", 15], ["Epsom", 35], ["Frome", 25]]; // prettier-ignore
  const orders = [["Customer", "Qty", header], ...lines.map(([to, size]) => [to, size, size / 4])];
  const { choices } = await questionOf(book({ orders, routes: priced(rate) }, {}));
  expect(choices.map(({ label }) => label)).toEqual(["Qty", header]);
});

test("the orders may have only the names that stand beside a rate card's customer numbers", async () => {
  const number = { Dover: 14104, Epsom: 14119, Frome: 14366 };
  const routes = [
    ["From", "Delivery address, name", "Customer no.", "Freight"],
    ...ROUTES.slice(1).map(([from, to, cost]) => [from, to, number[to], cost]),
  ];
  const Accounts = [
    ["Account", "Buyer e-mail"],
    ...Object.values(number).map((each) => [each, `${each}@example.com`]),
  ];
  expect(await read({ routes, more: { Accounts } })).toMatchObject({ ...MODEL, warnings: [] });
});

test("what has been shipped is not taken for the demand beside an unknown column", async () => {
  const orders = widened([["Customer", "q_open"], ...ORDERS.slice(1)], { q_already_shipped: [6, 0, 2] });
  const { choices } = await questionOf(book({ orders }, {}));
  expect(choices.map(({ label }) => label).sort()).toEqual(["q_already_shipped", "q_open"]);
});
