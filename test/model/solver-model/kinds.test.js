/** Programs that pass for a network in part, and the shipping models that look most like them. */
import { expect, test } from "vitest";
import { letters } from "../../host/address";
import { like } from "../support";
import { modelOf, refusalOf } from "./support";

/** One row of changing cells that each cost 1, and a line of `[weights, relation, limit]` for each constraint. */
function flat(lines, { heading = "", binary = false } = {}) {
  const count = lines[0][0].length;
  const [last, total, limit] = [count - 1, count, count + 1].map(letters);
  const sum = (row) => `=SUMPRODUCT(A1:${last}1,A${row}:${last}${row})`;
  const rows = [
    [],
    [...Array(count).fill(1), sum(2), heading],
    ...lines.map(([weights, , value], at) => [...weights, sum(at + 3), value]),
  ];
  const constraints = lines.map(([, relation], at) => [`${total}${at + 3}`, relation, `${limit}${at + 3}`]);
  if (binary) constraints.push([`A1:${last}1`, "bin"]);
  return { rows, constraints, adj: `A1:${last}1`, opt: `${total}2` };
}

/** "+.-" is the weights 1, 0 and −1. */
const line = (signs, relation, limit) => [
  [...signs].map((sign) => ({ "+": 1, "-": -1 })[sign] ?? 0),
  relation,
  limit,
];
const RING = ["++....", ".++...", "..++..", "...++.", "....++", "+....+", "+..+.."];
const SHARED = [line("+++", "<=", 9), line("+..", ">=", 2), line(".+.", ">=", 3), line("..+", ">=", 1)];

test.each([
  [/each need is covered/, flat(RING.map((signs) => line(signs, ">=", 1)))],
  [
    /keeps times in order/,
    flat([
      line("-.+.+...", ">=", 8),
      line(".-.+.+..", ">=", 9),
      line("..-...+.", ">=", 6),
      line("...-...+", ">=", 7),
    ]),
  ],
  [
    /running total/,
    {
      rows: [
        ["Quarter", "Made", "Overtime", "Bought", "So far", "Demand"],
        ...[1, 2, 3, 4].map((k) => [`Q${k}`, 0, 0, 0, `=SUM(B2:D${k + 1})`, 10 * k]),
        ["=SUM(B2:B5)+2*SUM(C2:D5)"],
      ],
      ...{ adj: "B2:D5", opt: "A6", constraints: [["E2:E5", ">=", "F2:F5"]] },
    },
  ],
  [/raises or lowers/, flat([line("+-....", "=", 10), line("..+-..", "=", -20), line("....+-", "=", 15)])],
  [
    /picks items from a list/,
    flat([line("++++++", ">=", 4), line("+.....", "=", 1), line("..+...", "=", 1), line("...+..", "=", 1)], {
      binary: true,
    }),
  ],
])("a model is refused by its kind: %s", async (kind, options) => {
  const faults = await refusalOf(options);
  expect(faults).toEqual([like(/not about shipping/)]);
  expect(faults[0]).toMatch(kind);
});

test.each([
  [
    "two suppliers and two consumers of at least 1",
    ["++..", "..++", "+.+.", ".+.+"].map((signs) => line(signs, ">=", 1)),
  ],
  [
    "a chain of depots that each keep some",
    [
      line("+...", "<=", 20),
      line("+-..", ">=", 2),
      line(".+-.", ">=", 3),
      line("..+-", ">=", 4),
      line("...+", ">=", 5),
    ],
  ],
])("%s are a network", async (_, lines) => {
  expect((await modelOf(flat(lines))).solverModel.isNetwork).toBe(true);
});

test("one total that is shared out draws a warning, unless a word calls it a supply", async () => {
  expect((await modelOf(flat(SHARED))).warnings).toEqual([like(/places .* could not be recognised/)]);
  expect((await modelOf(flat(SHARED, { heading: "Supply" }))).warnings).toEqual([]);
});

test("routes that have only their heading for one end draw the warning", async () => {
  const lines = ["++......", "..++....", "....++..", "......++"].map((signs) => line(signs, "=", 9));
  expect((await modelOf(flat(lines))).warnings).toContainEqual(like(/could not be recognised/));
});
