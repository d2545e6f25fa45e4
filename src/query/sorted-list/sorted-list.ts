import { type Bounds, keyOrderOf, KeyRange, type SortOptions } from '../../base/values/bounds';
import { valueEquals } from '../../base/values/equality';
import { isAsyncFunction, isMissing } from '../../base/values/kinds';
import type { Nothing } from '../../base/values/nothing';
import type { KeyOrder } from '../../base/values/order';
import { show } from '../../base/values/show';
import { checkBounds, checkLimit, checkSortOptions } from '../../operators/arguments/options';
import { READER } from '../../operators/sources/iterable';
import { assumeSorted } from '../../operators/stages/order/assume-sorted';
import type { KeySelector } from '../../plan/callbacks';
import { remainingAfter } from '../../plan/measure';
import type { Plan } from '../../plan/node';
import { View } from '../../plan/view';
import { extend, INSPECT } from '../calls';
import { queryOn, SYNC } from '../context';
import type { SortedQuery } from '../sorted-query';
import type { Source } from '../types';
import type { Place } from './length-index';
import { SortedIterator } from './sorted-iterator';
import { SortedSnapshot } from './sorted-snapshot';
import { SortedStore } from './sorted-store';

/** Each list as a sorted source, kept from its first `within`. */
const sortedPlans = new WeakMap<object, Plan>();

/** An element may refer to its list, and `inspect` sees no cycle across calls. */
const beingShown = new WeakSet<object>();

interface InspectOptions {
  readonly maxArrayLength?: number | null;
}

/** How a `SortedList` is sorted. Without `key`, each element is its own key. */
export interface SortedListOptions<T, K> extends SortOptions<K> {
  readonly key?: KeySelector<T, K> | undefined;
}

/**
 * A list that stays in order of key, with equal keys in the order added, and that `from` can read by position.
 * It may be changed while it is read: a reader repeats nothing, and skips nothing that stays.
 *
 * @example
 * const words = new SortedList(['pear', 'fig'], { key: (word) => word.length });
 * words.add('kiwi');
 * [...words]; // => ['fig', 'pear', 'kiwi']
 */
export class SortedList<T, K = T> implements Iterable<T> {
  private readonly keySelector: KeySelector<T, K> | undefined;
  private readonly sortOptions: SortOptions<unknown>;
  private readonly order: KeyOrder;
  private readonly store: SortedStore<T>;

  constructor(source?: Source<T>, options?: SortedListOptions<T, K>) {
    this.sortOptions = checkSortOptions('SortedList', options, ['key']);
    const key = options?.key;
    if (key !== undefined && (typeof key !== 'function' || isAsyncFunction(key))) {
      throw new TypeError(`SortedList: the key selector must be a function that is not async, not ${show(key)}.`);
    }
    this.keySelector = key;
    this.order = keyOrderOf('SortedList', this.sortOptions);
    this.store = new SortedStore(this.order);
    if (source === undefined) return;
    // Gathered first, since `toArray` refuses an endless source.
    const elements = queryOn<T>('SortedList', source).toArray();
    for (const element of elements) this.add(element);
  }

  /** How many elements it holds now. */
  get length(): number {
    return this.store.length;
  }

  /**
   * Adds an element, after any with an equal key.
   *
   * Cost: about O(log n), and O(1) amortized at the end.
   * @example
   * const list = new SortedList([1, 3]);
   * list.add(2);
   * [...list]; // => [1, 2, 3]
   */
  add(element: T): void {
    const key = this.preparedKeyOf(element);
    this.store.insert(this.store.findTryingEnd({ key, afterTies: true }), key, element);
  }

  /**
   * Removes the first element under the same key that is equal by value, and says whether there was one.
   *
   * Cost: about O(log n) and a step for each tie before it, and O(1) amortized at the front.
   * @example
   * const list = new SortedList([1, 2, 2]);
   * [list.delete(2), list.delete(5), list.length]; // => [true, false, 2]
   */
  delete(element: T): boolean {
    const { store } = this;
    const key = this.preparedKeyOf(element);
    store.checkKind('delete', key);
    let place = store.findTryingStart({ key, afterTies: false });
    while (this.holdsKey(place, key)) {
      const held = store.elementAt(place);
      if (held === element || valueEquals(held, element)) {
        store.remove(place);
        return true;
      }
      place = store.after(place);
    }
    return false;
  }

