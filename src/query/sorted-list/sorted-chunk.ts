import { searchKeys } from '../../base/collections/key-search';
import type { Edge } from '../../base/values/bounds';
import type { KeyOrder } from '../../base/values/order';

/** Longer chunks cost more to insert into, and shorter ones make more chunks to search and index. */
export const MAX_CHUNK = 128;

/** Only the first chunk may be shorter. */
export const MIN_CHUNK = 16;

/** Fills a slot, to let go of what it held. With undefined, an array of numbers would be boxed. */
export const VACANT = 0;

function insertInto(items: unknown[], index: number, item: unknown): void {
  if (index === items.length) items.push(item);
  else items.splice(index, 0, item);
}

/** A short stretch of a sorted list: the prepared keys, and the element of each. */
export class SortedChunk<T> {
  length: number;
  /** The slots before this are vacant, so that removing from the front moves nothing. */
  head = 0;

  constructor(
    readonly keys: unknown[] = [],
    /** Undefined while every element is its own key, as plain numbers and strings are. */
    private elements?: unknown[],
  ) {
    this.length = keys.length;
  }

  get lastKey(): unknown {
    return this.keys[this.keys.length - 1];
  }

  /** The array that holds the elements, from `head` on. */
  get slots(): readonly T[] {
    return (this.elements ?? this.keys) as T[];
  }

  keyAt(offset: number): unknown {
    return this.keys[this.head + offset];
  }

  elementAt(offset: number): T {
    return (this.elements ? this.elements[this.head + offset] : this.keyAt(offset)) as T;
  }

  /** The offset of the first element past an edge. */
  search(order: KeyOrder, edge: Edge): number {
    return searchKeys(order, this.keys, this.head, edge) - this.head;
  }

  insert(offset: number, key: unknown, element: T): void {
    if (!this.elements && !Object.is(key, element)) this.elements = this.keys.slice();
    insertInto(this.keys, this.head + offset, key);
    if (this.elements) insertInto(this.elements, this.head + offset, element);
    this.length++;
  }

  remove(offset: number, count: number): void {
    if (offset * 2 < this.length) this.removeNearFront(offset, count);
    else this.spliceOut(this.head + offset, count);
    this.length -= count;
  }

  slice(start: number, end: number): SortedChunk<T> {
    const { head, keys, elements } = this;
    return new SortedChunk(keys.slice(head + start, head + end), elements?.slice(head + start, head + end));
  }

  concat(next: SortedChunk<T>): SortedChunk<T> {
    const joined = (front: unknown[], back: unknown[]): unknown[] =>
      front.slice(this.head).concat(back.slice(next.head));
    const keys = joined(this.keys, next.keys);
    if (!this.elements && !next.elements) return new SortedChunk(keys);
    return new SortedChunk(keys, joined(this.elements ?? this.keys, next.elements ?? next.keys));
  }

  /** Moves up what comes before the gap. One loop for both arrays would make V8 box number keys. */
  private removeNearFront(offset: number, count: number): void {
    const { head, keys, elements } = this;
    const newHead = head + count;
    const last = newHead + offset - 1;
    for (let i = last; i >= head; i--) keys[i] = i >= newHead ? keys[i - count] : VACANT;
    if (elements) {
      for (let i = last; i >= head; i--) elements[i] = i >= newHead ? elements[i - count] : VACANT;
    }
    this.head = newHead;
    if (newHead > MAX_CHUNK) {
      this.spliceOut(0, newHead);
      this.head = 0;
    }
  }

  private spliceOut(index: number, count: number): void {
    this.keys.splice(index, count);
    this.elements?.splice(index, count);
  }
}
