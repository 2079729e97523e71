/** Other ways to the optimum, written from the model's definition. They share no code with the solver. */
import { total } from "../support/random.js";
import { FORMULAS } from "./problems.js";

export function warehouseCost(warehouse) {
  if (warehouse.shape === "formula") return FORMULAS.get(warehouse.formula);
  if (warehouse.coefficient === 0) return () => 0;
  if (warehouse.shape === "exp") return (y) => warehouse.coefficient * Math.expm1(warehouse.rate * y);
  return (y) => warehouse.coefficient * y ** warehouse.exponent;
}

/** The problem in lots, as a minimisation with every default spelled out. */
export function spellOut(problem, lot = problem.lotSize ?? 1) {
  const lots = (units) => Math.round(units / lot);
  const sign = problem.sense === "max" ? -1 : 1;
  const shortage =
    !problem.consumerWarehouses && total(problem.demand.map(lots)) > total(problem.supply.map(lots));
  const place = (warehouses, freeByDefault, barred) => (units, k) => {
    const quantity = lots(units);
    const warehouse = warehouses?.[k];
    if (barred || !warehouse)
      return { quantity, most: freeByDefault && !warehouses ? quantity : 0, cost: () => 0 };
    const cost = warehouseCost(warehouse);
    return {
      quantity,
      most: Math.min(quantity, lots(warehouse.limit ?? Infinity)),
      cost: (y) => cost(y * lot),
    };
  };
  const suppliers = problem.supply.map(place(problem.supplierWarehouses, !shortage, shortage));
  const consumers = problem.demand.map(place(problem.consumerWarehouses, shortage, false));
  const routes = problem.cost.flatMap((row, i) =>
    row.flatMap((cost, j) => {
      const most = Math.min(
        suppliers[i].quantity,
        consumers[j].quantity,
        lots(problem.capacity?.[i][j] ?? Infinity),
      );
      const least = lots(problem.minimum?.[i][j] ?? 0);
      return cost === null
        ? []
        : [{ i, j, ends: [i, suppliers.length + j], cost: sign * cost * lot, least, most }];
    }),
  );
  return { places: [...suppliers, ...consumers], routes, sign, lot, lots };
}

/** Tries every plan. Null if there is none. */
export function bruteForce(problem) {
  const { places, routes, sign } = spellOut(problem);
  const left = places.map((place) => place.quantity);
  const best = (k) => {
    if (k === routes.length)
      return total(places.map((place, p) => (left[p] <= place.most ? place.cost(left[p]) : Infinity)));
    const { ends, cost, least, most } = routes[k];
    let lowest = Infinity;
    for (let x = least; x <= Math.min(most, left[ends[0]], left[ends[1]]); x++) {
      for (const end of ends) left[end] -= x;
      lowest = Math.min(lowest, x * cost + best(k + 1));
      for (const end of ends) left[end] += x;
    }
    return lowest;
  };
  const lowest = best(0);
  return lowest === Infinity ? null : sign * lowest;
}

/**
 * The linear programme, in CPLEX's LP format, with each warehouse lot as a variable of its own.
 * `useful` can cut a place's lots short.
 */
export function linearProgramme({ places, routes }, useful = (place) => place.most) {
  const objective = ["0 nothing"];
  const bounds = ["nothing = 0"];
  const rows = places.map(() => ["nothing"]);
  const variable = (name, cost, least, most, ends) => {
    objective.push(`${cost < 0 ? "-" : "+"} ${Math.abs(cost)} ${name}`);
    bounds.push(`${least} <= ${name} <= ${most}`);
    for (const end of ends) rows[end].push(name);
  };
  routes.forEach(({ ends, cost, least, most }, k) =>
    variable(`x${k}`, cost, least, Math.max(least, most), ends),
  );
  places.forEach((place, p) => {
    const lots = useful(place, p);
    for (let y = 1; y <= lots; y++) variable(`y${p}_${y}`, place.cost(y) - place.cost(y - 1), 0, 1, [p]);
  });
  const constraints = rows.map((row, p) => `p${p}: ${row.join(" + ")} = ${places[p].quantity}`);
  return [
    "Minimize",
    `total: ${objective.join(" ")}`,
    "Subject To",
    ...constraints,
    "Bounds",
    ...bounds,
    "End",
  ].join("\n");
}

const costless = ({ places, routes }) => ({
  places: places.map((place) => ({ ...place, cost: () => 0 })),
  routes: routes.map((route) => ({ ...route, cost: 0 })),
});

/** HiGHS's optimum. Null if there is no plan. */
export function withHighs(highs, problem) {
  const spelled = spellOut(problem);
  const { Status, ObjectiveValue } = highs.solve(linearProgramme(spelled));
  if (Status === "Infeasible") return null;
  // Very steep warehouses can leave HiGHS undecided about a problem with no plan. Without costs it is sure.
  if (Status === "Unknown" && highs.solve(linearProgramme(costless(spelled))).Status === "Infeasible")
    return null;
  if (Status !== "Optimal") throw new Error(`HiGHS ended with: ${Status}`);
  return spelled.sign * ObjectiveValue;
}

/** The sum of the m + n one-constraint optima, lot by lot, when `shareOf(i, j)` is the supplier's coefficient. */
export function boundOfSplit(problem, shareOf) {
  const { places, routes, sign, lot } = spellOut(problem);
  // A lot whose cost overflows is in no optimum, and would upset the sorting.
  const offered = places.map((place) =>
    Array.from({ length: place.most }, (_, y) => place.cost(y + 1) - place.cost(y)).filter(Number.isFinite),
  );
  const left = places.map((place) => place.quantity);
  let bound = 0;
  for (const { ends, cost, least } of routes) {
    bound += least * cost;
    for (const end of ends) left[end] -= least;
  }
  for (const { i, j, ends, cost, least, most } of routes) {
    const share = sign * shareOf(i, j) * lot;
    for (let x = 0; x < Math.min(most - least, left[ends[0]], left[ends[1]]); x++) {
      offered[ends[0]].push(share);
      offered[ends[1]].push(cost - share);
    }
  }
  return (
    sign * (bound + total(offered.map((prices, p) => total(prices.sort((a, b) => a - b).slice(0, left[p])))))
  );
}