  /**
   * Removes and returns the element at a position, counted from the end when negative, or `undefined` if there is none.
   *
   * Cost: about O(log n), and O(1) amortized at the front.
   * @example
   * new SortedList([3, 1, 2]).deleteAt(-1); // => 3
   */
  deleteAt(index: number): T | undefined {
    const position = this.positionFor('deleteAt', index);
    if (position < 0 || position >= this.store.length) return undefined;
    const place = this.store.placeOf(position);
    const element = this.store.elementAt(place);
    this.store.remove(place);
    return element;
  }

  /**
   * Removes the elements whose keys are within the bounds, and returns how many there were.
   *
   * Cost: about O(log n + k) for k elements, and O(k) amortized at the front.
   * @example
   * new SortedList([1, 2, 3, 4]).deleteWithin({ gt: 1, lte: 3 }); // => 2
   */
  deleteWithin(bounds: Bounds<K>): number {
    const { store } = this;
    const { length } = store;
    const range = new KeyRange('deleteWithin', this.order, checkBounds('deleteWithin', bounds));
    this.checkKinds(range);
    const start = range.start ? store.findTryingStart(range.start) : store.start;
    store.removeBetween(start, range.end ? store.walk(start, range.end) : store.end);
    return length - store.length;
  }

  /**
   * Removes every element and frees the storage.
   *
   * Cost: O(1).
   * @example
   * const list = new SortedList([1, 2]);
   * list.clear();
   * list.length; // => 0
   */
  clear(): void {
    this.store.clear();
  }

  /**
   * Reads the element at a position, counted from the end when negative, or `undefined` if there is none.
   *
   * Cost: about O(log n), and O(1) at either end or next to the last position read.
   * @example
   * new SortedList([30, 10, 20]).at(1); // => 20
   */
  at(index: number): T | undefined {
    const position = this.positionFor('at', index);
    return position >= 0 && position < this.store.length ? this.store.read(position) : undefined;
  }

  /**
   * Says whether an element has this key.
   *
   * Cost: O(log n).
   * @example
   * new SortedList(['fig'], { key: (word) => word.length }).has(3); // => true
   */
  has(key: K): boolean {
    const prepared = this.searchKey('has', key);
    return this.holdsKey(this.startOfRun(prepared), prepared);
  }

  /**
   * Gives the position where the run of a key starts, or would start.
   *
   * Cost: about O(log n).
   * @example
   * new SortedList([1, 2, 2, 3]).lowerBound(2); // => 1
   */
  lowerBound(key: K): number {
    return this.store.positionOf(this.startOfRun(this.searchKey('lowerBound', key)));
  }

  /**
   * Gives the position just past the run of a key, which is where `add` would put it.
   *
   * Cost: about O(log n).
   * @example
   * new SortedList([1, 2, 2, 3]).upperBound(2); // => 3
   */
  upperBound(key: K): number {
    return this.store.positionOf(this.endOfRun(this.searchKey('upperBound', key)));
  }

  /**
   * Finds the element with the nearest key at or below this one, and the last of ties, or else `undefined`.
   *
   * Cost: O(log n).
   * @example
   * new SortedList([10, 20, 30]).floor(25); // => 20
   */
  floor(key: NonNullable<K>): T | undefined {
    checkLimit('floor', 'the key', key);
    const { store, order } = this;
    let runKey = this.searchKey('floor', key);
    if (order.descending) {
      const nearest = this.startOfRun(runKey);
      if (store.isEnd(nearest)) return undefined;
      runKey = store.keyAt(nearest);
    }
    const place = store.before(this.endOfRun(runKey));
    return place && !isMissing(store.keyAt(place)) ? store.elementAt(place) : undefined;
  }

  /**
   * Finds the element with the nearest key at or above this one, and the first of ties, or else `undefined`.
   *
   * Cost: O(log n).
   * @example
   * new SortedList([10, 20, 30]).ceiling(25); // => 30
   */
  ceiling(key: NonNullable<K>): T | undefined {
    checkLimit('ceiling', 'the key', key);
    const { store, order } = this;
    let runKey = this.searchKey('ceiling', key);
    if (order.descending) {
      const nearest = store.before(this.endOfRun(runKey));
      if (!nearest) return undefined;
      runKey = store.keyAt(nearest);
    }
    const place = this.startOfRun(runKey);
    return store.isEnd(place) ? undefined : store.elementAt(place);
  }

