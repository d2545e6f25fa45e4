import type { KeyOrder } from '../values/order';
import { Cutoff } from './cutoff';

/** The element whose key comes first in an order. It passes over null and undefined keys, and keeps the first of ties. */
export class Extreme<T> extends Cutoff {
  found = false;
  element: T | undefined = undefined;
  /** The key of `element`, prepared. */
  private bestKey: unknown = undefined;

  constructor(order: KeyOrder) {
    super(order, order.descending ? -1 : 1);
  }

  offer(key: unknown, element: T): void {
    if (this.rulesOut(key)) return;
    if (key !== null && key !== undefined) this.challenge(this.order.prepare(key), element);
  }

  /** Offers the best of the numbers from `start` on, as its own key. Returns where they end, at a NaN or another type. */
  offerNumbers(values: ArrayLike<T>, start: number): number {
    if (this.order.custom) return start;
    const { sign } = this;
    let best = Infinity;
    let end = start;
    for (; end < values.length; end++) {
      const value = values[end];
      if (typeof value !== 'number' || value !== value) break;
      if (value * sign < best) best = value * sign;
    }
    if (end > start) this.challenge(best * sign, (best * sign) as T);
    return end;
  }

  /** Offers the winner among elements that came after these. */
  merge(later: Extreme<T>): void {
    if (later.found) this.challenge(later.bestKey, later.element as T);
  }

  private challenge(prepared: unknown, element: T): void {
    const { order } = this;
    const wins = !this.found || order.compare(prepared, this.bestKey) < 0;
    if (!wins) return;
    this.found = true;
    this.element = element;
    this.bestKey = prepared;
    this.moveTo(prepared);
  }
}
