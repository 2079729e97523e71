/**
 * Uses of the first release, commit 3199cc8, which must keep working. `first-release.json` holds what that commit
 * answered to each, and is never made anew from a later one. Each plan here is the only best one.
 */
const power = (coefficient, exponent, limit) => ({ shape: "power", coefficient, exponent, limit });

const PLAIN = {
  supply: [30, 25],
  demand: [20, 15, 10],
  cost: [
    [4, 6, null],
    [5, 3, 7],
  ],
};

/** Arguments of `solve`. */
export const CALLS = {
  plain: [PLAIN],
  warehouses: [
    {
      ...PLAIN,
      supplierWarehouses: [power(0.5, 2, 9), { shape: "exp", coefficient: 2, rate: 0.1 }],
      consumerWarehouses: [{ shape: "formula", formula: "2*w + 9*MAX(0, w-3)" }, null, power(20, 1)],
    },
  ],
  limits: [
    {
      ...PLAIN,
      capacity: [
        [12, null, null],
        [null, null, null],
      ],
      minimum: [
        [null, 9, null],
        [null, null, null],
      ],
    },
  ],
  profit: [{ ...PLAIN, sense: "max", lotSize: 5 }],
  shortage: [{ ...PLAIN, supply: [10.5, 12] }],
  steps: [PLAIN, { steps: true, maxSteps: 2 }],
  noPlan: [
    { ...PLAIN, supply: [50, 5] },
    { supplierNames: ["Turin", "Genoa"], consumerNames: ["Lyon", "Nice", "Bern"] },
  ],
  invalid: [{ ...PLAIN, supply: [-1, 25], consumerWarehouses: [null, power(1, 0.5), null] }],
};

export const WORKBOOK = {
  sheets: {
    Notes: [["Nothing here"]],
    Plan: [
      ["", "Lyon", "Nice", "Bern", "Supply", "", "", "Coefficient", "Exponent"],
      ["Turin", 4, 6, "x", 30, "", "Turin", 0.5, 2],
      ["Genoa", 5, 3, 7, 25, "", "Genoa", 0.2, 1],
      ["Demand", 20, 15, 10],
    ],
    Limits: [[17, "", ""], ["", "", ""], [], ["", 1, ""], ["", "", ""], [], [9, 1], [], [50], [5]],
  },
  names: {
    Supplies: "Plan!$E$2:$E$3",
    Demand: "Plan!$B$4:$D$4",
    UnitCost: "Plan!$B$2:$D$3",
    SupplierWarehouses: "Plan!$H$2:$I$3",
  },
  active: "Plan",
};

/** What follows `solve FILE --json`. */
export const FLAGS = [
  "",
  "--steps",
  "--sheet Notes",
  "--objective max",
  "--supply E2:E3 --demand Plan!B4:D4 --cost UnitCost",
  "--supply Limits!A9:A10",
  "--cost Nowhere",
];

const MODEL = "Supplies, Demand, UnitCost";

/** Arguments of the function. */
export const FORMULAS = [
  MODEL,
  ...["allocation", "total", "routes", "surplus", "shortfall"].map(
    (output) => `${MODEL}, SupplierWarehouses, Limits!A7:B7, "${output}"`,
  ),
  `${MODEL},,, "allocation", Limits!A1:C2, Limits!A4:C5`,
  `${MODEL},,, "total",,, "max", 5`,
  `{30;25}, {20,15,10}, {4,6,"x";5,3,7},,, "routes"`,
  `Limits!A9:A10, Demand, UnitCost`,
  `${MODEL},,, "no such output"`,
];

/** Their values are not unique, so only their shapes are held. */
export const SHAPED_OUTPUTS = [
  "supplier coefficients",
  "consumer coefficients",
  "supplier prices",
  "consumer prices",
].map((output) => `${MODEL},,, "${output}"`);
