import { awaitedArg } from '../arguments/callbacks';
import type { KeySelector } from '../plan/callbacks';
import { checkGap } from '../reports/checks';
import type { Accumulator, Aggregator } from '../reports/types';
import type { Maybe } from '../values/kinds';

/** Welford's method, on distances from the first value, so that large values leave the mean its precision. */
class Variance implements Accumulator<unknown, number | undefined> {
  private count = 0;
  private origin = 0;
  /** Measured from `origin`. */
  private mean = 0;
  /** The sum of the squared distances from the mean. */
  private squares = 0;

  constructor(private readonly name: string) {}

  add(value: unknown): void {
    if (typeof value !== 'number') return checkGap(this.name, value);
    if (this.count === 0) this.origin = value;
    this.count++;
    const shifted = value - this.origin;
    const distance = shifted - this.mean;
    this.mean += distance / this.count;
    this.squares += distance * (shifted - this.mean);
  }

  result(): number | undefined {
    return this.count < 2 ? undefined : this.squares / (this.count - 1);
  }

  merge(later: Variance): void {
    if (later.count === 0) return;
    if (this.count === 0) this.origin = later.origin;
    const distance = later.origin - this.origin + (later.mean - this.mean);
    const laterShare = later.count / (this.count + later.count);
    this.squares += later.squares + this.count * laterShare * distance * distance;
    this.mean += distance * laterShare;
    this.count += later.count;
  }
}

class StandardDeviation extends Variance {
  override result(): number | undefined {
    const squared = super.result();
    return squared === undefined ? undefined : Math.sqrt(squared);
  }
}

/**
 * Gives the variance of a sample, passing over null and undefined, or `undefined` for fewer than two numbers.
 *
 * Cost: holds four numbers.
 * @example
 * from([1e12 + 1, 1e12 + 3, 1e12 + 5]).summarize(variance((n) => n)); // => 4
 */
export function variance<T>(selector: KeySelector<T, Maybe<number>>): Aggregator<T, number | undefined> {
  return { select: awaitedArg('variance', selector), start: () => new Variance('variance') };
}

/**
 * Gives the standard deviation of a sample, passing over null and undefined, or `undefined` for fewer than two numbers.
 *
 * Cost: holds four numbers.
 * @example
 * from([1, 3, 5]).summarize(standardDeviation((n) => n)); // => 2
 */
export function standardDeviation<T>(selector: KeySelector<T, Maybe<number>>): Aggregator<T, number | undefined> {
  const select = awaitedArg('standardDeviation', selector);
  return { select, start: () => new StandardDeviation('standardDeviation') };
}
