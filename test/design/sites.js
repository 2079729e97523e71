/** Seeded site-choice models on a map, and OR-Library's capacitated warehouse location files. */
import { readFileSync } from "node:fs";
import { seeded, times, total } from "../support/random.js";

/** All sites together hold `spare` times the demand. `curved` adds a quadratic cost to each one's throughput. */
export function siteChoice({ sites, customers, spare = 3, single = false, curved = false, seed = 1 }) {
  const random = seeded(seed);
  const point = () => [random.next(), random.next()];
  const consumers = times(customers, (j) => ({
    name: `C${j + 1}`,
    demand: random.int(5, 35),
    singleSource: single,
  }));
  const share = (spare * total(consumers.map(({ demand }) => demand))) / sites;
  const suppliers = times(sites, (i) => {
    const supply = Math.ceil(share * (0.5 + random.next()));
    const curve = curved ? { shape: "power", coefficient: 2 / supply, exponent: 2 } : null;
    return {
      name: `S${i + 1}`,
      supply,
      curve,
      fixedCost: Math.round(random.int(0, 90) + 30 * Math.sqrt(supply)),
    };
  });
  const [from, to] = [suppliers.map(point), consumers.map(point)];
  const routes = suppliers.flatMap((supplier, i) =>
    consumers.map((consumer, j) => ({
      from: supplier.name,
      to: consumer.name,
      cost: Math.round(1000 * Math.hypot(from[i][0] - to[j][0], from[i][1] - to[j][1])) / 100,
    })),
  );
  return { places: [...suppliers, ...consumers], routes };
}

/** The counts; each site's capacity and fixed cost; each customer's demand, and the cost of all of it from each site. */
export function orLibrary(file) {
  const numbers = readFileSync(file, "utf8").trim().split(/\s+/).map(Number).values();
  const next = () => numbers.next().value;
  const [sites, customers] = [next(), next()];
  const places = times(sites, (i) => ({ name: `S${i + 1}`, supply: next(), fixedCost: next() }));
  const routes = times(customers, (j) => {
    const [name, demand] = [`C${j + 1}`, next()];
    places.push({ name, demand });
    return times(sites, (i) => ({ from: `S${i + 1}`, to: name, cost: next() / demand }));
  });
  return { places, routes: routes.flat() };
}
