/** Random problems with every feature mixed. */
import { seeded, times, total } from "../support/random.js";

/** Each formula comes with the same cost in JavaScript, so that the oracles need not trust our parser. */
export const FORMULAS = new Map([
  ["2*y + 3*MAX(0, y-4)", (y) => 2 * y + 3 * Math.max(0, y - 4)],
  ["0.5*w^2 - 3*w", (y) => 0.5 * y * y - 3 * y],
  ["ABS(y-3) - 3 + y/4", (y) => Math.abs(y - 3) - 3 + y / 4],
  ["EXP(y/9) - 1 + POWER(y, 1.5)", (y) => Math.exp(y / 9) - 1 + y ** 1.5],
  ["SQRT(y*y + 9) - 3", (y) => Math.sqrt(y * y + 9) - 3],
  ["(y+1)*LN(y+1) - MIN(y, 2)", (y) => (y + 1) * Math.log(y + 1) - Math.min(y, 2)],
]);

export function randomWarehouse(random, lot, largest) {
  const limit = random.chance(0.2) ? { limit: random.int(0, largest) * lot } : {};
  const coefficient = random.pick([0, 0.25, 1, 2, 7]);
  const kind = random.int(0, 9);
  if (kind === 0) return null;
  if (kind < 5) return { shape: "power", coefficient, exponent: random.pick([1, 1.01, 1.5, 2, 3]), ...limit };
  if (kind < 7)
    return { shape: "exp", coefficient, rate: random.pick([0, 1, 3, 6]) / (largest * lot), ...limit };
  return { shape: "formula", formula: random.pick([...FORMULAS.keys()]), ...limit };
}

export const COSTS = [
  (random) => random.int(1, 30),
  (random) => random.int(0, 2),
  (random) => random.int(-10, 20),
  (random) => random.int(1, 3000) / 100,
  (random) => 20 * random.next(),
];

/** Up to `places` suppliers and as many consumers, or exactly `consumers`, with up to `largest` lots each. */
export function randomProblem(seed, { places, largest, fewest = 1, consumers }) {
  const random = seeded(seed);
  const m = random.int(fewest, places);
  const n = consumers ?? random.int(fewest, places);
  const lot = random.pick([1, 1, 1, 0.5, 0.1, 5]);
  const units = (lots) => Number((lots * lot).toPrecision(12));
  const lots = () => (random.chance(0.08) ? 0 : random.int(1, largest));
  const [supply, demand] = [times(m, lots), times(n, lots)];
  if (random.chance(0.3)) {
    const [lesser, greater] = [supply, demand].sort((a, b) => total(a) - total(b));
    while (total(lesser) < total(greater)) lesser[random.int(0, lesser.length - 1)]++;
  }
  const closed = random.pick([0, 0, 0.1, 0.5]);
  const price = random.pick(COSTS);
  const pattern = random.chance(0.3) ? (i, j) => Math.round(40 * Math.abs(i / m - j / n)) : () => 0;
  const cost = times(m, (i) =>
    times(n, (j) => (random.chance(closed) ? null : price(random) + pattern(i, j))),
  );
  const problem = { supply: supply.map(units), demand: demand.map(units), cost, lotSize: lot };
  const grid = (share, make) =>
    cost.map((row) => row.map((c) => (c !== null && random.chance(share) ? make() : null)));
  if (random.chance(0.6)) problem.supplierWarehouses = times(m, () => randomWarehouse(random, lot, largest));
  if (random.chance(0.6)) problem.consumerWarehouses = times(n, () => randomWarehouse(random, lot, largest));
  if (random.chance(0.3))
    problem.capacity = grid(random.pick([0.3, 1]), () => units(random.int(0, Math.ceil(largest / 2))));
  if (random.chance(0.2)) {
    problem.minimum = grid(0.7 / Math.max(m, n), () => units(random.int(0, 2))).map((row, i) =>
      row.map((least, j) => (least > (problem.capacity?.[i][j] ?? Infinity) ? null : least)),
    );
  }
  if (random.chance(0.25)) problem.sense = "max";
  return problem;
}
