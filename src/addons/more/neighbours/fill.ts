import { type Awaitable, defineOperator, NOTHING, type Operator, operatorTools, type Predicate } from '../../../index';
import { checkOptionalFunction } from '../checks';
import { sameCount } from '../counts';

function isMissing(element: unknown): boolean {
  return element === null || element === undefined;
}

function checkCallbacks(name: string, isGap: unknown, fill: unknown): void {
  const tools = operatorTools(name);
  checkOptionalFunction(tools, 'the predicate', isGap);
  checkOptionalFunction(tools, 'the selector', fill);
}

/**
 * Replaces each gap, by default null or undefined, with the nearest earlier element that is not a gap. With `fill`, it is replaced by what that function makes of the gap and that element.
 *
 * Cost: streams. Keeps the count.
 * @example
 * of(null, 1, null, 3).pipe(fillForward()).toArray(); // => [null, 1, 1, 3]
 */
export function fillForward<T>(
  isGap?: Predicate<T>,
  fill?: (gap: T, previous: T) => Awaitable<NoInfer<T>>,
): Operator<T, T> {
  checkCallbacks('fillForward', isGap, fill);
  return defineOperator<T, T>({
    name: 'fillForward',
    args: [isGap, fill],
    start(run) {
      let hasPrevious = false;
      let previous: T;
      return {
        ask: isGap ?? isMissing,
        accept(element, isEmpty) {
          if (!isEmpty) {
            hasPrevious = true;
            previous = element;
          }
          if (!isEmpty || !hasPrevious) return element;
          return fill ? run.give(fill(element, previous)) : previous;
        },
      };
    },
    count: sameCount,
  });
}

/**
 * Replaces each gap, by default null or undefined, with the nearest later element that is not a gap. With `fill`, it is replaced by what that function makes of the gap and that element.
 *
 * Cost: holds one stretch of gaps. Keeps the count.
 * @example
 * of(null, 1, null, 3, null).pipe(fillBackward()).toArray(); // => [1, 1, 3, 3, null]
 */
export function fillBackward<T>(
  isGap?: Predicate<T>,
  fill?: (gap: T, next: T) => Awaitable<NoInfer<T>>,
): Operator<T, T> {
  checkCallbacks('fillBackward', isGap, fill);
  const { append } = operatorTools('fillBackward');
  return defineOperator<T, T>({
    name: 'fillBackward',
    args: [isGap, fill],
    buffers: true,
    start(run) {
      const gaps: T[] = [];
      function* filledWith(next: T): Generator<T> {
        for (const gap of gaps) yield fill ? yield* run.wait(fill(gap, next)) : next;
        gaps.length = 0;
      }
      return {
        ask: isGap ?? isMissing,
        accept(element, isEmpty) {
          if (isEmpty) {
            append(gaps, element);
            return NOTHING;
          }
          if (gaps.length > 0) run.many(filledWith(element));
          return element;
        },
        end: () => gaps,
      };
    },
    count: sameCount,
  });
}
