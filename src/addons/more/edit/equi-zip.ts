import {
  type AsyncOperator,
  type AsyncSource,
  type Awaitable,
  defineOperator,
  type Operator,
  operatorTools,
  QueryError,
  type Source,
} from '../../../index';
import type { AsyncSources, Sources } from '../types';

function unequal(which: number, how: 'fewer' | 'more'): QueryError {
  const message = `equiZip: argument ${which + 1} has ${how} elements than the query. Use zip() or zipLongest().`;
  return operatorTools('equiZip').own(new QueryError('OUT_OF_RANGE', message));
}

/**
 * Pairs up elements as `zip` does, and throws `OUT_OF_RANGE` on finding that the lengths differ.
 *
 * Cost: streams. Keeps count and positions where the lengths are the same.
 * @example
 * of(1, 2).pipe(equiZip(['a', 'b'])).toArray(); // => [[1, 'a'], [2, 'b']]
 * of(1, 2).pipe(equiZip([10], (a, b) => a + b)).toArray(); // throws OUT_OF_RANGE
 */
export function equiZip<T, U, R>(second: Source<U>, result: (first: T, second: U) => Awaitable<R>): Operator<T, R>;
export function equiZip<T, U, R>(
  second: AsyncSource<U>,
  result: (first: T, second: U) => Awaitable<R>,
): AsyncOperator<T, R>;
export function equiZip<T, U, V, R>(
  second: Source<U>,
  third: Source<V>,
  result: (first: T, second: U, third: V) => Awaitable<R>,
): Operator<T, R>;
export function equiZip<T, U, V, R>(
  second: AsyncSource<U>,
  third: AsyncSource<V>,
  result: (first: T, second: U, third: V) => Awaitable<R>,
): AsyncOperator<T, R>;
export function equiZip<T, U extends [unknown, ...unknown[]]>(...others: Sources<U>): Operator<T, [T, ...U]>;
export function equiZip<T, U extends [unknown, ...unknown[]]>(...others: AsyncSources<U>): AsyncOperator<T, [T, ...U]>;
export function equiZip(...args: unknown[]): unknown {
  const hasResult = args.length > 1 && typeof args.at(-1) === 'function';
  const result = (hasResult ? args.at(-1) : (...row: unknown[]) => row) as (...row: unknown[]) => unknown;
  const others = hasResult ? args.slice(0, -1) : [args[0], ...args.slice(1)];
  return defineOperator<unknown, unknown, unknown, unknown>({
    name: 'equiZip',
    args,
    sources: others as AsyncSource<unknown>[],
    start(run, sources) {
      function* zipped(element: unknown): Generator<unknown> {
        const row = [element];
        for (const [which, source] of sources.entries()) {
          const next = yield* source.next();
          if (next.done) throw unequal(which, 'fewer');
          row.push(next.value);
        }
        yield yield* run.wait(result(...row));
      }
      return {
        accept: (element) => run.many(zipped(element)),
        *end() {
          for (const [which, source] of sources.entries()) {
            const next = yield* source.next();
            if (!next.done) throw unequal(which, 'more');
          }
        },
      };
    },
    count: (inputCount, counts) => (counts.every((count) => count === inputCount) ? inputCount : undefined),
    at: (index, input, sources) => result(input.at(index), ...sources.map((source) => source.at(index))),
  });
}
