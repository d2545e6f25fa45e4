import { heapify, sink } from '../collections/heap';
import { rowComparer } from '../collections/columns';
import { refusePromise } from '../reports/arguments';
import type { Accumulator, Aggregator } from '../reports/types';
import { checkRoom } from '../values/limits';
import type { Comparer, KeyOrder } from '../values/order';
import { keyArg, orderArg, wholeNumberArg } from './arguments';
import type { OrGap, Picker } from './types';

/** Each kept element has a slot, which is its index in `elements`, `keys` and `arrivals`. */
class Top<T> implements Accumulator<T, T[]> {
  private readonly elements: T[] = [];
  private readonly keys: unknown[] = [];
  private readonly arrivals: number[] = [];
  /** Once it is full, a heap with the worst on top. */
  private readonly slots: number[] = [];
  private readonly worstFirst: Comparer<number>;
  private admitted = 0;

  constructor(
    private readonly capacity: number,
    private readonly order: KeyOrder,
  ) {
    const bestFirst = rowComparer([{ order, keys: this.keys }], this.arrivals);
    this.worstFirst = (a, b) => bestFirst(b, a);
  }

  add(key: unknown, element: T): void {
    if (key === null || key === undefined) return;
    refusePromise('top', key);
    const { order, slots, capacity } = this;
    const prepared = order.prepare(key);
    if (slots.length < capacity) {
      checkRoom('top', slots.length);
      this.store(slots.length, prepared, element);
      slots.push(slots.length);
      if (slots.length === capacity) heapify(slots, this.worstFirst);
    } else if (capacity > 0 && order.compare(prepared, this.keys[slots[0]]) < 0) {
      this.store(slots[0], prepared, element);
      sink(slots, this.worstFirst, slots[0]);
    }
  }

  result(): T[] {
    const ranked = this.slots.slice().sort(this.worstFirst).reverse();
    return ranked.map((slot) => this.elements[slot]);
  }

  private store(slot: number, prepared: unknown, element: T): void {
    this.elements[slot] = element;
    this.keys[slot] = prepared;
    this.arrivals[slot] = this.admitted++;
  }
}

/**
 * Lists the `n` elements with the greatest keys, greatest first and ties in their order, passing over null and undefined keys.
 *
 * Cost: holds `n` elements, at O(log n) for each that it takes in.
 * @example
 * from(['a', 'ccc', 'bb', 'dd']).summarize(top(2, (s) => s.length)); // => ['ccc', 'bb']
 */
export function top<T, K>(n: number, key: Picker<T, OrGap<K>>, comparer?: Comparer<K>): Aggregator<T, T[]> {
  if (n !== Infinity) wholeNumberArg('top', n, 'the count', 0);
  const select = keyArg('top', key);
  const order = orderArg('top', comparer, true);
  return { select, start: () => new Top<T>(n, order) };
}
