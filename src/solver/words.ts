/** Numbers and names as they appear in messages. */
import type { FlatNetwork } from "./network";
import type { Options, Side } from "./types";

/** By the most decimals shown. Making a format takes far longer than using one. */
const formats: Intl.NumberFormat[] = [];

export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value)) return String(value);
  if (size >= 1e16 || (size > 0 && size < 1e-6)) return Number(value.toPrecision(7)).toExponential();
  const decimals = size >= 1e9 ? 2 : 6;
  formats[decimals] ??= new Intl.NumberFormat("en-US", { maximumFractionDigits: decimals });
  return formats[decimals].format(value + 0);
}

/** "A", "A and B", "A, B and 3 more". */
export function listNames(names: string[], max = 6, joint: "and" | "or" = "and"): string {
  const shown =
    names.length > max ? [...names.slice(0, max), `${formatNumber(names.length - max)} more`] : names;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(", ")} ${joint} ${shown[shown.length - 1]}`
    : shown.join("");
}

export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function placeName(options: Options, side: Side, index: number): string {
  return side === "supplier"
    ? (options.supplierNames?.[index] ?? `S${index + 1}`)
    : (options.consumerNames?.[index] ?? `C${index + 1}`);
}

export function routeName({ places, routes }: FlatNetwork, route: number): string {
  return `${places[routes.from[route]].name} to ${places[routes.to[route]].name}`;
}

/** Whatever a caller passed, short enough to quote. */
export function describeValue(value: unknown): string {
  if (typeof value === "number") return formatNumber(value);
  if (typeof value === "string") return `"${value.length > 40 ? `${value.slice(0, 40)}…` : value}"`;
  if (value === undefined) return "missing";
  if (value === null || typeof value === "boolean") return String(value);
  return Array.isArray(value) ? "a list" : `of type ${typeof value}`;
}
