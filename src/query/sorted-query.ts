import type { Bounds } from '../base/values/bounds';
import * as operators from '../operators/stages';
import * as terminals from '../operators/terminals';
import { CONTEXT } from '../plan/shared';
import { extend } from './calls';
import { Query } from './query';
import { finish } from './runs';

/**
 * A query that is said to be in order of a key of type `K`.
 *
 * @example
 * from([1, 2]).assumeSorted() instanceof SortedQuery; // => true
 */
export class SortedQuery<out T, K = T> extends Query<T> {
  /**
   * Keeps the elements whose keys are within the bounds, which a null or undefined key never is.
   *
   * Cost: skips to the range and stops after it. On an indexed source it is a binary search, and the result is counted and indexed.
   * @example
   * from([9, 7, 5]).assumeSorted({ direction: 'desc' }).within({ lt: 9 }).toArray(); // => [7, 5]
   */
  within(bounds: Bounds<K>): SortedQuery<T, K> {
    return this[CONTEXT].factory.sorted(this[CONTEXT], extend(this, 'within', operators.within, [bounds]));
  }

  /**
   * Returns the element with the nearest key at or below `key`, and the last of ties, or else `undefined`.
   *
   * Cost: as `within`.
   * @example
   * from([10, 20, 30]).assumeSorted().floor(25); // => 20
   */
  floor(key: NonNullable<K>): T | undefined {
    return finish(this, 'floor', terminals.floor, [key]);
  }

  /**
   * Returns the element with the nearest key at or above `key`, and the first of ties, or else `undefined`.
   *
   * Cost: as `within`.
   * @example
   * from([10, 20, 30]).assumeSorted().ceiling(25); // => 30
   */
  ceiling(key: NonNullable<K>): T | undefined {
    return finish(this, 'ceiling', terminals.ceiling, [key]);
  }
}
