/** The total by kind of cost. */
import type { Part } from "./digest";
import type { Plan } from "./plan";

/** Transport, and each other kind that the model has, even where it comes to 0. */
export function partsOf(plan: Plan): Part[] {
  const { parts, fixedTotal, solverCells } = plan.solution;
  const charges = ({ first, names }: Plan["depots"]): boolean =>
    plan.places.slice(first, first + names.length).some(({ unitCost, curve }) => unitCost || curve);
  const cost = (name: string, amount: number, stated: boolean): Part[] =>
    stated || amount !== 0 ? [{ name, amount, subtracted: plan.sense === "max" }] : [];
  const other = solverCells?.otherTotal ?? 0;
  return [
    { name: `Transport ${plan.words.value}`, amount: parts.transport, subtracted: false },
    ...cost("Route curve cost", parts.routeCurves, !!plan.routes.curves?.size),
    ...cost("Production cost", parts.production, charges(plan.suppliers)),
    ...cost("Handling cost", parts.handling, charges(plan.depots)),
    ...cost(
      "Fixed cost",
      fixedTotal ?? 0,
      plan.places.some(({ fixedCost }) => fixedCost),
    ),
    ...cost("Warehouse cost", parts.warehouses, plan.hasWarehouses),
    ...(other === 0 ? [] : [{ name: "Rest of Solver's objective", amount: other, subtracted: false }]),
  ];
}
