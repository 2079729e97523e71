/** A column's roles, in a planner's words. */
import type { Role } from "../../../model/model";

const ROLES: Record<Role, [label: string, hint: string]> = {
  RouteFrom: ["From", "Where the route starts"],
  RouteTo: ["To", "Where the route ends"],
  RouteCost: ["Cost per unit", "Paid for each unit shipped"],
  RouteCapacity: ["At most", "The most units it can carry"],
  RouteMinimum: ["At least", "The least units it must carry"],
  RouteMinimumIfUsed: ["At least, if used", "It carries nothing, or at least this"],
  RouteFixedCost: ["Fixed cost", "Paid once if the route is used"],
  RouteCarrier: ["Carrier or mode", "Tells routes on one lane apart"],
  RouteCurve: ["Rising cost", "A formula of the quantity y"],
  CurrentPlan: ["Shipped today", "To compare the plan with"],
  Supply: ["Supply", "What the supplier has"],
  Demand: ["Demand", "What the consumer needs"],
  SupplierNames: ["Supplier", "Its name or code"],
  ConsumerNames: ["Consumer", "Its name or code"],
};

export function describeRole(role: Role | null, maximises: boolean): [label: string, hint: string] {
  if (role === null) return ["Not used", "It has no bearing on the plan"];
  return role === "RouteCost" && maximises ? ["Profit per unit", "Earned on each unit shipped"] : ROLES[role];
}
