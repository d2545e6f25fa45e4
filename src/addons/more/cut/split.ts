import { defineOperator, NOTHING, type Operator, operatorTools, type Predicate } from '../../../index';

/**
 * Cuts at each element that passes and drops it, giving empty parts too, except at the end.
 *
 * Cost: holds one part.
 * @example
 * of(1, 0, 0, 2, 3, 0).pipe(split((n) => n === 0)).toArray(); // => [[1], [], [2, 3]]
 */
export function split<T>(predicate: Predicate<T>): Operator<T, T[]> {
  const tools = operatorTools('split');
  tools.checkFunction('the predicate', predicate);
  return defineOperator<T, T[]>({
    name: 'split',
    args: [predicate],
    buffers: true,
    start() {
      let part: T[] = [];
      return {
        ask: predicate,
        accept(element, isSeparator) {
          if (!isSeparator) {
            tools.append(part, element);
            return NOTHING;
          }
          const finished = part;
          part = [];
          return finished;
        },
        end: () => (part.length > 0 ? [part] : []),
      };
    },
  });
}

/**
 * Starts a new part at each element after the first that passes a test of it, the one before it and its index.
 *
 * Cost: holds one part.
 * @example
 * of(1, 2, 5, 6, 9).pipe(segment((n, previous) => n > previous + 1)).toArray(); // => [[1, 2], [5, 6], [9]]
 */
export function segment<T>(startsPart: (element: T, previous: T, index: number) => unknown): Operator<T, T[]> {
  const tools = operatorTools('segment');
  tools.checkFunction('the predicate', startsPart);
  return defineOperator<T, T[]>({
    name: 'segment',
    args: [startsPart],
    buffers: true,
    start() {
      let part: T[] = [];
      return {
        ask: (element, index) => index > 0 && startsPart(element, part[part.length - 1], index),
        accept(element, isStart) {
          if (!isStart) {
            tools.append(part, element);
            return NOTHING;
          }
          const finished = part;
          part = [element];
          return finished;
        },
        end: () => (part.length > 0 ? [part] : []),
      };
    },
  });
}
