import { defineOperator, NOTHING, type Operator, operatorTools, type Predicate } from '../../../index';

/**
 * Gives the elements up to and including the first that passes.
 *
 * Cost: streams, and reads nothing after the match.
 * @example
 * of(1, 2, 3, 4).pipe(takeUntil((n) => n > 1)).toArray(); // => [1, 2]
 */
export function takeUntil<T>(predicate: Predicate<T>): Operator<T, T> {
  operatorTools('takeUntil').checkFunction('the predicate', predicate);
  return defineOperator<T, T>({
    name: 'takeUntil',
    args: [predicate],
    start: (run) => ({
      ask: predicate,
      accept(element, passes) {
        if (passes) run.stop();
        return element;
      },
    }),
  });
}

/**
 * Drops the elements up to and including the first that passes.
 *
 * Cost: streams, and does not call the predicate after the match.
 * @example
 * of(1, 2, 3, 4).pipe(skipUntil((n) => n > 1)).toArray(); // => [3, 4]
 */
export function skipUntil<T>(predicate: Predicate<T>): Operator<T, T> {
  operatorTools('skipUntil').checkFunction('the predicate', predicate);
  const test: Predicate<T> =
    predicate.length === 1 ? (element) => (predicate as (element: T) => unknown)(element) : predicate;
  return defineOperator<T, T>({
    name: 'skipUntil',
    args: [predicate],
    start() {
      let hasMatched = false;
      return {
        ask: (element, index) => hasMatched || test(element, index),
        accept(element, passes) {
          if (hasMatched) return element;
          hasMatched = Boolean(passes);
          return NOTHING;
        },
      };
    },
  });
}
