/** Random networks with every feature mixed, and grids with real-valued quantities. */
import { seeded, times, total } from "../support/random.js";
import { COSTS, randomWarehouse } from "./problems.js";

/** Up to `places` of each kind, or exactly `consumers`, with up to `largest` lots each. */
export function randomNetwork(seed, { places: most, largest, consumers }) {
  const random = seeded(seed);
  const lot = random.pick([1, 1, 1, 0.5, 0.1, 5]);
  const units = (high) => Number((random.int(0, high) * lot).toPrecision(12));
  const sometimes = (...shares) => {
    const share = random.pick(shares);
    return (field, make) => (random.chance(share) ? { [field]: make() } : {});
  };
  const counts = [random.int(1, most), random.int(0, most), consumers ?? random.int(1, most)];
  const bulk = Math.ceil((1.5 * largest * counts[2]) / counts[0]);
  const scale = consumers ? largest * consumers : bulk;
  const curve = () => {
    const drawn = randomWarehouse(random, lot, scale);
    // On large volumes this formula's costs are beyond HiGHS.
    return scale * lot > 100 && drawn?.formula?.includes("EXP") ? null : drawn;
  };
  const [stores, fallsShort] = [sometimes(0, 0, 0.5, 1), sometimes(0, 0, 0.5, 1)];
  const [limited, charged, curved] = [sometimes(0, 0.3, 0.8), sometimes(0, 0.7), sometimes(0, 0, 0.4)];
  const through = () => ({
    ...limited("capacity", () => units(2 * bulk)),
    ...charged("unitCost", () => random.int(-1, 12) / 2),
    ...curved("curve", curve),
  });
  const tiers = [
    times(counts[0], (k) => ({
      name: `S${k}`,
      supply: units(bulk),
      ...stores("warehouse", curve),
      ...through(),
    })),
    times(counts[1], (k) => ({ name: `D${k}`, ...through() })),
    times(counts[2], (k) => ({
      name: `C${k}`,
      demand: units(largest),
      ...fallsShort("warehouse", curve),
      ...through(),
    })),
  ];
  const sum = (tier, field) => total(tiers[tier].map((place) => Math.round(place[field] / lot)));
  const gap = sum(2, "demand") - sum(0, "supply");
  if (random.chance(0.3)) {
    const [place, field] = gap > 0 ? [tiers[0][0], "supply"] : [tiers[2][0], "demand"];
    place[field] = Number((place[field] + Math.abs(gap) * lot).toPrecision(12));
  }

  const price = random.pick(COSTS);
  const sense = random.chance(0.2) ? "max" : "min";
  const [narrow, bound, bent] = [sometimes(0, 0.3, 1), sometimes(0, 0, 0.15), sometimes(0, 0, 0.4)];
  const routes = [];
  const join = (from, to, offset = 0) => {
    const route = { from: from.name, to: to.name, cost: price(random) + offset };
    Object.assign(
      route,
      narrow("capacity", () => units(to.demand == null ? bulk : 2 * largest)),
      bent("curve", curve),
    );
    const least = consumers ? {} : bound("minimum", () => units(2));
    if (least.minimum <= Math.min(route.capacity ?? Infinity, route.curve?.limit ?? Infinity))
      route.minimum = least.minimum;
    routes.push(route);
  };
  const [density, direct] = [random.pick([0.5, 0.8, 1]), counts[1] > 0 ? random.pick([0, 0.3]) : 1];
  for (const [from, to, share] of [
    [0, 1, 1],
    [1, 2, 1],
    [0, 2, direct],
  ]) {
    for (const a of tiers[from])
      for (const b of tiers[to])
        if (random.chance(share * density)) times(random.chance(0.15) ? 2 : 1, () => join(a, b));
  }
  // Among many consumers, one would nearly always be cut off.
  if (counts[2] > 10 && random.chance(0.8))
    for (const { name } of tiers[2]) routes.push({ from: random.pick(tiers[0]).name, to: name, cost: 50 });
  // Further legs, and routes that run backwards, sideways or in a circle.
  const ends = random.pick([[], tiers[1], tiers.flat()]);
  const offset = sense === "max" ? random.pick([0, -40]) : 0;
  if (ends.length > 0)
    times(random.int(1, 3 * most), () => join(random.pick(ends), random.pick(ends), offset));
  const order = (list) => (random.chance(0.5) ? random.shuffled(list) : list);
  return { places: order(tiers.flat()), routes: order(routes), sense, lotSize: lot };
}

const FRACTIONS = [
  (random) => 100 * random.next(),
  (random) => random.int(1, 300) / 3,
  (random) => random.int(1, 300) / random.pick([3, 7, 12, 365]),
  (random) => 10 ** (7 * random.next() - 3),
  (random) => random.next() / 30_000,
];

/** Regions that each balance exactly, with few routes between them, so that rounding one quantity could lose the plan. */
export function fractionalProblem(seed) {
  const random = seeded(seed);
  const fraction = random.pick(FRACTIONS);
  const [m, n, regions] = [random.int(2, 7), random.int(2, 10), random.int(1, 3)];
  const inRegion = (i, j) => i % regions === j % regions;
  const plan = times(m, (i) =>
    times(n, (j) => (inRegion(i, j) && random.chance(0.6) ? fraction(random) : 0)),
  );
  const between = random.pick([0, 0, 0.2]);
  const cost = plan.map((row, i) =>
    row.map((x, j) => (x > 0 || random.chance(inRegion(i, j) ? 0.5 : between) ? random.int(1, 30) : null)),
  );
  const spare = random.pick([1, 1, 1, 1.25, 0.75]);
  const problem = {
    supply: plan.map((row) => spare * total(row)),
    demand: times(n, (j) => total(plan.map((row) => row[j]))),
    cost,
  };
  const tight = (share) => plan.map((row) => row.map((x) => (x > 0 && random.chance(share) ? x : null)));
  if (random.chance(0.3)) problem.capacity = tight(0.5);
  if (random.chance(0.2)) problem.minimum = tight(0.2);
  const penalty = (quantity) =>
    random.pick([
      null,
      { shape: "power", coefficient: random.pick([5, 1000]), exponent: 1, limit: quantity / 3 },
      { shape: "power", coefficient: 50 / (quantity || 1), exponent: 2 },
    ]);
  if (random.chance(0.3)) problem.supplierWarehouses = problem.supply.map(penalty);
  if (random.chance(0.3)) problem.consumerWarehouses = problem.demand.map(penalty);
  return problem;
}

/** A problem of `solve` as one of `solveNetwork`. */
export function asNetwork({ supply, demand, cost, capacity, minimum, sense, lotSize, ...stores }) {
  const side = (letter, field, quantities, warehouses) =>
    quantities.map((quantity, k) => ({
      name: letter + (k + 1),
      [field]: quantity,
      warehouse: warehouses?.[k],
    }));
  const route = (i, j) => ({
    from: `S${i + 1}`,
    to: `C${j + 1}`,
    cost: cost[i][j],
    capacity: capacity?.[i][j],
    minimum: minimum?.[i][j],
  });
  return {
    places: [
      ...side("S", "supply", supply, stores.supplierWarehouses),
      ...side("C", "demand", demand, stores.consumerWarehouses),
    ],
    routes: cost.flatMap((row, i) => row.flatMap((value, j) => (value === null ? [] : [route(i, j)]))),
    sense,
    lotSize,
  };
}
