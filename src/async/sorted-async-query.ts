import type { Bounds } from '../base/values/bounds';
import * as operators from '../operators/stages';
import * as terminals from '../operators/terminals';
import { CONTEXT } from '../plan/shared';
import { extend } from '../query/calls';
import { finish } from '../query/runs';
import { AsyncQuery } from './async-query';

/**
 * A query that is said to be in order of a key of type `K`.
 *
 * @example
 * fromAsync([1, 2]).assumeSorted() instanceof SortedAsyncQuery; // => true
 */
export class SortedAsyncQuery<out T, K = T> extends AsyncQuery<T> {
  /**
   * Keeps the elements whose keys are within the bounds, which a null or undefined key never is.
   *
   * Cost: skips to the range and stops after it.
   * @example
   * await fromAsync([9, 7, 5]).assumeSorted({ direction: 'desc' }).within({ lt: 9 }).toArray(); // => [7, 5]
   */
  within(bounds: Bounds<K>): SortedAsyncQuery<T, K> {
    return this[CONTEXT].factory.sorted(this[CONTEXT], extend(this, 'within', operators.within, [bounds]));
  }

  /**
   * Resolves to the element with the nearest key at or below `key`, and the last of ties, or else `undefined`.
   *
   * Cost: as `within`.
   * @example
   * await fromAsync([10, 20, 30]).assumeSorted().floor(25); // => 20
   */
  floor(key: NonNullable<K>): Promise<T | undefined> {
    return finish(this, 'floor', terminals.floor, [key]);
  }

  /**
   * Resolves to the element with the nearest key at or above `key`, and the first of ties, or else `undefined`.
   *
   * Cost: as `within`.
   * @example
   * await fromAsync([10, 20, 30]).assumeSorted().ceiling(25); // => 30
   */
  ceiling(key: NonNullable<K>): Promise<T | undefined> {
    return finish(this, 'ceiling', terminals.ceiling, [key]);
  }
}
