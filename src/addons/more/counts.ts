/** A count that is too large must stay finite, since `Infinity` would say that there is no end. */
export const HUGE_COUNT = 1e300;

export function sameCount(inputCount: number): number {
  return inputCount;
}

export function product(counts: readonly number[]): number {
  if (counts.includes(0)) return 0;
  if (counts.includes(Infinity)) return Infinity;
  return counts.reduce((total, count) => Math.min(total * count, HUGE_COUNT), 1);
}

export function factorial(n: number): number {
  if (!Number.isSafeInteger(n)) return HUGE_COUNT;
  let total = 1;
  for (let i = 2; i <= n && total < HUGE_COUNT; i++) total *= i;
  return Math.min(total, HUGE_COUNT);
}

/** The ways to choose `k` of `n`. It is exact wherever it is a safe integer. */
export function binomial(n: number, k: number): number {
  if (!Number.isSafeInteger(n)) return HUGE_COUNT;
  if (k > n) return 0;
  let total = 1;
  for (let i = 1; i <= Math.min(k, n - k) && total < HUGE_COUNT; i++) {
    // In two parts, since `total * factor` may be inexact where the result is not.
    const factor = n - i + 1;
    const remainder = total % i;
    total = ((total - remainder) / i) * factor + (remainder * factor) / i;
  }
  return Math.min(total, HUGE_COUNT);
}
