import { memoOf } from '../operators/stages/control/memoize';
import { PLAN } from '../plan/shared';
import { Query } from './query';

// Where the runtime has no such symbol, compilers and polyfills use the registered one.
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/**
 * A query that remembers what it has read, and that `using` can dispose.
 *
 * @example
 * from([1]).memoize() instanceof MemoizedQuery; // => true
 */
export class MemoizedQuery<out T> extends Query<T> {
  /**
   * Closes the source if it is still open and frees the cache, after which a run throws `DISPOSED`.
   *
   * Cost: O(1).
   * @example
   * const cached = from([1, 2]).memoize();
   * cached.dispose();
   * cached.first(); // throws DISPOSED
   */
  dispose(): void {
    memoOf<Iterator<unknown>>(this[PLAN]).dispose()?.return?.();
  }

  [Symbol.dispose](): void;
  [DISPOSE](): void {
    this.dispose();
  }
}
