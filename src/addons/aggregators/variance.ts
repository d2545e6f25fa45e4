import type { Maybe } from '../../base/values/kinds';
import { afterFirst, flagArg, isOptions, optionsAfter, withSelectorPlace } from '../../operators/arguments/aggregators';
import { valueSelectorArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { checkGap } from '../../operators/reports/checks';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';
import { Moments } from './moments';
import type { VarianceOptions } from './types';

class Variance extends Moments implements Accumulator<unknown, number | undefined> {
  constructor(
    private readonly name: string,
    private readonly isPopulation: boolean,
  ) {
    super();
  }

  add(value: unknown): void {
    if (typeof value === 'number') this.include(value);
    else checkGap(this.name, value);
  }

  result(): number | undefined {
    return this.perDegree(this.squares, this.isPopulation);
  }
}

class StandardDeviation extends Variance {
  override result(): number | undefined {
    const squared = super.result();
    return squared === undefined ? undefined : Math.sqrt(squared);
  }
}

function spread(name: string, Class: typeof Variance, first: unknown, rest: unknown[]): Aggregator<unknown, unknown> {
  const args = [first, ...afterFirst(first, rest)];
  const [selector, options, ...extra] = withSelectorPlace(args, isOptions(first));
  refuseExtraArguments(name, `${name}(selector, { population })`, extra);
  const select = valueSelectorArg(name, selector);
  const isPopulation = flagArg(name, optionsAfter(selector, options), 'population');
  return labelled(name, args, { select, start: () => new Class(name, isPopulation) });
}

/**
 * Gives the variance of a sample, passing over null and undefined, or `undefined` for fewer than two numbers.
 * With `{ population: true }` it gives that of a population, for which one number is enough.
 *
 * Cost: holds four numbers.
 * @example
 * from([1e12 + 1, 1e12 + 3, 1e12 + 5]).summarize(variance()); // => 4
 * from([1, 5]).summarize(variance((n) => n, { population: true })); // => 4
 */
export function variance<T extends Maybe<number>>(options?: VarianceOptions): Aggregator<T, number | undefined>;
export function variance<T>(
  selector: KeySelector<T, Maybe<number>>,
  options: VarianceOptions | undefined,
): Aggregator<T, number | undefined>;
export function variance<T>(selector: KeySelector<T, Maybe<number>>): Aggregator<T, number | undefined>;
export function variance(first?: unknown, ...rest: unknown[]): unknown {
  return spread('variance', Variance, first, rest);
}

/**
 * Gives the standard deviation of a sample, passing over null and undefined, or `undefined` for fewer than two numbers.
 * With `{ population: true }` it gives that of a population, for which one number is enough.
 *
 * Cost: holds four numbers.
 * @example
 * from([1, 3, 5]).summarize(standardDeviation()); // => 2
 * from([1, 5]).summarize(standardDeviation((n) => n, { population: true })); // => 2
 */
export function standardDeviation<T extends Maybe<number>>(
  options?: VarianceOptions,
): Aggregator<T, number | undefined>;
export function standardDeviation<T>(
  selector: KeySelector<T, Maybe<number>>,
  options: VarianceOptions | undefined,
): Aggregator<T, number | undefined>;
export function standardDeviation<T>(selector: KeySelector<T, Maybe<number>>): Aggregator<T, number | undefined>;
export function standardDeviation(first?: unknown, ...rest: unknown[]): unknown {
  return spread('standardDeviation', StandardDeviation, first, rest);
}
