/** What an export's further columns and titles may hold in silence, and their near twins that draw a warning. */
import { expect, test } from "vitest";
import { like, modelOf } from "../support";
import { MODEL, ORDERS, PLANTS, ROUTES, book, widened } from "./support";

const LISTS = { orders: ORDERS, plants: PLANTS, routes: ROUTES };
const DUE = widened(ORDERS, { "Delivery date": ["2026-03-12"] });
const read = (parts) => modelOf(book(parts, {}));
const readWith = (list, columns) => read({ orders: DUE, [list]: widened(LISTS[list], columns) });

test.each([
  ["plants", { "Protein %": [11.8, 12.4], "Hardness HRB": [71, 74], Fallzahl: [310, 285] }],
  ["plants", { "LAST MOVE": [20260305, 20260224] }],
  ["plants", { Brand: ["Best bitter 50L keg"], "IRS TCN": ["T-31-3100", "T-31-3101"] }],
  ["plants", { Directo: ["+34 927 061 931", "+34 905 635 540"] }],
  ["plants", { "Product Manager": ["Aisha Doyle", "Sarah Marsh"] }],
  ["plants", { Description: ["Hot cup 12 oz double wall"] }],
  ["orders", { "Net HT": [537.8, 941.15, 672.25] }],
  ["orders", { Schlussschein: ["PO-74035", 152591, 4500097632] }],
  ["orders", { "Nielsen Area": [1, 2, 3], "Commission Group": ["CG1", "CG2"] }],
  ["orders", { "Ship by": ["2026-03-12", "2026-03-13"], Stage: ["Closed Won"] }],
  ["routes", { "Tarif-km": [63, 67, 92], "Freight Forwarder": ["Meridian", "Portlink"] }],
  ["routes", { trl_type1: ["FLAT"], "Agreed on": ["2025-12-01", "2026-04-01"] }],
])("%s with %j draw no warning", async (list, columns) => {
  expect(await readWith(list, columns)).toMatchObject({ ...MODEL, warnings: [] });
});

test.each([
  ["plants", { "Moisture discount": [1.2, 0.4] }],
  ["plants", { "Delivers within (miles)": [80, ""] }],
  ["plants", { "Max km": [80, 120] }],
  ["plants", { no_hazmat_permit_for_state: ["", "TX"] }],
  ["orders", { Incoterm: ["DAP", "DAP", "FCA"] }],
  ["orders", { "Supersedes number": ["", "", "ORD01"], "Order number": ["ORD01", "ORD02", "ORD03"] }],
  ["routes", { Contract: ["C1", "C1", "C1", "C1", "C1", "C2, port payé par le client"] }],
  ["orders", { "Quantity Since Delivered": [0, 20, 0] }],
  ["orders", { "Line Rev": [0, 1, 0] }],
  ["orders", { "Anular si no sale antes del": ["2026-03-02", "2026-04-02"] }],
  ["orders", { "BUDGET-MAX-QTY": ["", 10, ""] }],
  ["plants", { "Sum(Held for Resort)": [5, 8] }],
  ["orders", { "Amendment No": [0, 1, 0] }],
  ["plants", { "Stock Code": [4793263, 4793270] }],
  ["routes", { Carrier: ["Hart Ltd", "Hart Ltd", "NO CARRIER - lane dropped"] }],
  ["routes", { Haulier: ["Hart Ltd", "Moss Trucking", "Ceased trading"] }],
  ["orders", { "Entered on": ["2026-03-02", "2026-03-03", "Postponed"] }],
  ["plants", { Mezzanine: [44, 49] }],
  ["orders", { "Max protein %": [12, 13, 11] }],
  ["orders", { Kept: [10.5, 3.25, 12] }],
  ["orders", { "Credit group": ["Good", "Good", "Frozen"] }],
  ["routes", { Finish: ["9999-12-31", "9999-12-31", "2025-12-31"] }],
  ["routes", { Revision: ["2026-01-01", "2026-01-01", "2026-03-20"] }],
  ["routes", { trk_startdate: [20260101, 20260101, 20260701] }],
  ["routes", { "Rate Unit": ["£ per IBC", "£ per IBC", "pence per IBC"] }],
  ["routes", { "Rate Unit": ["$ per gal", "$ per gal", "cents per gal"] }],
])("%s with %j draw one", async (list, columns) => {
  expect((await readWith(list, columns)).warnings).toEqual([
    expect.stringContaining(`"${Object.keys(columns)[0]}"`),
  ]);
});

test("an order's worth is judged by its own line, where a customer has several", async () => {
  const lines = [2, 3, 15, 5, 30, 4, 6, 15].map((size, at) => [
    ORDERS[1 + Number(at > 2) + Number(at > 4)][0],
    size,
  ]);
  const worth = lines.map(([, size]) => size * 0.65);
  const orders = widened([ORDERS[0], ...lines], {
    "Order no": lines.map((_, at) => `SO${at}`),
    "Goods £": worth,
  });
  expect(await read({ orders })).toMatchObject({ ...MODEL, warnings: [] });
});

