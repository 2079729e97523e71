/** The warehouse form's fields, and the warehouse and curve that they make. */
import type { Warehouse } from "../../solver/types";
import { warehouseCurve } from "../../solver/costs/read-curve";

export const FIELDS = {
  unitCost: "Cost per unit",
  firstUnits: "For the first (units)",
  laterCost: "Then, per unit",
  coefficient: "Coefficient",
  exponent: "Exponent",
  rate: "Rate",
  formula: "Cost of volume y",
  limit: "Most it can hold",
};
export type FieldName = keyof typeof FIELDS;

export const KINDS = {
  flat: { name: "The same for every unit", fields: ["unitCost"] },
  tiered: { name: "Dearer above a volume", fields: ["unitCost", "firstUnits", "laterCost"] },
  power: { name: "Power: coefficient × y ^ exponent", fields: ["coefficient", "exponent"] },
  exp: { name: "Exponential: coefficient × (e ^ (rate × y) − 1)", fields: ["coefficient", "rate"] },
  formula: { name: "A formula of my own", fields: ["formula"] },
} satisfies Record<string, { name: string; fields: FieldName[] }>;

/** What the user has typed. Numbers are as a number field gives them: with a decimal point, or "". */
export type Draft = Record<FieldName, string> & { kind: keyof typeof KINDS };

export const FIRST_DRAFT: Draft = {
  kind: "flat",
  unitCost: "1",
  firstUnits: "100",
  laterCost: "3",
  coefficient: "1",
  exponent: "2",
  rate: "0.1",
  formula: "2*y + 3*MAX(0, y-100)",
  limit: "",
};

export type Checked =
  | { warehouse: Warehouse; points: [volume: number, cost: number][] }
  | { problem: string; field: FieldName | null };

const PLOT_STEPS = 60;

function fieldProblem(draft: Draft, field: FieldName): string | null {
  const text = draft[field].trim();
  if (field === "formula") return text === "" ? "Type a formula, such as 2*y." : null;
  if (field === "limit" && text === "") return null;
  const least = field === "exponent" ? 1 : 0;
  if (text === "" || !Number.isFinite(Number(text)) || Number(text) < least)
    return `Type a number, ${least} or more.`;
  const discount = field === "laterCost" && Number(text) < Number(draft.unitCost);
  return discount
    ? "It must be at least the first cost: a volume discount cannot be solved with proof."
    : null;
}

function costOf(draft: Draft): Warehouse {
  const value = (field: FieldName): number => Number(draft[field]);
  switch (draft.kind) {
    case "flat":
      return { shape: "power", coefficient: value("unitCost"), exponent: 1 };
    case "tiered": {
      // The three numbers stand in the formula as typed, so that they are easy to change in the cell.
      const [first, units, later] = KINDS.tiered.fields.map(value);
      return { shape: "formula", formula: `${first}*MIN(y, ${units}) + ${later}*MAX(0, y-${units})` };
    }
    case "power":
      return { shape: "power", coefficient: value("coefficient"), exponent: value("exponent") };
    case "exp":
      return { shape: "exp", coefficient: value("coefficient"), rate: value("rate") };
    case "formula":
      return { shape: "formula", formula: draft.formula.trim() };
  }
}

/** The warehouse with its curve up to `usualVolume`, or up to its limit; or what stands in the way. */
export function checkDraft(draft: Draft, usualVolume: number): Checked {
  for (const field of [...KINDS[draft.kind].fields, "limit" as const]) {
    const problem = fieldProblem(draft, field);
    if (problem) return { problem, field };
  }
  const limit = draft.limit.trim() === "" ? null : Number(draft.limit);
  const warehouse = limit === null ? costOf(draft) : { ...costOf(draft), limit };
  const upTo = limit ?? Math.max(usualVolume, draft.kind === "tiered" ? 2 * Number(draft.firstUnits) : 0);
  const curve = warehouseCurve(warehouse, upTo);
  if ("problem" in curve)
    return { problem: curve.problem, field: draft.kind === "formula" ? "formula" : null };

  const volumes = Array.from(
    { length: upTo > 0 ? PLOT_STEPS + 1 : 1 },
    (_, step) => (upTo * step) / PLOT_STEPS,
  );
  const points = volumes.map((volume): [number, number] => [volume, curve.cost(volume)]);
  // A steep exponential outgrows any number; the plot stops there.
  return { warehouse, points: points.filter(([, cost]) => cost < 1e300) };
}
