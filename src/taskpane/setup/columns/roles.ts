/** A column's roles, in a planner's words. */
import type { ColumnView, Role } from "../../../model/model";

const ROLES: Record<Role, [label: string, hint: string]> = {
  RouteFrom: ["From", "Where the route starts"],
  RouteTo: ["To", "Where the route ends"],
  RouteCost: ["Cost per unit", "Paid for each unit shipped"],
  RouteCapacity: ["At most", "The most units it can carry"],
  RouteMinimum: ["At least", "The least units it must carry"],
  RouteMinimumIfUsed: ["At least, if used", "It carries nothing, or at least this"],
  RouteFixedCost: ["Fixed cost", "Paid once if the route is used"],
  RouteCarrier: ["Carrier", "Or mode: tells parallel routes apart"],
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

const LABELS: Role[] = ["RouteFrom", "RouteTo", "RouteCarrier", "SupplierNames", "ConsumerNames"];

/** "Not used" comes first. Whole numbers may be codes, but are likelier amounts. */
export function inMenuOrder({ options }: ColumnView): ColumnView["options"] {
  const isNumeric = options.some(({ role }) => role === "Supply" || role === "Demand");
  const rank = (role: Role | null): number =>
    role === null ? 0 : isNumeric && LABELS.includes(role) ? 2 : 1;
  return [...options].sort((a, b) => rank(a.role) - rank(b.role));
}