test.each([
  "End of enquiry, 115 rows",
  "Freight per coil, excl. GST",
  "As of March 9, 2026",
  "Tank Stock as on 09-Mar-26",
  "Company 01 - Thornton Merchants Limited",
  "Warehouse Inventory (Marsh Trade Group Corp.)",
  "Reparto de pienso a granel, semana 11",
  "Portes de acero corrugado, euros por tonelada",
])("%j is a title", async (title) => {
  expect((await read({ plants: [[title], [], ...PLANTS] })).warnings).toEqual([]);
});

test("a title may say per load only where loads are what is ordered", async () => {
  const titled = (header) => ({
    sheets: {
      Plan: [["Transport freight, $ per load"], [], [], [], ["", "Dover", "Epsom", "Supply"], ["Arden", 4, 6, 5], ["Brill", 5, 3, 4], [header, 3, 5]], // prettier-ignore
    },
  });
  expect((await modelOf(titled("Loads needed"))).warnings).toEqual([]);
  expect((await modelOf(titled("Demand"))).warnings).toEqual([like(/per load/)]);
});

test("a long list's own numbers are no amounts, in any order and with gaps; amounts that repeat are", async () => {
  const towns = Array.from({ length: 20 }, (_, at) => `Town ${at}`);
  const lanes = towns.flatMap((town) => ["Arden", "Brill"].map((plant) => [plant, town, 4]));
  const orders = [ORDERS[0], ...towns.map((town) => [town, 2])];
  const warningsWith = async (number) =>
    (await read({ orders, routes: widened([ROUTES[0], ...lanes], { Zq: lanes.map((_, at) => number(at)) }) }))
      .warnings;
  expect(await warningsWith((at) => 100 + ((at * 7) % 53))).toEqual([]);
  expect(await warningsWith((at) => 100 + ((at * 7) % 31))).toEqual([like(/^"Zq"/)]);
});

test("without a day of delivery, a rate may start up to a month after the last count", async () => {
  const plants = widened(PLANTS, { "Last counted": ["2001-03-02", "2001-03-09"] });
  const warningsFrom = async (day) =>
    (await read({ plants, routes: widened(ROUTES, { "Valid from": ["2001-01-01", day] }) })).warnings;
  expect(await warningsFrom("2001-04-01")).toEqual([]);
  expect(await warningsFrom("2001-07-01")).toEqual([like(/start only after .* "Valid from"/)]);
});

test("a sentence that starts with a word for costs is no title", async () => {
  const remark = "Fret Armorique facture aussi le retour à vide : ses prix sont à doubler.";
  expect((await read({ routes: [...ROUTES, [], [remark]] })).warnings).toEqual([like(/^The remark "Fret/)]);
});

test.each([
  ["Hythe (system testing only)", 1],
  ["Hythe (SOLD-OFF, DEMOLISHED)", 1],
  ["Hythe DECOMMISSIONED", 1],
  ["Hythe - niet leveren", 1],
  ["Hythe (north arm)", 0],
])("a place called %j among plain ones draws %i warning", async (label, count) => {
  const towns = ["Deal", "Ewell", "Mells", "Rye", label];
  const routes = [ROUTES[0], ...towns.flatMap((town) => ["Arden", "Brill"].map((plant) => [plant, town, 4]))];
  const { warnings } = await read({ routes, orders: [ORDERS[0], ...towns.map((town) => [town, 2])] });
  expect(warnings).toEqual(Array(count).fill(like(/^"Hythe.* was planned like any other place/)));
});

test("the same share of every order is no order's worth", async () => {
  const sizes = [2, 3, 15, 5, 30, 4, 6, 15];
  const lines = sizes.map((size, at) => [
    ORDERS[1 + Number(at > 2) + Number(at > 4)][0],
    size,
    `SO${at}`,
    size * 0.25,
  ]);
  const { warnings } = await read({ orders: [[...ORDERS[0], "Order no", "Already sent"], ...lines] });
  expect(warnings).toEqual([like(/^"Already sent"/)]);
});

test("a bin with a word for its name, among numbered ones, is named", async () => {
  const plants = [["Plant", "Bin", "Supply"], ["Arden", "A-05-70", 30], ["Arden", "REBUT", 20], ["Brill", "B-01-12", 45]]; // prettier-ignore
  expect((await read({ plants })).warnings).toEqual([like(/^"Bin"/)]);
});

test("a long sentence with a full stop is no title", async () => {
  const remark = "Call-offs from CO-514157 onwards belong to the upgrade rehearsal.";
  expect((await read({ orders: [...ORDERS, [], [remark]] })).warnings).toEqual([
    like(/^The remark "Call-offs/),
  ]);
});
