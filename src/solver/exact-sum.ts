/**
 * The sum of the first `count` terms, as if added without rounding and rounded at the end. It overwrites them.
 *
 * Each addition's rounding error is itself a number, and is kept (Shewchuk, "Adaptive precision
 * floating-point arithmetic", 1997).
 */
export function exactSum(terms: number[] | Float64Array, count: number = terms.length): number {
  let parts = 0;
  for (let next = 0; next < count; next++) {
    let carry = terms[next];
    if (!Number.isFinite(carry)) return carry;
    let kept = 0;
    for (let k = 0; k < parts; k++) {
      const part = terms[k];
      const sum = carry + part;
      const error = Math.abs(carry) > Math.abs(part) ? part - (sum - carry) : carry - (sum - part);
      if (error !== 0) terms[kept++] = error;
      carry = sum;
    }
    terms[kept] = carry;
    parts = kept + 1;
  }
  let total = 0;
  for (let k = 0; k < parts; k++) total += terms[k];
  return total;
}
