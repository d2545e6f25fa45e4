import { type Awaitable, defineOperator, NOTHING, type Operator, operatorTools, QueryError } from '../../../index';
import { checkOptionalFunction, checkWholeNumber } from '../checks';

/**
 * Gives `size` elements, chosen and ordered at random, and throws `OUT_OF_RANGE` if there are fewer.
 *
 * Cost: one pass with a call of `rng` for each element, and holds `size` elements. Keeps a count.
 * @example
 * range(0, 1000).pipe(randomSubset(3)).distinct().count(); // => 3
 */
export function randomSubset<T>(size: number, rng?: () => Awaitable<number>): Operator<T, T> {
  const tools = operatorTools('randomSubset');
  checkWholeNumber('randomSubset', 'the size', size);
  checkOptionalFunction(tools, 'rng', rng);
  const isFraction = (n: number): boolean => n >= 0 && n < 1;
  return defineOperator<T, T, number>({
    name: 'randomSubset',
    args: [size, rng],
    drains: true,
    holds: size,
    start() {
      const chosen: T[] = [];
      let seen = 0;
      return {
        ask: () => (rng ?? Math.random)(),
        // An inside-out Fisher-Yates shuffle, of which only the first `size` places are kept.
        accept(element, draw) {
          tools.checkNumber('what rng returns', 'at least 0 and below 1', draw, isFraction);
          seen++;
          const place = Math.floor(draw * seen);
          if (seen <= size) tools.append(chosen, chosen[place]);
          if (place < size) chosen[place] = element;
          return NOTHING;
        },
        end() {
          if (seen >= size) return chosen;
          throw tools.own(
            new QueryError('OUT_OF_RANGE', `randomSubset: cannot choose ${size} of ${seen}. Use shuffle().take().`),
          );
        },
      };
    },
    count: (inputCount) => (inputCount < size ? undefined : size),
  });
}
