/** Grids whose rows carry details, as a planner's own sheets do. */
import { expect, test } from "vitest";
import { faultsOf, modelOf, questionOf } from "../support";
import { MODEL, ORDERS, PLANTS, answered, withColumn } from "./support";

const GRID = [
  ["Customer", "Arden", "Brill"],
  ["Dover", 4.5, 5.5],
  ["Epsom", 6.5, 3.5],
  ["Frome", 9.5, 7.5],
];
const READ = { ...MODEL, cost: MODEL.cost.map((row) => row.map((cost) => cost + 0.5)) };
const DEMAND = MODEL.demand;

/** With more columns between the labels and the costs. */
const detailed = (columns) =>
  GRID.map(([label, ...costs], at) => [
    label,
    ...Object.entries(columns).map(([header, values]) =>
      at === 0 ? header : values[(at - 1) % values.length],
    ),
    ...costs,
  ]);

test.each([{ Nominal: [6120] }, { "Partner since": [1998, 2003, 2018] }])(
  "%j before the costs is no place",
  async (columns) => {
    const Plan = detailed({ Town: ["Deal", "Ewell", "Mells"], ...columns });
    expect(await modelOf({ sheets: { Plan, P: PLANTS, O: ORDERS } })).toMatchObject({
      ...READ,
      warnings: [],
    });
  },
);

test("a first place with 9999 on all its routes stays a place", async () => {
  const sheets = { Plan: detailed({ Corby: [9999] }), P: [...PLANTS, ["Corby", 5]], O: ORDERS };
  expect((await modelOf({ sheets })).suppliers).toContain("Corby");
});

test.each(["All branches", "Network total"])(
  "a last row %j with only the total of the demand is no supply",
  async (label) => {
    const Plan = [...withColumn(GRID, "Pallets ordered", DEMAND), [label, "", "", 80]];
    expect(await modelOf({ sheets: { Plan, P: PLANTS } })).toMatchObject({ ...READ, warnings: [] });
  },
);

test("the demand may stand before the costs, with the supply over them", async () => {
  const [headers, ...rows] = detailed({ State: ["TN", "TN", "MO"], "Tons ordered": DEMAND });
  const Plan = [headers, ["Tons available", "", "", 50, 45], ...rows];
  expect(await modelOf({ sheets: { Plan } })).toMatchObject({ ...READ, warnings: [] });
});

test.each(["no rate", "No route", "not served"])("%j closes a route", async (mark) => {
  const Plan = GRID.map((row, at) => (at === 1 ? [row[0], mark, row[2]] : row));
  expect((await modelOf({ sheets: { Plan, P: PLANTS, O: ORDERS } })).cost[0]).toEqual([null, 6.5, 9.5]);
});

test("KG after Supply and Demand is their unit, and no kind of company", async () => {
  const Plan = [...withColumn(GRID, "Demand KG", DEMAND), ["Supply KG", 50, 45]];
  expect(await modelOf({ sheets: { Plan } })).toMatchObject({ ...READ, warnings: [] });
});

const WIDE = detailed({
  State: ["TN", "TN", "MO"],
  Foreman: ["Ann Lee", "Ann Lee", "Bo Day"],
  "Tons ordered": DEMAND,
});
const PAD = ["Tons on the pad", "", "", "", 50, 45];

test("a row under the headers that has no details is the other margin", async () => {
  const Plan = [WIDE[0], PAD, ...WIDE.slice(1)];
  expect(await modelOf({ sheets: { Plan } })).toMatchObject({ ...READ, warnings: [] });
});

test("another list's quantities do not displace it unasked", async () => {
  const Sites = [["Site", "Loader tons"], ["Arden", 70], ["Brill", 20]]; // prettier-ignore
  const { choices } = await questionOf({ sheets: { Plan: [WIDE[0], PAD, ...WIDE.slice(1)], Sites } });
  expect(choices.map(({ names }) => names.Supply).sort()).toEqual(["Plan!$E$2:$F$2", "Sites!$B$2:$B$3"]);
});

test("a last row's label may stand far back, and the other margin may say only its unit", async () => {
  const rows = detailed({
    Provincia: ["Soria", "Soria", "León"],
    Delegado: ["Ana Gil", "Ana Gil", "Eva Paz"],
  });
  const Plan = [...withColumn(rows, "Pedido (t)", DEMAND), ["Existencias (t)", "", "", 50, 45]];
  expect(await modelOf({ sheets: { Plan } })).toMatchObject({ ...READ, warnings: [] });
});

test("a last place that is called Supplies keeps its row, where rows have details", async () => {
  const Plan = [WIDE[0], PAD, ...WIDE.slice(1, 3), ["Reyes Garden Supplies P/L", ...WIDE[3].slice(1)]];
  const consumers = ["Dover", "Epsom", "Reyes Garden Supplies P/L"];
  expect(await modelOf({ sheets: { Plan } })).toMatchObject({
    supply: READ.supply,
    demand: DEMAND,
    consumers,
  });
});

test("references and a demand with a unit of its own stand before the costs", async () => {
  const Plan = detailed({ "Ordernr.": [260400, 260405, 260409], "Besteld (big bags)": DEMAND });
  expect(await modelOf({ sheets: { Plan, P: PLANTS } })).toMatchObject(READ);
});

test("a planner's own word for no route is a fault in each of its cells, however many there are", async () => {
  const Plan = [
    ["Customer", "Arden", "Brill", "Corby"],
    ["Dover", 4, "NB", 5],
    ["Epsom", 6, "NB", "NB"],
    ["Frome", 9, 7, 2],
    ["Hythe", 3, 8, "NB"],
  ];
  const sheets = { Plan, P: [...PLANTS, ["Corby", 5]], O: [...ORDERS, ["Hythe", 5]] };
  expect((await faultsOf({ sheets })).sort()).toEqual(
    ["C2", "C3", "D3", "D5"].map(
      (cell) => `Plan!${cell}: Found the text "NB". Type the cost of one unit, or x to close the route.`,
    ),
  );
});

const THREE = WIDE.map((row, at) => [
  ...row.slice(0, 3),
  ["Zone", "Z1", "Z2", "Z2"][at],
  ...row.slice(4),
  at === 0 ? "Corby" : 9.25,
]);
const HATCHING = ["Dollies hatching", "", "", "", 50, 45, 1];

test.each([
  ["after", [...withColumn(THREE, "Dollies to place", DEMAND), HATCHING]],
  [
    "before",
    THREE.map((row, at) => row.toSpliced(4, 0, ["Dollies to place", ...DEMAND][at])).toSpliced(
      1,
      0,
      HATCHING.toSpliced(4, 0, ""),
    ),
  ],
])("margins in unknown words %s the costs are one question", async (_, Plan) => {
  const workbook = { sheets: { Plan } };
  const model = await answered(workbook, await questionOf(workbook), /hatching/);
  expect(model).toMatchObject({ supply: [50, 45, 1], demand: DEMAND, warnings: [] });
});

test("under a row of demand, the counts just before the costs are the supply", async () => {
  const Plan = [
    ["Stack", "State", "Landholder", "Bales in stack", ...MODEL.consumers],
    ["Bales wanted", "", "", "", ...DEMAND],
    ...MODEL.suppliers.map((name, at) => [name, "VIC", "Tom Kaur", MODEL.supply[at], ...MODEL.cost[at]]),
  ];
  expect(await modelOf({ sheets: { Plan } })).toMatchObject(MODEL);
});
