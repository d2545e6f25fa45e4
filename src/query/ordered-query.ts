import type { Comparer } from '../base/values/order';
import * as operators from '../operators/stages';
import type { KeySelector } from '../plan/callbacks';
import { CONTEXT } from '../plan/shared';
import { extend } from './calls';
import { Query } from './query';
import type { Direction, NullsPlaced, OrderOptions } from './types';

/**
 * A sorted query, whose ties further keys can break.
 *
 * @example
 * from([2, 1]).order() instanceof OrderedQuery; // => true
 */
export class OrderedQuery<out T> extends Query<T> {
  /**
   * Breaks ties by another key.
   *
   * Cost: it is part of the one sort, with the same shortcuts.
   * @example
   * from(['bb', 'c', 'a']).orderBy((s) => s.length).thenBy((s) => s).toArray(); // => ['a', 'c', 'bb']
   */
  thenBy<K>(key: KeySelector<T, K>, comparer?: Comparer<K>): OrderedQuery<T>;
  thenBy<K>(key: KeySelector<T, K>, direction: Direction | undefined, comparer?: Comparer<K>): OrderedQuery<T>;
  thenBy<K>(key: KeySelector<T, K>, options: NullsPlaced<K>): OrderedQuery<T>;
  thenBy<K>(key: KeySelector<T, K>, options: OrderOptions<K>): OrderedQuery<T>;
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
   * from(['bb', 'a', 'c']).orderBy((s) => s.length).thenByDescending((s) => s).toArray(); // => ['c', 'a', 'bb']
   */
  thenByDescending<K>(key: KeySelector<T, K>, comparer?: Comparer<K>): OrderedQuery<T> {
    return this[CONTEXT].factory.ordered(
      this[CONTEXT],
      extend(this, 'thenByDescending', operators.thenByDescending, [key, comparer]),
    );
  }
}
