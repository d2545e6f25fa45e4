import type { AsyncQuery } from '../../async/async-query';
import { isObject, isThenable } from '../../base/values/kinds';
import { show } from '../../base/values/show';
import { checkQueryAndRun } from '../../operators/arguments/observed';
import { CONTEXT } from '../../plan/shared';
import type { AnyQuery } from '../../query/calls';
import type { Query } from '../../query/query';
import { Tracer } from './tracer';
import type { Trace, TraceOptions } from './types';

export { profile } from './profile/profile';
export type { Advice, AdviceKind, NestedQuery, Profile, ProfileStage } from './profile/types';
export type { EventKind, Trace, TraceEvent, TraceOptions, TraceStage } from './types';

const DEFAULT_LIMIT = 1000;

function tracerFor(options: unknown): Tracer {
  if (!isObject(options)) throw new TypeError(`trace: the options must be an object, not ${show(options)}.`);
  const { optimize = true, limit = DEFAULT_LIMIT } = options;
  if (typeof optimize !== 'boolean')
    throw new TypeError(`trace: optimize must be true or false, not ${show(optimize)}.`);
  if (!Number.isInteger(limit) || (limit as number) < 1) {
    const kind = typeof limit === 'number' ? RangeError : TypeError;
    throw new kind(`trace: limit must be a whole number of at least 1, not ${show(limit)}.`);
  }
  return new Tracer(optimize, limit as number);
}

/**
 * Hands `run` an observed copy of a query, and returns all that the copy did, with what `run` returned or threw.
 *
 * Cost: runs the real stages, unfused, and keeps each event up to the limit.
 * @example
 * const { result, stages } = trace(from([1, 2, 3]).where((n) => n < 3), (query) => query.last());
 * result; // => 2
 * stages[0].totals.read; // => 2
 */
export function trace<Q extends AsyncQuery<unknown>, R>(
  query: Q,
  run: (query: Q) => R,
  options?: TraceOptions,
): Promise<Trace<Awaited<R>>>;
export function trace<Q extends Query<unknown>, R>(
  query: Q,
  run: (query: Q) => PromiseLike<R>,
  options?: TraceOptions,
): Promise<Trace<R>>;
export function trace<Q extends Query<unknown>, R>(query: Q, run: (query: Q) => R, options?: TraceOptions): Trace<R>;
export function trace(query: AnyQuery, run: (query: never) => unknown, options: unknown = {}): unknown {
  checkQueryAndRun('trace', query, run);
  const tracer = tracerFor(options);
  const watched = tracer.watch(query);
  const done = (result: unknown): Trace<unknown> => tracer.finish({ result });
  const failed = (error: unknown): Trace<unknown> => tracer.finish({ error });
  if (query[CONTEXT].isAsync) return new Promise((resolve) => resolve(run(watched as never))).then(done, failed);
  try {
    const result = run(watched as never);
    return isThenable(result) ? Promise.resolve(result).then(done, failed) : done(result);
  } catch (error) {
    return failed(error);
  }
}
