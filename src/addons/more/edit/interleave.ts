import { type AsyncOperator, type AsyncSource, defineOperator, type Operator, type Positions } from '../../../index';
import type { AsyncSources, Sources } from '../types';

function interleavedAt<T>(index: number, all: readonly Positions<T>[]): T {
  let round = 0;
  let offset = index;
  for (;;) {
    // The same sources take turns until the shortest of them ends.
    const live = all.filter(({ length }) => length > round);
    const shortest = live.reduce((least, { length }) => Math.min(least, length), Infinity);
    const span = (shortest - round) * live.length;
    if (offset < span) return live[offset % live.length].at(round + Math.floor(offset / live.length));
    offset -= span;
    round = shortest;
  }
}

/**
 * Takes an element from the query and from each of `others` in turn, passing over those that have ended.
 *
 * Cost: streams. Keeps count and positions.
 * @example
 * of(1, 2, 3).pipe(interleave(['a'], ['x', 'y'])).toArray(); // => [1, 'a', 'x', 2, 'y', 3]
 */
export function interleave<T, U extends unknown[]>(...others: Sources<U>): Operator<T, T | U[number]>;
export function interleave<T, U extends unknown[]>(...others: AsyncSources<U>): AsyncOperator<T, T | U[number]>;
export function interleave<T>(...others: unknown[]): unknown {
  return defineOperator<T, T, unknown, T>({
    name: 'interleave',
    args: others,
    sources: others as AsyncSource<T>[],
    start(run, sources) {
      const live = new Set(sources);
      function* oneOfEach(): Generator<T> {
        for (const source of live) {
          const next = yield* source.next();
          if (next.done) live.delete(source);
          else yield next.value;
        }
      }
      return {
        accept(element) {
          run.many([element]);
          return run.many(oneOfEach());
        },
        *end() {
          while (live.size > 0) yield* oneOfEach();
        },
      };
    },
    count: (inputCount, counts) => counts.reduce((total, count) => total + count, inputCount),
    at: (index, input, sources) => interleavedAt(index, [input, ...sources]),
  });
}
