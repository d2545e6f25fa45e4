import type { Maybe } from '../../base/values/kinds';
import { NumberTotal, Total } from '../../base/values/total';
import { afterFirst } from '../../operators/arguments/aggregators';
import { valueSelectorArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';
import type { Summand, SumOf } from './types';

function mergeTotals(total: Total, later: Total): void {
  const laterSum = later.sum();
  if (typeof laterSum !== 'number') return total.add(laterSum);
  total.numbers += laterSum;
  total.count += later.count;
}

class Sum extends Total implements Accumulator<unknown, unknown> {
  result(): unknown {
    return this.sum();
  }

  merge(later: Sum): void {
    mergeTotals(this, later);
  }
}

class Average extends NumberTotal implements Accumulator<unknown, number | undefined> {
  result(): number | undefined {
    return this.average();
  }

  merge(later: Average): void {
    mergeTotals(this, later);
  }
}

/**
 * Adds up numbers, bigints or amounts such as Decimals, passing over null and undefined, and gives the number 0 for none.
 *
 * Cost: holds the total.
 * @example
 * from(['a', 'bb']).summarize(sum((s) => s.length)); // => 3
 */
export function sum<T extends Maybe<Summand>>(): Aggregator<T, SumOf<T>>;
export function sum<T, V extends Maybe<Summand>>(selector: KeySelector<T, V>): Aggregator<T, SumOf<V>>;
export function sum(selector?: unknown, ...rest: unknown[]): Aggregator<unknown, unknown> {
  refuseExtraArguments('sum', 'sum(selector)', afterFirst(selector, rest));
  return labelled('sum', [selector], { select: valueSelectorArg('sum', selector), start: () => new Sum('sum') });
}

/**
 * Gives the mean of numbers, passing over null and undefined, or `undefined` if there is none.
 *
 * Cost: holds a total and a count.
 * @example
 * from([1, null, 2]).summarize(average()); // => 1.5
 */
export function average<T extends Maybe<number>>(): Aggregator<T, number | undefined>;
export function average<T>(selector: KeySelector<T, Maybe<number>>): Aggregator<T, number | undefined>;
export function average(selector?: unknown, ...rest: unknown[]): Aggregator<unknown, number | undefined> {
  refuseExtraArguments('average', 'average(selector)', afterFirst(selector, rest));
  return labelled('average', [selector], {
    select: valueSelectorArg('average', selector),
    start: () => new Average('average'),
  });
}
