import { memoOf } from '../operators/stages/control/memoize';
import { PLAN } from '../plan/shared';
import { AsyncQuery } from './async-query';
import { ASYNC_DISPOSE } from './loop/reader';

/**
 * An async query that remembers what it has read, and that `await using` can dispose.
 *
 * @example
 * fromAsync([1]).memoize() instanceof MemoizedAsyncQuery; // => true
 */
export class MemoizedAsyncQuery<out T> extends AsyncQuery<T> {
  /**
   * Closes the source if it is still open and frees the cache, after which a run rejects with `DISPOSED`.
   *
   * Cost: O(1).
   * @example
   * const cached = fromAsync([1, 2]).memoize();
   * await cached.dispose();
   * await cached.first(); // throws DISPOSED
   */
  async dispose(): Promise<void> {
    await memoOf<AsyncIterator<unknown>>(this[PLAN]).dispose()?.return?.();
  }

  [Symbol.asyncDispose](): Promise<void>;
  [ASYNC_DISPOSE](): Promise<void> {
    return this.dispose();
  }
}
