import {
  type Awaitable,
  defineOperator,
  type EqualityComparer,
  NOTHING,
  type Operator,
  operatorTools,
} from '../../../index';
import { sameCount } from '../counts';

/**
 * Gives for each element its key, and that key's running total.
 *
 * Cost: streams, and holds a total for each key. Keeps the count.
 * @example
 * from('aba').pipe(scanBy((s) => s, () => 0, (n) => n + 1)).toArray(); // => [['a', 1], ['b', 1], ['a', 2]]
 */
export function scanBy<T, K, A>(
  key: (element: T) => Awaitable<K>,
  seed: (key: K) => Awaitable<A>,
  accumulator: (total: A, key: K, element: T) => Awaitable<A>,
  comparer?: EqualityComparer<NoInfer<K>>,
): Operator<T, [key: K, total: A]> {
  const tools = operatorTools('scanBy');
  tools.checkFunction('the key selector', key);
  tools.checkFunction('the maker of the seed, such as () => 0,', seed);
  tools.checkFunction('the accumulator', accumulator);
  const equality = tools.equality<K>(comparer);
  return defineOperator<T, [K, A], K>({
    name: 'scanBy',
    args: [key, seed, accumulator, comparer],
    start(run) {
      const numberOf = equality.numbering();
      const totals: A[] = [];
      function* advance(element: T, elementKey: K): Generator<[K, A]> {
        const slot = numberOf(elementKey);
        if (slot === totals.length) totals.push(yield* run.wait(seed(elementKey)));
        totals[slot] = yield* run.wait(accumulator(totals[slot], elementKey, element));
        yield [elementKey, totals[slot]];
      }
      return {
        ask: (element) => key(element),
        accept: (element, elementKey) => run.many(advance(element, elementKey)),
      };
    },
    count: sameCount,
  });
}

/**
 * Gives for each element the total of it and all after it, folded from the right, and then the seed if there is one.
 *
 * Cost: holds its whole input. Keeps the count.
 * @example
 * of(1, 2, 3).pipe(scanRight((n, total) => n + total)).toArray(); // => [6, 5, 3]
 * of('a', 'b').pipe(scanRight('.', (s, rest) => s + rest)).toArray(); // => ['ab.', 'b.', '.']
 */
export function scanRight<T>(accumulator: (element: T, total: T) => Awaitable<NoInfer<T>>): Operator<T, T>;
export function scanRight<T, A>(seed: A, accumulator: (element: T, total: A) => Awaitable<A>): Operator<T, A>;
export function scanRight(...args: unknown[]): unknown {
  const tools = operatorTools('scanRight');
  const seeds = args.length > 1 ? [args[0]] : [];
  const accumulator = args[seeds.length] as (element: unknown, total: unknown) => unknown;
  tools.checkFunction('the accumulator', accumulator);
  return defineOperator<unknown, unknown>({
    name: 'scanRight',
    args,
    drains: true,
    holds: Infinity,
    start(run) {
      const held: unknown[] = [];
      return {
        accept(element) {
          tools.append(held, element);
          return NOTHING;
        },
        *end() {
          for (const seed of seeds) tools.append(held, seed);
          for (let i = held.length - 2; i >= 0; i--) held[i] = yield* run.wait(accumulator(held[i], held[i + 1]));
          yield* held;
        },
      };
    },
    count: (inputCount) => inputCount + seeds.length,
  });
}

/**
 * Gives for each element the total of those before it, starting with the seed.
 *
 * Cost: streams, and never folds in the last element. Keeps the count.
 * @example
 * of(3, 4, 5).pipe(preScan((total, n) => total + n, 0)).toArray(); // => [0, 3, 7]
 */
export function preScan<T, A>(accumulator: (total: A, element: T) => Awaitable<A>, seed: A): Operator<T, A> {
  operatorTools('preScan').checkFunction('the accumulator', accumulator);
  return defineOperator<T, A, A>({
    name: 'preScan',
    args: [accumulator, seed],
    start() {
      let total = seed;
      let previous: T;
      return {
        ask: (_element, index) => (index === 0 ? seed : accumulator(total, previous)),
        accept(element, answer) {
          previous = element;
          total = answer;
          return total;
        },
      };
    },
    count: sameCount,
  });
}
