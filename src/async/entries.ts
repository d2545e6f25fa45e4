import { atCallerOf } from '../base/values/blame';
import { AsyncQuery } from './async-query';
import { ASYNC } from './context';
import type { AsyncSource } from './types';

/**
 * Starts a query on an async iterable, a stream, a sync source, a promise of one, or a function that returns one for each run.
 *
 * Cost: reads nothing. A stream or an iterator can be run once.
 * @example
 * await fromAsync(async () => [1, 2]).toArray(); // => [1, 2]
 */
export function fromAsync<T>(source: AsyncSource<T>): AsyncQuery<T> {
  if (source instanceof AsyncQuery) return source as AsyncQuery<T>;
  try {
    return new AsyncQuery(ASYNC.factory.plan(ASYNC, 'fromAsync', source), ASYNC);
  } catch (error) {
    throw atCallerOf(fromAsync, error);
  }
}
