/** The benchmark's seeded problems, and the readers of instance files. */
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { seeded, times, total } from "../support/random.js";

const grid = (m, n, cost) => times(m, (i) => times(n, (j) => cost(i, j)));

/** Places lie around ten towns on a map 1000 wide. */
function mapCosts(random, m, n) {
  const towns = times(10, () => [1000 * random.next(), 1000 * random.next()]);
  const point = () => random.pick(towns).map((coordinate) => coordinate + 50 * random.normal());
  const [from, to] = [times(m, point), times(n, point)];
  return grid(m, n, (i, j) => 1 + Math.round(Math.hypot(from[i][0] - to[j][0], from[i][1] - to[j][1])));
}

const COSTS = {
  uniform: (random, m, n) => grid(m, n, () => random.int(1, 1000)),
  map: mapCosts,
  tied: (random, m, n) => grid(m, n, () => random.int(1, 5)),
  factor(random, m, n) {
    const [row, column] = [times(m, () => random.int(1, 100)), times(n, () => random.int(1, 100))];
    return grid(m, n, (i, j) => row[i] * column[j]);
  },
  "95% closed": (random, m, n) => grid(m, n, () => (random.chance(0.95) ? null : random.int(1, 1000))),
};

const EXPONENTS = { gentle: [2], steep: [2, 3] };

/** The long side has 1 to 100 each, and the other side shares out the same total unevenly. */
function quantities(random, m, n, largest) {
  const long = times(Math.max(m, n), () => random.int(1, largest));
  const weights = times(Math.min(m, n), () => random.int(1, largest));
  const scale = (total(long) - weights.length) / total(weights);
  const short = weights.map((weight) => 1 + Math.floor(weight * scale));
  for (let k = 0, left = total(long) - total(short); left > 0; left--) short[k++ % short.length]++;
  return m > n ? [long, short] : [short, long];
}

export function family({ m, n, costs, warehouses = "none", largest = 100, seed = 1 }) {
  const random = seeded(seed);
  const cost = COSTS[costs](random, m, n);
  const [supply, demand] = quantities(random, m, n, largest);
  if (warehouses === "none") return { supply, demand, cost };
  const warehouse = () => ({
    shape: "power",
    coefficient: random.int(1, 5),
    exponent: random.pick(EXPONENTS[warehouses]),
  });
  return {
    supply,
    demand,
    cost,
    supplierWarehouses: times(m, warehouse),
    consumerWarehouses: times(n, warehouse),
  };
}

const numbersIn = (path) =>
  readFileSync(path, "utf8")
    .trim()
    .split(/[\s,]+/)
    .map(Number);

/** One file of m, n, supplies, demands and costs; or "A+B", two square grids with squared distances as costs. */
export function instanceFile(argument) {
  const paths = argument.split("+");
  const name = paths.map((path) => basename(path)).join(" + ");
  if (paths.length === 1) {
    const [m, n, ...rest] = numbersIn(argument);
    const cost = grid(m, n, (i, j) => rest[m + n + i * n + j]);
    return { name, problem: { supply: rest.slice(0, m), demand: rest.slice(m, m + n), cost } };
  }
  const [supply, demand] = paths.map(numbersIn);
  const side = Math.sqrt(supply.length);
  const distance = (i, j) =>
    (Math.floor(i / side) - Math.floor(j / side)) ** 2 + ((i % side) - (j % side)) ** 2;
  return { name, problem: { supply, demand, cost: grid(supply.length, demand.length, distance) } };
}
