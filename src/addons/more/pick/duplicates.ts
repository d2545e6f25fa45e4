import {
  type Awaitable,
  defineOperator,
  type EqualityComparer,
  NOTHING,
  type Operator,
  operatorTools,
} from '../../../index';
import { checkOptionalFunction } from '../checks';
import { type AnyQuery, type ElementOf, question, type Question } from '../questions/questions';

function secondOfEachKey(name: string, first: unknown, second: unknown): Operator<unknown, unknown> {
  const tools = operatorTools(name);
  const isComparerAlone = typeof first === 'object' && first !== null && second === undefined;
  const key = (isComparerAlone ? undefined : first) as ((element: unknown) => unknown) | undefined;
  checkOptionalFunction(tools, 'the key selector', key);
  const equality = tools.equality((isComparerAlone ? first : second) as EqualityComparer<unknown> | undefined);
  return defineOperator<unknown, unknown>({
    name,
    args: [first, second],
    start() {
      const numberOf = equality.numbering();
      const counts: number[] = [];
      return {
        ask: key && ((element) => key(element)),
        accept(element, elementKey) {
          const slot = numberOf(elementKey);
          counts[slot] = (counts[slot] ?? 0) + 1;
          return counts[slot] === 2 ? element : NOTHING;
        },
      };
    },
  });
}

/**
 * Gives the second element of each key that comes more than once.
 *
 * Cost: streams, and holds the distinct keys.
 * @example
 * of(1, 2, 2, 1, 2).pipe(duplicates()).toArray(); // => [2, 1]
 */
export function duplicates<T>(comparer?: EqualityComparer<NoInfer<T>>): Operator<T, T>;
export function duplicates<T, K>(
  key: (element: T) => Awaitable<K>,
  comparer?: EqualityComparer<NoInfer<K>>,
): Operator<T, T>;
export function duplicates(key?: unknown, comparer?: unknown): unknown {
  return secondOfEachKey('duplicates', key, comparer);
}

/**
 * Asks, through `apply`, whether any key comes twice.
 *
 * Cost: holds the distinct keys, and stops at the first repeat.
 * @example
 * of('ab', 'cd').apply(hasDuplicates((s) => s.length)); // => true
 */
export function hasDuplicates<Q extends AnyQuery>(comparer?: EqualityComparer<ElementOf<Q>>): Question<Q>;
export function hasDuplicates<Q extends AnyQuery, K>(
  key: (element: ElementOf<Q>) => Awaitable<K>,
  comparer?: EqualityComparer<NoInfer<K>>,
): Question<Q>;
export function hasDuplicates(key?: unknown, comparer?: unknown): unknown {
  return question(secondOfEachKey('hasDuplicates', key, comparer), (repeats) => repeats.any());
}
