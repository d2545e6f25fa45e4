import {
  type AsyncOperator,
  type AsyncSource,
  defineOperator,
  NOTHING,
  type Operator,
  operatorTools,
  type Source,
} from '../../../index';
import { checkWholeNumber } from '../checks';

/**
 * Puts `value` in front as often as it takes to reach `length` elements.
 *
 * Cost: holds up to `length` elements. Keeps count and positions.
 * @example
 * of(4, 2).pipe(padStart(4, 0)).toArray(); // => [0, 0, 4, 2]
 */
export function padStart<T, D>(length: number, value: D): Operator<T, T | NoInfer<D>> {
  checkWholeNumber('padStart', 'the length', length);
  const { append } = operatorTools('padStart');
  return defineOperator<T, T | D>({
    name: 'padStart',
    args: [length, value],
    buffers: true,
    start(run) {
      const held: T[] = [];
      let missing = length;
      return {
        accept(element) {
          if (missing === 0) return element;
          append(held, element);
          missing--;
          return missing === 0 ? run.many(held.splice(0)) : NOTHING;
        },
        *end() {
          for (let i = 0; i < missing; i++) yield value;
          yield* held;
        },
      };
    },
    count: (inputCount) => Math.max(inputCount, length),
    at(index, input) {
      const missing = Math.max(0, length - input.length);
      return index < missing ? value : input.at(index - missing);
    },
  });
}

/**
 * Gives the elements, or those of `source` if there are none.
 *
 * Cost: streams, and opens `source` only if it is needed. Keeps count and positions.
 * @example
 * empty<number>().pipe(fallbackIfEmpty([1, 2])).toArray(); // => [1, 2]
 */
export function fallbackIfEmpty<T, U>(source: Source<U>): Operator<T, T | NoInfer<U>>;
export function fallbackIfEmpty<T, U>(source: AsyncSource<U>): AsyncOperator<T, T | NoInfer<U>>;
export function fallbackIfEmpty<T>(source: AsyncSource<T>): Operator<T, T> {
  return defineOperator<T, T, unknown, T>({
    name: 'fallbackIfEmpty',
    args: [source],
    sources: [source],
    start(_run, [fallback]) {
      let isEmpty = true;
      return {
        accept(element) {
          isEmpty = false;
          return element;
        },
        end: () => (isEmpty ? fallback.rest() : []),
      };
    },
    count: (inputCount, [fallbackCount]) => (inputCount === 0 ? fallbackCount : inputCount),
    at: (index, input, [fallback]) => (input.length === 0 ? fallback : input).at(index),
  });
}
