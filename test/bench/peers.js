/** The solvers that ours is timed against. Each gives `{ total, times }`. */
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { linearProgramme, spellOut } from "../solver/oracles.js";
import { total } from "../support/random.js";

/**
 * With equal totals, a lot in a supplier's warehouse is matched by one in a consumer's. So a lot that costs more
 * than the dearest route can never pay: shipping it instead would be cheaper.
 */
function payingLots({ routes }) {
  const dearest = routes.reduce((most, route) => Math.max(most, route.cost), 0);
  return (place) => {
    let lots = 0;
    while (lots < place.most && place.cost(lots + 1) - place.cost(lots) <= dearest) lots++;
    return lots;
  };
}

/** A problem with equal totals and no warehouses needs no warehouse arcs at all. */
const usefulLots = (problem, spelled) => (problem.supplierWarehouses ? payingLots(spelled) : () => 0);

/** The last node takes what is not shipped. An arc is a tail, a head, a capacity (−1 for none) and a cost. */
function gridFlow(problem) {
  const { supply, demand, cost, capacity } = problem;
  const [m, store] = [supply.length, supply.length + demand.length];
  const arcs = [];
  cost.forEach((row, i) =>
    row.forEach((c, j) => c !== null && arcs.push(i, m + j, capacity?.[i][j] ?? -1, c)),
  );
  const spare = total(supply) - total(demand);
  if (problem.supplierWarehouses) {
    const spelled = spellOut(problem);
    const useful = payingLots(spelled);
    spelled.places.forEach((place, p) => {
      for (let y = useful(place); y > 0; y--)
        arcs.push(...(p < m ? [p, store] : [store, p]), 1, place.cost(y) - place.cost(y - 1));
    });
  } else if (spare > 0) supply.forEach((_, i) => arcs.push(i, store, -1, 0));
  return { supplies: [...supply, ...demand.map((units) => -units), -spare], arcs };
}

/** The same for suppliers, consumers and depots with linear costs. A depot's way out is a node of its own. */
function networkFlow({ places, routes }) {
  const supplies = places.map(({ supply = 0, demand = 0 }) => supply - demand);
  const store = supplies.push(-total(supplies)) - 1;
  const arcs = [];
  const nodes = new Map(
    places.map(({ name, supply, demand, capacity, unitCost }, p) => {
      if (supply !== undefined && supplies[store] < 0) arcs.push(p, store, -1, 0);
      if ((supply ?? demand) !== undefined) return [name, { in: p, out: p }];
      arcs.push(p, supplies.length, capacity, unitCost);
      return [name, { in: p, out: supplies.push(0) - 1 }];
    }),
  );
  for (const { from, to, cost } of routes) arcs.push(nodes.get(from).out, nodes.get(to).in, -1, cost);
  return { supplies, arcs };
}

/** Null if LEMON or a C++ compiler is missing. Its total is undefined where no plan exists. */
export function lemonIn(folder) {
  const [program, network] = [join(folder, "lemon"), join(folder, "network")];
  const source = fileURLToPath(new URL("lemon.cpp", import.meta.url));
  if (spawnSync("g++", ["-O3", "-DNDEBUG", "-std=c++17", source, "-o", program]).status !== 0) return null;

  return (problem) => {
    const { supplies, arcs } = problem.places ? networkFlow(problem) : gridFlow(problem);
    writeFileSync(network, Float64Array.from([supplies.length, arcs.length / 4].concat(supplies, arcs)));
    const [found, ...times] = execFileSync(program, [network], { encoding: "utf8" }).trim().split("\n");
    return { total: found === "none" ? undefined : Number(found), times: times.map(Number) };
  };
}

/** The time includes reading the LP text, which is the package's way in, but not writing that text. */
export function timeHighs(highs, problem) {
  const spelled = spellOut(problem);
  const text = linearProgramme(spelled, usefulLots(problem, spelled));
  const start = performance.now();
  const { ObjectiveValue } = highs.solve(text);
  return { total: ObjectiveValue, times: [performance.now() - start] };
}
