import { awaitedArg, equalityArg } from '../arguments/callbacks';
import { KeySet } from '../collections/key-set';
import type { Equality } from '../collections/key-table';
import type { KeySelector } from '../plan/callbacks';
import { refusePromise } from '../reports/checks';
import type { Accumulator, Aggregator } from '../reports/types';
import type { EqualityComparer } from '../values/comparers';
import type { Maybe } from '../values/kinds';
import type { SlidingAccumulator } from './sliding';
import { SlidingDistinctCount } from './sliding-distinct';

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
    return new SlidingDistinctCount(this.equality);
  }
}

/**
 * Counts the elements, or those that pass a test.
 *
 * Cost: holds one number.
 * @example
 * from([1, 2, 3]).summarize({ all: count(), odd: count((n) => n % 2) }); // => { all: 3, odd: 2 }
 */
export function count<T>(predicate?: KeySelector<T, unknown>): Aggregator<T, number> {
  if (predicate === undefined) return { select: undefined, start: () => new Count() };
  return { select: awaitedArg('count', predicate, 'the predicate'), start: () => new MatchCount() };
}

/**
 * Counts the different values, passing over null and undefined.
 *
 * Cost: holds each different value. In `moving`, amortized O(1) a row.
 * @example
 * from(['a', 'b', null, 'a']).summarize(countDistinct((letter) => letter)); // => 2
 */
export function countDistinct<T, V>(
  selector: KeySelector<T, Maybe<V>>,
  comparer?: EqualityComparer<NoInfer<V>>,
): Aggregator<T, number> {
  const select = awaitedArg('countDistinct', selector);
  const equality = equalityArg('countDistinct', comparer);
  return { select, start: () => new DistinctCount(equality) };
}
