/** The slowest kinds of problem that we know of. Each gives the arguments of `solve` or `solveNetwork`. */
import { family } from "./families.js";
import { nearestSuppliers } from "./networks.js";

const onMap = (m, n) => family({ m, n, costs: "map" });

/** Only a quarter of the suppliers keep their cost to half of the consumers, which is too few. */
function cutOff(problem, instead) {
  const [m, n] = [problem.supply.length, problem.demand.length];
  const cost = problem.cost.map((row, i) =>
    row.map((value, j) => (i > m / 4 && j < n / 2 ? instead : value)),
  );
  return { ...problem, cost };
}

export const HARD = {
  "1000 × 1000, a cost of 1e30 that must be used": () => [cutOff(onMap(1000, 1000), 1e30)],
  "1000 × 1000, every route limited to 1": () => {
    const problem = onMap(1000, 1000);
    return [{ ...problem, capacity: problem.cost.map((row) => row.map(() => 1)) }];
  },
  "200 × 5000, no plan exists": () => [cutOff(onMap(200, 5000), null)],
  "10 × 500,000": () => [onMap(10, 500_000)],
  "10 × 20,000, with the steps": () => [onMap(10, 20_000), { steps: true }],
  "3,000 × 3,000, 20 nearest, a curve on every route": () => {
    const { places, routes } = nearestSuppliers(3000, 3000, 20, 0);
    const curve = { shape: "power", coefficient: 0.3, exponent: 2 };
    return [{ places, routes: routes.map((route) => ({ ...route, curve })) }];
  },
};
