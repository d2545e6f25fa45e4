import { type Awaitable, type Comparer, defineOperator, NOTHING, type Operator, operatorTools } from '../../../index';

function extrema<T, K>(
  name: string,
  sign: 1 | -1,
  key: (element: T) => Awaitable<K | null | undefined>,
  comparer: Comparer<K> | undefined,
): Operator<T, T> {
  const tools = operatorTools(name);
  tools.checkFunction('the key selector', key);
  const compare = tools.order(comparer);
  return defineOperator<T, T, K | null | undefined>({
    name,
    args: [key, comparer],
    drains: true,
    start() {
      const ties: T[] = [];
      let best: K;
      return {
        ask: (element) => key(element),
        accept(element, elementKey) {
          if (elementKey === null || elementKey === undefined) return NOTHING;
          const lead = ties.length === 0 ? 1 : sign * compare(elementKey, best);
          if (lead > 0) {
            best = elementKey;
            ties.length = 0;
          }
          if (lead >= 0) tools.append(ties, element);
          return NOTHING;
        },
        end: () => ties,
      };
    },
  });
}

/**
 * Gives all the elements that tie for the greatest key, passing over null and undefined keys.
 *
 * Cost: one pass, and holds the ties.
 * @example
 * of('ab', 'c', 'de').pipe(maxima((s) => s.length)).toArray(); // => ['ab', 'de']
 */
export function maxima<T, K>(
  key: (element: T) => Awaitable<K | null | undefined>,
  comparer?: Comparer<K>,
): Operator<T, T> {
  return extrema('maxima', 1, key, comparer);
}

/**
 * Gives all the elements that tie for the least key, passing over null and undefined keys.
 *
 * Cost: one pass, and holds the ties.
 * @example
 * of('a', 'bc', 'd').pipe(minima((s) => s.length)).toArray(); // => ['a', 'd']
 */
export function minima<T, K>(
  key: (element: T) => Awaitable<K | null | undefined>,
  comparer?: Comparer<K>,
): Operator<T, T> {
  return extrema('minima', -1, key, comparer);
}
