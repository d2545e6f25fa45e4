import { defineOperator, type Operator, operatorTools } from '../../../index';
import { checkLimit } from '../checks';
import { product } from '../counts';

/**
 * Gives all the elements `count` times, or without end, and nothing if there are none.
 *
 * Cost: reads its input once, and holds it. Keeps count and positions.
 * @example
 * of(1, 2).pipe(cycle()).take(5).toArray(); // => [1, 2, 1, 2, 1]
 */
export function cycle<T>(count?: number): Operator<T, T> {
  checkLimit('cycle', 'the count', count);
  const { append } = operatorTools('cycle');
  const rounds = count ?? Infinity;
  return defineOperator<T, T>({
    name: 'cycle',
    args: [count],
    start(run) {
      const held: T[] = [];
      if (rounds === 0) run.stop();
      return {
        accept(element) {
          if (rounds > 1) append(held, element);
          return element;
        },
        *end() {
          for (let round = 1; round < rounds && held.length > 0; round++) yield* held;
        },
      };
    },
    count: (inputCount) => product([inputCount, rounds]),
    at: (index, input) => input.at(index % input.length),
    rereads: rounds > 1,
  });
}
