import type { Edge } from '../values/bounds';
import type { KeyOrder } from '../values/order';
import { searchKeys } from './key-search';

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

/** A short stretch of a sorted list: its elements, and the prepared key of each. */
export class SortedChunk<T> {
  length: number;
  /** The slots before this are vacant, so that removing from the front moves nothing. */
  private head = 0;

  /** While every element is its own key, as plain numbers and strings are, one array serves as both. */
  constructor(
    private readonly elements: unknown[] = [],
    private keys: unknown[] = elements,
  ) {
    this.length = elements.length;
  }

  get lastKey(): unknown {
    return this.keys[this.keys.length - 1];
  }

  private get hasOwnKeys(): boolean {
    return this.keys !== this.elements;
  }

  keyAt(offset: number): unknown {
    return this.keys[this.head + offset];
  }

  elementAt(offset: number): T {
    return this.elements[this.head + offset] as T;
  }

  /** The offset of the first element past an edge. */
  search(order: KeyOrder, edge: Edge): number {
    return searchKeys(order, this.keys, this.head, edge) - this.head;
  }

  insert(offset: number, key: unknown, element: T): void {
    if (!this.hasOwnKeys && !Object.is(key, element)) this.keys = this.keys.slice();
    if (this.hasOwnKeys) insertInto(this.keys, this.head + offset, key);
    insertInto(this.elements, this.head + offset, element);
    this.length++;
  }

  remove(offset: number, count: number): void {
    this.length -= count;
    if (offset > 0) {
      this.closeGap(this.head + offset, count);
      return;
    }
    for (const end = this.head + count; this.head < end; this.head++) {
      this.keys[this.head] = VACANT;
      this.elements[this.head] = VACANT;
    }
    if (this.head > MAX_CHUNK) {
      this.closeGap(0, this.head);
      this.head = 0;
    }
  }

  slice(start: number, end: number): SortedChunk<T> {
    const { head } = this;
    const keys = this.hasOwnKeys ? this.keys.slice(head + start, head + end) : undefined;
    return new SortedChunk(this.elements.slice(head + start, head + end), keys);
  }

  concat(next: SortedChunk<T>): SortedChunk<T> {
    const joined = (front: unknown[], back: unknown[]): unknown[] => front.slice(this.head).concat(back.slice(next.head));
    const keys = this.hasOwnKeys || next.hasOwnKeys ? joined(this.keys, next.keys) : undefined;
    return new SortedChunk(joined(this.elements, next.elements), keys);
  }

  private closeGap(index: number, count: number): void {
    if (this.hasOwnKeys) this.keys.splice(index, count);
    this.elements.splice(index, count);
  }
}
