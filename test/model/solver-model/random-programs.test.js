/** Whatever the relations, signs and limits, the network that is found must say just what the program does. */
import loadHighs from "highs";
import { expect, test } from "vitest";
import { solveModel } from "../../../src/solution/solve-model";
import { seeded, times } from "../../support/random";
import { readBook } from "../../support/workbooks";
import { solverBook } from "./support";

const ROUNDS = Number(process.env.SOLVER_ROUNDS ?? 200);
const highs = await loadHighs();

/** Rows are [weights, relation, limit]. Any place may have routes in and out, and may lack its row. */
function randomProgram(random) {
  const [places, count] = [random.int(3, 6), random.int(6, 12)];
  const isLayered = random.chance(0.5);
  const ends = times(count, () => {
    const pair = random.shuffled(times(places, (k) => k)).slice(0, 2);
    return isLayered ? pair.sort() : pair;
  });
  const present = times(count, () => random.int(0, 6) / random.pick([1, 1, 1, 1, 1, 1, 2]));
  // Limits near those of a known plan, so that there usually is one.
  const rowOf = (weights) => {
    const relation = random.pick(["<=", "=", ">="]);
    const value = weights.reduce((sum, weight, k) => sum + weight * present[k], 0);
    return [weights, relation, value + random.pick([0, 0, 3, 10]) * { "<=": 1, "=": 0, ">=": -1 }[relation]];
  };
  const rows = times(places, (place) => {
    const sign = random.pick([1, -1]);
    const net = ends.map(([from, to]) => sign * (Number(from === place) - Number(to === place)));
    const side = random.int(0, 1);
    const through = ends.map((pair) => Number(pair[side] === place));
    return [random.chance(0.9) && net, random.chance(0.15) && net, random.chance(0.15) && through]
      .filter(Boolean)
      .map(rowOf);
  }).flat();
  if (random.chance(0.1)) rows.push(rowOf(ends.map(() => 1)));
  for (let k = 0; k < count; k++)
    if (random.chance(0.2)) rows.push(rowOf(ends.map((_, at) => Number(at === k))));
  const lowest = random.pick([0, 0, -3]);
  return {
    rows: rows.filter(([weights]) => weights.some(Boolean)),
    costs: times(count, () => random.int(lowest, 9)),
    whole: random.pick([0, 0, 0, 2, count]),
    sense: random.chance(0.15) ? "max" : "min",
  };
}

function optimumOf({ rows, costs, whole, sense }) {
  const sum = (weights) =>
    weights.map((weight, k) => `${weight < 0 ? "-" : "+"} ${Math.abs(weight)} x${k}`).join(" ");
  const lines = rows.map(([weights, relation, limit], k) => `r${k}: ${sum(weights)} ${relation} ${limit}`);
  const general = whole > 0 ? `General\n${times(whole, (k) => `x${k}`).join(" ")}\n` : "";
  const text = `${sense}\n ${sum(costs)}\nSubject To\n${lines.join("\n")}\n${general}End`;
  const result = highs.solve(text, { output_flag: false, mip_rel_gap: 0 });
  return result.Status === "Optimal" ? result.ObjectiveValue : null;
}

function bookOf({ rows, costs, whole, sense }) {
  const last = String.fromCharCode(64 + costs.length);
  const line = (weights, row) => [
    ...weights,
    ...times(13 - costs.length, () => ""),
    `=SUMPRODUCT(A1:${last}1,A${row}:${last}${row})`,
  ];
  const constraints = rows.map(([, relation, limit], k) => [`N${k + 3}`, relation, limit]);
  if (whole > 0) constraints.push([`A1:${String.fromCharCode(64 + whole)}1`, "int"]);
  const cells = [[], line(costs, 2), ...rows.map(([weights], k) => line(weights, k + 3))];
  return solverBook({
    rows: cells,
    adj: `A1:${last}1`,
    opt: "N2",
    typ: sense === "max" ? 1 : 2,
    constraints,
  });
}

test("random programs have HiGHS's optimum, by whichever engine", async () => {
  let pure = 0;
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const program = randomProgram(seeded(seed));
    const { model, faults } = await readBook(bookOf(program));
    if (!model) {
      expect(/not about shipping/.test(faults[0].message), `seed ${seed}`).toBe(true);
      continue;
    }
    const [solution, optimum] = [await solveModel(model), optimumOf(program)];
    expect(solution.status === "optimal", `seed ${seed}`).toBe(optimum !== null);
    if (optimum !== null) expect(solution.total, `seed ${seed}`).toBeCloseTo(optimum, 5);
    pure += Number(solution.search === null);
  }
  expect(pure).toBeGreaterThan(ROUNDS / 5);
}, 600_000);
