import { defineOperator, NOTHING, type Operator, operatorTools, type Positions, RingBuffer } from '../../../index';
import { checkWholeNumber } from '../checks';
import { sameCount } from '../counts';

function between<T>(name: string, input: Positions<T>, start: number, end: number): T[] {
  const { append } = operatorTools(name);
  const items: T[] = [];
  for (let i = Math.max(0, start); i < Math.min(end, input.length); i++) append(items, input.at(i));
  return items;
}

/** Windows that start `step` apart, and are cut short by the end of the input. */
function stepping<T>(name: string, args: readonly number[], size: number, step: number): Operator<T, T[]> {
  return defineOperator<T, T[]>({
    name,
    args,
    buffers: true,
    start() {
      const held = new RingBuffer<T>(size);
      let gapLeft = 0;
      function takeWindow(): T[] {
        const items = [...held];
        for (let i = Math.min(step, held.length); i > 0; i--) held.shift();
        gapLeft = step - size;
        return items;
      }
      return {
        accept(element) {
          if (gapLeft > 0) gapLeft--;
          else held.push(element);
          return held.length === size ? takeWindow() : NOTHING;
        },
        *end() {
          while (held.length > 0) yield takeWindow();
        },
      };
    },
    count: (inputCount) => Math.ceil(inputCount / step),
    at: (index, input) => between(name, input, index * step, index * step + size),
    rereads: step < size,
  });
}

/**
 * Gives arrays of `size` elements that start `step` apart, and get shorter at the end.
 *
 * Cost: holds `size` elements. Keeps count and positions.
 * @example
 * range(1, 5).pipe(buffer(3, 2)).toArray(); // => [[1, 2, 3], [3, 4, 5], [5]]
 */
export function buffer<T>(size: number, step: number): Operator<T, T[]> {
  checkWholeNumber('buffer', 'the size', size, 1);
  checkWholeNumber('buffer', 'the step', step, 1);
  return stepping('buffer', [size, step], size, step);
}

/**
 * Gives for each element the window of up to `size` elements that starts with it.
 *
 * Cost: holds `size` elements. Keeps count and positions.
 * @example
 * of(1, 2, 3).pipe(windowLeft(2)).toArray(); // => [[1, 2], [2, 3], [3]]
 */
export function windowLeft<T>(size: number): Operator<T, T[]> {
  checkWholeNumber('windowLeft', 'the size', size, 1);
  return stepping('windowLeft', [size], size, 1);
}

/**
 * Gives for each element the window of up to `size` elements that ends with it.
 *
 * Cost: holds `size` elements. Keeps count and positions.
 * @example
 * of(1, 2, 3).pipe(windowRight(2)).toArray(); // => [[1], [1, 2], [2, 3]]
 */
export function windowRight<T>(size: number): Operator<T, T[]> {
  checkWholeNumber('windowRight', 'the size', size, 1);
  return defineOperator<T, T[]>({
    name: 'windowRight',
    args: [size],
    start() {
      const held = new RingBuffer<T>(size);
      return {
        accept(element) {
          held.push(element);
          return [...held];
        },
      };
    },
    count: sameCount,
    at: (index, input) => between('windowRight', input, index + 1 - size, index + 1),
    rereads: size > 1,
  });
}
