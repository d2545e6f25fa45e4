import { keyArg, orderArg } from '../arguments/callbacks';
import { wholeNumberArg } from '../arguments/numbers';
import { TopRows } from '../collections/top-rows';
import type { KeySelector } from '../plan/callbacks';
import { refusePromise } from '../reports/checks';
import type { Accumulator, Aggregator } from '../reports/types';
import type { Maybe } from '../values/kinds';
import type { Comparer, KeyOrder } from '../values/order';

class Top<T> implements Accumulator<T, T[]> {
  private readonly rows: TopRows<T>;

  constructor(
    private readonly capacity: number,
    order: KeyOrder,
  ) {
    this.rows = new TopRows('top', [order], capacity);
  }

  add(key: unknown, element: T): void {
    if (key === null || key === undefined) return;
    refusePromise('top', key);
    if (this.capacity > 0 && this.rows.offer(0, key)) this.rows.admit(element);
  }

  result(): T[] {
    return this.rows.sorted();
  }
}

/**
 * Lists the `n` elements with the greatest keys, greatest first and ties in their order, passing over null and undefined keys.
 *
 * Cost: holds `n` elements, at O(log n) for each that it takes in.
 * @example
 * from(['a', 'ccc', 'bb', 'dd']).summarize(top(2, (s) => s.length)); // => ['ccc', 'bb']
 */
export function top<T, K>(n: number, key: KeySelector<T, Maybe<K>>, comparer?: Comparer<K>): Aggregator<T, T[]> {
  if (n !== Infinity) wholeNumberArg('top', n, 'the count', 0);
  const select = keyArg('top', key);
  const order = orderArg('top', comparer, true);
  return { select, holds: n, start: () => new Top<T>(n, order) };
}
