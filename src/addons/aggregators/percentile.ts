import { RingBuffer } from '../../base/collections/ring-buffer';
import type { Fields, Maybe } from '../../base/values/kinds';
import { checkRoom } from '../../base/values/limits';
import { KeyOrder } from '../../base/values/order';
import { afterFirst, flagArg, isOptions, optionsAfter, withSelectorPlace } from '../../operators/arguments/aggregators';
import { comparerArg, valueSelectorArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { numberArg } from '../../operators/arguments/numbers';
import { checkGap } from '../../operators/reports/checks';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { askedBothWays, DiscretePercentile } from './discrete-percentile';
import { labelled } from './labelled';
import { leastFrom, placeAt, removeFrom } from './selection';
import type { SlidingAccumulator } from './sliding';
import { SplitValues } from './split-values';
import type { DiscreteOptions, PercentileOptions } from './types';

/** Up to this many numbers, selecting anew for each result is cheaper than keeping them in order. */
const FEW = 24;

function between(lower: number, upper: number, share: number): number {
  const distance = upper - lower;
  // The first form is exact for equal values, and the second survives an infinite distance.
  return Number.isFinite(distance) ? lower + distance * share : lower * (1 - share) + upper * share;
}

/** Selects from a plain list for one result, and keeps the numbers in order once it is asked again. */
class Percentile implements Accumulator<unknown, number | undefined> {
  /** Every number but NaN. */
  protected numbers: number[] | SplitValues<number> = [];
  protected counted = 0;
  protected nans = 0;
  private wasAsked = false;

  constructor(
    private readonly name: string,
    private readonly fraction: number,
  ) {}

  add(value: unknown): void {
    if (typeof value !== 'number') return checkGap(this.name, value);
    checkRoom(this.name, this.counted++);
    const { numbers } = this;
    if (Number.isNaN(value)) this.nans++;
    else if (Array.isArray(numbers)) numbers.push(value);
    else numbers.add(value, value);
  }

  result(): number | undefined {
    if (this.counted === 0) return undefined;
    if (this.nans > 0) return NaN;
    if (this.wasAsked && this.hasLongList()) this.keepInOrder(this.numbers as number[]);
    this.wasAsked = true;
    const { numbers } = this;
    const position = this.fraction * (this.counted - 1);
    const below = Math.floor(position);
    const share = position - below;
    if (Array.isArray(numbers)) {
      placeAt(numbers, below);
      return share === 0 ? numbers[below] : between(numbers[below], leastFrom(numbers, below + 1), share);
    }
    const lower = numbers.seek(below);
    return share === 0 ? lower : between(lower, numbers.following(), share);
  }

  startSliding(): SlidingAccumulator<number | undefined> {
    return new SlidingPercentile(this.name, this.fraction);
  }

  protected hasLongList(): boolean {
    return Array.isArray(this.numbers) && this.numbers.length > FEW;
  }

  protected keepInOrder(values: Iterable<unknown>): void {
    const split = new SplitValues<number>(new KeyOrder(this.name, undefined, false));
    for (const value of values) if (typeof value === 'number' && !Number.isNaN(value)) split.add(value, value);
    this.numbers = split;
  }
}

class SlidingPercentile extends Percentile implements SlidingAccumulator<number | undefined> {
  private readonly window = new RingBuffer<unknown>(Infinity);

  override add(value: unknown): void {
    super.add(value);
    this.window.push(value);
    // Selecting has shuffled the list, and 0 and -0, which tie, must leave in the order that they came.
    if (this.hasLongList()) this.keepInOrder(this.window);
  }

  removeOldest(): void {
    const value = this.window.shift();
    if (typeof value !== 'number') return;
    this.counted--;
    const { numbers } = this;
    if (Number.isNaN(value)) this.nans--;
    else if (Array.isArray(numbers)) removeFrom(numbers, value);
    else numbers.remove(value);
  }
}

function atFraction(name: string, selector: unknown, fraction: number, options: unknown): Aggregator<unknown, unknown> {
  const select = valueSelectorArg(name, selector);
  const isDiscrete = flagArg(name, options, 'discrete', ['comparer']);
  const comparer = comparerArg(name, (options as Fields | undefined)?.comparer);
  if (isDiscrete) {
    const order = new KeyOrder(name, comparer && askedBothWays(comparer), false);
    return { select, holds: Infinity, start: () => new DiscretePercentile(name, fraction, order) };
  }
  if (comparer) throw new TypeError(`${name}: only a discrete one takes a comparer. Add discrete: true.`);
  return { select, holds: Infinity, start: () => new Percentile(name, fraction) };
}

/**
 * Gives the middle number, or the mean of the middle two, passing over null and undefined, or `undefined` if there is none.
 * With `{ discrete: true }` it gives the lesser of the middle two, and takes anything that has an order.
 *
 * Cost: holds every value, and selects in O(n), or sorts if discrete. In `running` and `moving`, O(log n) a row.
 * @example
 * from([4, 1, null, 2, 9]).summarize(median()); // => 3
 * from(['b', 'd', 'a', 'c']).summarize(median({ discrete: true })); // => 'b'
 */
export function median<T>(options: DiscreteOptions<T>): Aggregator<T, NonNullable<T> | undefined>;
export function median<T extends Maybe<number>>(options?: PercentileOptions): Aggregator<T, number | undefined>;
export function median<T, V>(
  selector: KeySelector<T, V>,
  options: DiscreteOptions<V>,
): Aggregator<T, NonNullable<V> | undefined>;
export function median<T>(
  selector: KeySelector<T, Maybe<number>>,
  options: PercentileOptions | undefined,
): Aggregator<T, number | undefined>;
export function median<T>(selector: KeySelector<T, Maybe<number>>): Aggregator<T, number | undefined>;
export function median(first?: unknown, ...rest: unknown[]): unknown {
  const args = [first, ...afterFirst(first, rest)];
  const [selector, options, ...extra] = withSelectorPlace(args, isOptions(first));
  refuseExtraArguments('median', 'median(selector, { discrete })', extra);
  if (typeof options === 'number') {
    throw new TypeError(`median: it takes no fraction. Call percentile(selector, ${options}).`);
  }
  return labelled('median', args, atFraction('median', selector, 0.5, optionsAfter(selector, options)));
}

/**
 * Gives the number at a fraction from 0 to 1 of the way through the sorted numbers, interpolated as by `percentile_cont`.
 * With `{ discrete: true }` it gives one of the values, as `percentile_disc` does, and takes anything that has an order.
 *
 * Cost: holds every value, and selects in O(n), or sorts if discrete. In `running` and `moving`, O(log n) a row.
 * @example
 * from([10, 30, 20]).summarize(percentile((n) => n, 0.75)); // => 25
 * from([10, 30, 20]).summarize(percentile(0.75, { discrete: true })); // => 30
 */
export function percentile<T>(fraction: number, options: DiscreteOptions<T>): Aggregator<T, NonNullable<T> | undefined>;
export function percentile<T extends Maybe<number>>(
  fraction: number,
  options?: PercentileOptions,
): Aggregator<T, number | undefined>;
export function percentile<T, V>(
  selector: KeySelector<T, V>,
  fraction: number,
  options: DiscreteOptions<V>,
): Aggregator<T, NonNullable<V> | undefined>;
export function percentile<T>(
  selector: KeySelector<T, Maybe<number>>,
  fraction: number,
  options?: PercentileOptions,
): Aggregator<T, number | undefined>;
export function percentile(...args: unknown[]): unknown {
  const [selector, fraction, options, ...extra] = withSelectorPlace(args, typeof args[0] === 'number');
  refuseExtraArguments('percentile', 'percentile(selector, fraction, { discrete })', extra);
  const wanted = 'a number from 0 to 1, such as 0.95';
  const checked = numberArg('percentile', fraction, 'the fraction', wanted, (n) => n >= 0 && n <= 1);
  return labelled('percentile', args, atFraction('percentile', selector, checked, optionsAfter(selector, options)));
}
