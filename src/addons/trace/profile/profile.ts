import type { AsyncQuery } from '../../../async/async-query';
import { isThenable } from '../../../base/values/kinds';
import { checkQueryAndRun } from '../../../operators/arguments/observed';
import { CONTEXT, PLAN } from '../../../plan/shared';
import { type AnyQuery, withPlan } from '../../../query/calls';
import type { Query } from '../../../query/query';
import { Profiler } from './profiler';
import { summary } from './summary';
import type { Profile } from './types';

/**
 * Hands `run` a measured copy of a query, and returns each stage's rows and time, with advice on costly mistakes.
 *
 * Cost: runs the real stages, unfused, and reads the clock twice for each row of each stage. It keeps only totals.
 * @example
 * const { result, stages } = profile(from([1, 2, 3]).where((n) => n < 3), (query) => query.sum());
 * result; // => 3
 * [stages[1].rowsIn, stages[1].rowsOut]; // => [3, 2]
 */
export function profile<Q extends AsyncQuery<unknown>, R>(query: Q, run: (query: Q) => R): Promise<Profile<Awaited<R>>>;
export function profile<Q extends Query<unknown>, R>(query: Q, run: (query: Q) => PromiseLike<R>): Promise<Profile<R>>;
export function profile<Q extends Query<unknown>, R>(query: Q, run: (query: Q) => R): Profile<R>;
export function profile(query: AnyQuery, run: (query: never) => unknown): unknown {
  checkQueryAndRun('profile', query, run);
  const profiler = new Profiler();
  const { clock, meters } = profiler;
  const copy = withPlan(query, profiler.adopt(query[PLAN]));
  const start = (): unknown => clock.time(meters.ownCode, () => run(copy as never));
  const done = (result: unknown): Profile<unknown> => {
    clock.stop();
    return { result, ...summary(meters, query[CONTEXT].isAsync) };
  };
  const failed = (error: unknown): never => {
    clock.stop();
    throw error;
  };
  if (query[CONTEXT].isAsync) return new Promise((resolve) => resolve(start())).then(done, failed);
  try {
    const result = start();
    return isThenable(result) ? Promise.resolve(result).then(done, failed) : done(result);
  } catch (error) {
    return failed(error);
  }
}
