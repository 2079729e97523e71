/**
 * Arithmetic on a value together with its change over a step of the volume.
 *
 * The solver works with the cost of one more lot. Taken as f(y + 1) − f(y), that would lose all its digits
 * at large volumes, so each operation carries the change itself.
 */

export interface Span {
  value: number;
  change: number;
}

export const constant = (value: number): Span => ({ value, change: 0 });

export const negate = (a: Span): Span => ({ value: -a.value, change: -a.change });

export const add = (a: Span, b: Span): Span => ({ value: a.value + b.value, change: a.change + b.change });

export function multiply(a: Span, b: Span): Span {
  return { value: a.value * b.value, change: a.change * (b.value + b.change) + a.value * b.change };
}

export function divide(a: Span, b: Span): Span {
  const value = b.value === 0 ? NaN : a.value / b.value;
  const end = b.value + b.change;
  return { value, change: end === 0 ? NaN : (a.change - value * b.change) / end };
}

export function exp(a: Span): Span {
  const value = Math.exp(a.value);
  return {
    value,
    change: a.change > 1 ? Math.exp(a.value + a.change) - value : value * Math.expm1(a.change),
  };
}

export function ln(a: Span): Span {
  const defined = a.value > 0 && a.value + a.change > 0;
  return {
    value: a.value > 0 ? Math.log(a.value) : NaN,
    change: defined ? Math.log1p(a.change / a.value) : NaN,
  };
}

/** (base + step)^exponent − base^exponent. */
export function powerChange(base: number, step: number, exponent: number): number {
  if (exponent === 1 || step === 0) return step;
  if (exponent === 2) return step * (2 * base + step);
  if (exponent === 3) return step * (3 * base * (base + step) + step * step);
  const growth = exponent * Math.log1p(step / base);
  if (Math.abs(growth) < 1) return base ** exponent * Math.expm1(growth);
  return raise(base + step, exponent) - raise(base, exponent);
}

export function power(a: Span, b: Span): Span {
  const value = raise(a.value, b.value);
  if (b.change === 0) return { value, change: powerChange(a.value, a.change, b.value) };
  const change = exp(multiply(b, ln(a))).change;
  if (!Number.isNaN(change)) return { value, change };
  return { value, change: raise(a.value + a.change, b.value + b.change) - value };
}

export function max(a: Span, b: Span): Span {
  const [leader, other] = a.value >= b.value ? [a, b] : [b, a];
  const overtaking = other.change - (leader.value - other.value);
  return { value: Math.max(a.value, b.value), change: Math.max(leader.change, overtaking) };
}

export const min = (a: Span, b: Span): Span => negate(max(negate(a), negate(b)));

/** As in Excel, 0 to a negative power is an error. */
function raise(base: number, exponent: number): number {
  return base === 0 && exponent < 0 ? NaN : base ** exponent;
}
