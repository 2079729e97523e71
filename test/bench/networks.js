/** Long route lists, depots, tight limits and fractions. Each family gives a problem of `solve` or of `solveNetwork`. */
import { seeded, times, total } from "../support/random.js";
import { family } from "./families.js";

const point = (random) => [1000 * random.next(), 1000 * random.next()];
const distance = (a, b) => 1 + Math.round(Math.hypot(a[0] - b[0], a[1] - b[1]));
const square = (coefficient) => ({ shape: "power", coefficient, exponent: 2 });

/**
 * Routes to each of `ends` from its nearest `starts`, and each start's load if every end were served by one of
 * them, picked at random. Quantities that cover those loads are sure to have a plan.
 */
function nearest(random, starts, ends, count) {
  const loads = starts.map(() => 0);
  const routes = ends.flatMap((end) => {
    const costs = starts.map((start) => distance(start.at, end.at));
    const cutoff = Int32Array.from(costs).sort()[count - 1];
    const near = [...costs.keys()].filter((i) => costs[i] <= cutoff).slice(0, count);
    loads[random.pick(near)] += end.demand;
    return near.map((i) => ({ from: starts[i].name, to: end.name, cost: costs[i] }));
  });
  return { routes, loads };
}

const sites = (random, letter, count) => times(count, (k) => ({ name: letter + k, at: point(random) }));
const customers = (random, count) =>
  sites(random, "C", count).map((site) => ({ ...site, demand: random.int(1, 100) }));
const unplaced = ({ name, demand }) => ({ name, demand });

export function nearestSuppliers(m, n, lanes, spare) {
  const random = seeded(1);
  const [suppliers, consumers] = [sites(random, "S", m), customers(random, n)];
  const { routes, loads } = nearest(random, suppliers, consumers, lanes);
  const stocked = suppliers.map(({ name }, i) => ({ name, supply: Math.ceil((1 + spare) * loads[i]) }));
  return { places: [...stocked, ...consumers.map(unplaced)], routes };
}

function throughDepots() {
  const random = seeded(1);
  const [plants, depots, shops] = [
    sites(random, "P", 40),
    sites(random, "D", 400),
    customers(random, 30_000),
  ];
  const { routes, loads } = nearest(random, depots, shops, 6);
  const weights = plants.map(() => random.int(50, 150));
  const share = (1.05 * total(loads)) / total(weights);
  return {
    places: [
      ...plants.map(({ name }, i) => ({ name, supply: Math.ceil(share * weights[i]) })),
      ...depots.map(({ name }, k) => ({
        name,
        capacity: Math.ceil(1.1 * loads[k]),
        unitCost: random.int(1, 10),
      })),
      ...shops.map(unplaced),
    ],
    routes: plants
      .flatMap((plant) =>
        depots.map((depot) => ({ from: plant.name, to: depot.name, cost: distance(plant.at, depot.at) })),
      )
      .concat(routes),
  };
}

const limited = (problem, limit) => ({ ...problem, capacity: problem.cost.map((row) => row.map(limit)) });

/** Students rank courses from 1 to 5, and some courses are better liked than others. */
export function courses(m, n) {
  const random = seeded(1);
  const liked = times(m, () => random.int(0, 2));
  const cost = liked.map((rank) => times(n, () => rank + random.int(1, 3)));
  return limited(
    { supply: times(m, () => Math.ceil((5.25 * n) / m)), demand: times(n, () => 5), cost },
    () => 1,
  );
}

function tightMap() {
  const random = seeded(2);
  const supply = times(600, () => random.int(140, 160));
  const { cost } = family({ m: 600, n: 600, costs: "map" });
  return limited({ supply, demand: random.shuffled(supply), cost }, () => random.int(1, 3));
}

export function tooTight(n) {
  const random = seeded(2);
  const demand = times(n, () => random.int(1, 2 * n));
  const { cost } = family({ m: n, n, costs: "uniform" });
  return limited({ supply: random.shuffled(demand), demand, cost }, () => random.int(1, 2));
}

function sharedShortage(divisor) {
  const { supply, demand, cost } = family({ m: 25, n: 8000, costs: "map" });
  return {
    supply: supply.map((units) => Math.round(0.7 * units) / divisor),
    demand: demand.map((units) => units / divisor),
    cost,
    consumerWarehouses: demand.map((units) => square(1000 / (units / divisor))),
  };
}

function limitedWithWarehouses(hasWarehouses) {
  const random = seeded(2);
  const grid = limited(family({ m: 450, n: 450, costs: "map", largest: 5000 }), () => random.int(20, 100));
  const warehouses = () => times(450, () => square(random.int(1, 5) / 10));
  return hasWarehouses
    ? { ...grid, supplierWarehouses: warehouses(), consumerWarehouses: warehouses() }
    : grid;
}

/** These are timed against LEMON. */
export const RACES = {
  "300 × 20,000, each customer's 10 nearest, 5% spare supply": () => nearestSuppliers(300, 20_000, 10, 0.05),
  "3,000 × 3,000, 20 nearest": () => nearestSuppliers(3000, 3000, 20, 0),
  "40 plants, 400 limited depots, 30,000 shops with 6 lanes each": throughDepots,
  "80 courses, 5,000 students who take 5 each, tied costs": () => courses(80, 5000),
  "600 × 600 on a map, routes limited to 1 to 3, quantities near 150": tightMap,
  "400 × 400, routes limited to 1 or 2, demands of 1 to 800: no plan": () => tooTight(400),
};

/** Each of these gives a problem and the plainer one that it is timed against. */
export const VARIANTS = {
  "25 × 8,000, a 30% shortage shared by y²/demand: sevenths against whole quantities": () =>
    [7, 1].map(sharedShortage),
  "450 × 450, routes limited to 20 to 100: y² warehouses on both sides against none": () =>
    [true, false].map(limitedWithWarehouses),
};
