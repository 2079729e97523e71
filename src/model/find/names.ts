/** Which of a workbook's names stand for which input. */
import type { InputName } from "../model";
import type { NameInfo, Outline } from "../../workbook/source";

/** Singular spellings in lower case, the canonical one first. */
const SPELLINGS: Record<InputName, string[]> = {
  Supply: ["supply"],
  Demand: ["demand"],
  Cost: ["cost", "unitcost"],
  Routes: ["route"],
  SupplierWarehouses: ["supplierwarehouse", "supplierswarehouse"],
  ConsumerWarehouses: ["consumerwarehouse", "consumerswarehouse"],
  RouteCapacity: ["routecapacity"],
  RouteMinimum: ["routeminimum", "routeminima"],
  RouteFrom: ["routefrom"],
  RouteTo: ["routeto"],
  RouteCost: ["routecost"],
  RouteCarrier: ["routecarrier", "routemode"],
  RouteCurve: ["routecurve"],
  RouteFixedCost: ["routefixedcost"],
  RouteMinimumIfUsed: ["routeminimumifused"],
  KeepOnly: ["keeponly"],
  IgnoreColumns: ["ignorecolumn"],
  Depots: ["depot"],
  InboundCost: ["inboundcost"],
  OutboundCost: ["outboundcost"],
  SupplierUnitCost: ["supplierunitcost"],
  SupplierFixedCost: ["supplierfixedcost"],
  MaxOpen: ["maxopen"],
  SingleSource: ["singlesource"],
  CurrentPlan: ["currentplan"],
  SupplierNames: ["suppliername"],
  ConsumerNames: ["consumername"],
  Objective: ["objective"],
  LotSize: ["lotsize"],
  SuppliersIn: ["supplierin", "suppliersin"],
};

export const INPUT_NAMES = Object.keys(SPELLINGS) as InputName[];

/** The names that a workbook cannot be using for something else. Any other gives way if its cells do not fit. */
export const RESERVED: InputName[] = [
  "Supply",
  "Demand",
  "Cost",
  "Routes",
  "SupplierWarehouses",
  "ConsumerWarehouses",
  "RouteCapacity",
  "RouteMinimum",
  "SupplierNames",
  "ConsumerNames",
  "Objective",
  "LotSize",
  "SuppliersIn",
];

/** Excel's "Create from Selection" writes the header "Unit cost" as Unit_cost. */
function singular(text: string): string {
  return text.toLowerCase().replaceAll("_", "").replace(/ies$/, "y").replace(/s$/, "");
}

/** The input that a name stands for, in any letter case, singular or plural. */
export function inputNameOf(text: string): InputName | null {
  const spelling = singular(text);
  return INPUT_NAMES.find((input) => SPELLINGS[input].includes(spelling)) ?? null;
}

/** The quantities, and the costs in any of their forms. */
export const MAIN_INPUTS: InputName[] = [
  "Supply",
  "Demand",
  "Cost",
  "Routes",
  "RouteCost",
  "InboundCost",
  "OutboundCost",
];

/** Sheets and names are the same whatever their letter case. */
export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** Every name for an input, in any scope. */
export function namesFor(outline: Outline, input: InputName): NameInfo[] {
  return outline.names.filter(({ name }) => inputNameOf(name) === input);
}

/** A sheet with a Supply of its own that is not the one in use, such as an inserted example, lends no names. */
function hasOtherModel(outline: Outline, sheet: string | null): boolean {
  const hasSupply = namesFor(outline, "Supply").some(({ scope }) => scope === sheet);
  return hasSupply && pickName(outline, "Supply")?.scope !== sheet;
}

function hasCosts(outline: Outline, scope: string | null): boolean {
  const inputs: InputName[] = ["Cost", "Routes", "RouteCost", "RouteFrom", "RouteTo", "InboundCost"];
  return inputs.some((input) => namesFor(outline, input).some((name) => name.scope === scope));
}

/**
 * The names for an input in the scope that wins: the active sheet, then the workbook, then the only sheet
 * that has one. There are several when it is spelt in more than one way; the canonical spelling is first.
 */
export function winningNames(outline: Outline, input: InputName): NameInfo[] {
  const all = namesFor(outline, input);
  const active = all.filter(({ scope }) => scope !== null && sameName(scope, outline.activeSheet));
  const global = all.filter(({ scope }) => scope === null);
  const home = RESERVED.includes(input) ? undefined : pickName(outline, "Supply")?.scope;
  // What the user answered for one model must not reach a sheet that has its own.
  if (home && hasCosts(outline, home) && all.some(({ scope }) => scope !== home && hasCosts(outline, scope)))
    return active.length > 0 ? active : all.filter(({ scope }) => scope === home);
  const alone = new Set(all.map(({ scope }) => scope)).size === 1;
  const onlySheet = alone && (input === "Supply" || !hasOtherModel(outline, all[0].scope)) ? all : [];
  const rank = ({ name }: NameInfo): number => (sameName(name, input) ? 0 : 1);
  return ([active, global].find((names) => names.length > 0) ?? onlySheet).sort((a, b) => rank(a) - rank(b));
}

/** The name that gives an input, if there is one. */
export function pickName(outline: Outline, input: InputName): NameInfo | null {
  return winningNames(outline, input)[0] ?? null;
}
