import type { Comparer } from '../base/values/order';
import * as operators from '../operators/stages';
import { CONTEXT } from '../plan/shared';
import { extend } from '../query/calls';
import type { Direction, NullsPlaced, OrderOptions } from '../query/types';
import { AsyncQuery } from './async-query';
import type { AsyncKeySelector } from './types';

/**
 * A sorted async query, whose ties further keys can break.
 *
 * @example
 * fromAsync([2, 1]).order() instanceof OrderedAsyncQuery; // => true
 */
export class OrderedAsyncQuery<out T> extends AsyncQuery<T> {
  /**
   * Breaks ties by another key.
   *
   * Cost: it is part of the one sort, with the same shortcuts.
   * @example
   * await fromAsync(['bb', 'c', 'a']).orderBy((s) => s.length).thenBy((s) => s).toArray(); // => ['a', 'c', 'bb']
   */
  thenBy<K>(key: AsyncKeySelector<T, K>, comparer?: Comparer<K>): OrderedAsyncQuery<T>;
  thenBy<K>(
    key: AsyncKeySelector<T, K>,
    direction: Direction | undefined,
    comparer?: Comparer<K>,
  ): OrderedAsyncQuery<T>;
  thenBy<K>(key: AsyncKeySelector<T, K>, options: NullsPlaced<K>): OrderedAsyncQuery<T>;
  thenBy<K>(key: AsyncKeySelector<T, K>, options: OrderOptions<K>): OrderedAsyncQuery<T>;
  thenBy(key: unknown, direction?: unknown, comparer?: unknown): unknown {
    return this[CONTEXT].factory.ordered(
      this[CONTEXT],
      extend(this, 'thenBy', operators.thenBy, [key, direction, comparer]),
    );
  }

  /**
   * Breaks ties by another key, from greatest to least.
   *
   * Cost: it is part of the one sort, with the same shortcuts.
   * @example
   * await fromAsync(['bb', 'a', 'c']).orderBy((s) => s.length).thenByDescending((s) => s).toArray(); // => ['c', 'a', 'bb']
   */
  thenByDescending<K>(key: AsyncKeySelector<T, K>, comparer?: Comparer<K>): OrderedAsyncQuery<T> {
    return this[CONTEXT].factory.ordered(
      this[CONTEXT],
      extend(this, 'thenByDescending', operators.thenByDescending, [key, comparer]),
    );
  }
}