  /**
   * Gives a live query over the elements whose keys are within the bounds: each run sees the list as it then is.
   *
   * Cost: about O(log n) for each run, and O(1) for each element that it reads. It is counted and indexed.
   * @example
   * new SortedList([4, 1, 3, 2]).within({ gte: 2, lt: 4 }).toArray(); // => [2, 3]
   */
  within(bounds: Bounds<K>): SortedQuery<T, K> {
    return this.asSortedQuery().within(bounds);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new SortedIterator(this.store);
  }

  /**
   * Gives the elements as an array, which is what `JSON.stringify` writes.
   *
   * Cost: O(n).
   * @example
   * JSON.stringify(new SortedList([2, 1])); // => '[1,2]'
   */
  toJSON(): T[] {
    return [...this];
  }

  /** @internal Only the elements that will be shown are read. */
  [INSPECT](
    depth: number | null,
    options: InspectOptions,
    inspect?: (value: unknown, options: object) => string,
  ): unknown {
    if ((depth !== null && depth < 0) || beingShown.has(this)) return '[SortedList]';
    const shown: unknown[] = [];
    const count = Math.min(this.length, options?.maxArrayLength ?? Infinity);
    for (let i = 0; i < count; i++) shown.push(this.at(i));
    shown.length = this.length;
    beingShown.add(this);
    try {
      return inspect ? `SortedList(${this.length}) ${inspect(shown, { ...options, depth })}` : shown;
    } finally {
      beingShown.delete(this);
    }
  }

  /** @internal */
  [READER](): (position: number) => T | Nothing {
    const snapshot = new SortedSnapshot(this.store);
    return (position) => snapshot.read(position);
  }

  /** @internal It searches the stored keys, so it calls no key selector. */
  viewWithin(ranges: readonly KeyRange[]): View<T> {
    const { store } = this;
    let start = 0;
    let end = store.length;
    for (const range of ranges) {
      this.checkKinds(range);
      if (range.start) start = Math.max(start, store.positionOf(store.findTryingStart(range.start)));
      if (range.end) end = Math.min(end, store.positionOf(store.find(range.end)));
    }
    return new View<T>(remainingAfter(end, start), this[READER](), start);
  }

  private asSortedQuery(): SortedQuery<T, K> {
    let plan = sortedPlans.get(this);
    if (plan === undefined) {
      const whole = queryOn('from', this);
      const options = Object.values(this.sortOptions).every(isMissing) ? undefined : this.sortOptions;
      plan = extend(whole, 'assumeSorted', assumeSorted, [this.keySelector, options, this]);
      sortedPlans.set(this, plan);
    }
    return SYNC.factory.sorted(SYNC, plan);
  }

  private preparedKeyOf(element: T): unknown {
    const { keySelector } = this;
    return this.order.prepare(keySelector ? keySelector(element) : element);
  }

  private searchKey(name: string, key: unknown): unknown {
    const prepared = this.order.prepare(key);
    this.store.checkKind(name, prepared);
    return prepared;
  }

  private checkKinds(range: KeyRange): void {
    for (const { name, key } of range.bounds) this.store.checkKind(name, key);
  }

  private startOfRun(key: unknown): Place {
    return this.store.find({ key, afterTies: false });
  }

  private endOfRun(key: unknown): Place {
    return this.store.find({ key, afterTies: true });
  }

  private holdsKey(place: Place, key: unknown): boolean {
    return !this.store.isEnd(place) && this.order.compare(this.store.keyAt(place), key) === 0;
  }

  private positionFor(name: string, index: number): number {
    if (typeof index !== 'number' || Number.isNaN(index)) throw badIndex(name, index);
    const whole = Math.trunc(index);
    return whole < 0 ? whole + this.store.length : whole;
  }
}

function badIndex(name: string, index: unknown): Error {
  const kind = typeof index === 'number' ? RangeError : TypeError;
  return new kind(`${name}: the index must be a number, not ${show(index)}.`);
}
