/** Workbooks for the stand-in Excel, with plans whose cost is plain to see. */
import { letters } from "../host/address.js";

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

/** A named model from its numbers: costs from B2, supply to their right and demand below. */
export function gridWorkbook({ supply, demand, cost }) {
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
  return { sheets: { Plan: rows }, names };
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
