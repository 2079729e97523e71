/** The solvers that ours is timed against. Each gives `{ total, times }`. */
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { linearProgramme, spellOut } from "../solver/oracles.js";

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

/** Null if LEMON or a C++ compiler is missing. */
export function lemonIn(folder) {
  const [program, network] = [join(folder, "lemon"), join(folder, "network")];
  const source = fileURLToPath(new URL("lemon.cpp", import.meta.url));
  if (spawnSync("g++", ["-O3", "-DNDEBUG", "-std=c++17", source, "-o", program]).status !== 0) return null;

  return (problem, runs) => {
    const spelled = spellOut(problem);
    const { places, routes } = spelled;
    const hub = places.length;
    const m = problem.supply.length;
    const useful = usefulLots(problem, spelled);
    const arcs = [];
    for (const { ends, cost } of routes) arcs.push(...ends, -1, cost);
    places.forEach((place, p) => {
      for (let y = useful(place); y > 0; y--)
        arcs.push(...(p < m ? [p, hub] : [hub, p]), 1, place.cost(y) - place.cost(y - 1));
    });
    const supplies = places.map((place, p) => (p < m ? place.quantity : -place.quantity));
    writeFileSync(network, Float64Array.from([hub + 1, arcs.length / 4, ...supplies, 0].concat(arcs)));
    const [total, ...times] = execFileSync(program, [network, runs], { encoding: "utf8" })
      .trim()
      .split("\n")
      .map(Number);
    return { total, times };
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
