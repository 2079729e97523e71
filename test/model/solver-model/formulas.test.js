/** Each way of writing the same total, or the same constraint, must give the same coefficients. */
import { expect, test } from "vitest";
import { times } from "../../support/random";
import { modelOf } from "./support";

const COSTS = [4, 6, 9, 5, 3, 7.5];
/** With the plan that is on the sheet. */
const SHOWN = 123;
const total = (formula, changes = {}, more = {}) => ({
  changes: { A10: [`=${formula}`, SHOWN], ...changes },
  ...more,
});
const byCell = (cost) =>
  total(
    ["B6", "C6", "D6", "B7", "C7", "D7"]
      .map((cell) => `${cell}*${cost(`A${cell[1]}`, `${cell[0]}5`)}`)
      .join("+"),
  );

test.each([
  ["written out", total("B2*B6+C2*C6+D2*D6+SUM(B3:D3*B7:D7)")],
  [
    "of subtotals",
    total("SUBTOTAL(9,A11:A13)", {
      A11: "=SUMPRODUCT(B2:D2,B6:D6)",
      A12: "=SUMPRODUCT(B7:D7,B3:D3)",
      A13: "=SUBTOTAL(9,A11:A12)",
    }),
  ],
  [
    "over names",
    total("SUMPRODUCT(Rates,Shipped)", {}, { names: { Rates: "B2:D3", Shipped: "OFFSET(B6,0,0,2,3)" } }),
  ],
  ["in a name", total("Bill", {}, { names: { Bill: "SUMPRODUCT(B2:D3,B6:D7)" } })],
  [
    "on another sheet",
    total(
      "'My sums'!A1+'My sums'!A2",
      {},
      {
        sheets: {
          "My sums": [["=SUMPRODUCT(Model!B2:D2,Model!B6:D6)"], ["=SUMPRODUCT(Model!B3:D3,Model!B7:D7)"]],
        },
      },
    ),
  ],
  [
    "with costs from functions that are not followed",
    total("SUMPRODUCT(B2:D3,B6:D7)", { B2: ["=GAMMA(3)*[1]Rates!A1", 4] }),
  ],
  ["by MMULT", total("MMULT(B2:D2,TRANSPOSE(B6:D6))+SUM(MMULT(B7:D7,TRANSPOSE(B3:D3)))")],
  ["by VLOOKUP and MATCH", byCell((from, to) => `VLOOKUP(${from},$A$1:$D$3,MATCH(${to},$A$1:$D$1,0),FALSE)`)],
  ["by HLOOKUP", byCell((from, to) => `HLOOKUP(${to},B1:D3,1+MATCH(${from},A2:A3,0),0)`)],
  ["by INDEX", byCell((from, to) => `INDEX(B2:D3,MATCH(${from},A2:A3,0),MATCH(${to},B1:D1,0))`)],
  ["by XLOOKUP", byCell((from, to) => `_xlfn.XLOOKUP(${to},B1:D1,_xlfn.XLOOKUP(${from},A2:A3,B2:D3))`)],
  ["by tests on labels", byCell((from, to) => `SUMPRODUCT((A2:A3=${from})*(B1:D1=${to})*B2:D3)`)],
  [
    "by a band of rates",
    total("SUMPRODUCT(B2:D3,B6:D7)*VLOOKUP(15,J1:K3,2)", { J1: 0, K1: 3, J2: 10, K2: 1, J3: 20, K3: 2 }),
  ],
  [
    "under IF, IFERROR and CHOOSE",
    total('IF(A2="turin",IFERROR(CHOOSE(2,1/0,SUMPRODUCT(B2:D3,B6:D7)),0),MAX(B6:D7))'),
  ],
  ["under LET", total("_xlfn.LET(_xlpm.x,B6:D7,SUM(_xlpm.x*B2:D3))")],
  ["with signs, percents and rounded constants", total("-(-SUMPRODUCT(B2:D3,B6:D7)*50%)*ROUND(1.5,0)^1")],
  ["with an average", total("AVERAGE(B2:D3*B6:D7)*COUNT(B6:D7)")],
  ["by INDIRECT", total('SUMPRODUCT(INDIRECT("B"&2&":D3"),B6:INDEX(D6:D7,2))')],
  [
    "from an array formula",
    total("SUM(J1:L2)", { J1: ["=B2:D3*B6:D7", 4], K1: 12, L1: 27, J2: 20, K2: 15, L2: 45 }),
  ],
  [
    "from a spill",
    total("SUM(_xlfn.ANCHORARRAY(J1))", { J1: ["=B2:D3*B6:D7", 4], K1: 12, L1: 27, J2: 20, K2: 15, L2: 45 }),
  ],
])("a total %s", async (_, options) => {
  const { network, warnings } = await modelOf(options);
  expect([[...network.routes.cost], warnings]).toEqual([COSTS, []]);
});

test.each([
  "=SUM(B6,C6:D6)",
  "=SUM((B6,C6,D6))",
  "=SUM(A6:D6,G6)-G6",
  '=SUMIF(A6:A7,"t*",B6)+SUMIF(A6:A7,"<>Genoa",C6:C7)+SUMIFS(D6:D7,A6:A7,A6,G6:G7,">="&46)',
  '=SUMPRODUCT(--(LEFT(A6:A7,1)="T"),B6:B7+C6:C7+D6:D7)',
  '=SUM(IF(A6:A7="Turin",B6:D7))',
  "=SUM(_xlfn._xlws.FILTER(B6:D7,A6:A7=A6))",
  '=SUMIF(A:A,"Turin",B:B)-B2+C6+D6',
  "=SUM(INDEX(B6:D7,ROW()-5,0))",
  "=SUMPRODUCT(B6:D7,{1,1,1;0,0,0})",
])("a supplier's total %s", async (formula) => {
  const { solverModel, warnings } = await modelOf({ changes: { E6: [formula, 6] } });
  const { start, variable, coefficient, upper } = solverModel.program.rows;
  const entries = (values) => [...values.subarray(0, start[1])];
  expect([entries(variable), entries(coefficient), upper[0], warnings]).toEqual([
    [0, 1, 2],
    [1, 1, 1],
    50,
    [],
  ]);
});

test("a chain of running totals may be long, and may use each link twice", async () => {
  const chain = [
    ["=SUMPRODUCT(Model!B2:D3,Model!B6:D7)"],
    ...times(5000, (k) => [`=(A${k + 1}+A${k + 1})/2`]),
  ];
  const { network } = await modelOf({ changes: { A10: "=Chain!A5001" }, sheets: { Chain: chain } });
  expect([...network.routes.cost]).toEqual(COSTS);
});
