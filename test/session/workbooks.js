/** Workbooks for the stand-in Excel, with plans whose cost is plain to see. */
import { letters } from "../host/address.js";
import { seeded, times } from "../support/random.js";

export const RESULT_SHEETS = ["Summary", "Allocation", "Warehouses", "Coefficients"];

/** Its best plan costs 10 × 1 + 5 × 3 + 15 × 2 = 55. */
export function planWorkbook({ suppliers = ["Turin", "Genoa"], consumers = ["Lyon", "Nice"], ...more } = {}) {
  const rows = [
    ["", ...consumers, "Supply"],
    [suppliers[0], 1, 4, 10],
    [suppliers[1], 3, 2, 20],
    ["Demand", 15, 15],
  ];
  return {
    ...more,
    sheets: { Plan: rows, ...more.sheets },
    names:
      more.names === null
        ? {}
        : { Supply: "Plan!D2:D3", Demand: "Plan!B4:C4", Cost: "Plan!B2:C3", ...more.names },
  };
}

/** A named model from its numbers: costs from B2, supply to their right, demand below, and warehouses on sheets. */
export function gridWorkbook({ supply, demand, cost, supplierWarehouses, consumerWarehouses }) {
  const [m, n] = [supply.length, demand.length];
  const [last, beside] = [letters(n), letters(n + 1)];
  const rows = [
    ["", ...demand.map((_, j) => `Shop ${j + 1}`), "Supply"],
    ...supply.map((quantity, i) => [`Plant ${i + 1}`, ...cost[i], quantity]),
    ["Demand", ...demand],
  ];
  const names = {
    Cost: `Plan!B2:${last}${m + 1}`,
    Supply: `Plan!${beside}2:${beside}${m + 1}`,
    Demand: `Plan!B${m + 2}:${last}${m + 2}`,
  };
  const sheets = { Plan: rows };
  for (const [name, place, warehouses] of [
    ["SupplierWarehouses", "Plant", supplierWarehouses],
    ["ConsumerWarehouses", "Shop", consumerWarehouses],
  ]) {
    if (!warehouses) continue;
    const lines = warehouses.map(({ coefficient, exponent }, at) => [
      `${place} ${at + 1}`,
      coefficient,
      exponent,
    ]);
    sheets[`${place} stores`] = [[place, "Coefficient", "Exponent"], ...lines];
    names[name] = `'${place} stores'!B2:C${lines.length + 1}`;
  }
  return { sheets, names };
}

/** A route list with each shop's nearest plants on a map, and 5% more supply than one plan that works needs. */
export function laneListWorkbook(plants, shops, nearest) {
  const random = seeded(1);
  const point = () => [1000 * random.next(), 1000 * random.next()];
  const sites = times(plants, point);
  const needed = Array(plants).fill(0);
  const lanes = [];
  const demand = times(shops, (shop) => {
    const [x, y] = point();
    const near = sites
      .map(([east, north], plant) => ({ plant, cost: 1 + Math.round(Math.hypot(east - x, north - y)) }))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, nearest);
    const quantity = random.int(1, 100);
    needed[random.pick(near).plant] += quantity;
    lanes.push(...near.map(({ plant, cost }) => [`Plant ${plant + 1}`, `Shop ${shop + 1}`, cost]));
    return [`Shop ${shop + 1}`, quantity];
  });
  const supply = needed.map((quantity, plant) => [`Plant ${plant + 1}`, Math.ceil(1.05 * quantity)]);
  return {
    sheets: {
      Lanes: [["From", "To", "Cost"], ...lanes],
      Plants: [["Plant", "Supply"], ...supply],
      Shops: [["Shop", "Demand"], ...demand],
    },
    names: {
      Routes: `Lanes!A1:C${lanes.length + 1}`,
      Supply: `Plants!B2:B${plants + 1}`,
      Demand: `Shops!B2:B${shops + 1}`,
    },
  };
}

/** Plants with fixed costs and tight capacities, and each shop served from one. From 30 × 120 the search takes minutes. */
export function sitesWorkbook(plants, shops) {
  const random = seeded(2);
  const point = () => [100 * random.next(), 100 * random.next()];
  const [from, to] = [times(plants, point), times(shops, point)];
  const demand = times(shops, () => random.int(20, 60));
  const supply = times(plants, () => Math.round((random.int(60, 100) * shops) / plants));
  const cost = from.map(([x, y]) =>
    to.map(([east, north]) => 1 + Math.round(Math.hypot(east - x, north - y) / 10)),
  );
  const { sheets, names } = gridWorkbook({ supply, demand, cost });
  sheets.Rents = [
    ["Plant", "Fixed cost"],
    ...supply.map((size, at) => [`Plant ${at + 1}`, 9 * size + random.int(0, 300)]),
  ];
  return { sheets, names: { ...names, SupplierFixedCost: `Rents!B2:B${plants + 1}`, SingleSource: "=TRUE" } };
}

/** No names, or names that leave out Genoa's limit of 10 on the way to Nice. The names give 55, and Solver 75. */
export function solverWorkbook({ named = true } = {}) {
  const { sheets, names } = planWorkbook(named ? {} : { names: null });
  const formula = (text) => ({ formula: `=${text}` });
  sheets.Plan.push(
    [],
    ["Ship", "Lyon", "Nice", "Sent"],
    ["Turin", 0, 0, formula("SUM(B7:C7)")],
    ["Genoa", 0, 0, formula("SUM(B8:C8)")],
    ["Received", formula("SUM(B7:B8)"), formula("SUM(C7:C8)")],
    ["Total cost", formula("SUMPRODUCT(B2:C3,B7:C8)")],
  );
  const rules = [
    ["Plan!$D$7:$D$8", 1, "Plan!$D$2:$D$3"],
    ["Plan!$B$9:$C$9", 2, "Plan!$B$4:$C$4"],
    ["Plan!$C$8", 1, 10],
  ];
  const stored = { adj: "Plan!$B$7:$C$8", opt: "Plan!$B$10", typ: 2, neg: 1, num: rules.length };
  rules.forEach(([left, relation, right], at) => {
    Object.assign(stored, { [`lhs${at + 1}`]: left, [`rel${at + 1}`]: relation, [`rhs${at + 1}`]: right });
  });
  for (const [key, value] of Object.entries(stored))
    names[`Plan!solver_${key}`] = { ...formula(value), visible: false };
  return { sheets, names };
}

/** One unit for each place, and 1 on the diagonal among dearer routes, so the best plan costs `size`. */
export function diagonalWorkbook(size) {
  const ones = Array(size).fill(1);
  const cost = ones.map((_, i) => ones.map((_, j) => (i === j ? 1 : 2 + ((i * 31 + j * 17) % 97) / 7)));
  return gridWorkbook({ supply: ones, demand: ones, cost });
}

/** Sections 3 and 5 of Lobantsov, Tizik and Tsurkov 2024, by the starters that hold them. */
export const PAPER_EXAMPLES = [
  {
    kind: "paperPower",
    total: 986,
    allocation: [
      [4, 4, 0],
      [0, 0, 19],
      [0, 17, 12],
    ],
    surplus: [2, 1, 1],
    shortfall: [2, 1, 1],
  },
  {
    kind: "paperExp",
    total: 729.938247,
    allocation: [
      [2, 16],
      [13, 0],
    ],
    surplus: [6, 3],
    shortfall: [3, 6],
  },
];
