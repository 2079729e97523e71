/** Random networks, written out in random layouts, against HiGHS on the network itself. */
import loadHighs from "highs";
import { expect, test } from "vitest";
import { solveModel } from "../../../src/solution/solve-model";
import { seeded, times, total } from "../../support/random";
import { readBook } from "../../support/workbooks";
import { writeOut } from "./layouts";

const ROUNDS = Number(process.env.SOLVER_ROUNDS ?? 150);
const highs = await loadHighs();

/** A place's `limits` are on what it ships, or for a consumer and a depot on what it keeps. */
function randomNetwork(random) {
  const part = random.pick([1, 1, 1, 0.25, 0.1]);
  const group = (stem, count, limits) =>
    times(count, (k) => ({ name: `${stem}${"abcde"[k]}n`, limits: limits() }));
  const amount = (low, high) => Number((random.int(low / part, high / part) * part).toFixed(2));
  const [gives, takes] = [
    random.pick(["<=", "<=", "<=", "<=", "=", ">="]),
    random.pick([">=", ">=", "=", "=", "<="]),
  ];
  const suppliers = group("Orl", random.int(2, 4), () => [
    [gives, amount(40, 90)],
    ...(gives === "<=" && random.chance(0.15) ? [[">=", amount(1, 20)]] : []),
  ]);
  const consumers = group("Mil", random.int(2, 5), () => [
    [takes, amount(5, 35)],
    ...(takes === ">=" && random.chance(0.15) ? [["<=", amount(35, 50)]] : []),
  ]);
  const depots = group("Ver", random.pick([0, 0, 2, 3]), () => [[random.pick(["=", "=", "=", ">="]), 0]]);
  for (const depot of depots) if (random.chance(0.4)) depot.capacity = amount(20, 90);
  const legs =
    depots.length === 0
      ? [[suppliers, consumers]]
      : [[suppliers, depots], [depots, consumers], ...(random.chance(0.4) ? [[suppliers, consumers]] : [])];
  const lowest = random.pick([1, 1, 1, -3]);
  const routes = legs.flatMap(([starts, ends]) =>
    starts.flatMap((from) =>
      ends.map((to) => ({
        from,
        to,
        cost: random.int(lowest * 4, 80) / 4,
        present: random.int(0, 9),
        ...(random.chance(0.1) && {
          limit: random.pick([
            ["<=", amount(0, 20)],
            [">=", amount(0, 4)],
          ]),
        }),
      })),
    ),
  );
  const sideRule = random.chance(0.2) && {
    routes: [routes[0], routes.at(-1)],
    weights: [1, random.int(1, 3)],
    most: amount(5, 30),
  };
  return {
    suppliers,
    consumers,
    depots,
    legs,
    routes,
    sideRule,
    isWhole: random.chance(0.2),
    constant: random.pick([0, 0, 120]),
    sense: random.chance(0.2) ? "max" : "min",
  };
}

function optimumOf({ suppliers, consumers, depots, routes, sideRule, isWhole, constant, sense }) {
  const sum = (weight) =>
    routes.map((route, k) => `${weight(route) < 0 ? "-" : "+"} ${Math.abs(weight(route))} x${k}`).join(" ");
  const kept = (place) => (route) => Number(route.to === place) - Number(route.from === place);
  const rows = [
    ...suppliers.flatMap((place) =>
      place.limits.map((limit) => `${sum((route) => Number(route.from === place))} ${limit.join(" ")}`),
    ),
    ...[...consumers, ...depots].flatMap((place) =>
      place.limits.map((limit) => `${sum(kept(place))} ${limit.join(" ")}`),
    ),
    ...depots
      .filter(({ capacity }) => capacity)
      .map((place) => `${sum((route) => Number(route.from === place))} <= ${place.capacity}`),
    ...routes.flatMap(({ limit }, k) => (limit ? `x${k} ${limit.join(" ")}` : [])),
    ...(sideRule
      ? [`${sum((route) => sideRule.weights[sideRule.routes.indexOf(route)] ?? 0)} <= ${sideRule.most}`]
      : []),
  ];
  const whole = isWhole ? `General\n${routes.map((_, k) => `x${k}`).join(" ")}\n` : "";
  const text = `${sense}\n ${sum(({ cost }) => cost)}\nSubject To\n${rows.map((row, k) => `r${k}: ${row}`).join("\n")}\n${whole}End`;
  const result = highs.solve(text, { output_flag: false, mip_rel_gap: 0 });
  return result.Status === "Optimal" ? result.ObjectiveValue + constant : null;
}

test("random networks in random layouts come back with their optimum, their labels and their direction", async () => {
  const counts = { solved: 0, pure: 0, loosened: 0 };
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const random = seeded(seed);
    const network = randomNetwork(random);
    const { layout, book } = writeOut(network, random);
    const about = `seed ${seed}, ${layout}`;
    const { model, faults } = await readBook(book);
    expect(faults, about).toBeUndefined();
    for (const side of ["suppliers", "consumers", "depots"])
      expect([...model[side]].sort(), about).toEqual(network[side].map(({ name }) => name));
    expect(model.warnings, about).toEqual([]);
    expect(total([...model.currentPlan.flows]), about).toBe(
      total(network.routes.map(({ present }) => present)),
    );

    const [solution, optimum] = [await solveModel(model), optimumOf(network)];
    expect(solution.status === "optimal", about).toBe(optimum !== null);
    if (optimum === null) continue;
    expect(solution.total, about).toBeCloseTo(optimum, 5);
    const isUnbounded =
      network.suppliers[0].limits[0][0] === ">=" &&
      (network.sense === "max" || network.routes.some(({ cost }) => cost < 0));
    if (!network.sideRule && !isUnbounded) expect(solution.search, about).toBeNull();
    counts.solved++;
    counts.pure += Number(solution.search === null);
    counts.loosened += Number(solution.search === null && model.solverModel.loosened.size > 0);
  }
  expect(counts.solved).toBeGreaterThan(ROUNDS / 2);
  expect(counts.solved - counts.pure).toBeGreaterThan(ROUNDS / 20);
  expect(counts.loosened).toBeGreaterThan(ROUNDS / 20);
}, 600_000);
