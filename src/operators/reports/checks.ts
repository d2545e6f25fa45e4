import { ours } from '../../base/values/blame';
import { isAsyncFunction, isThenable } from '../../base/values/kinds';
import { mustBe } from '../../base/values/must-be';
import { show } from '../../base/values/show';
import type { Accumulator, Aggregator, WindowColumn } from './types';

export type AnyAggregator = Aggregator<unknown, unknown>;
export type AnyAccumulator = Accumulator<unknown, unknown>;
export type AnyColumn = WindowColumn<unknown, unknown>;

export const AWAIT_FIRST = 'Await in an earlier select(), on fromAsync().';

/** For the answer of an ordinary function, which no check of an argument can foresee. */
export function refusePromise(name: string, answer: unknown): void {
  if (isThenable(answer)) throw ours(new TypeError(`${name}: a callback gave a promise. ${AWAIT_FIRST}`));
}

/** Starts an aggregator that may be a user's, whose accumulator cannot be checked any sooner. */
export function startChecked(name: string, aggregator: AnyAggregator): AnyAccumulator {
  const accumulator = aggregator.start();
  for (const method of ['add', 'result'] as const) {
    const value: unknown = accumulator?.[method];
    if (typeof value === 'function' && !isAsyncFunction(value)) continue;
    throw ours(
      new TypeError(mustBe(name, `${method}() of what start() returns`, 'a function that is not async', value)),
    );
  }
  return accumulator;
}

/** For what a statistic gets in place of a number: a gap is fine, and anything else is not. */
export function checkGap(name: string, value: unknown): void {
  if (value === null || value === undefined) return;
  refusePromise(name, value);
  throw ours(
    new TypeError(`${name}: ${show(value)} is not a number. Have the selector give a number, null or undefined.`),
  );
}
