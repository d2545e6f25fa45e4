import type { Accumulator, Aggregator } from '../reports/types';
import { checkRoom } from '../values/limits';
import { checkNumber } from '../values/must-be';
import { checkGap, selectorArg } from './arguments';
import { leastFrom, placeAt } from './selection';
import type { OrGap, Picker } from './types';

function between(lower: number, upper: number, share: number): number {
  const distance = upper - lower;
  // The first form is exact for equal values, and the second survives an infinite distance.
  return Number.isFinite(distance) ? lower + distance * share : lower * (1 - share) + upper * share;
}

class Percentile implements Accumulator<unknown, number | undefined> {
  private readonly values: number[] = [];
  private hasNaN = false;

  constructor(
    private readonly name: string,
    private readonly fraction: number,
  ) {}

  add(value: unknown): void {
    if (typeof value !== 'number') return checkGap(this.name, value);
    if (Number.isNaN(value)) this.hasNaN = true;
    checkRoom(this.name, this.values.length);
    this.values.push(value);
  }

  result(): number | undefined {
    const { values } = this;
    if (values.length === 0) return undefined;
    if (this.hasNaN) return NaN;
    const position = this.fraction * (values.length - 1);
    const below = Math.floor(position);
    placeAt(values, below);
    return position === below ? values[below] : between(values[below], leastFrom(values, below + 1), position - below);
  }
}

/**
 * Gives the middle number, or the mean of the middle two, passing over null and undefined, or `undefined` if there is none.
 *
 * Cost: holds every number, and selects in O(n) without a sort.
 * @example
 * from([4, 1, null, 2, 9]).summarize(median((n) => n)); // => 3
 */
export function median<T>(selector: Picker<T, OrGap<number>>): Aggregator<T, number | undefined> {
  return { select: selectorArg('median', selector), start: () => new Percentile('median', 0.5) };
}

/**
 * Gives the number at a fraction from 0 to 1 of the way through the sorted numbers, interpolated as by `percentile_cont`.
 *
 * Cost: holds every number, and selects in O(n) without a sort.
 * @example
 * from([10, 30, 20]).summarize(percentile((n) => n, 0.75)); // => 25
 */
export function percentile<T>(selector: Picker<T, OrGap<number>>, fraction: number): Aggregator<T, number | undefined> {
  const select = selectorArg('percentile', selector);
  checkNumber('percentile', fraction, 'the fraction', 'a number from 0 to 1, such as 0.95', (n) => n >= 0 && n <= 1);
  return { select, start: () => new Percentile('percentile', fraction) };
}
