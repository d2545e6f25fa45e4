import { TopRows } from '../../base/collections/top-rows';
import type { Maybe } from '../../base/values/kinds';
import type { Comparer, KeyOrder } from '../../base/values/order';
import { keyArg, optional, orderArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { wholeNumberArg } from '../../operators/arguments/numbers';
import { refusePromise } from '../../operators/reports/checks';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';

/** A merging window holds a list for each of its rows, so longer lists are computed anew. */
const LONGEST_MERGED = 100;

interface Ranked {
  readonly key: unknown;
  readonly element: unknown;
}

class Leaders implements Accumulator<unknown, unknown[]> {
  protected readonly rows: TopRows<Ranked>;

  constructor(
    private readonly name: string,
    private readonly capacity: number,
    order: KeyOrder,
  ) {
    this.rows = new TopRows(name, [order], capacity);
  }

  add(key: unknown, element: unknown): void {
    if (key === null || key === undefined) return;
    refusePromise(this.name, key);
    if (this.capacity > 0 && this.rows.offer(0, key)) this.rows.admit({ key, element });
  }

  result(): unknown[] {
    return this.rows.sorted().map(({ element }) => element);
  }
}

class MergingLeaders extends Leaders {
  merge(later: MergingLeaders): void {
    for (const { key, element } of later.rows.sorted()) this.add(key, element);
  }
}

function leaders(name: string, args: readonly unknown[], greatest: boolean): Aggregator<unknown, unknown[]> {
  const [n, key, comparer, ...extra] = args;
  refuseExtraArguments(name, `${name}(n, key, comparer)`, extra);
  const capacity = n === Infinity ? n : wholeNumberArg(name, n, 'the count', 0);
  const select = optional(keyArg, name, key);
  const order = orderArg(name, comparer, greatest);
  const Class = capacity <= LONGEST_MERGED ? MergingLeaders : Leaders;
  return labelled(name, args, { select, holds: capacity, start: () => new Class(name, capacity, order) });
}

/**
 * Lists the `n` elements with the greatest keys, greatest first and ties in their order, passing over null and undefined keys.
 *
 * Cost: holds `n` elements, at O(log n) for each that it takes in.
 * @example
 * from(['a', 'ccc', 'bb', 'dd']).summarize(top(2, (s) => s.length)); // => ['ccc', 'bb']
 */
export function top<T>(
  n: number,
  key?: undefined,
  comparer?: Comparer<NonNullable<T>>,
): Aggregator<T, NonNullable<T>[]>;
export function top<T, K>(n: number, key: KeySelector<T, Maybe<K>>, comparer?: Comparer<K>): Aggregator<T, T[]>;
export function top(...args: unknown[]): unknown {
  return leaders('top', args, true);
}

/**
 * Lists the `n` elements with the least keys, least first and ties in their order, passing over null and undefined keys.
 *
 * Cost: holds `n` elements, at O(log n) for each that it takes in.
 * @example
 * from([5, null, 2, 9]).summarize(bottom(2)); // => [2, 5]
 */
export function bottom<T>(
  n: number,
  key?: undefined,
  comparer?: Comparer<NonNullable<T>>,
): Aggregator<T, NonNullable<T>[]>;
export function bottom<T, K>(n: number, key: KeySelector<T, Maybe<K>>, comparer?: Comparer<K>): Aggregator<T, T[]>;
export function bottom(...args: unknown[]): unknown {
  return leaders('bottom', args, false);
}
