import { KeySet } from '../../base/collections/key-set';
import type { Equality } from '../../base/collections/key-table';
import type { EqualityComparer } from '../../base/values/comparers';
import type { Maybe } from '../../base/values/kinds';
import { afterFirst } from '../../operators/arguments/aggregators';
import { awaitedArg, callbackThenEquality, valueSelectorArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { refusePromise } from '../../operators/reports/checks';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';
import type { SlidingAccumulator } from './sliding';
import { WindowTallies } from './window-tallies';

class Count implements Accumulator<unknown, number> {
  protected counted = 0;

  add(_value: unknown): void {
    this.counted++;
  }

  result(): number {
    return this.counted;
  }

  merge(later: Count): void {
    this.counted += later.counted;
  }
}

class MatchCount extends Count {
  override add(passes: unknown): void {
    refusePromise('count', passes);
    if (passes) this.counted++;
  }
}

class SlidingDistinctCount extends WindowTallies implements SlidingAccumulator<number> {
  result(): number {
    return this.distinct;
  }
}

class DistinctCount implements Accumulator<unknown, number> {
  private readonly seen: KeySet<unknown>;

  constructor(private readonly equality: Equality) {
    this.seen = new KeySet('countDistinct', equality);
  }

  add(value: unknown): void {
    if (value === null || value === undefined) return;
    refusePromise('countDistinct', value);
    this.seen.add(value);
  }

  result(): number {
    return this.seen.size;
  }

  startSliding(): SlidingAccumulator<number> {
    return new SlidingDistinctCount('countDistinct', this.equality);
  }
}

/**
 * Counts the elements, or those that pass a test.
 *
 * Cost: holds one number.
 * @example
 * from([1, 2, 3]).summarize({ all: count(), odd: count((n) => n % 2) }); // => { all: 3, odd: 2 }
 */
export function count<T>(predicate?: KeySelector<T, unknown>): Aggregator<T, number>;
export function count(predicate?: unknown, ...rest: unknown[]): Aggregator<unknown, number> {
  refuseExtraArguments('count', 'count(predicate)', afterFirst(predicate, rest));
  if (predicate === undefined) return labelled('count', [], { select: undefined, start: () => new Count() });
  const select = awaitedArg('count', predicate, 'the predicate');
  return labelled('count', [predicate], { select, start: () => new MatchCount() });
}

/**
 * Counts the different values, passing over null and undefined.
 *
 * Cost: holds each different value. In `moving`, amortized O(1) a row.
 * @example
 * from(['a', 'b', null, 'a']).summarize(countDistinct()); // => 2
 */
export function countDistinct<T>(comparer?: EqualityComparer<NonNullable<T>>): Aggregator<T, number>;
export function countDistinct<T, V>(
  selector: KeySelector<T, Maybe<V>>,
  comparer?: EqualityComparer<NoInfer<V>>,
): Aggregator<T, number>;
export function countDistinct(
  selector?: unknown,
  comparer?: unknown,
  ...extra: unknown[]
): Aggregator<unknown, number> {
  refuseExtraArguments('countDistinct', 'countDistinct(selector, comparer)', extra);
  const [select, equality] = callbackThenEquality(valueSelectorArg, 'countDistinct', selector, comparer);
  return labelled('countDistinct', [selector, comparer], { select, start: () => new DistinctCount(equality) });
}
