import type { KeyOrder } from '../../base/values/order';
import type { Place } from '../../query/sorted-list/length-index';
import { SortedStore } from '../../query/sorted-list/sorted-store';

function lastPlace<T>(store: SortedStore<T>): Place {
  return store.before(store.end) as Place;
}

function move<T>(source: SortedStore<T>, from: Place, target: SortedStore<T>, to: Place): void {
  target.insert(to, source.keyAt(from), source.elementAt(from));
  source.remove(from);
}

/**
 * Values in the order of their prepared keys, with ties in the order that they came. They are split in two at the
 * position last read, since one store would index all its chunks again whenever one of them came or went.
 */
export class SplitValues<T> {
  private readonly lower: SortedStore<T>;
  private readonly upper: SortedStore<T>;

  constructor(private readonly order: KeyOrder) {
    this.lower = new SortedStore(order);
    this.upper = new SortedStore(order);
  }

  add(key: unknown, value: T): void {
    const { lower, upper } = this;
    const side = upper.length > 0 && this.order.compare(key, upper.keyAt(upper.start)) >= 0 ? upper : lower;
    side.insert(side.find({ key, afterTies: true }), key, value);
  }

  /** Removes the oldest value that has this key. There must be one. */
  remove(key: unknown): void {
    const { lower, upper } = this;
    const side = lower.length > 0 && this.order.compare(key, lower.keyAt(lastPlace(lower))) <= 0 ? lower : upper;
    side.remove(side.find({ key, afterTies: false }));
  }

  /** The value at a position. It costs a step for each place between that and the position last read. */
  seek(position: number): T {
    const { lower, upper } = this;
    while (lower.length > position + 1) move(lower, lastPlace(lower), upper, upper.start);
    while (lower.length <= position) move(upper, upper.start, lower, lower.end);
    return lower.elementAt(lastPlace(lower));
  }

  /** The value after the one that `seek` has just given. */
  following(): T {
    return this.upper.elementAt(this.upper.start);
  }
}
