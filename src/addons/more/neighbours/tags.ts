import { type Awaitable, defineOperator, NOTHING, type Operator, operatorTools, RingBuffer } from '../../../index';
import { checkWholeNumber } from '../checks';
import { sameCount } from '../counts';

/**
 * Projects each element together with whether it is the first and whether it is the last.
 *
 * Cost: streams, one element behind. Keeps count and positions.
 * @example
 * of('a', 'b').pipe(tagFirstLast((s, isFirst, isLast) => s + (isLast ? '.' : ','))).toArray(); // => ['a,', 'b.']
 */
export function tagFirstLast<T, R>(
  result: (element: T, isFirst: boolean, isLast: boolean) => Awaitable<R>,
): Operator<T, R> {
  operatorTools('tagFirstLast').checkFunction('the selector', result);
  return defineOperator<T, R>({
    name: 'tagFirstLast',
    args: [result],
    buffers: true,
    start(run) {
      let seen = 0;
      let latest: T;
      return {
        accept(element) {
          const previous = latest;
          latest = element;
          seen++;
          return seen === 1 ? NOTHING : run.give(result(previous, seen === 2, false));
        },
        *end() {
          if (seen > 0) yield yield* run.wait(result(latest, seen === 1, true));
        },
      };
    },
    count: sameCount,
    at: (index, input) => result(input.at(index), index === 0, index === input.length - 1) as R,
  });
}

/**
 * Projects each element together with how many follow it, if it is one of the last `count`, or else with undefined.
 *
 * Cost: holds `count` elements. Keeps count and positions.
 * @example
 * of('a', 'b', 'c').pipe(countDown(2, (s, left) => left ?? s)).toArray(); // => ['a', 1, 0]
 */
export function countDown<T, R>(
  count: number,
  result: (element: T, left: number | undefined) => Awaitable<R>,
): Operator<T, R> {
  checkWholeNumber('countDown', 'the count', count);
  operatorTools('countDown').checkFunction('the selector', result);
  return defineOperator<T, R>({
    name: 'countDown',
    args: [count, result],
    buffers: true,
    start(run) {
      const held = new RingBuffer<T>(count + 1);
      return {
        accept(element) {
          held.push(element);
          return held.length > count ? run.give(result(held.shift() as T, undefined)) : NOTHING;
        },
        *end() {
          for (let left = held.length - 1; left >= 0; left--) yield yield* run.wait(result(held.shift() as T, left));
        },
      };
    },
    count: sameCount,
    at(index, input) {
      const left = input.length - 1 - index;
      return result(input.at(index), left < count ? left : undefined) as R;
    },
  });
}
