import {
  type AsyncOperator,
  type AsyncSource,
  defineOperator,
  NOTHING,
  type Operator,
  operatorTools,
  QueryError,
  type Source,
} from '../../../index';
import { checkWholeNumber } from '../checks';
import { sameCount } from '../counts';

/**
 * Puts the elements of `other` after the first `index` elements, and throws `OUT_OF_RANGE` if there are fewer.
 *
 * Cost: streams. Keeps count and positions.
 * @example
 * of(1, 4).pipe(insert([2, 3], 1)).toArray(); // => [1, 2, 3, 4]
 */
export function insert<T, U>(other: Source<U>, index: number): Operator<T, T | NoInfer<U>>;
export function insert<T, U>(other: AsyncSource<U>, index: number): AsyncOperator<T, T | NoInfer<U>>;
export function insert<T>(other: AsyncSource<T>, index: number): Operator<T, T> {
  checkWholeNumber('insert', 'the index', index);
  return defineOperator<T, T, unknown, T>({
    name: 'insert',
    args: [other, index],
    sources: [other],
    start(run, [inserted]) {
      let seen = 0;
      if (index === 0) run.many(inserted.rest());
      return {
        accept(element) {
          seen++;
          if (seen !== index) return element;
          run.many([element]);
          return run.many(inserted.rest());
        },
        end() {
          if (seen >= index) return [];
          throw operatorTools('insert').own(
            new QueryError('OUT_OF_RANGE', `insert: index ${index} is past the ${seen} elements. Use concat().`),
          );
        },
      };
    },
    count: (inputCount, [otherCount]) => (inputCount < index ? undefined : inputCount + otherCount),
    at(position, input, [inserted]) {
      if (position < index) return input.at(position);
      return position - index < inserted.length ? inserted.at(position - index) : input.at(position - inserted.length);
    },
  });
}

/**
 * Drops `count` elements, from the position `start` on.
 *
 * Cost: streams. Keeps count and positions.
 * @example
 * range(0, 5).pipe(exclude(1, 2)).toArray(); // => [0, 3, 4]
 */
export function exclude<T>(start: number, count: number): Operator<T, T> {
  checkWholeNumber('exclude', 'the start', start);
  checkWholeNumber('exclude', 'the count', count);
  return defineOperator<T, T>({
    name: 'exclude',
    args: [start, count],
    start() {
      let seen = 0;
      return {
        accept(element) {
          const offset = seen++ - start;
          return offset >= 0 && offset < count ? NOTHING : element;
        },
      };
    },
    count: (inputCount) => (inputCount <= start ? inputCount : Math.max(start, inputCount - count)),
    at: (index, input) => input.at(index < start ? index : index + count),
  });
}

/**
 * Moves `count` elements from the position `fromIndex`, so that they start at `toIndex` or as near it as they can.
 *
 * Cost: holds the moved elements, or those that they overtake. Keeps count and positions.
 * @example
 * range(0, 6).pipe(move(3, 2, 0)).toArray(); // => [3, 4, 0, 1, 2, 5]
 */
export function move<T>(fromIndex: number, count: number, toIndex: number): Operator<T, T> {
  checkWholeNumber('move', 'fromIndex', fromIndex);
  checkWholeNumber('move', 'the count', count);
  checkWholeNumber('move', 'toIndex', toIndex);
  const { append } = operatorTools('move');
  // Either way two neighbouring stretches change places: one from `start` to `middle`, and one from there to `end`.
  const start = Math.min(fromIndex, toIndex);
  const end = Math.max(fromIndex, toIndex) + count;
  const middle = toIndex < fromIndex ? fromIndex : fromIndex + count;
  return defineOperator<T, T>({
    name: 'move',
    args: [fromIndex, count, toIndex],
    buffers: true,
    start(run) {
      const held: T[] = [];
      let seen = 0;
      return {
        accept(element) {
          const position = seen++;
          if (position < start || position >= end || middle === end) return element;
          if (position < middle) {
            append(held, element);
            return NOTHING;
          }
          if (seen < end) return element;
          run.many([element]);
          return run.many(held.splice(0));
        },
        end: () => held,
      };
    },
    count: sameCount,
    at(index, input) {
      if (index < start || index >= end) return input.at(index);
      const overtaking = Math.max(0, Math.min(end, input.length) - middle);
      return input.at(index - start < overtaking ? middle + (index - start) : index - overtaking);
    },
  });
}
