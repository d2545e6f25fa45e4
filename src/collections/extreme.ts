import type { KeyOrder } from '../values/order';

/** The element whose key comes first in an order. It passes over null and undefined keys, and keeps the first of ties. */
export class Extreme<T> {
  found = false;
  element: T | undefined = undefined;
  /** The key of `element`, prepared. */
  private bestKey: unknown = undefined;
  private readonly sign: number;
  /** A number that reaches this, once signed, cannot win. NaN lets every number through. */
  private bar = NaN;

  constructor(private readonly order: KeyOrder) {
    this.sign = order.descending ? -1 : 1;
  }

  offer(key: unknown, element: T): void {
    if (typeof key === 'number' && key * this.sign >= this.bar) return;
    if (key !== null && key !== undefined) this.challenge(this.order.prepare(key), element);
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
    this.bar = typeof prepared === 'number' && !order.custom ? prepared * this.sign : NaN;
  }
}
